// Generated from templates/kernels/sort.c by gen/build. Do not edit.
#include "isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "simd/vector.h"

// Sorting keys.
//
//   a few keys      each one's place is the count of lesser ones, with vector comparisons
//   within cache    two radix passes over just enough leading bits that few keys tie; ties recurse
//   beyond it       one radix pass splits by the leading bits; the parts recurse
//
// Every level first finds its own range, so it uses up bits of the key whatever their pattern.

static void sort_few_16(int16_t *out, const int16_t *keys, size_t n) {
  enum { LANES = VEC_LANES(int16_t) };
  int16_t copy[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  memcpy(copy, keys, n * sizeof *keys);
  for (size_t i = 0; i < n; i += LANES) {
    vec_i16 group = VEC_AT(vec_i16, copy + i), lesser = {0};
    for (size_t k = 0; k < n; k++) lesser -= (vec_i16)(VEC_ALL(vec_i16, copy[k]) < group);
    VEC_AT(vec_i16, places + i) = lesser;
  }
  // Equal keys share a place, and line up behind it.
  uint8_t taken[ORD__FEW_TO_SORT] = {0};
  for (size_t i = 0; i < n; i++) out[places[i] + taken[places[i]]++] = copy[i];
}

// Stable, by the bits from `shift` up. Kept out of the recursion, as is the next, for its stack.
static __attribute__((noinline)) void split_16(int16_t *restrict out, const int16_t *keys, size_t n, uint16_t low, unsigned shift) {
  size_t counts[1 << ORD__SPLIT_BITS] = {0};
  int16_t *cursors[1 << ORD__SPLIT_BITS];
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) counts[((uint16_t)((uint16_t)keys[i] - low) >> shift)]++;
  for (size_t d = 0; d < 1 << ORD__SPLIT_BITS; out += counts[d++]) cursors[d] = out;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    int16_t key = keys[i], *at = cursors[((uint16_t)((uint16_t)key - low) >> shift)]++;
    __builtin_prefetch(at + 64 / sizeof key, 1);
    *at = key;
  }
}

// Stable, by two digits of `bits` from `shift` up, into `spare` and back.
static __attribute__((noinline)) void two_passes_16(int16_t *restrict keys, int16_t *restrict spare, size_t n, uint16_t low, unsigned shift, unsigned bits) {
  uint32_t lower[1 << ORD__PASS_BITS], upper[1 << ORD__PASS_BITS];
  const size_t digits = (size_t)1 << bits, mask = digits - 1;
  memset(lower, 0, digits * sizeof *lower);
  memset(upper, 0, digits * sizeof *upper);
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t both = ((uint16_t)((uint16_t)keys[i] - low) >> shift);
    lower[both & mask]++;
    upper[both >> bits]++;
  }
  for (uint32_t d = 0, lower_sum = 0, upper_sum = 0; d < digits; d++) {
    uint32_t lower_count = lower[d], upper_count = upper[d];
    lower[d] = lower_sum, lower_sum += lower_count;
    upper[d] = upper_sum, upper_sum += upper_count;
  }
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) spare[lower[((uint16_t)((uint16_t)keys[i] - low) >> shift) & mask]++] = keys[i];
  shift += bits;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) keys[upper[((uint16_t)((uint16_t)spare[i] - low) >> shift)]++] = spare[i];
}

// The first position from i on whose key is below the one before it, or n.
VEC_INLINE size_t next_fall_16(const int16_t *keys, size_t i, size_t n) {
  for (; i + VEC_LANES(int16_t) <= n; i += VEC_LANES(int16_t)) {
    unsigned falls = vec_bits((vec_i8)(VEC_AT(const vec_i16, keys + i) < VEC_AT(const vec_i16, keys + i - 1)), sizeof *keys);
    if (falls) return i + (size_t)__builtin_ctz(falls);
  }
  while (i < n && keys[i - 1] <= keys[i]) i++;
  return i;
}

static void sort_part_16(int16_t *out, int16_t *keys, int16_t *spare, size_t n);

// Finishes keys that are in order but for their bits below `shift`.
static void sort_ties_16(int16_t *keys, int16_t *spare, size_t n, uint16_t low, unsigned shift) {
  for (size_t i = 1; (i = next_fall_16(keys, i, n)) < n;) {
    uint16_t tie = ((uint16_t)((uint16_t)keys[i] - low) >> shift);
    size_t first = i - 1, end = i + 1;
    while (first > 0 && ((uint16_t)((uint16_t)keys[first - 1] - low) >> shift) == tie) first--;
    while (end < n && ((uint16_t)((uint16_t)keys[end] - low) >> shift) == tie) end++;
    if (end - first == 2) {
      int16_t lesser = keys[i];
      keys[i] = keys[first];
      keys[first] = lesser;
    } else {
      sort_part_16(keys + first, keys + first, spare, end - first);
    }
    i = end;
  }
}

