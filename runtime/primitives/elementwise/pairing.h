// Pairing the elements of two arguments, applying the row's claims to them and choosing the method.
// The arguments' elements must be written. Each function returns NULL after an error.
#ifndef ORD__PAIRING_H
#define ORD__PAIRING_H

#include "call/call.h"
#include "primitives/elementwise/row.h"

// Applies the row to corresponding elements. The shape of one argument must start that of the
// other.
ord_array *ord__pair_up(ord__call *call, const ord__row *row, ord_array *w, ord_array *x);

// Applies the row to each element of w with each element of x.
ord_array *ord__tabulate(ord__call *call, const ord__row *row, ord_array *w, ord_array *x);

#endif
