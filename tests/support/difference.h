// What is wrong with one result of the library, held against the reference's.
#ifndef TESTS_SUPPORT_DIFFERENCE_H
#define TESTS_SUPPORT_DIFFERENCE_H

#include "reference/array.h"

typedef struct {
  const char *what;             // NULL if nothing is wrong
  const ref_array *got, *want;  // the results, or the items of lists, in which it shows
  size_t position;
} difference;

typedef struct {
  bool either_zero;
  bool owes_flags;  // whether got must have the flags of want
} leeway;

// Looks at shape, type, values and flags, of the items of a list too.
difference find_difference(const ref_array *got, const ref_array *want, leeway allowed);

// Adds the type, shape and values of x to a running hash. Equal but for leeway is equal here.
uint64_t digest_array(uint64_t digest, const ref_array *x, bool either_zero);

#endif
