// The loops by which a kernel takes a long pass. The kernel says what one step does. The loop
// follows a plan from passes.h, which decides the order of the steps and what to fetch or stream.
//
//   VEC_MAP                  computes two vectors of results at a step, which may fault
//   VEC_MOVE                 writes two vectors of elements at a step, and computes nothing
//   VEC_FOR_WORDS            reads 64 elements at a step, for one word of bits
//   VEC_FOR_STEPS_IN_ORDER   goes from front to back, for a scan
//   VEC_FOR_INDICES          reads sorted indices, and VEC_WRITE stores what they select
//   VEC_FOR_GATHERS          reads indices in any order
//   VEC_FOR_READING          only reads, for a fold
//   vec_fill, vec_fill_run   only write, a constant or a progression
#ifndef ORD__PASS_LOOPS_H
#define ORD__PASS_LOOPS_H

#include "kernel/passes.h"
#include "kernel/simd/vector.h"

// ---- What the loops share

// Runs an expression before the statement that follows. If it stood in the loop's condition
// instead, GCC would ignore a pragma to unroll that loop.
#define VEC_FIRST(expression) \
  if ((expression), false) {  \
  } else

// Takes `at` through the multiples of `step` below n, in strands of this length. The expression
// `after` runs at the end of each step.
#define VEC_IN_STRANDS(at, n, strand, step, after)                                              \
  for (size_t gap_ = (strand) ? (strand) : (step), first_ = 0; first_ < gap_; first_ += (step)) \
    for (size_t at = first_; (at) < (n); (after), (at) += gap_)

// The memory that a pass goes through. Position i of the pass reads x[i * x_stride], so a stride is
// 1 for a list, -1 for one that is read backward, and 0 for a scalar or an absent argument.
typedef struct {
  void *out;
  const void *w, *x;
  ptrdiff_t w_stride, x_stride;
  size_t width;  // The bytes of one element.
} vec_lists;

// The lists of an elementwise kernel.
VEC_INLINE vec_lists vec_lists_of(void *out, const void *w, const void *x, size_t width, int arity,
                                  ord__scalar_side side) {
  return (vec_lists){out, w, x, arity == 2 && side != ORD__SCALAR_W, side != ORD__SCALAR_X, width};
}

VEC_INLINE void vec_fetch_list(const void *list, ptrdiff_t stride, size_t offset, size_t bytes) {
  if (stride > 0) vec_fetch((const char *)list + offset, ORD__FETCH_AHEAD, bytes);
  if (stride < 0) vec_fetch((const char *)list - offset, -ORD__FETCH_AHEAD, bytes);
}

// Fetches ahead of the step that takes n elements from position `at`, if the plan says to.
VEC_INLINE void vec_fetch_step(bool fetches, vec_lists lists, size_t at, size_t n, bool out_too) {
  if (!fetches) return;
  vec_fetch_list(lists.w, lists.w_stride, at * lists.width, n * lists.width);
  vec_fetch_list(lists.x, lists.x_stride, at * lists.width, n * lists.width);
  vec_fetch_list(lists.out, out_too, at * lists.width, n * lists.width);
}

// Completes the stores of a pass.
VEC_INLINE void vec_end_pass(ord__pass pass) {
  if (ord__has_late_stores(pass)) vec_end_streams();
}

// ---- Mapping elements to elements

// VEC_MAP and VEC_MOVE take their steps in pairs. If a pair had more than a few cache lines, the
// strands would no longer overlap in time.
enum { VEC_STEP_BYTES = 2 * VEC_BYTES, VEC_PAIR_BYTES = 2 * VEC_STEP_BYTES };

// VEC_STEP_LOOP goes before the loop over the elements of a step, which might stay scalar if it
// were unrolled before it is vectorized. VEC_LONG_LOOP goes before a loop of any
// length. VEC_HOLDS_STEPS is 1 if a step copies its inputs and results through small local arrays.
// GCC keeps those in registers; Clang would not, so it works in place.
#ifdef __clang__
// A user's row need not vectorize.
#pragma clang diagnostic ignored "-Wpass-failed"
#define VEC_STEP_LOOP \
  _Pragma("clang loop unroll(disable) vectorize(assume_safety) interleave_count(2)")
