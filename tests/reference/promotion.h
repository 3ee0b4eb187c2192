// The type of a result that is computed from, or put together from, one or two arguments.
#ifndef TESTS_REFERENCE_PROMOTION_H
#define TESTS_REFERENCE_PROMOTION_H

#include "reference/array.h"

// The type to compute in: a float type, or ORD_I64 standing for exact integers.
// For one argument, pass it twice.
ord_type ref_working_type(const ref_array *w, const ref_array *x, bool always_real);

// Gives a result in the working type its final form: rounds f32, and chooses the integer type or
// refuses integers that no type holds.
ref_array *ref_settle_type(ref_array *result, const ref_array *w, const ref_array *x);

#endif
