// Generated from templates/kernels/search.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Binary and interpolation searches for keys in a sorted haystack, and the steps before and after them.

// Returns the bin of one key, which must be from `low` to `high`.
KERNEL size_t bisect_one_bit(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  ORD__ASSERT(sorted->type == ORD_BIT);
  ORD__ASSERT(low <= high && high <= sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip, sought = (int32_t)key;
  if (sought != key) return key < 0 ? low : high;
  size_t n = high - low;
  // Each step goes one of four ways without a branch, since the wait for each load is the whole cost.
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    int32_t first = ord__key_bit(data, low + quarter - 1) ^ flip;
    int32_t second = ord__key_bit(data, low + 2 * quarter - 1) ^ flip;
    int32_t third = ord__key_bit(data, low + 3 * quarter - 1) ^ flip;
    size_t lower = VEC_IF_LESS(first, sought, low + quarter, low);
    size_t upper = VEC_IF_LESS(third, sought, low + 3 * quarter, low + 2 * quarter);
    low = VEC_IF_LESS(second, sought, upper, lower);
  }
  size_t bin = low;
  for (size_t i = low; i < low + n; i++) bin += (ord__key_bit(data, i) ^ flip) < key;
  return bin;
}

// Returns the bin of one key, which must be from `low` to `high`.
KERNEL size_t bisect_one_i8(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  ORD__ASSERT(sorted->type == ORD_I8);
  ORD__ASSERT(low <= high && high <= sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip, sought = (int32_t)key;
  if (sought != key) return key < 0 ? low : high;
  size_t n = high - low;
  // Each step goes one of four ways without a branch, since the wait for each load is the whole cost.
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    int32_t first = ord__key_i8(data, low + quarter - 1) ^ flip;
    int32_t second = ord__key_i8(data, low + 2 * quarter - 1) ^ flip;
    int32_t third = ord__key_i8(data, low + 3 * quarter - 1) ^ flip;
    size_t lower = VEC_IF_LESS(first, sought, low + quarter, low);
    size_t upper = VEC_IF_LESS(third, sought, low + 3 * quarter, low + 2 * quarter);
    low = VEC_IF_LESS(second, sought, upper, lower);
  }
  size_t bin = low;
  for (size_t i = low; i < low + n; i++) bin += (ord__key_i8(data, i) ^ flip) < key;
  return bin;
}

// Returns the bin of one key, which must be from `low` to `high`.
KERNEL size_t bisect_one_i16(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  ORD__ASSERT(sorted->type == ORD_I16);
  ORD__ASSERT(low <= high && high <= sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip, sought = (int32_t)key;
  if (sought != key) return key < 0 ? low : high;
  size_t n = high - low;
  // Each step goes one of four ways without a branch, since the wait for each load is the whole cost.
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    int32_t first = ord__key_i16(data, low + quarter - 1) ^ flip;
    int32_t second = ord__key_i16(data, low + 2 * quarter - 1) ^ flip;
    int32_t third = ord__key_i16(data, low + 3 * quarter - 1) ^ flip;
    size_t lower = VEC_IF_LESS(first, sought, low + quarter, low);
    size_t upper = VEC_IF_LESS(third, sought, low + 3 * quarter, low + 2 * quarter);
    low = VEC_IF_LESS(second, sought, upper, lower);
  }
  size_t bin = low;
  for (size_t i = low; i < low + n; i++) bin += (ord__key_i16(data, i) ^ flip) < key;
  return bin;
}

// Returns the bin of one key, which must be from `low` to `high`.
KERNEL size_t bisect_one_i32(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  ORD__ASSERT(sorted->type == ORD_I32);
  ORD__ASSERT(low <= high && high <= sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip, sought = (int32_t)key;
  if (sought != key) return key < 0 ? low : high;
  size_t n = high - low;
  // Each step goes one of four ways without a branch, since the wait for each load is the whole cost.
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    int32_t first = ord__key_i32(data, low + quarter - 1) ^ flip;
    int32_t second = ord__key_i32(data, low + 2 * quarter - 1) ^ flip;
    int32_t third = ord__key_i32(data, low + 3 * quarter - 1) ^ flip;
    size_t lower = VEC_IF_LESS(first, sought, low + quarter, low);
    size_t upper = VEC_IF_LESS(third, sought, low + 3 * quarter, low + 2 * quarter);
    low = VEC_IF_LESS(second, sought, upper, lower);
  }
  size_t bin = low;
  for (size_t i = low; i < low + n; i++) bin += (ord__key_i32(data, i) ^ flip) < key;
  return bin;
}

// Returns the bin of one key, which must be from `low` to `high`.
KERNEL size_t bisect_one_i64(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  ORD__ASSERT(sorted->type == ORD_I64);
  ORD__ASSERT(low <= high && high <= sorted->length);
  const void *data = sorted->data;
  const int64_t flip = (int64_t)sorted->flip, sought = (int64_t)key;
  size_t n = high - low;
  // Each step goes one of four ways without a branch, since the wait for each load is the whole cost.
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    int64_t first = ord__key_i64(data, low + quarter - 1) ^ flip;
    int64_t second = ord__key_i64(data, low + 2 * quarter - 1) ^ flip;
    int64_t third = ord__key_i64(data, low + 3 * quarter - 1) ^ flip;
    size_t lower = VEC_IF_LESS(first, sought, low + quarter, low);
    size_t upper = VEC_IF_LESS(third, sought, low + 3 * quarter, low + 2 * quarter);
    low = VEC_IF_LESS(second, sought, upper, lower);
  }
  size_t bin = low;
  for (size_t i = low; i < low + n; i++) bin += (ord__key_i64(data, i) ^ flip) < key;
  return bin;
}

// Returns the bin of one key, which must be from `low` to `high`.
KERNEL size_t bisect_one_u8(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  ORD__ASSERT(sorted->type == ORD_U8);
  ORD__ASSERT(low <= high && high <= sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip, sought = (int32_t)key;
  if (sought != key) return key < 0 ? low : high;
  size_t n = high - low;
  // Each step goes one of four ways without a branch, since the wait for each load is the whole cost.
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    int32_t first = ord__key_u8(data, low + quarter - 1) ^ flip;
    int32_t second = ord__key_u8(data, low + 2 * quarter - 1) ^ flip;
    int32_t third = ord__key_u8(data, low + 3 * quarter - 1) ^ flip;
    size_t lower = VEC_IF_LESS(first, sought, low + quarter, low);
    size_t upper = VEC_IF_LESS(third, sought, low + 3 * quarter, low + 2 * quarter);
    low = VEC_IF_LESS(second, sought, upper, lower);
  }
  size_t bin = low;
  for (size_t i = low; i < low + n; i++) bin += (ord__key_u8(data, i) ^ flip) < key;
  return bin;
}

// Returns the bin of one key, which must be from `low` to `high`.
KERNEL size_t bisect_one_u16(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  ORD__ASSERT(sorted->type == ORD_U16);
  ORD__ASSERT(low <= high && high <= sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip, sought = (int32_t)key;
  if (sought != key) return key < 0 ? low : high;
  size_t n = high - low;
  // Each step goes one of four ways without a branch, since the wait for each load is the whole cost.
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    int32_t first = ord__key_u16(data, low + quarter - 1) ^ flip;
    int32_t second = ord__key_u16(data, low + 2 * quarter - 1) ^ flip;
    int32_t third = ord__key_u16(data, low + 3 * quarter - 1) ^ flip;
    size_t lower = VEC_IF_LESS(first, sought, low + quarter, low);
    size_t upper = VEC_IF_LESS(third, sought, low + 3 * quarter, low + 2 * quarter);
    low = VEC_IF_LESS(second, sought, upper, lower);
  }
  size_t bin = low;
  for (size_t i = low; i < low + n; i++) bin += (ord__key_u16(data, i) ^ flip) < key;
  return bin;
}

