// Generated from templates/kernels/merge.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Walks along two sorted lists at once. Each step handles a group of both, and none has a branch
// that depends on the data.

VEC_INLINE void walk_to_bin_among_32(int32_t *restrict bins, const void *among, const void *sought, size_t n, const ord__upcoming *upcoming, uintptr_t pace) {
  int32_t *found = bins;
  enum { GROUP = ORD__MERGE_GROUP, LANES = VEC_LANES(int32_t), STEP = GROUP * sizeof(int32_t) };
  // By addresses, which take the fewest instructions to choose between.
  uintptr_t at_key = (uintptr_t)sought, at_other = (uintptr_t)among;
  uintptr_t to_next_others = upcoming->others - pace * at_other, to_next_keys = upcoming->keys - pace * at_key;
  VEC_KEEP_SCALAR(to_next_others);
  VEC_KEEP_SCALAR(to_next_keys);
  uintptr_t to_found = (uintptr_t)found - at_key;
  VEC_KEEP_SCALAR(to_found);
  vec_i32 counts[GROUP / LANES] = {0}, passed = {0};
  // A step loads the ends of the groups after its own, so that the next need not wait for them.
  int32_t other_end = ((const int32_t *)among)[GROUP - 1], key_end = ((const int32_t *)sought)[GROUP - 1];
  for (const uintptr_t end = at_key + n * sizeof(int32_t); at_key < end;) {
    const int32_t *others = (const int32_t *)at_other, *keys = (const int32_t *)at_key;
    __builtin_prefetch((const void *)(to_next_others + pace * at_other), 0, 2);
    __builtin_prefetch((const void *)(to_next_keys + pace * at_key), 0, 2);
    VEC_STEP_LESSER(other_end, key_end, at_other, at_key, STEP, others[2 * GROUP - 1], keys[2 * GROUP - 1]);
    vec_i32 last_key = VEC_ALL(vec_i32, keys[GROUP - 1]), last_other = VEC_ALL(vec_i32, others[GROUP - 1]);
    VEC_KEEP_VECTOR(last_key);
    VEC_KEEP_VECTOR(last_other);
    vec_i32 stays = last_other < last_key;
    for (size_t v = 0; v < GROUP / LANES; v++) {
      vec_i32 group = VEC_AT(const vec_i32, keys + v * LANES), hits = last_other < group;
      hits -= vec_count_below7(others, group);
      // While a group stays its counts carry on, and the next starts from those passed, which are no fewer.
      counts[v] -= hits;
      *((vec_i32 *)((uintptr_t)keys + to_found) + v) = counts[v];
      counts[v] = VEC_SELECT(vec_i32, stays, counts[v], passed);
    }
    passed += stays & GROUP;
  }
}

// The bins of n ascending keys among others. The keys are padded to a whole group with their last,
// and a group of the others follows its bin. One more group of each can be read, whatever it holds.
// Each step compares two groups, and moves on in whichever ends first.
KERNEL void bin_among_32(int32_t *restrict bins, const void *among, const void *sought, size_t n, const ord__upcoming *upcoming) {
  if (VEC_SPECIALIZES && upcoming->are_wider) {
    walk_to_bin_among_32(bins, among, sought, n, upcoming, 2);
    return;
  }
  walk_to_bin_among_32(bins, among, sought, n, upcoming, 1);
}

VEC_INLINE void walk_to_mark_among_32(uint8_t *restrict marks, const void *among, const void *sought, size_t n, const ord__upcoming *upcoming, uintptr_t pace) {
  size_t found = 0;
  enum { GROUP = ORD__MERGE_GROUP, LANES = VEC_LANES(int32_t), STEP = GROUP * sizeof(int32_t) };
  // By addresses, which take the fewest instructions to choose between.
  uintptr_t at_key = (uintptr_t)sought, at_other = (uintptr_t)among;
  uintptr_t to_next_others = upcoming->others - pace * at_other, to_next_keys = upcoming->keys - pace * at_key;
  VEC_KEEP_SCALAR(to_next_others);
  VEC_KEEP_SCALAR(to_next_keys);
  uintptr_t to_marks = (uintptr_t)marks - at_key / STEP;
  // A step loads the ends of the groups after its own, so that the next need not wait for them.
  int32_t other_end = ((const int32_t *)among)[GROUP - 1], key_end = ((const int32_t *)sought)[GROUP - 1];
  for (const uintptr_t end = at_key + n * sizeof(int32_t); at_key < end;) {
    const int32_t *others = (const int32_t *)at_other, *keys = (const int32_t *)at_key;
    __builtin_prefetch((const void *)(to_next_others + pace * at_other), 0, 2);
    __builtin_prefetch((const void *)(to_next_keys + pace * at_key), 0, 2);
    VEC_STEP_LESSER(other_end, key_end, at_other, at_key, STEP, others[2 * GROUP - 1], keys[2 * GROUP - 1]);
    for (size_t v = 0; v < GROUP / LANES; v++) {
      vec_i32 group = VEC_AT(const vec_i32, keys + v * LANES), hits = {0};
      for (size_t k = 0; k < GROUP; k++) {
        vec_i32 equal = VEC_ALL(vec_i32, others[k]) == group;
        VEC_KEEP_VECTOR(equal);
        hits |= equal;
      }
      found |= vec_bits((vec_i8)hits, sizeof *keys) << v * LANES;
    }
    *(uint8_t *)(to_marks + (uintptr_t)keys / STEP) = (uint8_t)found;
    found = VEC_IF_EQUAL(at_key, (uintptr_t)keys, found, 0);
  }
}

// The same walk, for a bit that says whether each key is among the others or their padding.
KERNEL void mark_among_32(uint8_t *restrict marks, const void *among, const void *sought, size_t n, const ord__upcoming *upcoming) {
  if (VEC_SPECIALIZES && upcoming->are_wider) {
    walk_to_mark_among_32(marks, among, sought, n, upcoming, 2);
    return;
  }
  walk_to_mark_among_32(marks, among, sought, n, upcoming, 1);
}

