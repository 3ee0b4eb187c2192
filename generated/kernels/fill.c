// Generated from templates/kernels/fill.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Kernels that write constants and progressions, shared by all types of one width. Progressions wrap.

// Goes on from these values for ORD__SLACK bytes. No sum waits for another, since on some CPUs each
// takes two cycles.
VEC_INLINE void progress_stretch_8(uint8_t *out, vec_u8 values, uint8_t step, bool streams) {
  for (size_t k = 0; k < ORD__SLACK / sizeof *out; k += VEC_LANES(uint8_t)) {
    vec_u8 next = values + (uint8_t)(step * k);
    if (streams) vec_stream(out + k, (vec_i8)next);
    if (!streams) VEC_AT(vec_u8, out + k) = next;
  }
}

// first, first + step, and so on. A constant step of 0 leaves nothing but the stores.
VEC_INLINE void progress_8(uint8_t *out, uint8_t first, uint8_t step, size_t n, bool streams, bool fetches) {
  enum { LANES = VEC_LANES(uint8_t), STRETCH = ORD__SLACK / sizeof(uint8_t) };
  vec_u8 values;
  for (size_t k = 0; k < LANES; k++) values[k] = (uint8_t)k;
  values = values * step + first;
  VEC_AT(vec_u8, out) = values;
  // Aligned from here on: a store across two cache lines costs two.
  size_t i = LANES - (uintptr_t)out % VEC_BYTES / sizeof *out;
  values += (uint8_t)(step * i);
  if (streams && n >= ORD__STREAM_RUN / sizeof *out) {
    for (; (uintptr_t)(out + i) % ORD__LINE != 0; i += LANES, values += (uint8_t)(step * LANES)) VEC_AT(vec_u8, out + i) = values;
    for (; i + STRETCH <= n; i += STRETCH, values += (uint8_t)(step * STRETCH)) progress_stretch_8(out + i, values, step, true);
  }
  for (; fetches && i < n; i += STRETCH, values += (uint8_t)(step * STRETCH)) {
    vec_fetch(out + i, ORD__FETCH_AHEAD, ORD__SLACK);
    progress_stretch_8(out + i, values, step, false);
  }
  for (; i < n; i += STRETCH, values += (uint8_t)(step * STRETCH)) progress_stretch_8(out + i, values, step, false);
}

// The same for a list that may be long.
VEC_INLINE void progress_far_8(uint8_t *out, uint8_t first, uint8_t step, size_t n) {
  enum { LANES = VEC_LANES(uint8_t), STRETCH = ORD__SLACK / sizeof(uint8_t) };
  const bool streams = ord__fill_streams(n * sizeof *out);
  const size_t strand = streams ? 0 : ord__strand_length(n, sizeof *out);
  const size_t head = strand ? -(uintptr_t)out % ORD__LINE / sizeof *out : n;
  progress_8(out, first, step, head, streams, ord__pass_fetches(n * sizeof *out));
  if (streams) vec_end_streams();
  if (!strand) return;
  vec_u8 values;
  for (size_t k = 0; k < LANES; k++) values[k] = (uint8_t)(first + step * (head + k));
  VEC_IN_STRANDS(at, n - head, strand, STRETCH) progress_stretch_8(out + head + at, values + (uint8_t)(step * at), step, false);
}

// n copies of one element.
KERNEL void fill_8(void *results, const void *element, size_t n) {
  progress_far_8(results, *(const uint8_t *)element, 0, n);
}

// first, first + step, and so on.
KERNEL void progression_8(void *results, uint64_t first, uint64_t step, size_t n) {
  progress_far_8(results, (uint8_t)first, (uint8_t)step, n);
}

// Fills each of n runs between n + 1 edges with its value, in a result of this length.
KERNEL void fill_runs_8(void *restrict results, size_t length, const void *values, const int64_t *edges, size_t n) {
  bool streams = ord__fill_streams(length * sizeof(uint8_t)), fetches = ord__pass_fetches(length * sizeof(uint8_t));
  for (size_t i = 0; i < n; i++) {
    progress_8((uint8_t *)results + edges[i], ((const uint8_t *)values)[i], 0, (size_t)(edges[i + 1] - edges[i]), streams, fetches);
  }
  if (streams) vec_end_streams();
}

