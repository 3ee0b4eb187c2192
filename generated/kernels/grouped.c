// Generated from templates/kernels/grouped.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Sums of groups, and what else the folds by key and over windows share. Floats are summed in double, from left to
// right, and integers in int64_t. A kernel that sums returns false if a total does not fit that.

// How many elements of a short run are added at a time.
enum { STEP = 4 };

VEC_INLINE double add_real(double total, double x, bool *overflows) {
  (void)overflows;
  return total + x;
}

// The caller sees to it that there are too few elements of 32 bits to overflow.
VEC_INLINE int64_t add_narrow(int64_t total, int64_t x, bool *overflows) {
  (void)overflows;
  return total + x;
}

VEC_INLINE int64_t add_i64(int64_t total, int64_t x, bool *overflows) {
  *overflows |= __builtin_add_overflow(total, x, &total);
  return total;
}

VEC_INLINE int64_t add_u64(int64_t total, uint64_t x, bool *overflows) {
  *overflows |= __builtin_add_overflow(total, x, &total);
  return total;
}

// Adds to a total the elements from `at` up to `end`, but at most STEP of them. The others are read as -0, which
// changes no float, not even a zero, so that no branch depends on how many there are.
VEC_INLINE int64_t add_step_i8(int64_t total, const int8_t *x, int64_t at, int64_t end,
    bool *overflows) {
  static const int8_t NOTHING = -(int8_t)0;
  total = add_narrow(total, x[at], overflows);
#pragma GCC unroll 4
  for (int64_t k = 1; k < STEP; k++) {
    const int64_t i = at + k;
    const uintptr_t address = VEC_IF_LESS(i, end, (uintptr_t)x + (size_t)i * sizeof *x, (uintptr_t)&NOTHING);
    total = add_narrow(total, *(const int8_t *)address, overflows);
  }
  return total;
}

// Sums those of the n runs between n + 1 edges that are shorter than `limit`. Every round takes one more step in each
// run that needs one, so that no branch depends on the length of a run.
KERNEL bool sum_short_runs_i8(void *restrict results, const void *data, const int64_t *edges, size_t n,
    size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit > STEP);
  const int8_t *x = data;
  int64_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool overflows = false;
  for (size_t run = 0; run < n; run++) {
    vec_fetch(x + edges[run], ORD__FETCH_AHEAD, 1);
    totals[run] = add_step_i8(-(int64_t)0, x, edges[run], edges[run + 1], &overflows);
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - (STEP + 1) < limit - (STEP + 1);
  }
  for (int64_t taken = STEP; count > 0; taken += STEP) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      totals[run] = add_step_i8(totals[run], x, edges[run] + taken, edges[run + 1], &overflows);
      open[count] = (uint16_t)run;
      count += edges[run] + taken + STEP < edges[run + 1];
    }
  }
  return !overflows;
}

// Adds each of n elements to totals[slots[i] - low].
KERNEL bool sum_into_slots_i8(void *restrict results, const void *data, const int64_t *slots, size_t n,
    int64_t low) {
  const int8_t *x = data;
  int64_t *totals = results;
  bool overflows = false;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) totals[slots[i] - low] = add_narrow(totals[slots[i] - low], x[i], &overflows);
  return !overflows;
}

// Adds to a total the elements from `at` up to `end`, but at most STEP of them. The others are read as -0, which
// changes no float, not even a zero, so that no branch depends on how many there are.
VEC_INLINE int64_t add_step_i16(int64_t total, const int16_t *x, int64_t at, int64_t end,
    bool *overflows) {
  static const int16_t NOTHING = -(int16_t)0;
  total = add_narrow(total, x[at], overflows);
#pragma GCC unroll 4
  for (int64_t k = 1; k < STEP; k++) {
    const int64_t i = at + k;
    const uintptr_t address = VEC_IF_LESS(i, end, (uintptr_t)x + (size_t)i * sizeof *x, (uintptr_t)&NOTHING);
    total = add_narrow(total, *(const int16_t *)address, overflows);
  }
  return total;
}

