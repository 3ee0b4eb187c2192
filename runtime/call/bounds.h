// The span of an array's values, and the conversions and types that follow from it.
//
// The span of a sorted list comes from its ends, and a false flag can leave any element outside it.
// So that span may choose a method or a type, but code that makes an address or a length from an
// element must bound it there, or else use a measured span.
#ifndef ORD__BOUNDS_H
#define ORD__BOUNDS_H

#include "call/call.h"

typedef struct {
  ord__wide low, high;
} ord__span;

// Widens the span, if need be, to take in the value.
static inline void ord__widen_span(ord__span *span, ord__wide value) {
  if (value < span->low) span->low = value;
  if (value > span->high) span->high = value;
}

// Returns the least and the greatest element of x, as two elements of its type. x must not be
// empty. If any element is NaN then so is the greatest, and the least means nothing. It makes a
// pass and trusts no flag.
ord__elements ord__measured_extremes(const ord_array *x);

// Returns what ord__measured_extremes does, but reads only the ends if the elements are flagged as
// sorted. Even under a false flag the two are elements of x, and in order.
ord__elements ord__extremes(ord__call *call, const ord_array *x);

// Returns the span of an array of integers, or 0 to 0 if it is empty.
ord__span ord__integer_span(ord__call *call, const ord_array *x);

// Returns the span of an array of integers that is not empty, by a pass that trusts no flag.
ord__span ord__measured_span(const ord_array *x);

// Returns whether the type holds every element of x exactly. If not, and `misfit` is not NULL, it
// sets *misfit to an element that does not fit. A false flag can hide an integer that does not fit,
// which a conversion then wraps. It cannot hide a float, whose conversion C would leave undefined.
bool ord__all_fit(ord__call *call, const ord_array *x, ord_type type, ord__number *misfit);

// Returns x in this type, which must hold its values or be a float that rounds them. That is x
// itself if it has the type already, and NULL after an error.
ord_array *ord__converted(ord__call *call, ord_array *x, ord_type type);

// Does the work of ord__common_type for arguments whose types differ.
ord_type ord__common_mixed_type(const ord_array *w, const ord_array *x);

// Returns the type in which two arguments are combined. It is ORD__WIDE if they are integers and no
// type holds both.
static inline ord_type ord__common_type(const ord_array *w, const ord_array *x) {
  return w->type == x->type ? w->type : ord__common_mixed_type(w, x);
}

// Records the error that no 64-bit type holds a result from low to high.
void ord__report_overflow(ord__call *call, ord__wide low, ord__wide high);

// Returns the type for a result with this span: `type` if it holds the span, or else a wider one.
// Returns ORD__WIDE after an overflow error.
static inline ord_type ord__type_for_span(ord__call *call, ord_type type, ord__span span) {
  type = ord__promoted(type == ORD__WIDE ? ORD_I64 : type, span.low, span.high);
  if (type == ORD__WIDE) ord__report_overflow(call, span.low, span.high);
  return type;
}

#endif