// Returns the bin of one key, which must be from `low` to `high`.
KERNEL size_t bisect_one_u32(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  ORD__ASSERT(sorted->type == ORD_U32);
  ORD__ASSERT(low <= high && high <= sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip, sought = (int32_t)key;
  if (sought != key) return key < 0 ? low : high;
  size_t n = high - low;
  // Each step goes one of four ways without a branch, since the wait for each load is the whole cost.
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    int32_t first = ord__key_u32(data, low + quarter - 1) ^ flip;
    int32_t second = ord__key_u32(data, low + 2 * quarter - 1) ^ flip;
    int32_t third = ord__key_u32(data, low + 3 * quarter - 1) ^ flip;
    size_t lower = VEC_IF_LESS(first, sought, low + quarter, low);
    size_t upper = VEC_IF_LESS(third, sought, low + 3 * quarter, low + 2 * quarter);
    low = VEC_IF_LESS(second, sought, upper, lower);
  }
  size_t bin = low;
  for (size_t i = low; i < low + n; i++) bin += (ord__key_u32(data, i) ^ flip) < key;
  return bin;
}

// Returns the bin of one key, which must be from `low` to `high`.
KERNEL size_t bisect_one_u64(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  ORD__ASSERT(sorted->type == ORD_U64);
  ORD__ASSERT(low <= high && high <= sorted->length);
  const void *data = sorted->data;
  const int64_t flip = (int64_t)sorted->flip, sought = (int64_t)key;
  size_t n = high - low;
  // Each step goes one of four ways without a branch, since the wait for each load is the whole cost.
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    int64_t first = ord__key_u64(data, low + quarter - 1) ^ flip;
    int64_t second = ord__key_u64(data, low + 2 * quarter - 1) ^ flip;
    int64_t third = ord__key_u64(data, low + 3 * quarter - 1) ^ flip;
    size_t lower = VEC_IF_LESS(first, sought, low + quarter, low);
    size_t upper = VEC_IF_LESS(third, sought, low + 3 * quarter, low + 2 * quarter);
    low = VEC_IF_LESS(second, sought, upper, lower);
  }
  size_t bin = low;
  for (size_t i = low; i < low + n; i++) bin += (ord__key_u64(data, i) ^ flip) < key;
  return bin;
}

// Returns the bin of one key, which must be from `low` to `high`.
KERNEL size_t bisect_one_f32(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  ORD__ASSERT(sorted->type == ORD_F32);
  ORD__ASSERT(low <= high && high <= sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip, sought = (int32_t)key;
  if (sought != key) return key < 0 ? low : high;
  size_t n = high - low;
  // Each step goes one of four ways without a branch, since the wait for each load is the whole cost.
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    int32_t first = ord__key_f32(data, low + quarter - 1) ^ flip;
    int32_t second = ord__key_f32(data, low + 2 * quarter - 1) ^ flip;
    int32_t third = ord__key_f32(data, low + 3 * quarter - 1) ^ flip;
    size_t lower = VEC_IF_LESS(first, sought, low + quarter, low);
    size_t upper = VEC_IF_LESS(third, sought, low + 3 * quarter, low + 2 * quarter);
    low = VEC_IF_LESS(second, sought, upper, lower);
  }
  size_t bin = low;
  for (size_t i = low; i < low + n; i++) bin += (ord__key_f32(data, i) ^ flip) < key;
  return bin;
}

// Returns the bin of one key, which must be from `low` to `high`.
KERNEL size_t bisect_one_f64(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  ORD__ASSERT(sorted->type == ORD_F64);
  ORD__ASSERT(low <= high && high <= sorted->length);
  const void *data = sorted->data;
  const int64_t flip = (int64_t)sorted->flip, sought = (int64_t)key;
  size_t n = high - low;
  // Each step goes one of four ways without a branch, since the wait for each load is the whole cost.
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    int64_t first = ord__key_f64(data, low + quarter - 1) ^ flip;
    int64_t second = ord__key_f64(data, low + 2 * quarter - 1) ^ flip;
    int64_t third = ord__key_f64(data, low + 3 * quarter - 1) ^ flip;
    size_t lower = VEC_IF_LESS(first, sought, low + quarter, low);
    size_t upper = VEC_IF_LESS(third, sought, low + 3 * quarter, low + 2 * quarter);
    low = VEC_IF_LESS(second, sought, upper, lower);
  }
  size_t bin = low;
  for (size_t i = low; i < low + n; i++) bin += (ord__key_f64(data, i) ^ flip) < key;
  return bin;
}

// Returns `bin`, moved up by `distance` if element `at` comes before the needle.
VEC_INLINE size_t advance_bit(size_t bin, size_t distance, const uint8_t *data, size_t at,
    int32_t needle, int32_t flip) {
  return VEC_IF_LESS((ord__key_bit(data, at) ^ flip), needle, bin + distance, bin);
}

// Runs n binary searches side by side, so that their loads overlap. Search i ends on one of the `choices` bins from
// bins[i] on.
VEC_INLINE void bisect_batch_bit(int64_t *restrict bins, const uint8_t *data, size_t choices,
    const int32_t *needles, size_t n, int32_t flip) {
  // Two steps at a time halve the loads and stores that carry the bins from one step to the next.
  while (choices > 2) {
    size_t half = choices / 2, quarter = (choices - half) / 2;
    choices -= half + quarter;
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
      size_t bin = (size_t)bins[i];
      bin = advance_bit(bin, half, data, bin + half - 1, needles[i], flip);
      bin = advance_bit(bin, quarter, data, bin + quarter - 1, needles[i], flip);
      bins[i] = (int64_t)bin;
    }
  }
  for (size_t i = 0; choices == 2 && i < n; i++) {
    size_t bin = (size_t)bins[i];
    bins[i] = (int64_t)advance_bit(bin, 1, data, bin, needles[i], flip);
  }
}

// Returns `bin`, moved up by `distance` if element `at` comes before the needle.
VEC_INLINE size_t advance_i8(size_t bin, size_t distance, const int8_t *data, size_t at,
    int32_t needle, int32_t flip) {
  return VEC_IF_LESS((ord__key_i8(data, at) ^ flip), needle, bin + distance, bin);
}

// Runs n binary searches side by side, so that their loads overlap. Search i ends on one of the `choices` bins from
// bins[i] on.
VEC_INLINE void bisect_batch_i8(int64_t *restrict bins, const int8_t *data, size_t choices,
    const int32_t *needles, size_t n, int32_t flip) {
  // Two steps at a time halve the loads and stores that carry the bins from one step to the next.
  while (choices > 2) {
    size_t half = choices / 2, quarter = (choices - half) / 2;
    choices -= half + quarter;
    const int8_t *at_half = data + half - 1, *at_quarter = data + quarter - 1;
    VEC_KEEP_SCALAR(at_half);
    VEC_KEEP_SCALAR(at_quarter);
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
      size_t bin = (size_t)bins[i];
      bin = advance_i8(bin, half, at_half, bin, needles[i], flip);
      bin = advance_i8(bin, quarter, at_quarter, bin, needles[i], flip);
      bins[i] = (int64_t)bin;
    }
  }
  for (size_t i = 0; choices == 2 && i < n; i++) {
    size_t bin = (size_t)bins[i];
    bins[i] = (int64_t)advance_i8(bin, 1, data, bin, needles[i], flip);
  }
}

// Returns `bin`, moved up by `distance` if element `at` comes before the needle.
VEC_INLINE size_t advance_i16(size_t bin, size_t distance, const int16_t *data, size_t at,
    int32_t needle, int32_t flip) {
  return VEC_IF_LESS((ord__key_i16(data, at) ^ flip), needle, bin + distance, bin);
}

