// Generated from templates/kernels/move.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Kernels that repeat, drop or insert elements and keep their order, shared by all types of one width.

// Writes n copies of one element, rounded up to whole steps. Even for n = 0 it writes one step.
VEC_INLINE void overfill_8(uint8_t *out, uint8_t value, size_t n) {
  enum { LANES = VEC_LANES(uint8_t), STEP = 1 * LANES };
  vec_u8 copies = VEC_ALL(vec_u8, value);
  size_t i = 0;
  do {
    VEC_AT(vec_u8, out + i) = copies;
    if (STEP > LANES) VEC_AT(vec_u8, out + i + LANES) = copies;
    i += STEP;
  } while (i < n);
}

// Writes each of n elements `times` times.
KERNEL void repeat_8(void *restrict results, const void *data, size_t n, size_t times) {
  ORD__ASSERT(n == 0 || results != data);
  const uint8_t *x = data;
  uint8_t *out = results;
  size_t i = 0;
  enum { LANES = VEC_LANES(uint8_t) };
  if (VEC_SHUFFLES && times > 1 && times <= LANES / 2 && n >= 8 * LANES) {
    // One vector of elements makes `times` vectors of results, each by one shuffle of 16 bytes.
    uint8_t patterns[LANES / 2 * LANES];
    size_t starts[LANES / 2];
    for (size_t j = 0, from = 0, copy = 0; j < times * LANES; j++) {
      if (j % LANES == 0) starts[j / LANES] = from;
      size_t lane = from - starts[j / LANES];
      patterns[j] = (uint8_t)(lane);
      if (++copy == times) copy = 0, from++;
    }
    for (; i + 2 * LANES <= n; i += LANES) {
      for (size_t j = 0; j < times; j++, out += LANES) {
        VEC_AT(vec_u8, out) = vec_shuffle16(x + i + starts[j], ((vec_u8 *)patterns)[j]);
      }
    }
  }
  if (VEC_SHUFFLES && times < 8 && n - i >= 64) {
    // Elements of 64 bits move in two parts, which takes simpler shuffles.
    enum { PARTS = 1, GROUP = 8 / PARTS };
    int32_t pattern[64];
    for (size_t from = 0, j = 0; from < 8; from += PARTS) {
      for (size_t copy = 0; copy < times * PARTS; copy++) pattern[j++] = (int32_t)(from + copy % PARTS);
    }
    const int32_t origin = 0;
    for (; i + GROUP <= n; i += GROUP) {
      for (size_t j = 0; j < times; j++, out += GROUP) {
        vec_pick8(out, x + i, pattern + 8 * j, &origin, sizeof *x / PARTS);
      }
    }
  }
  for (; i < n; i++, out += times) overfill_8(out, x[i], times);
}

// Writes each of n elements as often as its count says, and returns how many it wrote. It stops at a count that is
// negative, or that would take it past `room` elements.
KERNEL size_t replicate_8(void *restrict results, size_t room, const void *data, const int64_t *counts,
    size_t n) {
  ORD__ASSERT(n == 0 || results != data);
  uint8_t *out = results;
  for (size_t i = 0; i < n; i++) {
    size_t count = (size_t)counts[i];
    if (__builtin_expect(__builtin_sub_overflow(room, count, &room), 0)) break;
    overfill_8(out, ((const uint8_t *)data)[i], count);
    out += count;
  }
  return (size_t)(out - (uint8_t *)results);
}

