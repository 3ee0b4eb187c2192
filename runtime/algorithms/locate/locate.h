// Searching a sorted haystack.
//
// Sorted needles are taken in the haystack's direction, and each stretch of them gets its own
// method. So for m needles and n cells, the cost moves smoothly between O(m log(n/m)) and O(m + n).
//
//   far more needles than cells     for Bins, find the cells among the needles, and fill
//   many share one answer           gallop to the last of them, and fill
//   as dense as the haystack        a vector merge with the part of it that they span
//   sparser                         a merge with samples of it, then a batched binary search
//   not sorted at all               a batched binary search; many start from a table of bins
//   tuples, or no type holds both   a gallop or a binary search for each, by comparison
#ifndef ORD__LOCATE_H
#define ORD__LOCATE_H

#include "algorithms/search.h"

// Writes the answer to the question for each needle. The haystack must be sorted in this direction.
// If either side is not as its flags say, each answer is still from 0 to the haystack's length.
// The answers may come from ord__make_for_runs, and spill unless they are found a run at a time.
// It may change the search's type, or replace its haystack by a converted one. Returns false after
// an error.
bool ord__locate(ord__call *call, ord__search *search, unsigned direction, ord__question question,
                 ord_array *answers);

#endif
