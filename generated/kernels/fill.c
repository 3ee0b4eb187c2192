// Generated from templates/kernels/fill.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Kernels for constants, progressions and runs, shared by all types of one width. Progressions wrap.

VEC_INLINE vec_progression progression_of_8(uint8_t first, uint8_t step) {
  vec_u8 lanes;
  for (size_t i = 0; i < VEC_LANES(uint8_t); i++) lanes[i] = (uint8_t)i;
  return (vec_progression){(vec_i8)(lanes * step + first), step, sizeof first};
}

// Writes n copies of one element.
KERNEL void fill_8(void *results, const void *element, size_t n) {
  vec_fill(results, progression_of_8(*(const uint8_t *)element, 0), n);
}

// Writes n integers: first, first + step, and so on.
KERNEL void progression_8(void *results, uint64_t first, uint64_t step, size_t n) {
  vec_fill(results, progression_of_8((uint8_t)first, (uint8_t)step), n);
}

// Fills each of the n runs between n + 1 edges with its value. `length` is that of the whole result.
KERNEL void fill_runs_8(void *restrict results, size_t length, const void *values, const int64_t *edges,
    size_t n) {
  ORD__ASSERT(n == 0 || (size_t)edges[n] <= length);
  const ord__pass pass = ord__plan_fill(length * sizeof(uint8_t));
  for (size_t i = 0; i < n; i++) {
    vec_progression run = progression_of_8(((const uint8_t *)values)[i], 0);
    vec_fill_run(pass, (uint8_t *)results + edges[i], run, (size_t)(edges[i + 1] - edges[i]));
  }
  vec_end_pass(pass);
}

// Adds the n runs between n + 1 edges to the `count` that are held, and returns how many there then are. It leaves out
// empty runs, and joins neighbours whose values have the same bytes.
KERNEL size_t append_runs_8(void *held_values, int64_t *held_edges, size_t count, const void *values,
    const int64_t *edges, size_t n) {
  ORD__ASSERT(n == 0 || edges[0] == held_edges[count]);
  uint8_t *held = held_values, last = count ? held[count - 1] : 0;
  for (size_t i = 0; i < n; i++) {
    if (edges[i + 1] == edges[i]) continue;
    const uint8_t value = ((const uint8_t *)values)[i];
    count += (count == 0) | (value != last);
    held[count - 1] = last = value;
    held_edges[count] = edges[i + 1];
  }
  return count;
}

// Adds the length of each of the n runs between n + 1 edges to the count at its index, if that is below `limit`.
KERNEL void add_lengths_8(void *restrict counts, size_t limit, const int64_t *indices, const int64_t *edges,
    size_t n) {
  for (size_t i = 0; i < n; i++) {
    if ((size_t)indices[i] < limit) ((uint8_t *)counts)[indices[i]] += (uint8_t)(edges[i + 1] - edges[i]);
  }
}

// Writes a progression into each of the n runs between n + 1 edges. `length` is that of the whole result.
KERNEL void progress_runs_8(void *restrict results, size_t length, const int64_t *firsts, const int64_t *steps,
    const int64_t *edges, size_t n) {
  ORD__ASSERT(n == 0 || (size_t)edges[n] <= length);
  const ord__pass pass = ord__plan_fill(length * sizeof(uint8_t));
  for (size_t i = 0; i < n; i++) {
    vec_progression run = progression_of_8((uint8_t)firsts[i], (uint8_t)steps[i]);
    vec_fill_run(pass, (uint8_t *)results + edges[i], run, (size_t)(edges[i + 1] - edges[i]));
  }
  vec_end_pass(pass);
}

VEC_INLINE vec_progression progression_of_16(uint16_t first, uint16_t step) {
  vec_u16 lanes;
  for (size_t i = 0; i < VEC_LANES(uint16_t); i++) lanes[i] = (uint16_t)i;
  return (vec_progression){(vec_i8)(lanes * step + first), step, sizeof first};
}

// Writes n copies of one element.
KERNEL void fill_16(void *results, const void *element, size_t n) {
  vec_fill(results, progression_of_16(*(const uint16_t *)element, 0), n);
}

// Writes n integers: first, first + step, and so on.
KERNEL void progression_16(void *results, uint64_t first, uint64_t step, size_t n) {
  vec_fill(results, progression_of_16((uint16_t)first, (uint16_t)step), n);
}

