// The runtime's side of each primitive of the ${family.name} family. The caller applies the flag rule.
#ifndef ORD__${family.name:upper()}_FAMILY_H
#define ORD__${family.name:upper()}_FAMILY_H

#include "call/call.h"

$ for _, row in ipairs(family.rows) do
ord_array *ord__${row.name}(ord__call *call, ${c.parameters(row.arity, "ord_array *")});
$ end

#endif
