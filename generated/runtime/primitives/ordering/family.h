// Generated from templates/runtime/primitives/family.h by gen/build. Do not edit.
// The runtime's side of each primitive of the ordering family. The caller applies the flag rule.
#ifndef ORD__ORDERING_FAMILY_H
#define ORD__ORDERING_FAMILY_H

#include "call/call.h"

ord_array *ord__sort_up(ord__call *call, ord_array *x);
ord_array *ord__sort_down(ord__call *call, ord_array *x);
ord_array *ord__grade_up(ord__call *call, ord_array *x);
ord_array *ord__grade_down(ord__call *call, ord_array *x);
ord_array *ord__bins_up(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__bins_down(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__lower_bound(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__match(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__not_match(ord__call *call, ord_array *w, ord_array *x);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_match(ord__call *call, ord_array *w, ord_array *x, ord_array **result);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_not_match(ord__call *call, ord_array *w, ord_array *x, ord_array **result);

#endif
