// Generated from templates/kernels/ordering/sort.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Sorting keys. The method follows their number:
//
//   a few            each key's place is the count of lesser keys, found by vector comparisons
//   some thousands   one pass spreads them into as many buckets as keys, and vector swaps order neighbours
//   within cache     two radix passes take just enough leading bits that few keys tie
//   beyond it        one radix pass splits them by their leading bits
//
// Keys that still tie, and the parts of a split, are then sorted in the same way. Each level subtracts its own least
// key first, so every split separates some keys, however they cluster.

// Writes n elements in the order of their keys. The keys must lie in an array of ORD__FEW_TO_SORT, since they are
// read as whole vectors.
VEC_INLINE void place_few_8(uint8_t *out, const uint8_t *elements, const int16_t *keys, size_t n) {
  enum { LANES = VEC_LANES(int16_t) };
  _Static_assert(ORD__FEW_TO_SORT % LANES == 0, "the last vector of keys must lie within their array");
  int16_t places[ORD__FEW_TO_SORT];
  for (size_t i = 0; i < n; i += LANES) {
    vec_i16 group = VEC_AT(const vec_i16, keys + i), lesser = {0};
#pragma GCC unroll 4
    for (size_t k = 0; k < n; k++) lesser -= VEC_ALL(vec_i16, keys[k]) < group;
    VEC_AT(vec_i16, places + i) = lesser;
  }
  // Equal keys share a place, and line up behind it.
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER(out, n, i, place, (size_t)places[i], place + taken[place]++, elements[i]);
}

// Writes n elements in the order of their keys. The keys must lie in an array of ORD__FEW_TO_SORT, since they are
// read as whole vectors.
VEC_INLINE void place_few_16(uint16_t *out, const uint16_t *elements, const int16_t *keys, size_t n) {
  enum { LANES = VEC_LANES(int16_t) };
  _Static_assert(ORD__FEW_TO_SORT % LANES == 0, "the last vector of keys must lie within their array");
  int16_t places[ORD__FEW_TO_SORT];
  for (size_t i = 0; i < n; i += LANES) {
    vec_i16 group = VEC_AT(const vec_i16, keys + i), lesser = {0};
#pragma GCC unroll 4
    for (size_t k = 0; k < n; k++) lesser -= VEC_ALL(vec_i16, keys[k]) < group;
    VEC_AT(vec_i16, places + i) = lesser;
  }
  // Equal keys share a place, and line up behind it.
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER(out, n, i, place, (size_t)places[i], place + taken[place]++, elements[i]);
}

// Writes n elements in the order of their keys. The keys must lie in an array of ORD__FEW_TO_SORT, since they are
// read as whole vectors.
VEC_INLINE void place_few_32(uint32_t *out, const uint32_t *elements, const int32_t *keys, size_t n) {
  enum { LANES = VEC_LANES(int32_t) };
  _Static_assert(ORD__FEW_TO_SORT % LANES == 0, "the last vector of keys must lie within their array");
  int32_t places[ORD__FEW_TO_SORT];
  for (size_t i = 0; i < n; i += LANES) {
    vec_i32 group = VEC_AT(const vec_i32, keys + i), lesser = {0};
#pragma GCC unroll 4
    for (size_t k = 0; k < n; k++) lesser -= VEC_ALL(vec_i32, keys[k]) < group;
    VEC_AT(vec_i32, places + i) = lesser;
  }
  // Equal keys share a place, and line up behind it.
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER(out, n, i, place, (size_t)places[i], place + taken[place]++, elements[i]);
}

// Writes n elements in the order of their keys. The keys must lie in an array of ORD__FEW_TO_SORT, since they are
// read as whole vectors.
VEC_INLINE void place_few_64(uint64_t *out, const uint64_t *elements, const int64_t *keys, size_t n) {
  enum { LANES = VEC_LANES(int64_t) };
  _Static_assert(ORD__FEW_TO_SORT % LANES == 0, "the last vector of keys must lie within their array");
  int64_t places[ORD__FEW_TO_SORT];
  for (size_t i = 0; i < n; i += LANES) {
    vec_i64 group = VEC_AT(const vec_i64, keys + i), lesser = {0};
#pragma GCC unroll 4
    for (size_t k = 0; k < n; k++) lesser -= VEC_ALL(vec_i64, keys[k]) < group;
    VEC_AT(vec_i64, places + i) = lesser;
  }
  // Equal keys share a place, and line up behind it.
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER(out, n, i, place, (size_t)places[i], place + taken[place]++, elements[i]);
}

// Sorts up to ORD__FEW_TO_SORT keys into `out`, which may be `keys`.
static void sort_few_16(int16_t *out, const int16_t *keys, size_t n) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT);
  int16_t copy[ORD__FEW_TO_SORT];
  memcpy(copy, keys, n * sizeof *keys);
  place_few_16((uint16_t *)out, (const uint16_t *)copy, copy, n);
}

// Returns the bits from `shift` up of a key's distance from `low`.
VEC_INLINE uint16_t leading_16(int16_t key, uint16_t low, unsigned shift) {
  return (uint16_t)((uint16_t)key - low) >> shift;
}

// Splits the keys into parts by their leading bits, from `shift` up. `counts` start at 0, and end as the position
// after each part.
static __attribute__((noinline)) void split_16(int16_t *restrict out, size_t *restrict counts,
    const int16_t *keys, size_t n, uint16_t low, unsigned shift) {
  uint8_t digits[ORD__BLOCK];
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    const int16_t *block = keys + done;
    size_t count = ord__min(n - done, ORD__BLOCK);
    for (size_t i = 0; i < count; i++) digits[i] = (uint8_t)leading_16(block[i], low, shift);
#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++) counts[digits[i]]++;
  }
  for (size_t digit = 0, start = 0; digit < 1 << ORD__SPLIT_BITS; digit++) {
    start += counts[digit];
    counts[digit] = start - counts[digit];
  }
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    const int16_t *block = keys + done;
    size_t count = ord__min(n - done, ORD__BLOCK);
    for (size_t i = 0; i < count; i++) digits[i] = (uint8_t)leading_16(block[i], low, shift);
    VEC_SCATTER(out, count, i, digit, digits[i],
                (__builtin_prefetch(out + counts[digit] + ORD__LINE / sizeof *out, 1), counts[digit]++), block[i]);
  }
}

// Orders the first key with the second, the third with the fourth, and so on. May run in place.
VEC_INLINE void order_pairs_16(int16_t *out, const int16_t *keys, size_t n) {
  size_t i = 0;
  for (; i + 2 <= n; i += 2) {
    int16_t first = keys[i], second = keys[i + 1];
    out[i] = first < second ? first : second;
    out[i + 1] = first < second ? second : first;
  }
  if (i < n) out[i] = keys[i];
}

