// Generated from templates/kernels/verify.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Verifying an order that a row claims and the build could not prove.

// Returns whether each of n elements of `low` is at most its partner in `high`. A NaN is not.
KERNEL bool are_in_order_i8(const void *low, const void *high, size_t n) {
  const int8_t *a = low, *b = high;
  vec_i8 in_order = ~(vec_i8){0};
  size_t i = 0;
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(*a); i += VEC_LANES(*a)) {
    in_order &= (vec_i8)(VEC_AT(const vec_i8, a + i) <= VEC_AT(const vec_i8, b + i));
  }
  while (i < n && a[i] <= b[i]) i++;
  return i == n && !vec_any_sign(~in_order, 1);
}

// Returns whether each of n elements of `low` is at most its partner in `high`. A NaN is not.
KERNEL bool are_in_order_i16(const void *low, const void *high, size_t n) {
  const int16_t *a = low, *b = high;
  vec_i8 in_order = ~(vec_i8){0};
  size_t i = 0;
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(*a); i += VEC_LANES(*a)) {
    in_order &= (vec_i8)(VEC_AT(const vec_i16, a + i) <= VEC_AT(const vec_i16, b + i));
  }
  while (i < n && a[i] <= b[i]) i++;
  return i == n && !vec_any_sign(~in_order, 1);
}

// Returns whether each of n elements of `low` is at most its partner in `high`. A NaN is not.
KERNEL bool are_in_order_i32(const void *low, const void *high, size_t n) {
  const int32_t *a = low, *b = high;
  vec_i8 in_order = ~(vec_i8){0};
  size_t i = 0;
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(*a); i += VEC_LANES(*a)) {
    in_order &= (vec_i8)(VEC_AT(const vec_i32, a + i) <= VEC_AT(const vec_i32, b + i));
  }
  while (i < n && a[i] <= b[i]) i++;
  return i == n && !vec_any_sign(~in_order, 1);
}

// Returns whether each of n elements of `low` is at most its partner in `high`. A NaN is not.
KERNEL bool are_in_order_i64(const void *low, const void *high, size_t n) {
  const int64_t *a = low, *b = high;
  vec_i8 in_order = ~(vec_i8){0};
  size_t i = 0;
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(*a); i += VEC_LANES(*a)) {
    in_order &= (vec_i8)(VEC_AT(const vec_i64, a + i) <= VEC_AT(const vec_i64, b + i));
  }
  while (i < n && a[i] <= b[i]) i++;
  return i == n && !vec_any_sign(~in_order, 1);
}

// Returns whether each of n elements of `low` is at most its partner in `high`. A NaN is not.
KERNEL bool are_in_order_u8(const void *low, const void *high, size_t n) {
  const uint8_t *a = low, *b = high;
  vec_i8 in_order = ~(vec_i8){0};
  size_t i = 0;
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(*a); i += VEC_LANES(*a)) {
    in_order &= (vec_i8)(VEC_AT(const vec_u8, a + i) <= VEC_AT(const vec_u8, b + i));
  }
  while (i < n && a[i] <= b[i]) i++;
  return i == n && !vec_any_sign(~in_order, 1);
}

// Returns whether each of n elements of `low` is at most its partner in `high`. A NaN is not.
KERNEL bool are_in_order_u16(const void *low, const void *high, size_t n) {
  const uint16_t *a = low, *b = high;
  vec_i8 in_order = ~(vec_i8){0};
  size_t i = 0;
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(*a); i += VEC_LANES(*a)) {
    in_order &= (vec_i8)(VEC_AT(const vec_u16, a + i) <= VEC_AT(const vec_u16, b + i));
  }
  while (i < n && a[i] <= b[i]) i++;
  return i == n && !vec_any_sign(~in_order, 1);
}

// Returns whether each of n elements of `low` is at most its partner in `high`. A NaN is not.
KERNEL bool are_in_order_u32(const void *low, const void *high, size_t n) {
  const uint32_t *a = low, *b = high;
  vec_i8 in_order = ~(vec_i8){0};
  size_t i = 0;
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(*a); i += VEC_LANES(*a)) {
    in_order &= (vec_i8)(VEC_AT(const vec_u32, a + i) <= VEC_AT(const vec_u32, b + i));
  }
  while (i < n && a[i] <= b[i]) i++;
  return i == n && !vec_any_sign(~in_order, 1);
}

// Returns whether each of n elements of `low` is at most its partner in `high`. A NaN is not.
KERNEL bool are_in_order_u64(const void *low, const void *high, size_t n) {
  const uint64_t *a = low, *b = high;
  vec_i8 in_order = ~(vec_i8){0};
  size_t i = 0;
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(*a); i += VEC_LANES(*a)) {
    in_order &= (vec_i8)(VEC_AT(const vec_u64, a + i) <= VEC_AT(const vec_u64, b + i));
  }
  while (i < n && a[i] <= b[i]) i++;
  return i == n && !vec_any_sign(~in_order, 1);
}

// Returns whether each of n elements of `low` is at most its partner in `high`. A NaN is not.
KERNEL bool are_in_order_f32(const void *low, const void *high, size_t n) {
  const float *a = low, *b = high;
  vec_i8 in_order = ~(vec_i8){0};
  size_t i = 0;
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(*a); i += VEC_LANES(*a)) {
    in_order &= (vec_i8)(VEC_AT(const vec_f32, a + i) <= VEC_AT(const vec_f32, b + i));
  }
  while (i < n && a[i] <= b[i]) i++;
  return i == n && !vec_any_sign(~in_order, 1);
}

// Returns whether each of n elements of `low` is at most its partner in `high`. A NaN is not.
KERNEL bool are_in_order_f64(const void *low, const void *high, size_t n) {
  const double *a = low, *b = high;
  vec_i8 in_order = ~(vec_i8){0};
  size_t i = 0;
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(*a); i += VEC_LANES(*a)) {
    in_order &= (vec_i8)(VEC_AT(const vec_f64, a + i) <= VEC_AT(const vec_f64, b + i));
  }
  while (i < n && a[i] <= b[i]) i++;
  return i == n && !vec_any_sign(~in_order, 1);
}

bool (*const ORD__TABLE(are_in_order)[ORD__ELEMENT_TYPES])(const void *low, const void *high, size_t n) = {
    [ORD_I8] = are_in_order_i8,
    [ORD_I16] = are_in_order_i16,
    [ORD_I32] = are_in_order_i32,
    [ORD_I64] = are_in_order_i64,
    [ORD_U8] = are_in_order_u8,
    [ORD_U16] = are_in_order_u16,
    [ORD_U32] = are_in_order_u32,
    [ORD_U64] = are_in_order_u64,
    [ORD_F32] = are_in_order_f32,
    [ORD_F64] = are_in_order_f64,
};

VEC_END_OF_FILE
#endif
