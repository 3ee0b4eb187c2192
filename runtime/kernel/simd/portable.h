// The back end for any CPU: the compiler's generic vectors, and scalar code for what they lack.
#ifndef ORD__SIMD_PORTABLE_H
#define ORD__SIMD_PORTABLE_H

#define VEC_BYTES 16
#define VEC_SHUFFLES 0
#define VEC_END_OF_FILE

#include "kernel/simd/operations.h"
#include "kernel/simd/plain_c.h"

VEC_INLINE unsigned vec_bits(vec_i8 mask, size_t size) {
  // Keeps a different bit of each lane, then sums the lanes with one multiplication.
  const uint64_t distinct = size == 1   ? 0x8040201008040201
                            : size == 2 ? 0x0008000400020001
                            : size == 4 ? 0x0000000200000001
                                        : 1;
  const uint64_t lane_ones = UINT64_MAX / (UINT64_MAX >> (64 - 8 * size));
  vec_u64 halves = (vec_u64)mask & distinct;
  uint64_t low = halves[0] * lane_ones >> (64 - 8 * size);
  uint64_t high = halves[1] * lane_ones >> (64 - 8 * size);
  return (unsigned)(low | high << (8 / size));
}

VEC_INLINE unsigned vec_byte_bits(const vec_i8 *masks, size_t size) {
  unsigned bits = 0;
#pragma GCC unroll 8
  for (size_t k = 0; k < size; k++) bits |= vec_bits(masks[k], size) << (k * VEC_BYTES / size);
  return bits;
}

VEC_INLINE void vec_pick8(void *out, const void *in, const int32_t *at, const int32_t *base,
                          size_t size) {
  for (size_t k = 0; k < 8; k++) {
    memcpy((char *)out + k * size, (const char *)in + (size_t)(at[k] - *base) % 8 * size, size);
  }
}

VEC_INLINE void vec_pick32_bytes(void *out, const void *in, const int32_t *at,
                                 const int32_t *base) {
  for (size_t k = 0; k < 32; k++) ((char *)out)[k] = ((const char *)in)[(at[k] - *base) & 31];
}

VEC_INLINE vec_i32 vec_look_up(const void *table, vec_i32 at) {
  for (size_t k = 0; k < 4; k++) at[k] = ((const int32_t *)table)[at[k] & 15];
  return at;
}

VEC_INLINE vec_u8 vec_shuffle16(const void *table, vec_u8 at) {
  for (size_t k = 0; k < 16; k++) at[k] = ((const uint8_t *)table)[at[k]];
  return at;
}

VEC_INLINE void vec_compress8(void *out, const void *in, unsigned byte, size_t size) {
  for (size_t k = 0; k < 8; k++) {
    memcpy((char *)out + k * size, (const char *)in + ord__set_positions[byte][k] * size, size);
  }
}

VEC_INLINE void vec_widen8(void *out, const uint8_t *bytes, vec_i8 bases, const uint8_t *keep,
                           size_t size) {
  // Only the low `size` bytes of each sum are stored.
  uint64_t base = ((vec_u64)bases)[0];
  for (size_t k = 0; k < 8; k++) {
    uint64_t value = bytes[k] + (keep ? base & (uint64_t)(int8_t)keep[k] : base);
    memcpy((char *)out + k * size, &value, size);
  }
}

VEC_INLINE vec_i32 vec_pair_sums(vec_i16 v) {
  return ((vec_i32)((vec_u32)v << 16) >> 16) + ((vec_i32)v >> 16);
}

VEC_INLINE vec_u32 vec_multiply_high(vec_u32 v, uint32_t factor) {
  for (size_t k = 0; k < 4; k++) v[k] = (uint32_t)((uint64_t)v[k] * factor >> 32);
  return v;
}

VEC_INLINE vec_i8 vec_shift_in(vec_i8 fill, vec_i8 v, size_t bytes) {
  if (bytes == 16) return fill;
  const vec_u64 halves = (vec_u64)v, below = {((vec_u64)fill)[1], halves[0]};
  if (bytes == 8) return (vec_i8)below;
  return (vec_i8)(halves << 8 * bytes | below >> (64 - 8 * bytes));
}

VEC_INLINE vec_i8 vec_running_sums(vec_i8 v, size_t size) {
  for (size_t bytes = size; bytes < VEC_BYTES; bytes *= 2)
    v = vec_add(v, vec_shift_in((vec_i8){0}, v, bytes), size);
  return v;
}

#endif
