// Merging two ascending arrays: by a sorting network if they are lists of like length, and
// otherwise by locating the cells of the shorter in the longer.
#ifndef ORD__MERGE_ASCENDING_H
#define ORD__MERGE_ASCENDING_H

#include "call/call.h"

// Writes the cells of w and x, which have the result's type and the flag ORD_ASC, in ascending
// order. It may write slack after them. Returns false after an error.
bool ord__merge_ascending(ord__call *call, ord_array *result, ord_array *w, ord_array *x);

#endif
