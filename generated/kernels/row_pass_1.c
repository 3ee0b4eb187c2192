// Generated from templates/kernels/row_pass.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Elementwise kernels for long lists. A step is a loop of fixed length for the compiler to turn into
// a few vectors, with a scalar kept in a register. row_map.c has the kernels for what is left over.
#include "generated/runtime/kernel/expressions.h"

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_add_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  int8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_add(w, x);
    to[k] = r;
    faults[k] = (int8_t)(-(r < w) ^ x);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_add_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_add(w, x);
    faults |= (int8_t)(-(r < w) ^ x);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_add_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_add_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_add_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_add_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_add_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_add(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_add_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_add(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_add_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_add_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_add_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_add_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_add_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  int16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_add(w, x);
    to[k] = r;
    faults[k] = (int16_t)(-(r < w) ^ x);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_add_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_add(w, x);
    faults |= (int16_t)(-(r < w) ^ x);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_add_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_add_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_add_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_add_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_add_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_add(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_add_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_add(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_add_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_add_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_add_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_add_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_add_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  int32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_add(w, x);
    to[k] = r;
    faults[k] = (int32_t)(-(r < w) ^ x);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_add_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_add(w, x);
    faults |= (int32_t)(-(r < w) ^ x);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_add_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_add_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_add_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_add_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_add_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_add(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_add_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_add(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_add_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_add_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_add_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_add_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_add_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int64_t faults[COUNT];
  int64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = value_i64_add(w, x);
    to[k] = r;
    faults[k] = (int64_t)((w ^ r) & (x ^ r));
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_add_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = to[k] = value_i64_add(w, x);
    faults |= (int64_t)((w ^ r) & (x ^ r));
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_add_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_add_i64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_add_i64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_add_i64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_i64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_add_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = value_i64_add(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_add_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = to[k] = value_i64_add(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_add_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_add_i64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_add_i64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_add_i64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_add_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  uint8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_add(w, x);
    to[k] = r;
    faults[k] = -(int8_t)fault_u8_add(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_add_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_add(w, x);
    faults |= -(int8_t)fault_u8_add(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_add_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_add_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_add_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_add_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_add_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_add(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_add_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_add(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_add_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_add_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_add_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_add_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_add_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  uint16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_add(w, x);
    to[k] = r;
    faults[k] = -(int16_t)fault_u16_add(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_add_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_add(w, x);
    faults |= -(int16_t)fault_u16_add(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_add_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_add_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_add_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_add_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_add_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_add(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_add_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_add(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_add_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_add_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_add_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_add_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_add_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  uint32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_add(w, x);
    to[k] = r;
    faults[k] = -(int32_t)fault_u32_add(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_add_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_add(w, x);
    faults |= -(int32_t)fault_u32_add(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_add_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_add_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_add_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_add_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_add_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_add(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_add_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_add(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_add_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_add_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_add_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_add_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_add_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int64_t faults[COUNT];
  uint64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = value_u64_add(w, x);
    to[k] = r;
    faults[k] = -(int64_t)fault_u64_add(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_add_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = to[k] = value_u64_add(w, x);
    faults |= -(int64_t)fault_u64_add(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_add_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_add_u64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_add_u64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_add_u64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_u64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_add_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = value_u64_add(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_add_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = to[k] = value_u64_add(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_add_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_add_u64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_add_u64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_add_u64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_add_f32(float *restrict to, const float *left, const float *right, float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  float arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = value_f32_add(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_add_f32(float *restrict to, const float *left, const float *right, size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = to[k] = value_f32_add(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_add_f32(void *restrict results, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  float *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_add_f32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) float step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_add_f32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_add_f32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_add_f64(double *restrict to, const double *left, const double *right, double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  double arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = value_f64_add(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_add_f64(double *restrict to, const double *left, const double *right, size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = to[k] = value_f64_add(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_add_f64(void *restrict results, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  double *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_add_f64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) double step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_add_f64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_add_f64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_subtract_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  int8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_subtract(w, x);
    to[k] = r;
    faults[k] = (int8_t)(-(r > w) ^ x);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_subtract_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_subtract(w, x);
    faults |= (int8_t)(-(r > w) ^ x);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_subtract_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_subtract_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_subtract_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_subtract_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_subtract_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_subtract(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_subtract_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_subtract(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_subtract_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_subtract_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_subtract_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_subtract_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_subtract_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  int16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_subtract(w, x);
    to[k] = r;
    faults[k] = (int16_t)(-(r > w) ^ x);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_subtract_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_subtract(w, x);
    faults |= (int16_t)(-(r > w) ^ x);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_subtract_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_subtract_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_subtract_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_subtract_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_subtract_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_subtract(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_subtract_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_subtract(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_subtract_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_subtract_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_subtract_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_subtract_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_subtract_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  int32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_subtract(w, x);
    to[k] = r;
    faults[k] = (int32_t)(-(r > w) ^ x);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_subtract_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_subtract(w, x);
    faults |= (int32_t)(-(r > w) ^ x);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_subtract_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_subtract_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_subtract_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_subtract_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_subtract_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_subtract(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_subtract_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_subtract(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_subtract_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_subtract_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_subtract_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_subtract_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_subtract_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int64_t faults[COUNT];
  int64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = value_i64_subtract(w, x);
    to[k] = r;
    faults[k] = (int64_t)((w ^ x) & (w ^ r));
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_subtract_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = to[k] = value_i64_subtract(w, x);
    faults |= (int64_t)((w ^ x) & (w ^ r));
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_subtract_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_subtract_i64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_subtract_i64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_subtract_i64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_i64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_subtract_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = value_i64_subtract(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_subtract_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = to[k] = value_i64_subtract(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_subtract_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_subtract_i64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_subtract_i64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_subtract_i64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_subtract_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  uint8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_subtract(w, x);
    to[k] = r;
    faults[k] = -(int8_t)fault_u8_subtract(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_subtract_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_subtract(w, x);
    faults |= -(int8_t)fault_u8_subtract(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_subtract_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_subtract_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_subtract_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_subtract_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_subtract_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_subtract(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_subtract_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_subtract(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_subtract_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_subtract_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_subtract_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_subtract_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_subtract_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  uint16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_subtract(w, x);
    to[k] = r;
    faults[k] = -(int16_t)fault_u16_subtract(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_subtract_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_subtract(w, x);
    faults |= -(int16_t)fault_u16_subtract(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_subtract_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_subtract_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_subtract_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_subtract_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_subtract_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_subtract(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_subtract_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_subtract(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_subtract_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_subtract_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_subtract_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_subtract_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_subtract_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  uint32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_subtract(w, x);
    to[k] = r;
    faults[k] = -(int32_t)fault_u32_subtract(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_subtract_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_subtract(w, x);
    faults |= -(int32_t)fault_u32_subtract(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_subtract_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_subtract_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_subtract_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_subtract_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_subtract_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_subtract(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_subtract_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_subtract(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_subtract_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_subtract_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_subtract_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_subtract_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_subtract_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int64_t faults[COUNT];
  uint64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = value_u64_subtract(w, x);
    to[k] = r;
    faults[k] = -(int64_t)fault_u64_subtract(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_subtract_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = to[k] = value_u64_subtract(w, x);
    faults |= -(int64_t)fault_u64_subtract(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_subtract_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_subtract_u64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_subtract_u64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_subtract_u64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_u64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_subtract_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = value_u64_subtract(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_subtract_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = to[k] = value_u64_subtract(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_subtract_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_subtract_u64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_subtract_u64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_subtract_u64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_subtract_f32(float *restrict to, const float *left, const float *right, float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  float arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = value_f32_subtract(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_subtract_f32(float *restrict to, const float *left, const float *right, size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = to[k] = value_f32_subtract(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_subtract_f32(void *restrict results, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  float *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_subtract_f32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) float step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_subtract_f32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_subtract_f32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_subtract_f64(double *restrict to, const double *left, const double *right, double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  double arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = value_f64_subtract(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_subtract_f64(double *restrict to, const double *left, const double *right, size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = to[k] = value_f64_subtract(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_subtract_f64(void *restrict results, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  double *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_subtract_f64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) double step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_subtract_f64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_subtract_f64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_span_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  int8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_span(w, x);
    to[k] = r;
    faults[k] = -(int8_t)fault_i8_span(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_span_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_span(w, x);
    faults |= -(int8_t)fault_i8_span(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_span_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_span_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_span_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_span_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_span_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_span(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_span_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_span(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_span_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_span_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_span_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_span_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_span_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  int16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_span(w, x);
    to[k] = r;
    faults[k] = -(int16_t)fault_i16_span(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_span_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_span(w, x);
    faults |= -(int16_t)fault_i16_span(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_span_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_span_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_span_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_span_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_span_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_span(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_span_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_span(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_span_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_span_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_span_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_span_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_span_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  int32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_span(w, x);
    to[k] = r;
    faults[k] = -(int32_t)fault_i32_span(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_span_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_span(w, x);
    faults |= -(int32_t)fault_i32_span(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_span_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_span_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_span_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_span_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_span_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_span(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_span_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_span(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_span_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_span_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_span_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_span_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_span_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = value_i64_span(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_span_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = to[k] = value_i64_span(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_span_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_span_i64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_span_i64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_span_i64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_span_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  uint8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_span(w, x);
    to[k] = r;
    faults[k] = -(int8_t)fault_u8_span(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_span_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_span(w, x);
    faults |= -(int8_t)fault_u8_span(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_span_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_span_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_span_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_span_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_span_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_span(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_span_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_span(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_span_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_span_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_span_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_span_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_span_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  uint16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_span(w, x);
    to[k] = r;
    faults[k] = -(int16_t)fault_u16_span(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_span_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_span(w, x);
    faults |= -(int16_t)fault_u16_span(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_span_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_span_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_span_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_span_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_span_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_span(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_span_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_span(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_span_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_span_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_span_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_span_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_span_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  uint32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_span(w, x);
    to[k] = r;
    faults[k] = -(int32_t)fault_u32_span(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_span_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_span(w, x);
    faults |= -(int32_t)fault_u32_span(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_span_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_span_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_span_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_span_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_span_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_span(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_span_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_span(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_span_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_span_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_span_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_span_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_span_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = value_u64_span(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_span_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = to[k] = value_u64_span(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_span_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_span_u64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_span_u64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_span_u64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_span_f32(float *restrict to, const float *left, const float *right, float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  float arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = value_f32_span(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_span_f32(float *restrict to, const float *left, const float *right, size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = to[k] = value_f32_span(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_span_f32(void *restrict results, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  float *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_span_f32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) float step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_span_f32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_span_f32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_span_f64(double *restrict to, const double *left, const double *right, double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  double arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = value_f64_span(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_span_f64(double *restrict to, const double *left, const double *right, size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = to[k] = value_f64_span(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_span_f64(void *restrict results, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  double *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_span_f64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) double step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_span_f64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_span_f64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_multiply_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  int8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_multiply(w, x);
    to[k] = r;
    faults[k] = -(int8_t)fault_i8_multiply(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_multiply_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_multiply(w, x);
    faults |= -(int8_t)fault_i8_multiply(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_multiply_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_multiply_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_multiply_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_multiply_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_multiply_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_multiply(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_multiply_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_multiply(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_multiply_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_multiply_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_multiply_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_multiply_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_multiply_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  int16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_multiply(w, x);
    to[k] = r;
    faults[k] = -(int16_t)fault_i16_multiply(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_multiply_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_multiply(w, x);
    faults |= -(int16_t)fault_i16_multiply(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_multiply_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_multiply_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_multiply_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_multiply_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_multiply_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_multiply(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_multiply_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_multiply(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_multiply_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_multiply_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_multiply_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_multiply_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_multiply_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  int32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_multiply(w, x);
    to[k] = r;
    faults[k] = -(int32_t)fault_i32_multiply(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_multiply_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_multiply(w, x);
    faults |= -(int32_t)fault_i32_multiply(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_multiply_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_multiply_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_multiply_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_multiply_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_multiply_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_multiply(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_multiply_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_multiply(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_multiply_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_multiply_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_multiply_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_multiply_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_multiply_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = value_i64_multiply(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_multiply_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = to[k] = value_i64_multiply(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_multiply_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_multiply_i64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_multiply_i64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_multiply_i64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_multiply_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  uint8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_multiply(w, x);
    to[k] = r;
    faults[k] = -(int8_t)fault_u8_multiply(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_multiply_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_multiply(w, x);
    faults |= -(int8_t)fault_u8_multiply(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_multiply_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_multiply_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_multiply_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_multiply_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_multiply_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_multiply(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_multiply_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_multiply(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_multiply_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_multiply_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_multiply_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_multiply_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_multiply_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  uint16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_multiply(w, x);
    to[k] = r;
    faults[k] = -(int16_t)fault_u16_multiply(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_multiply_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_multiply(w, x);
    faults |= -(int16_t)fault_u16_multiply(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_multiply_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_multiply_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_multiply_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_multiply_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_multiply_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_multiply(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_multiply_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_multiply(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_multiply_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_multiply_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_multiply_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_multiply_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_multiply_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  uint32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_multiply(w, x);
    to[k] = r;
    faults[k] = -(int32_t)fault_u32_multiply(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_multiply_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_multiply(w, x);
    faults |= -(int32_t)fault_u32_multiply(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_multiply_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_multiply_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_multiply_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_multiply_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_multiply_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_multiply(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_multiply_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_multiply(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_multiply_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_multiply_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_multiply_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_multiply_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_multiply_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = value_u64_multiply(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_multiply_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = to[k] = value_u64_multiply(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_multiply_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_multiply_u64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_multiply_u64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_multiply_u64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_multiply_f32(float *restrict to, const float *left, const float *right, float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  float arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = value_f32_multiply(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_multiply_f32(float *restrict to, const float *left, const float *right, size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = to[k] = value_f32_multiply(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_multiply_f32(void *restrict results, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  float *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_multiply_f32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) float step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_multiply_f32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_multiply_f32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_multiply_f64(double *restrict to, const double *left, const double *right, double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  double arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = value_f64_multiply(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_multiply_f64(double *restrict to, const double *left, const double *right, size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = to[k] = value_f64_multiply(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_multiply_f64(void *restrict results, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  double *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_multiply_f64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) double step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_multiply_f64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_multiply_f64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_and_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  int8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_and(w, x);
    to[k] = r;
    faults[k] = -(int8_t)fault_i8_and(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_and_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_and(w, x);
    faults |= -(int8_t)fault_i8_and(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_and_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_and_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_and_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_and_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_and_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_and(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_and_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_and(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_and_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_and_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_and_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_and_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_and_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  int16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_and(w, x);
    to[k] = r;
    faults[k] = -(int16_t)fault_i16_and(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_and_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_and(w, x);
    faults |= -(int16_t)fault_i16_and(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_and_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_and_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_and_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_and_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_and_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_and(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_and_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_and(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_and_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_and_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_and_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_and_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_and_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  int32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_and(w, x);
    to[k] = r;
    faults[k] = -(int32_t)fault_i32_and(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_and_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_and(w, x);
    faults |= -(int32_t)fault_i32_and(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_and_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_and_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_and_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_and_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_and_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_and(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_and_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_and(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_and_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_and_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_and_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_and_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_and_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = value_i64_and(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_and_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = to[k] = value_i64_and(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_and_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_and_i64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_and_i64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_and_i64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_and_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  uint8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_and(w, x);
    to[k] = r;
    faults[k] = -(int8_t)fault_u8_and(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_and_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_and(w, x);
    faults |= -(int8_t)fault_u8_and(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_and_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_and_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_and_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_and_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_and_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_and(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_and_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_and(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_and_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_and_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_and_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_and_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_and_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  uint16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_and(w, x);
    to[k] = r;
    faults[k] = -(int16_t)fault_u16_and(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_and_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_and(w, x);
    faults |= -(int16_t)fault_u16_and(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_and_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_and_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_and_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_and_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_and_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_and(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_and_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_and(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_and_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_and_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_and_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_and_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_and_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  uint32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_and(w, x);
    to[k] = r;
    faults[k] = -(int32_t)fault_u32_and(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_and_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_and(w, x);
    faults |= -(int32_t)fault_u32_and(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_and_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_and_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_and_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_and_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_and_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_and(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_and_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_and(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_and_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_and_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_and_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_and_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_and_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = value_u64_and(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_and_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = to[k] = value_u64_and(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_and_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_and_u64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_and_u64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_and_u64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_and_f32(float *restrict to, const float *left, const float *right, float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  float arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = value_f32_and(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_and_f32(float *restrict to, const float *left, const float *right, size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = to[k] = value_f32_and(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_and_f32(void *restrict results, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  float *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_and_f32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) float step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_and_f32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_and_f32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_and_f64(double *restrict to, const double *left, const double *right, double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  double arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = value_f64_and(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_and_f64(double *restrict to, const double *left, const double *right, size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = to[k] = value_f64_and(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_and_f64(void *restrict results, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  double *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_and_f64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) double step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_and_f64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_and_f64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_or_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  int8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_or(w, x);
    to[k] = r;
    faults[k] = -(int8_t)fault_i8_or(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_or_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_or(w, x);
    faults |= -(int8_t)fault_i8_or(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_or_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_or_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_or_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_or_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_or_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, int8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = value_i8_or(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_or_i8(int8_t *restrict to, const int8_t *left, const int8_t *right, size_t n, int8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int8_t r = to[k] = value_i8_or(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_or_i8(void *restrict results, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_or_i8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_or_i8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_or_i8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_or_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  int16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_or(w, x);
    to[k] = r;
    faults[k] = -(int16_t)fault_i16_or(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_or_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_or(w, x);
    faults |= -(int16_t)fault_i16_or(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_or_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_or_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_or_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_or_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_or_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, int16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = value_i16_or(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_or_i16(int16_t *restrict to, const int16_t *left, const int16_t *right, size_t n, int16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int16_t r = to[k] = value_i16_or(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_or_i16(void *restrict results, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_or_i16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_or_i16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_or_i16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_or_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  int32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_or(w, x);
    to[k] = r;
    faults[k] = -(int32_t)fault_i32_or(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_or_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_or(w, x);
    faults |= -(int32_t)fault_i32_or(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_or_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_or_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_or_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_or_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_or_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, int32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = value_i32_or(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_or_i32(int32_t *restrict to, const int32_t *left, const int32_t *right, size_t n, int32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int32_t r = to[k] = value_i32_or(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_or_i32(void *restrict results, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_or_i32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_or_i32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_or_i32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_or_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, int64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  int64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = value_i64_or(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_or_i64(int64_t *restrict to, const int64_t *left, const int64_t *right, size_t n, int64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    int64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    int64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    int64_t r = to[k] = value_i64_or(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_or_i64(void *restrict results, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  int64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_or_i64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) int64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_or_i64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_or_i64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_or_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int8_t faults[COUNT];
  uint8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_or(w, x);
    to[k] = r;
    faults[k] = -(int8_t)fault_u8_or(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_or_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_or(w, x);
    faults |= -(int8_t)fault_u8_or(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_or_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_or_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_or_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_or_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_or_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, uint8_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint8_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = value_u8_or(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_or_u8(uint8_t *restrict to, const uint8_t *left, const uint8_t *right, size_t n, uint8_t scalar, ord__scalar_side side) {
  int8_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint8_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint8_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint8_t r = to[k] = value_u8_or(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_or_u8(void *restrict results, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint8_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_or_u8(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint8_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_or_u8(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_or_u8(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_or_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int16_t faults[COUNT];
  uint16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_or(w, x);
    to[k] = r;
    faults[k] = -(int16_t)fault_u16_or(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_or_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_or(w, x);
    faults |= -(int16_t)fault_u16_or(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_or_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_or_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_or_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_or_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_or_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, uint16_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint16_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = value_u16_or(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_or_u16(uint16_t *restrict to, const uint16_t *left, const uint16_t *right, size_t n, uint16_t scalar, ord__scalar_side side) {
  int16_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint16_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint16_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint16_t r = to[k] = value_u16_or(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_or_u16(void *restrict results, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint16_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_or_u16(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint16_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_or_u16(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_or_u16(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step. A lane of the answer is negative for a fault.
VEC_INLINE vec_i8 step_pass_or_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  _Alignas(VEC_BYTES) int32_t faults[COUNT];
  uint32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_or(w, x);
    to[k] = r;
    faults[k] = -(int32_t)fault_u32_or(w, x, r);
  }
  return vec_union(faults, sizeof faults);
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_or_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_or(w, x);
    faults |= -(int32_t)fault_u32_or(w, x, r);
  }
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return faults >= 0;
}

VEC_INLINE bool pass_or_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_or_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    vec_i8 faults = step_pass_or_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    faults |= step_pass_or_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    if (vec_any_sign(faults, sizeof *right)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_or_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, uint32_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint32_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = value_u32_or(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_or_u32(uint32_t *restrict to, const uint32_t *left, const uint32_t *right, size_t n, uint32_t scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint32_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint32_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint32_t r = to[k] = value_u32_or(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_or_u32(void *restrict results, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint32_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_or_u32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint32_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_or_u32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_or_u32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_unchecked_or_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, uint64_t scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  uint64_t arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = value_u64_or(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_unchecked_or_u64(uint64_t *restrict to, const uint64_t *left, const uint64_t *right, size_t n, uint64_t scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    uint64_t w = side == ORD__SCALAR_W ? scalar : left[k];
    uint64_t x = side == ORD__SCALAR_X ? scalar : right[k];
    uint64_t r = to[k] = value_u64_or(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool unchecked_or_u64(void *restrict results, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  uint64_t *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_unchecked_or_u64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) uint64_t step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_unchecked_or_u64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_unchecked_or_u64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_or_f32(float *restrict to, const float *left, const float *right, float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  float arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = value_f32_or(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_or_f32(float *restrict to, const float *left, const float *right, size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = to[k] = value_f32_or(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_or_f32(void *restrict results, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  float *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_or_f32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) float step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_or_f32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_or_f32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_or_f64(double *restrict to, const double *left, const double *right, double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  double arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = value_f64_or(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_or_f64(double *restrict to, const double *left, const double *right, size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = to[k] = value_f64_or(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_or_f64(void *restrict results, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  double *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_or_f64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) double step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_or_f64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_or_f64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_divide_f32(float *restrict to, const float *left, const float *right, float scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  float arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = value_f32_divide(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_divide_f32(float *restrict to, const float *left, const float *right, size_t n, float scalar, ord__scalar_side side) {
  int32_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    float w = side == ORD__SCALAR_W ? scalar : left[k];
    float x = side == ORD__SCALAR_X ? scalar : right[k];
    float r = to[k] = value_f32_divide(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_divide_f32(void *restrict results, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  float *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_divide_f32(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) float step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_divide_f32(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_divide_f32(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_divide_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_divide_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_divide_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_divide_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

// Half a step.
VEC_INLINE void step_pass_divide_f64(double *restrict to, const double *left, const double *right, double scalar, ord__scalar_side side) {
  enum { COUNT = VEC_HALF_BYTES / sizeof *right };
  double arguments[2][COUNT];
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
  for (size_t k = 0; k < COUNT; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = value_f64_divide(w, x);
    to[k] = r;
  }
}

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_pass_divide_f64(double *restrict to, const double *left, const double *right, size_t n, double scalar, ord__scalar_side side) {
  int64_t faults = 0;
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
    double w = side == ORD__SCALAR_W ? scalar : left[k];
    double x = side == ORD__SCALAR_X ? scalar : right[k];
    double r = to[k] = value_f64_divide(w, x);
    (void)r;
  }
  return faults >= 0;
}

VEC_INLINE bool pass_divide_f64(void *restrict results, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
  double *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_pass_divide_f64(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) double step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    step_pass_divide_f64(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    step_pass_divide_f64(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_divide_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_divide_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_divide_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_divide_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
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