// Writes those of n elements whose bit is set in the mask, and returns how many it wrote.
KERNEL size_t compress_8(void *restrict results, const void *data, const uint8_t *mask, size_t n) {
  ORD__ASSERT(n == 0 || results != data);
  const uint8_t *x = data;
  uint8_t *out = results;
  size_t i = 0;
#ifdef VEC_COMPRESSES_WORDS
  if (n >= 64 && ord__compresses_words()) {
    out = vec_compress_words(out, x, mask, n / 64, sizeof *x);
    i = n - n % 64;
  }
#endif
  for (; i + 64 <= n; i += 64) {
    uint64_t word = ord__load_word(mask, i / 8);
    if (__builtin_popcountll(word) <= ORD__SPARSE_BITS) {
      for (; word; word &= word - 1) *out++ = x[i + (size_t)__builtin_ctzll(word)];
      continue;
    }
#pragma GCC unroll 8
    for (size_t j = 0; j < 8; j++) {
      vec_compress8(out + vec_set_before(word, j), x + i + 8 * j, mask[i / 8 + j], sizeof *x);
    }
    out += __builtin_popcountll(word);
  }
  for (; i < n; i++) {
    *out = x[i];
    out += ord__bit(mask, i);
  }
  return (size_t)(out - (uint8_t *)results);
}

// Copies `data` from position `from` up to at[n - 1], and puts inserted[i] before data[at[i]]. So data[p] goes to
// results[p + m], where m elements were inserted before it. `length` is that of all the data.
KERNEL void interleave_8(void *restrict results, const void *data, size_t length, size_t from,
    const void *inserted, const int64_t *at, size_t n) {
  enum { STEP = 32, BATCH = 16 };
  ORD__ASSERT(from <= length && (n == 0 || (size_t)at[n - 1] <= length));
  const uint8_t *x = data;
  uint8_t *out = results;
  // Copying by whole steps reads past a position, so it serves only those that are far enough from the end.
  size_t i = 0, far_from_end = n;
  while (far_from_end > 0 && (size_t)at[far_from_end - 1] + STEP > length) far_from_end--;
  for (; i + BATCH <= far_from_end; i += BATCH) {
    if ((size_t)at[i + BATCH - 1] == from) {
      memcpy(out + from + i, (const uint8_t *)inserted + i, BATCH * sizeof *x);
      continue;
    }
#pragma GCC unroll 4
    for (size_t j = i; j < i + BATCH; j++) {
      uint8_t *shifted = out + j;
      size_t end = (size_t)at[j];
      do {
        for (size_t lane = 0; lane < STEP; lane += VEC_LANES(uint8_t)) {
          VEC_AT(vec_u8, shifted + from + lane) = VEC_AT(const vec_u8, x + from + lane);
        }
      } while (__builtin_expect((from += STEP) < end, 0));
      shifted[end] = ((const uint8_t *)inserted)[j];
      from = end;
    }
  }
  for (; i < n; from = (size_t)at[i++]) {
    memcpy(out + from + i, x + from, ((size_t)at[i] - from) * sizeof *x);
    out[(size_t)at[i] + i] = ((const uint8_t *)inserted)[i];
  }
}

// Writes n copies of one element, rounded up to whole steps. Even for n = 0 it writes one step.
VEC_INLINE void overfill_16(uint16_t *out, uint16_t value, size_t n) {
  enum { LANES = VEC_LANES(uint16_t), STEP = 1 * LANES };
  vec_u16 copies = VEC_ALL(vec_u16, value);
  size_t i = 0;
  do {
    VEC_AT(vec_u16, out + i) = copies;
    if (STEP > LANES) VEC_AT(vec_u16, out + i + LANES) = copies;
    i += STEP;
  } while (i < n);
}

