// The runtime's side of each primitive of the ${family} family. The caller applies the flag rule.
#ifndef ORD__${guard}_FAMILY_H
#define ORD__${guard}_FAMILY_H

#include "call/call.h"

$ for _, f in ipairs(functions) do
ord_array *ord__${f.name}(ord__call *call, ${f.parameters});
$ end
$ for _, f in ipairs(functions) do
$ if f.is_compact then

// Returns false if it cannot work on its compact arguments as they are. Otherwise it sets *result, or after an error
// leaves it NULL.
bool ord__compact_${f.name}(ord__call *call, ${f.parameters}, ord_array **result);
$ end
$ end

#endif
