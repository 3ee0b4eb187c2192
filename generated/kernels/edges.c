// Generated from templates/kernels/edges.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Finding the edges of runs in a sorted list of integers whose values leave few gaps. The list is cut into windows
// of ORD__COUNTED_WINDOW bytes. A sample of each window shows which of them holds each value's edge, and counting the
// lesser lanes in that window places it. No branch of that search depends on the data.

// Returns how many elements of a window are below the limit, which is the same in every lane.
VEC_INLINE size_t count_below_i8(const int8_t *window, vec_i8 limit) {
  // A lane of 8 bytes is counted as two of 4, which take fewer steps to pack.
  enum { VECTORS = ORD__COUNTED_WINDOW / VEC_BYTES, SIZE = sizeof *window - 4 * (sizeof *window == 8) };
  vec_i8 masks[VECTORS];
  size_t count = 0;
  for (size_t k = 0; k < VECTORS; k++) masks[k] = (vec_i8)(((const vec_i8 *)window)[k] < limit);
  for (size_t k = 0; k < VECTORS; k += SIZE) count += vec_count_lanes(masks + k, SIZE);
  return count / (sizeof *window / SIZE);
}

// Writes the edges among the n elements after position `from`, except those up to position `known`, and returns how
// many it wrote. The elements must fill whole windows, and the key must rise over them by less than ORD__BLOCK.
// If they are not sorted, the edges still rise, but may reach from + n + 1.
KERNEL size_t counted_edges_i8(int64_t *restrict edges, const ord__keys *sorted, size_t from, size_t n,
    size_t known) {
  enum { WINDOW = ORD__COUNTED_WINDOW / sizeof(int8_t) };
  ORD__ASSERT(sorted->type == ORD_I8);
  ORD__ASSERT(n % WINDOW == 0 && from + n < sorted->length);
  const int8_t *x = (const int8_t *)sorted->data + from;
  const uint64_t flip = (uint64_t)sorted->flip, step = flip | 1;
  const size_t rise = ((uint64_t)x[n] - (uint64_t)x[0]) * step;
  // For each value, the table has the last window whose sample is that value. A descending list reads it backward.
  uint32_t table[ORD__BLOCK], *last_windows = table + (flip & rise);
  ORD__ASSERT(rise < sizeof table / sizeof *table);
  memset(table, 0, (rise + 1) * sizeof *table);
  // The remainder keeps a sample within the table even if it is not between the ends.
  const uint32_t least = (uint32_t)x[0] - (uint32_t)(flip & rise);
#pragma GCC unroll 8
  for (size_t at = 0; at < n; at += WINDOW) table[((uint32_t)x[at] - least) % ORD__BLOCK] = (uint32_t)at;
  // In a descending list, the lanes before an edge are those that are not below the limit.
  vec_u8 limit = VEC_ALL(vec_u8, (uint8_t)((uint64_t)x[0] + 1 + flip));
  const size_t base = from + 1 + (flip & (WINDOW + 1));
  size_t found = 0;
#pragma GCC unroll 4
  for (size_t i = 0, at = 0; i < rise; i++, limit += (uint8_t)step) {
    at = ord__max(at, last_windows[(ptrdiff_t)(i * step)]);
    size_t edge = base + at + (count_below_i8(x + at + 1, (vec_i8)limit) ^ flip);
    edges[found] = (int64_t)edge;
    found += edge > known;
    known = ord__max(known, edge);
  }
  return found;
}

// Returns how many elements of a window are below the limit, which is the same in every lane.
VEC_INLINE size_t count_below_i16(const int16_t *window, vec_i16 limit) {
  // A lane of 8 bytes is counted as two of 4, which take fewer steps to pack.
  enum { VECTORS = ORD__COUNTED_WINDOW / VEC_BYTES, SIZE = sizeof *window - 4 * (sizeof *window == 8) };
  vec_i8 masks[VECTORS];
  size_t count = 0;
  for (size_t k = 0; k < VECTORS; k++) masks[k] = (vec_i8)(((const vec_i16 *)window)[k] < limit);
  for (size_t k = 0; k < VECTORS; k += SIZE) count += vec_count_lanes(masks + k, SIZE);
  return count / (sizeof *window / SIZE);
}

