// Generated from templates/kernels/move.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Kernels that move elements without reading them, shared by all types of one width.

// Writes n copies of one element, and at least one vector of them.
VEC_INLINE void overfill_8(uint8_t *out, uint8_t value, size_t n) {
  vec_u8 copies = VEC_ALL(vec_u8, value);
  size_t i = 0;
  do {
    VEC_AT(vec_u8, out + i) = copies;
    i += VEC_LANES(uint8_t);
  } while (i < n);
}

// Each compiler has one form that it surely turns into a shuffle.
VEC_INLINE vec_u8 reversed_8(vec_u8 v) {
  enum { LAST = VEC_LANES(uint8_t) - 1 };
  vec_u8 lanes = {0};
#ifdef __clang__
#pragma unroll
  for (size_t k = 0; k <= LAST; k++) lanes[k] = v[LAST - k];
  return lanes;
#else
  VEC_UNROLL_FULLY
  for (size_t k = 0; k <= LAST; k++) lanes[k] = (uint8_t)(LAST - k);
  return __builtin_shuffle(v, lanes);
#endif
}

// Exact.
KERNEL void reverse_8(void *restrict results, const void *data, size_t n) {
  enum { STEP = VEC_STEP_BYTES / sizeof(uint8_t) };
  const uint8_t *end = (const uint8_t *)data + n;
  uint8_t *out = results;
  const size_t whole = VEC_SHUFFLES ? n - n % STEP : 0;
  ord__pass pass = {.count = whole};
  ord__plan_pass(&pass, out, sizeof *out, 2 * n * sizeof *out, false);
  VEC_IN_HALVES(at, other, pass, STEP) {
    if (pass.fetches) {
      vec_fetch(end - at, -ORD__FETCH_AHEAD, VEC_STEP_BYTES);
      vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
    }
    vec_u8 step[VEC_STEP_BYTES / VEC_BYTES];
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < VEC_STEP_BYTES / VEC_BYTES; k++) step[k] = reversed_8(((const vec_u8 *)(end - (k < 2 ? at : other)))[-1 - (ptrdiff_t)(k % 2)]);
    vec_write_step(out + at, out + other, step, pass.streams);
  }
  if (pass.streams) vec_end_streams();
  for (size_t i = whole; i < n; i++) out[i] = *(end - 1 - i);
}

// Each of n elements `times` times.
KERNEL void repeat_8(void *restrict results, const void *data, size_t n, size_t times) {
  const uint8_t *x = data;
  uint8_t *out = results;
  size_t i = 0;
  enum { LANES = VEC_LANES(uint8_t) };
  if (VEC_SHUFFLES && times > 1 && times <= LANES / 2 && n >= 8 * LANES) {
    // A vector of elements makes `times` of results, each by one shuffle of 16 bytes.
    uint8_t patterns[LANES / 2 * LANES];
    size_t starts[LANES / 2];
    for (size_t k = 0, from = 0, copy = 0; k < times * LANES; k++) {
      if (k % LANES == 0) starts[k / LANES] = from;
      patterns[k] = (uint8_t)(from - starts[k / LANES]);
      if (++copy == times) copy = 0, from++;
    }
    for (; i + 2 * LANES <= n; i += LANES) {
      for (size_t k = 0; k < times; k++, out += LANES) VEC_AT(vec_u8, out) = vec_shuffle16(x + i + starts[k], ((vec_u8 *)patterns)[k]);
    }
  }
  if (VEC_SHUFFLES && times < 8 && n - i >= 64) {
    // The widest elements move as two halves, which takes simpler shuffles.
    enum { PARTS = 1, GROUP = 8 / PARTS };
    int32_t pattern[64];
    for (size_t from = 0, k = 0; from < 8; from += PARTS) {
      for (size_t copy = 0; copy < times * PARTS; copy++) pattern[k++] = (int32_t)(from + copy % PARTS);
    }
    const int32_t origin = 0;
    for (; i + GROUP <= n; i += GROUP) {
      for (size_t k = 0; k < times; k++, out += GROUP) vec_pick8(out, x + i, pattern + 8 * k, &origin, sizeof *x / PARTS);
    }
  }
  for (; i < n; i++, out += times) overfill_8(out, x[i], times);
}

// Each of n elements as often as its count says. Returns how many it wrote.
KERNEL size_t replicate_8(void *restrict results, const void *data, const int64_t *counts, size_t n) {
  size_t written = 0;
  for (size_t i = 0; i < n; i++) {
    overfill_8((uint8_t *)results + written, ((const uint8_t *)data)[i], (size_t)counts[i]);
    written += (size_t)counts[i];
  }
  return written;
}

// Those of n elements whose bit is set. Returns how many.
KERNEL size_t compress_8(void *restrict results, const void *data, const uint8_t *mask, size_t n) {
  const uint8_t *x = data;
  uint8_t *out = results;
  size_t i = 0;
#ifdef VEC_COMPRESSES_WORDS
  if (n >= 64 && ord__gains(ORD__BY_WIDE_COMPRESS)) {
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
    for (size_t k = 0; k < 8; k++) vec_compress8(out + vec_set_before(word, k), x + i + 8 * k, mask[i / 8 + k], sizeof *x);
    out += __builtin_popcountll(word);
  }
  for (; i < n; i++) {
    *out = x[i];
    out += ord__bit(mask, i);
  }
  return (size_t)(out - (uint8_t *)results);
}

VEC_INLINE void move_8(void *results, size_t to, const void *data, int64_t from) {
  uint8_t element = ((const uint8_t *)data)[from];
  VEC_KEEP_SCALAR(element);
  ((uint8_t *)results)[to] = element;
}

// out[i] = data[at[i]]. Exact.
KERNEL void gather_8(void *restrict results, const void *data, const int32_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_8(results, i, data, at[i]);
}

