// How a long pass goes through memory, by the bytes that it reads and writes and by the CPU.
//
//   in strands    a few parts in turn, since the CPU fetches ahead for each
//   in order      no strands in the third-level cache, even for a pass that only reads
//   fetching      asking for each line ahead of its use, while all fits the third-level cache
//   split         two halves at once, of which the second streams, to use both cache and memory
//   streaming     writing past the caches, where the result would not stay there anyway
#ifndef ORD__PASSES_H
#define ORD__PASSES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/settings.h"
#include "base/tuning.h"

// The count of an elementwise pass is a multiple of this.
enum { ORD__PASS_GROUP = 128 };

typedef enum { ORD__NO_SCALAR, ORD__SCALAR_W, ORD__SCALAR_X } ord__scalar_side;

typedef enum { ORD__NO_STREAM, ORD__STREAM_SECOND_HALF, ORD__STREAM_ALL } ord__streams;

typedef struct {
  size_t count, strand;
  ord__scalar_side side;
  ord__streams streams;
  bool fetches;
} ord__pass;

static inline bool ord__is_split(ord__pass pass) { return pass.streams == ORD__STREAM_SECOND_HALF; }

static inline bool ord__keeps_order(size_t bytes) {
  return bytes < ORD__BEYOND_CACHE && ord__gains(ORD__BY_ORDER_IN_CACHE);
}

// The length of a strand in elements, or 0 for one strand. Each reaches a new page at another time.
static inline size_t ord__strand_length(size_t n, size_t width) {
  enum { STAGGER = (ORD__PAGE / ORD__STRANDS / ORD__PASS_GROUP + 1) * ORD__PASS_GROUP };
  size_t bytes = n * width, pages = bytes / ORD__STRANDS / ORD__PAGE + 1;
  bool gains =
      bytes >= ORD__STRANDS_FROM && ord__gains(ORD__BY_STRANDS) && !ord__keeps_order(bytes);
  return gains ? (pages * ORD__PAGE + STAGGER) / width : 0;
}

// A pass that only reads, in ORD__READING_STRANDS places that are `apart`. The first goes up to
// `end` by `step`, and together they cover `count` elements.
typedef struct {
  size_t apart, step, end, count;
} ord__reading;

// For one that takes `piece` elements from each place at a step.
static inline ord__reading ord__plan_reading(size_t n, size_t width, size_t piece) {
  size_t strand = n / ORD__READING_STRANDS / piece * piece, count = ORD__READING_STRANDS * strand;
  if (n * width >= ORD__SECOND_CACHE && ord__keeps_order(n * width)) {
    return (ord__reading){piece, ORD__READING_STRANDS * piece, count, count};
  }
  return (ord__reading){strand, piece, strand, count};
}

static inline bool ord__pass_fetches(size_t bytes) {
  return bytes >= ORD__FETCH_FROM && bytes <= ORD__FETCH_UP_TO && ord__gains(ORD__BY_FETCHING);
}

static inline bool ord__can_stream(const void *out) { return (uintptr_t)out % ORD__LINE == 0; }

static inline ord__streams ord__pass_streams(const void *out, size_t bytes) {
  return bytes >= ORD__STREAM_PASS_FROM && ord__can_stream(out) ? ORD__STREAM_ALL : ORD__NO_STREAM;
}

static inline bool ord__fill_streams(size_t bytes) {
  return bytes >= (ord__gains(ORD__BY_FETCHING) ? ORD__STREAM_FILL_FROM : ORD__STREAM_FROM);
}

// Completes a pass of which only the count is set. It writes elements of this width and reads up to
// two lists in place, which makes this many bytes in all.
static inline void ord__plan_pass(ord__pass *pass, const void *out, size_t width, size_t bytes,
                                  bool two_lists) {
  if (bytes < ORD__STRANDS_FROM) return;
  if (!two_lists && bytes >= ORD__SPLIT_FROM && bytes <= ORD__SPLIT_UP_TO &&
      ord__gains(ORD__BY_SPLITTING) && ord__can_stream(out)) {
    pass->streams = ORD__STREAM_SECOND_HALF;
    return;
  }
  pass->streams = ord__pass_streams(out, bytes);
  pass->fetches = ord__pass_fetches(bytes);
  // Two lists and their result in cache are strands enough.
  if (!two_lists || pass->streams) pass->strand = ord__strand_length(pass->count, width);
}

#endif
