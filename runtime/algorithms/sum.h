// Sums of integers.
#ifndef ORD__SUM_H
#define ORD__SUM_H

#include "call/call.h"

// The exact sum of all the elements.
ord__wide ord__sum(ord__call *call, const ord_array *x);

// The running sum of a list of bits, or of one with long runs. False if neither, or if it
// overflows.
bool ord__running_sum_shortcut(ord__call *call, const ord_array *x, ord_array **result);

// The running sum of a list in the result's type. False on overflow.
bool ord__running_sum(ord_array *result, const ord_array *x);

#endif
