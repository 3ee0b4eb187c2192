// The runtime's side of each primitive that is not elementwise. The caller applies the flag rule.
#ifndef ORD__STRUCTURAL_H
#define ORD__STRUCTURAL_H

#include "call.h"
$ for _, family in ipairs(catalog.families) do

$ for _, row in ipairs(family.rows) do
ord_array *ord__${row.name}(ord__call *call, ${c.parameters(row.arity, "ord_array *")});
$ end
$ end

#endif