// Sums those of the n runs between n + 1 edges that are shorter than `limit`. Every round takes one more step in each
// run that needs one, so that no branch depends on the length of a run.
KERNEL bool sum_short_runs_i16(void *restrict results, const void *data, const int64_t *edges, size_t n,
    size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit > STEP);
  const int16_t *x = data;
  int64_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool overflows = false;
  for (size_t run = 0; run < n; run++) {
    vec_fetch(x + edges[run], ORD__FETCH_AHEAD, 1);
    totals[run] = add_step_i16(-(int64_t)0, x, edges[run], edges[run + 1], &overflows);
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - (STEP + 1) < limit - (STEP + 1);
  }
  for (int64_t taken = STEP; count > 0; taken += STEP) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      totals[run] = add_step_i16(totals[run], x, edges[run] + taken, edges[run + 1], &overflows);
      open[count] = (uint16_t)run;
      count += edges[run] + taken + STEP < edges[run + 1];
    }
  }
  return !overflows;
}

// Adds each of n elements to totals[slots[i] - low].
KERNEL bool sum_into_slots_i16(void *restrict results, const void *data, const int64_t *slots, size_t n,
    int64_t low) {
  const int16_t *x = data;
  int64_t *totals = results;
  bool overflows = false;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) totals[slots[i] - low] = add_narrow(totals[slots[i] - low], x[i], &overflows);
  return !overflows;
}

// Adds to a total the elements from `at` up to `end`, but at most STEP of them. The others are read as -0, which
// changes no float, not even a zero, so that no branch depends on how many there are.
VEC_INLINE int64_t add_step_i32(int64_t total, const int32_t *x, int64_t at, int64_t end,
    bool *overflows) {
  static const int32_t NOTHING = -(int32_t)0;
  total = add_narrow(total, x[at], overflows);
#pragma GCC unroll 4
  for (int64_t k = 1; k < STEP; k++) {
    const int64_t i = at + k;
    const uintptr_t address = VEC_IF_LESS(i, end, (uintptr_t)x + (size_t)i * sizeof *x, (uintptr_t)&NOTHING);
    total = add_narrow(total, *(const int32_t *)address, overflows);
  }
  return total;
}

// Sums those of the n runs between n + 1 edges that are shorter than `limit`. Every round takes one more step in each
// run that needs one, so that no branch depends on the length of a run.
KERNEL bool sum_short_runs_i32(void *restrict results, const void *data, const int64_t *edges, size_t n,
    size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit > STEP);
  const int32_t *x = data;
  int64_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool overflows = false;
  for (size_t run = 0; run < n; run++) {
    vec_fetch(x + edges[run], ORD__FETCH_AHEAD, 1);
    totals[run] = add_step_i32(-(int64_t)0, x, edges[run], edges[run + 1], &overflows);
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - (STEP + 1) < limit - (STEP + 1);
  }
  for (int64_t taken = STEP; count > 0; taken += STEP) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      totals[run] = add_step_i32(totals[run], x, edges[run] + taken, edges[run + 1], &overflows);
      open[count] = (uint16_t)run;
      count += edges[run] + taken + STEP < edges[run + 1];
    }
  }
  return !overflows;
}

// Adds each of n elements to totals[slots[i] - low].
KERNEL bool sum_into_slots_i32(void *restrict results, const void *data, const int64_t *slots, size_t n,
    int64_t low) {
  const int32_t *x = data;
  int64_t *totals = results;
  bool overflows = false;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) totals[slots[i] - low] = add_narrow(totals[slots[i] - low], x[i], &overflows);
  return !overflows;
}

// Adds to a total the elements from `at` up to `end`, but at most STEP of them. The others are read as -0, which
// changes no float, not even a zero, so that no branch depends on how many there are.
VEC_INLINE int64_t add_step_i64(int64_t total, const int64_t *x, int64_t at, int64_t end,
    bool *overflows) {
  static const int64_t NOTHING = -(int64_t)0;
  total = add_i64(total, x[at], overflows);
#pragma GCC unroll 4
  for (int64_t k = 1; k < STEP; k++) {
    const int64_t i = at + k;
    const uintptr_t address = VEC_IF_LESS(i, end, (uintptr_t)x + (size_t)i * sizeof *x, (uintptr_t)&NOTHING);
    total = add_i64(total, *(const int64_t *)address, overflows);
  }
  return total;
}

// Sums those of the n runs between n + 1 edges that are shorter than `limit`. Every round takes one more step in each
// run that needs one, so that no branch depends on the length of a run.
KERNEL bool sum_short_runs_i64(void *restrict results, const void *data, const int64_t *edges, size_t n,
    size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit > STEP);
  const int64_t *x = data;
  int64_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool overflows = false;
  for (size_t run = 0; run < n; run++) {
    vec_fetch(x + edges[run], ORD__FETCH_AHEAD, 1);
    totals[run] = add_step_i64(-(int64_t)0, x, edges[run], edges[run + 1], &overflows);
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - (STEP + 1) < limit - (STEP + 1);
  }
  for (int64_t taken = STEP; count > 0; taken += STEP) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      totals[run] = add_step_i64(totals[run], x, edges[run] + taken, edges[run + 1], &overflows);
      open[count] = (uint16_t)run;
      count += edges[run] + taken + STEP < edges[run + 1];
    }
  }
  return !overflows;
}