// Writes the edges among the n elements after position `from`, except those up to position `known`, and returns how
// many it wrote. The elements must fill whole windows, and the key must rise over them by less than ORD__BLOCK.
// If they are not sorted, the edges still rise, but may reach from + n + 1.
KERNEL size_t counted_edges_i16(int64_t *restrict edges, const ord__keys *sorted, size_t from, size_t n,
    size_t known) {
  enum { WINDOW = ORD__COUNTED_WINDOW / sizeof(int16_t) };
  ORD__ASSERT(sorted->type == ORD_I16);
  ORD__ASSERT(n % WINDOW == 0 && from + n < sorted->length);
  const int16_t *x = (const int16_t *)sorted->data + from;
  const uint64_t flip = (uint64_t)sorted->flip, step = flip | 1;
  const size_t rise = ((uint64_t)x[n] - (uint64_t)x[0]) * step;
  // For each value, the table has the last window whose sample is that value. A descending list reads it backward.
  uint32_t table[ORD__BLOCK], *last_windows = table + (flip & rise);
  ORD__ASSERT(rise < sizeof table / sizeof *table);
  memset(table, 0, (rise + 1) * sizeof *table);
  // The remainder keeps a sample within the table even if it is not between the ends.
  const uint32_t least = (uint32_t)x[0] - (uint32_t)(flip & rise);
#pragma GCC unroll 8
  for (size_t at = 0; at < n; at += WINDOW) table[((uint32_t)x[at] - least) % ORD__BLOCK] = (uint32_t)at;
  // In a descending list, the lanes before an edge are those that are not below the limit.
  vec_u16 limit = VEC_ALL(vec_u16, (uint16_t)((uint64_t)x[0] + 1 + flip));
  const size_t base = from + 1 + (flip & (WINDOW + 1));
  size_t found = 0;
#pragma GCC unroll 4
  for (size_t i = 0, at = 0; i < rise; i++, limit += (uint16_t)step) {
    at = ord__max(at, last_windows[(ptrdiff_t)(i * step)]);
    size_t edge = base + at + (count_below_i16(x + at + 1, (vec_i16)limit) ^ flip);
    edges[found] = (int64_t)edge;
    found += edge > known;
    known = ord__max(known, edge);
  }
  return found;
}

// Returns how many elements of a window are below the limit, which is the same in every lane.
VEC_INLINE size_t count_below_i32(const int32_t *window, vec_i32 limit) {
  // A lane of 8 bytes is counted as two of 4, which take fewer steps to pack.
  enum { VECTORS = ORD__COUNTED_WINDOW / VEC_BYTES, SIZE = sizeof *window - 4 * (sizeof *window == 8) };
  vec_i8 masks[VECTORS];
  size_t count = 0;
  for (size_t k = 0; k < VECTORS; k++) masks[k] = (vec_i8)(((const vec_i32 *)window)[k] < limit);
  for (size_t k = 0; k < VECTORS; k += SIZE) count += vec_count_lanes(masks + k, SIZE);
  return count / (sizeof *window / SIZE);
}

