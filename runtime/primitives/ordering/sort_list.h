// Sorting cells of one element.
#ifndef ORD__SORT_LIST_H
#define ORD__SORT_LIST_H

#include "call/call.h"

// Sorts x into a result of its type and shape, which may be x itself. Returns false after an error.
bool ord__sort_list(ord__call *call, ord_array *result, const ord_array *x, bool down);

#endif
