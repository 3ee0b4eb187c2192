// Runs one call with its flags and without, and holds both answers against the reference and
// against each other. Faults are described on stderr.
#ifndef TESTS_SUPPORT_JUDGE_H
#define TESTS_SUPPORT_JUDGE_H

#include "support/bridge.h"
#include "support/cases.h"

typedef struct {
  bool passed;
  ref_outcome outcome;  // the reference's; the library is not called for REF_TOO_LARGE
  uint64_t digest;      // of the result or the error, and the same on every back end
  ord_array *result;    // owned; NULL from judge_case
} verdict;

// Also checks that the call leaks nothing and writes past the end of no block.
verdict judge_case(test_case c);

// For arguments that are in the library already, with the values and flags that c gives.
// Releases them.
verdict judge_call(test_case c, arguments live);

void print_case(test_case c, size_t focus);

#endif