// `out` is one of the other two.
static void sort_part_16(int16_t *out, int16_t *keys, int16_t *spare, size_t n) {
  if (n <= ORD__FEW_TO_SORT) {
    sort_few_16(out, keys, n);
    return;
  }
  if (next_fall_16(keys, 1, n) < n) {
    int16_t least = keys[0], most = keys[0];
    for (size_t i = 0; i < n; i++) {
      least = keys[i] < least ? keys[i] : least;
      most = keys[i] > most ? keys[i] : most;
    }
    uint16_t low = (uint16_t)least;
    unsigned bits = ord__bit_length((uint16_t)((uint16_t)most - low));
    if (n > ORD__SORT_IN_CACHE) {
      unsigned shift = bits - (unsigned)ord__min(bits, ORD__SPLIT_BITS);
      split_16(spare, keys, n, low, shift);
      for (size_t first = 0, end = 0; first < n; first = end) {
        uint64_t part = ((uint16_t)((uint16_t)spare[first] - low) >> shift);
        for (size_t span = n - first + 1; span > 1; span -= span / 2) {
          end = VEC_IF_EQUAL((uint64_t)((uint16_t)((uint16_t)spare[end + span / 2 - 1] - low) >> shift), part, end + span / 2, end);
        }
        sort_part_16(out + first, spare + first, keys + first, end - first);
      }
      return;
    }
    unsigned used = (unsigned)ord__min(bits, ord__bit_length(n) + ORD__SPARE_SORT_BITS);
    unsigned digit_bits = (unsigned)ord__min((used + 1) / 2, ORD__PASS_BITS);
    unsigned shift = bits - (unsigned)ord__min(bits, 2 * digit_bits);
    two_passes_16(keys, spare, n, low, shift, digit_bits);
    if (shift) sort_ties_16(keys, spare, n, low, shift);
  }
  if (out != keys) memcpy(out, keys, n * sizeof *keys);
}

// Sorts signed keys in place. `spare` has room for as many, or is unused if they are few. Exact.
KERNEL void sort_16(void *keys, void *spare, size_t n) { sort_part_16(keys, keys, spare, n); }

static void sort_few_32(int32_t *out, const int32_t *keys, size_t n) {
  enum { LANES = VEC_LANES(int32_t) };
  int32_t copy[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  memcpy(copy, keys, n * sizeof *keys);
  for (size_t i = 0; i < n; i += LANES) {
    vec_i32 group = VEC_AT(vec_i32, copy + i), lesser = {0};
    for (size_t k = 0; k < n; k++) lesser -= (vec_i32)(VEC_ALL(vec_i32, copy[k]) < group);
    VEC_AT(vec_i32, places + i) = lesser;
  }
  // Equal keys share a place, and line up behind it.
  uint8_t taken[ORD__FEW_TO_SORT] = {0};
  for (size_t i = 0; i < n; i++) out[places[i] + taken[places[i]]++] = copy[i];
}

// Stable, by the bits from `shift` up. Kept out of the recursion, as is the next, for its stack.
static __attribute__((noinline)) void split_32(int32_t *restrict out, const int32_t *keys, size_t n, uint32_t low, unsigned shift) {
  size_t counts[1 << ORD__SPLIT_BITS] = {0};
  int32_t *cursors[1 << ORD__SPLIT_BITS];
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) counts[((uint32_t)((uint32_t)keys[i] - low) >> shift)]++;
  for (size_t d = 0; d < 1 << ORD__SPLIT_BITS; out += counts[d++]) cursors[d] = out;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    int32_t key = keys[i], *at = cursors[((uint32_t)((uint32_t)key - low) >> shift)]++;
    __builtin_prefetch(at + 64 / sizeof key, 1);
    *at = key;
  }
}

// Stable, by two digits of `bits` from `shift` up, into `spare` and back.
static __attribute__((noinline)) void two_passes_32(int32_t *restrict keys, int32_t *restrict spare, size_t n, uint32_t low, unsigned shift, unsigned bits) {
  uint32_t lower[1 << ORD__PASS_BITS], upper[1 << ORD__PASS_BITS];
  const size_t digits = (size_t)1 << bits, mask = digits - 1;
  memset(lower, 0, digits * sizeof *lower);
  memset(upper, 0, digits * sizeof *upper);
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t both = ((uint32_t)((uint32_t)keys[i] - low) >> shift);
    lower[both & mask]++;
    upper[both >> bits]++;
  }
  for (uint32_t d = 0, lower_sum = 0, upper_sum = 0; d < digits; d++) {
    uint32_t lower_count = lower[d], upper_count = upper[d];
    lower[d] = lower_sum, lower_sum += lower_count;
    upper[d] = upper_sum, upper_sum += upper_count;
  }
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) spare[lower[((uint32_t)((uint32_t)keys[i] - low) >> shift) & mask]++] = keys[i];
  shift += bits;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) keys[upper[((uint32_t)((uint32_t)spare[i] - low) >> shift)]++] = spare[i];
}