// Runs n binary searches side by side, so that their loads overlap. Search i ends on one of the `choices` bins from
// bins[i] on.
VEC_INLINE void bisect_batch_i16(int64_t *restrict bins, const int16_t *data, size_t choices,
    const int32_t *needles, size_t n, int32_t flip) {
  // Two steps at a time halve the loads and stores that carry the bins from one step to the next.
  while (choices > 2) {
    size_t half = choices / 2, quarter = (choices - half) / 2;
    choices -= half + quarter;
    const int16_t *at_half = data + half - 1, *at_quarter = data + quarter - 1;
    VEC_KEEP_SCALAR(at_half);
    VEC_KEEP_SCALAR(at_quarter);
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
      size_t bin = (size_t)bins[i];
      bin = advance_i16(bin, half, at_half, bin, needles[i], flip);
      bin = advance_i16(bin, quarter, at_quarter, bin, needles[i], flip);
      bins[i] = (int64_t)bin;
    }
  }
  for (size_t i = 0; choices == 2 && i < n; i++) {
    size_t bin = (size_t)bins[i];
    bins[i] = (int64_t)advance_i16(bin, 1, data, bin, needles[i], flip);
  }
}

// Returns `bin`, moved up by `distance` if element `at` comes before the needle.
VEC_INLINE size_t advance_i32(size_t bin, size_t distance, const int32_t *data, size_t at,
    int32_t needle, int32_t flip) {
  return VEC_IF_LESS((ord__key_i32(data, at) ^ flip), needle, bin + distance, bin);
}

// Runs n binary searches side by side, so that their loads overlap. Search i ends on one of the `choices` bins from
// bins[i] on.
VEC_INLINE void bisect_batch_i32(int64_t *restrict bins, const int32_t *data, size_t choices,
    const int32_t *needles, size_t n, int32_t flip) {
  // Two steps at a time halve the loads and stores that carry the bins from one step to the next.
  while (choices > 2) {
    size_t half = choices / 2, quarter = (choices - half) / 2;
    choices -= half + quarter;
    const int32_t *at_half = data + half - 1, *at_quarter = data + quarter - 1;
    VEC_KEEP_SCALAR(at_half);
    VEC_KEEP_SCALAR(at_quarter);
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
      size_t bin = (size_t)bins[i];
      bin = advance_i32(bin, half, at_half, bin, needles[i], flip);
      bin = advance_i32(bin, quarter, at_quarter, bin, needles[i], flip);
      bins[i] = (int64_t)bin;
    }
  }
  for (size_t i = 0; choices == 2 && i < n; i++) {
    size_t bin = (size_t)bins[i];
    bins[i] = (int64_t)advance_i32(bin, 1, data, bin, needles[i], flip);
  }
}

// Returns `bin`, moved up by `distance` if element `at` comes before the needle.
VEC_INLINE size_t advance_i64(size_t bin, size_t distance, const int64_t *data, size_t at,
    int64_t needle, int64_t flip) {
  return VEC_IF_LESS((ord__key_i64(data, at) ^ flip), needle, bin + distance, bin);
}

// Runs n binary searches side by side, so that their loads overlap. Search i ends on one of the `choices` bins from
// bins[i] on.
VEC_INLINE void bisect_batch_i64(int64_t *restrict bins, const int64_t *data, size_t choices,
    const int64_t *needles, size_t n, int64_t flip) {
  // Two steps at a time halve the loads and stores that carry the bins from one step to the next.
  while (choices > 2) {
    size_t half = choices / 2, quarter = (choices - half) / 2;
    choices -= half + quarter;
    const int64_t *at_half = data + half - 1, *at_quarter = data + quarter - 1;
    VEC_KEEP_SCALAR(at_half);
    VEC_KEEP_SCALAR(at_quarter);
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
      size_t bin = (size_t)bins[i];
      bin = advance_i64(bin, half, at_half, bin, needles[i], flip);
      bin = advance_i64(bin, quarter, at_quarter, bin, needles[i], flip);
      bins[i] = (int64_t)bin;
    }
  }
  for (size_t i = 0; choices == 2 && i < n; i++) {
    size_t bin = (size_t)bins[i];
    bins[i] = (int64_t)advance_i64(bin, 1, data, bin, needles[i], flip);
  }
}

// Returns `bin`, moved up by `distance` if element `at` comes before the needle.
VEC_INLINE size_t advance_u8(size_t bin, size_t distance, const uint8_t *data, size_t at,
    int32_t needle, int32_t flip) {
  return VEC_IF_LESS((ord__key_u8(data, at) ^ flip), needle, bin + distance, bin);
}

// Runs n binary searches side by side, so that their loads overlap. Search i ends on one of the `choices` bins from
// bins[i] on.
VEC_INLINE void bisect_batch_u8(int64_t *restrict bins, const uint8_t *data, size_t choices,
    const int32_t *needles, size_t n, int32_t flip) {
  // Two steps at a time halve the loads and stores that carry the bins from one step to the next.
  while (choices > 2) {
    size_t half = choices / 2, quarter = (choices - half) / 2;
    choices -= half + quarter;
    const uint8_t *at_half = data + half - 1, *at_quarter = data + quarter - 1;
    VEC_KEEP_SCALAR(at_half);
    VEC_KEEP_SCALAR(at_quarter);
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
      size_t bin = (size_t)bins[i];
      bin = advance_u8(bin, half, at_half, bin, needles[i], flip);
      bin = advance_u8(bin, quarter, at_quarter, bin, needles[i], flip);
      bins[i] = (int64_t)bin;
    }
  }
  for (size_t i = 0; choices == 2 && i < n; i++) {
    size_t bin = (size_t)bins[i];
    bins[i] = (int64_t)advance_u8(bin, 1, data, bin, needles[i], flip);
  }
}

// Returns `bin`, moved up by `distance` if element `at` comes before the needle.
VEC_INLINE size_t advance_u16(size_t bin, size_t distance, const uint16_t *data, size_t at,
    int32_t needle, int32_t flip) {
  return VEC_IF_LESS((ord__key_u16(data, at) ^ flip), needle, bin + distance, bin);
}

// Runs n binary searches side by side, so that their loads overlap. Search i ends on one of the `choices` bins from
// bins[i] on.
VEC_INLINE void bisect_batch_u16(int64_t *restrict bins, const uint16_t *data, size_t choices,
    const int32_t *needles, size_t n, int32_t flip) {
  // Two steps at a time halve the loads and stores that carry the bins from one step to the next.
  while (choices > 2) {
    size_t half = choices / 2, quarter = (choices - half) / 2;
    choices -= half + quarter;
    const uint16_t *at_half = data + half - 1, *at_quarter = data + quarter - 1;
    VEC_KEEP_SCALAR(at_half);
    VEC_KEEP_SCALAR(at_quarter);
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
      size_t bin = (size_t)bins[i];
      bin = advance_u16(bin, half, at_half, bin, needles[i], flip);
      bin = advance_u16(bin, quarter, at_quarter, bin, needles[i], flip);
      bins[i] = (int64_t)bin;
    }
  }
  for (size_t i = 0; choices == 2 && i < n; i++) {
    size_t bin = (size_t)bins[i];
    bins[i] = (int64_t)advance_u16(bin, 1, data, bin, needles[i], flip);
  }
}

// Returns `bin`, moved up by `distance` if element `at` comes before the needle.
VEC_INLINE size_t advance_u32(size_t bin, size_t distance, const uint32_t *data, size_t at,
    int32_t needle, int32_t flip) {
  return VEC_IF_LESS((ord__key_u32(data, at) ^ flip), needle, bin + distance, bin);
}

// Runs n binary searches side by side, so that their loads overlap. Search i ends on one of the `choices` bins from
// bins[i] on.
VEC_INLINE void bisect_batch_u32(int64_t *restrict bins, const uint32_t *data, size_t choices,
    const int32_t *needles, size_t n, int32_t flip) {
  // Two steps at a time halve the loads and stores that carry the bins from one step to the next.
  while (choices > 2) {
    size_t half = choices / 2, quarter = (choices - half) / 2;
    choices -= half + quarter;
    const uint32_t *at_half = data + half - 1, *at_quarter = data + quarter - 1;
    VEC_KEEP_SCALAR(at_half);
    VEC_KEEP_SCALAR(at_quarter);
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
      size_t bin = (size_t)bins[i];
      bin = advance_u32(bin, half, at_half, bin, needles[i], flip);
      bin = advance_u32(bin, quarter, at_quarter, bin, needles[i], flip);
      bins[i] = (int64_t)bin;
    }
  }
  for (size_t i = 0; choices == 2 && i < n; i++) {
    size_t bin = (size_t)bins[i];
    bins[i] = (int64_t)advance_u32(bin, 1, data, bin, needles[i], flip);
  }
}

