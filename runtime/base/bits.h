// Reading and writing packed bits at any position.
#ifndef ORD__BITS_H
#define ORD__BITS_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "ordflag needs a little-endian CPU");

// Forces inlining, for a function that costs less than a call to it, or that is fast only where the
// compiler sees its constant arguments.
#define ORD__INLINE static inline __attribute__((always_inline))

// How many bits a loop can move through one word at a step, wherever in a byte they start. It is a
// multiple of 8, so every step starts at the same place in its byte.
enum { ORD__BIT_STRIDE = 56 };

static inline size_t ord__min(size_t a, size_t b) { return a < b ? a : b; }
static inline size_t ord__max(size_t a, size_t b) { return a > b ? a : b; }

// Returns how many bits it takes to write `value`, which is none for 0.
static inline unsigned ord__bit_length(uint64_t value) {
  return value ? 64 - (unsigned)__builtin_clzll(value) : 0;
}

// Returns a mask of the lowest `count` bits. `count` must be below 64.
static inline uint64_t ord__low_bits(size_t count) { return ((uint64_t)1 << count) - 1; }

static inline uint64_t ord__load_word(const void *data, size_t byte) {
  uint64_t word = 0;
  memcpy(&word, (const char *)data + byte, sizeof word);
  return word;
}

static inline void ord__store_word(void *data, size_t byte, uint64_t word) {
  memcpy((char *)data + byte, &word, sizeof word);
}

static inline bool ord__bit(const void *data, size_t at) {
  return ((const uint8_t *)data)[at / 8] >> (at % 8) & 1;
}

// Sets the bit if `value` is true. It never clears one, so the bit should start at 0.
static inline void ord__set_bit(void *data, size_t at, bool value) {
  ((uint8_t *)data)[at / 8] |= (uint8_t)(value << (at % 8));
}

// Returns `count` bits from position `at`, reading only the bytes that hold them. The bits must lie
// within eight bytes and be fewer than 64.
static inline uint64_t ord__load_bits(const void *data, size_t at, size_t count) {
  const uint8_t *bytes = (const uint8_t *)data + at / 8;
  size_t length = (at % 8 + count + 7) / 8;
  uint64_t word = 0;
  if (length == 8) {
    word = ord__load_word(bytes, 0);
  } else {
    for (size_t k = 0; k < length; k++) word |= (uint64_t)bytes[k] << (8 * k);
  }
  return word >> (at % 8) & ord__low_bits(count);
}

// Writes the low bits of `word` from position `at`, at least ORD__BIT_STRIDE of them. It keeps the
// earlier bits, and overwrites all the later ones in the eight bytes that it stores.
static inline void ord__append_bits(void *data, size_t at, uint64_t word) {
  uint64_t before = at % 8 ? ((uint8_t *)data)[at / 8] & ord__low_bits(at % 8) : 0;
  ord__store_word(data, at / 8, before | word << (at % 8));
}

// Applies a function of two bits to whole words or vectors. Bit 2w + x of `table` is the function's
// value for w and x. The expression (x) ^ (x) is a zero of whatever type x has.
#define ORD__BY_TRUTH_TABLE(table, w, x)                                          \
  (((table)&1 ? ~(w) & ~(x) : (x) ^ (x)) | ((table)&2 ? ~(w) & (x) : (x) ^ (x)) | \
   ((table)&4 ? (w) & ~(x) : (x) ^ (x)) | ((table)&8 ? (w) & (x) : (x) ^ (x)))

static inline uint64_t ord__by_truth_table(unsigned table, uint64_t w, uint64_t x) {
  return ORD__BY_TRUTH_TABLE(table, w, x);
}

#endif
