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
KERNEL bool row_map_floor_divide_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  int8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int8_t r = value_i8_floor_divide(w[i], x[i]);
    faults |= fault_i8_floor_divide(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_floor_divide_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  int16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int16_t r = value_i16_floor_divide(w[i], x[i]);
    faults |= fault_i16_floor_divide(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_floor_divide_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  int32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t r = value_i32_floor_divide(w[i], x[i]);
    faults |= fault_i32_floor_divide(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_floor_divide_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  int64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t r = value_i64_floor_divide(w[i], x[i]);
    faults |= fault_i64_floor_divide(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_floor_divide_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint8_t r = value_u8_floor_divide(w[i], x[i]);
    faults |= fault_u8_floor_divide(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_floor_divide_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint16_t r = value_u16_floor_divide(w[i], x[i]);
    faults |= fault_u16_floor_divide(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_floor_divide_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint32_t r = value_u32_floor_divide(w[i], x[i]);
    faults |= fault_u32_floor_divide(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_floor_divide_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint64_t r = value_u64_floor_divide(w[i], x[i]);
    faults |= fault_u64_floor_divide(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_floor_divide_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_floor_divide(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_floor_divide_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_floor_divide(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_modulus_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  int8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int8_t r = value_i8_modulus(w[i], x[i]);
    faults |= fault_i8_modulus(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_modulus_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  int16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int16_t r = value_i16_modulus(w[i], x[i]);
    faults |= fault_i16_modulus(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_modulus_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  int32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t r = value_i32_modulus(w[i], x[i]);
    faults |= fault_i32_modulus(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_modulus_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  int64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t r = value_i64_modulus(w[i], x[i]);
    faults |= fault_i64_modulus(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_modulus_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint8_t r = value_u8_modulus(w[i], x[i]);
    faults |= fault_u8_modulus(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_modulus_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint16_t r = value_u16_modulus(w[i], x[i]);
    faults |= fault_u16_modulus(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_modulus_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint32_t r = value_u32_modulus(w[i], x[i]);
    faults |= fault_u32_modulus(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_modulus_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint64_t r = value_u64_modulus(w[i], x[i]);
    faults |= fault_u64_modulus(w[i], x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_modulus_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_modulus(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_modulus_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_modulus(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_power_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_power(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_power_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_power(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_min_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  int8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int8_t r = value_i8_min(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_min_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  int16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int16_t r = value_i16_min(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_min_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  int32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t r = value_i32_min(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_min_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  int64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t r = value_i64_min(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_min_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint8_t r = value_u8_min(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_min_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint16_t r = value_u16_min(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_min_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint32_t r = value_u32_min(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_min_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint64_t r = value_u64_min(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_min_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_min(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_min_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_min(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_max_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  int8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int8_t r = value_i8_max(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_max_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  int16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int16_t r = value_i16_max(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_max_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  int32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t r = value_i32_max(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_max_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  int64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t r = value_i64_max(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_max_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint8_t r = value_u8_max(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_max_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint16_t r = value_u16_max(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_max_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint32_t r = value_u32_max(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_max_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint64_t r = value_u64_max(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_max_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_max(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_max_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_max(w[i], x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  uint8_t faults = 0;
  VEC_PACK_BITS(results, n, int8_t, i, value_i8_less(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  uint16_t faults = 0;
  VEC_PACK_BITS(results, n, int16_t, i, value_i16_less(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_i32_less(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_i64_less(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t faults = 0;
  VEC_PACK_BITS(results, n, int8_t, i, value_u8_less(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t faults = 0;
  VEC_PACK_BITS(results, n, int16_t, i, value_u16_less(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_u32_less(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_u64_less(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_f32_less(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_f64_less(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_equal_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *w = left, *x = right;
  uint8_t faults = 0;
  VEC_PACK_BITS(results, n, int8_t, i, value_i8_less_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_equal_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *w = left, *x = right;
  uint16_t faults = 0;
  VEC_PACK_BITS(results, n, int16_t, i, value_i16_less_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_equal_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_i32_less_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_equal_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_i64_less_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_equal_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t faults = 0;
  VEC_PACK_BITS(results, n, int8_t, i, value_u8_less_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_equal_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *w = left, *x = right;
  uint16_t faults = 0;
  VEC_PACK_BITS(results, n, int16_t, i, value_u16_less_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_equal_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_u32_less_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_equal_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_u64_less_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_equal_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *w = left, *x = right;
  uint32_t faults = 0;
  VEC_PACK_BITS(results, n, int32_t, i, value_f32_less_equal(w[i], x[i]));
  return !faults;
}

// Maps numbers to bits.
KERNEL bool row_map_less_equal_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *w = left, *x = right;
  uint64_t faults = 0;
  VEC_PACK_BITS(results, n, int64_t, i, value_f64_less_equal(w[i], x[i]));
  return !faults;
}

// Maps bits to bits, by one truth table for the row's value and one for its faults.
KERNEL bool row_map_floor_divide_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_floor_divide(pair / 2, pair % 2);
    value_table |= (unsigned)r << pair;
    fault_table |= (unsigned)fault_bit_floor_divide(pair / 2, pair % 2, r) << pair;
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
KERNEL bool row_map_modulus_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_modulus(pair / 2, pair % 2);
    value_table |= (unsigned)r << pair;
    fault_table |= (unsigned)fault_bit_modulus(pair / 2, pair % 2, r) << pair;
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
KERNEL bool row_map_min_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_min(pair / 2, pair % 2);
    value_table |= (unsigned)r << pair;
    fault_table |= (unsigned)fault_bit_min(pair / 2, pair % 2, r) << pair;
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
KERNEL bool row_map_max_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_max(pair / 2, pair % 2);
    value_table |= (unsigned)r << pair;
    fault_table |= (unsigned)fault_bit_max(pair / 2, pair % 2, r) << pair;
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
KERNEL bool row_map_less_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_less(pair / 2, pair % 2);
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
KERNEL bool row_map_less_equal_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *w = left, *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_less_equal(pair / 2, pair % 2);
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

bool (*const ORD__TABLE(row_map_floor_divide)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_floor_divide_i8,
    [ORD_I16] = row_map_floor_divide_i16,
    [ORD_I32] = row_map_floor_divide_i32,
    [ORD_I64] = row_map_floor_divide_i64,
    [ORD_U8] = row_map_floor_divide_u8,
    [ORD_U16] = row_map_floor_divide_u16,
    [ORD_U32] = row_map_floor_divide_u32,
    [ORD_U64] = row_map_floor_divide_u64,
    [ORD_F32] = row_map_floor_divide_f32,
    [ORD_F64] = row_map_floor_divide_f64,
    [ORD_BIT] = row_map_floor_divide_bit,
};
bool (*const ORD__TABLE(row_map_modulus)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_modulus_i8,
    [ORD_I16] = row_map_modulus_i16,
    [ORD_I32] = row_map_modulus_i32,
    [ORD_I64] = row_map_modulus_i64,
    [ORD_U8] = row_map_modulus_u8,
    [ORD_U16] = row_map_modulus_u16,
    [ORD_U32] = row_map_modulus_u32,
    [ORD_U64] = row_map_modulus_u64,
    [ORD_F32] = row_map_modulus_f32,
    [ORD_F64] = row_map_modulus_f64,
    [ORD_BIT] = row_map_modulus_bit,
};
bool (*const ORD__TABLE(row_map_power)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_F32] = row_map_power_f32,
    [ORD_F64] = row_map_power_f64,
};
bool (*const ORD__TABLE(row_map_min)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_min_i8,
    [ORD_I16] = row_map_min_i16,
    [ORD_I32] = row_map_min_i32,
    [ORD_I64] = row_map_min_i64,
    [ORD_U8] = row_map_min_u8,
    [ORD_U16] = row_map_min_u16,
    [ORD_U32] = row_map_min_u32,
    [ORD_U64] = row_map_min_u64,
    [ORD_F32] = row_map_min_f32,
    [ORD_F64] = row_map_min_f64,
    [ORD_BIT] = row_map_min_bit,
};
bool (*const ORD__TABLE(row_map_max)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_max_i8,
    [ORD_I16] = row_map_max_i16,
    [ORD_I32] = row_map_max_i32,
    [ORD_I64] = row_map_max_i64,
    [ORD_U8] = row_map_max_u8,
    [ORD_U16] = row_map_max_u16,
    [ORD_U32] = row_map_max_u32,
    [ORD_U64] = row_map_max_u64,
    [ORD_F32] = row_map_max_f32,
    [ORD_F64] = row_map_max_f64,
    [ORD_BIT] = row_map_max_bit,
};
bool (*const ORD__TABLE(row_map_less)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_less_i8,
    [ORD_I16] = row_map_less_i16,
    [ORD_I32] = row_map_less_i32,
    [ORD_I64] = row_map_less_i64,
    [ORD_U8] = row_map_less_u8,
    [ORD_U16] = row_map_less_u16,
    [ORD_U32] = row_map_less_u32,
    [ORD_U64] = row_map_less_u64,
    [ORD_F32] = row_map_less_f32,
    [ORD_F64] = row_map_less_f64,
    [ORD_BIT] = row_map_less_bit,
};
bool (*const ORD__TABLE(row_map_less_equal)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_less_equal_i8,
    [ORD_I16] = row_map_less_equal_i16,
    [ORD_I32] = row_map_less_equal_i32,
    [ORD_I64] = row_map_less_equal_i64,
    [ORD_U8] = row_map_less_equal_u8,
    [ORD_U16] = row_map_less_equal_u16,
    [ORD_U32] = row_map_less_equal_u32,
    [ORD_U64] = row_map_less_equal_u64,
    [ORD_F32] = row_map_less_equal_f32,
    [ORD_F64] = row_map_less_equal_f64,
    [ORD_BIT] = row_map_less_equal_bit,
};

VEC_END_OF_FILE
#endif