// Returns the top 16 bits of a key's distance from `low`, once that is shifted left by `up`.
VEC_INLINE uint16_t top_16_of_16(int16_t key, uint16_t low, unsigned up) {
  return (uint16_t)((uint16_t)((uint16_t)((uint16_t)key - low) << up) >> (16 - 16));
}

// Nearly sorts the keys into `out`, which may be `keys` or `spare`. It orders them by bucket, and sorts any bucket of
// up to four keys. There are 2^bits buckets, and a key's bucket is its top 16 bits times `scale` ÷ 2^16.
static __attribute__((noinline)) void spread_16(int16_t *out, const int16_t *keys, int16_t *spare, size_t n,
    uint16_t low, unsigned up, uint16_t scale, unsigned bits) {
  enum { LANES = VEC_LANES(uint32_t), LANE_BITS = VEC_BYTES == 32 ? 3 : 2 };
  ORD__ASSERT(n <= ORD__SORT_BY_SPREADING);
  ORD__ASSERT(bits > LANE_BITS && (size_t)1 << bits <= ORD__SORT_BY_SPREADING);
  uint16_t slots[ORD__SORT_BY_SPREADING];
  uint32_t ends[ORD__SORT_BY_SPREADING];
  // The counters of consecutive buckets lie a vector apart, so that their running sum takes no shuffles.
  const size_t vectors = (size_t)1 << (bits - LANE_BITS);
  const uint16_t to_lane = (uint16_t)(0x10000 / vectors), last_vector = (uint16_t)(vectors - 1);
  for (size_t i = 0; i < n; i++) {
    uint16_t bucket = (uint16_t)((uint32_t)top_16_of_16(keys[i], low, up) * scale >> 16);
    slots[i] = (uint16_t)((bucket & last_vector) << LANE_BITS) | (uint16_t)((uint32_t)bucket * to_lane >> 16);
  }
  memset(ends, 0, vectors * VEC_BYTES);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ends[slots[i]]++;
  vec_u32 *counters = (vec_u32 *)ends, totals = {0}, sums = {0};
  for (size_t v = 0; v < vectors; v++) totals += counters[v];
  for (size_t k = 1; k < LANES; k++) sums[k] = sums[k - 1] + totals[k - 1];
  for (size_t v = 0; v < vectors; v++) counters[v] = sums += counters[v];
  VEC_SCATTER(spare, n, i, slot, slots[i], --ends[slot], keys[i]);
  order_pairs_16(spare, spare, n);
  order_pairs_16(spare + 1, spare + 1, n - 1);
  order_pairs_16(out, spare, n);
  order_pairs_16(out + 1, out + 1, n - 1);
}

// Sorts stably by two digits of `bits` each, from `shift` up. The first pass goes into `spare` and the second back.
static __attribute__((noinline)) void two_passes_16(int16_t *restrict keys, int16_t *restrict spare, size_t n,
    uint16_t low, unsigned shift, unsigned bits) {
  ORD__ASSERT(bits <= ORD__PASS_BITS && n <= UINT32_MAX);
  uint32_t lower[1 << ORD__PASS_BITS], upper[1 << ORD__PASS_BITS];
  const size_t digits = (size_t)1 << bits, mask = digits - 1;
  memset(lower, 0, digits * sizeof *lower);
  memset(upper, 0, digits * sizeof *upper);
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t both = leading_16(keys[i], low, shift);
    lower[both & mask]++;
    upper[both >> bits]++;
  }
  for (uint32_t digit = 0, lower_sum = 0, upper_sum = 0; digit < digits; digit++) {
    uint32_t lower_count = lower[digit], upper_count = upper[digit];
    lower[digit] = lower_sum, lower_sum += lower_count;
    upper[digit] = upper_sum, upper_sum += upper_count;
  }
  VEC_SCATTER(spare, n, i, digit, leading_16(keys[i], low, shift) & mask, lower[digit]++, keys[i]);
  shift += bits;
  VEC_SCATTER(keys, n, i, digit, leading_16(spare[i], low, shift), upper[digit]++, spare[i]);
}

// Returns the first position from i > 0 on whose key is below the one before it, or n.
VEC_INLINE size_t next_fall_16(const int16_t *keys, size_t i, size_t n) {
  for (; i + VEC_LANES(int16_t) <= n; i += VEC_LANES(int16_t)) {
    vec_i16 is_below = VEC_AT(const vec_i16, keys + i) < VEC_AT(const vec_i16, keys + i - 1);
    unsigned falls = vec_bits((vec_i8)is_below, sizeof *keys);
    if (falls) return i + (size_t)__builtin_ctz(falls);
  }
  while (i < n && keys[i - 1] <= keys[i]) i++;
  return i;
}

static void sort_part_16(int16_t *out, int16_t *keys, int16_t *spare, size_t n);

// Finishes sorting keys that are in order by bucket. A key's bucket is its leading bits, from `shift` up, times
// `scale` ÷ 2^16.
static void sort_ties_16(int16_t *keys, int16_t *spare, size_t n, uint16_t low, unsigned shift,
    uint64_t scale) {
  for (size_t i = 1; (i = next_fall_16(keys, i, n)) < n;) {
    uint64_t bucket = leading_16(keys[i], low, shift) * scale >> 16;
    size_t first = i - 1, end = i + 1;
    while (first > 0 && leading_16(keys[first - 1], low, shift) * scale >> 16 == bucket) first--;
    while (end < n && leading_16(keys[end], low, shift) * scale >> 16 == bucket) end++;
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

// Splits the keys into `parts`, and sorts each part into `out`, which may be `parts` or `spare`. The keys may lie in
// `spare`.
static __attribute__((noinline)) void sort_by_parts_16(int16_t *out, const int16_t *keys, int16_t *parts,
    int16_t *spare, size_t n, int16_t least, int16_t most) {
  size_t ends[1 << ORD__SPLIT_BITS] = {0};
  unsigned bits = ord__bit_length((uint16_t)((uint16_t)most - (uint16_t)least));
  split_16(parts, ends, keys, n, (uint16_t)least, bits - (unsigned)ord__min(bits, ORD__SPLIT_BITS));
  for (size_t digit = 0, first = 0; first < n; first = ends[digit++]) {
    // Wherever it is free, every part uses the same spare room, so that the room stays in cache.
    size_t count = ends[digit] - first;
    int16_t *room = out == parts ? spare : count <= first ? parts : spare + first;
    sort_part_16(out + first, parts + first, room, count);
  }
}

// Sorts the keys into `out`, by the method that suits their number. It overwrites `keys` and `spare`, either of
// which may be `out`.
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
    // Spreading relies on vector comparisons, which the portable back end lacks for 64-bit lanes.
    if ((sizeof *keys < 8 || VEC_SHUFFLES) && n <= ORD__SORT_BY_SPREADING) {
      unsigned up = 16 - bits, shift = (unsigned)ord__max(bits, 16) - 16, bucket_bits = ord__bit_length(n - 1);
      uint32_t greatest_top = top_16_of_16(most, low, up);
      uint64_t scale = ((uint32_t)0x10000 << bucket_bits) / (greatest_top + 1);
      spread_16(out, keys, spare, n, low, up, (uint16_t)scale, bucket_bits);
      sort_ties_16(out, out == keys ? spare : keys, n, low, shift, scale << (shift + 16 - bits));
      return;
    }
    if (n > ORD__SORT_IN_CACHE) {
      sort_by_parts_16(out, keys, spare, keys, n, least, most);
      return;
    }
    unsigned used = (unsigned)ord__min(bits, ord__bit_length(n) + ORD__SPARE_SORT_BITS);
    unsigned digit_bits = (unsigned)ord__min((used + 1) / 2, ORD__PASS_BITS);
    unsigned shift = bits - (unsigned)ord__min(bits, 2 * digit_bits);
    two_passes_16(keys, spare, n, low, shift, digit_bits);
    if (shift) sort_ties_16(keys, spare, n, low, shift, 0x10000);
  }
  if (out != keys) memcpy(out, keys, n * sizeof *keys);
}

