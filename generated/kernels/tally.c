// Generated from templates/kernels/tally.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Kernels that count how often each whole number occurs. The count of a value is counts[value - low].

// Adds one to counts[at[i] - low] for each i below n. Counts of 32 bits go to kernel_tally_integers instead.
KERNEL void tally_8(void *restrict counts, const int64_t *at, size_t n, int64_t low) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ((uint8_t *)counts)[at[i] - low]++;
}

// Adds one to counts[at[i] - low] for each i below n. Counts of 32 bits go to kernel_tally_integers instead.
KERNEL void tally_16(void *restrict counts, const int64_t *at, size_t n, int64_t low) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ((uint16_t *)counts)[at[i] - low]++;
}

// Adds one to counts[at[i] - low] for each i below n. Counts of 32 bits go to kernel_tally_integers instead.
KERNEL void tally_64(void *restrict counts, const int64_t *at, size_t n, int64_t low) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ((uint64_t *)counts)[at[i] - low]++;
}

// Loads eight values before any is counted, so that no load waits behind the store to a count.
VEC_INLINE void load_eight_i8(uintptr_t *values, const int8_t *x, size_t from) {
#pragma GCC unroll 8
  for (size_t k = 0; k < 8; k++) {
    values[k] = (uintptr_t)x[from + k];
    VEC_KEEP_SCALAR(values[k]);
  }
}