// Writes the edges among the n elements after position `from`, except those up to position `known`, and returns how
// many it wrote. The elements must fill whole windows, and the key must rise over them by less than ORD__BLOCK.
// If they are not sorted, the edges still rise, but may reach from + n + 1.
KERNEL size_t counted_edges_i32(int64_t *restrict edges, const ord__keys *sorted, size_t from, size_t n,
    size_t known) {
  enum { WINDOW = ORD__COUNTED_WINDOW / sizeof(int32_t) };
  ORD__ASSERT(sorted->type == ORD_I32);
  ORD__ASSERT(n % WINDOW == 0 && from + n < sorted->length);
  const int32_t *x = (const int32_t *)sorted->data + from;
  const uint64_t flip = (uint64_t)sorted->flip, step = flip | 1;
  const size_t rise = ((uint64_t)x[n] - (uint64_t)x[0]) * step;
  // For each value, the table has the last window whose sample is that value. A descending list reads it backward.
  uint32_t table[ORD__BLOCK], *last_windows = table + (flip & rise);
  ORD__ASSERT(rise < sizeof table / sizeof *table);
  memset(table, 0, (rise + 1) * sizeof *table);
  // The remainder keeps a sample within the table even if it is not between the ends.
  const uint32_t least = (uint32_t)x[0] - (uint32_t)(flip & rise);
#pragma GCC unroll 8
  for (size_t at = 0; at < n; at += WINDOW) table[((uint32_t)x[at] - least) % ORD__BLOCK] = (uint32_t)at;
  // In a descending list, the lanes before an edge are those that are not below the limit.
  vec_u32 limit = VEC_ALL(vec_u32, (uint32_t)((uint64_t)x[0] + 1 + flip));
  const size_t base = from + 1 + (flip & (WINDOW + 1));
  size_t found = 0;
#pragma GCC unroll 4
  for (size_t i = 0, at = 0; i < rise; i++, limit += (uint32_t)step) {
    at = ord__max(at, last_windows[(ptrdiff_t)(i * step)]);
    size_t edge = base + at + (count_below_i32(x + at + 1, (vec_i32)limit) ^ flip);
    edges[found] = (int64_t)edge;
    found += edge > known;
    known = ord__max(known, edge);
  }
  return found;
}

// Returns how many elements of a window are below the limit, which is the same in every lane.
VEC_INLINE size_t count_below_i64(const int64_t *window, vec_i64 limit) {
  // A lane of 8 bytes is counted as two of 4, which take fewer steps to pack.
  enum { VECTORS = ORD__COUNTED_WINDOW / VEC_BYTES, SIZE = sizeof *window - 4 * (sizeof *window == 8) };
  vec_i8 masks[VECTORS];
  size_t count = 0;
  for (size_t k = 0; k < VECTORS; k++) masks[k] = (vec_i8)(((const vec_i64 *)window)[k] < limit);
  for (size_t k = 0; k < VECTORS; k += SIZE) count += vec_count_lanes(masks + k, SIZE);
  return count / (sizeof *window / SIZE);
}

// Writes the edges among the n elements after position `from`, except those up to position `known`, and returns how
// many it wrote. The elements must fill whole windows, and the key must rise over them by less than ORD__BLOCK.
// If they are not sorted, the edges still rise, but may reach from + n + 1.
KERNEL size_t counted_edges_i64(int64_t *restrict edges, const ord__keys *sorted, size_t from, size_t n,
    size_t known) {
  enum { WINDOW = ORD__COUNTED_WINDOW / sizeof(int64_t) };
  ORD__ASSERT(sorted->type == ORD_I64);
  ORD__ASSERT(n % WINDOW == 0 && from + n < sorted->length);
  const int64_t *x = (const int64_t *)sorted->data + from;
  const uint64_t flip = (uint64_t)sorted->flip, step = flip | 1;
  const size_t rise = ((uint64_t)x[n] - (uint64_t)x[0]) * step;
  // For each value, the table has the last window whose sample is that value. A descending list reads it backward.
  uint32_t table[ORD__BLOCK], *last_windows = table + (flip & rise);
  ORD__ASSERT(rise < sizeof table / sizeof *table);
  memset(table, 0, (rise + 1) * sizeof *table);
  // The remainder keeps a sample within the table even if it is not between the ends.
  const uint32_t least = (uint32_t)x[0] - (uint32_t)(flip & rise);
#pragma GCC unroll 8
  for (size_t at = 0; at < n; at += WINDOW) table[((uint32_t)x[at] - least) % ORD__BLOCK] = (uint32_t)at;
  // In a descending list, the lanes before an edge are those that are not below the limit.
  vec_u64 limit = VEC_ALL(vec_u64, (uint64_t)((uint64_t)x[0] + 1 + flip));
  const size_t base = from + 1 + (flip & (WINDOW + 1));
  size_t found = 0;
#pragma GCC unroll 4
  for (size_t i = 0, at = 0; i < rise; i++, limit += (uint64_t)step) {
    at = ord__max(at, last_windows[(ptrdiff_t)(i * step)]);
    size_t edge = base + at + (count_below_i64(x + at + 1, (vec_i64)limit) ^ flip);
    edges[found] = (int64_t)edge;
    found += edge > known;
    known = ord__max(known, edge);
  }
  return found;
}

