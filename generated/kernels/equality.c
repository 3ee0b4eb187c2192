// Generated from templates/kernels/equality.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Kernels that test elements for equality: with their neighbours, with another list, or with one value. NaN equals
// itself and -0 equals 0. All the integer types of one width share a kernel.

VEC_INLINE bool differ_8(uint8_t a, uint8_t b) {
  return a != b;
}

VEC_INLINE vec_i8 equal_lanes_8(const uint8_t *left, const uint8_t *right) {
  vec_u8 a = VEC_AT(const vec_u8, left), b = VEC_AT(const vec_u8, right);
  return (vec_i8)(a == b);
}

// Returns a bit for each of n elements, set where the next element differs. n is a constant that fills whole vectors.
VEC_INLINE uint64_t changes_8(const uint8_t *x, size_t n) {
  ORD__ASSERT(n < 64 && n % VEC_LANES(uint8_t) == 0);
  uint64_t changes = ord__low_bits(n);
  for (size_t k = 0; k < n; k += VEC_LANES(uint8_t)) {
    changes ^= (uint64_t)vec_bits(equal_lanes_8(x + k, x + k + 1), sizeof *x) << k;
  }
  return changes;
}

VEC_INLINE bool differ_16(uint16_t a, uint16_t b) {
  return a != b;
}

VEC_INLINE vec_i8 equal_lanes_16(const uint16_t *left, const uint16_t *right) {
  vec_u16 a = VEC_AT(const vec_u16, left), b = VEC_AT(const vec_u16, right);
  return (vec_i8)(a == b);
}

// Returns a bit for each of n elements, set where the next element differs. n is a constant that fills whole vectors.
VEC_INLINE uint64_t changes_16(const uint16_t *x, size_t n) {
  ORD__ASSERT(n < 64 && n % VEC_LANES(uint16_t) == 0);
  uint64_t changes = ord__low_bits(n);
  for (size_t k = 0; k < n; k += VEC_LANES(uint16_t)) {
    changes ^= (uint64_t)vec_bits(equal_lanes_16(x + k, x + k + 1), sizeof *x) << k;
  }
  return changes;
}

VEC_INLINE bool differ_32(uint32_t a, uint32_t b) {
  return a != b;
}

VEC_INLINE vec_i8 equal_lanes_32(const uint32_t *left, const uint32_t *right) {
  vec_u32 a = VEC_AT(const vec_u32, left), b = VEC_AT(const vec_u32, right);
  return (vec_i8)(a == b);
}

// Returns a bit for each of n elements, set where the next element differs. n is a constant that fills whole vectors.
VEC_INLINE uint64_t changes_32(const uint32_t *x, size_t n) {
  ORD__ASSERT(n < 64 && n % VEC_LANES(uint32_t) == 0);
  uint64_t changes = ord__low_bits(n);
  for (size_t k = 0; k < n; k += VEC_LANES(uint32_t)) {
    changes ^= (uint64_t)vec_bits(equal_lanes_32(x + k, x + k + 1), sizeof *x) << k;
  }
  return changes;
}

VEC_INLINE bool differ_64(uint64_t a, uint64_t b) {
  return a != b;
}

VEC_INLINE vec_i8 equal_lanes_64(const uint64_t *left, const uint64_t *right) {
  vec_u64 a = VEC_AT(const vec_u64, left), b = VEC_AT(const vec_u64, right);
  return (vec_i8)(a == b);
}

// Returns a bit for each of n elements, set where the next element differs. n is a constant that fills whole vectors.
VEC_INLINE uint64_t changes_64(const uint64_t *x, size_t n) {
  ORD__ASSERT(n < 64 && n % VEC_LANES(uint64_t) == 0);
  uint64_t changes = ord__low_bits(n);
  for (size_t k = 0; k < n; k += VEC_LANES(uint64_t)) {
    changes ^= (uint64_t)vec_bits(equal_lanes_64(x + k, x + k + 1), sizeof *x) << k;
  }
  return changes;
}

VEC_INLINE bool differ_f32(float a, float b) {
  return (a != b) & ((a == a) | (b == b));
}

VEC_INLINE vec_i8 equal_lanes_f32(const float *left, const float *right) {
  vec_f32 a = VEC_AT(const vec_f32, left), b = VEC_AT(const vec_f32, right);
  return (vec_i8)((a == b) | ((a != a) & (b != b)));
}

// Returns a bit for each of n elements, set where the next element differs. n is a constant that fills whole vectors.
VEC_INLINE uint64_t changes_f32(const float *x, size_t n) {
  ORD__ASSERT(n < 64 && n % VEC_LANES(float) == 0);
  uint64_t changes = ord__low_bits(n);
  for (size_t k = 0; k < n; k += VEC_LANES(float)) {
    changes ^= (uint64_t)vec_bits(equal_lanes_f32(x + k, x + k + 1), sizeof *x) << k;
  }
  return changes;
}

