// Carries arrays between the reference and the library.
#ifndef TESTS_SUPPORT_BRIDGE_H
#define TESTS_SUPPORT_BRIDGE_H

#include "reference/array.h"
#include "support/cases.h"

// Wraps a copy of x in a guarded buffer with junk in its spare bits, and assumes these flags.
// Ends the program if the library has written to the buffer by the time it is done with it.
ord_array *lend(const ref_array *x, unsigned flags);

// How many lent buffers the library has yet to hand back.
size_t buffers_on_loan(void);

// A copy of x with the flags that the library knows.
ref_array *read_back(ord_array *x);

// The bytes that the elements of x take in the library.
size_t packed_size(const ref_array *x);

typedef struct {
  ord_array *w, *x;  // w is NULL for a primitive of one argument
} arguments;

// A list cannot be wrapped.
bool can_be_lent(test_case c);

// Arguments that are one array in the case are one array here too. They take the forms that are in
// use (compact.h).
arguments lend_arguments(test_case c, bool with_flags);
void release_arguments(arguments lent);
ord_array *call_library(const char *name, arguments lent);

#endif