// Returns how many elements of a window are below the limit, which is the same in every lane.
VEC_INLINE size_t count_below_u8(const uint8_t *window, vec_u8 limit) {
  // A lane of 8 bytes is counted as two of 4, which take fewer steps to pack.
  enum { VECTORS = ORD__COUNTED_WINDOW / VEC_BYTES, SIZE = sizeof *window - 4 * (sizeof *window == 8) };
  vec_i8 masks[VECTORS];
  size_t count = 0;
  for (size_t k = 0; k < VECTORS; k++) masks[k] = (vec_i8)(((const vec_u8 *)window)[k] < limit);
  for (size_t k = 0; k < VECTORS; k += SIZE) count += vec_count_lanes(masks + k, SIZE);
  return count / (sizeof *window / SIZE);
}

// Writes the edges among the n elements after position `from`, except those up to position `known`, and returns how
// many it wrote. The elements must fill whole windows, and the key must rise over them by less than ORD__BLOCK.
// If they are not sorted, the edges still rise, but may reach from + n + 1.
KERNEL size_t counted_edges_u8(int64_t *restrict edges, const ord__keys *sorted, size_t from, size_t n,
    size_t known) {
  enum { WINDOW = ORD__COUNTED_WINDOW / sizeof(uint8_t) };
  ORD__ASSERT(sorted->type == ORD_U8);
  ORD__ASSERT(n % WINDOW == 0 && from + n < sorted->length);
  const uint8_t *x = (const uint8_t *)sorted->data + from;
  const uint64_t flip = (uint64_t)sorted->flip, step = flip | 1;
  const size_t rise = ((uint64_t)x[n] - (uint64_t)x[0]) * step;
  // For each value, the table has the last window whose sample is that value. A descending list reads it backward.
  uint32_t table[ORD__BLOCK], *last_windows = table + (flip & rise);
  ORD__ASSERT(rise < sizeof table / sizeof *table);
  memset(table, 0, (rise + 1) * sizeof *table);
  // The remainder keeps a sample within the table even if it is not between the ends.
  const uint32_t least = (uint32_t)x[0] - (uint32_t)(flip & rise);
#pragma GCC unroll 8
  for (size_t at = 0; at < n; at += WINDOW) table[((uint32_t)x[at] - least) % ORD__BLOCK] = (uint32_t)at;
  // In a descending list, the lanes before an edge are those that are not below the limit.
  vec_u8 limit = VEC_ALL(vec_u8, (uint8_t)((uint64_t)x[0] + 1 + flip));
  const size_t base = from + 1 + (flip & (WINDOW + 1));
  size_t found = 0;
#pragma GCC unroll 4
  for (size_t i = 0, at = 0; i < rise; i++, limit += (uint8_t)step) {
    at = ord__max(at, last_windows[(ptrdiff_t)(i * step)]);
    size_t edge = base + at + (count_below_u8(x + at + 1, (vec_u8)limit) ^ flip);
    edges[found] = (int64_t)edge;
    found += edge > known;
    known = ord__max(known, edge);
  }
  return found;
}

// Returns how many elements of a window are below the limit, which is the same in every lane.
VEC_INLINE size_t count_below_u16(const uint16_t *window, vec_u16 limit) {
  // A lane of 8 bytes is counted as two of 4, which take fewer steps to pack.
  enum { VECTORS = ORD__COUNTED_WINDOW / VEC_BYTES, SIZE = sizeof *window - 4 * (sizeof *window == 8) };
  vec_i8 masks[VECTORS];
  size_t count = 0;
  for (size_t k = 0; k < VECTORS; k++) masks[k] = (vec_i8)(((const vec_u16 *)window)[k] < limit);
  for (size_t k = 0; k < VECTORS; k += SIZE) count += vec_count_lanes(masks + k, SIZE);
  return count / (sizeof *window / SIZE);
}

