// Operations of operations.h in plain C, for the back ends with vectors of 16 bytes that have
// nothing better.
#ifndef ORD__SIMD_PLAIN_C_H
#define ORD__SIMD_PLAIN_C_H

#include "kernel/simd/operations.h"

_Static_assert(VEC_BYTES == 16, "these operations name each lane of a vector");

VEC_INLINE size_t choose_by_mask(bool condition, size_t yes, size_t no) {
  size_t mask = -(size_t)condition;
  VEC_KEEP_SCALAR(mask);
  return no ^ ((yes ^ no) & mask);
}

#define VEC_KEEP_VECTOR(variable) (void)(variable)
#define VEC_IF_LESS(a, b, yes, no) choose_by_mask((a) < (b), yes, no)
#define VEC_IF_EQUAL(a, b, yes, no) choose_by_mask((a) == (b), yes, no)

#define VEC_STEP_LESSER(a, b, at_a, at_b, step, next_a, next_b) \
  do {                                                          \
    size_t is_a_ = choose_by_mask((a) < (b), SIZE_MAX, 0);      \
    (at_a) += is_a_ & (step);                                   \
    (at_b) += ~is_a_ & (step);                                  \
    (a) ^= ((a) ^ (next_a)) & is_a_;                            \
    (b) ^= ((b) ^ (next_b)) & ~is_a_;                           \
  } while (0)

VEC_INLINE size_t vec_if_at_most_f32(float a, float b, size_t yes, size_t no) {
  return choose_by_mask(a <= b, yes, no);
}

VEC_INLINE size_t vec_if_at_most_f64(double a, double b, size_t yes, size_t no) {
  return choose_by_mask(a <= b, yes, no);
}

VEC_INLINE size_t vec_count_lanes(const vec_i8 *masks, size_t size) {
  return (size_t)__builtin_popcount(vec_byte_bits(masks, size));
}

VEC_INLINE vec_i32 vec_count_below7(const int32_t *sorted, vec_i32 keys) {
  vec_i32 bins = {0};
#pragma GCC unroll 7
  for (size_t k = 0; k < 7; k++) {
    vec_i32 is_below = sorted[k] < keys;
    bins -= is_below;
  }
  return bins;
}

VEC_INLINE vec_i8 vec_exchange(vec_i8 v, size_t bytes) {
  vec_i32 x = (vec_i32)v;
  return (vec_i8)(bytes == 8 ? (vec_i32){x[2], x[3], x[0], x[1]}
                             : (vec_i32){x[1], x[0], x[3], x[2]});
}

VEC_INLINE vec_u8 vec_spread_bytes(uint32_t word) {
  const uint64_t ones = 0x0101010101010101;
  return (vec_u8)(vec_u64){(word & 0xff) * ones, (word >> 8 & 0xff) * ones};
}

VEC_INLINE bool vec_any_sign(vec_i8 v, size_t size) {
  const uint64_t lane_ones = UINT64_MAX / (UINT64_MAX >> (64 - 8 * size));
  return (((vec_u64)v)[0] | ((vec_u64)v)[1]) & lane_ones << (8 * size - 1);
}

VEC_INLINE vec_i8 vec_repeat_last(vec_i8 v, size_t size) {
  if (size == 8) return (vec_i8)(((vec_u64)v)[1] - (vec_u64){0});
  if (size == 4) return (vec_i8)(((vec_u32)v)[3] - (vec_u32){0});
  return size == 2 ? (vec_i8)(((vec_u16)v)[7] - (vec_u16){0})
                   : (vec_i8)(((vec_u8)v)[15] - (vec_u8){0});
}

VEC_INLINE vec_i8 vec_choose(vec_i8 mask, vec_i8 yes, vec_i8 no) {
  return (mask & yes) | (~mask & no);
}

VEC_INLINE vec_i8 vec_best_floats(vec_i8 a, vec_i8 b, bool is_max, size_t size) {
  vec_i8 low = is_max ? b : a, high = is_max ? a : b;
  vec_i8 wins =
      size == 4 ? (vec_i8)((vec_f32)low < (vec_f32)high) : (vec_i8)((vec_f64)low < (vec_f64)high);
  return vec_choose(wins, a, b);
}

VEC_INLINE vec_i8 nan_lanes(vec_i8 v, size_t size) {
  // NOLINTNEXTLINE(misc-redundant-expression): only NaN differs from itself
  return size == 4 ? (vec_i8)((vec_f32)v != (vec_f32)v) : (vec_i8)((vec_f64)v != (vec_f64)v);
}

VEC_INLINE vec_i8 vec_either_nan(vec_i8 a, vec_i8 b, size_t size) {
  return nan_lanes(a, size) | nan_lanes(b, size);
}

VEC_INLINE void vec_stream(void *at, vec_i8 v) { *(vec_i8 *)at = v; }
VEC_INLINE void vec_end_streams(void) {}

// Moves whole stretches of set bits, so that the time follows the number of stretches.
VEC_INLINE uint64_t vec_extract_bits(uint64_t word, uint64_t mask) {
  uint64_t packed = 0;
  for (int filled = 0; mask;) {
    uint64_t rest = mask & (mask + (mask & -mask));
    uint64_t stretch = mask ^ rest;
    int first = __builtin_ctzll(stretch);
    packed |= (word & stretch) >> first << filled;
    filled += 64 - __builtin_clzll(stretch) - first;
    mask = rest;
  }
  return packed;
}

#endif