VEC_INLINE bool differ_f64(double a, double b) {
  return (a != b) & ((a == a) | (b == b));
}

VEC_INLINE vec_i8 equal_lanes_f64(const double *left, const double *right) {
  vec_f64 a = VEC_AT(const vec_f64, left), b = VEC_AT(const vec_f64, right);
  return (vec_i8)((a == b) | ((a != a) & (b != b)));
}

// Returns a bit for each of n elements, set where the next element differs. n is a constant that fills whole vectors.
VEC_INLINE uint64_t changes_f64(const double *x, size_t n) {
  ORD__ASSERT(n < 64 && n % VEC_LANES(double) == 0);
  uint64_t changes = ord__low_bits(n);
  for (size_t k = 0; k < n; k += VEC_LANES(double)) {
    changes ^= (uint64_t)vec_bits(equal_lanes_f64(x + k, x + k + 1), sizeof *x) << k;
  }
  return changes;
}

// Writes a bit for each of n pairs of elements, set where the two differ.
KERNEL void differences_8(void *restrict out, const void *left, const void *right, size_t n) {
  const uint8_t *w = left, *x = right;
  // Vector instructions test for equality, so it is cheapest to pack that and invert whole words.
  VEC_PACK_BITS_XOR(out, n, int8_t, i, !differ_8(w[i], x[i]), UINT64_MAX);
}

// Writes a bit for each of n pairs of elements, set where the two differ.
KERNEL void differences_16(void *restrict out, const void *left, const void *right, size_t n) {
  const uint16_t *w = left, *x = right;
  // Vector instructions test for equality, so it is cheapest to pack that and invert whole words.
  VEC_PACK_BITS_XOR(out, n, int16_t, i, !differ_16(w[i], x[i]), UINT64_MAX);
}

// Writes a bit for each of n pairs of elements, set where the two differ.
KERNEL void differences_32(void *restrict out, const void *left, const void *right, size_t n) {
  const uint32_t *w = left, *x = right;
  // Vector instructions test for equality, so it is cheapest to pack that and invert whole words.
  VEC_PACK_BITS_XOR(out, n, int32_t, i, !differ_32(w[i], x[i]), UINT64_MAX);
}

// Writes a bit for each of n pairs of elements, set where the two differ.
KERNEL void differences_64(void *restrict out, const void *left, const void *right, size_t n) {
  const uint64_t *w = left, *x = right;
  // Vector instructions test for equality, so it is cheapest to pack that and invert whole words.
  VEC_PACK_BITS_XOR(out, n, int64_t, i, !differ_64(w[i], x[i]), UINT64_MAX);
}

// Writes a bit for each of n pairs of elements, set where the two differ.
KERNEL void differences_f32(void *restrict out, const void *left, const void *right, size_t n) {
  const float *w = left, *x = right;
  // Vector instructions test for equality, so it is cheapest to pack that and invert whole words.
  VEC_PACK_BITS_XOR(out, n, int32_t, i, !differ_f32(w[i], x[i]), UINT64_MAX);
}

// Writes a bit for each of n pairs of elements, set where the two differ.
KERNEL void differences_f64(void *restrict out, const void *left, const void *right, size_t n) {
  const double *w = left, *x = right;
  // Vector instructions test for equality, so it is cheapest to pack that and invert whole words.
  VEC_PACK_BITS_XOR(out, n, int64_t, i, !differ_f64(w[i], x[i]), UINT64_MAX);
}

// Writes each of n elements that differs from the one before it, so one more must come before the first. Returns how
// many it wrote.
KERNEL size_t distinct_8(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint8_t), GROUP = LANES < 8 ? 8 : LANES, STEP = 32, GROUPS = STEP / GROUP };
  const uint8_t *x = data, *end = x + n;
  uint8_t *out = results;
  for (; x < end && (uintptr_t)x % VEC_BYTES != 0; x++) {
    *out = *x;
    out += differ_8(x[-1], *x);
  }
  // Each mask is made a step before its use, so that the stores do not wait for it.
  uint64_t ahead[GROUPS] = {0};
  size_t steps = (size_t)(end - x) / STEP;
  for (size_t g = 0; steps > 0 && g < GROUPS; g++) ahead[g] = changes_8(x + g * GROUP - 1, GROUP);
