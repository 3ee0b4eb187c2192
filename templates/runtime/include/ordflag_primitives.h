// Included by ordflag.h, which states ownership, errors and thread safety for all of these.
#ifndef ORDFLAG_PRIMITIVES_H
#define ORDFLAG_PRIMITIVES_H
$ for _, p in ipairs(primitives) do

// ${p.comment}
$ if p.rule then
// Flags: ${p.rule}
$ end
ORD_API ord_array *ord_${p.name}(${p.parameters});
$ end

#endif
