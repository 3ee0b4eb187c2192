// Generated from templates/kernels/row_pass.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Elementwise kernels for long lists. A step is a loop of fixed length for the compiler to turn into
// a few vectors, with a scalar kept in a register. row_map.c has the kernels for what is left over.
#include "generated/runtime/kernel/expressions.h"

// The masks of a step.
VEC_INLINE void step_pass_greater_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i8_greater(w, x);
    to[k] = -(int8_t)r;
  }
}

VEC_INLINE bool pass_greater_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t masks[STEP];
    step_pass_greater_i8(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i16_greater(w, x);
    to[k] = -(int16_t)r;
  }
}

VEC_INLINE bool pass_greater_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t masks[STEP];
    step_pass_greater_i16(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i32_greater(w, x);
    to[k] = -(int32_t)r;
  }
}

VEC_INLINE bool pass_greater_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t masks[STEP];
    step_pass_greater_i32(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i64_greater(w, x);
    to[k] = -(int64_t)r;
  }
}

VEC_INLINE bool pass_greater_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t masks[STEP];
    step_pass_greater_i64(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_i64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_u8(int8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_greater(w, x);
    to[k] = -(int8_t)r;
  }
}

VEC_INLINE bool pass_greater_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t masks[STEP];
    step_pass_greater_u8(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_u16(int16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u16_greater(w, x);
    to[k] = -(int16_t)r;
  }
}

VEC_INLINE bool pass_greater_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t masks[STEP];
    step_pass_greater_u16(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_u32(int32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u32_greater(w, x);
    to[k] = -(int32_t)r;
  }
}

VEC_INLINE bool pass_greater_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t masks[STEP];
    step_pass_greater_u32(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_u64(int64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u64_greater(w, x);
    to[k] = -(int64_t)r;
  }
}

VEC_INLINE bool pass_greater_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t masks[STEP];
    step_pass_greater_u64(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_u64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_f32(int32_t *restrict to, const float *left, const float *right, float scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_f32_greater(w, x);
    to[k] = -(int32_t)r;
  }
}

VEC_INLINE bool pass_greater_f32(void *restrict results, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t masks[STEP];
    step_pass_greater_f32(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_f64(int64_t *restrict to, const double *left, const double *right, double scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_f64_greater(w, x);
    to[k] = -(int64_t)r;
  }
}

VEC_INLINE bool pass_greater_f64(void *restrict results, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t masks[STEP];
    step_pass_greater_f64(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_equal_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i8_greater_equal(w, x);
    to[k] = -(int8_t)r;
  }
}

VEC_INLINE bool pass_greater_equal_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t masks[STEP];
    step_pass_greater_equal_i8(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_equal_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_equal_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_equal_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_equal_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_equal_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i16_greater_equal(w, x);
    to[k] = -(int16_t)r;
  }
}

VEC_INLINE bool pass_greater_equal_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t masks[STEP];
    step_pass_greater_equal_i16(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_equal_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_equal_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_equal_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_equal_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_equal_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i32_greater_equal(w, x);
    to[k] = -(int32_t)r;
  }
}

VEC_INLINE bool pass_greater_equal_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t masks[STEP];
    step_pass_greater_equal_i32(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_equal_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_equal_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_equal_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_equal_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_equal_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i64_greater_equal(w, x);
    to[k] = -(int64_t)r;
  }
}

VEC_INLINE bool pass_greater_equal_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t masks[STEP];
    step_pass_greater_equal_i64(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_equal_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_equal_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_equal_i64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_equal_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_equal_u8(int8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_greater_equal(w, x);
    to[k] = -(int8_t)r;
  }
}

VEC_INLINE bool pass_greater_equal_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t masks[STEP];
    step_pass_greater_equal_u8(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_equal_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_equal_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_equal_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_equal_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_equal_u16(int16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u16_greater_equal(w, x);
    to[k] = -(int16_t)r;
  }
}

VEC_INLINE bool pass_greater_equal_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t masks[STEP];
    step_pass_greater_equal_u16(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_equal_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_equal_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_equal_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_equal_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_equal_u32(int32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u32_greater_equal(w, x);
    to[k] = -(int32_t)r;
  }
}