// Writes the edges among the n elements after position `from`, except those up to position `known`, and returns how
// many it wrote. The elements must fill whole windows, and the key must rise over them by less than ORD__BLOCK.
// If they are not sorted, the edges still rise, but may reach from + n + 1.
KERNEL size_t counted_edges_u16(int64_t *restrict edges, const ord__keys *sorted, size_t from, size_t n,
    size_t known) {
  enum { WINDOW = ORD__COUNTED_WINDOW / sizeof(uint16_t) };
  ORD__ASSERT(sorted->type == ORD_U16);
  ORD__ASSERT(n % WINDOW == 0 && from + n < sorted->length);
  const uint16_t *x = (const uint16_t *)sorted->data + from;
  const uint64_t flip = (uint64_t)sorted->flip, step = flip | 1;
  const size_t rise = ((uint64_t)x[n] - (uint64_t)x[0]) * step;
  // For each value, the table has the last window whose sample is that value. A descending list reads it backward.
  uint32_t table[ORD__BLOCK], *last_windows = table + (flip & rise);
  ORD__ASSERT(rise < sizeof table / sizeof *table);
  memset(table, 0, (rise + 1) * sizeof *table);
  // The remainder keeps a sample within the table even if it is not between the ends.
  const uint32_t least = (uint32_t)x[0] - (uint32_t)(flip & rise);
#pragma GCC unroll 8
  for (size_t at = 0; at < n; at += WINDOW) table[((uint32_t)x[at] - least) % ORD__BLOCK] = (uint32_t)at;
  // In a descending list, the lanes before an edge are those that are not below the limit.
  vec_u16 limit = VEC_ALL(vec_u16, (uint16_t)((uint64_t)x[0] + 1 + flip));
  const size_t base = from + 1 + (flip & (WINDOW + 1));
  size_t found = 0;
#pragma GCC unroll 4
  for (size_t i = 0, at = 0; i < rise; i++, limit += (uint16_t)step) {
    at = ord__max(at, last_windows[(ptrdiff_t)(i * step)]);
    size_t edge = base + at + (count_below_u16(x + at + 1, (vec_u16)limit) ^ flip);
    edges[found] = (int64_t)edge;
    found += edge > known;
    known = ord__max(known, edge);
  }
  return found;
}

// Returns how many elements of a window are below the limit, which is the same in every lane.
VEC_INLINE size_t count_below_u32(const uint32_t *window, vec_u32 limit) {
  // A lane of 8 bytes is counted as two of 4, which take fewer steps to pack.
  enum { VECTORS = ORD__COUNTED_WINDOW / VEC_BYTES, SIZE = sizeof *window - 4 * (sizeof *window == 8) };
  vec_i8 masks[VECTORS];
  size_t count = 0;
  for (size_t k = 0; k < VECTORS; k++) masks[k] = (vec_i8)(((const vec_u32 *)window)[k] < limit);
  for (size_t k = 0; k < VECTORS; k += SIZE) count += vec_count_lanes(masks + k, SIZE);
  return count / (sizeof *window / SIZE);
}

// Writes the edges among the n elements after position `from`, except those up to position `known`, and returns how
// many it wrote. The elements must fill whole windows, and the key must rise over them by less than ORD__BLOCK.
// If they are not sorted, the edges still rise, but may reach from + n + 1.
KERNEL size_t counted_edges_u32(int64_t *restrict edges, const ord__keys *sorted, size_t from, size_t n,
    size_t known) {
  enum { WINDOW = ORD__COUNTED_WINDOW / sizeof(uint32_t) };
  ORD__ASSERT(sorted->type == ORD_U32);
  ORD__ASSERT(n % WINDOW == 0 && from + n < sorted->length);
  const uint32_t *x = (const uint32_t *)sorted->data + from;
  const uint64_t flip = (uint64_t)sorted->flip, step = flip | 1;
  const size_t rise = ((uint64_t)x[n] - (uint64_t)x[0]) * step;
  // For each value, the table has the last window whose sample is that value. A descending list reads it backward.
  uint32_t table[ORD__BLOCK], *last_windows = table + (flip & rise);
  ORD__ASSERT(rise < sizeof table / sizeof *table);
  memset(table, 0, (rise + 1) * sizeof *table);
  // The remainder keeps a sample within the table even if it is not between the ends.
  const uint32_t least = (uint32_t)x[0] - (uint32_t)(flip & rise);
#pragma GCC unroll 8
  for (size_t at = 0; at < n; at += WINDOW) table[((uint32_t)x[at] - least) % ORD__BLOCK] = (uint32_t)at;
  // In a descending list, the lanes before an edge are those that are not below the limit.
  vec_u32 limit = VEC_ALL(vec_u32, (uint32_t)((uint64_t)x[0] + 1 + flip));
  const size_t base = from + 1 + (flip & (WINDOW + 1));
  size_t found = 0;
#pragma GCC unroll 4
  for (size_t i = 0, at = 0; i < rise; i++, limit += (uint32_t)step) {
    at = ord__max(at, last_windows[(ptrdiff_t)(i * step)]);
    size_t edge = base + at + (count_below_u32(x + at + 1, (vec_u32)limit) ^ flip);
    edges[found] = (int64_t)edge;
    found += edge > known;
    known = ord__max(known, edge);
  }
  return found;
}