// Adds each of n elements to totals[slots[i] - low].
KERNEL bool sum_into_slots_i64(void *restrict results, const void *data, const int64_t *slots, size_t n,
    int64_t low) {
  const int64_t *x = data;
  int64_t *totals = results;
  bool overflows = false;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) totals[slots[i] - low] = add_i64(totals[slots[i] - low], x[i], &overflows);
  return !overflows;
}

// Adds to a total the elements from `at` up to `end`, but at most STEP of them. The others are read as -0, which
// changes no float, not even a zero, so that no branch depends on how many there are.
VEC_INLINE int64_t add_step_u8(int64_t total, const uint8_t *x, int64_t at, int64_t end,
    bool *overflows) {
  static const uint8_t NOTHING = -(uint8_t)0;
  total = add_narrow(total, x[at], overflows);
#pragma GCC unroll 4
  for (int64_t k = 1; k < STEP; k++) {
    const int64_t i = at + k;
    const uintptr_t address = VEC_IF_LESS(i, end, (uintptr_t)x + (size_t)i * sizeof *x, (uintptr_t)&NOTHING);
    total = add_narrow(total, *(const uint8_t *)address, overflows);
  }
  return total;
}

// Sums those of the n runs between n + 1 edges that are shorter than `limit`. Every round takes one more step in each
// run that needs one, so that no branch depends on the length of a run.
KERNEL bool sum_short_runs_u8(void *restrict results, const void *data, const int64_t *edges, size_t n,
    size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit > STEP);
  const uint8_t *x = data;
  int64_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool overflows = false;
  for (size_t run = 0; run < n; run++) {
    vec_fetch(x + edges[run], ORD__FETCH_AHEAD, 1);
    totals[run] = add_step_u8(-(int64_t)0, x, edges[run], edges[run + 1], &overflows);
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - (STEP + 1) < limit - (STEP + 1);
  }
  for (int64_t taken = STEP; count > 0; taken += STEP) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      totals[run] = add_step_u8(totals[run], x, edges[run] + taken, edges[run + 1], &overflows);
      open[count] = (uint16_t)run;
      count += edges[run] + taken + STEP < edges[run + 1];
    }
  }
  return !overflows;
}

// Adds each of n elements to totals[slots[i] - low].
KERNEL bool sum_into_slots_u8(void *restrict results, const void *data, const int64_t *slots, size_t n,
    int64_t low) {
  const uint8_t *x = data;
  int64_t *totals = results;
  bool overflows = false;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) totals[slots[i] - low] = add_narrow(totals[slots[i] - low], x[i], &overflows);
  return !overflows;
}

// Adds to a total the elements from `at` up to `end`, but at most STEP of them. The others are read as -0, which
// changes no float, not even a zero, so that no branch depends on how many there are.
VEC_INLINE int64_t add_step_u16(int64_t total, const uint16_t *x, int64_t at, int64_t end,
    bool *overflows) {
  static const uint16_t NOTHING = -(uint16_t)0;
  total = add_narrow(total, x[at], overflows);
#pragma GCC unroll 4
  for (int64_t k = 1; k < STEP; k++) {
    const int64_t i = at + k;
    const uintptr_t address = VEC_IF_LESS(i, end, (uintptr_t)x + (size_t)i * sizeof *x, (uintptr_t)&NOTHING);
    total = add_narrow(total, *(const uint16_t *)address, overflows);
  }
  return total;
}

// Sums those of the n runs between n + 1 edges that are shorter than `limit`. Every round takes one more step in each
// run that needs one, so that no branch depends on the length of a run.
KERNEL bool sum_short_runs_u16(void *restrict results, const void *data, const int64_t *edges, size_t n,
    size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit > STEP);
  const uint16_t *x = data;
  int64_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool overflows = false;
  for (size_t run = 0; run < n; run++) {
    vec_fetch(x + edges[run], ORD__FETCH_AHEAD, 1);
    totals[run] = add_step_u16(-(int64_t)0, x, edges[run], edges[run + 1], &overflows);
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - (STEP + 1) < limit - (STEP + 1);
  }
  for (int64_t taken = STEP; count > 0; taken += STEP) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      totals[run] = add_step_u16(totals[run], x, edges[run] + taken, edges[run + 1], &overflows);
      open[count] = (uint16_t)run;
      count += edges[run] + taken + STEP < edges[run + 1];
    }
  }
  return !overflows;
}

