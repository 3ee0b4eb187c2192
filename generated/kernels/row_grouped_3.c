// Generated from templates/kernels/rows/row_grouped.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Folds of many groups or windows of one list. Bits come as bytes. Each kernel returns false if an element faults.
#include "generated/runtime/kernel/expressions.h"

VEC_INLINE uint8_t combine_equal_bit(uint8_t w, uint8_t x, bool *has_fault) {
  uint8_t r = (uint8_t)value_bit_equal(w, x);
  return r;
}

VEC_INLINE int8_t combine_equal_i8(int8_t w, int8_t x, bool *has_fault) {
  int8_t r = (int8_t)value_i8_equal(w, x);
  return r;
}

VEC_INLINE int16_t combine_equal_i16(int16_t w, int16_t x, bool *has_fault) {
  int16_t r = (int16_t)value_i16_equal(w, x);
  return r;
}

VEC_INLINE int32_t combine_equal_i32(int32_t w, int32_t x, bool *has_fault) {
  int32_t r = (int32_t)value_i32_equal(w, x);
  return r;
}

VEC_INLINE int64_t combine_equal_i64(int64_t w, int64_t x, bool *has_fault) {
  int64_t r = (int64_t)value_i64_equal(w, x);
  return r;
}

VEC_INLINE uint8_t combine_equal_u8(uint8_t w, uint8_t x, bool *has_fault) {
  uint8_t r = (uint8_t)value_u8_equal(w, x);
  return r;
}

VEC_INLINE uint16_t combine_equal_u16(uint16_t w, uint16_t x, bool *has_fault) {
  uint16_t r = (uint16_t)value_u16_equal(w, x);
  return r;
}

VEC_INLINE uint32_t combine_equal_u32(uint32_t w, uint32_t x, bool *has_fault) {
  uint32_t r = (uint32_t)value_u32_equal(w, x);
  return r;
}

VEC_INLINE uint64_t combine_equal_u64(uint64_t w, uint64_t x, bool *has_fault) {
  uint64_t r = (uint64_t)value_u64_equal(w, x);
  return r;
}

VEC_INLINE float combine_equal_f32(float w, float x, bool *has_fault) {
  float r = (float)value_f32_equal(w, x);
  return r;
}

VEC_INLINE double combine_equal_f64(double w, double x, bool *has_fault) {
  double r = (double)value_f64_equal(w, x);
  return r;
}

VEC_INLINE uint8_t combine_not_equal_bit(uint8_t w, uint8_t x, bool *has_fault) {
  uint8_t r = (uint8_t)value_bit_not_equal(w, x);
  return r;
}

VEC_INLINE int8_t combine_not_equal_i8(int8_t w, int8_t x, bool *has_fault) {
  int8_t r = (int8_t)value_i8_not_equal(w, x);
  return r;
}

VEC_INLINE int16_t combine_not_equal_i16(int16_t w, int16_t x, bool *has_fault) {
  int16_t r = (int16_t)value_i16_not_equal(w, x);
  return r;
}

VEC_INLINE int32_t combine_not_equal_i32(int32_t w, int32_t x, bool *has_fault) {
  int32_t r = (int32_t)value_i32_not_equal(w, x);
  return r;
}

VEC_INLINE int64_t combine_not_equal_i64(int64_t w, int64_t x, bool *has_fault) {
  int64_t r = (int64_t)value_i64_not_equal(w, x);
  return r;
}

VEC_INLINE uint8_t combine_not_equal_u8(uint8_t w, uint8_t x, bool *has_fault) {
  uint8_t r = (uint8_t)value_u8_not_equal(w, x);
  return r;
}

VEC_INLINE uint16_t combine_not_equal_u16(uint16_t w, uint16_t x, bool *has_fault) {
  uint16_t r = (uint16_t)value_u16_not_equal(w, x);
  return r;
}

VEC_INLINE uint32_t combine_not_equal_u32(uint32_t w, uint32_t x, bool *has_fault) {
  uint32_t r = (uint32_t)value_u32_not_equal(w, x);
  return r;
}

VEC_INLINE uint64_t combine_not_equal_u64(uint64_t w, uint64_t x, bool *has_fault) {
  uint64_t r = (uint64_t)value_u64_not_equal(w, x);
  return r;
}

VEC_INLINE float combine_not_equal_f32(float w, float x, bool *has_fault) {
  float r = (float)value_f32_not_equal(w, x);
  return r;
}

