// Generated from templates/kernels/search.c by gen/build. Do not edit.
#include "isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "simd/vector.h"

// Searches in a sorted list, by key. A rank is the number of keys below the one sought.

// The rank of one key, known to be from `low` to `high`. Without branches, and four ways at a step,
// since the wait for each load is the whole cost.
KERNEL size_t bisect_one_bit(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  const void *data = sorted->data;
  const int64_t flip = sorted->flip;
  size_t n = high - low;
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    size_t below = (size_t)((ord__key_bit(data, low + quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_bit(data, low + 2 * quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_bit(data, low + 3 * quarter - 1) ^ flip) < key);
    low += below * quarter;
  }
  size_t rank = low;
  for (size_t i = low; i < low + n; i++) rank += (ord__key_bit(data, i) ^ flip) < key;
  return rank;
}

// The ranks of n keys, each from `low` to `high`. The searches go in step, so their loads overlap.
KERNEL void bisect_bit(int64_t *restrict ranks, const ord__keys *sorted, size_t low, size_t high, const void *sought, size_t n) {
  enum { BATCH = 64 };
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  for (size_t i = 0; i < n; i++) ranks[i] = (int64_t)low;
  for (size_t first = 0; first < n && low < high; first += BATCH) {
    size_t end = ord__min(n, first + BATCH);
    for (size_t span = high - low + 1; span > 1; span -= span / 2) {
      size_t half = span / 2;
#pragma GCC unroll 4
      for (size_t i = first; i < end; i++) {
        size_t rank = (size_t)ranks[i];
        size_t step = -(size_t)((ord__key_bit(data, rank + half - 1) ^ flip) < keys[i]);
        VEC_KEEP_SCALAR(step);
        ranks[i] = (int64_t)(rank + (half & step));
      }
    }
  }
}

// Replaces each position that does not hold its key by the length, which must not be 0.
KERNEL void confirm_bit(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t position = (size_t)at[i];
    size_t missing = -(size_t)((ord__key_bit(data, ord__min(position, length - 1)) ^ flip) != keys[i]);
    VEC_KEEP_SCALAR(missing);
    at[i] = (int64_t)ord__min(position | missing, length);
  }
}

// The rank of one key, known to be from `low` to `high`. Without branches, and four ways at a step,
// since the wait for each load is the whole cost.
KERNEL size_t bisect_one_i8(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  const void *data = sorted->data;
  const int64_t flip = sorted->flip;
  size_t n = high - low;
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    size_t below = (size_t)((ord__key_i8(data, low + quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_i8(data, low + 2 * quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_i8(data, low + 3 * quarter - 1) ^ flip) < key);
    low += below * quarter;
  }
  size_t rank = low;
  for (size_t i = low; i < low + n; i++) rank += (ord__key_i8(data, i) ^ flip) < key;
  return rank;
}

// The ranks of n keys, each from `low` to `high`. The searches go in step, so their loads overlap.
KERNEL void bisect_i8(int64_t *restrict ranks, const ord__keys *sorted, size_t low, size_t high, const void *sought, size_t n) {
  enum { BATCH = 64 };
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  for (size_t i = 0; i < n; i++) ranks[i] = (int64_t)low;
  for (size_t first = 0; first < n && low < high; first += BATCH) {
    size_t end = ord__min(n, first + BATCH);
    for (size_t span = high - low + 1; span > 1; span -= span / 2) {
      size_t half = span / 2;
#pragma GCC unroll 4
      for (size_t i = first; i < end; i++) {
        size_t rank = (size_t)ranks[i];
        size_t step = -(size_t)((ord__key_i8(data, rank + half - 1) ^ flip) < keys[i]);
        VEC_KEEP_SCALAR(step);
        ranks[i] = (int64_t)(rank + (half & step));
      }
    }
  }
}

// Replaces each position that does not hold its key by the length, which must not be 0.
KERNEL void confirm_i8(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t position = (size_t)at[i];
    size_t missing = -(size_t)((ord__key_i8(data, ord__min(position, length - 1)) ^ flip) != keys[i]);
    VEC_KEEP_SCALAR(missing);
    at[i] = (int64_t)ord__min(position | missing, length);
  }
}

