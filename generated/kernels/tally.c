// Generated from templates/kernels/tally.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Kernels that count how often each whole number occurs.

// Adds one to counts[at[i] - low] for each i.
KERNEL void tally_8(void *restrict counts, const int64_t *at, size_t n, int64_t low) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ((uint8_t *)counts)[at[i] - low]++;
}

// Adds one to counts[at[i] - low] for each i.
KERNEL void tally_16(void *restrict counts, const int64_t *at, size_t n, int64_t low) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ((uint16_t *)counts)[at[i] - low]++;
}

// Adds one to counts[at[i] - low] for each i.
KERNEL void tally_64(void *restrict counts, const int64_t *at, size_t n, int64_t low) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ((uint64_t *)counts)[at[i] - low]++;
}

// The same for counts of 32 bits, from any integers. Unless `bytes` is NULL, it counts in those,
// which wrap into the counts.
KERNEL void tally_integers_i8(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n, int64_t low) {
  const int8_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  // Eight loads go first, so that none waits behind a store.
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t at[8];
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      at[k] = (uintptr_t)x[i + k];
      VEC_KEEP_SCALAR(at[k]);
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      ++*(int32_t *)(origin + 4 * at[k]);
    }
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// The same for counts of 32 bits, from any integers. Unless `bytes` is NULL, it counts in those,
// which wrap into the counts.
KERNEL void tally_integers_i16(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n, int64_t low) {
  const int16_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  // Eight loads go first, so that none waits behind a store.
  for (; bytes && i + 8 <= n; i += 8) {
    uintptr_t at[8];
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      at[k] = (uintptr_t)x[i + k];
      VEC_KEEP_SCALAR(at[k]);
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      if (__builtin_expect(++*(uint8_t *)(origin + at[k]) == 0, 0)) counts[at[k] - (uintptr_t)low] += 256;
    }
  }
  // Eight loads go first, so that none waits behind a store.
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t at[8];
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      at[k] = (uintptr_t)x[i + k];
      VEC_KEEP_SCALAR(at[k]);
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      ++*(int32_t *)(origin + 4 * at[k]);
    }
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// The same for counts of 32 bits, from any integers. Unless `bytes` is NULL, it counts in those,
// which wrap into the counts.
KERNEL void tally_integers_i32(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n, int64_t low) {
  const int32_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  // Eight loads go first, so that none waits behind a store.
  for (; bytes && i + 8 <= n; i += 8) {
    uintptr_t at[8];
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      at[k] = (uintptr_t)x[i + k];
      VEC_KEEP_SCALAR(at[k]);
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      if (__builtin_expect(++*(uint8_t *)(origin + at[k]) == 0, 0)) counts[at[k] - (uintptr_t)low] += 256;
    }
  }
  // Eight loads go first, so that none waits behind a store.
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t at[8];
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      at[k] = (uintptr_t)x[i + k];
      VEC_KEEP_SCALAR(at[k]);
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      ++*(int32_t *)(origin + 4 * at[k]);
    }
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// The same for counts of 32 bits, from any integers. Unless `bytes` is NULL, it counts in those,
// which wrap into the counts.
KERNEL void tally_integers_i64(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n, int64_t low) {
  const int64_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  // Eight loads go first, so that none waits behind a store.
  for (; bytes && i + 8 <= n; i += 8) {
    uintptr_t at[8];
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      at[k] = (uintptr_t)x[i + k];
      VEC_KEEP_SCALAR(at[k]);
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      if (__builtin_expect(++*(uint8_t *)(origin + at[k]) == 0, 0)) counts[at[k] - (uintptr_t)low] += 256;
    }
  }
  // Eight loads go first, so that none waits behind a store.
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t at[8];
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      at[k] = (uintptr_t)x[i + k];
      VEC_KEEP_SCALAR(at[k]);
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      ++*(int32_t *)(origin + 4 * at[k]);
    }
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// The same for counts of 32 bits, from any integers. Unless `bytes` is NULL, it counts in those,
// which wrap into the counts.
KERNEL void tally_integers_u8(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n, int64_t low) {
  const uint8_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  // Eight loads go first, so that none waits behind a store.
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t at[8];
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      at[k] = (uintptr_t)x[i + k];
      VEC_KEEP_SCALAR(at[k]);
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      ++*(int32_t *)(origin + 4 * at[k]);
    }
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// The same for counts of 32 bits, from any integers. Unless `bytes` is NULL, it counts in those,
// which wrap into the counts.
KERNEL void tally_integers_u16(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n, int64_t low) {
  const uint16_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  // Eight loads go first, so that none waits behind a store.
  for (; bytes && i + 8 <= n; i += 8) {
    uintptr_t at[8];
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      at[k] = (uintptr_t)x[i + k];
      VEC_KEEP_SCALAR(at[k]);
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      if (__builtin_expect(++*(uint8_t *)(origin + at[k]) == 0, 0)) counts[at[k] - (uintptr_t)low] += 256;
    }
  }
  // Eight loads go first, so that none waits behind a store.
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t at[8];
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      at[k] = (uintptr_t)x[i + k];
      VEC_KEEP_SCALAR(at[k]);
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      ++*(int32_t *)(origin + 4 * at[k]);
    }
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// The same for counts of 32 bits, from any integers. Unless `bytes` is NULL, it counts in those,
// which wrap into the counts.
KERNEL void tally_integers_u32(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n, int64_t low) {
  const uint32_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  // Eight loads go first, so that none waits behind a store.
  for (; bytes && i + 8 <= n; i += 8) {
    uintptr_t at[8];
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      at[k] = (uintptr_t)x[i + k];
      VEC_KEEP_SCALAR(at[k]);
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      if (__builtin_expect(++*(uint8_t *)(origin + at[k]) == 0, 0)) counts[at[k] - (uintptr_t)low] += 256;
    }
  }
  // Eight loads go first, so that none waits behind a store.
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t at[8];
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      at[k] = (uintptr_t)x[i + k];
      VEC_KEEP_SCALAR(at[k]);
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      ++*(int32_t *)(origin + 4 * at[k]);
    }
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// The same for counts of 32 bits, from any integers. Unless `bytes` is NULL, it counts in those,
// which wrap into the counts.
KERNEL void tally_integers_u64(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n, int64_t low) {
  const uint64_t *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  // Eight loads go first, so that none waits behind a store.
  for (; bytes && i + 8 <= n; i += 8) {
    uintptr_t at[8];
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      at[k] = (uintptr_t)x[i + k];
      VEC_KEEP_SCALAR(at[k]);
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      if (__builtin_expect(++*(uint8_t *)(origin + at[k]) == 0, 0)) counts[at[k] - (uintptr_t)low] += 256;
    }
  }
  // Eight loads go first, so that none waits behind a store.
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t at[8];
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      at[k] = (uintptr_t)x[i + k];
      VEC_KEEP_SCALAR(at[k]);
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      ++*(int32_t *)(origin + 4 * at[k]);
    }
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}

