// Generated from templates/kernels/sum.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Vector sums and running sums of lists of integers.

// Sums a batch, with signed elements made unsigned by a bias that the caller removes. The loop adds up whole lanes,
// which wrap, and their upper halves. The difference gives the sum of the lower halves, if the batch is short enough
// for that to fit a lane.
VEC_INLINE ord__wide sum_batch_i8(const int8_t *x, vec_reader batch) {
  vec_u16 wrapped = {0}, uppers = {0};
  VEC_FOR_READING(step, batch, x) {
    for (size_t j = 0; j < VEC_READING_VECTORS; j++) {
      vec_u16 pairs = (vec_u16)(VEC_AT(const vec_i8, VEC_STEP_VECTOR(batch, x, step, j)) ^ INT8_MIN);
      wrapped += pairs;
      uppers += pairs >> 8;
    }
  }
  vec_u16 lowers = wrapped - (uppers << 8);
  uint64_t lower = 0, upper = 0;
  for (size_t j = 0; j < VEC_LANES(uint16_t); j++) lower += lowers[j], upper += uppers[j];
  return lower + ((ord__wide)upper << 0);
}

// Sums a batch, with signed elements made unsigned by a bias that the caller removes. The loop adds up whole lanes,
// which wrap, and their upper halves. The difference gives the sum of the lower halves, if the batch is short enough
// for that to fit a lane.
VEC_INLINE ord__wide sum_batch_i32(const int32_t *x, vec_reader batch) {
  vec_u64 wrapped = {0}, uppers = {0};
  VEC_FOR_READING(step, batch, x) {
    for (size_t j = 0; j < VEC_READING_VECTORS; j++) {
      vec_u64 pairs = (vec_u64)(VEC_AT(const vec_i32, VEC_STEP_VECTOR(batch, x, step, j)) ^ INT32_MIN);
      wrapped += pairs;
      uppers += pairs >> 32;
    }
  }
  vec_u64 lowers = wrapped - (uppers << 32);
  uint64_t lower = 0, upper = 0;
  for (size_t j = 0; j < VEC_LANES(uint64_t); j++) lower += lowers[j], upper += uppers[j];
  return lower + ((ord__wide)upper << 0);
}

// Sums a batch, with signed elements made unsigned by a bias that the caller removes. The loop adds up whole lanes,
// which wrap, and their upper halves. The difference gives the sum of the lower halves, if the batch is short enough
// for that to fit a lane.
VEC_INLINE ord__wide sum_batch_i64(const int64_t *x, vec_reader batch) {
  vec_u64 wrapped = {0}, uppers = {0};
  VEC_FOR_READING(step, batch, x) {
    for (size_t j = 0; j < VEC_READING_VECTORS; j++) {
      vec_u64 pairs = (vec_u64)(VEC_AT(const vec_i64, VEC_STEP_VECTOR(batch, x, step, j)) ^ INT64_MIN);
      wrapped += pairs;
      uppers += pairs >> 32;
    }
  }
  vec_u64 lowers = wrapped - (uppers << 32);
  uint64_t lower = 0, upper = 0;
  for (size_t j = 0; j < VEC_LANES(uint64_t); j++) lower += lowers[j], upper += uppers[j];
  return lower + ((ord__wide)upper << 32);
}

// Sums a batch, with signed elements made unsigned by a bias that the caller removes. The loop adds up whole lanes,
// which wrap, and their upper halves. The difference gives the sum of the lower halves, if the batch is short enough
// for that to fit a lane.
VEC_INLINE ord__wide sum_batch_u8(const uint8_t *x, vec_reader batch) {
  vec_u16 wrapped = {0}, uppers = {0};
  VEC_FOR_READING(step, batch, x) {
    for (size_t j = 0; j < VEC_READING_VECTORS; j++) {
      vec_u16 pairs = (vec_u16)(VEC_AT(const vec_u8, VEC_STEP_VECTOR(batch, x, step, j)) ^ 0);
      wrapped += pairs;
      uppers += pairs >> 8;
    }
  }
  vec_u16 lowers = wrapped - (uppers << 8);
  uint64_t lower = 0, upper = 0;
  for (size_t j = 0; j < VEC_LANES(uint16_t); j++) lower += lowers[j], upper += uppers[j];
  return lower + ((ord__wide)upper << 0);
}

