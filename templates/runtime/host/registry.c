// The table that ord_primitive_at and ord_find_primitive read.
#include "host/registry.h"
$ for _, name in ipairs(catalog.displaced) do
#undef ord_${name}  // the name is now that of an added row
$ end

$ for _, p in ipairs(primitives) do
$ if p.is_added then
ORD_API ord_array *ord_${p.name}(${p.parameters});
$ end
$ end

const ord_primitive ord__registry[] = {
    $ for _, p in ipairs(primitives) do
    {"${p.name}", ${p.quoted_glyph}, ${p.quoted_description}, ${p.arity}, .${p.field} = ord_${p.name}},
    $ end
};
const size_t ord__registry_length = sizeof ord__registry / sizeof *ord__registry;
