// Locating sorted needles.
#ifndef ORD__LOCATE_SORTED_H
#define ORD__LOCATE_SORTED_H

#include "algorithms/locate/locating.h"

// Answers all the needles, choosing a fill, a merge or a binary search for each stretch of them.
void ord__locate_sorted(ord__call *call, const ord__locating *job);

// Returns whether ord__locate_by_swapping applies, and there are enough needles for it to pay.
bool ord__is_worth_swapping(const ord__locating *job);

// Answers with the roles swapped: it searches the needles for each cell of the haystack, and fills
// in the bins between. Unlike the other methods, it writes the answers in the needles' own order.
void ord__locate_by_swapping(const ord__locating *job);

#endif
