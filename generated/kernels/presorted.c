// Generated from templates/kernels/ordering/presorted.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Taking apart a list that is nearly sorted, or whose values nearly all lie close together.

// Returns the last position before `at` whose bit is clear. There must be one.
VEC_INLINE size_t kept_before(const uint64_t *marks, size_t at) {
  size_t word = at / 64;
  uint64_t kept = ~marks[word] & ord__low_bits(at % 64);
  while (!kept) kept = ~marks[--word];
  return 64 * word + ord__bit_length(kept) - 1;
}

// Returns how many of n > 0 elements ascend from the first.
KERNEL size_t ascending_length_i32(const void *data, size_t n) {
  enum { STEP = 64 };
  ORD__ASSERT(n > 0);
  const int32_t *x = data;
  size_t i = 1;
  for (; i + STEP <= n; i += STEP) {
    int32_t falls = 0;
    for (size_t j = i; j < i + STEP; j++) falls |= -(int32_t)(ord__key_i32(x, j) < ord__key_i32(x, j - 1));
    if (falls) break;
  }
  while (i < n && ord__key_i32(x, i - 1) <= ord__key_i32(x, i)) i++;
  return i;
}

// Copies n elements so that an ascending part comes first, and returns its length. Where an element is below the last
// that was kept, both go to the other part, since either may be the stray. It gives up, and returns 0, once the strays
// are more than `allowance` and a quarter of the elements so far.
KERNEL size_t split_off_strays_i32(void *restrict results, const void *data, size_t n, size_t allowance) {
  const int32_t *x = data;
  int32_t *out = results;
  size_t kept = 0, strays = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t top = kept ? ord__key_i32(out, kept - 1) : ord__key_i32(x, i);
    for (; i < n && top <= ord__key_i32(x, i); i++) {
      top = ord__key_i32(x, i);
      out[kept++] = x[i];
    }
    if (i == n) break;
    out[n - ++strays] = x[i];
    out[n - ++strays] = out[--kept];
    if (strays > allowance + i / 4) return 0;
  }
  return kept;
}

// Finds the strays of a list as kernel_split_off_strays does, but only sets a bit for each. The bits must start as 0.
// Returns how many strays there are, or SIZE_MAX if it gives up.
KERNEL size_t mark_strays_i32(uint64_t *restrict marks, const ord__keys *keys, size_t allowance) {
  const void *x = keys->data;
  const size_t n = keys->length;
  const int32_t flip = (int32_t)keys->flip;
  size_t strays = 0;
  for (size_t i = 1, top = 0; i < n;) {
    const size_t first = i;
    int32_t highest = ord__key_i32(x, top) ^ flip;
    for (; i < n && highest <= (ord__key_i32(x, i) ^ flip); i++) highest = ord__key_i32(x, i) ^ flip;
    if (i == n) break;
    if (i > first) top = i - 1;
    marks[top / 64] |= (uint64_t)1 << top % 64;
    marks[i / 64] |= (uint64_t)1 << i % 64;
    i++;
    strays += 2;
    if (strays > allowance + i / 4) return SIZE_MAX;
    top = strays == i ? i++ : kept_before(marks, top);
  }
  return strays;
}

// Returns how many of n > 0 elements ascend from the first.
KERNEL size_t ascending_length_i64(const void *data, size_t n) {
  enum { STEP = 64 };
  ORD__ASSERT(n > 0);
  const int64_t *x = data;
  size_t i = 1;
  for (; i + STEP <= n; i += STEP) {
    int64_t falls = 0;
    for (size_t j = i; j < i + STEP; j++) falls |= -(int64_t)(ord__key_i64(x, j) < ord__key_i64(x, j - 1));
    if (falls) break;
  }
  while (i < n && ord__key_i64(x, i - 1) <= ord__key_i64(x, i)) i++;
  return i;
}