// Writes each of n elements `times` times.
KERNEL void repeat_16(void *restrict results, const void *data, size_t n, size_t times) {
  ORD__ASSERT(n == 0 || results != data);
  const uint16_t *x = data;
  uint16_t *out = results;
  size_t i = 0;
  enum { LANES = VEC_LANES(uint16_t) };
  if (VEC_SHUFFLES && times > 1 && times <= LANES / 2 && n >= 8 * LANES) {
    // One vector of elements makes `times` vectors of results, each by one shuffle of 16 bytes.
    uint16_t patterns[LANES / 2 * LANES];
    size_t starts[LANES / 2];
    for (size_t j = 0, from = 0, copy = 0; j < times * LANES; j++) {
      if (j % LANES == 0) starts[j / LANES] = from;
      size_t lane = from - starts[j / LANES];
      patterns[j] = (uint16_t)(lane * 0x0202 + 0x0100);
      if (++copy == times) copy = 0, from++;
    }
    for (; i + 2 * LANES <= n; i += LANES) {
      for (size_t j = 0; j < times; j++, out += LANES) {
        VEC_AT(vec_u8, out) = vec_shuffle16(x + i + starts[j], ((vec_u8 *)patterns)[j]);
      }
    }
  }
  if (VEC_SHUFFLES && times < 8 && n - i >= 64) {
    // Elements of 64 bits move in two parts, which takes simpler shuffles.
    enum { PARTS = 1, GROUP = 8 / PARTS };
    int32_t pattern[64];
    for (size_t from = 0, j = 0; from < 8; from += PARTS) {
      for (size_t copy = 0; copy < times * PARTS; copy++) pattern[j++] = (int32_t)(from + copy % PARTS);
    }
    const int32_t origin = 0;
    for (; i + GROUP <= n; i += GROUP) {
      for (size_t j = 0; j < times; j++, out += GROUP) {
        vec_pick8(out, x + i, pattern + 8 * j, &origin, sizeof *x / PARTS);
      }
    }
  }
  for (; i < n; i++, out += times) overfill_16(out, x[i], times);
}

// Writes each of n elements as often as its count says, and returns how many it wrote. It stops at a count that is
// negative, or that would take it past `room` elements.
KERNEL size_t replicate_16(void *restrict results, size_t room, const void *data, const int64_t *counts,
    size_t n) {
  ORD__ASSERT(n == 0 || results != data);
  uint16_t *out = results;
  for (size_t i = 0; i < n; i++) {
    size_t count = (size_t)counts[i];
    if (__builtin_expect(__builtin_sub_overflow(room, count, &room), 0)) break;
    overfill_16(out, ((const uint16_t *)data)[i], count);
    out += count;
  }
  return (size_t)(out - (uint16_t *)results);
}

// Writes those of n elements whose bit is set in the mask, and returns how many it wrote.
KERNEL size_t compress_16(void *restrict results, const void *data, const uint8_t *mask, size_t n) {
  ORD__ASSERT(n == 0 || results != data);
  const uint16_t *x = data;
  uint16_t *out = results;
  size_t i = 0;
#ifdef VEC_COMPRESSES_WORDS
  if (n >= 64 && ord__compresses_words()) {
    out = vec_compress_words(out, x, mask, n / 64, sizeof *x);
    i = n - n % 64;
  }
#endif
  for (; i + 64 <= n; i += 64) {
    uint64_t word = ord__load_word(mask, i / 8);
    if (__builtin_popcountll(word) <= ORD__SPARSE_BITS) {
      for (; word; word &= word - 1) *out++ = x[i + (size_t)__builtin_ctzll(word)];
      continue;
    }
#pragma GCC unroll 8
    for (size_t j = 0; j < 8; j++) {
      vec_compress8(out + vec_set_before(word, j), x + i + 8 * j, mask[i / 8 + j], sizeof *x);
    }
    out += __builtin_popcountll(word);
  }
  for (; i < n; i++) {
    *out = x[i];
    out += ord__bit(mask, i);
  }
  return (size_t)(out - (uint16_t *)results);
}

