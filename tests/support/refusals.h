// Fails each allocation of a call in turn, with its flags and without. The call must return NULL
// with a memory error, leave its arguments as they were, and leak nothing.
#ifndef TESTS_SUPPORT_REFUSALS_H
#define TESTS_SUPPORT_REFUSALS_H

#include "support/cases.h"

// Adds the number of allocations that it failed to *refusals. Describes a fault on stderr.
bool survives_each_refusal(test_case c, size_t *refusals);

#endif