// Returns `bin`, moved up by `distance` if element `at` comes before the needle.
VEC_INLINE size_t advance_u64(size_t bin, size_t distance, const uint64_t *data, size_t at,
    int64_t needle, int64_t flip) {
  return VEC_IF_LESS((ord__key_u64(data, at) ^ flip), needle, bin + distance, bin);
}

// Runs n binary searches side by side, so that their loads overlap. Search i ends on one of the `choices` bins from
// bins[i] on.
VEC_INLINE void bisect_batch_u64(int64_t *restrict bins, const uint64_t *data, size_t choices,
    const int64_t *needles, size_t n, int64_t flip) {
  // Two steps at a time halve the loads and stores that carry the bins from one step to the next.
  while (choices > 2) {
    size_t half = choices / 2, quarter = (choices - half) / 2;
    choices -= half + quarter;
    const uint64_t *at_half = data + half - 1, *at_quarter = data + quarter - 1;
    VEC_KEEP_SCALAR(at_half);
    VEC_KEEP_SCALAR(at_quarter);
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
      size_t bin = (size_t)bins[i];
      bin = advance_u64(bin, half, at_half, bin, needles[i], flip);
      bin = advance_u64(bin, quarter, at_quarter, bin, needles[i], flip);
      bins[i] = (int64_t)bin;
    }
  }
  for (size_t i = 0; choices == 2 && i < n; i++) {
    size_t bin = (size_t)bins[i];
    bins[i] = (int64_t)advance_u64(bin, 1, data, bin, needles[i], flip);
  }
}

// Returns `bin`, moved up by `distance` if element `at` comes before the needle.
VEC_INLINE size_t advance_f32(size_t bin, size_t distance, const float *data, size_t at,
    float needle, int32_t flip) {
  return vec_if_at_most_f32(data[at], needle, flip ? bin : bin + distance, flip ? bin + distance : bin);
}

// Runs n binary searches side by side, so that their loads overlap. Search i ends on one of the `choices` bins from
// bins[i] on.
VEC_INLINE void bisect_batch_f32(int64_t *restrict bins, const float *data, size_t choices,
    const float *needles, size_t n, int32_t flip) {
  // Two steps at a time halve the loads and stores that carry the bins from one step to the next.
  while (choices > 2) {
    size_t half = choices / 2, quarter = (choices - half) / 2;
    choices -= half + quarter;
    const float *at_half = data + half - 1, *at_quarter = data + quarter - 1;
    VEC_KEEP_SCALAR(at_half);
    VEC_KEEP_SCALAR(at_quarter);
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
      size_t bin = (size_t)bins[i];
      bin = advance_f32(bin, half, at_half, bin, needles[i], flip);
      bin = advance_f32(bin, quarter, at_quarter, bin, needles[i], flip);
      bins[i] = (int64_t)bin;
    }
  }
  for (size_t i = 0; choices == 2 && i < n; i++) {
    size_t bin = (size_t)bins[i];
    bins[i] = (int64_t)advance_f32(bin, 1, data, bin, needles[i], flip);
  }
}

// Returns `bin`, moved up by `distance` if element `at` comes before the needle.
VEC_INLINE size_t advance_f64(size_t bin, size_t distance, const double *data, size_t at,
    double needle, int64_t flip) {
  return vec_if_at_most_f64(data[at], needle, flip ? bin : bin + distance, flip ? bin + distance : bin);
}

// Runs n binary searches side by side, so that their loads overlap. Search i ends on one of the `choices` bins from
// bins[i] on.
VEC_INLINE void bisect_batch_f64(int64_t *restrict bins, const double *data, size_t choices,
    const double *needles, size_t n, int64_t flip) {
  // Two steps at a time halve the loads and stores that carry the bins from one step to the next.
  while (choices > 2) {
    size_t half = choices / 2, quarter = (choices - half) / 2;
    choices -= half + quarter;
    const double *at_half = data + half - 1, *at_quarter = data + quarter - 1;
    VEC_KEEP_SCALAR(at_half);
    VEC_KEEP_SCALAR(at_quarter);
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
      size_t bin = (size_t)bins[i];
      bin = advance_f64(bin, half, at_half, bin, needles[i], flip);
      bin = advance_f64(bin, quarter, at_quarter, bin, needles[i], flip);
      bins[i] = (int64_t)bin;
    }
  }
  for (size_t i = 0; choices == 2 && i < n; i++) {
    size_t bin = (size_t)bins[i];
    bins[i] = (int64_t)advance_f64(bin, 1, data, bin, needles[i], flip);
  }
}

// Moves each of n bins up to the bin of its key, which must be at most `span` further.
KERNEL void bisect_bit(int64_t *restrict bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  ORD__ASSERT(sorted->type == ORD_BIT && span <= sorted->length);
  enum { BATCH = 64 };
  for (size_t first = 0; first < n; first += BATCH) {
    size_t count = ord__min(n - first, BATCH);
    const int32_t *batch = (const int32_t *)keys + first;
    if (sorted->flip) bisect_batch_bit(bins + first, sorted->data, span + 1, batch, count, -1);
    if (!sorted->flip) bisect_batch_bit(bins + first, sorted->data, span + 1, batch, count, 0);
  }
}

// Moves each of n bins up to the bin of its key, which must be at most `span` further.
KERNEL void bisect_i8(int64_t *restrict bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I8 && span <= sorted->length);
  enum { BATCH = 64 };
  for (size_t first = 0; first < n; first += BATCH) {
    size_t count = ord__min(n - first, BATCH);
    const int32_t *batch = (const int32_t *)keys + first;
    if (sorted->flip) bisect_batch_i8(bins + first, sorted->data, span + 1, batch, count, -1);
    if (!sorted->flip) bisect_batch_i8(bins + first, sorted->data, span + 1, batch, count, 0);
  }
}

// Moves each of n bins up to the bin of its key, which must be at most `span` further.
KERNEL void bisect_i16(int64_t *restrict bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I16 && span <= sorted->length);
  enum { BATCH = 64 };
  for (size_t first = 0; first < n; first += BATCH) {
    size_t count = ord__min(n - first, BATCH);
    const int32_t *batch = (const int32_t *)keys + first;
    if (sorted->flip) bisect_batch_i16(bins + first, sorted->data, span + 1, batch, count, -1);
    if (!sorted->flip) bisect_batch_i16(bins + first, sorted->data, span + 1, batch, count, 0);
  }
}

// Moves each of n bins up to the bin of its key, which must be at most `span` further.
KERNEL void bisect_i32(int64_t *restrict bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I32 && span <= sorted->length);
  enum { BATCH = 64 };
  for (size_t first = 0; first < n; first += BATCH) {
    size_t count = ord__min(n - first, BATCH);
    const int32_t *batch = (const int32_t *)keys + first;
    if (sorted->flip) bisect_batch_i32(bins + first, sorted->data, span + 1, batch, count, -1);
    if (!sorted->flip) bisect_batch_i32(bins + first, sorted->data, span + 1, batch, count, 0);
  }
}

// Moves each of n bins up to the bin of its key, which must be at most `span` further.
KERNEL void bisect_i64(int64_t *restrict bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I64 && span <= sorted->length);
  enum { BATCH = 64 };
  for (size_t first = 0; first < n; first += BATCH) {
    size_t count = ord__min(n - first, BATCH);
    const int64_t *batch = (const int64_t *)keys + first;
    if (sorted->flip) bisect_batch_i64(bins + first, sorted->data, span + 1, batch, count, -1);
    if (!sorted->flip) bisect_batch_i64(bins + first, sorted->data, span + 1, batch, count, 0);
  }
}

