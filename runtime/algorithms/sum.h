// Sums of integers.
#ifndef ORD__SUM_H
#define ORD__SUM_H

#include "call/call.h"

// Returns the exact sum of all the elements. x may be compact.
ord__wide ord__sum(ord__call *call, const ord_array *x);

// Makes the running sum of a list of bits, or of a sorted list with long runs. Returns false if x
// is neither, or if no 64-bit type holds the sums. Otherwise it returns true and sets *result,
// which is NULL after an error.
bool ord__running_sum_shortcut(ord__call *call, const ord_array *x, ord_array **result);

// Writes the running sum of a list in the result's type. Returns false if that type overflows.
bool ord__running_sum(ord_array *result, const ord_array *x);

#endif