// Sums a batch, with signed elements made unsigned by a bias that the caller removes. The loop adds up whole lanes,
// which wrap, and their upper halves. The difference gives the sum of the lower halves, if the batch is short enough
// for that to fit a lane.
VEC_INLINE ord__wide sum_batch_u32(const uint32_t *x, vec_reader batch) {
  vec_u64 wrapped = {0}, uppers = {0};
  VEC_FOR_READING(step, batch, x) {
    for (size_t j = 0; j < VEC_READING_VECTORS; j++) {
      vec_u64 pairs = (vec_u64)(VEC_AT(const vec_u32, VEC_STEP_VECTOR(batch, x, step, j)) ^ 0);
      wrapped += pairs;
      uppers += pairs >> 32;
    }
  }
  vec_u64 lowers = wrapped - (uppers << 32);
  uint64_t lower = 0, upper = 0;
  for (size_t j = 0; j < VEC_LANES(uint64_t); j++) lower += lowers[j], upper += uppers[j];
  return lower + ((ord__wide)upper << 0);
}

// Sums a batch, with signed elements made unsigned by a bias that the caller removes. The loop adds up whole lanes,
// which wrap, and their upper halves. The difference gives the sum of the lower halves, if the batch is short enough
// for that to fit a lane.
VEC_INLINE ord__wide sum_batch_u64(const uint64_t *x, vec_reader batch) {
  vec_u64 wrapped = {0}, uppers = {0};
  VEC_FOR_READING(step, batch, x) {
    for (size_t j = 0; j < VEC_READING_VECTORS; j++) {
      vec_u64 pairs = (vec_u64)(VEC_AT(const vec_u64, VEC_STEP_VECTOR(batch, x, step, j)) ^ 0);
      wrapped += pairs;
      uppers += pairs >> 32;
    }
  }
  vec_u64 lowers = wrapped - (uppers << 32);
  uint64_t lower = 0, upper = 0;
  for (size_t j = 0; j < VEC_LANES(uint64_t); j++) lower += lowers[j], upper += uppers[j];
  return lower + ((ord__wide)upper << 32);
}

// Sums a batch of 16-bit elements with an instruction that adds signed neighbours. Unsigned elements first get a
// bias, which the caller removes.
VEC_INLINE ord__wide sum_batch_i16(const int16_t *x, vec_reader batch) {
  vec_i32 sums = {0};
#pragma GCC unroll 2
  VEC_FOR_READING(step, batch, x) {
    for (size_t j = 0; j < VEC_READING_VECTORS; j++) {
      sums += vec_pair_sums(VEC_AT(const vec_i16, VEC_STEP_VECTOR(batch, x, step, j)) ^ 0);
    }
  }
  ord__wide sum = 0;
  for (size_t j = 0; j < VEC_LANES(int32_t); j++) sum += sums[j];
  return sum;
}

// Sums a batch of 16-bit elements with an instruction that adds signed neighbours. Unsigned elements first get a
// bias, which the caller removes.
VEC_INLINE ord__wide sum_batch_u16(const uint16_t *x, vec_reader batch) {
  vec_i32 sums = {0};
#pragma GCC unroll 2
  VEC_FOR_READING(step, batch, x) {
    for (size_t j = 0; j < VEC_READING_VECTORS; j++) {
      sums += vec_pair_sums(VEC_AT(const vec_i16, VEC_STEP_VECTOR(batch, x, step, j)) ^ INT16_MIN);
    }
  }
  ord__wide sum = 0;
  for (size_t j = 0; j < VEC_LANES(int32_t); j++) sum += sums[j];
  return sum;
}

// Returns the sum of n integers, which cannot overflow in 128 bits.
KERNEL ord__wide sum_i8(const void *data, size_t n) {
  enum { LANES = VEC_LANES(int8_t), MOST_STEPS = 256 / VEC_READING_VECTORS };
  ORD__ASSERT((uintptr_t)data % sizeof(int8_t) == 0);
  const int8_t *x = data;
  ord__wide sum = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const vec_reader reader = vec_reader_of(n, sizeof *x, VEC_READING_VECTORS);
  VEC_FOR_BATCHES(batch, reader, MOST_STEPS) sum += sum_batch_i8(x, batch);
  sum += (ord__wide)vec_count_read(reader) * INT8_MIN;
  for (size_t i = vec_count_read(reader); i < n; i++) sum += x[i];
  return sum;
}

