// Generated from templates/kernels/rows/row_accumulate.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Folds and scans in the order that their definition gives. The elements of a tuple advance together, so those loops
// vectorize. extremes.c and sum.c have the vector methods for lists.
#include "generated/runtime/kernel/expressions.h"

VEC_INLINE int8_t step_i8_add(int8_t w, int8_t x, uint8_t *faults) {
  int8_t r = (int8_t)value_i8_add(w, x);
  *faults |= fault_i8_add(w, x, r);
  return r;
}

VEC_INLINE int16_t step_i16_add(int16_t w, int16_t x, uint16_t *faults) {
  int16_t r = (int16_t)value_i16_add(w, x);
  *faults |= fault_i16_add(w, x, r);
  return r;
}

VEC_INLINE int32_t step_i32_add(int32_t w, int32_t x, uint32_t *faults) {
  int32_t r = (int32_t)value_i32_add(w, x);
  *faults |= fault_i32_add(w, x, r);
  return r;
}

VEC_INLINE int64_t step_i64_add(int64_t w, int64_t x, uint64_t *faults) {
  int64_t r = (int64_t)value_i64_add(w, x);
  *faults |= fault_i64_add(w, x, r);
  return r;
}

VEC_INLINE uint8_t step_u8_add(uint8_t w, uint8_t x, uint8_t *faults) {
  uint8_t r = (uint8_t)value_u8_add(w, x);
  *faults |= fault_u8_add(w, x, r);
  return r;
}

VEC_INLINE uint16_t step_u16_add(uint16_t w, uint16_t x, uint16_t *faults) {
  uint16_t r = (uint16_t)value_u16_add(w, x);
  *faults |= fault_u16_add(w, x, r);
  return r;
}

VEC_INLINE uint32_t step_u32_add(uint32_t w, uint32_t x, uint32_t *faults) {
  uint32_t r = (uint32_t)value_u32_add(w, x);
  *faults |= fault_u32_add(w, x, r);
  return r;
}

VEC_INLINE uint64_t step_u64_add(uint64_t w, uint64_t x, uint64_t *faults) {
  uint64_t r = (uint64_t)value_u64_add(w, x);
  *faults |= fault_u64_add(w, x, r);
  return r;
}

VEC_INLINE double step_f64_add(double w, double x, uint64_t *faults) {
  double r = (double)value_f64_add(w, x);
  return r;
}

VEC_INLINE int8_t step_i8_multiply(int8_t w, int8_t x, uint8_t *faults) {
  int8_t r = (int8_t)value_i8_multiply(w, x);
  *faults |= fault_i8_multiply(w, x, r);
  return r;
}

VEC_INLINE int16_t step_i16_multiply(int16_t w, int16_t x, uint16_t *faults) {
  int16_t r = (int16_t)value_i16_multiply(w, x);
  *faults |= fault_i16_multiply(w, x, r);
  return r;
}

VEC_INLINE int32_t step_i32_multiply(int32_t w, int32_t x, uint32_t *faults) {
  int32_t r = (int32_t)value_i32_multiply(w, x);
  *faults |= fault_i32_multiply(w, x, r);
  return r;
}

VEC_INLINE int64_t step_i64_multiply(int64_t w, int64_t x, uint64_t *faults) {
  int64_t r = (int64_t)value_i64_multiply(w, x);
  *faults |= fault_i64_multiply(w, x, r);
  return r;
}

VEC_INLINE uint8_t step_u8_multiply(uint8_t w, uint8_t x, uint8_t *faults) {
  uint8_t r = (uint8_t)value_u8_multiply(w, x);
  *faults |= fault_u8_multiply(w, x, r);
  return r;
}

VEC_INLINE uint16_t step_u16_multiply(uint16_t w, uint16_t x, uint16_t *faults) {
  uint16_t r = (uint16_t)value_u16_multiply(w, x);
  *faults |= fault_u16_multiply(w, x, r);
  return r;
}

VEC_INLINE uint32_t step_u32_multiply(uint32_t w, uint32_t x, uint32_t *faults) {
  uint32_t r = (uint32_t)value_u32_multiply(w, x);
  *faults |= fault_u32_multiply(w, x, r);
  return r;
}