// Adds one to counts[x - low] for each of n integers x. Unless `bytes` is NULL it counts in those, which take less of
// the cache, and adds 256 to a count when its byte wraps. The caller must then finish with kernel_add_bytes.
KERNEL void tally_integers_i8(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n,
    int64_t low) {
  const int8_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_i8(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) ++*(int32_t *)(origin + 4 * values[k]);
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// Loads eight values before any is counted, so that no load waits behind the store to a count.
VEC_INLINE void load_eight_i16(uintptr_t *values, const int16_t *x, size_t from) {
#pragma GCC unroll 8
  for (size_t k = 0; k < 8; k++) {
    values[k] = (uintptr_t)x[from + k];
    VEC_KEEP_SCALAR(values[k]);
  }
}

// Adds one to counts[x - low] for each of n integers x. Unless `bytes` is NULL it counts in those, which take less of
// the cache, and adds 256 to a count when its byte wraps. The caller must then finish with kernel_add_bytes.
KERNEL void tally_integers_i16(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n,
    int64_t low) {
  const int16_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  for (; bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_i16(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      if (__builtin_expect(++*(uint8_t *)(origin + values[k]) == 0, 0)) counts[values[k] - (uintptr_t)low] += 256;
    }
  }
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_i16(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) ++*(int32_t *)(origin + 4 * values[k]);
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// Loads eight values before any is counted, so that no load waits behind the store to a count.
VEC_INLINE void load_eight_i32(uintptr_t *values, const int32_t *x, size_t from) {
#pragma GCC unroll 8
  for (size_t k = 0; k < 8; k++) {
    values[k] = (uintptr_t)x[from + k];
    VEC_KEEP_SCALAR(values[k]);
  }
}

// Adds one to counts[x - low] for each of n integers x. Unless `bytes` is NULL it counts in those, which take less of
// the cache, and adds 256 to a count when its byte wraps. The caller must then finish with kernel_add_bytes.
KERNEL void tally_integers_i32(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n,
    int64_t low) {
  const int32_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  for (; bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_i32(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      if (__builtin_expect(++*(uint8_t *)(origin + values[k]) == 0, 0)) counts[values[k] - (uintptr_t)low] += 256;
    }
  }
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_i32(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) ++*(int32_t *)(origin + 4 * values[k]);
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// Loads eight values before any is counted, so that no load waits behind the store to a count.
VEC_INLINE void load_eight_i64(uintptr_t *values, const int64_t *x, size_t from) {
#pragma GCC unroll 8
  for (size_t k = 0; k < 8; k++) {
    values[k] = (uintptr_t)x[from + k];
    VEC_KEEP_SCALAR(values[k]);
  }
}

// Adds one to counts[x - low] for each of n integers x. Unless `bytes` is NULL it counts in those, which take less of
// the cache, and adds 256 to a count when its byte wraps. The caller must then finish with kernel_add_bytes.
KERNEL void tally_integers_i64(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n,
    int64_t low) {
  const int64_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  for (; bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_i64(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      if (__builtin_expect(++*(uint8_t *)(origin + values[k]) == 0, 0)) counts[values[k] - (uintptr_t)low] += 256;
    }
  }
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_i64(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) ++*(int32_t *)(origin + 4 * values[k]);
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// Loads eight values before any is counted, so that no load waits behind the store to a count.
VEC_INLINE void load_eight_u8(uintptr_t *values, const uint8_t *x, size_t from) {
#pragma GCC unroll 8
  for (size_t k = 0; k < 8; k++) {
    values[k] = (uintptr_t)x[from + k];
    VEC_KEEP_SCALAR(values[k]);
  }
}

// Adds one to counts[x - low] for each of n integers x. Unless `bytes` is NULL it counts in those, which take less of
// the cache, and adds 256 to a count when its byte wraps. The caller must then finish with kernel_add_bytes.
KERNEL void tally_integers_u8(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n,
    int64_t low) {
  const uint8_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_u8(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) ++*(int32_t *)(origin + 4 * values[k]);
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// Loads eight values before any is counted, so that no load waits behind the store to a count.
VEC_INLINE void load_eight_u16(uintptr_t *values, const uint16_t *x, size_t from) {
#pragma GCC unroll 8
  for (size_t k = 0; k < 8; k++) {
    values[k] = (uintptr_t)x[from + k];
    VEC_KEEP_SCALAR(values[k]);
  }
}

// Adds one to counts[x - low] for each of n integers x. Unless `bytes` is NULL it counts in those, which take less of
// the cache, and adds 256 to a count when its byte wraps. The caller must then finish with kernel_add_bytes.
KERNEL void tally_integers_u16(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n,
    int64_t low) {
  const uint16_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  for (; bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_u16(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      if (__builtin_expect(++*(uint8_t *)(origin + values[k]) == 0, 0)) counts[values[k] - (uintptr_t)low] += 256;
    }
  }
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_u16(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) ++*(int32_t *)(origin + 4 * values[k]);
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// Loads eight values before any is counted, so that no load waits behind the store to a count.
VEC_INLINE void load_eight_u32(uintptr_t *values, const uint32_t *x, size_t from) {
#pragma GCC unroll 8
  for (size_t k = 0; k < 8; k++) {
    values[k] = (uintptr_t)x[from + k];
    VEC_KEEP_SCALAR(values[k]);
  }
}

// Adds one to counts[x - low] for each of n integers x. Unless `bytes` is NULL it counts in those, which take less of
// the cache, and adds 256 to a count when its byte wraps. The caller must then finish with kernel_add_bytes.
KERNEL void tally_integers_u32(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n,
    int64_t low) {
  const uint32_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  for (; bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_u32(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      if (__builtin_expect(++*(uint8_t *)(origin + values[k]) == 0, 0)) counts[values[k] - (uintptr_t)low] += 256;
    }
  }
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_u32(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) ++*(int32_t *)(origin + 4 * values[k]);
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// Loads eight values before any is counted, so that no load waits behind the store to a count.
VEC_INLINE void load_eight_u64(uintptr_t *values, const uint64_t *x, size_t from) {
#pragma GCC unroll 8
  for (size_t k = 0; k < 8; k++) {
    values[k] = (uintptr_t)x[from + k];
    VEC_KEEP_SCALAR(values[k]);
  }
}

// Adds one to counts[x - low] for each of n integers x. Unless `bytes` is NULL it counts in those, which take less of
// the cache, and adds 256 to a count when its byte wraps. The caller must then finish with kernel_add_bytes.
KERNEL void tally_integers_u64(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n,
    int64_t low) {
  const uint64_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  for (; bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_u64(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      if (__builtin_expect(++*(uint8_t *)(origin + values[k]) == 0, 0)) counts[values[k] - (uintptr_t)low] += 256;
    }
  }
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_u64(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) ++*(int32_t *)(origin + 4 * values[k]);
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// Adds to each of n counts what kernel_tally_integers has left in its byte.
KERNEL void add_bytes(int32_t *restrict counts, const uint8_t *bytes, size_t n) {
  for (size_t i = 0; i < n; i++) counts[i] += bytes[i];
}

// Stores the length of each of n runs, which lie between n + 1 edges, in counts[its value - low]. Each count takes
// `width` bytes: 2, 4 or 8. There are `values` counts, and a run whose value has none is left out. Writes no slack.
KERNEL void place_lengths_i8(void *restrict counts, size_t width, size_t values, const void *data,
    const int64_t *edges, size_t n, int64_t low) {
  ORD__ASSERT(width == 2 || width == 4 || width == 8);
  const int8_t *x = data;
  for (size_t i = 0; width == sizeof(int16_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int16_t *)counts)[at] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int32_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int32_t *)counts)[at] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int64_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int64_t *)counts)[at] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// Stores the length of each of n runs, which lie between n + 1 edges, in counts[its value - low]. Each count takes
// `width` bytes: 2, 4 or 8. There are `values` counts, and a run whose value has none is left out. Writes no slack.
KERNEL void place_lengths_i16(void *restrict counts, size_t width, size_t values, const void *data,
    const int64_t *edges, size_t n, int64_t low) {
  ORD__ASSERT(width == 2 || width == 4 || width == 8);
  const int16_t *x = data;
  for (size_t i = 0; width == sizeof(int16_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int16_t *)counts)[at] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int32_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int32_t *)counts)[at] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int64_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int64_t *)counts)[at] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// Stores the length of each of n runs, which lie between n + 1 edges, in counts[its value - low]. Each count takes
// `width` bytes: 2, 4 or 8. There are `values` counts, and a run whose value has none is left out. Writes no slack.
KERNEL void place_lengths_i32(void *restrict counts, size_t width, size_t values, const void *data,
    const int64_t *edges, size_t n, int64_t low) {
  ORD__ASSERT(width == 2 || width == 4 || width == 8);
  const int32_t *x = data;
  for (size_t i = 0; width == sizeof(int16_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int16_t *)counts)[at] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int32_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int32_t *)counts)[at] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int64_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int64_t *)counts)[at] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// Stores the length of each of n runs, which lie between n + 1 edges, in counts[its value - low]. Each count takes
