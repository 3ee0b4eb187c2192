// Random arguments for every primitive: mostly ones that it takes, and some that it must refuse.
#ifndef TESTS_SUPPORT_CASES_H
#define TESTS_SUPPORT_CASES_H

#include "reference/reference.h"
#include "support/arrays.h"

typedef struct {
  const ref_primitive *primitive;
  const ref_array *w, *x;  // w is NULL for a primitive of one argument
} test_case;

test_case any_case(generator *g, const ref_primitive *primitive);

// A case in which subject is an argument, with the other argument made to suit it.
test_case case_around(generator *g, const ref_primitive *primitive, const ref_array *subject);

// The index-th case of a primitive under the seed in the environment. Most are short; one in four
// has up to 5,000 elements and one in sixteen up to 70,000. Frees all earlier reference arrays.
test_case numbered_case(const ref_primitive *primitive, size_t index);
generator numbered_generator(const char *topic, size_t index);

// False if the result may be too large to ask the library for.
bool is_affordable(test_case c);

#endif
