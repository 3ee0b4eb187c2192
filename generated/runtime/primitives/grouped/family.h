// Generated from templates/runtime/primitives/family.h by gen/build. Do not edit.
// The runtime's side of each primitive of the grouped family. The caller applies the flag rule.
#ifndef ORD__GROUPED_FAMILY_H
#define ORD__GROUPED_FAMILY_H

#include "call/call.h"

ord_array *ord__first_by(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__last_by(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__counts(ord__call *call, ord_array *x);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_first_by(ord__call *call, ord_array *w, ord_array *x, ord_array **result);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_last_by(ord__call *call, ord_array *w, ord_array *x, ord_array **result);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_counts(ord__call *call, ord_array *x, ord_array **result);

#endif
