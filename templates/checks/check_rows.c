// The rows as the claim checker sees them.
#include "gen/check/checker.h"
#include "generated/runtime/flags/row_claims.h"
#include "generated/runtime/kernel/expressions.h"
$ local function field(t) return t.kind == "float" and "real" or "whole" end
$ for _, row in ipairs(catalog.rows) do

$ for _, t in ipairs(row.evaluated) do
$ local id, result = t.name .. "_" .. row.name, row.result or t
$ local arguments = c.arguments(row, "(" .. t.c .. ")w." .. field(t), "(" .. t.c .. ")x." .. field(t))
static bool evaluate_${id}(ord__number w, ord__number x, ord__number *r) {
  ${result.c} value = value_${id}(${arguments});
  *r = ord__${field(result)}(value);
  return ${c.can_fault(row, t) and "!fault_" .. id .. "(" .. arguments .. ", value)" or "true"};
}
$ end
$ end

const checked_row checked_rows[] = {
$ for _, row in ipairs(catalog.rows) do
    {${text.c_string(row.place)}, CLAIMS_${row.name},
     {${table.concat(text.map(row.evaluated, function(t) return ("[%s] = evaluate_%s_%s"):format(t.code, t.name, row.name) end), ",\n      ")}},
     ${row.fold ~= nil}, ${row.fold and row.fold.boolean or false}, ${text.c_number(row.fold and row.fold.identity or 0)}},
$ end
};
const size_t checked_row_count = ${#catalog.rows};