// The same for most of them, while they are from 0 to below the length. Returns how many it moved.
KERNEL size_t gather_within_8(void *restrict results, const void *data, size_t length, const int32_t *at, size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  const size_t fetched = are_scattered ? n : 0;
  size_t first = 0;
  for (; first + GROUP <= n; first += GROUP) {
    vec_fetch(at + first, ORD__FETCH_AHEAD, ORD__LINE);
    if (first + ORD__GATHER_AHEAD + GROUP <= fetched) {
#pragma GCC unroll 16
      for (size_t i = first; i < first + GROUP; i++) vec_fetch_far(data, (size_t)(uint32_t)at[i + ORD__GATHER_AHEAD] * sizeof(uint8_t));
    }
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint32_t index = (uint32_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_8(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// out[i] = data[at[i]]. Exact.
KERNEL void gather_far_8(void *restrict results, const void *data, const int64_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_8(results, i, data, at[i]);
}

// The same for most of them, while they are from 0 to below the length. Returns how many it moved.
KERNEL size_t gather_far_within_8(void *restrict results, const void *data, size_t length, const int64_t *at, size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  const size_t fetched = are_scattered ? n : 0;
  size_t first = 0;
  for (; first + GROUP <= n; first += GROUP) {
    vec_fetch(at + first, ORD__FETCH_AHEAD, ORD__LINE);
    if (first + ORD__GATHER_AHEAD + GROUP <= fetched) {
#pragma GCC unroll 16
      for (size_t i = first; i < first + GROUP; i++) vec_fetch_far(data, (size_t)(uint64_t)at[i + ORD__GATHER_AHEAD] * sizeof(uint8_t));
    }
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint64_t index = (uint64_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_8(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// A gather whose indices are sorted, either way. The ends of each group of them show what it needs.
KERNEL void gather_sorted_8(void *restrict results, const void *data, size_t length, const int32_t *at, size_t n, bool streams) {
  enum { GROUP = 16, STEP = 32 };
  const uint8_t *x = data;
  uint8_t *out = results;
  bool up = at[0] <= at[n - 1];
  const int32_t *lows = up || n < GROUP ? at : at + GROUP - 1, *highs = up && n >= GROUP ? at + GROUP - 1 : at;
  // Near the end of the data there is no whole group to shuffle.
  const int32_t widest = (size_t)at[up ? n - 1 : 0] + GROUP <= length ? GROUP - 1 : -1;
  VEC_IN_STRANDS(first, n - n % STEP, ord__strand_length(n, sizeof *at), STEP) {
    __builtin_prefetch(at + first + ORD__READ_AHEAD / sizeof *at, 0, 2);
    __builtin_prefetch(at + first + STEP / 2 + ORD__READ_AHEAD / sizeof *at, 0, 2);
#pragma GCC unroll 4
    for (size_t i = first; i < first + STEP; i += GROUP) {
      int32_t low = lows[i];
      if (__builtin_expect(highs[i] - low <= widest, 1)) {
        // Serves a broadcast and a copy too, at less than the price of a branch to tell them apart.
        vec_pick16_bytes(out + i, x + low, at + i, lows + i);
      } else {
        for (size_t k = i; k < i + GROUP; k++) {
          uint8_t element = x[at[k]];
          VEC_KEEP_SCALAR(element);
          out[k] = element;
        }
      }
    }
  }
  if (streams) vec_end_streams();
  for (size_t i = n - n % STEP; i < n; i++) out[i] = x[at[i]];
}

// Moves each element to cursors[groups[i] - low] and advances that, unless its group is below `low`.
// Exact.
KERNEL void scatter_8(void *restrict results, const void *data, const int64_t *groups, size_t *cursors, size_t n, int64_t low) {
  for (size_t i = 0; i < n; i++) {
    if (groups[i] >= low) ((uint8_t *)results)[cursors[groups[i] - low]++] = ((const uint8_t *)data)[i];
  }
}

// Copies `data` from position `from` on, putting each of n elements before its position there. The
// element from data[p] goes to results[p] plus the number put before it.
KERNEL void interleave_8(void *restrict results, const void *data, size_t length, size_t from, const void *inserted, const int64_t *at, size_t n) {
  enum { STEP = 32, BATCH = 16 };
  const uint8_t *x = data;
  uint8_t *out = results;
  size_t i = 0, safe = n;
  while (safe > 0 && (size_t)at[safe - 1] + STEP > length) safe--;
  for (; i + BATCH <= safe; i += BATCH) {
    if ((size_t)at[i + BATCH - 1] == from) {
      memcpy(out + from + i, (const uint8_t *)inserted + i, BATCH * sizeof *x);
      continue;
    }
#pragma GCC unroll 4
    for (size_t j = i; j < i + BATCH; j++) {
      uint8_t *shifted = out + j;
      size_t end = (size_t)at[j];
      do {
        for (size_t k = 0; k < STEP; k += VEC_LANES(uint8_t)) VEC_AT(vec_u8, shifted + from + k) = VEC_AT(const vec_u8, x + from + k);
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

// Writes n copies of one element, and at least one vector of them.
VEC_INLINE void overfill_16(uint16_t *out, uint16_t value, size_t n) {
  vec_u16 copies = VEC_ALL(vec_u16, value);
  size_t i = 0;
  do {
    VEC_AT(vec_u16, out + i) = copies;
    i += VEC_LANES(uint16_t);
  } while (i < n);
}

// Each compiler has one form that it surely turns into a shuffle.
VEC_INLINE vec_u16 reversed_16(vec_u16 v) {
  enum { LAST = VEC_LANES(uint16_t) - 1 };
  vec_u16 lanes = {0};
#ifdef __clang__
#pragma unroll
  for (size_t k = 0; k <= LAST; k++) lanes[k] = v[LAST - k];
  return lanes;
#else
  VEC_UNROLL_FULLY
  for (size_t k = 0; k <= LAST; k++) lanes[k] = (uint16_t)(LAST - k);
  return __builtin_shuffle(v, lanes);
#endif
}

// Exact.
KERNEL void reverse_16(void *restrict results, const void *data, size_t n) {
  enum { STEP = VEC_STEP_BYTES / sizeof(uint16_t) };
  const uint16_t *end = (const uint16_t *)data + n;
  uint16_t *out = results;
  const size_t whole = VEC_SHUFFLES ? n - n % STEP : 0;
  ord__pass pass = {.count = whole};
  ord__plan_pass(&pass, out, sizeof *out, 2 * n * sizeof *out, false);
  VEC_IN_HALVES(at, other, pass, STEP) {
    if (pass.fetches) {
      vec_fetch(end - at, -ORD__FETCH_AHEAD, VEC_STEP_BYTES);
      vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
    }
    vec_u16 step[VEC_STEP_BYTES / VEC_BYTES];
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < VEC_STEP_BYTES / VEC_BYTES; k++) step[k] = reversed_16(((const vec_u16 *)(end - (k < 2 ? at : other)))[-1 - (ptrdiff_t)(k % 2)]);
    vec_write_step(out + at, out + other, step, pass.streams);
  }
  if (pass.streams) vec_end_streams();
  for (size_t i = whole; i < n; i++) out[i] = *(end - 1 - i);
}

// Each of n elements `times` times.
KERNEL void repeat_16(void *restrict results, const void *data, size_t n, size_t times) {
  const uint16_t *x = data;
  uint16_t *out = results;
  size_t i = 0;
  enum { LANES = VEC_LANES(uint16_t) };
  if (VEC_SHUFFLES && times > 1 && times <= LANES / 2 && n >= 8 * LANES) {
    // A vector of elements makes `times` of results, each by one shuffle of 16 bytes.
    uint16_t patterns[LANES / 2 * LANES];
    size_t starts[LANES / 2];
    for (size_t k = 0, from = 0, copy = 0; k < times * LANES; k++) {
      if (k % LANES == 0) starts[k / LANES] = from;
      patterns[k] = (uint16_t)((from - starts[k / LANES]) * 0x0202 + 0x0100);
      if (++copy == times) copy = 0, from++;
    }
    for (; i + 2 * LANES <= n; i += LANES) {
      for (size_t k = 0; k < times; k++, out += LANES) VEC_AT(vec_u8, out) = vec_shuffle16(x + i + starts[k], ((vec_u8 *)patterns)[k]);
    }
  }
  if (VEC_SHUFFLES && times < 8 && n - i >= 64) {
    // The widest elements move as two halves, which takes simpler shuffles.
    enum { PARTS = 1, GROUP = 8 / PARTS };
    int32_t pattern[64];
    for (size_t from = 0, k = 0; from < 8; from += PARTS) {
      for (size_t copy = 0; copy < times * PARTS; copy++) pattern[k++] = (int32_t)(from + copy % PARTS);
    }
    const int32_t origin = 0;
    for (; i + GROUP <= n; i += GROUP) {
      for (size_t k = 0; k < times; k++, out += GROUP) vec_pick8(out, x + i, pattern + 8 * k, &origin, sizeof *x / PARTS);
    }
  }
  for (; i < n; i++, out += times) overfill_16(out, x[i], times);
}

// Each of n elements as often as its count says. Returns how many it wrote.
KERNEL size_t replicate_16(void *restrict results, const void *data, const int64_t *counts, size_t n) {
  size_t written = 0;
  for (size_t i = 0; i < n; i++) {
    overfill_16((uint16_t *)results + written, ((const uint16_t *)data)[i], (size_t)counts[i]);
    written += (size_t)counts[i];
  }
  return written;
}

// Those of n elements whose bit is set. Returns how many.
KERNEL size_t compress_16(void *restrict results, const void *data, const uint8_t *mask, size_t n) {
  const uint16_t *x = data;
  uint16_t *out = results;
  size_t i = 0;
#ifdef VEC_COMPRESSES_WORDS
  if (n >= 64 && ord__gains(ORD__BY_WIDE_COMPRESS)) {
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
    for (size_t k = 0; k < 8; k++) vec_compress8(out + vec_set_before(word, k), x + i + 8 * k, mask[i / 8 + k], sizeof *x);
    out += __builtin_popcountll(word);
  }
  for (; i < n; i++) {
    *out = x[i];
    out += ord__bit(mask, i);
  }
  return (size_t)(out - (uint16_t *)results);
}

VEC_INLINE void move_16(void *results, size_t to, const void *data, int64_t from) {
  uint16_t element = ((const uint16_t *)data)[from];
  VEC_KEEP_SCALAR(element);
  ((uint16_t *)results)[to] = element;
}

// out[i] = data[at[i]]. Exact.
KERNEL void gather_16(void *restrict results, const void *data, const int32_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_16(results, i, data, at[i]);
}

// The same for most of them, while they are from 0 to below the length. Returns how many it moved.
KERNEL size_t gather_within_16(void *restrict results, const void *data, size_t length, const int32_t *at, size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  const size_t fetched = are_scattered ? n : 0;
  size_t first = 0;
  for (; first + GROUP <= n; first += GROUP) {
    vec_fetch(at + first, ORD__FETCH_AHEAD, ORD__LINE);
    if (first + ORD__GATHER_AHEAD + GROUP <= fetched) {
#pragma GCC unroll 16
      for (size_t i = first; i < first + GROUP; i++) vec_fetch_far(data, (size_t)(uint32_t)at[i + ORD__GATHER_AHEAD] * sizeof(uint16_t));
    }
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint32_t index = (uint32_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_16(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// out[i] = data[at[i]]. Exact.
KERNEL void gather_far_16(void *restrict results, const void *data, const int64_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_16(results, i, data, at[i]);
}

// The same for most of them, while they are from 0 to below the length. Returns how many it moved.
KERNEL size_t gather_far_within_16(void *restrict results, const void *data, size_t length, const int64_t *at, size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  const size_t fetched = are_scattered ? n : 0;
  size_t first = 0;
  for (; first + GROUP <= n; first += GROUP) {
    vec_fetch(at + first, ORD__FETCH_AHEAD, ORD__LINE);
    if (first + ORD__GATHER_AHEAD + GROUP <= fetched) {
#pragma GCC unroll 16
      for (size_t i = first; i < first + GROUP; i++) vec_fetch_far(data, (size_t)(uint64_t)at[i + ORD__GATHER_AHEAD] * sizeof(uint16_t));
    }
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint64_t index = (uint64_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_16(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// A gather whose indices are sorted, either way. The ends of each group of them show what it needs.
KERNEL void gather_sorted_16(void *restrict results, const void *data, size_t length, const int32_t *at, size_t n, bool streams) {
  enum { GROUP = 8, STEP = 32 };
  const uint16_t *x = data;
  uint16_t *out = results;
  bool up = at[0] <= at[n - 1];
  const int32_t *lows = up || n < GROUP ? at : at + GROUP - 1, *highs = up && n >= GROUP ? at + GROUP - 1 : at;
  // Near the end of the data there is no whole group to shuffle.
  const int32_t widest = (size_t)at[up ? n - 1 : 0] + GROUP <= length ? GROUP - 1 : -1;
  VEC_IN_STRANDS(first, n - n % STEP, ord__strand_length(n, sizeof *at), STEP) {
    __builtin_prefetch(at + first + ORD__READ_AHEAD / sizeof *at, 0, 2);
    __builtin_prefetch(at + first + STEP / 2 + ORD__READ_AHEAD / sizeof *at, 0, 2);
#pragma GCC unroll 4
    for (size_t i = first; i < first + STEP; i += GROUP) {
      int32_t low = lows[i];
      if (__builtin_expect(highs[i] - low <= widest, 1)) {
        // Serves a broadcast and a copy too, at less than the price of a branch to tell them apart.
        vec_pick8(out + i, x + low, at + i, lows + i, sizeof *x);
      } else {
        for (size_t k = i; k < i + GROUP; k++) {
          uint16_t element = x[at[k]];
          VEC_KEEP_SCALAR(element);
          out[k] = element;
        }
      }
    }
  }
  if (streams) vec_end_streams();
  for (size_t i = n - n % STEP; i < n; i++) out[i] = x[at[i]];
}

// Moves each element to cursors[groups[i] - low] and advances that, unless its group is below `low`.
// Exact.
KERNEL void scatter_16(void *restrict results, const void *data, const int64_t *groups, size_t *cursors, size_t n, int64_t low) {
  for (size_t i = 0; i < n; i++) {
    if (groups[i] >= low) ((uint16_t *)results)[cursors[groups[i] - low]++] = ((const uint16_t *)data)[i];
  }
}

// Copies `data` from position `from` on, putting each of n elements before its position there. The
// element from data[p] goes to results[p] plus the number put before it.
KERNEL void interleave_16(void *restrict results, const void *data, size_t length, size_t from, const void *inserted, const int64_t *at, size_t n) {
  enum { STEP = 16, BATCH = 16 };
  const uint16_t *x = data;
  uint16_t *out = results;
  size_t i = 0, safe = n;
  while (safe > 0 && (size_t)at[safe - 1] + STEP > length) safe--;
  for (; i + BATCH <= safe; i += BATCH) {
    if ((size_t)at[i + BATCH - 1] == from) {
      memcpy(out + from + i, (const uint16_t *)inserted + i, BATCH * sizeof *x);
      continue;
    }
#pragma GCC unroll 4
    for (size_t j = i; j < i + BATCH; j++) {
      uint16_t *shifted = out + j;
      size_t end = (size_t)at[j];
      do {
        for (size_t k = 0; k < STEP; k += VEC_LANES(uint16_t)) VEC_AT(vec_u16, shifted + from + k) = VEC_AT(const vec_u16, x + from + k);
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

// Writes n copies of one element, and at least one vector of them.
VEC_INLINE void overfill_32(uint32_t *out, uint32_t value, size_t n) {
  vec_u32 copies = VEC_ALL(vec_u32, value);
  size_t i = 0;
  do {
    VEC_AT(vec_u32, out + i) = copies;
    i += VEC_LANES(uint32_t);
  } while (i < n);
}

// Each compiler has one form that it surely turns into a shuffle.
VEC_INLINE vec_u32 reversed_32(vec_u32 v) {
  enum { LAST = VEC_LANES(uint32_t) - 1 };
  vec_u32 lanes = {0};
#ifdef __clang__
#pragma unroll
  for (size_t k = 0; k <= LAST; k++) lanes[k] = v[LAST - k];
  return lanes;
#else
  VEC_UNROLL_FULLY
  for (size_t k = 0; k <= LAST; k++) lanes[k] = (uint32_t)(LAST - k);
  return __builtin_shuffle(v, lanes);
#endif
}

// Exact.
KERNEL void reverse_32(void *restrict results, const void *data, size_t n) {
  enum { STEP = VEC_STEP_BYTES / sizeof(uint32_t) };
  const uint32_t *end = (const uint32_t *)data + n;
  uint32_t *out = results;
  const size_t whole = VEC_SHUFFLES ? n - n % STEP : 0;
  ord__pass pass = {.count = whole};
  ord__plan_pass(&pass, out, sizeof *out, 2 * n * sizeof *out, false);
  VEC_IN_HALVES(at, other, pass, STEP) {
    if (pass.fetches) {
      vec_fetch(end - at, -ORD__FETCH_AHEAD, VEC_STEP_BYTES);
      vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
    }
    vec_u32 step[VEC_STEP_BYTES / VEC_BYTES];
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < VEC_STEP_BYTES / VEC_BYTES; k++) step[k] = reversed_32(((const vec_u32 *)(end - (k < 2 ? at : other)))[-1 - (ptrdiff_t)(k % 2)]);
    vec_write_step(out + at, out + other, step, pass.streams);
  }
  if (pass.streams) vec_end_streams();
  for (size_t i = whole; i < n; i++) out[i] = *(end - 1 - i);
}

// Each of n elements `times` times.
KERNEL void repeat_32(void *restrict results, const void *data, size_t n, size_t times) {
  const uint32_t *x = data;
  uint32_t *out = results;
  size_t i = 0;
  if (VEC_SHUFFLES && times < 8 && n - i >= 64) {
    // The widest elements move as two halves, which takes simpler shuffles.
    enum { PARTS = 1, GROUP = 8 / PARTS };
    int32_t pattern[64];
    for (size_t from = 0, k = 0; from < 8; from += PARTS) {
      for (size_t copy = 0; copy < times * PARTS; copy++) pattern[k++] = (int32_t)(from + copy % PARTS);
    }
    const int32_t origin = 0;
    for (; i + GROUP <= n; i += GROUP) {
      for (size_t k = 0; k < times; k++, out += GROUP) vec_pick8(out, x + i, pattern + 8 * k, &origin, sizeof *x / PARTS);
    }
  }
  for (; i < n; i++, out += times) overfill_32(out, x[i], times);
}

// Each of n elements as often as its count says. Returns how many it wrote.
KERNEL size_t replicate_32(void *restrict results, const void *data, const int64_t *counts, size_t n) {
  size_t written = 0;
  for (size_t i = 0; i < n; i++) {
    overfill_32((uint32_t *)results + written, ((const uint32_t *)data)[i], (size_t)counts[i]);
    written += (size_t)counts[i];
  }
  return written;
}

// Those of n elements whose bit is set. Returns how many.
KERNEL size_t compress_32(void *restrict results, const void *data, const uint8_t *mask, size_t n) {
  const uint32_t *x = data;
  uint32_t *out = results;
  size_t i = 0;
#ifdef VEC_COMPRESSES_WORDS
  if (n >= 64 && ord__gains(ORD__BY_WIDE_COMPRESS)) {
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
    for (size_t k = 0; k < 8; k++) vec_compress8(out + vec_set_before(word, k), x + i + 8 * k, mask[i / 8 + k], sizeof *x);
    out += __builtin_popcountll(word);
  }
  for (; i < n; i++) {
    *out = x[i];
    out += ord__bit(mask, i);
  }
  return (size_t)(out - (uint32_t *)results);
}

VEC_INLINE void move_32(void *results, size_t to, const void *data, int64_t from) {
  uint32_t element = ((const uint32_t *)data)[from];
  VEC_KEEP_SCALAR(element);
  ((uint32_t *)results)[to] = element;
}

// out[i] = data[at[i]]. Exact.
KERNEL void gather_32(void *restrict results, const void *data, const int32_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_32(results, i, data, at[i]);
}

// The same for most of them, while they are from 0 to below the length. Returns how many it moved.
KERNEL size_t gather_within_32(void *restrict results, const void *data, size_t length, const int32_t *at, size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  const size_t fetched = are_scattered ? n : 0;
  size_t first = 0;
  for (; first + GROUP <= n; first += GROUP) {
    vec_fetch(at + first, ORD__FETCH_AHEAD, ORD__LINE);
    if (first + ORD__GATHER_AHEAD + GROUP <= fetched) {
#pragma GCC unroll 16
      for (size_t i = first; i < first + GROUP; i++) vec_fetch_far(data, (size_t)(uint32_t)at[i + ORD__GATHER_AHEAD] * sizeof(uint32_t));
    }
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint32_t index = (uint32_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_32(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// out[i] = data[at[i]]. Exact.
KERNEL void gather_far_32(void *restrict results, const void *data, const int64_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_32(results, i, data, at[i]);
}

// The same for most of them, while they are from 0 to below the length. Returns how many it moved.
KERNEL size_t gather_far_within_32(void *restrict results, const void *data, size_t length, const int64_t *at, size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  const size_t fetched = are_scattered ? n : 0;
  size_t first = 0;
  for (; first + GROUP <= n; first += GROUP) {
    vec_fetch(at + first, ORD__FETCH_AHEAD, ORD__LINE);
    if (first + ORD__GATHER_AHEAD + GROUP <= fetched) {
#pragma GCC unroll 16
      for (size_t i = first; i < first + GROUP; i++) vec_fetch_far(data, (size_t)(uint64_t)at[i + ORD__GATHER_AHEAD] * sizeof(uint32_t));
    }
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint64_t index = (uint64_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_32(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// A gather whose indices are sorted, either way. The ends of each group of them show what it needs.
KERNEL void gather_sorted_32(void *restrict results, const void *data, size_t length, const int32_t *at, size_t n, bool streams) {
  enum { GROUP = 8, STEP = 32 };
  const uint32_t *x = data;
  uint32_t *out = results;
  bool up = at[0] <= at[n - 1];
  const int32_t *lows = up || n < GROUP ? at : at + GROUP - 1, *highs = up && n >= GROUP ? at + GROUP - 1 : at;
  // Near the end of the data there is no whole group to shuffle.
  const int32_t widest = (size_t)at[up ? n - 1 : 0] + GROUP <= length ? GROUP - 1 : -1;
  VEC_IN_STRANDS(first, n - n % STEP, ord__strand_length(n, sizeof *at), STEP) {
    __builtin_prefetch(at + first + ORD__READ_AHEAD / sizeof *at, 0, 2);
    __builtin_prefetch(at + first + STEP / 2 + ORD__READ_AHEAD / sizeof *at, 0, 2);
#pragma GCC unroll 4
    for (size_t i = first; i < first + STEP; i += GROUP) {
      int32_t low = lows[i];
      if (__builtin_expect(highs[i] - low <= widest, 1)) {
        // Serves a broadcast and a copy too, at less than the price of a branch to tell them apart.
        if (streams) {
          vec_i8 picked[32 / VEC_BYTES];
          vec_pick8(picked, x + low, at + i, lows + i, sizeof *x);
          for (size_t k = 0; k < 32 / VEC_BYTES; k++) vec_stream((vec_i8 *)(out + i) + k, picked[k]);
          continue;
        }
        vec_pick8(out + i, x + low, at + i, lows + i, sizeof *x);
      } else {
        for (size_t k = i; k < i + GROUP; k++) {
          uint32_t element = x[at[k]];
          VEC_KEEP_SCALAR(element);
          out[k] = element;
        }
      }
    }
  }
  if (streams) vec_end_streams();
  for (size_t i = n - n % STEP; i < n; i++) out[i] = x[at[i]];
}

// Moves each element to cursors[groups[i] - low] and advances that, unless its group is below `low`.
// Exact.
KERNEL void scatter_32(void *restrict results, const void *data, const int64_t *groups, size_t *cursors, size_t n, int64_t low) {
  for (size_t i = 0; i < n; i++) {
    if (groups[i] >= low) ((uint32_t *)results)[cursors[groups[i] - low]++] = ((const uint32_t *)data)[i];
  }
}

// Copies `data` from position `from` on, putting each of n elements before its position there. The
// element from data[p] goes to results[p] plus the number put before it.
KERNEL void interleave_32(void *restrict results, const void *data, size_t length, size_t from, const void *inserted, const int64_t *at, size_t n) {
  enum { STEP = 8, BATCH = 16 };
  const uint32_t *x = data;
  uint32_t *out = results;
  size_t i = 0, safe = n;
  while (safe > 0 && (size_t)at[safe - 1] + STEP > length) safe--;
  for (; i + BATCH <= safe; i += BATCH) {
    if ((size_t)at[i + BATCH - 1] == from) {
      memcpy(out + from + i, (const uint32_t *)inserted + i, BATCH * sizeof *x);
      continue;
    }
#pragma GCC unroll 4
    for (size_t j = i; j < i + BATCH; j++) {
      uint32_t *shifted = out + j;
      size_t end = (size_t)at[j];
      do {
        for (size_t k = 0; k < STEP; k += VEC_LANES(uint32_t)) VEC_AT(vec_u32, shifted + from + k) = VEC_AT(const vec_u32, x + from + k);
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

// Writes n copies of one element, and at least one vector of them.
VEC_INLINE void overfill_64(uint64_t *out, uint64_t value, size_t n) {
  vec_u64 copies = VEC_ALL(vec_u64, value);
  size_t i = 0;
  do {
    VEC_AT(vec_u64, out + i) = copies;
    VEC_AT(vec_u64, out + i + VEC_LANES(uint64_t)) = copies;
    i += 2 * VEC_LANES(uint64_t);
  } while (i < n);
}

// Each compiler has one form that it surely turns into a shuffle.
VEC_INLINE vec_u64 reversed_64(vec_u64 v) {
  enum { LAST = VEC_LANES(uint64_t) - 1 };
  vec_u64 lanes = {0};
#ifdef __clang__
#pragma unroll
  for (size_t k = 0; k <= LAST; k++) lanes[k] = v[LAST - k];
  return lanes;
#else
  VEC_UNROLL_FULLY
  for (size_t k = 0; k <= LAST; k++) lanes[k] = (uint64_t)(LAST - k);
  return __builtin_shuffle(v, lanes);
#endif
}

// Exact.
KERNEL void reverse_64(void *restrict results, const void *data, size_t n) {
  enum { STEP = VEC_STEP_BYTES / sizeof(uint64_t) };
  const uint64_t *end = (const uint64_t *)data + n;
  uint64_t *out = results;
  const size_t whole = VEC_SHUFFLES ? n - n % STEP : 0;
  ord__pass pass = {.count = whole};
  ord__plan_pass(&pass, out, sizeof *out, 2 * n * sizeof *out, false);
  VEC_IN_HALVES(at, other, pass, STEP) {
    if (pass.fetches) {
      vec_fetch(end - at, -ORD__FETCH_AHEAD, VEC_STEP_BYTES);
      vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
    }
    vec_u64 step[VEC_STEP_BYTES / VEC_BYTES];
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < VEC_STEP_BYTES / VEC_BYTES; k++) step[k] = reversed_64(((const vec_u64 *)(end - (k < 2 ? at : other)))[-1 - (ptrdiff_t)(k % 2)]);
    vec_write_step(out + at, out + other, step, pass.streams);
  }
  if (pass.streams) vec_end_streams();
  for (size_t i = whole; i < n; i++) out[i] = *(end - 1 - i);
}

// Each of n elements `times` times.
KERNEL void repeat_64(void *restrict results, const void *data, size_t n, size_t times) {
  const uint64_t *x = data;
  uint64_t *out = results;
  size_t i = 0;
  if (VEC_SHUFFLES && times < 8 && n - i >= 64) {
    // The widest elements move as two halves, which takes simpler shuffles.
    enum { PARTS = 2, GROUP = 8 / PARTS };
    int32_t pattern[64];
    for (size_t from = 0, k = 0; from < 8; from += PARTS) {
      for (size_t copy = 0; copy < times * PARTS; copy++) pattern[k++] = (int32_t)(from + copy % PARTS);
    }
    const int32_t origin = 0;
    for (; i + GROUP <= n; i += GROUP) {
      for (size_t k = 0; k < times; k++, out += GROUP) vec_pick8(out, x + i, pattern + 8 * k, &origin, sizeof *x / PARTS);
    }
  }
  for (; i < n; i++, out += times) overfill_64(out, x[i], times);
}

// Each of n elements as often as its count says. Returns how many it wrote.
KERNEL size_t replicate_64(void *restrict results, const void *data, const int64_t *counts, size_t n) {
  size_t written = 0;
  for (size_t i = 0; i < n; i++) {
    overfill_64((uint64_t *)results + written, ((const uint64_t *)data)[i], (size_t)counts[i]);
    written += (size_t)counts[i];
  }
  return written;
}

// Those of n elements whose bit is set. Returns how many.
KERNEL size_t compress_64(void *restrict results, const void *data, const uint8_t *mask, size_t n) {
  const uint64_t *x = data;
  uint64_t *out = results;
  size_t i = 0;
#ifdef VEC_COMPRESSES_WORDS
  if (n >= 64 && ord__gains(ORD__BY_WIDE_COMPRESS)) {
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
    for (size_t k = 0; k < 8; k++) vec_compress8(out + vec_set_before(word, k), x + i + 8 * k, mask[i / 8 + k], sizeof *x);
    out += __builtin_popcountll(word);
  }
  for (; i < n; i++) {
    *out = x[i];
    out += ord__bit(mask, i);
  }
  return (size_t)(out - (uint64_t *)results);
}

VEC_INLINE void move_64(void *results, size_t to, const void *data, int64_t from) {
  uint64_t element = ((const uint64_t *)data)[from];
  VEC_KEEP_SCALAR(element);
  ((uint64_t *)results)[to] = element;
}

// out[i] = data[at[i]]. Exact.
KERNEL void gather_64(void *restrict results, const void *data, const int32_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_64(results, i, data, at[i]);
}

// The same for most of them, while they are from 0 to below the length. Returns how many it moved.
KERNEL size_t gather_within_64(void *restrict results, const void *data, size_t length, const int32_t *at, size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  const size_t fetched = are_scattered ? n : 0;
  size_t first = 0;
  for (; first + GROUP <= n; first += GROUP) {
    vec_fetch(at + first, ORD__FETCH_AHEAD, ORD__LINE);
    if (first + ORD__GATHER_AHEAD + GROUP <= fetched) {
#pragma GCC unroll 16
      for (size_t i = first; i < first + GROUP; i++) vec_fetch_far(data, (size_t)(uint32_t)at[i + ORD__GATHER_AHEAD] * sizeof(uint64_t));
    }
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint32_t index = (uint32_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_64(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// out[i] = data[at[i]]. Exact.
KERNEL void gather_far_64(void *restrict results, const void *data, const int64_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_64(results, i, data, at[i]);
}

// The same for most of them, while they are from 0 to below the length. Returns how many it moved.
KERNEL size_t gather_far_within_64(void *restrict results, const void *data, size_t length, const int64_t *at, size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  const size_t fetched = are_scattered ? n : 0;
  size_t first = 0;
  for (; first + GROUP <= n; first += GROUP) {
    vec_fetch(at + first, ORD__FETCH_AHEAD, ORD__LINE);
    if (first + ORD__GATHER_AHEAD + GROUP <= fetched) {
#pragma GCC unroll 16
      for (size_t i = first; i < first + GROUP; i++) vec_fetch_far(data, (size_t)(uint64_t)at[i + ORD__GATHER_AHEAD] * sizeof(uint64_t));
    }
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint64_t index = (uint64_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_64(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// Moves each element to cursors[groups[i] - low] and advances that, unless its group is below `low`.
// Exact.
KERNEL void scatter_64(void *restrict results, const void *data, const int64_t *groups, size_t *cursors, size_t n, int64_t low) {
  for (size_t i = 0; i < n; i++) {
    if (groups[i] >= low) ((uint64_t *)results)[cursors[groups[i] - low]++] = ((const uint64_t *)data)[i];
  }
}

// Copies `data` from position `from` on, putting each of n elements before its position there. The
// element from data[p] goes to results[p] plus the number put before it.
KERNEL void interleave_64(void *restrict results, const void *data, size_t length, size_t from, const void *inserted, const int64_t *at, size_t n) {
  enum { STEP = 8, BATCH = 16 };
  const uint64_t *x = data;
  uint64_t *out = results;
  size_t i = 0, safe = n;
  while (safe > 0 && (size_t)at[safe - 1] + STEP > length) safe--;
  for (; i + BATCH <= safe; i += BATCH) {
    if ((size_t)at[i + BATCH - 1] == from) {
      memcpy(out + from + i, (const uint64_t *)inserted + i, BATCH * sizeof *x);
      continue;
    }
#pragma GCC unroll 4
    for (size_t j = i; j < i + BATCH; j++) {
      uint64_t *shifted = out + j;
      size_t end = (size_t)at[j];
      do {
        for (size_t k = 0; k < STEP; k += VEC_LANES(uint64_t)) VEC_AT(vec_u64, shifted + from + k) = VEC_AT(const vec_u64, x + from + k);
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

// The first n bits, from the last.
KERNEL void reverse_bits(void *restrict results, const uint8_t *bits, size_t n) {
  static const uint8_t MIRRORED[16] = {0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15};
  const size_t shift = n % 8;
  size_t done = 0;
  for (; VEC_SHUFFLES && done + 8 * VEC_BYTES <= n; done += 8 * VEC_BYTES) {
    const uint8_t *from = bits + (n - done) / 8 - VEC_BYTES;
    vec_u8 v = (vec_u8)(VEC_AT(const vec_u64, from) >> shift | VEC_AT(const vec_u64, from + (shift != 0)) << (8 - shift) % 8);
    vec_u8 low = vec_shuffle16(MIRRORED, v & 15), high = vec_shuffle16(MIRRORED, (vec_u8)((vec_u64)v >> 4) & 15);
    vec_u64 mirrored = (vec_u64)low << 4 | (vec_u64)high;
    VEC_AT(vec_u8, (char *)results + done / 8) = reversed_8((vec_u8)mirrored);
  }
  for (; done < n; done += ORD__BIT_STRIDE) {
    size_t count = ord__min(n - done, ORD__BIT_STRIDE);
    uint64_t word = __builtin_bswap64(ord__load_bits(bits, n - done - count, count));
    word = (word & 0x0f0f0f0f0f0f0f0f) << 4 | (word >> 4 & 0x0f0f0f0f0f0f0f0f);
    word = (word & 0x3333333333333333) << 2 | (word >> 2 & 0x3333333333333333);
    word = (word & 0x5555555555555555) << 1 | (word >> 1 & 0x5555555555555555);
    ord__store_word(results, done / 8, word >> (64 - count));
  }
}

// A copy that may bypass the caches. Meanwhile it fetches as many bytes from `upcoming`, which need
// not be valid. Exact.
KERNEL void stream(char *restrict out, const char *data, size_t bytes, uintptr_t upcoming) {
  size_t i = ord__min(bytes, -(uintptr_t)out % ORD__LINE);
  if (i > 0) memcpy(out, data, i);
  for (; i + ORD__LINE <= bytes; i += ORD__LINE) {
    __builtin_prefetch((const void *)(upcoming + i), 0, 2);
    for (size_t k = i; k < i + ORD__LINE; k += VEC_BYTES) vec_stream(out + k, VEC_AT(const vec_i8, data + k));
  }
  if (i < bytes) memcpy(out + i, data + i, bytes - i);
}

// Completes all such copies.
KERNEL void end_streams(void) { vec_end_streams(); }

// Adds the length to each negative index. May run in place.
KERNEL void wrap_indices(int32_t *out, const int32_t *at, size_t n, int32_t length) {
  for (size_t i = 0; i < n; i++) out[i] = at[i] + (at[i] < 0 ? length : 0);
}

// Whether each index is one more than the last.
KERNEL bool is_consecutive(const int32_t *at, size_t n) {
  int32_t strays = 0;
  for (size_t i = 1; i < n; i++) strays |= at[i] - at[i - 1] - 1;
  return !strays;
}

void (*const ORD__TABLE(reverse)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n) = {
    [ORD_I8] = reverse_8,
    [ORD_U8] = reverse_8,
    [ORD_I16] = reverse_16,
    [ORD_U16] = reverse_16,
    [ORD_I32] = reverse_32,
    [ORD_U32] = reverse_32,
    [ORD_F32] = reverse_32,
    [ORD_I64] = reverse_64,
    [ORD_U64] = reverse_64,
    [ORD_F64] = reverse_64,
};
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
size_t (*const ORD__TABLE(replicate)[ORD__ELEMENT_TYPES])(void *results, const void *data, const int64_t *counts, size_t n) = {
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
void (*const ORD__TABLE(gather)[ORD__ELEMENT_TYPES])(void *results, const void *data, const int32_t *at, size_t n) = {
    [ORD_I8] = gather_8,
    [ORD_U8] = gather_8,
    [ORD_I16] = gather_16,
    [ORD_U16] = gather_16,
    [ORD_I32] = gather_32,
    [ORD_U32] = gather_32,
    [ORD_F32] = gather_32,
    [ORD_I64] = gather_64,
    [ORD_U64] = gather_64,
    [ORD_F64] = gather_64,
};
size_t (*const ORD__TABLE(gather_within)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t length, const int32_t *at, size_t n, bool are_scattered) = {
    [ORD_I8] = gather_within_8,
    [ORD_U8] = gather_within_8,
    [ORD_I16] = gather_within_16,
    [ORD_U16] = gather_within_16,
    [ORD_I32] = gather_within_32,
    [ORD_U32] = gather_within_32,
    [ORD_F32] = gather_within_32,
    [ORD_I64] = gather_within_64,
    [ORD_U64] = gather_within_64,
    [ORD_F64] = gather_within_64,
};
void (*const ORD__TABLE(gather_far)[ORD__ELEMENT_TYPES])(void *results, const void *data, const int64_t *at, size_t n) = {
    [ORD_I8] = gather_far_8,
    [ORD_U8] = gather_far_8,
    [ORD_I16] = gather_far_16,
    [ORD_U16] = gather_far_16,
    [ORD_I32] = gather_far_32,
    [ORD_U32] = gather_far_32,
    [ORD_F32] = gather_far_32,
    [ORD_I64] = gather_far_64,
    [ORD_U64] = gather_far_64,
    [ORD_F64] = gather_far_64,
};
size_t (*const ORD__TABLE(gather_far_within)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t length, const int64_t *at, size_t n, bool are_scattered) = {
    [ORD_I8] = gather_far_within_8,
    [ORD_U8] = gather_far_within_8,
    [ORD_I16] = gather_far_within_16,
    [ORD_U16] = gather_far_within_16,
    [ORD_I32] = gather_far_within_32,
    [ORD_U32] = gather_far_within_32,
    [ORD_F32] = gather_far_within_32,
    [ORD_I64] = gather_far_within_64,
    [ORD_U64] = gather_far_within_64,
    [ORD_F64] = gather_far_within_64,
};
void (*const ORD__TABLE(gather_sorted)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t length, const int32_t *at, size_t n, bool streams) = {
    [ORD_I8] = gather_sorted_8,
    [ORD_U8] = gather_sorted_8,
    [ORD_I16] = gather_sorted_16,
    [ORD_U16] = gather_sorted_16,
    [ORD_I32] = gather_sorted_32,
    [ORD_U32] = gather_sorted_32,
    [ORD_F32] = gather_sorted_32,
};
void (*const ORD__TABLE(scatter)[ORD__ELEMENT_TYPES])(void *results, const void *data, const int64_t *groups, size_t *cursors, size_t n, int64_t low) = {
    [ORD_I8] = scatter_8,
    [ORD_U8] = scatter_8,
    [ORD_I16] = scatter_16,
    [ORD_U16] = scatter_16,
    [ORD_I32] = scatter_32,
    [ORD_U32] = scatter_32,
    [ORD_F32] = scatter_32,
    [ORD_I64] = scatter_64,
    [ORD_U64] = scatter_64,
    [ORD_F64] = scatter_64,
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
void (*const ORD__TABLE(reverse_bits)[1])(void *results, const uint8_t *bits, size_t n) = {
    [0] = reverse_bits,
};
void (*const ORD__TABLE(stream)[1])(char *out, const char *data, size_t bytes, uintptr_t upcoming) = {
    [0] = stream,
};
void (*const ORD__TABLE(end_streams)[1])(void) = {
    [0] = end_streams,
};
void (*const ORD__TABLE(wrap_indices)[1])(int32_t *out, const int32_t *at, size_t n, int32_t length) = {
    [0] = wrap_indices,
};
bool (*const ORD__TABLE(is_consecutive)[1])(const int32_t *at, size_t n) = {
    [0] = is_consecutive,
};

VEC_END_OF_FILE
#endif