// `width` bytes: 2, 4 or 8. There are `values` counts, and a run whose value has none is left out. Writes no slack.
KERNEL void place_lengths_i64(void *restrict counts, size_t width, size_t values, const void *data,
    const int64_t *edges, size_t n, int64_t low) {
  ORD__ASSERT(width == 2 || width == 4 || width == 8);
  const int64_t *x = data;
  for (size_t i = 0; width == sizeof(int16_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int16_t *)counts)[at] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int32_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int32_t *)counts)[at] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int64_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int64_t *)counts)[at] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// Stores the length of each of n runs, which lie between n + 1 edges, in counts[its value - low]. Each count takes
// `width` bytes: 2, 4 or 8. There are `values` counts, and a run whose value has none is left out. Writes no slack.
KERNEL void place_lengths_u8(void *restrict counts, size_t width, size_t values, const void *data,
    const int64_t *edges, size_t n, int64_t low) {
  ORD__ASSERT(width == 2 || width == 4 || width == 8);
  const uint8_t *x = data;
  for (size_t i = 0; width == sizeof(int16_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int16_t *)counts)[at] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int32_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int32_t *)counts)[at] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int64_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int64_t *)counts)[at] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// Stores the length of each of n runs, which lie between n + 1 edges, in counts[its value - low]. Each count takes
// `width` bytes: 2, 4 or 8. There are `values` counts, and a run whose value has none is left out. Writes no slack.
KERNEL void place_lengths_u16(void *restrict counts, size_t width, size_t values, const void *data,
    const int64_t *edges, size_t n, int64_t low) {
  ORD__ASSERT(width == 2 || width == 4 || width == 8);
  const uint16_t *x = data;
  for (size_t i = 0; width == sizeof(int16_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int16_t *)counts)[at] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int32_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int32_t *)counts)[at] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int64_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int64_t *)counts)[at] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// Stores the length of each of n runs, which lie between n + 1 edges, in counts[its value - low]. Each count takes
// `width` bytes: 2, 4 or 8. There are `values` counts, and a run whose value has none is left out. Writes no slack.
KERNEL void place_lengths_u32(void *restrict counts, size_t width, size_t values, const void *data,
    const int64_t *edges, size_t n, int64_t low) {
  ORD__ASSERT(width == 2 || width == 4 || width == 8);
  const uint32_t *x = data;
  for (size_t i = 0; width == sizeof(int16_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int16_t *)counts)[at] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int32_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int32_t *)counts)[at] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int64_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int64_t *)counts)[at] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// Stores the length of each of n runs, which lie between n + 1 edges, in counts[its value - low]. Each count takes
// `width` bytes: 2, 4 or 8. There are `values` counts, and a run whose value has none is left out. Writes no slack.
KERNEL void place_lengths_u64(void *restrict counts, size_t width, size_t values, const void *data,
    const int64_t *edges, size_t n, int64_t low) {
  ORD__ASSERT(width == 2 || width == 4 || width == 8);
  const uint64_t *x = data;
  for (size_t i = 0; width == sizeof(int16_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int16_t *)counts)[at] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int32_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int32_t *)counts)[at] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int64_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int64_t *)counts)[at] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// Stores the length of each of n runs, which lie between n + 1 edges, in counts[its value - low]. Each count takes