// Adds each of n elements to totals[slots[i] - low].
KERNEL bool sum_into_slots_u16(void *restrict results, const void *data, const int64_t *slots, size_t n,
    int64_t low) {
  const uint16_t *x = data;
  int64_t *totals = results;
  bool overflows = false;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) totals[slots[i] - low] = add_narrow(totals[slots[i] - low], x[i], &overflows);
  return !overflows;
}

// Adds to a total the elements from `at` up to `end`, but at most STEP of them. The others are read as -0, which
// changes no float, not even a zero, so that no branch depends on how many there are.
VEC_INLINE int64_t add_step_u32(int64_t total, const uint32_t *x, int64_t at, int64_t end,
    bool *overflows) {
  static const uint32_t NOTHING = -(uint32_t)0;
  total = add_narrow(total, x[at], overflows);
#pragma GCC unroll 4
  for (int64_t k = 1; k < STEP; k++) {
    const int64_t i = at + k;
    const uintptr_t address = VEC_IF_LESS(i, end, (uintptr_t)x + (size_t)i * sizeof *x, (uintptr_t)&NOTHING);
    total = add_narrow(total, *(const uint32_t *)address, overflows);
  }
  return total;
}

// Sums those of the n runs between n + 1 edges that are shorter than `limit`. Every round takes one more step in each
// run that needs one, so that no branch depends on the length of a run.
KERNEL bool sum_short_runs_u32(void *restrict results, const void *data, const int64_t *edges, size_t n,
    size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit > STEP);
  const uint32_t *x = data;
  int64_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool overflows = false;
  for (size_t run = 0; run < n; run++) {
    vec_fetch(x + edges[run], ORD__FETCH_AHEAD, 1);
    totals[run] = add_step_u32(-(int64_t)0, x, edges[run], edges[run + 1], &overflows);
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - (STEP + 1) < limit - (STEP + 1);
  }
  for (int64_t taken = STEP; count > 0; taken += STEP) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      totals[run] = add_step_u32(totals[run], x, edges[run] + taken, edges[run + 1], &overflows);
      open[count] = (uint16_t)run;
      count += edges[run] + taken + STEP < edges[run + 1];
    }
  }
  return !overflows;
}

// Adds each of n elements to totals[slots[i] - low].
KERNEL bool sum_into_slots_u32(void *restrict results, const void *data, const int64_t *slots, size_t n,
    int64_t low) {
  const uint32_t *x = data;
  int64_t *totals = results;
  bool overflows = false;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) totals[slots[i] - low] = add_narrow(totals[slots[i] - low], x[i], &overflows);
  return !overflows;
}

// Adds to a total the elements from `at` up to `end`, but at most STEP of them. The others are read as -0, which
// changes no float, not even a zero, so that no branch depends on how many there are.
VEC_INLINE int64_t add_step_u64(int64_t total, const uint64_t *x, int64_t at, int64_t end,
    bool *overflows) {
  static const uint64_t NOTHING = -(uint64_t)0;
  total = add_u64(total, x[at], overflows);
#pragma GCC unroll 4
  for (int64_t k = 1; k < STEP; k++) {
    const int64_t i = at + k;
    const uintptr_t address = VEC_IF_LESS(i, end, (uintptr_t)x + (size_t)i * sizeof *x, (uintptr_t)&NOTHING);
    total = add_u64(total, *(const uint64_t *)address, overflows);
  }
  return total;
}

// Sums those of the n runs between n + 1 edges that are shorter than `limit`. Every round takes one more step in each
// run that needs one, so that no branch depends on the length of a run.
KERNEL bool sum_short_runs_u64(void *restrict results, const void *data, const int64_t *edges, size_t n,
    size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit > STEP);
  const uint64_t *x = data;
  int64_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool overflows = false;
  for (size_t run = 0; run < n; run++) {
    vec_fetch(x + edges[run], ORD__FETCH_AHEAD, 1);
    totals[run] = add_step_u64(-(int64_t)0, x, edges[run], edges[run + 1], &overflows);
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - (STEP + 1) < limit - (STEP + 1);
  }
  for (int64_t taken = STEP; count > 0; taken += STEP) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      totals[run] = add_step_u64(totals[run], x, edges[run] + taken, edges[run + 1], &overflows);
      open[count] = (uint16_t)run;
      count += edges[run] + taken + STEP < edges[run + 1];
    }
  }
  return !overflows;
}

