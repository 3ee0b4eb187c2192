// Generated from templates/kernels/divide.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Division by a constant as a multiplication by a factor and a shift, after Granlund and Montgomery, "Division by
// Invariant Integers using Multiplication" (1994).

VEC_INLINE uint8_t factor_i8(uint64_t divisor, unsigned shift) {
  return (uint8_t)(((uint16_t)1 << (8 + shift)) / divisor + 1);
}

// A negative dividend is inverted before and after, which rounds down.
VEC_INLINE uint8_t quotient_i8(int8_t dividend, uint8_t factor, unsigned shift) {
  uint8_t negative = (uint8_t)(dividend >> (8 - 1));
  uint8_t high = (uint8_t)((uint16_t)(uint8_t)(dividend ^ negative) * factor >> 8);
  return (uint8_t)(high >> shift) ^ negative;
}

VEC_INLINE uint16_t factor_i16(uint64_t divisor, unsigned shift) {
  return (uint16_t)(((uint32_t)1 << (16 + shift)) / divisor + 1);
}

// A negative dividend is inverted before and after, which rounds down.
VEC_INLINE uint16_t quotient_i16(int16_t dividend, uint16_t factor, unsigned shift) {
  uint16_t negative = (uint16_t)(dividend >> (16 - 1));
  uint16_t high = (uint16_t)((uint32_t)(uint16_t)(dividend ^ negative) * factor >> 16);
  return (uint16_t)(high >> shift) ^ negative;
}

VEC_INLINE uint32_t factor_i32(uint64_t divisor, unsigned shift) {
  return (uint32_t)(((uint64_t)1 << (32 + shift)) / divisor + 1);
}

// A negative dividend is inverted before and after, which rounds down.
VEC_INLINE uint32_t quotient_i32(int32_t dividend, uint32_t factor, unsigned shift) {
  uint32_t negative = (uint32_t)(dividend >> (32 - 1));
  uint32_t high = (uint32_t)((uint64_t)(uint32_t)(dividend ^ negative) * factor >> 32);
  return (uint32_t)(high >> shift) ^ negative;
}

VEC_INLINE uint64_t factor_i64(uint64_t divisor, unsigned shift) {
  return (uint64_t)(((ord__unsigned_wide)1 << (64 + shift)) / divisor + 1);
}

// A negative dividend is inverted before and after, which rounds down.
VEC_INLINE uint64_t quotient_i64(int64_t dividend, uint64_t factor, unsigned shift) {
  uint64_t negative = (uint64_t)(dividend >> (64 - 1));
  uint64_t high = (uint64_t)((ord__unsigned_wide)(uint64_t)(dividend ^ negative) * factor >> 64);
  return (uint64_t)(high >> shift) ^ negative;
}

// The whole factor has one more bit than the type. This leaves out that top bit.
VEC_INLINE uint8_t factor_u8(uint64_t divisor, unsigned shift) {
  return (uint8_t)(((uint16_t)(((uint16_t)2 << shift) - divisor) << 8) / divisor + 1);
}

// The factor's missing top bit adds the dividend to the product. Halving the difference keeps that sum in the type.
VEC_INLINE uint8_t quotient_u8(uint8_t dividend, uint8_t factor, unsigned shift) {
  uint8_t high = (uint8_t)((uint16_t)dividend * factor >> 8);
  return (uint8_t)((uint8_t)(dividend - high) / 2 + high) >> shift;
}

// The whole factor has one more bit than the type. This leaves out that top bit.
VEC_INLINE uint16_t factor_u16(uint64_t divisor, unsigned shift) {
  return (uint16_t)(((uint32_t)(((uint32_t)2 << shift) - divisor) << 16) / divisor + 1);
}

// The factor's missing top bit adds the dividend to the product. Halving the difference keeps that sum in the type.
VEC_INLINE uint16_t quotient_u16(uint16_t dividend, uint16_t factor, unsigned shift) {
  uint16_t high = (uint16_t)((uint32_t)dividend * factor >> 16);
  return (uint16_t)((uint16_t)(dividend - high) / 2 + high) >> shift;
}

// The whole factor has one more bit than the type. This leaves out that top bit.
VEC_INLINE uint32_t factor_u32(uint64_t divisor, unsigned shift) {
  return (uint32_t)(((uint64_t)(((uint64_t)2 << shift) - divisor) << 32) / divisor + 1);
}

// The factor's missing top bit adds the dividend to the product. Halving the difference keeps that sum in the type.
VEC_INLINE uint32_t quotient_u32(uint32_t dividend, uint32_t factor, unsigned shift) {
  uint32_t high = (uint32_t)((uint64_t)dividend * factor >> 32);
  return (uint32_t)((uint32_t)(dividend - high) / 2 + high) >> shift;
}

// The whole factor has one more bit than the type. This leaves out that top bit.
VEC_INLINE uint64_t factor_u64(uint64_t divisor, unsigned shift) {
  return (uint64_t)(((ord__unsigned_wide)(((ord__unsigned_wide)2 << shift) - divisor) << 64) / divisor + 1);
}

