// Generated from templates/kernels/walk.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Finding many ascending needles in an ascending haystack by walking along both lists of keys at once, and turning
// the bins that this gives into answers. Each step of a walk compares a group of needles with a group of the
// haystack, and moves on in the list whose group ends lower. No branch depends on the data.
//
// A walk holds its place in each list as an address, since choosing between two addresses takes the fewest
// instructions. In it, `others` are the haystack's keys and `keys` the needles'. It also fetches the next call's
// data: `pace` is 2 if those elements are twice as wide as these keys, and otherwise 1.

// Whether the last group of n > 0 keys ends in a copy of the last key.
#define IS_PADDED(keys, n) ((keys)[((n) - 1) | (ORD__MERGE_GROUP - 1)] == (keys)[(n) - 1])

VEC_INLINE bool walk_to_bins_32(int32_t *restrict bins, const void *among, size_t last_bin, const void *sought,
    size_t n, const ord__upcoming *upcoming, uintptr_t pace) {
  enum { GROUP = ORD__MERGE_GROUP, LANES = VEC_LANES(int32_t), STEP = GROUP * sizeof(int32_t) };
  int32_t *found = bins;
  uintptr_t at_key = (uintptr_t)sought, at_other = (uintptr_t)among;
  uintptr_t to_next_others = upcoming->others - pace * at_other, to_next_keys = upcoming->keys - pace * at_key;
  VEC_KEEP_SCALAR(to_next_others);
  VEC_KEEP_SCALAR(to_next_keys);
  uintptr_t to_found = (uintptr_t)found - at_key;
  VEC_KEEP_SCALAR(to_found);
  vec_i32 counts[GROUP / LANES] = {0}, passed = {0};
  // A step loads the ends of the groups after its own, so that the next step need not wait for them.
  int32_t other_end = ((const int32_t *)among)[GROUP - 1], key_end = ((const int32_t *)sought)[GROUP - 1];
  const uintptr_t limit = at_other + last_bin * sizeof(int32_t);
  for (const uintptr_t end = at_key + n * sizeof(int32_t); at_key < end;) {
    if (__builtin_expect(at_other > limit, 0)) return false;
    const int32_t *others = (const int32_t *)at_other, *keys = (const int32_t *)at_key;
    __builtin_prefetch((const void *)(to_next_others + pace * at_other), 0, 2);
    __builtin_prefetch((const void *)(to_next_keys + pace * at_key), 0, 2);
    VEC_STEP_LESSER(other_end, key_end, at_other, at_key, STEP, others[2 * GROUP - 1], keys[2 * GROUP - 1]);
    vec_i32 last_key = VEC_ALL(vec_i32, keys[GROUP - 1]), last_other = VEC_ALL(vec_i32, others[GROUP - 1]);
    VEC_KEEP_VECTOR(last_key);
    VEC_KEEP_VECTOR(last_other);
    vec_i32 stays = last_other < last_key;
    for (size_t v = 0; v < GROUP / LANES; v++) {
      // A mask is -1 where it holds, so `below` is minus the number of haystack keys below each needle.
      vec_i32 group = VEC_AT(const vec_i32, keys + v * LANES), below = last_other < group;
      below -= vec_count_below7(others, group);
      counts[v] -= below;
      *((vec_i32 *)((uintptr_t)keys + to_found) + v) = counts[v];
      // Needles that stay for another step keep their counts. New needles start from the number of haystack keys
      // passed, since all of those are below them.
      counts[v] = VEC_SELECT(vec_i32, stays, counts[v], passed);
    }
    passed += stays & GROUP;
  }
  return true;
}

