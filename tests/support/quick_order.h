// Sorts generated lists in linear time. The reference's merge sort would take most of a test run.
#ifndef TESTS_SUPPORT_QUICK_ORDER_H
#define TESTS_SUPPORT_QUICK_ORDER_H

#include "reference/array.h"

// The cells of x, ascending or descending, with no flags.
ref_array *in_order(const ref_array *x, bool down);

#endif