// Likewise with a progression in each.
KERNEL void progress_runs_8(void *restrict results, size_t length, const int64_t *firsts, const int64_t *steps, const int64_t *edges, size_t n) {
  bool streams = ord__fill_streams(length * sizeof(uint8_t)), fetches = ord__pass_fetches(length * sizeof(uint8_t));
  for (size_t i = 0; i < n; i++) {
    progress_8((uint8_t *)results + edges[i], (uint8_t)firsts[i], (uint8_t)steps[i], (size_t)(edges[i + 1] - edges[i]), streams, fetches);
  }
  if (streams) vec_end_streams();
}

// Goes on from these values for ORD__SLACK bytes. No sum waits for another, since on some CPUs each
// takes two cycles.
VEC_INLINE void progress_stretch_16(uint16_t *out, vec_u16 values, uint16_t step, bool streams) {
  for (size_t k = 0; k < ORD__SLACK / sizeof *out; k += VEC_LANES(uint16_t)) {
    vec_u16 next = values + (uint16_t)(step * k);
    if (streams) vec_stream(out + k, (vec_i8)next);
    if (!streams) VEC_AT(vec_u16, out + k) = next;
  }
}

// first, first + step, and so on. A constant step of 0 leaves nothing but the stores.
VEC_INLINE void progress_16(uint16_t *out, uint16_t first, uint16_t step, size_t n, bool streams, bool fetches) {
  enum { LANES = VEC_LANES(uint16_t), STRETCH = ORD__SLACK / sizeof(uint16_t) };
  vec_u16 values;
  for (size_t k = 0; k < LANES; k++) values[k] = (uint16_t)k;
  values = values * step + first;
  VEC_AT(vec_u16, out) = values;
  // Aligned from here on: a store across two cache lines costs two.
  size_t i = LANES - (uintptr_t)out % VEC_BYTES / sizeof *out;
  values += (uint16_t)(step * i);
  if (streams && n >= ORD__STREAM_RUN / sizeof *out) {
    for (; (uintptr_t)(out + i) % ORD__LINE != 0; i += LANES, values += (uint16_t)(step * LANES)) VEC_AT(vec_u16, out + i) = values;
    for (; i + STRETCH <= n; i += STRETCH, values += (uint16_t)(step * STRETCH)) progress_stretch_16(out + i, values, step, true);
  }
  for (; fetches && i < n; i += STRETCH, values += (uint16_t)(step * STRETCH)) {
    vec_fetch(out + i, ORD__FETCH_AHEAD, ORD__SLACK);
    progress_stretch_16(out + i, values, step, false);
  }
  for (; i < n; i += STRETCH, values += (uint16_t)(step * STRETCH)) progress_stretch_16(out + i, values, step, false);
}

// The same for a list that may be long.
VEC_INLINE void progress_far_16(uint16_t *out, uint16_t first, uint16_t step, size_t n) {
  enum { LANES = VEC_LANES(uint16_t), STRETCH = ORD__SLACK / sizeof(uint16_t) };
  const bool streams = ord__fill_streams(n * sizeof *out);
  const size_t strand = streams ? 0 : ord__strand_length(n, sizeof *out);
  const size_t head = strand ? -(uintptr_t)out % ORD__LINE / sizeof *out : n;
  progress_16(out, first, step, head, streams, ord__pass_fetches(n * sizeof *out));
  if (streams) vec_end_streams();
  if (!strand) return;
  vec_u16 values;
  for (size_t k = 0; k < LANES; k++) values[k] = (uint16_t)(first + step * (head + k));
  VEC_IN_STRANDS(at, n - head, strand, STRETCH) progress_stretch_16(out + head + at, values + (uint16_t)(step * at), step, false);
}