// The rank of one key, known to be from `low` to `high`. Without branches, and four ways at a step,
// since the wait for each load is the whole cost.
KERNEL size_t bisect_one_i16(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  const void *data = sorted->data;
  const int64_t flip = sorted->flip;
  size_t n = high - low;
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    size_t below = (size_t)((ord__key_i16(data, low + quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_i16(data, low + 2 * quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_i16(data, low + 3 * quarter - 1) ^ flip) < key);
    low += below * quarter;
  }
  size_t rank = low;
  for (size_t i = low; i < low + n; i++) rank += (ord__key_i16(data, i) ^ flip) < key;
  return rank;
}

// The ranks of n keys, each from `low` to `high`. The searches go in step, so their loads overlap.
KERNEL void bisect_i16(int64_t *restrict ranks, const ord__keys *sorted, size_t low, size_t high, const void *sought, size_t n) {
  enum { BATCH = 64 };
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  for (size_t i = 0; i < n; i++) ranks[i] = (int64_t)low;
  for (size_t first = 0; first < n && low < high; first += BATCH) {
    size_t end = ord__min(n, first + BATCH);
    for (size_t span = high - low + 1; span > 1; span -= span / 2) {
      size_t half = span / 2;
#pragma GCC unroll 4
      for (size_t i = first; i < end; i++) {
        size_t rank = (size_t)ranks[i];
        size_t step = -(size_t)((ord__key_i16(data, rank + half - 1) ^ flip) < keys[i]);
        VEC_KEEP_SCALAR(step);
        ranks[i] = (int64_t)(rank + (half & step));
      }
    }
  }
}

// Replaces each position that does not hold its key by the length, which must not be 0.
KERNEL void confirm_i16(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t position = (size_t)at[i];
    size_t missing = -(size_t)((ord__key_i16(data, ord__min(position, length - 1)) ^ flip) != keys[i]);
    VEC_KEEP_SCALAR(missing);
    at[i] = (int64_t)ord__min(position | missing, length);
  }
}

// The rank of one key, known to be from `low` to `high`. Without branches, and four ways at a step,
// since the wait for each load is the whole cost.
KERNEL size_t bisect_one_i32(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  const void *data = sorted->data;
  const int64_t flip = sorted->flip;
  size_t n = high - low;
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    size_t below = (size_t)((ord__key_i32(data, low + quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_i32(data, low + 2 * quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_i32(data, low + 3 * quarter - 1) ^ flip) < key);
    low += below * quarter;
  }
  size_t rank = low;
  for (size_t i = low; i < low + n; i++) rank += (ord__key_i32(data, i) ^ flip) < key;
  return rank;
}

// The ranks of n keys, each from `low` to `high`. The searches go in step, so their loads overlap.
KERNEL void bisect_i32(int64_t *restrict ranks, const ord__keys *sorted, size_t low, size_t high, const void *sought, size_t n) {
  enum { BATCH = 64 };
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  for (size_t i = 0; i < n; i++) ranks[i] = (int64_t)low;
  for (size_t first = 0; first < n && low < high; first += BATCH) {
    size_t end = ord__min(n, first + BATCH);
    for (size_t span = high - low + 1; span > 1; span -= span / 2) {
      size_t half = span / 2;
#pragma GCC unroll 4
      for (size_t i = first; i < end; i++) {
        size_t rank = (size_t)ranks[i];
        size_t step = -(size_t)((ord__key_i32(data, rank + half - 1) ^ flip) < keys[i]);
        VEC_KEEP_SCALAR(step);
        ranks[i] = (int64_t)(rank + (half & step));
      }
    }
  }
}

// Replaces each position that does not hold its key by the length, which must not be 0.
KERNEL void confirm_i32(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t position = (size_t)at[i];
    size_t missing = -(size_t)((ord__key_i32(data, ord__min(position, length - 1)) ^ flip) != keys[i]);
    VEC_KEEP_SCALAR(missing);
    at[i] = (int64_t)ord__min(position | missing, length);
  }
}