// Writes the bin of each of n ascending needles, `sought`, in the ascending haystack `among`. Both are keys. The
// needles must be padded to a whole ORD__MERGE_GROUP with copies of the last, and a whole group of the haystack
// must follow that needle's bin, which is at most `last_bin`. One more group of each list must be readable, whatever
// it holds. If either list is out of order, a bin may be up to a group past `last_bin`. The walk returns false, with
// the bins unfinished, where it would have to go further.
KERNEL bool bin_among_32(int32_t *restrict bins, const void *among, size_t last_bin, const void *sought,
    size_t n, const ord__upcoming *upcoming) {
  ORD__ASSERT(n > 0 && n <= ORD__SEARCH_BLOCK);
  ORD__ASSERT(IS_PADDED((const int32_t *)sought, n));
  if (VEC_SPECIALIZES && upcoming->are_wider) {
    return walk_to_bins_32(bins, among, last_bin, sought, n, upcoming, 2);
  }
  return walk_to_bins_32(bins, among, last_bin, sought, n, upcoming, 1);
}

VEC_INLINE bool walk_to_bins_64(int32_t *restrict bins, const void *among, size_t last_bin, const void *sought,
    size_t n, const ord__upcoming *upcoming, uintptr_t pace) {
  enum { GROUP = ORD__MERGE_GROUP, LANES = VEC_LANES(int64_t), STEP = GROUP * sizeof(int64_t) };
  int64_t found[ORD__SEARCH_BLOCK + ORD__MERGE_GROUP];
  uintptr_t at_key = (uintptr_t)sought, at_other = (uintptr_t)among;
  uintptr_t to_next_others = upcoming->others - pace * at_other, to_next_keys = upcoming->keys - pace * at_key;
  VEC_KEEP_SCALAR(to_next_others);
  VEC_KEEP_SCALAR(to_next_keys);
  uintptr_t to_found = (uintptr_t)found - at_key;
  VEC_KEEP_SCALAR(to_found);
  vec_i64 counts[GROUP / LANES] = {0}, passed = {0};
  // A step loads the ends of the groups after its own, so that the next step need not wait for them.
  int64_t other_end = ((const int64_t *)among)[GROUP - 1], key_end = ((const int64_t *)sought)[GROUP - 1];
  const uintptr_t limit = at_other + last_bin * sizeof(int64_t);
  for (const uintptr_t end = at_key + n * sizeof(int64_t); at_key < end;) {
    if (__builtin_expect(at_other > limit, 0)) return false;
    const int64_t *others = (const int64_t *)at_other, *keys = (const int64_t *)at_key;
    __builtin_prefetch((const void *)(to_next_others + pace * at_other), 0, 2);
    __builtin_prefetch((const void *)(to_next_keys + pace * at_key), 0, 2);
    VEC_STEP_LESSER(other_end, key_end, at_other, at_key, STEP, others[2 * GROUP - 1], keys[2 * GROUP - 1]);
    vec_i64 last_key = VEC_ALL(vec_i64, keys[GROUP - 1]), last_other = VEC_ALL(vec_i64, others[GROUP - 1]);
    VEC_KEEP_VECTOR(last_key);
    VEC_KEEP_VECTOR(last_other);
    vec_i64 stays = last_other < last_key;
    for (size_t v = 0; v < GROUP / LANES; v++) {
      // A mask is -1 where it holds, so `below` is minus the number of haystack keys below each needle.
      vec_i64 group = VEC_AT(const vec_i64, keys + v * LANES), below = last_other < group;
      for (size_t k = 0; k < GROUP - 1; k++) below += VEC_ALL(vec_i64, others[k]) < group;
      counts[v] -= below;
      *((vec_i64 *)((uintptr_t)keys + to_found) + v) = counts[v];
      // Needles that stay for another step keep their counts. New needles start from the number of haystack keys
      // passed, since all of those are below them.
      counts[v] = VEC_SELECT(vec_i64, stays, counts[v], passed);
    }
    passed += stays & GROUP;
  }
  for (size_t i = 0; i < n; i++) bins[i] = (int32_t)found[i];
  return true;
}

