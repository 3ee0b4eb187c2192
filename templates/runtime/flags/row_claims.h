// What each elementwise row claims, as data that the runtime applies.
#ifndef ORD__ROW_CLAIMS_H
#define ORD__ROW_CLAIMS_H

#include "flags/claims.h"
$ for _, row in ipairs(rows) do

$ if #row.signs > 0 then
static const ord__sign_claim signs_${row.name}[] = {
    $ for _, claim in ipairs(row.signs) do
    {${claim.w},
     ${claim.x},
     ${claim.w_sign}, ${claim.x_sign}, ${claim.w_undecided}, ${claim.x_undecided},
     ${claim.strict}, ${claim.strict_undecided}},
    $ end
};
$ end
$ if #row.trivial > 0 then
static const ord__trivial_claim trivial_${row.name}[] = {
    $ for _, claim in ipairs(row.trivial) do
    {${claim.w},
     ${claim.x},
     ${claim.constant}, ${claim.gives}, ${claim.types}, ${claim.undecided}, ${claim.same}},
    $ end
};
$ end
$ if #row.scan > 0 then
static const ord__scan_claim scan_${row.name}[] = {
    $ for _, claim in ipairs(row.scan) do
    {${claim.x}, ${claim.order}, ${claim.undecided}},
    $ end
};
$ end
#define CLAIMS_${row.name} \
  {${row.arity}, ${row.types}, ${row.result}, ORD__METHOD_${row.method}, ${row.undecided}, ${row.impure}, \
   ${row.sign_list}, ${row.trivial_list}, ${row.scan_list}}
$ end

#endif
