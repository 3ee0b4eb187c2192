// Folds of a list that is held as runs, by rows that have no method of their own.
#ifndef ORD__FOLD_RUNS_H
#define ORD__FOLD_RUNS_H

#include "primitives/accumulation/accumulate.h"

// Returns a temporary list of bits in which no run is longer than three, and which every function
// of two bits folds as it does x. Returns NULL after an error.
ord_array *ord__shortened_bits(ord__call *call, const ord_array *x);

// Folds x into a scalar of the kernel's type. It leaves a run as soon as the total comes round to
// what it was, as that of a product of ones does. Returns false on a fault.
bool ord__fold_runs(ord_array *total, ord__accumulate_kernel *kernel, const ord_array *x);

#endif