VEC_INLINE uint64_t step_u64_multiply(uint64_t w, uint64_t x, uint64_t *faults) {
  uint64_t r = (uint64_t)value_u64_multiply(w, x);
  *faults |= fault_u64_multiply(w, x, r);
  return r;
}

VEC_INLINE double step_f64_multiply(double w, double x, uint64_t *faults) {
  double r = (double)value_f64_multiply(w, x);
  return r;
}

VEC_INLINE int8_t step_i8_and(int8_t w, int8_t x, uint8_t *faults) {
  int8_t r = (int8_t)value_i8_and(w, x);
  *faults |= fault_i8_and(w, x, r);
  return r;
}

VEC_INLINE int16_t step_i16_and(int16_t w, int16_t x, uint16_t *faults) {
  int16_t r = (int16_t)value_i16_and(w, x);
  *faults |= fault_i16_and(w, x, r);
  return r;
}

VEC_INLINE int32_t step_i32_and(int32_t w, int32_t x, uint32_t *faults) {
  int32_t r = (int32_t)value_i32_and(w, x);
  *faults |= fault_i32_and(w, x, r);
  return r;
}

VEC_INLINE int64_t step_i64_and(int64_t w, int64_t x, uint64_t *faults) {
  int64_t r = (int64_t)value_i64_and(w, x);
  *faults |= fault_i64_and(w, x, r);
  return r;
}

VEC_INLINE uint8_t step_u8_and(uint8_t w, uint8_t x, uint8_t *faults) {
  uint8_t r = (uint8_t)value_u8_and(w, x);
  *faults |= fault_u8_and(w, x, r);
  return r;
}

VEC_INLINE uint16_t step_u16_and(uint16_t w, uint16_t x, uint16_t *faults) {
  uint16_t r = (uint16_t)value_u16_and(w, x);
  *faults |= fault_u16_and(w, x, r);
  return r;
}

VEC_INLINE uint32_t step_u32_and(uint32_t w, uint32_t x, uint32_t *faults) {
  uint32_t r = (uint32_t)value_u32_and(w, x);
  *faults |= fault_u32_and(w, x, r);
  return r;
}

VEC_INLINE uint64_t step_u64_and(uint64_t w, uint64_t x, uint64_t *faults) {
  uint64_t r = (uint64_t)value_u64_and(w, x);
  *faults |= fault_u64_and(w, x, r);
  return r;
}

VEC_INLINE float step_f32_and(float w, float x, uint32_t *faults) {
  float r = (float)value_f32_and(w, x);
  return r;
}

VEC_INLINE double step_f64_and(double w, double x, uint64_t *faults) {
  double r = (double)value_f64_and(w, x);
  return r;
}

VEC_INLINE int8_t step_i8_or(int8_t w, int8_t x, uint8_t *faults) {
  int8_t r = (int8_t)value_i8_or(w, x);
  *faults |= fault_i8_or(w, x, r);
  return r;
}

VEC_INLINE int16_t step_i16_or(int16_t w, int16_t x, uint16_t *faults) {
  int16_t r = (int16_t)value_i16_or(w, x);
  *faults |= fault_i16_or(w, x, r);
  return r;
}

VEC_INLINE int32_t step_i32_or(int32_t w, int32_t x, uint32_t *faults) {
  int32_t r = (int32_t)value_i32_or(w, x);
  *faults |= fault_i32_or(w, x, r);
  return r;
}

VEC_INLINE int64_t step_i64_or(int64_t w, int64_t x, uint64_t *faults) {
  int64_t r = (int64_t)value_i64_or(w, x);
  *faults |= fault_i64_or(w, x, r);
  return r;
}

VEC_INLINE uint8_t step_u8_or(uint8_t w, uint8_t x, uint8_t *faults) {
  uint8_t r = (uint8_t)value_u8_or(w, x);
  *faults |= fault_u8_or(w, x, r);
  return r;
}

