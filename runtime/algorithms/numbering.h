// Numbering the cells of one array by their equals: what Classify and Occurrence count compute.
#ifndef ORD__NUMBERING_H
#define ORD__NUMBERING_H

#include "algorithms/lookup.h"

// Returns the description of a lookup table for the cells of x, ready for ord__open_table.
ord__table ord__table_of_cells(ord__call *call, const ord_array *x, bool wants_numbers);

// Returns a list of this type that gives each cell of x the number of its value, in order of first
// occurrence. With `counting`, each cell gets the count of equal cells before it instead. Returns
// NULL after an error.
ord_array *ord__number_in_order(ord__call *call, const ord_array *x, ord_type type, bool counting);

// Returns the type of the numbers that Classify gives to the cells of x.
static inline ord_type ord__type_of_numbers(const ord_array *x) {
  // A narrow type has only so many values to number.
  const unsigned bits = x->rank == 1 ? ord__types[x->type].bits : 64;
  return ord__position_type(bits < 32 ? ord__min(x->shape[0], (size_t)1 << bits) : x->shape[0]);
}

#endif