// Adds each of n elements to totals[slots[i] - low].
KERNEL bool sum_into_slots_u64(void *restrict results, const void *data, const int64_t *slots, size_t n,
    int64_t low) {
  const uint64_t *x = data;
  int64_t *totals = results;
  bool overflows = false;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) totals[slots[i] - low] = add_u64(totals[slots[i] - low], x[i], &overflows);
  return !overflows;
}

// Adds to a total the elements from `at` up to `end`, but at most STEP of them. The others are read as -0, which
// changes no float, not even a zero, so that no branch depends on how many there are.
VEC_INLINE double add_step_f32(double total, const float *x, int64_t at, int64_t end,
    bool *overflows) {
  static const float NOTHING = -(float)0;
  total = add_real(total, x[at], overflows);
#pragma GCC unroll 4
  for (int64_t k = 1; k < STEP; k++) {
    const int64_t i = at + k;
    const uintptr_t address = VEC_IF_LESS(i, end, (uintptr_t)x + (size_t)i * sizeof *x, (uintptr_t)&NOTHING);
    total = add_real(total, *(const float *)address, overflows);
  }
  return total;
}

// Sums those of the n runs between n + 1 edges that are shorter than `limit`. Every round takes one more step in each
// run that needs one, so that no branch depends on the length of a run.
KERNEL bool sum_short_runs_f32(void *restrict results, const void *data, const int64_t *edges, size_t n,
    size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit > STEP);
  const float *x = data;
  double *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool overflows = false;
  for (size_t run = 0; run < n; run++) {
    vec_fetch(x + edges[run], ORD__FETCH_AHEAD, 1);
    totals[run] = add_step_f32(-(double)0, x, edges[run], edges[run + 1], &overflows);
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - (STEP + 1) < limit - (STEP + 1);
  }
  for (int64_t taken = STEP; count > 0; taken += STEP) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      totals[run] = add_step_f32(totals[run], x, edges[run] + taken, edges[run + 1], &overflows);
      open[count] = (uint16_t)run;
      count += edges[run] + taken + STEP < edges[run + 1];
    }
  }
  return !overflows;
}

// Adds each of n elements to totals[slots[i] - low].
KERNEL bool sum_into_slots_f32(void *restrict results, const void *data, const int64_t *slots, size_t n,
    int64_t low) {
  const float *x = data;
  double *totals = results;
  bool overflows = false;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) totals[slots[i] - low] = add_real(totals[slots[i] - low], x[i], &overflows);
  return !overflows;
}

// Adds to a total the elements from `at` up to `end`, but at most STEP of them. The others are read as -0, which
// changes no float, not even a zero, so that no branch depends on how many there are.
VEC_INLINE double add_step_f64(double total, const double *x, int64_t at, int64_t end,
    bool *overflows) {
  static const double NOTHING = -(double)0;
  total = add_real(total, x[at], overflows);
#pragma GCC unroll 4
  for (int64_t k = 1; k < STEP; k++) {
    const int64_t i = at + k;
    const uintptr_t address = VEC_IF_LESS(i, end, (uintptr_t)x + (size_t)i * sizeof *x, (uintptr_t)&NOTHING);
    total = add_real(total, *(const double *)address, overflows);
  }
  return total;
}

// Sums those of the n runs between n + 1 edges that are shorter than `limit`. Every round takes one more step in each
// run that needs one, so that no branch depends on the length of a run.
KERNEL bool sum_short_runs_f64(void *restrict results, const void *data, const int64_t *edges, size_t n,
    size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit > STEP);
  const double *x = data;
  double *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool overflows = false;
  for (size_t run = 0; run < n; run++) {
    vec_fetch(x + edges[run], ORD__FETCH_AHEAD, 1);
    totals[run] = add_step_f64(-(double)0, x, edges[run], edges[run + 1], &overflows);
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - (STEP + 1) < limit - (STEP + 1);
  }
  for (int64_t taken = STEP; count > 0; taken += STEP) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      totals[run] = add_step_f64(totals[run], x, edges[run] + taken, edges[run + 1], &overflows);
      open[count] = (uint16_t)run;
      count += edges[run] + taken + STEP < edges[run + 1];
    }
  }
  return !overflows;
}