#pragma GCC unroll 2
  for (; steps > 0; steps--) {
    const uint8_t *next = steps > 1 ? x + STEP : x;
    VEC_UNROLL_FULLY
    for (size_t g = 0; g < GROUPS; g++, x += GROUP) {
      uint64_t starts = ahead[g];
      ahead[g] = changes_8(next + g * GROUP - 1, GROUP);
      for (size_t k = 0; k < GROUP; k += 8) {
        uint64_t byte = GROUP == 8 ? starts : starts >> k & 0xff;
        vec_compress8(out, x + k, (unsigned)byte, sizeof *x);
        out += __builtin_popcountll(byte);
      }
    }
  }
  for (; x < end; x++) {
    *out = *x;
    out += differ_8(x[-1], *x);
  }
  return (size_t)(out - (uint8_t *)results);
}

// Writes each of n elements that differs from the one before it, so one more must come before the first. Returns how
// many it wrote.
KERNEL size_t distinct_16(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint16_t), GROUP = LANES < 8 ? 8 : LANES, STEP = 32, GROUPS = STEP / GROUP };
  const uint16_t *x = data, *end = x + n;
  uint16_t *out = results;
  for (; x < end && (uintptr_t)x % VEC_BYTES != 0; x++) {
    *out = *x;
    out += differ_16(x[-1], *x);
  }
  // Each mask is made a step before its use, so that the stores do not wait for it.
  uint64_t ahead[GROUPS] = {0};
  size_t steps = (size_t)(end - x) / STEP;
  for (size_t g = 0; steps > 0 && g < GROUPS; g++) ahead[g] = changes_16(x + g * GROUP - 1, GROUP);
#pragma GCC unroll 2
  for (; steps > 0; steps--) {
    const uint16_t *next = steps > 1 ? x + STEP : x;
    VEC_UNROLL_FULLY
    for (size_t g = 0; g < GROUPS; g++, x += GROUP) {
      uint64_t starts = ahead[g];
      ahead[g] = changes_16(next + g * GROUP - 1, GROUP);
      for (size_t k = 0; k < GROUP; k += 8) {
        uint64_t byte = GROUP == 8 ? starts : starts >> k & 0xff;
        vec_compress8(out, x + k, (unsigned)byte, sizeof *x);
        out += __builtin_popcountll(byte);
      }
    }
  }
  for (; x < end; x++) {
    *out = *x;
    out += differ_16(x[-1], *x);
  }
  return (size_t)(out - (uint16_t *)results);
}

// Writes each of n elements that differs from the one before it, so one more must come before the first. Returns how
// many it wrote.
KERNEL size_t distinct_32(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint32_t), GROUP = LANES < 8 ? 8 : LANES, STEP = 32, GROUPS = STEP / GROUP };
  const uint32_t *x = data, *end = x + n;
  uint32_t *out = results;
  for (; x < end && (uintptr_t)x % VEC_BYTES != 0; x++) {
    *out = *x;
    out += differ_32(x[-1], *x);
  }
  // Each mask is made a step before its use, so that the stores do not wait for it.
  uint64_t ahead[GROUPS] = {0};
  size_t steps = (size_t)(end - x) / STEP;
  for (size_t g = 0; steps > 0 && g < GROUPS; g++) ahead[g] = changes_32(x + g * GROUP - 1, GROUP);
#pragma GCC unroll 2
  for (; steps > 0; steps--) {
    const uint32_t *next = steps > 1 ? x + STEP : x;
    VEC_UNROLL_FULLY
    for (size_t g = 0; g < GROUPS; g++, x += GROUP) {
      uint64_t starts = ahead[g];
      ahead[g] = changes_32(next + g * GROUP - 1, GROUP);
      for (size_t k = 0; k < GROUP; k += 8) {
        uint64_t byte = GROUP == 8 ? starts : starts >> k & 0xff;
        vec_compress8(out, x + k, (unsigned)byte, sizeof *x);
        out += __builtin_popcountll(byte);
      }
    }
  }
  for (; x < end; x++) {
    *out = *x;
    out += differ_32(x[-1], *x);
  }
  return (size_t)(out - (uint32_t *)results);
}

// Writes each of n elements that differs from the one before it, so one more must come before the first. Returns how
// many it wrote.
KERNEL size_t distinct_64(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint64_t), GROUP = LANES < 8 ? 8 : LANES, STEP = 32, GROUPS = STEP / GROUP };
  const uint64_t *x = data, *end = x + n;
  uint64_t *out = results;
  for (; x < end && (uintptr_t)x % VEC_BYTES != 0; x++) {
    *out = *x;
    out += differ_64(x[-1], *x);
  }
  // Each mask is made a step before its use, so that the stores do not wait for it.
  uint64_t ahead[GROUPS] = {0};
  size_t steps = (size_t)(end - x) / STEP;
  for (size_t g = 0; steps > 0 && g < GROUPS; g++) ahead[g] = changes_64(x + g * GROUP - 1, GROUP);
