// Generated from templates/kernels/ordering/grade.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Finding the indices that would sort a list. For an unsorted list, each key is packed above its index in one
// integer, and kernel_sort sorts those. A list that is sorted the opposite way needs only its runs reversed.

// Packs each of n keys above its index, which counts from `first` and takes `index_bits`. The index breaks ties, so a
// sort of the results as signed keys is stable. A key is kept as its distance from `low`, less `dropped` low bits.
KERNEL void pack_indices_32(void *restrict out, const int64_t *keys, size_t n, int64_t low, unsigned dropped,
    unsigned index_bits, size_t first) {
  ORD__ASSERT(dropped < 64 && index_bits <= 32);
  ORD__ASSERT(first + n <= (uint64_t)1 << index_bits);
  for (size_t i = 0; i < n; i++) {
    uint64_t kept = (uint64_t)(keys[i] - low) >> dropped;
    ((uint32_t *)out)[i] = (uint32_t)(kept << index_bits | (first + i)) ^ (uint32_t)INT32_MIN;
  }
}

// Packs each of n keys above its index, which counts from `first` and takes `index_bits`. The index breaks ties, so a
// sort of the results as signed keys is stable. A key is kept as its distance from `low`, less `dropped` low bits.
KERNEL void pack_indices_64(void *restrict out, const int64_t *keys, size_t n, int64_t low, unsigned dropped,
    unsigned index_bits, size_t first) {
  ORD__ASSERT(dropped < 64 && index_bits <= 64);
  ORD__ASSERT(first + n <= (uint64_t)1 << index_bits);
  for (size_t i = 0; i < n; i++) {
    uint64_t kept = (uint64_t)(keys[i] - low) >> dropped;
    ((uint64_t *)out)[i] = (uint64_t)(kept << index_bits | (first + i)) ^ (uint64_t)INT64_MIN;
  }
}

// Returns the first position from i > 0 on whose packed key equals the one before it, apart from its index, or n.
KERNEL size_t next_tie_32(const void *packed, size_t i, size_t n, unsigned index_bits) {
  ORD__ASSERT(i > 0 && index_bits < 32);
  const uint32_t *x = packed;
  for (; i + VEC_LANES(*x) <= n; i += VEC_LANES(*x)) {
    vec_u32 changed = VEC_AT(const vec_u32, x + i) ^ VEC_AT(const vec_u32, x + i - 1);
    unsigned ties = vec_bits((vec_i8)(changed >> index_bits == 0), sizeof *x);
    if (ties) return i + (size_t)__builtin_ctz(ties);
  }
  while (i < n && (x[i] ^ x[i - 1]) >> index_bits) i++;
  return i;
}

// Returns the first position from i > 0 on whose packed key equals the one before it, apart from its index, or n.
KERNEL size_t next_tie_64(const void *packed, size_t i, size_t n, unsigned index_bits) {
  ORD__ASSERT(i > 0 && index_bits < 64);
  const uint64_t *x = packed;
  for (; i + VEC_LANES(*x) <= n; i += VEC_LANES(*x)) {
    vec_u64 changed = VEC_AT(const vec_u64, x + i) ^ VEC_AT(const vec_u64, x + i - 1);
    unsigned ties = vec_bits((vec_i8)(changed >> index_bits == 0), sizeof *x);
    if (ties) return i + (size_t)__builtin_ctz(ties);
  }
  while (i < n && (x[i] ^ x[i - 1]) >> index_bits) i++;
  return i;
}

// Writes the index of each of n results of kernel_pack_indices. May run in place.
KERNEL void unpack_indices_32(void *out, const void *packed, size_t n, unsigned index_bits) {
  ORD__ASSERT(index_bits <= 32);
  for (size_t i = 0; i < n; i++) {
    ((uint32_t *)out)[i] = ((const uint32_t *)packed)[i] & (uint32_t)ord__low_bits(index_bits);
  }
}

// Writes the index of each of n results of kernel_pack_indices. May run in place.
KERNEL void unpack_indices_64(void *out, const void *packed, size_t n, unsigned index_bits) {
  ORD__ASSERT(index_bits <= 64);
  for (size_t i = 0; i < n; i++) {
    ((uint64_t *)out)[i] = ((const uint64_t *)packed)[i] & (uint64_t)ord__low_bits(index_bits);
  }
}

