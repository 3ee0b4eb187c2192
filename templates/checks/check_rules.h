// The structural flag rules as data, for the test that tries them on every short array.
// CLAUSE(primitive, whether it is the rule of the items, source, guards...)
$ for _, f in ipairs(functions) do
PRIMITIVE(${f.name})
$ for _, rule in ipairs(f.rules) do
$ for _, clause in ipairs(rule.clauses) do
CLAUSE(${f.name}, ${rule.of_items}, ${clause.quoted})
$ end
$ end
$ end
