// Generated from templates/kernels/rows/row_map.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Elementwise kernels for any length. They are plain loops for the compiler to vectorize, since the runtime hands them
// a scalar, or an argument of another type, as a block of their own type. Each returns false if an element faults.
#include "generated/runtime/kernel/expressions.h"

// Maps numbers to numbers.
KERNEL bool row_map_add_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  int8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int8_t r = value_i8_add(w[i], x[i]);
    faults |= (uint8_t)(-(r < w[i]) ^ x[i]);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 7;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_add_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  int16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int16_t r = value_i16_add(w[i], x[i]);
    faults |= (uint16_t)(-(r < w[i]) ^ x[i]);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 15;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_add_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  int32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t r = value_i32_add(w[i], x[i]);
    faults |= (uint32_t)(-(r < w[i]) ^ x[i]);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 31;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_add_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  int64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t r = value_i64_add(w[i], x[i]);
    faults |= (uint64_t)((w[i] ^ r) & (x[i] ^ r));
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 63;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_add_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint8_t r = value_u8_add(w[i], x[i]);
    faults |= fault_u8_add(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_add_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint16_t r = value_u16_add(w[i], x[i]);
    faults |= fault_u16_add(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_add_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint32_t r = value_u32_add(w[i], x[i]);
    faults |= fault_u32_add(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_add_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint64_t r = value_u64_add(w[i], x[i]);
    faults |= fault_u64_add(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_add_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_add(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_add_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_add(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_subtract_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  int8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int8_t r = value_i8_subtract(w[i], x[i]);
    faults |= (uint8_t)(-(r > w[i]) ^ x[i]);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 7;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_subtract_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  int16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int16_t r = value_i16_subtract(w[i], x[i]);
    faults |= (uint16_t)(-(r > w[i]) ^ x[i]);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 15;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_subtract_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  int32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t r = value_i32_subtract(w[i], x[i]);
    faults |= (uint32_t)(-(r > w[i]) ^ x[i]);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 31;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_subtract_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  int64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t r = value_i64_subtract(w[i], x[i]);
    faults |= (uint64_t)((w[i] ^ x[i]) & (w[i] ^ r));
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 63;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_subtract_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint8_t r = value_u8_subtract(w[i], x[i]);
    faults |= fault_u8_subtract(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_subtract_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint16_t r = value_u16_subtract(w[i], x[i]);
    faults |= fault_u16_subtract(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_subtract_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint32_t r = value_u32_subtract(w[i], x[i]);
    faults |= fault_u32_subtract(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_subtract_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint64_t r = value_u64_subtract(w[i], x[i]);
    faults |= fault_u64_subtract(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_subtract_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_subtract(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_subtract_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_subtract(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_span_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  int8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int8_t r = value_i8_span(w[i], x[i]);
    faults |= fault_i8_span(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_span_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  int16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int16_t r = value_i16_span(w[i], x[i]);
    faults |= fault_i16_span(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_span_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  int32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t r = value_i32_span(w[i], x[i]);
    faults |= fault_i32_span(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_span_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  int64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t r = value_i64_span(w[i], x[i]);
    faults |= fault_i64_span(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_span_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint8_t r = value_u8_span(w[i], x[i]);
    faults |= fault_u8_span(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_span_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint16_t r = value_u16_span(w[i], x[i]);
    faults |= fault_u16_span(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_span_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint32_t r = value_u32_span(w[i], x[i]);
    faults |= fault_u32_span(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_span_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint64_t r = value_u64_span(w[i], x[i]);
    faults |= fault_u64_span(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_span_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_span(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_span_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_span(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_multiply_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  int8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int8_t r = value_i8_multiply(w[i], x[i]);
    faults |= fault_i8_multiply(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_multiply_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  int16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int16_t r = value_i16_multiply(w[i], x[i]);
    faults |= fault_i16_multiply(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_multiply_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  int32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t r = value_i32_multiply(w[i], x[i]);
    faults |= fault_i32_multiply(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_multiply_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  int64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t r = value_i64_multiply(w[i], x[i]);
    faults |= fault_i64_multiply(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_multiply_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint8_t r = value_u8_multiply(w[i], x[i]);
    faults |= fault_u8_multiply(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_multiply_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint16_t r = value_u16_multiply(w[i], x[i]);
    faults |= fault_u16_multiply(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_multiply_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint32_t r = value_u32_multiply(w[i], x[i]);
    faults |= fault_u32_multiply(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_multiply_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint64_t r = value_u64_multiply(w[i], x[i]);
    faults |= fault_u64_multiply(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_multiply_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_multiply(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_multiply_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_multiply(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_and_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  int8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int8_t r = value_i8_and(w[i], x[i]);
    faults |= fault_i8_and(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_and_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  int16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int16_t r = value_i16_and(w[i], x[i]);
    faults |= fault_i16_and(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_and_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  int32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t r = value_i32_and(w[i], x[i]);
    faults |= fault_i32_and(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_and_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  int64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t r = value_i64_and(w[i], x[i]);
    faults |= fault_i64_and(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_and_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint8_t r = value_u8_and(w[i], x[i]);
    faults |= fault_u8_and(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_and_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint16_t r = value_u16_and(w[i], x[i]);
    faults |= fault_u16_and(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_and_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint32_t r = value_u32_and(w[i], x[i]);
    faults |= fault_u32_and(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_and_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint64_t r = value_u64_and(w[i], x[i]);
    faults |= fault_u64_and(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_and_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_and(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_and_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_and(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_or_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  int8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int8_t r = value_i8_or(w[i], x[i]);
    faults |= fault_i8_or(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_or_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  int16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int16_t r = value_i16_or(w[i], x[i]);
    faults |= fault_i16_or(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_or_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  int32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t r = value_i32_or(w[i], x[i]);
    faults |= fault_i32_or(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_or_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  int64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t r = value_i64_or(w[i], x[i]);
    faults |= fault_i64_or(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_or_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint8_t r = value_u8_or(w[i], x[i]);
    faults |= fault_u8_or(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_or_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint16_t r = value_u16_or(w[i], x[i]);
    faults |= fault_u16_or(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_or_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint32_t r = value_u32_or(w[i], x[i]);
    faults |= fault_u32_or(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_or_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint64_t r = value_u64_or(w[i], x[i]);
    faults |= fault_u64_or(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_or_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_or(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_or_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_or(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_divide_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_divide(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_divide_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_divide(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps bits to bits, by one truth table for the row's value and one for its faults.
KERNEL bool row_map_add_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_add(pair / 2, pair % 2);
    value_table |= (unsigned)r << pair;
    fault_table |= (unsigned)fault_bit_add(pair / 2, pair % 2, r) << pair;
  }
  size_t i = 0;
  vec_u8 faulty_lanes = {0};
  for (; i + VEC_BYTES <= n / 8; i += VEC_BYTES) {
    vec_u8 xs = VEC_AT(const vec_u8, x + i), ws = VEC_AT(const vec_u8, w + i);
    VEC_AT(vec_u8, out + i) = ORD__BY_TRUTH_TABLE(value_table, ws, xs);
    faulty_lanes |= ORD__BY_TRUTH_TABLE(fault_table, ws, xs);
  }
  uint8_t faults = fault_table && vec_bits((vec_i8)(faulty_lanes != 0), 1);
  for (; i < n / 8; i++) {
    out[i] = (uint8_t)ord__by_truth_table(value_table, w[i], x[i]);
    faults |= (uint8_t)ord__by_truth_table(fault_table, w[i], x[i]);
  }
  if (n % 8) {
    out[n / 8] = (uint8_t)ord__by_truth_table(value_table, w[n / 8], x[n / 8]);
    faults |= (uint8_t)(ord__by_truth_table(fault_table, w[n / 8], x[n / 8]) & ord__low_bits(n % 8));
  }
  return !faults;
}

// Maps bits to bits, by one truth table for the row's value and one for its faults.
KERNEL bool row_map_subtract_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_subtract(pair / 2, pair % 2);
    value_table |= (unsigned)r << pair;
    fault_table |= (unsigned)fault_bit_subtract(pair / 2, pair % 2, r) << pair;
  }
  size_t i = 0;
  vec_u8 faulty_lanes = {0};
  for (; i + VEC_BYTES <= n / 8; i += VEC_BYTES) {
    vec_u8 xs = VEC_AT(const vec_u8, x + i), ws = VEC_AT(const vec_u8, w + i);
    VEC_AT(vec_u8, out + i) = ORD__BY_TRUTH_TABLE(value_table, ws, xs);
    faulty_lanes |= ORD__BY_TRUTH_TABLE(fault_table, ws, xs);
  }
  uint8_t faults = fault_table && vec_bits((vec_i8)(faulty_lanes != 0), 1);
  for (; i < n / 8; i++) {
    out[i] = (uint8_t)ord__by_truth_table(value_table, w[i], x[i]);
    faults |= (uint8_t)ord__by_truth_table(fault_table, w[i], x[i]);
  }
  if (n % 8) {
    out[n / 8] = (uint8_t)ord__by_truth_table(value_table, w[n / 8], x[n / 8]);
    faults |= (uint8_t)(ord__by_truth_table(fault_table, w[n / 8], x[n / 8]) & ord__low_bits(n % 8));
  }
  return !faults;
}

// Maps bits to bits, by one truth table for the row's value and one for its faults.
KERNEL bool row_map_span_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_span(pair / 2, pair % 2);
    value_table |= (unsigned)r << pair;
    fault_table |= (unsigned)fault_bit_span(pair / 2, pair % 2, r) << pair;
  }
  size_t i = 0;
  vec_u8 faulty_lanes = {0};
  for (; i + VEC_BYTES <= n / 8; i += VEC_BYTES) {
    vec_u8 xs = VEC_AT(const vec_u8, x + i), ws = VEC_AT(const vec_u8, w + i);
    VEC_AT(vec_u8, out + i) = ORD__BY_TRUTH_TABLE(value_table, ws, xs);
    faulty_lanes |= ORD__BY_TRUTH_TABLE(fault_table, ws, xs);
  }
  uint8_t faults = fault_table && vec_bits((vec_i8)(faulty_lanes != 0), 1);
  for (; i < n / 8; i++) {
    out[i] = (uint8_t)ord__by_truth_table(value_table, w[i], x[i]);
    faults |= (uint8_t)ord__by_truth_table(fault_table, w[i], x[i]);
  }
  if (n % 8) {
    out[n / 8] = (uint8_t)ord__by_truth_table(value_table, w[n / 8], x[n / 8]);
    faults |= (uint8_t)(ord__by_truth_table(fault_table, w[n / 8], x[n / 8]) & ord__low_bits(n % 8));
  }
  return !faults;
}

// Maps bits to bits, by one truth table for the row's value and one for its faults.
KERNEL bool row_map_multiply_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_multiply(pair / 2, pair % 2);
    value_table |= (unsigned)r << pair;
    fault_table |= (unsigned)fault_bit_multiply(pair / 2, pair % 2, r) << pair;
  }
  size_t i = 0;
  vec_u8 faulty_lanes = {0};
  for (; i + VEC_BYTES <= n / 8; i += VEC_BYTES) {
    vec_u8 xs = VEC_AT(const vec_u8, x + i), ws = VEC_AT(const vec_u8, w + i);
    VEC_AT(vec_u8, out + i) = ORD__BY_TRUTH_TABLE(value_table, ws, xs);
    faulty_lanes |= ORD__BY_TRUTH_TABLE(fault_table, ws, xs);
  }
  uint8_t faults = fault_table && vec_bits((vec_i8)(faulty_lanes != 0), 1);
  for (; i < n / 8; i++) {
    out[i] = (uint8_t)ord__by_truth_table(value_table, w[i], x[i]);
    faults |= (uint8_t)ord__by_truth_table(fault_table, w[i], x[i]);
  }
  if (n % 8) {
    out[n / 8] = (uint8_t)ord__by_truth_table(value_table, w[n / 8], x[n / 8]);
    faults |= (uint8_t)(ord__by_truth_table(fault_table, w[n / 8], x[n / 8]) & ord__low_bits(n % 8));
  }
  return !faults;
}

// Maps bits to bits, by one truth table for the row's value and one for its faults.
KERNEL bool row_map_and_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_and(pair / 2, pair % 2);
    value_table |= (unsigned)r << pair;
    fault_table |= (unsigned)fault_bit_and(pair / 2, pair % 2, r) << pair;
  }
  size_t i = 0;
  vec_u8 faulty_lanes = {0};
  for (; i + VEC_BYTES <= n / 8; i += VEC_BYTES) {
    vec_u8 xs = VEC_AT(const vec_u8, x + i), ws = VEC_AT(const vec_u8, w + i);
    VEC_AT(vec_u8, out + i) = ORD__BY_TRUTH_TABLE(value_table, ws, xs);
    faulty_lanes |= ORD__BY_TRUTH_TABLE(fault_table, ws, xs);
  }
  uint8_t faults = fault_table && vec_bits((vec_i8)(faulty_lanes != 0), 1);
  for (; i < n / 8; i++) {
    out[i] = (uint8_t)ord__by_truth_table(value_table, w[i], x[i]);
    faults |= (uint8_t)ord__by_truth_table(fault_table, w[i], x[i]);
  }
  if (n % 8) {
    out[n / 8] = (uint8_t)ord__by_truth_table(value_table, w[n / 8], x[n / 8]);
    faults |= (uint8_t)(ord__by_truth_table(fault_table, w[n / 8], x[n / 8]) & ord__low_bits(n % 8));
  }
  return !faults;
}

// Maps bits to bits, by one truth table for the row's value and one for its faults.
KERNEL bool row_map_or_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_or(pair / 2, pair % 2);
    value_table |= (unsigned)r << pair;
    fault_table |= (unsigned)fault_bit_or(pair / 2, pair % 2, r) << pair;
  }
  size_t i = 0;
  vec_u8 faulty_lanes = {0};
  for (; i + VEC_BYTES <= n / 8; i += VEC_BYTES) {
    vec_u8 xs = VEC_AT(const vec_u8, x + i), ws = VEC_AT(const vec_u8, w + i);
    VEC_AT(vec_u8, out + i) = ORD__BY_TRUTH_TABLE(value_table, ws, xs);
    faulty_lanes |= ORD__BY_TRUTH_TABLE(fault_table, ws, xs);
  }
  uint8_t faults = fault_table && vec_bits((vec_i8)(faulty_lanes != 0), 1);
  for (; i < n / 8; i++) {
    out[i] = (uint8_t)ord__by_truth_table(value_table, w[i], x[i]);
    faults |= (uint8_t)ord__by_truth_table(fault_table, w[i], x[i]);
  }
  if (n % 8) {
    out[n / 8] = (uint8_t)ord__by_truth_table(value_table, w[n / 8], x[n / 8]);
    faults |= (uint8_t)(ord__by_truth_table(fault_table, w[n / 8], x[n / 8]) & ord__low_bits(n % 8));
  }
  return !faults;
}

bool (*const ORD__TABLE(row_map_add)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_add_i8,
    [ORD_I16] = row_map_add_i16,
    [ORD_I32] = row_map_add_i32,
    [ORD_I64] = row_map_add_i64,
    [ORD_U8] = row_map_add_u8,
    [ORD_U16] = row_map_add_u16,
    [ORD_U32] = row_map_add_u32,
    [ORD_U64] = row_map_add_u64,
    [ORD_F32] = row_map_add_f32,
    [ORD_F64] = row_map_add_f64,
    [ORD_BIT] = row_map_add_bit,
};
bool (*const ORD__TABLE(row_map_subtract)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_subtract_i8,
    [ORD_I16] = row_map_subtract_i16,
    [ORD_I32] = row_map_subtract_i32,
    [ORD_I64] = row_map_subtract_i64,
    [ORD_U8] = row_map_subtract_u8,
    [ORD_U16] = row_map_subtract_u16,
    [ORD_U32] = row_map_subtract_u32,
    [ORD_U64] = row_map_subtract_u64,
    [ORD_F32] = row_map_subtract_f32,
    [ORD_F64] = row_map_subtract_f64,
    [ORD_BIT] = row_map_subtract_bit,
};
bool (*const ORD__TABLE(row_map_span)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_span_i8,
    [ORD_I16] = row_map_span_i16,
    [ORD_I32] = row_map_span_i32,
    [ORD_I64] = row_map_span_i64,
    [ORD_U8] = row_map_span_u8,
    [ORD_U16] = row_map_span_u16,
    [ORD_U32] = row_map_span_u32,
    [ORD_U64] = row_map_span_u64,
    [ORD_F32] = row_map_span_f32,
    [ORD_F64] = row_map_span_f64,
    [ORD_BIT] = row_map_span_bit,
};
bool (*const ORD__TABLE(row_map_multiply)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_multiply_i8,
    [ORD_I16] = row_map_multiply_i16,
    [ORD_I32] = row_map_multiply_i32,
    [ORD_I64] = row_map_multiply_i64,
    [ORD_U8] = row_map_multiply_u8,
    [ORD_U16] = row_map_multiply_u16,
    [ORD_U32] = row_map_multiply_u32,
    [ORD_U64] = row_map_multiply_u64,
    [ORD_F32] = row_map_multiply_f32,
    [ORD_F64] = row_map_multiply_f64,
    [ORD_BIT] = row_map_multiply_bit,
};
bool (*const ORD__TABLE(row_map_and)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_and_i8,
    [ORD_I16] = row_map_and_i16,
    [ORD_I32] = row_map_and_i32,
    [ORD_I64] = row_map_and_i64,
    [ORD_U8] = row_map_and_u8,
    [ORD_U16] = row_map_and_u16,
    [ORD_U32] = row_map_and_u32,
    [ORD_U64] = row_map_and_u64,
    [ORD_F32] = row_map_and_f32,
    [ORD_F64] = row_map_and_f64,
    [ORD_BIT] = row_map_and_bit,
};
bool (*const ORD__TABLE(row_map_or)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_or_i8,
    [ORD_I16] = row_map_or_i16,
    [ORD_I32] = row_map_or_i32,
    [ORD_I64] = row_map_or_i64,
    [ORD_U8] = row_map_or_u8,
    [ORD_U16] = row_map_or_u16,
    [ORD_U32] = row_map_or_u32,
    [ORD_U64] = row_map_or_u64,
    [ORD_F32] = row_map_or_f32,
    [ORD_F64] = row_map_or_f64,
    [ORD_BIT] = row_map_or_bit,
};
bool (*const ORD__TABLE(row_map_divide)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_F32] = row_map_divide_f32,
    [ORD_F64] = row_map_divide_f64,
};

VEC_END_OF_FILE
#endif
