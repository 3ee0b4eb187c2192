// Sums by key. Their totals have 64 bits whatever the type of the elements, so x is read only once.
#ifndef ORD__SUM_BY_H
#define ORD__SUM_BY_H

#include "primitives/grouped/groups.h"

// Sums the groups of a list, as f64 or i64. Returns false if a total may not fit i64. Otherwise it
// sets *totals to a temporary, or to NULL after an error.
bool ord__sum_by(ord__call *call, const ord__groups *groups, ord_array *x, ord_array **totals);

#endif