// Copies `data` from position `from` up to at[n - 1], and puts inserted[i] before data[at[i]]. So data[p] goes to
// results[p + m], where m elements were inserted before it. `length` is that of all the data.
KERNEL void interleave_16(void *restrict results, const void *data, size_t length, size_t from,
    const void *inserted, const int64_t *at, size_t n) {
  enum { STEP = 16, BATCH = 16 };
  ORD__ASSERT(from <= length && (n == 0 || (size_t)at[n - 1] <= length));
  const uint16_t *x = data;
  uint16_t *out = results;
  // Copying by whole steps reads past a position, so it serves only those that are far enough from the end.
  size_t i = 0, far_from_end = n;
  while (far_from_end > 0 && (size_t)at[far_from_end - 1] + STEP > length) far_from_end--;
  for (; i + BATCH <= far_from_end; i += BATCH) {
    if ((size_t)at[i + BATCH - 1] == from) {
      memcpy(out + from + i, (const uint16_t *)inserted + i, BATCH * sizeof *x);
      continue;
    }
#pragma GCC unroll 4
    for (size_t j = i; j < i + BATCH; j++) {
      uint16_t *shifted = out + j;
      size_t end = (size_t)at[j];
      do {
        for (size_t lane = 0; lane < STEP; lane += VEC_LANES(uint16_t)) {
          VEC_AT(vec_u16, shifted + from + lane) = VEC_AT(const vec_u16, x + from + lane);
        }
      } while (__builtin_expect((from += STEP) < end, 0));
      shifted[end] = ((const uint16_t *)inserted)[j];
      from = end;
    }
  }
  for (; i < n; from = (size_t)at[i++]) {
    memcpy(out + from + i, x + from, ((size_t)at[i] - from) * sizeof *x);
    out[(size_t)at[i] + i] = ((const uint16_t *)inserted)[i];
  }
}

// Writes n copies of one element, rounded up to whole steps. Even for n = 0 it writes one step.
VEC_INLINE void overfill_32(uint32_t *out, uint32_t value, size_t n) {
  enum { LANES = VEC_LANES(uint32_t), STEP = 1 * LANES };
  vec_u32 copies = VEC_ALL(vec_u32, value);
  size_t i = 0;
  do {
    VEC_AT(vec_u32, out + i) = copies;
    if (STEP > LANES) VEC_AT(vec_u32, out + i + LANES) = copies;
    i += STEP;
  } while (i < n);
}

// Writes each of n elements `times` times.
KERNEL void repeat_32(void *restrict results, const void *data, size_t n, size_t times) {
  ORD__ASSERT(n == 0 || results != data);
  const uint32_t *x = data;
  uint32_t *out = results;
  size_t i = 0;
  if (VEC_SHUFFLES && times < 8 && n - i >= 64) {
    // Elements of 64 bits move in two parts, which takes simpler shuffles.
    enum { PARTS = 1, GROUP = 8 / PARTS };
    int32_t pattern[64];
    for (size_t from = 0, j = 0; from < 8; from += PARTS) {
      for (size_t copy = 0; copy < times * PARTS; copy++) pattern[j++] = (int32_t)(from + copy % PARTS);
    }
    const int32_t origin = 0;
    for (; i + GROUP <= n; i += GROUP) {
      for (size_t j = 0; j < times; j++, out += GROUP) {
        vec_pick8(out, x + i, pattern + 8 * j, &origin, sizeof *x / PARTS);
      }
    }
  }
  for (; i < n; i++, out += times) overfill_32(out, x[i], times);
}

// Writes each of n elements as often as its count says, and returns how many it wrote. It stops at a count that is
// negative, or that would take it past `room` elements.
KERNEL size_t replicate_32(void *restrict results, size_t room, const void *data, const int64_t *counts,
    size_t n) {
  ORD__ASSERT(n == 0 || results != data);
  uint32_t *out = results;
  for (size_t i = 0; i < n; i++) {
    size_t count = (size_t)counts[i];
    if (__builtin_expect(__builtin_sub_overflow(room, count, &room), 0)) break;
    overfill_32(out, ((const uint32_t *)data)[i], count);
    out += count;
  }
  return (size_t)(out - (uint32_t *)results);
}

