// Sort.
//
//   flagged                      the argument, or its reverse
//   bits                         a count and two fills
//   integers in a narrow range   counting
//   other lists                  radix sort (templates/kernels/sort.c)
//   rows                         Grade, then Select
#ifndef ORD__SORT_H
#define ORD__SORT_H

#include "call.h"

// Sorts a list into a result of its type and length, which may be the list itself. False after an
// error.
bool ord__sort_list(ord__call *call, ord_array *result, const ord_array *x, bool down);

#endif
