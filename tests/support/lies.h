// Arguments whose flags are false, in each of the ways that data comes to be out of order.
#ifndef TESTS_SUPPORT_LIES_H
#define TESTS_SUPPORT_LIES_H

#include "support/cases.h"

// A copy of x that claims an order. Most often it is sorted and then spoiled in one or two ways,
// so that its ends and most samples agree with the claim. Fewer than two cells stay as they are.
const ref_array *falsified(random_source *r, const ref_array *x);

// The case with one or both of its arguments falsified.
test_case with_lies(random_source *r, test_case c);

// Entry i of the library's own table, in the form that cases are made for. Judging a lie takes no
// reference, so a primitive that the reference lacks is here too, and gets the usual arguments.
const ref_primitive *library_primitive_at(size_t i);

// One of those, most often one that is not a form of an elementwise primitive.
const ref_primitive *any_library_primitive(random_source *r);

#endif
