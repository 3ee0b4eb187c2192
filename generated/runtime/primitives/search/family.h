// Generated from templates/runtime/primitives/family.h by gen/build. Do not edit.
// The runtime's side of each primitive of the search family. The caller applies the flag rule.
#ifndef ORD__SEARCH_FAMILY_H
#define ORD__SEARCH_FAMILY_H

#include "call/call.h"

ord_array *ord__index_of(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__progressive_index_of(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__member_of(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__find(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__classify(ord__call *call, ord_array *x);
ord_array *ord__occurrence_count(ord__call *call, ord_array *x);
ord_array *ord__mark_firsts(ord__call *call, ord_array *x);
ord_array *ord__deduplicate(ord__call *call, ord_array *x);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_classify(ord__call *call, ord_array *x, ord_array **result);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_occurrence_count(ord__call *call, ord_array *x, ord_array **result);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_mark_firsts(ord__call *call, ord_array *x, ord_array **result);

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_deduplicate(ord__call *call, ord_array *x, ord_array **result);

#endif
