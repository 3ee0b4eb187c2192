// Vectors of VEC_BYTES bytes, on which C's operators work lane by lane. A comparison gives a mask:
// all ones in each lane where it holds.
#ifndef ORD__SIMD_LANES_H
#define ORD__SIMD_LANES_H

#include "kernel/byte_tables.h"
#include "kernel/kernel_types.h"

// Aligned to one byte, so that any pointer into an array may be read or written as a vector.
#define VEC_OF(element) element __attribute__((vector_size(VEC_BYTES), aligned(1), may_alias))
typedef VEC_OF(int8_t) vec_i8;
typedef VEC_OF(int16_t) vec_i16;
typedef VEC_OF(int32_t) vec_i32;
typedef VEC_OF(int64_t) vec_i64;
typedef VEC_OF(uint8_t) vec_u8;
typedef VEC_OF(uint16_t) vec_u16;
typedef VEC_OF(uint32_t) vec_u32;
typedef VEC_OF(uint64_t) vec_u64;
typedef VEC_OF(float) vec_f32;
typedef VEC_OF(double) vec_f64;

// Always inlined, so that a constant argument such as a size leaves only its own case.
#define VEC_INLINE static inline __attribute__((always_inline))

// Hides a value from the optimizer, which would otherwise build a vector out of scalar loads or
// turn a mask back into a branch.
#define VEC_KEEP_SCALAR(variable) __asm__("" : "+r"(variable))

// Adds integer lanes of `size` bytes. The sums wrap.
VEC_INLINE vec_i8 vec_add(vec_i8 a, vec_i8 b, size_t size) {
  if (size == 8) return (vec_i8)((vec_u64)a + (vec_u64)b);
  if (size == 4) return (vec_i8)((vec_u32)a + (vec_u32)b);
  return size == 2 ? (vec_i8)((vec_u16)a + (vec_u16)b) : (vec_i8)((vec_u8)a + (vec_u8)b);
}

#endif
