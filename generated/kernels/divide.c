// Generated from templates/kernels/divide.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Division by a constant as a multiplication, after Granlund and Montgomery, "Division by Invariant
// Integers using Multiplication" (1994). A negative dividend is inverted before and after, which
// rounds down.

// Quotients rounded down, or remainders, by a divisor above 1 that the type holds. It takes fewer
// steps if it knows that no element is negative. Exact.
KERNEL void divide_by_i8(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders, bool none_negative) {
  const int8_t *x = data;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 8;
  const uint8_t factor = (uint8_t)(((uint16_t)1 << (8 + shift)) / divisor + 1);
  size_t done = 0;
  (void)none_negative;
  for (size_t i = done; !remainders && i < n; i++) {
    uint8_t negative = (uint8_t)(x[i] >> 7);
    uint8_t high = (uint8_t)((uint16_t)(uint8_t)(x[i] ^ negative) * factor >> 8);
    uint8_t quotient = (uint8_t)(high >> shift) ^ negative;
    ((uint8_t *)results)[i] = quotient;
  }
  for (size_t i = done; remainders && i < n; i++) {
    uint8_t negative = (uint8_t)(x[i] >> 7);
    uint8_t high = (uint8_t)((uint16_t)(uint8_t)(x[i] ^ negative) * factor >> 8);
    uint8_t quotient = (uint8_t)(high >> shift) ^ negative;
    ((uint8_t *)results)[i] = (uint8_t)(x[i] - quotient * (uint8_t)divisor);
  }
}

// Quotients rounded down, or remainders, by a divisor above 1 that the type holds. It takes fewer
// steps if it knows that no element is negative. Exact.
KERNEL void divide_by_i16(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders, bool none_negative) {
  const int16_t *x = data;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 16;
  const uint16_t factor = (uint16_t)(((uint32_t)1 << (16 + shift)) / divisor + 1);
  size_t done = 0;
  (void)none_negative;
  for (size_t i = done; !remainders && i < n; i++) {
    uint16_t negative = (uint16_t)(x[i] >> 15);
    uint16_t high = (uint16_t)((uint32_t)(uint16_t)(x[i] ^ negative) * factor >> 16);
    uint16_t quotient = (uint16_t)(high >> shift) ^ negative;
    ((uint16_t *)results)[i] = quotient;
  }
  for (size_t i = done; remainders && i < n; i++) {
    uint16_t negative = (uint16_t)(x[i] >> 15);
    uint16_t high = (uint16_t)((uint32_t)(uint16_t)(x[i] ^ negative) * factor >> 16);
    uint16_t quotient = (uint16_t)(high >> shift) ^ negative;
    ((uint16_t *)results)[i] = (uint16_t)(x[i] - quotient * (uint16_t)divisor);
  }
}

