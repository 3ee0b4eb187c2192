// Generated from templates/kernels/ordering/merge.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Merging two ascending lists into one, a vector at a step, with a sorting network and no branch on the data.

// Returns how many of the first `count` elements of the merged list come from w, which wins ties.
static size_t share_of_first_i32(const int32_t *w, size_t m, const int32_t *x, size_t n, size_t count) {
  size_t low = count - ord__min(count, n), high = ord__min(count, m);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    int32_t is_taken = w[middle] <= x[count - 1 - middle];
    low = VEC_IF_EQUAL(is_taken, 0, low, middle + 1);
    high = VEC_IF_EQUAL(is_taken, 0, middle, high);
  }
  return low;
}

// Orders each two lanes that lie `bytes` apart, so that the lesser is in the lower lane.
VEC_INLINE vec_i32 order_lanes_i32(vec_i32 v, vec_i32 lane_offsets, int bytes) {
  vec_i32 upper = (lane_offsets & bytes) != 0;
  vec_i32 other = (vec_i32)vec_exchange((vec_i8)v, (size_t)bytes);
  vec_i8 swaps = (vec_i8)((other < v) ^ upper);
  return (vec_i32)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
}

// Writes a vector of the least elements at w and x, and returns how many came from w. Those elements are the lesser
// in each lane of w and of x reversed. They rise and then fall, so the last stage of Batcher's bitonic sort orders
// them.
VEC_INLINE size_t merge_step_i32(int32_t *out, const int32_t *w, const int32_t *x) {
  vec_i32 v = VEC_AT(const vec_i32, w), reversed = VEC_AT(const vec_i32, x);
  vec_i32 lane_offsets;
  for (size_t k = 0; k < VEC_LANES(int32_t); k++) lane_offsets[k] = (int32_t)(k * sizeof *w);
  if (VEC_BYTES > 16) reversed = (vec_i32)vec_exchange((vec_i8)reversed, 16);
  reversed = (vec_i32)vec_exchange((vec_i8)reversed, 8);
  if (sizeof *w == 4) reversed = (vec_i32)vec_exchange((vec_i8)reversed, 4);
  vec_i8 from_x = (vec_i8)(reversed < v);
  v = (vec_i32)vec_choose(from_x, (vec_i8)reversed, (vec_i8)v);
  if (VEC_BYTES > 16) v = order_lanes_i32(v, lane_offsets, 16);
  v = order_lanes_i32(v, lane_offsets, 8);
  if (sizeof *w == 4) v = order_lanes_i32(v, lane_offsets, 4);
  VEC_AT(vec_i32, out) = v;
  return VEC_LANES(int32_t) - (size_t)__builtin_popcount(vec_bits(from_x, sizeof *w));
}

// Returns how many steps are sure to read nothing from `end` on, even if each takes a whole vector from this list.
VEC_INLINE size_t steps_before_i32(const int32_t *at, const int32_t *end) {
  return (size_t)(end - at) / VEC_LANES(int32_t);
}