// Writes each of n bins plus the number of equal keys before its own, which for the first is
// `before`. Returns a bound on those numbers. The keys are padded as for kernel_bin_among.
KERNEL size_t skip_repeats_32(int32_t *restrict at, const int32_t *bins, const void *sought, size_t n, size_t before) {
  enum { GROUP = 8, LANES = VEC_LANES(int32_t) };
  const int32_t *keys = sought;
  uint32_t count = (uint32_t)before;
  vec_i32 any = {0};
  at[0] = bins[0] + (int32_t)before;
#pragma GCC unroll 4
  for (size_t i = 1; i < n; i += GROUP) {
    size_t starts = 0xff;
    for (size_t k = 0; k < GROUP; k += LANES) {
      starts ^= (size_t)vec_bits((vec_i8)(VEC_AT(const vec_i32, keys + i + k - 1) == VEC_AT(const vec_i32, keys + i + k)), sizeof *keys) << k;
    }
    const uint8_t *since = ord__since_set[starts], *keep = ord__none_set_yet[starts];
    vec_i32 counts[GROUP / VEC_LANES(int32_t)];
    vec_widen8(counts, since, (vec_i8)VEC_ALL(vec_u32, count), keep, sizeof *at);
    for (size_t k = 0; k < GROUP / VEC_LANES(int32_t); k++) {
      ((vec_i32 *)(at + i))[k] = ((const vec_i32 *)(bins + i))[k] + counts[k];
      any |= counts[k];
    }
    count = since[7] + (count & (uint32_t)(int8_t)keep[7]);
  }
  for (size_t k = 0; k < VEC_LANES(int32_t); k++) before |= (uint32_t)any[k];
  return before;
}

VEC_INLINE void walk_to_bin_among_64(int32_t *restrict bins, const void *among, const void *sought, size_t n, const ord__upcoming *upcoming, uintptr_t pace) {
  int64_t found[ORD__SEARCH_BLOCK + ORD__MERGE_GROUP];
  enum { GROUP = ORD__MERGE_GROUP, LANES = VEC_LANES(int64_t), STEP = GROUP * sizeof(int64_t) };
  // By addresses, which take the fewest instructions to choose between.
  uintptr_t at_key = (uintptr_t)sought, at_other = (uintptr_t)among;
  uintptr_t to_next_others = upcoming->others - pace * at_other, to_next_keys = upcoming->keys - pace * at_key;
  VEC_KEEP_SCALAR(to_next_others);
  VEC_KEEP_SCALAR(to_next_keys);
  uintptr_t to_found = (uintptr_t)found - at_key;
  VEC_KEEP_SCALAR(to_found);
  vec_i64 counts[GROUP / LANES] = {0}, passed = {0};
  // A step loads the ends of the groups after its own, so that the next need not wait for them.
  int64_t other_end = ((const int64_t *)among)[GROUP - 1], key_end = ((const int64_t *)sought)[GROUP - 1];
  for (const uintptr_t end = at_key + n * sizeof(int64_t); at_key < end;) {
    const int64_t *others = (const int64_t *)at_other, *keys = (const int64_t *)at_key;
    __builtin_prefetch((const void *)(to_next_others + pace * at_other), 0, 2);
    __builtin_prefetch((const void *)(to_next_keys + pace * at_key), 0, 2);
    VEC_STEP_LESSER(other_end, key_end, at_other, at_key, STEP, others[2 * GROUP - 1], keys[2 * GROUP - 1]);
    vec_i64 last_key = VEC_ALL(vec_i64, keys[GROUP - 1]), last_other = VEC_ALL(vec_i64, others[GROUP - 1]);
    VEC_KEEP_VECTOR(last_key);
    VEC_KEEP_VECTOR(last_other);
    vec_i64 stays = last_other < last_key;
    for (size_t v = 0; v < GROUP / LANES; v++) {
      vec_i64 group = VEC_AT(const vec_i64, keys + v * LANES), hits = last_other < group;
      for (size_t k = 0; k < GROUP - 1; k++) hits += VEC_ALL(vec_i64, others[k]) < group;
      // While a group stays its counts carry on, and the next starts from those passed, which are no fewer.
      counts[v] -= hits;
      *((vec_i64 *)((uintptr_t)keys + to_found) + v) = counts[v];
      counts[v] = VEC_SELECT(vec_i64, stays, counts[v], passed);
    }
    passed += stays & GROUP;
  }
  for (size_t i = 0; i < n; i++) bins[i] = (int32_t)found[i];
}

// The bins of n ascending keys among others. The keys are padded to a whole group with their last,
// and a group of the others follows its bin. One more group of each can be read, whatever it holds.
// Each step compares two groups, and moves on in whichever ends first.
KERNEL void bin_among_64(int32_t *restrict bins, const void *among, const void *sought, size_t n, const ord__upcoming *upcoming) {
  walk_to_bin_among_64(bins, among, sought, n, upcoming, 1);
}

VEC_INLINE void walk_to_mark_among_64(uint8_t *restrict marks, const void *among, const void *sought, size_t n, const ord__upcoming *upcoming, uintptr_t pace) {
  size_t found = 0;
  enum { GROUP = ORD__MERGE_GROUP, LANES = VEC_LANES(int64_t), STEP = GROUP * sizeof(int64_t) };
  // By addresses, which take the fewest instructions to choose between.
  uintptr_t at_key = (uintptr_t)sought, at_other = (uintptr_t)among;
  uintptr_t to_next_others = upcoming->others - pace * at_other, to_next_keys = upcoming->keys - pace * at_key;
  VEC_KEEP_SCALAR(to_next_others);
  VEC_KEEP_SCALAR(to_next_keys);
  uintptr_t to_marks = (uintptr_t)marks - at_key / STEP;
  // A step loads the ends of the groups after its own, so that the next need not wait for them.
  int64_t other_end = ((const int64_t *)among)[GROUP - 1], key_end = ((const int64_t *)sought)[GROUP - 1];
  for (const uintptr_t end = at_key + n * sizeof(int64_t); at_key < end;) {
    const int64_t *others = (const int64_t *)at_other, *keys = (const int64_t *)at_key;
    __builtin_prefetch((const void *)(to_next_others + pace * at_other), 0, 2);
    __builtin_prefetch((const void *)(to_next_keys + pace * at_key), 0, 2);
    VEC_STEP_LESSER(other_end, key_end, at_other, at_key, STEP, others[2 * GROUP - 1], keys[2 * GROUP - 1]);
    for (size_t v = 0; v < GROUP / LANES; v++) {
      vec_i64 group = VEC_AT(const vec_i64, keys + v * LANES), hits = {0};
      for (size_t k = 0; k < GROUP; k++) {
        vec_i64 equal = VEC_ALL(vec_i64, others[k]) == group;
        VEC_KEEP_VECTOR(equal);
        hits |= equal;
      }
      found |= vec_bits((vec_i8)hits, sizeof *keys) << v * LANES;
    }
    *(uint8_t *)(to_marks + (uintptr_t)keys / STEP) = (uint8_t)found;
    found = VEC_IF_EQUAL(at_key, (uintptr_t)keys, found, 0);
  }
}

