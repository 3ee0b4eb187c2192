// The back end for x86-64 with AVX2 and BMI2. It turns these on for the rest of the file, so the
// build needs no flags that depend on the architecture.
#ifndef ORD__SIMD_AVX2_H
#define ORD__SIMD_AVX2_H

#include <immintrin.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "generated/runtime/base/isas.h"

#ifdef __clang__
#pragma clang attribute push(__attribute__((target(ORD__TARGET_avx2))), apply_to = function)
#define VEC_END_OF_FILE _Pragma("clang attribute pop")
#else
// GCC expands no macro in this pragma, so the pragma is built from the macro's text.
#define VEC_PRAGMA(words) _Pragma(#words)
#define VEC_TARGET(features) VEC_PRAGMA(GCC target(features))
VEC_TARGET(ORD__TARGET_avx2)
#define VEC_END_OF_FILE
#endif

#define VEC_BYTES 32
#define VEC_SHUFFLES 1
#define VEC_COMPRESSES_WORDS
#define VEC_KEEP_VECTOR(variable) __asm__("" : "+x"(variable))

#include "kernel/simd/avx512.h"
#include "kernel/simd/operations.h"

VEC_INLINE unsigned vec_bits(vec_i8 mask, size_t size) {
  if (size == 8) return (unsigned)_mm256_movemask_pd((__m256d)mask);
  if (size == 4) return (unsigned)_mm256_movemask_ps((__m256)mask);
  unsigned bytes = (unsigned)_mm256_movemask_epi8((__m256i)mask);
  return size == 2 ? _pext_u32(bytes, 0x55555555) : bytes;
}

// Narrows two masks with lanes of 8 bytes to one with lanes of 4, within each half of the register.
VEC_INLINE __m256i halve_lanes(const vec_i8 *masks) {
  return (__m256i)_mm256_shuffle_ps((__m256)masks[0], (__m256)masks[1], 0x88);
}

// Narrows four masks with lanes of 4 bytes to one with lanes of 1, within each half of the
// register.
VEC_INLINE __m256i quarter_lanes(__m256i a, __m256i b, __m256i c, __m256i d) {
  return _mm256_packs_epi16(_mm256_packs_epi32(a, b), _mm256_packs_epi32(c, d));
}

// Narrows `size` masks to one with a byte for each lane. Packing works within each half of a
// register, which leaves the bytes out of order.
VEC_INLINE __m256i packed_masks(const vec_i8 *masks, size_t size) {
  if (size == 1) return (__m256i)masks[0];
  if (size == 2) return _mm256_packs_epi16((__m256i)masks[0], (__m256i)masks[1]);
  if (size == 4)
    return quarter_lanes((__m256i)masks[0], (__m256i)masks[1], (__m256i)masks[2],
                         (__m256i)masks[3]);
  return quarter_lanes(halve_lanes(masks), halve_lanes(masks + 2), halve_lanes(masks + 4),
                       halve_lanes(masks + 6));
}

VEC_INLINE unsigned vec_byte_bits(const vec_i8 *masks, size_t size) {
  const __m128i pairs = _mm_setr_epi8(0, 1, 8, 9, 2, 3, 10, 11, 4, 5, 12, 13, 6, 7, 14, 15);
  __m256i bytes = packed_masks(masks, size);
  if (size == 2 || size == 8) bytes = _mm256_permute4x64_epi64(bytes, 0xd8);
  if (size == 4)
    bytes = _mm256_permutevar8x32_epi32(bytes, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7));
  if (size == 8) bytes = _mm256_shuffle_epi8(bytes, _mm256_set_m128i(pairs, pairs));
  return (unsigned)_mm256_movemask_epi8(bytes);
}

VEC_INLINE size_t vec_count_lanes(const vec_i8 *masks, size_t size) {
  return (size_t)__builtin_popcount((unsigned)_mm256_movemask_epi8(packed_masks(masks, size)));
}

VEC_INLINE bool vec_any_sign(vec_i8 v, size_t size) {
  return size == 2 ? vec_bits(v, 1) & 0xaaaaaaaa : vec_bits(v, size);
}

VEC_INLINE __m128i load_8_bytes(const void *from) { return _mm_loadl_epi64(from); }