// Merges the first m and n elements of two ascending lists, among which is no NaN. Each list must go on for
// ORD__MERGE_GROUP more elements, which are above all those to be merged. If they are out of order it may come to the
// end of either, and then returns false with the result unfinished.
KERNEL bool merge_i32(void *restrict results, const ord__keys *lists, size_t m, size_t n) {
  // Four parts of the result are merged in turn, since each step of one part waits for the step before it.
  enum { LANES = VEC_LANES(int32_t), PARTS = 4 };
  _Static_assert((int)LANES <= (int)ORD__MERGE_GROUP, "a step reads a whole vector past the last element");
  ORD__ASSERT(m <= lists[0].length && n <= lists[1].length);
  const int32_t *left = lists[0].data, *left_end = left + lists[0].length;
  const int32_t *right = lists[1].data, *right_end = right + lists[1].length;
  const size_t vectors = (m + n + LANES - 1) / LANES, part = vectors / PARTS * LANES;
  const int32_t *w[PARTS], *x[PARTS];
  for (size_t p = 0; p < PARTS; p++) {
    size_t share = share_of_first_i32(left, m, right, n, p * part);
    w[p] = left + share;
    x[p] = right + p * part - share;
  }
  int32_t *out = results;
  for (const int32_t *end = out + part; out < end;) {
    // The ends of the lists are looked at once for as many steps as cannot reach them.
    size_t steps = steps_before_i32(out, end);
#pragma GCC unroll 4
    for (size_t p = 0; p < PARTS; p++) {
      steps = ord__min(steps, steps_before_i32(w[p], left_end));
      steps = ord__min(steps, steps_before_i32(x[p], right_end));
    }
    if (steps == 0) return false;
    for (const int32_t *pause = out + steps * LANES; out < pause; out += LANES) {
#pragma GCC unroll 4
      for (size_t p = 0; p < PARTS; p++) {
        size_t share = merge_step_i32(out + p * part, w[p], x[p]);
        w[p] += share;
        x[p] += LANES - share;
      }
    }
  }
  for (out += (PARTS - 1) * part; out < (int32_t *)results + m + n; out += LANES) {
    if (left_end - w[PARTS - 1] < LANES || right_end - x[PARTS - 1] < LANES) return false;
    size_t share = merge_step_i32(out, w[PARTS - 1], x[PARTS - 1]);
    w[PARTS - 1] += share;
    x[PARTS - 1] += LANES - share;
  }
  return true;
}

// Returns how many of the first `count` elements of the merged list come from w, which wins ties.
static size_t share_of_first_i64(const int64_t *w, size_t m, const int64_t *x, size_t n, size_t count) {
  size_t low = count - ord__min(count, n), high = ord__min(count, m);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    int32_t is_taken = w[middle] <= x[count - 1 - middle];
    low = VEC_IF_EQUAL(is_taken, 0, low, middle + 1);
    high = VEC_IF_EQUAL(is_taken, 0, middle, high);
  }
  return low;
}

// Orders each two lanes that lie `bytes` apart, so that the lesser is in the lower lane.
VEC_INLINE vec_i64 order_lanes_i64(vec_i64 v, vec_i64 lane_offsets, int bytes) {
  vec_i64 upper = (lane_offsets & bytes) != 0;
  vec_i64 other = (vec_i64)vec_exchange((vec_i8)v, (size_t)bytes);
  vec_i8 swaps = (vec_i8)((other < v) ^ upper);
  return (vec_i64)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
}

// Writes a vector of the least elements at w and x, and returns how many came from w. Those elements are the lesser
// in each lane of w and of x reversed. They rise and then fall, so the last stage of Batcher's bitonic sort orders
// them.
VEC_INLINE size_t merge_step_i64(int64_t *out, const int64_t *w, const int64_t *x) {
  vec_i64 v = VEC_AT(const vec_i64, w), reversed = VEC_AT(const vec_i64, x);
  vec_i64 lane_offsets;
  for (size_t k = 0; k < VEC_LANES(int64_t); k++) lane_offsets[k] = (int64_t)(k * sizeof *w);
  if (VEC_BYTES > 16) reversed = (vec_i64)vec_exchange((vec_i8)reversed, 16);
  reversed = (vec_i64)vec_exchange((vec_i8)reversed, 8);
  if (sizeof *w == 4) reversed = (vec_i64)vec_exchange((vec_i8)reversed, 4);
  vec_i8 from_x = (vec_i8)(reversed < v);
  v = (vec_i64)vec_choose(from_x, (vec_i8)reversed, (vec_i8)v);
  if (VEC_BYTES > 16) v = order_lanes_i64(v, lane_offsets, 16);
  v = order_lanes_i64(v, lane_offsets, 8);
  if (sizeof *w == 4) v = order_lanes_i64(v, lane_offsets, 4);
  VEC_AT(vec_i64, out) = v;
  return VEC_LANES(int64_t) - (size_t)__builtin_popcount(vec_bits(from_x, sizeof *w));
}

