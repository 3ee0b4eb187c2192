// Each row's C for each type. The kernels and the checks both use these functions, so what is checked
// is what runs. value_ gives the stored result, and fault_ says whether it overflowed or is refused.
#ifndef ORD__EXPRESSIONS_H
#define ORD__EXPRESSIONS_H

#include "kernel/expression_setting.h"
$ for _, path in ipairs(helpers.headers) do
#include "${path}"
$ end
$ if helpers.code then

${helpers.code}
$ end
$ for _, row in ipairs(rows) do

// ---- ${row.name}
$ for _, f in ipairs(row.functions) do
static inline ${f.result} ${f.name}(${f.parameters}) { return ${f.value}; }
$ end
$ if row.promotes then
static inline bool wide_${row.name}(ord__wide w, ord__wide x, ord__wide *r) {
  *r = value_wide_${row.name}(${row.arguments});
  $ if row.wide_refuses then
  return !fault_wide_${row.name}(${row.arguments}, *r);
  $ else
  return true;
  $ end
}
$ end
$ end

#endif
