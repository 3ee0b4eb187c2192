// Putting the cells of two arrays in one.
#ifndef ORD__JOIN_H
#define ORD__JOIN_H

#include "call/call.h"

// Finds the type that takes the elements of both w and x. Returns false after an error.
bool ord__type_for_both(ord__call *call, const ord_array *w, const ord_array *x, ord_type *type);

// Checks that the cells of w and x have one shape, and finds the type that takes both. Returns
// false after an error.
bool ord__joined_type(ord__call *call, const ord_array *w, const ord_array *x, ord_type *type);

#endif