// The rank of one key, known to be from `low` to `high`. Without branches, and four ways at a step,
// since the wait for each load is the whole cost.
KERNEL size_t bisect_one_i64(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  const void *data = sorted->data;
  const int64_t flip = sorted->flip;
  size_t n = high - low;
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    size_t below = (size_t)((ord__key_i64(data, low + quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_i64(data, low + 2 * quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_i64(data, low + 3 * quarter - 1) ^ flip) < key);
    low += below * quarter;
  }
  size_t rank = low;
  for (size_t i = low; i < low + n; i++) rank += (ord__key_i64(data, i) ^ flip) < key;
  return rank;
}

// The ranks of n keys, each from `low` to `high`. The searches go in step, so their loads overlap.
KERNEL void bisect_i64(int64_t *restrict ranks, const ord__keys *sorted, size_t low, size_t high, const void *sought, size_t n) {
  enum { BATCH = 64 };
  const void *data = sorted->data;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  for (size_t i = 0; i < n; i++) ranks[i] = (int64_t)low;
  for (size_t first = 0; first < n && low < high; first += BATCH) {
    size_t end = ord__min(n, first + BATCH);
    for (size_t span = high - low + 1; span > 1; span -= span / 2) {
      size_t half = span / 2;
#pragma GCC unroll 4
      for (size_t i = first; i < end; i++) {
        size_t rank = (size_t)ranks[i];
        size_t step = -(size_t)((ord__key_i64(data, rank + half - 1) ^ flip) < keys[i]);
        VEC_KEEP_SCALAR(step);
        ranks[i] = (int64_t)(rank + (half & step));
      }
    }
  }
}

// Replaces each position that does not hold its key by the length, which must not be 0.
KERNEL void confirm_i64(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  const void *data = sorted->data;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  const size_t length = sorted->length;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t position = (size_t)at[i];
    size_t missing = -(size_t)((ord__key_i64(data, ord__min(position, length - 1)) ^ flip) != keys[i]);
    VEC_KEEP_SCALAR(missing);
    at[i] = (int64_t)ord__min(position | missing, length);
  }
}

// The rank of one key, known to be from `low` to `high`. Without branches, and four ways at a step,
// since the wait for each load is the whole cost.
KERNEL size_t bisect_one_u8(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  const void *data = sorted->data;
  const int64_t flip = sorted->flip;
  size_t n = high - low;
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    size_t below = (size_t)((ord__key_u8(data, low + quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_u8(data, low + 2 * quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_u8(data, low + 3 * quarter - 1) ^ flip) < key);
    low += below * quarter;
  }
  size_t rank = low;
  for (size_t i = low; i < low + n; i++) rank += (ord__key_u8(data, i) ^ flip) < key;
  return rank;
}

// The ranks of n keys, each from `low` to `high`. The searches go in step, so their loads overlap.
KERNEL void bisect_u8(int64_t *restrict ranks, const ord__keys *sorted, size_t low, size_t high, const void *sought, size_t n) {
  enum { BATCH = 64 };
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  for (size_t i = 0; i < n; i++) ranks[i] = (int64_t)low;
  for (size_t first = 0; first < n && low < high; first += BATCH) {
    size_t end = ord__min(n, first + BATCH);
    for (size_t span = high - low + 1; span > 1; span -= span / 2) {
      size_t half = span / 2;
#pragma GCC unroll 4
      for (size_t i = first; i < end; i++) {
        size_t rank = (size_t)ranks[i];
        size_t step = -(size_t)((ord__key_u8(data, rank + half - 1) ^ flip) < keys[i]);
        VEC_KEEP_SCALAR(step);
        ranks[i] = (int64_t)(rank + (half & step));
      }
    }
  }
}

// Replaces each position that does not hold its key by the length, which must not be 0.
KERNEL void confirm_u8(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t position = (size_t)at[i];
    size_t missing = -(size_t)((ord__key_u8(data, ord__min(position, length - 1)) ^ flip) != keys[i]);
    VEC_KEEP_SCALAR(missing);
    at[i] = (int64_t)ord__min(position | missing, length);
  }
}

