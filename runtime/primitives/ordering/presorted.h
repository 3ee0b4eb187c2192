// Sorting a list by the order that it already has.
//
//   a sorted start and a short tail   sort the tail, and merge
//   sorted but for some strays        take the strays out, sort them, and merge
//   a few sorted stretches            merge them in pairs
#ifndef ORD__PRESORTED_H
#define ORD__PRESORTED_H

#include "call/call.h"

// Returns the direction in which nearly all of some sampled neighbours go. Returns 0 if there is
// none, or if the list is too short or its elements too narrow for its order to be worth using.
unsigned ord__sampled_order(const ord_array *x);

typedef enum { ORD__SORTED, ORD__TOO_DISORDERED, ORD__SORT_FAILED } ord__sort_outcome;

// Sorts x up, given the direction that ord__sampled_order found. `result` and `spare` are lists of
// its type and length, and x may be the result. If x proves too disordered, it still has all its
// elements.
ord__sort_outcome ord__sort_presorted(ord__call *call, ord_array *result, ord_array *x,
                                      ord_array *spare, unsigned direction);

#endif
