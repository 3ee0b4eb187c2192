// Generated from templates/kernels/translate.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Kernels that replace each bit or byte by its entry in a small table.

// Returns a mask whose lane k is set if bit k of the word is.
VEC_INLINE vec_u8 lanes_of_bits_8(uint64_t word) {
  vec_u8 lane_bits;
  VEC_UNROLL_FULLY
  for (size_t k = 0; k < VEC_LANES(uint8_t); k++) {
    lane_bits[k] = (uint8_t)((uint8_t)1 << k % 8);
  }
  // A lane is too narrow for the bits of all the lanes, so each gets only the byte that holds its own.
  return (vec_u8)((vec_spread_bytes((uint32_t)word) & lane_bits) == lane_bits);
}

// Writes an element for each of n bits: the first of a pair for a clear bit, and the second for a set one.
// Writes no slack.
KERNEL void choose_8(void *restrict results, const uint8_t *bits, size_t n, const void *pair) {
  enum { LANES = VEC_LANES(uint8_t) };
  uint8_t *out = results, both[2];
  memcpy(both, pair, sizeof both);
  const vec_u8 first = VEC_ALL(vec_u8, both[0]), change = first ^ both[1];
  size_t i = 0;
  for (; i + 64 <= n; i += 64) {
    uint64_t word = ord__load_word(bits, i / 8);
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < 64; k += LANES) {
      VEC_AT(vec_u8, out + i + k) = first ^ (change & lanes_of_bits_8(word >> k));
    }
  }
  uint64_t word = ord__load_bits(bits, i, n - i);
  for (; i + LANES <= n; i += LANES, word >>= LANES) {
    VEC_AT(vec_u8, out + i) = first ^ (change & lanes_of_bits_8(word));
  }
  for (; i < n; i++, word >>= 1) out[i] = both[word & 1];
}

// Returns a mask whose lane k is set if bit k of the word is.
VEC_INLINE vec_u16 lanes_of_bits_16(uint64_t word) {
  vec_u16 lane_bits;
  VEC_UNROLL_FULLY
  for (size_t k = 0; k < VEC_LANES(uint16_t); k++) {
    lane_bits[k] = (uint16_t)((uint16_t)1 << k % 16);
  }
  return (vec_u16)((VEC_ALL(vec_u16, (uint16_t)word) & lane_bits) == lane_bits);
}

// Writes an element for each of n bits: the first of a pair for a clear bit, and the second for a set one.
// Writes no slack.
KERNEL void choose_16(void *restrict results, const uint8_t *bits, size_t n, const void *pair) {
  enum { LANES = VEC_LANES(uint16_t) };
  uint16_t *out = results, both[2];
  memcpy(both, pair, sizeof both);
  const vec_u16 first = VEC_ALL(vec_u16, both[0]), change = first ^ both[1];
  size_t i = 0;
  for (; i + 64 <= n; i += 64) {
    uint64_t word = ord__load_word(bits, i / 8);
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < 64; k += LANES) {
      VEC_AT(vec_u16, out + i + k) = first ^ (change & lanes_of_bits_16(word >> k));
    }
  }
  uint64_t word = ord__load_bits(bits, i, n - i);
  for (; i + LANES <= n; i += LANES, word >>= LANES) {
    VEC_AT(vec_u16, out + i) = first ^ (change & lanes_of_bits_16(word));
  }
  for (; i < n; i++, word >>= 1) out[i] = both[word & 1];
}

// Returns a mask whose lane k is set if bit k of the word is.
VEC_INLINE vec_u32 lanes_of_bits_32(uint64_t word) {
  vec_u32 lane_bits;
  VEC_UNROLL_FULLY
  for (size_t k = 0; k < VEC_LANES(uint32_t); k++) {
    lane_bits[k] = (uint32_t)((uint32_t)1 << k % 32);
  }
  return (vec_u32)((VEC_ALL(vec_u32, (uint32_t)word) & lane_bits) == lane_bits);
}

