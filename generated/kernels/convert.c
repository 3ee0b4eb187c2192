// Generated from templates/kernels/convert.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Converting numbers from one type to another. A kernel's name gives only the width of an integer target, since a
// value that fits has the same bits whether that is signed or not. For that reason too, all the integer types of one
// width share the kernels that narrow them.

// Converts n numbers to an integer type of 16 bits, which must hold them. Writes no slack.
KERNEL void to_int16_i8(void *restrict out, const void *data, size_t n) {
  const int8_t *x = data;
  size_t i = 0;
#if VEC_BYTES > 16
  // Left to itself, GCC would widen a whole vector in stages, and move its halves apart at each.
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(uint16_t); i += VEC_LANES(uint16_t)) {
    VEC_AT(vec_i8, (uint16_t *)out + i) = vec_extend(x + i, sizeof *x, sizeof(uint16_t), true);
  }
#endif
  for (; i < n; i++) ((uint16_t *)out)[i] = (uint16_t)x[i];
}

// Converts n numbers to an integer type of 16 bits, which must hold them. Writes no slack.
KERNEL void to_int16_u8(void *restrict out, const void *data, size_t n) {
  const uint8_t *x = data;
  size_t i = 0;
#if VEC_BYTES > 16
  // Left to itself, GCC would widen a whole vector in stages, and move its halves apart at each.
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(uint16_t); i += VEC_LANES(uint16_t)) {
    VEC_AT(vec_i8, (uint16_t *)out + i) = vec_extend(x + i, sizeof *x, sizeof(uint16_t), false);
  }
#endif
  for (; i < n; i++) ((uint16_t *)out)[i] = (uint16_t)x[i];
}

// Converts n numbers to an integer type of 32 bits, which must hold them. Writes no slack.
KERNEL void to_int32_i8(void *restrict out, const void *data, size_t n) {
  const int8_t *x = data;
  size_t i = 0;
#if VEC_BYTES > 16
  // Left to itself, GCC would widen a whole vector in stages, and move its halves apart at each.
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(uint32_t); i += VEC_LANES(uint32_t)) {
    VEC_AT(vec_i8, (uint32_t *)out + i) = vec_extend(x + i, sizeof *x, sizeof(uint32_t), true);
  }
#endif
  for (; i < n; i++) ((uint32_t *)out)[i] = (uint32_t)x[i];
}

// Converts n numbers to an integer type of 32 bits, which must hold them. Writes no slack.
KERNEL void to_int32_i16(void *restrict out, const void *data, size_t n) {
  const int16_t *x = data;
  size_t i = 0;
#if VEC_BYTES > 16
  // Left to itself, GCC would widen a whole vector in stages, and move its halves apart at each.
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(uint32_t); i += VEC_LANES(uint32_t)) {
    VEC_AT(vec_i8, (uint32_t *)out + i) = vec_extend(x + i, sizeof *x, sizeof(uint32_t), true);
  }
#endif
  for (; i < n; i++) ((uint32_t *)out)[i] = (uint32_t)x[i];
}

// Converts n numbers to an integer type of 32 bits, which must hold them. Writes no slack.
KERNEL void to_int32_u8(void *restrict out, const void *data, size_t n) {
  const uint8_t *x = data;
  size_t i = 0;
#if VEC_BYTES > 16
  // Left to itself, GCC would widen a whole vector in stages, and move its halves apart at each.
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(uint32_t); i += VEC_LANES(uint32_t)) {
    VEC_AT(vec_i8, (uint32_t *)out + i) = vec_extend(x + i, sizeof *x, sizeof(uint32_t), false);
  }
#endif
  for (; i < n; i++) ((uint32_t *)out)[i] = (uint32_t)x[i];
}

// Converts n numbers to an integer type of 32 bits, which must hold them. Writes no slack.
KERNEL void to_int32_u16(void *restrict out, const void *data, size_t n) {
  const uint16_t *x = data;
  size_t i = 0;
#if VEC_BYTES > 16
  // Left to itself, GCC would widen a whole vector in stages, and move its halves apart at each.
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(uint32_t); i += VEC_LANES(uint32_t)) {
    VEC_AT(vec_i8, (uint32_t *)out + i) = vec_extend(x + i, sizeof *x, sizeof(uint32_t), false);
  }
#endif
  for (; i < n; i++) ((uint32_t *)out)[i] = (uint32_t)x[i];
}