// Quotients rounded down, or remainders, by a divisor above 1 that the type holds. It takes fewer
// steps if it knows that no element is negative. Exact.
KERNEL void divide_by_i32(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders, bool none_negative) {
  const int32_t *x = data;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 32;
  const uint32_t factor = (uint32_t)(((uint64_t)1 << (32 + shift)) / divisor + 1);
  size_t done = 0;
  const size_t whole = n - n % VEC_LANES(uint32_t);
  // Compilers widen every lane for this product.
  VEC_UNROLL
  for (; done < none_negative * whole; done += VEC_LANES(uint32_t)) {
    vec_u32 v = VEC_AT(const vec_u32, x + done);
    VEC_KEEP_VECTOR(v);
    vec_u32 quotient = vec_multiply_high(v, factor) >> shift;
    if (remainders) quotient = v - quotient * (uint32_t)divisor;
    VEC_AT(vec_u32, (uint32_t *)results + done) = quotient;
  }
  VEC_UNROLL
  for (; done < whole; done += VEC_LANES(uint32_t)) {
    vec_u32 v = VEC_AT(const vec_u32, x + done);
    VEC_KEEP_VECTOR(v);
    vec_u32 negative = (vec_u32)((vec_i32)v >> 31);
    vec_u32 quotient = vec_multiply_high(v ^ negative, factor) >> shift ^ negative;
    if (remainders) quotient = v - quotient * (uint32_t)divisor;
    VEC_AT(vec_u32, (uint32_t *)results + done) = quotient;
  }
  for (size_t i = done; !remainders && i < n; i++) {
    uint32_t negative = (uint32_t)(x[i] >> 31);
    uint32_t high = (uint32_t)((uint64_t)(uint32_t)(x[i] ^ negative) * factor >> 32);
    uint32_t quotient = (uint32_t)(high >> shift) ^ negative;
    ((uint32_t *)results)[i] = quotient;
  }
  for (size_t i = done; remainders && i < n; i++) {
    uint32_t negative = (uint32_t)(x[i] >> 31);
    uint32_t high = (uint32_t)((uint64_t)(uint32_t)(x[i] ^ negative) * factor >> 32);
    uint32_t quotient = (uint32_t)(high >> shift) ^ negative;
    ((uint32_t *)results)[i] = (uint32_t)(x[i] - quotient * (uint32_t)divisor);
  }
}

// Quotients rounded down, or remainders, by a divisor above 1 that the type holds. It takes fewer
// steps if it knows that no element is negative. Exact.
KERNEL void divide_by_i64(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders, bool none_negative) {
  const int64_t *x = data;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 64;
  const uint64_t factor = (uint64_t)(((ord__unsigned_wide)1 << (64 + shift)) / divisor + 1);
  size_t done = 0;
  (void)none_negative;
  for (size_t i = done; !remainders && i < n; i++) {
    uint64_t negative = (uint64_t)(x[i] >> 63);
    uint64_t high = (uint64_t)((ord__unsigned_wide)(uint64_t)(x[i] ^ negative) * factor >> 64);
    uint64_t quotient = (uint64_t)(high >> shift) ^ negative;
    ((uint64_t *)results)[i] = quotient;
  }
  for (size_t i = done; remainders && i < n; i++) {
    uint64_t negative = (uint64_t)(x[i] >> 63);
    uint64_t high = (uint64_t)((ord__unsigned_wide)(uint64_t)(x[i] ^ negative) * factor >> 64);
    uint64_t quotient = (uint64_t)(high >> shift) ^ negative;
    ((uint64_t *)results)[i] = (uint64_t)(x[i] - quotient * (uint64_t)divisor);
  }
}

// Quotients rounded down, or remainders, by a divisor above 1 that the type holds. It takes fewer
// steps if it knows that no element is negative. Exact.
KERNEL void divide_by_u8(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders, bool none_negative) {
  const uint8_t *x = data;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 8;
  const uint8_t factor = (uint8_t)(((uint16_t)(((uint16_t)2 << shift) - divisor) << 8) / divisor + 1);
  size_t done = 0;
  (void)none_negative;
  for (size_t i = done; !remainders && i < n; i++) {
    uint8_t high = (uint8_t)((uint16_t)x[i] * factor >> 8);
    uint8_t quotient = (uint8_t)((uint8_t)(x[i] - high) / 2 + high) >> shift;
    ((uint8_t *)results)[i] = quotient;
  }
  for (size_t i = done; remainders && i < n; i++) {
    uint8_t high = (uint8_t)((uint16_t)x[i] * factor >> 8);
    uint8_t quotient = (uint8_t)((uint8_t)(x[i] - high) / 2 + high) >> shift;
    ((uint8_t *)results)[i] = (uint8_t)(x[i] - quotient * (uint8_t)divisor);
  }
}

