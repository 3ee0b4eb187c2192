// The structural flag rules as data, for the test that tries them on every short array.
// CLAUSE(primitive, whether it is the rule of the items, source, guards...)
$ for _, family in ipairs(catalog.families) do for _, row in ipairs(family.rows) do
PRIMITIVE(${row.name})
$ for _, rule in ipairs({ "flags", "items" }) do for _, clause in ipairs(row[rule] or {}) do
CLAUSE(${row.name}, ${rule == "items"}, "${table.concat(clause, '", "')}")
$ end end
$ end end