// n copies of one element.
KERNEL void fill_16(void *results, const void *element, size_t n) {
  progress_far_16(results, *(const uint16_t *)element, 0, n);
}

// first, first + step, and so on.
KERNEL void progression_16(void *results, uint64_t first, uint64_t step, size_t n) {
  progress_far_16(results, (uint16_t)first, (uint16_t)step, n);
}

// Fills each of n runs between n + 1 edges with its value, in a result of this length.
KERNEL void fill_runs_16(void *restrict results, size_t length, const void *values, const int64_t *edges, size_t n) {
  bool streams = ord__fill_streams(length * sizeof(uint16_t)), fetches = ord__pass_fetches(length * sizeof(uint16_t));
  for (size_t i = 0; i < n; i++) {
    progress_16((uint16_t *)results + edges[i], ((const uint16_t *)values)[i], 0, (size_t)(edges[i + 1] - edges[i]), streams, fetches);
  }
  if (streams) vec_end_streams();
}

// Likewise with a progression in each.
KERNEL void progress_runs_16(void *restrict results, size_t length, const int64_t *firsts, const int64_t *steps, const int64_t *edges, size_t n) {
  bool streams = ord__fill_streams(length * sizeof(uint16_t)), fetches = ord__pass_fetches(length * sizeof(uint16_t));
  for (size_t i = 0; i < n; i++) {
    progress_16((uint16_t *)results + edges[i], (uint16_t)firsts[i], (uint16_t)steps[i], (size_t)(edges[i + 1] - edges[i]), streams, fetches);
  }
  if (streams) vec_end_streams();
}

// Each of n integers plus the same amount. The data has slack, as an output does.
KERNEL void offset_16(void *restrict results, const void *data, size_t n, uint64_t amount) {
  const uint16_t *x = data;
  uint16_t *out = results;
  VEC_AT(vec_u16, out) = VEC_AT(const vec_u16, x) + (uint16_t)amount;
#pragma GCC unroll 4
  for (size_t i = (-(uintptr_t)out & (VEC_BYTES - 1)) / sizeof *out; i < n; i += VEC_LANES(uint16_t)) {
    VEC_AT(vec_u16, out + i) = VEC_AT(const vec_u16, x + i) + (uint16_t)amount;
  }
}

// Goes on from these values for ORD__SLACK bytes. No sum waits for another, since on some CPUs each
// takes two cycles.
VEC_INLINE void progress_stretch_32(uint32_t *out, vec_u32 values, uint32_t step, bool streams) {
  for (size_t k = 0; k < ORD__SLACK / sizeof *out; k += VEC_LANES(uint32_t)) {
    vec_u32 next = values + (uint32_t)(step * k);
    if (streams) vec_stream(out + k, (vec_i8)next);
    if (!streams) VEC_AT(vec_u32, out + k) = next;
  }
}

// first, first + step, and so on. A constant step of 0 leaves nothing but the stores.
VEC_INLINE void progress_32(uint32_t *out, uint32_t first, uint32_t step, size_t n, bool streams, bool fetches) {
  enum { LANES = VEC_LANES(uint32_t), STRETCH = ORD__SLACK / sizeof(uint32_t) };
  vec_u32 values;
  for (size_t k = 0; k < LANES; k++) values[k] = (uint32_t)k;
  values = values * step + first;
  VEC_AT(vec_u32, out) = values;
  // Aligned from here on: a store across two cache lines costs two.
  size_t i = LANES - (uintptr_t)out % VEC_BYTES / sizeof *out;
  values += (uint32_t)(step * i);
  if (streams && n >= ORD__STREAM_RUN / sizeof *out) {
    for (; (uintptr_t)(out + i) % ORD__LINE != 0; i += LANES, values += (uint32_t)(step * LANES)) VEC_AT(vec_u32, out + i) = values;
    for (; i + STRETCH <= n; i += STRETCH, values += (uint32_t)(step * STRETCH)) progress_stretch_32(out + i, values, step, true);
  }
  for (; fetches && i < n; i += STRETCH, values += (uint32_t)(step * STRETCH)) {
    vec_fetch(out + i, ORD__FETCH_AHEAD, ORD__SLACK);
    progress_stretch_32(out + i, values, step, false);
  }
  for (; i < n; i += STRETCH, values += (uint32_t)(step * STRETCH)) progress_stretch_32(out + i, values, step, false);
}

