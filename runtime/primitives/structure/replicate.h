// Replicate and Indices.
//
//   a sorted mask             a view, or a range
//   one stretch of set bits   a view
//   any other mask            vector compress
//   sorted counts             each run of counts is one constant repeat
//   any other counts          a vector fill for each cell
#ifndef ORD__REPLICATE_H
#define ORD__REPLICATE_H

#include "call/call.h"

// The cells of x whose bit is set in a mask of its length.
ord_array *ord__compress(ord__call *call, const ord_array *mask, ord_array *x);

// Fills a list of integers with first, first + step, ..., each as often as its count says.
void ord__spread(ord__call *call, ord_array *result, const ord_array *counts, uint64_t first,
                 uint64_t step);

#endif