VEC_INLINE double combine_not_equal_f64(double w, double x, bool *has_fault) {
  double r = (double)value_f64_not_equal(w, x);
  return r;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_equal_bit(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const uint8_t *x = data;
  uint8_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_equal_bit(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_equal_bit(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const uint8_t *x = data;
  uint8_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_equal_bit(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_equal_i8(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const int8_t *x = data;
  int8_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_equal_i8(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_equal_i8(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const int8_t *x = data;
  int8_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_equal_i8(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_equal_i16(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const int16_t *x = data;
  int16_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_equal_i16(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_equal_i16(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const int16_t *x = data;
  int16_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_equal_i16(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_equal_i32(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const int32_t *x = data;
  int32_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_equal_i32(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_equal_i32(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const int32_t *x = data;
  int32_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_equal_i32(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_equal_i64(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const int64_t *x = data;
  int64_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_equal_i64(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_equal_i64(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const int64_t *x = data;
  int64_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_equal_i64(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_equal_u8(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const uint8_t *x = data;
  uint8_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_equal_u8(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_equal_u8(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const uint8_t *x = data;
  uint8_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_equal_u8(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_equal_u16(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const uint16_t *x = data;
  uint16_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_equal_u16(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_equal_u16(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const uint16_t *x = data;
  uint16_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_equal_u16(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_equal_u32(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const uint32_t *x = data;
  uint32_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_equal_u32(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_equal_u32(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const uint32_t *x = data;
  uint32_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_equal_u32(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_equal_u64(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const uint64_t *x = data;
  uint64_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_equal_u64(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_equal_u64(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const uint64_t *x = data;
  uint64_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_equal_u64(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_equal_f32(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const float *x = data;
  float *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_equal_f32(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_equal_f32(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const float *x = data;
  float *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_equal_f32(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_equal_f64(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const double *x = data;
  double *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_equal_f64(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_equal_f64(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const double *x = data;
  double *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_equal_f64(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_not_equal_bit(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const uint8_t *x = data;
  uint8_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_not_equal_bit(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_not_equal_bit(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const uint8_t *x = data;
  uint8_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_not_equal_bit(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_not_equal_i8(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const int8_t *x = data;
  int8_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_not_equal_i8(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_not_equal_i8(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const int8_t *x = data;
  int8_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_not_equal_i8(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_not_equal_i16(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const int16_t *x = data;
  int16_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_not_equal_i16(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_not_equal_i16(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const int16_t *x = data;
  int16_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_not_equal_i16(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_not_equal_i32(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const int32_t *x = data;
  int32_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_not_equal_i32(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_not_equal_i32(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const int32_t *x = data;
  int32_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_not_equal_i32(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_not_equal_i64(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const int64_t *x = data;
  int64_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_not_equal_i64(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_not_equal_i64(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const int64_t *x = data;
  int64_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_not_equal_i64(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_not_equal_u8(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const uint8_t *x = data;
  uint8_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_not_equal_u8(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_not_equal_u8(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const uint8_t *x = data;
  uint8_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_not_equal_u8(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_not_equal_u16(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const uint16_t *x = data;
  uint16_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_not_equal_u16(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_not_equal_u16(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const uint16_t *x = data;
  uint16_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_not_equal_u16(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_not_equal_u32(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const uint32_t *x = data;
  uint32_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_not_equal_u32(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_not_equal_u32(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const uint32_t *x = data;
  uint32_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_not_equal_u32(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_not_equal_u64(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const uint64_t *x = data;
  uint64_t *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_not_equal_u64(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_not_equal_u64(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const uint64_t *x = data;
  uint64_t *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_not_equal_u64(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_not_equal_f32(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const float *x = data;
  float *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_not_equal_f32(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_not_equal_f32(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const float *x = data;
  float *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_not_equal_f32(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_not_equal_f64(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const double *x = data;
  double *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_not_equal_f64(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_not_equal_f64(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const double *x = data;
  double *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_not_equal_f64(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_equal_bit(uint8_t *restrict out, const uint8_t *x, size_t n, bool *has_fault) {
  uint8_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_equal_bit(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_equal_bit(combine_equal_bit(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_equal_bit(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_equal_bit(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const uint8_t *x = data;
  uint8_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_equal_bit(prefix, x[i], &has_fault);
      out[i] = combine_equal_bit(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_equal_bit(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_equal_i8(int8_t *restrict out, const int8_t *x, size_t n, bool *has_fault) {
  int8_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_equal_i8(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_equal_i8(combine_equal_i8(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_equal_i8(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_equal_i8(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const int8_t *x = data;
  int8_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_equal_i8(prefix, x[i], &has_fault);
      out[i] = combine_equal_i8(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_equal_i8(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_equal_i16(int16_t *restrict out, const int16_t *x, size_t n, bool *has_fault) {
  int16_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_equal_i16(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_equal_i16(combine_equal_i16(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_equal_i16(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_equal_i16(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const int16_t *x = data;
  int16_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_equal_i16(prefix, x[i], &has_fault);
      out[i] = combine_equal_i16(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_equal_i16(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_equal_i32(int32_t *restrict out, const int32_t *x, size_t n, bool *has_fault) {
  int32_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_equal_i32(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_equal_i32(combine_equal_i32(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_equal_i32(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_equal_i32(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const int32_t *x = data;
  int32_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_equal_i32(prefix, x[i], &has_fault);
      out[i] = combine_equal_i32(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_equal_i32(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_equal_i64(int64_t *restrict out, const int64_t *x, size_t n, bool *has_fault) {
  int64_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_equal_i64(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_equal_i64(combine_equal_i64(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_equal_i64(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_equal_i64(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const int64_t *x = data;
  int64_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_equal_i64(prefix, x[i], &has_fault);
      out[i] = combine_equal_i64(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_equal_i64(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_equal_u8(uint8_t *restrict out, const uint8_t *x, size_t n, bool *has_fault) {
  uint8_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_equal_u8(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_equal_u8(combine_equal_u8(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_equal_u8(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_equal_u8(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const uint8_t *x = data;
  uint8_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_equal_u8(prefix, x[i], &has_fault);
      out[i] = combine_equal_u8(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_equal_u8(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_equal_u16(uint16_t *restrict out, const uint16_t *x, size_t n, bool *has_fault) {
  uint16_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_equal_u16(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_equal_u16(combine_equal_u16(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_equal_u16(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_equal_u16(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const uint16_t *x = data;
  uint16_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_equal_u16(prefix, x[i], &has_fault);
      out[i] = combine_equal_u16(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_equal_u16(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_equal_u32(uint32_t *restrict out, const uint32_t *x, size_t n, bool *has_fault) {
  uint32_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_equal_u32(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_equal_u32(combine_equal_u32(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_equal_u32(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_equal_u32(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const uint32_t *x = data;
  uint32_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_equal_u32(prefix, x[i], &has_fault);
      out[i] = combine_equal_u32(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_equal_u32(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_equal_u64(uint64_t *restrict out, const uint64_t *x, size_t n, bool *has_fault) {
  uint64_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_equal_u64(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_equal_u64(combine_equal_u64(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_equal_u64(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_equal_u64(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const uint64_t *x = data;
  uint64_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_equal_u64(prefix, x[i], &has_fault);
      out[i] = combine_equal_u64(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_equal_u64(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_equal_f32(float *restrict out, const float *x, size_t n, bool *has_fault) {
  float total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_equal_f32(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_equal_f32(combine_equal_f32(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_equal_f32(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_equal_f32(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const float *x = data;
  float *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_equal_f32(prefix, x[i], &has_fault);
      out[i] = combine_equal_f32(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_equal_f32(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_equal_f64(double *restrict out, const double *x, size_t n, bool *has_fault) {
  double total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_equal_f64(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_equal_f64(combine_equal_f64(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_equal_f64(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_equal_f64(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const double *x = data;
  double *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_equal_f64(prefix, x[i], &has_fault);
      out[i] = combine_equal_f64(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_equal_f64(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_not_equal_bit(uint8_t *restrict out, const uint8_t *x, size_t n, bool *has_fault) {
  uint8_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_not_equal_bit(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_not_equal_bit(combine_not_equal_bit(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_not_equal_bit(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_not_equal_bit(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const uint8_t *x = data;
  uint8_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_not_equal_bit(prefix, x[i], &has_fault);
      out[i] = combine_not_equal_bit(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_not_equal_bit(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_not_equal_i8(int8_t *restrict out, const int8_t *x, size_t n, bool *has_fault) {
  int8_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_not_equal_i8(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_not_equal_i8(combine_not_equal_i8(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_not_equal_i8(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_not_equal_i8(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const int8_t *x = data;
  int8_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_not_equal_i8(prefix, x[i], &has_fault);
      out[i] = combine_not_equal_i8(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_not_equal_i8(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_not_equal_i16(int16_t *restrict out, const int16_t *x, size_t n, bool *has_fault) {
  int16_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_not_equal_i16(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_not_equal_i16(combine_not_equal_i16(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_not_equal_i16(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_not_equal_i16(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const int16_t *x = data;
  int16_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_not_equal_i16(prefix, x[i], &has_fault);
      out[i] = combine_not_equal_i16(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_not_equal_i16(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_not_equal_i32(int32_t *restrict out, const int32_t *x, size_t n, bool *has_fault) {
  int32_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_not_equal_i32(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_not_equal_i32(combine_not_equal_i32(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_not_equal_i32(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_not_equal_i32(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const int32_t *x = data;
  int32_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_not_equal_i32(prefix, x[i], &has_fault);
      out[i] = combine_not_equal_i32(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_not_equal_i32(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_not_equal_i64(int64_t *restrict out, const int64_t *x, size_t n, bool *has_fault) {
  int64_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_not_equal_i64(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_not_equal_i64(combine_not_equal_i64(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_not_equal_i64(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_not_equal_i64(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const int64_t *x = data;
  int64_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_not_equal_i64(prefix, x[i], &has_fault);
      out[i] = combine_not_equal_i64(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_not_equal_i64(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_not_equal_u8(uint8_t *restrict out, const uint8_t *x, size_t n, bool *has_fault) {
  uint8_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_not_equal_u8(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_not_equal_u8(combine_not_equal_u8(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_not_equal_u8(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_not_equal_u8(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const uint8_t *x = data;
  uint8_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_not_equal_u8(prefix, x[i], &has_fault);
      out[i] = combine_not_equal_u8(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_not_equal_u8(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_not_equal_u16(uint16_t *restrict out, const uint16_t *x, size_t n, bool *has_fault) {
  uint16_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_not_equal_u16(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_not_equal_u16(combine_not_equal_u16(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_not_equal_u16(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_not_equal_u16(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const uint16_t *x = data;
  uint16_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_not_equal_u16(prefix, x[i], &has_fault);
      out[i] = combine_not_equal_u16(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_not_equal_u16(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_not_equal_u32(uint32_t *restrict out, const uint32_t *x, size_t n, bool *has_fault) {
  uint32_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_not_equal_u32(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_not_equal_u32(combine_not_equal_u32(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_not_equal_u32(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_not_equal_u32(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const uint32_t *x = data;
  uint32_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_not_equal_u32(prefix, x[i], &has_fault);
      out[i] = combine_not_equal_u32(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_not_equal_u32(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_not_equal_u64(uint64_t *restrict out, const uint64_t *x, size_t n, bool *has_fault) {
  uint64_t total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_not_equal_u64(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_not_equal_u64(combine_not_equal_u64(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_not_equal_u64(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_not_equal_u64(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const uint64_t *x = data;
  uint64_t *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_not_equal_u64(prefix, x[i], &has_fault);
      out[i] = combine_not_equal_u64(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_not_equal_u64(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_not_equal_f32(float *restrict out, const float *x, size_t n, bool *has_fault) {
  float total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_not_equal_f32(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_not_equal_f32(combine_not_equal_f32(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_not_equal_f32(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_not_equal_f32(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const float *x = data;
  float *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_not_equal_f32(prefix, x[i], &has_fault);
      out[i] = combine_not_equal_f32(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_not_equal_f32(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_not_equal_f64(double *restrict out, const double *x, size_t n, bool *has_fault) {
  double total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_not_equal_f64(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_not_equal_f64(combine_not_equal_f64(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_not_equal_f64(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_not_equal_f64(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const double *x = data;
  double *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_not_equal_f64(prefix, x[i], &has_fault);
      out[i] = combine_not_equal_f64(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_not_equal_f64(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}

bool (*const ORD__TABLE(row_runs_equal)[ORD__ELEMENT_TYPES])(void *results, const void *data, const int64_t *edges, size_t n, size_t limit) = {
    [ORD_BIT] = row_runs_equal_bit,
    [ORD_I8] = row_runs_equal_i8,
    [ORD_I16] = row_runs_equal_i16,
    [ORD_I32] = row_runs_equal_i32,
    [ORD_I64] = row_runs_equal_i64,
    [ORD_U8] = row_runs_equal_u8,
    [ORD_U16] = row_runs_equal_u16,
    [ORD_U32] = row_runs_equal_u32,
    [ORD_U64] = row_runs_equal_u64,
    [ORD_F32] = row_runs_equal_f32,
    [ORD_F64] = row_runs_equal_f64,
};
bool (*const ORD__TABLE(row_slots_equal)[ORD__ELEMENT_TYPES])(void *results, bool *begun, const void *data, const int64_t *slots, size_t n, int64_t low) = {
    [ORD_BIT] = row_slots_equal_bit,
    [ORD_I8] = row_slots_equal_i8,
    [ORD_I16] = row_slots_equal_i16,
    [ORD_I32] = row_slots_equal_i32,
    [ORD_I64] = row_slots_equal_i64,
    [ORD_U8] = row_slots_equal_u8,
    [ORD_U16] = row_slots_equal_u16,
    [ORD_U32] = row_slots_equal_u32,
    [ORD_U64] = row_slots_equal_u64,
    [ORD_F32] = row_slots_equal_f32,
    [ORD_F64] = row_slots_equal_f64,
};
bool (*const ORD__TABLE(row_runs_not_equal)[ORD__ELEMENT_TYPES])(void *results, const void *data, const int64_t *edges, size_t n, size_t limit) = {
    [ORD_BIT] = row_runs_not_equal_bit,
    [ORD_I8] = row_runs_not_equal_i8,
    [ORD_I16] = row_runs_not_equal_i16,
    [ORD_I32] = row_runs_not_equal_i32,
    [ORD_I64] = row_runs_not_equal_i64,
    [ORD_U8] = row_runs_not_equal_u8,
    [ORD_U16] = row_runs_not_equal_u16,
    [ORD_U32] = row_runs_not_equal_u32,
    [ORD_U64] = row_runs_not_equal_u64,
    [ORD_F32] = row_runs_not_equal_f32,
    [ORD_F64] = row_runs_not_equal_f64,
};
bool (*const ORD__TABLE(row_slots_not_equal)[ORD__ELEMENT_TYPES])(void *results, bool *begun, const void *data, const int64_t *slots, size_t n, int64_t low) = {
    [ORD_BIT] = row_slots_not_equal_bit,
    [ORD_I8] = row_slots_not_equal_i8,
    [ORD_I16] = row_slots_not_equal_i16,
    [ORD_I32] = row_slots_not_equal_i32,
    [ORD_I64] = row_slots_not_equal_i64,
    [ORD_U8] = row_slots_not_equal_u8,
    [ORD_U16] = row_slots_not_equal_u16,
    [ORD_U32] = row_slots_not_equal_u32,
    [ORD_U64] = row_slots_not_equal_u64,
    [ORD_F32] = row_slots_not_equal_f32,
    [ORD_F64] = row_slots_not_equal_f64,
};
bool (*const ORD__TABLE(row_moving_equal)[ORD__ELEMENT_TYPES])(void *results, const void *data, const int64_t *starts, size_t first, size_t n, ord__window_state *state) = {
    [ORD_BIT] = row_moving_equal_bit,
    [ORD_I8] = row_moving_equal_i8,
    [ORD_I16] = row_moving_equal_i16,
    [ORD_I32] = row_moving_equal_i32,
    [ORD_I64] = row_moving_equal_i64,
    [ORD_U8] = row_moving_equal_u8,
    [ORD_U16] = row_moving_equal_u16,
    [ORD_U32] = row_moving_equal_u32,
    [ORD_U64] = row_moving_equal_u64,
    [ORD_F32] = row_moving_equal_f32,
    [ORD_F64] = row_moving_equal_f64,
};
bool (*const ORD__TABLE(row_moving_not_equal)[ORD__ELEMENT_TYPES])(void *results, const void *data, const int64_t *starts, size_t first, size_t n, ord__window_state *state) = {
    [ORD_BIT] = row_moving_not_equal_bit,
    [ORD_I8] = row_moving_not_equal_i8,
    [ORD_I16] = row_moving_not_equal_i16,
    [ORD_I32] = row_moving_not_equal_i32,
    [ORD_I64] = row_moving_not_equal_i64,
    [ORD_U8] = row_moving_not_equal_u8,
    [ORD_U16] = row_moving_not_equal_u16,
    [ORD_U32] = row_moving_not_equal_u32,
    [ORD_U64] = row_moving_not_equal_u64,
    [ORD_F32] = row_moving_not_equal_f32,
    [ORD_F64] = row_moving_not_equal_f64,
};

VEC_END_OF_FILE
#endif
