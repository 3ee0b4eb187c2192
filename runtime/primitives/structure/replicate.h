// Replicate repeats each cell of x as often as its count in w says, and Indices does so with the
// positions 0, 1, 2, ... Counts that are all 0 or 1 are a mask.
//
//   a sorted mask             a view, or consecutive positions
//   one stretch of set bits   a view
//   any other mask            vector code that packs the kept cells together
//   large counts              a compact list, with a run for each cell
//   counts in long runs       each run is one repeat by a constant
//   any other counts          a vector fill for each cell
#ifndef ORD__REPLICATE_H
#define ORD__REPLICATE_H

#include "call/call.h"

// Returns the cells of x whose bit is set in a mask of its length, or NULL after an error.
ord_array *ord__compress(ord__call *call, const ord_array *mask, ord_array *x);

// Checks a list of counts, and returns it as integers, or as bits if it is a mask. Returns NULL
// after an error.
ord_array *ord__checked_counts(ord__call *call, ord_array *counts);

// Fills a list of integers with first, first + step, ..., each as often as its count says.
// Returns false after an error, which is that a false flag has kept the counts from adding up to
// the list's length.
bool ord__spread(ord__call *call, ord_array *result, const ord_array *counts, uint64_t first,
                 uint64_t step);

#endif