// The same for a list that may be long.
VEC_INLINE void progress_far_32(uint32_t *out, uint32_t first, uint32_t step, size_t n) {
  enum { LANES = VEC_LANES(uint32_t), STRETCH = ORD__SLACK / sizeof(uint32_t) };
  const bool streams = ord__fill_streams(n * sizeof *out);
  const size_t strand = streams ? 0 : ord__strand_length(n, sizeof *out);
  const size_t head = strand ? -(uintptr_t)out % ORD__LINE / sizeof *out : n;
  progress_32(out, first, step, head, streams, ord__pass_fetches(n * sizeof *out));
  if (streams) vec_end_streams();
  if (!strand) return;
  vec_u32 values;
  for (size_t k = 0; k < LANES; k++) values[k] = (uint32_t)(first + step * (head + k));
  VEC_IN_STRANDS(at, n - head, strand, STRETCH) progress_stretch_32(out + head + at, values + (uint32_t)(step * at), step, false);
}

// n copies of one element.
KERNEL void fill_32(void *results, const void *element, size_t n) {
  progress_far_32(results, *(const uint32_t *)element, 0, n);
}

// first, first + step, and so on.
KERNEL void progression_32(void *results, uint64_t first, uint64_t step, size_t n) {
  progress_far_32(results, (uint32_t)first, (uint32_t)step, n);
}

// Fills each of n runs between n + 1 edges with its value, in a result of this length.
KERNEL void fill_runs_32(void *restrict results, size_t length, const void *values, const int64_t *edges, size_t n) {
  bool streams = ord__fill_streams(length * sizeof(uint32_t)), fetches = ord__pass_fetches(length * sizeof(uint32_t));
  for (size_t i = 0; i < n; i++) {
    progress_32((uint32_t *)results + edges[i], ((const uint32_t *)values)[i], 0, (size_t)(edges[i + 1] - edges[i]), streams, fetches);
  }
  if (streams) vec_end_streams();
}

// Likewise with a progression in each.
KERNEL void progress_runs_32(void *restrict results, size_t length, const int64_t *firsts, const int64_t *steps, const int64_t *edges, size_t n) {
  bool streams = ord__fill_streams(length * sizeof(uint32_t)), fetches = ord__pass_fetches(length * sizeof(uint32_t));
  for (size_t i = 0; i < n; i++) {
    progress_32((uint32_t *)results + edges[i], (uint32_t)firsts[i], (uint32_t)steps[i], (size_t)(edges[i + 1] - edges[i]), streams, fetches);
  }
  if (streams) vec_end_streams();
}

// Each of n integers plus the same amount. The data has slack, as an output does.
KERNEL void offset_32(void *restrict results, const void *data, size_t n, uint64_t amount) {
  const uint32_t *x = data;
  uint32_t *out = results;
  VEC_AT(vec_u32, out) = VEC_AT(const vec_u32, x) + (uint32_t)amount;
#pragma GCC unroll 4
  for (size_t i = (-(uintptr_t)out & (VEC_BYTES - 1)) / sizeof *out; i < n; i += VEC_LANES(uint32_t)) {
    VEC_AT(vec_u32, out + i) = VEC_AT(const vec_u32, x + i) + (uint32_t)amount;
  }
}

// Goes on from these values for ORD__SLACK bytes. No sum waits for another, since on some CPUs each
// takes two cycles.
VEC_INLINE void progress_stretch_64(uint64_t *out, vec_u64 values, uint64_t step, bool streams) {
  for (size_t k = 0; k < ORD__SLACK / sizeof *out; k += VEC_LANES(uint64_t)) {
    vec_u64 next = values + (uint64_t)(step * k);
    if (streams) vec_stream(out + k, (vec_i8)next);
    if (!streams) VEC_AT(vec_u64, out + k) = next;
  }
}

