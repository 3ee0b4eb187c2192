// Locating sorted needles.
#ifndef ORD__LOCATE_SORTED_H
#define ORD__LOCATE_SORTED_H

#include "algorithms/locate/locating.h"

void ord__locate_sorted(ord__call *call, const ord__locating *l);

// For sorted needles. Unlike the others, this writes its answers in the needles' own order.
bool ord__is_worth_swapping(const ord__locating *l);
void ord__locate_by_swapping(const ord__locating *l);

#endif