// Writes the indices of each of n runs, in ascending order, where that run falls when all `length` cells are
// reversed. The runs lie between n + 1 edges. It may spoil the results below them, so runs must come in order.
KERNEL void reverse_runs_8(void *restrict results, size_t length, const int64_t *edges, size_t n) {
  typedef uint8_t index_type;
  enum { LANES = VEC_LANES(index_type) };
  ORD__ASSERT((size_t)edges[n] <= length);
  if ((size_t)(edges[n] - edges[0]) == n) {  // every run is one cell
    index_type *out = (index_type *)results + length - edges[n], last = (index_type)(edges[n] - 1);
    for (size_t i = 0; i < n; i++) out[i] = last--;
    return;
  }
  vec_u8 steps;
  for (size_t k = 0; k < LANES; k++) steps[k] = (index_type)(k - LANES);
  for (size_t run = 0; run < n; run++) {
    // Each run is written from the top down, so that what a whole vector spills is overwritten by the runs to come.
    size_t top = length - (size_t)edges[run], bottom = length - (size_t)edges[run + 1];
    size_t index = (size_t)edges[run + 1];
    for (; top > bottom && top >= LANES; top -= LANES, index -= LANES) {
      VEC_AT(vec_u8, (index_type *)results + top - LANES) = steps + (index_type)index;
    }
    while (top > bottom) ((index_type *)results)[--top] = (index_type)--index;
  }
}

// Writes the indices of each of n runs, in ascending order, where that run falls when all `length` cells are
// reversed. The runs lie between n + 1 edges. It may spoil the results below them, so runs must come in order.
KERNEL void reverse_runs_16(void *restrict results, size_t length, const int64_t *edges, size_t n) {
  typedef uint16_t index_type;
  enum { LANES = VEC_LANES(index_type) };
  ORD__ASSERT((size_t)edges[n] <= length);
  if ((size_t)(edges[n] - edges[0]) == n) {  // every run is one cell
    index_type *out = (index_type *)results + length - edges[n], last = (index_type)(edges[n] - 1);
    for (size_t i = 0; i < n; i++) out[i] = last--;
    return;
  }
  vec_u16 steps;
  for (size_t k = 0; k < LANES; k++) steps[k] = (index_type)(k - LANES);
  for (size_t run = 0; run < n; run++) {
    // Each run is written from the top down, so that what a whole vector spills is overwritten by the runs to come.
    size_t top = length - (size_t)edges[run], bottom = length - (size_t)edges[run + 1];
    size_t index = (size_t)edges[run + 1];
    for (; top > bottom && top >= LANES; top -= LANES, index -= LANES) {
      VEC_AT(vec_u16, (index_type *)results + top - LANES) = steps + (index_type)index;
    }
    while (top > bottom) ((index_type *)results)[--top] = (index_type)--index;
  }
}

// Writes the indices of each of n runs, in ascending order, where that run falls when all `length` cells are
// reversed. The runs lie between n + 1 edges. It may spoil the results below them, so runs must come in order.
KERNEL void reverse_runs_32(void *restrict results, size_t length, const int64_t *edges, size_t n) {
  typedef uint32_t index_type;
  enum { LANES = VEC_LANES(index_type) };
  ORD__ASSERT((size_t)edges[n] <= length);
  if ((size_t)(edges[n] - edges[0]) == n) {  // every run is one cell
    index_type *out = (index_type *)results + length - edges[n], last = (index_type)(edges[n] - 1);
    for (size_t i = 0; i < n; i++) out[i] = last--;
    return;
  }
  vec_u32 steps;
  for (size_t k = 0; k < LANES; k++) steps[k] = (index_type)(k - LANES);
  for (size_t run = 0; run < n; run++) {
    // Each run is written from the top down, so that what a whole vector spills is overwritten by the runs to come.
    size_t top = length - (size_t)edges[run], bottom = length - (size_t)edges[run + 1];
    size_t index = (size_t)edges[run + 1];
    for (; top > bottom && top >= LANES; top -= LANES, index -= LANES) {
      VEC_AT(vec_u32, (index_type *)results + top - LANES) = steps + (index_type)index;
    }
    while (top > bottom) ((index_type *)results)[--top] = (index_type)--index;
  }
}

