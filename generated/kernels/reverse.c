// Generated from templates/kernels/reverse.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Kernels that reverse a list, shared by all types of one width.

// Each compiler has one form that it surely turns into a shuffle.
VEC_INLINE vec_u8 reversed_8(vec_u8 v) {
  enum { LAST = VEC_LANES(uint8_t) - 1 };
  vec_u8 lanes = {0};
#ifdef __clang__
#pragma unroll
  for (size_t i = 0; i <= LAST; i++) lanes[i] = v[LAST - i];
  return lanes;
#else
  VEC_UNROLL_FULLY
  for (size_t i = 0; i <= LAST; i++) lanes[i] = (uint8_t)(LAST - i);
  return __builtin_shuffle(v, lanes);
#endif
}

// Reverses the two vectors before `end`.
VEC_INLINE void reverse_step_8(uint8_t *to, const uint8_t *end) {
  const vec_u8 last = ((const vec_u8 *)end)[-1], before = ((const vec_u8 *)end)[-2];
  VEC_AT(vec_u8, to) = reversed_8(last);
  VEC_AT(vec_u8, to + VEC_LANES(uint8_t)) = reversed_8(before);
}

// Writes n elements from the last to the first. Writes no slack.
KERNEL void reverse_8(void *restrict results, const void *data, size_t n) {
  ORD__ASSERT(n == 0 || results != data);
  const uint8_t *end = (const uint8_t *)data + n;
  uint8_t *out = results;
  const vec_lists lists = {.out = out, .x = end, .x_stride = -1, .width = sizeof *out};
  ord__pass pass = {.count = VEC_SHUFFLES ? n - n % (VEC_PAIR_BYTES / sizeof *out) : 0};
  ord__plan_map(&pass, out, sizeof *out, 2 * n * sizeof *out, false);
  VEC_MOVE(pass, lists, uint8_t, to, at, reverse_step_8(to, end - at));
  vec_end_pass(pass);
  for (size_t i = pass.count; i < n; i++) out[i] = *(end - 1 - i);
}

// Each compiler has one form that it surely turns into a shuffle.
VEC_INLINE vec_u16 reversed_16(vec_u16 v) {
  enum { LAST = VEC_LANES(uint16_t) - 1 };
  vec_u16 lanes = {0};
#ifdef __clang__
#pragma unroll
  for (size_t i = 0; i <= LAST; i++) lanes[i] = v[LAST - i];
  return lanes;
#else
  VEC_UNROLL_FULLY
  for (size_t i = 0; i <= LAST; i++) lanes[i] = (uint16_t)(LAST - i);
  return __builtin_shuffle(v, lanes);
#endif
}

// Reverses the two vectors before `end`.
VEC_INLINE void reverse_step_16(uint16_t *to, const uint16_t *end) {
  const vec_u16 last = ((const vec_u16 *)end)[-1], before = ((const vec_u16 *)end)[-2];
  VEC_AT(vec_u16, to) = reversed_16(last);
  VEC_AT(vec_u16, to + VEC_LANES(uint16_t)) = reversed_16(before);
}

// Writes n elements from the last to the first. Writes no slack.
KERNEL void reverse_16(void *restrict results, const void *data, size_t n) {
  ORD__ASSERT(n == 0 || results != data);
  const uint16_t *end = (const uint16_t *)data + n;
  uint16_t *out = results;
  const vec_lists lists = {.out = out, .x = end, .x_stride = -1, .width = sizeof *out};
  ord__pass pass = {.count = VEC_SHUFFLES ? n - n % (VEC_PAIR_BYTES / sizeof *out) : 0};
  ord__plan_map(&pass, out, sizeof *out, 2 * n * sizeof *out, false);
  VEC_MOVE(pass, lists, uint16_t, to, at, reverse_step_16(to, end - at));
  vec_end_pass(pass);
  for (size_t i = pass.count; i < n; i++) out[i] = *(end - 1 - i);
}

// Each compiler has one form that it surely turns into a shuffle.
VEC_INLINE vec_u32 reversed_32(vec_u32 v) {
  enum { LAST = VEC_LANES(uint32_t) - 1 };
  vec_u32 lanes = {0};
#ifdef __clang__
#pragma unroll
  for (size_t i = 0; i <= LAST; i++) lanes[i] = v[LAST - i];
  return lanes;
#else
  VEC_UNROLL_FULLY
  for (size_t i = 0; i <= LAST; i++) lanes[i] = (uint32_t)(LAST - i);
  return __builtin_shuffle(v, lanes);
#endif
}

// Reverses the two vectors before `end`.
VEC_INLINE void reverse_step_32(uint32_t *to, const uint32_t *end) {
  const vec_u32 last = ((const vec_u32 *)end)[-1], before = ((const vec_u32 *)end)[-2];
  VEC_AT(vec_u32, to) = reversed_32(last);
  VEC_AT(vec_u32, to + VEC_LANES(uint32_t)) = reversed_32(before);
}