// Returns how many elements of a window are below the limit, which is the same in every lane.
VEC_INLINE size_t count_below_u64(const uint64_t *window, vec_u64 limit) {
  // A lane of 8 bytes is counted as two of 4, which take fewer steps to pack.
  enum { VECTORS = ORD__COUNTED_WINDOW / VEC_BYTES, SIZE = sizeof *window - 4 * (sizeof *window == 8) };
  vec_i8 masks[VECTORS];
  size_t count = 0;
  for (size_t k = 0; k < VECTORS; k++) masks[k] = (vec_i8)(((const vec_u64 *)window)[k] < limit);
  for (size_t k = 0; k < VECTORS; k += SIZE) count += vec_count_lanes(masks + k, SIZE);
  return count / (sizeof *window / SIZE);
}

// Writes the edges among the n elements after position `from`, except those up to position `known`, and returns how
// many it wrote. The elements must fill whole windows, and the key must rise over them by less than ORD__BLOCK.
// If they are not sorted, the edges still rise, but may reach from + n + 1.
KERNEL size_t counted_edges_u64(int64_t *restrict edges, const ord__keys *sorted, size_t from, size_t n,
    size_t known) {
  enum { WINDOW = ORD__COUNTED_WINDOW / sizeof(uint64_t) };
  ORD__ASSERT(sorted->type == ORD_U64);
  ORD__ASSERT(n % WINDOW == 0 && from + n < sorted->length);
  const uint64_t *x = (const uint64_t *)sorted->data + from;
  const uint64_t flip = (uint64_t)sorted->flip, step = flip | 1;
  const size_t rise = ((uint64_t)x[n] - (uint64_t)x[0]) * step;
  // For each value, the table has the last window whose sample is that value. A descending list reads it backward.
  uint32_t table[ORD__BLOCK], *last_windows = table + (flip & rise);
  ORD__ASSERT(rise < sizeof table / sizeof *table);
  memset(table, 0, (rise + 1) * sizeof *table);
  // The remainder keeps a sample within the table even if it is not between the ends.
  const uint32_t least = (uint32_t)x[0] - (uint32_t)(flip & rise);
#pragma GCC unroll 8
  for (size_t at = 0; at < n; at += WINDOW) table[((uint32_t)x[at] - least) % ORD__BLOCK] = (uint32_t)at;
  // In a descending list, the lanes before an edge are those that are not below the limit.
  vec_u64 limit = VEC_ALL(vec_u64, (uint64_t)((uint64_t)x[0] + 1 + flip));
  const size_t base = from + 1 + (flip & (WINDOW + 1));
  size_t found = 0;
#pragma GCC unroll 4
  for (size_t i = 0, at = 0; i < rise; i++, limit += (uint64_t)step) {
    at = ord__max(at, last_windows[(ptrdiff_t)(i * step)]);
    size_t edge = base + at + (count_below_u64(x + at + 1, (vec_u64)limit) ^ flip);
    edges[found] = (int64_t)edge;
    found += edge > known;
    known = ord__max(known, edge);
  }
  return found;
}

