// Shortcuts for a list that is alone or beside a scalar.
//
//   a comparison of a sorted list    searches for the scalar, then fills
//   a costly row on long runs        one evaluation and a fill for each run
//   integers divided by a constant   a fill for each quotient if they are sorted and few; else a
//                                    multiplication by the reciprocal
#ifndef ORD__ELEMENTWISE_SORTED_H
#define ORD__ELEMENTWISE_SORTED_H

#include "primitives/elementwise/application.h"

// Returns false if no shortcut applies, or on a fault. Otherwise it sets *result, which is NULL
// after an error.
bool ord__map_shortcut(ord__call *call, const ord__application *a, ord_array **result);

#endif
