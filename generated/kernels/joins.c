// Generated from templates/kernels/joins.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// What the joins do with the bins that a search has found. Indices have a signed type, and none is negative.

// Turns each of n bins into the position before it, or into `miss` if there is none.
KERNEL void step_back_i8(void *bins, size_t n, size_t miss) {
  int8_t *at = bins;
  for (size_t i = 0; i < n; i++) at[i] = at[i] ? (int8_t)(at[i] - 1) : (int8_t)miss;
}

// Returns how many positions lie in n ranges together, where n is at most ORD__BLOCK. A range that ends before it
// starts has none.
KERNEL size_t count_in_ranges_i8(const void *range_starts, const void *range_ends, size_t n) {
  const int8_t *starts = range_starts, *ends = range_ends;
  size_t count = 0;
  for (size_t i = 0; i < n; i++) count += (uint8_t)(ends[i] > starts[i] ? ends[i] - starts[i] : 0);
  return count;
}

// For each position j in each range i of n, writes i to `left` and j to `right`. Both need slack, which lets nearly
// every range take one store to each.
KERNEL void write_pairs_i8(void *restrict left, void *restrict right, const void *range_starts,
    const void *range_ends, size_t n) {
  enum { LANES = VEC_LANES(int8_t) };
  const int8_t *starts = range_starts, *ends = range_ends;
  int8_t *is = left, *js = right;
  vec_i8 steps, index = {0};
  for (size_t k = 0; k < LANES; k++) steps[k] = (int8_t)k;
  for (size_t i = 0, at = 0; i < n; i++, index += 1) {
    const int64_t start = starts[i], end = ends[i];
    const size_t count = VEC_IF_LESS(start, end, (size_t)(end - start), (size_t)0);
    vec_i8 positions = steps + starts[i];
    size_t done = 0;
    do {
      VEC_AT(vec_i8, is + at + done) = index;
      VEC_AT(vec_i8, js + at + done) = positions;
      positions += (int8_t)LANES;
    } while ((done += LANES) < count);
    at += count;
  }
}

// For each of n needles, writes the last position before its bin at which the haystack has the needle's slot. `latest`
// holds that position for each slot, as of the bin *reached, and both move on. The bins should not fall.
KERNEL void latest_in_slot_i8(int64_t *restrict out, const int64_t *bins, const void *needle_slots, size_t n,
    const void *haystack_slots, int64_t *restrict latest, size_t *reached) {
  enum { AT_ONCE = 4 };
  const int8_t *sought = needle_slots, *slots = haystack_slots;
  size_t at = *reached;
  for (size_t i = 0; i < n; i++) {
    const size_t bin = (size_t)bins[i];
    if (__builtin_expect(bin - at > AT_ONCE || bin < AT_ONCE, 0)) {
      for (; at < bin; at++) latest[slots[at]] = (int64_t)at;
    } else {
      // Noting a position again does no harm, and saves a branch on how many are new.
#pragma GCC unroll 4
      for (size_t k = AT_ONCE; k > 0; k--) latest[slots[bin - k]] = (int64_t)(bin - k);
      at = bin;
    }
    out[i] = latest[sought[i]];
  }
  *reached = at;
}

// Turns each of n bins into the position before it, or into `miss` if there is none.
KERNEL void step_back_i16(void *bins, size_t n, size_t miss) {
  int16_t *at = bins;
  for (size_t i = 0; i < n; i++) at[i] = at[i] ? (int16_t)(at[i] - 1) : (int16_t)miss;
}

// Returns how many positions lie in n ranges together, where n is at most ORD__BLOCK. A range that ends before it
// starts has none.
KERNEL size_t count_in_ranges_i16(const void *range_starts, const void *range_ends, size_t n) {
  const int16_t *starts = range_starts, *ends = range_ends;
  size_t count = 0;
  for (size_t i = 0; i < n; i++) count += (uint16_t)(ends[i] > starts[i] ? ends[i] - starts[i] : 0);
  return count;
}

// For each position j in each range i of n, writes i to `left` and j to `right`. Both need slack, which lets nearly
// every range take one store to each.
KERNEL void write_pairs_i16(void *restrict left, void *restrict right, const void *range_starts,
    const void *range_ends, size_t n) {
  enum { LANES = VEC_LANES(int16_t) };
  const int16_t *starts = range_starts, *ends = range_ends;
  int16_t *is = left, *js = right;
  vec_i16 steps, index = {0};
  for (size_t k = 0; k < LANES; k++) steps[k] = (int16_t)k;
  for (size_t i = 0, at = 0; i < n; i++, index += 1) {
    const int64_t start = starts[i], end = ends[i];
    const size_t count = VEC_IF_LESS(start, end, (size_t)(end - start), (size_t)0);
    vec_i16 positions = steps + starts[i];
    size_t done = 0;
    do {
      VEC_AT(vec_i16, is + at + done) = index;
      VEC_AT(vec_i16, js + at + done) = positions;
      positions += (int16_t)LANES;
    } while ((done += LANES) < count);
    at += count;
  }
}