// The factor's missing top bit adds the dividend to the product. Halving the difference keeps that sum in the type.
VEC_INLINE uint64_t quotient_u64(uint64_t dividend, uint64_t factor, unsigned shift) {
  uint64_t high = (uint64_t)((ord__unsigned_wide)dividend * factor >> 64);
  return (uint64_t)((uint64_t)(dividend - high) / 2 + high) >> shift;
}

// Divides each lane as quotient_i32 does. Given that function in a loop, compilers would widen every lane to 64 bits.
VEC_INLINE vec_u32 quotients_i32(vec_u32 dividends, uint32_t factor, unsigned shift) {
  vec_u32 negative = (vec_u32)((vec_i32)dividends >> 31);
  return vec_multiply_high(dividends ^ negative, factor) >> shift ^ negative;
}

// Divides each lane as quotient_u32 does. Given that function in a loop, compilers would widen every lane to 64 bits.
VEC_INLINE vec_u32 quotients_u32(vec_u32 dividends, uint32_t factor, unsigned shift) {
  vec_u32 high = vec_multiply_high(dividends, factor);
  return ((dividends - high) / 2 + high) >> shift;
}

// Writes the quotients of n integers, rounded down, or else their remainders. The divisor must be above 1 and fit
// their type. A caller that knows that no element is negative may save steps by saying so. Writes no slack.
KERNEL void divide_by_i8(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders,
    bool none_negative) {
  ORD__ASSERT(divisor > 1 && divisor <= INT8_MAX);
  const int8_t *x = data;
  uint8_t *out = results;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 8;
  const uint8_t factor = factor_i8(divisor, shift);
  size_t done = 0;
  (void)none_negative;
  for (size_t i = done; !remainders && i < n; i++) out[i] = quotient_i8(x[i], factor, shift);
  for (size_t i = done; remainders && i < n; i++) {
    out[i] = (uint8_t)(x[i] - quotient_i8(x[i], factor, shift) * (uint8_t)divisor);
  }
}

// Writes the quotients of n integers, rounded down, or else their remainders. The divisor must be above 1 and fit
// their type. A caller that knows that no element is negative may save steps by saying so. Writes no slack.
KERNEL void divide_by_i16(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders,
    bool none_negative) {
  ORD__ASSERT(divisor > 1 && divisor <= INT16_MAX);
  const int16_t *x = data;
  uint16_t *out = results;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 16;
  const uint16_t factor = factor_i16(divisor, shift);
  size_t done = 0;
  (void)none_negative;
  for (size_t i = done; !remainders && i < n; i++) out[i] = quotient_i16(x[i], factor, shift);
  for (size_t i = done; remainders && i < n; i++) {
    out[i] = (uint16_t)(x[i] - quotient_i16(x[i], factor, shift) * (uint16_t)divisor);
  }
}

// Writes the quotients of n integers, rounded down, or else their remainders. The divisor must be above 1 and fit
// their type. A caller that knows that no element is negative may save steps by saying so. Writes no slack.
KERNEL void divide_by_i32(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders,
    bool none_negative) {
  ORD__ASSERT(divisor > 1 && divisor <= INT32_MAX);
  const int32_t *x = data;
  uint32_t *out = results;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 32;
  const uint32_t factor = factor_i32(divisor, shift);
  size_t done = 0;
  const size_t whole = n - n % VEC_LANES(uint32_t);
  VEC_UNROLL
  for (; done < none_negative * whole; done += VEC_LANES(uint32_t)) {
    vec_u32 dividends = VEC_AT(const vec_u32, x + done);
    VEC_KEEP_VECTOR(dividends);
    vec_u32 answers = vec_multiply_high(dividends, factor) >> shift;
    if (remainders) answers = dividends - answers * (uint32_t)divisor;
    VEC_AT(vec_u32, out + done) = answers;
  }
  VEC_UNROLL
  for (; done < whole; done += VEC_LANES(uint32_t)) {
    vec_u32 dividends = VEC_AT(const vec_u32, x + done);
    VEC_KEEP_VECTOR(dividends);
    vec_u32 answers = quotients_i32(dividends, factor, shift);
    if (remainders) answers = dividends - answers * (uint32_t)divisor;
    VEC_AT(vec_u32, out + done) = answers;
  }
  for (size_t i = done; !remainders && i < n; i++) out[i] = quotient_i32(x[i], factor, shift);
  for (size_t i = done; remainders && i < n; i++) {
    out[i] = (uint32_t)(x[i] - quotient_i32(x[i], factor, shift) * (uint32_t)divisor);
  }
}

