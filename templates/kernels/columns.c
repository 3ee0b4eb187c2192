// Kernels on the columns of n tuples, each of `size` elements.
$ for _, t in ipairs(types.numbers) do

// Widens what is known of each column to take in n > 0 more tuples.
KERNEL void measure_columns_${t.name}(ord__column *restrict columns, const void *data, size_t n, size_t size) {
  enum { TUPLES = 16, ROOM = TUPLES * ORD__MOST_COLUMNS };
  ORD__ASSERT(n > 0 && size > 0 && size <= ORD__MOST_COLUMNS);
  const ${t.c} *x = data;
  // Each place stands for one column of every sixteenth tuple, so the loops need not know where a tuple ends.
  ${t.key} lows[ROOM], highs[ROOM], turns[ROOM];
  const size_t period = ord__min(TUPLES, n) * size;
  for (size_t j = 0; j < period; j++) lows[j] = highs[j] = ord__key_${t.name}(x, j), turns[j] = 0;
  for (size_t at = size; at < n * size; at += period) {
    const ${t.c} *these = x + at, *earlier = these - size;
    for (size_t j = 0, end = ord__min(period, n * size - at); j < end; j++) {
      const ${t.key} key = ord__key_${t.name}(these, j), before = ord__key_${t.name}(earlier, j);
      lows[j] = key < lows[j] ? key : lows[j];
      highs[j] = key > highs[j] ? key : highs[j];
      turns[j] |= (key < before ? 1 : 0) | (key > before ? 2 : 0);
    }
  }
  for (size_t j = 0; j < period; j++) {
    ord__column *column = &columns[j % size];
    if (lows[j] < column->low) column->low = lows[j];
    if (highs[j] > column->high) column->high = highs[j];
    column->ascends &= !(turns[j] & 1);
    column->descends &= !(turns[j] & 2);
  }
}

// Shifts each of n words up by `bits`, which is below 64, and adds the distance of a tuple's first key from `low`. If
// `is_first`, the words start as 0.
KERNEL void pack_column_${t.name}(uint64_t *restrict words, const void *data, size_t n, size_t size, int64_t low,
    unsigned bits, bool is_first) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    if (is_first) vec_fetch((const ${t.c} *)data + i * size, ORD__BLOCK_BYTES, 1);
    words[i] = (is_first ? 0 : words[i] << bits) + ((uint64_t)ord__key_${t.name}(data, i * size) - (uint64_t)low);
  }
}
$ end
$ for _, k in ipairs(text.map(types.widths, c.width_names)) do

// Writes the n pairs of the elements of two lists. Writes no slack.
KERNEL void pair_up_${k.bits}(void *restrict results, const void *left, const void *right, size_t n) {
  ${k.type} *out = results;
  for (size_t i = 0; i < n; i++) {
    out[2 * i] = ((const ${k.type} *)left)[i];
    out[2 * i + 1] = ((const ${k.type} *)right)[i];
  }
}

// Copies the first element of each of n tuples to that of a tuple of another size. Writes no slack.
KERNEL void copy_column_${k.bits}(void *restrict results, size_t result_size, const void *data, size_t size, size_t n) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) ((${k.type} *)results)[i * result_size] = ((const ${k.type} *)data)[i * size];
}
$ end
