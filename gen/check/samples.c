#include "gen/check/samples.h"

#include <stdlib.h>
#include <string.h>

enum { SMALL_VALUES = 10, RANDOM_VALUES = 24, RANDOM_VALUES_ALONE = 1024 };

// The values of a type are numbered in order by their places, with one for -0 and the next for 0.
typedef struct {
  ord__wide first, last;
} places;

static ord__wide place_of(ord_type type, double real) {
  float narrow = (float)real;
  int32_t narrow_bits = 0;
  int64_t bits = 0;
  memcpy(&narrow_bits, &narrow, sizeof narrow);
  memcpy(&bits, &real, sizeof real);
  if (type == ORD_F32) return narrow_bits < 0 ? ~(narrow_bits & INT32_MAX) : narrow_bits;
  return bits < 0 ? ~(bits & INT64_MAX) : bits;
}

static ord__number value_at(ord_type type, ord__wide place) {
  if (!ord__is_float(type)) return ord__whole(place);
  int64_t bits = (int64_t)(place < 0 ? ~place : place);
  int32_t narrow_bits = (int32_t)bits;
  float narrow = 0;
  double size = 0;
  memcpy(&narrow, &narrow_bits, sizeof narrow);
  memcpy(&size, &bits, sizeof size);
  if (type == ORD_F32) size = narrow;
  return ord__real(place < 0 ? -size : size);
}

static places places_of_type(ord_type type) {
  if (ord__is_float(type)) return (places){place_of(type, -INFINITY), place_of(type, INFINITY)};
  if (type == ORD__WIDE) return (places){INT64_MIN, UINT64_MAX};
  return (places){ord__types[type].least, ord__types[type].most};
}

// The last place is before the first if the domain holds no value of the type.
static places places_in(ord_type type, const ord__claim_domain *domain) {
  places all = places_of_type(type);
  if (!ord__is_float(type)) {
    return (places){domain->least > all.first ? domain->least : all.first,
                    domain->most < all.last ? domain->most : all.last};
  }
  double low = domain->reals.low, high = domain->reals.high;
  // An end may have rounded outward, and one at 0 takes in both zeros.
  places inside = {place_of(type, low == 0 ? -0.0 : low), place_of(type, high == 0 ? 0 : high)};
  if (value_at(type, inside.first).real < low) inside.first++;
  if (value_at(type, inside.last).real > high) inside.last--;
  return inside;
}

bool belongs(ord__number value, const ord__claim_domain *domain) {
  if (!value.is_real) return domain->least <= value.whole && value.whole <= domain->most;
  if (isnan(value.real)) return domain->reals.nan;
  return domain->reals.low <= value.real && value.real <= domain->reals.high &&
         (!domain->reals.whole || value.real == trunc(value.real));
}

bool step_up(ord__number *value, ord_type type) {
  ord__wide place = value->is_real ? place_of(type, value->real) : value->whole;
  if (ord__is_nan(*value) || place == places_of_type(type).last) return false;
  *value = value_at(type, place + 1);
  return true;
}

// The one domain of whole numbers is that of bits, which floats hold in three ways.
static const double FLOAT_BITS[] = {-0.0, 0, 1};
enum { FLOAT_BIT_COUNT = sizeof FLOAT_BITS / sizeof *FLOAT_BITS };

ord__wide count_values(ord_type type, const ord__claim_domain *domain) {
  if (ord__is_float(type) && domain->reals.whole) return FLOAT_BIT_COUNT;
  if (ord__is_float(type) && domain->reals.nan) return UINT64_MAX;
  places inside = places_in(type, domain);
  return inside.last < inside.first ? 0 : inside.last - inside.first + 1;
}

void list_values(samples *out, ord_type type, const ord__claim_domain *domain) {
  bool are_bits = ord__is_float(type) && domain->reals.whole;
  ord__wide first = places_in(type, domain).first;
  out->count = (size_t)count_values(type, domain);
  for (size_t i = 0; i < out->count; i++) {
    out->at[i] = are_bits ? ord__real(FLOAT_BITS[i]) : value_at(type, first + i);
  }
}

typedef struct {
  samples *out;
  ord_type type;
  const ord__claim_domain *domain;
  places inside;
} drawing;

static void add(const drawing *d, ord__number value) {
  if (belongs(value, d->domain)) d->out->at[d->out->count++] = value;
}