// Sorts n signed keys in place. `spare` has room for n more, and is unused up to ORD__FEW_TO_SORT. Writes no slack.
KERNEL void sort_16(void *keys, void *spare, size_t n) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT || (spare && spare != keys));
  sort_part_16(keys, keys, spare, n);
}

// Sorts up to ORD__FEW_TO_SORT keys into `out`, which may be `keys`.
static void sort_few_32(int32_t *out, const int32_t *keys, size_t n) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT);
  int32_t copy[ORD__FEW_TO_SORT];
  memcpy(copy, keys, n * sizeof *keys);
  place_few_32((uint32_t *)out, (const uint32_t *)copy, copy, n);
}

// Returns the bits from `shift` up of a key's distance from `low`.
VEC_INLINE uint32_t leading_32(int32_t key, uint32_t low, unsigned shift) {
  return (uint32_t)((uint32_t)key - low) >> shift;
}

// Splits the keys into parts by their leading bits, from `shift` up. `counts` start at 0, and end as the position
// after each part.
static __attribute__((noinline)) void split_32(int32_t *restrict out, size_t *restrict counts,
    const int32_t *keys, size_t n, uint32_t low, unsigned shift) {
  uint8_t digits[ORD__BLOCK];
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    const int32_t *block = keys + done;
    size_t count = ord__min(n - done, ORD__BLOCK);
    for (size_t i = 0; i < count; i++) digits[i] = (uint8_t)leading_32(block[i], low, shift);
#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++) counts[digits[i]]++;
  }
  for (size_t digit = 0, start = 0; digit < 1 << ORD__SPLIT_BITS; digit++) {
    start += counts[digit];
    counts[digit] = start - counts[digit];
  }
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    const int32_t *block = keys + done;
    size_t count = ord__min(n - done, ORD__BLOCK);
    for (size_t i = 0; i < count; i++) digits[i] = (uint8_t)leading_32(block[i], low, shift);
    VEC_SCATTER(out, count, i, digit, digits[i],
                (__builtin_prefetch(out + counts[digit] + ORD__LINE / sizeof *out, 1), counts[digit]++), block[i]);
  }
}

// Orders the first key with the second, the third with the fourth, and so on. May run in place.
VEC_INLINE void order_pairs_32(int32_t *out, const int32_t *keys, size_t n) {
  size_t i = 0;
  vec_i32 upper;
  for (size_t k = 0; k < VEC_LANES(int32_t); k++) upper[k] = -(int32_t)(k % 2);
#pragma GCC unroll 4
  for (; i + VEC_LANES(int32_t) <= n; i += VEC_LANES(int32_t)) {
    vec_i8 v = VEC_AT(const vec_i8, keys + i), other = vec_exchange(v, sizeof *keys);
    VEC_AT(vec_i8, out + i) = vec_choose((vec_i8)(((vec_i32)other < (vec_i32)v) ^ upper), other, v);
  }
  for (; i + 2 <= n; i += 2) {
    int32_t first = keys[i], second = keys[i + 1];
    out[i] = first < second ? first : second;
    out[i + 1] = first < second ? second : first;
  }
  if (i < n) out[i] = keys[i];
}

// Returns the top 16 bits of a key's distance from `low`, once that is shifted left by `up`.
VEC_INLINE uint16_t top_16_of_32(int32_t key, uint32_t low, unsigned up) {
  return (uint16_t)((uint32_t)((uint32_t)((uint32_t)key - low) << up) >> (32 - 16));
}

// Nearly sorts the keys into `out`, which may be `keys` or `spare`. It orders them by bucket, and sorts any bucket of
// up to four keys. There are 2^bits buckets, and a key's bucket is its top 16 bits times `scale` ÷ 2^16.
static __attribute__((noinline)) void spread_32(int32_t *out, const int32_t *keys, int32_t *spare, size_t n,
    uint32_t low, unsigned up, uint16_t scale, unsigned bits) {
  enum { LANES = VEC_LANES(uint32_t), LANE_BITS = VEC_BYTES == 32 ? 3 : 2 };
  ORD__ASSERT(n <= ORD__SORT_BY_SPREADING);
  ORD__ASSERT(bits > LANE_BITS && (size_t)1 << bits <= ORD__SORT_BY_SPREADING);
  uint16_t slots[ORD__SORT_BY_SPREADING];
  uint32_t ends[ORD__SORT_BY_SPREADING];
  // The counters of consecutive buckets lie a vector apart, so that their running sum takes no shuffles.
  const size_t vectors = (size_t)1 << (bits - LANE_BITS);
  const uint16_t to_lane = (uint16_t)(0x10000 / vectors), last_vector = (uint16_t)(vectors - 1);
  for (size_t i = 0; i < n; i++) {
    uint16_t bucket = (uint16_t)((uint32_t)top_16_of_32(keys[i], low, up) * scale >> 16);
    slots[i] = (uint16_t)((bucket & last_vector) << LANE_BITS) | (uint16_t)((uint32_t)bucket * to_lane >> 16);
  }
  memset(ends, 0, vectors * VEC_BYTES);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ends[slots[i]]++;
  vec_u32 *counters = (vec_u32 *)ends, totals = {0}, sums = {0};
  for (size_t v = 0; v < vectors; v++) totals += counters[v];
  for (size_t k = 1; k < LANES; k++) sums[k] = sums[k - 1] + totals[k - 1];
  for (size_t v = 0; v < vectors; v++) counters[v] = sums += counters[v];
  VEC_SCATTER(spare, n, i, slot, slots[i], --ends[slot], keys[i]);
  order_pairs_32(spare, spare, n);
  order_pairs_32(spare + 1, spare + 1, n - 1);
  order_pairs_32(out, spare, n);
  order_pairs_32(out + 1, out + 1, n - 1);
}

