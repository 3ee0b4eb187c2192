// Generated from templates/kernels/rows/row_accumulate.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Folds and scans in the order that their definition gives. The elements of a tuple advance together, so those loops
// vectorize. extremes.c and sum.c have the vector methods for lists.
#include "generated/runtime/kernel/expressions.h"

VEC_INLINE int8_t step_i8_equal(int8_t w, int8_t x, uint8_t *faults) {
  int8_t r = (int8_t)value_i8_equal(w, x);
  return r;
}

VEC_INLINE int16_t step_i16_equal(int16_t w, int16_t x, uint16_t *faults) {
  int16_t r = (int16_t)value_i16_equal(w, x);
  return r;
}

VEC_INLINE int32_t step_i32_equal(int32_t w, int32_t x, uint32_t *faults) {
  int32_t r = (int32_t)value_i32_equal(w, x);
  return r;
}

VEC_INLINE int64_t step_i64_equal(int64_t w, int64_t x, uint64_t *faults) {
  int64_t r = (int64_t)value_i64_equal(w, x);
  return r;
}

VEC_INLINE uint8_t step_u8_equal(uint8_t w, uint8_t x, uint8_t *faults) {
  uint8_t r = (uint8_t)value_u8_equal(w, x);
  return r;
}

VEC_INLINE uint16_t step_u16_equal(uint16_t w, uint16_t x, uint16_t *faults) {
  uint16_t r = (uint16_t)value_u16_equal(w, x);
  return r;
}

VEC_INLINE uint32_t step_u32_equal(uint32_t w, uint32_t x, uint32_t *faults) {
  uint32_t r = (uint32_t)value_u32_equal(w, x);
  return r;
}

VEC_INLINE uint64_t step_u64_equal(uint64_t w, uint64_t x, uint64_t *faults) {
  uint64_t r = (uint64_t)value_u64_equal(w, x);
  return r;
}

VEC_INLINE float step_f32_equal(float w, float x, uint32_t *faults) {
  float r = (float)value_f32_equal(w, x);
  return r;
}

VEC_INLINE double step_f64_equal(double w, double x, uint64_t *faults) {
  double r = (double)value_f64_equal(w, x);
  return r;
}

VEC_INLINE int8_t step_i8_not_equal(int8_t w, int8_t x, uint8_t *faults) {
  int8_t r = (int8_t)value_i8_not_equal(w, x);
  return r;
}

VEC_INLINE int16_t step_i16_not_equal(int16_t w, int16_t x, uint16_t *faults) {
  int16_t r = (int16_t)value_i16_not_equal(w, x);
  return r;
}

VEC_INLINE int32_t step_i32_not_equal(int32_t w, int32_t x, uint32_t *faults) {
  int32_t r = (int32_t)value_i32_not_equal(w, x);
  return r;
}

VEC_INLINE int64_t step_i64_not_equal(int64_t w, int64_t x, uint64_t *faults) {
  int64_t r = (int64_t)value_i64_not_equal(w, x);
  return r;
}

VEC_INLINE uint8_t step_u8_not_equal(uint8_t w, uint8_t x, uint8_t *faults) {
  uint8_t r = (uint8_t)value_u8_not_equal(w, x);
  return r;
}

VEC_INLINE uint16_t step_u16_not_equal(uint16_t w, uint16_t x, uint16_t *faults) {
  uint16_t r = (uint16_t)value_u16_not_equal(w, x);
  return r;
}

VEC_INLINE uint32_t step_u32_not_equal(uint32_t w, uint32_t x, uint32_t *faults) {
  uint32_t r = (uint32_t)value_u32_not_equal(w, x);
  return r;
}

VEC_INLINE uint64_t step_u64_not_equal(uint64_t w, uint64_t x, uint64_t *faults) {
  uint64_t r = (uint64_t)value_u64_not_equal(w, x);
  return r;
}

VEC_INLINE float step_f32_not_equal(float w, float x, uint32_t *faults) {
  float r = (float)value_f32_not_equal(w, x);
  return r;
}