// Writes an element for each of n bits: the first of a pair for a clear bit, and the second for a set one.
// Writes no slack.
KERNEL void choose_32(void *restrict results, const uint8_t *bits, size_t n, const void *pair) {
  enum { LANES = VEC_LANES(uint32_t) };
  uint32_t *out = results, both[2];
  memcpy(both, pair, sizeof both);
  const vec_u32 first = VEC_ALL(vec_u32, both[0]), change = first ^ both[1];
  size_t i = 0;
  for (; i + 64 <= n; i += 64) {
    uint64_t word = ord__load_word(bits, i / 8);
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < 64; k += LANES) {
      VEC_AT(vec_u32, out + i + k) = first ^ (change & lanes_of_bits_32(word >> k));
    }
  }
  uint64_t word = ord__load_bits(bits, i, n - i);
  for (; i + LANES <= n; i += LANES, word >>= LANES) {
    VEC_AT(vec_u32, out + i) = first ^ (change & lanes_of_bits_32(word));
  }
  for (; i < n; i++, word >>= 1) out[i] = both[word & 1];
}

// Returns a mask whose lane k is set if bit k of the word is.
VEC_INLINE vec_u64 lanes_of_bits_64(uint64_t word) {
  vec_u64 lane_bits;
  VEC_UNROLL_FULLY
  for (size_t k = 0; k < VEC_LANES(uint64_t); k++) {
    lane_bits[k] = (uint64_t)((uint64_t)1 << k % 64);
  }
  return (vec_u64)((VEC_ALL(vec_u64, (uint64_t)word) & lane_bits) == lane_bits);
}

// Writes an element for each of n bits: the first of a pair for a clear bit, and the second for a set one.
// Writes no slack.
KERNEL void choose_64(void *restrict results, const uint8_t *bits, size_t n, const void *pair) {
  enum { LANES = VEC_LANES(uint64_t) };
  uint64_t *out = results, both[2];
  memcpy(both, pair, sizeof both);
  const vec_u64 first = VEC_ALL(vec_u64, both[0]), change = first ^ both[1];
  size_t i = 0;
  for (; i + 64 <= n; i += 64) {
    uint64_t word = ord__load_word(bits, i / 8);
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < 64; k += LANES) {
      VEC_AT(vec_u64, out + i + k) = first ^ (change & lanes_of_bits_64(word >> k));
    }
  }
  uint64_t word = ord__load_bits(bits, i, n - i);
  for (; i + LANES <= n; i += LANES, word >>= LANES) {
    VEC_AT(vec_u64, out + i) = first ^ (change & lanes_of_bits_64(word));
  }
  for (; i < n; i++, word >>= 1) out[i] = both[word & 1];
}

// Stores `value` in each of n bytes whose bit is set. It reads the bits by whole words, so they need slack too.
KERNEL void put_where(uint8_t *restrict out, const uint8_t *bits, size_t n, uint8_t value) {
  for (size_t i = 0; i < n; i += VEC_BYTES) {
    vec_u8 held = VEC_AT(vec_u8, out + i);
    VEC_AT(vec_u8, out + i) = held ^ ((held ^ value) & lanes_of_bits_8(ord__load_word(bits, i / 8)));
  }
}