// Writes those of n elements whose bit is set in the mask, and returns how many it wrote.
KERNEL size_t compress_32(void *restrict results, const void *data, const uint8_t *mask, size_t n) {
  ORD__ASSERT(n == 0 || results != data);
  const uint32_t *x = data;
  uint32_t *out = results;
  size_t i = 0;
#ifdef VEC_COMPRESSES_WORDS
  if (n >= 64 && ord__compresses_words()) {
    out = vec_compress_words(out, x, mask, n / 64, sizeof *x);
    i = n - n % 64;
  }
#endif
  for (; i + 64 <= n; i += 64) {
    uint64_t word = ord__load_word(mask, i / 8);
    if (__builtin_popcountll(word) <= ORD__SPARSE_BITS) {
      for (; word; word &= word - 1) *out++ = x[i + (size_t)__builtin_ctzll(word)];
      continue;
    }
#pragma GCC unroll 8
    for (size_t j = 0; j < 8; j++) {
      vec_compress8(out + vec_set_before(word, j), x + i + 8 * j, mask[i / 8 + j], sizeof *x);
    }
    out += __builtin_popcountll(word);
  }
  for (; i < n; i++) {
    *out = x[i];
    out += ord__bit(mask, i);
  }
  return (size_t)(out - (uint32_t *)results);
}

// Copies `data` from position `from` up to at[n - 1], and puts inserted[i] before data[at[i]]. So data[p] goes to
// results[p + m], where m elements were inserted before it. `length` is that of all the data.
KERNEL void interleave_32(void *restrict results, const void *data, size_t length, size_t from,
    const void *inserted, const int64_t *at, size_t n) {
  enum { STEP = 8, BATCH = 16 };
  ORD__ASSERT(from <= length && (n == 0 || (size_t)at[n - 1] <= length));
  const uint32_t *x = data;
  uint32_t *out = results;
  // Copying by whole steps reads past a position, so it serves only those that are far enough from the end.
  size_t i = 0, far_from_end = n;
  while (far_from_end > 0 && (size_t)at[far_from_end - 1] + STEP > length) far_from_end--;
  for (; i + BATCH <= far_from_end; i += BATCH) {
    if ((size_t)at[i + BATCH - 1] == from) {
      memcpy(out + from + i, (const uint32_t *)inserted + i, BATCH * sizeof *x);
      continue;
    }
#pragma GCC unroll 4
    for (size_t j = i; j < i + BATCH; j++) {
      uint32_t *shifted = out + j;
      size_t end = (size_t)at[j];
      do {
        for (size_t lane = 0; lane < STEP; lane += VEC_LANES(uint32_t)) {
          VEC_AT(vec_u32, shifted + from + lane) = VEC_AT(const vec_u32, x + from + lane);
        }
      } while (__builtin_expect((from += STEP) < end, 0));
      shifted[end] = ((const uint32_t *)inserted)[j];
      from = end;
    }
  }
  for (; i < n; from = (size_t)at[i++]) {
    memcpy(out + from + i, x + from, ((size_t)at[i] - from) * sizeof *x);
    out[(size_t)at[i] + i] = ((const uint32_t *)inserted)[i];
  }
}

// Writes n copies of one element, rounded up to whole steps. Even for n = 0 it writes one step.
VEC_INLINE void overfill_64(uint64_t *out, uint64_t value, size_t n) {
  enum { LANES = VEC_LANES(uint64_t), STEP = 2 * LANES };
  vec_u64 copies = VEC_ALL(vec_u64, value);
  size_t i = 0;
  do {
    VEC_AT(vec_u64, out + i) = copies;
    if (STEP > LANES) VEC_AT(vec_u64, out + i + LANES) = copies;
    i += STEP;
  } while (i < n);
}