VEC_INLINE double step_f64_not_equal(double w, double x, uint64_t *faults) {
  double r = (double)value_f64_not_equal(w, x);
  return r;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_equal_i8(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int8_t *x = cells;
  int8_t *out = totals;
  uint8_t faults = 0;
  if (size == 1) {
    int8_t total = *out;
    while (count--) total = step_i8_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i8_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_equal_i16(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int16_t *x = cells;
  int16_t *out = totals;
  uint16_t faults = 0;
  if (size == 1) {
    int16_t total = *out;
    while (count--) total = step_i16_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i16_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_equal_i32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int32_t *x = cells;
  int32_t *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    int32_t total = *out;
    while (count--) total = step_i32_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i32_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_equal_i64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int64_t *x = cells;
  int64_t *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    int64_t total = *out;
    while (count--) total = step_i64_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i64_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_equal_u8(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint8_t *x = cells;
  uint8_t *out = totals;
  uint8_t faults = 0;
  if (size == 1) {
    uint8_t total = *out;
    while (count--) total = step_u8_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u8_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_equal_u16(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint16_t *x = cells;
  uint16_t *out = totals;
  uint16_t faults = 0;
  if (size == 1) {
    uint16_t total = *out;
    while (count--) total = step_u16_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u16_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_equal_u32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint32_t *x = cells;
  uint32_t *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    uint32_t total = *out;
    while (count--) total = step_u32_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u32_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_equal_u64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint64_t *x = cells;
  uint64_t *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    uint64_t total = *out;
    while (count--) total = step_u64_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u64_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_equal_f32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const float *x = cells;
  float *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    float total = *out;
    while (count--) total = step_f32_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_f32_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_equal_f64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const double *x = cells;
  double *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    double total = *out;
    while (count--) total = step_f64_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_f64_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_not_equal_i8(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int8_t *x = cells;
  int8_t *out = totals;
  uint8_t faults = 0;
  if (size == 1) {
    int8_t total = *out;
    while (count--) total = step_i8_not_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i8_not_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_not_equal_i16(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int16_t *x = cells;
  int16_t *out = totals;
  uint16_t faults = 0;
  if (size == 1) {
    int16_t total = *out;
    while (count--) total = step_i16_not_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i16_not_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_not_equal_i32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int32_t *x = cells;
  int32_t *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    int32_t total = *out;
    while (count--) total = step_i32_not_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i32_not_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_not_equal_i64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const int64_t *x = cells;
  int64_t *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    int64_t total = *out;
    while (count--) total = step_i64_not_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_i64_not_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_not_equal_u8(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint8_t *x = cells;
  uint8_t *out = totals;
  uint8_t faults = 0;
  if (size == 1) {
    uint8_t total = *out;
    while (count--) total = step_u8_not_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u8_not_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_not_equal_u16(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint16_t *x = cells;
  uint16_t *out = totals;
  uint16_t faults = 0;
  if (size == 1) {
    uint16_t total = *out;
    while (count--) total = step_u16_not_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u16_not_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_not_equal_u32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint32_t *x = cells;
  uint32_t *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    uint32_t total = *out;
    while (count--) total = step_u32_not_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u32_not_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_not_equal_u64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const uint64_t *x = cells;
  uint64_t *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    uint64_t total = *out;
    while (count--) total = step_u64_not_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_u64_not_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_not_equal_f32(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const float *x = cells;
  float *out = totals;
  uint32_t faults = 0;
  if (size == 1) {
    float total = *out;
    while (count--) total = step_f32_not_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_f32_not_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool row_fold_not_equal_f64(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const double *x = cells;
  double *out = totals;
  uint64_t faults = 0;
  if (size == 1) {
    double total = *out;
    while (count--) total = step_f64_not_equal(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = step_f64_not_equal(x[count * size + i], out[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_equal_i8(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int8_t *x = (const int8_t *)cells + (backward ? (count - 1) * size : 0);
  int8_t *out = (int8_t *)results + (backward ? (count - 1) * size : 0);
  uint8_t faults = 0;
  if (size == 1) {
    for (int8_t total = *out; --count;) *(out += stride) = total = step_i8_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i8_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_equal_i16(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int16_t *x = (const int16_t *)cells + (backward ? (count - 1) * size : 0);
  int16_t *out = (int16_t *)results + (backward ? (count - 1) * size : 0);
  uint16_t faults = 0;
  if (size == 1) {
    for (int16_t total = *out; --count;) *(out += stride) = total = step_i16_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i16_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_equal_i32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int32_t *x = (const int32_t *)cells + (backward ? (count - 1) * size : 0);
  int32_t *out = (int32_t *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (int32_t total = *out; --count;) *(out += stride) = total = step_i32_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i32_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_equal_i64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int64_t *x = (const int64_t *)cells + (backward ? (count - 1) * size : 0);
  int64_t *out = (int64_t *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (int64_t total = *out; --count;) *(out += stride) = total = step_i64_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i64_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_equal_u8(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint8_t *x = (const uint8_t *)cells + (backward ? (count - 1) * size : 0);
  uint8_t *out = (uint8_t *)results + (backward ? (count - 1) * size : 0);
  uint8_t faults = 0;
  if (size == 1) {
    for (uint8_t total = *out; --count;) *(out += stride) = total = step_u8_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u8_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_equal_u16(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint16_t *x = (const uint16_t *)cells + (backward ? (count - 1) * size : 0);
  uint16_t *out = (uint16_t *)results + (backward ? (count - 1) * size : 0);
  uint16_t faults = 0;
  if (size == 1) {
    for (uint16_t total = *out; --count;) *(out += stride) = total = step_u16_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u16_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_equal_u32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint32_t *x = (const uint32_t *)cells + (backward ? (count - 1) * size : 0);
  uint32_t *out = (uint32_t *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (uint32_t total = *out; --count;) *(out += stride) = total = step_u32_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u32_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_equal_u64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint64_t *x = (const uint64_t *)cells + (backward ? (count - 1) * size : 0);
  uint64_t *out = (uint64_t *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (uint64_t total = *out; --count;) *(out += stride) = total = step_u64_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u64_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_equal_f32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const float *x = (const float *)cells + (backward ? (count - 1) * size : 0);
  float *out = (float *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (float total = *out; --count;) *(out += stride) = total = step_f32_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_f32_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_equal_f64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const double *x = (const double *)cells + (backward ? (count - 1) * size : 0);
  double *out = (double *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (double total = *out; --count;) *(out += stride) = total = step_f64_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_f64_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_not_equal_i8(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int8_t *x = (const int8_t *)cells + (backward ? (count - 1) * size : 0);
  int8_t *out = (int8_t *)results + (backward ? (count - 1) * size : 0);
  uint8_t faults = 0;
  if (size == 1) {
    for (int8_t total = *out; --count;) *(out += stride) = total = step_i8_not_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i8_not_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_not_equal_i16(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int16_t *x = (const int16_t *)cells + (backward ? (count - 1) * size : 0);
  int16_t *out = (int16_t *)results + (backward ? (count - 1) * size : 0);
  uint16_t faults = 0;
  if (size == 1) {
    for (int16_t total = *out; --count;) *(out += stride) = total = step_i16_not_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i16_not_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_not_equal_i32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int32_t *x = (const int32_t *)cells + (backward ? (count - 1) * size : 0);
  int32_t *out = (int32_t *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (int32_t total = *out; --count;) *(out += stride) = total = step_i32_not_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i32_not_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_not_equal_i64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const int64_t *x = (const int64_t *)cells + (backward ? (count - 1) * size : 0);
  int64_t *out = (int64_t *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (int64_t total = *out; --count;) *(out += stride) = total = step_i64_not_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_i64_not_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_not_equal_u8(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint8_t *x = (const uint8_t *)cells + (backward ? (count - 1) * size : 0);
  uint8_t *out = (uint8_t *)results + (backward ? (count - 1) * size : 0);
  uint8_t faults = 0;
  if (size == 1) {
    for (uint8_t total = *out; --count;) *(out += stride) = total = step_u8_not_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u8_not_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_not_equal_u16(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint16_t *x = (const uint16_t *)cells + (backward ? (count - 1) * size : 0);
  uint16_t *out = (uint16_t *)results + (backward ? (count - 1) * size : 0);
  uint16_t faults = 0;
  if (size == 1) {
    for (uint16_t total = *out; --count;) *(out += stride) = total = step_u16_not_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u16_not_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_not_equal_u32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint32_t *x = (const uint32_t *)cells + (backward ? (count - 1) * size : 0);
  uint32_t *out = (uint32_t *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (uint32_t total = *out; --count;) *(out += stride) = total = step_u32_not_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u32_not_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_not_equal_u64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const uint64_t *x = (const uint64_t *)cells + (backward ? (count - 1) * size : 0);
  uint64_t *out = (uint64_t *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (uint64_t total = *out; --count;) *(out += stride) = total = step_u64_not_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_u64_not_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_not_equal_f32(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const float *x = (const float *)cells + (backward ? (count - 1) * size : 0);
  float *out = (float *)results + (backward ? (count - 1) * size : 0);
  uint32_t faults = 0;
  if (size == 1) {
    for (float total = *out; --count;) *(out += stride) = total = step_f32_not_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_f32_not_equal(out[i], x[i], &faults);
  }
  return !faults;
}

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool row_scan_not_equal_f64(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const double *x = (const double *)cells + (backward ? (count - 1) * size : 0);
  double *out = (double *)results + (backward ? (count - 1) * size : 0);
  uint64_t faults = 0;
  if (size == 1) {
    for (double total = *out; --count;) *(out += stride) = total = step_f64_not_equal(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = step_f64_not_equal(out[i], x[i], &faults);
  }
  return !faults;
}

bool (*const ORD__TABLE(row_fold_equal)[ORD__ELEMENT_TYPES])(void *totals, const void *cells, size_t count, size_t size, bool backward) = {
    [ORD_I8] = row_fold_equal_i8,
    [ORD_I16] = row_fold_equal_i16,
    [ORD_I32] = row_fold_equal_i32,
    [ORD_I64] = row_fold_equal_i64,
    [ORD_U8] = row_fold_equal_u8,
    [ORD_U16] = row_fold_equal_u16,
    [ORD_U32] = row_fold_equal_u32,
    [ORD_U64] = row_fold_equal_u64,
    [ORD_F32] = row_fold_equal_f32,
    [ORD_F64] = row_fold_equal_f64,
};
bool (*const ORD__TABLE(row_fold_not_equal)[ORD__ELEMENT_TYPES])(void *totals, const void *cells, size_t count, size_t size, bool backward) = {
    [ORD_I8] = row_fold_not_equal_i8,
    [ORD_I16] = row_fold_not_equal_i16,
    [ORD_I32] = row_fold_not_equal_i32,
    [ORD_I64] = row_fold_not_equal_i64,
    [ORD_U8] = row_fold_not_equal_u8,
    [ORD_U16] = row_fold_not_equal_u16,
    [ORD_U32] = row_fold_not_equal_u32,
    [ORD_U64] = row_fold_not_equal_u64,
    [ORD_F32] = row_fold_not_equal_f32,
    [ORD_F64] = row_fold_not_equal_f64,
};
bool (*const ORD__TABLE(row_scan_equal)[ORD__ELEMENT_TYPES])(void *results, const void *cells, size_t count, size_t size, bool backward) = {
    [ORD_I8] = row_scan_equal_i8,
    [ORD_I16] = row_scan_equal_i16,
    [ORD_I32] = row_scan_equal_i32,
    [ORD_I64] = row_scan_equal_i64,
    [ORD_U8] = row_scan_equal_u8,
    [ORD_U16] = row_scan_equal_u16,
    [ORD_U32] = row_scan_equal_u32,
    [ORD_U64] = row_scan_equal_u64,
    [ORD_F32] = row_scan_equal_f32,
    [ORD_F64] = row_scan_equal_f64,
};
bool (*const ORD__TABLE(row_scan_not_equal)[ORD__ELEMENT_TYPES])(void *results, const void *cells, size_t count, size_t size, bool backward) = {
    [ORD_I8] = row_scan_not_equal_i8,
    [ORD_I16] = row_scan_not_equal_i16,
    [ORD_I32] = row_scan_not_equal_i32,
    [ORD_I64] = row_scan_not_equal_i64,
    [ORD_U8] = row_scan_not_equal_u8,
    [ORD_U16] = row_scan_not_equal_u16,
    [ORD_U32] = row_scan_not_equal_u32,
    [ORD_U64] = row_scan_not_equal_u64,
    [ORD_F32] = row_scan_not_equal_f32,
    [ORD_F64] = row_scan_not_equal_f64,
};

VEC_END_OF_FILE
#endif
