// The back end for AArch64.
#ifndef ORD__SIMD_NEON_H
#define ORD__SIMD_NEON_H

#include <arm_neon.h>

#define VEC_BYTES 16
#define VEC_SHUFFLES 1
#define VEC_END_OF_FILE

#include "kernel/simd/operations.h"
#include "kernel/simd/plain_c.h"

VEC_INLINE unsigned vec_bits(vec_i8 mask, size_t size) {
  if (size == 8) return (unsigned)vaddvq_u64((uint64x2_t)mask & (uint64x2_t){1, 2});
  if (size == 4) return vaddvq_u32((uint32x4_t)mask & (uint32x4_t){1, 2, 4, 8});
  if (size == 2) return vaddvq_u16((uint16x8_t)mask & (uint16x8_t){1, 2, 4, 8, 16, 32, 64, 128});
  uint8x16_t bits = (uint8x16_t)mask & (uint8x16_t)vdupq_n_u64(0x8040201008040201);
  return vaddv_u8(vget_low_u8(bits)) | (unsigned)vaddv_u8(vget_high_u8(bits)) << 8;
}

VEC_INLINE unsigned vec_byte_bits(const vec_i8 *masks, size_t size) {
  int8x16_t narrowed[8];
#pragma GCC unroll 8
  for (size_t k = 0; k < size; k++) narrowed[k] = (int8x16_t)masks[k];
#pragma GCC unroll 3
  for (size_t left = size / 2; left > 0; left /= 2) {
#pragma GCC unroll 4
    for (size_t k = 0; k < left; k++) narrowed[k] = vuzp1q_s8(narrowed[2 * k], narrowed[2 * k + 1]);
  }
  return vec_bits((vec_i8)narrowed[0], 1);
}

// Sets out[k] to in[at[k]] for eight elements, by table lookups over up to four registers.
VEC_INLINE void shuffle8(uint8_t *out, const uint8_t *in, uint8x8_t at, size_t size) {
  if (size == 1) {
    vst1_u8(out, vtbl1_u8(vld1_u8(in), at));
    return;
  }
  const uint8x16_t bytes = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  const uint8_t width = (uint8_t)size;
  uint8x16_t starts = vcombine_u8(at, at) * width;
  for (size_t k = 0; k < size / 2; k++) {
    uint8x16_t from = vqtbl1q_u8(starts, (bytes + (uint8_t)(16 * k)) / width) + bytes % width;
    vst1q_u8(out + 16 * k, size == 2   ? vqtbl1q_u8(vld1q_u8(in), from)
                           : size == 4 ? vqtbl2q_u8(vld1q_u8_x2(in), from)
                                       : vqtbl4q_u8(vld1q_u8_x4(in), from));
  }
}

// Returns at[k] - base for eight indices, as bytes.
VEC_INLINE uint8x8_t offsets8(const int32_t *at, int32_t base) {
  return (uint8x8_t)vmovn_s16(
      vcombine_s16(vmovn_s32(vld1q_s32(at) - base), vmovn_s32(vld1q_s32(at + 4) - base)));
}

VEC_INLINE void vec_pick8(void *out, const void *in, const int32_t *at, const int32_t *base,
                          size_t size) {
  shuffle8(out, in, offsets8(at, *base), size);
}

VEC_INLINE void vec_pick32_bytes(void *out, const void *in, const int32_t *at,
                                 const int32_t *base) {
  const uint8x16x2_t table = vld1q_u8_x2(in);
  for (size_t k = 0; k < 32; k += 16) {
    uint8x16_t offsets = vcombine_u8(offsets8(at + k, *base), offsets8(at + k + 8, *base));
    vst1q_u8((uint8_t *)out + k, vqtbl2q_u8(table, offsets));
  }
}

VEC_INLINE vec_i32 vec_look_up(const void *table, vec_i32 at) {
  return (vec_i32)vqtbl4q_u8(vld1q_u8_x4(table), (uint8x16_t)(at * 0x04040404 + 0x03020100));
}

VEC_INLINE vec_u8 vec_shuffle16(const void *table, vec_u8 at) {
  return (vec_u8)vqtbl1q_u8(vld1q_u8(table), (uint8x16_t)at);
}

VEC_INLINE void vec_compress8(void *out, const void *in, unsigned byte, size_t size) {
  shuffle8(out, in, vld1_u8(ord__set_positions[byte]), size);
}

// Extends eight bytes by their signs to `size` bytes each, and returns vector k of the result.
VEC_INLINE vec_i8 sign_extended(int8x8_t bytes, size_t k, size_t size) {
  if (size == 1) return (vec_i8)vcombine_s8(bytes, bytes);
  int16x8_t words = vmovl_s8(bytes);
  if (size == 2) return (vec_i8)words;
  int32x4_t ints = k < size / 4 ? vmovl_s16(vget_low_s16(words)) : vmovl_high_s16(words);
  if (size == 4) return (vec_i8)ints;
  return (vec_i8)(k % 2 == 0 ? vmovl_s32(vget_low_s32(ints)) : vmovl_high_s32(ints));
}

VEC_INLINE void vec_widen8(void *out, const uint8_t *bytes, vec_i8 bases, const uint8_t *keep,
                           size_t size) {
  for (size_t k = 0; k < (size + 1) / 2; k++) {
    vec_i8 added = bases;
    if (keep) added &= sign_extended((int8x8_t)vld1_u8(keep), k, size);
    ((vec_i8 *)out)[k] = vec_add(sign_extended((int8x8_t)vld1_u8(bytes), k, size), added, size);
  }
}

VEC_INLINE vec_i32 vec_pair_sums(vec_i16 v) { return (vec_i32)vpaddlq_s16((int16x8_t)v); }

VEC_INLINE vec_u32 vec_multiply_high(vec_u32 v, uint32_t factor) {
  uint64x2_t low = vmull_n_u32(vget_low_u32((uint32x4_t)v), factor);
  return (vec_u32)vuzp2q_u32((uint32x4_t)low, (uint32x4_t)vmull_high_n_u32((uint32x4_t)v, factor));
}

// The instruction takes its distance as a literal, even where nothing is optimized.
VEC_INLINE vec_i8 vec_shift_in(vec_i8 fill, vec_i8 v, size_t bytes) {
  int8x16_t low = (int8x16_t)fill, high = (int8x16_t)v;
  if (bytes == 1) return (vec_i8)vextq_s8(low, high, 15);
  if (bytes == 2) return (vec_i8)vextq_s8(low, high, 14);
  if (bytes == 4) return (vec_i8)vextq_s8(low, high, 12);
  if (bytes == 8) return (vec_i8)vextq_s8(low, high, 8);
  ORD__ASSERT(bytes == 16);
  return fill;
}

VEC_INLINE vec_i8 vec_running_sums(vec_i8 v, size_t size) {
  const vec_i8 zeros = {0};
  if (size <= 1) v = vec_add(v, vec_shift_in(zeros, v, 1), size);
  if (size <= 2) v = vec_add(v, vec_shift_in(zeros, v, 2), size);
  if (size <= 4) v = vec_add(v, vec_shift_in(zeros, v, 4), size);
  return vec_add(v, vec_shift_in(zeros, v, 8), size);
}

#endif