#define VEC_LONG_LOOP _Pragma("clang loop unroll(disable) interleave_count(4)")
#define VEC_HOLDS_STEPS 0
#else
#define VEC_STEP_LOOP _Pragma("GCC unroll 2")
#define VEC_LONG_LOOP
#define VEC_HOLDS_STEPS 1
#endif

// Whether to use one simple loop instead of VEC_MAP. That is faster under Clang if the plan has no
// strands, streaming or fetching.
VEC_INLINE bool vec_prefers_long_loop(ord__pass pass) {
  return !VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches);
}

// Returns where to read the step at `in`, which may be a copy in `held`. Without the copy GCC loads
// a vector again for each use, which is slow where it spans two cache lines.
VEC_INLINE const void *vec_read_step(void *held, const void *in) {
  if (!VEC_HOLDS_STEPS) return in;
#pragma GCC unroll 2
  for (size_t k = 0; k < 2; k++) {
    vec_i8 v = ((const vec_i8 *)in)[k];
    VEC_KEEP_VECTOR(v);
    ((vec_i8 *)held)[k] = v;
  }
  return held;
}

VEC_INLINE void vec_write_step(vec_i8 *out, vec_i8 a, vec_i8 b, bool streams) {
  if (streams) {
    vec_stream(out, a), vec_stream(out + 1, b);
  } else {
    out[0] = a, out[1] = b;
  }
}

VEC_INLINE void vec_write_pair(void *first, void *second, const void *held, ord__streams streams) {
  const vec_i8 *vectors = held;
  vec_i8 a = vectors[0], b = vectors[1], c = vectors[2], d = vectors[3];
  vec_write_step(first, a, b, streams == ORD__STREAM_ALL);
  vec_write_step(second, c, d, streams != ORD__NO_STREAM);
}

// Whether steps write to a buffer, and leave it to vec_finish_pair to store their results.
VEC_INLINE bool vec_holds_results(ord__pass pass) { return VEC_HOLDS_STEPS || pass.streams; }

VEC_INLINE void vec_finish_pair(ord__pass pass, vec_lists lists, size_t at, void *first,
                                void *second, const void *held) {
  // One branch serves both tests, since a second slows a pass in cache by an eighth.
  if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
    if (VEC_HOLDS_STEPS) vec_write_pair(first, second, held, ORD__NO_STREAM);
  } else {
    if (vec_holds_results(pass)) vec_write_pair(first, second, held, pass.streams);
    vec_fetch_step(__builtin_expect(pass.fetches, 0), lists, at, VEC_PAIR_BYTES / lists.width,
                   true);
  }
}

// Whether the pass takes both halves of the array at once, and streams the second.
VEC_INLINE bool vec_is_split(ord__pass pass) { return pass.streams == ORD__STREAM_SECOND_HALF; }

// Takes a pass through pairs of steps, which start at `at` and `other` and have `pair` elements
// together. The two lie side by side, or half the array apart if the pass is split.
#define VEC_IN_PAIRS(at, other, pass, pair)                                \
  for (size_t apart_ = vec_is_split(pass) ? (pass).count / 2 : (pair) / 2, \
              end_ = vec_is_split(pass) ? apart_ : (pass).count,           \
              next_ = vec_is_split(pass) ? (pair) / 2 : (pair),            \
              gap_ = (pass).strand ? (pass).strand : next_, first_ = 0;    \
       first_ < gap_; first_ += next_)                                     \
    for (size_t at = first_, other = first_ + apart_; (at) < end_; (at) += gap_, (other) += gap_)

