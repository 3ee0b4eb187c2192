// Short lists that stand in for compact ones (array/compact.h). A stand-in has the type, the flags,
// the ends and the span of its list, so a primitive that runs on it finds the same type for its
// result, the same flags and the same errors. It has two elements or more, since a shorter list
// would have both flags.
#ifndef ORD__STAND_INS_H
#define ORD__STAND_INS_H

#include "call/compact_result.h"

// A list as runs: element i of the stand-in `values` lies from edges[i] up to edges[i + 1]. No run
// is empty, but neighbours may be equal.
typedef struct {
  ord_array *values;
  const int64_t *edges;
} ord__run_list;

static inline size_t ord__length_of_run(const ord__run_list *runs, size_t i) {
  return (size_t)(runs->edges[i + 1] - runs->edges[i]);
}

// Lists the runs of x, which must be held as runs. Returns false after an error.
bool ord__list_runs(ord__call *call, const ord_array *x, ord__run_list *runs);

// Lists the runs of two lists of one length, each cut wherever either has an edge. Returns false
// after an error.
bool ord__align_runs(ord__call *call, const ord_array *w, const ord_array *x, ord__run_list *w_runs,
                     ord__run_list *x_runs);

// Returns the values of a list that is held as runs, the two ends of a progression, or any other
// array itself. Returns NULL after an error.
ord_array *ord__stand_in(ord__call *call, ord_array *x);

#endif