// `width` bytes: 2, 4 or 8. There are `values` counts, and a run whose value has none is left out. Writes no slack.
KERNEL void place_lengths_f32(void *restrict counts, size_t width, size_t values, const void *data,
    const int64_t *edges, size_t n, int64_t low) {
  ORD__ASSERT(width == 2 || width == 4 || width == 8);
  const float *x = data;
  for (size_t i = 0; width == sizeof(int16_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int16_t *)counts)[at] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int32_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int32_t *)counts)[at] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int64_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int64_t *)counts)[at] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// Stores the length of each of n runs, which lie between n + 1 edges, in counts[its value - low]. Each count takes
// `width` bytes: 2, 4 or 8. There are `values` counts, and a run whose value has none is left out. Writes no slack.
KERNEL void place_lengths_f64(void *restrict counts, size_t width, size_t values, const void *data,
    const int64_t *edges, size_t n, int64_t low) {
  ORD__ASSERT(width == 2 || width == 4 || width == 8);
  const double *x = data;
  for (size_t i = 0; width == sizeof(int16_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int16_t *)counts)[at] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int32_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int32_t *)counts)[at] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == sizeof(int64_t) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((int64_t *)counts)[at] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// Stores the length of each of n runs in counts[its value - low], for runs so short that each instruction matters.
// Each run is given by its last position, and `before` is the last position before the first run. If it `fetches`,
// it asks for the elements ORD__SHORT_RUN_BLOCK further on as it goes. There are `values` counts, and a run whose
// value has none is left out.
KERNEL void place_short_lengths_i16(int32_t *restrict counts, size_t values, const void *data,
    const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const int16_t *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    size_t at = (size_t)((int64_t)((const int16_t *)data)[last] - low);
    if (__builtin_expect(at < values, 1)) counts[at] = (int32_t)(last - before);
    before = last;
  }
}

// Stores the length of each of n runs in counts[its value - low], for runs so short that each instruction matters.
// Each run is given by its last position, and `before` is the last position before the first run. If it `fetches`,
// it asks for the elements ORD__SHORT_RUN_BLOCK further on as it goes. There are `values` counts, and a run whose
// value has none is left out.
KERNEL void place_short_lengths_i32(int32_t *restrict counts, size_t values, const void *data,
    const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const int32_t *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    size_t at = (size_t)((int64_t)((const int32_t *)data)[last] - low);
    if (__builtin_expect(at < values, 1)) counts[at] = (int32_t)(last - before);
    before = last;
  }
}

// Stores the length of each of n runs in counts[its value - low], for runs so short that each instruction matters.
// Each run is given by its last position, and `before` is the last position before the first run. If it `fetches`,
// it asks for the elements ORD__SHORT_RUN_BLOCK further on as it goes. There are `values` counts, and a run whose
// value has none is left out.
KERNEL void place_short_lengths_i64(int32_t *restrict counts, size_t values, const void *data,
    const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const int64_t *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    size_t at = (size_t)((int64_t)((const int64_t *)data)[last] - low);
    if (__builtin_expect(at < values, 1)) counts[at] = (int32_t)(last - before);
    before = last;
  }
}

// Stores the length of each of n runs in counts[its value - low], for runs so short that each instruction matters.
// Each run is given by its last position, and `before` is the last position before the first run. If it `fetches`,
// it asks for the elements ORD__SHORT_RUN_BLOCK further on as it goes. There are `values` counts, and a run whose
// value has none is left out.
KERNEL void place_short_lengths_u16(int32_t *restrict counts, size_t values, const void *data,
    const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const uint16_t *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    size_t at = (size_t)((int64_t)((const uint16_t *)data)[last] - low);
    if (__builtin_expect(at < values, 1)) counts[at] = (int32_t)(last - before);
    before = last;
  }
}

// Stores the length of each of n runs in counts[its value - low], for runs so short that each instruction matters.
// Each run is given by its last position, and `before` is the last position before the first run. If it `fetches`,
// it asks for the elements ORD__SHORT_RUN_BLOCK further on as it goes. There are `values` counts, and a run whose
// value has none is left out.
KERNEL void place_short_lengths_u32(int32_t *restrict counts, size_t values, const void *data,
    const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const uint32_t *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    size_t at = (size_t)((int64_t)((const uint32_t *)data)[last] - low);
    if (__builtin_expect(at < values, 1)) counts[at] = (int32_t)(last - before);
    before = last;
  }
}

