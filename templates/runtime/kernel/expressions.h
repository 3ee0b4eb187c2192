// Each row's C for each type. The kernels and the claim checker both use these functions, so what is
// checked is what runs. value_ gives the stored result; fault_ says if it overflowed or is refused.
#ifndef ORD__EXPRESSIONS_H
#define ORD__EXPRESSIONS_H

#include "kernel/expression_setting.h"
$ for _, row in ipairs(catalog.rows) do

// ---- ${row.name}
$ for _, t in ipairs(row.evaluated) do
$ local code, id, result = row.code[t.name], t.name .. "_" .. row.name, row.result or t
$ local parameters, arguments = c.parameters(row.arity, t.c .. " "), c.arguments(row, "w", "x")
$ local widened = row.promote and t.twice and not code.overflow
$ local guard = code.refuse and "(" .. code.refuse .. ") ? 0 : " or ""
$ local faults = { code.refuse }
$ if widened then
static inline ${t.twice} exact_${id}(${c.parameters(row.arity, t.twice .. " ")}) { return ${guard}(${t.twice})(${code.expr}); }
static inline ${t.c} value_${id}(${parameters}) { return (${t.c})(exact_${id}(${arguments})${t.kind == "bit" and " & 1" or ""}); }
$ table.insert(faults, "exact_" .. id .. "(" .. arguments .. ") != r")
$ elseif result.kind == "bit" then
static inline bool value_${id}(${parameters}) { return ${guard}(${code.expr}) != 0; }
$ else
static inline ${result.c} value_${id}(${parameters}) { return ${guard}ORD__STORED(${result.c}, ${code.expr}); }
$ table.insert(faults, code.overflow)
$ end
$ if c.can_fault(row, t) then
static inline bool fault_${id}(${parameters}, ${result.c} r) { return (${table.concat(faults, ") || (")}); }
$ end
$ end
$ if row.promote then
static inline bool wide_${row.name}(ord__wide w, ord__wide x, ord__wide *r) {
  *r = value_wide_${row.name}(${c.arguments(row, "w", "x")});
  return ${row.code.wide.refuse and "!fault_wide_" .. row.name .. "(" .. c.arguments(row, "w", "x") .. ", *r)" or "true"};
}
$ end
$ end

#endif
