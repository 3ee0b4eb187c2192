// Generated from templates/runtime/primitives/family.h by gen/build. Do not edit.
// The runtime's side of each primitive of the sets family. The caller applies the flag rule.
#ifndef ORD__SETS_FAMILY_H
#define ORD__SETS_FAMILY_H

#include "call/call.h"

ord_array *ord__merge(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__union(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__intersect(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__without(ord__call *call, ord_array *w, ord_array *x);

#endif
