// Generated from templates/kernels/merge.c by gen/build. Do not edit.
#include "isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "simd/vector.h"

// Walks along two sorted lists at once. Each step handles a group of both, and none has a branch
// that depends on the data.

// The ranks of n ascending keys among others. The keys are padded to a whole group with their last,
// and a group of the others can be read from its rank on. Each step compares two groups all against
// all, and moves on in whichever ends first. Meanwhile it fetches as many bytes from the two
// addresses in `upcoming`, which need not be valid.
KERNEL void rank_32(int32_t *restrict ranks, const void *among, const void *sought, size_t n, const uintptr_t *upcoming) {
  int32_t *found = ranks;
  vec_i32 counts[ORD__RANK_GROUP / VEC_LANES(int32_t)] = {0}, passed = {0};
  enum { GROUP = ORD__RANK_GROUP, LANES = VEC_LANES(int32_t) };
  const int32_t *others = among, *keys = sought;
  const int32_t *next_others = (const int32_t *)upcoming[0], *next_keys = (const int32_t *)upcoming[1];
  for (size_t i = 0, j = 0, walked = GROUP; i < n; walked += GROUP) {
    size_t next = VEC_IF_LESS(others[j + GROUP - 1], keys[i + GROUP - 1], i, walked - j);
    __builtin_prefetch(next_others + j, 0, 2);
    __builtin_prefetch(next_keys + i, 0, 2);
    // The fence keeps the compiler from passing these two from the scalar registers, which is slower.
    VEC_FORGET_MEMORY();
    vec_i32 stays = VEC_ALL(vec_i32, others[j + GROUP - 1]) < VEC_ALL(vec_i32, keys[i + GROUP - 1]);
    for (size_t v = 0; v < GROUP / LANES; v++) {
      vec_i32 group = VEC_AT(const vec_i32, keys + i + v * LANES), hits = {0};
      for (size_t k = 0; k < GROUP; k++) hits += VEC_ALL(vec_i32, others[j + k]) < group;
      // While a group stays its counts carry on, and the next starts from j, which is no less.
      counts[v] -= hits;
      VEC_AT(vec_i32, found + i + v * LANES) = counts[v];
      counts[v] = VEC_SELECT(vec_i32, stays, counts[v], passed);
    }
    passed += stays & GROUP;
    i = next;
    j = walked - next;
  }
}

// The same walk, for a bit that says whether each key is among the others or their padding.
KERNEL void mark_among_32(uint8_t *restrict marks, const void *among, const void *sought, size_t n, const uintptr_t *upcoming) {
  size_t found = 0;
  enum { GROUP = ORD__RANK_GROUP, LANES = VEC_LANES(int32_t) };
  const int32_t *others = among, *keys = sought;
  const int32_t *next_others = (const int32_t *)upcoming[0], *next_keys = (const int32_t *)upcoming[1];
  for (size_t i = 0, j = 0, walked = GROUP; i < n; walked += GROUP) {
    size_t next = VEC_IF_LESS(others[j + GROUP - 1], keys[i + GROUP - 1], i, walked - j);
    __builtin_prefetch(next_others + j, 0, 2);
    __builtin_prefetch(next_keys + i, 0, 2);
    for (size_t v = 0; v < GROUP / LANES; v++) {
      vec_i32 group = VEC_AT(const vec_i32, keys + i + v * LANES), hits = {0};
      for (size_t k = 0; k < GROUP; k++) hits |= VEC_ALL(vec_i32, others[j + k]) == group;
      found |= vec_bits((vec_i8)hits, sizeof *keys) << v * LANES;
    }
    marks[i / GROUP] = (uint8_t)found;
    found = VEC_IF_EQUAL(next, i, found, 0);
    i = next;
    j = walked - next;
  }
}

