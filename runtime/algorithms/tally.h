// Counting how often each whole number occurs.
#ifndef ORD__TALLY_H
#define ORD__TALLY_H

#include "array/elements.h"
#include "call/call.h"

// Sets counts[v - least] to how often each value v occurs in x. There are `values` counts, which
// must start at 0 and cover the span of x. Under a false flag some elements may go uncounted, but
// the counts never add up to more than there are. Returns false after an error.
bool ord__tally(ord__call *call, ord__place counts, size_t values, const ord_array *x,
                ord__wide least);

#endif
