// Generated from templates/kernels/gather.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Kernels that move elements from or to given positions, shared by all types of one width.

// Keeping the element scalar stops the compiler from building vectors out of single loads.
VEC_INLINE void move_8(void *results, size_t to, const void *data, int64_t from) {
  uint8_t element = ((const uint8_t *)data)[from];
  VEC_KEEP_SCALAR(element);
  ((uint8_t *)results)[to] = element;
}

// Moves each element to results[cursors[groups[i] - low]] and advances that cursor, unless its group is below `low`.
// Writes no slack.
KERNEL void scatter_8(void *restrict results, const void *data, const int64_t *groups, size_t *cursors,
    size_t n, int64_t low) {
  for (size_t i = 0; i < n; i++) {
    if (groups[i] >= low) ((uint8_t *)results)[cursors[groups[i] - low]++] = ((const uint8_t *)data)[i];
  }
}

// Keeping the element scalar stops the compiler from building vectors out of single loads.
VEC_INLINE void move_16(void *results, size_t to, const void *data, int64_t from) {
  uint16_t element = ((const uint16_t *)data)[from];
  VEC_KEEP_SCALAR(element);
  ((uint16_t *)results)[to] = element;
}

// Moves each element to results[cursors[groups[i] - low]] and advances that cursor, unless its group is below `low`.
// Writes no slack.
KERNEL void scatter_16(void *restrict results, const void *data, const int64_t *groups, size_t *cursors,
    size_t n, int64_t low) {
  for (size_t i = 0; i < n; i++) {
    if (groups[i] >= low) ((uint16_t *)results)[cursors[groups[i] - low]++] = ((const uint16_t *)data)[i];
  }
}

// Keeping the element scalar stops the compiler from building vectors out of single loads.
VEC_INLINE void move_32(void *results, size_t to, const void *data, int64_t from) {
  uint32_t element = ((const uint32_t *)data)[from];
  VEC_KEEP_SCALAR(element);
  ((uint32_t *)results)[to] = element;
}

// Moves each element to results[cursors[groups[i] - low]] and advances that cursor, unless its group is below `low`.
// Writes no slack.
KERNEL void scatter_32(void *restrict results, const void *data, const int64_t *groups, size_t *cursors,
    size_t n, int64_t low) {
  for (size_t i = 0; i < n; i++) {
    if (groups[i] >= low) ((uint32_t *)results)[cursors[groups[i] - low]++] = ((const uint32_t *)data)[i];
  }
}

// Keeping the element scalar stops the compiler from building vectors out of single loads.
VEC_INLINE void move_64(void *results, size_t to, const void *data, int64_t from) {
  uint64_t element = ((const uint64_t *)data)[from];
  VEC_KEEP_SCALAR(element);
  ((uint64_t *)results)[to] = element;
}

// Moves each element to results[cursors[groups[i] - low]] and advances that cursor, unless its group is below `low`.
// Writes no slack.
KERNEL void scatter_64(void *restrict results, const void *data, const int64_t *groups, size_t *cursors,
    size_t n, int64_t low) {
  for (size_t i = 0; i < n; i++) {
    if (groups[i] >= low) ((uint64_t *)results)[cursors[groups[i] - low]++] = ((const uint64_t *)data)[i];
  }
}

// Sets results[i] = data[at[i]] for n indices that are in range. Writes no slack.
KERNEL void gather_8(void *restrict results, const void *data, const int32_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_8(results, i, data, at[i]);
}