// Writes each of n elements `times` times.
KERNEL void repeat_64(void *restrict results, const void *data, size_t n, size_t times) {
  ORD__ASSERT(n == 0 || results != data);
  const uint64_t *x = data;
  uint64_t *out = results;
  size_t i = 0;
  if (VEC_SHUFFLES && times < 8 && n - i >= 64) {
    // Elements of 64 bits move in two parts, which takes simpler shuffles.
    enum { PARTS = 2, GROUP = 8 / PARTS };
    int32_t pattern[64];
    for (size_t from = 0, j = 0; from < 8; from += PARTS) {
      for (size_t copy = 0; copy < times * PARTS; copy++) pattern[j++] = (int32_t)(from + copy % PARTS);
    }
    const int32_t origin = 0;
    for (; i + GROUP <= n; i += GROUP) {
      for (size_t j = 0; j < times; j++, out += GROUP) {
        vec_pick8(out, x + i, pattern + 8 * j, &origin, sizeof *x / PARTS);
      }
    }
  }
  for (; i < n; i++, out += times) overfill_64(out, x[i], times);
}

// Writes each of n elements as often as its count says, and returns how many it wrote. It stops at a count that is
// negative, or that would take it past `room` elements.
KERNEL size_t replicate_64(void *restrict results, size_t room, const void *data, const int64_t *counts,
    size_t n) {
  ORD__ASSERT(n == 0 || results != data);
  uint64_t *out = results;
  for (size_t i = 0; i < n; i++) {
    size_t count = (size_t)counts[i];
    if (__builtin_expect(__builtin_sub_overflow(room, count, &room), 0)) break;
    overfill_64(out, ((const uint64_t *)data)[i], count);
    out += count;
  }
  return (size_t)(out - (uint64_t *)results);
}

// Writes those of n elements whose bit is set in the mask, and returns how many it wrote.
KERNEL size_t compress_64(void *restrict results, const void *data, const uint8_t *mask, size_t n) {
  ORD__ASSERT(n == 0 || results != data);
  const uint64_t *x = data;
  uint64_t *out = results;
  size_t i = 0;
#ifdef VEC_COMPRESSES_WORDS
  if (n >= 64 && ord__compresses_words()) {
    out = vec_compress_words(out, x, mask, n / 64, sizeof *x);
    i = n - n % 64;
  }
#endif
  for (; i + 64 <= n; i += 64) {
    uint64_t word = ord__load_word(mask, i / 8);
    if (__builtin_popcountll(word) <= ORD__SPARSE_BITS) {
      for (; word; word &= word - 1) *out++ = x[i + (size_t)__builtin_ctzll(word)];
      continue;
    }
#pragma GCC unroll 8
    for (size_t j = 0; j < 8; j++) {
      vec_compress8(out + vec_set_before(word, j), x + i + 8 * j, mask[i / 8 + j], sizeof *x);
    }
    out += __builtin_popcountll(word);
  }
  for (; i < n; i++) {
    *out = x[i];
    out += ord__bit(mask, i);
  }
  return (size_t)(out - (uint64_t *)results);
}

// Copies `data` from position `from` up to at[n - 1], and puts inserted[i] before data[at[i]]. So data[p] goes to
// results[p + m], where m elements were inserted before it. `length` is that of all the data.
KERNEL void interleave_64(void *restrict results, const void *data, size_t length, size_t from,
    const void *inserted, const int64_t *at, size_t n) {
  enum { STEP = 8, BATCH = 16 };
  ORD__ASSERT(from <= length && (n == 0 || (size_t)at[n - 1] <= length));
  const uint64_t *x = data;
  uint64_t *out = results;
  // Copying by whole steps reads past a position, so it serves only those that are far enough from the end.
  size_t i = 0, far_from_end = n;
  while (far_from_end > 0 && (size_t)at[far_from_end - 1] + STEP > length) far_from_end--;
  for (; i + BATCH <= far_from_end; i += BATCH) {
    if ((size_t)at[i + BATCH - 1] == from) {
      memcpy(out + from + i, (const uint64_t *)inserted + i, BATCH * sizeof *x);
      continue;
    }
#pragma GCC unroll 4
    for (size_t j = i; j < i + BATCH; j++) {
      uint64_t *shifted = out + j;
      size_t end = (size_t)at[j];
      do {
        for (size_t lane = 0; lane < STEP; lane += VEC_LANES(uint64_t)) {
          VEC_AT(vec_u64, shifted + from + lane) = VEC_AT(const vec_u64, x + from + lane);
        }
      } while (__builtin_expect((from += STEP) < end, 0));
      shifted[end] = ((const uint64_t *)inserted)[j];
      from = end;
    }
  }
  for (; i < n; from = (size_t)at[i++]) {
    memcpy(out + from + i, x + from, ((size_t)at[i] - from) * sizeof *x);
    out[(size_t)at[i] + i] = ((const uint64_t *)inserted)[i];
  }
}

