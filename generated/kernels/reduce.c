// Generated from templates/kernels/reduce.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Vector folds and scans of lists: extremes and sums.

VEC_INLINE vec_i8 lower_i8(vec_i8 a, vec_i8 b) {
  // Each compiler has one form that it surely turns into one instruction.
#ifdef __clang__
  return VEC_SELECT(vec_i8, (vec_i8)(a < b), a, b);
#else
  vec_i8 best;
  for (size_t k = 0; k < VEC_LANES(int8_t); k++) best[k] = a[k] < b[k] ? a[k] : b[k];
  return best;
#endif
}

VEC_INLINE vec_i8 higher_i8(vec_i8 a, vec_i8 b) {
  // Each compiler has one form that it surely turns into one instruction.
#ifdef __clang__
  return VEC_SELECT(vec_i8, (vec_i8)(a > b), a, b);
#else
  vec_i8 best;
  for (size_t k = 0; k < VEC_LANES(int8_t); k++) best[k] = a[k] > b[k] ? a[k] : b[k];
  return best;
#endif
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void bounds_i8(void *out, const void *data, size_t n) {
  const int8_t *x = data;
  int8_t low = INT8_MAX;
  int8_t high = INT8_MIN;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 4, LANES = VEC_LANES(int8_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_i8 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_i8, low);
    vec_i8 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_i8, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_i8 v = VEC_AT(const vec_i8, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_i8(v, lows[s]);
        highs[s] = higher_i8(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_i8(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_i8(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  ((int8_t *)out)[0] = low;
  ((int8_t *)out)[1] = high;
}

// Stores the least of n > 0 elements. The least is NaN if any is.
KERNEL void least_i8(void *out, const void *data, size_t n) {
  const int8_t *x = data;
  int8_t low = INT8_MAX;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(int8_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_i8 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_i8, low);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_i8 v = VEC_AT(const vec_i8, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_i8(v, lows[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_i8(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  ((int8_t *)out)[0] = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void greatest_i8(void *out, const void *data, size_t n) {
  const int8_t *x = data;
  int8_t high = INT8_MIN;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(int8_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_i8 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_i8, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_i8 v = VEC_AT(const vec_i8, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        highs[s] = higher_i8(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_i8(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  ((int8_t *)out)[0] = high;
}

// The running min, which passes NaN on.
KERNEL void running_min_i8(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int8_t), STRETCH = 4 * LANES };
  const int8_t *x = data;
  int8_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_i8 bests = VEC_ALL(vec_i8, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i8, x + k) < bests);
        VEC_AT(vec_i8, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_i8 worst = VEC_ALL(vec_i8, (int8_t)INT8_MAX);
      vec_i8 v = VEC_AT(const vec_i8, x + i), other;
      other = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 1);
      v = VEC_SELECT(vec_i8, (vec_i8)(other < v), other, v);
      other = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_i8, (vec_i8)(other < v), other, v);
      other = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_i8, (vec_i8)(other < v), other, v);
      other = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_i8, (vec_i8)(other < v), other, v);
      other = VEC_BYTES == 16 ? worst : (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_i8, (vec_i8)(other < v), other, v);
      other = VEC_ALL(vec_i8, best);
      VEC_AT(vec_i8, out + i) = VEC_SELECT(vec_i8, (vec_i8)(other < v), other, v);
      best = v[LANES - 1] < best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// The running max, which passes NaN on.
KERNEL void running_max_i8(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int8_t), STRETCH = 4 * LANES };
  const int8_t *x = data;
  int8_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_i8 bests = VEC_ALL(vec_i8, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i8, x + k) > bests);
        VEC_AT(vec_i8, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_i8 worst = VEC_ALL(vec_i8, (int8_t)INT8_MIN);
      vec_i8 v = VEC_AT(const vec_i8, x + i), other;
      other = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 1);
      v = VEC_SELECT(vec_i8, (vec_i8)(other > v), other, v);
      other = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_i8, (vec_i8)(other > v), other, v);
      other = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_i8, (vec_i8)(other > v), other, v);
      other = (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_i8, (vec_i8)(other > v), other, v);
      other = VEC_BYTES == 16 ? worst : (vec_i8)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_i8, (vec_i8)(other > v), other, v);
      other = VEC_ALL(vec_i8, best);
      VEC_AT(vec_i8, out + i) = VEC_SELECT(vec_i8, (vec_i8)(other > v), other, v);
      best = v[LANES - 1] > best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

VEC_INLINE vec_i16 lower_i16(vec_i16 a, vec_i16 b) {
  // Each compiler has one form that it surely turns into one instruction.
#ifdef __clang__
  return VEC_SELECT(vec_i16, (vec_i16)(a < b), a, b);
#else
  vec_i16 best;
  for (size_t k = 0; k < VEC_LANES(int16_t); k++) best[k] = a[k] < b[k] ? a[k] : b[k];
  return best;
#endif
}

VEC_INLINE vec_i16 higher_i16(vec_i16 a, vec_i16 b) {
  // Each compiler has one form that it surely turns into one instruction.
#ifdef __clang__
  return VEC_SELECT(vec_i16, (vec_i16)(a > b), a, b);
#else
  vec_i16 best;
  for (size_t k = 0; k < VEC_LANES(int16_t); k++) best[k] = a[k] > b[k] ? a[k] : b[k];
  return best;
#endif
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void bounds_i16(void *out, const void *data, size_t n) {
  const int16_t *x = data;
  int16_t low = INT16_MAX;
  int16_t high = INT16_MIN;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 4, LANES = VEC_LANES(int16_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_i16 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_i16, low);
    vec_i16 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_i16, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_i16 v = VEC_AT(const vec_i16, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_i16(v, lows[s]);
        highs[s] = higher_i16(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_i16(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_i16(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  ((int16_t *)out)[0] = low;
  ((int16_t *)out)[1] = high;
}

// Stores the least of n > 0 elements. The least is NaN if any is.
KERNEL void least_i16(void *out, const void *data, size_t n) {
  const int16_t *x = data;
  int16_t low = INT16_MAX;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(int16_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_i16 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_i16, low);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_i16 v = VEC_AT(const vec_i16, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_i16(v, lows[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_i16(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  ((int16_t *)out)[0] = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void greatest_i16(void *out, const void *data, size_t n) {
  const int16_t *x = data;
  int16_t high = INT16_MIN;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(int16_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_i16 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_i16, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_i16 v = VEC_AT(const vec_i16, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        highs[s] = higher_i16(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_i16(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  ((int16_t *)out)[0] = high;
}

// The running min, which passes NaN on.
KERNEL void running_min_i16(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int16_t), STRETCH = 4 * LANES };
  const int16_t *x = data;
  int16_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_i16 bests = VEC_ALL(vec_i16, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i16, x + k) < bests);
        VEC_AT(vec_i16, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_i16 worst = VEC_ALL(vec_i16, (int16_t)INT16_MAX);
      vec_i16 v = VEC_AT(const vec_i16, x + i), other;
      other = (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_i16, (vec_i16)(other < v), other, v);
      other = (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_i16, (vec_i16)(other < v), other, v);
      other = (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_i16, (vec_i16)(other < v), other, v);
      other = VEC_BYTES == 16 ? worst : (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_i16, (vec_i16)(other < v), other, v);
      other = VEC_ALL(vec_i16, best);
      VEC_AT(vec_i16, out + i) = VEC_SELECT(vec_i16, (vec_i16)(other < v), other, v);
      best = v[LANES - 1] < best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// The running max, which passes NaN on.
KERNEL void running_max_i16(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int16_t), STRETCH = 4 * LANES };
  const int16_t *x = data;
  int16_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_i16 bests = VEC_ALL(vec_i16, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i16, x + k) > bests);
        VEC_AT(vec_i16, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_i16 worst = VEC_ALL(vec_i16, (int16_t)INT16_MIN);
      vec_i16 v = VEC_AT(const vec_i16, x + i), other;
      other = (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_i16, (vec_i16)(other > v), other, v);
      other = (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_i16, (vec_i16)(other > v), other, v);
      other = (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_i16, (vec_i16)(other > v), other, v);
      other = VEC_BYTES == 16 ? worst : (vec_i16)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_i16, (vec_i16)(other > v), other, v);
      other = VEC_ALL(vec_i16, best);
      VEC_AT(vec_i16, out + i) = VEC_SELECT(vec_i16, (vec_i16)(other > v), other, v);
      best = v[LANES - 1] > best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

VEC_INLINE vec_i32 lower_i32(vec_i32 a, vec_i32 b) {
  // Each compiler has one form that it surely turns into one instruction.
#ifdef __clang__
  return VEC_SELECT(vec_i32, (vec_i32)(a < b), a, b);
#else
  vec_i32 best;
  for (size_t k = 0; k < VEC_LANES(int32_t); k++) best[k] = a[k] < b[k] ? a[k] : b[k];
  return best;
#endif
}

VEC_INLINE vec_i32 higher_i32(vec_i32 a, vec_i32 b) {
  // Each compiler has one form that it surely turns into one instruction.
#ifdef __clang__
  return VEC_SELECT(vec_i32, (vec_i32)(a > b), a, b);
#else
  vec_i32 best;
  for (size_t k = 0; k < VEC_LANES(int32_t); k++) best[k] = a[k] > b[k] ? a[k] : b[k];
  return best;
#endif
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void bounds_i32(void *out, const void *data, size_t n) {
  const int32_t *x = data;
  int32_t low = INT32_MAX;
  int32_t high = INT32_MIN;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 4, LANES = VEC_LANES(int32_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_i32 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_i32, low);
    vec_i32 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_i32, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_i32 v = VEC_AT(const vec_i32, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_i32(v, lows[s]);
        highs[s] = higher_i32(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_i32(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_i32(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  ((int32_t *)out)[0] = low;
  ((int32_t *)out)[1] = high;
}

// Stores the least of n > 0 elements. The least is NaN if any is.
KERNEL void least_i32(void *out, const void *data, size_t n) {
  const int32_t *x = data;
  int32_t low = INT32_MAX;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(int32_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_i32 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_i32, low);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_i32 v = VEC_AT(const vec_i32, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_i32(v, lows[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_i32(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  ((int32_t *)out)[0] = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void greatest_i32(void *out, const void *data, size_t n) {
  const int32_t *x = data;
  int32_t high = INT32_MIN;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(int32_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_i32 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_i32, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_i32 v = VEC_AT(const vec_i32, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        highs[s] = higher_i32(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_i32(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  ((int32_t *)out)[0] = high;
}

// The running min, which passes NaN on.
KERNEL void running_min_i32(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int32_t), STRETCH = 4 * LANES };
  const int32_t *x = data;
  int32_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_i32 bests = VEC_ALL(vec_i32, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i32, x + k) < bests);
        VEC_AT(vec_i32, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_i32 worst = VEC_ALL(vec_i32, (int32_t)INT32_MAX);
      vec_i32 v = VEC_AT(const vec_i32, x + i), other;
      other = (vec_i32)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_i32, (vec_i32)(other < v), other, v);
      other = (vec_i32)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_i32, (vec_i32)(other < v), other, v);
      other = VEC_BYTES == 16 ? worst : (vec_i32)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_i32, (vec_i32)(other < v), other, v);
      other = VEC_ALL(vec_i32, best);
      VEC_AT(vec_i32, out + i) = VEC_SELECT(vec_i32, (vec_i32)(other < v), other, v);
      best = v[LANES - 1] < best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// The running max, which passes NaN on.
KERNEL void running_max_i32(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int32_t), STRETCH = 4 * LANES };
  const int32_t *x = data;
  int32_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_i32 bests = VEC_ALL(vec_i32, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i32, x + k) > bests);
        VEC_AT(vec_i32, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_i32 worst = VEC_ALL(vec_i32, (int32_t)INT32_MIN);
      vec_i32 v = VEC_AT(const vec_i32, x + i), other;
      other = (vec_i32)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_i32, (vec_i32)(other > v), other, v);
      other = (vec_i32)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_i32, (vec_i32)(other > v), other, v);
      other = VEC_BYTES == 16 ? worst : (vec_i32)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_i32, (vec_i32)(other > v), other, v);
      other = VEC_ALL(vec_i32, best);
      VEC_AT(vec_i32, out + i) = VEC_SELECT(vec_i32, (vec_i32)(other > v), other, v);
      best = v[LANES - 1] > best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

VEC_INLINE vec_i64 lower_i64(vec_i64 a, vec_i64 b) {
  return VEC_SELECT(vec_i64, (vec_i64)(a < b), a, b);
}

VEC_INLINE vec_i64 higher_i64(vec_i64 a, vec_i64 b) {
  return VEC_SELECT(vec_i64, (vec_i64)(a > b), a, b);
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void bounds_i64(void *out, const void *data, size_t n) {
  const int64_t *x = data;
  int64_t low = INT64_MAX;
  int64_t high = INT64_MIN;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 4, LANES = VEC_LANES(int64_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_i64 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_i64, low);
    vec_i64 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_i64, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_i64 v = VEC_AT(const vec_i64, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_i64(v, lows[s]);
        highs[s] = higher_i64(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_i64(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_i64(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  ((int64_t *)out)[0] = low;
  ((int64_t *)out)[1] = high;
}

// Stores the least of n > 0 elements. The least is NaN if any is.
KERNEL void least_i64(void *out, const void *data, size_t n) {
  const int64_t *x = data;
  int64_t low = INT64_MAX;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(int64_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_i64 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_i64, low);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_i64 v = VEC_AT(const vec_i64, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_i64(v, lows[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_i64(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  ((int64_t *)out)[0] = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void greatest_i64(void *out, const void *data, size_t n) {
  const int64_t *x = data;
  int64_t high = INT64_MIN;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(int64_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_i64 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_i64, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_i64 v = VEC_AT(const vec_i64, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        highs[s] = higher_i64(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_i64(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  ((int64_t *)out)[0] = high;
}

// The running min, which passes NaN on.
KERNEL void running_min_i64(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int64_t), STRETCH = 4 * LANES };
  const int64_t *x = data;
  int64_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_i64 bests = VEC_ALL(vec_i64, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i64, x + k) < bests);
        VEC_AT(vec_i64, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// The running max, which passes NaN on.
KERNEL void running_max_i64(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(int64_t), STRETCH = 4 * LANES };
  const int64_t *x = data;
  int64_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_i64 bests = VEC_ALL(vec_i64, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_i64, x + k) > bests);
        VEC_AT(vec_i64, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

VEC_INLINE vec_u8 lower_u8(vec_u8 a, vec_u8 b) {
  // Each compiler has one form that it surely turns into one instruction.
#ifdef __clang__
  return VEC_SELECT(vec_u8, (vec_i8)(a < b), a, b);
#else
  vec_u8 best;
  for (size_t k = 0; k < VEC_LANES(uint8_t); k++) best[k] = a[k] < b[k] ? a[k] : b[k];
  return best;
#endif
}

VEC_INLINE vec_u8 higher_u8(vec_u8 a, vec_u8 b) {
  // Each compiler has one form that it surely turns into one instruction.
#ifdef __clang__
  return VEC_SELECT(vec_u8, (vec_i8)(a > b), a, b);
#else
  vec_u8 best;
  for (size_t k = 0; k < VEC_LANES(uint8_t); k++) best[k] = a[k] > b[k] ? a[k] : b[k];
  return best;
#endif
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void bounds_u8(void *out, const void *data, size_t n) {
  const uint8_t *x = data;
  uint8_t low = UINT8_MAX;
  uint8_t high = 0;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 4, LANES = VEC_LANES(uint8_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_u8 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_u8, low);
    vec_u8 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_u8, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_u8 v = VEC_AT(const vec_u8, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_u8(v, lows[s]);
        highs[s] = higher_u8(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_u8(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_u8(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  ((uint8_t *)out)[0] = low;
  ((uint8_t *)out)[1] = high;
}

// Stores the least of n > 0 elements. The least is NaN if any is.
KERNEL void least_u8(void *out, const void *data, size_t n) {
  const uint8_t *x = data;
  uint8_t low = UINT8_MAX;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(uint8_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_u8 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_u8, low);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_u8 v = VEC_AT(const vec_u8, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_u8(v, lows[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_u8(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  ((uint8_t *)out)[0] = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void greatest_u8(void *out, const void *data, size_t n) {
  const uint8_t *x = data;
  uint8_t high = 0;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(uint8_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_u8 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_u8, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_u8 v = VEC_AT(const vec_u8, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        highs[s] = higher_u8(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_u8(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  ((uint8_t *)out)[0] = high;
}

// The running min, which passes NaN on.
KERNEL void running_min_u8(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint8_t), STRETCH = 4 * LANES };
  const uint8_t *x = data;
  uint8_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_u8 bests = VEC_ALL(vec_u8, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u8, x + k) < bests);
        VEC_AT(vec_u8, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_u8 worst = VEC_ALL(vec_u8, (uint8_t)UINT8_MAX);
      vec_u8 v = VEC_AT(const vec_u8, x + i), other;
      other = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 1);
      v = VEC_SELECT(vec_u8, (vec_i8)(other < v), other, v);
      other = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_u8, (vec_i8)(other < v), other, v);
      other = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_u8, (vec_i8)(other < v), other, v);
      other = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_u8, (vec_i8)(other < v), other, v);
      other = VEC_BYTES == 16 ? worst : (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_u8, (vec_i8)(other < v), other, v);
      other = VEC_ALL(vec_u8, best);
      VEC_AT(vec_u8, out + i) = VEC_SELECT(vec_u8, (vec_i8)(other < v), other, v);
      best = v[LANES - 1] < best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// The running max, which passes NaN on.
KERNEL void running_max_u8(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint8_t), STRETCH = 4 * LANES };
  const uint8_t *x = data;
  uint8_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_u8 bests = VEC_ALL(vec_u8, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u8, x + k) > bests);
        VEC_AT(vec_u8, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_u8 worst = VEC_ALL(vec_u8, (uint8_t)0);
      vec_u8 v = VEC_AT(const vec_u8, x + i), other;
      other = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 1);
      v = VEC_SELECT(vec_u8, (vec_i8)(other > v), other, v);
      other = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_u8, (vec_i8)(other > v), other, v);
      other = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_u8, (vec_i8)(other > v), other, v);
      other = (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_u8, (vec_i8)(other > v), other, v);
      other = VEC_BYTES == 16 ? worst : (vec_u8)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_u8, (vec_i8)(other > v), other, v);
      other = VEC_ALL(vec_u8, best);
      VEC_AT(vec_u8, out + i) = VEC_SELECT(vec_u8, (vec_i8)(other > v), other, v);
      best = v[LANES - 1] > best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

VEC_INLINE vec_u16 lower_u16(vec_u16 a, vec_u16 b) {
  // Each compiler has one form that it surely turns into one instruction.
#ifdef __clang__
  return VEC_SELECT(vec_u16, (vec_i16)(a < b), a, b);
#else
  vec_u16 best;
  for (size_t k = 0; k < VEC_LANES(uint16_t); k++) best[k] = a[k] < b[k] ? a[k] : b[k];
  return best;
#endif
}

VEC_INLINE vec_u16 higher_u16(vec_u16 a, vec_u16 b) {
  // Each compiler has one form that it surely turns into one instruction.
#ifdef __clang__
  return VEC_SELECT(vec_u16, (vec_i16)(a > b), a, b);
#else
  vec_u16 best;
  for (size_t k = 0; k < VEC_LANES(uint16_t); k++) best[k] = a[k] > b[k] ? a[k] : b[k];
  return best;
#endif
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void bounds_u16(void *out, const void *data, size_t n) {
  const uint16_t *x = data;
  uint16_t low = UINT16_MAX;
  uint16_t high = 0;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 4, LANES = VEC_LANES(uint16_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_u16 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_u16, low);
    vec_u16 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_u16, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_u16 v = VEC_AT(const vec_u16, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_u16(v, lows[s]);
        highs[s] = higher_u16(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_u16(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_u16(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  ((uint16_t *)out)[0] = low;
  ((uint16_t *)out)[1] = high;
}

// Stores the least of n > 0 elements. The least is NaN if any is.
KERNEL void least_u16(void *out, const void *data, size_t n) {
  const uint16_t *x = data;
  uint16_t low = UINT16_MAX;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(uint16_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_u16 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_u16, low);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_u16 v = VEC_AT(const vec_u16, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_u16(v, lows[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_u16(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  ((uint16_t *)out)[0] = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void greatest_u16(void *out, const void *data, size_t n) {
  const uint16_t *x = data;
  uint16_t high = 0;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(uint16_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_u16 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_u16, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_u16 v = VEC_AT(const vec_u16, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        highs[s] = higher_u16(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_u16(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  ((uint16_t *)out)[0] = high;
}

// The running min, which passes NaN on.
KERNEL void running_min_u16(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint16_t), STRETCH = 4 * LANES };
  const uint16_t *x = data;
  uint16_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_u16 bests = VEC_ALL(vec_u16, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u16, x + k) < bests);
        VEC_AT(vec_u16, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_u16 worst = VEC_ALL(vec_u16, (uint16_t)UINT16_MAX);
      vec_u16 v = VEC_AT(const vec_u16, x + i), other;
      other = (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_u16, (vec_i16)(other < v), other, v);
      other = (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_u16, (vec_i16)(other < v), other, v);
      other = (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_u16, (vec_i16)(other < v), other, v);
      other = VEC_BYTES == 16 ? worst : (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_u16, (vec_i16)(other < v), other, v);
      other = VEC_ALL(vec_u16, best);
      VEC_AT(vec_u16, out + i) = VEC_SELECT(vec_u16, (vec_i16)(other < v), other, v);
      best = v[LANES - 1] < best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// The running max, which passes NaN on.
KERNEL void running_max_u16(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint16_t), STRETCH = 4 * LANES };
  const uint16_t *x = data;
  uint16_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_u16 bests = VEC_ALL(vec_u16, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u16, x + k) > bests);
        VEC_AT(vec_u16, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_u16 worst = VEC_ALL(vec_u16, (uint16_t)0);
      vec_u16 v = VEC_AT(const vec_u16, x + i), other;
      other = (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 2);
      v = VEC_SELECT(vec_u16, (vec_i16)(other > v), other, v);
      other = (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_u16, (vec_i16)(other > v), other, v);
      other = (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_u16, (vec_i16)(other > v), other, v);
      other = VEC_BYTES == 16 ? worst : (vec_u16)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_u16, (vec_i16)(other > v), other, v);
      other = VEC_ALL(vec_u16, best);
      VEC_AT(vec_u16, out + i) = VEC_SELECT(vec_u16, (vec_i16)(other > v), other, v);
      best = v[LANES - 1] > best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

VEC_INLINE vec_u32 lower_u32(vec_u32 a, vec_u32 b) {
  // Each compiler has one form that it surely turns into one instruction.
#ifdef __clang__
  return VEC_SELECT(vec_u32, (vec_i32)(a < b), a, b);
#else
  vec_u32 best;
  for (size_t k = 0; k < VEC_LANES(uint32_t); k++) best[k] = a[k] < b[k] ? a[k] : b[k];
  return best;
#endif
}

VEC_INLINE vec_u32 higher_u32(vec_u32 a, vec_u32 b) {
  // Each compiler has one form that it surely turns into one instruction.
#ifdef __clang__
  return VEC_SELECT(vec_u32, (vec_i32)(a > b), a, b);
#else
  vec_u32 best;
  for (size_t k = 0; k < VEC_LANES(uint32_t); k++) best[k] = a[k] > b[k] ? a[k] : b[k];
  return best;
#endif
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void bounds_u32(void *out, const void *data, size_t n) {
  const uint32_t *x = data;
  uint32_t low = UINT32_MAX;
  uint32_t high = 0;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 4, LANES = VEC_LANES(uint32_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_u32 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_u32, low);
    vec_u32 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_u32, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_u32 v = VEC_AT(const vec_u32, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_u32(v, lows[s]);
        highs[s] = higher_u32(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_u32(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_u32(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  ((uint32_t *)out)[0] = low;
  ((uint32_t *)out)[1] = high;
}

// Stores the least of n > 0 elements. The least is NaN if any is.
KERNEL void least_u32(void *out, const void *data, size_t n) {
  const uint32_t *x = data;
  uint32_t low = UINT32_MAX;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(uint32_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_u32 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_u32, low);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_u32 v = VEC_AT(const vec_u32, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_u32(v, lows[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_u32(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  ((uint32_t *)out)[0] = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void greatest_u32(void *out, const void *data, size_t n) {
  const uint32_t *x = data;
  uint32_t high = 0;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(uint32_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_u32 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_u32, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_u32 v = VEC_AT(const vec_u32, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        highs[s] = higher_u32(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_u32(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  ((uint32_t *)out)[0] = high;
}

// The running min, which passes NaN on.
KERNEL void running_min_u32(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint32_t), STRETCH = 4 * LANES };
  const uint32_t *x = data;
  uint32_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_u32 bests = VEC_ALL(vec_u32, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u32, x + k) < bests);
        VEC_AT(vec_u32, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_u32 worst = VEC_ALL(vec_u32, (uint32_t)UINT32_MAX);
      vec_u32 v = VEC_AT(const vec_u32, x + i), other;
      other = (vec_u32)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_u32, (vec_i32)(other < v), other, v);
      other = (vec_u32)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_u32, (vec_i32)(other < v), other, v);
      other = VEC_BYTES == 16 ? worst : (vec_u32)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_u32, (vec_i32)(other < v), other, v);
      other = VEC_ALL(vec_u32, best);
      VEC_AT(vec_u32, out + i) = VEC_SELECT(vec_u32, (vec_i32)(other < v), other, v);
      best = v[LANES - 1] < best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// The running max, which passes NaN on.
KERNEL void running_max_u32(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint32_t), STRETCH = 4 * LANES };
  const uint32_t *x = data;
  uint32_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_u32 bests = VEC_ALL(vec_u32, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u32, x + k) > bests);
        VEC_AT(vec_u32, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const vec_u32 worst = VEC_ALL(vec_u32, (uint32_t)0);
      vec_u32 v = VEC_AT(const vec_u32, x + i), other;
      other = (vec_u32)vec_shift_in((vec_i8)worst, (vec_i8)v, 4);
      v = VEC_SELECT(vec_u32, (vec_i32)(other > v), other, v);
      other = (vec_u32)vec_shift_in((vec_i8)worst, (vec_i8)v, 8);
      v = VEC_SELECT(vec_u32, (vec_i32)(other > v), other, v);
      other = VEC_BYTES == 16 ? worst : (vec_u32)vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(vec_u32, (vec_i32)(other > v), other, v);
      other = VEC_ALL(vec_u32, best);
      VEC_AT(vec_u32, out + i) = VEC_SELECT(vec_u32, (vec_i32)(other > v), other, v);
      best = v[LANES - 1] > best ? v[LANES - 1] : best;
    }
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

VEC_INLINE vec_u64 lower_u64(vec_u64 a, vec_u64 b) {
  return VEC_SELECT(vec_u64, (vec_i64)(a < b), a, b);
}

VEC_INLINE vec_u64 higher_u64(vec_u64 a, vec_u64 b) {
  return VEC_SELECT(vec_u64, (vec_i64)(a > b), a, b);
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void bounds_u64(void *out, const void *data, size_t n) {
  const uint64_t *x = data;
  uint64_t low = UINT64_MAX;
  uint64_t high = 0;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 4, LANES = VEC_LANES(uint64_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_u64 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_u64, low);
    vec_u64 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_u64, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_u64 v = VEC_AT(const vec_u64, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_u64(v, lows[s]);
        highs[s] = higher_u64(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_u64(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_u64(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
  }
  ((uint64_t *)out)[0] = low;
  ((uint64_t *)out)[1] = high;
}

// Stores the least of n > 0 elements. The least is NaN if any is.
KERNEL void least_u64(void *out, const void *data, size_t n) {
  const uint64_t *x = data;
  uint64_t low = UINT64_MAX;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    low = *x < low ? *x : low;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(uint64_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_u64 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_u64, low);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_u64 v = VEC_AT(const vec_u64, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_u64(v, lows[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_u64(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
  }
  ((uint64_t *)out)[0] = low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void greatest_u64(void *out, const void *data, size_t n) {
  const uint64_t *x = data;
  uint64_t high = 0;
  size_t i = 0;
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    high = *x > high ? *x : high;
  }
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(uint64_t), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_u64 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_u64, high);
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_u64 v = VEC_AT(const vec_u64, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        highs[s] = higher_u64(v, highs[s]);
      }
    }
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_u64(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    i = walk.count;
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
  }
  ((uint64_t *)out)[0] = high;
}

// The running min, which passes NaN on.
KERNEL void running_min_u64(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint64_t), STRETCH = 4 * LANES };
  const uint64_t *x = data;
  uint64_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_u64 bests = VEC_ALL(vec_u64, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u64, x + k) < bests);
        VEC_AT(vec_u64, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; i < end; i++) out[i] = best = x[i] < best ? x[i] : best;
  }
}

// The running max, which passes NaN on.
KERNEL void running_max_u64(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint64_t), STRETCH = 4 * LANES };
  const uint64_t *x = data;
  uint64_t *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_u64 bests = VEC_ALL(vec_u64, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= (vec_i8)(VEC_AT(const vec_u64, x + k) > bests);
        VEC_AT(vec_u64, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; i < end; i++) out[i] = best = x[i] > best ? x[i] : best;
  }
}

VEC_INLINE vec_f32 lower_f32(vec_f32 a, vec_f32 b) {
  return (vec_f32)vec_best_floats((vec_i8)a, (vec_i8)b, false, sizeof(float));
}

VEC_INLINE vec_f32 higher_f32(vec_f32 a, vec_f32 b) {
  return (vec_f32)vec_best_floats((vec_i8)a, (vec_i8)b, true, sizeof(float));
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void bounds_f32(void *out, const void *data, size_t n) {
  const float *x = data;
  float low = INFINITY;
  float high = -INFINITY;
  size_t i = 0;
  int32_t nans = 0;
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 4, LANES = VEC_LANES(float), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_f32 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_f32, low);
    vec_f32 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_f32, high);
    vec_i8 unordered = {0}, before = {0};
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_f32 v = VEC_AT(const vec_f32, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_f32(v, lows[s]);
        highs[s] = higher_f32(v, highs[s]);
        if (s % 2) unordered |= vec_either_nan(before, (vec_i8)v, sizeof *x);
        before = (vec_i8)v;
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_f32(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_f32(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    nans = vec_bits(unordered, 1) != 0;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
    nans |= x[i] != x[i];
  }
  ((float *)out)[0] = low;
  ((float *)out)[1] = nans ? NAN : high;
}

// Stores the least of n > 0 elements. The least is NaN if any is.
KERNEL void least_f32(void *out, const void *data, size_t n) {
  const float *x = data;
  float low = INFINITY;
  size_t i = 0;
  int32_t nans = 0;
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(float), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_f32 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_f32, low);
    vec_i8 unordered = {0}, before = {0};
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_f32 v = VEC_AT(const vec_f32, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_f32(v, lows[s]);
        if (s % 2) unordered |= vec_either_nan(before, (vec_i8)v, sizeof *x);
        before = (vec_i8)v;
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_f32(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    nans = vec_bits(unordered, 1) != 0;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    nans |= x[i] != x[i];
  }
  ((float *)out)[0] = nans ? NAN : low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void greatest_f32(void *out, const void *data, size_t n) {
  const float *x = data;
  float high = -INFINITY;
  size_t i = 0;
  int32_t nans = 0;
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(float), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_f32 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_f32, high);
    vec_i8 unordered = {0}, before = {0};
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_f32 v = VEC_AT(const vec_f32, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        highs[s] = higher_f32(v, highs[s]);
        if (s % 2) unordered |= vec_either_nan(before, (vec_i8)v, sizeof *x);
        before = (vec_i8)v;
      }
    }
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_f32(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    nans = vec_bits(unordered, 1) != 0;
    i = walk.count;
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
    nans |= x[i] != x[i];
  }
  ((float *)out)[0] = nans ? NAN : high;
}

// The running min, which passes NaN on.
KERNEL void running_min_f32(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(float), STRETCH = 4 * LANES };
  const float *x = data;
  float *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_f32 bests = VEC_ALL(vec_f32, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= ~(vec_i8)(bests <= VEC_AT(const vec_f32, x + k));
        VEC_AT(vec_f32, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; i < end; i++) out[i] = best = x[i] < best || x[i] != x[i] ? x[i] : best;
  }
}

// The running max, which passes NaN on.
KERNEL void running_max_f32(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(float), STRETCH = 4 * LANES };
  const float *x = data;
  float *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_f32 bests = VEC_ALL(vec_f32, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= ~(vec_i8)(bests >= VEC_AT(const vec_f32, x + k));
        VEC_AT(vec_f32, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; i < end; i++) out[i] = best = x[i] > best || x[i] != x[i] ? x[i] : best;
  }
}

VEC_INLINE vec_f64 lower_f64(vec_f64 a, vec_f64 b) {
  return (vec_f64)vec_best_floats((vec_i8)a, (vec_i8)b, false, sizeof(double));
}

VEC_INLINE vec_f64 higher_f64(vec_f64 a, vec_f64 b) {
  return (vec_f64)vec_best_floats((vec_i8)a, (vec_i8)b, true, sizeof(double));
}

// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void bounds_f64(void *out, const void *data, size_t n) {
  const double *x = data;
  double low = INFINITY;
  double high = -INFINITY;
  size_t i = 0;
  int64_t nans = 0;
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 4, LANES = VEC_LANES(double), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_f64 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_f64, low);
    vec_f64 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_f64, high);
    vec_i8 unordered = {0}, before = {0};
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_f64 v = VEC_AT(const vec_f64, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_f64(v, lows[s]);
        highs[s] = higher_f64(v, highs[s]);
        if (s % 2) unordered |= vec_either_nan(before, (vec_i8)v, sizeof *x);
        before = (vec_i8)v;
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_f64(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_f64(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    nans = vec_bits(unordered, 1) != 0;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    high = x[i] > high ? x[i] : high;
    nans |= x[i] != x[i];
  }
  ((double *)out)[0] = low;
  ((double *)out)[1] = nans ? NAN : high;
}

// Stores the least of n > 0 elements. The least is NaN if any is.
KERNEL void least_f64(void *out, const void *data, size_t n) {
  const double *x = data;
  double low = INFINITY;
  size_t i = 0;
  int64_t nans = 0;
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(double), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_f64 lows[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) lows[s] = VEC_ALL(vec_f64, low);
    vec_i8 unordered = {0}, before = {0};
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_f64 v = VEC_AT(const vec_f64, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        lows[s] = lower_f64(v, lows[s]);
        if (s % 2) unordered |= vec_either_nan(before, (vec_i8)v, sizeof *x);
        before = (vec_i8)v;
      }
    }
    for (size_t s = 1; s < STREAMS; s++) lows[0] = lower_f64(lows[s], lows[0]);
    for (size_t k = 0; k < LANES; k++) low = lows[0][k] < low ? lows[0][k] : low;
    nans = vec_bits(unordered, 1) != 0;
    i = walk.count;
  }
  for (; i < n; i++) {
    low = x[i] < low ? x[i] : low;
    nans |= x[i] != x[i];
  }
  ((double *)out)[0] = nans ? NAN : low;
}

// Stores the greatest of n > 0 elements. The greatest is NaN if any is.
KERNEL void greatest_f64(void *out, const void *data, size_t n) {
  const double *x = data;
  double high = -INFINITY;
  size_t i = 0;
  int64_t nans = 0;
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = 8, LANES = VEC_LANES(double), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
    vec_f64 highs[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) highs[s] = VEC_ALL(vec_f64, high);
    vec_i8 unordered = {0}, before = {0};
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        vec_f64 v = VEC_AT(const vec_f64, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
        highs[s] = higher_f64(v, highs[s]);
        if (s % 2) unordered |= vec_either_nan(before, (vec_i8)v, sizeof *x);
        before = (vec_i8)v;
      }
    }
    for (size_t s = 1; s < STREAMS; s++) highs[0] = higher_f64(highs[s], highs[0]);
    for (size_t k = 0; k < LANES; k++) high = highs[0][k] > high ? highs[0][k] : high;
    nans = vec_bits(unordered, 1) != 0;
    i = walk.count;
  }
  for (; i < n; i++) {
    high = x[i] > high ? x[i] : high;
    nans |= x[i] != x[i];
  }
  ((double *)out)[0] = nans ? NAN : high;
}

// The running min, which passes NaN on.
KERNEL void running_min_f64(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(double), STRETCH = 4 * LANES };
  const double *x = data;
  double *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_f64 bests = VEC_ALL(vec_f64, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= ~(vec_i8)(bests <= VEC_AT(const vec_f64, x + k));
        VEC_AT(vec_f64, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; i < end; i++) out[i] = best = x[i] < best || x[i] != x[i] ? x[i] : best;
  }
}

// The running max, which passes NaN on.
KERNEL void running_max_f64(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(double), STRETCH = 4 * LANES };
  const double *x = data;
  double *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (vec_f64 bests = VEC_ALL(vec_f64, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
        records |= ~(vec_i8)(bests >= VEC_AT(const vec_f64, x + k));
        VEC_AT(vec_f64, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
    for (; i < end; i++) out[i] = best = x[i] > best || x[i] != x[i] ? x[i] : best;
  }
}

// The exact sum.
KERNEL ord__wide sum_i8(const void *data, size_t n) {
  enum { LANES = VEC_LANES(int8_t), MOST_STEPS = 256 / ORD__READING_STRANDS };
  const int8_t *x = data;
  ord__wide sum = 0;
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const ord__reading walk = ord__plan_reading(n, sizeof *x, LANES);
  for (size_t i = 0; i < walk.end;) {
    size_t end = ord__min(walk.end, i + MOST_STEPS * walk.step);
    // Each lane holds two halves, made unsigned. Its wrapping sum and the sum of its upper halves give
    // that of its lower halves, as long as those cannot overflow the lane.
    vec_u16 wrapped = {0}, uppers = {0};
    for (; i < end; i += walk.step) {
      for (size_t s = 0; s < ORD__READING_STRANDS; s++) {
        vec_u16 pairs = (vec_u16)(VEC_AT(const vec_i8, x + s * walk.apart + i) ^ INT8_MIN);
        wrapped += pairs;
        uppers += pairs >> 8;
      }
    }
    vec_u16 lowers = wrapped - (uppers << 8);
    uint64_t lower = 0, upper = 0;
    for (size_t k = 0; k < VEC_LANES(uint16_t); k++) lower += lowers[k], upper += uppers[k];
    sum += lower + ((ord__wide)upper << 0);
  }
  sum += (ord__wide)walk.count * INT8_MIN;
  for (size_t i = walk.count; i < n; i++) sum += x[i];
  return sum;
}

// The running sum from the element at `before`, which it updates. False on overflow. May run in place.
KERNEL bool running_sum_i8(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(int8_t) };
  const int8_t *x = data;
  int8_t *out = results, total = *(int8_t *)before;
  vec_i8 overflows = {0};
  vec_u8 totals = VEC_ALL(vec_u8, (uint8_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u8 v = VEC_AT(const vec_u8, x + i), sums = (vec_u8)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
    totals += (vec_u8)vec_repeat_last((vec_i8)sums, sizeof *x);
    overflows |= (vec_i8)(((r - v) ^ r) & (v ^ r));
    VEC_AT(vec_u8, out + i) = r;
  }
  total = (int8_t)totals[0];
  bool overflowed = vec_any_sign(overflows, sizeof *x);
  for (; i < n; i++) {
    overflowed |= __builtin_add_overflow(total, x[i], &total);
    out[i] = total;
  }
  *(int8_t *)before = total;
  return !overflowed;
}

// The exact sum.
KERNEL ord__wide sum_i16(const void *data, size_t n) {
  enum { LANES = VEC_LANES(int16_t), MOST_STEPS = 16384 / ORD__READING_STRANDS };
  const int16_t *x = data;
  ord__wide sum = 0;
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const ord__reading walk = ord__plan_reading(n, sizeof *x, LANES);
  for (size_t i = 0; i < walk.end;) {
    size_t end = ord__min(walk.end, i + MOST_STEPS * walk.step);
    vec_i32 sums = {0};
#pragma GCC unroll 2
    for (; i < end; i += walk.step) {
      for (size_t s = 0; s < ORD__READING_STRANDS; s++) sums += vec_pair_sums(VEC_AT(const vec_i16, x + s * walk.apart + i));
    }
    for (size_t k = 0; k < LANES / 2; k++) sum += sums[k];
  }
  for (size_t i = walk.count; i < n; i++) sum += x[i];
  return sum;
}

// The running sum from the element at `before`, which it updates. False on overflow. May run in place.
KERNEL bool running_sum_i16(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(int16_t) };
  const int16_t *x = data;
  int16_t *out = results, total = *(int16_t *)before;
  vec_i8 overflows = {0};
  vec_u16 totals = VEC_ALL(vec_u16, (uint16_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u16 v = VEC_AT(const vec_u16, x + i), sums = (vec_u16)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
    totals += (vec_u16)vec_repeat_last((vec_i8)sums, sizeof *x);
    overflows |= (vec_i8)(((r - v) ^ r) & (v ^ r));
    VEC_AT(vec_u16, out + i) = r;
  }
  total = (int16_t)totals[0];
  bool overflowed = vec_any_sign(overflows, sizeof *x);
  for (; i < n; i++) {
    overflowed |= __builtin_add_overflow(total, x[i], &total);
    out[i] = total;
  }
  *(int16_t *)before = total;
  return !overflowed;
}

// The exact sum.
KERNEL ord__wide sum_i32(const void *data, size_t n) {
  enum { LANES = VEC_LANES(int32_t), MOST_STEPS = 16384 / ORD__READING_STRANDS };
  const int32_t *x = data;
  ord__wide sum = 0;
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const ord__reading walk = ord__plan_reading(n, sizeof *x, LANES);
  for (size_t i = 0; i < walk.end;) {
    size_t end = ord__min(walk.end, i + MOST_STEPS * walk.step);
    // Each lane holds two halves, made unsigned. Its wrapping sum and the sum of its upper halves give
    // that of its lower halves, as long as those cannot overflow the lane.
    vec_u64 wrapped = {0}, uppers = {0};
    for (; i < end; i += walk.step) {
      for (size_t s = 0; s < ORD__READING_STRANDS; s++) {
        vec_u64 pairs = (vec_u64)(VEC_AT(const vec_i32, x + s * walk.apart + i) ^ INT32_MIN);
        wrapped += pairs;
        uppers += pairs >> 32;
      }
    }
    vec_u64 lowers = wrapped - (uppers << 32);
    uint64_t lower = 0, upper = 0;
    for (size_t k = 0; k < VEC_LANES(uint64_t); k++) lower += lowers[k], upper += uppers[k];
    sum += lower + ((ord__wide)upper << 0);
  }
  sum += (ord__wide)walk.count * INT32_MIN;
  for (size_t i = walk.count; i < n; i++) sum += x[i];
  return sum;
}

// The running sum from the element at `before`, which it updates. False on overflow. May run in place.
KERNEL bool running_sum_i32(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(int32_t) };
  const int32_t *x = data;
  int32_t *out = results, total = *(int32_t *)before;
  vec_i8 overflows = {0};
  vec_u32 totals = VEC_ALL(vec_u32, (uint32_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u32 v = VEC_AT(const vec_u32, x + i), sums = (vec_u32)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
    totals += (vec_u32)vec_repeat_last((vec_i8)sums, sizeof *x);
    overflows |= (vec_i8)(((r - v) ^ r) & (v ^ r));
    VEC_AT(vec_u32, out + i) = r;
  }
  total = (int32_t)totals[0];
  bool overflowed = vec_any_sign(overflows, sizeof *x);
  for (; i < n; i++) {
    overflowed |= __builtin_add_overflow(total, x[i], &total);
    out[i] = total;
  }
  *(int32_t *)before = total;
  return !overflowed;
}

// The exact sum.
KERNEL ord__wide sum_i64(const void *data, size_t n) {
  enum { LANES = VEC_LANES(int64_t), MOST_STEPS = 16384 / ORD__READING_STRANDS };
  const int64_t *x = data;
  ord__wide sum = 0;
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const ord__reading walk = ord__plan_reading(n, sizeof *x, LANES);
  for (size_t i = 0; i < walk.end;) {
    size_t end = ord__min(walk.end, i + MOST_STEPS * walk.step);
    // Each lane holds two halves, made unsigned. Its wrapping sum and the sum of its upper halves give
    // that of its lower halves, as long as those cannot overflow the lane.
    vec_u64 wrapped = {0}, uppers = {0};
    for (; i < end; i += walk.step) {
      for (size_t s = 0; s < ORD__READING_STRANDS; s++) {
        vec_u64 pairs = (vec_u64)(VEC_AT(const vec_i64, x + s * walk.apart + i) ^ INT64_MIN);
        wrapped += pairs;
        uppers += pairs >> 32;
      }
    }
    vec_u64 lowers = wrapped - (uppers << 32);
    uint64_t lower = 0, upper = 0;
    for (size_t k = 0; k < VEC_LANES(uint64_t); k++) lower += lowers[k], upper += uppers[k];
    sum += lower + ((ord__wide)upper << 32);
  }
  sum += (ord__wide)walk.count * INT64_MIN;
  for (size_t i = walk.count; i < n; i++) sum += x[i];
  return sum;
}

// The running sum from the element at `before`, which it updates. False on overflow. May run in place.
KERNEL bool running_sum_i64(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(int64_t) };
  const int64_t *x = data;
  int64_t *out = results, total = *(int64_t *)before;
  vec_i8 overflows = {0};
  vec_u64 totals = VEC_ALL(vec_u64, (uint64_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u64 v = VEC_AT(const vec_u64, x + i), sums = (vec_u64)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
    totals += (vec_u64)vec_repeat_last((vec_i8)sums, sizeof *x);
    overflows |= (vec_i8)(((r - v) ^ r) & (v ^ r));
    VEC_AT(vec_u64, out + i) = r;
  }
  total = (int64_t)totals[0];
  bool overflowed = vec_any_sign(overflows, sizeof *x);
  for (; i < n; i++) {
    overflowed |= __builtin_add_overflow(total, x[i], &total);
    out[i] = total;
  }
  *(int64_t *)before = total;
  return !overflowed;
}

// The exact sum.
KERNEL ord__wide sum_u8(const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint8_t), MOST_STEPS = 256 / ORD__READING_STRANDS };
  const uint8_t *x = data;
  ord__wide sum = 0;
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const ord__reading walk = ord__plan_reading(n, sizeof *x, LANES);
  for (size_t i = 0; i < walk.end;) {
    size_t end = ord__min(walk.end, i + MOST_STEPS * walk.step);
    // Each lane holds two halves, made unsigned. Its wrapping sum and the sum of its upper halves give
    // that of its lower halves, as long as those cannot overflow the lane.
    vec_u16 wrapped = {0}, uppers = {0};
    for (; i < end; i += walk.step) {
      for (size_t s = 0; s < ORD__READING_STRANDS; s++) {
        vec_u16 pairs = (vec_u16)(VEC_AT(const vec_u8, x + s * walk.apart + i));
        wrapped += pairs;
        uppers += pairs >> 8;
      }
    }
    vec_u16 lowers = wrapped - (uppers << 8);
    uint64_t lower = 0, upper = 0;
    for (size_t k = 0; k < VEC_LANES(uint16_t); k++) lower += lowers[k], upper += uppers[k];
    sum += lower + ((ord__wide)upper << 0);
  }
  for (size_t i = walk.count; i < n; i++) sum += x[i];
  return sum;
}

// The running sum from the element at `before`, which it updates. False on overflow. May run in place.
KERNEL bool running_sum_u8(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(uint8_t) };
  const uint8_t *x = data;
  uint8_t *out = results, total = *(uint8_t *)before;
  vec_i8 overflows = {0};
  vec_u8 totals = VEC_ALL(vec_u8, (uint8_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u8 v = VEC_AT(const vec_u8, x + i), sums = (vec_u8)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
    totals += (vec_u8)vec_repeat_last((vec_i8)sums, sizeof *x);
    overflows |= (vec_i8)(r < v);
    VEC_AT(vec_u8, out + i) = r;
  }
  total = (uint8_t)totals[0];
  bool overflowed = vec_any_sign(overflows, sizeof *x);
  for (; i < n; i++) {
    overflowed |= __builtin_add_overflow(total, x[i], &total);
    out[i] = total;
  }
  *(uint8_t *)before = total;
  return !overflowed;
}

// The exact sum.
KERNEL ord__wide sum_u16(const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint16_t), MOST_STEPS = 16384 / ORD__READING_STRANDS };
  const uint16_t *x = data;
  ord__wide sum = 0;
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const ord__reading walk = ord__plan_reading(n, sizeof *x, LANES);
  for (size_t i = 0; i < walk.end;) {
    size_t end = ord__min(walk.end, i + MOST_STEPS * walk.step);
    vec_i32 sums = {0};
#pragma GCC unroll 2
    for (; i < end; i += walk.step) {
      for (size_t s = 0; s < ORD__READING_STRANDS; s++) sums += vec_pair_sums(VEC_AT(const vec_i16, x + s * walk.apart + i) ^ INT16_MIN);
    }
    for (size_t k = 0; k < LANES / 2; k++) sum += sums[k];
  }
  sum += (ord__wide)walk.count * 32768;
  for (size_t i = walk.count; i < n; i++) sum += x[i];
  return sum;
}

// The running sum from the element at `before`, which it updates. False on overflow. May run in place.
KERNEL bool running_sum_u16(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(uint16_t) };
  const uint16_t *x = data;
  uint16_t *out = results, total = *(uint16_t *)before;
  vec_i8 overflows = {0};
  vec_u16 totals = VEC_ALL(vec_u16, (uint16_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u16 v = VEC_AT(const vec_u16, x + i), sums = (vec_u16)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
    totals += (vec_u16)vec_repeat_last((vec_i8)sums, sizeof *x);
    overflows |= (vec_i8)(r < v);
    VEC_AT(vec_u16, out + i) = r;
  }
  total = (uint16_t)totals[0];
  bool overflowed = vec_any_sign(overflows, sizeof *x);
  for (; i < n; i++) {
    overflowed |= __builtin_add_overflow(total, x[i], &total);
    out[i] = total;
  }
  *(uint16_t *)before = total;
  return !overflowed;
}

// The exact sum.
KERNEL ord__wide sum_u32(const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint32_t), MOST_STEPS = 16384 / ORD__READING_STRANDS };
  const uint32_t *x = data;
  ord__wide sum = 0;
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const ord__reading walk = ord__plan_reading(n, sizeof *x, LANES);
  for (size_t i = 0; i < walk.end;) {
    size_t end = ord__min(walk.end, i + MOST_STEPS * walk.step);
    // Each lane holds two halves, made unsigned. Its wrapping sum and the sum of its upper halves give
    // that of its lower halves, as long as those cannot overflow the lane.
    vec_u64 wrapped = {0}, uppers = {0};
    for (; i < end; i += walk.step) {
      for (size_t s = 0; s < ORD__READING_STRANDS; s++) {
        vec_u64 pairs = (vec_u64)(VEC_AT(const vec_u32, x + s * walk.apart + i));
        wrapped += pairs;
        uppers += pairs >> 32;
      }
    }
    vec_u64 lowers = wrapped - (uppers << 32);
    uint64_t lower = 0, upper = 0;
    for (size_t k = 0; k < VEC_LANES(uint64_t); k++) lower += lowers[k], upper += uppers[k];
    sum += lower + ((ord__wide)upper << 0);
  }
  for (size_t i = walk.count; i < n; i++) sum += x[i];
  return sum;
}

// The running sum from the element at `before`, which it updates. False on overflow. May run in place.
KERNEL bool running_sum_u32(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(uint32_t) };
  const uint32_t *x = data;
  uint32_t *out = results, total = *(uint32_t *)before;
  vec_i8 overflows = {0};
  vec_u32 totals = VEC_ALL(vec_u32, (uint32_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u32 v = VEC_AT(const vec_u32, x + i), sums = (vec_u32)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
    totals += (vec_u32)vec_repeat_last((vec_i8)sums, sizeof *x);
    overflows |= (vec_i8)(r < v);
    VEC_AT(vec_u32, out + i) = r;
  }
  total = (uint32_t)totals[0];
  bool overflowed = vec_any_sign(overflows, sizeof *x);
  for (; i < n; i++) {
    overflowed |= __builtin_add_overflow(total, x[i], &total);
    out[i] = total;
  }
  *(uint32_t *)before = total;
  return !overflowed;
}

// The exact sum.
KERNEL ord__wide sum_u64(const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint64_t), MOST_STEPS = 16384 / ORD__READING_STRANDS };
  const uint64_t *x = data;
  ord__wide sum = 0;
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const ord__reading walk = ord__plan_reading(n, sizeof *x, LANES);
  for (size_t i = 0; i < walk.end;) {
    size_t end = ord__min(walk.end, i + MOST_STEPS * walk.step);
    // Each lane holds two halves, made unsigned. Its wrapping sum and the sum of its upper halves give
    // that of its lower halves, as long as those cannot overflow the lane.
    vec_u64 wrapped = {0}, uppers = {0};
    for (; i < end; i += walk.step) {
      for (size_t s = 0; s < ORD__READING_STRANDS; s++) {
        vec_u64 pairs = (vec_u64)(VEC_AT(const vec_u64, x + s * walk.apart + i));
        wrapped += pairs;
        uppers += pairs >> 32;
      }
    }
    vec_u64 lowers = wrapped - (uppers << 32);
    uint64_t lower = 0, upper = 0;
    for (size_t k = 0; k < VEC_LANES(uint64_t); k++) lower += lowers[k], upper += uppers[k];
    sum += lower + ((ord__wide)upper << 32);
  }
  for (size_t i = walk.count; i < n; i++) sum += x[i];
  return sum;
}

// The running sum from the element at `before`, which it updates. False on overflow. May run in place.
KERNEL bool running_sum_u64(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(uint64_t) };
  const uint64_t *x = data;
  uint64_t *out = results, total = *(uint64_t *)before;
  vec_i8 overflows = {0};
  vec_u64 totals = VEC_ALL(vec_u64, (uint64_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u64 v = VEC_AT(const vec_u64, x + i), sums = (vec_u64)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
    totals += (vec_u64)vec_repeat_last((vec_i8)sums, sizeof *x);
    overflows |= (vec_i8)(r < v);
    VEC_AT(vec_u64, out + i) = r;
  }
  total = (uint64_t)totals[0];
  bool overflowed = vec_any_sign(overflows, sizeof *x);
  for (; i < n; i++) {
    overflowed |= __builtin_add_overflow(total, x[i], &total);
    out[i] = total;
  }
  *(uint64_t *)before = total;
  return !overflowed;
}

void (*const ORD__TABLE(bounds)[ORD__ELEMENT_TYPES])(void *out, const void *data, size_t n) = {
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
void (*const ORD__TABLE(least)[ORD__ELEMENT_TYPES])(void *out, const void *data, size_t n) = {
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
void (*const ORD__TABLE(greatest)[ORD__ELEMENT_TYPES])(void *out, const void *data, size_t n) = {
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
ord__wide (*const ORD__TABLE(sum)[ORD__ELEMENT_TYPES])(const void *data, size_t n) = {
    [ORD_I8] = sum_i8,
    [ORD_I16] = sum_i16,
    [ORD_I32] = sum_i32,
    [ORD_I64] = sum_i64,
    [ORD_U8] = sum_u8,
    [ORD_U16] = sum_u16,
    [ORD_U32] = sum_u32,
    [ORD_U64] = sum_u64,
};
bool (*const ORD__TABLE(running_sum)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n, void *before) = {
    [ORD_I8] = running_sum_i8,
    [ORD_I16] = running_sum_i16,
    [ORD_I32] = running_sum_i32,
    [ORD_I64] = running_sum_i64,
    [ORD_U8] = running_sum_u8,
    [ORD_U16] = running_sum_u16,
    [ORD_U32] = running_sum_u32,
    [ORD_U64] = running_sum_u64,
};

VEC_END_OF_FILE
#endif
