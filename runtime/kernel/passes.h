// Plans how a long pass goes through memory, from the bytes that it moves and from the CPU's style.
// passes.c gives the style of each CPU, and pass_loops.h has the loops that follow a plan. No other
// file needs to know what a plan holds beyond its count, its scalar side and its order.
#ifndef ORD__PASSES_H
#define ORD__PASSES_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/settings.h"
#include "base/tuning.h"

// ---- Styles

// A style is a set of these ways to take a pass, each of which pays on some CPUs only.
enum {
  // Go through a few parts of the array in turn, since the CPU fetches ahead for each.
  ORD__BY_STRANDS = 1,
  // Ask for each line ahead of its use, while all the data fits the third-level cache.
  ORD__BY_FETCHING = 2,
  // Go through both halves at once and stream the second, so that cache and memory both work.
  ORD__BY_SPLITTING = 4,
  // Take no strands within the third-level cache, even in a pass that only reads.
  ORD__BY_ORDER_IN_CACHE = 8,
  // Compress with simd/avx512.h. The CPU must have those instructions.
  ORD__BY_WIDE_COMPRESS = 16,
  // Ask for the elements at scattered indices ahead of their use.
  ORD__BY_GATHERING_AHEAD = 32,
};

#pragma GCC visibility push(hidden)
extern atomic_uint ord__pass_style;
#pragma GCC visibility pop

// Reads the settings and chooses the style, if nothing has yet. Every array starts in a constructor
// that calls this, so code that holds an array may take it as done.
void ord__settle(void);

static inline bool ord__gains(unsigned way) {
  return atomic_load_explicit(&ord__pass_style, memory_order_relaxed) & way;
}

// Whether vec_compress_words may run, and is faster than compressing eight elements at a time.
static inline bool ord__compresses_words(void) { return ord__gains(ORD__BY_WIDE_COMPRESS); }

// Whether a gather gains by being told that its indices are scattered.
static inline bool ord__minds_scattering(void) { return ord__gains(ORD__BY_GATHERING_AHEAD); }

// ---- The choices that plans are made of

typedef enum { ORD__NO_STREAM, ORD__STREAM_SECOND_HALF, ORD__STREAM_ALL } ord__streams;

// The count of an elementwise pass is a multiple of this, and so are the bytes of a strand.
enum { ORD__PASS_GROUP = 128 };

static inline bool ord__keeps_order(size_t bytes) {
  return bytes < ORD__BEYOND_CACHE && ord__gains(ORD__BY_ORDER_IN_CACHE);
}

// The length of a strand in elements, or 0 if n elements of this width do best in one. The length
// is not whole pages, so that the strands reach new pages at different times.
static inline size_t ord__strand_length(size_t n, size_t width) {
  enum { STAGGER = (ORD__PAGE / ORD__STRANDS / ORD__PASS_GROUP + 1) * ORD__PASS_GROUP };
  size_t bytes = n * width, pages = bytes / ORD__STRANDS / ORD__PAGE + 1;
  bool gains =
      bytes >= ORD__STRANDS_FROM && ord__gains(ORD__BY_STRANDS) && !ord__keeps_order(bytes);
  return gains ? (pages * ORD__PAGE + STAGGER) / width : 0;
}

static inline bool ord__pass_fetches(size_t bytes) {
  return bytes >= ORD__FETCH_FROM && bytes <= ORD__FETCH_UP_TO && ord__gains(ORD__BY_FETCHING);
}

static inline bool ord__can_stream(const void *out) { return (uintptr_t)out % ORD__LINE == 0; }

static inline ord__streams ord__pass_streams(const void *out, size_t bytes) {
  return bytes >= ORD__STREAM_PASS_FROM && ord__can_stream(out) ? ORD__STREAM_ALL : ORD__NO_STREAM;
}

// Whether a result of this size will not stay in cache anyway, and so does better to stream.
static inline bool ord__outgrows_caches(size_t bytes) { return bytes >= ORD__STREAM_FROM; }

// ---- Passes that read and write. In each plan, `bytes` counts the arguments and the result.

typedef enum { ORD__NO_SCALAR, ORD__SCALAR_W, ORD__SCALAR_X } ord__scalar_side;

