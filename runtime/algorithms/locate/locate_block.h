// Locating one block of needles by a batch of binary searches.
#ifndef ORD__LOCATE_BLOCK_H
#define ORD__LOCATE_BLOCK_H

#include "algorithms/locate/locating.h"

// Reads their keys in the order taken, using `spare` on the way.
void ord__read_needles(const ord__locating *l, size_t from, size_t n, void *out,
                       ord__search_block *spare);

// How many sorted needles before this one equal it.
size_t ord__equals_before(const ord__locating *l, size_t i);

// Answers n needles from position `from`, at most a block. Either there is a table, or they ascend
// and have their bins in this range.
void ord__locate_block(const ord__locating *l, size_t from, size_t n, ord__bracket range,
                       const ord__bin_table *table);

#endif