// Copies n elements so that an ascending part comes first, and returns its length. Where an element is below the last
// that was kept, both go to the other part, since either may be the stray. It gives up, and returns 0, once the strays
// are more than `allowance` and a quarter of the elements so far.
KERNEL size_t split_off_strays_i64(void *restrict results, const void *data, size_t n, size_t allowance) {
  const int64_t *x = data;
  int64_t *out = results;
  size_t kept = 0, strays = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t top = kept ? ord__key_i64(out, kept - 1) : ord__key_i64(x, i);
    for (; i < n && top <= ord__key_i64(x, i); i++) {
      top = ord__key_i64(x, i);
      out[kept++] = x[i];
    }
    if (i == n) break;
    out[n - ++strays] = x[i];
    out[n - ++strays] = out[--kept];
    if (strays > allowance + i / 4) return 0;
  }
  return kept;
}

// Finds the strays of a list as kernel_split_off_strays does, but only sets a bit for each. The bits must start as 0.
// Returns how many strays there are, or SIZE_MAX if it gives up.
KERNEL size_t mark_strays_i64(uint64_t *restrict marks, const ord__keys *keys, size_t allowance) {
  const void *x = keys->data;
  const size_t n = keys->length;
  const int64_t flip = (int64_t)keys->flip;
  size_t strays = 0;
  for (size_t i = 1, top = 0; i < n;) {
    const size_t first = i;
    int64_t highest = ord__key_i64(x, top) ^ flip;
    for (; i < n && highest <= (ord__key_i64(x, i) ^ flip); i++) highest = ord__key_i64(x, i) ^ flip;
    if (i == n) break;
    if (i > first) top = i - 1;
    marks[top / 64] |= (uint64_t)1 << top % 64;
    marks[i / 64] |= (uint64_t)1 << i % 64;
    i++;
    strays += 2;
    if (strays > allowance + i / 4) return SIZE_MAX;
    top = strays == i ? i++ : kept_before(marks, top);
  }
  return strays;
}

// Returns how many of n > 0 elements ascend from the first.
KERNEL size_t ascending_length_u32(const void *data, size_t n) {
  enum { STEP = 64 };
  ORD__ASSERT(n > 0);
  const uint32_t *x = data;
  size_t i = 1;
  for (; i + STEP <= n; i += STEP) {
    int32_t falls = 0;
    for (size_t j = i; j < i + STEP; j++) falls |= -(int32_t)(ord__key_u32(x, j) < ord__key_u32(x, j - 1));
    if (falls) break;
  }
  while (i < n && ord__key_u32(x, i - 1) <= ord__key_u32(x, i)) i++;
  return i;
}

// Copies n elements so that an ascending part comes first, and returns its length. Where an element is below the last
// that was kept, both go to the other part, since either may be the stray. It gives up, and returns 0, once the strays
// are more than `allowance` and a quarter of the elements so far.
KERNEL size_t split_off_strays_u32(void *restrict results, const void *data, size_t n, size_t allowance) {
  const uint32_t *x = data;
  uint32_t *out = results;
  size_t kept = 0, strays = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t top = kept ? ord__key_u32(out, kept - 1) : ord__key_u32(x, i);
    for (; i < n && top <= ord__key_u32(x, i); i++) {
      top = ord__key_u32(x, i);
      out[kept++] = x[i];
    }
    if (i == n) break;
    out[n - ++strays] = x[i];
    out[n - ++strays] = out[--kept];
    if (strays > allowance + i / 4) return 0;
  }
  return kept;
}