// Takes samples `stride` apart from position `from`, while the key of each is at most 1 above the one before. Returns
// the position of the last such sample, up to which the list skips no value. The last element counts as a sample.
KERNEL size_t last_without_leap_i8(const ord__keys *sorted, size_t from, size_t stride) {
  ORD__ASSERT(sorted->type == ORD_I8);
  ORD__ASSERT(from < sorted->length && stride > 0);
  const uint8_t *x = sorted->data, flip = (uint8_t)sorted->flip;
  const size_t last = sorted->length - 1;
  uint8_t before = x[from] ^ flip;
#pragma GCC unroll 4
  for (size_t samples = (last - from) / stride; samples > 0; samples--, from += stride) {
    uint8_t sample = x[from + stride] ^ flip;
    if ((uint8_t)(sample - before) > 1) return from;
    before = sample;
  }
  return (uint8_t)((x[last] ^ flip) - before) > 1 ? from : last;
}

// Takes samples `stride` apart from position `from`, while the key of each is at most 1 above the one before. Returns
// the position of the last such sample, up to which the list skips no value. The last element counts as a sample.
KERNEL size_t last_without_leap_i16(const ord__keys *sorted, size_t from, size_t stride) {
  ORD__ASSERT(sorted->type == ORD_I16);
  ORD__ASSERT(from < sorted->length && stride > 0);
  const uint16_t *x = sorted->data, flip = (uint16_t)sorted->flip;
  const size_t last = sorted->length - 1;
  uint16_t before = x[from] ^ flip;
#pragma GCC unroll 4
  for (size_t samples = (last - from) / stride; samples > 0; samples--, from += stride) {
    uint16_t sample = x[from + stride] ^ flip;
    if ((uint16_t)(sample - before) > 1) return from;
    before = sample;
  }
  return (uint16_t)((x[last] ^ flip) - before) > 1 ? from : last;
}

// Takes samples `stride` apart from position `from`, while the key of each is at most 1 above the one before. Returns
// the position of the last such sample, up to which the list skips no value. The last element counts as a sample.
KERNEL size_t last_without_leap_i32(const ord__keys *sorted, size_t from, size_t stride) {
  ORD__ASSERT(sorted->type == ORD_I32);
  ORD__ASSERT(from < sorted->length && stride > 0);
  const uint32_t *x = sorted->data, flip = (uint32_t)sorted->flip;
  const size_t last = sorted->length - 1;
  uint32_t before = x[from] ^ flip;
#pragma GCC unroll 4
  for (size_t samples = (last - from) / stride; samples > 0; samples--, from += stride) {
    uint32_t sample = x[from + stride] ^ flip;
    if ((uint32_t)(sample - before) > 1) return from;
    before = sample;
  }
  return (uint32_t)((x[last] ^ flip) - before) > 1 ? from : last;
}

// Takes samples `stride` apart from position `from`, while the key of each is at most 1 above the one before. Returns
// the position of the last such sample, up to which the list skips no value. The last element counts as a sample.
KERNEL size_t last_without_leap_i64(const ord__keys *sorted, size_t from, size_t stride) {
  ORD__ASSERT(sorted->type == ORD_I64);
  ORD__ASSERT(from < sorted->length && stride > 0);
  const uint64_t *x = sorted->data, flip = (uint64_t)sorted->flip;
  const size_t last = sorted->length - 1;
  uint64_t before = x[from] ^ flip;
#pragma GCC unroll 4
  for (size_t samples = (last - from) / stride; samples > 0; samples--, from += stride) {
    uint64_t sample = x[from + stride] ^ flip;
    if ((uint64_t)(sample - before) > 1) return from;
    before = sample;
  }
  return (uint64_t)((x[last] ^ flip) - before) > 1 ? from : last;
}

// Takes samples `stride` apart from position `from`, while the key of each is at most 1 above the one before. Returns
// the position of the last such sample, up to which the list skips no value. The last element counts as a sample.
KERNEL size_t last_without_leap_u8(const ord__keys *sorted, size_t from, size_t stride) {
  ORD__ASSERT(sorted->type == ORD_U8);
  ORD__ASSERT(from < sorted->length && stride > 0);
  const uint8_t *x = sorted->data, flip = (uint8_t)sorted->flip;
  const size_t last = sorted->length - 1;
  uint8_t before = x[from] ^ flip;
#pragma GCC unroll 4
  for (size_t samples = (last - from) / stride; samples > 0; samples--, from += stride) {
    uint8_t sample = x[from + stride] ^ flip;
    if ((uint8_t)(sample - before) > 1) return from;
    before = sample;
  }
  return (uint8_t)((x[last] ^ flip) - before) > 1 ? from : last;
}