// Writes the bin of each of n ascending needles, `sought`, in the ascending haystack `among`. Both are keys. The
// needles must be padded to a whole ORD__MERGE_GROUP with copies of the last, and a whole group of the haystack
// must follow that needle's bin, which is at most `last_bin`. One more group of each list must be readable, whatever
// it holds. If either list is out of order, a bin may be up to a group past `last_bin`. The walk returns false, with
// the bins unfinished, where it would have to go further.
KERNEL bool bin_among_64(int32_t *restrict bins, const void *among, size_t last_bin, const void *sought,
    size_t n, const ord__upcoming *upcoming) {
  ORD__ASSERT(n > 0 && n <= ORD__SEARCH_BLOCK);
  ORD__ASSERT(IS_PADDED((const int64_t *)sought, n));
  return walk_to_bins_64(bins, among, last_bin, sought, n, upcoming, 1);
}

VEC_INLINE bool walk_to_marks_32(uint8_t *restrict marks, const void *among, size_t last_bin, const void *sought,
    size_t n, const ord__upcoming *upcoming, uintptr_t pace) {
  enum { GROUP = ORD__MERGE_GROUP, LANES = VEC_LANES(int32_t), STEP = GROUP * sizeof(int32_t) };
  _Static_assert(GROUP == 8, "the marks of a group fill one byte");
  size_t found = 0;
  uintptr_t at_key = (uintptr_t)sought, at_other = (uintptr_t)among;
  uintptr_t to_next_others = upcoming->others - pace * at_other, to_next_keys = upcoming->keys - pace * at_key;
  VEC_KEEP_SCALAR(to_next_others);
  VEC_KEEP_SCALAR(to_next_keys);
  uintptr_t to_marks = (uintptr_t)marks - at_key / STEP;
  // A step loads the ends of the groups after its own, so that the next step need not wait for them.
  int32_t other_end = ((const int32_t *)among)[GROUP - 1], key_end = ((const int32_t *)sought)[GROUP - 1];
  const uintptr_t limit = at_other + last_bin * sizeof(int32_t);
  for (const uintptr_t end = at_key + n * sizeof(int32_t); at_key < end;) {
    if (__builtin_expect(at_other > limit, 0)) return false;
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
    // Needles that stay for another step keep their marks.
    found = VEC_IF_EQUAL(at_key, (uintptr_t)keys, found, 0);
  }
  return true;
}

// Writes a bit for each of n ascending needles, `sought`, that says whether it occurs in the ascending haystack
// `among` or in its padding. Both are keys, and must be padded as kernel_bin_among requires. It returns false,
// with the marks unfinished, if the walk would pass the group that holds `last_bin`.
KERNEL bool mark_among_32(uint8_t *restrict marks, const void *among, size_t last_bin, const void *sought,
    size_t n, const ord__upcoming *upcoming) {
  ORD__ASSERT(n > 0 && IS_PADDED((const int32_t *)sought, n));
  if (VEC_SPECIALIZES && upcoming->are_wider) {
    return walk_to_marks_32(marks, among, last_bin, sought, n, upcoming, 2);
  }
  return walk_to_marks_32(marks, among, last_bin, sought, n, upcoming, 1);
}

VEC_INLINE bool walk_to_marks_64(uint8_t *restrict marks, const void *among, size_t last_bin, const void *sought,
    size_t n, const ord__upcoming *upcoming, uintptr_t pace) {
  enum { GROUP = ORD__MERGE_GROUP, LANES = VEC_LANES(int64_t), STEP = GROUP * sizeof(int64_t) };
  _Static_assert(GROUP == 8, "the marks of a group fill one byte");
  size_t found = 0;
  uintptr_t at_key = (uintptr_t)sought, at_other = (uintptr_t)among;
  uintptr_t to_next_others = upcoming->others - pace * at_other, to_next_keys = upcoming->keys - pace * at_key;
  VEC_KEEP_SCALAR(to_next_others);
  VEC_KEEP_SCALAR(to_next_keys);
  uintptr_t to_marks = (uintptr_t)marks - at_key / STEP;
  // A step loads the ends of the groups after its own, so that the next step need not wait for them.
  int64_t other_end = ((const int64_t *)among)[GROUP - 1], key_end = ((const int64_t *)sought)[GROUP - 1];
  const uintptr_t limit = at_other + last_bin * sizeof(int64_t);
  for (const uintptr_t end = at_key + n * sizeof(int64_t); at_key < end;) {
    if (__builtin_expect(at_other > limit, 0)) return false;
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
    // Needles that stay for another step keep their marks.
    found = VEC_IF_EQUAL(at_key, (uintptr_t)keys, found, 0);
  }
  return true;
}

