// Locating one block of sorted needles by a merge with the part of the haystack that they span.
#ifndef ORD__LOCATE_MERGE_H
#define ORD__LOCATE_MERGE_H

#include "algorithms/locate/locating.h"

// The same by a merge, for at least one needle, where the second function says that it applies.
void ord__locate_by_merge(const ord__locating *l, size_t from, size_t n, ord__bracket range);
bool ord__is_mergeable(const ord__locating *l, size_t from, size_t n, ord__bracket range);

#endif