// Quotients rounded down, or remainders, by a divisor above 1 that the type holds. It takes fewer
// steps if it knows that no element is negative. Exact.
KERNEL void divide_by_u16(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders, bool none_negative) {
  const uint16_t *x = data;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 16;
  const uint16_t factor = (uint16_t)(((uint32_t)(((uint32_t)2 << shift) - divisor) << 16) / divisor + 1);
  size_t done = 0;
  (void)none_negative;
  for (size_t i = done; !remainders && i < n; i++) {
    uint16_t high = (uint16_t)((uint32_t)x[i] * factor >> 16);
    uint16_t quotient = (uint16_t)((uint16_t)(x[i] - high) / 2 + high) >> shift;
    ((uint16_t *)results)[i] = quotient;
  }
  for (size_t i = done; remainders && i < n; i++) {
    uint16_t high = (uint16_t)((uint32_t)x[i] * factor >> 16);
    uint16_t quotient = (uint16_t)((uint16_t)(x[i] - high) / 2 + high) >> shift;
    ((uint16_t *)results)[i] = (uint16_t)(x[i] - quotient * (uint16_t)divisor);
  }
}

// Quotients rounded down, or remainders, by a divisor above 1 that the type holds. It takes fewer
// steps if it knows that no element is negative. Exact.
KERNEL void divide_by_u32(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders, bool none_negative) {
  const uint32_t *x = data;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 32;
  const uint32_t factor = (uint32_t)(((uint64_t)(((uint64_t)2 << shift) - divisor) << 32) / divisor + 1);
  size_t done = 0;
  const size_t whole = n - n % VEC_LANES(uint32_t);
  // Compilers widen every lane for this product.
  VEC_UNROLL
  for (; done < whole; done += VEC_LANES(uint32_t)) {
    vec_u32 v = VEC_AT(const vec_u32, x + done);
    VEC_KEEP_VECTOR(v);
    vec_u32 high = vec_multiply_high(v, factor), quotient = ((v - high) / 2 + high) >> shift;
    if (remainders) quotient = v - quotient * (uint32_t)divisor;
    VEC_AT(vec_u32, (uint32_t *)results + done) = quotient;
  }
  (void)none_negative;
  for (size_t i = done; !remainders && i < n; i++) {
    uint32_t high = (uint32_t)((uint64_t)x[i] * factor >> 32);
    uint32_t quotient = (uint32_t)((uint32_t)(x[i] - high) / 2 + high) >> shift;
    ((uint32_t *)results)[i] = quotient;
  }
  for (size_t i = done; remainders && i < n; i++) {
    uint32_t high = (uint32_t)((uint64_t)x[i] * factor >> 32);
    uint32_t quotient = (uint32_t)((uint32_t)(x[i] - high) / 2 + high) >> shift;
    ((uint32_t *)results)[i] = (uint32_t)(x[i] - quotient * (uint32_t)divisor);
  }
}

// Quotients rounded down, or remainders, by a divisor above 1 that the type holds. It takes fewer
// steps if it knows that no element is negative. Exact.
KERNEL void divide_by_u64(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders, bool none_negative) {
  const uint64_t *x = data;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % 64;
  const uint64_t factor = (uint64_t)(((ord__unsigned_wide)(((ord__unsigned_wide)2 << shift) - divisor) << 64) / divisor + 1);
  size_t done = 0;
  (void)none_negative;
  for (size_t i = done; !remainders && i < n; i++) {
    uint64_t high = (uint64_t)((ord__unsigned_wide)x[i] * factor >> 64);
    uint64_t quotient = (uint64_t)((uint64_t)(x[i] - high) / 2 + high) >> shift;
    ((uint64_t *)results)[i] = quotient;
  }
  for (size_t i = done; remainders && i < n; i++) {
    uint64_t high = (uint64_t)((ord__unsigned_wide)x[i] * factor >> 64);
    uint64_t quotient = (uint64_t)((uint64_t)(x[i] - high) / 2 + high) >> shift;
    ((uint64_t *)results)[i] = (uint64_t)(x[i] - quotient * (uint64_t)divisor);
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
