// Splitting sorted data into runs of equal cells, in time that follows their number.
//
//   few possible values   a batch of binary searches, one for each value
//   values without gaps   samples show each value's window, and a count of lanes its place there
//   short runs            all neighbours compared
//   middling runs         neighbours compared only in the windows whose ends differ
//   long runs             samples at a galloping stride, and a batch of searches where they differ
//   rows                  a gallop for each run
//
//   ord__runs runs;
//   for (ord__start_runs(call, &runs, x); ord__next_runs(&runs);)
//     for (size_t i = 0; i < runs.count; i++) ... cells runs.edges[i] up to runs.edges[i + 1]
#ifndef ORD__RUNS_H
#define ORD__RUNS_H

#include "array/elements.h"
#include "call/call.h"

typedef struct {
  size_t count;  // of runs in this batch, at most ORD__BLOCK
  int64_t edges[1 + ORD__BLOCK + ORD__SLACK / sizeof(int64_t)];
  const ord_array *x;
  ord__keys keys;
  uint64_t divisor;  // not 0 if the runs are found by value
  size_t compared;   // no edge is left to find up to here
  size_t stride;     // between samples, or 0 to compare neighbours
  bool are_short;    // so that all neighbours are compared
  bool may_count;    // until the values prove to have many gaps
} ord__runs;

// x must have a flag.
void ord__start_runs(ord__call *call, ord__runs *runs, const ord_array *x);

// Runs of a sorted list of integers that have the same quotient by a divisor.
void ord__start_quotient_runs(ord__call *call, ord__runs *runs, const ord_array *x,
                              uint64_t divisor);

bool ord__next_runs(ord__runs *runs);

// Before the first batch: passes over the runs before the one that starts here.
static inline void ord__skip_runs(ord__runs *runs, size_t start) {
  runs->edges[0] = (int64_t)start;
  runs->compared = start;
}

static inline size_t ord__run_start(const ord__runs *runs, size_t i) {
  return (size_t)runs->edges[i];
}

static inline size_t ord__run_length(const ord__runs *runs, size_t i) {
  return (size_t)(runs->edges[i + 1] - runs->edges[i]);
}

// The first element of each run in the batch, in x's own type. Not for rows or bits.
void ord__run_values(const ord__runs *runs, void *out);

// The same for whole numbers of any type, as integers.
void ord__run_integers(const ord__runs *runs, ord__integers *out);

// Fills each run of the batch in a list with its value, of the list's type.
static inline void ord__fill_runs(ord_array *result, const ord__runs *runs, const void *values) {
  kernel_fill_runs(result->type, result->data, result->count, values, runs->edges, runs->count);
}

// Whether x is a sorted list whose runs are about this long or longer, by its range or by samples.
bool ord__has_long_runs(const ord_array *x, size_t length);

// The same for a length in bytes.
static inline bool ord__has_runs_of_bytes(const ord_array *x, size_t bytes) {
  return ord__has_long_runs(x, 8 * bytes / ord__types[x->type].bits);
}

// The same for runs that are to be filled in place of a vector pass, which may stream.
static inline bool ord__has_runs_to_fill(const ord_array *x, size_t length) {
  bool is_far = x->type != ORD_BIT && ord__bytes(x->type, x->count) >= ORD__STREAM_FROM;
  return ord__has_long_runs(x, is_far ? ORD__RUN_TO_FILL_FROM_MEMORY : length);
}

// A bit for each cell of sorted x, set where a run starts.
ord_array *ord__run_starts(ord__call *call, const ord_array *x);

// Writes the cells of x at sorted indices that are in range once `low` is taken from each. Those
// that are then negative count from the end.
void ord__select_by_runs(ord__call *call, ord_array *result, const ord_array *w, int64_t low,
                         const ord_array *x);

#endif
