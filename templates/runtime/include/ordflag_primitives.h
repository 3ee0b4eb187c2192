// Included by ordflag.h, which states ownership, errors and thread safety for all of these.
#ifndef ORDFLAG_PRIMITIVES_H
#define ORDFLAG_PRIMITIVES_H
$ for _, p in ipairs(catalog.primitives) do

// ${text.c_comment(p.description .. (p.glyph ~= "" and " (BQN " .. p.glyph .. ")" or ""))}
$ if p.rule ~= "none" then
// Flags: ${p.rule:gsub("; ", "\n//   ")}
$ end
ORD_API ord_array *ord_${p.name}(${c.parameters(p.arity, "ord_array *")});
$ end

#endif
