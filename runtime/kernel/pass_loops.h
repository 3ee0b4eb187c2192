// The loops by which a kernel takes a long pass.
#ifndef ORD__PASS_LOOPS_H
#define ORD__PASS_LOOPS_H

#include "kernel/passes.h"
#include "kernel/simd/vector.h"

// Takes `at` through the multiples of `step` below n, in strands of this length (passes.h).
#define VEC_IN_STRANDS(at, n, strand, step)                                                     \
  for (size_t gap_ = (strand) ? (strand) : (step), first_ = 0; first_ < gap_; first_ += (step)) \
    for (size_t at = first_; (at) < (n); (at) += gap_)

// Of one strand at a time. More than a few lines, and the strands no longer overlap.
enum { VEC_HALF_BYTES = 2 * VEC_BYTES, VEC_STEP_BYTES = 2 * VEC_HALF_BYTES };

// Takes a pass through its steps, whose halves start at `at` and `other`. They lie side by side
// unless it is split. Each half must have instructions of its own: Zen 5 fetches ahead by
// instruction, and takes twice as long if one serves both.
#define VEC_IN_HALVES(at, other, pass, step)                                \
  for (size_t apart_ = ord__is_split(pass) ? (pass).count / 2 : (step) / 2, \
              end_ = ord__is_split(pass) ? apart_ : (pass).count,           \
              next_ = ord__is_split(pass) ? (step) / 2 : (step),            \
              gap_ = (pass).strand ? (pass).strand : next_, first_ = 0;     \
       first_ < gap_; first_ += next_)                                      \
    for (size_t at = first_, other = first_ + apart_; (at) < end_; (at) += gap_, (other) += gap_)

// The loop over the elements of half a step. Unrolled before it is vectorized, it may stay scalar.
// GCC then keeps a step's arrays in registers; Clang would not, so it reads and writes in place.
#ifdef __clang__
// A user's row need not vectorize.
#pragma clang diagnostic ignored "-Wpass-failed"
#define VEC_HALF_LOOP \
  _Pragma("clang loop unroll(disable) vectorize(assume_safety) interleave_count(2)")
#define VEC_LONG_LOOP _Pragma("clang loop unroll(disable) interleave_count(4)")
#define VEC_HOLDS_STEPS 0
#else
#define VEC_HALF_LOOP _Pragma("GCC unroll 2")
#define VEC_LONG_LOOP
#define VEC_HOLDS_STEPS 1
#endif

// Where to read half a step. Unless it is held, GCC loads a vector again for each use, which is
// slow where it spans two lines.
VEC_INLINE const void *vec_read_half(void *half, const void *in) {
  if (!VEC_HOLDS_STEPS) return in;
#pragma GCC unroll 2
  for (size_t k = 0; k < 2; k++) {
    vec_i8 v = ((const vec_i8 *)in)[k];
    VEC_KEEP_VECTOR(v);
    ((vec_i8 *)half)[k] = v;
  }
  return half;
}

VEC_INLINE void vec_write_half(vec_i8 *out, vec_i8 a, vec_i8 b, bool streams) {
  if (streams) {
    vec_stream(out, a), vec_stream(out + 1, b);
  } else {
    out[0] = a, out[1] = b;
  }
}

VEC_INLINE void vec_write_step(void *first, void *second, const void *step, ord__streams streams) {
  const vec_i8 *vectors = step;
  vec_i8 a = vectors[0], b = vectors[1], c = vectors[2], d = vectors[3];
  vec_write_half(first, a, b, streams == ORD__STREAM_ALL);
  vec_write_half(second, c, d, streams != ORD__NO_STREAM);
}

#endif