// Writes the running sum of n integers, perhaps in place. It starts from the element at `before`, and leaves the last
// sum there. Returns false if a sum overflows.
KERNEL bool running_sum_i8(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(int8_t) };
  const int8_t *x = data;
  int8_t *out = results, total = *(int8_t *)before;
  vec_i8 overflows = {0};
  vec_u8 totals = VEC_ALL(vec_u8, (uint8_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u8 v = VEC_AT(const vec_u8, x + i);
    vec_u8 sums = (vec_u8)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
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

// Returns the sum of n integers, which cannot overflow in 128 bits.
KERNEL ord__wide sum_i16(const void *data, size_t n) {
  enum { LANES = VEC_LANES(int16_t), MOST_STEPS = 16384 / VEC_READING_VECTORS };
  ORD__ASSERT((uintptr_t)data % sizeof(int16_t) == 0);
  const int16_t *x = data;
  ord__wide sum = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const vec_reader reader = vec_reader_of(n, sizeof *x, VEC_READING_VECTORS);
  VEC_FOR_BATCHES(batch, reader, MOST_STEPS) sum += sum_batch_i16(x, batch);
  for (size_t i = vec_count_read(reader); i < n; i++) sum += x[i];
  return sum;
}

// Writes the running sum of n integers, perhaps in place. It starts from the element at `before`, and leaves the last
// sum there. Returns false if a sum overflows.
KERNEL bool running_sum_i16(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(int16_t) };
  const int16_t *x = data;
  int16_t *out = results, total = *(int16_t *)before;
  vec_i8 overflows = {0};
  vec_u16 totals = VEC_ALL(vec_u16, (uint16_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u16 v = VEC_AT(const vec_u16, x + i);
    vec_u16 sums = (vec_u16)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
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

// Returns the sum of n integers, which cannot overflow in 128 bits.
KERNEL ord__wide sum_i32(const void *data, size_t n) {
  enum { LANES = VEC_LANES(int32_t), MOST_STEPS = 16384 / VEC_READING_VECTORS };
  ORD__ASSERT((uintptr_t)data % sizeof(int32_t) == 0);
  const int32_t *x = data;
  // A sum by key is mostly of runs this short, for which the set-up below takes longer than widening each element.
  if (n <= ORD__BLOCK) {
    int64_t short_sum = 0;
    vec_fetch(x, ORD__FETCH_AHEAD, n * sizeof *x);
    for (size_t i = 0; i < n; i++) short_sum += x[i];
    return short_sum;
  }
  ord__wide sum = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const vec_reader reader = vec_reader_of(n, sizeof *x, VEC_READING_VECTORS);
  VEC_FOR_BATCHES(batch, reader, MOST_STEPS) sum += sum_batch_i32(x, batch);
  sum += (ord__wide)vec_count_read(reader) * INT32_MIN;
  for (size_t i = vec_count_read(reader); i < n; i++) sum += x[i];
  return sum;
}

// Writes the running sum of n integers, perhaps in place. It starts from the element at `before`, and leaves the last
// sum there. Returns false if a sum overflows.
KERNEL bool running_sum_i32(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(int32_t) };
  const int32_t *x = data;
  int32_t *out = results, total = *(int32_t *)before;
  vec_i8 overflows = {0};
  vec_u32 totals = VEC_ALL(vec_u32, (uint32_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u32 v = VEC_AT(const vec_u32, x + i);
    vec_u32 sums = (vec_u32)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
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

// Returns the sum of n integers, which cannot overflow in 128 bits.
KERNEL ord__wide sum_i64(const void *data, size_t n) {
  enum { LANES = VEC_LANES(int64_t), MOST_STEPS = 16384 / VEC_READING_VECTORS };
  ORD__ASSERT((uintptr_t)data % sizeof(int64_t) == 0);
  const int64_t *x = data;
  ord__wide sum = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const vec_reader reader = vec_reader_of(n, sizeof *x, VEC_READING_VECTORS);
  VEC_FOR_BATCHES(batch, reader, MOST_STEPS) sum += sum_batch_i64(x, batch);
  sum += (ord__wide)vec_count_read(reader) * INT64_MIN;
  for (size_t i = vec_count_read(reader); i < n; i++) sum += x[i];
  return sum;
}

// Writes the running sum of n integers, perhaps in place. It starts from the element at `before`, and leaves the last
// sum there. Returns false if a sum overflows.
KERNEL bool running_sum_i64(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(int64_t) };
  const int64_t *x = data;
  int64_t *out = results, total = *(int64_t *)before;
  vec_i8 overflows = {0};
  vec_u64 totals = VEC_ALL(vec_u64, (uint64_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u64 v = VEC_AT(const vec_u64, x + i);
    vec_u64 sums = (vec_u64)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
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

// Returns the sum of n integers, which cannot overflow in 128 bits.
KERNEL ord__wide sum_u8(const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint8_t), MOST_STEPS = 256 / VEC_READING_VECTORS };
  ORD__ASSERT((uintptr_t)data % sizeof(uint8_t) == 0);
  const uint8_t *x = data;
  ord__wide sum = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const vec_reader reader = vec_reader_of(n, sizeof *x, VEC_READING_VECTORS);
  VEC_FOR_BATCHES(batch, reader, MOST_STEPS) sum += sum_batch_u8(x, batch);
  for (size_t i = vec_count_read(reader); i < n; i++) sum += x[i];
  return sum;
}

// Writes the running sum of n integers, perhaps in place. It starts from the element at `before`, and leaves the last
// sum there. Returns false if a sum overflows.
KERNEL bool running_sum_u8(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(uint8_t) };
  const uint8_t *x = data;
  uint8_t *out = results, total = *(uint8_t *)before;
  vec_i8 overflows = {0};
  vec_u8 totals = VEC_ALL(vec_u8, (uint8_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u8 v = VEC_AT(const vec_u8, x + i);
    vec_u8 sums = (vec_u8)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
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

// Returns the sum of n integers, which cannot overflow in 128 bits.
KERNEL ord__wide sum_u16(const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint16_t), MOST_STEPS = 16384 / VEC_READING_VECTORS };
  ORD__ASSERT((uintptr_t)data % sizeof(uint16_t) == 0);
  const uint16_t *x = data;
  ord__wide sum = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const vec_reader reader = vec_reader_of(n, sizeof *x, VEC_READING_VECTORS);
  VEC_FOR_BATCHES(batch, reader, MOST_STEPS) sum += sum_batch_u16(x, batch);
  sum += (ord__wide)vec_count_read(reader) * 32768;
  for (size_t i = vec_count_read(reader); i < n; i++) sum += x[i];
  return sum;
}

// Writes the running sum of n integers, perhaps in place. It starts from the element at `before`, and leaves the last
// sum there. Returns false if a sum overflows.
KERNEL bool running_sum_u16(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(uint16_t) };
  const uint16_t *x = data;
  uint16_t *out = results, total = *(uint16_t *)before;
  vec_i8 overflows = {0};
  vec_u16 totals = VEC_ALL(vec_u16, (uint16_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u16 v = VEC_AT(const vec_u16, x + i);
    vec_u16 sums = (vec_u16)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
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

// Returns the sum of n integers, which cannot overflow in 128 bits.
KERNEL ord__wide sum_u32(const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint32_t), MOST_STEPS = 16384 / VEC_READING_VECTORS };
  ORD__ASSERT((uintptr_t)data % sizeof(uint32_t) == 0);
  const uint32_t *x = data;
  // A sum by key is mostly of runs this short, for which the set-up below takes longer than widening each element.
  if (n <= ORD__BLOCK) {
    int64_t short_sum = 0;
    vec_fetch(x, ORD__FETCH_AHEAD, n * sizeof *x);
    for (size_t i = 0; i < n; i++) short_sum += x[i];
    return short_sum;
  }
  ord__wide sum = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const vec_reader reader = vec_reader_of(n, sizeof *x, VEC_READING_VECTORS);
  VEC_FOR_BATCHES(batch, reader, MOST_STEPS) sum += sum_batch_u32(x, batch);
  for (size_t i = vec_count_read(reader); i < n; i++) sum += x[i];
  return sum;
}

// Writes the running sum of n integers, perhaps in place. It starts from the element at `before`, and leaves the last
// sum there. Returns false if a sum overflows.
KERNEL bool running_sum_u32(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(uint32_t) };
  const uint32_t *x = data;
  uint32_t *out = results, total = *(uint32_t *)before;
  vec_i8 overflows = {0};
  vec_u32 totals = VEC_ALL(vec_u32, (uint32_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u32 v = VEC_AT(const vec_u32, x + i);
    vec_u32 sums = (vec_u32)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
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

// Returns the sum of n integers, which cannot overflow in 128 bits.
KERNEL ord__wide sum_u64(const void *data, size_t n) {
  enum { LANES = VEC_LANES(uint64_t), MOST_STEPS = 16384 / VEC_READING_VECTORS };
  ORD__ASSERT((uintptr_t)data % sizeof(uint64_t) == 0);
  const uint64_t *x = data;
  ord__wide sum = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const vec_reader reader = vec_reader_of(n, sizeof *x, VEC_READING_VECTORS);
  VEC_FOR_BATCHES(batch, reader, MOST_STEPS) sum += sum_batch_u64(x, batch);
  for (size_t i = vec_count_read(reader); i < n; i++) sum += x[i];
  return sum;
}

// Writes the running sum of n integers, perhaps in place. It starts from the element at `before`, and leaves the last
// sum there. Returns false if a sum overflows.
KERNEL bool running_sum_u64(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(uint64_t) };
  const uint64_t *x = data;
  uint64_t *out = results, total = *(uint64_t *)before;
  vec_i8 overflows = {0};
  vec_u64 totals = VEC_ALL(vec_u64, (uint64_t)total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    vec_u64 v = VEC_AT(const vec_u64, x + i);
    vec_u64 sums = (vec_u64)vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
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

// Returns the sum in double of n > 0 floats. It keeps sixteen totals whatever the size of a vector, so that every back
// end adds in the same order.
KERNEL double sum_floats_f32(const void *data, size_t n) {
  enum { TOTALS = 16, LANES = VEC_LANES(double) };
  typedef float narrow __attribute__((vector_size(LANES * sizeof(float)), aligned(sizeof(float))));
  const float *x = data;
  vec_f64 totals[TOTALS / LANES];
  for (size_t k = 0; k < TOTALS / LANES; k++) totals[k] = -(vec_f64){0};
  size_t i = 0;
  for (; i + TOTALS <= n; i += TOTALS) {
#pragma GCC unroll 8
    for (size_t k = 0; k < TOTALS / LANES; k++) {
      totals[k] += __builtin_convertvector(VEC_AT(const narrow, x + i + k * LANES), vec_f64);
    }
  }
  double lanes[TOTALS], rest = -0.0;
  memcpy(lanes, totals, sizeof lanes);
#pragma GCC unroll 4
  for (size_t half = TOTALS / 2; half > 0; half /= 2) {
#pragma GCC unroll 8
    for (size_t k = 0; k < half; k++) lanes[k] += lanes[k + half];
  }
  for (; i < n; i++) rest += x[i];
  double sum = lanes[0] + rest;
  if (isfinite(sum)) return sum;
  // One of the totals may have overflowed where a sum from left to right does not.
  for (i = 1, sum = x[0]; i < n && sum == sum; i++) sum += x[i];
  return sum;
}

// Returns the sum in double of n > 0 floats. It keeps sixteen totals whatever the size of a vector, so that every back
// end adds in the same order.
KERNEL double sum_floats_f64(const void *data, size_t n) {
  enum { TOTALS = 16, LANES = VEC_LANES(double) };
  typedef double narrow __attribute__((vector_size(LANES * sizeof(double)), aligned(sizeof(double))));
  const double *x = data;
  vec_f64 totals[TOTALS / LANES];
  for (size_t k = 0; k < TOTALS / LANES; k++) totals[k] = -(vec_f64){0};
  size_t i = 0;
  for (; i + TOTALS <= n; i += TOTALS) {
#pragma GCC unroll 8
    for (size_t k = 0; k < TOTALS / LANES; k++) {
      totals[k] += __builtin_convertvector(VEC_AT(const narrow, x + i + k * LANES), vec_f64);
    }
  }
  double lanes[TOTALS], rest = -0.0;
  memcpy(lanes, totals, sizeof lanes);
#pragma GCC unroll 4
  for (size_t half = TOTALS / 2; half > 0; half /= 2) {
#pragma GCC unroll 8
    for (size_t k = 0; k < half; k++) lanes[k] += lanes[k + half];
  }
  for (; i < n; i++) rest += x[i];
  double sum = lanes[0] + rest;
  if (isfinite(sum)) return sum;
  // One of the totals may have overflowed where a sum from left to right does not.
  for (i = 1, sum = x[0]; i < n && sum == sum; i++) sum += x[i];
  return sum;
}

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
double (*const ORD__TABLE(sum_floats)[ORD__ELEMENT_TYPES])(const void *data, size_t n) = {
    [ORD_F32] = sum_floats_f32,
    [ORD_F64] = sum_floats_f64,
};

VEC_END_OF_FILE
#endif