// Sets results[i] = data[at[i]] for whole groups of indices, until a group has one that is negative or not below
// `length`. Returns how many results come before that group. `are_scattered` says that most will miss the cache.
KERNEL size_t gather_within_8(void *restrict results, const void *data, size_t length, const int32_t *at,
    size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  // A negative index is caught as a large unsigned one.
  ORD__ASSERT(length <= INT32_MAX);
  size_t first = 0;
  VEC_FOR_GATHERS(first, at, n, (const uint8_t *)data, are_scattered) {
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint32_t index = (uint32_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_8(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// Sets results[i] = data[at[i]] for n indices that are in range. Writes no slack.
KERNEL void gather_far_8(void *restrict results, const void *data, const int64_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_8(results, i, data, at[i]);
}

// Sets results[i] = data[at[i]] for whole groups of indices, until a group has one that is negative or not below
// `length`. Returns how many results come before that group. `are_scattered` says that most will miss the cache.
KERNEL size_t gather_far_within_8(void *restrict results, const void *data, size_t length, const int64_t *at,
    size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  // A negative index is caught as a large unsigned one.
  ORD__ASSERT(length <= INT64_MAX);
  size_t first = 0;
  VEC_FOR_GATHERS(first, at, n, (const uint8_t *)data, are_scattered) {
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint64_t index = (uint64_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_8(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// Sets results[i] = data[at[i]] for n indices that are in range. Writes no slack.
KERNEL void gather_16(void *restrict results, const void *data, const int32_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_16(results, i, data, at[i]);
}

// Sets results[i] = data[at[i]] for whole groups of indices, until a group has one that is negative or not below
// `length`. Returns how many results come before that group. `are_scattered` says that most will miss the cache.
KERNEL size_t gather_within_16(void *restrict results, const void *data, size_t length, const int32_t *at,
    size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  // A negative index is caught as a large unsigned one.
  ORD__ASSERT(length <= INT32_MAX);
  size_t first = 0;
  VEC_FOR_GATHERS(first, at, n, (const uint16_t *)data, are_scattered) {
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint32_t index = (uint32_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_16(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// Sets results[i] = data[at[i]] for n indices that are in range. Writes no slack.
KERNEL void gather_far_16(void *restrict results, const void *data, const int64_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_16(results, i, data, at[i]);
}

// Sets results[i] = data[at[i]] for whole groups of indices, until a group has one that is negative or not below
// `length`. Returns how many results come before that group. `are_scattered` says that most will miss the cache.
KERNEL size_t gather_far_within_16(void *restrict results, const void *data, size_t length, const int64_t *at,
    size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  // A negative index is caught as a large unsigned one.
  ORD__ASSERT(length <= INT64_MAX);
  size_t first = 0;
  VEC_FOR_GATHERS(first, at, n, (const uint16_t *)data, are_scattered) {
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint64_t index = (uint64_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_16(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// Sets results[i] = data[at[i]] for n indices that are in range. Writes no slack.
KERNEL void gather_32(void *restrict results, const void *data, const int32_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_32(results, i, data, at[i]);
}

// Sets results[i] = data[at[i]] for whole groups of indices, until a group has one that is negative or not below
// `length`. Returns how many results come before that group. `are_scattered` says that most will miss the cache.
KERNEL size_t gather_within_32(void *restrict results, const void *data, size_t length, const int32_t *at,
    size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  // A negative index is caught as a large unsigned one.
  ORD__ASSERT(length <= INT32_MAX);
  size_t first = 0;
  VEC_FOR_GATHERS(first, at, n, (const uint32_t *)data, are_scattered) {
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint32_t index = (uint32_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_32(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// Sets results[i] = data[at[i]] for n indices that are in range. Writes no slack.
KERNEL void gather_far_32(void *restrict results, const void *data, const int64_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_32(results, i, data, at[i]);
}

// Sets results[i] = data[at[i]] for whole groups of indices, until a group has one that is negative or not below
// `length`. Returns how many results come before that group. `are_scattered` says that most will miss the cache.
KERNEL size_t gather_far_within_32(void *restrict results, const void *data, size_t length, const int64_t *at,
    size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  // A negative index is caught as a large unsigned one.
  ORD__ASSERT(length <= INT64_MAX);
  size_t first = 0;
  VEC_FOR_GATHERS(first, at, n, (const uint32_t *)data, are_scattered) {
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint64_t index = (uint64_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_32(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// Sets results[i] = data[at[i]] for n indices that are in range. Writes no slack.
KERNEL void gather_64(void *restrict results, const void *data, const int32_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_64(results, i, data, at[i]);
}

// Sets results[i] = data[at[i]] for whole groups of indices, until a group has one that is negative or not below
// `length`. Returns how many results come before that group. `are_scattered` says that most will miss the cache.
KERNEL size_t gather_within_64(void *restrict results, const void *data, size_t length, const int32_t *at,
    size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  // A negative index is caught as a large unsigned one.
  ORD__ASSERT(length <= INT32_MAX);
  size_t first = 0;
  VEC_FOR_GATHERS(first, at, n, (const uint64_t *)data, are_scattered) {
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint32_t index = (uint32_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_64(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// Sets results[i] = data[at[i]] for n indices that are in range. Writes no slack.
KERNEL void gather_far_64(void *restrict results, const void *data, const int64_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_64(results, i, data, at[i]);
}

// Sets results[i] = data[at[i]] for whole groups of indices, until a group has one that is negative or not below
// `length`. Returns how many results come before that group. `are_scattered` says that most will miss the cache.
KERNEL size_t gather_far_within_64(void *restrict results, const void *data, size_t length, const int64_t *at,
    size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  // A negative index is caught as a large unsigned one.
  ORD__ASSERT(length <= INT64_MAX);
  size_t first = 0;
  VEC_FOR_GATHERS(first, at, n, (const uint64_t *)data, are_scattered) {
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      uint64_t index = (uint64_t)at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_64(results, i, data, (int64_t)index);
    }
  }
  return first;
}

// Gathers n elements, and takes the last for an index that is out of range. If it were inlined, it would take the
// registers that the loop of shuffles needs.
static __attribute__((noinline)) void one_by_one_gather_sorted_8(uint8_t *restrict out, const uint8_t *x, size_t length,
    const int32_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_8(out, i, x, (int64_t)ord__min((uint32_t)at[i], length - 1));
}

// Takes the whole steps of a sorted gather. `lowest` is the constant place of the least index in each group, which
// is the first or the last.
VEC_INLINE void steps_of_gather_sorted_8(uint8_t *restrict out, const uint8_t *x, size_t length, const int32_t *at,
    ord__pass pass, size_t lowest) {
  enum { GROUP = 32 };
  // A shuffle reads a whole group of the data, so it can start only at this many places.
  const size_t starts = length - ord__min(length, GROUP - 1);
  VEC_FOR_INDICES(first, pass, at) {
#pragma GCC unroll 4
    for (size_t i = first; i < first + VEC_INDEX_STEP; i += GROUP) {
      const int32_t *base = at + i + lowest;
      // This load is volatile so that the shuffle makes its own, straight into a vector.
      size_t low = *(const volatile uint32_t *)base;
      if (__builtin_expect(low < starts && (uint32_t)at[i + GROUP - 1 - lowest] - (uint32_t)low < GROUP, 1)) {
        // The shuffle serves a broadcast and a copy too, for less than a branch to tell them apart would cost.
        vec_pick32_bytes(out + i, x + low, at + i, base);
      } else {
        one_by_one_gather_sorted_8(out + i, x, length, at + i, GROUP);
      }
    }
  }
}

// Sets results[i] = data[at[i]] for plan->count > 0 indices that are sorted in either direction. Where the ends of a
// group of them are close together, one shuffle serves the group. The plan comes from ord__plan_shuffle. Indices
// that are out of order or out of range give some element or 0, and read nothing outside the data.
KERNEL void gather_sorted_8(void *restrict results, const void *data, size_t length, const int32_t *at,
    const ord__pass *plan) {
  ORD__ASSERT(plan->count > 0 && length > 0 && length <= INT32_MAX);
  const ord__pass pass = *plan;
  const size_t n = pass.count;
  if (at[0] <= at[n - 1]) {
    steps_of_gather_sorted_8(results, data, length, at, pass, 0);
  } else {
    steps_of_gather_sorted_8(results, data, length, at, pass, 32 - 1);
  }
  vec_end_pass(pass);
  const size_t done = n - n % VEC_INDEX_STEP;
  one_by_one_gather_sorted_8((uint8_t *)results + done, data, length, at + done, n - done);
}

// Gathers n elements, and takes the last for an index that is out of range. If it were inlined, it would take the
// registers that the loop of shuffles needs.
static __attribute__((noinline)) void one_by_one_gather_sorted_16(uint16_t *restrict out, const uint16_t *x, size_t length,
    const int32_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_16(out, i, x, (int64_t)ord__min((uint32_t)at[i], length - 1));
}

// Takes the whole steps of a sorted gather. `lowest` is the constant place of the least index in each group, which
// is the first or the last.
VEC_INLINE void steps_of_gather_sorted_16(uint16_t *restrict out, const uint16_t *x, size_t length, const int32_t *at,
    ord__pass pass, size_t lowest) {
  enum { GROUP = 8 };
  // A shuffle reads a whole group of the data, so it can start only at this many places.
  const size_t starts = length - ord__min(length, GROUP - 1);
  VEC_FOR_INDICES(first, pass, at) {
#pragma GCC unroll 4
    for (size_t i = first; i < first + VEC_INDEX_STEP; i += GROUP) {
      const int32_t *base = at + i + lowest;
      // This load is volatile so that the shuffle makes its own, straight into a vector.
      size_t low = *(const volatile uint32_t *)base;
      if (__builtin_expect(low < starts && (uint32_t)at[i + GROUP - 1 - lowest] - (uint32_t)low < GROUP, 1)) {
        // The shuffle serves a broadcast and a copy too, for less than a branch to tell them apart would cost.
        VEC_WRITE(pass, out + i, GROUP * sizeof *x, to, vec_pick8(to, x + low, at + i, base, sizeof *x));
      } else {
        one_by_one_gather_sorted_16(out + i, x, length, at + i, GROUP);
      }
    }
  }
}

// Sets results[i] = data[at[i]] for plan->count > 0 indices that are sorted in either direction. Where the ends of a
// group of them are close together, one shuffle serves the group. The plan comes from ord__plan_shuffle. Indices
// that are out of order or out of range give some element or 0, and read nothing outside the data.
KERNEL void gather_sorted_16(void *restrict results, const void *data, size_t length, const int32_t *at,
    const ord__pass *plan) {
  ORD__ASSERT(plan->count > 0 && length > 0 && length <= INT32_MAX);
  const ord__pass pass = *plan;
  const size_t n = pass.count;
  if (at[0] <= at[n - 1]) {
    steps_of_gather_sorted_16(results, data, length, at, pass, 0);
  } else {
    steps_of_gather_sorted_16(results, data, length, at, pass, 8 - 1);
  }
  vec_end_pass(pass);
  const size_t done = n - n % VEC_INDEX_STEP;
  one_by_one_gather_sorted_16((uint16_t *)results + done, data, length, at + done, n - done);
}

// Gathers n elements, and takes the last for an index that is out of range. If it were inlined, it would take the
// registers that the loop of shuffles needs.
static __attribute__((noinline)) void one_by_one_gather_sorted_32(uint32_t *restrict out, const uint32_t *x, size_t length,
    const int32_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_32(out, i, x, (int64_t)ord__min((uint32_t)at[i], length - 1));
}

// Takes the whole steps of a sorted gather. `lowest` is the constant place of the least index in each group, which
// is the first or the last.
VEC_INLINE void steps_of_gather_sorted_32(uint32_t *restrict out, const uint32_t *x, size_t length, const int32_t *at,
    ord__pass pass, size_t lowest) {
  enum { GROUP = 8 };
  // A shuffle reads a whole group of the data, so it can start only at this many places.
  const size_t starts = length - ord__min(length, GROUP - 1);
  VEC_FOR_INDICES(first, pass, at) {
#pragma GCC unroll 4
    for (size_t i = first; i < first + VEC_INDEX_STEP; i += GROUP) {
      const int32_t *base = at + i + lowest;
      // This load is volatile so that the shuffle makes its own, straight into a vector.
      size_t low = *(const volatile uint32_t *)base;
      if (__builtin_expect(low < starts && (uint32_t)at[i + GROUP - 1 - lowest] - (uint32_t)low < GROUP, 1)) {
        // The shuffle serves a broadcast and a copy too, for less than a branch to tell them apart would cost.
        VEC_WRITE(pass, out + i, GROUP * sizeof *x, to, vec_pick8(to, x + low, at + i, base, sizeof *x));
      } else {
        one_by_one_gather_sorted_32(out + i, x, length, at + i, GROUP);
      }
    }
  }
}

// Sets results[i] = data[at[i]] for plan->count > 0 indices that are sorted in either direction. Where the ends of a
// group of them are close together, one shuffle serves the group. The plan comes from ord__plan_shuffle. Indices
// that are out of order or out of range give some element or 0, and read nothing outside the data.
KERNEL void gather_sorted_32(void *restrict results, const void *data, size_t length, const int32_t *at,
    const ord__pass *plan) {
  ORD__ASSERT(plan->count > 0 && length > 0 && length <= INT32_MAX);
  const ord__pass pass = *plan;
  const size_t n = pass.count;
  if (at[0] <= at[n - 1]) {
    steps_of_gather_sorted_32(results, data, length, at, pass, 0);
  } else {
    steps_of_gather_sorted_32(results, data, length, at, pass, 8 - 1);
  }
  vec_end_pass(pass);
  const size_t done = n - n % VEC_INDEX_STEP;
  one_by_one_gather_sorted_32((uint32_t *)results + done, data, length, at + done, n - done);
}

// Adds the length to each negative index, perhaps in place.
KERNEL void wrap_indices(int32_t *out, const int32_t *at, size_t n, int32_t length) {
  ORD__ASSERT(length >= 0);
  for (size_t i = 0; i < n; i++) out[i] = at[i] + (at[i] < 0 ? length : 0);
}

// Takes `low` from each index, perhaps in place. One that is then out of range for this length becomes the last.
KERNEL void bound_indices(int32_t *out, const int32_t *at, size_t n, int32_t low, size_t length) {
  ORD__ASSERT(length > 0 && length <= INT32_MAX);
  const uint32_t last = (uint32_t)length - 1;
  for (size_t i = 0; i < n; i++) {
    uint32_t index = (uint32_t)at[i] - (uint32_t)low;
    out[i] = (int32_t)(index < last ? index : last);
  }
}

// Returns whether each index is one more than the one before.
KERNEL bool is_consecutive(const int32_t *at, size_t n) {
  int32_t strays = 0;
  for (size_t i = 1; i < n; i++) strays |= at[i] - at[i - 1] - 1;
  return !strays;
}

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
void (*const ORD__TABLE(gather_sorted)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t length, const int32_t *at, const ord__pass *plan) = {
    [ORD_I8] = gather_sorted_8,
    [ORD_U8] = gather_sorted_8,
    [ORD_I16] = gather_sorted_16,
    [ORD_U16] = gather_sorted_16,
    [ORD_I32] = gather_sorted_32,
    [ORD_U32] = gather_sorted_32,
    [ORD_F32] = gather_sorted_32,
};
void (*const ORD__TABLE(wrap_indices)[1])(int32_t *out, const int32_t *at, size_t n, int32_t length) = {
    [0] = wrap_indices,
};
void (*const ORD__TABLE(bound_indices)[1])(int32_t *out, const int32_t *at, size_t n, int32_t low, size_t length) = {
    [0] = bound_indices,
};
bool (*const ORD__TABLE(is_consecutive)[1])(const int32_t *at, size_t n) = {
    [0] = is_consecutive,
};

VEC_END_OF_FILE
#endif
