// The structural flag rules as data, for the test that tries them on every short array.
// CLAUSE(primitive, what it flags, source, guards...)
$ for _, f in ipairs(functions) do
PRIMITIVE(${f.name})
$ for _, rule in ipairs(f.rules) do
$ for _, clause in ipairs(rule.clauses) do
CLAUSE(${f.name}, OF_${rule.scope}, ${clause.quoted})
$ end
$ end
$ end
