// The runtime's side of each primitive of the ${family} family. The caller applies the flag rule.
#ifndef ORD__${guard}_FAMILY_H
#define ORD__${guard}_FAMILY_H

#include "call/call.h"

$ for _, f in ipairs(functions) do
ord_array *ord__${f.name}(ord__call *call, ${f.parameters});
$ end

#endif
