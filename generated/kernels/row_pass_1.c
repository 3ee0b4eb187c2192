// Generated from templates/kernels/rows/row_pass.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Elementwise kernels for long lists. A step is a loop of fixed length, which the compiler turns into a few vectors,
// with a scalar argument kept in a register. row_map.c has the kernels for what is left over.
#include "kernel/verifying_loop.h"
#include "generated/runtime/kernel/expressions.h"

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_add_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  int8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_add(w, x);
    to[i] = r;
    faults[i] = (int8_t)(-(r < w) ^ x);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_add_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_add(w, x);
    to[i] = r;
    faults |= (int8_t)(-(r < w) ^ x);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_add_i8(void *restrict results, const int8_t *w, const int8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int8_t *to = (int8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_add_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int8_t, true, to, at,
                 step_pass_add_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_add_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_add(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_add_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_add(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_add_i8(void *restrict results, const int8_t *w, const int8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int8_t *to = (int8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_add_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int8_t, false, to, at,
                 step_unchecked_add_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_add_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  int16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_add(w, x);
    to[i] = r;
    faults[i] = (int16_t)(-(r < w) ^ x);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_add_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_add(w, x);
    to[i] = r;
    faults |= (int16_t)(-(r < w) ^ x);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_add_i16(void *restrict results, const int16_t *w, const int16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int16_t *to = (int16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_add_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int16_t, true, to, at,
                 step_pass_add_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_add_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_add(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_add_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_add(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_add_i16(void *restrict results, const int16_t *w, const int16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int16_t *to = (int16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_add_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int16_t, false, to, at,
                 step_unchecked_add_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_add_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  int32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_add(w, x);
    to[i] = r;
    faults[i] = (int32_t)(-(r < w) ^ x);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_add_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_add(w, x);
    to[i] = r;
    faults |= (int32_t)(-(r < w) ^ x);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_add_i32(void *restrict results, const int32_t *w, const int32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int32_t *to = (int32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_add_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int32_t, true, to, at,
                 step_pass_add_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_add_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_add(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_add_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_add(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_add_i32(void *restrict results, const int32_t *w, const int32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int32_t *to = (int32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_add_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int32_t, false, to, at,
                 step_unchecked_add_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_add_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int64_t faults[COUNT];
  int64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_add(w, x);
    to[i] = r;
    faults[i] = (int64_t)((w ^ r) & (x ^ r));
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_add_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_add(w, x);
    to[i] = r;
    faults |= (int64_t)((w ^ r) & (x ^ r));
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_add_i64(void *restrict results, const int64_t *w, const int64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int64_t *to = (int64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_add_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int64_t, true, to, at,
                 step_pass_add_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_add_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_add(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_add_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_add(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_add_i64(void *restrict results, const int64_t *w, const int64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int64_t *to = (int64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_add_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int64_t, false, to, at,
                 step_unchecked_add_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_add_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  uint8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_add(w, x);
    to[i] = r;
    faults[i] = -(int8_t)fault_u8_add(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_add_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_add(w, x);
    to[i] = r;
    faults |= -(int8_t)fault_u8_add(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_add_u8(void *restrict results, const uint8_t *w, const uint8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint8_t *to = (uint8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_add_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint8_t, true, to, at,
                 step_pass_add_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_add_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_add(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_add_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_add(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_add_u8(void *restrict results, const uint8_t *w, const uint8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint8_t *to = (uint8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_add_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint8_t, false, to, at,
                 step_unchecked_add_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_add_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  uint16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_add(w, x);
    to[i] = r;
    faults[i] = -(int16_t)fault_u16_add(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_add_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_add(w, x);
    to[i] = r;
    faults |= -(int16_t)fault_u16_add(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_add_u16(void *restrict results, const uint16_t *w, const uint16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint16_t *to = (uint16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_add_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint16_t, true, to, at,
                 step_pass_add_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_add_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_add(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_add_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_add(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_add_u16(void *restrict results, const uint16_t *w, const uint16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint16_t *to = (uint16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_add_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint16_t, false, to, at,
                 step_unchecked_add_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_add_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  uint32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_add(w, x);
    to[i] = r;
    faults[i] = -(int32_t)fault_u32_add(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_add_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_add(w, x);
    to[i] = r;
    faults |= -(int32_t)fault_u32_add(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_add_u32(void *restrict results, const uint32_t *w, const uint32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint32_t *to = (uint32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_add_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint32_t, true, to, at,
                 step_pass_add_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_add_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_add(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_add_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_add(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_add_u32(void *restrict results, const uint32_t *w, const uint32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint32_t *to = (uint32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_add_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint32_t, false, to, at,
                 step_unchecked_add_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_add_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int64_t faults[COUNT];
  uint64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_add(w, x);
    to[i] = r;
    faults[i] = -(int64_t)fault_u64_add(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_add_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_add(w, x);
    to[i] = r;
    faults |= -(int64_t)fault_u64_add(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_add_u64(void *restrict results, const uint64_t *w, const uint64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint64_t *to = (uint64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_add_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint64_t, true, to, at,
                 step_pass_add_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_add_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_add(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_add_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_add(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_add_u64(void *restrict results, const uint64_t *w, const uint64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint64_t *to = (uint64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_add_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint64_t, false, to, at,
                 step_unchecked_add_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_add_f32(float *restrict to, const float *left, const float *right,
    float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  float held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    float w = side == ORD__SCALAR_W ? scalar : left[i];
    float x = side == ORD__SCALAR_X ? scalar : right[i];
    float r = value_f32_add(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_add_f32(float *restrict to, const float *left, const float *right,
    size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    float w = side == ORD__SCALAR_W ? scalar : left[i];
    float x = side == ORD__SCALAR_X ? scalar : right[i];
    float r = value_f32_add(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_add_f32(void *restrict results, const float *w, const float *x,
    ord__pass pass, ord__scalar_side side) {
  const float scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      float *to = (float *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_add_f32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, float, false, to, at,
                 step_pass_add_f32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_add_f64(double *restrict to, const double *left, const double *right,
    double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  double held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    double w = side == ORD__SCALAR_W ? scalar : left[i];
    double x = side == ORD__SCALAR_X ? scalar : right[i];
    double r = value_f64_add(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_add_f64(double *restrict to, const double *left, const double *right,
    size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    double w = side == ORD__SCALAR_W ? scalar : left[i];
    double x = side == ORD__SCALAR_X ? scalar : right[i];
    double r = value_f64_add(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_add_f64(void *restrict results, const double *w, const double *x,
    ord__pass pass, ord__scalar_side side) {
  const double scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      double *to = (double *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_add_f64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, double, false, to, at,
                 step_pass_add_f64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_subtract_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  int8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_subtract(w, x);
    to[i] = r;
    faults[i] = (int8_t)(-(r > w) ^ x);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_subtract_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_subtract(w, x);
    to[i] = r;
    faults |= (int8_t)(-(r > w) ^ x);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_subtract_i8(void *restrict results, const int8_t *w, const int8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int8_t *to = (int8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_subtract_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int8_t, true, to, at,
                 step_pass_subtract_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_subtract_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_subtract(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_subtract_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_subtract(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_subtract_i8(void *restrict results, const int8_t *w, const int8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int8_t *to = (int8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_subtract_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int8_t, false, to, at,
                 step_unchecked_subtract_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_subtract_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  int16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_subtract(w, x);
    to[i] = r;
    faults[i] = (int16_t)(-(r > w) ^ x);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_subtract_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_subtract(w, x);
    to[i] = r;
    faults |= (int16_t)(-(r > w) ^ x);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_subtract_i16(void *restrict results, const int16_t *w, const int16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int16_t *to = (int16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_subtract_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int16_t, true, to, at,
                 step_pass_subtract_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_subtract_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_subtract(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_subtract_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_subtract(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_subtract_i16(void *restrict results, const int16_t *w, const int16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int16_t *to = (int16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_subtract_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int16_t, false, to, at,
                 step_unchecked_subtract_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_subtract_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  int32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_subtract(w, x);
    to[i] = r;
    faults[i] = (int32_t)(-(r > w) ^ x);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_subtract_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_subtract(w, x);
    to[i] = r;
    faults |= (int32_t)(-(r > w) ^ x);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_subtract_i32(void *restrict results, const int32_t *w, const int32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int32_t *to = (int32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_subtract_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int32_t, true, to, at,
                 step_pass_subtract_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_subtract_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_subtract(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_subtract_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_subtract(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_subtract_i32(void *restrict results, const int32_t *w, const int32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int32_t *to = (int32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_subtract_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int32_t, false, to, at,
                 step_unchecked_subtract_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_subtract_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int64_t faults[COUNT];
  int64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_subtract(w, x);
    to[i] = r;
    faults[i] = (int64_t)((w ^ x) & (w ^ r));
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_subtract_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_subtract(w, x);
    to[i] = r;
    faults |= (int64_t)((w ^ x) & (w ^ r));
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_subtract_i64(void *restrict results, const int64_t *w, const int64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int64_t *to = (int64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_subtract_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int64_t, true, to, at,
                 step_pass_subtract_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_subtract_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_subtract(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_subtract_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_subtract(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_subtract_i64(void *restrict results, const int64_t *w, const int64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int64_t *to = (int64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_subtract_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int64_t, false, to, at,
                 step_unchecked_subtract_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_subtract_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  uint8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_subtract(w, x);
    to[i] = r;
    faults[i] = -(int8_t)fault_u8_subtract(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_subtract_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_subtract(w, x);
    to[i] = r;
    faults |= -(int8_t)fault_u8_subtract(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_subtract_u8(void *restrict results, const uint8_t *w, const uint8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint8_t *to = (uint8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_subtract_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint8_t, true, to, at,
                 step_pass_subtract_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_subtract_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_subtract(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_subtract_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_subtract(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_subtract_u8(void *restrict results, const uint8_t *w, const uint8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint8_t *to = (uint8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_subtract_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint8_t, false, to, at,
                 step_unchecked_subtract_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_subtract_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  uint16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_subtract(w, x);
    to[i] = r;
    faults[i] = -(int16_t)fault_u16_subtract(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_subtract_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_subtract(w, x);
    to[i] = r;
    faults |= -(int16_t)fault_u16_subtract(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_subtract_u16(void *restrict results, const uint16_t *w, const uint16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint16_t *to = (uint16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_subtract_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint16_t, true, to, at,
                 step_pass_subtract_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_subtract_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_subtract(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_subtract_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_subtract(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_subtract_u16(void *restrict results, const uint16_t *w, const uint16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint16_t *to = (uint16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_subtract_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint16_t, false, to, at,
                 step_unchecked_subtract_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_subtract_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  uint32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_subtract(w, x);
    to[i] = r;
    faults[i] = -(int32_t)fault_u32_subtract(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_subtract_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_subtract(w, x);
    to[i] = r;
    faults |= -(int32_t)fault_u32_subtract(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_subtract_u32(void *restrict results, const uint32_t *w, const uint32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint32_t *to = (uint32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_subtract_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint32_t, true, to, at,
                 step_pass_subtract_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_subtract_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_subtract(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_subtract_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_subtract(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_subtract_u32(void *restrict results, const uint32_t *w, const uint32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint32_t *to = (uint32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_subtract_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint32_t, false, to, at,
                 step_unchecked_subtract_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_subtract_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int64_t faults[COUNT];
  uint64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_subtract(w, x);
    to[i] = r;
    faults[i] = -(int64_t)fault_u64_subtract(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_subtract_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_subtract(w, x);
    to[i] = r;
    faults |= -(int64_t)fault_u64_subtract(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_subtract_u64(void *restrict results, const uint64_t *w, const uint64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint64_t *to = (uint64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_subtract_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint64_t, true, to, at,
                 step_pass_subtract_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_subtract_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_subtract(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_subtract_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_subtract(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_subtract_u64(void *restrict results, const uint64_t *w, const uint64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint64_t *to = (uint64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_subtract_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint64_t, false, to, at,
                 step_unchecked_subtract_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_subtract_f32(float *restrict to, const float *left, const float *right,
    float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  float held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    float w = side == ORD__SCALAR_W ? scalar : left[i];
    float x = side == ORD__SCALAR_X ? scalar : right[i];
    float r = value_f32_subtract(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_subtract_f32(float *restrict to, const float *left, const float *right,
    size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    float w = side == ORD__SCALAR_W ? scalar : left[i];
    float x = side == ORD__SCALAR_X ? scalar : right[i];
    float r = value_f32_subtract(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_subtract_f32(void *restrict results, const float *w, const float *x,
    ord__pass pass, ord__scalar_side side) {
  const float scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      float *to = (float *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_subtract_f32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, float, false, to, at,
                 step_pass_subtract_f32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_subtract_f64(double *restrict to, const double *left, const double *right,
    double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  double held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    double w = side == ORD__SCALAR_W ? scalar : left[i];
    double x = side == ORD__SCALAR_X ? scalar : right[i];
    double r = value_f64_subtract(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_subtract_f64(double *restrict to, const double *left, const double *right,
    size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    double w = side == ORD__SCALAR_W ? scalar : left[i];
    double x = side == ORD__SCALAR_X ? scalar : right[i];
    double r = value_f64_subtract(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_subtract_f64(void *restrict results, const double *w, const double *x,
    ord__pass pass, ord__scalar_side side) {
  const double scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      double *to = (double *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_subtract_f64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, double, false, to, at,
                 step_pass_subtract_f64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_span_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  int8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_span(w, x);
    to[i] = r;
    faults[i] = -(int8_t)fault_i8_span(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_span_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_span(w, x);
    to[i] = r;
    faults |= -(int8_t)fault_i8_span(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_span_i8(void *restrict results, const int8_t *w, const int8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int8_t *to = (int8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_span_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int8_t, true, to, at,
                 step_pass_span_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_span_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_span(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_span_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_span(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_span_i8(void *restrict results, const int8_t *w, const int8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int8_t *to = (int8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_span_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int8_t, false, to, at,
                 step_unchecked_span_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_span_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  int16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_span(w, x);
    to[i] = r;
    faults[i] = -(int16_t)fault_i16_span(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_span_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_span(w, x);
    to[i] = r;
    faults |= -(int16_t)fault_i16_span(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_span_i16(void *restrict results, const int16_t *w, const int16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int16_t *to = (int16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_span_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int16_t, true, to, at,
                 step_pass_span_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_span_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_span(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_span_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_span(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_span_i16(void *restrict results, const int16_t *w, const int16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int16_t *to = (int16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_span_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int16_t, false, to, at,
                 step_unchecked_span_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_span_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  int32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_span(w, x);
    to[i] = r;
    faults[i] = -(int32_t)fault_i32_span(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_span_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_span(w, x);
    to[i] = r;
    faults |= -(int32_t)fault_i32_span(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_span_i32(void *restrict results, const int32_t *w, const int32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int32_t *to = (int32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_span_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int32_t, true, to, at,
                 step_pass_span_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_span_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_span(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_span_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_span(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_span_i32(void *restrict results, const int32_t *w, const int32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int32_t *to = (int32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_span_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int32_t, false, to, at,
                 step_unchecked_span_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_span_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_span(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_span_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_span(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_span_i64(void *restrict results, const int64_t *w, const int64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int64_t *to = (int64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_span_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int64_t, false, to, at,
                 step_unchecked_span_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_span_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  uint8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_span(w, x);
    to[i] = r;
    faults[i] = -(int8_t)fault_u8_span(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_span_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_span(w, x);
    to[i] = r;
    faults |= -(int8_t)fault_u8_span(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_span_u8(void *restrict results, const uint8_t *w, const uint8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint8_t *to = (uint8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_span_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint8_t, true, to, at,
                 step_pass_span_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_span_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_span(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_span_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_span(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_span_u8(void *restrict results, const uint8_t *w, const uint8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint8_t *to = (uint8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_span_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint8_t, false, to, at,
                 step_unchecked_span_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_span_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  uint16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_span(w, x);
    to[i] = r;
    faults[i] = -(int16_t)fault_u16_span(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_span_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_span(w, x);
    to[i] = r;
    faults |= -(int16_t)fault_u16_span(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_span_u16(void *restrict results, const uint16_t *w, const uint16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint16_t *to = (uint16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_span_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint16_t, true, to, at,
                 step_pass_span_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_span_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_span(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_span_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_span(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_span_u16(void *restrict results, const uint16_t *w, const uint16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint16_t *to = (uint16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_span_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint16_t, false, to, at,
                 step_unchecked_span_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_span_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  uint32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_span(w, x);
    to[i] = r;
    faults[i] = -(int32_t)fault_u32_span(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_span_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_span(w, x);
    to[i] = r;
    faults |= -(int32_t)fault_u32_span(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_span_u32(void *restrict results, const uint32_t *w, const uint32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint32_t *to = (uint32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_span_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint32_t, true, to, at,
                 step_pass_span_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_span_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_span(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_span_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_span(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_span_u32(void *restrict results, const uint32_t *w, const uint32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint32_t *to = (uint32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_span_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint32_t, false, to, at,
                 step_unchecked_span_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_span_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_span(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_span_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_span(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_span_u64(void *restrict results, const uint64_t *w, const uint64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint64_t *to = (uint64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_span_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint64_t, false, to, at,
                 step_unchecked_span_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_span_f32(float *restrict to, const float *left, const float *right,
    float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  float held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    float w = side == ORD__SCALAR_W ? scalar : left[i];
    float x = side == ORD__SCALAR_X ? scalar : right[i];
    float r = value_f32_span(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_span_f32(float *restrict to, const float *left, const float *right,
    size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    float w = side == ORD__SCALAR_W ? scalar : left[i];
    float x = side == ORD__SCALAR_X ? scalar : right[i];
    float r = value_f32_span(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_span_f32(void *restrict results, const float *w, const float *x,
    ord__pass pass, ord__scalar_side side) {
  const float scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      float *to = (float *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_span_f32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, float, false, to, at,
                 step_pass_span_f32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_span_f64(double *restrict to, const double *left, const double *right,
    double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  double held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    double w = side == ORD__SCALAR_W ? scalar : left[i];
    double x = side == ORD__SCALAR_X ? scalar : right[i];
    double r = value_f64_span(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_span_f64(double *restrict to, const double *left, const double *right,
    size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    double w = side == ORD__SCALAR_W ? scalar : left[i];
    double x = side == ORD__SCALAR_X ? scalar : right[i];
    double r = value_f64_span(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_span_f64(void *restrict results, const double *w, const double *x,
    ord__pass pass, ord__scalar_side side) {
  const double scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      double *to = (double *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_span_f64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, double, false, to, at,
                 step_pass_span_f64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_multiply_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  int8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_multiply(w, x);
    to[i] = r;
    faults[i] = -(int8_t)fault_i8_multiply(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_multiply_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_multiply(w, x);
    to[i] = r;
    faults |= -(int8_t)fault_i8_multiply(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_multiply_i8(void *restrict results, const int8_t *w, const int8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int8_t *to = (int8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_multiply_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int8_t, true, to, at,
                 step_pass_multiply_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_multiply_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_multiply(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_multiply_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_multiply(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_multiply_i8(void *restrict results, const int8_t *w, const int8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int8_t *to = (int8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_multiply_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int8_t, false, to, at,
                 step_unchecked_multiply_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_multiply_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  int16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_multiply(w, x);
    to[i] = r;
    faults[i] = -(int16_t)fault_i16_multiply(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_multiply_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_multiply(w, x);
    to[i] = r;
    faults |= -(int16_t)fault_i16_multiply(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_multiply_i16(void *restrict results, const int16_t *w, const int16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int16_t *to = (int16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_multiply_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int16_t, true, to, at,
                 step_pass_multiply_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_multiply_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_multiply(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_multiply_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_multiply(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_multiply_i16(void *restrict results, const int16_t *w, const int16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int16_t *to = (int16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_multiply_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int16_t, false, to, at,
                 step_unchecked_multiply_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_multiply_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  int32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_multiply(w, x);
    to[i] = r;
    faults[i] = -(int32_t)fault_i32_multiply(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_multiply_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_multiply(w, x);
    to[i] = r;
    faults |= -(int32_t)fault_i32_multiply(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_multiply_i32(void *restrict results, const int32_t *w, const int32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int32_t *to = (int32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_multiply_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int32_t, true, to, at,
                 step_pass_multiply_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_multiply_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_multiply(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_multiply_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_multiply(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_multiply_i32(void *restrict results, const int32_t *w, const int32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int32_t *to = (int32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_multiply_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int32_t, false, to, at,
                 step_unchecked_multiply_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_multiply_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_multiply(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_multiply_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_multiply(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_multiply_i64(void *restrict results, const int64_t *w, const int64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int64_t *to = (int64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_multiply_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int64_t, false, to, at,
                 step_unchecked_multiply_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_multiply_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  uint8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_multiply(w, x);
    to[i] = r;
    faults[i] = -(int8_t)fault_u8_multiply(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_multiply_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_multiply(w, x);
    to[i] = r;
    faults |= -(int8_t)fault_u8_multiply(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_multiply_u8(void *restrict results, const uint8_t *w, const uint8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint8_t *to = (uint8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_multiply_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint8_t, true, to, at,
                 step_pass_multiply_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_multiply_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_multiply(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_multiply_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_multiply(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_multiply_u8(void *restrict results, const uint8_t *w, const uint8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint8_t *to = (uint8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_multiply_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint8_t, false, to, at,
                 step_unchecked_multiply_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_multiply_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  uint16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_multiply(w, x);
    to[i] = r;
    faults[i] = -(int16_t)fault_u16_multiply(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_multiply_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_multiply(w, x);
    to[i] = r;
    faults |= -(int16_t)fault_u16_multiply(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_multiply_u16(void *restrict results, const uint16_t *w, const uint16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint16_t *to = (uint16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_multiply_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint16_t, true, to, at,
                 step_pass_multiply_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_multiply_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_multiply(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_multiply_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_multiply(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_multiply_u16(void *restrict results, const uint16_t *w, const uint16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint16_t *to = (uint16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_multiply_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint16_t, false, to, at,
                 step_unchecked_multiply_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_multiply_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  uint32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_multiply(w, x);
    to[i] = r;
    faults[i] = -(int32_t)fault_u32_multiply(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_multiply_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_multiply(w, x);
    to[i] = r;
    faults |= -(int32_t)fault_u32_multiply(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_multiply_u32(void *restrict results, const uint32_t *w, const uint32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint32_t *to = (uint32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_multiply_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint32_t, true, to, at,
                 step_pass_multiply_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_multiply_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_multiply(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_multiply_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_multiply(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_multiply_u32(void *restrict results, const uint32_t *w, const uint32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint32_t *to = (uint32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_multiply_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint32_t, false, to, at,
                 step_unchecked_multiply_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_multiply_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_multiply(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_multiply_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_multiply(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_multiply_u64(void *restrict results, const uint64_t *w, const uint64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint64_t *to = (uint64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_multiply_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint64_t, false, to, at,
                 step_unchecked_multiply_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_multiply_f32(float *restrict to, const float *left, const float *right,
    float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  float held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    float w = side == ORD__SCALAR_W ? scalar : left[i];
    float x = side == ORD__SCALAR_X ? scalar : right[i];
    float r = value_f32_multiply(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_multiply_f32(float *restrict to, const float *left, const float *right,
    size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    float w = side == ORD__SCALAR_W ? scalar : left[i];
    float x = side == ORD__SCALAR_X ? scalar : right[i];
    float r = value_f32_multiply(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_multiply_f32(void *restrict results, const float *w, const float *x,
    ord__pass pass, ord__scalar_side side) {
  const float scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      float *to = (float *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_multiply_f32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, float, false, to, at,
                 step_pass_multiply_f32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_multiply_f64(double *restrict to, const double *left, const double *right,
    double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  double held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    double w = side == ORD__SCALAR_W ? scalar : left[i];
    double x = side == ORD__SCALAR_X ? scalar : right[i];
    double r = value_f64_multiply(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_multiply_f64(double *restrict to, const double *left, const double *right,
    size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    double w = side == ORD__SCALAR_W ? scalar : left[i];
    double x = side == ORD__SCALAR_X ? scalar : right[i];
    double r = value_f64_multiply(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_multiply_f64(void *restrict results, const double *w, const double *x,
    ord__pass pass, ord__scalar_side side) {
  const double scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      double *to = (double *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_multiply_f64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, double, false, to, at,
                 step_pass_multiply_f64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_and_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  int8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_and(w, x);
    to[i] = r;
    faults[i] = -(int8_t)fault_i8_and(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_and_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_and(w, x);
    to[i] = r;
    faults |= -(int8_t)fault_i8_and(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_and_i8(void *restrict results, const int8_t *w, const int8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int8_t *to = (int8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_and_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int8_t, true, to, at,
                 step_pass_and_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_and_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_and(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_and_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_and(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_and_i8(void *restrict results, const int8_t *w, const int8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int8_t *to = (int8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_and_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int8_t, false, to, at,
                 step_unchecked_and_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_and_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  int16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_and(w, x);
    to[i] = r;
    faults[i] = -(int16_t)fault_i16_and(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_and_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_and(w, x);
    to[i] = r;
    faults |= -(int16_t)fault_i16_and(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_and_i16(void *restrict results, const int16_t *w, const int16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int16_t *to = (int16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_and_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int16_t, true, to, at,
                 step_pass_and_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_and_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_and(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_and_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_and(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_and_i16(void *restrict results, const int16_t *w, const int16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int16_t *to = (int16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_and_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int16_t, false, to, at,
                 step_unchecked_and_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_and_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  int32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_and(w, x);
    to[i] = r;
    faults[i] = -(int32_t)fault_i32_and(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_and_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_and(w, x);
    to[i] = r;
    faults |= -(int32_t)fault_i32_and(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_and_i32(void *restrict results, const int32_t *w, const int32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int32_t *to = (int32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_and_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int32_t, true, to, at,
                 step_pass_and_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_and_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_and(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_and_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_and(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_and_i32(void *restrict results, const int32_t *w, const int32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int32_t *to = (int32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_and_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int32_t, false, to, at,
                 step_unchecked_and_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_and_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_and(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_and_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_and(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_and_i64(void *restrict results, const int64_t *w, const int64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int64_t *to = (int64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_and_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int64_t, false, to, at,
                 step_unchecked_and_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_and_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  uint8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_and(w, x);
    to[i] = r;
    faults[i] = -(int8_t)fault_u8_and(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_and_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_and(w, x);
    to[i] = r;
    faults |= -(int8_t)fault_u8_and(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_and_u8(void *restrict results, const uint8_t *w, const uint8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint8_t *to = (uint8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_and_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint8_t, true, to, at,
                 step_pass_and_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_and_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_and(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_and_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_and(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_and_u8(void *restrict results, const uint8_t *w, const uint8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint8_t *to = (uint8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_and_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint8_t, false, to, at,
                 step_unchecked_and_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_and_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  uint16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_and(w, x);
    to[i] = r;
    faults[i] = -(int16_t)fault_u16_and(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_and_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_and(w, x);
    to[i] = r;
    faults |= -(int16_t)fault_u16_and(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_and_u16(void *restrict results, const uint16_t *w, const uint16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint16_t *to = (uint16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_and_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint16_t, true, to, at,
                 step_pass_and_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_and_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_and(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_and_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_and(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_and_u16(void *restrict results, const uint16_t *w, const uint16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint16_t *to = (uint16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_and_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint16_t, false, to, at,
                 step_unchecked_and_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_and_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  uint32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_and(w, x);
    to[i] = r;
    faults[i] = -(int32_t)fault_u32_and(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_and_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_and(w, x);
    to[i] = r;
    faults |= -(int32_t)fault_u32_and(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_and_u32(void *restrict results, const uint32_t *w, const uint32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint32_t *to = (uint32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_and_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint32_t, true, to, at,
                 step_pass_and_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_and_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_and(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_and_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_and(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_and_u32(void *restrict results, const uint32_t *w, const uint32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint32_t *to = (uint32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_and_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint32_t, false, to, at,
                 step_unchecked_and_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_and_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_and(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_and_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_and(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_and_u64(void *restrict results, const uint64_t *w, const uint64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint64_t *to = (uint64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_and_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint64_t, false, to, at,
                 step_unchecked_and_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_and_f32(float *restrict to, const float *left, const float *right,
    float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  float held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    float w = side == ORD__SCALAR_W ? scalar : left[i];
    float x = side == ORD__SCALAR_X ? scalar : right[i];
    float r = value_f32_and(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_and_f32(float *restrict to, const float *left, const float *right,
    size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    float w = side == ORD__SCALAR_W ? scalar : left[i];
    float x = side == ORD__SCALAR_X ? scalar : right[i];
    float r = value_f32_and(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_and_f32(void *restrict results, const float *w, const float *x,
    ord__pass pass, ord__scalar_side side) {
  const float scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      float *to = (float *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_and_f32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, float, false, to, at,
                 step_pass_and_f32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_and_f64(double *restrict to, const double *left, const double *right,
    double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  double held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    double w = side == ORD__SCALAR_W ? scalar : left[i];
    double x = side == ORD__SCALAR_X ? scalar : right[i];
    double r = value_f64_and(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_and_f64(double *restrict to, const double *left, const double *right,
    size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    double w = side == ORD__SCALAR_W ? scalar : left[i];
    double x = side == ORD__SCALAR_X ? scalar : right[i];
    double r = value_f64_and(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_and_f64(void *restrict results, const double *w, const double *x,
    ord__pass pass, ord__scalar_side side) {
  const double scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      double *to = (double *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_and_f64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, double, false, to, at,
                 step_pass_and_f64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_or_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  int8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_or(w, x);
    to[i] = r;
    faults[i] = -(int8_t)fault_i8_or(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_or_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_or(w, x);
    to[i] = r;
    faults |= -(int8_t)fault_i8_or(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_or_i8(void *restrict results, const int8_t *w, const int8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int8_t *to = (int8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_or_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int8_t, true, to, at,
                 step_pass_or_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_or_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_or(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_or_i8(int8_t *restrict to, const int8_t *left, const int8_t *right,
    size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int8_t r = value_i8_or(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_or_i8(void *restrict results, const int8_t *w, const int8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int8_t *to = (int8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_or_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int8_t, false, to, at,
                 step_unchecked_or_i8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_or_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  int16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_or(w, x);
    to[i] = r;
    faults[i] = -(int16_t)fault_i16_or(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_or_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_or(w, x);
    to[i] = r;
    faults |= -(int16_t)fault_i16_or(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_or_i16(void *restrict results, const int16_t *w, const int16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int16_t *to = (int16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_or_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int16_t, true, to, at,
                 step_pass_or_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_or_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_or(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_or_i16(int16_t *restrict to, const int16_t *left, const int16_t *right,
    size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int16_t r = value_i16_or(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_or_i16(void *restrict results, const int16_t *w, const int16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int16_t *to = (int16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_or_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int16_t, false, to, at,
                 step_unchecked_or_i16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_or_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  int32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_or(w, x);
    to[i] = r;
    faults[i] = -(int32_t)fault_i32_or(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_or_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_or(w, x);
    to[i] = r;
    faults |= -(int32_t)fault_i32_or(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_or_i32(void *restrict results, const int32_t *w, const int32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int32_t *to = (int32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_or_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int32_t, true, to, at,
                 step_pass_or_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_or_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_or(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_or_i32(int32_t *restrict to, const int32_t *left, const int32_t *right,
    size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int32_t r = value_i32_or(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_or_i32(void *restrict results, const int32_t *w, const int32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int32_t *to = (int32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_or_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int32_t, false, to, at,
                 step_unchecked_or_i32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_or_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  int64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_or(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_or_i64(int64_t *restrict to, const int64_t *left, const int64_t *right,
    size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    int64_t r = value_i64_or(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_or_i64(void *restrict results, const int64_t *w, const int64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const int64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      int64_t *to = (int64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_or_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, int64_t, false, to, at,
                 step_unchecked_or_i64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_or_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  uint8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_or(w, x);
    to[i] = r;
    faults[i] = -(int8_t)fault_u8_or(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_or_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_or(w, x);
    to[i] = r;
    faults |= -(int8_t)fault_u8_or(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_or_u8(void *restrict results, const uint8_t *w, const uint8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint8_t *to = (uint8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_or_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint8_t, true, to, at,
                 step_pass_or_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_or_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint8_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_or(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_or_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right,
    size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint8_t r = value_u8_or(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_or_u8(void *restrict results, const uint8_t *w, const uint8_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint8_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint8_t *to = (uint8_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_or_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint8_t, false, to, at,
                 step_unchecked_or_u8(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_or_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  uint16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_or(w, x);
    to[i] = r;
    faults[i] = -(int16_t)fault_u16_or(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_or_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_or(w, x);
    to[i] = r;
    faults |= -(int16_t)fault_u16_or(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_or_u16(void *restrict results, const uint16_t *w, const uint16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint16_t *to = (uint16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_or_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint16_t, true, to, at,
                 step_pass_or_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_or_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint16_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_or(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_or_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right,
    size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint16_t r = value_u16_or(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_or_u16(void *restrict results, const uint16_t *w, const uint16_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint16_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint16_t *to = (uint16_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_or_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint16_t, false, to, at,
                 step_unchecked_or_u16(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_or_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  uint32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_or(w, x);
    to[i] = r;
    faults[i] = -(int32_t)fault_u32_or(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_or_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_or(w, x);
    to[i] = r;
    faults |= -(int32_t)fault_u32_or(w, x, r);
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_or_u32(void *restrict results, const uint32_t *w, const uint32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint32_t *to = (uint32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_or_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint32_t, true, to, at,
                 step_pass_or_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_or_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint32_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_or(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_or_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right,
    size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint32_t r = value_u32_or(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_or_u32(void *restrict results, const uint32_t *w, const uint32_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint32_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint32_t *to = (uint32_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_or_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint32_t, false, to, at,
                 step_unchecked_or_u32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_unchecked_or_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  uint64_t held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_or(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_unchecked_or_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right,
    size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[i];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[i];
    uint64_t r = value_u64_or(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool unchecked_or_u64(void *restrict results, const uint64_t *w, const uint64_t *x,
    ord__pass pass, ord__scalar_side side) {
  const uint64_t scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      uint64_t *to = (uint64_t *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_unchecked_or_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, uint64_t, false, to, at,
                 step_unchecked_or_u64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_or_f32(float *restrict to, const float *left, const float *right,
    float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  float held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    float w = side == ORD__SCALAR_W ? scalar : left[i];
    float x = side == ORD__SCALAR_X ? scalar : right[i];
    float r = value_f32_or(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_or_f32(float *restrict to, const float *left, const float *right,
    size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    float w = side == ORD__SCALAR_W ? scalar : left[i];
    float x = side == ORD__SCALAR_X ? scalar : right[i];
    float r = value_f32_or(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_or_f32(void *restrict results, const float *w, const float *x,
    ord__pass pass, ord__scalar_side side) {
  const float scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      float *to = (float *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_or_f32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, float, false, to, at,
                 step_pass_or_f32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_or_f64(double *restrict to, const double *left, const double *right,
    double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  double held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    double w = side == ORD__SCALAR_W ? scalar : left[i];
    double x = side == ORD__SCALAR_X ? scalar : right[i];
    double r = value_f64_or(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_or_f64(double *restrict to, const double *left, const double *right,
    size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    double w = side == ORD__SCALAR_W ? scalar : left[i];
    double x = side == ORD__SCALAR_X ? scalar : right[i];
    double r = value_f64_or(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_or_f64(void *restrict results, const double *w, const double *x,
    ord__pass pass, ord__scalar_side side) {
  const double scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      double *to = (double *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_or_f64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, double, false, to, at,
                 step_pass_or_f64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_divide_f32(float *restrict to, const float *left, const float *right,
    float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  float held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    float w = side == ORD__SCALAR_W ? scalar : left[i];
    float x = side == ORD__SCALAR_X ? scalar : right[i];
    float r = value_f32_divide(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_divide_f32(float *restrict to, const float *left, const float *right,
    size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    float w = side == ORD__SCALAR_W ? scalar : left[i];
    float x = side == ORD__SCALAR_X ? scalar : right[i];
    float r = value_f32_divide(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_divide_f32(void *restrict results, const float *w, const float *x,
    ord__pass pass, ord__scalar_side side) {
  const float scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      float *to = (float *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_divide_f32(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, float, false, to, at,
                 step_pass_divide_f32(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_pass_divide_f64(double *restrict to, const double *left, const double *right,
    double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  double held[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    double w = side == ORD__SCALAR_W ? scalar : left[i];
    double x = side == ORD__SCALAR_X ? scalar : right[i];
    double r = value_f64_divide(w, x);
    to[i] = r;
  }
  return (vec_i8){0};
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_pass_divide_f64(double *restrict to, const double *left, const double *right,
    size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    double w = side == ORD__SCALAR_W ? scalar : left[i];
    double x = side == ORD__SCALAR_X ? scalar : right[i];
    double r = value_f64_divide(w, x);
    to[i] = r;
  }
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool pass_divide_f64(void *restrict results, const double *w, const double *x,
    ord__pass pass, ord__scalar_side side) {
  const double scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, 2, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      double *to = (double *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_pass_divide_f64(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, double, false, to, at,
                 step_pass_divide_f64(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_add_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_i8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_add_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_i8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_add_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_i16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_add_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_i16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_add_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_i32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_add_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_i32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_add_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_i64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_i64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_add_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_i64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_add_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_u8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_add_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_u8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_add_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_u16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_add_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_u16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_add_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_u32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_add_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_u32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_add_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_u64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_u64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_add_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_u64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_add_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_f32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_add_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_f64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_subtract_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_i8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_subtract_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_i8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_subtract_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_i16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_subtract_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_i16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_subtract_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_i32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_subtract_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_i32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_subtract_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_i64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_i64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_subtract_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_i64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_subtract_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_u8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_subtract_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_u8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_subtract_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_u16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_subtract_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_u16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_subtract_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_u32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_subtract_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_u32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_subtract_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_u64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_u64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_subtract_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_u64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_subtract_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_f32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_subtract_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_f64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_span_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_i8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_span_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_i8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_span_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_i16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_span_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_i16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_span_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_i32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_span_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_i32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_span_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_i64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_span_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_u8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_span_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_u8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_span_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_u16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_span_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_u16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_span_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_u32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_span_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_u32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_span_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_u64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_span_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_f32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_span_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_f64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_multiply_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_i8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_multiply_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_i8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_multiply_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_i16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_multiply_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_i16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_multiply_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_i32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_multiply_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_i32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_multiply_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_i64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_multiply_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_u8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_multiply_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_u8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_multiply_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_u16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_multiply_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_u16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_multiply_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_u32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_multiply_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_u32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_multiply_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_u64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_multiply_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_f32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_multiply_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_f64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_and_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_i8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_and_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_i8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_and_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_i16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_and_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_i16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_and_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_i32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_and_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_i32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_and_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_i64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_and_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_u8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_and_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_u8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_and_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_u16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_and_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_u16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_and_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_u32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_and_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_u32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_and_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_u64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_and_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_f32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_and_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_f64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_or_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_i8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_or_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_i8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_or_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_i16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_or_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_i16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_or_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_i32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_or_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_i32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_or_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_i64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_or_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_u8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_or_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_u8(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_or_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_u16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_or_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_u16(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_or_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_u32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_or_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_u32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_unchecked_or_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_u64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_or_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_f32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_or_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_f64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_divide_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_divide_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_divide_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_divide_f32(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_pass_divide_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_divide_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_divide_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_divide_f64(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}

bool (*const ORD__TABLE(row_pass_add)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_add_i8,
    [ORD_I16] = row_pass_add_i16,
    [ORD_I32] = row_pass_add_i32,
    [ORD_I64] = row_pass_add_i64,
    [ORD_U8] = row_pass_add_u8,
    [ORD_U16] = row_pass_add_u16,
    [ORD_U32] = row_pass_add_u32,
    [ORD_U64] = row_pass_add_u64,
    [ORD_F32] = row_pass_add_f32,
    [ORD_F64] = row_pass_add_f64,
};
bool (*const ORD__TABLE(row_unchecked_add)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_unchecked_add_i8,
    [ORD_I16] = row_unchecked_add_i16,
    [ORD_I32] = row_unchecked_add_i32,
    [ORD_I64] = row_unchecked_add_i64,
    [ORD_U8] = row_unchecked_add_u8,
    [ORD_U16] = row_unchecked_add_u16,
    [ORD_U32] = row_unchecked_add_u32,
    [ORD_U64] = row_unchecked_add_u64,
};
bool (*const ORD__TABLE(row_pass_subtract)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_subtract_i8,
    [ORD_I16] = row_pass_subtract_i16,
    [ORD_I32] = row_pass_subtract_i32,
    [ORD_I64] = row_pass_subtract_i64,
    [ORD_U8] = row_pass_subtract_u8,
    [ORD_U16] = row_pass_subtract_u16,
    [ORD_U32] = row_pass_subtract_u32,
    [ORD_U64] = row_pass_subtract_u64,
    [ORD_F32] = row_pass_subtract_f32,
    [ORD_F64] = row_pass_subtract_f64,
};
bool (*const ORD__TABLE(row_unchecked_subtract)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_unchecked_subtract_i8,
    [ORD_I16] = row_unchecked_subtract_i16,
    [ORD_I32] = row_unchecked_subtract_i32,
    [ORD_I64] = row_unchecked_subtract_i64,
    [ORD_U8] = row_unchecked_subtract_u8,
    [ORD_U16] = row_unchecked_subtract_u16,
    [ORD_U32] = row_unchecked_subtract_u32,
    [ORD_U64] = row_unchecked_subtract_u64,
};
bool (*const ORD__TABLE(row_pass_span)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_span_i8,
    [ORD_I16] = row_pass_span_i16,
    [ORD_I32] = row_pass_span_i32,
    [ORD_U8] = row_pass_span_u8,
    [ORD_U16] = row_pass_span_u16,
    [ORD_U32] = row_pass_span_u32,
    [ORD_F32] = row_pass_span_f32,
    [ORD_F64] = row_pass_span_f64,
};
bool (*const ORD__TABLE(row_unchecked_span)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_unchecked_span_i8,
    [ORD_I16] = row_unchecked_span_i16,
    [ORD_I32] = row_unchecked_span_i32,
    [ORD_I64] = row_unchecked_span_i64,
    [ORD_U8] = row_unchecked_span_u8,
    [ORD_U16] = row_unchecked_span_u16,
    [ORD_U32] = row_unchecked_span_u32,
    [ORD_U64] = row_unchecked_span_u64,
};
bool (*const ORD__TABLE(row_pass_multiply)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_multiply_i8,
    [ORD_I16] = row_pass_multiply_i16,
    [ORD_I32] = row_pass_multiply_i32,
    [ORD_U8] = row_pass_multiply_u8,
    [ORD_U16] = row_pass_multiply_u16,
    [ORD_U32] = row_pass_multiply_u32,
    [ORD_F32] = row_pass_multiply_f32,
    [ORD_F64] = row_pass_multiply_f64,
};
bool (*const ORD__TABLE(row_unchecked_multiply)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_unchecked_multiply_i8,
    [ORD_I16] = row_unchecked_multiply_i16,
    [ORD_I32] = row_unchecked_multiply_i32,
    [ORD_I64] = row_unchecked_multiply_i64,
    [ORD_U8] = row_unchecked_multiply_u8,
    [ORD_U16] = row_unchecked_multiply_u16,
    [ORD_U32] = row_unchecked_multiply_u32,
    [ORD_U64] = row_unchecked_multiply_u64,
};
bool (*const ORD__TABLE(row_pass_and)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_and_i8,
    [ORD_I16] = row_pass_and_i16,
    [ORD_I32] = row_pass_and_i32,
    [ORD_U8] = row_pass_and_u8,
    [ORD_U16] = row_pass_and_u16,
    [ORD_U32] = row_pass_and_u32,
    [ORD_F32] = row_pass_and_f32,
    [ORD_F64] = row_pass_and_f64,
};
bool (*const ORD__TABLE(row_unchecked_and)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_unchecked_and_i8,
    [ORD_I16] = row_unchecked_and_i16,
    [ORD_I32] = row_unchecked_and_i32,
    [ORD_I64] = row_unchecked_and_i64,
    [ORD_U8] = row_unchecked_and_u8,
    [ORD_U16] = row_unchecked_and_u16,
    [ORD_U32] = row_unchecked_and_u32,
    [ORD_U64] = row_unchecked_and_u64,
};
bool (*const ORD__TABLE(row_pass_or)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_or_i8,
    [ORD_I16] = row_pass_or_i16,
    [ORD_I32] = row_pass_or_i32,
    [ORD_U8] = row_pass_or_u8,
    [ORD_U16] = row_pass_or_u16,
    [ORD_U32] = row_pass_or_u32,
    [ORD_F32] = row_pass_or_f32,
    [ORD_F64] = row_pass_or_f64,
};
bool (*const ORD__TABLE(row_unchecked_or)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_unchecked_or_i8,
    [ORD_I16] = row_unchecked_or_i16,
    [ORD_I32] = row_unchecked_or_i32,
    [ORD_I64] = row_unchecked_or_i64,
    [ORD_U8] = row_unchecked_or_u8,
    [ORD_U16] = row_unchecked_or_u16,
    [ORD_U32] = row_unchecked_or_u32,
    [ORD_U64] = row_unchecked_or_u64,
};
bool (*const ORD__TABLE(row_pass_divide)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_F32] = row_pass_divide_f32,
    [ORD_F64] = row_pass_divide_f64,
};

VEC_END_OF_FILE
#endif