// For each of n needles, writes the last position before its bin at which the haystack has the needle's slot. `latest`
// holds that position for each slot, as of the bin *reached, and both move on. The bins should not fall.
KERNEL void latest_in_slot_i16(int64_t *restrict out, const int64_t *bins, const void *needle_slots, size_t n,
    const void *haystack_slots, int64_t *restrict latest, size_t *reached) {
  enum { AT_ONCE = 4 };
  const int16_t *sought = needle_slots, *slots = haystack_slots;
  size_t at = *reached;
  for (size_t i = 0; i < n; i++) {
    const size_t bin = (size_t)bins[i];
    if (__builtin_expect(bin - at > AT_ONCE || bin < AT_ONCE, 0)) {
      for (; at < bin; at++) latest[slots[at]] = (int64_t)at;
    } else {
      // Noting a position again does no harm, and saves a branch on how many are new.
#pragma GCC unroll 4
      for (size_t k = AT_ONCE; k > 0; k--) latest[slots[bin - k]] = (int64_t)(bin - k);
      at = bin;
    }
    out[i] = latest[sought[i]];
  }
  *reached = at;
}

// Turns each of n bins into the position before it, or into `miss` if there is none.
KERNEL void step_back_i32(void *bins, size_t n, size_t miss) {
  int32_t *at = bins;
  for (size_t i = 0; i < n; i++) at[i] = at[i] ? (int32_t)(at[i] - 1) : (int32_t)miss;
}

// Returns how many positions lie in n ranges together, where n is at most ORD__BLOCK. A range that ends before it
// starts has none.
KERNEL size_t count_in_ranges_i32(const void *range_starts, const void *range_ends, size_t n) {
  const int32_t *starts = range_starts, *ends = range_ends;
  size_t count = 0;
  for (size_t i = 0; i < n; i++) count += (uint32_t)(ends[i] > starts[i] ? ends[i] - starts[i] : 0);
  return count;
}

// For each position j in each range i of n, writes i to `left` and j to `right`. Both need slack, which lets nearly
// every range take one store to each.
KERNEL void write_pairs_i32(void *restrict left, void *restrict right, const void *range_starts,
    const void *range_ends, size_t n) {
  enum { LANES = VEC_LANES(int32_t) };
  const int32_t *starts = range_starts, *ends = range_ends;
  int32_t *is = left, *js = right;
  vec_i32 steps, index = {0};
  for (size_t k = 0; k < LANES; k++) steps[k] = (int32_t)k;
  for (size_t i = 0, at = 0; i < n; i++, index += 1) {
    const int64_t start = starts[i], end = ends[i];
    const size_t count = VEC_IF_LESS(start, end, (size_t)(end - start), (size_t)0);
    vec_i32 positions = steps + starts[i];
    size_t done = 0;
    do {
      VEC_AT(vec_i32, is + at + done) = index;
      VEC_AT(vec_i32, js + at + done) = positions;
      positions += (int32_t)LANES;
    } while ((done += LANES) < count);
    at += count;
  }
}

// For each of n needles, writes the last position before its bin at which the haystack has the needle's slot. `latest`
// holds that position for each slot, as of the bin *reached, and both move on. The bins should not fall.
KERNEL void latest_in_slot_i32(int64_t *restrict out, const int64_t *bins, const void *needle_slots, size_t n,
    const void *haystack_slots, int64_t *restrict latest, size_t *reached) {
  enum { AT_ONCE = 4 };
  const int32_t *sought = needle_slots, *slots = haystack_slots;
  size_t at = *reached;
  for (size_t i = 0; i < n; i++) {
    const size_t bin = (size_t)bins[i];
    if (__builtin_expect(bin - at > AT_ONCE || bin < AT_ONCE, 0)) {
      for (; at < bin; at++) latest[slots[at]] = (int64_t)at;
    } else {
      // Noting a position again does no harm, and saves a branch on how many are new.
#pragma GCC unroll 4
      for (size_t k = AT_ONCE; k > 0; k--) latest[slots[bin - k]] = (int64_t)(bin - k);
      at = bin;
    }
    out[i] = latest[sought[i]];
  }
  *reached = at;
}