// Moves each of n bins up to the bin of its key, which must be at most `span` further.
KERNEL void bisect_u8(int64_t *restrict bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U8 && span <= sorted->length);
  enum { BATCH = 64 };
  for (size_t first = 0; first < n; first += BATCH) {
    size_t count = ord__min(n - first, BATCH);
    const int32_t *batch = (const int32_t *)keys + first;
    if (sorted->flip) bisect_batch_u8(bins + first, sorted->data, span + 1, batch, count, -1);
    if (!sorted->flip) bisect_batch_u8(bins + first, sorted->data, span + 1, batch, count, 0);
  }
}

// Moves each of n bins up to the bin of its key, which must be at most `span` further.
KERNEL void bisect_u16(int64_t *restrict bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U16 && span <= sorted->length);
  enum { BATCH = 64 };
  for (size_t first = 0; first < n; first += BATCH) {
    size_t count = ord__min(n - first, BATCH);
    const int32_t *batch = (const int32_t *)keys + first;
    if (sorted->flip) bisect_batch_u16(bins + first, sorted->data, span + 1, batch, count, -1);
    if (!sorted->flip) bisect_batch_u16(bins + first, sorted->data, span + 1, batch, count, 0);
  }
}

// Moves each of n bins up to the bin of its key, which must be at most `span` further.
KERNEL void bisect_u32(int64_t *restrict bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U32 && span <= sorted->length);
  enum { BATCH = 64 };
  for (size_t first = 0; first < n; first += BATCH) {
    size_t count = ord__min(n - first, BATCH);
    const int32_t *batch = (const int32_t *)keys + first;
    if (sorted->flip) bisect_batch_u32(bins + first, sorted->data, span + 1, batch, count, -1);
    if (!sorted->flip) bisect_batch_u32(bins + first, sorted->data, span + 1, batch, count, 0);
  }
}

// Moves each of n bins up to the bin of its key, which must be at most `span` further.
KERNEL void bisect_u64(int64_t *restrict bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U64 && span <= sorted->length);
  enum { BATCH = 64 };
  for (size_t first = 0; first < n; first += BATCH) {
    size_t count = ord__min(n - first, BATCH);
    const int64_t *batch = (const int64_t *)keys + first;
    if (sorted->flip) bisect_batch_u64(bins + first, sorted->data, span + 1, batch, count, -1);
    if (!sorted->flip) bisect_batch_u64(bins + first, sorted->data, span + 1, batch, count, 0);
  }
}

// Returns a float that divides the haystack where this key does. In an ascending haystack the elements before the
// key are those at most this limit, and in a descending one they are all the others.
VEC_INLINE float limit_f32(int32_t key, int32_t flip) {
  const int32_t infinity = 0x7f800000;
  int32_t limit = flip ? ~key : key - (key > INT32_MIN);
  limit = limit > infinity ? infinity : limit < -infinity ? -infinity - 1 : limit;
  limit = limit < 0 ? -limit | INT32_MIN : limit;
  float value;
  memcpy(&value, &limit, sizeof value);
  return value;
}

// Moves each of n bins up to the bin of its key, which must be at most `span` further. It turns the keys into
// floats, since comparing floats takes fewer steps than finding the key of each element.
KERNEL void bisect_f32(int64_t *restrict bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  ORD__ASSERT(sorted->type == ORD_F32 && span <= sorted->length);
  enum { BATCH = 64 };
  for (size_t first = 0; first < n; first += BATCH) {
    size_t count = ord__min(n - first, BATCH);
    const int32_t *batch = (const int32_t *)keys + first;
    float limits[BATCH];
    if (sorted->flip) {
      int64_t starts[BATCH];
      for (size_t i = 0; i < count; i++) limits[i] = limit_f32(batch[i], -1), starts[i] = bins[first + i];
      bisect_batch_f32(bins + first, sorted->data, span + 1, limits, count, -1);
      // A NaN is above every limit, so it would count as coming before a NaN needle, whose bin must not move.
      for (size_t i = 0; i < count; i++) bins[first + i] = batch[i] == INT32_MIN ? starts[i] : bins[first + i];
    }
    if (!sorted->flip) {
      for (size_t i = 0; i < count; i++) limits[i] = limit_f32(batch[i], 0);
      bisect_batch_f32(bins + first, sorted->data, span + 1, limits, count, 0);
    }
  }
}

// Returns a float that divides the haystack where this key does. In an ascending haystack the elements before the
// key are those at most this limit, and in a descending one they are all the others.
VEC_INLINE double limit_f64(int64_t key, int64_t flip) {
  const int64_t infinity = 0x7ff0000000000000;
  int64_t limit = flip ? ~key : key - (key > INT64_MIN);
  limit = limit > infinity ? infinity : limit < -infinity ? -infinity - 1 : limit;
  limit = limit < 0 ? -limit | INT64_MIN : limit;
  double value;
  memcpy(&value, &limit, sizeof value);
  return value;
}

// Moves each of n bins up to the bin of its key, which must be at most `span` further. It turns the keys into
// floats, since comparing floats takes fewer steps than finding the key of each element.
KERNEL void bisect_f64(int64_t *restrict bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  ORD__ASSERT(sorted->type == ORD_F64 && span <= sorted->length);
  enum { BATCH = 64 };
  for (size_t first = 0; first < n; first += BATCH) {
    size_t count = ord__min(n - first, BATCH);
    const int64_t *batch = (const int64_t *)keys + first;
    double limits[BATCH];
    if (sorted->flip) {
      int64_t starts[BATCH];
      for (size_t i = 0; i < count; i++) limits[i] = limit_f64(batch[i], -1), starts[i] = bins[first + i];
      bisect_batch_f64(bins + first, sorted->data, span + 1, limits, count, -1);
      // A NaN is above every limit, so it would count as coming before a NaN needle, whose bin must not move.
      for (size_t i = 0; i < count; i++) bins[first + i] = batch[i] == INT64_MIN ? starts[i] : bins[first + i];
    }
    if (!sorted->flip) {
      for (size_t i = 0; i < count; i++) limits[i] = limit_f64(batch[i], 0);
      bisect_batch_f64(bins + first, sorted->data, span + 1, limits, count, 0);
    }
  }
}

// Moves each of n positions to where its key would be if the haystack rose evenly, but keeps it from `low` to
// `high`. Each ORD__SLOPE_GROUP keys share a slope: the positions for one step of the key, in units of 2^-60.
KERNEL void interpolate_i32(int64_t *restrict at, const ord__keys *sorted, size_t low, size_t high,
    const int64_t *slopes, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I32);
  ORD__ASSERT(low <= high && high < sorted->length);
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  for (size_t i = 0; i < n; i++) {
    int64_t distance = (int64_t)keys[i] - (ord__key_i32(data, (size_t)at[i]) ^ flip);
    size_t guess = (size_t)at[i] - low + (size_t)((ord__wide)(distance * 16) * slopes[i / ORD__SLOPE_GROUP] >> 64);
    // A guess below `low` wraps around and lands on `high`. It then misses, but too few do so to repay a second test.
    guess = low + ord__min(guess, high - low);
    at[i] = (int64_t)guess;
    __builtin_prefetch((const int32_t *)data + guess);
  }
}

// Moves each of n positions to where its key would be if the haystack rose evenly, but keeps it from `low` to
// `high`. Each ORD__SLOPE_GROUP keys share a slope: the positions for one step of the key, in units of 2^-60.
KERNEL void interpolate_i64(int64_t *restrict at, const ord__keys *sorted, size_t low, size_t high,
    const int64_t *slopes, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I64);
  ORD__ASSERT(low <= high && high < sorted->length);
  const void *data = sorted->data;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  for (size_t i = 0; i < n; i++) {
    int64_t distance = (int64_t)keys[i] - (ord__key_i64(data, (size_t)at[i]) ^ flip);
    size_t guess = (size_t)at[i] - low + (size_t)((ord__wide)(distance * 16) * slopes[i / ORD__SLOPE_GROUP] >> 64);
    // A guess below `low` wraps around and lands on `high`. It then misses, but too few do so to repay a second test.
    guess = low + ord__min(guess, high - low);
    at[i] = (int64_t)guess;
    __builtin_prefetch((const int64_t *)data + guess);
  }
}

