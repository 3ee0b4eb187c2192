// Kernels that transpose a matrix, shared by all types of one width.

// Each compiler has its own way to name a constant shuffle of two vectors.
#ifdef __clang__
#define SHUFFLED(type, a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define SHUFFLED(type, a, b, ...) __builtin_shuffle(a, b, (type){__VA_ARGS__})
#endif
$ for _, k in ipairs(widths) do

typedef ${k.type} square_row_${k.bits} __attribute__((vector_size(ORD__TRANSPOSE_SQUARE_BYTES), aligned(1)));

// Transposes a square whose rows are one vector each. A round interleaves the first half of the rows with the second,
// which moves one bit of each element's row number into its column number.
VEC_INLINE void transpose_square_${k.bits}(${k.type} *out, size_t rows, const ${k.type} *in, size_t columns) {
  enum { LANES = ${k.lanes} };
  square_row_${k.bits} square[LANES], next[LANES];
#pragma GCC unroll 16
  for (size_t i = 0; i < LANES; i++) square[i] = *(const square_row_${k.bits} *)(in + i * columns);
#pragma GCC unroll 4
  for (size_t moved = 1; moved < LANES; moved *= 2) {
#pragma GCC unroll 8
    for (size_t i = 0; i < LANES / 2; i++) {
      const square_row_${k.bits} a = square[i], b = square[LANES / 2 + i];
      next[2 * i] = SHUFFLED(square_row_${k.bits}, a, b, ${k.low});
      next[2 * i + 1] = SHUFFLED(square_row_${k.bits}, a, b, ${k.high});
    }
#pragma GCC unroll 16
    for (size_t i = 0; i < LANES; i++) square[i] = next[i];
  }
#pragma GCC unroll 16
  for (size_t i = 0; i < LANES; i++) *(square_row_${k.bits} *)(out + i * rows) = square[i];
}

// Transposes a matrix whose rows and columns each take at least ORD__TRANSPOSE_SQUARE_BYTES. Writes no slack.
KERNEL void transpose_${k.bits}(void *restrict results, const void *data, size_t rows, size_t columns) {
  enum { LANES = ${k.lanes}, TILE = ORD__TRANSPOSE_TILE };
  ORD__ASSERT(rows >= LANES && columns >= LANES);
  const ${k.type} *x = data;
  ${k.type} *out = results;
  for (size_t left = 0; left < columns; left += TILE) {
    for (size_t top = 0; top < rows; top += TILE) {
      const size_t right = ord__min(left + TILE, columns), bottom = ord__min(top + TILE, rows);
      for (size_t j = left; j < right; j += LANES) {
        for (size_t i = top; i < bottom; i += LANES) {
          // A square that would cross the edge moves back, and overlaps the one before it.
          const size_t row = ord__min(i, rows - LANES), column = ord__min(j, columns - LANES);
          transpose_square_${k.bits}(out + column * rows + row, rows, x + row * columns + column, columns);
        }
      }
    }
  }
}
$ end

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