// Writes pass.count results of this type, a multiple of VEC_PAIR_BYTES in all. `step` is an
// expression that writes VEC_STEP_BYTES at `to`, the results from position `at` on, and gives a
// vec_i8. If `checks` is set, a negative lane of that vector is a fault: the pass then stops and
// gives false.
//
// `step` is expanded twice because each of a pair needs instructions of its own. Zen 5 fetches
// ahead by instruction, and takes twice as long if one serves both.
#define VEC_MAP(pass, lists, type, checks, to, at, step)                                 \
  __extension__({                                                                        \
    __label__ stop_;                                                                     \
    enum { PAIR_ = VEC_PAIR_BYTES / sizeof(type) };                                      \
    ORD__ASSERT((pass).count % PAIR_ == 0 && (pass).strand % PAIR_ == 0);                \
    ORD__ASSERT(!(pass).streams || ord__can_stream((lists).out));                        \
    __typeof__(type) *out_ = (lists).out;                                                \
    bool is_complete_ = false;                                                           \
    VEC_IN_PAIRS(one_, other_, pass, PAIR_) {                                            \
      _Alignas(VEC_BYTES) type held_[PAIR_];                                             \
      size_t at = one_;                                                                  \
      __typeof__(type) *(to) = vec_holds_results(pass) ? held_ : out_ + one_;            \
      vec_i8 faults_ = (step);                                                           \
      (at) = other_, (to) = vec_holds_results(pass) ? held_ + PAIR_ / 2 : out_ + other_; \
      faults_ |= (step);                                                                 \
      if ((checks) && vec_any_sign(faults_, sizeof(type))) goto stop_;                   \
      vec_finish_pair(pass, lists, one_, out_ + one_, out_ + other_, held_);             \
    }                                                                                    \
    is_complete_ = true;                                                                 \
  stop_:                                                                                 \
    is_complete_;                                                                        \
  })

// Writes pass.count elements of this type, a multiple of VEC_PAIR_BYTES in all. `step` is an
// expression that writes VEC_STEP_BYTES at `to`, the elements from position `at` on. It must be
// short enough for the compiler to make a copy of the loop for each kind of plan.
#define VEC_MOVE(pass, lists, type, to, at, step)                                     \
  VEC_IN_PAIRS(one_, other_, pass, VEC_PAIR_BYTES / sizeof(type)) {                   \
    ORD__ASSERT(!(pass).streams || ord__can_stream((lists).out));                     \
    vec_fetch_step((pass).fetches, lists, one_, VEC_PAIR_BYTES / sizeof(type), true); \
    vec_i8 held_[VEC_PAIR_BYTES / VEC_BYTES];                                         \
    size_t at = one_;                                                                 \
    void *(to) = held_;                                                               \
    (step);                                                                           \
    (at) = other_, (to) = held_ + VEC_STEP_BYTES / VEC_BYTES;                         \
    (step);                                                                           \
    __typeof__(type) *out_ = (lists).out;                                             \
    vec_write_pair(out_ + one_, out_ + other_, held_, (pass).streams);                \
  }

// ---- Packing and scanning

// Takes `at` through the multiples of 64 below pass.count, in any order.
#define VEC_FOR_WORDS(at, pass, lists)     \
  VEC_IN_STRANDS(                          \
      at, (pass).count, (pass).strand, 64, \
      __builtin_expect((pass).fetches, 0) ? vec_fetch_step(true, lists, at, 64, false) : (void)0)

// Advances the variable `at` by `step` for as long as a whole step is left. After a `break`, the
// loop may be entered again at any position.
#define VEC_FOR_STEPS_IN_ORDER(at, pass, lists, step)   \
  for (; (at) + (step) <= (pass).count; (at) += (step)) \
  VEC_FIRST(vec_fetch_step((pass).fetches, lists, at, step, true))

// ---- Selecting

enum { VEC_INDEX_STEP = 32 };

VEC_INLINE void vec_fetch_indices(const int32_t *indices) {
  vec_fetch_far(indices, ORD__READ_AHEAD);
  vec_fetch_far(indices, ORD__READ_AHEAD + ORD__LINE);
}

// Takes `at` to the start of each whole step of VEC_INDEX_STEP indices, in any order.
#define VEC_FOR_INDICES(at, pass, indices)                                                        \
  VEC_IN_STRANDS(at, (pass).count - (pass).count % VEC_INDEX_STEP, (pass).strand, VEC_INDEX_STEP, \
                 (void)0)                                                                         \
  VEC_FIRST(vec_fetch_indices((indices) + (at)))