// The rank of one key, known to be from `low` to `high`. Without branches, and four ways at a step,
// since the wait for each load is the whole cost.
KERNEL size_t bisect_one_u16(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  const void *data = sorted->data;
  const int64_t flip = sorted->flip;
  size_t n = high - low;
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    size_t below = (size_t)((ord__key_u16(data, low + quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_u16(data, low + 2 * quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_u16(data, low + 3 * quarter - 1) ^ flip) < key);
    low += below * quarter;
  }
  size_t rank = low;
  for (size_t i = low; i < low + n; i++) rank += (ord__key_u16(data, i) ^ flip) < key;
  return rank;
}

// The ranks of n keys, each from `low` to `high`. The searches go in step, so their loads overlap.
KERNEL void bisect_u16(int64_t *restrict ranks, const ord__keys *sorted, size_t low, size_t high, const void *sought, size_t n) {
  enum { BATCH = 64 };
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  for (size_t i = 0; i < n; i++) ranks[i] = (int64_t)low;
  for (size_t first = 0; first < n && low < high; first += BATCH) {
    size_t end = ord__min(n, first + BATCH);
    for (size_t span = high - low + 1; span > 1; span -= span / 2) {
      size_t half = span / 2;
#pragma GCC unroll 4
      for (size_t i = first; i < end; i++) {
        size_t rank = (size_t)ranks[i];
        size_t step = -(size_t)((ord__key_u16(data, rank + half - 1) ^ flip) < keys[i]);
        VEC_KEEP_SCALAR(step);
        ranks[i] = (int64_t)(rank + (half & step));
      }
    }
  }
}

// Replaces each position that does not hold its key by the length, which must not be 0.
KERNEL void confirm_u16(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t position = (size_t)at[i];
    size_t missing = -(size_t)((ord__key_u16(data, ord__min(position, length - 1)) ^ flip) != keys[i]);
    VEC_KEEP_SCALAR(missing);
    at[i] = (int64_t)ord__min(position | missing, length);
  }
}

// The rank of one key, known to be from `low` to `high`. Without branches, and four ways at a step,
// since the wait for each load is the whole cost.
KERNEL size_t bisect_one_u32(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  const void *data = sorted->data;
  const int64_t flip = sorted->flip;
  size_t n = high - low;
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    size_t below = (size_t)((ord__key_u32(data, low + quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_u32(data, low + 2 * quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_u32(data, low + 3 * quarter - 1) ^ flip) < key);
    low += below * quarter;
  }
  size_t rank = low;
  for (size_t i = low; i < low + n; i++) rank += (ord__key_u32(data, i) ^ flip) < key;
  return rank;
}

// The ranks of n keys, each from `low` to `high`. The searches go in step, so their loads overlap.
KERNEL void bisect_u32(int64_t *restrict ranks, const ord__keys *sorted, size_t low, size_t high, const void *sought, size_t n) {
  enum { BATCH = 64 };
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  for (size_t i = 0; i < n; i++) ranks[i] = (int64_t)low;
  for (size_t first = 0; first < n && low < high; first += BATCH) {
    size_t end = ord__min(n, first + BATCH);
    for (size_t span = high - low + 1; span > 1; span -= span / 2) {
      size_t half = span / 2;
#pragma GCC unroll 4
      for (size_t i = first; i < end; i++) {
        size_t rank = (size_t)ranks[i];
        size_t step = -(size_t)((ord__key_u32(data, rank + half - 1) ^ flip) < keys[i]);
        VEC_KEEP_SCALAR(step);
        ranks[i] = (int64_t)(rank + (half & step));
      }
    }
  }
}

// Replaces each position that does not hold its key by the length, which must not be 0.
KERNEL void confirm_u32(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t position = (size_t)at[i];
    size_t missing = -(size_t)((ord__key_u32(data, ord__min(position, length - 1)) ^ flip) != keys[i]);
    VEC_KEEP_SCALAR(missing);
    at[i] = (int64_t)ord__min(position | missing, length);
  }
}