// Writes n elements from the last to the first. Writes no slack.
KERNEL void reverse_32(void *restrict results, const void *data, size_t n) {
  ORD__ASSERT(n == 0 || results != data);
  const uint32_t *end = (const uint32_t *)data + n;
  uint32_t *out = results;
  const vec_lists lists = {.out = out, .x = end, .x_stride = -1, .width = sizeof *out};
  ord__pass pass = {.count = VEC_SHUFFLES ? n - n % (VEC_PAIR_BYTES / sizeof *out) : 0};
  ord__plan_map(&pass, out, sizeof *out, 2 * n * sizeof *out, false);
  VEC_MOVE(pass, lists, uint32_t, to, at, reverse_step_32(to, end - at));
  vec_end_pass(pass);
  for (size_t i = pass.count; i < n; i++) out[i] = *(end - 1 - i);
}

// Each compiler has one form that it surely turns into a shuffle.
VEC_INLINE vec_u64 reversed_64(vec_u64 v) {
  enum { LAST = VEC_LANES(uint64_t) - 1 };
  vec_u64 lanes = {0};
#ifdef __clang__
#pragma unroll
  for (size_t i = 0; i <= LAST; i++) lanes[i] = v[LAST - i];
  return lanes;
#else
  VEC_UNROLL_FULLY
  for (size_t i = 0; i <= LAST; i++) lanes[i] = (uint64_t)(LAST - i);
  return __builtin_shuffle(v, lanes);
#endif
}

// Reverses the two vectors before `end`.
VEC_INLINE void reverse_step_64(uint64_t *to, const uint64_t *end) {
  const vec_u64 last = ((const vec_u64 *)end)[-1], before = ((const vec_u64 *)end)[-2];
  VEC_AT(vec_u64, to) = reversed_64(last);
  VEC_AT(vec_u64, to + VEC_LANES(uint64_t)) = reversed_64(before);
}

// Writes n elements from the last to the first. Writes no slack.
KERNEL void reverse_64(void *restrict results, const void *data, size_t n) {
  ORD__ASSERT(n == 0 || results != data);
  const uint64_t *end = (const uint64_t *)data + n;
  uint64_t *out = results;
  const vec_lists lists = {.out = out, .x = end, .x_stride = -1, .width = sizeof *out};
  ord__pass pass = {.count = VEC_SHUFFLES ? n - n % (VEC_PAIR_BYTES / sizeof *out) : 0};
  ord__plan_map(&pass, out, sizeof *out, 2 * n * sizeof *out, false);
  VEC_MOVE(pass, lists, uint64_t, to, at, reverse_step_64(to, end - at));
  vec_end_pass(pass);
  for (size_t i = pass.count; i < n; i++) out[i] = *(end - 1 - i);
}

// Writes the first n bits from the last to the first.
KERNEL void reverse_bits(void *restrict results, const uint8_t *bits, size_t n) {
  static const uint8_t MIRRORED[16] = {0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15};
  ORD__ASSERT(n == 0 || results != bits);
  const size_t shift = n % 8;
  size_t done = 0;
  for (; VEC_SHUFFLES && done + 8 * VEC_BYTES <= n; done += 8 * VEC_BYTES) {
    const uint8_t *from = bits + (n - done) / 8 - VEC_BYTES;
    vec_u8 v = (vec_u8)(VEC_AT(const vec_u64, from) >> shift |
                        VEC_AT(const vec_u64, from + (shift != 0)) << (8 - shift) % 8);
    vec_u8 low = vec_shuffle16(MIRRORED, v & 15), high = vec_shuffle16(MIRRORED, (vec_u8)((vec_u64)v >> 4) & 15);
    vec_u64 mirrored = (vec_u64)low << 4 | (vec_u64)high;
    VEC_AT(vec_u8, (char *)results + done / 8) = reversed_8((vec_u8)mirrored);
  }
  for (; done < n; done += ORD__BIT_STRIDE) {
    size_t count = ord__min(n - done, ORD__BIT_STRIDE);
    uint64_t word = __builtin_bswap64(ord__load_bits(bits, n - done - count, count));
    word = (word & 0x0f0f0f0f0f0f0f0f) << 4 | (word >> 4 & 0x0f0f0f0f0f0f0f0f);
    word = (word & 0x3333333333333333) << 2 | (word >> 2 & 0x3333333333333333);
    word = (word & 0x5555555555555555) << 1 | (word >> 1 & 0x5555555555555555);
    ord__store_word(results, done / 8, word >> (64 - count));
  }
}

void (*const ORD__TABLE(reverse)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n) = {
    [ORD_I8] = reverse_8,
    [ORD_U8] = reverse_8,
    [ORD_I16] = reverse_16,
    [ORD_U16] = reverse_16,
    [ORD_I32] = reverse_32,
    [ORD_U32] = reverse_32,
    [ORD_F32] = reverse_32,
    [ORD_I64] = reverse_64,
    [ORD_U64] = reverse_64,
    [ORD_F64] = reverse_64,
};
void (*const ORD__TABLE(reverse_bits)[1])(void *results, const uint8_t *bits, size_t n) = {
    [0] = reverse_bits,
};

VEC_END_OF_FILE
#endif
