// The range of an array's values, and the conversions and types that follow from it.
#ifndef ORD__BOUNDS_H
#define ORD__BOUNDS_H

#include "call/call.h"

typedef struct {
  ord__wide low, high;
} ord__span;

// The least and the greatest element of an array that has any, as two elements of its type: its
// ends if it is sorted. The greatest is NaN if any is, and the least then means nothing.
ord__elements ord__extremes(ord__call *call, const ord_array *x);

// Likewise as numbers, for an integer type. 0 to 0 for an empty array.
ord__span ord__integer_span(ord__call *call, const ord_array *x);

// Whether the type holds every element exactly. If not, *misfit is one that it does not hold,
// unless that is NULL.
bool ord__all_fit(ord__call *call, const ord_array *x, ord_type type, ord__number *misfit);

// x in another type, which must hold its values or be a float that rounds them.
ord_array *ord__converted(ord__call *call, ord_array *x, ord_type type);

ord_type ord__common_mixed_type(const ord_array *w, const ord_array *x);

// The type in which two arguments meet: ORD__WIDE if they are integers and none holds both.
static inline ord_type ord__common_type(const ord_array *w, const ord_array *x) {
  return w->type == x->type ? w->type : ord__common_mixed_type(w, x);
}

void ord__report_overflow(ord__call *call, ord__wide low, ord__wide high);

// `type` or a wider one for a result with this span. ORD__WIDE after an overflow error.
static inline ord_type ord__type_for_span(ord__call *call, ord_type type, ord__span span) {
  type = ord__promoted(type == ORD__WIDE ? ORD_I64 : type, span.low, span.high);
  if (type == ORD__WIDE) ord__report_overflow(call, span.low, span.high);
  return type;
}

#endif