// Finds the strays of a list as kernel_split_off_strays does, but only sets a bit for each. The bits must start as 0.
// Returns how many strays there are, or SIZE_MAX if it gives up.
KERNEL size_t mark_strays_u32(uint64_t *restrict marks, const ord__keys *keys, size_t allowance) {
  const void *x = keys->data;
  const size_t n = keys->length;
  const int32_t flip = (int32_t)keys->flip;
  size_t strays = 0;
  for (size_t i = 1, top = 0; i < n;) {
    const size_t first = i;
    int32_t highest = ord__key_u32(x, top) ^ flip;
    for (; i < n && highest <= (ord__key_u32(x, i) ^ flip); i++) highest = ord__key_u32(x, i) ^ flip;
    if (i == n) break;
    if (i > first) top = i - 1;
    marks[top / 64] |= (uint64_t)1 << top % 64;
    marks[i / 64] |= (uint64_t)1 << i % 64;
    i++;
    strays += 2;
    if (strays > allowance + i / 4) return SIZE_MAX;
    top = strays == i ? i++ : kept_before(marks, top);
  }
  return strays;
}

// Returns how many of n > 0 elements ascend from the first.
KERNEL size_t ascending_length_u64(const void *data, size_t n) {
  enum { STEP = 64 };
  ORD__ASSERT(n > 0);
  const uint64_t *x = data;
  size_t i = 1;
  for (; i + STEP <= n; i += STEP) {
    int64_t falls = 0;
    for (size_t j = i; j < i + STEP; j++) falls |= -(int64_t)(ord__key_u64(x, j) < ord__key_u64(x, j - 1));
    if (falls) break;
  }
  while (i < n && ord__key_u64(x, i - 1) <= ord__key_u64(x, i)) i++;
  return i;
}

// Copies n elements so that an ascending part comes first, and returns its length. Where an element is below the last
// that was kept, both go to the other part, since either may be the stray. It gives up, and returns 0, once the strays
// are more than `allowance` and a quarter of the elements so far.
KERNEL size_t split_off_strays_u64(void *restrict results, const void *data, size_t n, size_t allowance) {
  const uint64_t *x = data;
  uint64_t *out = results;
  size_t kept = 0, strays = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t top = kept ? ord__key_u64(out, kept - 1) : ord__key_u64(x, i);
    for (; i < n && top <= ord__key_u64(x, i); i++) {
      top = ord__key_u64(x, i);
      out[kept++] = x[i];
    }
    if (i == n) break;
    out[n - ++strays] = x[i];
    out[n - ++strays] = out[--kept];
    if (strays > allowance + i / 4) return 0;
  }
  return kept;
}

// Finds the strays of a list as kernel_split_off_strays does, but only sets a bit for each. The bits must start as 0.
// Returns how many strays there are, or SIZE_MAX if it gives up.
KERNEL size_t mark_strays_u64(uint64_t *restrict marks, const ord__keys *keys, size_t allowance) {
  const void *x = keys->data;
  const size_t n = keys->length;
  const int64_t flip = (int64_t)keys->flip;
  size_t strays = 0;
  for (size_t i = 1, top = 0; i < n;) {
    const size_t first = i;
    int64_t highest = ord__key_u64(x, top) ^ flip;
    for (; i < n && highest <= (ord__key_u64(x, i) ^ flip); i++) highest = ord__key_u64(x, i) ^ flip;
    if (i == n) break;
    if (i > first) top = i - 1;
    marks[top / 64] |= (uint64_t)1 << top % 64;
    marks[i / 64] |= (uint64_t)1 << i % 64;
    i++;
    strays += 2;
    if (strays > allowance + i / 4) return SIZE_MAX;
    top = strays == i ? i++ : kept_before(marks, top);
  }
  return strays;
}

// Returns how many of n > 0 elements ascend from the first.
KERNEL size_t ascending_length_f32(const void *data, size_t n) {
  enum { STEP = 64 };
  ORD__ASSERT(n > 0);
  const float *x = data;
  size_t i = 1;
  for (; i + STEP <= n; i += STEP) {
    int32_t falls = 0;
    for (size_t j = i; j < i + STEP; j++) falls |= -(int32_t)(ord__key_f32(x, j) < ord__key_f32(x, j - 1));
    if (falls) break;
  }
  while (i < n && ord__key_f32(x, i - 1) <= ord__key_f32(x, i)) i++;
  return i;
}