// The rank of one key, known to be from `low` to `high`. Without branches, and four ways at a step,
// since the wait for each load is the whole cost.
KERNEL size_t bisect_one_u64(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  const void *data = sorted->data;
  const int64_t flip = sorted->flip;
  size_t n = high - low;
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    size_t below = (size_t)((ord__key_u64(data, low + quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_u64(data, low + 2 * quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_u64(data, low + 3 * quarter - 1) ^ flip) < key);
    low += below * quarter;
  }
  size_t rank = low;
  for (size_t i = low; i < low + n; i++) rank += (ord__key_u64(data, i) ^ flip) < key;
  return rank;
}

// The ranks of n keys, each from `low` to `high`. The searches go in step, so their loads overlap.
KERNEL void bisect_u64(int64_t *restrict ranks, const ord__keys *sorted, size_t low, size_t high, const void *sought, size_t n) {
  enum { BATCH = 64 };
  const void *data = sorted->data;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  for (size_t i = 0; i < n; i++) ranks[i] = (int64_t)low;
  for (size_t first = 0; first < n && low < high; first += BATCH) {
    size_t end = ord__min(n, first + BATCH);
    for (size_t span = high - low + 1; span > 1; span -= span / 2) {
      size_t half = span / 2;
#pragma GCC unroll 4
      for (size_t i = first; i < end; i++) {
        size_t rank = (size_t)ranks[i];
        size_t step = -(size_t)((ord__key_u64(data, rank + half - 1) ^ flip) < keys[i]);
        VEC_KEEP_SCALAR(step);
        ranks[i] = (int64_t)(rank + (half & step));
      }
    }
  }
}

// Replaces each position that does not hold its key by the length, which must not be 0.
KERNEL void confirm_u64(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  const void *data = sorted->data;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  const size_t length = sorted->length;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t position = (size_t)at[i];
    size_t missing = -(size_t)((ord__key_u64(data, ord__min(position, length - 1)) ^ flip) != keys[i]);
    VEC_KEEP_SCALAR(missing);
    at[i] = (int64_t)ord__min(position | missing, length);
  }
}

// The rank of one key, known to be from `low` to `high`. Without branches, and four ways at a step,
// since the wait for each load is the whole cost.
KERNEL size_t bisect_one_f32(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  const void *data = sorted->data;
  const int64_t flip = sorted->flip;
  size_t n = high - low;
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    size_t below = (size_t)((ord__key_f32(data, low + quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_f32(data, low + 2 * quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_f32(data, low + 3 * quarter - 1) ^ flip) < key);
    low += below * quarter;
  }
  size_t rank = low;
  for (size_t i = low; i < low + n; i++) rank += (ord__key_f32(data, i) ^ flip) < key;
  return rank;
}

// The ranks of n keys, each from `low` to `high`. The searches go in step, so their loads overlap.
KERNEL void bisect_f32(int64_t *restrict ranks, const ord__keys *sorted, size_t low, size_t high, const void *sought, size_t n) {
  enum { BATCH = 64 };
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  for (size_t i = 0; i < n; i++) ranks[i] = (int64_t)low;
  for (size_t first = 0; first < n && low < high; first += BATCH) {
    size_t end = ord__min(n, first + BATCH);
    for (size_t span = high - low + 1; span > 1; span -= span / 2) {
      size_t half = span / 2;
#pragma GCC unroll 4
      for (size_t i = first; i < end; i++) {
        size_t rank = (size_t)ranks[i];
        size_t step = -(size_t)((ord__key_f32(data, rank + half - 1) ^ flip) < keys[i]);
        VEC_KEEP_SCALAR(step);
        ranks[i] = (int64_t)(rank + (half & step));
      }
    }
  }
}

// Replaces each position that does not hold its key by the length, which must not be 0.
KERNEL void confirm_f32(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  const void *data = sorted->data;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const size_t length = sorted->length;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t position = (size_t)at[i];
    size_t missing = -(size_t)((ord__key_f32(data, ord__min(position, length - 1)) ^ flip) != keys[i]);
    VEC_KEEP_SCALAR(missing);
    at[i] = (int64_t)ord__min(position | missing, length);
  }
}