// Sorts stably by two digits of `bits` each, from `shift` up. The first pass goes into `spare` and the second back.
static __attribute__((noinline)) void two_passes_32(int32_t *restrict keys, int32_t *restrict spare, size_t n,
    uint32_t low, unsigned shift, unsigned bits) {
  ORD__ASSERT(bits <= ORD__PASS_BITS && n <= UINT32_MAX);
  uint32_t lower[1 << ORD__PASS_BITS], upper[1 << ORD__PASS_BITS];
  const size_t digits = (size_t)1 << bits, mask = digits - 1;
  memset(lower, 0, digits * sizeof *lower);
  memset(upper, 0, digits * sizeof *upper);
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t both = leading_32(keys[i], low, shift);
    lower[both & mask]++;
    upper[both >> bits]++;
  }
  for (uint32_t digit = 0, lower_sum = 0, upper_sum = 0; digit < digits; digit++) {
    uint32_t lower_count = lower[digit], upper_count = upper[digit];
    lower[digit] = lower_sum, lower_sum += lower_count;
    upper[digit] = upper_sum, upper_sum += upper_count;
  }
  VEC_SCATTER(spare, n, i, digit, leading_32(keys[i], low, shift) & mask, lower[digit]++, keys[i]);
  shift += bits;
  VEC_SCATTER(keys, n, i, digit, leading_32(spare[i], low, shift), upper[digit]++, spare[i]);
}

// Returns the first position from i > 0 on whose key is below the one before it, or n.
VEC_INLINE size_t next_fall_32(const int32_t *keys, size_t i, size_t n) {
  for (; i + VEC_LANES(int32_t) <= n; i += VEC_LANES(int32_t)) {
    vec_i32 is_below = VEC_AT(const vec_i32, keys + i) < VEC_AT(const vec_i32, keys + i - 1);
    unsigned falls = vec_bits((vec_i8)is_below, sizeof *keys);
    if (falls) return i + (size_t)__builtin_ctz(falls);
  }
  while (i < n && keys[i - 1] <= keys[i]) i++;
  return i;
}

static void sort_part_32(int32_t *out, int32_t *keys, int32_t *spare, size_t n);

// Finishes sorting keys that are in order by bucket. A key's bucket is its leading bits, from `shift` up, times
// `scale` ÷ 2^16.
static void sort_ties_32(int32_t *keys, int32_t *spare, size_t n, uint32_t low, unsigned shift,
    uint64_t scale) {
  for (size_t i = 1; (i = next_fall_32(keys, i, n)) < n;) {
    uint64_t bucket = leading_32(keys[i], low, shift) * scale >> 16;
    size_t first = i - 1, end = i + 1;
    while (first > 0 && leading_32(keys[first - 1], low, shift) * scale >> 16 == bucket) first--;
    while (end < n && leading_32(keys[end], low, shift) * scale >> 16 == bucket) end++;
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

// Splits the keys into `parts`, and sorts each part into `out`, which may be `parts` or `spare`. The keys may lie in
// `spare`.
static __attribute__((noinline)) void sort_by_parts_32(int32_t *out, const int32_t *keys, int32_t *parts,
    int32_t *spare, size_t n, int32_t least, int32_t most) {
  size_t ends[1 << ORD__SPLIT_BITS] = {0};
  unsigned bits = ord__bit_length((uint32_t)((uint32_t)most - (uint32_t)least));
  split_32(parts, ends, keys, n, (uint32_t)least, bits - (unsigned)ord__min(bits, ORD__SPLIT_BITS));
  for (size_t digit = 0, first = 0; first < n; first = ends[digit++]) {
    // Wherever it is free, every part uses the same spare room, so that the room stays in cache.
    size_t count = ends[digit] - first;
    int32_t *room = out == parts ? spare : count <= first ? parts : spare + first;
    sort_part_32(out + first, parts + first, room, count);
  }
}

// Sorts the keys into `out`, by the method that suits their number. It overwrites `keys` and `spare`, either of
// which may be `out`.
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
    // Spreading relies on vector comparisons, which the portable back end lacks for 64-bit lanes.
    if ((sizeof *keys < 8 || VEC_SHUFFLES) && n <= ORD__SORT_BY_SPREADING) {
      unsigned up = 32 - bits, shift = (unsigned)ord__max(bits, 16) - 16, bucket_bits = ord__bit_length(n - 1);
      uint32_t greatest_top = top_16_of_32(most, low, up);
      uint64_t scale = ((uint32_t)0x10000 << bucket_bits) / (greatest_top + 1);
      spread_32(out, keys, spare, n, low, up, (uint16_t)scale, bucket_bits);
      sort_ties_32(out, out == keys ? spare : keys, n, low, shift, scale << (shift + 16 - bits));
      return;
    }
    if (n > ORD__SORT_IN_CACHE) {
      sort_by_parts_32(out, keys, spare, keys, n, least, most);
      return;
    }
    unsigned used = (unsigned)ord__min(bits, ord__bit_length(n) + ORD__SPARE_SORT_BITS);
    unsigned digit_bits = (unsigned)ord__min((used + 1) / 2, ORD__PASS_BITS);
    unsigned shift = bits - (unsigned)ord__min(bits, 2 * digit_bits);
    two_passes_32(keys, spare, n, low, shift, digit_bits);
    if (shift) sort_ties_32(keys, spare, n, low, shift, 0x10000);
  }
  if (out != keys) memcpy(out, keys, n * sizeof *keys);
}

// Sorts n signed keys in place. `spare` has room for n more, and is unused up to ORD__FEW_TO_SORT. Writes no slack.
KERNEL void sort_32(void *keys, void *spare, size_t n) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT || (spare && spare != keys));
  sort_part_32(keys, keys, spare, n);
}

// Sorts up to ORD__FEW_TO_SORT keys into `out`, which may be `keys`.
static void sort_few_64(int64_t *out, const int64_t *keys, size_t n) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT);
  int64_t copy[ORD__FEW_TO_SORT];
  memcpy(copy, keys, n * sizeof *keys);
  place_few_64((uint64_t *)out, (const uint64_t *)copy, copy, n);
}

