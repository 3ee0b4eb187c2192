// Grading a list that is sorted but for some strays. The indices of the other elements count up, so
// only the strays are graded, and each is then put in its place among them.
#ifndef ORD__GRADE_STRAYS_H
#define ORD__GRADE_STRAYS_H

#include "primitives/ordering/presorted.h"

// Returns the grade of a list in some direction, or NULL after an error.
typedef ord_array *ord__grader(ord__call *call, const ord_array *x, unsigned direction);

// Writes the grade of x, which has elements of 32 or 64 bits. `grade` serves for the strays.
ord__sort_outcome ord__grade_by_strays(ord__call *call, ord_array *result, const ord_array *x,
                                       unsigned direction, ord__grader *grade);

#endif
