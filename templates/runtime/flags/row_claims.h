// What each elementwise row claims, as data that the runtime applies and the claim checker tests.
#ifndef ORD__ROW_CLAIMS_H
#define ORD__ROW_CLAIMS_H

#include "flags/claims.h"
$ local SIGNS = { ["+"] = "ORD_ASC", ["-"] = "ORD_DSC", ["?"] = "0" }
$ local function list(name, items) return items and #items > 0 and name .. ", " .. #items or "NULL, 0" end
$ for _, row in ipairs(catalog.rows) do

$ if #row.signs > 0 then
static const ord__sign_claim signs_${row.name}[] = {
$ for _, claim in ipairs(row.signs) do
    {${c.domain(claim.w)}, ${c.domain(claim.x)}, ${SIGNS[claim.signs:sub(1, 1)]}, ${SIGNS[claim.signs:sub(2)]}},
$ end
};
$ end
$ if #row.trivial > 0 then
static const ord__trivial_claim trivial_${row.name}[] = {
$ for _, claim in ipairs(row.trivial) do
$ local gives = ({ w = "ORD__GIVES_W, 0", x = "ORD__GIVES_X, 0" })[claim.gives] or "ORD__GIVES_CONSTANT, " .. text.c_number(claim.gives)
    {${c.domain(claim.w)}, ${c.domain(claim.x)}, ${c.type_set(claim.types)}, ${claim.same}, ${gives}},
$ end
};
$ end
$ if row.scan and #row.scan > 0 then
static const ord__scan_claim scan_${row.name}[] = {
$ for _, claim in ipairs(row.scan) do
    {${c.domain(claim.x)}, ${claim.order == "ascending" and "ORD_ASC" or "ORD_DSC"}},
$ end
};
$ end
#define CLAIMS_${row.name} \
  {${row.arity}, ${c.type_set(row.evaluated)}, ${row.result and row.result.code or "ORD__AS_COMPUTED"}, ORD__METHOD_${(row.method or "none"):upper()}, \
   ${list("signs_" .. row.name, row.signs)}, ${list("trivial_" .. row.name, row.trivial)}, ${list("scan_" .. row.name, row.scan)}}
$ end

#endif