// first, first + step, and so on. A constant step of 0 leaves nothing but the stores.
VEC_INLINE void progress_64(uint64_t *out, uint64_t first, uint64_t step, size_t n, bool streams, bool fetches) {
  enum { LANES = VEC_LANES(uint64_t), STRETCH = ORD__SLACK / sizeof(uint64_t) };
  vec_u64 values;
  for (size_t k = 0; k < LANES; k++) values[k] = (uint64_t)k;
  values = values * step + first;
  VEC_AT(vec_u64, out) = values;
  // Aligned from here on: a store across two cache lines costs two.
  size_t i = LANES - (uintptr_t)out % VEC_BYTES / sizeof *out;
  values += (uint64_t)(step * i);
  if (streams && n >= ORD__STREAM_RUN / sizeof *out) {
    for (; (uintptr_t)(out + i) % ORD__LINE != 0; i += LANES, values += (uint64_t)(step * LANES)) VEC_AT(vec_u64, out + i) = values;
    for (; i + STRETCH <= n; i += STRETCH, values += (uint64_t)(step * STRETCH)) progress_stretch_64(out + i, values, step, true);
  }
  for (; fetches && i < n; i += STRETCH, values += (uint64_t)(step * STRETCH)) {
    vec_fetch(out + i, ORD__FETCH_AHEAD, ORD__SLACK);
    progress_stretch_64(out + i, values, step, false);
  }
  for (; i < n; i += STRETCH, values += (uint64_t)(step * STRETCH)) progress_stretch_64(out + i, values, step, false);
}

// The same for a list that may be long.
VEC_INLINE void progress_far_64(uint64_t *out, uint64_t first, uint64_t step, size_t n) {
  enum { LANES = VEC_LANES(uint64_t), STRETCH = ORD__SLACK / sizeof(uint64_t) };
  const bool streams = ord__fill_streams(n * sizeof *out);
  const size_t strand = streams ? 0 : ord__strand_length(n, sizeof *out);
  const size_t head = strand ? -(uintptr_t)out % ORD__LINE / sizeof *out : n;
  progress_64(out, first, step, head, streams, ord__pass_fetches(n * sizeof *out));
  if (streams) vec_end_streams();
  if (!strand) return;
  vec_u64 values;
  for (size_t k = 0; k < LANES; k++) values[k] = (uint64_t)(first + step * (head + k));
  VEC_IN_STRANDS(at, n - head, strand, STRETCH) progress_stretch_64(out + head + at, values + (uint64_t)(step * at), step, false);
}

// n copies of one element.
KERNEL void fill_64(void *results, const void *element, size_t n) {
  progress_far_64(results, *(const uint64_t *)element, 0, n);
}

// first, first + step, and so on.
KERNEL void progression_64(void *results, uint64_t first, uint64_t step, size_t n) {
  progress_far_64(results, (uint64_t)first, (uint64_t)step, n);
}

// Fills each of n runs between n + 1 edges with its value, in a result of this length.
KERNEL void fill_runs_64(void *restrict results, size_t length, const void *values, const int64_t *edges, size_t n) {
  bool streams = ord__fill_streams(length * sizeof(uint64_t)), fetches = ord__pass_fetches(length * sizeof(uint64_t));
  for (size_t i = 0; i < n; i++) {
    progress_64((uint64_t *)results + edges[i], ((const uint64_t *)values)[i], 0, (size_t)(edges[i + 1] - edges[i]), streams, fetches);
  }
  if (streams) vec_end_streams();
}