// The same walk, for a bit that says whether each key is among the others or their padding.
KERNEL void mark_among_64(uint8_t *restrict marks, const void *among, const void *sought, size_t n, const ord__upcoming *upcoming) {
  walk_to_mark_among_64(marks, among, sought, n, upcoming, 1);
}

// Writes each of n bins plus the number of equal keys before its own, which for the first is
// `before`. Returns a bound on those numbers. The keys are padded as for kernel_bin_among.
KERNEL size_t skip_repeats_64(int32_t *restrict at, const int32_t *bins, const void *sought, size_t n, size_t before) {
  enum { GROUP = 8, LANES = VEC_LANES(int64_t) };
  const int64_t *keys = sought;
  uint32_t count = (uint32_t)before;
  vec_i32 any = {0};
  at[0] = bins[0] + (int32_t)before;
#pragma GCC unroll 4
  for (size_t i = 1; i < n; i += GROUP) {
    size_t starts = 0xff;
    for (size_t k = 0; k < GROUP; k += LANES) {
      starts ^= (size_t)vec_bits((vec_i8)(VEC_AT(const vec_i64, keys + i + k - 1) == VEC_AT(const vec_i64, keys + i + k)), sizeof *keys) << k;
    }
    const uint8_t *since = ord__since_set[starts], *keep = ord__none_set_yet[starts];
    vec_i32 counts[GROUP / VEC_LANES(int32_t)];
    vec_widen8(counts, since, (vec_i8)VEC_ALL(vec_u32, count), keep, sizeof *at);
    for (size_t k = 0; k < GROUP / VEC_LANES(int32_t); k++) {
      ((vec_i32 *)(at + i))[k] = ((const vec_i32 *)(bins + i))[k] + counts[k];
      any |= counts[k];
    }
    count = since[7] + (count & (uint32_t)(int8_t)keep[7]);
  }
  for (size_t k = 0; k < VEC_LANES(int32_t); k++) before |= (uint32_t)any[k];
  return before;
}