// Copies n elements so that an ascending part comes first, and returns its length. Where an element is below the last
// that was kept, both go to the other part, since either may be the stray. It gives up, and returns 0, once the strays
// are more than `allowance` and a quarter of the elements so far.
KERNEL size_t split_off_strays_f32(void *restrict results, const void *data, size_t n, size_t allowance) {
  const float *x = data;
  float *out = results;
  size_t kept = 0, strays = 0;
  for (size_t i = 0; i < n; i++) {
    int32_t top = kept ? ord__key_f32(out, kept - 1) : ord__key_f32(x, i);
    for (; i < n && top <= ord__key_f32(x, i); i++) {
      top = ord__key_f32(x, i);
      out[kept++] = x[i];
    }
    if (i == n) break;
    out[n - ++strays] = x[i];
    out[n - ++strays] = out[--kept];
    if (strays > allowance + i / 4) return 0;
  }
  return kept;
}

// Finds the strays of a list as kernel_split_off_strays does, but only sets a bit for each. The bits must start as 0.
// Returns how many strays there are, or SIZE_MAX if it gives up.
KERNEL size_t mark_strays_f32(uint64_t *restrict marks, const ord__keys *keys, size_t allowance) {
  const void *x = keys->data;
  const size_t n = keys->length;
  const int32_t flip = (int32_t)keys->flip;
  size_t strays = 0;
  for (size_t i = 1, top = 0; i < n;) {
    const size_t first = i;
    int32_t highest = ord__key_f32(x, top) ^ flip;
    for (; i < n && highest <= (ord__key_f32(x, i) ^ flip); i++) highest = ord__key_f32(x, i) ^ flip;
    if (i == n) break;
    if (i > first) top = i - 1;
    marks[top / 64] |= (uint64_t)1 << top % 64;
    marks[i / 64] |= (uint64_t)1 << i % 64;
    i++;
    strays += 2;
    if (strays > allowance + i / 4) return SIZE_MAX;
    top = strays == i ? i++ : kept_before(marks, top);
  }
  return strays;
}

// Returns how many of n > 0 elements ascend from the first.
KERNEL size_t ascending_length_f64(const void *data, size_t n) {
  enum { STEP = 64 };
  ORD__ASSERT(n > 0);
  const double *x = data;
  size_t i = 1;
  for (; i + STEP <= n; i += STEP) {
    int64_t falls = 0;
    for (size_t j = i; j < i + STEP; j++) falls |= -(int64_t)(ord__key_f64(x, j) < ord__key_f64(x, j - 1));
    if (falls) break;
  }
  while (i < n && ord__key_f64(x, i - 1) <= ord__key_f64(x, i)) i++;
  return i;
}

// Copies n elements so that an ascending part comes first, and returns its length. Where an element is below the last
// that was kept, both go to the other part, since either may be the stray. It gives up, and returns 0, once the strays
// are more than `allowance` and a quarter of the elements so far.
KERNEL size_t split_off_strays_f64(void *restrict results, const void *data, size_t n, size_t allowance) {
  const double *x = data;
  double *out = results;
  size_t kept = 0, strays = 0;
  for (size_t i = 0; i < n; i++) {
    int64_t top = kept ? ord__key_f64(out, kept - 1) : ord__key_f64(x, i);
    for (; i < n && top <= ord__key_f64(x, i); i++) {
      top = ord__key_f64(x, i);
      out[kept++] = x[i];
    }
    if (i == n) break;
    out[n - ++strays] = x[i];
    out[n - ++strays] = out[--kept];
    if (strays > allowance + i / 4) return 0;
  }
  return kept;
}