// The first position from i on whose key is below the one before it, or n.
VEC_INLINE size_t next_fall_32(const int32_t *keys, size_t i, size_t n) {
  for (; i + VEC_LANES(int32_t) <= n; i += VEC_LANES(int32_t)) {
    unsigned falls = vec_bits((vec_i8)(VEC_AT(const vec_i32, keys + i) < VEC_AT(const vec_i32, keys + i - 1)), sizeof *keys);
    if (falls) return i + (size_t)__builtin_ctz(falls);
  }
  while (i < n && keys[i - 1] <= keys[i]) i++;
  return i;
}

static void sort_part_32(int32_t *out, int32_t *keys, int32_t *spare, size_t n);

// Finishes keys that are in order but for their bits below `shift`.
static void sort_ties_32(int32_t *keys, int32_t *spare, size_t n, uint32_t low, unsigned shift) {
  for (size_t i = 1; (i = next_fall_32(keys, i, n)) < n;) {
    uint32_t tie = ((uint32_t)((uint32_t)keys[i] - low) >> shift);
    size_t first = i - 1, end = i + 1;
    while (first > 0 && ((uint32_t)((uint32_t)keys[first - 1] - low) >> shift) == tie) first--;
    while (end < n && ((uint32_t)((uint32_t)keys[end] - low) >> shift) == tie) end++;
    if (end - first == 2) {
      int32_t lesser = keys[i];
      keys[i] = keys[first];
      keys[first] = lesser;
    } else {
      sort_part_32(keys + first, keys + first, spare, end - first);
    }
    i = end;
  }
}

// `out` is one of the other two.
static void sort_part_32(int32_t *out, int32_t *keys, int32_t *spare, size_t n) {
  if (n <= ORD__FEW_TO_SORT) {
    sort_few_32(out, keys, n);
    return;
  }
  if (next_fall_32(keys, 1, n) < n) {
    int32_t least = keys[0], most = keys[0];
    for (size_t i = 0; i < n; i++) {
      least = keys[i] < least ? keys[i] : least;
      most = keys[i] > most ? keys[i] : most;
    }
    uint32_t low = (uint32_t)least;
    unsigned bits = ord__bit_length((uint32_t)((uint32_t)most - low));
    if (n > ORD__SORT_IN_CACHE) {
      unsigned shift = bits - (unsigned)ord__min(bits, ORD__SPLIT_BITS);
      split_32(spare, keys, n, low, shift);
      for (size_t first = 0, end = 0; first < n; first = end) {
        uint64_t part = ((uint32_t)((uint32_t)spare[first] - low) >> shift);
        for (size_t span = n - first + 1; span > 1; span -= span / 2) {
          end = VEC_IF_EQUAL((uint64_t)((uint32_t)((uint32_t)spare[end + span / 2 - 1] - low) >> shift), part, end + span / 2, end);
        }
        sort_part_32(out + first, spare + first, keys + first, end - first);
      }
      return;
    }
    unsigned used = (unsigned)ord__min(bits, ord__bit_length(n) + ORD__SPARE_SORT_BITS);
    unsigned digit_bits = (unsigned)ord__min((used + 1) / 2, ORD__PASS_BITS);
    unsigned shift = bits - (unsigned)ord__min(bits, 2 * digit_bits);
    two_passes_32(keys, spare, n, low, shift, digit_bits);
    if (shift) sort_ties_32(keys, spare, n, low, shift);
  }
  if (out != keys) memcpy(out, keys, n * sizeof *keys);
}

// Sorts signed keys in place. `spare` has room for as many, or is unused if they are few. Exact.
KERNEL void sort_32(void *keys, void *spare, size_t n) { sort_part_32(keys, keys, spare, n); }

// Packs the leading bits of each key's distance from `low` over its index, so that a sort is stable.
KERNEL void pack_indices_32(void *restrict out, const int64_t *keys, size_t n, int64_t low, unsigned dropped, unsigned index_bits, size_t first) {
  for (size_t i = 0; i < n; i++) {
    ((uint32_t *)out)[i] = (uint32_t)((uint64_t)(keys[i] - low) >> dropped << index_bits | (first + i)) ^ (uint32_t)INT32_MIN;
  }
}

