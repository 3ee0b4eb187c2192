// The loop of an elementwise pass that also verifies the order of its results. A second pass over
// them, even in cache, would take half as long again, while here the tests overlap the waits for
// memory. It takes the steps of pass_loops.h in pairs, by a plan from passes.h; the glossary in
// docs/architecture.md explains strands and streaming.
#ifndef ORD__VERIFYING_LOOP_H
#define ORD__VERIFYING_LOOP_H

#include "kernel/pass_loops.h"

// Gives a mask of the lanes in which a is at most b.
typedef vec_i8 vec_order_test(vec_i8 a, vec_i8 b);

typedef struct {
  vec_order_test *is_in_order;
  size_t width;  // The bytes of one result.
  bool descends;
  vec_i8 in_order;  // Every lane is set until two results are out of order.
} vec_verifier;

// Tests the results that a strand wrote ORD__VERIFYING_LAG bytes before this pair of steps. Loading
// them at two offsets costs less than moving lanes, but a load from more recent stores would stall.
VEC_INLINE void vec_verify_behind(vec_verifier *v, const void *pair) {
  const char *earlier = (const char *)pair - ORD__VERIFYING_LAG;
  const char *low = earlier + v->descends * v->width, *high = earlier + !v->descends * v->width;
#pragma GCC unroll 4
  for (size_t k = 0; k < VEC_PAIR_BYTES; k += VEC_BYTES) {
    v->in_order &= v->is_in_order(VEC_AT(const vec_i8, low + k), VEC_AT(const vec_i8, high + k));
  }
}

// Tests the results of a pair of steps before they are streamed, after which they cannot be loaded
// in good time. *last is the strand's last vector so far, unless this pair is its first.
VEC_INLINE void vec_verify_held(vec_verifier *v, const vec_i8 *held, vec_i8 *last, bool is_first) {
  vec_i8 before = __builtin_expect(is_first, 0) ? vec_repeat_first(held[0], v->width) : *last;
#pragma GCC unroll 4
  for (size_t k = 0; k < VEC_PAIR_BYTES / VEC_BYTES; k++) {
    const vec_i8 earlier = vec_shift_in(before, held[k], v->width);
    v->in_order &=
        v->descends ? v->is_in_order(held[k], earlier) : v->is_in_order(earlier, held[k]);
    before = held[k];
  }
  *last = before;
}

// Does what VEC_MAP does, and clears *pass.order if two neighbouring results break it. It leaves to
// its caller the seam after each strand and, unless the pass streams, that strand's last
// ORD__VERIFYING_LAG bytes.
#define VEC_MAP_VERIFYING(pass, lists, type, checks, is_in_order, to, at, step)                \
  __extension__({                                                                              \
    __label__ stop_;                                                                           \
    enum { PAIR_ = VEC_PAIR_BYTES / sizeof(type) };                                            \
    ORD__ASSERT((pass).count % PAIR_ == 0 && (pass).strand % PAIR_ == 0);                      \
    ORD__ASSERT(!(pass).strand || (pass).count <= ORD__STRANDS * (pass).strand);               \
    vec_verifier v_ = {is_in_order, sizeof(type), *(pass).order == ORD_DSC, ~(vec_i8){0}};     \
    vec_i8 last_[ORD__STRANDS] = {{0}};                                                        \
    __typeof__(type) *out_ = (lists).out;                                                      \
    const size_t length_ = (pass).strand ? (pass).strand : (pass).count;                       \
    bool is_complete_ = false;                                                                 \
    for (size_t done_ = 0; done_ < length_; done_ += PAIR_) {                                  \
      for (size_t s_ = 0, one_ = done_; one_ < (pass).count; s_++, one_ += length_) {          \
        _Alignas(VEC_BYTES) type held_[PAIR_];                                                 \
        size_t at = one_;                                                                      \
        __typeof__(type) *(to) = held_;                                                        \
        vec_i8 faults_ = (step);                                                               \
        (at) += PAIR_ / 2, (to) += PAIR_ / 2;                                                  \
        faults_ |= (step);                                                                     \
        if ((checks) && vec_any_sign(faults_, sizeof(type))) goto stop_;                       \
        if ((pass).streams == ORD__STREAM_ALL) {                                               \
          vec_write_pair(out_ + one_, out_ + (at), held_, ORD__STREAM_ALL);                    \
          vec_verify_held(&v_, (vec_i8 *)held_, &last_[s_], done_ == 0);                       \
        } else {                                                                               \
          vec_write_pair(out_ + one_, out_ + (at), held_, ORD__NO_STREAM);                     \
          if (done_ >= ORD__VERIFYING_LAG / sizeof(type)) vec_verify_behind(&v_, out_ + one_); \
        }                                                                                      \
      }                                                                                        \
    }                                                                                          \
    is_complete_ = true;                                                                       \
    if (vec_any_sign(~v_.in_order, 1)) *(pass).order = 0;                                      \
  stop_:                                                                                       \
    is_complete_;                                                                              \
  })

#endif
