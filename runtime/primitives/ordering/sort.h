// Sort puts the cells in ascending or descending order.
//
//   sorted already              the argument, or its reverse
//   bits                        a count and two fills
//   a few elements              all pairs compared
//   nearly sorted               merges (presorted.h)
//   skewed integers             the close majority and the rest, each on its own
//   integers in a narrow span   counting
//   other lists                 radix sort (templates/kernels/ordering/sort.c)
//   tuples that fit a word      as a list of numbers (sort_tuples.h)
//   other tuples                Grade, then Select
#ifndef ORD__SORT_H
#define ORD__SORT_H

#include "call/call.h"

// Returns whether cells of this type and size can be sorted without Grade. They can if they are
// single elements, or tuples of integers that fit a 64-bit word.
static inline bool ord__sorts_in_place(ord_type type, size_t size) {
  return size == 1 || (size > 0 && !ord__is_float(type) && size * ord__types[type].bits <= 64);
}

// Sorts x, whose cells must pass ord__sorts_in_place, into a result of its type and shape. The
// result may be x itself. Returns false after an error.
bool ord__sort_into(ord__call *call, ord_array *result, const ord_array *x, bool down);

// Returns x in ascending order and in this type, which must hold or round its values. The result is
// a temporary or x itself, or NULL after an error.
ord_array *ord__ascending_as(ord__call *call, ord_array *x, ord_type type);

#endif