#pragma GCC unroll 2
  for (; steps > 0; steps--) {
    const uint64_t *next = steps > 1 ? x + STEP : x;
    VEC_UNROLL_FULLY
    for (size_t g = 0; g < GROUPS; g++, x += GROUP) {
      uint64_t starts = ahead[g];
      ahead[g] = changes_64(next + g * GROUP - 1, GROUP);
      for (size_t k = 0; k < GROUP; k += 8) {
        uint64_t byte = GROUP == 8 ? starts : starts >> k & 0xff;
        vec_compress8(out, x + k, (unsigned)byte, sizeof *x);
        out += __builtin_popcountll(byte);
      }
    }
  }
  for (; x < end; x++) {
    *out = *x;
    out += differ_64(x[-1], *x);
  }
  return (size_t)(out - (uint64_t *)results);
}

// Writes each of n elements that differs from the one before it, so one more must come before the first. Returns how
// many it wrote.
KERNEL size_t distinct_f32(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(float), GROUP = LANES < 8 ? 8 : LANES, STEP = 32, GROUPS = STEP / GROUP };
  const float *x = data, *end = x + n;
  float *out = results;
  for (; x < end && (uintptr_t)x % VEC_BYTES != 0; x++) {
    *out = *x;
    out += differ_f32(x[-1], *x);
  }
  // Each mask is made a step before its use, so that the stores do not wait for it.
  uint64_t ahead[GROUPS] = {0};
  size_t steps = (size_t)(end - x) / STEP;
  for (size_t g = 0; steps > 0 && g < GROUPS; g++) ahead[g] = changes_f32(x + g * GROUP - 1, GROUP);
#pragma GCC unroll 2
  for (; steps > 0; steps--) {
    const float *next = steps > 1 ? x + STEP : x;
    VEC_UNROLL_FULLY
    for (size_t g = 0; g < GROUPS; g++, x += GROUP) {
      uint64_t starts = ahead[g];
      ahead[g] = changes_f32(next + g * GROUP - 1, GROUP);
      for (size_t k = 0; k < GROUP; k += 8) {
        uint64_t byte = GROUP == 8 ? starts : starts >> k & 0xff;
        vec_compress8(out, x + k, (unsigned)byte, sizeof *x);
        out += __builtin_popcountll(byte);
      }
    }
  }
  for (; x < end; x++) {
    *out = *x;
    out += differ_f32(x[-1], *x);
  }
  return (size_t)(out - (float *)results);
}

// Writes each of n elements that differs from the one before it, so one more must come before the first. Returns how
// many it wrote.
KERNEL size_t distinct_f64(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(double), GROUP = LANES < 8 ? 8 : LANES, STEP = 32, GROUPS = STEP / GROUP };
  const double *x = data, *end = x + n;
  double *out = results;
  for (; x < end && (uintptr_t)x % VEC_BYTES != 0; x++) {
    *out = *x;
    out += differ_f64(x[-1], *x);
  }
  // Each mask is made a step before its use, so that the stores do not wait for it.
  uint64_t ahead[GROUPS] = {0};
  size_t steps = (size_t)(end - x) / STEP;
  for (size_t g = 0; steps > 0 && g < GROUPS; g++) ahead[g] = changes_f64(x + g * GROUP - 1, GROUP);
#pragma GCC unroll 2
  for (; steps > 0; steps--) {
    const double *next = steps > 1 ? x + STEP : x;
    VEC_UNROLL_FULLY
    for (size_t g = 0; g < GROUPS; g++, x += GROUP) {
      uint64_t starts = ahead[g];
      ahead[g] = changes_f64(next + g * GROUP - 1, GROUP);
      for (size_t k = 0; k < GROUP; k += 8) {
        uint64_t byte = GROUP == 8 ? starts : starts >> k & 0xff;
        vec_compress8(out, x + k, (unsigned)byte, sizeof *x);
        out += __builtin_popcountll(byte);
      }
    }
  }
  for (; x < end; x++) {
    *out = *x;
    out += differ_f64(x[-1], *x);
  }
  return (size_t)(out - (double *)results);
}