// Fills each of the n runs between n + 1 edges with its value. `length` is that of the whole result.
KERNEL void fill_runs_16(void *restrict results, size_t length, const void *values, const int64_t *edges,
    size_t n) {
  ORD__ASSERT(n == 0 || (size_t)edges[n] <= length);
  const ord__pass pass = ord__plan_fill(length * sizeof(uint16_t));
  for (size_t i = 0; i < n; i++) {
    vec_progression run = progression_of_16(((const uint16_t *)values)[i], 0);
    vec_fill_run(pass, (uint16_t *)results + edges[i], run, (size_t)(edges[i + 1] - edges[i]));
  }
  vec_end_pass(pass);
}

// Adds the n runs between n + 1 edges to the `count` that are held, and returns how many there then are. It leaves out
// empty runs, and joins neighbours whose values have the same bytes.
KERNEL size_t append_runs_16(void *held_values, int64_t *held_edges, size_t count, const void *values,
    const int64_t *edges, size_t n) {
  ORD__ASSERT(n == 0 || edges[0] == held_edges[count]);
  uint16_t *held = held_values, last = count ? held[count - 1] : 0;
  for (size_t i = 0; i < n; i++) {
    if (edges[i + 1] == edges[i]) continue;
    const uint16_t value = ((const uint16_t *)values)[i];
    count += (count == 0) | (value != last);
    held[count - 1] = last = value;
    held_edges[count] = edges[i + 1];
  }
  return count;
}

// Adds the length of each of the n runs between n + 1 edges to the count at its index, if that is below `limit`.
KERNEL void add_lengths_16(void *restrict counts, size_t limit, const int64_t *indices, const int64_t *edges,
    size_t n) {
  for (size_t i = 0; i < n; i++) {
    if ((size_t)indices[i] < limit) ((uint16_t *)counts)[indices[i]] += (uint16_t)(edges[i + 1] - edges[i]);
  }
}

// Writes a progression into each of the n runs between n + 1 edges. `length` is that of the whole result.
KERNEL void progress_runs_16(void *restrict results, size_t length, const int64_t *firsts, const int64_t *steps,
    const int64_t *edges, size_t n) {
  ORD__ASSERT(n == 0 || (size_t)edges[n] <= length);
  const ord__pass pass = ord__plan_fill(length * sizeof(uint16_t));
  for (size_t i = 0; i < n; i++) {
    vec_progression run = progression_of_16((uint16_t)firsts[i], (uint16_t)steps[i]);
    vec_fill_run(pass, (uint16_t *)results + edges[i], run, (size_t)(edges[i + 1] - edges[i]));
  }
  vec_end_pass(pass);
}

VEC_INLINE vec_progression progression_of_32(uint32_t first, uint32_t step) {
  vec_u32 lanes;
  for (size_t i = 0; i < VEC_LANES(uint32_t); i++) lanes[i] = (uint32_t)i;
  return (vec_progression){(vec_i8)(lanes * step + first), step, sizeof first};
}

// Writes n copies of one element.
KERNEL void fill_32(void *results, const void *element, size_t n) {
  vec_fill(results, progression_of_32(*(const uint32_t *)element, 0), n);
}

// Writes n integers: first, first + step, and so on.
KERNEL void progression_32(void *results, uint64_t first, uint64_t step, size_t n) {
  vec_fill(results, progression_of_32((uint32_t)first, (uint32_t)step), n);
}

// Fills each of the n runs between n + 1 edges with its value. `length` is that of the whole result.
KERNEL void fill_runs_32(void *restrict results, size_t length, const void *values, const int64_t *edges,
    size_t n) {
  ORD__ASSERT(n == 0 || (size_t)edges[n] <= length);
  const ord__pass pass = ord__plan_fill(length * sizeof(uint32_t));
  for (size_t i = 0; i < n; i++) {
    vec_progression run = progression_of_32(((const uint32_t *)values)[i], 0);
    vec_fill_run(pass, (uint32_t *)results + edges[i], run, (size_t)(edges[i + 1] - edges[i]));
  }
  vec_end_pass(pass);
}