// Writes a bit for each of n ascending needles, `sought`, that says whether it occurs in the ascending haystack
// `among` or in its padding. Both are keys, and must be padded as kernel_bin_among requires. It returns false,
// with the marks unfinished, if the walk would pass the group that holds `last_bin`.
KERNEL bool mark_among_64(uint8_t *restrict marks, const void *among, size_t last_bin, const void *sought,
    size_t n, const ord__upcoming *upcoming) {
  ORD__ASSERT(n > 0 && IS_PADDED((const int64_t *)sought, n));
  return walk_to_marks_64(marks, among, last_bin, sought, n, upcoming, 1);
}

// Writes each of n bins plus the number of earlier needles that equal its own, so that equal needles get successive
// positions. For the first needle that number is `before`. Returns an upper bound on those numbers. The needles
// are keys, and must be padded as kernel_bin_among requires.
KERNEL size_t skip_repeats_32(int32_t *restrict at, const int32_t *bins, const void *sought, size_t n,
    size_t before) {
  enum { GROUP = 8, LANES = VEC_LANES(int32_t) };
  const int32_t *keys = sought;
  ORD__ASSERT(n > 0 && IS_PADDED(keys, n));
  uint32_t count = (uint32_t)before;
  vec_i32 any = {0};
  at[0] = bins[0] + (int32_t)before;
#pragma GCC unroll 4
  for (size_t i = 1; i < n; i += GROUP) {
    size_t starts = 0xff;
    for (size_t k = 0; k < GROUP; k += LANES) {
      vec_i32 repeats = VEC_AT(const vec_i32, keys + i + k - 1) == VEC_AT(const vec_i32, keys + i + k);
      starts ^= (size_t)vec_bits((vec_i8)repeats, sizeof *keys) << k;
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

// Writes each of n bins plus the number of earlier needles that equal its own, so that equal needles get successive
// positions. For the first needle that number is `before`. Returns an upper bound on those numbers. The needles
// are keys, and must be padded as kernel_bin_among requires.
KERNEL size_t skip_repeats_64(int32_t *restrict at, const int32_t *bins, const void *sought, size_t n,
    size_t before) {
  enum { GROUP = 8, LANES = VEC_LANES(int64_t) };
  const int64_t *keys = sought;
  ORD__ASSERT(n > 0 && IS_PADDED(keys, n));
  uint32_t count = (uint32_t)before;
  vec_i32 any = {0};
  at[0] = bins[0] + (int32_t)before;
#pragma GCC unroll 4
  for (size_t i = 1; i < n; i += GROUP) {
    size_t starts = 0xff;
    for (size_t k = 0; k < GROUP; k += LANES) {
      vec_i64 repeats = VEC_AT(const vec_i64, keys + i + k - 1) == VEC_AT(const vec_i64, keys + i + k);
      starts ^= (size_t)vec_bits((vec_i8)repeats, sizeof *keys) << k;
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

// Writes each of n bins plus its count in `skips`, whose counts are taken from last to first if `backward`. Returns
// the greatest count.
KERNEL size_t skip_bins_8(int32_t *restrict at, const int32_t *bins, const void *skips, size_t n,
    bool backward) {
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

// Writes each of n bins plus its count in `skips`, whose counts are taken from last to first if `backward`. Returns
// the greatest count.
KERNEL size_t skip_bins_16(int32_t *restrict at, const int32_t *bins, const void *skips, size_t n,
    bool backward) {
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

// Writes each of n bins plus its count in `skips`, whose counts are taken from last to first if `backward`. Returns
// the greatest count.
KERNEL size_t skip_bins_32(int32_t *restrict at, const int32_t *bins, const void *skips, size_t n,
    bool backward) {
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

// Replaces by -1 each of n positions in `at` where the haystack does not hold the key of that needle. Positions and
// bins count from `base`. Each position lies between its bin and `last`, which may be past the end of the haystack.
// The answers are right only if the bins ascend.
KERNEL void confirm_bins_i8(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base,
    size_t last, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I8 && base <= sorted->length);
  ORD__ASSERT(n <= ORD__SEARCH_BLOCK);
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

// Replaces by -1 each of n positions in `at` where the haystack does not hold the key of that needle. Positions and
// bins count from `base`. Each position lies between its bin and `last`, which may be past the end of the haystack.
// The answers are right only if the bins ascend.
KERNEL void confirm_bins_i16(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base,
    size_t last, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I16 && base <= sorted->length);
  ORD__ASSERT(n <= ORD__SEARCH_BLOCK);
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

// Replaces by -1 each of n positions in `at` where the haystack does not hold the key of that needle. Positions and
// bins count from `base`. Each position lies between its bin and `last`, which may be past the end of the haystack.
// The answers are right only if the bins ascend.
KERNEL void confirm_bins_i32(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base,
    size_t last, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I32 && base <= sorted->length);
  ORD__ASSERT(n <= ORD__SEARCH_BLOCK);
  const int32_t *x = (const int32_t *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX);
  // Where the needles are about as dense as the haystack, a vector of positions nearly always lies within TABLE
  // elements of its first bin, and one lookup in registers reads them all.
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

// Replaces by -1 each of n positions in `at` where the haystack does not hold the key of that needle. Positions and
// bins count from `base`. Each position lies between its bin and `last`, which may be past the end of the haystack.
// The answers are right only if the bins ascend.
KERNEL void confirm_bins_i64(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base,
    size_t last, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_I64 && base <= sorted->length);
  ORD__ASSERT(n <= ORD__SEARCH_BLOCK);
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

// Replaces by -1 each of n positions in `at` where the haystack does not hold the key of that needle. Positions and
// bins count from `base`. Each position lies between its bin and `last`, which may be past the end of the haystack.
// The answers are right only if the bins ascend.
KERNEL void confirm_bins_u8(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base,
    size_t last, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U8 && base <= sorted->length);
  ORD__ASSERT(n <= ORD__SEARCH_BLOCK);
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

// Replaces by -1 each of n positions in `at` where the haystack does not hold the key of that needle. Positions and
// bins count from `base`. Each position lies between its bin and `last`, which may be past the end of the haystack.
// The answers are right only if the bins ascend.
KERNEL void confirm_bins_u16(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base,
    size_t last, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U16 && base <= sorted->length);
  ORD__ASSERT(n <= ORD__SEARCH_BLOCK);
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

// Replaces by -1 each of n positions in `at` where the haystack does not hold the key of that needle. Positions and
// bins count from `base`. Each position lies between its bin and `last`, which may be past the end of the haystack.
// The answers are right only if the bins ascend.
KERNEL void confirm_bins_u32(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base,
    size_t last, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U32 && base <= sorted->length);
  ORD__ASSERT(n <= ORD__SEARCH_BLOCK);
  const uint32_t *x = (const uint32_t *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX);
  // Where the needles are about as dense as the haystack, a vector of positions nearly always lies within TABLE
  // elements of its first bin, and one lookup in registers reads them all.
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

// Replaces by -1 each of n positions in `at` where the haystack does not hold the key of that needle. Positions and
// bins count from `base`. Each position lies between its bin and `last`, which may be past the end of the haystack.
// The answers are right only if the bins ascend.
KERNEL void confirm_bins_u64(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base,
    size_t last, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_U64 && base <= sorted->length);
  ORD__ASSERT(n <= ORD__SEARCH_BLOCK);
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

// Replaces by -1 each of n positions in `at` where the haystack does not hold the key of that needle. Positions and
// bins count from `base`. Each position lies between its bin and `last`, which may be past the end of the haystack.
// The answers are right only if the bins ascend.
KERNEL void confirm_bins_f32(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base,
    size_t last, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_F32 && base <= sorted->length);
  ORD__ASSERT(n <= ORD__SEARCH_BLOCK);
  const float *x = (const float *)sorted->data + base;
  const int32_t *keys = sought, flip = (int32_t)sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX);
  // Where the needles are about as dense as the haystack, a vector of positions nearly always lies within TABLE
  // elements of its first bin, and one lookup in registers reads them all.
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

// Replaces by -1 each of n positions in `at` where the haystack does not hold the key of that needle. Positions and
// bins count from `base`. Each position lies between its bin and `last`, which may be past the end of the haystack.
// The answers are right only if the bins ascend.
KERNEL void confirm_bins_f64(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base,
    size_t last, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ORD_F64 && base <= sorted->length);
  ORD__ASSERT(n <= ORD__SEARCH_BLOCK);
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

// Writes `base` plus each of n bins, or `missing` for a bin that is negative. Writes no slack.
KERNEL void write_bins_8(void *restrict out, const int32_t *bins, size_t n, size_t base, size_t missing) {
  typedef int8_t answer;
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((answer *)out)[i] = bins[i] < 0 ? (answer)missing : (answer)((answer)bins[i] + (answer)base);
  }
}

// Writes `base` plus each of n bins, or `missing` for a bin that is negative. Writes no slack.
KERNEL void write_bins_16(void *restrict out, const int32_t *bins, size_t n, size_t base, size_t missing) {
  typedef int16_t answer;
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((answer *)out)[i] = bins[i] < 0 ? (answer)missing : (answer)((answer)bins[i] + (answer)base);
  }
}

// Writes `base` plus each of n bins, or `missing` for a bin that is negative. Writes no slack.
KERNEL void write_bins_32(void *restrict out, const int32_t *bins, size_t n, size_t base, size_t missing) {
  typedef int32_t answer;
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((answer *)out)[i] = bins[i] < 0 ? (answer)missing : (answer)((answer)bins[i] + (answer)base);
  }
}

// Writes `base` plus each of n bins, or `missing` for a bin that is negative. Writes no slack.
KERNEL void write_bins_64(void *restrict out, const int32_t *bins, size_t n, size_t base, size_t missing) {
  typedef int64_t answer;
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((answer *)out)[i] = bins[i] < 0 ? (answer)missing : (answer)((answer)bins[i] + (answer)base);
  }
}

bool (*const ORD__TABLE(bin_among)[ORD__ELEMENT_TYPES])(int32_t *bins, const void *among, size_t last_bin, const void *sought, size_t n, const ord__upcoming *upcoming) = {
    [ORD_I32] = bin_among_32,
    [ORD_U32] = bin_among_32,
    [ORD_F32] = bin_among_32,
    [ORD_I64] = bin_among_64,
    [ORD_U64] = bin_among_64,
    [ORD_F64] = bin_among_64,
};
bool (*const ORD__TABLE(mark_among)[ORD__ELEMENT_TYPES])(uint8_t *marks, const void *among, size_t last_bin, const void *sought, size_t n, const ord__upcoming *upcoming) = {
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
size_t (*const ORD__TABLE(skip_bins)[ORD__ELEMENT_TYPES])(int32_t *at, const int32_t *bins, const void *skips, size_t n, bool backward) = {
    [ORD_I8] = skip_bins_8,
    [ORD_U8] = skip_bins_8,
    [ORD_I16] = skip_bins_16,
    [ORD_U16] = skip_bins_16,
    [ORD_I32] = skip_bins_32,
    [ORD_U32] = skip_bins_32,
    [ORD_F32] = skip_bins_32,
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

VEC_END_OF_FILE
#endif