// Writes the edges of a sorted list after position *from and up to `last`, which must be at least ORD__RUN_WINDOW
// further. It reads inside a window only if its ends differ. Returns how many edges it wrote, which is less than
// ORD__BLOCK, and moves *from to where it stopped.
KERNEL size_t window_edges_8(int64_t *restrict edges, const void *data, size_t *from, size_t last) {
  ORD__ASSERT(*from + ORD__RUN_WINDOW <= last);
  enum { WINDOW = ORD__RUN_WINDOW, MOST_WINDOWS = 512 };
  const uint8_t *x = data;
  size_t changed[MOST_WINDOWS], count = 0, found = 0, at = *from;
#pragma GCC unroll 4
  for (size_t left = ord__min((last - at) / WINDOW, MOST_WINDOWS); left > 0; left--, at += WINDOW) {
    changed[count] = at;
    count += differ_8(x[at], x[at + WINDOW]);
  }
  for (size_t i = 0; i < count; i++) {
    size_t first = changed[i];
    if (found + WINDOW >= ORD__BLOCK) {
      at = first;
      break;
    }
    uint64_t starts = changes_8(x + first, WINDOW);
    // Edges are taken two at a time, so that the branch is predicted even where some windows have a second.
    do {
      uint64_t rest = starts & (starts - 1);
      edges[found] = (int64_t)first + 1 + __builtin_ctzll(starts);
      edges[found + 1] = (int64_t)first + 1 + __builtin_ctzll(rest | (uint64_t)1 << WINDOW);
      found += 1 + (rest != 0);
      starts = rest & (rest - 1);
    } while (starts);
  }
  *from = at;
  return found;
}

// Writes the edges of a sorted list after position *from and up to `last`, which must be at least ORD__RUN_WINDOW
// further. It reads inside a window only if its ends differ. Returns how many edges it wrote, which is less than
// ORD__BLOCK, and moves *from to where it stopped.
KERNEL size_t window_edges_16(int64_t *restrict edges, const void *data, size_t *from, size_t last) {
  ORD__ASSERT(*from + ORD__RUN_WINDOW <= last);
  enum { WINDOW = ORD__RUN_WINDOW, MOST_WINDOWS = 512 };
  const uint16_t *x = data;
  size_t changed[MOST_WINDOWS], count = 0, found = 0, at = *from;
#pragma GCC unroll 4
  for (size_t left = ord__min((last - at) / WINDOW, MOST_WINDOWS); left > 0; left--, at += WINDOW) {
    changed[count] = at;
    count += differ_16(x[at], x[at + WINDOW]);
  }
  for (size_t i = 0; i < count; i++) {
    size_t first = changed[i];
    if (found + WINDOW >= ORD__BLOCK) {
      at = first;
      break;
    }
    uint64_t starts = changes_16(x + first, WINDOW);
    // Edges are taken two at a time, so that the branch is predicted even where some windows have a second.
    do {
      uint64_t rest = starts & (starts - 1);
      edges[found] = (int64_t)first + 1 + __builtin_ctzll(starts);
      edges[found + 1] = (int64_t)first + 1 + __builtin_ctzll(rest | (uint64_t)1 << WINDOW);
      found += 1 + (rest != 0);
      starts = rest & (rest - 1);
    } while (starts);
  }
  *from = at;
  return found;
}

// Writes the edges of a sorted list after position *from and up to `last`, which must be at least ORD__RUN_WINDOW
// further. It reads inside a window only if its ends differ. Returns how many edges it wrote, which is less than
// ORD__BLOCK, and moves *from to where it stopped.
KERNEL size_t window_edges_32(int64_t *restrict edges, const void *data, size_t *from, size_t last) {
  ORD__ASSERT(*from + ORD__RUN_WINDOW <= last);
  enum { WINDOW = ORD__RUN_WINDOW, MOST_WINDOWS = 512 };
  const uint32_t *x = data;
  size_t changed[MOST_WINDOWS], count = 0, found = 0, at = *from;
#pragma GCC unroll 4
  for (size_t left = ord__min((last - at) / WINDOW, MOST_WINDOWS); left > 0; left--, at += WINDOW) {
    changed[count] = at;
    count += differ_32(x[at], x[at + WINDOW]);
  }
  for (size_t i = 0; i < count; i++) {
    size_t first = changed[i];
    if (found + WINDOW >= ORD__BLOCK) {
      at = first;
      break;
    }
    uint64_t starts = changes_32(x + first, WINDOW);
    // Edges are taken two at a time, so that the branch is predicted even where some windows have a second.
    do {
      uint64_t rest = starts & (starts - 1);
      edges[found] = (int64_t)first + 1 + __builtin_ctzll(starts);
      edges[found + 1] = (int64_t)first + 1 + __builtin_ctzll(rest | (uint64_t)1 << WINDOW);
      found += 1 + (rest != 0);
      starts = rest & (rest - 1);
    } while (starts);
  }
  *from = at;
  return found;
}