// The first position from i > 0 on that has the same leading bits as the one before it, or n.
KERNEL size_t next_tie_32(const void *packed, size_t i, size_t n, unsigned index_bits) {
  const uint32_t *x = packed;
  for (; i + VEC_LANES(int32_t) <= n; i += VEC_LANES(int32_t)) {
    vec_u32 changed = VEC_AT(const vec_u32, x + i) ^ VEC_AT(const vec_u32, x + i - 1);
    unsigned ties = vec_bits((vec_i8)(changed >> index_bits == 0), sizeof *x);
    if (ties) return i + (size_t)__builtin_ctz(ties);
  }
  while (i < n && (x[i] ^ x[i - 1]) >> index_bits) i++;
  return i;
}

// Leaves only the indices.
KERNEL void unpack_indices_32(void *packed, size_t n, unsigned index_bits) {
  for (size_t i = 0; i < n; i++) ((uint32_t *)packed)[i] &= (uint32_t)ord__low_bits(index_bits);
}

static void sort_few_64(int64_t *out, const int64_t *keys, size_t n) {
  enum { LANES = VEC_LANES(int64_t) };
  int64_t copy[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  memcpy(copy, keys, n * sizeof *keys);
  for (size_t i = 0; i < n; i += LANES) {
    vec_i64 group = VEC_AT(vec_i64, copy + i), lesser = {0};
    for (size_t k = 0; k < n; k++) lesser -= (vec_i64)(VEC_ALL(vec_i64, copy[k]) < group);
    VEC_AT(vec_i64, places + i) = lesser;
  }
  // Equal keys share a place, and line up behind it.
  uint8_t taken[ORD__FEW_TO_SORT] = {0};
  for (size_t i = 0; i < n; i++) out[places[i] + taken[places[i]]++] = copy[i];
}

// Stable, by the bits from `shift` up. Kept out of the recursion, as is the next, for its stack.
static __attribute__((noinline)) void split_64(int64_t *restrict out, const int64_t *keys, size_t n, uint64_t low, unsigned shift) {
  size_t counts[1 << ORD__SPLIT_BITS] = {0};
  int64_t *cursors[1 << ORD__SPLIT_BITS];
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) counts[((uint64_t)((uint64_t)keys[i] - low) >> shift)]++;
  for (size_t d = 0; d < 1 << ORD__SPLIT_BITS; out += counts[d++]) cursors[d] = out;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    int64_t key = keys[i], *at = cursors[((uint64_t)((uint64_t)key - low) >> shift)]++;
    __builtin_prefetch(at + 64 / sizeof key, 1);
    *at = key;
  }
}

// Stable, by two digits of `bits` from `shift` up, into `spare` and back.
static __attribute__((noinline)) void two_passes_64(int64_t *restrict keys, int64_t *restrict spare, size_t n, uint64_t low, unsigned shift, unsigned bits) {
  uint32_t lower[1 << ORD__PASS_BITS], upper[1 << ORD__PASS_BITS];
  const size_t digits = (size_t)1 << bits, mask = digits - 1;
  memset(lower, 0, digits * sizeof *lower);
  memset(upper, 0, digits * sizeof *upper);
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t both = ((uint64_t)((uint64_t)keys[i] - low) >> shift);
    lower[both & mask]++;
    upper[both >> bits]++;
  }
  for (uint32_t d = 0, lower_sum = 0, upper_sum = 0; d < digits; d++) {
    uint32_t lower_count = lower[d], upper_count = upper[d];
    lower[d] = lower_sum, lower_sum += lower_count;
    upper[d] = upper_sum, upper_sum += upper_count;
  }
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) spare[lower[((uint64_t)((uint64_t)keys[i] - low) >> shift) & mask]++] = keys[i];
  shift += bits;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) keys[upper[((uint64_t)((uint64_t)spare[i] - low) >> shift)]++] = spare[i];
}

// The first position from i on whose key is below the one before it, or n.
VEC_INLINE size_t next_fall_64(const int64_t *keys, size_t i, size_t n) {
  for (; i + VEC_LANES(int64_t) <= n; i += VEC_LANES(int64_t)) {
    unsigned falls = vec_bits((vec_i8)(VEC_AT(const vec_i64, keys + i) < VEC_AT(const vec_i64, keys + i - 1)), sizeof *keys);
    if (falls) return i + (size_t)__builtin_ctz(falls);
  }
  while (i < n && keys[i - 1] <= keys[i]) i++;
  return i;
}

static void sort_part_64(int64_t *out, int64_t *keys, int64_t *spare, size_t n);

