// Numbering the cells of one array by their equals: what Classify and Occurrence count compute.
#ifndef ORD__NUMBERING_H
#define ORD__NUMBERING_H

#include "algorithms/lookup.h"

// Describes a table, still to be opened, that will hold the cells of x.
ord__table ord__table_of_cells(ord__call *call, const ord_array *x, bool wants_numbers);

// Gives each cell of x the number of its value, in order of first occurrence. With `counting`, it
// gets the count of equal cells before it instead. Returns NULL after an error.
ord_array *ord__number_in_order(ord__call *call, const ord_array *x, ord_type type, bool counting);

#endif