// Writes the edges of a sorted list after position *from and up to `last`, which must be at least ORD__RUN_WINDOW
// further. It reads inside a window only if its ends differ. Returns how many edges it wrote, which is less than
// ORD__BLOCK, and moves *from to where it stopped.
KERNEL size_t window_edges_64(int64_t *restrict edges, const void *data, size_t *from, size_t last) {
  ORD__ASSERT(*from + ORD__RUN_WINDOW <= last);
  enum { WINDOW = ORD__RUN_WINDOW / 2, MOST_WINDOWS = 512 };
  const uint64_t *x = data;
  size_t changed[MOST_WINDOWS], count = 0, found = 0, at = *from;
#pragma GCC unroll 4
  for (size_t left = ord__min((last - at) / WINDOW, MOST_WINDOWS); left > 0; left--, at += WINDOW) {
    changed[count] = at;
    count += differ_64(x[at], x[at + WINDOW]);
  }
  for (size_t i = 0; i < count; i++) {
    size_t first = changed[i];
    if (found + WINDOW >= ORD__BLOCK) {
      at = first;
      break;
    }
    uint64_t starts = changes_64(x + first, WINDOW);
    // Edges are taken two at a time, so that the branch is predicted even where some windows have a second.
    do {
      uint64_t rest = starts & (starts - 1);
      edges[found] = (int64_t)first + 1 + __builtin_ctzll(starts);
      edges[found + 1] = (int64_t)first + 1 + __builtin_ctzll(rest | (uint64_t)1 << WINDOW);
      found += 1 + (rest != 0);
      starts = rest & (rest - 1);
    } while (starts);
  }
  *from = at;
  return found;
}

// Writes the edges of a sorted list after position *from and up to `last`, which must be at least ORD__RUN_WINDOW
// further. It reads inside a window only if its ends differ. Returns how many edges it wrote, which is less than
// ORD__BLOCK, and moves *from to where it stopped.
KERNEL size_t window_edges_f32(int64_t *restrict edges, const void *data, size_t *from, size_t last) {
  ORD__ASSERT(*from + ORD__RUN_WINDOW <= last);
  enum { WINDOW = ORD__RUN_WINDOW, MOST_WINDOWS = 512 };
  const float *x = data;
  size_t changed[MOST_WINDOWS], count = 0, found = 0, at = *from;
#pragma GCC unroll 4
  for (size_t left = ord__min((last - at) / WINDOW, MOST_WINDOWS); left > 0; left--, at += WINDOW) {
    changed[count] = at;
    count += differ_f32(x[at], x[at + WINDOW]);
  }
  for (size_t i = 0; i < count; i++) {
    size_t first = changed[i];
    if (found + WINDOW >= ORD__BLOCK) {
      at = first;
      break;
    }
    uint64_t starts = changes_f32(x + first, WINDOW);
    // Edges are taken two at a time, so that the branch is predicted even where some windows have a second.
    do {
      uint64_t rest = starts & (starts - 1);
      edges[found] = (int64_t)first + 1 + __builtin_ctzll(starts);
      edges[found + 1] = (int64_t)first + 1 + __builtin_ctzll(rest | (uint64_t)1 << WINDOW);
      found += 1 + (rest != 0);
      starts = rest & (rest - 1);
    } while (starts);
  }
  *from = at;
  return found;
}

// Writes the edges of a sorted list after position *from and up to `last`, which must be at least ORD__RUN_WINDOW
// further. It reads inside a window only if its ends differ. Returns how many edges it wrote, which is less than
// ORD__BLOCK, and moves *from to where it stopped.
KERNEL size_t window_edges_f64(int64_t *restrict edges, const void *data, size_t *from, size_t last) {
  ORD__ASSERT(*from + ORD__RUN_WINDOW <= last);
  enum { WINDOW = ORD__RUN_WINDOW / 2, MOST_WINDOWS = 512 };
  const double *x = data;
  size_t changed[MOST_WINDOWS], count = 0, found = 0, at = *from;
#pragma GCC unroll 4
  for (size_t left = ord__min((last - at) / WINDOW, MOST_WINDOWS); left > 0; left--, at += WINDOW) {
    changed[count] = at;
    count += differ_f64(x[at], x[at + WINDOW]);
  }
  for (size_t i = 0; i < count; i++) {
    size_t first = changed[i];
    if (found + WINDOW >= ORD__BLOCK) {
      at = first;
      break;
    }
    uint64_t starts = changes_f64(x + first, WINDOW);
    // Edges are taken two at a time, so that the branch is predicted even where some windows have a second.
    do {
      uint64_t rest = starts & (starts - 1);
      edges[found] = (int64_t)first + 1 + __builtin_ctzll(starts);
      edges[found + 1] = (int64_t)first + 1 + __builtin_ctzll(rest | (uint64_t)1 << WINDOW);
      found += 1 + (rest != 0);
      starts = rest & (rest - 1);
    } while (starts);
  }
  *from = at;
  return found;
}