// The rank of one key, known to be from `low` to `high`. Without branches, and four ways at a step,
// since the wait for each load is the whole cost.
KERNEL size_t bisect_one_f64(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  const void *data = sorted->data;
  const int64_t flip = sorted->flip;
  size_t n = high - low;
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    size_t below = (size_t)((ord__key_f64(data, low + quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_f64(data, low + 2 * quarter - 1) ^ flip) < key) +
                   (size_t)((ord__key_f64(data, low + 3 * quarter - 1) ^ flip) < key);
    low += below * quarter;
  }
  size_t rank = low;
  for (size_t i = low; i < low + n; i++) rank += (ord__key_f64(data, i) ^ flip) < key;
  return rank;
}

// The ranks of n keys, each from `low` to `high`. The searches go in step, so their loads overlap.
KERNEL void bisect_f64(int64_t *restrict ranks, const ord__keys *sorted, size_t low, size_t high, const void *sought, size_t n) {
  enum { BATCH = 64 };
  const void *data = sorted->data;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  for (size_t i = 0; i < n; i++) ranks[i] = (int64_t)low;
  for (size_t first = 0; first < n && low < high; first += BATCH) {
    size_t end = ord__min(n, first + BATCH);
    for (size_t span = high - low + 1; span > 1; span -= span / 2) {
      size_t half = span / 2;
#pragma GCC unroll 4
      for (size_t i = first; i < end; i++) {
        size_t rank = (size_t)ranks[i];
        size_t step = -(size_t)((ord__key_f64(data, rank + half - 1) ^ flip) < keys[i]);
        VEC_KEEP_SCALAR(step);
        ranks[i] = (int64_t)(rank + (half & step));
      }
    }
  }
}

// Replaces each position that does not hold its key by the length, which must not be 0.
KERNEL void confirm_f64(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  const void *data = sorted->data;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  const size_t length = sorted->length;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t position = (size_t)at[i];
    size_t missing = -(size_t)((ord__key_f64(data, ord__min(position, length - 1)) ^ flip) != keys[i]);
    VEC_KEEP_SCALAR(missing);
    at[i] = (int64_t)ord__min(position | missing, length);
  }
}

// `base` plus the ranks of n ascending keys among others. Both are padded with the greatest key.
// Each step compares a group of each side all against all, and moves on in whichever ends first.
KERNEL void rank_32(int64_t *restrict ranks, const void *among, const void *sought, size_t n, size_t base) {
  enum { GROUP = ORD__RANK_GROUP, LANES = VEC_LANES(int32_t), VECTORS = GROUP / LANES };
  const int32_t *others = among, *keys = sought;
  int32_t found[ORD__SEARCH_BLOCK + GROUP];
  vec_i32 counts[VECTORS] = {0};
  for (size_t i = 0, j = 0; i < n;) {
    size_t stay = -(size_t)(others[j + GROUP - 1] < keys[i + GROUP - 1]);
    VEC_KEEP_SCALAR(stay);
    for (size_t v = 0; v < VECTORS; v++) {
      vec_i32 group = VEC_AT(const vec_i32, keys + i + v * LANES), below = {0};
      for (size_t k = 0; k < GROUP; k++) below += (vec_i32)(VEC_ALL(vec_i32, others[j + k]) < group);
      // While a group stays its counts carry on, and the next starts from j, which is no less.
      counts[v] -= below;
      VEC_AT(vec_i32, found + i + v * LANES) = counts[v];
      counts[v] = (counts[v] & (int32_t)stay) | (int32_t)(j & ~stay);
    }
    j += GROUP & stay;
    i += GROUP & ~stay;
  }
  for (size_t i = 0; i < n; i++) ranks[i] = found[i] + (int64_t)base;
}