// Runs the expression `write`, which stores a constant number of bytes at `to`, so that they end up
// at `out`. Only half a cache line is ever streamed, and then `out` must be aligned to that.
#define VEC_WRITE(pass, out, bytes, to, write)        \
  do {                                                \
    if ((bytes) == ORD__LINE / 2 && (pass).streams) { \
      vec_i8 held_[ORD__LINE / 2 / VEC_BYTES];        \
      void *(to) = held_;                             \
      (write);                                        \
      vec_stream_half_line(out, held_);               \
    } else {                                          \
      void *(to) = (out);                             \
      (write);                                        \
    }                                                 \
  } while (0)

VEC_INLINE void vec_stream_half_line(void *out, const vec_i8 *held) {
  ORD__ASSERT((uintptr_t)out % (ORD__LINE / 2) == 0);
  for (size_t k = 0; k < ORD__LINE / 2 / VEC_BYTES; k++) vec_stream((vec_i8 *)out + k, held[k]);
}

// Fetches ahead of the step at `at`: the indices, and what the first `scattered` of them select.
VEC_INLINE void vec_fetch_gather(const void *indices, size_t index_width, size_t at,
                                 size_t scattered, const void *data, size_t width) {
  const size_t step = ORD__LINE / index_width;
  vec_fetch((const char *)indices + at * index_width, ORD__FETCH_AHEAD, ORD__LINE);
  if (at + ORD__GATHER_AHEAD + step > scattered) return;
#pragma GCC unroll 16
  for (size_t i = at; i < at + step; i++) {
    size_t index = index_width == 4 ? ((const uint32_t *)indices)[i + ORD__GATHER_AHEAD]
                                    : ((const uint64_t *)indices)[i + ORD__GATHER_AHEAD];
    vec_fetch_far(data, index * width);
  }
}

// Advances the variable `at` through n indices into `data`, ORD__LINE bytes of them at a step, for
// as long as a whole step is left. The indices need not be in range.
#define VEC_FOR_GATHERS(at, indices, n, data, are_scattered)                                       \
  for (const size_t step_ = ORD__LINE / sizeof *(indices), scattered_ = (are_scattered) ? (n) : 0; \
       (at) + step_ <= (n); (at) += step_)                                                         \
  VEC_FIRST(vec_fetch_gather(indices, sizeof *(indices), at, scattered_, data, sizeof *(data)))

// ---- Folding

// A step of a pass that only reads has a multiple of this many vectors.
enum { VEC_READING_VECTORS = ORD__READING_STRANDS };

typedef struct {
  size_t piece;  // The elements that a step takes from each strand.
  size_t start;  // Where the first step is.
  size_t bytes;  // The size that decides whether to fetch ahead.
  ord__reading plan;
} vec_reader;

// Prepares to read n elements, this many vectors at a step.
VEC_INLINE vec_reader vec_reader_of(size_t n, size_t width, size_t vectors) {
  ORD__ASSERT(vectors % VEC_READING_VECTORS == 0);
  size_t piece = vectors / ORD__READING_STRANDS * VEC_BYTES / width;
  return (vec_reader){piece, 0, n * width, ord__plan_reading(n, width, piece)};
}

// How many of the first elements the steps cover. The kernel reads the rest itself.
VEC_INLINE size_t vec_count_read(vec_reader reader) { return reader.plan.count; }

// The address of vector number k of a step over the list x. Adding each term to the pointer in turn
// lets Clang keep one register for each strand.
#define VEC_STEP_VECTOR(reader, x, step, k)                                      \
  ((x) + VEC_LANES(*(x)) * (k) / (reader).piece * (reader).plan.apart + (step) + \
   VEC_LANES(*(x)) * (k) % (reader).piece)

// Takes `step` through the steps of a reader of the list x. Only VEC_STEP_VECTOR can interpret it.
#define VEC_FOR_READING(step, reader, x)                                           \
  for (size_t fetches_ = ord__pass_fetches((reader).bytes), step = (reader).start; \
       (step) < (reader).plan.end; (step) += (reader).plan.stride)                 \
  VEC_FIRST(__extension__({                                                        \
    for (size_t s_ = 0; fetches_ && s_ < ORD__READING_STRANDS; s_++) {             \
      vec_fetch((x) + s_ * (reader).plan.apart + (step), ORD__FETCH_AHEAD,         \
                (reader).piece * sizeof *(x));                                     \
    }                                                                              \
  }))