// Returns how many steps are sure to read nothing from `end` on, even if each takes a whole vector from this list.
VEC_INLINE size_t steps_before_i64(const int64_t *at, const int64_t *end) {
  return (size_t)(end - at) / VEC_LANES(int64_t);
}

// Merges the first m and n elements of two ascending lists, among which is no NaN. Each list must go on for
// ORD__MERGE_GROUP more elements, which are above all those to be merged. If they are out of order it may come to the
// end of either, and then returns false with the result unfinished.
KERNEL bool merge_i64(void *restrict results, const ord__keys *lists, size_t m, size_t n) {
  // Four parts of the result are merged in turn, since each step of one part waits for the step before it.
  enum { LANES = VEC_LANES(int64_t), PARTS = 4 };
  _Static_assert((int)LANES <= (int)ORD__MERGE_GROUP, "a step reads a whole vector past the last element");
  ORD__ASSERT(m <= lists[0].length && n <= lists[1].length);
  const int64_t *left = lists[0].data, *left_end = left + lists[0].length;
  const int64_t *right = lists[1].data, *right_end = right + lists[1].length;
  const size_t vectors = (m + n + LANES - 1) / LANES, part = vectors / PARTS * LANES;
  const int64_t *w[PARTS], *x[PARTS];
  for (size_t p = 0; p < PARTS; p++) {
    size_t share = share_of_first_i64(left, m, right, n, p * part);
    w[p] = left + share;
    x[p] = right + p * part - share;
  }
  int64_t *out = results;
  for (const int64_t *end = out + part; out < end;) {
    // The ends of the lists are looked at once for as many steps as cannot reach them.
    size_t steps = steps_before_i64(out, end);
#pragma GCC unroll 4
    for (size_t p = 0; p < PARTS; p++) {
      steps = ord__min(steps, steps_before_i64(w[p], left_end));
      steps = ord__min(steps, steps_before_i64(x[p], right_end));
    }
    if (steps == 0) return false;
    for (const int64_t *pause = out + steps * LANES; out < pause; out += LANES) {
#pragma GCC unroll 4
      for (size_t p = 0; p < PARTS; p++) {
        size_t share = merge_step_i64(out + p * part, w[p], x[p]);
        w[p] += share;
        x[p] += LANES - share;
      }
    }
  }
  for (out += (PARTS - 1) * part; out < (int64_t *)results + m + n; out += LANES) {
    if (left_end - w[PARTS - 1] < LANES || right_end - x[PARTS - 1] < LANES) return false;
    size_t share = merge_step_i64(out, w[PARTS - 1], x[PARTS - 1]);
    w[PARTS - 1] += share;
    x[PARTS - 1] += LANES - share;
  }
  return true;
}

// Returns how many of the first `count` elements of the merged list come from w, which wins ties.
static size_t share_of_first_u32(const uint32_t *w, size_t m, const uint32_t *x, size_t n, size_t count) {
  size_t low = count - ord__min(count, n), high = ord__min(count, m);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    int32_t is_taken = w[middle] <= x[count - 1 - middle];
    low = VEC_IF_EQUAL(is_taken, 0, low, middle + 1);
    high = VEC_IF_EQUAL(is_taken, 0, middle, high);
  }
  return low;
}

// Orders each two lanes that lie `bytes` apart, so that the lesser is in the lower lane.
VEC_INLINE vec_u32 order_lanes_u32(vec_u32 v, vec_i32 lane_offsets, int bytes) {
  vec_i32 upper = (lane_offsets & bytes) != 0;
  vec_u32 other = (vec_u32)vec_exchange((vec_i8)v, (size_t)bytes);
  vec_i8 swaps = (vec_i8)((other < v) ^ upper);
  return (vec_u32)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
}