// Finishes keys that are in order but for their bits below `shift`.
static void sort_ties_64(int64_t *keys, int64_t *spare, size_t n, uint64_t low, unsigned shift) {
  for (size_t i = 1; (i = next_fall_64(keys, i, n)) < n;) {
    uint64_t tie = ((uint64_t)((uint64_t)keys[i] - low) >> shift);
    size_t first = i - 1, end = i + 1;
    while (first > 0 && ((uint64_t)((uint64_t)keys[first - 1] - low) >> shift) == tie) first--;
    while (end < n && ((uint64_t)((uint64_t)keys[end] - low) >> shift) == tie) end++;
    if (end - first == 2) {
      int64_t lesser = keys[i];
      keys[i] = keys[first];
      keys[first] = lesser;
    } else {
      sort_part_64(keys + first, keys + first, spare, end - first);
    }
    i = end;
  }
}

// `out` is one of the other two.
static void sort_part_64(int64_t *out, int64_t *keys, int64_t *spare, size_t n) {
  if (n <= ORD__FEW_TO_SORT) {
    sort_few_64(out, keys, n);
    return;
  }
  if (next_fall_64(keys, 1, n) < n) {
    int64_t least = keys[0], most = keys[0];
    for (size_t i = 0; i < n; i++) {
      least = keys[i] < least ? keys[i] : least;
      most = keys[i] > most ? keys[i] : most;
    }
    uint64_t low = (uint64_t)least;
    unsigned bits = ord__bit_length((uint64_t)((uint64_t)most - low));
    if (n > ORD__SORT_IN_CACHE) {
      unsigned shift = bits - (unsigned)ord__min(bits, ORD__SPLIT_BITS);
      split_64(spare, keys, n, low, shift);
      for (size_t first = 0, end = 0; first < n; first = end) {
        uint64_t part = ((uint64_t)((uint64_t)spare[first] - low) >> shift);
        for (size_t span = n - first + 1; span > 1; span -= span / 2) {
          end = VEC_IF_EQUAL((uint64_t)((uint64_t)((uint64_t)spare[end + span / 2 - 1] - low) >> shift), part, end + span / 2, end);
        }
        sort_part_64(out + first, spare + first, keys + first, end - first);
      }
      return;
    }
    unsigned used = (unsigned)ord__min(bits, ord__bit_length(n) + ORD__SPARE_SORT_BITS);
    unsigned digit_bits = (unsigned)ord__min((used + 1) / 2, ORD__PASS_BITS);
    unsigned shift = bits - (unsigned)ord__min(bits, 2 * digit_bits);
    two_passes_64(keys, spare, n, low, shift, digit_bits);
    if (shift) sort_ties_64(keys, spare, n, low, shift);
  }
  if (out != keys) memcpy(out, keys, n * sizeof *keys);
}

// Sorts signed keys in place. `spare` has room for as many, or is unused if they are few. Exact.
KERNEL void sort_64(void *keys, void *spare, size_t n) { sort_part_64(keys, keys, spare, n); }

// Packs the leading bits of each key's distance from `low` over its index, so that a sort is stable.
KERNEL void pack_indices_64(void *restrict out, const int64_t *keys, size_t n, int64_t low, unsigned dropped, unsigned index_bits, size_t first) {
  for (size_t i = 0; i < n; i++) {
    ((uint64_t *)out)[i] = (uint64_t)((uint64_t)(keys[i] - low) >> dropped << index_bits | (first + i)) ^ (uint64_t)INT64_MIN;
  }
}

// The first position from i > 0 on that has the same leading bits as the one before it, or n.
KERNEL size_t next_tie_64(const void *packed, size_t i, size_t n, unsigned index_bits) {
  const uint64_t *x = packed;
  for (; i + VEC_LANES(int64_t) <= n; i += VEC_LANES(int64_t)) {
    vec_u64 changed = VEC_AT(const vec_u64, x + i) ^ VEC_AT(const vec_u64, x + i - 1);
    unsigned ties = vec_bits((vec_i8)(changed >> index_bits == 0), sizeof *x);
    if (ties) return i + (size_t)__builtin_ctz(ties);
  }
  while (i < n && (x[i] ^ x[i - 1]) >> index_bits) i++;
  return i;
}

// Leaves only the indices.
KERNEL void unpack_indices_64(void *packed, size_t n, unsigned index_bits) {
  for (size_t i = 0; i < n; i++) ((uint64_t *)packed)[i] &= (uint64_t)ord__low_bits(index_bits);
}

// Keys of the same width, or of 16 bits, from which the elements can be restored: -0 is below 0 and
// each NaN has its own. May run in place. Exact.
KERNEL void to_sort_keys_i8(void *out, const void *data, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    ((int16_t *)out)[i] = (int16_t)((int16_t)((const int8_t *)data)[i] ^ (int16_t)flip);
  }
}

