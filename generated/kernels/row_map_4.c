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
KERNEL bool row_map_ceiling_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_ceiling(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_ceiling_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_ceiling(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_sign_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *x = right;
  int8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int8_t r = value_i8_sign(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_sign_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *x = right;
  int16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int16_t r = value_i16_sign(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_sign_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *x = right;
  int32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t r = value_i32_sign(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_sign_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *x = right;
  int64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t r = value_i64_sign(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_sign_u8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *x = right;
  uint8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint8_t r = value_u8_sign(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_sign_u16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint16_t *x = right;
  uint16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint16_t r = value_u16_sign(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_sign_u32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint32_t *x = right;
  uint32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint32_t r = value_u32_sign(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_sign_u64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint64_t *x = right;
  uint64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    uint64_t r = value_u64_sign(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_sign_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_sign(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_sign_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_sign(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_abs_i8(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int8_t *x = right;
  int8_t *out = results;
  uint8_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int8_t r = value_i8_abs(x[i]);
    faults |= fault_i8_abs(x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_abs_i16(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int16_t *x = right;
  int16_t *out = results;
  uint16_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int16_t r = value_i16_abs(x[i]);
    faults |= fault_i16_abs(x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_abs_i32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int32_t *x = right;
  int32_t *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t r = value_i32_abs(x[i]);
    faults |= fault_i32_abs(x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_abs_i64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const int64_t *x = right;
  int64_t *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t r = value_i64_abs(x[i]);
    faults |= fault_i64_abs(x[i], r);
    out[i] = r;
  }
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_abs_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_abs(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_abs_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_abs(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_sqrt_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_sqrt(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_sqrt_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_sqrt(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_reciprocal_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_reciprocal(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_reciprocal_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_reciprocal(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_exp_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_exp(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_exp_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_exp(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_log_f32(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const float *x = right;
  float *out = results;
  uint32_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    float r = value_f32_log(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps numbers to numbers.
KERNEL bool row_map_log_f64(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const double *x = right;
  double *out = results;
  uint64_t faults = 0;
  for (size_t i = 0; i < n; i++) {
    double r = value_f64_log(x[i]);
    out[i] = r;
  }
  return !faults;
}

// Maps bits to bits, by one truth table for the row's value and one for its faults.
KERNEL bool row_map_sign_bit(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t *x = right;
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_bit_sign(pair % 2);
    value_table |= (unsigned)r << pair;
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

bool (*const ORD__TABLE(row_map_ceiling)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_F32] = row_map_ceiling_f32,
    [ORD_F64] = row_map_ceiling_f64,
};
bool (*const ORD__TABLE(row_map_sign)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_sign_i8,
    [ORD_I16] = row_map_sign_i16,
    [ORD_I32] = row_map_sign_i32,
    [ORD_I64] = row_map_sign_i64,
    [ORD_U8] = row_map_sign_u8,
    [ORD_U16] = row_map_sign_u16,
    [ORD_U32] = row_map_sign_u32,
    [ORD_U64] = row_map_sign_u64,
    [ORD_F32] = row_map_sign_f32,
    [ORD_F64] = row_map_sign_f64,
    [ORD_BIT] = row_map_sign_bit,
};
bool (*const ORD__TABLE(row_map_abs)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = row_map_abs_i8,
    [ORD_I16] = row_map_abs_i16,
    [ORD_I32] = row_map_abs_i32,
    [ORD_I64] = row_map_abs_i64,
    [ORD_F32] = row_map_abs_f32,
    [ORD_F64] = row_map_abs_f64,
};
bool (*const ORD__TABLE(row_map_sqrt)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_F32] = row_map_sqrt_f32,
    [ORD_F64] = row_map_sqrt_f64,
};
bool (*const ORD__TABLE(row_map_reciprocal)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_F32] = row_map_reciprocal_f32,
    [ORD_F64] = row_map_reciprocal_f64,
};
bool (*const ORD__TABLE(row_map_exp)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_F32] = row_map_exp_f32,
    [ORD_F64] = row_map_exp_f64,
};
bool (*const ORD__TABLE(row_map_log)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_F32] = row_map_log_f32,
    [ORD_F64] = row_map_log_f64,
};

VEC_END_OF_FILE
#endif