// Takes samples `stride` apart from position `from`, while the key of each is at most 1 above the one before. Returns
// the position of the last such sample, up to which the list skips no value. The last element counts as a sample.
KERNEL size_t last_without_leap_u16(const ord__keys *sorted, size_t from, size_t stride) {
  ORD__ASSERT(sorted->type == ORD_U16);
  ORD__ASSERT(from < sorted->length && stride > 0);
  const uint16_t *x = sorted->data, flip = (uint16_t)sorted->flip;
  const size_t last = sorted->length - 1;
  uint16_t before = x[from] ^ flip;
#pragma GCC unroll 4
  for (size_t samples = (last - from) / stride; samples > 0; samples--, from += stride) {
    uint16_t sample = x[from + stride] ^ flip;
    if ((uint16_t)(sample - before) > 1) return from;
    before = sample;
  }
  return (uint16_t)((x[last] ^ flip) - before) > 1 ? from : last;
}

// Takes samples `stride` apart from position `from`, while the key of each is at most 1 above the one before. Returns
// the position of the last such sample, up to which the list skips no value. The last element counts as a sample.
KERNEL size_t last_without_leap_u32(const ord__keys *sorted, size_t from, size_t stride) {
  ORD__ASSERT(sorted->type == ORD_U32);
  ORD__ASSERT(from < sorted->length && stride > 0);
  const uint32_t *x = sorted->data, flip = (uint32_t)sorted->flip;
  const size_t last = sorted->length - 1;
  uint32_t before = x[from] ^ flip;
#pragma GCC unroll 4
  for (size_t samples = (last - from) / stride; samples > 0; samples--, from += stride) {
    uint32_t sample = x[from + stride] ^ flip;
    if ((uint32_t)(sample - before) > 1) return from;
    before = sample;
  }
  return (uint32_t)((x[last] ^ flip) - before) > 1 ? from : last;
}

// Takes samples `stride` apart from position `from`, while the key of each is at most 1 above the one before. Returns
// the position of the last such sample, up to which the list skips no value. The last element counts as a sample.
KERNEL size_t last_without_leap_u64(const ord__keys *sorted, size_t from, size_t stride) {
  ORD__ASSERT(sorted->type == ORD_U64);
  ORD__ASSERT(from < sorted->length && stride > 0);
  const uint64_t *x = sorted->data, flip = (uint64_t)sorted->flip;
  const size_t last = sorted->length - 1;
  uint64_t before = x[from] ^ flip;
#pragma GCC unroll 4
  for (size_t samples = (last - from) / stride; samples > 0; samples--, from += stride) {
    uint64_t sample = x[from + stride] ^ flip;
    if ((uint64_t)(sample - before) > 1) return from;
    before = sample;
  }
  return (uint64_t)((x[last] ^ flip) - before) > 1 ? from : last;
}

size_t (*const ORD__TABLE(counted_edges)[ORD__ELEMENT_TYPES])(int64_t *edges, const ord__keys *sorted, size_t from, size_t n, size_t known) = {
    [ORD_I8] = counted_edges_i8,
    [ORD_I16] = counted_edges_i16,
    [ORD_I32] = counted_edges_i32,
    [ORD_I64] = counted_edges_i64,
    [ORD_U8] = counted_edges_u8,
    [ORD_U16] = counted_edges_u16,
    [ORD_U32] = counted_edges_u32,
    [ORD_U64] = counted_edges_u64,
};
size_t (*const ORD__TABLE(last_without_leap)[ORD__ELEMENT_TYPES])(const ord__keys *sorted, size_t from, size_t stride) = {
    [ORD_I8] = last_without_leap_i8,
    [ORD_I16] = last_without_leap_i16,
    [ORD_I32] = last_without_leap_i32,
    [ORD_I64] = last_without_leap_i64,
    [ORD_U8] = last_without_leap_u8,
    [ORD_U16] = last_without_leap_u16,
    [ORD_U32] = last_without_leap_u32,
    [ORD_U64] = last_without_leap_u64,
};

VEC_END_OF_FILE
#endif