// Returns the bits from `shift` up of a key's distance from `low`.
VEC_INLINE uint64_t leading_64(int64_t key, uint64_t low, unsigned shift) {
  return (uint64_t)((uint64_t)key - low) >> shift;
}

// Splits the keys into parts by their leading bits, from `shift` up. `counts` start at 0, and end as the position
// after each part.
static __attribute__((noinline)) void split_64(int64_t *restrict out, size_t *restrict counts,
    const int64_t *keys, size_t n, uint64_t low, unsigned shift) {
  uint8_t digits[ORD__BLOCK];
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    const int64_t *block = keys + done;
    size_t count = ord__min(n - done, ORD__BLOCK);
    for (size_t i = 0; i < count; i++) digits[i] = (uint8_t)leading_64(block[i], low, shift);
#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++) counts[digits[i]]++;
  }
  for (size_t digit = 0, start = 0; digit < 1 << ORD__SPLIT_BITS; digit++) {
    start += counts[digit];
    counts[digit] = start - counts[digit];
  }
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    const int64_t *block = keys + done;
    size_t count = ord__min(n - done, ORD__BLOCK);
    for (size_t i = 0; i < count; i++) digits[i] = (uint8_t)leading_64(block[i], low, shift);
    VEC_SCATTER(out, count, i, digit, digits[i],
                (__builtin_prefetch(out + counts[digit] + ORD__LINE / sizeof *out, 1), counts[digit]++), block[i]);
  }
}

// Orders the first key with the second, the third with the fourth, and so on. May run in place.
VEC_INLINE void order_pairs_64(int64_t *out, const int64_t *keys, size_t n) {
  size_t i = 0;
  vec_i64 upper;
  for (size_t k = 0; k < VEC_LANES(int64_t); k++) upper[k] = -(int64_t)(k % 2);
#pragma GCC unroll 4
  for (; i + VEC_LANES(int64_t) <= n; i += VEC_LANES(int64_t)) {
    vec_i8 v = VEC_AT(const vec_i8, keys + i), other = vec_exchange(v, sizeof *keys);
    VEC_AT(vec_i8, out + i) = vec_choose((vec_i8)(((vec_i64)other < (vec_i64)v) ^ upper), other, v);
  }
  for (; i + 2 <= n; i += 2) {
    int64_t first = keys[i], second = keys[i + 1];
    out[i] = first < second ? first : second;
    out[i + 1] = first < second ? second : first;
  }
  if (i < n) out[i] = keys[i];
}

// Returns the top 16 bits of a key's distance from `low`, once that is shifted left by `up`.
VEC_INLINE uint16_t top_16_of_64(int64_t key, uint64_t low, unsigned up) {
  return (uint16_t)((uint64_t)((uint64_t)((uint64_t)key - low) << up) >> (64 - 16));
}

// Nearly sorts the keys into `out`, which may be `keys` or `spare`. It orders them by bucket, and sorts any bucket of
// up to four keys. There are 2^bits buckets, and a key's bucket is its top 16 bits times `scale` ÷ 2^16.
static __attribute__((noinline)) void spread_64(int64_t *out, const int64_t *keys, int64_t *spare, size_t n,
    uint64_t low, unsigned up, uint16_t scale, unsigned bits) {
  enum { LANES = VEC_LANES(uint32_t), LANE_BITS = VEC_BYTES == 32 ? 3 : 2 };
  ORD__ASSERT(n <= ORD__SORT_BY_SPREADING);
  ORD__ASSERT(bits > LANE_BITS && (size_t)1 << bits <= ORD__SORT_BY_SPREADING);
  uint16_t slots[ORD__SORT_BY_SPREADING];
  uint32_t ends[ORD__SORT_BY_SPREADING];
  // The counters of consecutive buckets lie a vector apart, so that their running sum takes no shuffles.
  const size_t vectors = (size_t)1 << (bits - LANE_BITS);
  const uint16_t to_lane = (uint16_t)(0x10000 / vectors), last_vector = (uint16_t)(vectors - 1);
  for (size_t i = 0; i < n; i++) {
    uint16_t bucket = (uint16_t)((uint32_t)top_16_of_64(keys[i], low, up) * scale >> 16);
    slots[i] = (uint16_t)((bucket & last_vector) << LANE_BITS) | (uint16_t)((uint32_t)bucket * to_lane >> 16);
  }
  memset(ends, 0, vectors * VEC_BYTES);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ends[slots[i]]++;
  vec_u32 *counters = (vec_u32 *)ends, totals = {0}, sums = {0};
  for (size_t v = 0; v < vectors; v++) totals += counters[v];
  for (size_t k = 1; k < LANES; k++) sums[k] = sums[k - 1] + totals[k - 1];
  for (size_t v = 0; v < vectors; v++) counters[v] = sums += counters[v];
  VEC_SCATTER(spare, n, i, slot, slots[i], --ends[slot], keys[i]);
  order_pairs_64(spare, spare, n);
  order_pairs_64(spare + 1, spare + 1, n - 1);
  order_pairs_64(out, spare, n);
  order_pairs_64(out + 1, out + 1, n - 1);
}

// Sorts stably by two digits of `bits` each, from `shift` up. The first pass goes into `spare` and the second back.
static __attribute__((noinline)) void two_passes_64(int64_t *restrict keys, int64_t *restrict spare, size_t n,
    uint64_t low, unsigned shift, unsigned bits) {
  ORD__ASSERT(bits <= ORD__PASS_BITS && n <= UINT32_MAX);
  uint32_t lower[1 << ORD__PASS_BITS], upper[1 << ORD__PASS_BITS];
  const size_t digits = (size_t)1 << bits, mask = digits - 1;
  memset(lower, 0, digits * sizeof *lower);
  memset(upper, 0, digits * sizeof *upper);
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t both = leading_64(keys[i], low, shift);
    lower[both & mask]++;
    upper[both >> bits]++;
  }
  for (uint32_t digit = 0, lower_sum = 0, upper_sum = 0; digit < digits; digit++) {
    uint32_t lower_count = lower[digit], upper_count = upper[digit];
    lower[digit] = lower_sum, lower_sum += lower_count;
    upper[digit] = upper_sum, upper_sum += upper_count;
  }
  VEC_SCATTER(spare, n, i, digit, leading_64(keys[i], low, shift) & mask, lower[digit]++, keys[i]);
  shift += bits;
  VEC_SCATTER(keys, n, i, digit, leading_64(spare[i], low, shift), upper[digit]++, spare[i]);
}