// Writes a vector of the least elements at w and x, and returns how many came from w. Those elements are the lesser
// in each lane of w and of x reversed. They rise and then fall, so the last stage of Batcher's bitonic sort orders
// them.
VEC_INLINE size_t merge_step_u32(uint32_t *out, const uint32_t *w, const uint32_t *x) {
  vec_u32 v = VEC_AT(const vec_u32, w), reversed = VEC_AT(const vec_u32, x);
  vec_i32 lane_offsets;
  for (size_t k = 0; k < VEC_LANES(uint32_t); k++) lane_offsets[k] = (int32_t)(k * sizeof *w);
  if (VEC_BYTES > 16) reversed = (vec_u32)vec_exchange((vec_i8)reversed, 16);
  reversed = (vec_u32)vec_exchange((vec_i8)reversed, 8);
  if (sizeof *w == 4) reversed = (vec_u32)vec_exchange((vec_i8)reversed, 4);
  vec_i8 from_x = (vec_i8)(reversed < v);
  v = (vec_u32)vec_choose(from_x, (vec_i8)reversed, (vec_i8)v);
  if (VEC_BYTES > 16) v = order_lanes_u32(v, lane_offsets, 16);
  v = order_lanes_u32(v, lane_offsets, 8);
  if (sizeof *w == 4) v = order_lanes_u32(v, lane_offsets, 4);
  VEC_AT(vec_u32, out) = v;
  return VEC_LANES(uint32_t) - (size_t)__builtin_popcount(vec_bits(from_x, sizeof *w));
}

// Returns how many steps are sure to read nothing from `end` on, even if each takes a whole vector from this list.
VEC_INLINE size_t steps_before_u32(const uint32_t *at, const uint32_t *end) {
  return (size_t)(end - at) / VEC_LANES(uint32_t);
}

// Merges the first m and n elements of two ascending lists, among which is no NaN. Each list must go on for
// ORD__MERGE_GROUP more elements, which are above all those to be merged. If they are out of order it may come to the
// end of either, and then returns false with the result unfinished.
KERNEL bool merge_u32(void *restrict results, const ord__keys *lists, size_t m, size_t n) {
  // Four parts of the result are merged in turn, since each step of one part waits for the step before it.
  enum { LANES = VEC_LANES(uint32_t), PARTS = 4 };
  _Static_assert((int)LANES <= (int)ORD__MERGE_GROUP, "a step reads a whole vector past the last element");
  ORD__ASSERT(m <= lists[0].length && n <= lists[1].length);
  const uint32_t *left = lists[0].data, *left_end = left + lists[0].length;
  const uint32_t *right = lists[1].data, *right_end = right + lists[1].length;
  const size_t vectors = (m + n + LANES - 1) / LANES, part = vectors / PARTS * LANES;
  const uint32_t *w[PARTS], *x[PARTS];
  for (size_t p = 0; p < PARTS; p++) {
    size_t share = share_of_first_u32(left, m, right, n, p * part);
    w[p] = left + share;
    x[p] = right + p * part - share;
  }
  uint32_t *out = results;
  for (const uint32_t *end = out + part; out < end;) {
    // The ends of the lists are looked at once for as many steps as cannot reach them.
    size_t steps = steps_before_u32(out, end);
#pragma GCC unroll 4
    for (size_t p = 0; p < PARTS; p++) {
      steps = ord__min(steps, steps_before_u32(w[p], left_end));
      steps = ord__min(steps, steps_before_u32(x[p], right_end));
    }
    if (steps == 0) return false;
    for (const uint32_t *pause = out + steps * LANES; out < pause; out += LANES) {
#pragma GCC unroll 4
      for (size_t p = 0; p < PARTS; p++) {
        size_t share = merge_step_u32(out + p * part, w[p], x[p]);
        w[p] += share;
        x[p] += LANES - share;
      }
    }
  }
  for (out += (PARTS - 1) * part; out < (uint32_t *)results + m + n; out += LANES) {
    if (left_end - w[PARTS - 1] < LANES || right_end - x[PARTS - 1] < LANES) return false;
    size_t share = merge_step_u32(out, w[PARTS - 1], x[PARTS - 1]);
    w[PARTS - 1] += share;
    x[PARTS - 1] += LANES - share;
  }
  return true;
}