// Moves each of n positions to where its key would be if the haystack rose evenly, but keeps it from `low` to
// `high`. Each ORD__SLOPE_GROUP keys share a slope: the positions for one step of the key, in units of 2^-60.
KERNEL void interpolate_u32(int64_t *restrict at, const ord__keys *sorted, size_t low, size_t high,
    const int64_t *slopes, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U32);
  ORD__ASSERT(low <= high && high < sorted->length);
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  for (size_t i = 0; i < n; i++) {
    int64_t distance = (int64_t)keys[i] - (ord__key_u32(data, (size_t)at[i]) ^ flip);
    size_t guess = (size_t)at[i] - low + (size_t)((ord__wide)(distance * 16) * slopes[i / ORD__SLOPE_GROUP] >> 64);
    // A guess below `low` wraps around and lands on `high`. It then misses, but too few do so to repay a second test.
    guess = low + ord__min(guess, high - low);
    at[i] = (int64_t)guess;
    __builtin_prefetch((const uint32_t *)data + guess);
  }
}

// Moves each of n positions to where its key would be if the haystack rose evenly, but keeps it from `low` to
// `high`. Each ORD__SLOPE_GROUP keys share a slope: the positions for one step of the key, in units of 2^-60.
KERNEL void interpolate_u64(int64_t *restrict at, const ord__keys *sorted, size_t low, size_t high,
    const int64_t *slopes, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U64);
  ORD__ASSERT(low <= high && high < sorted->length);
  const void *data = sorted->data;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  for (size_t i = 0; i < n; i++) {
    int64_t distance = (int64_t)keys[i] - (ord__key_u64(data, (size_t)at[i]) ^ flip);
    size_t guess = (size_t)at[i] - low + (size_t)((ord__wide)(distance * 16) * slopes[i / ORD__SLOPE_GROUP] >> 64);
    // A guess below `low` wraps around and lands on `high`. It then misses, but too few do so to repay a second test.
    guess = low + ord__min(guess, high - low);
    at[i] = (int64_t)guess;
    __builtin_prefetch((const uint64_t *)data + guess);
  }
}

// Moves each of n positions to where its key would be if the haystack rose evenly, but keeps it from `low` to
// `high`. Each ORD__SLOPE_GROUP keys share a slope: the positions for one step of the key, in units of 2^-60.
KERNEL void interpolate_f32(int64_t *restrict at, const ord__keys *sorted, size_t low, size_t high,
    const int64_t *slopes, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_F32);
  ORD__ASSERT(low <= high && high < sorted->length);
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  for (size_t i = 0; i < n; i++) {
    int64_t distance = (int64_t)keys[i] - (ord__key_f32(data, (size_t)at[i]) ^ flip);
    size_t guess = (size_t)at[i] - low + (size_t)((ord__wide)(distance * 16) * slopes[i / ORD__SLOPE_GROUP] >> 64);
    // A guess below `low` wraps around and lands on `high`. It then misses, but too few do so to repay a second test.
    guess = low + ord__min(guess, high - low);
    at[i] = (int64_t)guess;
    __builtin_prefetch((const float *)data + guess);
  }
}

// Moves each of n positions to where its key would be if the haystack rose evenly, but keeps it from `low` to
// `high`. Each ORD__SLOPE_GROUP keys share a slope: the positions for one step of the key, in units of 2^-60.
KERNEL void interpolate_f64(int64_t *restrict at, const ord__keys *sorted, size_t low, size_t high,
    const int64_t *slopes, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_F64);
  ORD__ASSERT(low <= high && high < sorted->length);
  const void *data = sorted->data;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  for (size_t i = 0; i < n; i++) {
    int64_t distance = (int64_t)keys[i] - (ord__key_f64(data, (size_t)at[i]) ^ flip);
    size_t guess = (size_t)at[i] - low + (size_t)((ord__wide)(distance * 16) * slopes[i / ORD__SLOPE_GROUP] >> 64);
    // A guess below `low` wraps around and lands on `high`. It then misses, but too few do so to repay a second test.
    guess = low + ord__min(guess, high - low);
    at[i] = (int64_t)guess;
    __builtin_prefetch((const double *)data + guess);
  }
}

// Writes the keys of n elements that lie `stride` apart, from position `first`. Writes no slack.
KERNEL void sample_keys_bit(void *restrict out, const ord__keys *sorted, size_t first, size_t stride, size_t n) {
  ORD__ASSERT(sorted->type == ORD_BIT);
  ORD__ASSERT(n == 0 || first + (n - 1) * stride < sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++, first += stride) {
    int32_t key = ord__key_bit(data, first) ^ flip;
    VEC_KEEP_SCALAR(key);
    ((int32_t *)out)[i] = key;
  }
}

// Writes the keys of n elements that lie `stride` apart, from position `first`. Writes no slack.
KERNEL void sample_keys_i8(void *restrict out, const ord__keys *sorted, size_t first, size_t stride, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I8);
  ORD__ASSERT(n == 0 || first + (n - 1) * stride < sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++, first += stride) {
    int32_t key = ord__key_i8(data, first) ^ flip;
    VEC_KEEP_SCALAR(key);
    ((int32_t *)out)[i] = key;
  }
}

// Writes the keys of n elements that lie `stride` apart, from position `first`. Writes no slack.
KERNEL void sample_keys_i16(void *restrict out, const ord__keys *sorted, size_t first, size_t stride, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I16);
  ORD__ASSERT(n == 0 || first + (n - 1) * stride < sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++, first += stride) {
    int32_t key = ord__key_i16(data, first) ^ flip;
    VEC_KEEP_SCALAR(key);
    ((int32_t *)out)[i] = key;
  }
}

// Writes the keys of n elements that lie `stride` apart, from position `first`. Writes no slack.
KERNEL void sample_keys_i32(void *restrict out, const ord__keys *sorted, size_t first, size_t stride, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I32);
  ORD__ASSERT(n == 0 || first + (n - 1) * stride < sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++, first += stride) {
    int32_t key = ord__key_i32(data, first) ^ flip;
    VEC_KEEP_SCALAR(key);
    ((int32_t *)out)[i] = key;
  }
}

// Writes the keys of n elements that lie `stride` apart, from position `first`. Writes no slack.
KERNEL void sample_keys_i64(void *restrict out, const ord__keys *sorted, size_t first, size_t stride, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I64);
  ORD__ASSERT(n == 0 || first + (n - 1) * stride < sorted->length);
  const void *data = sorted->data;
  const int64_t flip = (int64_t)sorted->flip;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++, first += stride) {
    int64_t key = ord__key_i64(data, first) ^ flip;
    VEC_KEEP_SCALAR(key);
    ((int64_t *)out)[i] = key;
  }
}

// Writes the keys of n elements that lie `stride` apart, from position `first`. Writes no slack.
KERNEL void sample_keys_u8(void *restrict out, const ord__keys *sorted, size_t first, size_t stride, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U8);
  ORD__ASSERT(n == 0 || first + (n - 1) * stride < sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++, first += stride) {
    int32_t key = ord__key_u8(data, first) ^ flip;
    VEC_KEEP_SCALAR(key);
    ((int32_t *)out)[i] = key;
  }
}

// Writes the keys of n elements that lie `stride` apart, from position `first`. Writes no slack.
KERNEL void sample_keys_u16(void *restrict out, const ord__keys *sorted, size_t first, size_t stride, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U16);
  ORD__ASSERT(n == 0 || first + (n - 1) * stride < sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++, first += stride) {
    int32_t key = ord__key_u16(data, first) ^ flip;
    VEC_KEEP_SCALAR(key);
    ((int32_t *)out)[i] = key;
  }
}

