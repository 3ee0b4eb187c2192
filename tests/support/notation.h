// Arrays as text, for writing cases down and for reporting them.
//   "i8: 1 2 3"            a list
//   "u8 (2 2): 1 5 2 0"    any shape
//   "f64 (): -inf"         a scalar
//   "i32: 7*100 0..999"    a hundred sevens, then a count from 0 to 999; it may go down too
#ifndef TESTS_SUPPORT_NOTATION_H
#define TESTS_SUPPORT_NOTATION_H

#include <stdio.h>

#include "reference/array.h"

// With all the flags that are true. NULL gives NULL, and malformed text ends the program.
ref_array *parse_array(const char *text);

// One line, cut to a few dozen elements around the one at focus.
void print_array(FILE *stream, const char *label, const ref_array *x, size_t focus);

#endif
