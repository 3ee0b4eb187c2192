// Splitting sorted data into runs of equal cells, in time that follows their number.
//
//   a compact list        the edges that it holds, without reading its data
//   few possible values   a batch of binary searches, one for each value
//   values without gaps   samples show each value's window, and a count of lanes its place there
//   short runs            all neighbours compared
//   middling runs         neighbours compared only in the windows whose ends differ
//   long runs             samples at a galloping stride, and a batch of searches where they differ
//   tuples                a gallop for each run
//
// A window is a few vectors of neighbouring elements. The runs come in batches:
//
//   ord__runs runs;
//   for (ord__start_runs(call, &runs, x); ord__next_runs(&runs);)
//     for (size_t i = 0; i < runs.count; i++) ... cells runs.edges[i] up to runs.edges[i + 1]
//
// Whatever the data, the edges rise strictly and end at the length, so the runs cover each cell
// once. Under a false flag a run may hold unequal cells, and a value may have several runs.
#ifndef ORD__RUNS_H
#define ORD__RUNS_H

#include "call/compact_result.h"

typedef struct {
  // The current batch has `count` runs, at most ORD__BLOCK, between count + 1 edges.
  size_t count;
  int64_t edges[1 + ORD__BLOCK + ORD__SLACK / sizeof(int64_t)];

  // The state of the search for edges, which changes its method as it learns how long the runs are.
  const ord_array *x;
  ord__keys keys;
  uint64_t divisor;  // if not 0, edges are found by searching for each multiple of it
  int64_t reached;   // the greatest key so far sought in that way, or else the first element's
  size_t compared;   // every edge up to this position has been found
  size_t stride;     // the distance between samples, or 0 to read without sampling
  bool are_short;    // the latest runs were so short that all neighbours are compared
  bool may_count;    // the values have shown few gaps, so counting lanes is worth trying
} ord__runs;

// Prepares to find the runs of x, which must have a flag. It need not be written if it is held as
// runs.
void ord__start_runs(ord__call *call, ord__runs *runs, const ord_array *x);

// Prepares to split a sorted list of integers where the floor of their quotient by `divisor`
// changes.
void ord__start_quotient_runs(ord__call *call, ord__runs *runs, const ord_array *x,
                              uint64_t divisor);

// Finds the next batch, which has at least one run. Returns false if no runs are left.
bool ord__next_runs(ord__runs *runs);

// Passes over the runs before the edge `start`. It must come before the first batch.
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

// Writes the first element of each run in the batch, in x's type. x must not have tuples or bits.
void ord__run_values(const ord__runs *runs, void *out);

// Writes the first element of each run in the batch as a 64-bit integer. x may have any type, but
// must hold whole numbers. A u64 keeps its bits, and so may read as negative.
void ord__run_integers(const ord__runs *runs, ord__integers *out);

// Returns whether x is a sorted list whose runs are about this long or longer, as judged by its
// span or by samples. It returns false for a list too short to repay the search for runs.
bool ord__has_long_runs(const ord_array *x, size_t length);

// Returns whether x is a sorted list whose runs take about this many bytes or more.
static inline bool ord__has_runs_of_bytes(const ord_array *x, size_t bytes) {
  return ord__has_long_runs(x, 8 * bytes / ord__types[x->type].bits);
}

// Returns whether filling each run of x would beat a vector pass, given that it does in cache for
// runs of this length. In a list large enough to stream, each edge is a miss of all the caches, so
// the runs must be longer.
static inline bool ord__has_runs_to_fill(const ord_array *x, size_t length) {
  bool is_far = x->type != ORD_BIT && ord__bytes(x->type, x->count) >= ORD__STREAM_FROM;
  return ord__has_long_runs(x, is_far ? ORD__RUN_TO_FILL_FROM_MEMORY : length);
}

// Returns a bit for each cell of sorted x, set where a run starts, or NULL after an error.
ord_array *ord__run_starts(ord__call *call, const ord_array *x);

// Returns an array of this shape with the cells of x at the sorted indices w, taken one run of
// indices at a time, or NULL after an error. Each index has `low` taken from it, and if then
// negative counts from the end. One that is out of range takes the last cell, so x must have one.
ord_array *ord__select_by_runs(ord__call *call, size_t rank, const size_t *shape,
                               const ord_array *w, int64_t low, const ord_array *x);

#endif
