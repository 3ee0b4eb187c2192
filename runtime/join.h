// Putting the cells of two arrays in one.
#ifndef ORD__JOIN_H
#define ORD__JOIN_H

#include "call.h"

// Checks that the cells agree, and finds the type that takes both. False after an error.
bool ord__joined_type(ord__call *call, const ord_array *w, const ord_array *x, ord_type *type);

// Cells that an argument gives to a join of this rank: one, if its own is lower.
static inline size_t ord__cells_in(const ord_array *part, size_t rank) {
  return part->rank == rank ? part->shape[0] : 1;
}

#endif
