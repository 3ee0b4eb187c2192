// Rows as the checker sees them.
#include "gen/check/checker.h"

${expressions}
$ for _, row in ipairs(rows) do
$ for _, e in ipairs(row.evaluators) do

static bool evaluate_${e.id}(ord__number w, ord__number x, ord__number *r) {
  ${e.result} value = value_${e.id}(${e.arguments});
  *r = ord__${e.field}(value);
  $ if e.can_fault then
  return !fault_${e.id}(${e.arguments}, value);
  $ else
  return true;
  $ end
}
$ if e.method then

static bool method_refuses_${e.id}(${e.parameters}) { return ${e.method.refuse}; }
static ${e.result} method_${e.id}(${e.parameters}) { return (${e.method.refuse}) ? 0 : (${e.method.expr}); }
static bool by_method_${e.id}(ord__number w, ord__number x, ord__number *r) {
  *r = ord__${e.field}(method_${e.id}(${e.arguments}));
  return !method_refuses_${e.id}(${e.arguments});
}
$ end
$ if e.unstored then

static double real_${e.id}(${e.parameters}) { return (double)(${e.unstored}); }
static bool unstored_${e.id}(ord__number w, ord__number x, ord__number *r) {
  *r = ord__real(real_${e.id}(${e.arguments}));
  return true;
}
$ end
$ end

static const checked_case cases_of_${row.name}[] = {
    $ for _, case in ipairs(row.cases) do
    {CASE_${case.kind}, ${case.type}, ${case.w}, ${case.x},
     ${case.number}, ${case.moves_w}, ${case.ascends}, ${case.same}, ${case.gives}, ${case.constant}},
    $ end
};
$ end

const checked_row checked_rows[] = {
    $ for _, row in ipairs(rows) do
    {
        .arity = ${row.arity},
        .result = ${row.result},
        $ for _, e in ipairs(row.evaluators) do
        .evaluate[${e.code}] = evaluate_${e.id},
        $ if e.method then
        .by_method[${e.code}] = by_method_${e.id},
        $ end
        $ if e.unstored then
        .unstored[${e.code}] = unstored_${e.id},
        $ end
        $ end
        .cases = cases_of_${row.name},
        .case_count = sizeof cases_of_${row.name} / sizeof(checked_case),
    },
    $ end
};