// Adds the n runs between n + 1 edges to the `count` that are held, and returns how many there then are. It leaves out
// empty runs, and joins neighbours whose values have the same bytes.
KERNEL size_t append_runs_32(void *held_values, int64_t *held_edges, size_t count, const void *values,
    const int64_t *edges, size_t n) {
  ORD__ASSERT(n == 0 || edges[0] == held_edges[count]);
  uint32_t *held = held_values, last = count ? held[count - 1] : 0;
  for (size_t i = 0; i < n; i++) {
    if (edges[i + 1] == edges[i]) continue;
    const uint32_t value = ((const uint32_t *)values)[i];
    count += (count == 0) | (value != last);
    held[count - 1] = last = value;
    held_edges[count] = edges[i + 1];
  }
  return count;
}

// Adds the length of each of the n runs between n + 1 edges to the count at its index, if that is below `limit`.
KERNEL void add_lengths_32(void *restrict counts, size_t limit, const int64_t *indices, const int64_t *edges,
    size_t n) {
  for (size_t i = 0; i < n; i++) {
    if ((size_t)indices[i] < limit) ((uint32_t *)counts)[indices[i]] += (uint32_t)(edges[i + 1] - edges[i]);
  }
}

// Writes a progression into each of the n runs between n + 1 edges. `length` is that of the whole result.
KERNEL void progress_runs_32(void *restrict results, size_t length, const int64_t *firsts, const int64_t *steps,
    const int64_t *edges, size_t n) {
  ORD__ASSERT(n == 0 || (size_t)edges[n] <= length);
  const ord__pass pass = ord__plan_fill(length * sizeof(uint32_t));
  for (size_t i = 0; i < n; i++) {
    vec_progression run = progression_of_32((uint32_t)firsts[i], (uint32_t)steps[i]);
    vec_fill_run(pass, (uint32_t *)results + edges[i], run, (size_t)(edges[i + 1] - edges[i]));
  }
  vec_end_pass(pass);
}

VEC_INLINE vec_progression progression_of_64(uint64_t first, uint64_t step) {
  vec_u64 lanes;
  for (size_t i = 0; i < VEC_LANES(uint64_t); i++) lanes[i] = (uint64_t)i;
  return (vec_progression){(vec_i8)(lanes * step + first), step, sizeof first};
}

// Writes n copies of one element.
KERNEL void fill_64(void *results, const void *element, size_t n) {
  vec_fill(results, progression_of_64(*(const uint64_t *)element, 0), n);
}

// Writes n integers: first, first + step, and so on.
KERNEL void progression_64(void *results, uint64_t first, uint64_t step, size_t n) {
  vec_fill(results, progression_of_64((uint64_t)first, (uint64_t)step), n);
}

// Fills each of the n runs between n + 1 edges with its value. `length` is that of the whole result.
KERNEL void fill_runs_64(void *restrict results, size_t length, const void *values, const int64_t *edges,
    size_t n) {
  ORD__ASSERT(n == 0 || (size_t)edges[n] <= length);
  const ord__pass pass = ord__plan_fill(length * sizeof(uint64_t));
  for (size_t i = 0; i < n; i++) {
    vec_progression run = progression_of_64(((const uint64_t *)values)[i], 0);
    vec_fill_run(pass, (uint64_t *)results + edges[i], run, (size_t)(edges[i + 1] - edges[i]));
  }
  vec_end_pass(pass);
}

// Adds the n runs between n + 1 edges to the `count` that are held, and returns how many there then are. It leaves out
// empty runs, and joins neighbours whose values have the same bytes.
KERNEL size_t append_runs_64(void *held_values, int64_t *held_edges, size_t count, const void *values,
    const int64_t *edges, size_t n) {
  ORD__ASSERT(n == 0 || edges[0] == held_edges[count]);
  uint64_t *held = held_values, last = count ? held[count - 1] : 0;
  for (size_t i = 0; i < n; i++) {
    if (edges[i + 1] == edges[i]) continue;
    const uint64_t value = ((const uint64_t *)values)[i];
    count += (count == 0) | (value != last);
    held[count - 1] = last = value;
    held_edges[count] = edges[i + 1];
  }
  return count;
}