// Sets out[k] to in[at[k]] for eight elements of one or two bytes. `at` has a byte for each.
VEC_INLINE void shuffle_narrow(void *out, const void *in, __m128i at, size_t size) {
  if (size == 1) {
    _mm_storel_epi64(out, _mm_shuffle_epi8(load_8_bytes(in), at));
  } else {
    __m128i doubled = _mm_add_epi8(at, at);
    __m128i pairs = _mm_unpacklo_epi8(doubled, _mm_add_epi8(doubled, _mm_set1_epi8(1)));
    _mm_storeu_si128(out, _mm_shuffle_epi8(_mm_loadu_si128(in), pairs));
  }
}

VEC_INLINE void vec_pick8(void *out, const void *in, const int32_t *at, const int32_t *base,
                          size_t size) {
  __m256i offsets = (__m256i)(*(const vec_i32 *)at - *base);
  __m128i low = _mm256_castsi256_si128(offsets);
  __m128i high = _mm256_extracti128_si256(offsets, 1);
  if (size == 4) {
    _mm256_storeu_si256(out, _mm256_permutevar8x32_epi32(_mm256_loadu_si256(in), offsets));
  } else {
    __m128i words = _mm_packs_epi32(low, high);
    shuffle_narrow(out, in, _mm_packs_epi16(words, words), size);
  }
}

VEC_INLINE vec_i32 vec_look_up(const void *table, vec_i32 at) {
  __m256 low = _mm256_permutevar8x32_ps(_mm256_loadu_ps(table), (__m256i)at);
  __m256 high = _mm256_permutevar8x32_ps(_mm256_loadu_ps((const float *)table + 8), (__m256i)at);
  return (vec_i32)_mm256_blendv_ps(low, high, (__m256)((vec_u32)at << 28));
}

VEC_INLINE vec_u8 vec_shuffle16(const void *table, vec_u8 at) {
  __m256i twice = _mm256_broadcastsi128_si256(_mm_loadu_si128(table));
  return (vec_u8)_mm256_shuffle_epi8(twice, (__m256i)at);
}

VEC_INLINE void vec_pick32_bytes(void *out, const void *in, const int32_t *at,
                                 const int32_t *base) {
  const vec_i32 *indices = (const vec_i32 *)at;
  __m256i packed = quarter_lanes((__m256i)(indices[0] - *base), (__m256i)(indices[1] - *base),
                                 (__m256i)(indices[2] - *base), (__m256i)(indices[3] - *base));
  __m256i offsets = _mm256_permutevar8x32_epi32(packed, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7));
  __m256i low = (__m256i)vec_shuffle16(in, (vec_u8)offsets);
  __m256i high = (__m256i)vec_shuffle16((const char *)in + 16, (vec_u8)offsets);
  // The shift moves the bit that is worth 16 to the top of each byte, where the blend reads it.
  _mm256_storeu_si256(out, _mm256_blendv_epi8(low, high, _mm256_slli_epi16(offsets, 3)));
}

VEC_INLINE vec_u8 vec_spread_bytes(uint32_t word) {
  const vec_u64 at = (vec_u64){0, 1, 2, 3} * 0x0101010101010101;
  return (vec_u8)_mm256_shuffle_epi8(_mm256_set1_epi32((int)word), (__m256i)at);
}

// Returns table[at[k]] in each lane k, from a table of eight.
VEC_INLINE vec_i32 pick_lanes(const int32_t *table, vec_i32 at) {
  return (vec_i32)_mm256_permutevar8x32_epi32(_mm256_loadu_si256((const void *)table), (__m256i)at);
}

// Each lane makes a binary search of three steps.
VEC_INLINE vec_i32 vec_count_below7(const int32_t *sorted, vec_i32 keys) {
  vec_i32 bins = (sorted[3] < keys) & 4;
  bins |= (pick_lanes(sorted + 1, bins) < keys) & 2;
  return bins - (pick_lanes(sorted, bins) < keys);
}

VEC_INLINE void compress_32_bytes(void *out, const void *in, unsigned byte) {
  __m256i at = _mm256_cvtepu8_epi32(load_8_bytes(ord__set_positions[byte]));
  _mm256_storeu_si256(out, _mm256_permutevar8x32_epi32(_mm256_loadu_si256(in), at));
}

VEC_INLINE void vec_compress8(void *out, const void *in, unsigned byte, size_t size) {
  if (size == 8) {
    unsigned doubled = _pdep_u32(byte, 0x5555) * 3;
    compress_32_bytes(out, in, doubled & 0xff);
    compress_32_bytes((int64_t *)out + __builtin_popcount(byte & 15), (const int64_t *)in + 4,
                      doubled >> 8);
  } else if (size == 4) {
    compress_32_bytes(out, in, byte);
  } else {
    shuffle_narrow(out, in, load_8_bytes(ord__set_positions[byte]), size);
  }
}