// Writes table[x[i] - low] for each of n bytes. The table has 256 bytes, of which the first `length` are used.
// Writes no slack.
KERNEL void translate_bytes(uint8_t *restrict out, const uint8_t *table, size_t length, const uint8_t *x, size_t n,
    uint8_t low) {
  ORD__ASSERT(length <= 256);
  enum { VECTORS = 4, STEP = VECTORS * VEC_BYTES };
  size_t i = 0;
  for (; VEC_SHUFFLES && i + STEP <= n; i += STEP) {
    // A shuffle reads sixteen entries, so the table is tried in slices of that many, and each lane keeps its own.
    vec_u8 offsets[VECTORS], slices[VECTORS], found[VECTORS];
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < VECTORS; k++) {
      vec_u8 at = ((const vec_u8 *)(x + i))[k] - low;
      offsets[k] = at & 15, slices[k] = at & 0xf0;
      found[k] = vec_shuffle16(table, offsets[k]);
    }
    vec_u8 slice = {0};
    for (size_t first = 16; first < length; first += 16) {
      slice += 16;
      VEC_UNROLL_FULLY
      for (size_t k = 0; k < VECTORS; k++) {
        found[k] = VEC_SELECT(vec_u8, slices[k] == slice, vec_shuffle16(table + first, offsets[k]), found[k]);
      }
    }
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < VECTORS; k++) ((vec_u8 *)(out + i))[k] = found[k];
  }
#pragma GCC unroll 4
  for (; i < n; i++) out[i] = table[(uint8_t)(x[i] - low)];
}

// Writes n elements of 16 bits, given their low and their high bytes. Writes no slack.
KERNEL void join_bytes(uint16_t *restrict out, const uint8_t *low, const uint8_t *high, size_t n) {
  for (size_t i = 0; i < n; i++) out[i] = (uint16_t)(low[i] | high[i] << 8);
}

// Writes a bit for each of n bytes: bit x[i] - low of a table of 256 bits.
KERNEL void translate_to_bits(void *restrict out, const uint8_t *table, const uint8_t *x, size_t n, uint8_t low) {
  static const uint8_t POWERS[16] = {1, 2, 4, 8, 16, 32, 64, 128};
  size_t i = 0;
  for (; VEC_SHUFFLES && i + 64 <= n; i += 64) {
    vec_i8 found[64 / VEC_BYTES];
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < 64 / VEC_BYTES; k++) {
      vec_u8 at = ((const vec_u8 *)(x + i))[k] - low, bit = vec_shuffle16(POWERS, at & 7);
      vec_u8 byte = (vec_u8)((vec_u16)at >> 3) & 15;
      vec_u8 held = VEC_SELECT(vec_u8, (vec_i8)at < 0, vec_shuffle16(table + 16, byte), vec_shuffle16(table, byte));
      found[k] = (held & bit) == bit;
    }
    ord__store_word(out, i / 8, vec_pack_masks(found, 1));
  }
  VEC_PACK_BITS((char *)out + i / 8, n - i, int8_t, k, ord__bit(table, (uint8_t)(x[i + k] - low)));
}

void (*const ORD__TABLE(choose)[ORD__ELEMENT_TYPES])(void *results, const uint8_t *bits, size_t n, const void *pair) = {
    [ORD_I8] = choose_8,
    [ORD_U8] = choose_8,
    [ORD_I16] = choose_16,
    [ORD_U16] = choose_16,
    [ORD_I32] = choose_32,
    [ORD_U32] = choose_32,
    [ORD_F32] = choose_32,
    [ORD_I64] = choose_64,
    [ORD_U64] = choose_64,
    [ORD_F64] = choose_64,
};
void (*const ORD__TABLE(put_where)[1])(uint8_t *out, const uint8_t *bits, size_t n, uint8_t value) = {
    [0] = put_where,
};
void (*const ORD__TABLE(translate_bytes)[1])(uint8_t *out, const uint8_t *table, size_t length, const uint8_t *x, size_t n, uint8_t low) = {
    [0] = translate_bytes,
};
void (*const ORD__TABLE(join_bytes)[1])(uint16_t *out, const uint8_t *low, const uint8_t *high, size_t n) = {
    [0] = join_bytes,
};
void (*const ORD__TABLE(translate_to_bits)[1])(void *out, const uint8_t *table, const uint8_t *x, size_t n, uint8_t low) = {
    [0] = translate_to_bits,
};

VEC_END_OF_FILE
#endif
