// Sorting tuples of integers that fit one word, as the numbers whose digits they are.
#ifndef ORD__SORT_TUPLES_H
#define ORD__SORT_TUPLES_H

#include "call/call.h"

// Sorts x into a result of its type and shape, which may be x itself. Returns false after an error.
bool ord__sort_short_tuples(ord__call *call, ord_array *result, const ord_array *x, bool down);

#endif
