// Shortcuts for a list that is alone or beside a scalar.
//
//   a comparison of a sorted list    searches for the scalar, then fills
//   a costly row on long runs        one evaluation and a fill for each run
//   integers divided by a constant   a fill for each quotient if they are sorted and few; else a
//                                    multiplication by the reciprocal
#ifndef ORD__ELEMENTWISE_SORTED_H
#define ORD__ELEMENTWISE_SORTED_H

#include "primitives/elementwise/application.h"

// Returns the bits, in this shape, of a comparison of w with x. One of them is the sorted `list`,
// and the other has one element. Returns NULL after an error.
ord_array *ord__compare_by_search(ord__call *call, const ord__row *row, const ord_array *w,
                                  const ord_array *x, const ord_array *list, size_t rank,
                                  const size_t *shape);

// Returns false if no shortcut applies, or on a fault. Otherwise it sets *result, which is NULL
// after an error.
bool ord__map_shortcut(ord__call *call, const ord__application *a, ord_array **result);

#endif