// The ranks of n ascending keys among others. The keys are padded to a whole group with their last,
// and a group of the others can be read from its rank on. Each step compares two groups all against
// all, and moves on in whichever ends first. Meanwhile it fetches as many bytes from the two
// addresses in `upcoming`, which need not be valid.
KERNEL void rank_64(int32_t *restrict ranks, const void *among, const void *sought, size_t n, const uintptr_t *upcoming) {
  int64_t found[ORD__SEARCH_BLOCK + ORD__RANK_GROUP];
  vec_i64 counts[ORD__RANK_GROUP / VEC_LANES(int64_t)] = {0}, passed = {0};
  enum { GROUP = ORD__RANK_GROUP, LANES = VEC_LANES(int64_t) };
  const int64_t *others = among, *keys = sought;
  const int64_t *next_others = (const int64_t *)upcoming[0], *next_keys = (const int64_t *)upcoming[1];
  for (size_t i = 0, j = 0, walked = GROUP; i < n; walked += GROUP) {
    size_t next = VEC_IF_LESS(others[j + GROUP - 1], keys[i + GROUP - 1], i, walked - j);
    __builtin_prefetch(next_others + j, 0, 2);
    __builtin_prefetch(next_keys + i, 0, 2);
    // The fence keeps the compiler from passing these two from the scalar registers, which is slower.
    VEC_FORGET_MEMORY();
    vec_i64 stays = VEC_ALL(vec_i64, others[j + GROUP - 1]) < VEC_ALL(vec_i64, keys[i + GROUP - 1]);
    for (size_t v = 0; v < GROUP / LANES; v++) {
      vec_i64 group = VEC_AT(const vec_i64, keys + i + v * LANES), hits = {0};
      for (size_t k = 0; k < GROUP; k++) hits += VEC_ALL(vec_i64, others[j + k]) < group;
      // While a group stays its counts carry on, and the next starts from j, which is no less.
      counts[v] -= hits;
      VEC_AT(vec_i64, found + i + v * LANES) = counts[v];
      counts[v] = VEC_SELECT(vec_i64, stays, counts[v], passed);
    }
    passed += stays & GROUP;
    i = next;
    j = walked - next;
  }
  for (size_t i = 0; i < n; i++) ranks[i] = (int32_t)found[i];
}

// The same walk, for a bit that says whether each key is among the others or their padding.
KERNEL void mark_among_64(uint8_t *restrict marks, const void *among, const void *sought, size_t n, const uintptr_t *upcoming) {
  size_t found = 0;
  enum { GROUP = ORD__RANK_GROUP, LANES = VEC_LANES(int64_t) };
  const int64_t *others = among, *keys = sought;
  const int64_t *next_others = (const int64_t *)upcoming[0], *next_keys = (const int64_t *)upcoming[1];
  for (size_t i = 0, j = 0, walked = GROUP; i < n; walked += GROUP) {
    size_t next = VEC_IF_LESS(others[j + GROUP - 1], keys[i + GROUP - 1], i, walked - j);
    __builtin_prefetch(next_others + j, 0, 2);
    __builtin_prefetch(next_keys + i, 0, 2);
    for (size_t v = 0; v < GROUP / LANES; v++) {
      vec_i64 group = VEC_AT(const vec_i64, keys + i + v * LANES), hits = {0};
      for (size_t k = 0; k < GROUP; k++) hits |= VEC_ALL(vec_i64, others[j + k]) == group;
      found |= vec_bits((vec_i8)hits, sizeof *keys) << v * LANES;
    }
    marks[i / GROUP] = (uint8_t)found;
    found = VEC_IF_EQUAL(next, i, found, 0);
    i = next;
    j = walked - next;
  }
}

// Replaces by -1 each of n positions, counted from `base`, that does not hold its key. None is past
// `last`, though some may be past the end.
KERNEL void confirm_ranks_i8(int32_t *restrict at, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const int8_t *x = (const int8_t *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX), *positions = (uint32_t *)at;
  uint8_t held[ORD__SEARCH_BLOCK];
  size_t inside = last < end ? n : 0;
#pragma GCC unroll 8
  for (size_t i = 0; i < inside; i++) {
    uint8_t element = ((const uint8_t *)x)[positions[i]];
    VEC_KEEP_SCALAR(element);
    held[i] = element;
  }
  for (size_t i = inside; i < n; i++) {
    held[i] = positions[i] < end ? ((const uint8_t *)x)[positions[i]] : 0;
    if (positions[i] >= end) at[i] = -1;
  }
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) at[i] |= -(int32_t)((ord__key_i8(held, i) ^ flip) != keys[i]);
}

// Replaces by -1 each of n positions, counted from `base`, that does not hold its key. None is past
// `last`, though some may be past the end.
KERNEL void confirm_ranks_i16(int32_t *restrict at, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const int16_t *x = (const int16_t *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX), *positions = (uint32_t *)at;
  uint16_t held[ORD__SEARCH_BLOCK];
  size_t inside = last < end ? n : 0;
#pragma GCC unroll 8
  for (size_t i = 0; i < inside; i++) {
    uint16_t element = ((const uint16_t *)x)[positions[i]];
    VEC_KEEP_SCALAR(element);
    held[i] = element;
  }
  for (size_t i = inside; i < n; i++) {
    held[i] = positions[i] < end ? ((const uint16_t *)x)[positions[i]] : 0;
    if (positions[i] >= end) at[i] = -1;
  }
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) at[i] |= -(int32_t)((ord__key_i16(held, i) ^ flip) != keys[i]);
}