// A pass of which only the count is set goes plainly from front to back.
typedef struct {
  size_t count;
  size_t strand;  // The length of a strand in elements, or 0 if there is only one.
  ord__scalar_side side;
  ord__streams streams;
  bool fetches;
  unsigned
      *order;  // For a verifying kernel: ORD_ASC or ORD_DSC, which it clears if that is broken.
} ord__pass;

// Whether the pass must end with vec_end_streams before its result is used or freed.
static inline bool ord__has_late_stores(ord__pass pass) { return pass.streams != ORD__NO_STREAM; }

// Completes a plan for VEC_MAP or VEC_MOVE whose count is set. The pass reads one or two lists
// where they lie, and writes elements of this width.
static inline void ord__plan_map(ord__pass *pass, const void *out, size_t width, size_t bytes,
                                 bool two_lists) {
  if (bytes < ORD__STRANDS_FROM) return;
  if (!two_lists && bytes >= ORD__SPLIT_FROM && bytes <= ORD__SPLIT_UP_TO &&
      ord__gains(ORD__BY_SPLITTING) && ord__can_stream(out)) {
    pass->streams = ORD__STREAM_SECOND_HALF;
    return;
  }
  pass->streams = ord__pass_streams(out, bytes);
  pass->fetches = ord__pass_fetches(bytes);
  // In cache, two lists and their result already give the CPU as many places to follow as pays.
  if (!two_lists || pass->streams) pass->strand = ord__strand_length(pass->count, width);
}

// Completes a plan for VEC_FOR_WORDS whose count is set. The pass reads elements of this width, and
// packs the answers for each 64 of them into a word.
static inline void ord__plan_packing(ord__pass *pass, size_t width, size_t bytes) {
  pass->strand = ord__strand_length(pass->count, width) / 64 * 64;
  pass->fetches = ord__pass_fetches(bytes);
}

// Plans an elementwise pass whose arguments come in blocks. The caller sets the count of each.
static inline ord__pass ord__plan_in_blocks(const void *out, size_t bytes) {
  return (ord__pass){.streams = ord__pass_streams(out, bytes)};
}

// Plans a pass for VEC_FOR_STEPS_IN_ORDER, in which each step depends on those before it.
static inline ord__pass ord__plan_in_order(size_t count, size_t bytes) {
  return (ord__pass){.count = count, .fetches = ord__pass_fetches(bytes)};
}

// Plans a pass for VEC_FOR_INDICES over `count` sorted indices of 32 bits. They may be only a part
// of a selection, while `result` and `bytes` describe all of it. A short part does not stream.
static inline ord__pass ord__plan_shuffle(size_t count, const void *result, size_t bytes) {
  return (ord__pass){
      .count = count,
      .strand = ord__strand_length(count, sizeof(int32_t)),
      .streams = count > ORD__BLOCK_BYTES ? ord__pass_streams(result, bytes) : ORD__NO_STREAM};
}

// The length of the parts that VEC_MAP_VERIFYING verifies, each on its own.
static inline size_t ord__verified_part(ord__pass pass) {
  return pass.strand ? pass.strand : pass.count;
}

// ---- Passes that only write

// Plans the filling of a result of this many bytes, in one piece or run by run.
static inline ord__pass ord__plan_fill(size_t bytes) {
  bool streams = bytes >= (ord__gains(ORD__BY_FETCHING) ? ORD__STREAM_FILL_FROM : ORD__STREAM_FROM);
  return (ord__pass){.streams = streams ? ORD__STREAM_ALL : ORD__NO_STREAM,
                     .fetches = ord__pass_fetches(bytes)};
}

// ---- Passes that only read

// Each step reads at ORD__READING_STRANDS places that are `apart`. The first place goes up to `end`
// by `stride`, and together they cover the first `count` elements.
typedef struct {
  size_t apart, stride, end, count;
} ord__reading;

// Plans a pass over n elements of this width, which takes `piece` from each place at a step.
static inline ord__reading ord__plan_reading(size_t n, size_t width, size_t piece) {
  size_t strand = n / ORD__READING_STRANDS / piece * piece, count = ORD__READING_STRANDS * strand;
  if (n * width >= ORD__SECOND_CACHE && ord__keeps_order(n * width)) {
    return (ord__reading){piece, ORD__READING_STRANDS * piece, count, count};
  }
  return (ord__reading){strand, piece, strand, count};
}

#endif