static void add_with_neighbours(const drawing *d, ord__wide place) {
  for (ord__wide near = place - 1; near <= place + 1; near++) {
    if (d->inside.first <= near && near <= d->inside.last) add(d, value_at(d->type, near));
  }
}

// Adds a value and its two neighbours in the type, with both signs.
static void add_around(const drawing *d, long double value) {
  for (int sign = -1; sign <= 1; sign += 2) {
    if (ord__is_float(d->type)) {
      add_with_neighbours(d, place_of(d->type, (double)(sign * value)));
    } else if (fabsl(value) <= 0x1p64) {
      add_with_neighbours(d, (ord__wide)(sign * value));
    }
  }
}

static void add_floats(const drawing *d) {
  static const int EXPONENTS[] = {-1074, -1050, -1022, -600, -149, -140, -126, -70, -53, -24,
                                  -8,    -2,    -1,    8,    16,   23,   24,   25,  31,  32,
                                  52,    53,    54,    63,   64,   127,  512,  1023};
  for (size_t i = 0; i < sizeof EXPONENTS / sizeof *EXPONENTS; i++) {
    add_around(d, ldexp(1, EXPONENTS[i]));
  }
  add_around(d, 0.1);
  add_around(d, 1.5);
  add(d, ord__real(NAN));
  add(d, ord__real(-NAN));
  // Narrowing to f32 would make a signalling NaN quiet.
  if (d->type == ORD_F64) add(d, ord__real(__builtin_nans("")));
}

static uint64_t next_random(uint64_t *state) {
  *state = *state * 6364136223846793005U + 1442695040888963407U;
  return *state ^ *state >> 29;
}

static void add_place(const drawing *d, ord__wide place) {
  if (d->inside.first <= place && place <= d->inside.last) add(d, value_at(d->type, place));
}

// Draws evenly by place, evenly by value, and evenly by the number of digits. Each of the three
// alone would miss most of some domain.
static void add_random(const drawing *d, size_t count) {
  uint64_t state = 1;
  long double low = d->domain->reals.low, high = d->domain->reals.high;
  for (size_t i = 0; i < count; i++) {
    add_place(d, d->inside.first + next_random(&state) % (d->inside.last - d->inside.first + 1));
    long double fraction = (long double)next_random(&state) * 0x1p-64L;
    int sign = i % 2 ? -1 : 1;
    if (ord__is_float(d->type)) {
      add_place(d, place_of(d->type, (double)(low + fraction * (high - low))));
      add_place(d, place_of(d->type, sign * ldexp((double)fraction, (int)(i / 2 * 7 % 48) - 12)));
    } else {
      add_place(d, sign * (ord__wide)(next_random(&state) >> (i / 2 * 11 % 64)));
    }
  }
}

// Zeros and NaNs that differ only in their bits count as different.
static int compare_samples(const void *left, const void *right) {
  const ord__number *a = left, *b = right;
  int order = ord__compare_numbers(*a, *b);
  if (order || !a->is_real) return order;
  ord__wide a_place = place_of(ORD_F64, a->real), b_place = place_of(ORD_F64, b->real);
  return (a_place > b_place) - (a_place < b_place);
}

static void sort_without_repeats(samples *out) {
  qsort(out->at, out->count, sizeof *out->at, compare_samples);
  size_t kept = 0;
  for (size_t i = 0; i < out->count; i++) {
    if (kept == 0 || compare_samples(&out->at[kept - 1], &out->at[i]) != 0) {
      out->at[kept++] = out->at[i];
    }
  }
  out->count = kept;
}

void draw_samples(samples *out, ord_type type, const ord__claim_domain *domain, const hints *extra,
                  bool is_alone) {
  const drawing d = {out, type, domain, places_in(type, domain)};
  out->count = 0;
  add_with_neighbours(&d, d.inside.first);
  add_with_neighbours(&d, d.inside.last);
  if (ord__is_float(type)) add_floats(&d);
  for (int power = 0; power <= 64 && !ord__is_float(type); power++) add_around(&d, ldexp(1, power));
  for (int small = 0; small <= SMALL_VALUES; small++) add_around(&d, small);
  for (size_t i = 0; i < extra->count; i++) add_around(&d, extra->at[i]);
  add_random(&d, is_alone ? RANDOM_VALUES_ALONE : RANDOM_VALUES);
  sort_without_repeats(out);
}