// Replaces by -1 each of n positions, counted from `base`, that does not hold its key. None is past
// `last`, though some may be past the end.
KERNEL void confirm_ranks_i32(int32_t *restrict at, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const int32_t *x = (const int32_t *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX), *positions = (uint32_t *)at;
  uint32_t held[ORD__SEARCH_BLOCK];
  size_t inside = last < end ? n : 0;
#pragma GCC unroll 8
  for (size_t i = 0; i < inside; i++) {
    uint32_t element = ((const uint32_t *)x)[positions[i]];
    VEC_KEEP_SCALAR(element);
    held[i] = element;
  }
  for (size_t i = inside; i < n; i++) {
    held[i] = positions[i] < end ? ((const uint32_t *)x)[positions[i]] : 0;
    if (positions[i] >= end) at[i] = -1;
  }
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) at[i] |= -(int32_t)((ord__key_i32(held, i) ^ flip) != keys[i]);
}

// Replaces by -1 each of n positions, counted from `base`, that does not hold its key. None is past
// `last`, though some may be past the end.
KERNEL void confirm_ranks_i64(int32_t *restrict at, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const int64_t *x = (const int64_t *)sorted->data + base;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX), *positions = (uint32_t *)at;
  uint64_t held[ORD__SEARCH_BLOCK];
  size_t inside = last < end ? n : 0;
#pragma GCC unroll 8
  for (size_t i = 0; i < inside; i++) {
    uint64_t element = ((const uint64_t *)x)[positions[i]];
    VEC_KEEP_SCALAR(element);
    held[i] = element;
  }
  for (size_t i = inside; i < n; i++) {
    held[i] = positions[i] < end ? ((const uint64_t *)x)[positions[i]] : 0;
    if (positions[i] >= end) at[i] = -1;
  }
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) at[i] |= -(int32_t)((ord__key_i64(held, i) ^ flip) != keys[i]);
}

// Replaces by -1 each of n positions, counted from `base`, that does not hold its key. None is past
// `last`, though some may be past the end.
KERNEL void confirm_ranks_u8(int32_t *restrict at, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const uint8_t *x = (const uint8_t *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX), *positions = (uint32_t *)at;
  uint8_t held[ORD__SEARCH_BLOCK];
  size_t inside = last < end ? n : 0;
#pragma GCC unroll 8
  for (size_t i = 0; i < inside; i++) {
    uint8_t element = ((const uint8_t *)x)[positions[i]];
    VEC_KEEP_SCALAR(element);
    held[i] = element;
  }
  for (size_t i = inside; i < n; i++) {
    held[i] = positions[i] < end ? ((const uint8_t *)x)[positions[i]] : 0;
    if (positions[i] >= end) at[i] = -1;
  }
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) at[i] |= -(int32_t)((ord__key_u8(held, i) ^ flip) != keys[i]);
}

// Replaces by -1 each of n positions, counted from `base`, that does not hold its key. None is past
// `last`, though some may be past the end.
KERNEL void confirm_ranks_u16(int32_t *restrict at, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const uint16_t *x = (const uint16_t *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX), *positions = (uint32_t *)at;
  uint16_t held[ORD__SEARCH_BLOCK];
  size_t inside = last < end ? n : 0;
#pragma GCC unroll 8
  for (size_t i = 0; i < inside; i++) {
    uint16_t element = ((const uint16_t *)x)[positions[i]];
    VEC_KEEP_SCALAR(element);
    held[i] = element;
  }
  for (size_t i = inside; i < n; i++) {
    held[i] = positions[i] < end ? ((const uint16_t *)x)[positions[i]] : 0;
    if (positions[i] >= end) at[i] = -1;
  }
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) at[i] |= -(int32_t)((ord__key_u16(held, i) ^ flip) != keys[i]);
}

// Replaces by -1 each of n positions, counted from `base`, that does not hold its key. None is past
// `last`, though some may be past the end.
KERNEL void confirm_ranks_u32(int32_t *restrict at, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const uint32_t *x = (const uint32_t *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX), *positions = (uint32_t *)at;
  uint32_t held[ORD__SEARCH_BLOCK];
  size_t inside = last < end ? n : 0;
#pragma GCC unroll 8
  for (size_t i = 0; i < inside; i++) {
    uint32_t element = ((const uint32_t *)x)[positions[i]];
    VEC_KEEP_SCALAR(element);
    held[i] = element;
  }
  for (size_t i = inside; i < n; i++) {
    held[i] = positions[i] < end ? ((const uint32_t *)x)[positions[i]] : 0;
    if (positions[i] >= end) at[i] = -1;
  }
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) at[i] |= -(int32_t)((ord__key_u32(held, i) ^ flip) != keys[i]);
}

