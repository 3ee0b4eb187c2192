// Work on a long array whose elements have few possible values, being bits or narrow integers: it
// is done once for each value, and each element then takes its entry in that table.
//
//   bits                  a choice between two vectors
//   sorted, long runs     a fill for each run
//   bytes, to no wider    shuffles
//   any others            a gather
#ifndef ORD__TRANSLATE_H
#define ORD__TRANSLATE_H

#include "call/bounds.h"

// Finds the range of x's values, and tells whether it is narrow beside their number.
bool ord__spans_few_values(ord__call *call, const ord_array *x, ord__span *span);

// Whether x is worth translating. If so, *span is the range of its values.
static inline bool ord__has_few_values(ord__call *call, const ord_array *x, ord__span *span) {
  return x->count >= ORD__TRANSLATE_FROM && ord__types[x->type].bits <= 16 &&
         ord__spans_few_values(call, x, span);
}

// Each value of that span, as a temporary list of x's type. NULL after an error.
ord_array *ord__possible_values(ord__call *call, const ord_array *x, ord__span span);

// An array of x's shape that holds table[e - span.low] for each element e, all of which are in the
// span. NULL after an error, or if the table is NULL.
ord_array *ord__translate(ord__call *call, const ord_array *x, ord__span span,
                          const ord_array *table);

typedef ord_array *ord__dyad(ord__call *call, ord_array *w, ord_array *x);

// The result of a primitive that treats each element of x alone, given all of w.
ord_array *ord__by_values(ord__call *call, ord__dyad *primitive, ord_array *w, const ord_array *x,
                          ord__span span);

#endif
