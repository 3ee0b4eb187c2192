// Generated from templates/kernels/extremes.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Vector folds, scans and moving folds of lists by min and max.

VEC_INLINE vec_f32 lower_f32(vec_f32 a, vec_f32 b) {
  return (vec_f32)vec_best_floats((vec_i8)a, (vec_i8)b, false, sizeof(float));
}

VEC_INLINE vec_f32 higher_f32(vec_f32 a, vec_f32 b) {
  return (vec_f32)vec_best_floats((vec_i8)a, (vec_i8)b, true, sizeof(float));
}

VEC_INLINE vec_f64 lower_f64(vec_f64 a, vec_f64 b) {
  return (vec_f64)vec_best_floats((vec_i8)a, (vec_i8)b, false, sizeof(double));
}

VEC_INLINE vec_f64 higher_f64(vec_f64 a, vec_f64 b) {
  return (vec_f64)vec_best_floats((vec_i8)a, (vec_i8)b, true, sizeof(double));
}

VEC_INLINE vec_i64 lower_i64(vec_i64 a, vec_i64 b) {
  return VEC_SELECT(vec_i64, (vec_i64)(a < b), a, b);
}

VEC_INLINE vec_i64 higher_i64(vec_i64 a, vec_i64 b) {
  return VEC_SELECT(vec_i64, (vec_i64)(a > b), a, b);
}

VEC_INLINE vec_u64 lower_u64(vec_u64 a, vec_u64 b) {
  return VEC_SELECT(vec_u64, (vec_i64)(a < b), a, b);
}

VEC_INLINE vec_u64 higher_u64(vec_u64 a, vec_u64 b) {
  return VEC_SELECT(vec_u64, (vec_i64)(a > b), a, b);
}

// Each compiler has one form that it surely turns into one instruction.
VEC_INLINE vec_i8 lower_i8(vec_i8 a, vec_i8 b) {
#ifdef __clang__
  return VEC_SELECT(vec_i8, (vec_i8)(a < b), a, b);
#else
  vec_i8 best;
  for (size_t i = 0; i < VEC_LANES(int8_t); i++) best[i] = a[i] < b[i] ? a[i] : b[i];
  return best;
#endif
}

// Each compiler has one form that it surely turns into one instruction.
VEC_INLINE vec_i8 higher_i8(vec_i8 a, vec_i8 b) {
#ifdef __clang__
  return VEC_SELECT(vec_i8, (vec_i8)(a > b), a, b);
#else
  vec_i8 best;
  for (size_t i = 0; i < VEC_LANES(int8_t); i++) best[i] = a[i] > b[i] ? a[i] : b[i];
  return best;
#endif
}

// Each compiler has one form that it surely turns into one instruction.
VEC_INLINE vec_i16 lower_i16(vec_i16 a, vec_i16 b) {
#ifdef __clang__
  return VEC_SELECT(vec_i16, (vec_i16)(a < b), a, b);
#else
  vec_i16 best;
  for (size_t i = 0; i < VEC_LANES(int16_t); i++) best[i] = a[i] < b[i] ? a[i] : b[i];
  return best;
#endif
}

// Each compiler has one form that it surely turns into one instruction.
VEC_INLINE vec_i16 higher_i16(vec_i16 a, vec_i16 b) {
#ifdef __clang__
  return VEC_SELECT(vec_i16, (vec_i16)(a > b), a, b);
#else
  vec_i16 best;
  for (size_t i = 0; i < VEC_LANES(int16_t); i++) best[i] = a[i] > b[i] ? a[i] : b[i];
  return best;
#endif
}

// Each compiler has one form that it surely turns into one instruction.
VEC_INLINE vec_i32 lower_i32(vec_i32 a, vec_i32 b) {
#ifdef __clang__
  return VEC_SELECT(vec_i32, (vec_i32)(a < b), a, b);
#else
  vec_i32 best;
  for (size_t i = 0; i < VEC_LANES(int32_t); i++) best[i] = a[i] < b[i] ? a[i] : b[i];
  return best;
#endif
}

// Each compiler has one form that it surely turns into one instruction.
VEC_INLINE vec_i32 higher_i32(vec_i32 a, vec_i32 b) {
#ifdef __clang__
  return VEC_SELECT(vec_i32, (vec_i32)(a > b), a, b);
#else
  vec_i32 best;
  for (size_t i = 0; i < VEC_LANES(int32_t); i++) best[i] = a[i] > b[i] ? a[i] : b[i];
  return best;
#endif
}

// Each compiler has one form that it surely turns into one instruction.
VEC_INLINE vec_u8 lower_u8(vec_u8 a, vec_u8 b) {
#ifdef __clang__
  return VEC_SELECT(vec_u8, (vec_i8)(a < b), a, b);
#else
  vec_u8 best;
  for (size_t i = 0; i < VEC_LANES(uint8_t); i++) best[i] = a[i] < b[i] ? a[i] : b[i];
  return best;
#endif
}

// Each compiler has one form that it surely turns into one instruction.
VEC_INLINE vec_u8 higher_u8(vec_u8 a, vec_u8 b) {
#ifdef __clang__
  return VEC_SELECT(vec_u8, (vec_i8)(a > b), a, b);
#else
  vec_u8 best;
  for (size_t i = 0; i < VEC_LANES(uint8_t); i++) best[i] = a[i] > b[i] ? a[i] : b[i];
  return best;
#endif
}

// Each compiler has one form that it surely turns into one instruction.
VEC_INLINE vec_u16 lower_u16(vec_u16 a, vec_u16 b) {
#ifdef __clang__
  return VEC_SELECT(vec_u16, (vec_i16)(a < b), a, b);
#else
  vec_u16 best;
  for (size_t i = 0; i < VEC_LANES(uint16_t); i++) best[i] = a[i] < b[i] ? a[i] : b[i];
  return best;
#endif
}

// Each compiler has one form that it surely turns into one instruction.
VEC_INLINE vec_u16 higher_u16(vec_u16 a, vec_u16 b) {
#ifdef __clang__
  return VEC_SELECT(vec_u16, (vec_i16)(a > b), a, b);
#else
  vec_u16 best;
  for (size_t i = 0; i < VEC_LANES(uint16_t); i++) best[i] = a[i] > b[i] ? a[i] : b[i];
  return best;
#endif
}

// Each compiler has one form that it surely turns into one instruction.
VEC_INLINE vec_u32 lower_u32(vec_u32 a, vec_u32 b) {
#ifdef __clang__
  return VEC_SELECT(vec_u32, (vec_i32)(a < b), a, b);
#else
  vec_u32 best;
  for (size_t i = 0; i < VEC_LANES(uint32_t); i++) best[i] = a[i] < b[i] ? a[i] : b[i];
  return best;
#endif
}