// Replaces by -1 each of n positions, counted from `base`, that does not hold its key. None is past
// `last`, though some may be past the end.
KERNEL void confirm_ranks_u64(int32_t *restrict at, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const uint64_t *x = (const uint64_t *)sorted->data + base;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX), *positions = (uint32_t *)at;
  uint64_t held[ORD__SEARCH_BLOCK];
  size_t inside = last < end ? n : 0;
#pragma GCC unroll 8
  for (size_t i = 0; i < inside; i++) {
    uint64_t element = ((const uint64_t *)x)[positions[i]];
    VEC_KEEP_SCALAR(element);
    held[i] = element;
  }
  for (size_t i = inside; i < n; i++) {
    held[i] = positions[i] < end ? ((const uint64_t *)x)[positions[i]] : 0;
    if (positions[i] >= end) at[i] = -1;
  }
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) at[i] |= -(int32_t)((ord__key_u64(held, i) ^ flip) != keys[i]);
}

// Replaces by -1 each of n positions, counted from `base`, that does not hold its key. None is past
// `last`, though some may be past the end.
KERNEL void confirm_ranks_f32(int32_t *restrict at, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const float *x = (const float *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX), *positions = (uint32_t *)at;
  uint32_t held[ORD__SEARCH_BLOCK];
  size_t inside = last < end ? n : 0;
#pragma GCC unroll 8
  for (size_t i = 0; i < inside; i++) {
    uint32_t element = ((const uint32_t *)x)[positions[i]];
    VEC_KEEP_SCALAR(element);
    held[i] = element;
  }
  for (size_t i = inside; i < n; i++) {
    held[i] = positions[i] < end ? ((const uint32_t *)x)[positions[i]] : 0;
    if (positions[i] >= end) at[i] = -1;
  }
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) at[i] |= -(int32_t)((ord__key_f32(held, i) ^ flip) != keys[i]);
}

// Replaces by -1 each of n positions, counted from `base`, that does not hold its key. None is past
// `last`, though some may be past the end.
KERNEL void confirm_ranks_f64(int32_t *restrict at, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const double *x = (const double *)sorted->data + base;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX), *positions = (uint32_t *)at;
  uint64_t held[ORD__SEARCH_BLOCK];
  size_t inside = last < end ? n : 0;
#pragma GCC unroll 8
  for (size_t i = 0; i < inside; i++) {
    uint64_t element = ((const uint64_t *)x)[positions[i]];
    VEC_KEEP_SCALAR(element);
    held[i] = element;
  }
  for (size_t i = inside; i < n; i++) {
    held[i] = positions[i] < end ? ((const uint64_t *)x)[positions[i]] : 0;
    if (positions[i] >= end) at[i] = -1;
  }
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) at[i] |= -(int32_t)((ord__key_f64(held, i) ^ flip) != keys[i]);
}

// `base` plus each of n ranks, or `missing` for one that is negative. Exact.
KERNEL void write_ranks_8(void *restrict out, const int32_t *ranks, size_t n, size_t base, size_t missing) {
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) ((int8_t *)out)[i] = ranks[i] < 0 ? (int8_t)missing : (int8_t)((int8_t)ranks[i] + (int8_t)base);
}

// Adds a count to each of n ranks, from the last count if `backward`. Returns the greatest count.
KERNEL size_t skip_ranks_8(int32_t *restrict ranks, const void *skips, size_t n, bool backward) {
  const int8_t *counts = skips;
  int8_t most = 0;
  for (size_t i = 0; !backward && i < n; i++) {
    ranks[i] += counts[i];
    most = counts[i] > most ? counts[i] : most;
  }
  for (size_t i = 0; backward && i < n; i++) {
    ranks[i] += counts[n - 1 - i];
    most = counts[n - 1 - i] > most ? counts[n - 1 - i] : most;
  }
  return (size_t)most;
}

// `base` plus each of n ranks, or `missing` for one that is negative. Exact.
KERNEL void write_ranks_16(void *restrict out, const int32_t *ranks, size_t n, size_t base, size_t missing) {
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) ((int16_t *)out)[i] = ranks[i] < 0 ? (int16_t)missing : (int16_t)((int16_t)ranks[i] + (int16_t)base);
}

