// Select chooses its method by the indices:
//
//   sorted indices with long runs    a fill for each run
//   sorted indices, close together   a shuffle for each 8 or 32 elements of up to 32 bits
//   consecutive indices              a copy
//   many indices of a bit or a byte  a translation (algorithms/translate.h)
//   any others                       a gather
//
// Only the ends of sorted indices are checked beforehand, so each method also keeps the indices
// between them within x.
#ifndef ORD__SELECT_H
#define ORD__SELECT_H

#include "call/call.h"

// Does what Select does, for an x that may be compact. That is written out only if w has many
// indices.
ord_array *ord__select_from_any(ord__call *call, ord_array *w, ord_array *x);

// Writes the cells of x at indices that are known to be in range and not negative.
void ord__gather(ord__call *call, ord_array *result, const ord_array *indices, const ord_array *x);

#endif