// Stores the length of each of n runs in counts[its value - low], for runs so short that each instruction matters.
// Each run is given by its last position, and `before` is the last position before the first run. If it `fetches`,
// it asks for the elements ORD__SHORT_RUN_BLOCK further on as it goes. There are `values` counts, and a run whose
// value has none is left out.
KERNEL void place_short_lengths_u64(int32_t *restrict counts, size_t values, const void *data,
    const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const uint64_t *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    size_t at = (size_t)((int64_t)((const uint64_t *)data)[last] - low);
    if (__builtin_expect(at < values, 1)) counts[at] = (int32_t)(last - before);
    before = last;
  }
}

// Stores the length of each of n runs in counts[its value - low], for runs so short that each instruction matters.
// Each run is given by its last position, and `before` is the last position before the first run. If it `fetches`,
// it asks for the elements ORD__SHORT_RUN_BLOCK further on as it goes. There are `values` counts, and a run whose
// value has none is left out.
KERNEL void place_short_lengths_f32(int32_t *restrict counts, size_t values, const void *data,
    const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const float *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    size_t at = (size_t)((int64_t)((const float *)data)[last] - low);
    if (__builtin_expect(at < values, 1)) counts[at] = (int32_t)(last - before);
    before = last;
  }
}

// Stores the length of each of n runs in counts[its value - low], for runs so short that each instruction matters.
// Each run is given by its last position, and `before` is the last position before the first run. If it `fetches`,
// it asks for the elements ORD__SHORT_RUN_BLOCK further on as it goes. There are `values` counts, and a run whose
// value has none is left out.
KERNEL void place_short_lengths_f64(int32_t *restrict counts, size_t values, const void *data,
    const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const double *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    size_t at = (size_t)((int64_t)((const double *)data)[last] - low);
    if (__builtin_expect(at < values, 1)) counts[at] = (int32_t)(last - before);
    before = last;
  }
}

void (*const ORD__TABLE(tally)[ORD__ELEMENT_TYPES])(void *counts, const int64_t *at, size_t n, int64_t low) = {
    [ORD_I8] = tally_8,
    [ORD_U8] = tally_8,
    [ORD_I16] = tally_16,
    [ORD_U16] = tally_16,
    [ORD_I64] = tally_64,
    [ORD_U64] = tally_64,
    [ORD_F64] = tally_64,
};
void (*const ORD__TABLE(tally_integers)[ORD__ELEMENT_TYPES])(int32_t *counts, uint8_t *bytes, const void *data, size_t n, int64_t low) = {
    [ORD_I8] = tally_integers_i8,
    [ORD_I16] = tally_integers_i16,
    [ORD_I32] = tally_integers_i32,
    [ORD_I64] = tally_integers_i64,
    [ORD_U8] = tally_integers_u8,
    [ORD_U16] = tally_integers_u16,
    [ORD_U32] = tally_integers_u32,
    [ORD_U64] = tally_integers_u64,
};
void (*const ORD__TABLE(add_bytes)[1])(int32_t *counts, const uint8_t *bytes, size_t n) = {
    [0] = add_bytes,
};
void (*const ORD__TABLE(place_lengths)[ORD__ELEMENT_TYPES])(void *counts, size_t width, size_t values, const void *data, const int64_t *edges, size_t n, int64_t low) = {
    [ORD_I8] = place_lengths_i8,
    [ORD_I16] = place_lengths_i16,
    [ORD_I32] = place_lengths_i32,
    [ORD_I64] = place_lengths_i64,
    [ORD_U8] = place_lengths_u8,
    [ORD_U16] = place_lengths_u16,
    [ORD_U32] = place_lengths_u32,
    [ORD_U64] = place_lengths_u64,
    [ORD_F32] = place_lengths_f32,
    [ORD_F64] = place_lengths_f64,
};
void (*const ORD__TABLE(place_short_lengths)[ORD__ELEMENT_TYPES])(int32_t *counts, size_t values, const void *data, const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) = {
    [ORD_I16] = place_short_lengths_i16,
    [ORD_I32] = place_short_lengths_i32,
    [ORD_I64] = place_short_lengths_i64,
    [ORD_U16] = place_short_lengths_u16,
    [ORD_U32] = place_short_lengths_u32,
    [ORD_U64] = place_short_lengths_u64,
    [ORD_F32] = place_short_lengths_f32,
    [ORD_F64] = place_short_lengths_f64,
};

VEC_END_OF_FILE
#endif