// Converts n numbers to an integer type of 64 bits, which must hold them. Writes no slack.
KERNEL void to_int64_i8(void *restrict out, const void *data, size_t n) {
  const int8_t *x = data;
  size_t i = 0;
#if VEC_BYTES > 16
  // Left to itself, GCC would widen a whole vector in stages, and move its halves apart at each.
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(uint64_t); i += VEC_LANES(uint64_t)) {
    VEC_AT(vec_i8, (uint64_t *)out + i) = vec_extend(x + i, sizeof *x, sizeof(uint64_t), true);
  }
#endif
  for (; i < n; i++) ((uint64_t *)out)[i] = (uint64_t)x[i];
}

// Converts n numbers to an integer type of 64 bits, which must hold them. Writes no slack.
KERNEL void to_int64_i16(void *restrict out, const void *data, size_t n) {
  const int16_t *x = data;
  size_t i = 0;
#if VEC_BYTES > 16
  // Left to itself, GCC would widen a whole vector in stages, and move its halves apart at each.
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(uint64_t); i += VEC_LANES(uint64_t)) {
    VEC_AT(vec_i8, (uint64_t *)out + i) = vec_extend(x + i, sizeof *x, sizeof(uint64_t), true);
  }
#endif
  for (; i < n; i++) ((uint64_t *)out)[i] = (uint64_t)x[i];
}

// Converts n numbers to an integer type of 64 bits, which must hold them. Writes no slack.
KERNEL void to_int64_i32(void *restrict out, const void *data, size_t n) {
  const int32_t *x = data;
  size_t i = 0;
#if VEC_BYTES > 16
  // Left to itself, GCC would widen a whole vector in stages, and move its halves apart at each.
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(uint64_t); i += VEC_LANES(uint64_t)) {
    VEC_AT(vec_i8, (uint64_t *)out + i) = vec_extend(x + i, sizeof *x, sizeof(uint64_t), true);
  }
#endif
  for (; i < n; i++) ((uint64_t *)out)[i] = (uint64_t)x[i];
}

// Converts n numbers to an integer type of 64 bits, which must hold them. Writes no slack.
KERNEL void to_int64_u8(void *restrict out, const void *data, size_t n) {
  const uint8_t *x = data;
  size_t i = 0;
#if VEC_BYTES > 16
  // Left to itself, GCC would widen a whole vector in stages, and move its halves apart at each.
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(uint64_t); i += VEC_LANES(uint64_t)) {
    VEC_AT(vec_i8, (uint64_t *)out + i) = vec_extend(x + i, sizeof *x, sizeof(uint64_t), false);
  }
#endif
  for (; i < n; i++) ((uint64_t *)out)[i] = (uint64_t)x[i];
}

// Converts n numbers to an integer type of 64 bits, which must hold them. Writes no slack.
KERNEL void to_int64_u16(void *restrict out, const void *data, size_t n) {
  const uint16_t *x = data;
  size_t i = 0;
#if VEC_BYTES > 16
  // Left to itself, GCC would widen a whole vector in stages, and move its halves apart at each.
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(uint64_t); i += VEC_LANES(uint64_t)) {
    VEC_AT(vec_i8, (uint64_t *)out + i) = vec_extend(x + i, sizeof *x, sizeof(uint64_t), false);
  }
#endif
  for (; i < n; i++) ((uint64_t *)out)[i] = (uint64_t)x[i];
}

// Converts n numbers to an integer type of 64 bits, which must hold them. Writes no slack.
KERNEL void to_int64_u32(void *restrict out, const void *data, size_t n) {
  const uint32_t *x = data;
  size_t i = 0;
#if VEC_BYTES > 16
  // Left to itself, GCC would widen a whole vector in stages, and move its halves apart at each.
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(uint64_t); i += VEC_LANES(uint64_t)) {
    VEC_AT(vec_i8, (uint64_t *)out + i) = vec_extend(x + i, sizeof *x, sizeof(uint64_t), false);
  }
#endif
  for (; i < n; i++) ((uint64_t *)out)[i] = (uint64_t)x[i];
}

// Converts n numbers to an integer type of 8 bits, which must hold them. Writes no slack.
KERNEL void to_int8_16(void *restrict out, const void *data, size_t n) {
  const uint16_t *x = data;
  for (size_t i = 0; i < n; i++) ((uint8_t *)out)[i] = (uint8_t)x[i];
}