// Returns the first position from i > 0 on whose key is below the one before it, or n.
VEC_INLINE size_t next_fall_64(const int64_t *keys, size_t i, size_t n) {
  for (; i + VEC_LANES(int64_t) <= n; i += VEC_LANES(int64_t)) {
    vec_i64 is_below = VEC_AT(const vec_i64, keys + i) < VEC_AT(const vec_i64, keys + i - 1);
    unsigned falls = vec_bits((vec_i8)is_below, sizeof *keys);
    if (falls) return i + (size_t)__builtin_ctz(falls);
  }
  while (i < n && keys[i - 1] <= keys[i]) i++;
  return i;
}

static void sort_part_64(int64_t *out, int64_t *keys, int64_t *spare, size_t n);

// Finishes sorting keys that are in order by bucket. A key's bucket is its leading bits, from `shift` up, times
// `scale` ÷ 2^16.
static void sort_ties_64(int64_t *keys, int64_t *spare, size_t n, uint64_t low, unsigned shift,
    uint64_t scale) {
  for (size_t i = 1; (i = next_fall_64(keys, i, n)) < n;) {
    uint64_t bucket = leading_64(keys[i], low, shift) * scale >> 16;
    size_t first = i - 1, end = i + 1;
    while (first > 0 && leading_64(keys[first - 1], low, shift) * scale >> 16 == bucket) first--;
    while (end < n && leading_64(keys[end], low, shift) * scale >> 16 == bucket) end++;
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

// Splits the keys into `parts`, and sorts each part into `out`, which may be `parts` or `spare`. The keys may lie in
// `spare`.
static __attribute__((noinline)) void sort_by_parts_64(int64_t *out, const int64_t *keys, int64_t *parts,
    int64_t *spare, size_t n, int64_t least, int64_t most) {
  size_t ends[1 << ORD__SPLIT_BITS] = {0};
  unsigned bits = ord__bit_length((uint64_t)((uint64_t)most - (uint64_t)least));
  split_64(parts, ends, keys, n, (uint64_t)least, bits - (unsigned)ord__min(bits, ORD__SPLIT_BITS));
  for (size_t digit = 0, first = 0; first < n; first = ends[digit++]) {
    // Wherever it is free, every part uses the same spare room, so that the room stays in cache.
    size_t count = ends[digit] - first;
    int64_t *room = out == parts ? spare : count <= first ? parts : spare + first;
    sort_part_64(out + first, parts + first, room, count);
  }
}

// Sorts the keys into `out`, by the method that suits their number. It overwrites `keys` and `spare`, either of
// which may be `out`.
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
    // Spreading relies on vector comparisons, which the portable back end lacks for 64-bit lanes.
    if ((sizeof *keys < 8 || VEC_SHUFFLES) && n <= ORD__SORT_BY_SPREADING) {
      unsigned up = 64 - bits, shift = (unsigned)ord__max(bits, 16) - 16, bucket_bits = ord__bit_length(n - 1);
      uint32_t greatest_top = top_16_of_64(most, low, up);
      uint64_t scale = ((uint32_t)0x10000 << bucket_bits) / (greatest_top + 1);
      spread_64(out, keys, spare, n, low, up, (uint16_t)scale, bucket_bits);
      sort_ties_64(out, out == keys ? spare : keys, n, low, shift, scale << (shift + 16 - bits));
      return;
    }
    if (n > ORD__SORT_IN_CACHE) {
      sort_by_parts_64(out, keys, spare, keys, n, least, most);
      return;
    }
    unsigned used = (unsigned)ord__min(bits, ord__bit_length(n) + ORD__SPARE_SORT_BITS);
    unsigned digit_bits = (unsigned)ord__min((used + 1) / 2, ORD__PASS_BITS);
    unsigned shift = bits - (unsigned)ord__min(bits, 2 * digit_bits);
    two_passes_64(keys, spare, n, low, shift, digit_bits);
    if (shift) sort_ties_64(keys, spare, n, low, shift, 0x10000);
  }
  if (out != keys) memcpy(out, keys, n * sizeof *keys);
}

// Sorts n signed keys in place. `spare` has room for n more, and is unused up to ORD__FEW_TO_SORT. Writes no slack.
KERNEL void sort_64(void *keys, void *spare, size_t n) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT || (spare && spare != keys));
  sort_part_64(keys, keys, spare, n);
}

// Sorts n signed keys into `out`, which may be `keys`. They must lie from `least` to `most`, which saves a long list
// the passes that copy it and find its span. `spare` has room for n more, and is unused up to ORD__FEW_TO_SORT.
// Writes no slack.
KERNEL void sort_from_32(void *out, const void *keys, void *spare, size_t n, int64_t least, int64_t most) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT || (spare && spare != keys && spare != out));
  if (n > ORD__SORT_IN_CACHE && next_fall_32(keys, 1, n) < n) {
    sort_by_parts_32(out, keys, spare, out, n, (int32_t)least, (int32_t)most);
    return;
  }
  if (out != keys) memcpy(out, keys, n * sizeof(int32_t));
  sort_part_32(out, out, spare, n);
}

// Sorts n signed keys into `out`, which may be `keys`. They must lie from `least` to `most`, which saves a long list
// the passes that copy it and find its span. `spare` has room for n more, and is unused up to ORD__FEW_TO_SORT.
// Writes no slack.
KERNEL void sort_from_64(void *out, const void *keys, void *spare, size_t n, int64_t least, int64_t most) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT || (spare && spare != keys && spare != out));
  if (n > ORD__SORT_IN_CACHE && next_fall_64(keys, 1, n) < n) {
    sort_by_parts_64(out, keys, spare, out, n, (int64_t)least, (int64_t)most);
    return;
  }
  if (out != keys) memcpy(out, keys, n * sizeof(int64_t));
  sort_part_64(out, out, spare, n);
}

// Turns n elements into keys for kernel_sort, as wide as the elements but of at least 16 bits. Unlike other keys they
// lose nothing: -0 is below 0, and each NaN has its own. May run in place if the widths are equal. Writes no slack.
KERNEL void to_sort_keys_i8(void *out, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(out != data || sizeof(int16_t) == sizeof(int8_t));
  int16_t *keys = out;
  for (size_t i = 0; i < n; i++) {
    keys[i] = (int16_t)((int16_t)((const int8_t *)data)[i] ^ (int16_t)flip);
  }
}

// Turns n elements into keys for kernel_sort, as wide as the elements but of at least 16 bits. Unlike other keys they
// lose nothing: -0 is below 0, and each NaN has its own. May run in place if the widths are equal. Writes no slack.
KERNEL void to_sort_keys_i16(void *out, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(out != data || sizeof(int16_t) == sizeof(int16_t));
  int16_t *keys = out;
  for (size_t i = 0; i < n; i++) {
    keys[i] = (int16_t)((int16_t)((const int16_t *)data)[i] ^ (int16_t)flip);
  }
}