// Adds each of n elements to totals[slots[i] - low].
KERNEL bool sum_into_slots_f64(void *restrict results, const void *data, const int64_t *slots, size_t n,
    int64_t low) {
  const double *x = data;
  double *totals = results;
  bool overflows = false;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) totals[slots[i] - low] = add_real(totals[slots[i] - low], x[i], &overflows);
  return !overflows;
}

// Writes the number of each of the n runs between n + 1 edges that has at least `limit` elements. Returns how many.
KERNEL size_t long_runs(uint16_t *restrict out, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK);
  int64_t any = 0;
  for (size_t run = 0; run < n; run++) any |= (int64_t)limit - 1 - (edges[run + 1] - edges[run]);
  size_t count = 0;
  for (size_t run = 0; any < 0 && run < n; run++) {
    out[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) >= limit;
  }
  return count;
}

// Writes the length of each of the n runs between n + 1 edges.
KERNEL void run_lengths(int64_t *restrict lengths, const int64_t *edges, size_t n) {
  for (size_t run = 0; run < n; run++) lengths[run] = edges[run + 1] - edges[run];
}

// Stores first + i in latest[slots[i] - low], for each i below n in turn.
KERNEL void note_latest(int64_t *restrict latest, const int64_t *slots, size_t n, int64_t low, size_t first) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) latest[slots[i] - low] = (int64_t)(first + i);
}

// Writes the starts of the n windows of this width that end at the positions from `first` on.
KERNEL void window_starts(int64_t *restrict starts, size_t first, size_t n, size_t width) {
  for (size_t i = 0; i < n; i++) {
    const int64_t start = (int64_t)(first + i + 1 - width);
    starts[i] = start < 0 ? 0 : start;
  }
}

// Returns whether n > 0 starts never fall, and none is past its window's end. The ends count up from `first`.
KERNEL bool are_window_starts(const int64_t *starts, size_t first, size_t n) {
  int64_t wrong = starts[0] | ((int64_t)first - starts[0]);
  for (size_t i = 1; i < n; i++) wrong |= starts[i] | (starts[i] - starts[i - 1]) | ((int64_t)(first + i) - starts[i]);
  return wrong >= 0;
}

bool (*const ORD__TABLE(sum_short_runs)[ORD__ELEMENT_TYPES])(void *results, const void *data, const int64_t *edges, size_t n, size_t limit) = {
    [ORD_I8] = sum_short_runs_i8,
    [ORD_I16] = sum_short_runs_i16,
    [ORD_I32] = sum_short_runs_i32,
    [ORD_I64] = sum_short_runs_i64,
    [ORD_U8] = sum_short_runs_u8,
    [ORD_U16] = sum_short_runs_u16,
    [ORD_U32] = sum_short_runs_u32,
    [ORD_U64] = sum_short_runs_u64,
    [ORD_F32] = sum_short_runs_f32,
    [ORD_F64] = sum_short_runs_f64,
};
bool (*const ORD__TABLE(sum_into_slots)[ORD__ELEMENT_TYPES])(void *results, const void *data, const int64_t *slots, size_t n, int64_t low) = {
    [ORD_I8] = sum_into_slots_i8,
    [ORD_I16] = sum_into_slots_i16,
    [ORD_I32] = sum_into_slots_i32,
    [ORD_I64] = sum_into_slots_i64,
    [ORD_U8] = sum_into_slots_u8,
    [ORD_U16] = sum_into_slots_u16,
    [ORD_U32] = sum_into_slots_u32,
    [ORD_U64] = sum_into_slots_u64,
    [ORD_F32] = sum_into_slots_f32,
    [ORD_F64] = sum_into_slots_f64,
};
size_t (*const ORD__TABLE(long_runs)[1])(uint16_t *out, const int64_t *edges, size_t n, size_t limit) = {
    [0] = long_runs,
};
void (*const ORD__TABLE(run_lengths)[1])(int64_t *lengths, const int64_t *edges, size_t n) = {
    [0] = run_lengths,
};
void (*const ORD__TABLE(note_latest)[1])(int64_t *latest, const int64_t *slots, size_t n, int64_t low, size_t first) = {
    [0] = note_latest,
};
void (*const ORD__TABLE(window_starts)[1])(int64_t *starts, size_t first, size_t n, size_t width) = {
    [0] = window_starts,
};
bool (*const ORD__TABLE(are_window_starts)[1])(const int64_t *starts, size_t first, size_t n) = {
    [0] = are_window_starts,
};

VEC_END_OF_FILE
#endif
