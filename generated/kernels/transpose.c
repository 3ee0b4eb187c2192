// Generated from templates/kernels/transpose.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Kernels that transpose a matrix, shared by all types of one width.

// Each compiler has its own way to name a constant shuffle of two vectors.
#ifdef __clang__
#define SHUFFLED(type, a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define SHUFFLED(type, a, b, ...) __builtin_shuffle(a, b, (type){__VA_ARGS__})
#endif

typedef uint8_t square_row_8 __attribute__((vector_size(ORD__TRANSPOSE_SQUARE_BYTES), aligned(1)));

// Transposes a square whose rows are one vector each. A round interleaves the first half of the rows with the second,
// which moves one bit of each element's row number into its column number.
VEC_INLINE void transpose_square_8(uint8_t *out, size_t rows, const uint8_t *in, size_t columns) {
  enum { LANES = 16 };
  square_row_8 square[LANES], next[LANES];
#pragma GCC unroll 16
  for (size_t i = 0; i < LANES; i++) square[i] = *(const square_row_8 *)(in + i * columns);
#pragma GCC unroll 4
  for (size_t moved = 1; moved < LANES; moved *= 2) {
#pragma GCC unroll 8
    for (size_t i = 0; i < LANES / 2; i++) {
      const square_row_8 a = square[i], b = square[LANES / 2 + i];
      next[2 * i] = SHUFFLED(square_row_8, a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
      next[2 * i + 1] = SHUFFLED(square_row_8, a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
    }
#pragma GCC unroll 16
    for (size_t i = 0; i < LANES; i++) square[i] = next[i];
  }
#pragma GCC unroll 16
  for (size_t i = 0; i < LANES; i++) *(square_row_8 *)(out + i * rows) = square[i];
}

// Transposes a matrix whose rows and columns each take at least ORD__TRANSPOSE_SQUARE_BYTES. Writes no slack.
KERNEL void transpose_8(void *restrict results, const void *data, size_t rows, size_t columns) {
  enum { LANES = 16, TILE = ORD__TRANSPOSE_TILE };
  ORD__ASSERT(rows >= LANES && columns >= LANES);
  const uint8_t *x = data;
  uint8_t *out = results;
  for (size_t left = 0; left < columns; left += TILE) {
    for (size_t top = 0; top < rows; top += TILE) {
      const size_t right = ord__min(left + TILE, columns), bottom = ord__min(top + TILE, rows);
      for (size_t j = left; j < right; j += LANES) {
        for (size_t i = top; i < bottom; i += LANES) {
          // A square that would cross the edge moves back, and overlaps the one before it.
          const size_t row = ord__min(i, rows - LANES), column = ord__min(j, columns - LANES);
          transpose_square_8(out + column * rows + row, rows, x + row * columns + column, columns);
        }
      }
    }
  }
}

typedef uint16_t square_row_16 __attribute__((vector_size(ORD__TRANSPOSE_SQUARE_BYTES), aligned(1)));

// Transposes a square whose rows are one vector each. A round interleaves the first half of the rows with the second,
// which moves one bit of each element's row number into its column number.
VEC_INLINE void transpose_square_16(uint16_t *out, size_t rows, const uint16_t *in, size_t columns) {
  enum { LANES = 8 };
  square_row_16 square[LANES], next[LANES];
#pragma GCC unroll 16
  for (size_t i = 0; i < LANES; i++) square[i] = *(const square_row_16 *)(in + i * columns);
#pragma GCC unroll 4
  for (size_t moved = 1; moved < LANES; moved *= 2) {
#pragma GCC unroll 8
    for (size_t i = 0; i < LANES / 2; i++) {
      const square_row_16 a = square[i], b = square[LANES / 2 + i];
      next[2 * i] = SHUFFLED(square_row_16, a, b, 0, 8, 1, 9, 2, 10, 3, 11);
      next[2 * i + 1] = SHUFFLED(square_row_16, a, b, 4, 12, 5, 13, 6, 14, 7, 15);
    }
#pragma GCC unroll 16
    for (size_t i = 0; i < LANES; i++) square[i] = next[i];
  }
#pragma GCC unroll 16
  for (size_t i = 0; i < LANES; i++) *(square_row_16 *)(out + i * rows) = square[i];
}

// Transposes a matrix whose rows and columns each take at least ORD__TRANSPOSE_SQUARE_BYTES. Writes no slack.
KERNEL void transpose_16(void *restrict results, const void *data, size_t rows, size_t columns) {
  enum { LANES = 8, TILE = ORD__TRANSPOSE_TILE };
  ORD__ASSERT(rows >= LANES && columns >= LANES);
  const uint16_t *x = data;
  uint16_t *out = results;
  for (size_t left = 0; left < columns; left += TILE) {
    for (size_t top = 0; top < rows; top += TILE) {
      const size_t right = ord__min(left + TILE, columns), bottom = ord__min(top + TILE, rows);
      for (size_t j = left; j < right; j += LANES) {
        for (size_t i = top; i < bottom; i += LANES) {
          // A square that would cross the edge moves back, and overlaps the one before it.
          const size_t row = ord__min(i, rows - LANES), column = ord__min(j, columns - LANES);
          transpose_square_16(out + column * rows + row, rows, x + row * columns + column, columns);
        }
      }
    }
  }
}

typedef uint32_t square_row_32 __attribute__((vector_size(ORD__TRANSPOSE_SQUARE_BYTES), aligned(1)));

// Transposes a square whose rows are one vector each. A round interleaves the first half of the rows with the second,
// which moves one bit of each element's row number into its column number.
VEC_INLINE void transpose_square_32(uint32_t *out, size_t rows, const uint32_t *in, size_t columns) {
  enum { LANES = 4 };
  square_row_32 square[LANES], next[LANES];
#pragma GCC unroll 16
  for (size_t i = 0; i < LANES; i++) square[i] = *(const square_row_32 *)(in + i * columns);
#pragma GCC unroll 4
  for (size_t moved = 1; moved < LANES; moved *= 2) {
#pragma GCC unroll 8
    for (size_t i = 0; i < LANES / 2; i++) {
      const square_row_32 a = square[i], b = square[LANES / 2 + i];
      next[2 * i] = SHUFFLED(square_row_32, a, b, 0, 4, 1, 5);
      next[2 * i + 1] = SHUFFLED(square_row_32, a, b, 2, 6, 3, 7);
    }
#pragma GCC unroll 16
    for (size_t i = 0; i < LANES; i++) square[i] = next[i];
  }
#pragma GCC unroll 16
  for (size_t i = 0; i < LANES; i++) *(square_row_32 *)(out + i * rows) = square[i];
}

// Transposes a matrix whose rows and columns each take at least ORD__TRANSPOSE_SQUARE_BYTES. Writes no slack.
KERNEL void transpose_32(void *restrict results, const void *data, size_t rows, size_t columns) {
  enum { LANES = 4, TILE = ORD__TRANSPOSE_TILE };
  ORD__ASSERT(rows >= LANES && columns >= LANES);
  const uint32_t *x = data;
  uint32_t *out = results;
  for (size_t left = 0; left < columns; left += TILE) {
    for (size_t top = 0; top < rows; top += TILE) {
      const size_t right = ord__min(left + TILE, columns), bottom = ord__min(top + TILE, rows);
      for (size_t j = left; j < right; j += LANES) {
        for (size_t i = top; i < bottom; i += LANES) {
          // A square that would cross the edge moves back, and overlaps the one before it.
          const size_t row = ord__min(i, rows - LANES), column = ord__min(j, columns - LANES);
          transpose_square_32(out + column * rows + row, rows, x + row * columns + column, columns);
        }
      }
    }
  }
}

typedef uint64_t square_row_64 __attribute__((vector_size(ORD__TRANSPOSE_SQUARE_BYTES), aligned(1)));

// Transposes a square whose rows are one vector each. A round interleaves the first half of the rows with the second,
// which moves one bit of each element's row number into its column number.
VEC_INLINE void transpose_square_64(uint64_t *out, size_t rows, const uint64_t *in, size_t columns) {
  enum { LANES = 2 };
  square_row_64 square[LANES], next[LANES];
#pragma GCC unroll 16
  for (size_t i = 0; i < LANES; i++) square[i] = *(const square_row_64 *)(in + i * columns);
#pragma GCC unroll 4
  for (size_t moved = 1; moved < LANES; moved *= 2) {
#pragma GCC unroll 8
    for (size_t i = 0; i < LANES / 2; i++) {
      const square_row_64 a = square[i], b = square[LANES / 2 + i];
      next[2 * i] = SHUFFLED(square_row_64, a, b, 0, 2);
      next[2 * i + 1] = SHUFFLED(square_row_64, a, b, 1, 3);
    }
#pragma GCC unroll 16
    for (size_t i = 0; i < LANES; i++) square[i] = next[i];
  }
#pragma GCC unroll 16
  for (size_t i = 0; i < LANES; i++) *(square_row_64 *)(out + i * rows) = square[i];
}

// Transposes a matrix whose rows and columns each take at least ORD__TRANSPOSE_SQUARE_BYTES. Writes no slack.
KERNEL void transpose_64(void *restrict results, const void *data, size_t rows, size_t columns) {
  enum { LANES = 2, TILE = ORD__TRANSPOSE_TILE };
  ORD__ASSERT(rows >= LANES && columns >= LANES);
  const uint64_t *x = data;
  uint64_t *out = results;
  for (size_t left = 0; left < columns; left += TILE) {
    for (size_t top = 0; top < rows; top += TILE) {
      const size_t right = ord__min(left + TILE, columns), bottom = ord__min(top + TILE, rows);
      for (size_t j = left; j < right; j += LANES) {
        for (size_t i = top; i < bottom; i += LANES) {
          // A square that would cross the edge moves back, and overlaps the one before it.
          const size_t row = ord__min(i, rows - LANES), column = ord__min(j, columns - LANES);
          transpose_square_64(out + column * rows + row, rows, x + row * columns + column, columns);
        }
      }
    }
  }
}

// Transposes 64 words of 64 bits. A round swaps the two squares off the diagonal within each square of twice the side.
VEC_INLINE void transpose_words(uint64_t *words) {
  uint64_t mask = UINT32_MAX;
#pragma GCC unroll 6
  for (size_t side = 32; side > 0; side /= 2, mask ^= mask << side) {
    for (size_t start = 0; start < 64; start += 2 * side) {
      for (size_t i = start; i < start + side; i++) {
        const uint64_t differing = (words[i] >> side ^ words[i + side]) & mask;
        words[i] ^= differing << side;
        words[i + side] ^= differing;
      }
    }
  }
}

// Transposes a matrix of bits. Its rows may start anywhere in a byte, so a square is less than a word wide.
KERNEL void transpose_bits(void *restrict results, const uint8_t *bits, size_t rows, size_t columns) {
  ORD__ASSERT(results != bits);
  memset(results, 0, (rows * columns + 7) / 8 + sizeof(uint64_t));
  for (size_t left = 0; left < columns; left += ORD__BIT_STRIDE) {
    for (size_t top = 0; top < rows; top += ORD__BIT_STRIDE) {
      const size_t height = ord__min(rows - top, ORD__BIT_STRIDE), width = ord__min(columns - left, ORD__BIT_STRIDE);
      uint64_t words[64] = {0};
      for (size_t i = 0; i < height; i++) words[i] = ord__load_bits(bits, (top + i) * columns + left, width);
      transpose_words(words);
      for (size_t j = 0; j < width; j++) {
        const size_t at = (left + j) * rows + top;
        ord__store_word(results, at / 8, ord__load_word(results, at / 8) | words[j] << at % 8);
      }
    }
  }
}

void (*const ORD__TABLE(transpose)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t rows, size_t columns) = {
    [ORD_I8] = transpose_8,
    [ORD_U8] = transpose_8,
    [ORD_I16] = transpose_16,
    [ORD_U16] = transpose_16,
    [ORD_I32] = transpose_32,
    [ORD_U32] = transpose_32,
    [ORD_F32] = transpose_32,
    [ORD_I64] = transpose_64,
    [ORD_U64] = transpose_64,
    [ORD_F64] = transpose_64,
};
void (*const ORD__TABLE(transpose_bits)[1])(void *results, const uint8_t *bits, size_t rows, size_t columns) = {
    [0] = transpose_bits,
};

VEC_END_OF_FILE
#endif