// Returns how many of the first `count` elements of the merged list come from w, which wins ties.
static size_t share_of_first_u64(const uint64_t *w, size_t m, const uint64_t *x, size_t n, size_t count) {
  size_t low = count - ord__min(count, n), high = ord__min(count, m);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    int32_t is_taken = w[middle] <= x[count - 1 - middle];
    low = VEC_IF_EQUAL(is_taken, 0, low, middle + 1);
    high = VEC_IF_EQUAL(is_taken, 0, middle, high);
  }
  return low;
}

// Orders each two lanes that lie `bytes` apart, so that the lesser is in the lower lane.
VEC_INLINE vec_u64 order_lanes_u64(vec_u64 v, vec_i64 lane_offsets, int bytes) {
  vec_i64 upper = (lane_offsets & bytes) != 0;
  vec_u64 other = (vec_u64)vec_exchange((vec_i8)v, (size_t)bytes);
  vec_i8 swaps = (vec_i8)((other < v) ^ upper);
  return (vec_u64)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
}

// Writes a vector of the least elements at w and x, and returns how many came from w. Those elements are the lesser
// in each lane of w and of x reversed. They rise and then fall, so the last stage of Batcher's bitonic sort orders
// them.
VEC_INLINE size_t merge_step_u64(uint64_t *out, const uint64_t *w, const uint64_t *x) {
  vec_u64 v = VEC_AT(const vec_u64, w), reversed = VEC_AT(const vec_u64, x);
  vec_i64 lane_offsets;
  for (size_t k = 0; k < VEC_LANES(uint64_t); k++) lane_offsets[k] = (int64_t)(k * sizeof *w);
  if (VEC_BYTES > 16) reversed = (vec_u64)vec_exchange((vec_i8)reversed, 16);
  reversed = (vec_u64)vec_exchange((vec_i8)reversed, 8);
  if (sizeof *w == 4) reversed = (vec_u64)vec_exchange((vec_i8)reversed, 4);
  vec_i8 from_x = (vec_i8)(reversed < v);
  v = (vec_u64)vec_choose(from_x, (vec_i8)reversed, (vec_i8)v);
  if (VEC_BYTES > 16) v = order_lanes_u64(v, lane_offsets, 16);
  v = order_lanes_u64(v, lane_offsets, 8);
  if (sizeof *w == 4) v = order_lanes_u64(v, lane_offsets, 4);
  VEC_AT(vec_u64, out) = v;
  return VEC_LANES(uint64_t) - (size_t)__builtin_popcount(vec_bits(from_x, sizeof *w));
}

// Returns how many steps are sure to read nothing from `end` on, even if each takes a whole vector from this list.
VEC_INLINE size_t steps_before_u64(const uint64_t *at, const uint64_t *end) {
  return (size_t)(end - at) / VEC_LANES(uint64_t);
}

// Merges the first m and n elements of two ascending lists, among which is no NaN. Each list must go on for
// ORD__MERGE_GROUP more elements, which are above all those to be merged. If they are out of order it may come to the
// end of either, and then returns false with the result unfinished.
KERNEL bool merge_u64(void *restrict results, const ord__keys *lists, size_t m, size_t n) {
  // Four parts of the result are merged in turn, since each step of one part waits for the step before it.
  enum { LANES = VEC_LANES(uint64_t), PARTS = 4 };
  _Static_assert((int)LANES <= (int)ORD__MERGE_GROUP, "a step reads a whole vector past the last element");
  ORD__ASSERT(m <= lists[0].length && n <= lists[1].length);
  const uint64_t *left = lists[0].data, *left_end = left + lists[0].length;
  const uint64_t *right = lists[1].data, *right_end = right + lists[1].length;
  const size_t vectors = (m + n + LANES - 1) / LANES, part = vectors / PARTS * LANES;
  const uint64_t *w[PARTS], *x[PARTS];
  for (size_t p = 0; p < PARTS; p++) {
    size_t share = share_of_first_u64(left, m, right, n, p * part);
    w[p] = left + share;
    x[p] = right + p * part - share;
  }
  uint64_t *out = results;
  for (const uint64_t *end = out + part; out < end;) {
    // The ends of the lists are looked at once for as many steps as cannot reach them.
    size_t steps = steps_before_u64(out, end);
#pragma GCC unroll 4
    for (size_t p = 0; p < PARTS; p++) {
      steps = ord__min(steps, steps_before_u64(w[p], left_end));
      steps = ord__min(steps, steps_before_u64(x[p], right_end));
    }
    if (steps == 0) return false;
    for (const uint64_t *pause = out + steps * LANES; out < pause; out += LANES) {
#pragma GCC unroll 4
      for (size_t p = 0; p < PARTS; p++) {
        size_t share = merge_step_u64(out + p * part, w[p], x[p]);
        w[p] += share;
        x[p] += LANES - share;
      }
    }
  }
  for (out += (PARTS - 1) * part; out < (uint64_t *)results + m + n; out += LANES) {
    if (left_end - w[PARTS - 1] < LANES || right_end - x[PARTS - 1] < LANES) return false;
    size_t share = merge_step_u64(out, w[PARTS - 1], x[PARTS - 1]);
    w[PARTS - 1] += share;
    x[PARTS - 1] += LANES - share;
  }
  return true;
}