// Writes the keys of n elements that lie `stride` apart, from position `first`. Writes no slack.
KERNEL void sample_keys_u32(void *restrict out, const ord__keys *sorted, size_t first, size_t stride, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U32);
  ORD__ASSERT(n == 0 || first + (n - 1) * stride < sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++, first += stride) {
    int32_t key = ord__key_u32(data, first) ^ flip;
    VEC_KEEP_SCALAR(key);
    ((int32_t *)out)[i] = key;
  }
}

// Writes the keys of n elements that lie `stride` apart, from position `first`. Writes no slack.
KERNEL void sample_keys_u64(void *restrict out, const ord__keys *sorted, size_t first, size_t stride, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U64);
  ORD__ASSERT(n == 0 || first + (n - 1) * stride < sorted->length);
  const void *data = sorted->data;
  const int64_t flip = (int64_t)sorted->flip;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++, first += stride) {
    int64_t key = ord__key_u64(data, first) ^ flip;
    VEC_KEEP_SCALAR(key);
    ((int64_t *)out)[i] = key;
  }
}

// Writes the keys of n elements that lie `stride` apart, from position `first`. Writes no slack.
KERNEL void sample_keys_f32(void *restrict out, const ord__keys *sorted, size_t first, size_t stride, size_t n) {
  ORD__ASSERT(sorted->type == ORD_F32);
  ORD__ASSERT(n == 0 || first + (n - 1) * stride < sorted->length);
  const void *data = sorted->data;
  const int32_t flip = (int32_t)sorted->flip;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++, first += stride) {
    int32_t key = ord__key_f32(data, first) ^ flip;
    VEC_KEEP_SCALAR(key);
    ((int32_t *)out)[i] = key;
  }
}

// Writes the keys of n elements that lie `stride` apart, from position `first`. Writes no slack.
KERNEL void sample_keys_f64(void *restrict out, const ord__keys *sorted, size_t first, size_t stride, size_t n) {
  ORD__ASSERT(sorted->type == ORD_F64);
  ORD__ASSERT(n == 0 || first + (n - 1) * stride < sorted->length);
  const void *data = sorted->data;
  const int64_t flip = (int64_t)sorted->flip;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++, first += stride) {
    int64_t key = ord__key_f64(data, first) ^ flip;
    VEC_KEEP_SCALAR(key);
    ((int64_t *)out)[i] = key;
  }
}

// Replaces each of n positions by the length of the haystack, unless the haystack holds that needle's key there.
// The haystack must not be empty, but positions may be past its end.
KERNEL void confirm_bit(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_BIT && sorted->length > 0);
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
  for (size_t i = 0; i < n; i++) {
    size_t position = ord__min((size_t)at[i], length), inside = position - (position == length);
    at[i] = (int64_t)VEC_IF_EQUAL((ord__key_bit(data, inside) ^ flip), keys[i], position, length);
  }
}

// Replaces each of n positions by the length of the haystack, unless the haystack holds that needle's key there.
// The haystack must not be empty, but positions may be past its end.
KERNEL void confirm_i8(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I8 && sorted->length > 0);
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
  for (size_t i = 0; i < n; i++) {
    size_t position = ord__min((size_t)at[i], length), inside = position - (position == length);
    at[i] = (int64_t)VEC_IF_EQUAL((ord__key_i8(data, inside) ^ flip), keys[i], position, length);
  }
}

// Replaces each of n positions by the length of the haystack, unless the haystack holds that needle's key there.
// The haystack must not be empty, but positions may be past its end.
KERNEL void confirm_i16(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I16 && sorted->length > 0);
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
  for (size_t i = 0; i < n; i++) {
    size_t position = ord__min((size_t)at[i], length), inside = position - (position == length);
    at[i] = (int64_t)VEC_IF_EQUAL((ord__key_i16(data, inside) ^ flip), keys[i], position, length);
  }
}

// Replaces each of n positions by the length of the haystack, unless the haystack holds that needle's key there.
// The haystack must not be empty, but positions may be past its end.
KERNEL void confirm_i32(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I32 && sorted->length > 0);
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
  for (size_t i = 0; i < n; i++) {
    size_t position = ord__min((size_t)at[i], length), inside = position - (position == length);
    at[i] = (int64_t)VEC_IF_EQUAL((ord__key_i32(data, inside) ^ flip), keys[i], position, length);
  }
}

// Replaces each of n positions by the length of the haystack, unless the haystack holds that needle's key there.
// The haystack must not be empty, but positions may be past its end.
KERNEL void confirm_i64(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I64 && sorted->length > 0);
  const void *data = sorted->data;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  const size_t length = sorted->length;
  for (size_t i = 0; i < n; i++) {
    size_t position = ord__min((size_t)at[i], length), inside = position - (position == length);
    at[i] = (int64_t)VEC_IF_EQUAL((ord__key_i64(data, inside) ^ flip), keys[i], position, length);
  }
}

// Replaces each of n positions by the length of the haystack, unless the haystack holds that needle's key there.
// The haystack must not be empty, but positions may be past its end.
KERNEL void confirm_u8(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U8 && sorted->length > 0);
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
  for (size_t i = 0; i < n; i++) {
    size_t position = ord__min((size_t)at[i], length), inside = position - (position == length);
    at[i] = (int64_t)VEC_IF_EQUAL((ord__key_u8(data, inside) ^ flip), keys[i], position, length);
  }
}

// Replaces each of n positions by the length of the haystack, unless the haystack holds that needle's key there.
// The haystack must not be empty, but positions may be past its end.
KERNEL void confirm_u16(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U16 && sorted->length > 0);
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
  for (size_t i = 0; i < n; i++) {
    size_t position = ord__min((size_t)at[i], length), inside = position - (position == length);
    at[i] = (int64_t)VEC_IF_EQUAL((ord__key_u16(data, inside) ^ flip), keys[i], position, length);
  }
}

// Replaces each of n positions by the length of the haystack, unless the haystack holds that needle's key there.
// The haystack must not be empty, but positions may be past its end.
KERNEL void confirm_u32(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U32 && sorted->length > 0);
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
  for (size_t i = 0; i < n; i++) {
    size_t position = ord__min((size_t)at[i], length), inside = position - (position == length);
    at[i] = (int64_t)VEC_IF_EQUAL((ord__key_u32(data, inside) ^ flip), keys[i], position, length);
  }
}

// Replaces each of n positions by the length of the haystack, unless the haystack holds that needle's key there.
// The haystack must not be empty, but positions may be past its end.
KERNEL void confirm_u64(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U64 && sorted->length > 0);
  const void *data = sorted->data;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  const size_t length = sorted->length;
  for (size_t i = 0; i < n; i++) {
    size_t position = ord__min((size_t)at[i], length), inside = position - (position == length);
    at[i] = (int64_t)VEC_IF_EQUAL((ord__key_u64(data, inside) ^ flip), keys[i], position, length);
  }
}

// Replaces each of n positions by the length of the haystack, unless the haystack holds that needle's key there.
// The haystack must not be empty, but positions may be past its end.
KERNEL void confirm_f32(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_F32 && sorted->length > 0);
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
  for (size_t i = 0; i < n; i++) {
    size_t position = ord__min((size_t)at[i], length), inside = position - (position == length);
    at[i] = (int64_t)VEC_IF_EQUAL((ord__key_f32(data, inside) ^ flip), keys[i], position, length);
  }
}

// Replaces each of n positions by the length of the haystack, unless the haystack holds that needle's key there.
// The haystack must not be empty, but positions may be past its end.
KERNEL void confirm_f64(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_F64 && sorted->length > 0);
  const void *data = sorted->data;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  const size_t length = sorted->length;
  for (size_t i = 0; i < n; i++) {
    size_t position = ord__min((size_t)at[i], length), inside = position - (position == length);
    at[i] = (int64_t)VEC_IF_EQUAL((ord__key_f64(data, inside) ^ flip), keys[i], position, length);
  }
}