// Returns the position of the first of n pairs of elements that differ, or n.
KERNEL size_t mismatch_8(const void *left, const void *right, size_t n) {
  enum { STRETCH = 256 / sizeof(uint8_t) };
  const uint8_t *w = left, *x = right;
  size_t i = 0;
  for (; i + STRETCH <= n; i += STRETCH) {
    vec_i8 equal = VEC_ALL(vec_i8, (int8_t)-1);
    for (size_t k = i; k < i + STRETCH; k += VEC_LANES(uint8_t)) {
      equal &= equal_lanes_8(w + k, x + k);
    }
    if (vec_bits(equal, 1) != ord__low_bits(VEC_BYTES)) break;
  }
  while (i < n && !differ_8(w[i], x[i])) i++;
  return i;
}

// Returns the position of the first of n pairs of elements that differ, or n.
KERNEL size_t mismatch_16(const void *left, const void *right, size_t n) {
  enum { STRETCH = 256 / sizeof(uint16_t) };
  const uint16_t *w = left, *x = right;
  size_t i = 0;
  for (; i + STRETCH <= n; i += STRETCH) {
    vec_i8 equal = VEC_ALL(vec_i8, (int8_t)-1);
    for (size_t k = i; k < i + STRETCH; k += VEC_LANES(uint16_t)) {
      equal &= equal_lanes_16(w + k, x + k);
    }
    if (vec_bits(equal, 1) != ord__low_bits(VEC_BYTES)) break;
  }
  while (i < n && !differ_16(w[i], x[i])) i++;
  return i;
}

// Returns the position of the first of n pairs of elements that differ, or n.
KERNEL size_t mismatch_32(const void *left, const void *right, size_t n) {
  enum { STRETCH = 256 / sizeof(uint32_t) };
  const uint32_t *w = left, *x = right;
  size_t i = 0;
  for (; i + STRETCH <= n; i += STRETCH) {
    vec_i8 equal = VEC_ALL(vec_i8, (int8_t)-1);
    for (size_t k = i; k < i + STRETCH; k += VEC_LANES(uint32_t)) {
      equal &= equal_lanes_32(w + k, x + k);
    }
    if (vec_bits(equal, 1) != ord__low_bits(VEC_BYTES)) break;
  }
  while (i < n && !differ_32(w[i], x[i])) i++;
  return i;
}

// Returns the position of the first of n pairs of elements that differ, or n.
KERNEL size_t mismatch_64(const void *left, const void *right, size_t n) {
  enum { STRETCH = 256 / sizeof(uint64_t) };
  const uint64_t *w = left, *x = right;
  size_t i = 0;
  for (; i + STRETCH <= n; i += STRETCH) {
    vec_i8 equal = VEC_ALL(vec_i8, (int8_t)-1);
    for (size_t k = i; k < i + STRETCH; k += VEC_LANES(uint64_t)) {
      equal &= equal_lanes_64(w + k, x + k);
    }
    if (vec_bits(equal, 1) != ord__low_bits(VEC_BYTES)) break;
  }
  while (i < n && !differ_64(w[i], x[i])) i++;
  return i;
}

// Returns the position of the first of n pairs of elements that differ, or n.
KERNEL size_t mismatch_f32(const void *left, const void *right, size_t n) {
  enum { STRETCH = 256 / sizeof(float) };
  const float *w = left, *x = right;
  size_t i = 0;
  for (; i + STRETCH <= n; i += STRETCH) {
    vec_i8 equal = VEC_ALL(vec_i8, (int8_t)-1);
    for (size_t k = i; k < i + STRETCH; k += VEC_LANES(float)) {
      equal &= equal_lanes_f32(w + k, x + k);
    }
    if (vec_bits(equal, 1) != ord__low_bits(VEC_BYTES)) break;
  }
  while (i < n && !differ_f32(w[i], x[i])) i++;
  return i;
}

// Returns the position of the first of n pairs of elements that differ, or n.
KERNEL size_t mismatch_f64(const void *left, const void *right, size_t n) {
  enum { STRETCH = 256 / sizeof(double) };
  const double *w = left, *x = right;
  size_t i = 0;
  for (; i + STRETCH <= n; i += STRETCH) {
    vec_i8 equal = VEC_ALL(vec_i8, (int8_t)-1);
    for (size_t k = i; k < i + STRETCH; k += VEC_LANES(double)) {
      equal &= equal_lanes_f64(w + k, x + k);
    }
    if (vec_bits(equal, 1) != ord__low_bits(VEC_BYTES)) break;
  }
  while (i < n && !differ_f64(w[i], x[i])) i++;
  return i;
}