// May run in place. Exact.
KERNEL void from_sort_keys_i8(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int16_t key = ((const int16_t *)keys)[i] ^ (int16_t)flip;
    ((int8_t *)out)[i] = (int8_t)(key);
  }
}

// Keys of the same width, or of 16 bits, from which the elements can be restored: -0 is below 0 and
// each NaN has its own. May run in place. Exact.
KERNEL void to_sort_keys_i16(void *out, const void *data, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    ((int16_t *)out)[i] = (int16_t)((int16_t)((const int16_t *)data)[i] ^ (int16_t)flip);
  }
}

// May run in place. Exact.
KERNEL void from_sort_keys_i16(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int16_t key = ((const int16_t *)keys)[i] ^ (int16_t)flip;
    ((int16_t *)out)[i] = (int16_t)(key);
  }
}

// Keys of the same width, or of 16 bits, from which the elements can be restored: -0 is below 0 and
// each NaN has its own. May run in place. Exact.
KERNEL void to_sort_keys_i32(void *out, const void *data, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    ((int32_t *)out)[i] = (int32_t)((int32_t)((const int32_t *)data)[i] ^ (int32_t)flip);
  }
}

// May run in place. Exact.
KERNEL void from_sort_keys_i32(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int32_t key = ((const int32_t *)keys)[i] ^ (int32_t)flip;
    ((int32_t *)out)[i] = (int32_t)(key);
  }
}

// Keys of the same width, or of 16 bits, from which the elements can be restored: -0 is below 0 and
// each NaN has its own. May run in place. Exact.
KERNEL void to_sort_keys_i64(void *out, const void *data, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    ((int64_t *)out)[i] = (int64_t)((int64_t)((const int64_t *)data)[i] ^ (int64_t)flip);
  }
}

// May run in place. Exact.
KERNEL void from_sort_keys_i64(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int64_t key = ((const int64_t *)keys)[i] ^ (int64_t)flip;
    ((int64_t *)out)[i] = (int64_t)(key);
  }
}

// Keys of the same width, or of 16 bits, from which the elements can be restored: -0 is below 0 and
// each NaN has its own. May run in place. Exact.
KERNEL void to_sort_keys_u8(void *out, const void *data, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    ((int16_t *)out)[i] = (int16_t)((int16_t)((const uint8_t *)data)[i] ^ (int16_t)flip);
  }
}

// May run in place. Exact.
KERNEL void from_sort_keys_u8(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int16_t key = ((const int16_t *)keys)[i] ^ (int16_t)flip;
    ((int8_t *)out)[i] = (int8_t)(key);
  }
}

// Keys of the same width, or of 16 bits, from which the elements can be restored: -0 is below 0 and
// each NaN has its own. May run in place. Exact.
KERNEL void to_sort_keys_u16(void *out, const void *data, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    ((int16_t *)out)[i] = (int16_t)((int16_t)((const uint16_t *)data)[i] ^ INT16_MIN ^ (int16_t)flip);
  }
}

// May run in place. Exact.
KERNEL void from_sort_keys_u16(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int16_t key = ((const int16_t *)keys)[i] ^ (int16_t)flip;
    ((int16_t *)out)[i] = (int16_t)(key ^ INT16_MIN);
  }
}

// Keys of the same width, or of 16 bits, from which the elements can be restored: -0 is below 0 and
// each NaN has its own. May run in place. Exact.
KERNEL void to_sort_keys_u32(void *out, const void *data, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    ((int32_t *)out)[i] = (int32_t)((int32_t)((const uint32_t *)data)[i] ^ INT32_MIN ^ (int32_t)flip);
  }
}

// May run in place. Exact.
KERNEL void from_sort_keys_u32(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int32_t key = ((const int32_t *)keys)[i] ^ (int32_t)flip;
    ((int32_t *)out)[i] = (int32_t)(key ^ INT32_MIN);
  }
}

// Keys of the same width, or of 16 bits, from which the elements can be restored: -0 is below 0 and
// each NaN has its own. May run in place. Exact.
KERNEL void to_sort_keys_u64(void *out, const void *data, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    ((int64_t *)out)[i] = (int64_t)((int64_t)((const uint64_t *)data)[i] ^ INT64_MIN ^ (int64_t)flip);
  }
}

// May run in place. Exact.
KERNEL void from_sort_keys_u64(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int64_t key = ((const int64_t *)keys)[i] ^ (int64_t)flip;
    ((int64_t *)out)[i] = (int64_t)(key ^ INT64_MIN);
  }
}

