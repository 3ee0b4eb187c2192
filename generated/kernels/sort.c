// Generated from templates/kernels/sort.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Sorting keys.
//
//   a few keys      each one's place is the count of lesser ones, with vector comparisons
//   some thousands  one pass into as many buckets as keys, then vector swaps of neighbours; ties recurse
//   within cache    two radix passes over just enough leading bits that few keys tie; ties recurse
//   beyond it       one radix pass splits by the leading bits; the parts recurse
//
// Every level first finds its own range, so it uses up bits of the key whatever their pattern.

// How many keys are below each. The keys are padded to whole vectors.
VEC_INLINE void place_few_16(int16_t *restrict places, const int16_t *keys, size_t n) {
  enum { LANES = VEC_LANES(int16_t) };
  for (size_t i = 0; i < n; i += LANES) {
    vec_i16 group = VEC_AT(const vec_i16, keys + i), lesser = {0};
#pragma GCC unroll 4
    for (size_t k = 0; k < n; k++) lesser -= VEC_ALL(vec_i16, keys[k]) < group;
    VEC_AT(vec_i16, places + i) = lesser;
  }
}

static void sort_few_16(int16_t *out, const int16_t *keys, size_t n) {
  int16_t copy[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  memcpy(copy, keys, n * sizeof *keys);
  place_few_16(places, copy, n);
  // Equal keys share a place, and line up behind it.
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER(out, n, i, place, (size_t)places[i], place + taken[place]++, copy[i]);
}

// By the bits from `shift` up. `counts` start at 0, and end as the position after each part.
static __attribute__((noinline)) void split_16(int16_t *restrict out, size_t *restrict counts, const int16_t *keys, size_t n, uint16_t low, unsigned shift) {
  uint8_t digits[ORD__BLOCK];
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    const int16_t *block = keys + done;
    size_t count = ord__min(n - done, ORD__BLOCK);
    for (size_t i = 0; i < count; i++) digits[i] = (uint8_t)((uint16_t)((uint16_t)block[i] - low) >> shift);
#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++) counts[digits[i]]++;
  }
  for (size_t d = 0, start = 0; d < 1 << ORD__SPLIT_BITS; d++) {
    start += counts[d];
    counts[d] = start - counts[d];
  }
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    const int16_t *block = keys + done;
    size_t count = ord__min(n - done, ORD__BLOCK);
    for (size_t i = 0; i < count; i++) digits[i] = (uint8_t)((uint16_t)((uint16_t)block[i] - low) >> shift);
    VEC_SCATTER(out, count, i, d, digits[i], (__builtin_prefetch(out + counts[d] + 64 / sizeof *out, 1), counts[d]++), block[i]);
  }
}

// Orders each two neighbours. May run in place.
VEC_INLINE void order_pairs_16(int16_t *out, const int16_t *keys, size_t n) {
  size_t i = 0;
  for (; i + 2 <= n; i += 2) {
    int16_t first = keys[i], second = keys[i + 1];
    out[i] = first < second ? first : second;
    out[i + 1] = first < second ? second : first;
  }
  if (i < n) out[i] = keys[i];
}

