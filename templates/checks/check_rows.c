// The rows as the claim checker sees them.
#include "gen/check/checker.h"
#include "generated/runtime/flags/row_claims.h"
#include "generated/runtime/kernel/expressions.h"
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
$ end
$ end

const checked_row checked_rows[] = {
    $ for _, row in ipairs(rows) do
    {
        .place = ${row.place},
        .claims = CLAIMS_${row.name},
        $ for _, e in ipairs(row.evaluators) do
        .evaluate[${e.code}] = evaluate_${e.id},
        $ end
        .has_fold = ${row.has_fold},
        .boolean = ${row.boolean},
        .identity = ${row.identity},
    },
    $ end
};
const size_t checked_row_count = sizeof checked_rows / sizeof *checked_rows;