// Converts n numbers to an integer type of 8 bits, which must hold them. Writes no slack.
KERNEL void to_int8_32(void *restrict out, const void *data, size_t n) {
  const uint32_t *x = data;
  for (size_t i = 0; i < n; i++) ((uint8_t *)out)[i] = (uint8_t)x[i];
}

// Converts n numbers to an integer type of 8 bits, which must hold them. Writes no slack.
KERNEL void to_int8_64(void *restrict out, const void *data, size_t n) {
  const uint64_t *x = data;
  for (size_t i = 0; i < n; i++) ((uint8_t *)out)[i] = (uint8_t)x[i];
}

// Converts n numbers to an integer type of 16 bits, which must hold them. Writes no slack.
KERNEL void to_int16_32(void *restrict out, const void *data, size_t n) {
  const uint32_t *x = data;
  for (size_t i = 0; i < n; i++) ((uint16_t *)out)[i] = (uint16_t)x[i];
}

// Converts n numbers to an integer type of 16 bits, which must hold them. Writes no slack.
KERNEL void to_int16_64(void *restrict out, const void *data, size_t n) {
  const uint64_t *x = data;
  for (size_t i = 0; i < n; i++) ((uint16_t *)out)[i] = (uint16_t)x[i];
}

// Converts n numbers to an integer type of 32 bits, which must hold them. Writes no slack.
KERNEL void to_int32_64(void *restrict out, const void *data, size_t n) {
  const uint64_t *x = data;
  for (size_t i = 0; i < n; i++) ((uint32_t *)out)[i] = (uint32_t)x[i];
}

// Converts n floats to an integer type of 8 bits, which must hold them. Writes no slack.
KERNEL void to_int8_f32(void *restrict out, const void *data, size_t n) {
  const float *x = data;
  for (size_t i = 0; i < n; i++) {
    ((uint8_t *)out)[i] = (uint8_t)(int32_t)x[i];
  }
}

// Converts n floats to an integer type of 8 bits, which must hold them. Writes no slack.
KERNEL void to_int8_f64(void *restrict out, const void *data, size_t n) {
  const double *x = data;
  for (size_t i = 0; i < n; i++) {
    ((uint8_t *)out)[i] = (uint8_t)(int32_t)x[i];
  }
}

// Converts n floats to an integer type of 16 bits, which must hold them. Writes no slack.
KERNEL void to_int16_f32(void *restrict out, const void *data, size_t n) {
  const float *x = data;
  for (size_t i = 0; i < n; i++) {
    ((uint16_t *)out)[i] = (uint16_t)(int32_t)x[i];
  }
}

// Converts n floats to an integer type of 16 bits, which must hold them. Writes no slack.
KERNEL void to_int16_f64(void *restrict out, const void *data, size_t n) {
  const double *x = data;
  for (size_t i = 0; i < n; i++) {
    ((uint16_t *)out)[i] = (uint16_t)(int32_t)x[i];
  }
}

// Converts n floats to an integer type of 32 bits, which must hold them. Writes no slack.
KERNEL void to_int32_f32(void *restrict out, const void *data, size_t n) {
  const float *x = data;
  for (size_t i = 0; i < n; i++) {
    // Vectors convert only to signed lanes, so a value from 2^31 up is first moved down by 2^32.
    ((int32_t *)out)[i] = (int32_t)(x[i] - (x[i] < (float)0x1p31 ? 0 : (float)0x1p32));
  }
}

// Converts n floats to an integer type of 32 bits, which must hold them. Writes no slack.
KERNEL void to_int32_f64(void *restrict out, const void *data, size_t n) {
  const double *x = data;
  for (size_t i = 0; i < n; i++) {
    // Vectors convert only to signed lanes, so a value from 2^31 up is first moved down by 2^32.
    ((int32_t *)out)[i] = (int32_t)(x[i] - (x[i] < (double)0x1p31 ? 0 : (double)0x1p32));
  }
}

// Converts n floats to an integer type of 64 bits, which must hold them. Writes no slack.
KERNEL void to_int64_f32(void *restrict out, const void *data, size_t n) {
  const float *x = data;
  for (size_t i = 0; i < n; i++) {
    ((uint64_t *)out)[i] = x[i] < 0x1p63 ? (uint64_t)(int64_t)x[i] : (uint64_t)x[i];
  }
}

