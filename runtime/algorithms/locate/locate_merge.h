// Locating one block of sorted needles by a merge with the part of the haystack that they span.
#ifndef ORD__LOCATE_MERGE_H
#define ORD__LOCATE_MERGE_H

#include "algorithms/locate/locating.h"

// Returns whether a merge can answer n sorted needles from position `from`, whose bins lie in
// `range`, and would beat a binary search. n is from 1 to ORD__SEARCH_BLOCK.
bool ord__is_mergeable(const ord__locating *job, size_t from, size_t n, ord__bracket range);

// Answers n needles from position `from` by a merge. ord__is_mergeable must have accepted them.
// Returns false, with no answer written, if a false flag leads the merge out of the range.
bool ord__locate_by_merge(const ord__locating *job, size_t from, size_t n, ord__bracket range);

#endif