// Adds what is left in the bytes.
KERNEL void add_bytes(int32_t *restrict counts, const uint8_t *bytes, size_t n) {
  for (size_t i = 0; i < n; i++) counts[i] += bytes[i];
}

// For n runs between n + 1 edges, stores each run's length in counts[its value - low], which are
// `width` bytes wide, at least 2. Exact.
KERNEL void place_lengths_i8(void *restrict counts, size_t width, const void *data, const int64_t *edges, size_t n, int64_t low) {
  for (size_t i = 0; width == 2 && i < n; i++) {
    ((int16_t *)counts)[(int64_t)((const int8_t *)data)[edges[i]] - low] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 4 && i < n; i++) {
    ((int32_t *)counts)[(int64_t)((const int8_t *)data)[edges[i]] - low] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 8 && i < n; i++) {
    ((int64_t *)counts)[(int64_t)((const int8_t *)data)[edges[i]] - low] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// For n runs between n + 1 edges, stores each run's length in counts[its value - low], which are
// `width` bytes wide, at least 2. Exact.
KERNEL void place_lengths_i16(void *restrict counts, size_t width, const void *data, const int64_t *edges, size_t n, int64_t low) {
  for (size_t i = 0; width == 2 && i < n; i++) {
    ((int16_t *)counts)[(int64_t)((const int16_t *)data)[edges[i]] - low] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 4 && i < n; i++) {
    ((int32_t *)counts)[(int64_t)((const int16_t *)data)[edges[i]] - low] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 8 && i < n; i++) {
    ((int64_t *)counts)[(int64_t)((const int16_t *)data)[edges[i]] - low] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// The same in 32 bits for runs so short that each instruction counts. Each of n runs is given by
// its last position, and `before` is that of the run before them. It may fetch the next block meanwhile.
KERNEL void place_short_lengths_i16(int32_t *restrict counts, const void *data, const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
  uintptr_t origin = (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const int16_t *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    *(uint32_t *)(origin + 4 * (uintptr_t)(int64_t)((const int16_t *)data)[last]) = last - before;
    before = last;
  }
}

// For n runs between n + 1 edges, stores each run's length in counts[its value - low], which are
// `width` bytes wide, at least 2. Exact.
KERNEL void place_lengths_i32(void *restrict counts, size_t width, const void *data, const int64_t *edges, size_t n, int64_t low) {
  for (size_t i = 0; width == 2 && i < n; i++) {
    ((int16_t *)counts)[(int64_t)((const int32_t *)data)[edges[i]] - low] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 4 && i < n; i++) {
    ((int32_t *)counts)[(int64_t)((const int32_t *)data)[edges[i]] - low] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 8 && i < n; i++) {
    ((int64_t *)counts)[(int64_t)((const int32_t *)data)[edges[i]] - low] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// The same in 32 bits for runs so short that each instruction counts. Each of n runs is given by
// its last position, and `before` is that of the run before them. It may fetch the next block meanwhile.
KERNEL void place_short_lengths_i32(int32_t *restrict counts, const void *data, const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
  uintptr_t origin = (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const int32_t *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    *(uint32_t *)(origin + 4 * (uintptr_t)(int64_t)((const int32_t *)data)[last]) = last - before;
    before = last;
  }
}

// For n runs between n + 1 edges, stores each run's length in counts[its value - low], which are
// `width` bytes wide, at least 2. Exact.
KERNEL void place_lengths_i64(void *restrict counts, size_t width, const void *data, const int64_t *edges, size_t n, int64_t low) {
  for (size_t i = 0; width == 2 && i < n; i++) {
    ((int16_t *)counts)[(int64_t)((const int64_t *)data)[edges[i]] - low] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 4 && i < n; i++) {
    ((int32_t *)counts)[(int64_t)((const int64_t *)data)[edges[i]] - low] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 8 && i < n; i++) {
    ((int64_t *)counts)[(int64_t)((const int64_t *)data)[edges[i]] - low] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// The same in 32 bits for runs so short that each instruction counts. Each of n runs is given by
// its last position, and `before` is that of the run before them. It may fetch the next block meanwhile.
KERNEL void place_short_lengths_i64(int32_t *restrict counts, const void *data, const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
  uintptr_t origin = (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const int64_t *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    *(uint32_t *)(origin + 4 * (uintptr_t)(int64_t)((const int64_t *)data)[last]) = last - before;
    before = last;
  }
}

// For n runs between n + 1 edges, stores each run's length in counts[its value - low], which are
// `width` bytes wide, at least 2. Exact.
KERNEL void place_lengths_u8(void *restrict counts, size_t width, const void *data, const int64_t *edges, size_t n, int64_t low) {
  for (size_t i = 0; width == 2 && i < n; i++) {
    ((int16_t *)counts)[(int64_t)((const uint8_t *)data)[edges[i]] - low] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 4 && i < n; i++) {
    ((int32_t *)counts)[(int64_t)((const uint8_t *)data)[edges[i]] - low] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 8 && i < n; i++) {
    ((int64_t *)counts)[(int64_t)((const uint8_t *)data)[edges[i]] - low] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// For n runs between n + 1 edges, stores each run's length in counts[its value - low], which are
// `width` bytes wide, at least 2. Exact.
KERNEL void place_lengths_u16(void *restrict counts, size_t width, const void *data, const int64_t *edges, size_t n, int64_t low) {
  for (size_t i = 0; width == 2 && i < n; i++) {
    ((int16_t *)counts)[(int64_t)((const uint16_t *)data)[edges[i]] - low] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 4 && i < n; i++) {
    ((int32_t *)counts)[(int64_t)((const uint16_t *)data)[edges[i]] - low] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 8 && i < n; i++) {
    ((int64_t *)counts)[(int64_t)((const uint16_t *)data)[edges[i]] - low] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// The same in 32 bits for runs so short that each instruction counts. Each of n runs is given by
// its last position, and `before` is that of the run before them. It may fetch the next block meanwhile.
KERNEL void place_short_lengths_u16(int32_t *restrict counts, const void *data, const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
  uintptr_t origin = (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const uint16_t *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    *(uint32_t *)(origin + 4 * (uintptr_t)(int64_t)((const uint16_t *)data)[last]) = last - before;
    before = last;
  }
}

// For n runs between n + 1 edges, stores each run's length in counts[its value - low], which are
// `width` bytes wide, at least 2. Exact.
KERNEL void place_lengths_u32(void *restrict counts, size_t width, const void *data, const int64_t *edges, size_t n, int64_t low) {
  for (size_t i = 0; width == 2 && i < n; i++) {
    ((int16_t *)counts)[(int64_t)((const uint32_t *)data)[edges[i]] - low] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 4 && i < n; i++) {
    ((int32_t *)counts)[(int64_t)((const uint32_t *)data)[edges[i]] - low] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 8 && i < n; i++) {
    ((int64_t *)counts)[(int64_t)((const uint32_t *)data)[edges[i]] - low] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// The same in 32 bits for runs so short that each instruction counts. Each of n runs is given by
// its last position, and `before` is that of the run before them. It may fetch the next block meanwhile.
KERNEL void place_short_lengths_u32(int32_t *restrict counts, const void *data, const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
  uintptr_t origin = (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const uint32_t *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    *(uint32_t *)(origin + 4 * (uintptr_t)(int64_t)((const uint32_t *)data)[last]) = last - before;
    before = last;
  }
}

// For n runs between n + 1 edges, stores each run's length in counts[its value - low], which are
// `width` bytes wide, at least 2. Exact.
KERNEL void place_lengths_u64(void *restrict counts, size_t width, const void *data, const int64_t *edges, size_t n, int64_t low) {
  for (size_t i = 0; width == 2 && i < n; i++) {
    ((int16_t *)counts)[(int64_t)((const uint64_t *)data)[edges[i]] - low] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 4 && i < n; i++) {
    ((int32_t *)counts)[(int64_t)((const uint64_t *)data)[edges[i]] - low] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 8 && i < n; i++) {
    ((int64_t *)counts)[(int64_t)((const uint64_t *)data)[edges[i]] - low] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// The same in 32 bits for runs so short that each instruction counts. Each of n runs is given by
// its last position, and `before` is that of the run before them. It may fetch the next block meanwhile.
KERNEL void place_short_lengths_u64(int32_t *restrict counts, const void *data, const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
  uintptr_t origin = (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const uint64_t *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    *(uint32_t *)(origin + 4 * (uintptr_t)(int64_t)((const uint64_t *)data)[last]) = last - before;
    before = last;
  }
}

// For n runs between n + 1 edges, stores each run's length in counts[its value - low], which are
// `width` bytes wide, at least 2. Exact.
KERNEL void place_lengths_f32(void *restrict counts, size_t width, const void *data, const int64_t *edges, size_t n, int64_t low) {
  for (size_t i = 0; width == 2 && i < n; i++) {
    ((int16_t *)counts)[(int64_t)((const float *)data)[edges[i]] - low] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 4 && i < n; i++) {
    ((int32_t *)counts)[(int64_t)((const float *)data)[edges[i]] - low] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 8 && i < n; i++) {
    ((int64_t *)counts)[(int64_t)((const float *)data)[edges[i]] - low] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// The same in 32 bits for runs so short that each instruction counts. Each of n runs is given by
// its last position, and `before` is that of the run before them. It may fetch the next block meanwhile.
KERNEL void place_short_lengths_f32(int32_t *restrict counts, const void *data, const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
  uintptr_t origin = (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const float *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    *(uint32_t *)(origin + 4 * (uintptr_t)(int64_t)((const float *)data)[last]) = last - before;
    before = last;
  }
}

// For n runs between n + 1 edges, stores each run's length in counts[its value - low], which are
// `width` bytes wide, at least 2. Exact.
KERNEL void place_lengths_f64(void *restrict counts, size_t width, const void *data, const int64_t *edges, size_t n, int64_t low) {
  for (size_t i = 0; width == 2 && i < n; i++) {
    ((int16_t *)counts)[(int64_t)((const double *)data)[edges[i]] - low] = (int16_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 4 && i < n; i++) {
    ((int32_t *)counts)[(int64_t)((const double *)data)[edges[i]] - low] = (int32_t)(edges[i + 1] - edges[i]);
  }
  for (size_t i = 0; width == 8 && i < n; i++) {
    ((int64_t *)counts)[(int64_t)((const double *)data)[edges[i]] - low] = (int64_t)(edges[i + 1] - edges[i]);
  }
}

// The same in 32 bits for runs so short that each instruction counts. Each of n runs is given by
// its last position, and `before` is that of the run before them. It may fetch the next block meanwhile.
KERNEL void place_short_lengths_f64(int32_t *restrict counts, const void *data, const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
  uintptr_t origin = (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const double *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    *(uint32_t *)(origin + 4 * (uintptr_t)(int64_t)((const double *)data)[last]) = last - before;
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
void (*const ORD__TABLE(place_lengths)[ORD__ELEMENT_TYPES])(void *counts, size_t width, const void *data, const int64_t *edges, size_t n, int64_t low) = {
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
void (*const ORD__TABLE(place_short_lengths)[ORD__ELEMENT_TYPES])(int32_t *counts, const void *data, const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) = {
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