// Finds the strays of a list as kernel_split_off_strays does, but only sets a bit for each. The bits must start as 0.
// Returns how many strays there are, or SIZE_MAX if it gives up.
KERNEL size_t mark_strays_f64(uint64_t *restrict marks, const ord__keys *keys, size_t allowance) {
  const void *x = keys->data;
  const size_t n = keys->length;
  const int64_t flip = (int64_t)keys->flip;
  size_t strays = 0;
  for (size_t i = 1, top = 0; i < n;) {
    const size_t first = i;
    int64_t highest = ord__key_f64(x, top) ^ flip;
    for (; i < n && highest <= (ord__key_f64(x, i) ^ flip); i++) highest = ord__key_f64(x, i) ^ flip;
    if (i == n) break;
    if (i > first) top = i - 1;
    marks[top / 64] |= (uint64_t)1 << top % 64;
    marks[i / 64] |= (uint64_t)1 << i % 64;
    i++;
    strays += 2;
    if (strays > allowance + i / 4) return SIZE_MAX;
    top = strays == i ? i++ : kept_before(marks, top);
  }
  return strays;
}

// Copies n integers so that those from `low` to low + span come first, and returns how many they are.
KERNEL size_t split_by_span_32(void *restrict results, const void *data, size_t n, uint64_t low, uint64_t span) {
  uint32_t *inside = results, *outside = inside + n - 1;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    const uint32_t value = ((const uint32_t *)data)[i];
    const size_t is_inside = (uint32_t)(value - low) <= span;
    *inside = value;
    *outside = value;
    inside += is_inside;
    outside -= !is_inside;
  }
  return (size_t)(inside - (uint32_t *)results);
}

// Copies n integers so that those from `low` to low + span come first, and returns how many they are.
KERNEL size_t split_by_span_64(void *restrict results, const void *data, size_t n, uint64_t low, uint64_t span) {
  uint64_t *inside = results, *outside = inside + n - 1;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    const uint64_t value = ((const uint64_t *)data)[i];
    const size_t is_inside = (uint64_t)(value - low) <= span;
    *inside = value;
    *outside = value;
    inside += is_inside;
    outside -= !is_inside;
  }
  return (size_t)(inside - (uint64_t *)results);
}

size_t (*const ORD__TABLE(ascending_length)[ORD__ELEMENT_TYPES])(const void *data, size_t n) = {
    [ORD_I32] = ascending_length_i32,
    [ORD_I64] = ascending_length_i64,
    [ORD_U32] = ascending_length_u32,
    [ORD_U64] = ascending_length_u64,
    [ORD_F32] = ascending_length_f32,
    [ORD_F64] = ascending_length_f64,
};
size_t (*const ORD__TABLE(split_off_strays)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n, size_t allowance) = {
    [ORD_I32] = split_off_strays_i32,
    [ORD_I64] = split_off_strays_i64,
    [ORD_U32] = split_off_strays_u32,
    [ORD_U64] = split_off_strays_u64,
    [ORD_F32] = split_off_strays_f32,
    [ORD_F64] = split_off_strays_f64,
};
size_t (*const ORD__TABLE(mark_strays)[ORD__ELEMENT_TYPES])(uint64_t *marks, const ord__keys *keys, size_t allowance) = {
    [ORD_I32] = mark_strays_i32,
    [ORD_I64] = mark_strays_i64,
    [ORD_U32] = mark_strays_u32,
    [ORD_U64] = mark_strays_u64,
    [ORD_F32] = mark_strays_f32,
    [ORD_F64] = mark_strays_f64,
};
size_t (*const ORD__TABLE(split_by_span)[ORD__ELEMENT_TYPES])(void *results, const void *data, size_t n, uint64_t low, uint64_t span) = {
    [ORD_I32] = split_by_span_32,
    [ORD_U32] = split_by_span_32,
    [ORD_F32] = split_by_span_32,
    [ORD_I64] = split_by_span_64,
    [ORD_U64] = split_by_span_64,
    [ORD_F64] = split_by_span_64,
};

VEC_END_OF_FILE
#endif
