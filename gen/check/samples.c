// The values on which claims are tested.
#include <float.h>
#include <stdlib.h>

#include "base/bits.h"
#include "gen/check/checker.h"

enum { RANDOM_VALUES = 48, SMALL_VALUES = 10 };

static bool is_of_type(ord_type type, ord__number value) {
  if (type == ORD__WIDE) return ord__fits(ORD_I64, value) || ord__fits(ORD_U64, value);
  return ord__fits(type, value);
}

static void add_whole(samples *out, ord_type type, ord__wide value) {
  if (out->count < MOST_SAMPLES && is_of_type(type, ord__whole(value))) {
    out->at[out->count++] = ord__whole(value);
  }
}

// A value and its two neighbours in the type, with both signs.
static void add_around(samples *out, ord_type type, double value) {
  for (int sign = -1; sign <= 1; sign += 2) {
    double center = sign * value;
    if (!ord__is_float(type)) {
      for (int step = -1; step <= 1 && fabs(center) <= 0x1p64; step++) {
        add_whole(out, type, (ord__wide)center + step);
      }
    } else if (out->count + 3 <= MOST_SAMPLES) {
      bool narrow = type == ORD_F32;
      out->at[out->count++] = ord__real(narrow ? (float)center : center);
      out->at[out->count++] =
          ord__real(narrow ? nextafterf((float)center, INFINITY) : nextafter(center, INFINITY));
      out->at[out->count++] =
          ord__real(narrow ? nextafterf((float)center, -INFINITY) : nextafter(center, -INFINITY));
    }
  }
}

static void add_domain(samples *out, ord_type type, const ord__domain *domain) {
  add_around(out, type, domain->low);
  add_around(out, type, domain->high);
}

static uint64_t next_random(uint64_t *state) {
  *state = *state * 6364136223846793005U + 1442695040888963407U;
  return *state ^ *state >> 29;
}

static void add_floats(samples *out, ord_type type) {
  static const int EXPONENTS[] = {-1074, -1050, -1022, -600, -149, -140, -126, -70, -53, -24,
                                  -8,    -2,    -1,    8,    16,   23,   24,   25,  31,  32,
                                  52,    53,    54,    63,   64,   127,  512,  1023};
  for (size_t i = 0; i < sizeof EXPONENTS / sizeof *EXPONENTS; i++) {
    add_around(out, type, ldexp(1, EXPONENTS[i]));
  }
  add_around(out, type, 0.1);
  add_around(out, type, 1.5);
  add_around(out, type, INFINITY);
  out->at[out->count++] = ord__real(NAN);
  out->at[out->count++] = ord__real(-NAN);
  // Narrowing would quiet it.
  if (type == ORD_F64) out->at[out->count++] = ord__real(__builtin_nans(""));
}

static void add_random(samples *out, ord_type type) {
  uint64_t state = 1;
  unsigned bits = type == ORD__WIDE ? 64 : ord__types[type].bits;
  // Of every size, since uniform values would nearly all be huge.
  for (unsigned i = 0; i < RANDOM_VALUES; i++) {
    uint64_t value = next_random(&state) >> (64 - bits + i * bits / RANDOM_VALUES);
    if (ord__is_float(type)) {
      double real = ldexp((double)next_random(&state), (int)i - 80) * (i % 2 ? -1 : 1);
      out->at[out->count++] = ord__real(type == ORD_F32 ? (float)real : real);
    } else {
      add_whole(out, type, value);
      add_whole(out, type, -(ord__wide)value);
    }
  }
}

static int compare_samples(const void *left, const void *right) {
  const ord__number *a = left, *b = right;
  int order = ord__compare_numbers(*a, *b);
  // Zeros and NaNs that differ only in their bits are all kept.
  int64_t a_bits = (int64_t)ord__load_word(&a->real, 0),
          b_bits = (int64_t)ord__load_word(&b->real, 0);
  return order ? order : (a_bits > b_bits) - (a_bits < b_bits);
}

void draw_samples(samples *out, ord_type type, const checked_row *row) {
  const ord__claims *claims = &row->claims;
  out->count = 0;
  if (type != ORD__WIDE && ord__types[type].bits <= (claims->arity == 1 ? 16 : 8)) {
    for (ord__wide value = ord__types[type].least; value <= ord__types[type].most; value++) {
      add_whole(out, type, value);
    }
    return;
  }
  if (ord__is_float(type)) add_floats(out, type);
  for (int power = 0; power <= 64 && !ord__is_float(type); power++) {
    add_around(out, type, ldexp(1, power));
  }
  for (int small = 0; small <= SMALL_VALUES; small++) add_around(out, type, small);
  add_random(out, type);
  add_around(out, type, row->identity);
  for (size_t i = 0; i < claims->sign_count; i++) {
    add_domain(out, type, &claims->signs[i].w);
    add_domain(out, type, &claims->signs[i].x);
  }
  for (size_t i = 0; i < claims->trivial_count; i++) {
    add_domain(out, type, &claims->trivial[i].w);
    add_domain(out, type, &claims->trivial[i].x);
  }
  for (size_t i = 0; i < claims->scan_count; i++) add_domain(out, type, &claims->scan[i].x);
  qsort(out->at, out->count, sizeof *out->at, compare_samples);
  size_t kept = 1;
  for (size_t i = 1; i < out->count; i++) {
    if (compare_samples(&out->at[kept - 1], &out->at[i]) != 0) out->at[kept++] = out->at[i];
  }
  out->count = kept;
}
