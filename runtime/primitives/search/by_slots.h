// Searches of an unsorted list in which each key has a slot, and no step has a branch.
#ifndef ORD__BY_SLOTS_H
#define ORD__BY_SLOTS_H

#include "algorithms/lookup.h"
#include "algorithms/search.h"

// Returns whether both sides are unsorted integers of one 16-bit type, and are many enough to repay
// a table with an entry for every value of that type.
bool ord__repays_full_table(const ord_array *haystack, const ord_array *needles);

// Answers each needle with its first position or, if the answers are bits, with whether it has one.
// Returns false after an error.
bool ord__search_full_table(ord__call *call, const ord__search *s, ord_array *answers);

// Computes Progressive index of for a haystack of fewer than 2^31 cells. Each cell is linked to the
// next that equals it, and each needle takes the head of its value's chain. `table` describes the
// haystack and is not yet open. Returns false after an error.
bool ord__search_by_chains(ord__call *call, const ord__search *s, ord__table *table,
                           ord_array *answers);

#endif