// Turns each of n bins into the position before it, or into `miss` if there is none.
KERNEL void step_back_i64(void *bins, size_t n, size_t miss) {
  int64_t *at = bins;
  for (size_t i = 0; i < n; i++) at[i] = at[i] ? (int64_t)(at[i] - 1) : (int64_t)miss;
}

// Returns how many positions lie in n ranges together, where n is at most ORD__BLOCK. A range that ends before it
// starts has none.
KERNEL size_t count_in_ranges_i64(const void *range_starts, const void *range_ends, size_t n) {
  const int64_t *starts = range_starts, *ends = range_ends;
  size_t count = 0;
  for (size_t i = 0; i < n; i++) count += (uint64_t)(ends[i] > starts[i] ? ends[i] - starts[i] : 0);
  return count;
}

// For each position j in each range i of n, writes i to `left` and j to `right`. Both need slack, which lets nearly
// every range take one store to each.
KERNEL void write_pairs_i64(void *restrict left, void *restrict right, const void *range_starts,
    const void *range_ends, size_t n) {
  enum { LANES = VEC_LANES(int64_t) };
  const int64_t *starts = range_starts, *ends = range_ends;
  int64_t *is = left, *js = right;
  vec_i64 steps, index = {0};
  for (size_t k = 0; k < LANES; k++) steps[k] = (int64_t)k;
  for (size_t i = 0, at = 0; i < n; i++, index += 1) {
    const int64_t start = starts[i], end = ends[i];
    const size_t count = VEC_IF_LESS(start, end, (size_t)(end - start), (size_t)0);
    vec_i64 positions = steps + starts[i];
    size_t done = 0;
    do {
      VEC_AT(vec_i64, is + at + done) = index;
      VEC_AT(vec_i64, js + at + done) = positions;
      positions += (int64_t)LANES;
    } while ((done += LANES) < count);
    at += count;
  }
}

// For each of n needles, writes the last position before its bin at which the haystack has the needle's slot. `latest`
// holds that position for each slot, as of the bin *reached, and both move on. The bins should not fall.
KERNEL void latest_in_slot_i64(int64_t *restrict out, const int64_t *bins, const void *needle_slots, size_t n,
    const void *haystack_slots, int64_t *restrict latest, size_t *reached) {
  enum { AT_ONCE = 4 };
  const int64_t *sought = needle_slots, *slots = haystack_slots;
  size_t at = *reached;
  for (size_t i = 0; i < n; i++) {
    const size_t bin = (size_t)bins[i];
    if (__builtin_expect(bin - at > AT_ONCE || bin < AT_ONCE, 0)) {
      for (; at < bin; at++) latest[slots[at]] = (int64_t)at;
    } else {
      // Noting a position again does no harm, and saves a branch on how many are new.
#pragma GCC unroll 4
      for (size_t k = AT_ONCE; k > 0; k--) latest[slots[bin - k]] = (int64_t)(bin - k);
      at = bin;
    }
    out[i] = latest[sought[i]];
  }
  *reached = at;
}

void (*const ORD__TABLE(step_back)[ORD__ELEMENT_TYPES])(void *bins, size_t n, size_t miss) = {
    [ORD_I8] = step_back_i8,
    [ORD_I16] = step_back_i16,
    [ORD_I32] = step_back_i32,
    [ORD_I64] = step_back_i64,
};
size_t (*const ORD__TABLE(count_in_ranges)[ORD__ELEMENT_TYPES])(const void *range_starts, const void *range_ends, size_t n) = {
    [ORD_I8] = count_in_ranges_i8,
    [ORD_I16] = count_in_ranges_i16,
    [ORD_I32] = count_in_ranges_i32,
    [ORD_I64] = count_in_ranges_i64,
};
void (*const ORD__TABLE(write_pairs)[ORD__ELEMENT_TYPES])(void *left, void *right, const void *range_starts, const void *range_ends, size_t n) = {
    [ORD_I8] = write_pairs_i8,
    [ORD_I16] = write_pairs_i16,
    [ORD_I32] = write_pairs_i32,
    [ORD_I64] = write_pairs_i64,
};
void (*const ORD__TABLE(latest_in_slot)[ORD__ELEMENT_TYPES])(int64_t *out, const int64_t *bins, const void *needle_slots, size_t n, const void *haystack_slots, int64_t *latest, size_t *reached) = {
    [ORD_I8] = latest_in_slot_i8,
    [ORD_I16] = latest_in_slot_i16,
    [ORD_I32] = latest_in_slot_i32,
    [ORD_I64] = latest_in_slot_i64,
};

VEC_END_OF_FILE
#endif