// Converts n floats to an integer type of 64 bits, which must hold them. Writes no slack.
KERNEL void to_int64_f64(void *restrict out, const void *data, size_t n) {
  const double *x = data;
  for (size_t i = 0; i < n; i++) {
    ((uint64_t *)out)[i] = x[i] < 0x1p63 ? (uint64_t)(int64_t)x[i] : (uint64_t)x[i];
  }
}

// Converts n numbers to floats of 32 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float32_i8(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((float *)out)[i] = (float)((const int8_t *)data)[i];
}

// Converts n numbers to floats of 32 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float32_i16(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((float *)out)[i] = (float)((const int16_t *)data)[i];
}

// Converts n numbers to floats of 32 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float32_i32(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((float *)out)[i] = (float)((const int32_t *)data)[i];
}

// Converts n numbers to floats of 32 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float32_i64(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((float *)out)[i] = (float)((const int64_t *)data)[i];
}

// Converts n numbers to floats of 32 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float32_u8(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((float *)out)[i] = (float)((const uint8_t *)data)[i];
}

// Converts n numbers to floats of 32 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float32_u16(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((float *)out)[i] = (float)((const uint16_t *)data)[i];
}

// Converts n numbers to floats of 32 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float32_u32(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((float *)out)[i] = (float)((const uint32_t *)data)[i];
}

// Converts n numbers to floats of 32 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float32_u64(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((float *)out)[i] = (float)((const uint64_t *)data)[i];
}

// Converts n numbers to floats of 32 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float32_f64(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((float *)out)[i] = (float)((const double *)data)[i];
}

// Converts n numbers to floats of 64 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float64_i8(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((double *)out)[i] = (double)((const int8_t *)data)[i];
}

// Converts n numbers to floats of 64 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float64_i16(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((double *)out)[i] = (double)((const int16_t *)data)[i];
}

// Converts n numbers to floats of 64 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float64_i32(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((double *)out)[i] = (double)((const int32_t *)data)[i];
}

// Converts n numbers to floats of 64 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float64_i64(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((double *)out)[i] = (double)((const int64_t *)data)[i];
}

// Converts n numbers to floats of 64 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float64_u8(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((double *)out)[i] = (double)((const uint8_t *)data)[i];
}

// Converts n numbers to floats of 64 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float64_u16(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((double *)out)[i] = (double)((const uint16_t *)data)[i];
}

// Converts n numbers to floats of 64 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float64_u32(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((double *)out)[i] = (double)((const uint32_t *)data)[i];
}

// Converts n numbers to floats of 64 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float64_u64(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((double *)out)[i] = (double)((const uint64_t *)data)[i];
}

// Converts n numbers to floats of 64 bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void to_float64_f32(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((double *)out)[i] = (double)((const float *)data)[i];
}

// Rounds each of n floats to the nearest whole number, with ties to even. Writes no slack.
KERNEL void round_f32(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((float *)out)[i] = rintf(((const float *)data)[i]);
}

// Rounds each of n floats to the nearest whole number, with ties to even. Writes no slack.
KERNEL void round_f64(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((double *)out)[i] = rint(((const double *)data)[i]);
}

// Returns whether each of n floats lies from `low` to `high` and has no fraction. Their type must hold those bounds.
KERNEL bool all_whole_f32(const void *data, size_t n, double low, double high) {
  const float *x = data, least = (float)low, most = (float)high;
  uint32_t fractions = 0;
  for (size_t i = 0; i < n && !fractions;) {
    for (size_t end = ord__min(n, i + ORD__BLOCK); i < end; i++) {
      // An element outside the bounds is moved onto one of them, and so differs from itself as a fraction does.
      float raised = x[i] > least ? x[i] : least, within = raised < most ? raised : most;
      fractions |= -(uint32_t)(x[i] != floorf(within));
    }
  }
  return !fractions;
}

// Returns whether each of n floats lies from `low` to `high` and has no fraction. Their type must hold those bounds.
KERNEL bool all_whole_f64(const void *data, size_t n, double low, double high) {
  const double *x = data, least = (double)low, most = (double)high;
  uint64_t fractions = 0;
  for (size_t i = 0; i < n && !fractions;) {
    for (size_t end = ord__min(n, i + ORD__BLOCK); i < end; i++) {
      // An element outside the bounds is moved onto one of them, and so differs from itself as a fraction does.
      double raised = x[i] > least ? x[i] : least, within = raised < most ? raised : most;
      fractions |= -(uint64_t)(x[i] != floor(within));
    }
  }
  return !fractions;
}