// Nearly sorts into `out`, which may be one of the other two. A key's bucket is its leading 16 bits,
// once shifted `up`, times `scale` ÷ 2^16. There are 2^bits, and any with up to four keys is left
// sorted.
static __attribute__((noinline)) void spread_16(int16_t *out, const int16_t *keys, int16_t *spare, size_t n, uint16_t low, unsigned up, uint16_t scale, unsigned bits) {
  enum { LANES = VEC_LANES(uint32_t), LANE_BITS = VEC_BYTES == 32 ? 3 : 2 };
  uint16_t slots[ORD__SORT_BY_SPREADING];
  uint32_t ends[ORD__SORT_BY_SPREADING];
  // Consecutive buckets lie a vector apart, so that their running sum takes no shuffles.
  const size_t rows = (size_t)1 << (bits - LANE_BITS);
  const uint16_t to_column = (uint16_t)(0x10000 / rows), last_row = (uint16_t)(rows - 1);
  for (size_t i = 0; i < n; i++) {
    uint16_t leading = (uint16_t)((uint16_t)((uint16_t)((uint16_t)keys[i] - low) << up) >> 0);
    uint16_t bucket = (uint16_t)((uint32_t)leading * scale >> 16);
    slots[i] = (uint16_t)((bucket & last_row) << LANE_BITS) | (uint16_t)((uint32_t)bucket * to_column >> 16);
  }
  memset(ends, 0, rows * VEC_BYTES);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ends[slots[i]]++;
  vec_u32 *row = (vec_u32 *)ends, totals = {0}, sums = {0};
  for (size_t r = 0; r < rows; r++) totals += row[r];
  for (size_t k = 1; k < LANES; k++) sums[k] = sums[k - 1] + totals[k - 1];
  for (size_t r = 0; r < rows; r++) row[r] = sums += row[r];
  VEC_SCATTER(spare, n, i, slot, slots[i], --ends[slot], keys[i]);
  order_pairs_16(spare, spare, n);
  order_pairs_16(spare + 1, spare + 1, n - 1);
  order_pairs_16(out, spare, n);
  order_pairs_16(out + 1, out + 1, n - 1);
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
  VEC_SCATTER(spare, n, i, d, ((uint16_t)((uint16_t)keys[i] - low) >> shift) & mask, lower[d]++, keys[i]);
  shift += bits;
  VEC_SCATTER(keys, n, i, d, ((uint16_t)((uint16_t)spare[i] - low) >> shift), upper[d]++, spare[i]);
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

// Finishes keys that are in order by bucket: their bits from `shift` up, times `scale` ÷ 2^16.
static void sort_ties_16(int16_t *keys, int16_t *spare, size_t n, uint16_t low, unsigned shift, uint64_t scale) {
  for (size_t i = 1; (i = next_fall_16(keys, i, n)) < n;) {
    uint64_t tie = ((uint16_t)((uint16_t)keys[i] - low) >> shift) * scale >> 16;
    size_t first = i - 1, end = i + 1;
    while (first > 0 && ((uint16_t)((uint16_t)keys[first - 1] - low) >> shift) * scale >> 16 == tie) first--;
    while (end < n && ((uint16_t)((uint16_t)keys[end] - low) >> shift) * scale >> 16 == tie) end++;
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

// Splits the keys into `parts`, and sorts those into `out`, which may be `parts` or `spare`. The
// keys may lie in `spare`.
static __attribute__((noinline)) void sort_by_parts_16(int16_t *out, const int16_t *keys, int16_t *parts, int16_t *spare, size_t n, int16_t least, int16_t most) {
  size_t ends[1 << ORD__SPLIT_BITS] = {0};
  unsigned bits = ord__bit_length((uint16_t)((uint16_t)most - (uint16_t)least));
  split_16(parts, ends, keys, n, (uint16_t)least, bits - (unsigned)ord__min(bits, ORD__SPLIT_BITS));
  for (size_t d = 0, first = 0; first < n; first = ends[d++]) {
    // The same room for every part where that is free, so that it stays in cache.
    size_t count = ends[d] - first;
    int16_t *room = out == parts ? spare : count <= first ? parts : spare + first;
    sort_part_16(out + first, parts + first, room, count);
  }
}

// Overwrites the keys and the spare room, either of which may be `out`.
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
    // The baseline vectors cannot compare 64-bit lanes.
    if (n <= ORD__SORT_BY_SPREADING) {
      unsigned up = 16 - bits, shift = (unsigned)ord__max(bits, 16) - 16, bucket_bits = ord__bit_length(n - 1);
      uint32_t leading = (uint32_t)((uint16_t)((uint16_t)((uint16_t)most - low) << up) >> 0);
      uint64_t scale = ((uint32_t)0x10000 << bucket_bits) / (leading + 1);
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

// Sorts signed keys in place. `spare` has room for as many, or is unused if they are few. Exact.
KERNEL void sort_16(void *keys, void *spare, size_t n) { sort_part_16(keys, keys, spare, n); }

// How many keys are below each. The keys are padded to whole vectors.
VEC_INLINE void place_few_32(int32_t *restrict places, const int32_t *keys, size_t n) {
  enum { LANES = VEC_LANES(int32_t) };
  for (size_t i = 0; i < n; i += LANES) {
    vec_i32 group = VEC_AT(const vec_i32, keys + i), lesser = {0};
#pragma GCC unroll 4
    for (size_t k = 0; k < n; k++) lesser -= VEC_ALL(vec_i32, keys[k]) < group;
    VEC_AT(vec_i32, places + i) = lesser;
  }
}

static void sort_few_32(int32_t *out, const int32_t *keys, size_t n) {
  int32_t copy[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  memcpy(copy, keys, n * sizeof *keys);
  place_few_32(places, copy, n);
  // Equal keys share a place, and line up behind it.
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER(out, n, i, place, (size_t)places[i], place + taken[place]++, copy[i]);
}

// By the bits from `shift` up. `counts` start at 0, and end as the position after each part.
static __attribute__((noinline)) void split_32(int32_t *restrict out, size_t *restrict counts, const int32_t *keys, size_t n, uint32_t low, unsigned shift) {
  uint8_t digits[ORD__BLOCK];
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    const int32_t *block = keys + done;
    size_t count = ord__min(n - done, ORD__BLOCK);
    for (size_t i = 0; i < count; i++) digits[i] = (uint8_t)((uint32_t)((uint32_t)block[i] - low) >> shift);
#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++) counts[digits[i]]++;
  }
  for (size_t d = 0, start = 0; d < 1 << ORD__SPLIT_BITS; d++) {
    start += counts[d];
    counts[d] = start - counts[d];
  }
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    const int32_t *block = keys + done;
    size_t count = ord__min(n - done, ORD__BLOCK);
    for (size_t i = 0; i < count; i++) digits[i] = (uint8_t)((uint32_t)((uint32_t)block[i] - low) >> shift);
    VEC_SCATTER(out, count, i, d, digits[i], (__builtin_prefetch(out + counts[d] + 64 / sizeof *out, 1), counts[d]++), block[i]);
  }
}

// Orders each two neighbours. May run in place.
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

// Nearly sorts into `out`, which may be one of the other two. A key's bucket is its leading 16 bits,
// once shifted `up`, times `scale` ÷ 2^16. There are 2^bits, and any with up to four keys is left
// sorted.
static __attribute__((noinline)) void spread_32(int32_t *out, const int32_t *keys, int32_t *spare, size_t n, uint32_t low, unsigned up, uint16_t scale, unsigned bits) {
  enum { LANES = VEC_LANES(uint32_t), LANE_BITS = VEC_BYTES == 32 ? 3 : 2 };
  uint16_t slots[ORD__SORT_BY_SPREADING];
  uint32_t ends[ORD__SORT_BY_SPREADING];
  // Consecutive buckets lie a vector apart, so that their running sum takes no shuffles.
  const size_t rows = (size_t)1 << (bits - LANE_BITS);
  const uint16_t to_column = (uint16_t)(0x10000 / rows), last_row = (uint16_t)(rows - 1);
  for (size_t i = 0; i < n; i++) {
    uint16_t leading = (uint16_t)((uint32_t)((uint32_t)((uint32_t)keys[i] - low) << up) >> 16);
    uint16_t bucket = (uint16_t)((uint32_t)leading * scale >> 16);
    slots[i] = (uint16_t)((bucket & last_row) << LANE_BITS) | (uint16_t)((uint32_t)bucket * to_column >> 16);
  }
  memset(ends, 0, rows * VEC_BYTES);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ends[slots[i]]++;
  vec_u32 *row = (vec_u32 *)ends, totals = {0}, sums = {0};
  for (size_t r = 0; r < rows; r++) totals += row[r];
  for (size_t k = 1; k < LANES; k++) sums[k] = sums[k - 1] + totals[k - 1];
  for (size_t r = 0; r < rows; r++) row[r] = sums += row[r];
  VEC_SCATTER(spare, n, i, slot, slots[i], --ends[slot], keys[i]);
  order_pairs_32(spare, spare, n);
  order_pairs_32(spare + 1, spare + 1, n - 1);
  order_pairs_32(out, spare, n);
  order_pairs_32(out + 1, out + 1, n - 1);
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
  VEC_SCATTER(spare, n, i, d, ((uint32_t)((uint32_t)keys[i] - low) >> shift) & mask, lower[d]++, keys[i]);
  shift += bits;
  VEC_SCATTER(keys, n, i, d, ((uint32_t)((uint32_t)spare[i] - low) >> shift), upper[d]++, spare[i]);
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

// Finishes keys that are in order by bucket: their bits from `shift` up, times `scale` ÷ 2^16.
static void sort_ties_32(int32_t *keys, int32_t *spare, size_t n, uint32_t low, unsigned shift, uint64_t scale) {
  for (size_t i = 1; (i = next_fall_32(keys, i, n)) < n;) {
    uint64_t tie = ((uint32_t)((uint32_t)keys[i] - low) >> shift) * scale >> 16;
    size_t first = i - 1, end = i + 1;
    while (first > 0 && ((uint32_t)((uint32_t)keys[first - 1] - low) >> shift) * scale >> 16 == tie) first--;
    while (end < n && ((uint32_t)((uint32_t)keys[end] - low) >> shift) * scale >> 16 == tie) end++;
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

// Splits the keys into `parts`, and sorts those into `out`, which may be `parts` or `spare`. The
// keys may lie in `spare`.
static __attribute__((noinline)) void sort_by_parts_32(int32_t *out, const int32_t *keys, int32_t *parts, int32_t *spare, size_t n, int32_t least, int32_t most) {
  size_t ends[1 << ORD__SPLIT_BITS] = {0};
  unsigned bits = ord__bit_length((uint32_t)((uint32_t)most - (uint32_t)least));
  split_32(parts, ends, keys, n, (uint32_t)least, bits - (unsigned)ord__min(bits, ORD__SPLIT_BITS));
  for (size_t d = 0, first = 0; first < n; first = ends[d++]) {
    // The same room for every part where that is free, so that it stays in cache.
    size_t count = ends[d] - first;
    int32_t *room = out == parts ? spare : count <= first ? parts : spare + first;
    sort_part_32(out + first, parts + first, room, count);
  }
}

// Overwrites the keys and the spare room, either of which may be `out`.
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
    // The baseline vectors cannot compare 64-bit lanes.
    if (n <= ORD__SORT_BY_SPREADING) {
      unsigned up = 32 - bits, shift = (unsigned)ord__max(bits, 16) - 16, bucket_bits = ord__bit_length(n - 1);
      uint32_t leading = (uint32_t)((uint32_t)((uint32_t)((uint32_t)most - low) << up) >> 16);
      uint64_t scale = ((uint32_t)0x10000 << bucket_bits) / (leading + 1);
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

// Sorts signed keys in place. `spare` has room for as many, or is unused if they are few. Exact.
KERNEL void sort_32(void *keys, void *spare, size_t n) { sort_part_32(keys, keys, spare, n); }

// The same from `keys`, which may be `out`, when bounds on them are known.
KERNEL void sort_from_32(void *out, const void *keys, void *spare, size_t n, int64_t least, int64_t most) {
  if (n > ORD__SORT_IN_CACHE && next_fall_32(keys, 1, n) < n) {
    sort_by_parts_32(out, keys, spare, out, n, (int32_t)least, (int32_t)most);
    return;
  }
  if (out != keys) memcpy(out, keys, n * sizeof(int32_t));
  sort_part_32(out, out, spare, n);
}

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

// Leaves only the indices. May run in place.
KERNEL void unpack_indices_32(void *out, const void *packed, size_t n, unsigned index_bits) {
  for (size_t i = 0; i < n; i++) ((uint32_t *)out)[i] = ((const uint32_t *)packed)[i] & (uint32_t)ord__low_bits(index_bits);
}

// How many keys are below each. The keys are padded to whole vectors.
VEC_INLINE void place_few_64(int64_t *restrict places, const int64_t *keys, size_t n) {
  enum { LANES = VEC_LANES(int64_t) };
  for (size_t i = 0; i < n; i += LANES) {
    vec_i64 group = VEC_AT(const vec_i64, keys + i), lesser = {0};
#pragma GCC unroll 4
    for (size_t k = 0; k < n; k++) lesser -= VEC_ALL(vec_i64, keys[k]) < group;
    VEC_AT(vec_i64, places + i) = lesser;
  }
}

static void sort_few_64(int64_t *out, const int64_t *keys, size_t n) {
  int64_t copy[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  memcpy(copy, keys, n * sizeof *keys);
  place_few_64(places, copy, n);
  // Equal keys share a place, and line up behind it.
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER(out, n, i, place, (size_t)places[i], place + taken[place]++, copy[i]);
}

// By the bits from `shift` up. `counts` start at 0, and end as the position after each part.
static __attribute__((noinline)) void split_64(int64_t *restrict out, size_t *restrict counts, const int64_t *keys, size_t n, uint64_t low, unsigned shift) {
  uint8_t digits[ORD__BLOCK];
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    const int64_t *block = keys + done;
    size_t count = ord__min(n - done, ORD__BLOCK);
    for (size_t i = 0; i < count; i++) digits[i] = (uint8_t)((uint64_t)((uint64_t)block[i] - low) >> shift);
#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++) counts[digits[i]]++;
  }
  for (size_t d = 0, start = 0; d < 1 << ORD__SPLIT_BITS; d++) {
    start += counts[d];
    counts[d] = start - counts[d];
  }
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    const int64_t *block = keys + done;
    size_t count = ord__min(n - done, ORD__BLOCK);
    for (size_t i = 0; i < count; i++) digits[i] = (uint8_t)((uint64_t)((uint64_t)block[i] - low) >> shift);
    VEC_SCATTER(out, count, i, d, digits[i], (__builtin_prefetch(out + counts[d] + 64 / sizeof *out, 1), counts[d]++), block[i]);
  }
}

// Orders each two neighbours. May run in place.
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

// Nearly sorts into `out`, which may be one of the other two. A key's bucket is its leading 16 bits,
// once shifted `up`, times `scale` ÷ 2^16. There are 2^bits, and any with up to four keys is left
// sorted.
static __attribute__((noinline)) void spread_64(int64_t *out, const int64_t *keys, int64_t *spare, size_t n, uint64_t low, unsigned up, uint16_t scale, unsigned bits) {
  enum { LANES = VEC_LANES(uint32_t), LANE_BITS = VEC_BYTES == 32 ? 3 : 2 };
  uint16_t slots[ORD__SORT_BY_SPREADING];
  uint32_t ends[ORD__SORT_BY_SPREADING];
  // Consecutive buckets lie a vector apart, so that their running sum takes no shuffles.
  const size_t rows = (size_t)1 << (bits - LANE_BITS);
  const uint16_t to_column = (uint16_t)(0x10000 / rows), last_row = (uint16_t)(rows - 1);
  for (size_t i = 0; i < n; i++) {
    uint16_t leading = (uint16_t)((uint64_t)((uint64_t)((uint64_t)keys[i] - low) << up) >> 48);
    uint16_t bucket = (uint16_t)((uint32_t)leading * scale >> 16);
    slots[i] = (uint16_t)((bucket & last_row) << LANE_BITS) | (uint16_t)((uint32_t)bucket * to_column >> 16);
  }
  memset(ends, 0, rows * VEC_BYTES);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ends[slots[i]]++;
  vec_u32 *row = (vec_u32 *)ends, totals = {0}, sums = {0};
  for (size_t r = 0; r < rows; r++) totals += row[r];
  for (size_t k = 1; k < LANES; k++) sums[k] = sums[k - 1] + totals[k - 1];
  for (size_t r = 0; r < rows; r++) row[r] = sums += row[r];
  VEC_SCATTER(spare, n, i, slot, slots[i], --ends[slot], keys[i]);
  order_pairs_64(spare, spare, n);
  order_pairs_64(spare + 1, spare + 1, n - 1);
  order_pairs_64(out, spare, n);
  order_pairs_64(out + 1, out + 1, n - 1);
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
  VEC_SCATTER(spare, n, i, d, ((uint64_t)((uint64_t)keys[i] - low) >> shift) & mask, lower[d]++, keys[i]);
  shift += bits;
  VEC_SCATTER(keys, n, i, d, ((uint64_t)((uint64_t)spare[i] - low) >> shift), upper[d]++, spare[i]);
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

// Finishes keys that are in order by bucket: their bits from `shift` up, times `scale` ÷ 2^16.
static void sort_ties_64(int64_t *keys, int64_t *spare, size_t n, uint64_t low, unsigned shift, uint64_t scale) {
  for (size_t i = 1; (i = next_fall_64(keys, i, n)) < n;) {
    uint64_t tie = ((uint64_t)((uint64_t)keys[i] - low) >> shift) * scale >> 16;
    size_t first = i - 1, end = i + 1;
    while (first > 0 && ((uint64_t)((uint64_t)keys[first - 1] - low) >> shift) * scale >> 16 == tie) first--;
    while (end < n && ((uint64_t)((uint64_t)keys[end] - low) >> shift) * scale >> 16 == tie) end++;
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

// Splits the keys into `parts`, and sorts those into `out`, which may be `parts` or `spare`. The
// keys may lie in `spare`.
static __attribute__((noinline)) void sort_by_parts_64(int64_t *out, const int64_t *keys, int64_t *parts, int64_t *spare, size_t n, int64_t least, int64_t most) {
  size_t ends[1 << ORD__SPLIT_BITS] = {0};
  unsigned bits = ord__bit_length((uint64_t)((uint64_t)most - (uint64_t)least));
  split_64(parts, ends, keys, n, (uint64_t)least, bits - (unsigned)ord__min(bits, ORD__SPLIT_BITS));
  for (size_t d = 0, first = 0; first < n; first = ends[d++]) {
    // The same room for every part where that is free, so that it stays in cache.
    size_t count = ends[d] - first;
    int64_t *room = out == parts ? spare : count <= first ? parts : spare + first;
    sort_part_64(out + first, parts + first, room, count);
  }
}

// Overwrites the keys and the spare room, either of which may be `out`.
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
    // The baseline vectors cannot compare 64-bit lanes.
    if (VEC_SHUFFLES && n <= ORD__SORT_BY_SPREADING) {
      unsigned up = 64 - bits, shift = (unsigned)ord__max(bits, 16) - 16, bucket_bits = ord__bit_length(n - 1);
      uint32_t leading = (uint32_t)((uint64_t)((uint64_t)((uint64_t)most - low) << up) >> 48);
      uint64_t scale = ((uint32_t)0x10000 << bucket_bits) / (leading + 1);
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

// Sorts signed keys in place. `spare` has room for as many, or is unused if they are few. Exact.
KERNEL void sort_64(void *keys, void *spare, size_t n) { sort_part_64(keys, keys, spare, n); }

// The same from `keys`, which may be `out`, when bounds on them are known.
KERNEL void sort_from_64(void *out, const void *keys, void *spare, size_t n, int64_t least, int64_t most) {
  if (n > ORD__SORT_IN_CACHE && next_fall_64(keys, 1, n) < n) {
    sort_by_parts_64(out, keys, spare, out, n, (int64_t)least, (int64_t)most);
    return;
  }
  if (out != keys) memcpy(out, keys, n * sizeof(int64_t));
  sort_part_64(out, out, spare, n);
}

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

// Leaves only the indices. May run in place.
KERNEL void unpack_indices_64(void *out, const void *packed, size_t n, unsigned index_bits) {
  for (size_t i = 0; i < n; i++) ((uint64_t *)out)[i] = ((const uint64_t *)packed)[i] & (uint64_t)ord__low_bits(index_bits);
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

// Sorts up to ORD__FEW_TO_SORT elements into another place. Exact.
KERNEL void sort_short_i8(void *restrict results, const void *data, size_t n, int64_t flip) {
  int16_t keys[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  to_sort_keys_i8(keys, data, n, flip);
  place_few_16(places, keys, n);
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER((uint8_t *)results, n, i, place, (size_t)places[i], place + taken[place]++, ((const uint8_t *)data)[i]);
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

// Sorts up to ORD__FEW_TO_SORT elements into another place. Exact.
KERNEL void sort_short_i16(void *restrict results, const void *data, size_t n, int64_t flip) {
  int16_t keys[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  to_sort_keys_i16(keys, data, n, flip);
  place_few_16(places, keys, n);
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER((uint16_t *)results, n, i, place, (size_t)places[i], place + taken[place]++, ((const uint16_t *)data)[i]);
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

// Sorts up to ORD__FEW_TO_SORT elements into another place. Exact.
KERNEL void sort_short_i32(void *restrict results, const void *data, size_t n, int64_t flip) {
  int32_t keys[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  to_sort_keys_i32(keys, data, n, flip);
  place_few_32(places, keys, n);
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER((uint32_t *)results, n, i, place, (size_t)places[i], place + taken[place]++, ((const uint32_t *)data)[i]);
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

// Sorts up to ORD__FEW_TO_SORT elements into another place. Exact.
KERNEL void sort_short_i64(void *restrict results, const void *data, size_t n, int64_t flip) {
  int64_t keys[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  to_sort_keys_i64(keys, data, n, flip);
  place_few_64(places, keys, n);
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER((uint64_t *)results, n, i, place, (size_t)places[i], place + taken[place]++, ((const uint64_t *)data)[i]);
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

// Sorts up to ORD__FEW_TO_SORT elements into another place. Exact.
KERNEL void sort_short_u8(void *restrict results, const void *data, size_t n, int64_t flip) {
  int16_t keys[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  to_sort_keys_u8(keys, data, n, flip);
  place_few_16(places, keys, n);
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER((uint8_t *)results, n, i, place, (size_t)places[i], place + taken[place]++, ((const uint8_t *)data)[i]);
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

// Sorts up to ORD__FEW_TO_SORT elements into another place. Exact.
KERNEL void sort_short_u16(void *restrict results, const void *data, size_t n, int64_t flip) {
  int16_t keys[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  to_sort_keys_u16(keys, data, n, flip);
  place_few_16(places, keys, n);
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER((uint16_t *)results, n, i, place, (size_t)places[i], place + taken[place]++, ((const uint16_t *)data)[i]);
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

// Sorts up to ORD__FEW_TO_SORT elements into another place. Exact.
KERNEL void sort_short_u32(void *restrict results, const void *data, size_t n, int64_t flip) {
  int32_t keys[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  to_sort_keys_u32(keys, data, n, flip);
  place_few_32(places, keys, n);
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER((uint32_t *)results, n, i, place, (size_t)places[i], place + taken[place]++, ((const uint32_t *)data)[i]);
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

// Sorts up to ORD__FEW_TO_SORT elements into another place. Exact.
KERNEL void sort_short_u64(void *restrict results, const void *data, size_t n, int64_t flip) {
  int64_t keys[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  to_sort_keys_u64(keys, data, n, flip);
  place_few_64(places, keys, n);
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER((uint64_t *)results, n, i, place, (size_t)places[i], place + taken[place]++, ((const uint64_t *)data)[i]);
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

// Sorts up to ORD__FEW_TO_SORT elements into another place. Exact.
KERNEL void sort_short_f32(void *restrict results, const void *data, size_t n, int64_t flip) {
  int32_t keys[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  to_sort_keys_f32(keys, data, n, flip);
  place_few_32(places, keys, n);
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER((uint32_t *)results, n, i, place, (size_t)places[i], place + taken[place]++, ((const uint32_t *)data)[i]);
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

// Sorts up to ORD__FEW_TO_SORT elements into another place. Exact.
KERNEL void sort_short_f64(void *restrict results, const void *data, size_t n, int64_t flip) {
  int64_t keys[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  to_sort_keys_f64(keys, data, n, flip);
  place_few_64(places, keys, n);
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER((uint64_t *)results, n, i, place, (size_t)places[i], place + taken[place]++, ((const uint64_t *)data)[i]);
}

// Writes the indices of each of n runs where the run falls when all `length` cells are reversed.
KERNEL void reverse_runs_8(void *restrict results, size_t length, const int64_t *edges, size_t n) {
  enum { LANES = VEC_LANES(uint8_t) };
  if ((size_t)(edges[n] - edges[0]) == n) {  // no ties
    uint8_t *out = (uint8_t *)results + length - edges[n], last = (uint8_t)(edges[n] - 1);
    for (size_t i = 0; i < n; i++) out[i] = last--;
    return;
  }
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
  if ((size_t)(edges[n] - edges[0]) == n) {  // no ties
    uint16_t *out = (uint16_t *)results + length - edges[n], last = (uint16_t)(edges[n] - 1);
    for (size_t i = 0; i < n; i++) out[i] = last--;
    return;
  }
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
  if ((size_t)(edges[n] - edges[0]) == n) {  // no ties
    uint32_t *out = (uint32_t *)results + length - edges[n], last = (uint32_t)(edges[n] - 1);
    for (size_t i = 0; i < n; i++) out[i] = last--;
    return;
  }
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
  if ((size_t)(edges[n] - edges[0]) == n) {  // no ties
    uint64_t *out = (uint64_t *)results + length - edges[n], last = (uint64_t)(edges[n] - 1);
    for (size_t i = 0; i < n; i++) out[i] = last--;
    return;
  }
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
void (*const ORD__TABLE(pack_indices)[ORD__ELEMENT_TYPES])(void *out, const int64_t *keys, size_t n, int64_t low, unsigned dropped, unsigned index_bits, size_t first) = {
    [ORD_I32] = pack_indices_32,
    [ORD_U32] = pack_indices_32,
    [ORD_F32] = pack_indices_32,
    [ORD_I64] = pack_indices_64,
    [ORD_U64] = pack_indices_64,
    [ORD_F64] = pack_indices_64,
};
size_t (*const ORD__TABLE(next_tie)[ORD__ELEMENT_TYPES])(const void *packed, size_t i, size_t n, unsigned index_bits) = {
    [ORD_I32] = next_tie_32,
    [ORD_U32] = next_tie_32,
    [ORD_F32] = next_tie_32,
    [ORD_I64] = next_tie_64,
    [ORD_U64] = next_tie_64,
    [ORD_F64] = next_tie_64,
};
void (*const ORD__TABLE(unpack_indices)[ORD__ELEMENT_TYPES])(void *out, const void *packed, size_t n, unsigned index_bits) = {
    [ORD_I32] = unpack_indices_32,
    [ORD_U32] = unpack_indices_32,
    [ORD_F32] = unpack_indices_32,
    [ORD_I64] = unpack_indices_64,
    [ORD_U64] = unpack_indices_64,
    [ORD_F64] = unpack_indices_64,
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
void (*const ORD__TABLE(reverse_runs)[ORD__ELEMENT_TYPES])(void *results, size_t length, const int64_t *edges, size_t n) = {
    [ORD_I8] = reverse_runs_8,
    [ORD_U8] = reverse_runs_8,
    [ORD_I16] = reverse_runs_16,
    [ORD_U16] = reverse_runs_16,
    [ORD_I32] = reverse_runs_32,
    [ORD_U32] = reverse_runs_32,
    [ORD_F32] = reverse_runs_32,
    [ORD_I64] = reverse_runs_64,
    [ORD_U64] = reverse_runs_64,
    [ORD_F64] = reverse_runs_64,
};

VEC_END_OF_FILE
#endif