VEC_INLINE uint16_t step_u16_or(uint16_t w, uint16_t x, uint16_t *faults) {
  uint16_t r = (uint16_t)value_u16_or(w, x);
  *faults |= fault_u16_or(w, x, r);
  return r;
}

VEC_INLINE uint32_t step_u32_or(uint32_t w, uint32_t x, uint32_t *faults) {
  uint32_t r = (uint32_t)value_u32_or(w, x);
  *faults |= fault_u32_or(w, x, r);
  return r;
}

VEC_INLINE uint64_t step_u64_or(uint64_t w, uint64_t x, uint64_t *faults) {
  uint64_t r = (uint64_t)value_u64_or(w, x);
  *faults |= fault_u64_or(w, x, r);
  return r;
}

VEC_INLINE float step_f32_or(float w, float x, uint32_t *faults) {
  float r = (float)value_f32_or(w, x);
  return r;
}

VEC_INLINE double step_f64_or(double w, double x, uint64_t *faults) {
  double r = (double)value_f64_or(w, x);
  return r;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_add_i8(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int8_t *x = cells;
  int8_t *out = totals;
  uint8_t faults = 0;
  if (size == 1) {
    int8_t total = *out;
    while (count--) total = step_i8_add(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i8_add(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_add_i16(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int16_t *x = cells;
  int16_t *out = totals;
  uint16_t faults = 0;
  if (size == 1) {
    int16_t total = *out;
    while (count--) total = step_i16_add(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i16_add(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_add_i32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int32_t *x = cells;
  int32_t *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    int32_t total = *out;
    while (count--) total = step_i32_add(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i32_add(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_add_i64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int64_t *x = cells;
  int64_t *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    int64_t total = *out;
    while (count--) total = step_i64_add(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i64_add(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_add_u8(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint8_t *x = cells;
  uint8_t *out = totals;
  uint8_t faults = 0;
  if (size == 1) {
    uint8_t total = *out;
    while (count--) total = step_u8_add(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u8_add(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_add_u16(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint16_t *x = cells;
  uint16_t *out = totals;
  uint16_t faults = 0;
  if (size == 1) {
    uint16_t total = *out;
    while (count--) total = step_u16_add(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u16_add(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_add_u32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint32_t *x = cells;
  uint32_t *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    uint32_t total = *out;
    while (count--) total = step_u32_add(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u32_add(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_add_u64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint64_t *x = cells;
  uint64_t *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    uint64_t total = *out;
    while (count--) total = step_u64_add(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u64_add(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_add_f64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const double *x = cells;
  double *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    double total = *out;
    while (count--) total = step_f64_add(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_f64_add(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_multiply_i8(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int8_t *x = cells;
  int8_t *out = totals;
  uint8_t faults = 0;
  if (size == 1) {
    int8_t total = *out;
    while (count--) total = step_i8_multiply(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i8_multiply(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_multiply_i16(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int16_t *x = cells;
  int16_t *out = totals;
  uint16_t faults = 0;
  if (size == 1) {
    int16_t total = *out;
    while (count--) total = step_i16_multiply(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i16_multiply(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_multiply_i32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int32_t *x = cells;
  int32_t *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    int32_t total = *out;
    while (count--) total = step_i32_multiply(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i32_multiply(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_multiply_i64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int64_t *x = cells;
  int64_t *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    int64_t total = *out;
    while (count--) total = step_i64_multiply(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i64_multiply(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_multiply_u8(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint8_t *x = cells;
  uint8_t *out = totals;
  uint8_t faults = 0;
  if (size == 1) {
    uint8_t total = *out;
    while (count--) total = step_u8_multiply(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u8_multiply(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_multiply_u16(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint16_t *x = cells;
  uint16_t *out = totals;
  uint16_t faults = 0;
  if (size == 1) {
    uint16_t total = *out;
    while (count--) total = step_u16_multiply(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u16_multiply(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_multiply_u32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint32_t *x = cells;
  uint32_t *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    uint32_t total = *out;
    while (count--) total = step_u32_multiply(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u32_multiply(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_multiply_u64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint64_t *x = cells;
  uint64_t *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    uint64_t total = *out;
    while (count--) total = step_u64_multiply(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u64_multiply(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_multiply_f64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const double *x = cells;
  double *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    double total = *out;
    while (count--) total = step_f64_multiply(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_f64_multiply(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_and_i8(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int8_t *x = cells;
  int8_t *out = totals;
  uint8_t faults = 0;
  if (size == 1) {
    int8_t total = *out;
    while (count--) total = step_i8_and(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i8_and(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_and_i16(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int16_t *x = cells;
  int16_t *out = totals;
  uint16_t faults = 0;
  if (size == 1) {
    int16_t total = *out;
    while (count--) total = step_i16_and(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i16_and(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_and_i32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int32_t *x = cells;
  int32_t *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    int32_t total = *out;
    while (count--) total = step_i32_and(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i32_and(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_and_i64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int64_t *x = cells;
  int64_t *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    int64_t total = *out;
    while (count--) total = step_i64_and(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i64_and(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_and_u8(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint8_t *x = cells;
  uint8_t *out = totals;
  uint8_t faults = 0;
  if (size == 1) {
    uint8_t total = *out;
    while (count--) total = step_u8_and(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u8_and(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_and_u16(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint16_t *x = cells;
  uint16_t *out = totals;
  uint16_t faults = 0;
  if (size == 1) {
    uint16_t total = *out;
    while (count--) total = step_u16_and(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u16_and(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_and_u32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint32_t *x = cells;
  uint32_t *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    uint32_t total = *out;
    while (count--) total = step_u32_and(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u32_and(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_and_u64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint64_t *x = cells;
  uint64_t *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    uint64_t total = *out;
    while (count--) total = step_u64_and(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u64_and(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_and_f32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const float *x = cells;
  float *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    float total = *out;
    while (count--) total = step_f32_and(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_f32_and(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_and_f64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const double *x = cells;
  double *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    double total = *out;
    while (count--) total = step_f64_and(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_f64_and(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_or_i8(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int8_t *x = cells;
  int8_t *out = totals;
  uint8_t faults = 0;
  if (size == 1) {
    int8_t total = *out;
    while (count--) total = step_i8_or(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i8_or(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_or_i16(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int16_t *x = cells;
  int16_t *out = totals;
  uint16_t faults = 0;
  if (size == 1) {
    int16_t total = *out;
    while (count--) total = step_i16_or(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i16_or(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_or_i32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int32_t *x = cells;
  int32_t *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    int32_t total = *out;
    while (count--) total = step_i32_or(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i32_or(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_or_i64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int64_t *x = cells;
  int64_t *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    int64_t total = *out;
    while (count--) total = step_i64_or(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i64_or(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_or_u8(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint8_t *x = cells;
  uint8_t *out = totals;
  uint8_t faults = 0;
  if (size == 1) {
    uint8_t total = *out;
    while (count--) total = step_u8_or(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u8_or(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_or_u16(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint16_t *x = cells;
  uint16_t *out = totals;
  uint16_t faults = 0;
  if (size == 1) {
    uint16_t total = *out;
    while (count--) total = step_u16_or(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u16_or(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_or_u32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint32_t *x = cells;
  uint32_t *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    uint32_t total = *out;
    while (count--) total = step_u32_or(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u32_or(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_or_u64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint64_t *x = cells;
  uint64_t *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    uint64_t total = *out;
    while (count--) total = step_u64_or(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u64_or(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_or_f32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const float *x = cells;
  float *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    float total = *out;
    while (count--) total = step_f32_or(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_f32_or(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_or_f64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const double *x = cells;
  double *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    double total = *out;
    while (count--) total = step_f64_or(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_f64_or(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_add_i8(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int8_t *x = (const int8_t *)cells + (backward ? (count - 1) * size : 0);
  int8_t *out = (int8_t *)results + (backward ? (count - 1) * size : 0);
  uint8_t faults = 0;
  if (size == 1) {
    for (int8_t total = *out; --count;) *(out += stride) = total = step_i8_add(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i8_add(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_add_i16(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int16_t *x = (const int16_t *)cells + (backward ? (count - 1) * size : 0);
  int16_t *out = (int16_t *)results + (backward ? (count - 1) * size : 0);
  uint16_t faults = 0;
  if (size == 1) {
    for (int16_t total = *out; --count;) *(out += stride) = total = step_i16_add(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i16_add(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_add_i32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int32_t *x = (const int32_t *)cells + (backward ? (count - 1) * size : 0);
  int32_t *out = (int32_t *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (int32_t total = *out; --count;) *(out += stride) = total = step_i32_add(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i32_add(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_add_i64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int64_t *x = (const int64_t *)cells + (backward ? (count - 1) * size : 0);
  int64_t *out = (int64_t *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (int64_t total = *out; --count;) *(out += stride) = total = step_i64_add(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i64_add(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_add_u8(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint8_t *x = (const uint8_t *)cells + (backward ? (count - 1) * size : 0);
  uint8_t *out = (uint8_t *)results + (backward ? (count - 1) * size : 0);
  uint8_t faults = 0;
  if (size == 1) {
    for (uint8_t total = *out; --count;) *(out += stride) = total = step_u8_add(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u8_add(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_add_u16(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint16_t *x = (const uint16_t *)cells + (backward ? (count - 1) * size : 0);
  uint16_t *out = (uint16_t *)results + (backward ? (count - 1) * size : 0);
  uint16_t faults = 0;
  if (size == 1) {
    for (uint16_t total = *out; --count;) *(out += stride) = total = step_u16_add(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u16_add(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_add_u32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint32_t *x = (const uint32_t *)cells + (backward ? (count - 1) * size : 0);
  uint32_t *out = (uint32_t *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (uint32_t total = *out; --count;) *(out += stride) = total = step_u32_add(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u32_add(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_add_u64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint64_t *x = (const uint64_t *)cells + (backward ? (count - 1) * size : 0);
  uint64_t *out = (uint64_t *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (uint64_t total = *out; --count;) *(out += stride) = total = step_u64_add(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u64_add(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_add_f64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const double *x = (const double *)cells + (backward ? (count - 1) * size : 0);
  double *out = (double *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (double total = *out; --count;) *(out += stride) = total = step_f64_add(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_f64_add(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_multiply_i8(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int8_t *x = (const int8_t *)cells + (backward ? (count - 1) * size : 0);
  int8_t *out = (int8_t *)results + (backward ? (count - 1) * size : 0);
  uint8_t faults = 0;
  if (size == 1) {
    for (int8_t total = *out; --count;) *(out += stride) = total = step_i8_multiply(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i8_multiply(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_multiply_i16(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int16_t *x = (const int16_t *)cells + (backward ? (count - 1) * size : 0);
  int16_t *out = (int16_t *)results + (backward ? (count - 1) * size : 0);
  uint16_t faults = 0;
  if (size == 1) {
    for (int16_t total = *out; --count;) *(out += stride) = total = step_i16_multiply(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i16_multiply(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_multiply_i32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int32_t *x = (const int32_t *)cells + (backward ? (count - 1) * size : 0);
  int32_t *out = (int32_t *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (int32_t total = *out; --count;) *(out += stride) = total = step_i32_multiply(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i32_multiply(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_multiply_i64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int64_t *x = (const int64_t *)cells + (backward ? (count - 1) * size : 0);
  int64_t *out = (int64_t *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (int64_t total = *out; --count;) *(out += stride) = total = step_i64_multiply(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i64_multiply(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_multiply_u8(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint8_t *x = (const uint8_t *)cells + (backward ? (count - 1) * size : 0);
  uint8_t *out = (uint8_t *)results + (backward ? (count - 1) * size : 0);
  uint8_t faults = 0;
  if (size == 1) {
    for (uint8_t total = *out; --count;) *(out += stride) = total = step_u8_multiply(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u8_multiply(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_multiply_u16(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint16_t *x = (const uint16_t *)cells + (backward ? (count - 1) * size : 0);
  uint16_t *out = (uint16_t *)results + (backward ? (count - 1) * size : 0);
  uint16_t faults = 0;
  if (size == 1) {
    for (uint16_t total = *out; --count;) *(out += stride) = total = step_u16_multiply(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u16_multiply(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_multiply_u32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint32_t *x = (const uint32_t *)cells + (backward ? (count - 1) * size : 0);
  uint32_t *out = (uint32_t *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (uint32_t total = *out; --count;) *(out += stride) = total = step_u32_multiply(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u32_multiply(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_multiply_u64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint64_t *x = (const uint64_t *)cells + (backward ? (count - 1) * size : 0);
  uint64_t *out = (uint64_t *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (uint64_t total = *out; --count;) *(out += stride) = total = step_u64_multiply(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u64_multiply(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_multiply_f64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const double *x = (const double *)cells + (backward ? (count - 1) * size : 0);
  double *out = (double *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (double total = *out; --count;) *(out += stride) = total = step_f64_multiply(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_f64_multiply(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_and_i8(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int8_t *x = (const int8_t *)cells + (backward ? (count - 1) * size : 0);
  int8_t *out = (int8_t *)results + (backward ? (count - 1) * size : 0);
  uint8_t faults = 0;
  if (size == 1) {
    for (int8_t total = *out; --count;) *(out += stride) = total = step_i8_and(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i8_and(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_and_i16(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int16_t *x = (const int16_t *)cells + (backward ? (count - 1) * size : 0);
  int16_t *out = (int16_t *)results + (backward ? (count - 1) * size : 0);
  uint16_t faults = 0;
  if (size == 1) {
    for (int16_t total = *out; --count;) *(out += stride) = total = step_i16_and(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i16_and(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_and_i32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int32_t *x = (const int32_t *)cells + (backward ? (count - 1) * size : 0);
  int32_t *out = (int32_t *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (int32_t total = *out; --count;) *(out += stride) = total = step_i32_and(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i32_and(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_and_i64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int64_t *x = (const int64_t *)cells + (backward ? (count - 1) * size : 0);
  int64_t *out = (int64_t *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (int64_t total = *out; --count;) *(out += stride) = total = step_i64_and(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i64_and(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_and_u8(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint8_t *x = (const uint8_t *)cells + (backward ? (count - 1) * size : 0);
  uint8_t *out = (uint8_t *)results + (backward ? (count - 1) * size : 0);
  uint8_t faults = 0;
  if (size == 1) {
    for (uint8_t total = *out; --count;) *(out += stride) = total = step_u8_and(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u8_and(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_and_u16(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint16_t *x = (const uint16_t *)cells + (backward ? (count - 1) * size : 0);
  uint16_t *out = (uint16_t *)results + (backward ? (count - 1) * size : 0);
  uint16_t faults = 0;
  if (size == 1) {
    for (uint16_t total = *out; --count;) *(out += stride) = total = step_u16_and(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u16_and(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_and_u32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint32_t *x = (const uint32_t *)cells + (backward ? (count - 1) * size : 0);
  uint32_t *out = (uint32_t *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (uint32_t total = *out; --count;) *(out += stride) = total = step_u32_and(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u32_and(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_and_u64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint64_t *x = (const uint64_t *)cells + (backward ? (count - 1) * size : 0);
  uint64_t *out = (uint64_t *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (uint64_t total = *out; --count;) *(out += stride) = total = step_u64_and(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u64_and(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_and_f32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const float *x = (const float *)cells + (backward ? (count - 1) * size : 0);
  float *out = (float *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (float total = *out; --count;) *(out += stride) = total = step_f32_and(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_f32_and(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_and_f64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const double *x = (const double *)cells + (backward ? (count - 1) * size : 0);
  double *out = (double *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (double total = *out; --count;) *(out += stride) = total = step_f64_and(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_f64_and(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_or_i8(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int8_t *x = (const int8_t *)cells + (backward ? (count - 1) * size : 0);
  int8_t *out = (int8_t *)results + (backward ? (count - 1) * size : 0);
  uint8_t faults = 0;
  if (size == 1) {
    for (int8_t total = *out; --count;) *(out += stride) = total = step_i8_or(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i8_or(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_or_i16(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int16_t *x = (const int16_t *)cells + (backward ? (count - 1) * size : 0);
  int16_t *out = (int16_t *)results + (backward ? (count - 1) * size : 0);
  uint16_t faults = 0;
  if (size == 1) {
    for (int16_t total = *out; --count;) *(out += stride) = total = step_i16_or(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i16_or(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_or_i32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int32_t *x = (const int32_t *)cells + (backward ? (count - 1) * size : 0);
  int32_t *out = (int32_t *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (int32_t total = *out; --count;) *(out += stride) = total = step_i32_or(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i32_or(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_or_i64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int64_t *x = (const int64_t *)cells + (backward ? (count - 1) * size : 0);
  int64_t *out = (int64_t *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (int64_t total = *out; --count;) *(out += stride) = total = step_i64_or(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i64_or(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_or_u8(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint8_t *x = (const uint8_t *)cells + (backward ? (count - 1) * size : 0);
  uint8_t *out = (uint8_t *)results + (backward ? (count - 1) * size : 0);
  uint8_t faults = 0;
  if (size == 1) {
    for (uint8_t total = *out; --count;) *(out += stride) = total = step_u8_or(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u8_or(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_or_u16(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint16_t *x = (const uint16_t *)cells + (backward ? (count - 1) * size : 0);
  uint16_t *out = (uint16_t *)results + (backward ? (count - 1) * size : 0);
  uint16_t faults = 0;
  if (size == 1) {
    for (uint16_t total = *out; --count;) *(out += stride) = total = step_u16_or(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u16_or(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_or_u32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint32_t *x = (const uint32_t *)cells + (backward ? (count - 1) * size : 0);
  uint32_t *out = (uint32_t *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (uint32_t total = *out; --count;) *(out += stride) = total = step_u32_or(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u32_or(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_or_u64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint64_t *x = (const uint64_t *)cells + (backward ? (count - 1) * size : 0);
  uint64_t *out = (uint64_t *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (uint64_t total = *out; --count;) *(out += stride) = total = step_u64_or(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u64_or(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_or_f32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const float *x = (const float *)cells + (backward ? (count - 1) * size : 0);
  float *out = (float *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (float total = *out; --count;) *(out += stride) = total = step_f32_or(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_f32_or(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_or_f64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const double *x = (const double *)cells + (backward ? (count - 1) * size : 0);
  double *out = (double *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (double total = *out; --count;) *(out += stride) = total = step_f64_or(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_f64_or(out[i], x[i], &faults);
  }
  return !faults;
}

bool (*const ORD__TABLE(row_fold_add)[ORD__ELEMENT_TYPES])(void *totals, const void *cells, size_t count, size_t size, bool backward) = {
    [ORD_I8] = row_fold_add_i8,
    [ORD_I16] = row_fold_add_i16,
    [ORD_I32] = row_fold_add_i32,
    [ORD_I64] = row_fold_add_i64,
    [ORD_U8] = row_fold_add_u8,
    [ORD_U16] = row_fold_add_u16,
    [ORD_U32] = row_fold_add_u32,
    [ORD_U64] = row_fold_add_u64,
    [ORD_F64] = row_fold_add_f64,
};
bool (*const ORD__TABLE(row_fold_multiply)[ORD__ELEMENT_TYPES])(void *totals, const void *cells, size_t count, size_t size, bool backward) = {
    [ORD_I8] = row_fold_multiply_i8,
    [ORD_I16] = row_fold_multiply_i16,
    [ORD_I32] = row_fold_multiply_i32,
    [ORD_I64] = row_fold_multiply_i64,
    [ORD_U8] = row_fold_multiply_u8,
    [ORD_U16] = row_fold_multiply_u16,
    [ORD_U32] = row_fold_multiply_u32,
    [ORD_U64] = row_fold_multiply_u64,
    [ORD_F64] = row_fold_multiply_f64,
};
bool (*const ORD__TABLE(row_fold_and)[ORD__ELEMENT_TYPES])(void *totals, const void *cells, size_t count, size_t size, bool backward) = {
    [ORD_I8] = row_fold_and_i8,
    [ORD_I16] = row_fold_and_i16,
    [ORD_I32] = row_fold_and_i32,
    [ORD_I64] = row_fold_and_i64,
    [ORD_U8] = row_fold_and_u8,
    [ORD_U16] = row_fold_and_u16,
    [ORD_U32] = row_fold_and_u32,
    [ORD_U64] = row_fold_and_u64,
    [ORD_F32] = row_fold_and_f32,
    [ORD_F64] = row_fold_and_f64,
};
bool (*const ORD__TABLE(row_fold_or)[ORD__ELEMENT_TYPES])(void *totals, const void *cells, size_t count, size_t size, bool backward) = {
    [ORD_I8] = row_fold_or_i8,
    [ORD_I16] = row_fold_or_i16,
    [ORD_I32] = row_fold_or_i32,
    [ORD_I64] = row_fold_or_i64,
    [ORD_U8] = row_fold_or_u8,
    [ORD_U16] = row_fold_or_u16,
    [ORD_U32] = row_fold_or_u32,
    [ORD_U64] = row_fold_or_u64,
    [ORD_F32] = row_fold_or_f32,
    [ORD_F64] = row_fold_or_f64,
};
bool (*const ORD__TABLE(row_scan_add)[ORD__ELEMENT_TYPES])(void *results, const void *cells, size_t count, size_t size, bool backward) = {
    [ORD_I8] = row_scan_add_i8,
    [ORD_I16] = row_scan_add_i16,
    [ORD_I32] = row_scan_add_i32,
    [ORD_I64] = row_scan_add_i64,
    [ORD_U8] = row_scan_add_u8,
    [ORD_U16] = row_scan_add_u16,
    [ORD_U32] = row_scan_add_u32,
    [ORD_U64] = row_scan_add_u64,
    [ORD_F64] = row_scan_add_f64,
};
bool (*const ORD__TABLE(row_scan_multiply)[ORD__ELEMENT_TYPES])(void *results, const void *cells, size_t count, size_t size, bool backward) = {
    [ORD_I8] = row_scan_multiply_i8,
    [ORD_I16] = row_scan_multiply_i16,
    [ORD_I32] = row_scan_multiply_i32,
    [ORD_I64] = row_scan_multiply_i64,
    [ORD_U8] = row_scan_multiply_u8,
    [ORD_U16] = row_scan_multiply_u16,
    [ORD_U32] = row_scan_multiply_u32,
    [ORD_U64] = row_scan_multiply_u64,
    [ORD_F64] = row_scan_multiply_f64,
};
bool (*const ORD__TABLE(row_scan_and)[ORD__ELEMENT_TYPES])(void *results, const void *cells, size_t count, size_t size, bool backward) = {
    [ORD_I8] = row_scan_and_i8,
    [ORD_I16] = row_scan_and_i16,
    [ORD_I32] = row_scan_and_i32,
    [ORD_I64] = row_scan_and_i64,
    [ORD_U8] = row_scan_and_u8,
    [ORD_U16] = row_scan_and_u16,
    [ORD_U32] = row_scan_and_u32,
    [ORD_U64] = row_scan_and_u64,
    [ORD_F32] = row_scan_and_f32,
    [ORD_F64] = row_scan_and_f64,
};
bool (*const ORD__TABLE(row_scan_or)[ORD__ELEMENT_TYPES])(void *results, const void *cells, size_t count, size_t size, bool backward) = {
    [ORD_I8] = row_scan_or_i8,
    [ORD_I16] = row_scan_or_i16,
    [ORD_I32] = row_scan_or_i32,
    [ORD_I64] = row_scan_or_i64,
    [ORD_U8] = row_scan_or_u8,
    [ORD_U16] = row_scan_or_u16,
    [ORD_U32] = row_scan_or_u32,
    [ORD_U64] = row_scan_or_u64,
    [ORD_F32] = row_scan_or_f32,
    [ORD_F64] = row_scan_or_f64,
};

VEC_END_OF_FILE
#endif
