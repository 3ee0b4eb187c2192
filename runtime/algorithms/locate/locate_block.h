// Locating one block of needles by a batch of binary searches.
#ifndef ORD__LOCATE_BLOCK_H
#define ORD__LOCATE_BLOCK_H

#include "algorithms/locate/locating.h"

// Writes the keys of n needles from position `from`, in the order taken. It may overwrite `spare`.
void ord__read_needles(const ord__locating *job, size_t from, size_t n, void *out,
                       ord__search_block *spare);

// Returns how many needles before needle i equal it. The needles must be sorted.
size_t ord__equals_before(const ord__locating *job, size_t i);

// Answers n needles from position `from`, at most ORD__SEARCH_BLOCK. Their searches start from
// `bin_table`. If that is NULL, the needles must ascend and have their bins in `range`.
void ord__locate_block(const ord__locating *job, size_t from, size_t n, ord__bracket range,
                       const ord__bin_table *bin_table);

#endif