// Returns how many of the first `count` elements of the merged list come from w, which wins ties.
static size_t share_of_first_f32(const float *w, size_t m, const float *x, size_t n, size_t count) {
  size_t low = count - ord__min(count, n), high = ord__min(count, m);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    int32_t is_taken = w[middle] <= x[count - 1 - middle];
    low = VEC_IF_EQUAL(is_taken, 0, low, middle + 1);
    high = VEC_IF_EQUAL(is_taken, 0, middle, high);
  }
  return low;
}

// Orders each two lanes that lie `bytes` apart, so that the lesser is in the lower lane.
VEC_INLINE vec_f32 order_lanes_f32(vec_f32 v, vec_i32 lane_offsets, int bytes) {
  vec_i32 upper = (lane_offsets & bytes) != 0;
  vec_f32 other = (vec_f32)vec_exchange((vec_i8)v, (size_t)bytes);
  // Both lanes of a tie stay as they are, since 0 and -0 tie and neither may be lost.
  vec_i8 swaps = vec_choose((vec_i8)upper, (vec_i8)(v < other), (vec_i8)(other < v));
  return (vec_f32)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
}

// Writes a vector of the least elements at w and x, and returns how many came from w. Those elements are the lesser
// in each lane of w and of x reversed. They rise and then fall, so the last stage of Batcher's bitonic sort orders
// them.
VEC_INLINE size_t merge_step_f32(float *out, const float *w, const float *x) {
  vec_f32 v = VEC_AT(const vec_f32, w), reversed = VEC_AT(const vec_f32, x);
  vec_i32 lane_offsets;
  for (size_t k = 0; k < VEC_LANES(float); k++) lane_offsets[k] = (int32_t)(k * sizeof *w);
  if (VEC_BYTES > 16) reversed = (vec_f32)vec_exchange((vec_i8)reversed, 16);
  reversed = (vec_f32)vec_exchange((vec_i8)reversed, 8);
  if (sizeof *w == 4) reversed = (vec_f32)vec_exchange((vec_i8)reversed, 4);
  vec_i8 from_x = (vec_i8)(reversed < v);
  v = (vec_f32)vec_choose(from_x, (vec_i8)reversed, (vec_i8)v);
  if (VEC_BYTES > 16) v = order_lanes_f32(v, lane_offsets, 16);
  v = order_lanes_f32(v, lane_offsets, 8);
  if (sizeof *w == 4) v = order_lanes_f32(v, lane_offsets, 4);
  VEC_AT(vec_f32, out) = v;
  return VEC_LANES(float) - (size_t)__builtin_popcount(vec_bits(from_x, sizeof *w));
}

// Returns how many steps are sure to read nothing from `end` on, even if each takes a whole vector from this list.
VEC_INLINE size_t steps_before_f32(const float *at, const float *end) {
  return (size_t)(end - at) / VEC_LANES(float);
}