// Copies bytes past the caches, where the back end can. Meanwhile it fetches as many from the address `upcoming`,
// which need not be valid. Writes no slack.
KERNEL void stream(char *restrict out, const char *data, size_t bytes, uintptr_t upcoming) {
  size_t i = ord__min(bytes, -(uintptr_t)out % ORD__LINE);
  if (i > 0) memcpy(out, data, i);
  for (; i + ORD__LINE <= bytes; i += ORD__LINE) {
    __builtin_prefetch((const void *)(upcoming + i), 0, 2);
    for (size_t j = i; j < i + ORD__LINE; j += VEC_BYTES) vec_stream(out + j, VEC_AT(const vec_i8, data + j));
  }
  if (i < bytes) memcpy(out + i, data + i, bytes - i);
}

// Makes all streamed stores land before any later store.
KERNEL void end_streams(void) { vec_end_streams(); }

void (*const ORD__TABLE(repeat)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n, size_t times) = {
    [ORD_I8] = repeat_8,
    [ORD_U8] = repeat_8,
    [ORD_I16] = repeat_16,
    [ORD_U16] = repeat_16,
    [ORD_I32] = repeat_32,
    [ORD_U32] = repeat_32,
    [ORD_F32] = repeat_32,
    [ORD_I64] = repeat_64,
    [ORD_U64] = repeat_64,
    [ORD_F64] = repeat_64,
};
size_t (*const ORD__TABLE(replicate)[ORD__ELEMENT_TYPES])(void *results, size_t room, const void *data, const int64_t *counts, size_t n) = {
    [ORD_I8] = replicate_8,
    [ORD_U8] = replicate_8,
    [ORD_I16] = replicate_16,
    [ORD_U16] = replicate_16,
    [ORD_I32] = replicate_32,
    [ORD_U32] = replicate_32,
    [ORD_F32] = replicate_32,
    [ORD_I64] = replicate_64,
    [ORD_U64] = replicate_64,
    [ORD_F64] = replicate_64,
};
size_t (*const ORD__TABLE(compress)[ORD__ELEMENT_TYPES])(void *results, const void *data, const uint8_t *mask, size_t n) = {
    [ORD_I8] = compress_8,
    [ORD_U8] = compress_8,
    [ORD_I16] = compress_16,
    [ORD_U16] = compress_16,
    [ORD_I32] = compress_32,
    [ORD_U32] = compress_32,
    [ORD_F32] = compress_32,
    [ORD_I64] = compress_64,
    [ORD_U64] = compress_64,
    [ORD_F64] = compress_64,
};
void (*const ORD__TABLE(interleave)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t length, size_t from, const void *inserted, const int64_t *at, size_t n) = {
    [ORD_I8] = interleave_8,
    [ORD_U8] = interleave_8,
    [ORD_I16] = interleave_16,
    [ORD_U16] = interleave_16,
    [ORD_I32] = interleave_32,
    [ORD_U32] = interleave_32,
    [ORD_F32] = interleave_32,
    [ORD_I64] = interleave_64,
    [ORD_U64] = interleave_64,
    [ORD_F64] = interleave_64,
};
void (*const ORD__TABLE(stream)[1])(char *out, const char *data, size_t bytes, uintptr_t upcoming) = {
    [0] = stream,
};
void (*const ORD__TABLE(end_streams)[1])(void) = {
    [0] = end_streams,
};

VEC_END_OF_FILE
#endif
