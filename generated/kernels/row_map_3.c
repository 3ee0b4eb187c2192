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
KERNEL bool row_map_negate_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *x = right;
  int8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int8_t r = value_i8_negate(x[i]);
    faults |= (uint8_t)(x[i] & r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 7;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_negate_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *x = right;
  int16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int16_t r = value_i16_negate(x[i]);
    faults |= (uint16_t)(x[i] & r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 15;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_negate_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *x = right;
  int32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t r = value_i32_negate(x[i]);
    faults |= (uint32_t)(x[i] & r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 31;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_negate_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *x = right;
  int64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t r = value_i64_negate(x[i]);
    faults |= (uint64_t)(x[i] & r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 63;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_negate_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *x = right;
  uint8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint8_t r = value_u8_negate(x[i]);
    faults |= fault_u8_negate(x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_negate_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *x = right;
  uint16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint16_t r = value_u16_negate(x[i]);
    faults |= fault_u16_negate(x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_negate_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *x = right;
  uint32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint32_t r = value_u32_negate(x[i]);
    faults |= fault_u32_negate(x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_negate_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *x = right;
  uint64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint64_t r = value_u64_negate(x[i]);
    faults |= fault_u64_negate(x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_negate_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_negate(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_negate_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_negate(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_not_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *x = right;
  int8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int8_t r = value_i8_not(x[i]);
    faults |= (uint8_t)(x[i] & r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 7;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_not_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *x = right;
  int16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int16_t r = value_i16_not(x[i]);
    faults |= (uint16_t)(x[i] & r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 15;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_not_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *x = right;
  int32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t r = value_i32_not(x[i]);
    faults |= (uint32_t)(x[i] & r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 31;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_not_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *x = right;
  int64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t r = value_i64_not(x[i]);
    faults |= (uint64_t)(x[i] & r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  faults >>= 63;
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_not_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *x = right;
  uint8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint8_t r = value_u8_not(x[i]);
    faults |= fault_u8_not(x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_not_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *x = right;
  uint16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint16_t r = value_u16_not(x[i]);
    faults |= fault_u16_not(x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_not_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *x = right;
  uint32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint32_t r = value_u32_not(x[i]);
    faults |= fault_u32_not(x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_not_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *x = right;
  uint64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint64_t r = value_u64_not(x[i]);
    faults |= fault_u64_not(x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_not_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_not(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_not_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_not(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_floor_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_floor(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_floor_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_floor(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  uint8_t faults = 0;
  VEC_PACK_BITS(results, n, int8_t, i, value_i8_greater(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  uint16_t faults = 0;
  VEC_PACK_BITS(results, n, int16_t, i, value_i16_greater(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_i32_greater(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_i64_greater(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t faults = 0;
  VEC_PACK_BITS(results, n, int8_t, i, value_u8_greater(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t faults = 0;
  VEC_PACK_BITS(results, n, int16_t, i, value_u16_greater(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_u32_greater(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_u64_greater(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_f32_greater(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_f64_greater(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_equal_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  uint8_t faults = 0;
  VEC_PACK_BITS(results, n, int8_t, i, value_i8_greater_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_equal_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  uint16_t faults = 0;
  VEC_PACK_BITS(results, n, int16_t, i, value_i16_greater_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_equal_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_i32_greater_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_equal_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_i64_greater_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_equal_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t faults = 0;
  VEC_PACK_BITS(results, n, int8_t, i, value_u8_greater_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_equal_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t faults = 0;
  VEC_PACK_BITS(results, n, int16_t, i, value_u16_greater_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_equal_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_u32_greater_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_equal_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_u64_greater_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_equal_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_f32_greater_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_greater_equal_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_f64_greater_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_equal_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  uint8_t faults = 0;
  VEC_PACK_BITS(results, n, int8_t, i, value_i8_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_equal_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  uint16_t faults = 0;
  VEC_PACK_BITS(results, n, int16_t, i, value_i16_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_equal_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_i32_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_equal_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_i64_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_equal_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t faults = 0;
  VEC_PACK_BITS(results, n, int8_t, i, value_u8_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_equal_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t faults = 0;
  VEC_PACK_BITS(results, n, int16_t, i, value_u16_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_equal_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_u32_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_equal_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_u64_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_equal_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_f32_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_equal_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_f64_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_not_equal_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  uint8_t faults = 0;
  VEC_PACK_BITS(results, n, int8_t, i, value_i8_not_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_not_equal_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  uint16_t faults = 0;
  VEC_PACK_BITS(results, n, int16_t, i, value_i16_not_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_not_equal_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_i32_not_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_not_equal_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_i64_not_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_not_equal_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t faults = 0;
  VEC_PACK_BITS(results, n, int8_t, i, value_u8_not_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_not_equal_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t faults = 0;
  VEC_PACK_BITS(results, n, int16_t, i, value_u16_not_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_not_equal_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_u32_not_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_not_equal_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_u64_not_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_not_equal_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_f32_not_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_not_equal_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_f64_not_equal(w[i], x[i]));
  return !faults;
}

// Maps bits to bits, by one truth table for the row's value and one for its faults.
KERNEL bool row_map_greater_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_greater(pair / 2, pair % 2);
    value_table |= (unsigned)r << pair;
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
KERNEL bool row_map_greater_equal_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_greater_equal(pair / 2, pair % 2);
    value_table |= (unsigned)r << pair;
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
KERNEL bool row_map_equal_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_equal(pair / 2, pair % 2);
    value_table |= (unsigned)r << pair;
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
KERNEL bool row_map_not_equal_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_not_equal(pair / 2, pair % 2);
    value_table |= (unsigned)r << pair;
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
KERNEL bool row_map_negate_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_negate(pair % 2);
    value_table |= (unsigned)r << pair;
    fault_table |= (unsigned)fault_bit_negate(pair % 2, r) << pair;
  }
  size_t i = 0;
  vec_u8 faulty_lanes = {0};
  for (; i + VEC_BYTES <= n / 8; i += VEC_BYTES) {
    vec_u8 xs = VEC_AT(const vec_u8, x + i), ws = {0};
    VEC_AT(vec_u8, out + i) = ORD__BY_TRUTH_TABLE(value_table, ws, xs);
    faulty_lanes |= ORD__BY_TRUTH_TABLE(fault_table, ws, xs);
  }
  uint8_t faults = fault_table && vec_bits((vec_i8)(faulty_lanes != 0), 1);
  for (; i < n / 8; i++) {
    out[i] = (uint8_t)ord__by_truth_table(value_table, 0, x[i]);
    faults |= (uint8_t)ord__by_truth_table(fault_table, 0, x[i]);
  }
  if (n % 8) {
    out[n / 8] = (uint8_t)ord__by_truth_table(value_table, 0, x[n / 8]);
    faults |= (uint8_t)(ord__by_truth_table(fault_table, 0, x[n / 8]) & ord__low_bits(n % 8));
  }
  return !faults;
}

// Maps bits to bits, by one truth table for the row's value and one for its faults.
KERNEL bool row_map_not_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_not(pair % 2);
    value_table |= (unsigned)r << pair;
    fault_table |= (unsigned)fault_bit_not(pair % 2, r) << pair;
  }
  size_t i = 0;
  vec_u8 faulty_lanes = {0};
  for (; i + VEC_BYTES <= n / 8; i += VEC_BYTES) {
    vec_u8 xs = VEC_AT(const vec_u8, x + i), ws = {0};
    VEC_AT(vec_u8, out + i) = ORD__BY_TRUTH_TABLE(value_table, ws, xs);
    faulty_lanes |= ORD__BY_TRUTH_TABLE(fault_table, ws, xs);
  }
  uint8_t faults = fault_table && vec_bits((vec_i8)(faulty_lanes != 0), 1);
  for (; i < n / 8; i++) {
    out[i] = (uint8_t)ord__by_truth_table(value_table, 0, x[i]);
    faults |= (uint8_t)ord__by_truth_table(fault_table, 0, x[i]);
  }
  if (n % 8) {
    out[n / 8] = (uint8_t)ord__by_truth_table(value_table, 0, x[n / 8]);
    faults |= (uint8_t)(ord__by_truth_table(fault_table, 0, x[n / 8]) & ord__low_bits(n % 8));
  }
  return !faults;
}

bool (*const ORD__TABLE(row_map_negate)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_negate_i8,
    [ORD_I16] = row_map_negate_i16,
    [ORD_I32] = row_map_negate_i32,
    [ORD_I64] = row_map_negate_i64,
    [ORD_U8] = row_map_negate_u8,
    [ORD_U16] = row_map_negate_u16,
    [ORD_U32] = row_map_negate_u32,
    [ORD_U64] = row_map_negate_u64,
    [ORD_F32] = row_map_negate_f32,
    [ORD_F64] = row_map_negate_f64,
    [ORD_BIT] = row_map_negate_bit,
};
bool (*const ORD__TABLE(row_map_not)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_not_i8,
    [ORD_I16] = row_map_not_i16,
    [ORD_I32] = row_map_not_i32,
    [ORD_I64] = row_map_not_i64,
    [ORD_U8] = row_map_not_u8,
    [ORD_U16] = row_map_not_u16,
    [ORD_U32] = row_map_not_u32,
    [ORD_U64] = row_map_not_u64,
    [ORD_F32] = row_map_not_f32,
    [ORD_F64] = row_map_not_f64,
    [ORD_BIT] = row_map_not_bit,
};
bool (*const ORD__TABLE(row_map_floor)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_F32] = row_map_floor_f32,
    [ORD_F64] = row_map_floor_f64,
};
bool (*const ORD__TABLE(row_map_greater)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_greater_i8,
    [ORD_I16] = row_map_greater_i16,
    [ORD_I32] = row_map_greater_i32,
    [ORD_I64] = row_map_greater_i64,
    [ORD_U8] = row_map_greater_u8,
    [ORD_U16] = row_map_greater_u16,
    [ORD_U32] = row_map_greater_u32,
    [ORD_U64] = row_map_greater_u64,
    [ORD_F32] = row_map_greater_f32,
    [ORD_F64] = row_map_greater_f64,
    [ORD_BIT] = row_map_greater_bit,
};
bool (*const ORD__TABLE(row_map_greater_equal)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_greater_equal_i8,
    [ORD_I16] = row_map_greater_equal_i16,
    [ORD_I32] = row_map_greater_equal_i32,
    [ORD_I64] = row_map_greater_equal_i64,
    [ORD_U8] = row_map_greater_equal_u8,
    [ORD_U16] = row_map_greater_equal_u16,
    [ORD_U32] = row_map_greater_equal_u32,
    [ORD_U64] = row_map_greater_equal_u64,
    [ORD_F32] = row_map_greater_equal_f32,
    [ORD_F64] = row_map_greater_equal_f64,
    [ORD_BIT] = row_map_greater_equal_bit,
};
bool (*const ORD__TABLE(row_map_equal)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_equal_i8,
    [ORD_I16] = row_map_equal_i16,
    [ORD_I32] = row_map_equal_i32,
    [ORD_I64] = row_map_equal_i64,
    [ORD_U8] = row_map_equal_u8,
    [ORD_U16] = row_map_equal_u16,
    [ORD_U32] = row_map_equal_u32,
    [ORD_U64] = row_map_equal_u64,
    [ORD_F32] = row_map_equal_f32,
    [ORD_F64] = row_map_equal_f64,
    [ORD_BIT] = row_map_equal_bit,
};
bool (*const ORD__TABLE(row_map_not_equal)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_not_equal_i8,
    [ORD_I16] = row_map_not_equal_i16,
    [ORD_I32] = row_map_not_equal_i32,
    [ORD_I64] = row_map_not_equal_i64,
    [ORD_U8] = row_map_not_equal_u8,
    [ORD_U16] = row_map_not_equal_u16,
    [ORD_U32] = row_map_not_equal_u32,
    [ORD_U64] = row_map_not_equal_u64,
    [ORD_F32] = row_map_not_equal_f32,
    [ORD_F64] = row_map_not_equal_f64,
    [ORD_BIT] = row_map_not_equal_bit,
};

VEC_END_OF_FILE
#endif