VEC_INLINE vec_reader vec_batch(vec_reader reader, size_t start, size_t most_steps) {
  reader.start = start;
  reader.bytes = 0;
  reader.plan.end = ord__min(reader.plan.end, start + most_steps * reader.plan.stride);
  return reader;
}

// Divides a reader into readers of at most this many steps each, for a fold whose lanes would
// overflow in more. A batch never fetches ahead.
#define VEC_FOR_BATCHES(batch, reader, most_steps)                                             \
  for (vec_reader batch = vec_batch(reader, 0, most_steps); (batch).start < (reader).plan.end; \
       (batch) = vec_batch(reader, (batch).plan.end, most_steps))

// ---- Filling

// Integers that each exceed the one before by `step`, and wrap. If the compiler sees that the step
// is 0, nothing is left of a fill but its stores.
typedef struct {
  vec_i8 values;  // The first vector of them.
  uint64_t step;
  size_t width;  // The bytes of one element.
} vec_progression;

// The progression without its first n elements.
VEC_INLINE vec_progression vec_skip(vec_progression p, size_t n) {
  const uint64_t rise = p.step * n;
  if (p.width == 1) p.values = (vec_i8)((vec_u8)p.values + (uint8_t)rise);
  if (p.width == 2) p.values = (vec_i8)((vec_u16)p.values + (uint16_t)rise);
  if (p.width == 4) p.values = (vec_i8)((vec_u32)p.values + (uint32_t)rise);
  if (p.width == 8) p.values = (vec_i8)((vec_u64)p.values + rise);
  return p;
}

// Writes ORD__SLACK bytes. No sum waits for another, since on some CPUs each takes two cycles.
VEC_INLINE void vec_fill_step(char *out, vec_progression p, bool streams) {
  for (size_t k = 0; k < ORD__SLACK; k += VEC_BYTES) {
    vec_i8 next = vec_skip(p, k / p.width).values;
    if (streams) vec_stream(out + k, next);
    if (!streams) VEC_AT(vec_i8, out + k) = next;
  }
}

// Writes n elements, and up to ORD__SLACK bytes more, as one run of a pass from ord__plan_fill.
VEC_INLINE void vec_fill_run(ord__pass pass, void *run, vec_progression p, size_t n) {
  ORD__ASSERT((uintptr_t)run % p.width == 0);
  const size_t width = p.width, lanes = VEC_BYTES / width, step = ORD__SLACK / width;
  char *out = run;
  VEC_AT(vec_i8, out) = p.values;
  // The remaining stores are aligned, since one across two cache lines costs as much as two.
  size_t i = lanes - (uintptr_t)out % VEC_BYTES / width;
  p = vec_skip(p, i);
  if (pass.streams && n >= ORD__STREAM_RUN / width) {
    for (; !ord__can_stream(out + i * width); i += lanes, p = vec_skip(p, lanes)) {
      VEC_AT(vec_i8, out + i * width) = p.values;
    }
    for (; i + step <= n; i += step, p = vec_skip(p, step)) vec_fill_step(out + i * width, p, true);
  }
  for (; pass.fetches && i < n; i += step, p = vec_skip(p, step)) {
    vec_fetch_list(out, 1, i * width, ORD__SLACK);
    vec_fill_step(out + i * width, p, false);
  }
  for (; i < n; i += step, p = vec_skip(p, step)) vec_fill_step(out + i * width, p, false);
}

// Writes n elements, and up to ORD__SLACK bytes more, as a whole pass.
VEC_INLINE void vec_fill(void *out, vec_progression p, size_t n) {
  const ord__pass pass = ord__plan_fill(n * p.width);
  const size_t strand = pass.streams ? 0 : ord__strand_length(n, p.width);
  // Strands start at a cache line. The head is what comes before it, or all if there are none.
  const size_t head = strand ? -(uintptr_t)out % ORD__LINE / p.width : n;
  vec_fill_run(pass, out, p, head);
  vec_end_pass(pass);
  if (!strand) return;
  p = vec_skip(p, head);
  VEC_IN_STRANDS(at, n - head, strand, ORD__SLACK / p.width, (void)0) {
    vec_fill_step((char *)out + (head + at) * p.width, vec_skip(p, at), false);
  }
}

#endif