VEC_INLINE bool pass_greater_equal_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t masks[STEP];
    step_pass_greater_equal_u32(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_equal_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_equal_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_equal_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_equal_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_equal_u64(int64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u64_greater_equal(w, x);
    to[k] = -(int64_t)r;
  }
}

VEC_INLINE bool pass_greater_equal_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t masks[STEP];
    step_pass_greater_equal_u64(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_equal_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_equal_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_equal_u64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_equal_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_equal_f32(int32_t *restrict to, const float *left, const float *right, float scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_f32_greater_equal(w, x);
    to[k] = -(int32_t)r;
  }
}

VEC_INLINE bool pass_greater_equal_f32(void *restrict results, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t masks[STEP];
    step_pass_greater_equal_f32(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_equal_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_equal_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_equal_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_equal_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_greater_equal_f64(int64_t *restrict to, const double *left, const double *right, double scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_f64_greater_equal(w, x);
    to[k] = -(int64_t)r;
  }
}

VEC_INLINE bool pass_greater_equal_f64(void *restrict results, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t masks[STEP];
    step_pass_greater_equal_f64(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_greater_equal_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_greater_equal_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_greater_equal_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_greater_equal_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_equal_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i8_equal(w, x);
    to[k] = -(int8_t)r;
  }
}

VEC_INLINE bool pass_equal_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t masks[STEP];
    step_pass_equal_i8(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_equal_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_equal_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_equal_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_equal_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_equal_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i16_equal(w, x);
    to[k] = -(int16_t)r;
  }
}

VEC_INLINE bool pass_equal_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t masks[STEP];
    step_pass_equal_i16(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_equal_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_equal_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_equal_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_equal_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_equal_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i32_equal(w, x);
    to[k] = -(int32_t)r;
  }
}

VEC_INLINE bool pass_equal_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t masks[STEP];
    step_pass_equal_i32(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_equal_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_equal_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_equal_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_equal_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_equal_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i64_equal(w, x);
    to[k] = -(int64_t)r;
  }
}

VEC_INLINE bool pass_equal_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t masks[STEP];
    step_pass_equal_i64(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_equal_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_equal_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_equal_i64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_equal_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_equal_u8(int8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_equal(w, x);
    to[k] = -(int8_t)r;
  }
}

VEC_INLINE bool pass_equal_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t masks[STEP];
    step_pass_equal_u8(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_equal_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_equal_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_equal_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_equal_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_equal_u16(int16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u16_equal(w, x);
    to[k] = -(int16_t)r;
  }
}

VEC_INLINE bool pass_equal_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t masks[STEP];
    step_pass_equal_u16(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_equal_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_equal_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_equal_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_equal_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_equal_u32(int32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u32_equal(w, x);
    to[k] = -(int32_t)r;
  }
}

VEC_INLINE bool pass_equal_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t masks[STEP];
    step_pass_equal_u32(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_equal_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_equal_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_equal_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_equal_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_equal_u64(int64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u64_equal(w, x);
    to[k] = -(int64_t)r;
  }
}

VEC_INLINE bool pass_equal_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t masks[STEP];
    step_pass_equal_u64(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_equal_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_equal_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_equal_u64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_equal_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_equal_f32(int32_t *restrict to, const float *left, const float *right, float scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_f32_equal(w, x);
    to[k] = -(int32_t)r;
  }
}

VEC_INLINE bool pass_equal_f32(void *restrict results, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t masks[STEP];
    step_pass_equal_f32(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_equal_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_equal_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_equal_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_equal_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_equal_f64(int64_t *restrict to, const double *left, const double *right, double scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_f64_equal(w, x);
    to[k] = -(int64_t)r;
  }
}

VEC_INLINE bool pass_equal_f64(void *restrict results, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t masks[STEP];
    step_pass_equal_f64(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_equal_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_equal_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_equal_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_equal_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_not_equal_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i8_not_equal(w, x);
    to[k] = -(int8_t)r;
  }
}

VEC_INLINE bool pass_not_equal_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t masks[STEP];
    step_pass_not_equal_i8(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_not_equal_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_not_equal_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_not_equal_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_not_equal_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_not_equal_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i16_not_equal(w, x);
    to[k] = -(int16_t)r;
  }
}

VEC_INLINE bool pass_not_equal_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t masks[STEP];
    step_pass_not_equal_i16(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_not_equal_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_not_equal_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_not_equal_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_not_equal_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_not_equal_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i32_not_equal(w, x);
    to[k] = -(int32_t)r;
  }
}