// Replaces by -1 each of n positions, counted from `base`, that does not hold its key. None is past
// `last`, though some may be past the end, and none is below its bin. The bins ascend.
KERNEL void confirm_bins_i8(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const int8_t *x = (const int8_t *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX);
  (void)bins;
  const uint32_t *positions = (uint32_t *)at;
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
// `last`, though some may be past the end, and none is below its bin. The bins ascend.
KERNEL void confirm_bins_i16(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const int16_t *x = (const int16_t *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX);
  (void)bins;
  const uint32_t *positions = (uint32_t *)at;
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
// `last`, though some may be past the end, and none is below its bin. The bins ascend.
KERNEL void confirm_bins_i32(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const int32_t *x = (const int32_t *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX);
  // Where the keys are as dense as the haystack, a vector of them nearly always lies in one table.
  enum { LANES = VEC_LANES(int32_t), TABLE = 16 };
  const bool are_near = VEC_SHUFFLES && last + TABLE <= end && last * LANES <= n * TABLE * 5 / 8;
#pragma GCC unroll 2
  for (; are_near && n >= LANES; n -= LANES, at += LANES, bins += LANES, keys += LANES) {
    vec_i32 places = VEC_AT(vec_i32, at), offsets = places - *bins, elements, found;
    if (__builtin_expect(vec_any_sign((vec_i8)(offsets >= TABLE), 4), 0)) {
      for (size_t k = 0; k < LANES; k++) elements[k] = ((const int32_t *)x)[at[k]];
    } else {
      elements = vec_look_up(x + (uint32_t)*bins, offsets);
    }
    found = elements;
    VEC_AT(vec_i32, at) = places | ((found ^ flip) != VEC_AT(const vec_i32, keys));
  }
  const uint32_t *positions = (uint32_t *)at;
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
// `last`, though some may be past the end, and none is below its bin. The bins ascend.
KERNEL void confirm_bins_i64(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const int64_t *x = (const int64_t *)sorted->data + base;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX);
  (void)bins;
  const uint32_t *positions = (uint32_t *)at;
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
// `last`, though some may be past the end, and none is below its bin. The bins ascend.
KERNEL void confirm_bins_u8(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const uint8_t *x = (const uint8_t *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX);
  (void)bins;
  const uint32_t *positions = (uint32_t *)at;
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
// `last`, though some may be past the end, and none is below its bin. The bins ascend.
KERNEL void confirm_bins_u16(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const uint16_t *x = (const uint16_t *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX);
  (void)bins;
  const uint32_t *positions = (uint32_t *)at;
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
// `last`, though some may be past the end, and none is below its bin. The bins ascend.
KERNEL void confirm_bins_u32(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const uint32_t *x = (const uint32_t *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX);
  // Where the keys are as dense as the haystack, a vector of them nearly always lies in one table.
  enum { LANES = VEC_LANES(int32_t), TABLE = 16 };
  const bool are_near = VEC_SHUFFLES && last + TABLE <= end && last * LANES <= n * TABLE * 5 / 8;
#pragma GCC unroll 2
  for (; are_near && n >= LANES; n -= LANES, at += LANES, bins += LANES, keys += LANES) {
    vec_i32 places = VEC_AT(vec_i32, at), offsets = places - *bins, elements, found;
    if (__builtin_expect(vec_any_sign((vec_i8)(offsets >= TABLE), 4), 0)) {
      for (size_t k = 0; k < LANES; k++) elements[k] = ((const int32_t *)x)[at[k]];
    } else {
      elements = vec_look_up(x + (uint32_t)*bins, offsets);
    }
    found = elements ^ INT32_MIN;
    VEC_AT(vec_i32, at) = places | ((found ^ flip) != VEC_AT(const vec_i32, keys));
  }
  const uint32_t *positions = (uint32_t *)at;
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
// `last`, though some may be past the end, and none is below its bin. The bins ascend.
KERNEL void confirm_bins_u64(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const uint64_t *x = (const uint64_t *)sorted->data + base;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX);
  (void)bins;
  const uint32_t *positions = (uint32_t *)at;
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
// `last`, though some may be past the end, and none is below its bin. The bins ascend.
KERNEL void confirm_bins_f32(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const float *x = (const float *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX);
  // Where the keys are as dense as the haystack, a vector of them nearly always lies in one table.
  enum { LANES = VEC_LANES(int32_t), TABLE = 16 };
  const bool are_near = VEC_SHUFFLES && last + TABLE <= end && last * LANES <= n * TABLE * 5 / 8;
#pragma GCC unroll 2
  for (; are_near && n >= LANES; n -= LANES, at += LANES, bins += LANES, keys += LANES) {
    vec_i32 places = VEC_AT(vec_i32, at), offsets = places - *bins, elements, found;
    if (__builtin_expect(vec_any_sign((vec_i8)(offsets >= TABLE), 4), 0)) {
      for (size_t k = 0; k < LANES; k++) elements[k] = ((const int32_t *)x)[at[k]];
    } else {
      elements = vec_look_up(x + (uint32_t)*bins, offsets);
    }
    for (size_t k = 0; k < LANES; k++) found[k] = ord__key_f32(&elements, k);
    VEC_AT(vec_i32, at) = places | ((found ^ flip) != VEC_AT(const vec_i32, keys));
  }
  const uint32_t *positions = (uint32_t *)at;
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
// `last`, though some may be past the end, and none is below its bin. The bins ascend.
KERNEL void confirm_bins_f64(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const double *x = (const double *)sorted->data + base;
  const int64_t *keys = sought, flip = (int64_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX);
  (void)bins;
  const uint32_t *positions = (uint32_t *)at;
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

// `base` plus each of n bins, or `missing` for one that is negative. Exact.
KERNEL void write_bins_8(void *restrict out, const int32_t *bins, size_t n, size_t base, size_t missing) {
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) ((int8_t *)out)[i] = bins[i] < 0 ? (int8_t)missing : (int8_t)((int8_t)bins[i] + (int8_t)base);
}

// Writes each of n bins plus a count, from the last count if `backward`. Returns the greatest count.
KERNEL size_t skip_bins_8(int32_t *restrict at, const int32_t *bins, const void *skips, size_t n, bool backward) {
  const int8_t *counts = skips;
  int8_t most = 0;
  for (size_t i = 0; !backward && i < n; i++) {
    at[i] = bins[i] + counts[i];
    most = counts[i] > most ? counts[i] : most;
  }
  for (size_t i = 0; backward && i < n; i++) {
    at[i] = bins[i] + counts[n - 1 - i];
    most = counts[n - 1 - i] > most ? counts[n - 1 - i] : most;
  }
  return (size_t)most;
}

// `base` plus each of n bins, or `missing` for one that is negative. Exact.
KERNEL void write_bins_16(void *restrict out, const int32_t *bins, size_t n, size_t base, size_t missing) {
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) ((int16_t *)out)[i] = bins[i] < 0 ? (int16_t)missing : (int16_t)((int16_t)bins[i] + (int16_t)base);
}

// Writes each of n bins plus a count, from the last count if `backward`. Returns the greatest count.
KERNEL size_t skip_bins_16(int32_t *restrict at, const int32_t *bins, const void *skips, size_t n, bool backward) {
  const int16_t *counts = skips;
  int16_t most = 0;
  for (size_t i = 0; !backward && i < n; i++) {
    at[i] = bins[i] + counts[i];
    most = counts[i] > most ? counts[i] : most;
  }
  for (size_t i = 0; backward && i < n; i++) {
    at[i] = bins[i] + counts[n - 1 - i];
    most = counts[n - 1 - i] > most ? counts[n - 1 - i] : most;
  }
  return (size_t)most;
}

// `base` plus each of n bins, or `missing` for one that is negative. Exact.
KERNEL void write_bins_32(void *restrict out, const int32_t *bins, size_t n, size_t base, size_t missing) {
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) ((int32_t *)out)[i] = bins[i] < 0 ? (int32_t)missing : (int32_t)((int32_t)bins[i] + (int32_t)base);
}

// Writes each of n bins plus a count, from the last count if `backward`. Returns the greatest count.
KERNEL size_t skip_bins_32(int32_t *restrict at, const int32_t *bins, const void *skips, size_t n, bool backward) {
  const int32_t *counts = skips;
  int32_t most = 0;
  for (size_t i = 0; !backward && i < n; i++) {
    at[i] = bins[i] + counts[i];
    most = counts[i] > most ? counts[i] : most;
  }
  for (size_t i = 0; backward && i < n; i++) {
    at[i] = bins[i] + counts[n - 1 - i];
    most = counts[n - 1 - i] > most ? counts[n - 1 - i] : most;
  }
  return (size_t)most;
}

// `base` plus each of n bins, or `missing` for one that is negative. Exact.
KERNEL void write_bins_64(void *restrict out, const int32_t *bins, size_t n, size_t base, size_t missing) {
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) ((int64_t *)out)[i] = bins[i] < 0 ? (int64_t)missing : (int64_t)((int64_t)bins[i] + (int64_t)base);
}

// How many of the first `count` elements of a merge come from w, which wins ties.
static size_t share_of_first_i32(const int32_t *w, size_t m, const int32_t *x, size_t n, size_t count) {
  size_t low = count - ord__min(count, n), high = ord__min(count, m);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    int32_t is_taken = w[middle] <= x[count - 1 - middle];
    low = VEC_IF_EQUAL(is_taken, 0, low, middle + 1);
    high = VEC_IF_EQUAL(is_taken, 0, middle, high);
  }
  return low;
}

// Writes the least vector of elements at w and x, and returns how many are w's. Of w and of x
// reversed, the lesser in each lane are those wanted. They rise and then fall, so the last stage of
// Batcher's bitonic sort orders them.
VEC_INLINE size_t merge_step_i32(int32_t *out, const int32_t *w, const int32_t *x) {
  vec_i32 v = VEC_AT(const vec_i32, w), other = VEC_AT(const vec_i32, x);
  vec_i32 lanes;
  for (size_t k = 0; k < VEC_LANES(int32_t); k++) lanes[k] = (int32_t)(k * sizeof *w);
  if (VEC_BYTES > 16) other = (vec_i32)vec_exchange((vec_i8)other, 16);
  other = (vec_i32)vec_exchange((vec_i8)other, 8);
  other = (vec_i32)vec_exchange((vec_i8)other, 4);
  vec_i8 from_x = (vec_i8)(other < v);
  v = (vec_i32)vec_choose(from_x, (vec_i8)other, (vec_i8)v);
  if (VEC_BYTES > 16) {
    vec_i32 upper = (lanes & 16) != 0;
    other = (vec_i32)vec_exchange((vec_i8)v, 16);
    vec_i8 swaps = (vec_i8)((other < v) ^ upper);
    v = (vec_i32)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
  {
    vec_i32 upper = (lanes & 8) != 0;
    other = (vec_i32)vec_exchange((vec_i8)v, 8);
    vec_i8 swaps = (vec_i8)((other < v) ^ upper);
    v = (vec_i32)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
  {
    vec_i32 upper = (lanes & 4) != 0;
    other = (vec_i32)vec_exchange((vec_i8)v, 4);
    vec_i8 swaps = (vec_i8)((other < v) ^ upper);
    v = (vec_i32)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
  VEC_AT(vec_i32, out) = v;
  return VEC_LANES(int32_t) - (size_t)__builtin_popcount(vec_bits(from_x, sizeof *w));
}

// Merges two ascending lists without NaN. Each must go on for ORD__MERGE_GROUP more elements, above
// all those to be merged. Four parts go in step, since each step waits for the one before.
KERNEL void merge_i32(void *restrict results, const void *left, size_t m, const void *right, size_t n) {
  enum { LANES = VEC_LANES(int32_t), PARTS = 4 };
  const size_t vectors = (m + n + LANES - 1) / LANES, part = vectors / PARTS * LANES;
  const int32_t *w[PARTS], *x[PARTS];
  for (size_t p = 0; p < PARTS; p++) {
    size_t share = share_of_first_i32(left, m, right, n, p * part);
    w[p] = (const int32_t *)left + share;
    x[p] = (const int32_t *)right + p * part - share;
  }
  int32_t *out = results;
  for (; out < (int32_t *)results + part; out += LANES) {
#pragma GCC unroll 4
    for (size_t p = 0; p < PARTS; p++) {
      size_t share = merge_step_i32(out + p * part, w[p], x[p]);
      w[p] += share;
      x[p] += LANES - share;
    }
  }
  for (out += (PARTS - 1) * part; out < (int32_t *)results + m + n; out += LANES) {
    size_t share = merge_step_i32(out, w[PARTS - 1], x[PARTS - 1]);
    w[PARTS - 1] += share;
    x[PARTS - 1] += LANES - share;
  }
}

// How many of the first `count` elements of a merge come from w, which wins ties.
static size_t share_of_first_i64(const int64_t *w, size_t m, const int64_t *x, size_t n, size_t count) {
  size_t low = count - ord__min(count, n), high = ord__min(count, m);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    int32_t is_taken = w[middle] <= x[count - 1 - middle];
    low = VEC_IF_EQUAL(is_taken, 0, low, middle + 1);
    high = VEC_IF_EQUAL(is_taken, 0, middle, high);
  }
  return low;
}

// Writes the least vector of elements at w and x, and returns how many are w's. Of w and of x
// reversed, the lesser in each lane are those wanted. They rise and then fall, so the last stage of
// Batcher's bitonic sort orders them.
VEC_INLINE size_t merge_step_i64(int64_t *out, const int64_t *w, const int64_t *x) {
  vec_i64 v = VEC_AT(const vec_i64, w), other = VEC_AT(const vec_i64, x);
  vec_i64 lanes;
  for (size_t k = 0; k < VEC_LANES(int64_t); k++) lanes[k] = (int64_t)(k * sizeof *w);
  if (VEC_BYTES > 16) other = (vec_i64)vec_exchange((vec_i8)other, 16);
  other = (vec_i64)vec_exchange((vec_i8)other, 8);
  vec_i8 from_x = (vec_i8)(other < v);
  v = (vec_i64)vec_choose(from_x, (vec_i8)other, (vec_i8)v);
  if (VEC_BYTES > 16) {
    vec_i64 upper = (lanes & 16) != 0;
    other = (vec_i64)vec_exchange((vec_i8)v, 16);
    vec_i8 swaps = (vec_i8)((other < v) ^ upper);
    v = (vec_i64)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
  {
    vec_i64 upper = (lanes & 8) != 0;
    other = (vec_i64)vec_exchange((vec_i8)v, 8);
    vec_i8 swaps = (vec_i8)((other < v) ^ upper);
    v = (vec_i64)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
  VEC_AT(vec_i64, out) = v;
  return VEC_LANES(int64_t) - (size_t)__builtin_popcount(vec_bits(from_x, sizeof *w));
}

// Merges two ascending lists without NaN. Each must go on for ORD__MERGE_GROUP more elements, above
// all those to be merged. Four parts go in step, since each step waits for the one before.
KERNEL void merge_i64(void *restrict results, const void *left, size_t m, const void *right, size_t n) {
  enum { LANES = VEC_LANES(int64_t), PARTS = 4 };
  const size_t vectors = (m + n + LANES - 1) / LANES, part = vectors / PARTS * LANES;
  const int64_t *w[PARTS], *x[PARTS];
  for (size_t p = 0; p < PARTS; p++) {
    size_t share = share_of_first_i64(left, m, right, n, p * part);
    w[p] = (const int64_t *)left + share;
    x[p] = (const int64_t *)right + p * part - share;
  }
  int64_t *out = results;
  for (; out < (int64_t *)results + part; out += LANES) {
#pragma GCC unroll 4
    for (size_t p = 0; p < PARTS; p++) {
      size_t share = merge_step_i64(out + p * part, w[p], x[p]);
      w[p] += share;
      x[p] += LANES - share;
    }
  }
  for (out += (PARTS - 1) * part; out < (int64_t *)results + m + n; out += LANES) {
    size_t share = merge_step_i64(out, w[PARTS - 1], x[PARTS - 1]);
    w[PARTS - 1] += share;
    x[PARTS - 1] += LANES - share;
  }
}

// How many of the first `count` elements of a merge come from w, which wins ties.
static size_t share_of_first_u32(const uint32_t *w, size_t m, const uint32_t *x, size_t n, size_t count) {
  size_t low = count - ord__min(count, n), high = ord__min(count, m);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    int32_t is_taken = w[middle] <= x[count - 1 - middle];
    low = VEC_IF_EQUAL(is_taken, 0, low, middle + 1);
    high = VEC_IF_EQUAL(is_taken, 0, middle, high);
  }
  return low;
}

// Writes the least vector of elements at w and x, and returns how many are w's. Of w and of x
// reversed, the lesser in each lane are those wanted. They rise and then fall, so the last stage of
// Batcher's bitonic sort orders them.
VEC_INLINE size_t merge_step_u32(uint32_t *out, const uint32_t *w, const uint32_t *x) {
  vec_u32 v = VEC_AT(const vec_u32, w), other = VEC_AT(const vec_u32, x);
  vec_i32 lanes;
  for (size_t k = 0; k < VEC_LANES(uint32_t); k++) lanes[k] = (int32_t)(k * sizeof *w);
  if (VEC_BYTES > 16) other = (vec_u32)vec_exchange((vec_i8)other, 16);
  other = (vec_u32)vec_exchange((vec_i8)other, 8);
  other = (vec_u32)vec_exchange((vec_i8)other, 4);
  vec_i8 from_x = (vec_i8)(other < v);
  v = (vec_u32)vec_choose(from_x, (vec_i8)other, (vec_i8)v);
  if (VEC_BYTES > 16) {
    vec_i32 upper = (lanes & 16) != 0;
    other = (vec_u32)vec_exchange((vec_i8)v, 16);
    vec_i8 swaps = (vec_i8)((other < v) ^ upper);
    v = (vec_u32)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
  {
    vec_i32 upper = (lanes & 8) != 0;
    other = (vec_u32)vec_exchange((vec_i8)v, 8);
    vec_i8 swaps = (vec_i8)((other < v) ^ upper);
    v = (vec_u32)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
  {
    vec_i32 upper = (lanes & 4) != 0;
    other = (vec_u32)vec_exchange((vec_i8)v, 4);
    vec_i8 swaps = (vec_i8)((other < v) ^ upper);
    v = (vec_u32)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
  VEC_AT(vec_u32, out) = v;
  return VEC_LANES(uint32_t) - (size_t)__builtin_popcount(vec_bits(from_x, sizeof *w));
}

// Merges two ascending lists without NaN. Each must go on for ORD__MERGE_GROUP more elements, above
// all those to be merged. Four parts go in step, since each step waits for the one before.
KERNEL void merge_u32(void *restrict results, const void *left, size_t m, const void *right, size_t n) {
  enum { LANES = VEC_LANES(uint32_t), PARTS = 4 };
  const size_t vectors = (m + n + LANES - 1) / LANES, part = vectors / PARTS * LANES;
  const uint32_t *w[PARTS], *x[PARTS];
  for (size_t p = 0; p < PARTS; p++) {
    size_t share = share_of_first_u32(left, m, right, n, p * part);
    w[p] = (const uint32_t *)left + share;
    x[p] = (const uint32_t *)right + p * part - share;
  }
  uint32_t *out = results;
  for (; out < (uint32_t *)results + part; out += LANES) {
#pragma GCC unroll 4
    for (size_t p = 0; p < PARTS; p++) {
      size_t share = merge_step_u32(out + p * part, w[p], x[p]);
      w[p] += share;
      x[p] += LANES - share;
    }
  }
  for (out += (PARTS - 1) * part; out < (uint32_t *)results + m + n; out += LANES) {
    size_t share = merge_step_u32(out, w[PARTS - 1], x[PARTS - 1]);
    w[PARTS - 1] += share;
    x[PARTS - 1] += LANES - share;
  }
}

// How many of the first `count` elements of a merge come from w, which wins ties.
static size_t share_of_first_u64(const uint64_t *w, size_t m, const uint64_t *x, size_t n, size_t count) {
  size_t low = count - ord__min(count, n), high = ord__min(count, m);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    int32_t is_taken = w[middle] <= x[count - 1 - middle];
    low = VEC_IF_EQUAL(is_taken, 0, low, middle + 1);
    high = VEC_IF_EQUAL(is_taken, 0, middle, high);
  }
  return low;
}

// Writes the least vector of elements at w and x, and returns how many are w's. Of w and of x
// reversed, the lesser in each lane are those wanted. They rise and then fall, so the last stage of
// Batcher's bitonic sort orders them.
VEC_INLINE size_t merge_step_u64(uint64_t *out, const uint64_t *w, const uint64_t *x) {
  vec_u64 v = VEC_AT(const vec_u64, w), other = VEC_AT(const vec_u64, x);
  vec_i64 lanes;
  for (size_t k = 0; k < VEC_LANES(uint64_t); k++) lanes[k] = (int64_t)(k * sizeof *w);
  if (VEC_BYTES > 16) other = (vec_u64)vec_exchange((vec_i8)other, 16);
  other = (vec_u64)vec_exchange((vec_i8)other, 8);
  vec_i8 from_x = (vec_i8)(other < v);
  v = (vec_u64)vec_choose(from_x, (vec_i8)other, (vec_i8)v);
  if (VEC_BYTES > 16) {
    vec_i64 upper = (lanes & 16) != 0;
    other = (vec_u64)vec_exchange((vec_i8)v, 16);
    vec_i8 swaps = (vec_i8)((other < v) ^ upper);
    v = (vec_u64)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
  {
    vec_i64 upper = (lanes & 8) != 0;
    other = (vec_u64)vec_exchange((vec_i8)v, 8);
    vec_i8 swaps = (vec_i8)((other < v) ^ upper);
    v = (vec_u64)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
  VEC_AT(vec_u64, out) = v;
  return VEC_LANES(uint64_t) - (size_t)__builtin_popcount(vec_bits(from_x, sizeof *w));
}

// Merges two ascending lists without NaN. Each must go on for ORD__MERGE_GROUP more elements, above
// all those to be merged. Four parts go in step, since each step waits for the one before.
KERNEL void merge_u64(void *restrict results, const void *left, size_t m, const void *right, size_t n) {
  enum { LANES = VEC_LANES(uint64_t), PARTS = 4 };
  const size_t vectors = (m + n + LANES - 1) / LANES, part = vectors / PARTS * LANES;
  const uint64_t *w[PARTS], *x[PARTS];
  for (size_t p = 0; p < PARTS; p++) {
    size_t share = share_of_first_u64(left, m, right, n, p * part);
    w[p] = (const uint64_t *)left + share;
    x[p] = (const uint64_t *)right + p * part - share;
  }
  uint64_t *out = results;
  for (; out < (uint64_t *)results + part; out += LANES) {
#pragma GCC unroll 4
    for (size_t p = 0; p < PARTS; p++) {
      size_t share = merge_step_u64(out + p * part, w[p], x[p]);
      w[p] += share;
      x[p] += LANES - share;
    }
  }
  for (out += (PARTS - 1) * part; out < (uint64_t *)results + m + n; out += LANES) {
    size_t share = merge_step_u64(out, w[PARTS - 1], x[PARTS - 1]);
    w[PARTS - 1] += share;
    x[PARTS - 1] += LANES - share;
  }
}

// How many of the first `count` elements of a merge come from w, which wins ties.
static size_t share_of_first_f32(const float *w, size_t m, const float *x, size_t n, size_t count) {
  size_t low = count - ord__min(count, n), high = ord__min(count, m);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    int32_t is_taken = w[middle] <= x[count - 1 - middle];
    low = VEC_IF_EQUAL(is_taken, 0, low, middle + 1);
    high = VEC_IF_EQUAL(is_taken, 0, middle, high);
  }
  return low;
}

// Writes the least vector of elements at w and x, and returns how many are w's. Of w and of x
// reversed, the lesser in each lane are those wanted. They rise and then fall, so the last stage of
// Batcher's bitonic sort orders them.
VEC_INLINE size_t merge_step_f32(float *out, const float *w, const float *x) {
  vec_f32 v = VEC_AT(const vec_f32, w), other = VEC_AT(const vec_f32, x);
  vec_i32 lanes;
  for (size_t k = 0; k < VEC_LANES(float); k++) lanes[k] = (int32_t)(k * sizeof *w);
  if (VEC_BYTES > 16) other = (vec_f32)vec_exchange((vec_i8)other, 16);
  other = (vec_f32)vec_exchange((vec_i8)other, 8);
  other = (vec_f32)vec_exchange((vec_i8)other, 4);
  vec_i8 from_x = (vec_i8)(other < v);
  v = (vec_f32)vec_choose(from_x, (vec_i8)other, (vec_i8)v);
  if (VEC_BYTES > 16) {
    vec_i32 upper = (lanes & 16) != 0;
    other = (vec_f32)vec_exchange((vec_i8)v, 16);
    // Both lanes of a tie stay, since 0 and -0 tie.
    vec_i8 swaps = vec_choose((vec_i8)upper, (vec_i8)(v < other), (vec_i8)(other < v));
    v = (vec_f32)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
  {
    vec_i32 upper = (lanes & 8) != 0;
    other = (vec_f32)vec_exchange((vec_i8)v, 8);
    // Both lanes of a tie stay, since 0 and -0 tie.
    vec_i8 swaps = vec_choose((vec_i8)upper, (vec_i8)(v < other), (vec_i8)(other < v));
    v = (vec_f32)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
  {
    vec_i32 upper = (lanes & 4) != 0;
    other = (vec_f32)vec_exchange((vec_i8)v, 4);
    // Both lanes of a tie stay, since 0 and -0 tie.
    vec_i8 swaps = vec_choose((vec_i8)upper, (vec_i8)(v < other), (vec_i8)(other < v));
    v = (vec_f32)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
  VEC_AT(vec_f32, out) = v;
  return VEC_LANES(float) - (size_t)__builtin_popcount(vec_bits(from_x, sizeof *w));
}

// Merges two ascending lists without NaN. Each must go on for ORD__MERGE_GROUP more elements, above
// all those to be merged. Four parts go in step, since each step waits for the one before.
KERNEL void merge_f32(void *restrict results, const void *left, size_t m, const void *right, size_t n) {
  enum { LANES = VEC_LANES(float), PARTS = 4 };
  const size_t vectors = (m + n + LANES - 1) / LANES, part = vectors / PARTS * LANES;
  const float *w[PARTS], *x[PARTS];
  for (size_t p = 0; p < PARTS; p++) {
    size_t share = share_of_first_f32(left, m, right, n, p * part);
    w[p] = (const float *)left + share;
    x[p] = (const float *)right + p * part - share;
  }
  float *out = results;
  for (; out < (float *)results + part; out += LANES) {
#pragma GCC unroll 4
    for (size_t p = 0; p < PARTS; p++) {
      size_t share = merge_step_f32(out + p * part, w[p], x[p]);
      w[p] += share;
      x[p] += LANES - share;
    }
  }
  for (out += (PARTS - 1) * part; out < (float *)results + m + n; out += LANES) {
    size_t share = merge_step_f32(out, w[PARTS - 1], x[PARTS - 1]);
    w[PARTS - 1] += share;
    x[PARTS - 1] += LANES - share;
  }
}

// How many of the first `count` elements of a merge come from w, which wins ties.
static size_t share_of_first_f64(const double *w, size_t m, const double *x, size_t n, size_t count) {
  size_t low = count - ord__min(count, n), high = ord__min(count, m);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    int32_t is_taken = w[middle] <= x[count - 1 - middle];
    low = VEC_IF_EQUAL(is_taken, 0, low, middle + 1);
    high = VEC_IF_EQUAL(is_taken, 0, middle, high);
  }
  return low;
}

// Writes the least vector of elements at w and x, and returns how many are w's. Of w and of x
// reversed, the lesser in each lane are those wanted. They rise and then fall, so the last stage of
// Batcher's bitonic sort orders them.
VEC_INLINE size_t merge_step_f64(double *out, const double *w, const double *x) {
  vec_f64 v = VEC_AT(const vec_f64, w), other = VEC_AT(const vec_f64, x);
  vec_i64 lanes;
  for (size_t k = 0; k < VEC_LANES(double); k++) lanes[k] = (int64_t)(k * sizeof *w);
  if (VEC_BYTES > 16) other = (vec_f64)vec_exchange((vec_i8)other, 16);
  other = (vec_f64)vec_exchange((vec_i8)other, 8);
  vec_i8 from_x = (vec_i8)(other < v);
  v = (vec_f64)vec_choose(from_x, (vec_i8)other, (vec_i8)v);
  if (VEC_BYTES > 16) {
    vec_i64 upper = (lanes & 16) != 0;
    other = (vec_f64)vec_exchange((vec_i8)v, 16);
    // Both lanes of a tie stay, since 0 and -0 tie.
    vec_i8 swaps = vec_choose((vec_i8)upper, (vec_i8)(v < other), (vec_i8)(other < v));
    v = (vec_f64)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
  {
    vec_i64 upper = (lanes & 8) != 0;
    other = (vec_f64)vec_exchange((vec_i8)v, 8);
    // Both lanes of a tie stay, since 0 and -0 tie.
    vec_i8 swaps = vec_choose((vec_i8)upper, (vec_i8)(v < other), (vec_i8)(other < v));
    v = (vec_f64)vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
  VEC_AT(vec_f64, out) = v;
  return VEC_LANES(double) - (size_t)__builtin_popcount(vec_bits(from_x, sizeof *w));
}

// Merges two ascending lists without NaN. Each must go on for ORD__MERGE_GROUP more elements, above
// all those to be merged. Four parts go in step, since each step waits for the one before.
KERNEL void merge_f64(void *restrict results, const void *left, size_t m, const void *right, size_t n) {
  enum { LANES = VEC_LANES(double), PARTS = 4 };
  const size_t vectors = (m + n + LANES - 1) / LANES, part = vectors / PARTS * LANES;
  const double *w[PARTS], *x[PARTS];
  for (size_t p = 0; p < PARTS; p++) {
    size_t share = share_of_first_f64(left, m, right, n, p * part);
    w[p] = (const double *)left + share;
    x[p] = (const double *)right + p * part - share;
  }
  double *out = results;
  for (; out < (double *)results + part; out += LANES) {
#pragma GCC unroll 4
    for (size_t p = 0; p < PARTS; p++) {
      size_t share = merge_step_f64(out + p * part, w[p], x[p]);
      w[p] += share;
      x[p] += LANES - share;
    }
  }
  for (out += (PARTS - 1) * part; out < (double *)results + m + n; out += LANES) {
    size_t share = merge_step_f64(out, w[PARTS - 1], x[PARTS - 1]);
    w[PARTS - 1] += share;
    x[PARTS - 1] += LANES - share;
  }
}

void (*const ORD__TABLE(bin_among)[ORD__ELEMENT_TYPES])(int32_t *bins, const void *among, const void *sought, size_t n, const ord__upcoming *upcoming) = {
    [ORD_I32] = bin_among_32,
    [ORD_U32] = bin_among_32,
    [ORD_F32] = bin_among_32,
    [ORD_I64] = bin_among_64,
    [ORD_U64] = bin_among_64,
    [ORD_F64] = bin_among_64,
};
void (*const ORD__TABLE(mark_among)[ORD__ELEMENT_TYPES])(uint8_t *marks, const void *among, const void *sought, size_t n, const ord__upcoming *upcoming) = {
    [ORD_I32] = mark_among_32,
    [ORD_U32] = mark_among_32,
    [ORD_F32] = mark_among_32,
    [ORD_I64] = mark_among_64,
    [ORD_U64] = mark_among_64,
    [ORD_F64] = mark_among_64,
};
size_t (*const ORD__TABLE(skip_repeats)[ORD__ELEMENT_TYPES])(int32_t *at, const int32_t *bins, const void *sought, size_t n, size_t before) = {
    [ORD_I32] = skip_repeats_32,
    [ORD_U32] = skip_repeats_32,
    [ORD_F32] = skip_repeats_32,
    [ORD_I64] = skip_repeats_64,
    [ORD_U64] = skip_repeats_64,
    [ORD_F64] = skip_repeats_64,
};
void (*const ORD__TABLE(confirm_bins)[ORD__ELEMENT_TYPES])(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) = {
    [ORD_I8] = confirm_bins_i8,
    [ORD_I16] = confirm_bins_i16,
    [ORD_I32] = confirm_bins_i32,
    [ORD_I64] = confirm_bins_i64,
    [ORD_U8] = confirm_bins_u8,
    [ORD_U16] = confirm_bins_u16,
    [ORD_U32] = confirm_bins_u32,
    [ORD_U64] = confirm_bins_u64,
    [ORD_F32] = confirm_bins_f32,
    [ORD_F64] = confirm_bins_f64,
};
void (*const ORD__TABLE(write_bins)[ORD__ELEMENT_TYPES])(void *out, const int32_t *bins, size_t n, size_t base, size_t missing) = {
    [ORD_I8] = write_bins_8,
    [ORD_U8] = write_bins_8,
    [ORD_I16] = write_bins_16,
    [ORD_U16] = write_bins_16,
    [ORD_I32] = write_bins_32,
    [ORD_U32] = write_bins_32,
    [ORD_F32] = write_bins_32,
    [ORD_I64] = write_bins_64,
    [ORD_U64] = write_bins_64,
    [ORD_F64] = write_bins_64,
};
size_t (*const ORD__TABLE(skip_bins)[ORD__ELEMENT_TYPES])(int32_t *at, const int32_t *bins, const void *skips, size_t n, bool backward) = {
    [ORD_I8] = skip_bins_8,
    [ORD_U8] = skip_bins_8,
    [ORD_I16] = skip_bins_16,
    [ORD_U16] = skip_bins_16,
    [ORD_I32] = skip_bins_32,
    [ORD_U32] = skip_bins_32,
    [ORD_F32] = skip_bins_32,
};
void (*const ORD__TABLE(merge)[ORD__ELEMENT_TYPES])(void *results, const void *left, size_t m, const void *right, size_t n) = {
    [ORD_I32] = merge_i32,
    [ORD_I64] = merge_i64,
    [ORD_U32] = merge_u32,
    [ORD_U64] = merge_u64,
    [ORD_F32] = merge_f32,
    [ORD_F64] = merge_f64,
};

VEC_END_OF_FILE
#endif