// Likewise with a progression in each.
KERNEL void progress_runs_64(void *restrict results, size_t length, const int64_t *firsts, const int64_t *steps, const int64_t *edges, size_t n) {
  bool streams = ord__fill_streams(length * sizeof(uint64_t)), fetches = ord__pass_fetches(length * sizeof(uint64_t));
  for (size_t i = 0; i < n; i++) {
    progress_64((uint64_t *)results + edges[i], (uint64_t)firsts[i], (uint64_t)steps[i], (size_t)(edges[i + 1] - edges[i]), streams, fetches);
  }
  if (streams) vec_end_streams();
}

// Each of n integers plus the same amount. The data has slack, as an output does.
KERNEL void offset_64(void *restrict results, const void *data, size_t n, uint64_t amount) {
  const uint64_t *x = data;
  uint64_t *out = results;
  VEC_AT(vec_u64, out) = VEC_AT(const vec_u64, x) + (uint64_t)amount;
#pragma GCC unroll 4
  for (size_t i = (-(uintptr_t)out & (VEC_BYTES - 1)) / sizeof *out; i < n; i += VEC_LANES(uint64_t)) {
    VEC_AT(vec_u64, out + i) = VEC_AT(const vec_u64, x + i) + (uint64_t)amount;
  }
}

void (*const ORD__TABLE(fill)[ORD__ELEMENT_TYPES])(void *results, const void *element, size_t n) = {
    [ORD_I8] = fill_8,
    [ORD_U8] = fill_8,
    [ORD_I16] = fill_16,
    [ORD_U16] = fill_16,
    [ORD_I32] = fill_32,
    [ORD_U32] = fill_32,
    [ORD_F32] = fill_32,
    [ORD_I64] = fill_64,
    [ORD_U64] = fill_64,
    [ORD_F64] = fill_64,
};
void (*const ORD__TABLE(progression)[ORD__ELEMENT_TYPES])(void *results, uint64_t first, uint64_t step, size_t n) = {
    [ORD_I8] = progression_8,
    [ORD_U8] = progression_8,
    [ORD_I16] = progression_16,
    [ORD_U16] = progression_16,
    [ORD_I32] = progression_32,
    [ORD_U32] = progression_32,
    [ORD_F32] = progression_32,
    [ORD_I64] = progression_64,
    [ORD_U64] = progression_64,
    [ORD_F64] = progression_64,
};
void (*const ORD__TABLE(fill_runs)[ORD__ELEMENT_TYPES])(void *results, size_t length, const void *values, const int64_t *edges, size_t n) = {
    [ORD_I8] = fill_runs_8,
    [ORD_U8] = fill_runs_8,
    [ORD_I16] = fill_runs_16,
    [ORD_U16] = fill_runs_16,
    [ORD_I32] = fill_runs_32,
    [ORD_U32] = fill_runs_32,
    [ORD_F32] = fill_runs_32,
    [ORD_I64] = fill_runs_64,
    [ORD_U64] = fill_runs_64,
    [ORD_F64] = fill_runs_64,
};
void (*const ORD__TABLE(progress_runs)[ORD__ELEMENT_TYPES])(void *results, size_t length, const int64_t *firsts, const int64_t *steps, const int64_t *edges, size_t n) = {
    [ORD_I8] = progress_runs_8,
    [ORD_U8] = progress_runs_8,
    [ORD_I16] = progress_runs_16,
    [ORD_U16] = progress_runs_16,
    [ORD_I32] = progress_runs_32,
    [ORD_U32] = progress_runs_32,
    [ORD_F32] = progress_runs_32,
    [ORD_I64] = progress_runs_64,
    [ORD_U64] = progress_runs_64,
    [ORD_F64] = progress_runs_64,
};
void (*const ORD__TABLE(offset)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n, uint64_t amount) = {
    [ORD_I16] = offset_16,
    [ORD_U16] = offset_16,
    [ORD_I32] = offset_32,
    [ORD_U32] = offset_32,
    [ORD_F32] = offset_32,
    [ORD_I64] = offset_64,
    [ORD_U64] = offset_64,
    [ORD_F64] = offset_64,
};

VEC_END_OF_FILE
#endif