VEC_INLINE bool pass_not_equal_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t masks[STEP];
    step_pass_not_equal_i32(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_not_equal_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_not_equal_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_not_equal_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_not_equal_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_not_equal_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_i64_not_equal(w, x);
    to[k] = -(int64_t)r;
  }
}

VEC_INLINE bool pass_not_equal_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t masks[STEP];
    step_pass_not_equal_i64(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_not_equal_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_not_equal_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_not_equal_i64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_not_equal_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_not_equal_u8(int8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_not_equal(w, x);
    to[k] = -(int8_t)r;
  }
}

VEC_INLINE bool pass_not_equal_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t masks[STEP];
    step_pass_not_equal_u8(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_not_equal_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_not_equal_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_not_equal_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_not_equal_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_not_equal_u16(int16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u16_not_equal(w, x);
    to[k] = -(int16_t)r;
  }
}

VEC_INLINE bool pass_not_equal_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t masks[STEP];
    step_pass_not_equal_u16(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_not_equal_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_not_equal_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_not_equal_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_not_equal_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_not_equal_u32(int32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u32_not_equal(w, x);
    to[k] = -(int32_t)r;
  }
}

VEC_INLINE bool pass_not_equal_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t masks[STEP];
    step_pass_not_equal_u32(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_not_equal_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_not_equal_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_not_equal_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_not_equal_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_not_equal_u64(int64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u64_not_equal(w, x);
    to[k] = -(int64_t)r;
  }
}

VEC_INLINE bool pass_not_equal_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t masks[STEP];
    step_pass_not_equal_u64(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_not_equal_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_not_equal_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_not_equal_u64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_not_equal_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_not_equal_f32(int32_t *restrict to, const float *left, const float *right, float scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_f32_not_equal(w, x);
    to[k] = -(int32_t)r;
  }
}

VEC_INLINE bool pass_not_equal_f32(void *restrict results, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t masks[STEP];
    step_pass_not_equal_f32(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_not_equal_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_not_equal_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_not_equal_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_not_equal_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// The masks of a step.
VEC_INLINE void step_pass_not_equal_f64(int64_t *restrict to, const double *left, const double *right, double scalar, ord__scalar_side side) {
  enum { COUNT = 64 };
  for (size_t k = 0; k < COUNT; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_f64_not_equal(w, x);
    to[k] = -(int64_t)r;
  }
}

VEC_INLINE bool pass_not_equal_f64(void *restrict results, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = 64 };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t masks[STEP];
    step_pass_not_equal_f64(masks, left + of_left * at, right + of_right * at, scalar, side);
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
  }
  return true;
}