// Moves each key to the next, so that its rank counts its equals too. Returns whether any key had
// no next one.
KERNEL bool raise_32(void *sought, size_t n) {
  int32_t *keys = sought, stuck = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t last = -(int32_t)(keys[i] == INT32_MAX);
    keys[i] += 1 + last;
    stuck |= last;
  }
  return stuck;
}

// `base` plus the ranks of n ascending keys among others. Both are padded with the greatest key.
// Each step compares a group of each side all against all, and moves on in whichever ends first.
KERNEL void rank_64(int64_t *restrict ranks, const void *among, const void *sought, size_t n, size_t base) {
  enum { GROUP = ORD__RANK_GROUP, LANES = VEC_LANES(int64_t), VECTORS = GROUP / LANES };
  const int64_t *others = among, *keys = sought;
  int64_t *found = ranks;
  vec_i64 counts[VECTORS] = {0};
  for (size_t i = 0, j = 0; i < n;) {
    size_t stay = -(size_t)(others[j + GROUP - 1] < keys[i + GROUP - 1]);
    VEC_KEEP_SCALAR(stay);
    for (size_t v = 0; v < VECTORS; v++) {
      vec_i64 group = VEC_AT(const vec_i64, keys + i + v * LANES), below = {0};
      for (size_t k = 0; k < GROUP; k++) below += (vec_i64)(VEC_ALL(vec_i64, others[j + k]) < group);
      // While a group stays its counts carry on, and the next starts from j, which is no less.
      counts[v] -= below;
      VEC_AT(vec_i64, found + i + v * LANES) = counts[v];
      counts[v] = (counts[v] & (int64_t)stay) | (int64_t)(j & ~stay);
    }
    j += GROUP & stay;
    i += GROUP & ~stay;
  }
  for (size_t i = 0; i < n; i++) ranks[i] = found[i] + (int64_t)base;
}

// Moves each key to the next, so that its rank counts its equals too. Returns whether any key had
// no next one.
KERNEL bool raise_64(void *sought, size_t n) {
  int64_t *keys = sought, stuck = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t last = -(int64_t)(keys[i] == INT64_MAX);
    keys[i] += 1 + last;
    stuck |= last;
  }
  return stuck;
}

// A bit for each of n positions, set unless it is `missing`.
KERNEL void mark_found(void *restrict out, const int64_t *at, size_t n, int64_t missing) {
  VEC_PACK_BITS(out, n, int64_t, i, at[i] != missing);
}

// Adds a count to each of n ranks, from the last count if `backward`.
KERNEL void add_skips_8(int64_t *restrict ranks, const void *skips, size_t n, bool backward) {
  const int8_t *counts = skips;
  for (size_t i = 0; !backward && i < n; i++) ranks[i] += counts[i];
  for (size_t i = 0; backward && i < n; i++) ranks[i] += counts[n - 1 - i];
}

// Adds a count to each of n ranks, from the last count if `backward`.
KERNEL void add_skips_16(int64_t *restrict ranks, const void *skips, size_t n, bool backward) {
  const int16_t *counts = skips;
  for (size_t i = 0; !backward && i < n; i++) ranks[i] += counts[i];
  for (size_t i = 0; backward && i < n; i++) ranks[i] += counts[n - 1 - i];
}

// Adds a count to each of n ranks, from the last count if `backward`.
KERNEL void add_skips_32(int64_t *restrict ranks, const void *skips, size_t n, bool backward) {
  const int32_t *counts = skips;
  for (size_t i = 0; !backward && i < n; i++) ranks[i] += counts[i];
  for (size_t i = 0; backward && i < n; i++) ranks[i] += counts[n - 1 - i];
}

