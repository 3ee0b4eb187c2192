// The one job for which the AVX2 back end borrows from AVX-512, on CPUs that gain by it. Compress
// is one instruction there, while wider vectors do nothing for a pass that waits for memory.
#ifndef ORD__SIMD_AVX512_H
#define ORD__SIMD_AVX512_H

#include <immintrin.h>
#include <string.h>

#include "generated/runtime/base/isas.h"
#include "kernel/simd/operations.h"

#define WITH_AVX512 __attribute__((target(ORD__TARGET_avx512)))

// The lanes left over keep what v had, since the form of the instruction that zeroes them waits for
// its old destination on Zen 4 and 5.
WITH_AVX512 VEC_INLINE __m512i compress_64_bytes(__m512i v, uint64_t mask, size_t size) {
  if (size == 1) return _mm512_mask_compress_epi8(v, mask, v);
  if (size == 2) return _mm512_mask_compress_epi16(v, (uint32_t)mask, v);
  if (size == 4) return _mm512_mask_compress_epi32(v, (uint16_t)mask, v);
  return _mm512_mask_compress_epi64(v, (uint8_t)mask, v);
}

WITH_AVX512 VEC_INLINE char *compress_words_of(char *out, const char *in, const uint8_t *mask,
                                               size_t words, size_t size) {
  for (size_t i = 0; i < words; i++, in += 64 * size) {
    uint64_t word = ord__load_word(mask, 8 * i);
    if (size >= 4 && __builtin_popcountll(word) <= ORD__SPARSE_BITS) {
      for (; word; word &= word - 1, out += size) {
        memcpy(out, in + size * (size_t)__builtin_ctzll(word), size);
      }
      continue;
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < size; k++) {
      size_t first = k * 64 / size,
             before = (size_t)__builtin_popcountll(word & ord__low_bits(first));
      __m512i kept = compress_64_bytes(_mm512_loadu_si512(in + 64 * k), word >> first, size);
      _mm512_storeu_si512(out + size * before, kept);
    }
    out += size * (size_t)__builtin_popcountll(word);
  }
  return out;
}

// Code for AVX-512 cannot be inlined into a kernel for AVX2, so the size is made a constant here.
WITH_AVX512 static inline void *compress_words(void *out, const void *in, const uint8_t *mask,
                                               size_t words, size_t size) {
  if (size == 1) return compress_words_of(out, in, mask, words, 1);
  if (size == 2) return compress_words_of(out, in, mask, words, 2);
  if (size == 4) return compress_words_of(out, in, mask, words, 4);
  return compress_words_of(out, in, mask, words, 8);
}

VEC_INLINE void *vec_compress_words(void *out, const void *in, const uint8_t *mask, size_t words,
                                    size_t size) {
  return compress_words(out, in, mask, words, size);
}

#endif