KERNEL bool row_pass_not_equal_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_not_equal_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_not_equal_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_not_equal_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_negate_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  (void)left;
  int8_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_negate(x);
    to[k] = r;
    faults[k] = (int8_t)(x & r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_negate_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_negate(x);
    faults |= (int8_t)(x & r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_negate_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_negate_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_negate_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_negate_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_negate_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_negate_i8(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_negate_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  int8_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_negate(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_negate_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_negate(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_negate_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_negate_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_negate_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_negate_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_negate_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_negate_i8(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_negate_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  (void)left;
  int16_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_negate(x);
    to[k] = r;
    faults[k] = (int16_t)(x & r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_negate_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_negate(x);
    faults |= (int16_t)(x & r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_negate_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_negate_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_negate_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_negate_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_negate_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_negate_i16(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_negate_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  int16_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_negate(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_negate_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_negate(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_negate_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_negate_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_negate_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_negate_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_negate_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_negate_i16(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_negate_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  (void)left;
  int32_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_negate(x);
    to[k] = r;
    faults[k] = (int32_t)(x & r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_negate_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_negate(x);
    faults |= (int32_t)(x & r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_negate_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_negate_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_negate_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_negate_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_negate_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_negate_i32(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_negate_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  int32_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_negate(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_negate_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_negate(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_negate_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_negate_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_negate_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_negate_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_negate_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_negate_i32(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_negate_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int64_t faults[COUNT];
  (void)left;
  int64_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = value_i64_negate(x);
    to[k] = r;
    faults[k] = (int64_t)(x & r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_negate_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = to[k] = value_i64_negate(x);
    faults |= (int64_t)(x & r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_negate_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_negate_i64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_negate_i64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_negate_i64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_negate_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_negate_i64(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_negate_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  int64_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = value_i64_negate(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_negate_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = to[k] = value_i64_negate(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_negate_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_negate_i64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_negate_i64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_negate_i64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_negate_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_negate_i64(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_negate_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  (void)left;
  uint8_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_negate(x);
    to[k] = r;
    faults[k] = -(int8_t)fault_u8_negate(x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_negate_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_negate(x);
    faults |= -(int8_t)fault_u8_negate(x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_negate_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_negate_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_negate_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_negate_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_negate_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_negate_u8(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_negate_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  uint8_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_negate(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_negate_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_negate(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_negate_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_negate_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_negate_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_negate_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_negate_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_negate_u8(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_negate_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  (void)left;
  uint16_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_negate(x);
    to[k] = r;
    faults[k] = -(int16_t)fault_u16_negate(x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_negate_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_negate(x);
    faults |= -(int16_t)fault_u16_negate(x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_negate_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_negate_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_negate_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_negate_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_negate_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_negate_u16(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_negate_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  uint16_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_negate(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_negate_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_negate(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_negate_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_negate_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_negate_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_negate_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_negate_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_negate_u16(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_negate_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  (void)left;
  uint32_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_negate(x);
    to[k] = r;
    faults[k] = -(int32_t)fault_u32_negate(x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_negate_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_negate(x);
    faults |= -(int32_t)fault_u32_negate(x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_negate_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_negate_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_negate_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_negate_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_negate_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_negate_u32(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_negate_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  uint32_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_negate(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_negate_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_negate(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_negate_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_negate_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_negate_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_negate_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_negate_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_negate_u32(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_negate_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int64_t faults[COUNT];
  (void)left;
  uint64_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = value_u64_negate(x);
    to[k] = r;
    faults[k] = -(int64_t)fault_u64_negate(x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_negate_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = to[k] = value_u64_negate(x);
    faults |= -(int64_t)fault_u64_negate(x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_negate_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_negate_u64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_negate_u64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_negate_u64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_negate_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_negate_u64(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_negate_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  uint64_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = value_u64_negate(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_negate_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = to[k] = value_u64_negate(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_negate_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_negate_u64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_negate_u64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_negate_u64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_negate_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_negate_u64(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_negate_f32(float *restrict to, const float *left, const float *right, float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  float arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = value_f32_negate(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_negate_f32(float *restrict to, const float *left, const float *right, size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = to[k] = value_f32_negate(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_negate_f32(void *restrict results, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  float *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_negate_f32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) float step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_negate_f32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_negate_f32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_negate_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_negate_f32(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_negate_f64(double *restrict to, const double *left, const double *right, double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  double arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = value_f64_negate(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_negate_f64(double *restrict to, const double *left, const double *right, size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = to[k] = value_f64_negate(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_negate_f64(void *restrict results, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  double *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_negate_f64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) double step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_negate_f64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_negate_f64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_negate_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_negate_f64(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_not_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  (void)left;
  int8_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_not(x);
    to[k] = r;
    faults[k] = (int8_t)(x & r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_not_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_not(x);
    faults |= (int8_t)(x & r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_not_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_not_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_not_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_not_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_not_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_not_i8(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_not_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  int8_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_not(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_not_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_not(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_not_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_not_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_not_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_not_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_not_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_not_i8(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_not_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  (void)left;
  int16_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_not(x);
    to[k] = r;
    faults[k] = (int16_t)(x & r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_not_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_not(x);
    faults |= (int16_t)(x & r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_not_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_not_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_not_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_not_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_not_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_not_i16(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_not_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  int16_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_not(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_not_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_not(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_not_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_not_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_not_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_not_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_not_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_not_i16(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_not_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  (void)left;
  int32_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_not(x);
    to[k] = r;
    faults[k] = (int32_t)(x & r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_not_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_not(x);
    faults |= (int32_t)(x & r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_not_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_not_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_not_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_not_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_not_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_not_i32(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_not_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  int32_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_not(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_not_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_not(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_not_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_not_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_not_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_not_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_not_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_not_i32(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_not_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int64_t faults[COUNT];
  (void)left;
  int64_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = value_i64_not(x);
    to[k] = r;
    faults[k] = (int64_t)(x & r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_not_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = to[k] = value_i64_not(x);
    faults |= (int64_t)(x & r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_not_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_not_i64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_not_i64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_not_i64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_not_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_not_i64(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_not_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  int64_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = value_i64_not(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_not_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = to[k] = value_i64_not(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_not_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_not_i64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_not_i64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_not_i64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_not_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_not_i64(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_not_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  (void)left;
  uint8_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_not(x);
    to[k] = r;
    faults[k] = -(int8_t)fault_u8_not(x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_not_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_not(x);
    faults |= -(int8_t)fault_u8_not(x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_not_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_not_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_not_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_not_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_not_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_not_u8(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_not_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  uint8_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_not(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_not_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_not(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_not_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_not_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_not_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_not_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_not_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_not_u8(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_not_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  (void)left;
  uint16_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_not(x);
    to[k] = r;
    faults[k] = -(int16_t)fault_u16_not(x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_not_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_not(x);
    faults |= -(int16_t)fault_u16_not(x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_not_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_not_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_not_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_not_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_not_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_not_u16(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_not_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  uint16_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_not(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_not_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_not(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_not_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_not_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_not_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_not_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_not_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_not_u16(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_not_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  (void)left;
  uint32_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_not(x);
    to[k] = r;
    faults[k] = -(int32_t)fault_u32_not(x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_not_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_not(x);
    faults |= -(int32_t)fault_u32_not(x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_not_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_not_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_not_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_not_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_not_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_not_u32(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_not_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  uint32_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_not(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_not_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_not(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_not_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_not_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_not_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_not_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_not_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_not_u32(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_not_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int64_t faults[COUNT];
  (void)left;
  uint64_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = value_u64_not(x);
    to[k] = r;
    faults[k] = -(int64_t)fault_u64_not(x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_not_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = to[k] = value_u64_not(x);
    faults |= -(int64_t)fault_u64_not(x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_not_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_not_u64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_not_u64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_not_u64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_not_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_not_u64(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_not_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  uint64_t arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = value_u64_not(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_not_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = to[k] = value_u64_not(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_not_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_not_u64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_not_u64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_not_u64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_not_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  return unchecked_not_u64(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_not_f32(float *restrict to, const float *left, const float *right, float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  float arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = value_f32_not(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_not_f32(float *restrict to, const float *left, const float *right, size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = to[k] = value_f32_not(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_not_f32(void *restrict results, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  float *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_not_f32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) float step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_not_f32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_not_f32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_not_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_not_f32(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_not_f64(double *restrict to, const double *left, const double *right, double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  double arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = value_f64_not(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_not_f64(double *restrict to, const double *left, const double *right, size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = to[k] = value_f64_not(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_not_f64(void *restrict results, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  double *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_not_f64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) double step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_not_f64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_not_f64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_not_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_not_f64(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_floor_f32(float *restrict to, const float *left, const float *right, float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  float arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = value_f32_floor(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_floor_f32(float *restrict to, const float *left, const float *right, size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = to[k] = value_f32_floor(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_floor_f32(void *restrict results, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  float *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_floor_f32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) float step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_floor_f32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_floor_f32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_floor_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_floor_f32(out, w, x, *pass, ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_floor_f64(double *restrict to, const double *left, const double *right, double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  (void)left;
  double arguments[1][COUNT];
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = value_f64_floor(x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_floor_f64(double *restrict to, const double *left, const double *right, size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  (void)left;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = to[k] = value_f64_floor(x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_floor_f64(void *restrict results, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  double *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_floor_f64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) double step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_floor_f64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_floor_f64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_floor_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  return pass_floor_f64(out, w, x, *pass, ORD__NO_SCALAR);
}

bool (*const ORD__TABLE(row_pass_greater)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_greater_i8,
    [ORD_I16] = row_pass_greater_i16,
    [ORD_I32] = row_pass_greater_i32,
    [ORD_I64] = row_pass_greater_i64,
    [ORD_U8] = row_pass_greater_u8,
    [ORD_U16] = row_pass_greater_u16,
    [ORD_U32] = row_pass_greater_u32,
    [ORD_U64] = row_pass_greater_u64,
    [ORD_F32] = row_pass_greater_f32,
    [ORD_F64] = row_pass_greater_f64,
};
bool (*const ORD__TABLE(row_pass_greater_equal)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_greater_equal_i8,
    [ORD_I16] = row_pass_greater_equal_i16,
    [ORD_I32] = row_pass_greater_equal_i32,
    [ORD_I64] = row_pass_greater_equal_i64,
    [ORD_U8] = row_pass_greater_equal_u8,
    [ORD_U16] = row_pass_greater_equal_u16,
    [ORD_U32] = row_pass_greater_equal_u32,
    [ORD_U64] = row_pass_greater_equal_u64,
    [ORD_F32] = row_pass_greater_equal_f32,
    [ORD_F64] = row_pass_greater_equal_f64,
};
bool (*const ORD__TABLE(row_pass_equal)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_equal_i8,
    [ORD_I16] = row_pass_equal_i16,
    [ORD_I32] = row_pass_equal_i32,
    [ORD_I64] = row_pass_equal_i64,
    [ORD_U8] = row_pass_equal_u8,
    [ORD_U16] = row_pass_equal_u16,
    [ORD_U32] = row_pass_equal_u32,
    [ORD_U64] = row_pass_equal_u64,
    [ORD_F32] = row_pass_equal_f32,
    [ORD_F64] = row_pass_equal_f64,
};
bool (*const ORD__TABLE(row_pass_not_equal)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_not_equal_i8,
    [ORD_I16] = row_pass_not_equal_i16,
    [ORD_I32] = row_pass_not_equal_i32,
    [ORD_I64] = row_pass_not_equal_i64,
    [ORD_U8] = row_pass_not_equal_u8,
    [ORD_U16] = row_pass_not_equal_u16,
    [ORD_U32] = row_pass_not_equal_u32,
    [ORD_U64] = row_pass_not_equal_u64,
    [ORD_F32] = row_pass_not_equal_f32,
    [ORD_F64] = row_pass_not_equal_f64,
};
bool (*const ORD__TABLE(row_pass_negate)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_negate_i8,
    [ORD_I16] = row_pass_negate_i16,
    [ORD_I32] = row_pass_negate_i32,
    [ORD_I64] = row_pass_negate_i64,
    [ORD_U8] = row_pass_negate_u8,
    [ORD_U16] = row_pass_negate_u16,
    [ORD_U32] = row_pass_negate_u32,
    [ORD_U64] = row_pass_negate_u64,
    [ORD_F32] = row_pass_negate_f32,
    [ORD_F64] = row_pass_negate_f64,
};
bool (*const ORD__TABLE(row_unchecked_negate)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_unchecked_negate_i8,
    [ORD_I16] = row_unchecked_negate_i16,
    [ORD_I32] = row_unchecked_negate_i32,
    [ORD_I64] = row_unchecked_negate_i64,
    [ORD_U8] = row_unchecked_negate_u8,
    [ORD_U16] = row_unchecked_negate_u16,
    [ORD_U32] = row_unchecked_negate_u32,
    [ORD_U64] = row_unchecked_negate_u64,
};
bool (*const ORD__TABLE(row_pass_not)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_not_i8,
    [ORD_I16] = row_pass_not_i16,
    [ORD_I32] = row_pass_not_i32,
    [ORD_I64] = row_pass_not_i64,
    [ORD_U8] = row_pass_not_u8,
    [ORD_U16] = row_pass_not_u16,
    [ORD_U32] = row_pass_not_u32,
    [ORD_U64] = row_pass_not_u64,
    [ORD_F32] = row_pass_not_f32,
    [ORD_F64] = row_pass_not_f64,
};
bool (*const ORD__TABLE(row_unchecked_not)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_unchecked_not_i8,
    [ORD_I16] = row_unchecked_not_i16,
    [ORD_I32] = row_unchecked_not_i32,
    [ORD_I64] = row_unchecked_not_i64,
    [ORD_U8] = row_unchecked_not_u8,
    [ORD_U16] = row_unchecked_not_u16,
    [ORD_U32] = row_unchecked_not_u32,
    [ORD_U64] = row_unchecked_not_u64,
};
bool (*const ORD__TABLE(row_pass_floor)[ORD__ELEMENT_TYPES])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_F32] = row_pass_floor_f32,
    [ORD_F64] = row_pass_floor_f64,
};

VEC_END_OF_FILE
#endif
