// The state of one search in a sorted haystack, which every method of locating shares.
#ifndef ORD__LOCATING_H
#define ORD__LOCATING_H

#include "algorithms/gallop.h"
#include "algorithms/key_blocks.h"
#include "algorithms/search.h"

// The needles are taken from the first, or from the last if `backward`, so that sorted ones ascend
// as the haystack's keys do. Positions of needles and of answers count in that order, unless a
// comment says otherwise, and ord__locate reverses the answers at the end if it must.
typedef struct {
  ord__keys haystack;
  const ord_array *needles;
  bool backward;
  // In a progressive search, each needle skips one equal cell for each equal needle before it.
  // Sorted needles taken forward as keys count those on the way, and `skips` is NULL. For any
  // others it holds the counts, in the order of the needles' array.
  bool is_progressive;
  const ord_array *skips;
  ord__question question;  // ORD__FIRST_UNUSED is held as ORD__FIRST with is_progressive
  ord_array *answers;
} ord__locating;

// Room for the keys or the bins of a block of needles, with their padding and slack.
typedef struct {
  _Alignas(ORD__LINE) int64_t at[ORD__SEARCH_BLOCK + 2 * (size_t)ORD__SLACK / sizeof(int64_t)];
} ord__search_block;

// The bins of evenly spaced keys, from which a search for any key can start.
typedef struct {
  int64_t *starts;
  ord__key_range range;
  unsigned shift;  // turns a key's distance from the lowest into its place in `starts`
  size_t span;     // no bin is further than this from its start
} ord__bin_table;

// Returns the key of needle i, in the haystack's type and with its flip.
static inline int64_t ord__needle_key(const ord__locating *job, size_t i) {
  return ord__key_as(job->haystack.type,
                     ord__at(job->needles, job->backward ? job->needles->count - 1 - i : i)) ^
         job->haystack.flip;
}

// Writes one position as n answers. If the answers are bits, they are set unless it is `missing`.
static inline void ord__fill_answers(ord_array *answers, size_t at, size_t n, size_t position,
                                     size_t missing) {
  ord__fill_number(answers, at, n,
                   ord__whole(answers->type == ORD_BIT ? position != missing : position));
}

// Returns the lowest index, in the needles' own array, of the n needles taken from position `from`.
static inline size_t ord__first_needle(const ord__locating *job, size_t from, size_t n) {
  return job->backward ? job->needles->count - from - n : from;
}

// The sorted needles whose keys are at most last_key. ord__is_in_stretch is its ord__condition.
typedef struct {
  const ord__locating *job;
  int64_t last_key;
} ord__needle_stretch;

static inline bool ord__is_in_stretch(const void *context, size_t i) {
  const ord__needle_stretch *stretch = context;
  return ord__needle_key(stretch->job, i) <= stretch->last_key;
}

#endif