// Writes a bit for each of n bytes, set unless the byte is 0.
KERNEL void pack(void *restrict out, const uint8_t *bytes, size_t n) {
  VEC_PACK_BITS(out, n, int8_t, i, bytes[i] != 0);
}

void (*const ORD__TABLE(to_int16)[ORD__ELEMENT_TYPES])(void *out, const void *data, size_t n) = {
    [ORD_I8] = to_int16_i8,
    [ORD_U8] = to_int16_u8,
    [ORD_I32] = to_int16_32,
    [ORD_U32] = to_int16_32,
    [ORD_I64] = to_int16_64,
    [ORD_U64] = to_int16_64,
    [ORD_F32] = to_int16_f32,
    [ORD_F64] = to_int16_f64,
};
void (*const ORD__TABLE(to_int32)[ORD__ELEMENT_TYPES])(void *out, const void *data, size_t n) = {
    [ORD_I8] = to_int32_i8,
    [ORD_I16] = to_int32_i16,
    [ORD_U8] = to_int32_u8,
    [ORD_U16] = to_int32_u16,
    [ORD_I64] = to_int32_64,
    [ORD_U64] = to_int32_64,
    [ORD_F32] = to_int32_f32,
    [ORD_F64] = to_int32_f64,
};
void (*const ORD__TABLE(to_int64)[ORD__ELEMENT_TYPES])(void *out, const void *data, size_t n) = {
    [ORD_I8] = to_int64_i8,
    [ORD_I16] = to_int64_i16,
    [ORD_I32] = to_int64_i32,
    [ORD_U8] = to_int64_u8,
    [ORD_U16] = to_int64_u16,
    [ORD_U32] = to_int64_u32,
    [ORD_F32] = to_int64_f32,
    [ORD_F64] = to_int64_f64,
};
void (*const ORD__TABLE(to_int8)[ORD__ELEMENT_TYPES])(void *out, const void *data, size_t n) = {
    [ORD_I16] = to_int8_16,
    [ORD_U16] = to_int8_16,
    [ORD_I32] = to_int8_32,
    [ORD_U32] = to_int8_32,
    [ORD_I64] = to_int8_64,
    [ORD_U64] = to_int8_64,
    [ORD_F32] = to_int8_f32,
    [ORD_F64] = to_int8_f64,
};
void (*const ORD__TABLE(to_float32)[ORD__ELEMENT_TYPES])(void *out, const void *data, size_t n) = {
    [ORD_I8] = to_float32_i8,
    [ORD_I16] = to_float32_i16,
    [ORD_I32] = to_float32_i32,
    [ORD_I64] = to_float32_i64,
    [ORD_U8] = to_float32_u8,
    [ORD_U16] = to_float32_u16,
    [ORD_U32] = to_float32_u32,
    [ORD_U64] = to_float32_u64,
    [ORD_F64] = to_float32_f64,
};
void (*const ORD__TABLE(to_float64)[ORD__ELEMENT_TYPES])(void *out, const void *data, size_t n) = {
    [ORD_I8] = to_float64_i8,
    [ORD_I16] = to_float64_i16,
    [ORD_I32] = to_float64_i32,
    [ORD_I64] = to_float64_i64,
    [ORD_U8] = to_float64_u8,
    [ORD_U16] = to_float64_u16,
    [ORD_U32] = to_float64_u32,
    [ORD_U64] = to_float64_u64,
    [ORD_F32] = to_float64_f32,
};
void (*const ORD__TABLE(round)[ORD__ELEMENT_TYPES])(void *out, const void *data, size_t n) = {
    [ORD_F32] = round_f32,
    [ORD_F64] = round_f64,
};
bool (*const ORD__TABLE(all_whole)[ORD__ELEMENT_TYPES])(const void *data, size_t n, double low, double high) = {
    [ORD_F32] = all_whole_f32,
    [ORD_F64] = all_whole_f64,
};
void (*const ORD__TABLE(pack)[1])(void *out, const uint8_t *bytes, size_t n) = {
    [0] = pack,
};

VEC_END_OF_FILE
#endif