// Adds the length of each of the n runs between n + 1 edges to the count at its index, if that is below `limit`.
KERNEL void add_lengths_64(void *restrict counts, size_t limit, const int64_t *indices, const int64_t *edges,
    size_t n) {
  for (size_t i = 0; i < n; i++) {
    if ((size_t)indices[i] < limit) ((uint64_t *)counts)[indices[i]] += (uint64_t)(edges[i + 1] - edges[i]);
  }
}

// Writes a progression into each of the n runs between n + 1 edges. `length` is that of the whole result.
KERNEL void progress_runs_64(void *restrict results, size_t length, const int64_t *firsts, const int64_t *steps,
    const int64_t *edges, size_t n) {
  ORD__ASSERT(n == 0 || (size_t)edges[n] <= length);
  const ord__pass pass = ord__plan_fill(length * sizeof(uint64_t));
  for (size_t i = 0; i < n; i++) {
    vec_progression run = progression_of_64((uint64_t)firsts[i], (uint64_t)steps[i]);
    vec_fill_run(pass, (uint64_t *)results + edges[i], run, (size_t)(edges[i + 1] - edges[i]));
  }
  vec_end_pass(pass);
}

// Adds one amount to each of n integers. It reads whole vectors, so the data must have slack, as a result does.
KERNEL void offset_16(void *restrict results, const void *data, size_t n, uint64_t amount) {
  ORD__ASSERT(results != data && (uintptr_t)results % sizeof(uint16_t) == 0);
  const uint16_t *x = data;
  uint16_t *out = results;
  VEC_AT(vec_u16, out) = VEC_AT(const vec_u16, x) + (uint16_t)amount;
#pragma GCC unroll 4
  for (size_t i = (-(uintptr_t)out & (VEC_BYTES - 1)) / sizeof *out; i < n; i += VEC_LANES(uint16_t)) {
    VEC_AT(vec_u16, out + i) = VEC_AT(const vec_u16, x + i) + (uint16_t)amount;
  }
}

// Adds one amount to each of n integers. It reads whole vectors, so the data must have slack, as a result does.
KERNEL void offset_32(void *restrict results, const void *data, size_t n, uint64_t amount) {
  ORD__ASSERT(results != data && (uintptr_t)results % sizeof(uint32_t) == 0);
  const uint32_t *x = data;
  uint32_t *out = results;
  VEC_AT(vec_u32, out) = VEC_AT(const vec_u32, x) + (uint32_t)amount;
#pragma GCC unroll 4
  for (size_t i = (-(uintptr_t)out & (VEC_BYTES - 1)) / sizeof *out; i < n; i += VEC_LANES(uint32_t)) {
    VEC_AT(vec_u32, out + i) = VEC_AT(const vec_u32, x + i) + (uint32_t)amount;
  }
}

// Adds one amount to each of n integers. It reads whole vectors, so the data must have slack, as a result does.
KERNEL void offset_64(void *restrict results, const void *data, size_t n, uint64_t amount) {
  ORD__ASSERT(results != data && (uintptr_t)results % sizeof(uint64_t) == 0);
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
size_t (*const ORD__TABLE(append_runs)[ORD__ELEMENT_TYPES])(void *held_values, int64_t *held_edges, size_t count, const void *values, const int64_t *edges, size_t n) = {
    [ORD_I8] = append_runs_8,
    [ORD_U8] = append_runs_8,
    [ORD_I16] = append_runs_16,
    [ORD_U16] = append_runs_16,
    [ORD_I32] = append_runs_32,
    [ORD_U32] = append_runs_32,
    [ORD_F32] = append_runs_32,
    [ORD_I64] = append_runs_64,
    [ORD_U64] = append_runs_64,
    [ORD_F64] = append_runs_64,
};
void (*const ORD__TABLE(add_lengths)[ORD__ELEMENT_TYPES])(void *counts, size_t limit, const int64_t *indices, const int64_t *edges, size_t n) = {
    [ORD_I8] = add_lengths_8,
    [ORD_U8] = add_lengths_8,
    [ORD_I16] = add_lengths_16,
    [ORD_U16] = add_lengths_16,
    [ORD_I32] = add_lengths_32,
    [ORD_U32] = add_lengths_32,
    [ORD_F32] = add_lengths_32,
    [ORD_I64] = add_lengths_64,
    [ORD_U64] = add_lengths_64,
    [ORD_F64] = add_lengths_64,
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