// Writes a bit for each of n elements, set where it equals the one at `element`.
KERNEL void matches_8(void *restrict out, const void *data, const void *element, size_t n) {
  const uint8_t *x = data, sought = *(const uint8_t *)element;
  VEC_PACK_BITS(out, n, int8_t, i, !differ_8(x[i], sought));
}

// Writes a bit for each of n elements, set where it equals the one at `element`.
KERNEL void matches_16(void *restrict out, const void *data, const void *element, size_t n) {
  const uint16_t *x = data, sought = *(const uint16_t *)element;
  VEC_PACK_BITS(out, n, int16_t, i, !differ_16(x[i], sought));
}

// Writes a bit for each of n elements, set where it equals the one at `element`.
KERNEL void matches_32(void *restrict out, const void *data, const void *element, size_t n) {
  const uint32_t *x = data, sought = *(const uint32_t *)element;
  VEC_PACK_BITS(out, n, int32_t, i, !differ_32(x[i], sought));
}

// Writes a bit for each of n elements, set where it equals the one at `element`.
KERNEL void matches_64(void *restrict out, const void *data, const void *element, size_t n) {
  const uint64_t *x = data, sought = *(const uint64_t *)element;
  VEC_PACK_BITS(out, n, int64_t, i, !differ_64(x[i], sought));
}

// Writes a bit for each of n elements, set where it equals the one at `element`.
KERNEL void matches_f32(void *restrict out, const void *data, const void *element, size_t n) {
  const float *x = data, sought = *(const float *)element;
  VEC_PACK_BITS(out, n, int32_t, i, !differ_f32(x[i], sought));
}

// Writes a bit for each of n elements, set where it equals the one at `element`.
KERNEL void matches_f64(void *restrict out, const void *data, const void *element, size_t n) {
  const double *x = data, sought = *(const double *)element;
  VEC_PACK_BITS(out, n, int64_t, i, !differ_f64(x[i], sought));
}

void (*const ORD__TABLE(differences)[ORD__ELEMENT_TYPES])(void *out, const void *left, const void *right, size_t n) = {
    [ORD_I8] = differences_8,
    [ORD_U8] = differences_8,
    [ORD_I16] = differences_16,
    [ORD_U16] = differences_16,
    [ORD_I32] = differences_32,
    [ORD_U32] = differences_32,
    [ORD_I64] = differences_64,
    [ORD_U64] = differences_64,
    [ORD_F32] = differences_f32,
    [ORD_F64] = differences_f64,
};
size_t (*const ORD__TABLE(distinct)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n) = {
    [ORD_I8] = distinct_8,
    [ORD_U8] = distinct_8,
    [ORD_I16] = distinct_16,
    [ORD_U16] = distinct_16,
    [ORD_I32] = distinct_32,
    [ORD_U32] = distinct_32,
    [ORD_I64] = distinct_64,
    [ORD_U64] = distinct_64,
    [ORD_F32] = distinct_f32,
    [ORD_F64] = distinct_f64,
};
size_t (*const ORD__TABLE(window_edges)[ORD__ELEMENT_TYPES])(int64_t *edges, const void *data, size_t *from, size_t last) = {
    [ORD_I8] = window_edges_8,
    [ORD_U8] = window_edges_8,
    [ORD_I16] = window_edges_16,
    [ORD_U16] = window_edges_16,
    [ORD_I32] = window_edges_32,
    [ORD_U32] = window_edges_32,
    [ORD_I64] = window_edges_64,
    [ORD_U64] = window_edges_64,
    [ORD_F32] = window_edges_f32,
    [ORD_F64] = window_edges_f64,
};
size_t (*const ORD__TABLE(mismatch)[ORD__ELEMENT_TYPES])(const void *left, const void *right, size_t n) = {
    [ORD_I8] = mismatch_8,
    [ORD_U8] = mismatch_8,
    [ORD_I16] = mismatch_16,
    [ORD_U16] = mismatch_16,
    [ORD_I32] = mismatch_32,
    [ORD_U32] = mismatch_32,
    [ORD_I64] = mismatch_64,
    [ORD_U64] = mismatch_64,
    [ORD_F32] = mismatch_f32,
    [ORD_F64] = mismatch_f64,
};
void (*const ORD__TABLE(matches)[ORD__ELEMENT_TYPES])(void *out, const void *data, const void *element, size_t n) = {
    [ORD_I8] = matches_8,
    [ORD_U8] = matches_8,
    [ORD_I16] = matches_16,
    [ORD_U16] = matches_16,
    [ORD_I32] = matches_32,
    [ORD_U32] = matches_32,
    [ORD_I64] = matches_64,
    [ORD_U64] = matches_64,
    [ORD_F32] = matches_f32,
    [ORD_F64] = matches_f64,
};

VEC_END_OF_FILE
#endif
