// Sort.
//
//   flagged                      the argument, or its reverse
//   bits                         a count and two fills
//   integers in a narrow range   counting
//   other lists                  radix sort (templates/kernels/sort.c)
//   rows that fit a word         as a list of numbers (sort_tuples.c)
//   other rows                   Grade, then Select
#ifndef ORD__SORT_H
#define ORD__SORT_H

#include "call/call.h"

// Whether cells of this type and size are single elements, or rows of integers that fit a word.
static inline bool ord__sorts_in_place(ord_type type, size_t size) {
  return size == 1 || (size > 0 && !ord__is_float(type) && size * ord__types[type].bits <= 64);
}

// Sorts an array of such cells into a result of its type and shape, which may be the array itself.
// False after an error.
bool ord__sort_into(ord__call *call, ord_array *result, const ord_array *x, bool down);

// x sorted up in a type that holds or rounds it: a temporary, or x itself. NULL after an error.
ord_array *ord__ascending_as(ord__call *call, ord_array *x, ord_type type);

#endif