// Each compiler has one form that it surely turns into one instruction.
VEC_INLINE vec_u32 higher_u32(vec_u32 a, vec_u32 b) {
#ifdef __clang__
  return VEC_SELECT(vec_u32, (vec_i32)(a > b), a, b);
#else
  vec_u32 best;
  for (size_t i = 0; i < VEC_LANES(uint32_t); i++) best[i] = a[i] > b[i] ? a[i] : b[i];
  return best;
#endif
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void bounds_i8(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 4, LANES = VEC_LANES(int8_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(int8_t) == 0);
  const int8_t *x = data;
  int8_t *out = results;
  int8_t low = INT8_MAX;
  int8_t high = INT8_MIN;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_i8 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_i8, low);
    vec_i8 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_i8, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_i8 v = VEC_AT(const vec_i8, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_i8(v, lows[j]);
        highs[j] = higher_i8(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_i8(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_i8(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  *out++ = low;
  *out++ = high;
}

// Stores the least of n > 0 elements. The least is NaN if any element is.
KERNEL void least_i8(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(int8_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(int8_t) == 0);
  const int8_t *x = data;
  int8_t *out = results;
  int8_t low = INT8_MAX;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_i8 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_i8, low);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_i8 v = VEC_AT(const vec_i8, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_i8(v, lows[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_i8(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  *out++ = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void greatest_i8(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(int8_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(int8_t) == 0);
  const int8_t *x = data;
  int8_t *out = results;
  int8_t high = INT8_MIN;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_i8 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_i8, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_i8 v = VEC_AT(const vec_i8, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        highs[j] = higher_i8(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_i8(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  *out++ = high;
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void bounds_i16(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 4, LANES = VEC_LANES(int16_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(int16_t) == 0);
  const int16_t *x = data;
  int16_t *out = results;
  int16_t low = INT16_MAX;
  int16_t high = INT16_MIN;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_i16 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_i16, low);
    vec_i16 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_i16, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_i16 v = VEC_AT(const vec_i16, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_i16(v, lows[j]);
        highs[j] = higher_i16(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_i16(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_i16(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  *out++ = low;
  *out++ = high;
}

// Stores the least of n > 0 elements. The least is NaN if any element is.
KERNEL void least_i16(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(int16_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(int16_t) == 0);
  const int16_t *x = data;
  int16_t *out = results;
  int16_t low = INT16_MAX;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_i16 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_i16, low);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_i16 v = VEC_AT(const vec_i16, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_i16(v, lows[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_i16(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  *out++ = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void greatest_i16(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(int16_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(int16_t) == 0);
  const int16_t *x = data;
  int16_t *out = results;
  int16_t high = INT16_MIN;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_i16 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_i16, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_i16 v = VEC_AT(const vec_i16, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        highs[j] = higher_i16(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_i16(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  *out++ = high;
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void bounds_i32(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 4, LANES = VEC_LANES(int32_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(int32_t) == 0);
  const int32_t *x = data;
  int32_t *out = results;
  int32_t low = INT32_MAX;
  int32_t high = INT32_MIN;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_i32 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_i32, low);
    vec_i32 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_i32, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_i32 v = VEC_AT(const vec_i32, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_i32(v, lows[j]);
        highs[j] = higher_i32(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_i32(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_i32(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  *out++ = low;
  *out++ = high;
}

// Stores the least of n > 0 elements. The least is NaN if any element is.
KERNEL void least_i32(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(int32_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(int32_t) == 0);
  const int32_t *x = data;
  int32_t *out = results;
  int32_t low = INT32_MAX;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_i32 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_i32, low);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_i32 v = VEC_AT(const vec_i32, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_i32(v, lows[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_i32(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  *out++ = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void greatest_i32(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(int32_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(int32_t) == 0);
  const int32_t *x = data;
  int32_t *out = results;
  int32_t high = INT32_MIN;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_i32 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_i32, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_i32 v = VEC_AT(const vec_i32, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        highs[j] = higher_i32(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_i32(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  *out++ = high;
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void bounds_i64(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 4, LANES = VEC_LANES(int64_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(int64_t) == 0);
  const int64_t *x = data;
  int64_t *out = results;
  int64_t low = INT64_MAX;
  int64_t high = INT64_MIN;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_i64 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_i64, low);
    vec_i64 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_i64, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_i64 v = VEC_AT(const vec_i64, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_i64(v, lows[j]);
        highs[j] = higher_i64(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_i64(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_i64(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  *out++ = low;
  *out++ = high;
}

// Stores the least of n > 0 elements. The least is NaN if any element is.
KERNEL void least_i64(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(int64_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(int64_t) == 0);
  const int64_t *x = data;
  int64_t *out = results;
  int64_t low = INT64_MAX;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_i64 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_i64, low);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_i64 v = VEC_AT(const vec_i64, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_i64(v, lows[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_i64(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  *out++ = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void greatest_i64(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(int64_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(int64_t) == 0);
  const int64_t *x = data;
  int64_t *out = results;
  int64_t high = INT64_MIN;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_i64 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_i64, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_i64 v = VEC_AT(const vec_i64, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        highs[j] = higher_i64(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_i64(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  *out++ = high;
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void bounds_u8(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 4, LANES = VEC_LANES(uint8_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(uint8_t) == 0);
  const uint8_t *x = data;
  uint8_t *out = results;
  uint8_t low = UINT8_MAX;
  uint8_t high = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_u8 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_u8, low);
    vec_u8 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_u8, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_u8 v = VEC_AT(const vec_u8, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_u8(v, lows[j]);
        highs[j] = higher_u8(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_u8(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_u8(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  *out++ = low;
  *out++ = high;
}

// Stores the least of n > 0 elements. The least is NaN if any element is.
KERNEL void least_u8(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(uint8_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(uint8_t) == 0);
  const uint8_t *x = data;
  uint8_t *out = results;
  uint8_t low = UINT8_MAX;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_u8 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_u8, low);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_u8 v = VEC_AT(const vec_u8, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_u8(v, lows[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_u8(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  *out++ = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void greatest_u8(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(uint8_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(uint8_t) == 0);
  const uint8_t *x = data;
  uint8_t *out = results;
  uint8_t high = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_u8 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_u8, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_u8 v = VEC_AT(const vec_u8, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        highs[j] = higher_u8(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_u8(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  *out++ = high;
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void bounds_u16(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 4, LANES = VEC_LANES(uint16_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(uint16_t) == 0);
  const uint16_t *x = data;
  uint16_t *out = results;
  uint16_t low = UINT16_MAX;
  uint16_t high = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_u16 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_u16, low);
    vec_u16 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_u16, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_u16 v = VEC_AT(const vec_u16, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_u16(v, lows[j]);
        highs[j] = higher_u16(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_u16(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_u16(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  *out++ = low;
  *out++ = high;
}

// Stores the least of n > 0 elements. The least is NaN if any element is.
KERNEL void least_u16(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(uint16_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(uint16_t) == 0);
  const uint16_t *x = data;
  uint16_t *out = results;
  uint16_t low = UINT16_MAX;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_u16 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_u16, low);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_u16 v = VEC_AT(const vec_u16, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_u16(v, lows[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_u16(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  *out++ = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void greatest_u16(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(uint16_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(uint16_t) == 0);
  const uint16_t *x = data;
  uint16_t *out = results;
  uint16_t high = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_u16 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_u16, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_u16 v = VEC_AT(const vec_u16, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        highs[j] = higher_u16(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_u16(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  *out++ = high;
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void bounds_u32(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 4, LANES = VEC_LANES(uint32_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(uint32_t) == 0);
  const uint32_t *x = data;
  uint32_t *out = results;
  uint32_t low = UINT32_MAX;
  uint32_t high = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_u32 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_u32, low);
    vec_u32 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_u32, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_u32 v = VEC_AT(const vec_u32, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_u32(v, lows[j]);
        highs[j] = higher_u32(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_u32(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_u32(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  *out++ = low;
  *out++ = high;
}

// Stores the least of n > 0 elements. The least is NaN if any element is.
KERNEL void least_u32(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(uint32_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(uint32_t) == 0);
  const uint32_t *x = data;
  uint32_t *out = results;
  uint32_t low = UINT32_MAX;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_u32 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_u32, low);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_u32 v = VEC_AT(const vec_u32, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_u32(v, lows[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_u32(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  *out++ = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void greatest_u32(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(uint32_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(uint32_t) == 0);
  const uint32_t *x = data;
  uint32_t *out = results;
  uint32_t high = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_u32 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_u32, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_u32 v = VEC_AT(const vec_u32, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        highs[j] = higher_u32(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_u32(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  *out++ = high;
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void bounds_u64(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 4, LANES = VEC_LANES(uint64_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(uint64_t) == 0);
  const uint64_t *x = data;
  uint64_t *out = results;
  uint64_t low = UINT64_MAX;
  uint64_t high = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_u64 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_u64, low);
    vec_u64 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_u64, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_u64 v = VEC_AT(const vec_u64, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_u64(v, lows[j]);
        highs[j] = higher_u64(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_u64(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_u64(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  *out++ = low;
  *out++ = high;
}

// Stores the least of n > 0 elements. The least is NaN if any element is.
KERNEL void least_u64(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(uint64_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(uint64_t) == 0);
  const uint64_t *x = data;
  uint64_t *out = results;
  uint64_t low = UINT64_MAX;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_u64 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_u64, low);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_u64 v = VEC_AT(const vec_u64, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_u64(v, lows[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_u64(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  *out++ = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void greatest_u64(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(uint64_t) };
  ORD__ASSERT((uintptr_t)data % sizeof(uint64_t) == 0);
  const uint64_t *x = data;
  uint64_t *out = results;
  uint64_t high = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  size_t i = 0;
  if (n >= 4 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_u64 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_u64, high);
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_u64 v = VEC_AT(const vec_u64, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        highs[j] = higher_u64(v, highs[j]);
      }
    }
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_u64(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    i = vec_count_read(reader);
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  *out++ = high;
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void bounds_f32(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 4, LANES = VEC_LANES(float) };
  ORD__ASSERT((uintptr_t)data % sizeof(float) == 0);
  const float *x = data;
  float *out = results;
  float low = INFINITY;
  float high = -INFINITY;
  int32_t nans = 0;
  size_t i = 0;
  if (n >= 32 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_f32 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_f32, low);
    vec_f32 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_f32, high);
    vec_i8 nan_lanes = {0}, previous = {0};
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_f32 v = VEC_AT(const vec_f32, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_f32(v, lows[j]);
        highs[j] = higher_f32(v, highs[j]);
        if (j % 2) nan_lanes |= vec_either_nan(previous, (vec_i8)v, sizeof *x);
        previous = (vec_i8)v;
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_f32(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_f32(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    nans = vec_bits(nan_lanes, 1) != 0;
    i = vec_count_read(reader);
  }
  // Compilers leave the loop at the end scalar for floats, and a fold by key is mostly such remainders. The last step
  // here takes some elements a second time, which changes no extreme.
  if (i < n && n >= 4 * LANES) {
    vec_f32 lows = VEC_ALL(vec_f32, low);
    vec_f32 highs = VEC_ALL(vec_f32, high);
    vec_i8 nan_lanes = {0};
    for (; i < n; i += 4 * LANES) {
      const vec_f32 *v = &VEC_AT(const vec_f32, x + ord__min(i, n - 4 * LANES));
      vec_fetch(v, ORD__FETCH_AHEAD, 4 * VEC_BYTES);
      for (size_t j = 0; j < 4; j++) lows = lower_f32(v[j], lows);
      for (size_t j = 0; j < 4; j++) highs = higher_f32(v[j], highs);
      nan_lanes |= vec_either_nan((vec_i8)v[0], (vec_i8)v[1], sizeof *x);
      nan_lanes |= vec_either_nan((vec_i8)v[2], (vec_i8)v[3], sizeof *x);
    }
    for (size_t j = 0; j < LANES; j++) low = lows[j] < low ? lows[j] : low;
    for (size_t j = 0; j < LANES; j++) high = highs[j] > high ? highs[j] : high;
    nans |= vec_bits(nan_lanes, 1) != 0;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
    nans |= x[i] != x[i];
  }
  if (nans) high = NAN;
  *out++ = low;
  *out++ = high;
}

// Stores the least of n > 0 elements. The least is NaN if any element is.
KERNEL void least_f32(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(float) };
  ORD__ASSERT((uintptr_t)data % sizeof(float) == 0);
  const float *x = data;
  float *out = results;
  float low = INFINITY;
  int32_t nans = 0;
  size_t i = 0;
  if (n >= 32 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_f32 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_f32, low);
    vec_i8 nan_lanes = {0}, previous = {0};
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_f32 v = VEC_AT(const vec_f32, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_f32(v, lows[j]);
        if (j % 2) nan_lanes |= vec_either_nan(previous, (vec_i8)v, sizeof *x);
        previous = (vec_i8)v;
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_f32(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    nans = vec_bits(nan_lanes, 1) != 0;
    i = vec_count_read(reader);
  }
  // Compilers leave the loop at the end scalar for floats, and a fold by key is mostly such remainders. The last step
  // here takes some elements a second time, which changes no extreme.
  if (i < n && n >= 4 * LANES) {
    vec_f32 lows = VEC_ALL(vec_f32, low);
    vec_i8 nan_lanes = {0};
    for (; i < n; i += 4 * LANES) {
      const vec_f32 *v = &VEC_AT(const vec_f32, x + ord__min(i, n - 4 * LANES));
      vec_fetch(v, ORD__FETCH_AHEAD, 4 * VEC_BYTES);
      for (size_t j = 0; j < 4; j++) lows = lower_f32(v[j], lows);
      nan_lanes |= vec_either_nan((vec_i8)v[0], (vec_i8)v[1], sizeof *x);
      nan_lanes |= vec_either_nan((vec_i8)v[2], (vec_i8)v[3], sizeof *x);
    }
    for (size_t j = 0; j < LANES; j++) low = lows[j] < low ? lows[j] : low;
    nans |= vec_bits(nan_lanes, 1) != 0;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    nans |= x[i] != x[i];
  }
  if (nans) low = NAN;
  *out++ = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void greatest_f32(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(float) };
  ORD__ASSERT((uintptr_t)data % sizeof(float) == 0);
  const float *x = data;
  float *out = results;
  float high = -INFINITY;
  int32_t nans = 0;
  size_t i = 0;
  if (n >= 32 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_f32 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_f32, high);
    vec_i8 nan_lanes = {0}, previous = {0};
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_f32 v = VEC_AT(const vec_f32, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        highs[j] = higher_f32(v, highs[j]);
        if (j % 2) nan_lanes |= vec_either_nan(previous, (vec_i8)v, sizeof *x);
        previous = (vec_i8)v;
      }
    }
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_f32(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    nans = vec_bits(nan_lanes, 1) != 0;
    i = vec_count_read(reader);
  }
  // Compilers leave the loop at the end scalar for floats, and a fold by key is mostly such remainders. The last step
  // here takes some elements a second time, which changes no extreme.
  if (i < n && n >= 4 * LANES) {
    vec_f32 highs = VEC_ALL(vec_f32, high);
    vec_i8 nan_lanes = {0};
    for (; i < n; i += 4 * LANES) {
      const vec_f32 *v = &VEC_AT(const vec_f32, x + ord__min(i, n - 4 * LANES));
      vec_fetch(v, ORD__FETCH_AHEAD, 4 * VEC_BYTES);
      for (size_t j = 0; j < 4; j++) highs = higher_f32(v[j], highs);
      nan_lanes |= vec_either_nan((vec_i8)v[0], (vec_i8)v[1], sizeof *x);
      nan_lanes |= vec_either_nan((vec_i8)v[2], (vec_i8)v[3], sizeof *x);
    }
    for (size_t j = 0; j < LANES; j++) high = highs[j] > high ? highs[j] : high;
    nans |= vec_bits(nan_lanes, 1) != 0;
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
    nans |= x[i] != x[i];
  }
  if (nans) high = NAN;
  *out++ = high;
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void bounds_f64(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 4, LANES = VEC_LANES(double) };
  ORD__ASSERT((uintptr_t)data % sizeof(double) == 0);
  const double *x = data;
  double *out = results;
  double low = INFINITY;
  double high = -INFINITY;
  int64_t nans = 0;
  size_t i = 0;
  if (n >= 32 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_f64 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_f64, low);
    vec_f64 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_f64, high);
    vec_i8 nan_lanes = {0}, previous = {0};
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_f64 v = VEC_AT(const vec_f64, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_f64(v, lows[j]);
        highs[j] = higher_f64(v, highs[j]);
        if (j % 2) nan_lanes |= vec_either_nan(previous, (vec_i8)v, sizeof *x);
        previous = (vec_i8)v;
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_f64(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_f64(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    nans = vec_bits(nan_lanes, 1) != 0;
    i = vec_count_read(reader);
  }
  // Compilers leave the loop at the end scalar for floats, and a fold by key is mostly such remainders. The last step
  // here takes some elements a second time, which changes no extreme.
  if (i < n && n >= 4 * LANES) {
    vec_f64 lows = VEC_ALL(vec_f64, low);
    vec_f64 highs = VEC_ALL(vec_f64, high);
    vec_i8 nan_lanes = {0};
    for (; i < n; i += 4 * LANES) {
      const vec_f64 *v = &VEC_AT(const vec_f64, x + ord__min(i, n - 4 * LANES));
      vec_fetch(v, ORD__FETCH_AHEAD, 4 * VEC_BYTES);
      for (size_t j = 0; j < 4; j++) lows = lower_f64(v[j], lows);
      for (size_t j = 0; j < 4; j++) highs = higher_f64(v[j], highs);
      nan_lanes |= vec_either_nan((vec_i8)v[0], (vec_i8)v[1], sizeof *x);
      nan_lanes |= vec_either_nan((vec_i8)v[2], (vec_i8)v[3], sizeof *x);
    }
    for (size_t j = 0; j < LANES; j++) low = lows[j] < low ? lows[j] : low;
    for (size_t j = 0; j < LANES; j++) high = highs[j] > high ? highs[j] : high;
    nans |= vec_bits(nan_lanes, 1) != 0;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
    nans |= x[i] != x[i];
  }
  if (nans) high = NAN;
  *out++ = low;
  *out++ = high;
}

// Stores the least of n > 0 elements. The least is NaN if any element is.
KERNEL void least_f64(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(double) };
  ORD__ASSERT((uintptr_t)data % sizeof(double) == 0);
  const double *x = data;
  double *out = results;
  double low = INFINITY;
  int64_t nans = 0;
  size_t i = 0;
  if (n >= 32 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_f64 lows[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) lows[j] = VEC_ALL(vec_f64, low);
    vec_i8 nan_lanes = {0}, previous = {0};
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_f64 v = VEC_AT(const vec_f64, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        lows[j] = lower_f64(v, lows[j]);
        if (j % 2) nan_lanes |= vec_either_nan(previous, (vec_i8)v, sizeof *x);
        previous = (vec_i8)v;
      }
    }
    for (size_t j = 1; j < VECTORS; j++) lows[0] = lower_f64(lows[j], lows[0]);
    for (size_t j = 0; j < LANES; j++) low = lows[0][j] < low ? lows[0][j] : low;
    nans = vec_bits(nan_lanes, 1) != 0;
    i = vec_count_read(reader);
  }
  // Compilers leave the loop at the end scalar for floats, and a fold by key is mostly such remainders. The last step
  // here takes some elements a second time, which changes no extreme.
  if (i < n && n >= 4 * LANES) {
    vec_f64 lows = VEC_ALL(vec_f64, low);
    vec_i8 nan_lanes = {0};
    for (; i < n; i += 4 * LANES) {
      const vec_f64 *v = &VEC_AT(const vec_f64, x + ord__min(i, n - 4 * LANES));
      vec_fetch(v, ORD__FETCH_AHEAD, 4 * VEC_BYTES);
      for (size_t j = 0; j < 4; j++) lows = lower_f64(v[j], lows);
      nan_lanes |= vec_either_nan((vec_i8)v[0], (vec_i8)v[1], sizeof *x);
      nan_lanes |= vec_either_nan((vec_i8)v[2], (vec_i8)v[3], sizeof *x);
    }
    for (size_t j = 0; j < LANES; j++) low = lows[j] < low ? lows[j] : low;
    nans |= vec_bits(nan_lanes, 1) != 0;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    nans |= x[i] != x[i];
  }
  if (nans) low = NAN;
  *out++ = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any element is.
KERNEL void greatest_f64(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = 8, LANES = VEC_LANES(double) };
  ORD__ASSERT((uintptr_t)data % sizeof(double) == 0);
  const double *x = data;
  double *out = results;
  double high = -INFINITY;
  int64_t nans = 0;
  size_t i = 0;
  if (n >= 32 * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    vec_f64 highs[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) highs[j] = VEC_ALL(vec_f64, high);
    vec_i8 nan_lanes = {0}, previous = {0};
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        vec_f64 v = VEC_AT(const vec_f64, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        highs[j] = higher_f64(v, highs[j]);
        if (j % 2) nan_lanes |= vec_either_nan(previous, (vec_i8)v, sizeof *x);
        previous = (vec_i8)v;
      }
    }
    for (size_t j = 1; j < VECTORS; j++) highs[0] = higher_f64(highs[j], highs[0]);
    for (size_t j = 0; j < LANES; j++) high = highs[0][j] > high ? highs[0][j] : high;
    nans = vec_bits(nan_lanes, 1) != 0;
    i = vec_count_read(reader);
  }
  // Compilers leave the loop at the end scalar for floats, and a fold by key is mostly such remainders. The last step
  // here takes some elements a second time, which changes no extreme.
  if (i < n && n >= 4 * LANES) {
    vec_f64 highs = VEC_ALL(vec_f64, high);
    vec_i8 nan_lanes = {0};
    for (; i < n; i += 4 * LANES) {
      const vec_f64 *v = &VEC_AT(const vec_f64, x + ord__min(i, n - 4 * LANES));
      vec_fetch(v, ORD__FETCH_AHEAD, 4 * VEC_BYTES);
      for (size_t j = 0; j < 4; j++) highs = higher_f64(v[j], highs);
      nan_lanes |= vec_either_nan((vec_i8)v[0], (vec_i8)v[1], sizeof *x);
      nan_lanes |= vec_either_nan((vec_i8)v[2], (vec_i8)v[3], sizeof *x);
    }
    for (size_t j = 0; j < LANES; j++) high = highs[j] > high ? highs[j] : high;
    nans |= vec_bits(nan_lanes, 1) != 0;
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
    nans |= x[i] != x[i];
  }
  if (nans) high = NAN;
  *out++ = high;
}

// Writes the least element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_min_i8(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int8_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const int8_t *x = data;
  int8_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_i8 bests = VEC_ALL(vec_i8, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i8, x + j) < bests);
        VEC_AT(vec_i8, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    // Each shift doubles the number of earlier lanes that a lane has been compared with.
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_i8 worst = VEC_ALL(vec_i8, (int8_t)INT8_MAX);
      vec_i8 v = VEC_AT(const vec_i8, x + i), earlier;
      earlier = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 1);
      v = VEC_SELECT(vec_i8, (vec_i8)(earlier < v), earlier, v);
      earlier = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_i8, (vec_i8)(earlier < v), earlier, v);
      earlier = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_i8, (vec_i8)(earlier < v), earlier, v);
      earlier = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_i8, (vec_i8)(earlier < v), earlier, v);
      earlier = VEC_BYTES == 16 ? worst : (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_i8, (vec_i8)(earlier < v), earlier, v);
      earlier = VEC_ALL(vec_i8, best);
      VEC_AT(vec_i8, out + i) = VEC_SELECT(vec_i8, (vec_i8)(earlier < v), earlier, v);
      best = v[LANES - 1] < best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// Writes the greatest element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_max_i8(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int8_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const int8_t *x = data;
  int8_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_i8 bests = VEC_ALL(vec_i8, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i8, x + j) > bests);
        VEC_AT(vec_i8, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    // Each shift doubles the number of earlier lanes that a lane has been compared with.
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_i8 worst = VEC_ALL(vec_i8, (int8_t)INT8_MIN);
      vec_i8 v = VEC_AT(const vec_i8, x + i), earlier;
      earlier = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 1);
      v = VEC_SELECT(vec_i8, (vec_i8)(earlier > v), earlier, v);
      earlier = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_i8, (vec_i8)(earlier > v), earlier, v);
      earlier = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_i8, (vec_i8)(earlier > v), earlier, v);
      earlier = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_i8, (vec_i8)(earlier > v), earlier, v);
      earlier = VEC_BYTES == 16 ? worst : (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_i8, (vec_i8)(earlier > v), earlier, v);
      earlier = VEC_ALL(vec_i8, best);
      VEC_AT(vec_i8, out + i) = VEC_SELECT(vec_i8, (vec_i8)(earlier > v), earlier, v);
      best = v[LANES - 1] > best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

// Writes the least element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_min_i16(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int16_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const int16_t *x = data;
  int16_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_i16 bests = VEC_ALL(vec_i16, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i16, x + j) < bests);
        VEC_AT(vec_i16, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    // Each shift doubles the number of earlier lanes that a lane has been compared with.
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_i16 worst = VEC_ALL(vec_i16, (int16_t)INT16_MAX);
      vec_i16 v = VEC_AT(const vec_i16, x + i), earlier;
      earlier = (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_i16, (vec_i16)(earlier < v), earlier, v);
      earlier = (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_i16, (vec_i16)(earlier < v), earlier, v);
      earlier = (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_i16, (vec_i16)(earlier < v), earlier, v);
      earlier = VEC_BYTES == 16 ? worst : (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_i16, (vec_i16)(earlier < v), earlier, v);
      earlier = VEC_ALL(vec_i16, best);
      VEC_AT(vec_i16, out + i) = VEC_SELECT(vec_i16, (vec_i16)(earlier < v), earlier, v);
      best = v[LANES - 1] < best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// Writes the greatest element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_max_i16(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int16_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const int16_t *x = data;
  int16_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_i16 bests = VEC_ALL(vec_i16, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i16, x + j) > bests);
        VEC_AT(vec_i16, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    // Each shift doubles the number of earlier lanes that a lane has been compared with.
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_i16 worst = VEC_ALL(vec_i16, (int16_t)INT16_MIN);
      vec_i16 v = VEC_AT(const vec_i16, x + i), earlier;
      earlier = (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_i16, (vec_i16)(earlier > v), earlier, v);
      earlier = (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_i16, (vec_i16)(earlier > v), earlier, v);
      earlier = (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_i16, (vec_i16)(earlier > v), earlier, v);
      earlier = VEC_BYTES == 16 ? worst : (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_i16, (vec_i16)(earlier > v), earlier, v);
      earlier = VEC_ALL(vec_i16, best);
      VEC_AT(vec_i16, out + i) = VEC_SELECT(vec_i16, (vec_i16)(earlier > v), earlier, v);
      best = v[LANES - 1] > best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

// Writes the least element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_min_i32(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int32_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const int32_t *x = data;
  int32_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_i32 bests = VEC_ALL(vec_i32, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i32, x + j) < bests);
        VEC_AT(vec_i32, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    // Each shift doubles the number of earlier lanes that a lane has been compared with.
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_i32 worst = VEC_ALL(vec_i32, (int32_t)INT32_MAX);
      vec_i32 v = VEC_AT(const vec_i32, x + i), earlier;
      earlier = (vec_i32)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_i32, (vec_i32)(earlier < v), earlier, v);
      earlier = (vec_i32)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_i32, (vec_i32)(earlier < v), earlier, v);
      earlier = VEC_BYTES == 16 ? worst : (vec_i32)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_i32, (vec_i32)(earlier < v), earlier, v);
      earlier = VEC_ALL(vec_i32, best);
      VEC_AT(vec_i32, out + i) = VEC_SELECT(vec_i32, (vec_i32)(earlier < v), earlier, v);
      best = v[LANES - 1] < best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// Writes the greatest element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_max_i32(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int32_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const int32_t *x = data;
  int32_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_i32 bests = VEC_ALL(vec_i32, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i32, x + j) > bests);
        VEC_AT(vec_i32, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    // Each shift doubles the number of earlier lanes that a lane has been compared with.
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_i32 worst = VEC_ALL(vec_i32, (int32_t)INT32_MIN);
      vec_i32 v = VEC_AT(const vec_i32, x + i), earlier;
      earlier = (vec_i32)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_i32, (vec_i32)(earlier > v), earlier, v);
      earlier = (vec_i32)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_i32, (vec_i32)(earlier > v), earlier, v);
      earlier = VEC_BYTES == 16 ? worst : (vec_i32)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_i32, (vec_i32)(earlier > v), earlier, v);
      earlier = VEC_ALL(vec_i32, best);
      VEC_AT(vec_i32, out + i) = VEC_SELECT(vec_i32, (vec_i32)(earlier > v), earlier, v);
      best = v[LANES - 1] > best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

// Writes the least element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_min_i64(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int64_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const int64_t *x = data;
  int64_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_i64 bests = VEC_ALL(vec_i64, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i64, x + j) < bests);
        VEC_AT(vec_i64, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// Writes the greatest element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_max_i64(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int64_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const int64_t *x = data;
  int64_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_i64 bests = VEC_ALL(vec_i64, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i64, x + j) > bests);
        VEC_AT(vec_i64, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

// Writes the least element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_min_u8(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint8_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const uint8_t *x = data;
  uint8_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_u8 bests = VEC_ALL(vec_u8, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u8, x + j) < bests);
        VEC_AT(vec_u8, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    // Each shift doubles the number of earlier lanes that a lane has been compared with.
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_u8 worst = VEC_ALL(vec_u8, (uint8_t)UINT8_MAX);
      vec_u8 v = VEC_AT(const vec_u8, x + i), earlier;
      earlier = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 1);
      v = VEC_SELECT(vec_u8, (vec_i8)(earlier < v), earlier, v);
      earlier = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_u8, (vec_i8)(earlier < v), earlier, v);
      earlier = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_u8, (vec_i8)(earlier < v), earlier, v);
      earlier = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_u8, (vec_i8)(earlier < v), earlier, v);
      earlier = VEC_BYTES == 16 ? worst : (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_u8, (vec_i8)(earlier < v), earlier, v);
      earlier = VEC_ALL(vec_u8, best);
      VEC_AT(vec_u8, out + i) = VEC_SELECT(vec_u8, (vec_i8)(earlier < v), earlier, v);
      best = v[LANES - 1] < best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// Writes the greatest element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_max_u8(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint8_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const uint8_t *x = data;
  uint8_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_u8 bests = VEC_ALL(vec_u8, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u8, x + j) > bests);
        VEC_AT(vec_u8, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    // Each shift doubles the number of earlier lanes that a lane has been compared with.
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_u8 worst = VEC_ALL(vec_u8, (uint8_t)0);
      vec_u8 v = VEC_AT(const vec_u8, x + i), earlier;
      earlier = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 1);
      v = VEC_SELECT(vec_u8, (vec_i8)(earlier > v), earlier, v);
      earlier = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_u8, (vec_i8)(earlier > v), earlier, v);
      earlier = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_u8, (vec_i8)(earlier > v), earlier, v);
      earlier = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_u8, (vec_i8)(earlier > v), earlier, v);
      earlier = VEC_BYTES == 16 ? worst : (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_u8, (vec_i8)(earlier > v), earlier, v);
      earlier = VEC_ALL(vec_u8, best);
      VEC_AT(vec_u8, out + i) = VEC_SELECT(vec_u8, (vec_i8)(earlier > v), earlier, v);
      best = v[LANES - 1] > best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

// Writes the least element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_min_u16(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint16_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const uint16_t *x = data;
  uint16_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_u16 bests = VEC_ALL(vec_u16, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u16, x + j) < bests);
        VEC_AT(vec_u16, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    // Each shift doubles the number of earlier lanes that a lane has been compared with.
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_u16 worst = VEC_ALL(vec_u16, (uint16_t)UINT16_MAX);
      vec_u16 v = VEC_AT(const vec_u16, x + i), earlier;
      earlier = (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_u16, (vec_i16)(earlier < v), earlier, v);
      earlier = (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_u16, (vec_i16)(earlier < v), earlier, v);
      earlier = (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_u16, (vec_i16)(earlier < v), earlier, v);
      earlier = VEC_BYTES == 16 ? worst : (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_u16, (vec_i16)(earlier < v), earlier, v);
      earlier = VEC_ALL(vec_u16, best);
      VEC_AT(vec_u16, out + i) = VEC_SELECT(vec_u16, (vec_i16)(earlier < v), earlier, v);
      best = v[LANES - 1] < best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// Writes the greatest element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_max_u16(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint16_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const uint16_t *x = data;
  uint16_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_u16 bests = VEC_ALL(vec_u16, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u16, x + j) > bests);
        VEC_AT(vec_u16, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    // Each shift doubles the number of earlier lanes that a lane has been compared with.
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_u16 worst = VEC_ALL(vec_u16, (uint16_t)0);
      vec_u16 v = VEC_AT(const vec_u16, x + i), earlier;
      earlier = (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_u16, (vec_i16)(earlier > v), earlier, v);
      earlier = (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_u16, (vec_i16)(earlier > v), earlier, v);
      earlier = (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_u16, (vec_i16)(earlier > v), earlier, v);
      earlier = VEC_BYTES == 16 ? worst : (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_u16, (vec_i16)(earlier > v), earlier, v);
      earlier = VEC_ALL(vec_u16, best);
      VEC_AT(vec_u16, out + i) = VEC_SELECT(vec_u16, (vec_i16)(earlier > v), earlier, v);
      best = v[LANES - 1] > best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

// Writes the least element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_min_u32(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint32_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const uint32_t *x = data;
  uint32_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_u32 bests = VEC_ALL(vec_u32, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u32, x + j) < bests);
        VEC_AT(vec_u32, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    // Each shift doubles the number of earlier lanes that a lane has been compared with.
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_u32 worst = VEC_ALL(vec_u32, (uint32_t)UINT32_MAX);
      vec_u32 v = VEC_AT(const vec_u32, x + i), earlier;
      earlier = (vec_u32)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_u32, (vec_i32)(earlier < v), earlier, v);
      earlier = (vec_u32)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_u32, (vec_i32)(earlier < v), earlier, v);
      earlier = VEC_BYTES == 16 ? worst : (vec_u32)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_u32, (vec_i32)(earlier < v), earlier, v);
      earlier = VEC_ALL(vec_u32, best);
      VEC_AT(vec_u32, out + i) = VEC_SELECT(vec_u32, (vec_i32)(earlier < v), earlier, v);
      best = v[LANES - 1] < best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// Writes the greatest element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_max_u32(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint32_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const uint32_t *x = data;
  uint32_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_u32 bests = VEC_ALL(vec_u32, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u32, x + j) > bests);
        VEC_AT(vec_u32, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    // Each shift doubles the number of earlier lanes that a lane has been compared with.
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_u32 worst = VEC_ALL(vec_u32, (uint32_t)0);
      vec_u32 v = VEC_AT(const vec_u32, x + i), earlier;
      earlier = (vec_u32)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_u32, (vec_i32)(earlier > v), earlier, v);
      earlier = (vec_u32)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_u32, (vec_i32)(earlier > v), earlier, v);
      earlier = VEC_BYTES == 16 ? worst : (vec_u32)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_u32, (vec_i32)(earlier > v), earlier, v);
      earlier = VEC_ALL(vec_u32, best);
      VEC_AT(vec_u32, out + i) = VEC_SELECT(vec_u32, (vec_i32)(earlier > v), earlier, v);
      best = v[LANES - 1] > best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

// Writes the least element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_min_u64(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint64_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const uint64_t *x = data;
  uint64_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_u64 bests = VEC_ALL(vec_u64, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u64, x + j) < bests);
        VEC_AT(vec_u64, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// Writes the greatest element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_max_u64(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint64_t), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const uint64_t *x = data;
  uint64_t *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_u64 bests = VEC_ALL(vec_u64, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u64, x + j) > bests);
        VEC_AT(vec_u64, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

// Writes the least element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_min_f32(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(float), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const float *x = data;
  float *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_f32 bests = VEC_ALL(vec_f32, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= ~(vec_i8)(bests <= VEC_AT(const vec_f32, x + j));
        VEC_AT(vec_f32, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    for (; i < end; i++) out[i] = best = x[i] < best || x[i] != x[i] ? x[i] : best;
  }
}

// Writes the greatest element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_max_f32(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(float), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const float *x = data;
  float *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_f32 bests = VEC_ALL(vec_f32, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= ~(vec_i8)(bests >= VEC_AT(const vec_f32, x + j));
        VEC_AT(vec_f32, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    for (; i < end; i++) out[i] = best = x[i] > best || x[i] != x[i] ? x[i] : best;
  }
}

// Writes the least element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_min_f64(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(double), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const double *x = data;
  double *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_f64 bests = VEC_ALL(vec_f64, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= ~(vec_i8)(bests <= VEC_AT(const vec_f64, x + j));
        VEC_AT(vec_f64, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    for (; i < end; i++) out[i] = best = x[i] < best || x[i] != x[i] ? x[i] : best;
  }
}

// Writes the greatest element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void running_max_f64(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(double), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const double *x = data;
  double *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const vec_f64 bests = VEC_ALL(vec_f64, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        records |= ~(vec_i8)(bests >= VEC_AT(const vec_f64, x + j));
        VEC_AT(vec_f64, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    for (; i < end; i++) out[i] = best = x[i] > best || x[i] != x[i] ? x[i] : best;
  }
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_i8 padded_moving_min_i8(const int8_t *x, size_t n, size_t at) {
  vec_i8 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (int8_t)INT8_MAX;
  return v;
}

// Writes the least of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_min_i8(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(int8_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const int8_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_i8 worst = VEC_ALL(vec_i8, (int8_t)INT8_MAX);
  vec_i8 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_i8 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_i8 v = is_inside ? VEC_AT(const vec_i8, x + at) : padded_moving_min_i8(x, n, at);
      v = lower_i8(v, is_inside ? VEC_AT(const vec_i8, x + at - odd) : padded_moving_min_i8(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = lower_i8(v, (vec_i8)earlier);
      }
      prefix = lower_i8(prefix, v);
      VEC_AT(vec_i8, (int8_t *)results + at) = lower_i8(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_i8 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = lower_i8(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_i8 padded_moving_max_i8(const int8_t *x, size_t n, size_t at) {
  vec_i8 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (int8_t)INT8_MIN;
  return v;
}

// Writes the greatest of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_max_i8(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(int8_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const int8_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_i8 worst = VEC_ALL(vec_i8, (int8_t)INT8_MIN);
  vec_i8 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_i8 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_i8 v = is_inside ? VEC_AT(const vec_i8, x + at) : padded_moving_max_i8(x, n, at);
      v = higher_i8(v, is_inside ? VEC_AT(const vec_i8, x + at - odd) : padded_moving_max_i8(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = higher_i8(v, (vec_i8)earlier);
      }
      prefix = higher_i8(prefix, v);
      VEC_AT(vec_i8, (int8_t *)results + at) = higher_i8(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_i8 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = higher_i8(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_i16 padded_moving_min_i16(const int16_t *x, size_t n, size_t at) {
  vec_i16 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (int16_t)INT16_MAX;
  return v;
}

// Writes the least of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_min_i16(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(int16_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const int16_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_i16 worst = VEC_ALL(vec_i16, (int16_t)INT16_MAX);
  vec_i16 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_i16 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_i16 v = is_inside ? VEC_AT(const vec_i16, x + at) : padded_moving_min_i16(x, n, at);
      v = lower_i16(v, is_inside ? VEC_AT(const vec_i16, x + at - odd) : padded_moving_min_i16(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = lower_i16(v, (vec_i16)earlier);
      }
      prefix = lower_i16(prefix, v);
      VEC_AT(vec_i16, (int16_t *)results + at) = lower_i16(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_i16 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = lower_i16(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_i16 padded_moving_max_i16(const int16_t *x, size_t n, size_t at) {
  vec_i16 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (int16_t)INT16_MIN;
  return v;
}

// Writes the greatest of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_max_i16(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(int16_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const int16_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_i16 worst = VEC_ALL(vec_i16, (int16_t)INT16_MIN);
  vec_i16 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_i16 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_i16 v = is_inside ? VEC_AT(const vec_i16, x + at) : padded_moving_max_i16(x, n, at);
      v = higher_i16(v, is_inside ? VEC_AT(const vec_i16, x + at - odd) : padded_moving_max_i16(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = higher_i16(v, (vec_i16)earlier);
      }
      prefix = higher_i16(prefix, v);
      VEC_AT(vec_i16, (int16_t *)results + at) = higher_i16(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_i16 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = higher_i16(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_i32 padded_moving_min_i32(const int32_t *x, size_t n, size_t at) {
  vec_i32 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (int32_t)INT32_MAX;
  return v;
}

// Writes the least of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_min_i32(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(int32_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const int32_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_i32 worst = VEC_ALL(vec_i32, (int32_t)INT32_MAX);
  vec_i32 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_i32 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_i32 v = is_inside ? VEC_AT(const vec_i32, x + at) : padded_moving_min_i32(x, n, at);
      v = lower_i32(v, is_inside ? VEC_AT(const vec_i32, x + at - odd) : padded_moving_min_i32(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = lower_i32(v, (vec_i32)earlier);
      }
      prefix = lower_i32(prefix, v);
      VEC_AT(vec_i32, (int32_t *)results + at) = lower_i32(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_i32 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = lower_i32(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_i32 padded_moving_max_i32(const int32_t *x, size_t n, size_t at) {
  vec_i32 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (int32_t)INT32_MIN;
  return v;
}

// Writes the greatest of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_max_i32(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(int32_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const int32_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_i32 worst = VEC_ALL(vec_i32, (int32_t)INT32_MIN);
  vec_i32 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_i32 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_i32 v = is_inside ? VEC_AT(const vec_i32, x + at) : padded_moving_max_i32(x, n, at);
      v = higher_i32(v, is_inside ? VEC_AT(const vec_i32, x + at - odd) : padded_moving_max_i32(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = higher_i32(v, (vec_i32)earlier);
      }
      prefix = higher_i32(prefix, v);
      VEC_AT(vec_i32, (int32_t *)results + at) = higher_i32(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_i32 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = higher_i32(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_i64 padded_moving_min_i64(const int64_t *x, size_t n, size_t at) {
  vec_i64 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (int64_t)INT64_MAX;
  return v;
}

// Writes the least of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_min_i64(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(int64_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const int64_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_i64 worst = VEC_ALL(vec_i64, (int64_t)INT64_MAX);
  vec_i64 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_i64 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_i64 v = is_inside ? VEC_AT(const vec_i64, x + at) : padded_moving_min_i64(x, n, at);
      v = lower_i64(v, is_inside ? VEC_AT(const vec_i64, x + at - odd) : padded_moving_min_i64(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = lower_i64(v, (vec_i64)earlier);
      }
      prefix = lower_i64(prefix, v);
      VEC_AT(vec_i64, (int64_t *)results + at) = lower_i64(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_i64 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = lower_i64(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_i64 padded_moving_max_i64(const int64_t *x, size_t n, size_t at) {
  vec_i64 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (int64_t)INT64_MIN;
  return v;
}

// Writes the greatest of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_max_i64(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(int64_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const int64_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_i64 worst = VEC_ALL(vec_i64, (int64_t)INT64_MIN);
  vec_i64 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_i64 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_i64 v = is_inside ? VEC_AT(const vec_i64, x + at) : padded_moving_max_i64(x, n, at);
      v = higher_i64(v, is_inside ? VEC_AT(const vec_i64, x + at - odd) : padded_moving_max_i64(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = higher_i64(v, (vec_i64)earlier);
      }
      prefix = higher_i64(prefix, v);
      VEC_AT(vec_i64, (int64_t *)results + at) = higher_i64(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_i64 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = higher_i64(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_u8 padded_moving_min_u8(const uint8_t *x, size_t n, size_t at) {
  vec_u8 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (uint8_t)UINT8_MAX;
  return v;
}

// Writes the least of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_min_u8(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(uint8_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const uint8_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_u8 worst = VEC_ALL(vec_u8, (uint8_t)UINT8_MAX);
  vec_u8 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_u8 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_u8 v = is_inside ? VEC_AT(const vec_u8, x + at) : padded_moving_min_u8(x, n, at);
      v = lower_u8(v, is_inside ? VEC_AT(const vec_u8, x + at - odd) : padded_moving_min_u8(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = lower_u8(v, (vec_u8)earlier);
      }
      prefix = lower_u8(prefix, v);
      VEC_AT(vec_u8, (uint8_t *)results + at) = lower_u8(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_u8 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = lower_u8(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_u8 padded_moving_max_u8(const uint8_t *x, size_t n, size_t at) {
  vec_u8 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (uint8_t)0;
  return v;
}

// Writes the greatest of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_max_u8(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(uint8_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const uint8_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_u8 worst = VEC_ALL(vec_u8, (uint8_t)0);
  vec_u8 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_u8 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_u8 v = is_inside ? VEC_AT(const vec_u8, x + at) : padded_moving_max_u8(x, n, at);
      v = higher_u8(v, is_inside ? VEC_AT(const vec_u8, x + at - odd) : padded_moving_max_u8(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = higher_u8(v, (vec_u8)earlier);
      }
      prefix = higher_u8(prefix, v);
      VEC_AT(vec_u8, (uint8_t *)results + at) = higher_u8(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_u8 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = higher_u8(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_u16 padded_moving_min_u16(const uint16_t *x, size_t n, size_t at) {
  vec_u16 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (uint16_t)UINT16_MAX;
  return v;
}

// Writes the least of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_min_u16(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(uint16_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const uint16_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_u16 worst = VEC_ALL(vec_u16, (uint16_t)UINT16_MAX);
  vec_u16 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_u16 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_u16 v = is_inside ? VEC_AT(const vec_u16, x + at) : padded_moving_min_u16(x, n, at);
      v = lower_u16(v, is_inside ? VEC_AT(const vec_u16, x + at - odd) : padded_moving_min_u16(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = lower_u16(v, (vec_u16)earlier);
      }
      prefix = lower_u16(prefix, v);
      VEC_AT(vec_u16, (uint16_t *)results + at) = lower_u16(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_u16 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = lower_u16(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_u16 padded_moving_max_u16(const uint16_t *x, size_t n, size_t at) {
  vec_u16 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (uint16_t)0;
  return v;
}

// Writes the greatest of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_max_u16(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(uint16_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const uint16_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_u16 worst = VEC_ALL(vec_u16, (uint16_t)0);
  vec_u16 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_u16 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_u16 v = is_inside ? VEC_AT(const vec_u16, x + at) : padded_moving_max_u16(x, n, at);
      v = higher_u16(v, is_inside ? VEC_AT(const vec_u16, x + at - odd) : padded_moving_max_u16(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = higher_u16(v, (vec_u16)earlier);
      }
      prefix = higher_u16(prefix, v);
      VEC_AT(vec_u16, (uint16_t *)results + at) = higher_u16(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_u16 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = higher_u16(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_u32 padded_moving_min_u32(const uint32_t *x, size_t n, size_t at) {
  vec_u32 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (uint32_t)UINT32_MAX;
  return v;
}

// Writes the least of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_min_u32(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(uint32_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const uint32_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_u32 worst = VEC_ALL(vec_u32, (uint32_t)UINT32_MAX);
  vec_u32 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_u32 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_u32 v = is_inside ? VEC_AT(const vec_u32, x + at) : padded_moving_min_u32(x, n, at);
      v = lower_u32(v, is_inside ? VEC_AT(const vec_u32, x + at - odd) : padded_moving_min_u32(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = lower_u32(v, (vec_u32)earlier);
      }
      prefix = lower_u32(prefix, v);
      VEC_AT(vec_u32, (uint32_t *)results + at) = lower_u32(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_u32 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = lower_u32(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_u32 padded_moving_max_u32(const uint32_t *x, size_t n, size_t at) {
  vec_u32 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (uint32_t)0;
  return v;
}

// Writes the greatest of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_max_u32(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(uint32_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const uint32_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_u32 worst = VEC_ALL(vec_u32, (uint32_t)0);
  vec_u32 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_u32 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_u32 v = is_inside ? VEC_AT(const vec_u32, x + at) : padded_moving_max_u32(x, n, at);
      v = higher_u32(v, is_inside ? VEC_AT(const vec_u32, x + at - odd) : padded_moving_max_u32(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = higher_u32(v, (vec_u32)earlier);
      }
      prefix = higher_u32(prefix, v);
      VEC_AT(vec_u32, (uint32_t *)results + at) = higher_u32(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_u32 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = higher_u32(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_u64 padded_moving_min_u64(const uint64_t *x, size_t n, size_t at) {
  vec_u64 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (uint64_t)UINT64_MAX;
  return v;
}

// Writes the least of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_min_u64(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(uint64_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const uint64_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_u64 worst = VEC_ALL(vec_u64, (uint64_t)UINT64_MAX);
  vec_u64 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_u64 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_u64 v = is_inside ? VEC_AT(const vec_u64, x + at) : padded_moving_min_u64(x, n, at);
      v = lower_u64(v, is_inside ? VEC_AT(const vec_u64, x + at - odd) : padded_moving_min_u64(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = lower_u64(v, (vec_u64)earlier);
      }
      prefix = lower_u64(prefix, v);
      VEC_AT(vec_u64, (uint64_t *)results + at) = lower_u64(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_u64 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = lower_u64(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_u64 padded_moving_max_u64(const uint64_t *x, size_t n, size_t at) {
  vec_u64 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (uint64_t)0;
  return v;
}

// Writes the greatest of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_max_u64(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(uint64_t), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const uint64_t *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_u64 worst = VEC_ALL(vec_u64, (uint64_t)0);
  vec_u64 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_u64 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_u64 v = is_inside ? VEC_AT(const vec_u64, x + at) : padded_moving_max_u64(x, n, at);
      v = higher_u64(v, is_inside ? VEC_AT(const vec_u64, x + at - odd) : padded_moving_max_u64(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = higher_u64(v, (vec_u64)earlier);
      }
      prefix = higher_u64(prefix, v);
      VEC_AT(vec_u64, (uint64_t *)results + at) = higher_u64(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_u64 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = higher_u64(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_f32 padded_moving_min_f32(const float *x, size_t n, size_t at) {
  vec_f32 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (float)INFINITY;
  return v;
}

// Writes the least of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_min_f32(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(float), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const float *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_f32 worst = VEC_ALL(vec_f32, (float)INFINITY);
  vec_f32 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_f32 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_f32 v = is_inside ? VEC_AT(const vec_f32, x + at) : padded_moving_min_f32(x, n, at);
      nans |= vec_either_nan((vec_i8)v, (vec_i8)v, sizeof *x);
      v = lower_f32(v, is_inside ? VEC_AT(const vec_f32, x + at - odd) : padded_moving_min_f32(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = lower_f32(v, (vec_f32)earlier);
      }
      prefix = lower_f32(prefix, v);
      VEC_AT(vec_f32, (float *)results + at) = lower_f32(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_f32 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = lower_f32(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_f32 padded_moving_max_f32(const float *x, size_t n, size_t at) {
  vec_f32 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (float)-INFINITY;
  return v;
}

// Writes the greatest of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_max_f32(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(float), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const float *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_f32 worst = VEC_ALL(vec_f32, (float)-INFINITY);
  vec_f32 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_f32 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_f32 v = is_inside ? VEC_AT(const vec_f32, x + at) : padded_moving_max_f32(x, n, at);
      nans |= vec_either_nan((vec_i8)v, (vec_i8)v, sizeof *x);
      v = higher_f32(v, is_inside ? VEC_AT(const vec_f32, x + at - odd) : padded_moving_max_f32(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = higher_f32(v, (vec_f32)earlier);
      }
      prefix = higher_f32(prefix, v);
      VEC_AT(vec_f32, (float *)results + at) = higher_f32(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_f32 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = higher_f32(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_f64 padded_moving_min_f64(const double *x, size_t n, size_t at) {
  vec_f64 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (double)INFINITY;
  return v;
}

// Writes the least of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_min_f64(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(double), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const double *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_f64 worst = VEC_ALL(vec_f64, (double)INFINITY);
  vec_f64 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_f64 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_f64 v = is_inside ? VEC_AT(const vec_f64, x + at) : padded_moving_min_f64(x, n, at);
      nans |= vec_either_nan((vec_i8)v, (vec_i8)v, sizeof *x);
      v = lower_f64(v, is_inside ? VEC_AT(const vec_f64, x + at - odd) : padded_moving_min_f64(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = lower_f64(v, (vec_f64)earlier);
      }
      prefix = lower_f64(prefix, v);
      VEC_AT(vec_f64, (double *)results + at) = lower_f64(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_f64 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = lower_f64(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) vec_f64 padded_moving_max_f64(const double *x, size_t n, size_t at) {
  vec_f64 v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (double)-INFINITY;
  return v;
}

// Writes the greatest of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool moving_max_f64(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(double), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const double *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const vec_f64 worst = VEC_ALL(vec_f64, (double)-INFINITY);
  vec_f64 *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    vec_f64 prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      vec_f64 v = is_inside ? VEC_AT(const vec_f64, x + at) : padded_moving_max_f64(x, n, at);
      nans |= vec_either_nan((vec_i8)v, (vec_i8)v, sizeof *x);
      v = higher_f64(v, is_inside ? VEC_AT(const vec_f64, x + at - odd) : padded_moving_max_f64(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = higher_f64(v, (vec_f64)earlier);
      }
      prefix = higher_f64(prefix, v);
      VEC_AT(vec_f64, (double *)results + at) = higher_f64(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    vec_f64 suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = higher_f64(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}

void (*const ORD__TABLE(bounds)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n) = {
    [ORD_I8] = bounds_i8,
    [ORD_I16] = bounds_i16,
    [ORD_I32] = bounds_i32,
    [ORD_I64] = bounds_i64,
    [ORD_U8] = bounds_u8,
    [ORD_U16] = bounds_u16,
    [ORD_U32] = bounds_u32,
    [ORD_U64] = bounds_u64,
    [ORD_F32] = bounds_f32,
    [ORD_F64] = bounds_f64,
};
void (*const ORD__TABLE(least)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n) = {
    [ORD_I8] = least_i8,
    [ORD_I16] = least_i16,
    [ORD_I32] = least_i32,
    [ORD_I64] = least_i64,
    [ORD_U8] = least_u8,
    [ORD_U16] = least_u16,
    [ORD_U32] = least_u32,
    [ORD_U64] = least_u64,
    [ORD_F32] = least_f32,
    [ORD_F64] = least_f64,
};
void (*const ORD__TABLE(greatest)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n) = {
    [ORD_I8] = greatest_i8,
    [ORD_I16] = greatest_i16,
    [ORD_I32] = greatest_i32,
    [ORD_I64] = greatest_i64,
    [ORD_U8] = greatest_u8,
    [ORD_U16] = greatest_u16,
    [ORD_U32] = greatest_u32,
    [ORD_U64] = greatest_u64,
    [ORD_F32] = greatest_f32,
    [ORD_F64] = greatest_f64,
};
void (*const ORD__TABLE(running_min)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n) = {
    [ORD_I8] = running_min_i8,
    [ORD_I16] = running_min_i16,
    [ORD_I32] = running_min_i32,
    [ORD_I64] = running_min_i64,
    [ORD_U8] = running_min_u8,
    [ORD_U16] = running_min_u16,
    [ORD_U32] = running_min_u32,
    [ORD_U64] = running_min_u64,
    [ORD_F32] = running_min_f32,
    [ORD_F64] = running_min_f64,
};
void (*const ORD__TABLE(running_max)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n) = {
    [ORD_I8] = running_max_i8,
    [ORD_I16] = running_max_i16,
    [ORD_I32] = running_max_i32,
    [ORD_I64] = running_max_i64,
    [ORD_U8] = running_max_u8,
    [ORD_U16] = running_max_u16,
    [ORD_U32] = running_max_u32,
    [ORD_U64] = running_max_u64,
    [ORD_F32] = running_max_f32,
    [ORD_F64] = running_max_f64,
};
bool (*const ORD__TABLE(moving_min)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n, size_t width, void *spare) = {
    [ORD_I8] = moving_min_i8,
    [ORD_I16] = moving_min_i16,
    [ORD_I32] = moving_min_i32,
    [ORD_I64] = moving_min_i64,
    [ORD_U8] = moving_min_u8,
    [ORD_U16] = moving_min_u16,
    [ORD_U32] = moving_min_u32,
    [ORD_U64] = moving_min_u64,
    [ORD_F32] = moving_min_f32,
    [ORD_F64] = moving_min_f64,
};
bool (*const ORD__TABLE(moving_max)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n, size_t width, void *spare) = {
    [ORD_I8] = moving_max_i8,
    [ORD_I16] = moving_max_i16,
    [ORD_I32] = moving_max_i32,
    [ORD_I64] = moving_max_i64,
    [ORD_U8] = moving_max_u8,
    [ORD_U16] = moving_max_u16,
    [ORD_U32] = moving_max_u32,
    [ORD_U64] = moving_max_u64,
    [ORD_F32] = moving_max_f32,
    [ORD_F64] = moving_max_f64,
};

VEC_END_OF_FILE
#endif