// Turns n elements into keys for kernel_sort, as wide as the elements but of at least 16 bits. Unlike other keys they
// lose nothing: -0 is below 0, and each NaN has its own. May run in place if the widths are equal. Writes no slack.
KERNEL void to_sort_keys_i32(void *out, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(out != data || sizeof(int32_t) == sizeof(int32_t));
  int32_t *keys = out;
  for (size_t i = 0; i < n; i++) {
    keys[i] = (int32_t)((int32_t)((const int32_t *)data)[i] ^ (int32_t)flip);
  }
}

// Turns n elements into keys for kernel_sort, as wide as the elements but of at least 16 bits. Unlike other keys they
// lose nothing: -0 is below 0, and each NaN has its own. May run in place if the widths are equal. Writes no slack.
KERNEL void to_sort_keys_i64(void *out, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(out != data || sizeof(int64_t) == sizeof(int64_t));
  int64_t *keys = out;
  for (size_t i = 0; i < n; i++) {
    keys[i] = (int64_t)((int64_t)((const int64_t *)data)[i] ^ (int64_t)flip);
  }
}

// Turns n elements into keys for kernel_sort, as wide as the elements but of at least 16 bits. Unlike other keys they
// lose nothing: -0 is below 0, and each NaN has its own. May run in place if the widths are equal. Writes no slack.
KERNEL void to_sort_keys_u8(void *out, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(out != data || sizeof(int16_t) == sizeof(uint8_t));
  int16_t *keys = out;
  for (size_t i = 0; i < n; i++) {
    keys[i] = (int16_t)((int16_t)((const uint8_t *)data)[i] ^ (int16_t)flip);
  }
}

// Turns n elements into keys for kernel_sort, as wide as the elements but of at least 16 bits. Unlike other keys they
// lose nothing: -0 is below 0, and each NaN has its own. May run in place if the widths are equal. Writes no slack.
KERNEL void to_sort_keys_u16(void *out, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(out != data || sizeof(int16_t) == sizeof(uint16_t));
  int16_t *keys = out;
  for (size_t i = 0; i < n; i++) {
    keys[i] = (int16_t)((int16_t)((const uint16_t *)data)[i] ^ INT16_MIN ^ (int16_t)flip);
  }
}

// Turns n elements into keys for kernel_sort, as wide as the elements but of at least 16 bits. Unlike other keys they
// lose nothing: -0 is below 0, and each NaN has its own. May run in place if the widths are equal. Writes no slack.
KERNEL void to_sort_keys_u32(void *out, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(out != data || sizeof(int32_t) == sizeof(uint32_t));
  int32_t *keys = out;
  for (size_t i = 0; i < n; i++) {
    keys[i] = (int32_t)((int32_t)((const uint32_t *)data)[i] ^ INT32_MIN ^ (int32_t)flip);
  }
}

// Turns n elements into keys for kernel_sort, as wide as the elements but of at least 16 bits. Unlike other keys they
// lose nothing: -0 is below 0, and each NaN has its own. May run in place if the widths are equal. Writes no slack.
KERNEL void to_sort_keys_u64(void *out, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(out != data || sizeof(int64_t) == sizeof(uint64_t));
  int64_t *keys = out;
  for (size_t i = 0; i < n; i++) {
    keys[i] = (int64_t)((int64_t)((const uint64_t *)data)[i] ^ INT64_MIN ^ (int64_t)flip);
  }
}

// Turns n elements into keys for kernel_sort, as wide as the elements but of at least 16 bits. Unlike other keys they
// lose nothing: -0 is below 0, and each NaN has its own. May run in place if the widths are equal. Writes no slack.
KERNEL void to_sort_keys_f32(void *out, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(out != data || sizeof(int32_t) == sizeof(float));
  int32_t *keys = out;
  for (size_t i = 0; i < n; i++) {
    // The subtraction wraps the negative NaNs around to the top.
    int32_t bits = ((const int32_t *)data)[i];
    keys[i] = ((bits ^ (-(int32_t)(bits < 0) & INT32_MAX)) - 0x7fffff) ^ (int32_t)flip;
  }
}

// Turns n elements into keys for kernel_sort, as wide as the elements but of at least 16 bits. Unlike other keys they
// lose nothing: -0 is below 0, and each NaN has its own. May run in place if the widths are equal. Writes no slack.
KERNEL void to_sort_keys_f64(void *out, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(out != data || sizeof(int64_t) == sizeof(double));
  int64_t *keys = out;
  for (size_t i = 0; i < n; i++) {
    // The subtraction wraps the negative NaNs around to the top.
    int64_t bits = ((const int64_t *)data)[i];
    keys[i] = ((bits ^ (-(int64_t)(bits < 0) & INT64_MAX)) - 0xfffffffffffff) ^ (int64_t)flip;
  }
}

// Restores n elements from the keys that kernel_to_sort_keys made of them. May run in place. Writes no slack.
KERNEL void from_sort_keys_i8(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int16_t key = ((const int16_t *)keys)[i] ^ (int16_t)flip;
    ((int8_t *)out)[i] = (int8_t)key;
  }
}

// Restores n elements from the keys that kernel_to_sort_keys made of them. May run in place. Writes no slack.
KERNEL void from_sort_keys_i16(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int16_t key = ((const int16_t *)keys)[i] ^ (int16_t)flip;
    ((int16_t *)out)[i] = (int16_t)key;
  }
}

// Restores n elements from the keys that kernel_to_sort_keys made of them. May run in place. Writes no slack.
KERNEL void from_sort_keys_i32(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int32_t key = ((const int32_t *)keys)[i] ^ (int32_t)flip;
    ((int32_t *)out)[i] = (int32_t)key;
  }
}

// Restores n elements from the keys that kernel_to_sort_keys made of them. May run in place. Writes no slack.
KERNEL void from_sort_keys_i64(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int64_t key = ((const int64_t *)keys)[i] ^ (int64_t)flip;
    ((int64_t *)out)[i] = (int64_t)key;
  }
}

// Restores n elements from the keys that kernel_to_sort_keys made of them. May run in place. Writes no slack.
KERNEL void from_sort_keys_u8(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int16_t key = ((const int16_t *)keys)[i] ^ (int16_t)flip;
    ((int8_t *)out)[i] = (int8_t)key;
  }
}

// Restores n elements from the keys that kernel_to_sort_keys made of them. May run in place. Writes no slack.
KERNEL void from_sort_keys_u16(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int16_t key = ((const int16_t *)keys)[i] ^ (int16_t)flip;
    key ^= INT16_MIN;
    ((int16_t *)out)[i] = (int16_t)key;
  }
}

// Restores n elements from the keys that kernel_to_sort_keys made of them. May run in place. Writes no slack.
KERNEL void from_sort_keys_u32(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int32_t key = ((const int32_t *)keys)[i] ^ (int32_t)flip;
    key ^= INT32_MIN;
    ((int32_t *)out)[i] = (int32_t)key;
  }
}