// Writes the quotients of n integers, rounded down, or else their remainders. The divisor must be above 1 and fit
// their type. A caller that knows that no element is negative may save steps by saying so. Writes no slack.
KERNEL void divide_by_i64(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders,
    bool none_negative) {
  ORD__ASSERT(divisor > 1 && divisor <= INT64_MAX);
  const int64_t *x = data;
  uint64_t *out = results;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 64;
  const uint64_t factor = factor_i64(divisor, shift);
  size_t done = 0;
  (void)none_negative;
  for (size_t i = done; !remainders && i < n; i++) out[i] = quotient_i64(x[i], factor, shift);
  for (size_t i = done; remainders && i < n; i++) {
    out[i] = (uint64_t)(x[i] - quotient_i64(x[i], factor, shift) * (uint64_t)divisor);
  }
}

// Writes the quotients of n integers, rounded down, or else their remainders. The divisor must be above 1 and fit
// their type. A caller that knows that no element is negative may save steps by saying so. Writes no slack.
KERNEL void divide_by_u8(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders,
    bool none_negative) {
  ORD__ASSERT(divisor > 1 && divisor <= UINT8_MAX);
  const uint8_t *x = data;
  uint8_t *out = results;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 8;
  const uint8_t factor = factor_u8(divisor, shift);
  size_t done = 0;
  (void)none_negative;
  for (size_t i = done; !remainders && i < n; i++) out[i] = quotient_u8(x[i], factor, shift);
  for (size_t i = done; remainders && i < n; i++) {
    out[i] = (uint8_t)(x[i] - quotient_u8(x[i], factor, shift) * (uint8_t)divisor);
  }
}

// Writes the quotients of n integers, rounded down, or else their remainders. The divisor must be above 1 and fit
// their type. A caller that knows that no element is negative may save steps by saying so. Writes no slack.
KERNEL void divide_by_u16(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders,
    bool none_negative) {
  ORD__ASSERT(divisor > 1 && divisor <= UINT16_MAX);
  const uint16_t *x = data;
  uint16_t *out = results;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 16;
  const uint16_t factor = factor_u16(divisor, shift);
  size_t done = 0;
  (void)none_negative;
  for (size_t i = done; !remainders && i < n; i++) out[i] = quotient_u16(x[i], factor, shift);
  for (size_t i = done; remainders && i < n; i++) {
    out[i] = (uint16_t)(x[i] - quotient_u16(x[i], factor, shift) * (uint16_t)divisor);
  }
}

// Writes the quotients of n integers, rounded down, or else their remainders. The divisor must be above 1 and fit
// their type. A caller that knows that no element is negative may save steps by saying so. Writes no slack.
KERNEL void divide_by_u32(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders,
    bool none_negative) {
  ORD__ASSERT(divisor > 1 && divisor <= UINT32_MAX);
  const uint32_t *x = data;
  uint32_t *out = results;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 32;
  const uint32_t factor = factor_u32(divisor, shift);
  size_t done = 0;
  const size_t whole = n - n % VEC_LANES(uint32_t);
  (void)none_negative;
  VEC_UNROLL
  for (; done < whole; done += VEC_LANES(uint32_t)) {
    vec_u32 dividends = VEC_AT(const vec_u32, x + done);
    VEC_KEEP_VECTOR(dividends);
    vec_u32 answers = quotients_u32(dividends, factor, shift);
    if (remainders) answers = dividends - answers * (uint32_t)divisor;
    VEC_AT(vec_u32, out + done) = answers;
  }
  for (size_t i = done; !remainders && i < n; i++) out[i] = quotient_u32(x[i], factor, shift);
  for (size_t i = done; remainders && i < n; i++) {
    out[i] = (uint32_t)(x[i] - quotient_u32(x[i], factor, shift) * (uint32_t)divisor);
  }
}

// Writes the quotients of n integers, rounded down, or else their remainders. The divisor must be above 1 and fit
// their type. A caller that knows that no element is negative may save steps by saying so. Writes no slack.
KERNEL void divide_by_u64(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders,
    bool none_negative) {
  ORD__ASSERT(divisor > 1 && divisor <= UINT64_MAX);
  const uint64_t *x = data;
  uint64_t *out = results;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 64;
  const uint64_t factor = factor_u64(divisor, shift);
  size_t done = 0;
  (void)none_negative;
  for (size_t i = done; !remainders && i < n; i++) out[i] = quotient_u64(x[i], factor, shift);
  for (size_t i = done; remainders && i < n; i++) {
    out[i] = (uint64_t)(x[i] - quotient_u64(x[i], factor, shift) * (uint64_t)divisor);
  }
}

void (*const ORD__TABLE(divide_by)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n, uint64_t divisor, bool remainders, bool none_negative) = {
    [ORD_I8] = divide_by_i8,
    [ORD_I16] = divide_by_i16,
    [ORD_I32] = divide_by_i32,
    [ORD_I64] = divide_by_i64,
    [ORD_U8] = divide_by_u8,
    [ORD_U16] = divide_by_u16,
    [ORD_U32] = divide_by_u32,
    [ORD_U64] = divide_by_u64,
};

VEC_END_OF_FILE
#endif