// Adds a count to each of n ranks, from the last count if `backward`. Returns the greatest count.
KERNEL size_t skip_ranks_16(int32_t *restrict ranks, const void *skips, size_t n, bool backward) {
  const int16_t *counts = skips;
  int16_t most = 0;
  for (size_t i = 0; !backward && i < n; i++) {
    ranks[i] += counts[i];
    most = counts[i] > most ? counts[i] : most;
  }
  for (size_t i = 0; backward && i < n; i++) {
    ranks[i] += counts[n - 1 - i];
    most = counts[n - 1 - i] > most ? counts[n - 1 - i] : most;
  }
  return (size_t)most;
}

// `base` plus each of n ranks, or `missing` for one that is negative. Exact.
KERNEL void write_ranks_32(void *restrict out, const int32_t *ranks, size_t n, size_t base, size_t missing) {
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) ((int32_t *)out)[i] = ranks[i] < 0 ? (int32_t)missing : (int32_t)((int32_t)ranks[i] + (int32_t)base);
}

// Adds a count to each of n ranks, from the last count if `backward`. Returns the greatest count.
KERNEL size_t skip_ranks_32(int32_t *restrict ranks, const void *skips, size_t n, bool backward) {
  const int32_t *counts = skips;
  int32_t most = 0;
  for (size_t i = 0; !backward && i < n; i++) {
    ranks[i] += counts[i];
    most = counts[i] > most ? counts[i] : most;
  }
  for (size_t i = 0; backward && i < n; i++) {
    ranks[i] += counts[n - 1 - i];
    most = counts[n - 1 - i] > most ? counts[n - 1 - i] : most;
  }
  return (size_t)most;
}

// `base` plus each of n ranks, or `missing` for one that is negative. Exact.
KERNEL void write_ranks_64(void *restrict out, const int32_t *ranks, size_t n, size_t base, size_t missing) {
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) ((int64_t *)out)[i] = ranks[i] < 0 ? (int64_t)missing : (int64_t)((int64_t)ranks[i] + (int64_t)base);
}

void (*const ORD__TABLE(rank)[ORD_LIST])(int32_t *ranks, const void *among, const void *sought, size_t n, const uintptr_t *upcoming) = {
    [ORD_I32] = rank_32,
    [ORD_I64] = rank_64,
    [ORD_U32] = rank_32,
    [ORD_U64] = rank_64,
    [ORD_F32] = rank_32,
    [ORD_F64] = rank_64,
};
void (*const ORD__TABLE(mark_among)[ORD_LIST])(uint8_t *marks, const void *among, const void *sought, size_t n, const uintptr_t *upcoming) = {
    [ORD_I32] = mark_among_32,
    [ORD_I64] = mark_among_64,
    [ORD_U32] = mark_among_32,
    [ORD_U64] = mark_among_64,
    [ORD_F32] = mark_among_32,
    [ORD_F64] = mark_among_64,
};
void (*const ORD__TABLE(confirm_ranks)[ORD_LIST])(int32_t *at, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) = {
    [ORD_I8] = confirm_ranks_i8,
    [ORD_I16] = confirm_ranks_i16,
    [ORD_I32] = confirm_ranks_i32,
    [ORD_I64] = confirm_ranks_i64,
    [ORD_U8] = confirm_ranks_u8,
    [ORD_U16] = confirm_ranks_u16,
    [ORD_U32] = confirm_ranks_u32,
    [ORD_U64] = confirm_ranks_u64,
    [ORD_F32] = confirm_ranks_f32,
    [ORD_F64] = confirm_ranks_f64,
};
void (*const ORD__TABLE(write_ranks)[ORD_LIST])(void *out, const int32_t *ranks, size_t n, size_t base, size_t missing) = {
    [ORD_I8] = write_ranks_8,
    [ORD_I16] = write_ranks_16,
    [ORD_I32] = write_ranks_32,
    [ORD_I64] = write_ranks_64,
    [ORD_U8] = write_ranks_8,
    [ORD_U16] = write_ranks_16,
    [ORD_U32] = write_ranks_32,
    [ORD_U64] = write_ranks_64,
    [ORD_F32] = write_ranks_32,
    [ORD_F64] = write_ranks_64,
};
size_t (*const ORD__TABLE(skip_ranks)[ORD_LIST])(int32_t *ranks, const void *skips, size_t n, bool backward) = {
    [ORD_I8] = skip_ranks_8,
    [ORD_I16] = skip_ranks_16,
    [ORD_I32] = skip_ranks_32,
    [ORD_U8] = skip_ranks_8,
    [ORD_U16] = skip_ranks_16,
    [ORD_U32] = skip_ranks_32,
    [ORD_F32] = skip_ranks_32,
};

VEC_END_OF_FILE
#endif
