// Counting how often each whole number occurs.
#ifndef ORD__TALLY_H
#define ORD__TALLY_H

#include "call.h"
#include "elements.h"

// Sets counts[v - low] for every element v of x. The counts must start at 0.
void ord__tally(ord__call *call, ord__place counts, const ord_array *x, int64_t low);

#endif
