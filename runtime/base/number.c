#include "base/number.h"

#include <fenv.h>
#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Yields -1, 0 or 1 as a is less than, equal to or greater than b.
#define ORDER(a, b) (((a) > (b)) - ((a) < (b)))

// This is beyond every integer that the library handles, and well inside ord__wide.
static const double BEYOND_INTEGERS = 0x1p120;

// Compares exactly, as converting the integer to a double would not. NaN is the greater.
static int compare_with_real(ord__wide whole, double real) {
  if (!(fabs(real) < BEYOND_INTEGERS)) return real < 0 ? 1 : -1;
  // A conversion through 64 bits is a single instruction, so it is used where it can be.
  ord__wide truncated = fabs(real) < 0x1p63 ? (int64_t)real : (ord__wide)real;
  return whole != truncated ? ORDER(whole, truncated) : ORDER(trunc(real), real);
}

int ord__compare_numbers(ord__number a, ord__number b) {
  if (!a.is_real) return b.is_real ? compare_with_real(a.whole, b.real) : ORDER(a.whole, b.whole);
  if (!b.is_real) return -compare_with_real(b.whole, a.real);
  if (isnan(a.real) || isnan(b.real)) return ord__is_nan(a) - ord__is_nan(b);
  return ORDER(a.real, b.real);
}

bool ord__fits(ord_type type, ord__number value) {
  if (ord__is_float(type)) {
    double rounded = value.is_real ? value.real : (double)value.whole;
    return ord__compare_numbers(value, ord__real(type == ORD_F32 ? (float)rounded : rounded)) == 0;
  }
  if (!value.is_real) return ord__holds(type, value.whole, value.whole);
  return fabs(value.real) < BEYOND_INTEGERS && value.real == trunc(value.real) &&
         ord__holds(type, (ord__wide)value.real, (ord__wide)value.real);
}

bool ord__includes(ord_type outer, ord_type inner) {
  const ord__type_facts *facts = &ord__types[inner];
  if (ord__is_float(outer)) return outer == inner || facts->bits < ord__types[outer].bits;
  return !ord__is_float(inner) && ord__holds(outer, facts->least, facts->most);
}

ord_type ord__including(ord_type type, ord__wide low, ord__wide high) {
  const ord__type_facts *facts = &ord__types[type];
  return ord__promoted(type, low < facts->least ? low : facts->least,
                       high > facts->most ? high : facts->most);
}

static ord__number_text show_whole(ord__wide value) {
  ord__number_text shown;
  char *first = shown.text + ORD__NUMBER_TEXT - 1;
  *first = '\0';
  ord__unsigned_wide rest = value < 0 ? -(ord__unsigned_wide)value : (ord__unsigned_wide)value;
  do {
    *--first = (char)('0' + rest % 10);
    rest /= 10;
  } while (rest);
  if (value < 0) *--first = '-';
  memmove(shown.text, first, strlen(first) + 1);
  return shown;
}

// Puts "." in place of the decimal point, which the host's locale may write as other bytes.
static void restore_point(char *text) {
  char *point = text + strspn(text, "-0123456789");
  size_t length = strcspn(point, "0123456789e");
  if (length == 0) return;
  *point = '.';
  memmove(point + 1, point + length, strlen(point + length) + 1);
}

ord__number_text ord__show(ord__number value, ord_type type) {
  if (!value.is_real) return show_whole(value.whole);
  double real = value.real;
  if (isnan(real)) return (ord__number_text){"nan"};
  if (isinf(real)) return real > 0 ? (ord__number_text){"inf"} : (ord__number_text){"-inf"};
  ord__number_text shown;
  // The C library rounds both conversions as the host has asked, and in any direction but the
  // nearest, the text need never read back.
  int host_rounding = fegetround();
  (void)fesetround(FE_TONEAREST);
  // %g drops trailing zeros, so the search can start at the digits that always survive.
  for (int digits = type == ORD_F32 ? FLT_DIG : DBL_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
    (void)snprintf(shown.text, sizeof shown.text, "%.*g", digits, real);
    if ((type == ORD_F32 ? strtof(shown.text, NULL) : strtod(shown.text, NULL)) == real) break;
  }
  (void)fesetround(host_rounding);
  restore_point(shown.text);
  return shown;
}

const char *ord_type_name(ord_type type) {
  return (unsigned)type <= ORD_LIST ? ord__types[type].name : NULL;
}