VEC_INLINE vec_i8 vec_extend(const void *in, size_t from, size_t size, bool is_signed) {
  __m128i v = size == 2 * from   ? _mm_loadu_si128(in)
              : size == 4 * from ? load_8_bytes(in)
                                 : _mm_loadu_si32(in);
#define EXTENDED(narrow, wide) \
  (vec_i8)(is_signed ? _mm256_cvtepi##narrow##_epi##wide(v) : _mm256_cvtepu##narrow##_epi##wide(v))
  if (size == 2) return EXTENDED(8, 16);
  if (size == 4) return from == 1 ? EXTENDED(8, 32) : EXTENDED(16, 32);
  return from == 1 ? EXTENDED(8, 64) : from == 2 ? EXTENDED(16, 64) : EXTENDED(32, 64);
#undef EXTENDED
}

// Extends eight bytes by their signs to `size` bytes each, or only four if eight would not fit.
VEC_INLINE __m256i sign_extended(const uint8_t *bytes, size_t size) {
  if (size >= 4) return (__m256i)vec_extend(bytes, 1, size, true);
  __m128i loaded = load_8_bytes(bytes);
  return _mm256_castsi128_si256(size == 2 ? _mm_cvtepi8_epi16(loaded) : loaded);
}

VEC_INLINE void vec_widen8(void *out, const uint8_t *bytes, vec_i8 bases, const uint8_t *keep,
                           size_t size) {
  for (size_t k = 0; k < 8; k += size == 8 ? 4 : 8) {
    vec_i8 added = bases;
    if (keep) added &= (vec_i8)sign_extended(keep + k, size);
    __m256i sums = (__m256i)vec_add((vec_i8)sign_extended(bytes + k, size), added, size);
    if (size >= 4) {
      _mm256_storeu_si256((__m256i *)((char *)out + k * size), sums);
    } else {
      _mm_storeu_si128(out, _mm256_castsi256_si128(sums));
    }
  }
}

// The instruction takes its distance as a literal, even where nothing is optimized. It shifts each
// half of the register apart, so it needs the 16 bytes below each half.
VEC_INLINE vec_i8 vec_shift_in(vec_i8 fill, vec_i8 v, size_t bytes) {
  __m256i below = _mm256_permute2x128_si256((__m256i)fill, (__m256i)v, 0x21);
  if (bytes == 1) return (vec_i8)_mm256_alignr_epi8((__m256i)v, below, 15);
  if (bytes == 2) return (vec_i8)_mm256_alignr_epi8((__m256i)v, below, 14);
  if (bytes == 4) return (vec_i8)_mm256_alignr_epi8((__m256i)v, below, 12);
  if (bytes == 8) return (vec_i8)_mm256_alignr_epi8((__m256i)v, below, 8);
  ORD__ASSERT(bytes == 16);
  return (vec_i8)_mm256_alignr_epi8((__m256i)v, below, 0);
}

// Fills each half of the register with its own top lane.
VEC_INLINE __m256i last_of_each_half(vec_i8 v, size_t size) {
  if (size == 8) return _mm256_shuffle_epi32((__m256i)v, 0xee);
  if (size == 4) return _mm256_shuffle_epi32((__m256i)v, 0xff);
  return _mm256_shuffle_epi8((__m256i)v, _mm256_set1_epi16(size == 2 ? 0x0f0e : 0x0f0f));
}

// Sums within each half of the register first, since moves between the halves are slow.
VEC_INLINE vec_i8 vec_running_sums(vec_i8 v, size_t size) {
  if (size <= 1) v = vec_add(v, (vec_i8)_mm256_slli_si256((__m256i)v, 1), size);
  if (size <= 2) v = vec_add(v, (vec_i8)_mm256_slli_si256((__m256i)v, 2), size);
  if (size <= 4) v = vec_add(v, (vec_i8)_mm256_slli_si256((__m256i)v, 4), size);
  v = vec_add(v, (vec_i8)_mm256_slli_si256((__m256i)v, 8), size);
  __m256i lasts = last_of_each_half(v, size);
  return vec_add(v, (vec_i8)_mm256_permute2x128_si256(lasts, lasts, 0x08), size);
}

VEC_INLINE vec_i8 vec_repeat_last(vec_i8 v, size_t size) {
  __m256i lasts = last_of_each_half(v, size);
  return (vec_i8)_mm256_permute2x128_si256(lasts, lasts, 0x11);
}

VEC_INLINE vec_i8 vec_exchange(vec_i8 v, size_t bytes) {
  __m256i x = (__m256i)v;
  if (bytes == 16) return (vec_i8)_mm256_permute2x128_si256(x, x, 1);
  return (vec_i8)(bytes == 8 ? _mm256_shuffle_epi32(x, 0x4e) : _mm256_shuffle_epi32(x, 0xb1));
}

VEC_INLINE vec_i8 vec_choose(vec_i8 mask, vec_i8 yes, vec_i8 no) {
  return (vec_i8)_mm256_blendv_ps((__m256)no, (__m256)yes, (__m256)mask);
}

VEC_INLINE vec_i8 vec_best_floats(vec_i8 a, vec_i8 b, bool is_max, size_t size) {
  if (size == 4) {
    return (vec_i8)(is_max ? _mm256_max_ps((__m256)a, (__m256)b)
                           : _mm256_min_ps((__m256)a, (__m256)b));
  }
  return (vec_i8)(is_max ? _mm256_max_pd((__m256d)a, (__m256d)b)
                         : _mm256_min_pd((__m256d)a, (__m256d)b));
}

VEC_INLINE vec_i8 vec_either_nan(vec_i8 a, vec_i8 b, size_t size) {
  return size == 4 ? (vec_i8)_mm256_cmp_ps((__m256)a, (__m256)b, _CMP_UNORD_Q)
                   : (vec_i8)_mm256_cmp_pd((__m256d)a, (__m256d)b, _CMP_UNORD_Q);
}

VEC_INLINE vec_i32 vec_pair_sums(vec_i16 v) {
  return (vec_i32)_mm256_madd_epi16((__m256i)v, _mm256_set1_epi16(1));
}

VEC_INLINE vec_u32 vec_multiply_high(vec_u32 v, uint32_t factor) {
  __m256i factors = _mm256_set1_epi32((int)factor);
  __m256i even = _mm256_shuffle_epi32(_mm256_mul_epu32((__m256i)v, factors), 0xf5);
  __m256i odd = _mm256_mul_epu32(_mm256_shuffle_epi32((__m256i)v, 0xf5), factors);
  return (vec_u32)_mm256_blend_epi32(even, odd, 0xaa);
}

VEC_INLINE void vec_stream(void *at, vec_i8 v) { _mm256_stream_si256(at, (__m256i)v); }
VEC_INLINE void vec_end_streams(void) { _mm_sfence(); }

// These choices are in assembly, since GCC and Clang turn a conditional move in a loop into a
// branch if they can see it.
#define CONDITIONAL_MOVE(condition, a, b, yes, no)   \
  __extension__({                                    \
    size_t chosen = (no);                            \
    __asm__("cmp %2, %1\n\tcmov" condition " %3, %0" \
            : "+r"(chosen)                           \
            : "r"(a), "r"(b), "r"((size_t)(yes))     \
            : "cc");                                 \
    chosen;                                          \
  })
#define VEC_IF_LESS(a, b, yes, no) CONDITIONAL_MOVE("l", a, b, yes, no)
#define VEC_IF_EQUAL(a, b, yes, no) CONDITIONAL_MOVE("e", a, b, yes, no)

#define VEC_STEP_LESSER(a, b, at_a, at_b, step, next_a, next_b)                          \
  __asm__("cmp %3, %2\n\tcmovl %4, %0\n\tcmovge %5, %1\n\tcmovl %6, %2\n\tcmovge %7, %3" \
          : "+&r"(at_a), "+&r"(at_b), "+&r"(a), "+&r"(b)                                 \
          : "r"((at_a) + (step)), "r"((at_b) + (step)), "m"(next_a), "m"(next_b)         \
          : "cc")

#define MOVE_IF_AT_MOST(compare, a, b, yes, no) \
  __asm__(compare " %1, %2\n\tcmovae %3, %0" : "+r"(no) : "xm"(a), "x"(b), "r"(yes) : "cc")

VEC_INLINE size_t vec_if_at_most_f32(float a, float b, size_t yes, size_t no) {
  MOVE_IF_AT_MOST("vucomiss", a, b, yes, no);
  return no;
}

VEC_INLINE size_t vec_if_at_most_f64(double a, double b, size_t yes, size_t no) {
  MOVE_IF_AT_MOST("vucomisd", a, b, yes, no);
  return no;
}

VEC_INLINE uint64_t vec_extract_bits(uint64_t word, uint64_t mask) { return _pext_u64(word, mask); }

#endif