// Writes the bin from which the search for each of n keys starts: starts[(key - low) >> shift], where a key is first
// brought within the range from `low` to low + span.
KERNEL void start_bins_32(int64_t *restrict bins, const void *sought, size_t n, const int64_t *starts,
    int64_t low, uint64_t span, unsigned shift) {
  ORD__ASSERT(shift < 32);
  const int32_t *keys = sought, least = (int32_t)low, most = (int32_t)(low + (int64_t)span);
  for (size_t i = 0; i < n; i++) {
    int32_t key = keys[i] < least ? least : keys[i];
    bins[i] = (int64_t)((uint32_t)((key > most ? most : key) - least) >> shift);
  }
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    int64_t start = starts[bins[i]];
    VEC_KEEP_SCALAR(start);
    bins[i] = start;
  }
}

// Writes the bin from which the search for each of n keys starts: starts[(key - low) >> shift], where a key is first
// brought within the range from `low` to low + span.
KERNEL void start_bins_64(int64_t *restrict bins, const void *sought, size_t n, const int64_t *starts,
    int64_t low, uint64_t span, unsigned shift) {
  ORD__ASSERT(shift < 64);
  const int64_t *keys = sought, least = (int64_t)low, most = (int64_t)(low + (int64_t)span);
  for (size_t i = 0; i < n; i++) {
    int64_t key = keys[i] < least ? least : keys[i];
    bins[i] = (int64_t)((uint64_t)((key > most ? most : key) - least) >> shift);
  }
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    int64_t start = starts[bins[i]];
    VEC_KEEP_SCALAR(start);
    bins[i] = start;
  }
}

// Adds one to each of n keys, so that its bin counts the cells equal to it too. The greatest possible key stays as
// it is. Returns whether there was such a key.
KERNEL bool raise_32(void *sought, size_t n) {
  int32_t *keys = sought, stuck = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t is_greatest = -(int32_t)(keys[i] == INT32_MAX);
    keys[i] += 1 + is_greatest;
    stuck |= is_greatest;
  }
  return stuck;
}

// Adds one to each of n keys, so that its bin counts the cells equal to it too. The greatest possible key stays as
// it is. Returns whether there was such a key.
KERNEL bool raise_64(void *sought, size_t n) {
  int64_t *keys = sought, stuck = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t is_greatest = -(int64_t)(keys[i] == INT64_MAX);
    keys[i] += 1 + is_greatest;
    stuck |= is_greatest;
  }
  return stuck;
}

// Turns n bins among samples into positions in the haystack: `base` plus `stride` times each, or `latest` if that
// is less.
KERNEL void scale_bins(int64_t *restrict out, const int32_t *bins, size_t n, size_t base, size_t stride,
    size_t latest) {
  for (size_t i = 0; i < n; i++) {
    int64_t start = (int64_t)(base + (uint32_t)bins[i] * stride);
    out[i] = start < (int64_t)latest ? start : (int64_t)latest;
  }
}

// Writes a bit for each of n positions, set unless the position is `missing`.
KERNEL void mark_found(void *restrict out, const int64_t *at, size_t n, int64_t missing) {
  VEC_PACK_BITS(out, n, int64_t, i, at[i] != missing);
}

// Writes a bit for each of n positions, set where at[i] is first + i: where a cell was found at its own position.
KERNEL void mark_own(void *restrict out, const int64_t *at, size_t n, int64_t first) {
  VEC_PACK_BITS(out, n, int64_t, i, at[i] == first + (int64_t)i);
}

size_t (*const ORD__TABLE(bisect_one)[ORD__ELEMENT_TYPES])(const ord__keys *sorted, size_t low, size_t high, int64_t key) = {
    [ORD_BIT] = bisect_one_bit,
    [ORD_I8] = bisect_one_i8,
    [ORD_I16] = bisect_one_i16,
    [ORD_I32] = bisect_one_i32,
    [ORD_I64] = bisect_one_i64,
    [ORD_U8] = bisect_one_u8,
    [ORD_U16] = bisect_one_u16,
    [ORD_U32] = bisect_one_u32,
    [ORD_U64] = bisect_one_u64,
    [ORD_F32] = bisect_one_f32,
    [ORD_F64] = bisect_one_f64,
};
void (*const ORD__TABLE(bisect)[ORD__ELEMENT_TYPES])(int64_t *bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) = {
    [ORD_BIT] = bisect_bit,
    [ORD_I8] = bisect_i8,
    [ORD_I16] = bisect_i16,
    [ORD_I32] = bisect_i32,
    [ORD_I64] = bisect_i64,
    [ORD_U8] = bisect_u8,
    [ORD_U16] = bisect_u16,
    [ORD_U32] = bisect_u32,
    [ORD_U64] = bisect_u64,
    [ORD_F32] = bisect_f32,
    [ORD_F64] = bisect_f64,
};
void (*const ORD__TABLE(interpolate)[ORD__ELEMENT_TYPES])(int64_t *at, const ord__keys *sorted, size_t low, size_t high, const int64_t *slopes, const void *sought, size_t n) = {
    [ORD_I32] = interpolate_i32,
    [ORD_I64] = interpolate_i64,
    [ORD_U32] = interpolate_u32,
    [ORD_U64] = interpolate_u64,
    [ORD_F32] = interpolate_f32,
    [ORD_F64] = interpolate_f64,
};
void (*const ORD__TABLE(sample_keys)[ORD__ELEMENT_TYPES])(void *out, const ord__keys *sorted, size_t first, size_t stride, size_t n) = {
    [ORD_BIT] = sample_keys_bit,
    [ORD_I8] = sample_keys_i8,
    [ORD_I16] = sample_keys_i16,
    [ORD_I32] = sample_keys_i32,
    [ORD_I64] = sample_keys_i64,
    [ORD_U8] = sample_keys_u8,
    [ORD_U16] = sample_keys_u16,
    [ORD_U32] = sample_keys_u32,
    [ORD_U64] = sample_keys_u64,
    [ORD_F32] = sample_keys_f32,
    [ORD_F64] = sample_keys_f64,
};
void (*const ORD__TABLE(confirm)[ORD__ELEMENT_TYPES])(int64_t *at, const ord__keys *sorted, const void *sought, size_t n) = {
    [ORD_BIT] = confirm_bit,
    [ORD_I8] = confirm_i8,
    [ORD_I16] = confirm_i16,
    [ORD_I32] = confirm_i32,
    [ORD_I64] = confirm_i64,
    [ORD_U8] = confirm_u8,
    [ORD_U16] = confirm_u16,
    [ORD_U32] = confirm_u32,
    [ORD_U64] = confirm_u64,
    [ORD_F32] = confirm_f32,
    [ORD_F64] = confirm_f64,
};
void (*const ORD__TABLE(start_bins)[ORD__ELEMENT_TYPES])(int64_t *bins, const void *sought, size_t n, const int64_t *starts, int64_t low, uint64_t span, unsigned shift) = {
    [ORD_I32] = start_bins_32,
    [ORD_U32] = start_bins_32,
    [ORD_F32] = start_bins_32,
    [ORD_I64] = start_bins_64,
    [ORD_U64] = start_bins_64,
    [ORD_F64] = start_bins_64,
};
bool (*const ORD__TABLE(raise)[ORD__ELEMENT_TYPES])(void *sought, size_t n) = {
    [ORD_I32] = raise_32,
    [ORD_U32] = raise_32,
    [ORD_F32] = raise_32,
    [ORD_I64] = raise_64,
    [ORD_U64] = raise_64,
    [ORD_F64] = raise_64,
};
void (*const ORD__TABLE(scale_bins)[1])(int64_t *out, const int32_t *bins, size_t n, size_t base, size_t stride, size_t latest) = {
    [0] = scale_bins,
};
void (*const ORD__TABLE(mark_found)[1])(void *out, const int64_t *at, size_t n, int64_t missing) = {
    [0] = mark_found,
};
void (*const ORD__TABLE(mark_own)[1])(void *out, const int64_t *at, size_t n, int64_t first) = {
    [0] = mark_own,
};

VEC_END_OF_FILE
#endif