// Adds a count to each of n ranks, from the last count if `backward`.
KERNEL void add_skips_64(int64_t *restrict ranks, const void *skips, size_t n, bool backward) {
  const int64_t *counts = skips;
  for (size_t i = 0; !backward && i < n; i++) ranks[i] += counts[i];
  for (size_t i = 0; backward && i < n; i++) ranks[i] += counts[n - 1 - i];
}

size_t (*const ORD__TABLE(bisect_one)[ORD_LIST])(const ord__keys *sorted, size_t low, size_t high, int64_t key) = {
    [ORD_BIT] = bisect_one_bit,
    [ORD_I8] = bisect_one_i8,
    [ORD_I16] = bisect_one_i16,
    [ORD_I32] = bisect_one_i32,
    [ORD_I64] = bisect_one_i64,
    [ORD_U8] = bisect_one_u8,
    [ORD_U16] = bisect_one_u16,
    [ORD_U32] = bisect_one_u32,
    [ORD_U64] = bisect_one_u64,
    [ORD_F32] = bisect_one_f32,
    [ORD_F64] = bisect_one_f64,
};
void (*const ORD__TABLE(bisect)[ORD_LIST])(int64_t *ranks, const ord__keys *sorted, size_t low, size_t high, const void *sought, size_t n) = {
    [ORD_BIT] = bisect_bit,
    [ORD_I8] = bisect_i8,
    [ORD_I16] = bisect_i16,
    [ORD_I32] = bisect_i32,
    [ORD_I64] = bisect_i64,
    [ORD_U8] = bisect_u8,
    [ORD_U16] = bisect_u16,
    [ORD_U32] = bisect_u32,
    [ORD_U64] = bisect_u64,
    [ORD_F32] = bisect_f32,
    [ORD_F64] = bisect_f64,
};
void (*const ORD__TABLE(confirm)[ORD_LIST])(int64_t *at, const ord__keys *sorted, const void *sought, size_t n) = {
    [ORD_BIT] = confirm_bit,
    [ORD_I8] = confirm_i8,
    [ORD_I16] = confirm_i16,
    [ORD_I32] = confirm_i32,
    [ORD_I64] = confirm_i64,
    [ORD_U8] = confirm_u8,
    [ORD_U16] = confirm_u16,
    [ORD_U32] = confirm_u32,
    [ORD_U64] = confirm_u64,
    [ORD_F32] = confirm_f32,
    [ORD_F64] = confirm_f64,
};
void (*const ORD__TABLE(rank)[ORD_LIST])(int64_t *ranks, const void *among, const void *sought, size_t n, size_t base) = {
    [ORD_I32] = rank_32,
    [ORD_I64] = rank_64,
    [ORD_U32] = rank_32,
    [ORD_U64] = rank_64,
    [ORD_F32] = rank_32,
    [ORD_F64] = rank_64,
};
bool (*const ORD__TABLE(raise)[ORD_LIST])(void *sought, size_t n) = {
    [ORD_I32] = raise_32,
    [ORD_I64] = raise_64,
    [ORD_U32] = raise_32,
    [ORD_U64] = raise_64,
    [ORD_F32] = raise_32,
    [ORD_F64] = raise_64,
};
void (*const ORD__TABLE(mark_found)[1])(void *out, const int64_t *at, size_t n, int64_t missing) = {
    mark_found,
};
void (*const ORD__TABLE(add_skips)[ORD_LIST])(int64_t *ranks, const void *skips, size_t n, bool backward) = {
    [ORD_I8] = add_skips_8,
    [ORD_I16] = add_skips_16,
    [ORD_I32] = add_skips_32,
    [ORD_I64] = add_skips_64,
    [ORD_U8] = add_skips_8,
    [ORD_U16] = add_skips_16,
    [ORD_U32] = add_skips_32,
    [ORD_U64] = add_skips_64,
    [ORD_F32] = add_skips_32,
    [ORD_F64] = add_skips_64,
};

VEC_END_OF_FILE
#endif
