// Generated from templates/runtime/primitives/family.h by gen/build. Do not edit.
// The runtime's side of each primitive of the structure family. The caller applies the flag rule.
#ifndef ORD__STRUCTURE_FAMILY_H
#define ORD__STRUCTURE_FAMILY_H

#include "call/call.h"

ord_array *ord__range(ord__call *call, ord_array *x);
ord_array *ord__windows(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__indices(ord__call *call, ord_array *x);
ord_array *ord__count_indices(ord__call *call, ord_array *x);
ord_array *ord__replicate(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__take(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__drop(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__prefixes(ord__call *call, ord_array *x);
ord_array *ord__suffixes(ord__call *call, ord_array *x);
ord_array *ord__reverse(ord__call *call, ord_array *x);
ord_array *ord__rotate(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__transpose(ord__call *call, ord_array *x);
ord_array *ord__deshape(ord__call *call, ord_array *x);
ord_array *ord__reshape(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__select(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__join(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__couple(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__shift_before(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__shift_after(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__nudge(ord__call *call, ord_array *x);
ord_array *ord__nudge_back(ord__call *call, ord_array *x);
ord_array *ord__group(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__group_indices(ord__call *call, ord_array *x);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_indices(ord__call *call, ord_array *x, ord_array **result);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_count_indices(ord__call *call, ord_array *x, ord_array **result);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_replicate(ord__call *call, ord_array *w, ord_array *x, ord_array **result);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_take(ord__call *call, ord_array *w, ord_array *x, ord_array **result);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_drop(ord__call *call, ord_array *w, ord_array *x, ord_array **result);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_reverse(ord__call *call, ord_array *x, ord_array **result);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_select(ord__call *call, ord_array *w, ord_array *x, ord_array **result);

#endif
