// Grade for tuples of bits, by a counting sort on each eight columns from the last to the first.
#ifndef ORD__GRADE_BIT_TUPLES_H
#define ORD__GRADE_BIT_TUPLES_H

#include "call/call.h"

// Writes the grade of x into a list with an index for each cell. Returns false after an error.
bool ord__grade_bit_tuples(ord__call *call, ord_array *result, const ord_array *x, bool down);

#endif
