// Translating a long array of bits or narrow integers that has few possible values. The work is
// done once for each value, which gives a list of entries, and each element then takes its value's
// entry.
//
//   bits                       a choice between two vectors
//   sorted, with long runs     a fill for each run
//   bytes, to 16 bits or less  shuffles
//   any others                 a gather
#ifndef ORD__TRANSLATE_H
#define ORD__TRANSLATE_H

#include "call/bounds.h"

// Sets *span to that of the integers in x, and returns whether it is narrow beside their number.
bool ord__spans_few_values(ord__call *call, const ord_array *x, ord__span *span);

// Returns whether x is worth translating. If so, it has set *span to the span of x's values.
static inline bool ord__has_few_values(ord__call *call, const ord_array *x, ord__span *span) {
  return x->count >= ORD__TRANSLATE_FROM && ord__types[x->type].bits <= 16 &&
         ord__spans_few_values(call, x, span);
}

// Returns each value of the span in ascending order, as a temporary list of x's type, or NULL after
// an error.
ord_array *ord__possible_values(ord__call *call, const ord_array *x, ord__span span);

// Returns an array of x's shape that holds entries[e - span.low] for each element e. One that a
// false flag has left outside the span gets some entry, or 0. Returns NULL after an error, or if
// `entries` is NULL.
ord_array *ord__translate(ord__call *call, const ord_array *x, ord__span span,
                          const ord_array *entries);

typedef ord_array *ord__dyad(ord__call *call, ord_array *w, ord_array *x);

// Returns primitive(w, x) by running it on the values of x's span and translating, or NULL after an
// error. The primitive must answer each element of x by itself, though it may use all of w.
ord_array *ord__by_values(ord__call *call, ord__dyad *primitive, ord_array *w, const ord_array *x,
                          ord__span span);

#endif
