// Generated from templates/kernels/columns.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Kernels on the columns of n tuples, each of `size` elements.

// Widens what is known of each column to take in n > 0 more tuples.
KERNEL void measure_columns_i8(ord__column *restrict columns, const void *data, size_t n, size_t size) {
  enum { TUPLES = 16, ROOM = TUPLES * ORD__MOST_COLUMNS };
  ORD__ASSERT(n > 0 && size > 0 && size <= ORD__MOST_COLUMNS);
  const int8_t *x = data;
  // Each place stands for one column of every sixteenth tuple, so the loops need not know where a tuple ends.
  int32_t lows[ROOM], highs[ROOM], turns[ROOM];
  const size_t period = ord__min(TUPLES, n) * size;
  for (size_t j = 0; j < period; j++) lows[j] = highs[j] = ord__key_i8(x, j), turns[j] = 0;
  for (size_t at = size; at < n * size; at += period) {
    const int8_t *these = x + at, *earlier = these - size;
    for (size_t j = 0, end = ord__min(period, n * size - at); j < end; j++) {
      const int32_t key = ord__key_i8(these, j), before = ord__key_i8(earlier, j);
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
KERNEL void pack_column_i8(uint64_t *restrict words, const void *data, size_t n, size_t size, int64_t low,
    unsigned bits, bool is_first) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    if (is_first) vec_fetch((const int8_t *)data + i * size, ORD__BLOCK_BYTES, 1);
    words[i] = (is_first ? 0 : words[i] << bits) + ((uint64_t)ord__key_i8(data, i * size) - (uint64_t)low);
  }
}

// Widens what is known of each column to take in n > 0 more tuples.
KERNEL void measure_columns_i16(ord__column *restrict columns, const void *data, size_t n, size_t size) {
  enum { TUPLES = 16, ROOM = TUPLES * ORD__MOST_COLUMNS };
  ORD__ASSERT(n > 0 && size > 0 && size <= ORD__MOST_COLUMNS);
  const int16_t *x = data;
  // Each place stands for one column of every sixteenth tuple, so the loops need not know where a tuple ends.
  int32_t lows[ROOM], highs[ROOM], turns[ROOM];
  const size_t period = ord__min(TUPLES, n) * size;
  for (size_t j = 0; j < period; j++) lows[j] = highs[j] = ord__key_i16(x, j), turns[j] = 0;
  for (size_t at = size; at < n * size; at += period) {
    const int16_t *these = x + at, *earlier = these - size;
    for (size_t j = 0, end = ord__min(period, n * size - at); j < end; j++) {
      const int32_t key = ord__key_i16(these, j), before = ord__key_i16(earlier, j);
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
KERNEL void pack_column_i16(uint64_t *restrict words, const void *data, size_t n, size_t size, int64_t low,
    unsigned bits, bool is_first) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    if (is_first) vec_fetch((const int16_t *)data + i * size, ORD__BLOCK_BYTES, 1);
    words[i] = (is_first ? 0 : words[i] << bits) + ((uint64_t)ord__key_i16(data, i * size) - (uint64_t)low);
  }
}

// Widens what is known of each column to take in n > 0 more tuples.
KERNEL void measure_columns_i32(ord__column *restrict columns, const void *data, size_t n, size_t size) {
  enum { TUPLES = 16, ROOM = TUPLES * ORD__MOST_COLUMNS };
  ORD__ASSERT(n > 0 && size > 0 && size <= ORD__MOST_COLUMNS);
  const int32_t *x = data;
  // Each place stands for one column of every sixteenth tuple, so the loops need not know where a tuple ends.
  int32_t lows[ROOM], highs[ROOM], turns[ROOM];
  const size_t period = ord__min(TUPLES, n) * size;
  for (size_t j = 0; j < period; j++) lows[j] = highs[j] = ord__key_i32(x, j), turns[j] = 0;
  for (size_t at = size; at < n * size; at += period) {
    const int32_t *these = x + at, *earlier = these - size;
    for (size_t j = 0, end = ord__min(period, n * size - at); j < end; j++) {
      const int32_t key = ord__key_i32(these, j), before = ord__key_i32(earlier, j);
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
KERNEL void pack_column_i32(uint64_t *restrict words, const void *data, size_t n, size_t size, int64_t low,
    unsigned bits, bool is_first) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    if (is_first) vec_fetch((const int32_t *)data + i * size, ORD__BLOCK_BYTES, 1);
    words[i] = (is_first ? 0 : words[i] << bits) + ((uint64_t)ord__key_i32(data, i * size) - (uint64_t)low);
  }
}

// Widens what is known of each column to take in n > 0 more tuples.
KERNEL void measure_columns_i64(ord__column *restrict columns, const void *data, size_t n, size_t size) {
  enum { TUPLES = 16, ROOM = TUPLES * ORD__MOST_COLUMNS };
  ORD__ASSERT(n > 0 && size > 0 && size <= ORD__MOST_COLUMNS);
  const int64_t *x = data;
  // Each place stands for one column of every sixteenth tuple, so the loops need not know where a tuple ends.
  int64_t lows[ROOM], highs[ROOM], turns[ROOM];
  const size_t period = ord__min(TUPLES, n) * size;
  for (size_t j = 0; j < period; j++) lows[j] = highs[j] = ord__key_i64(x, j), turns[j] = 0;
  for (size_t at = size; at < n * size; at += period) {
    const int64_t *these = x + at, *earlier = these - size;
    for (size_t j = 0, end = ord__min(period, n * size - at); j < end; j++) {
      const int64_t key = ord__key_i64(these, j), before = ord__key_i64(earlier, j);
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
KERNEL void pack_column_i64(uint64_t *restrict words, const void *data, size_t n, size_t size, int64_t low,
    unsigned bits, bool is_first) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    if (is_first) vec_fetch((const int64_t *)data + i * size, ORD__BLOCK_BYTES, 1);
    words[i] = (is_first ? 0 : words[i] << bits) + ((uint64_t)ord__key_i64(data, i * size) - (uint64_t)low);
  }
}

// Widens what is known of each column to take in n > 0 more tuples.
KERNEL void measure_columns_u8(ord__column *restrict columns, const void *data, size_t n, size_t size) {
  enum { TUPLES = 16, ROOM = TUPLES * ORD__MOST_COLUMNS };
  ORD__ASSERT(n > 0 && size > 0 && size <= ORD__MOST_COLUMNS);
  const uint8_t *x = data;
  // Each place stands for one column of every sixteenth tuple, so the loops need not know where a tuple ends.
  int32_t lows[ROOM], highs[ROOM], turns[ROOM];
  const size_t period = ord__min(TUPLES, n) * size;
  for (size_t j = 0; j < period; j++) lows[j] = highs[j] = ord__key_u8(x, j), turns[j] = 0;
  for (size_t at = size; at < n * size; at += period) {
    const uint8_t *these = x + at, *earlier = these - size;
    for (size_t j = 0, end = ord__min(period, n * size - at); j < end; j++) {
      const int32_t key = ord__key_u8(these, j), before = ord__key_u8(earlier, j);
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
KERNEL void pack_column_u8(uint64_t *restrict words, const void *data, size_t n, size_t size, int64_t low,
    unsigned bits, bool is_first) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    if (is_first) vec_fetch((const uint8_t *)data + i * size, ORD__BLOCK_BYTES, 1);
    words[i] = (is_first ? 0 : words[i] << bits) + ((uint64_t)ord__key_u8(data, i * size) - (uint64_t)low);
  }
}

// Widens what is known of each column to take in n > 0 more tuples.
KERNEL void measure_columns_u16(ord__column *restrict columns, const void *data, size_t n, size_t size) {
  enum { TUPLES = 16, ROOM = TUPLES * ORD__MOST_COLUMNS };
  ORD__ASSERT(n > 0 && size > 0 && size <= ORD__MOST_COLUMNS);
  const uint16_t *x = data;
  // Each place stands for one column of every sixteenth tuple, so the loops need not know where a tuple ends.
  int32_t lows[ROOM], highs[ROOM], turns[ROOM];
  const size_t period = ord__min(TUPLES, n) * size;
  for (size_t j = 0; j < period; j++) lows[j] = highs[j] = ord__key_u16(x, j), turns[j] = 0;
  for (size_t at = size; at < n * size; at += period) {
    const uint16_t *these = x + at, *earlier = these - size;
    for (size_t j = 0, end = ord__min(period, n * size - at); j < end; j++) {
      const int32_t key = ord__key_u16(these, j), before = ord__key_u16(earlier, j);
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
KERNEL void pack_column_u16(uint64_t *restrict words, const void *data, size_t n, size_t size, int64_t low,
    unsigned bits, bool is_first) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    if (is_first) vec_fetch((const uint16_t *)data + i * size, ORD__BLOCK_BYTES, 1);
    words[i] = (is_first ? 0 : words[i] << bits) + ((uint64_t)ord__key_u16(data, i * size) - (uint64_t)low);
  }
}

// Widens what is known of each column to take in n > 0 more tuples.
KERNEL void measure_columns_u32(ord__column *restrict columns, const void *data, size_t n, size_t size) {
  enum { TUPLES = 16, ROOM = TUPLES * ORD__MOST_COLUMNS };
  ORD__ASSERT(n > 0 && size > 0 && size <= ORD__MOST_COLUMNS);
  const uint32_t *x = data;
  // Each place stands for one column of every sixteenth tuple, so the loops need not know where a tuple ends.
  int32_t lows[ROOM], highs[ROOM], turns[ROOM];
  const size_t period = ord__min(TUPLES, n) * size;
  for (size_t j = 0; j < period; j++) lows[j] = highs[j] = ord__key_u32(x, j), turns[j] = 0;
  for (size_t at = size; at < n * size; at += period) {
    const uint32_t *these = x + at, *earlier = these - size;
    for (size_t j = 0, end = ord__min(period, n * size - at); j < end; j++) {
      const int32_t key = ord__key_u32(these, j), before = ord__key_u32(earlier, j);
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
KERNEL void pack_column_u32(uint64_t *restrict words, const void *data, size_t n, size_t size, int64_t low,
    unsigned bits, bool is_first) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    if (is_first) vec_fetch((const uint32_t *)data + i * size, ORD__BLOCK_BYTES, 1);
    words[i] = (is_first ? 0 : words[i] << bits) + ((uint64_t)ord__key_u32(data, i * size) - (uint64_t)low);
  }
}

// Widens what is known of each column to take in n > 0 more tuples.
KERNEL void measure_columns_u64(ord__column *restrict columns, const void *data, size_t n, size_t size) {
  enum { TUPLES = 16, ROOM = TUPLES * ORD__MOST_COLUMNS };
  ORD__ASSERT(n > 0 && size > 0 && size <= ORD__MOST_COLUMNS);
  const uint64_t *x = data;
  // Each place stands for one column of every sixteenth tuple, so the loops need not know where a tuple ends.
  int64_t lows[ROOM], highs[ROOM], turns[ROOM];
  const size_t period = ord__min(TUPLES, n) * size;
  for (size_t j = 0; j < period; j++) lows[j] = highs[j] = ord__key_u64(x, j), turns[j] = 0;
  for (size_t at = size; at < n * size; at += period) {
    const uint64_t *these = x + at, *earlier = these - size;
    for (size_t j = 0, end = ord__min(period, n * size - at); j < end; j++) {
      const int64_t key = ord__key_u64(these, j), before = ord__key_u64(earlier, j);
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
KERNEL void pack_column_u64(uint64_t *restrict words, const void *data, size_t n, size_t size, int64_t low,
    unsigned bits, bool is_first) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    if (is_first) vec_fetch((const uint64_t *)data + i * size, ORD__BLOCK_BYTES, 1);
    words[i] = (is_first ? 0 : words[i] << bits) + ((uint64_t)ord__key_u64(data, i * size) - (uint64_t)low);
  }
}

// Widens what is known of each column to take in n > 0 more tuples.
KERNEL void measure_columns_f32(ord__column *restrict columns, const void *data, size_t n, size_t size) {
  enum { TUPLES = 16, ROOM = TUPLES * ORD__MOST_COLUMNS };
  ORD__ASSERT(n > 0 && size > 0 && size <= ORD__MOST_COLUMNS);
  const float *x = data;
  // Each place stands for one column of every sixteenth tuple, so the loops need not know where a tuple ends.
  int32_t lows[ROOM], highs[ROOM], turns[ROOM];
  const size_t period = ord__min(TUPLES, n) * size;
  for (size_t j = 0; j < period; j++) lows[j] = highs[j] = ord__key_f32(x, j), turns[j] = 0;
  for (size_t at = size; at < n * size; at += period) {
    const float *these = x + at, *earlier = these - size;
    for (size_t j = 0, end = ord__min(period, n * size - at); j < end; j++) {
      const int32_t key = ord__key_f32(these, j), before = ord__key_f32(earlier, j);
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
KERNEL void pack_column_f32(uint64_t *restrict words, const void *data, size_t n, size_t size, int64_t low,
    unsigned bits, bool is_first) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    if (is_first) vec_fetch((const float *)data + i * size, ORD__BLOCK_BYTES, 1);
    words[i] = (is_first ? 0 : words[i] << bits) + ((uint64_t)ord__key_f32(data, i * size) - (uint64_t)low);
  }
}

// Widens what is known of each column to take in n > 0 more tuples.
KERNEL void measure_columns_f64(ord__column *restrict columns, const void *data, size_t n, size_t size) {
  enum { TUPLES = 16, ROOM = TUPLES * ORD__MOST_COLUMNS };
  ORD__ASSERT(n > 0 && size > 0 && size <= ORD__MOST_COLUMNS);
  const double *x = data;
  // Each place stands for one column of every sixteenth tuple, so the loops need not know where a tuple ends.
  int64_t lows[ROOM], highs[ROOM], turns[ROOM];
  const size_t period = ord__min(TUPLES, n) * size;
  for (size_t j = 0; j < period; j++) lows[j] = highs[j] = ord__key_f64(x, j), turns[j] = 0;
  for (size_t at = size; at < n * size; at += period) {
    const double *these = x + at, *earlier = these - size;
    for (size_t j = 0, end = ord__min(period, n * size - at); j < end; j++) {
      const int64_t key = ord__key_f64(these, j), before = ord__key_f64(earlier, j);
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
KERNEL void pack_column_f64(uint64_t *restrict words, const void *data, size_t n, size_t size, int64_t low,
    unsigned bits, bool is_first) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    if (is_first) vec_fetch((const double *)data + i * size, ORD__BLOCK_BYTES, 1);
    words[i] = (is_first ? 0 : words[i] << bits) + ((uint64_t)ord__key_f64(data, i * size) - (uint64_t)low);
  }
}

// Writes the n pairs of the elements of two lists. Writes no slack.
KERNEL void pair_up_8(void *restrict results, const void *left, const void *right, size_t n) {
  uint8_t *out = results;
  for (size_t i = 0; i < n; i++) {
    out[2 * i] = ((const uint8_t *)left)[i];
    out[2 * i + 1] = ((const uint8_t *)right)[i];
  }
}

// Copies the first element of each of n tuples to that of a tuple of another size. Writes no slack.
KERNEL void copy_column_8(void *restrict results, size_t result_size, const void *data, size_t size, size_t n) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) ((uint8_t *)results)[i * result_size] = ((const uint8_t *)data)[i * size];
}

// Writes the n pairs of the elements of two lists. Writes no slack.
KERNEL void pair_up_16(void *restrict results, const void *left, const void *right, size_t n) {
  uint16_t *out = results;
  for (size_t i = 0; i < n; i++) {
    out[2 * i] = ((const uint16_t *)left)[i];
    out[2 * i + 1] = ((const uint16_t *)right)[i];
  }
}

// Copies the first element of each of n tuples to that of a tuple of another size. Writes no slack.
KERNEL void copy_column_16(void *restrict results, size_t result_size, const void *data, size_t size, size_t n) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) ((uint16_t *)results)[i * result_size] = ((const uint16_t *)data)[i * size];
}

// Writes the n pairs of the elements of two lists. Writes no slack.
KERNEL void pair_up_32(void *restrict results, const void *left, const void *right, size_t n) {
  uint32_t *out = results;
  for (size_t i = 0; i < n; i++) {
    out[2 * i] = ((const uint32_t *)left)[i];
    out[2 * i + 1] = ((const uint32_t *)right)[i];
  }
}

// Copies the first element of each of n tuples to that of a tuple of another size. Writes no slack.
KERNEL void copy_column_32(void *restrict results, size_t result_size, const void *data, size_t size, size_t n) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) ((uint32_t *)results)[i * result_size] = ((const uint32_t *)data)[i * size];
}

// Writes the n pairs of the elements of two lists. Writes no slack.
KERNEL void pair_up_64(void *restrict results, const void *left, const void *right, size_t n) {
  uint64_t *out = results;
  for (size_t i = 0; i < n; i++) {
    out[2 * i] = ((const uint64_t *)left)[i];
    out[2 * i + 1] = ((const uint64_t *)right)[i];
  }
}

// Copies the first element of each of n tuples to that of a tuple of another size. Writes no slack.
KERNEL void copy_column_64(void *restrict results, size_t result_size, const void *data, size_t size, size_t n) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) ((uint64_t *)results)[i * result_size] = ((const uint64_t *)data)[i * size];
}

void (*const ORD__TABLE(measure_columns)[ORD__ELEMENT_TYPES])(ord__column *columns, const void *data, size_t n, size_t size) = {
    [ORD_I8] = measure_columns_i8,
    [ORD_I16] = measure_columns_i16,
    [ORD_I32] = measure_columns_i32,
    [ORD_I64] = measure_columns_i64,
    [ORD_U8] = measure_columns_u8,
    [ORD_U16] = measure_columns_u16,
    [ORD_U32] = measure_columns_u32,
    [ORD_U64] = measure_columns_u64,
    [ORD_F32] = measure_columns_f32,
    [ORD_F64] = measure_columns_f64,
};
void (*const ORD__TABLE(pack_column)[ORD__ELEMENT_TYPES])(uint64_t *words, const void *data, size_t n, size_t size, int64_t low, unsigned bits, bool is_first) = {
    [ORD_I8] = pack_column_i8,
    [ORD_I16] = pack_column_i16,
    [ORD_I32] = pack_column_i32,
    [ORD_I64] = pack_column_i64,
    [ORD_U8] = pack_column_u8,
    [ORD_U16] = pack_column_u16,
    [ORD_U32] = pack_column_u32,
    [ORD_U64] = pack_column_u64,
    [ORD_F32] = pack_column_f32,
    [ORD_F64] = pack_column_f64,
};
void (*const ORD__TABLE(pair_up)[ORD__ELEMENT_TYPES])(void *results, const void *left, const void *right, size_t n) = {
    [ORD_I8] = pair_up_8,
    [ORD_U8] = pair_up_8,
    [ORD_I16] = pair_up_16,
    [ORD_U16] = pair_up_16,
    [ORD_I32] = pair_up_32,
    [ORD_U32] = pair_up_32,
    [ORD_F32] = pair_up_32,
    [ORD_I64] = pair_up_64,
    [ORD_U64] = pair_up_64,
    [ORD_F64] = pair_up_64,
};
void (*const ORD__TABLE(copy_column)[ORD__ELEMENT_TYPES])(void *results, size_t result_size, const void *data, size_t size, size_t n) = {
    [ORD_I8] = copy_column_8,
    [ORD_U8] = copy_column_8,
    [ORD_I16] = copy_column_16,
    [ORD_U16] = copy_column_16,
    [ORD_I32] = copy_column_32,
    [ORD_U32] = copy_column_32,
    [ORD_F32] = copy_column_32,
    [ORD_I64] = copy_column_64,
    [ORD_U64] = copy_column_64,
    [ORD_F64] = copy_column_64,
};

VEC_END_OF_FILE
#endif
