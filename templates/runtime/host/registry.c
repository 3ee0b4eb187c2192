// The table that ord_primitive_at and ord_find_primitive read.
#include "host/registry.h"

const ord_primitive ord__registry[] = {
$ for _, p in ipairs(catalog.primitives) do
    {"${p.name}", ${text.c_string(p.glyph)}, ${text.c_string(p.description)}, ${p.arity}, ${p.arity == 1 and "ord_" .. p.name .. ", NULL" or "NULL, ord_" .. p.name}},
$ end
};
const size_t ord__registry_length = ${#catalog.primitives};
