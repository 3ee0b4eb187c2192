// The self-searches of a compact list. The elements of a progression all differ. A list that is
// held as runs is searched by their values, and each answer then serves a whole run.
#ifndef ORD__COMPACT_SELF_SEARCH_H
#define ORD__COMPACT_SELF_SEARCH_H

#include "algorithms/stand_ins.h"

// Lists the runs of x with their values replaced by i64 numbers, as Classify gives them. Returns
// how many numbers there are, or 0 after an error.
size_t ord__classify_runs(ord__call *call, const ord_array *x, ord__run_list *runs);

#endif