// Keys of the same width, or of 16 bits, from which the elements can be restored: -0 is below 0 and
// each NaN has its own. May run in place. Exact.
KERNEL void to_sort_keys_f32(void *out, const void *data, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    // The subtraction wraps the negative NaNs around to the top.
    int32_t bits = ((const int32_t *)data)[i];
    ((int32_t *)out)[i] = ((bits ^ (-(int32_t)(bits < 0) & INT32_MAX)) - 0x7fffff) ^ (int32_t)flip;
  }
}

// May run in place. Exact.
KERNEL void from_sort_keys_f32(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int32_t key = ((const int32_t *)keys)[i] ^ (int32_t)flip;
    key += 0x7fffff;
    key ^= -(int32_t)(key < 0) & INT32_MAX;
    ((int32_t *)out)[i] = (int32_t)(key);
  }
}

// Keys of the same width, or of 16 bits, from which the elements can be restored: -0 is below 0 and
// each NaN has its own. May run in place. Exact.
KERNEL void to_sort_keys_f64(void *out, const void *data, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    // The subtraction wraps the negative NaNs around to the top.
    int64_t bits = ((const int64_t *)data)[i];
    ((int64_t *)out)[i] = ((bits ^ (-(int64_t)(bits < 0) & INT64_MAX)) - 0xfffffffffffff) ^ (int64_t)flip;
  }
}

// May run in place. Exact.
KERNEL void from_sort_keys_f64(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int64_t key = ((const int64_t *)keys)[i] ^ (int64_t)flip;
    key += 0xfffffffffffff;
    key ^= -(int64_t)(key < 0) & INT64_MAX;
    ((int64_t *)out)[i] = (int64_t)(key);
  }
}

// Writes the indices of each of n runs where the run falls when all `length` cells are reversed.
KERNEL void reverse_runs_8(void *restrict results, size_t length, const int64_t *edges, size_t n) {
  enum { LANES = VEC_LANES(uint8_t) };
  vec_u8 steps;
  for (size_t k = 0; k < LANES; k++) steps[k] = (uint8_t)(k - LANES);
  for (size_t run = 0; run < n; run++) {
    // From the top down, so that what a whole vector spills is overwritten by the runs to come.
    size_t top = length - (size_t)edges[run], bottom = length - (size_t)edges[run + 1];
    size_t index = (size_t)edges[run + 1];
    for (; top > bottom && top >= LANES; top -= LANES, index -= LANES) {
      VEC_AT(vec_u8, (uint8_t *)results + top - LANES) = steps + (uint8_t)index;
    }
    while (top > bottom) ((uint8_t *)results)[--top] = (uint8_t)--index;
  }
}

// Writes the indices of each of n runs where the run falls when all `length` cells are reversed.
KERNEL void reverse_runs_16(void *restrict results, size_t length, const int64_t *edges, size_t n) {
  enum { LANES = VEC_LANES(uint16_t) };
  vec_u16 steps;
  for (size_t k = 0; k < LANES; k++) steps[k] = (uint16_t)(k - LANES);
  for (size_t run = 0; run < n; run++) {
    // From the top down, so that what a whole vector spills is overwritten by the runs to come.
    size_t top = length - (size_t)edges[run], bottom = length - (size_t)edges[run + 1];
    size_t index = (size_t)edges[run + 1];
    for (; top > bottom && top >= LANES; top -= LANES, index -= LANES) {
      VEC_AT(vec_u16, (uint16_t *)results + top - LANES) = steps + (uint16_t)index;
    }
    while (top > bottom) ((uint16_t *)results)[--top] = (uint16_t)--index;
  }
}

// Writes the indices of each of n runs where the run falls when all `length` cells are reversed.
KERNEL void reverse_runs_32(void *restrict results, size_t length, const int64_t *edges, size_t n) {
  enum { LANES = VEC_LANES(uint32_t) };
  vec_u32 steps;
  for (size_t k = 0; k < LANES; k++) steps[k] = (uint32_t)(k - LANES);
  for (size_t run = 0; run < n; run++) {
    // From the top down, so that what a whole vector spills is overwritten by the runs to come.
    size_t top = length - (size_t)edges[run], bottom = length - (size_t)edges[run + 1];
    size_t index = (size_t)edges[run + 1];
    for (; top > bottom && top >= LANES; top -= LANES, index -= LANES) {
      VEC_AT(vec_u32, (uint32_t *)results + top - LANES) = steps + (uint32_t)index;
    }
    while (top > bottom) ((uint32_t *)results)[--top] = (uint32_t)--index;
  }
}

