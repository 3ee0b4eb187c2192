// Searching a sorted haystack.
//
// Sorted needles are taken in the haystack's direction, and each stretch of them chooses for
// itself, so that the cost moves smoothly between O(m log(n/m)) and O(m + n):
//
//   far more of them than cells      for Bins, find the cells among the needles, and fill
//   many share one answer            gallop to the last of them, and fill
//   as dense as the haystack         a vector merge with the part of it that they span
//   sparser                          a merge with samples of it, then a batched binary search
//   not sorted at all                a batched binary search; many start from a table of bins
//   rows, or types that do not meet  a gallop or a binary search for each, by comparison
#ifndef ORD__LOCATE_H
#define ORD__LOCATE_H

#include "algorithms/search.h"

// Answers for a haystack that has this order. False after an error.
bool ord__locate(ord__call *call, ord__search *s, unsigned direction, ord__question question,
                 ord_array *answers);

#endif
