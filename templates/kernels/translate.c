// Kernels that replace each bit or byte by its entry in a small table.
$ for _, width in ipairs(types.widths) do
$ local T, V = "uint" .. width .. "_t", "vec_u" .. width

// A mask with a lane for each of the lowest bits of a word.
VEC_INLINE ${V} lanes_of_bits_${width}(uint64_t word) {
  ${V} lane_bits;
  VEC_UNROLL_FULLY
  for (size_t k = 0; k < VEC_LANES(${T}); k++) lane_bits[k] = (${T})((${T})1 << k % ${width});
  return (${V})((${width == 8 and "vec_spread_bytes((uint32_t)word)" or ("VEC_ALL(%s, (%s)word)"):format(V, T)} & lane_bits) == lane_bits);
}

// The first of a pair of elements for each clear bit, and the second for each set one. Exact.
KERNEL void choose_${width}(void *restrict results, const uint8_t *bits, size_t n, const void *pair) {
  enum { LANES = VEC_LANES(${T}) };
  ${T} *out = results, both[2];
  memcpy(both, pair, sizeof both);
  const ${V} first = VEC_ALL(${V}, both[0]), change = first ^ both[1];
  size_t i = 0;
  for (; i + 64 <= n; i += 64) {
    uint64_t word = ord__load_word(bits, i / 8);
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < 64; k += LANES) VEC_AT(${V}, out + i + k) = first ^ (change & lanes_of_bits_${width}(word >> k));
  }
  uint64_t word = ord__load_bits(bits, i, n - i);
  for (; i + LANES <= n; i += LANES, word >>= LANES) VEC_AT(${V}, out + i) = first ^ (change & lanes_of_bits_${width}(word));
  for (; i < n; i++, word >>= 1) out[i] = both[word & 1];
}
$ end

// Overwrites each of n bytes whose bit is set. The bits too must have slack.
KERNEL void put_where(uint8_t *restrict out, const uint8_t *bits, size_t n, uint8_t value) {
  for (size_t i = 0; i < n; i += VEC_BYTES) {
    vec_u8 held = VEC_AT(vec_u8, out + i);
    VEC_AT(vec_u8, out + i) = held ^ ((held ^ value) & lanes_of_bits_8(ord__load_word(bits, i / 8)));
  }
}

// out[i] = table[x[i] - low], from a table of 256 bytes of which the first `length` are used. Exact.
KERNEL void translate_bytes(uint8_t *restrict out, const uint8_t *table, size_t length, const uint8_t *x, size_t n, uint8_t low) {
  enum { VECTORS = 4, STEP = VECTORS * VEC_BYTES };
  size_t i = 0;
  for (; VEC_SHUFFLES && i + STEP <= n; i += STEP) {
    vec_u8 columns[VECTORS], rows[VECTORS], found[VECTORS];
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < VECTORS; k++) {
      vec_u8 at = ((const vec_u8 *)(x + i))[k] - low;
      columns[k] = at & 15, rows[k] = at & 0xf0;
      found[k] = vec_shuffle16(table, columns[k]);
    }
    vec_u8 row = {0};
    for (size_t first = 16; first < length; first += 16) {
      row += 16;
      VEC_UNROLL_FULLY
      for (size_t k = 0; k < VECTORS; k++) found[k] = VEC_SELECT(vec_u8, rows[k] == row, vec_shuffle16(table + first, columns[k]), found[k]);
    }
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < VECTORS; k++) ((vec_u8 *)(out + i))[k] = found[k];
  }
#pragma GCC unroll 4
  for (; i < n; i++) out[i] = table[(uint8_t)(x[i] - low)];
}

// The same from a table of 256 bits.
KERNEL void translate_to_bits(void *restrict out, const uint8_t *table, const uint8_t *x, size_t n, uint8_t low) {
  static const uint8_t POWERS[16] = {1, 2, 4, 8, 16, 32, 64, 128};
  size_t i = 0;
  for (; VEC_SHUFFLES && i + 64 <= n; i += 64) {
    vec_i8 found[64 / VEC_BYTES];
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < 64 / VEC_BYTES; k++) {
      vec_u8 at = ((const vec_u8 *)(x + i))[k] - low, bit = vec_shuffle16(POWERS, at & 7);
      vec_u8 byte = (vec_u8)((vec_u16)at >> 3) & 15;
      found[k] = (VEC_SELECT(vec_u8, (vec_i8)at < 0, vec_shuffle16(table + 16, byte), vec_shuffle16(table, byte)) & bit) == bit;
    }
    ord__store_word(out, i / 8, vec_pack_masks(found, 1));
  }
  VEC_PACK_BITS((char *)out + i / 8, n - i, int8_t, k, ord__bit(table, (uint8_t)(x[i + k] - low)));
}