// Writes the indices of each of n runs, in ascending order, where that run falls when all `length` cells are
// reversed. The runs lie between n + 1 edges. It may spoil the results below them, so runs must come in order.
KERNEL void reverse_runs_64(void *restrict results, size_t length, const int64_t *edges, size_t n) {
  typedef uint64_t index_type;
  enum { LANES = VEC_LANES(index_type) };
  ORD__ASSERT((size_t)edges[n] <= length);
  if ((size_t)(edges[n] - edges[0]) == n) {  // every run is one cell
    index_type *out = (index_type *)results + length - edges[n], last = (index_type)(edges[n] - 1);
    for (size_t i = 0; i < n; i++) out[i] = last--;
    return;
  }
  vec_u64 steps;
  for (size_t k = 0; k < LANES; k++) steps[k] = (index_type)(k - LANES);
  for (size_t run = 0; run < n; run++) {
    // Each run is written from the top down, so that what a whole vector spills is overwritten by the runs to come.
    size_t top = length - (size_t)edges[run], bottom = length - (size_t)edges[run + 1];
    size_t index = (size_t)edges[run + 1];
    for (; top > bottom && top >= LANES; top -= LANES, index -= LANES) {
      VEC_AT(vec_u64, (index_type *)results + top - LANES) = steps + (index_type)index;
    }
    while (top > bottom) ((index_type *)results)[--top] = (index_type)--index;
  }
}

// Writes each position among n bytes at the cursor for its byte, and advances that cursor. Writes no slack.
KERNEL void scatter_positions(int32_t *restrict out, const uint8_t *bytes, size_t n, int32_t *restrict cursors) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) out[cursors[bytes[i]]++] = (int32_t)i;
}

void (*const ORD__TABLE(pack_indices)[ORD__ELEMENT_TYPES])(void *out, const int64_t *keys, size_t n, int64_t low, unsigned dropped, unsigned index_bits, size_t first) = {
    [ORD_I32] = pack_indices_32,
    [ORD_U32] = pack_indices_32,
    [ORD_F32] = pack_indices_32,
    [ORD_I64] = pack_indices_64,
    [ORD_U64] = pack_indices_64,
    [ORD_F64] = pack_indices_64,
};
size_t (*const ORD__TABLE(next_tie)[ORD__ELEMENT_TYPES])(const void *packed, size_t i, size_t n, unsigned index_bits) = {
    [ORD_I32] = next_tie_32,
    [ORD_U32] = next_tie_32,
    [ORD_F32] = next_tie_32,
    [ORD_I64] = next_tie_64,
    [ORD_U64] = next_tie_64,
    [ORD_F64] = next_tie_64,
};
void (*const ORD__TABLE(unpack_indices)[ORD__ELEMENT_TYPES])(void *out, const void *packed, size_t n, unsigned index_bits) = {
    [ORD_I32] = unpack_indices_32,
    [ORD_U32] = unpack_indices_32,
    [ORD_F32] = unpack_indices_32,
    [ORD_I64] = unpack_indices_64,
    [ORD_U64] = unpack_indices_64,
    [ORD_F64] = unpack_indices_64,
};
void (*const ORD__TABLE(reverse_runs)[ORD__ELEMENT_TYPES])(void *results, size_t length, const int64_t *edges, size_t n) = {
    [ORD_I8] = reverse_runs_8,
    [ORD_U8] = reverse_runs_8,
    [ORD_I16] = reverse_runs_16,
    [ORD_U16] = reverse_runs_16,
    [ORD_I32] = reverse_runs_32,
    [ORD_U32] = reverse_runs_32,
    [ORD_F32] = reverse_runs_32,
    [ORD_I64] = reverse_runs_64,
    [ORD_U64] = reverse_runs_64,
    [ORD_F64] = reverse_runs_64,
};
void (*const ORD__TABLE(scatter_positions)[1])(int32_t *out, const uint8_t *bytes, size_t n, int32_t *cursors) = {
    [0] = scatter_positions,
};

VEC_END_OF_FILE
#endif