// Writes the indices of each of n runs where the run falls when all `length` cells are reversed.
KERNEL void reverse_runs_64(void *restrict results, size_t length, const int64_t *edges, size_t n) {
  enum { LANES = VEC_LANES(uint64_t) };
  vec_u64 steps;
  for (size_t k = 0; k < LANES; k++) steps[k] = (uint64_t)(k - LANES);
  for (size_t run = 0; run < n; run++) {
    // From the top down, so that what a whole vector spills is overwritten by the runs to come.
    size_t top = length - (size_t)edges[run], bottom = length - (size_t)edges[run + 1];
    size_t index = (size_t)edges[run + 1];
    for (; top > bottom && top >= LANES; top -= LANES, index -= LANES) {
      VEC_AT(vec_u64, (uint64_t *)results + top - LANES) = steps + (uint64_t)index;
    }
    while (top > bottom) ((uint64_t *)results)[--top] = (uint64_t)--index;
  }
}

void (*const ORD__TABLE(sort)[ORD_LIST])(void *keys, void *spare, size_t n) = {
    [ORD_I16] = sort_16,
    [ORD_I32] = sort_32,
    [ORD_I64] = sort_64,
    [ORD_U16] = sort_16,
    [ORD_U32] = sort_32,
    [ORD_U64] = sort_64,
    [ORD_F32] = sort_32,
    [ORD_F64] = sort_64,
};
void (*const ORD__TABLE(pack_indices)[ORD_LIST])(void *out, const int64_t *keys, size_t n, int64_t low, unsigned dropped, unsigned index_bits, size_t first) = {
    [ORD_I32] = pack_indices_32,
    [ORD_I64] = pack_indices_64,
    [ORD_U32] = pack_indices_32,
    [ORD_U64] = pack_indices_64,
    [ORD_F32] = pack_indices_32,
    [ORD_F64] = pack_indices_64,
};
size_t (*const ORD__TABLE(next_tie)[ORD_LIST])(const void *packed, size_t i, size_t n, unsigned index_bits) = {
    [ORD_I32] = next_tie_32,
    [ORD_I64] = next_tie_64,
    [ORD_U32] = next_tie_32,
    [ORD_U64] = next_tie_64,
    [ORD_F32] = next_tie_32,
    [ORD_F64] = next_tie_64,
};
void (*const ORD__TABLE(unpack_indices)[ORD_LIST])(void *packed, size_t n, unsigned index_bits) = {
    [ORD_I32] = unpack_indices_32,
    [ORD_I64] = unpack_indices_64,
    [ORD_U32] = unpack_indices_32,
    [ORD_U64] = unpack_indices_64,
    [ORD_F32] = unpack_indices_32,
    [ORD_F64] = unpack_indices_64,
};
void (*const ORD__TABLE(to_sort_keys)[ORD_LIST])(void *out, const void *data, size_t n, int64_t flip) = {
    [ORD_I8] = to_sort_keys_i8,
    [ORD_I16] = to_sort_keys_i16,
    [ORD_I32] = to_sort_keys_i32,
    [ORD_I64] = to_sort_keys_i64,
    [ORD_U8] = to_sort_keys_u8,
    [ORD_U16] = to_sort_keys_u16,
    [ORD_U32] = to_sort_keys_u32,
    [ORD_U64] = to_sort_keys_u64,
    [ORD_F32] = to_sort_keys_f32,
    [ORD_F64] = to_sort_keys_f64,
};
void (*const ORD__TABLE(from_sort_keys)[ORD_LIST])(void *out, const void *keys, size_t n, int64_t flip) = {
    [ORD_I8] = from_sort_keys_i8,
    [ORD_I16] = from_sort_keys_i16,
    [ORD_I32] = from_sort_keys_i32,
    [ORD_I64] = from_sort_keys_i64,
    [ORD_U8] = from_sort_keys_u8,
    [ORD_U16] = from_sort_keys_u16,
    [ORD_U32] = from_sort_keys_u32,
    [ORD_U64] = from_sort_keys_u64,
    [ORD_F32] = from_sort_keys_f32,
    [ORD_F64] = from_sort_keys_f64,
};
void (*const ORD__TABLE(reverse_runs)[ORD_LIST])(void *results, size_t length, const int64_t *edges, size_t n) = {
    [ORD_I8] = reverse_runs_8,
    [ORD_I16] = reverse_runs_16,
    [ORD_I32] = reverse_runs_32,
    [ORD_I64] = reverse_runs_64,
    [ORD_U8] = reverse_runs_8,
    [ORD_U16] = reverse_runs_16,
    [ORD_U32] = reverse_runs_32,
    [ORD_U64] = reverse_runs_64,
    [ORD_F32] = reverse_runs_32,
    [ORD_F64] = reverse_runs_64,
};

VEC_END_OF_FILE
#endif
