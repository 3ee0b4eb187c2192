// Generated from templates/runtime/primitives/family.h by gen/build. Do not edit.
// The runtime's side of each primitive of the joins family. The caller applies the flag rule.
#ifndef ORD__JOINS_FAMILY_H
#define ORD__JOINS_FAMILY_H

#include "call/call.h"

ord_array *ord__beside(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__as_of(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__as_of_by(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__equal_pairs(ord__call *call, ord_array *w, ord_array *x);

#endif