// Merges the first m and n elements of two ascending lists, among which is no NaN. Each list must go on for
// ORD__MERGE_GROUP more elements, which are above all those to be merged. If they are out of order it may come to the
// end of either, and then returns false with the result unfinished.
KERNEL bool merge_f32(void *restrict results, const ord__keys *lists, size_t m, size_t n) {
  // Four parts of the result are merged in turn, since each step of one part waits for the step before it.
  enum { LANES = VEC_LANES(float), PARTS = 4 };
  _Static_assert((int)LANES <= (int)ORD__MERGE_GROUP, "a step reads a whole vector past the last element");
  ORD__ASSERT(m <= lists[0].length && n <= lists[1].length);
  const float *left = lists[0].data, *left_end = left + lists[0].length;
  const float *right = lists[1].data, *right_end = right + lists[1].length;
  const size_t vectors = (m + n + LANES - 1) / LANES, part = vectors / PARTS * LANES;
  const float *w[PARTS], *x[PARTS];
  for (size_t p = 0; p < PARTS; p++) {
    size_t share = share_of_first_f32(left, m, right, n, p * part);
    w[p] = left + share;
    x[p] = right + p * part - share;
  }
  float *out = results;
  for (const float *end = out + part; out < end;) {
    // The ends of the lists are looked at once for as many steps as cannot reach them.
    size_t steps = steps_before_f32(out, end);
#pragma GCC unroll 4
    for (size_t p = 0; p < PARTS; p++) {
      steps = ord__min(steps, steps_before_f32(w[p], left_end));
      steps = ord__min(steps, steps_before_f32(x[p], right_end));
    }
    if (steps == 0) return false;
    for (const float *pause = out + steps * LANES; out < pause; out += LANES) {
#pragma GCC unroll 4
      for (size_t p = 0; p < PARTS; p++) {
        size_t share = merge_step_f32(out + p * part, w[p], x[p]);
        w[p] += share;
        x[p] += LANES - share;
      }
    }
  }
  for (out += (PARTS - 1) * part; out < (float *)results + m + n; out += LANES) {
    if (left_end - w[PARTS - 1] < LANES || right_end - x[PARTS - 1] < LANES) return false;
    size_t share = merge_step_f32(out, w[PARTS - 1], x[PARTS - 1]);
    w[PARTS - 1] += share;
    x[PARTS - 1] += LANES - share;
  }
  return true;
}

// Returns how many of the first `count` elements of the merged list come from w, which wins ties.
static size_t share_of_first_f64(const double *w, size_t m, const double *x, size_t n, size_t count) {
  size_t low = count - ord__min(count, n), high = ord__min(count, m);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    int32_t is_taken = w[middle] <= x[count - 1 - middle];
    low = VEC_IF_EQUAL(is_taken, 0, low, middle + 1);
    high = VEC_IF_EQUAL(is_taken, 0, middle, high);
  }
  return low;
}

// Orders each two lanes that lie `bytes` apart, so that the lesser is in the lower lane.
VEC_INLINE vec_f64 order_lanes_f64(vec_f64 v, vec_i64 lane_offsets, int bytes) {
  vec_i64 upper = (lane_offsets & bytes) != 0;
  vec_f64 other = (vec_f64)vec_exchange((vec_i8)v, (size_t)bytes);
  // Both lanes of a tie stay as they are, since 0 and -0 tie and neither may be lost.
  vec_i8 swaps = vec_choose((vec_i8)upper, (vec_i8)(v < other), (vec_i8)(other < v));
  return (vec_f64)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
}