// Restores n elements from the keys that kernel_to_sort_keys made of them. May run in place. Writes no slack.
KERNEL void from_sort_keys_u64(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int64_t key = ((const int64_t *)keys)[i] ^ (int64_t)flip;
    key ^= INT64_MIN;
    ((int64_t *)out)[i] = (int64_t)key;
  }
}

// Restores n elements from the keys that kernel_to_sort_keys made of them. May run in place. Writes no slack.
KERNEL void from_sort_keys_f32(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int32_t key = ((const int32_t *)keys)[i] ^ (int32_t)flip;
    key += 0x7fffff;
    key ^= -(int32_t)(key < 0) & INT32_MAX;
    ((int32_t *)out)[i] = (int32_t)key;
  }
}

// Restores n elements from the keys that kernel_to_sort_keys made of them. May run in place. Writes no slack.
KERNEL void from_sort_keys_f64(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    int64_t key = ((const int64_t *)keys)[i] ^ (int64_t)flip;
    key += 0xfffffffffffff;
    key ^= -(int64_t)(key < 0) & INT64_MAX;
    ((int64_t *)out)[i] = (int64_t)key;
  }
}

// Sorts up to ORD__FEW_TO_SORT elements into another place, in descending order if `flip` is -1. Writes no slack.
KERNEL void sort_short_i8(void *restrict results, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT && results != data);
  int16_t keys[ORD__FEW_TO_SORT];
  to_sort_keys_i8(keys, data, n, flip);
  place_few_8(results, data, keys, n);
}

// Sorts up to ORD__FEW_TO_SORT elements into another place, in descending order if `flip` is -1. Writes no slack.
KERNEL void sort_short_i16(void *restrict results, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT && results != data);
  int16_t keys[ORD__FEW_TO_SORT];
  to_sort_keys_i16(keys, data, n, flip);
  place_few_16(results, data, keys, n);
}

// Sorts up to ORD__FEW_TO_SORT elements into another place, in descending order if `flip` is -1. Writes no slack.
KERNEL void sort_short_i32(void *restrict results, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT && results != data);
  int32_t keys[ORD__FEW_TO_SORT];
  to_sort_keys_i32(keys, data, n, flip);
  place_few_32(results, data, keys, n);
}

// Sorts up to ORD__FEW_TO_SORT elements into another place, in descending order if `flip` is -1. Writes no slack.
KERNEL void sort_short_i64(void *restrict results, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT && results != data);
  int64_t keys[ORD__FEW_TO_SORT];
  to_sort_keys_i64(keys, data, n, flip);
  place_few_64(results, data, keys, n);
}

// Sorts up to ORD__FEW_TO_SORT elements into another place, in descending order if `flip` is -1. Writes no slack.
KERNEL void sort_short_u8(void *restrict results, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT && results != data);
  int16_t keys[ORD__FEW_TO_SORT];
  to_sort_keys_u8(keys, data, n, flip);
  place_few_8(results, data, keys, n);
}

// Sorts up to ORD__FEW_TO_SORT elements into another place, in descending order if `flip` is -1. Writes no slack.
KERNEL void sort_short_u16(void *restrict results, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT && results != data);
  int16_t keys[ORD__FEW_TO_SORT];
  to_sort_keys_u16(keys, data, n, flip);
  place_few_16(results, data, keys, n);
}

// Sorts up to ORD__FEW_TO_SORT elements into another place, in descending order if `flip` is -1. Writes no slack.
KERNEL void sort_short_u32(void *restrict results, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT && results != data);
  int32_t keys[ORD__FEW_TO_SORT];
  to_sort_keys_u32(keys, data, n, flip);
  place_few_32(results, data, keys, n);
}

// Sorts up to ORD__FEW_TO_SORT elements into another place, in descending order if `flip` is -1. Writes no slack.
KERNEL void sort_short_u64(void *restrict results, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT && results != data);
  int64_t keys[ORD__FEW_TO_SORT];
  to_sort_keys_u64(keys, data, n, flip);
  place_few_64(results, data, keys, n);
}

// Sorts up to ORD__FEW_TO_SORT elements into another place, in descending order if `flip` is -1. Writes no slack.
KERNEL void sort_short_f32(void *restrict results, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT && results != data);
  int32_t keys[ORD__FEW_TO_SORT];
  to_sort_keys_f32(keys, data, n, flip);
  place_few_32(results, data, keys, n);
}

// Sorts up to ORD__FEW_TO_SORT elements into another place, in descending order if `flip` is -1. Writes no slack.
KERNEL void sort_short_f64(void *restrict results, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT && results != data);
  int64_t keys[ORD__FEW_TO_SORT];
  to_sort_keys_f64(keys, data, n, flip);
  place_few_64(results, data, keys, n);
}

void (*const ORD__TABLE(sort)[ORD__ELEMENT_TYPES])(void *keys, void *spare, size_t n) = {
    [ORD_I16] = sort_16,
    [ORD_U16] = sort_16,
    [ORD_I32] = sort_32,
    [ORD_U32] = sort_32,
    [ORD_F32] = sort_32,
    [ORD_I64] = sort_64,
    [ORD_U64] = sort_64,
    [ORD_F64] = sort_64,
};
void (*const ORD__TABLE(sort_from)[ORD__ELEMENT_TYPES])(void *out, const void *keys, void *spare, size_t n, int64_t least, int64_t most) = {
    [ORD_I32] = sort_from_32,
    [ORD_U32] = sort_from_32,
    [ORD_F32] = sort_from_32,
    [ORD_I64] = sort_from_64,
    [ORD_U64] = sort_from_64,
    [ORD_F64] = sort_from_64,
};
void (*const ORD__TABLE(to_sort_keys)[ORD__ELEMENT_TYPES])(void *out, const void *data, size_t n, int64_t flip) = {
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
void (*const ORD__TABLE(from_sort_keys)[ORD__ELEMENT_TYPES])(void *out, const void *keys, size_t n, int64_t flip) = {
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
void (*const ORD__TABLE(sort_short)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n, int64_t flip) = {
    [ORD_I8] = sort_short_i8,
    [ORD_I16] = sort_short_i16,
    [ORD_I32] = sort_short_i32,
    [ORD_I64] = sort_short_i64,
    [ORD_U8] = sort_short_u8,
    [ORD_U16] = sort_short_u16,
    [ORD_U32] = sort_short_u32,
    [ORD_U64] = sort_short_u64,
    [ORD_F32] = sort_short_f32,
    [ORD_F64] = sort_short_f64,
};

VEC_END_OF_FILE
#endif
