// Generated from templates/kernels/row_pass.c by gen/build. Do not edit.
#include "isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "simd/vector.h"

// Elementwise kernels for long lists. A step is a loop of fixed length for the compiler to turn into
// a few vectors, with a scalar kept in a register. row_map.c has the kernels for what is left over.
#include "expressions.h"

VEC_INLINE bool pass_add_i8(void *restrict out, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t results[STEP];
    _Alignas(VEC_BYTES) int8_t faults[STEP];
    int8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int8_t *)out + at;
    int8_t arguments[2][STEP];
    const int8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int8_t r = value_i8_add(w, x);
      to[k] = r;
      faults[k] = (int8_t)(-(r < w) ^ x);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_add_i8(void *restrict out, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t results[STEP];
    int8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int8_t *)out + at;
    int8_t arguments[2][STEP];
    const int8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int8_t r = value_i8_add(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_add_i16(void *restrict out, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t results[STEP];
    _Alignas(VEC_BYTES) int16_t faults[STEP];
    int16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int16_t *)out + at;
    int16_t arguments[2][STEP];
    const int16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int16_t r = value_i16_add(w, x);
      to[k] = r;
      faults[k] = (int16_t)(-(r < w) ^ x);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_add_i16(void *restrict out, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t results[STEP];
    int16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int16_t *)out + at;
    int16_t arguments[2][STEP];
    const int16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int16_t r = value_i16_add(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_add_i32(void *restrict out, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t results[STEP];
    _Alignas(VEC_BYTES) int32_t faults[STEP];
    int32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int32_t *)out + at;
    int32_t arguments[2][STEP];
    const int32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int32_t r = value_i32_add(w, x);
      to[k] = r;
      faults[k] = (int32_t)(-(r < w) ^ x);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_add_i32(void *restrict out, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t results[STEP];
    int32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int32_t *)out + at;
    int32_t arguments[2][STEP];
    const int32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int32_t r = value_i32_add(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_add_i64(void *restrict out, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t results[STEP];
    _Alignas(VEC_BYTES) int64_t faults[STEP];
    int64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int64_t *)out + at;
    int64_t arguments[2][STEP];
    const int64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int64_t r = value_i64_add(w, x);
      to[k] = r;
      faults[k] = (int64_t)((w ^ r) & (x ^ r));
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_i64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_add_i64(void *restrict out, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t results[STEP];
    int64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int64_t *)out + at;
    int64_t arguments[2][STEP];
    const int64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int64_t r = value_i64_add(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_add_u8(void *restrict out, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint8_t results[STEP];
    _Alignas(VEC_BYTES) int8_t faults[STEP];
    uint8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint8_t *)out + at;
    uint8_t arguments[2][STEP];
    const uint8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint8_t r = value_u8_add(w, x);
      to[k] = r;
      faults[k] = -(int8_t)fault_u8_add(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_add_u8(void *restrict out, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint8_t results[STEP];
    uint8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint8_t *)out + at;
    uint8_t arguments[2][STEP];
    const uint8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint8_t r = value_u8_add(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_add_u16(void *restrict out, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint16_t results[STEP];
    _Alignas(VEC_BYTES) int16_t faults[STEP];
    uint16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint16_t *)out + at;
    uint16_t arguments[2][STEP];
    const uint16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint16_t r = value_u16_add(w, x);
      to[k] = r;
      faults[k] = -(int16_t)fault_u16_add(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_add_u16(void *restrict out, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint16_t results[STEP];
    uint16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint16_t *)out + at;
    uint16_t arguments[2][STEP];
    const uint16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint16_t r = value_u16_add(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_add_u32(void *restrict out, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint32_t results[STEP];
    _Alignas(VEC_BYTES) int32_t faults[STEP];
    uint32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint32_t *)out + at;
    uint32_t arguments[2][STEP];
    const uint32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint32_t r = value_u32_add(w, x);
      to[k] = r;
      faults[k] = -(int32_t)fault_u32_add(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_add_u32(void *restrict out, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint32_t results[STEP];
    uint32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint32_t *)out + at;
    uint32_t arguments[2][STEP];
    const uint32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint32_t r = value_u32_add(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_add_u64(void *restrict out, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint64_t results[STEP];
    _Alignas(VEC_BYTES) int64_t faults[STEP];
    uint64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint64_t *)out + at;
    uint64_t arguments[2][STEP];
    const uint64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint64_t r = value_u64_add(w, x);
      to[k] = r;
      faults[k] = -(int64_t)fault_u64_add(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_u64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_add_u64(void *restrict out, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint64_t results[STEP];
    uint64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint64_t *)out + at;
    uint64_t arguments[2][STEP];
    const uint64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint64_t r = value_u64_add(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_add_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_add_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_add_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_add_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_add_f32(void *restrict out, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) float results[STEP];
    float *to = VEC_HOLDS_STEPS || pass.streams ? results : (float *)out + at;
    float arguments[2][STEP];
    const float *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const float *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      float w = side == ORD__SCALAR_W ? scalar : ws[k];
      float x = side == ORD__SCALAR_X ? scalar : xs[k];
      float r = value_f32_add(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((float *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((float *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((float *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_add_f64(void *restrict out, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) double results[STEP];
    double *to = VEC_HOLDS_STEPS || pass.streams ? results : (double *)out + at;
    double arguments[2][STEP];
    const double *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const double *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      double w = side == ORD__SCALAR_W ? scalar : ws[k];
      double x = side == ORD__SCALAR_X ? scalar : xs[k];
      double r = value_f64_add(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((double *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((double *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((double *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_add_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_add_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_add_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_add_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_subtract_i8(void *restrict out, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t results[STEP];
    _Alignas(VEC_BYTES) int8_t faults[STEP];
    int8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int8_t *)out + at;
    int8_t arguments[2][STEP];
    const int8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int8_t r = value_i8_subtract(w, x);
      to[k] = r;
      faults[k] = (int8_t)(-(r > w) ^ x);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_subtract_i8(void *restrict out, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t results[STEP];
    int8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int8_t *)out + at;
    int8_t arguments[2][STEP];
    const int8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int8_t r = value_i8_subtract(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_subtract_i16(void *restrict out, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t results[STEP];
    _Alignas(VEC_BYTES) int16_t faults[STEP];
    int16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int16_t *)out + at;
    int16_t arguments[2][STEP];
    const int16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int16_t r = value_i16_subtract(w, x);
      to[k] = r;
      faults[k] = (int16_t)(-(r > w) ^ x);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_subtract_i16(void *restrict out, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t results[STEP];
    int16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int16_t *)out + at;
    int16_t arguments[2][STEP];
    const int16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int16_t r = value_i16_subtract(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_subtract_i32(void *restrict out, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t results[STEP];
    _Alignas(VEC_BYTES) int32_t faults[STEP];
    int32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int32_t *)out + at;
    int32_t arguments[2][STEP];
    const int32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int32_t r = value_i32_subtract(w, x);
      to[k] = r;
      faults[k] = (int32_t)(-(r > w) ^ x);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_subtract_i32(void *restrict out, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t results[STEP];
    int32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int32_t *)out + at;
    int32_t arguments[2][STEP];
    const int32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int32_t r = value_i32_subtract(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_subtract_i64(void *restrict out, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t results[STEP];
    _Alignas(VEC_BYTES) int64_t faults[STEP];
    int64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int64_t *)out + at;
    int64_t arguments[2][STEP];
    const int64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int64_t r = value_i64_subtract(w, x);
      to[k] = r;
      faults[k] = (int64_t)((w ^ x) & (w ^ r));
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_i64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_subtract_i64(void *restrict out, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t results[STEP];
    int64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int64_t *)out + at;
    int64_t arguments[2][STEP];
    const int64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int64_t r = value_i64_subtract(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_subtract_u8(void *restrict out, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint8_t results[STEP];
    _Alignas(VEC_BYTES) int8_t faults[STEP];
    uint8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint8_t *)out + at;
    uint8_t arguments[2][STEP];
    const uint8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint8_t r = value_u8_subtract(w, x);
      to[k] = r;
      faults[k] = -(int8_t)fault_u8_subtract(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_subtract_u8(void *restrict out, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint8_t results[STEP];
    uint8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint8_t *)out + at;
    uint8_t arguments[2][STEP];
    const uint8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint8_t r = value_u8_subtract(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_subtract_u16(void *restrict out, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint16_t results[STEP];
    _Alignas(VEC_BYTES) int16_t faults[STEP];
    uint16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint16_t *)out + at;
    uint16_t arguments[2][STEP];
    const uint16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint16_t r = value_u16_subtract(w, x);
      to[k] = r;
      faults[k] = -(int16_t)fault_u16_subtract(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_subtract_u16(void *restrict out, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint16_t results[STEP];
    uint16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint16_t *)out + at;
    uint16_t arguments[2][STEP];
    const uint16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint16_t r = value_u16_subtract(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_subtract_u32(void *restrict out, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint32_t results[STEP];
    _Alignas(VEC_BYTES) int32_t faults[STEP];
    uint32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint32_t *)out + at;
    uint32_t arguments[2][STEP];
    const uint32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint32_t r = value_u32_subtract(w, x);
      to[k] = r;
      faults[k] = -(int32_t)fault_u32_subtract(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_subtract_u32(void *restrict out, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint32_t results[STEP];
    uint32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint32_t *)out + at;
    uint32_t arguments[2][STEP];
    const uint32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint32_t r = value_u32_subtract(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_subtract_u64(void *restrict out, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint64_t results[STEP];
    _Alignas(VEC_BYTES) int64_t faults[STEP];
    uint64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint64_t *)out + at;
    uint64_t arguments[2][STEP];
    const uint64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint64_t r = value_u64_subtract(w, x);
      to[k] = r;
      faults[k] = -(int64_t)fault_u64_subtract(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_u64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_subtract_u64(void *restrict out, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint64_t results[STEP];
    uint64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint64_t *)out + at;
    uint64_t arguments[2][STEP];
    const uint64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint64_t r = value_u64_subtract(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_subtract_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_subtract_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_subtract_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_subtract_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_subtract_f32(void *restrict out, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) float results[STEP];
    float *to = VEC_HOLDS_STEPS || pass.streams ? results : (float *)out + at;
    float arguments[2][STEP];
    const float *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const float *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      float w = side == ORD__SCALAR_W ? scalar : ws[k];
      float x = side == ORD__SCALAR_X ? scalar : xs[k];
      float r = value_f32_subtract(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((float *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((float *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((float *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_subtract_f64(void *restrict out, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) double results[STEP];
    double *to = VEC_HOLDS_STEPS || pass.streams ? results : (double *)out + at;
    double arguments[2][STEP];
    const double *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const double *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      double w = side == ORD__SCALAR_W ? scalar : ws[k];
      double x = side == ORD__SCALAR_X ? scalar : xs[k];
      double r = value_f64_subtract(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((double *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((double *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((double *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_subtract_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_subtract_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_subtract_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_subtract_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_span_i8(void *restrict out, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t results[STEP];
    _Alignas(VEC_BYTES) int8_t faults[STEP];
    int8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int8_t *)out + at;
    int8_t arguments[2][STEP];
    const int8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int8_t r = value_i8_span(w, x);
      to[k] = r;
      faults[k] = -(int8_t)fault_i8_span(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_span_i8(void *restrict out, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t results[STEP];
    int8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int8_t *)out + at;
    int8_t arguments[2][STEP];
    const int8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int8_t r = value_i8_span(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_span_i16(void *restrict out, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t results[STEP];
    _Alignas(VEC_BYTES) int16_t faults[STEP];
    int16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int16_t *)out + at;
    int16_t arguments[2][STEP];
    const int16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int16_t r = value_i16_span(w, x);
      to[k] = r;
      faults[k] = -(int16_t)fault_i16_span(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_span_i16(void *restrict out, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t results[STEP];
    int16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int16_t *)out + at;
    int16_t arguments[2][STEP];
    const int16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int16_t r = value_i16_span(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_span_i32(void *restrict out, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t results[STEP];
    _Alignas(VEC_BYTES) int32_t faults[STEP];
    int32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int32_t *)out + at;
    int32_t arguments[2][STEP];
    const int32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int32_t r = value_i32_span(w, x);
      to[k] = r;
      faults[k] = -(int32_t)fault_i32_span(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_span_i32(void *restrict out, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t results[STEP];
    int32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int32_t *)out + at;
    int32_t arguments[2][STEP];
    const int32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int32_t r = value_i32_span(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_span_i64(void *restrict out, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t results[STEP];
    int64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int64_t *)out + at;
    int64_t arguments[2][STEP];
    const int64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int64_t r = value_i64_span(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_span_u8(void *restrict out, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint8_t results[STEP];
    _Alignas(VEC_BYTES) int8_t faults[STEP];
    uint8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint8_t *)out + at;
    uint8_t arguments[2][STEP];
    const uint8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint8_t r = value_u8_span(w, x);
      to[k] = r;
      faults[k] = -(int8_t)fault_u8_span(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_span_u8(void *restrict out, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint8_t results[STEP];
    uint8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint8_t *)out + at;
    uint8_t arguments[2][STEP];
    const uint8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint8_t r = value_u8_span(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_span_u16(void *restrict out, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint16_t results[STEP];
    _Alignas(VEC_BYTES) int16_t faults[STEP];
    uint16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint16_t *)out + at;
    uint16_t arguments[2][STEP];
    const uint16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint16_t r = value_u16_span(w, x);
      to[k] = r;
      faults[k] = -(int16_t)fault_u16_span(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_span_u16(void *restrict out, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint16_t results[STEP];
    uint16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint16_t *)out + at;
    uint16_t arguments[2][STEP];
    const uint16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint16_t r = value_u16_span(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_span_u32(void *restrict out, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint32_t results[STEP];
    _Alignas(VEC_BYTES) int32_t faults[STEP];
    uint32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint32_t *)out + at;
    uint32_t arguments[2][STEP];
    const uint32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint32_t r = value_u32_span(w, x);
      to[k] = r;
      faults[k] = -(int32_t)fault_u32_span(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_span_u32(void *restrict out, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint32_t results[STEP];
    uint32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint32_t *)out + at;
    uint32_t arguments[2][STEP];
    const uint32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint32_t r = value_u32_span(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_span_u64(void *restrict out, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint64_t results[STEP];
    uint64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint64_t *)out + at;
    uint64_t arguments[2][STEP];
    const uint64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint64_t r = value_u64_span(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_span_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_span_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_span_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_span_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_span_f32(void *restrict out, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) float results[STEP];
    float *to = VEC_HOLDS_STEPS || pass.streams ? results : (float *)out + at;
    float arguments[2][STEP];
    const float *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const float *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      float w = side == ORD__SCALAR_W ? scalar : ws[k];
      float x = side == ORD__SCALAR_X ? scalar : xs[k];
      float r = value_f32_span(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((float *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((float *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((float *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_span_f64(void *restrict out, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) double results[STEP];
    double *to = VEC_HOLDS_STEPS || pass.streams ? results : (double *)out + at;
    double arguments[2][STEP];
    const double *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const double *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      double w = side == ORD__SCALAR_W ? scalar : ws[k];
      double x = side == ORD__SCALAR_X ? scalar : xs[k];
      double r = value_f64_span(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((double *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((double *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((double *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_span_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_span_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_span_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_span_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_multiply_i8(void *restrict out, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t results[STEP];
    _Alignas(VEC_BYTES) int8_t faults[STEP];
    int8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int8_t *)out + at;
    int8_t arguments[2][STEP];
    const int8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int8_t r = value_i8_multiply(w, x);
      to[k] = r;
      faults[k] = -(int8_t)fault_i8_multiply(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_multiply_i8(void *restrict out, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t results[STEP];
    int8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int8_t *)out + at;
    int8_t arguments[2][STEP];
    const int8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int8_t r = value_i8_multiply(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_multiply_i16(void *restrict out, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t results[STEP];
    _Alignas(VEC_BYTES) int16_t faults[STEP];
    int16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int16_t *)out + at;
    int16_t arguments[2][STEP];
    const int16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int16_t r = value_i16_multiply(w, x);
      to[k] = r;
      faults[k] = -(int16_t)fault_i16_multiply(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_multiply_i16(void *restrict out, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t results[STEP];
    int16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int16_t *)out + at;
    int16_t arguments[2][STEP];
    const int16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int16_t r = value_i16_multiply(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_multiply_i32(void *restrict out, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t results[STEP];
    _Alignas(VEC_BYTES) int32_t faults[STEP];
    int32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int32_t *)out + at;
    int32_t arguments[2][STEP];
    const int32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int32_t r = value_i32_multiply(w, x);
      to[k] = r;
      faults[k] = -(int32_t)fault_i32_multiply(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_multiply_i32(void *restrict out, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t results[STEP];
    int32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int32_t *)out + at;
    int32_t arguments[2][STEP];
    const int32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int32_t r = value_i32_multiply(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_multiply_i64(void *restrict out, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t results[STEP];
    int64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int64_t *)out + at;
    int64_t arguments[2][STEP];
    const int64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int64_t r = value_i64_multiply(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_multiply_u8(void *restrict out, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint8_t results[STEP];
    _Alignas(VEC_BYTES) int8_t faults[STEP];
    uint8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint8_t *)out + at;
    uint8_t arguments[2][STEP];
    const uint8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint8_t r = value_u8_multiply(w, x);
      to[k] = r;
      faults[k] = -(int8_t)fault_u8_multiply(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_multiply_u8(void *restrict out, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint8_t results[STEP];
    uint8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint8_t *)out + at;
    uint8_t arguments[2][STEP];
    const uint8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint8_t r = value_u8_multiply(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_multiply_u16(void *restrict out, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint16_t results[STEP];
    _Alignas(VEC_BYTES) int16_t faults[STEP];
    uint16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint16_t *)out + at;
    uint16_t arguments[2][STEP];
    const uint16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint16_t r = value_u16_multiply(w, x);
      to[k] = r;
      faults[k] = -(int16_t)fault_u16_multiply(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_multiply_u16(void *restrict out, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint16_t results[STEP];
    uint16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint16_t *)out + at;
    uint16_t arguments[2][STEP];
    const uint16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint16_t r = value_u16_multiply(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_multiply_u32(void *restrict out, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint32_t results[STEP];
    _Alignas(VEC_BYTES) int32_t faults[STEP];
    uint32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint32_t *)out + at;
    uint32_t arguments[2][STEP];
    const uint32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint32_t r = value_u32_multiply(w, x);
      to[k] = r;
      faults[k] = -(int32_t)fault_u32_multiply(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_multiply_u32(void *restrict out, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint32_t results[STEP];
    uint32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint32_t *)out + at;
    uint32_t arguments[2][STEP];
    const uint32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint32_t r = value_u32_multiply(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_multiply_u64(void *restrict out, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint64_t results[STEP];
    uint64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint64_t *)out + at;
    uint64_t arguments[2][STEP];
    const uint64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint64_t r = value_u64_multiply(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_multiply_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_multiply_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_multiply_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_multiply_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_multiply_f32(void *restrict out, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) float results[STEP];
    float *to = VEC_HOLDS_STEPS || pass.streams ? results : (float *)out + at;
    float arguments[2][STEP];
    const float *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const float *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      float w = side == ORD__SCALAR_W ? scalar : ws[k];
      float x = side == ORD__SCALAR_X ? scalar : xs[k];
      float r = value_f32_multiply(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((float *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((float *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((float *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_multiply_f64(void *restrict out, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) double results[STEP];
    double *to = VEC_HOLDS_STEPS || pass.streams ? results : (double *)out + at;
    double arguments[2][STEP];
    const double *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const double *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      double w = side == ORD__SCALAR_W ? scalar : ws[k];
      double x = side == ORD__SCALAR_X ? scalar : xs[k];
      double r = value_f64_multiply(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((double *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((double *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((double *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_multiply_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_multiply_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_multiply_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_multiply_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_and_i8(void *restrict out, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t results[STEP];
    _Alignas(VEC_BYTES) int8_t faults[STEP];
    int8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int8_t *)out + at;
    int8_t arguments[2][STEP];
    const int8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int8_t r = value_i8_and(w, x);
      to[k] = r;
      faults[k] = -(int8_t)fault_i8_and(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_and_i8(void *restrict out, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t results[STEP];
    int8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int8_t *)out + at;
    int8_t arguments[2][STEP];
    const int8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int8_t r = value_i8_and(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_and_i16(void *restrict out, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t results[STEP];
    _Alignas(VEC_BYTES) int16_t faults[STEP];
    int16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int16_t *)out + at;
    int16_t arguments[2][STEP];
    const int16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int16_t r = value_i16_and(w, x);
      to[k] = r;
      faults[k] = -(int16_t)fault_i16_and(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_and_i16(void *restrict out, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t results[STEP];
    int16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int16_t *)out + at;
    int16_t arguments[2][STEP];
    const int16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int16_t r = value_i16_and(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_and_i32(void *restrict out, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t results[STEP];
    _Alignas(VEC_BYTES) int32_t faults[STEP];
    int32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int32_t *)out + at;
    int32_t arguments[2][STEP];
    const int32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int32_t r = value_i32_and(w, x);
      to[k] = r;
      faults[k] = -(int32_t)fault_i32_and(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_and_i32(void *restrict out, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t results[STEP];
    int32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int32_t *)out + at;
    int32_t arguments[2][STEP];
    const int32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int32_t r = value_i32_and(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_and_i64(void *restrict out, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t results[STEP];
    int64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int64_t *)out + at;
    int64_t arguments[2][STEP];
    const int64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int64_t r = value_i64_and(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_and_u8(void *restrict out, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint8_t results[STEP];
    _Alignas(VEC_BYTES) int8_t faults[STEP];
    uint8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint8_t *)out + at;
    uint8_t arguments[2][STEP];
    const uint8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint8_t r = value_u8_and(w, x);
      to[k] = r;
      faults[k] = -(int8_t)fault_u8_and(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_and_u8(void *restrict out, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint8_t results[STEP];
    uint8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint8_t *)out + at;
    uint8_t arguments[2][STEP];
    const uint8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint8_t r = value_u8_and(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_and_u16(void *restrict out, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint16_t results[STEP];
    _Alignas(VEC_BYTES) int16_t faults[STEP];
    uint16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint16_t *)out + at;
    uint16_t arguments[2][STEP];
    const uint16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint16_t r = value_u16_and(w, x);
      to[k] = r;
      faults[k] = -(int16_t)fault_u16_and(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_and_u16(void *restrict out, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint16_t results[STEP];
    uint16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint16_t *)out + at;
    uint16_t arguments[2][STEP];
    const uint16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint16_t r = value_u16_and(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_and_u32(void *restrict out, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint32_t results[STEP];
    _Alignas(VEC_BYTES) int32_t faults[STEP];
    uint32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint32_t *)out + at;
    uint32_t arguments[2][STEP];
    const uint32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint32_t r = value_u32_and(w, x);
      to[k] = r;
      faults[k] = -(int32_t)fault_u32_and(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_and_u32(void *restrict out, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint32_t results[STEP];
    uint32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint32_t *)out + at;
    uint32_t arguments[2][STEP];
    const uint32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint32_t r = value_u32_and(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_and_u64(void *restrict out, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint64_t results[STEP];
    uint64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint64_t *)out + at;
    uint64_t arguments[2][STEP];
    const uint64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint64_t r = value_u64_and(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_and_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_and_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_and_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_and_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_and_f32(void *restrict out, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) float results[STEP];
    float *to = VEC_HOLDS_STEPS || pass.streams ? results : (float *)out + at;
    float arguments[2][STEP];
    const float *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const float *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      float w = side == ORD__SCALAR_W ? scalar : ws[k];
      float x = side == ORD__SCALAR_X ? scalar : xs[k];
      float r = value_f32_and(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((float *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((float *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((float *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_and_f64(void *restrict out, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) double results[STEP];
    double *to = VEC_HOLDS_STEPS || pass.streams ? results : (double *)out + at;
    double arguments[2][STEP];
    const double *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const double *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      double w = side == ORD__SCALAR_W ? scalar : ws[k];
      double x = side == ORD__SCALAR_X ? scalar : xs[k];
      double r = value_f64_and(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((double *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((double *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((double *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_and_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_and_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_and_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_and_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_or_i8(void *restrict out, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t results[STEP];
    _Alignas(VEC_BYTES) int8_t faults[STEP];
    int8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int8_t *)out + at;
    int8_t arguments[2][STEP];
    const int8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int8_t r = value_i8_or(w, x);
      to[k] = r;
      faults[k] = -(int8_t)fault_i8_or(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_i8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_or_i8(void *restrict out, const int8_t *left, const int8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int8_t results[STEP];
    int8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int8_t *)out + at;
    int8_t arguments[2][STEP];
    const int8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int8_t r = value_i8_or(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_i8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_i8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_i8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_i8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_or_i16(void *restrict out, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t results[STEP];
    _Alignas(VEC_BYTES) int16_t faults[STEP];
    int16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int16_t *)out + at;
    int16_t arguments[2][STEP];
    const int16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int16_t r = value_i16_or(w, x);
      to[k] = r;
      faults[k] = -(int16_t)fault_i16_or(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_i16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_or_i16(void *restrict out, const int16_t *left, const int16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int16_t results[STEP];
    int16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int16_t *)out + at;
    int16_t arguments[2][STEP];
    const int16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int16_t r = value_i16_or(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_i16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_i16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_i16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_i16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_or_i32(void *restrict out, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t results[STEP];
    _Alignas(VEC_BYTES) int32_t faults[STEP];
    int32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int32_t *)out + at;
    int32_t arguments[2][STEP];
    const int32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int32_t r = value_i32_or(w, x);
      to[k] = r;
      faults[k] = -(int32_t)fault_i32_or(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_i32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_or_i32(void *restrict out, const int32_t *left, const int32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int32_t results[STEP];
    int32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int32_t *)out + at;
    int32_t arguments[2][STEP];
    const int32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int32_t r = value_i32_or(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_i32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_i32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_i32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_i32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_or_i64(void *restrict out, const int64_t *left, const int64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const int64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) int64_t results[STEP];
    int64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (int64_t *)out + at;
    int64_t arguments[2][STEP];
    const int64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const int64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      int64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      int64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      int64_t r = value_i64_or(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((int64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((int64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((int64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_i64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_i64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_i64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_i64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_or_u8(void *restrict out, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint8_t results[STEP];
    _Alignas(VEC_BYTES) int8_t faults[STEP];
    uint8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint8_t *)out + at;
    uint8_t arguments[2][STEP];
    const uint8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint8_t r = value_u8_or(w, x);
      to[k] = r;
      faults[k] = -(int8_t)fault_u8_or(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_u8(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_or_u8(void *restrict out, const uint8_t *left, const uint8_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint8_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint8_t results[STEP];
    uint8_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint8_t *)out + at;
    uint8_t arguments[2][STEP];
    const uint8_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint8_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint8_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint8_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint8_t r = value_u8_or(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint8_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint8_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint8_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_u8(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_u8(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_u8(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_u8(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_or_u16(void *restrict out, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint16_t results[STEP];
    _Alignas(VEC_BYTES) int16_t faults[STEP];
    uint16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint16_t *)out + at;
    uint16_t arguments[2][STEP];
    const uint16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint16_t r = value_u16_or(w, x);
      to[k] = r;
      faults[k] = -(int16_t)fault_u16_or(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_u16(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_or_u16(void *restrict out, const uint16_t *left, const uint16_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint16_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint16_t results[STEP];
    uint16_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint16_t *)out + at;
    uint16_t arguments[2][STEP];
    const uint16_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint16_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint16_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint16_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint16_t r = value_u16_or(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint16_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint16_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint16_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_u16(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_u16(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_u16(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_u16(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_or_u32(void *restrict out, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint32_t results[STEP];
    _Alignas(VEC_BYTES) int32_t faults[STEP];
    uint32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint32_t *)out + at;
    uint32_t arguments[2][STEP];
    const uint32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint32_t r = value_u32_or(w, x);
      to[k] = r;
      faults[k] = -(int32_t)fault_u32_or(w, x, r);
    }
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_u32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_or_u32(void *restrict out, const uint32_t *left, const uint32_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint32_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint32_t results[STEP];
    uint32_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint32_t *)out + at;
    uint32_t arguments[2][STEP];
    const uint32_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint32_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint32_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint32_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint32_t r = value_u32_or(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint32_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint32_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint32_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_u32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_u32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_u32(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_u32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool unchecked_or_u64(void *restrict out, const uint64_t *left, const uint64_t *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const uint64_t scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) uint64_t results[STEP];
    uint64_t *to = VEC_HOLDS_STEPS || pass.streams ? results : (uint64_t *)out + at;
    uint64_t arguments[2][STEP];
    const uint64_t *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const uint64_t *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      uint64_t w = side == ORD__SCALAR_W ? scalar : ws[k];
      uint64_t x = side == ORD__SCALAR_X ? scalar : xs[k];
      uint64_t r = value_u64_or(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((uint64_t *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((uint64_t *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((uint64_t *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_unchecked_or_u64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return unchecked_or_u64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return unchecked_or_u64(out, w, x, *pass, ORD__SCALAR_X);
  return unchecked_or_u64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_or_f32(void *restrict out, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) float results[STEP];
    float *to = VEC_HOLDS_STEPS || pass.streams ? results : (float *)out + at;
    float arguments[2][STEP];
    const float *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const float *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      float w = side == ORD__SCALAR_W ? scalar : ws[k];
      float x = side == ORD__SCALAR_X ? scalar : xs[k];
      float r = value_f32_or(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((float *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((float *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((float *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_or_f64(void *restrict out, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) double results[STEP];
    double *to = VEC_HOLDS_STEPS || pass.streams ? results : (double *)out + at;
    double arguments[2][STEP];
    const double *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const double *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      double w = side == ORD__SCALAR_W ? scalar : ws[k];
      double x = side == ORD__SCALAR_X ? scalar : xs[k];
      double r = value_f64_or(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((double *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((double *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((double *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_or_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_or_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_or_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_or_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_divide_f32(void *restrict out, const float *left, const float *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const float scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) float results[STEP];
    float *to = VEC_HOLDS_STEPS || pass.streams ? results : (float *)out + at;
    float arguments[2][STEP];
    const float *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const float *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      float w = side == ORD__SCALAR_W ? scalar : ws[k];
      float x = side == ORD__SCALAR_X ? scalar : xs[k];
      float r = value_f32_divide(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((float *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((float *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((float *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_divide_f32(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_divide_f32(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_divide_f32(out, w, x, *pass, ORD__SCALAR_X);
  return pass_divide_f32(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

VEC_INLINE bool pass_divide_f64(void *restrict out, const double *left, const double *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = VEC_STEP_BYTES / sizeof *right };
  const double scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) double results[STEP];
    double *to = VEC_HOLDS_STEPS || pass.streams ? results : (double *)out + at;
    double arguments[2][STEP];
    const double *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
    const double *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
    for (size_t k = 0; k < STEP; k++) {
      double w = side == ORD__SCALAR_W ? scalar : ws[k];
      double x = side == ORD__SCALAR_X ? scalar : xs[k];
      double r = value_f64_divide(w, x);
      to[k] = r;
    }
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((double *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((double *)out + at, results, pass.streams);
    if (__builtin_expect(!pass.fetches, 1)) continue;
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
    vec_fetch((double *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
  }
  return true;
}

KERNEL bool row_pass_divide_f64(void *out, const void *w, const void *x, const ord__pass *pass) {
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return pass_divide_f64(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return pass_divide_f64(out, w, x, *pass, ORD__SCALAR_X);
  return pass_divide_f64(out, w, x, *pass, !VEC_SPECIALIZES ? pass->side : ORD__NO_SCALAR);
}

bool (*const ORD__TABLE(row_pass_add)[ORD_LIST])(void *out, const void *w, const void *x, const ord__pass *pass) = {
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
bool (*const ORD__TABLE(row_unchecked_add)[ORD_LIST])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_unchecked_add_i8,
    [ORD_I16] = row_unchecked_add_i16,
    [ORD_I32] = row_unchecked_add_i32,
    [ORD_I64] = row_unchecked_add_i64,
    [ORD_U8] = row_unchecked_add_u8,
    [ORD_U16] = row_unchecked_add_u16,
    [ORD_U32] = row_unchecked_add_u32,
    [ORD_U64] = row_unchecked_add_u64,
};
bool (*const ORD__TABLE(row_pass_subtract)[ORD_LIST])(void *out, const void *w, const void *x, const ord__pass *pass) = {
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
bool (*const ORD__TABLE(row_unchecked_subtract)[ORD_LIST])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_unchecked_subtract_i8,
    [ORD_I16] = row_unchecked_subtract_i16,
    [ORD_I32] = row_unchecked_subtract_i32,
    [ORD_I64] = row_unchecked_subtract_i64,
    [ORD_U8] = row_unchecked_subtract_u8,
    [ORD_U16] = row_unchecked_subtract_u16,
    [ORD_U32] = row_unchecked_subtract_u32,
    [ORD_U64] = row_unchecked_subtract_u64,
};
bool (*const ORD__TABLE(row_pass_span)[ORD_LIST])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_span_i8,
    [ORD_I16] = row_pass_span_i16,
    [ORD_I32] = row_pass_span_i32,
    [ORD_U8] = row_pass_span_u8,
    [ORD_U16] = row_pass_span_u16,
    [ORD_U32] = row_pass_span_u32,
    [ORD_F32] = row_pass_span_f32,
    [ORD_F64] = row_pass_span_f64,
};
bool (*const ORD__TABLE(row_unchecked_span)[ORD_LIST])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_unchecked_span_i8,
    [ORD_I16] = row_unchecked_span_i16,
    [ORD_I32] = row_unchecked_span_i32,
    [ORD_I64] = row_unchecked_span_i64,
    [ORD_U8] = row_unchecked_span_u8,
    [ORD_U16] = row_unchecked_span_u16,
    [ORD_U32] = row_unchecked_span_u32,
    [ORD_U64] = row_unchecked_span_u64,
};
bool (*const ORD__TABLE(row_pass_multiply)[ORD_LIST])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_multiply_i8,
    [ORD_I16] = row_pass_multiply_i16,
    [ORD_I32] = row_pass_multiply_i32,
    [ORD_U8] = row_pass_multiply_u8,
    [ORD_U16] = row_pass_multiply_u16,
    [ORD_U32] = row_pass_multiply_u32,
    [ORD_F32] = row_pass_multiply_f32,
    [ORD_F64] = row_pass_multiply_f64,
};
bool (*const ORD__TABLE(row_unchecked_multiply)[ORD_LIST])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_unchecked_multiply_i8,
    [ORD_I16] = row_unchecked_multiply_i16,
    [ORD_I32] = row_unchecked_multiply_i32,
    [ORD_I64] = row_unchecked_multiply_i64,
    [ORD_U8] = row_unchecked_multiply_u8,
    [ORD_U16] = row_unchecked_multiply_u16,
    [ORD_U32] = row_unchecked_multiply_u32,
    [ORD_U64] = row_unchecked_multiply_u64,
};
bool (*const ORD__TABLE(row_pass_and)[ORD_LIST])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_and_i8,
    [ORD_I16] = row_pass_and_i16,
    [ORD_I32] = row_pass_and_i32,
    [ORD_U8] = row_pass_and_u8,
    [ORD_U16] = row_pass_and_u16,
    [ORD_U32] = row_pass_and_u32,
    [ORD_F32] = row_pass_and_f32,
    [ORD_F64] = row_pass_and_f64,
};
bool (*const ORD__TABLE(row_unchecked_and)[ORD_LIST])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_unchecked_and_i8,
    [ORD_I16] = row_unchecked_and_i16,
    [ORD_I32] = row_unchecked_and_i32,
    [ORD_I64] = row_unchecked_and_i64,
    [ORD_U8] = row_unchecked_and_u8,
    [ORD_U16] = row_unchecked_and_u16,
    [ORD_U32] = row_unchecked_and_u32,
    [ORD_U64] = row_unchecked_and_u64,
};
bool (*const ORD__TABLE(row_pass_or)[ORD_LIST])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_pass_or_i8,
    [ORD_I16] = row_pass_or_i16,
    [ORD_I32] = row_pass_or_i32,
    [ORD_U8] = row_pass_or_u8,
    [ORD_U16] = row_pass_or_u16,
    [ORD_U32] = row_pass_or_u32,
    [ORD_F32] = row_pass_or_f32,
    [ORD_F64] = row_pass_or_f64,
};
bool (*const ORD__TABLE(row_unchecked_or)[ORD_LIST])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_I8] = row_unchecked_or_i8,
    [ORD_I16] = row_unchecked_or_i16,
    [ORD_I32] = row_unchecked_or_i32,
    [ORD_I64] = row_unchecked_or_i64,
    [ORD_U8] = row_unchecked_or_u8,
    [ORD_U16] = row_unchecked_or_u16,
    [ORD_U32] = row_unchecked_or_u32,
    [ORD_U64] = row_unchecked_or_u64,
};
bool (*const ORD__TABLE(row_pass_divide)[ORD_LIST])(void *out, const void *w, const void *x, const ord__pass *pass) = {
    [ORD_F32] = row_pass_divide_f32,
    [ORD_F64] = row_pass_divide_f64,
};

VEC_END_OF_FILE
#endif