// Writes a vector of the least elements at w and x, and returns how many came from w. Those elements are the lesser
// in each lane of w and of x reversed. They rise and then fall, so the last stage of Batcher's bitonic sort orders
// them.
VEC_INLINE size_t merge_step_f64(double *out, const double *w, const double *x) {
  vec_f64 v = VEC_AT(const vec_f64, w), reversed = VEC_AT(const vec_f64, x);
  vec_i64 lane_offsets;
  for (size_t k = 0; k < VEC_LANES(double); k++) lane_offsets[k] = (int64_t)(k * sizeof *w);
  if (VEC_BYTES > 16) reversed = (vec_f64)vec_exchange((vec_i8)reversed, 16);
  reversed = (vec_f64)vec_exchange((vec_i8)reversed, 8);
  if (sizeof *w == 4) reversed = (vec_f64)vec_exchange((vec_i8)reversed, 4);
  vec_i8 from_x = (vec_i8)(reversed < v);
  v = (vec_f64)vec_choose(from_x, (vec_i8)reversed, (vec_i8)v);
  if (VEC_BYTES > 16) v = order_lanes_f64(v, lane_offsets, 16);
  v = order_lanes_f64(v, lane_offsets, 8);
  if (sizeof *w == 4) v = order_lanes_f64(v, lane_offsets, 4);
  VEC_AT(vec_f64, out) = v;
  return VEC_LANES(double) - (size_t)__builtin_popcount(vec_bits(from_x, sizeof *w));
}

// Returns how many steps are sure to read nothing from `end` on, even if each takes a whole vector from this list.
VEC_INLINE size_t steps_before_f64(const double *at, const double *end) {
  return (size_t)(end - at) / VEC_LANES(double);
}

// Merges the first m and n elements of two ascending lists, among which is no NaN. Each list must go on for
// ORD__MERGE_GROUP more elements, which are above all those to be merged. If they are out of order it may come to the
// end of either, and then returns false with the result unfinished.
KERNEL bool merge_f64(void *restrict results, const ord__keys *lists, size_t m, size_t n) {
  // Four parts of the result are merged in turn, since each step of one part waits for the step before it.
  enum { LANES = VEC_LANES(double), PARTS = 4 };
  _Static_assert((int)LANES <= (int)ORD__MERGE_GROUP, "a step reads a whole vector past the last element");
  ORD__ASSERT(m <= lists[0].length && n <= lists[1].length);
  const double *left = lists[0].data, *left_end = left + lists[0].length;
  const double *right = lists[1].data, *right_end = right + lists[1].length;
  const size_t vectors = (m + n + LANES - 1) / LANES, part = vectors / PARTS * LANES;
  const double *w[PARTS], *x[PARTS];
  for (size_t p = 0; p < PARTS; p++) {
    size_t share = share_of_first_f64(left, m, right, n, p * part);
    w[p] = left + share;
    x[p] = right + p * part - share;
  }
  double *out = results;
  for (const double *end = out + part; out < end;) {
    // The ends of the lists are looked at once for as many steps as cannot reach them.
    size_t steps = steps_before_f64(out, end);
#pragma GCC unroll 4
    for (size_t p = 0; p < PARTS; p++) {
      steps = ord__min(steps, steps_before_f64(w[p], left_end));
      steps = ord__min(steps, steps_before_f64(x[p], right_end));
    }
    if (steps == 0) return false;
    for (const double *pause = out + steps * LANES; out < pause; out += LANES) {
#pragma GCC unroll 4
      for (size_t p = 0; p < PARTS; p++) {
        size_t share = merge_step_f64(out + p * part, w[p], x[p]);
        w[p] += share;
        x[p] += LANES - share;
      }
    }
  }
  for (out += (PARTS - 1) * part; out < (double *)results + m + n; out += LANES) {
    if (left_end - w[PARTS - 1] < LANES || right_end - x[PARTS - 1] < LANES) return false;
    size_t share = merge_step_f64(out, w[PARTS - 1], x[PARTS - 1]);
    w[PARTS - 1] += share;
    x[PARTS - 1] += LANES - share;
  }
  return true;
}

bool (*const ORD__TABLE(merge)[ORD__ELEMENT_TYPES])(void *results, const ord__keys *lists, size_t m, size_t n) = {
    [ORD_I32] = merge_i32,
    [ORD_I64] = merge_i64,
    [ORD_U32] = merge_u32,
    [ORD_U64] = merge_u64,
    [ORD_F32] = merge_f32,
    [ORD_F64] = merge_f64,
};

VEC_END_OF_FILE
#endif
