// The public functions of the ${family} family, with their flag rules.
#include "generated/runtime/primitives/${family}/family.h"

#include "flags/terms.h"
$ for _, f in ipairs(functions) do
$ for _, rule in ipairs(f.rules) do

static inline unsigned ${rule.name}_rule_${f.name}(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  $ for _, clause in ipairs(rule.clauses) do
  clause = ord__term_${clause.source}(outcome);
  $ for _, term in ipairs(clause.guards) do
  if (clause) clause &= ord__term_${term}(outcome);
  $ end
  flags |= clause;
  $ end
  return flags;
}
$ end

ORD__INLINE_ALL ord_array *${f.symbol}(${f.parameters}) {
  ord__call call;
  $ if f.is_compact then
  if (!ord__begin_compact(&call, "${f.name}", ${f.arity}, ${f.w}, x, ${f.takes_lists})) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_${f.name}(&call, ${f.arguments}, &result)) {
    ord__write_arguments(&call);
    result = ord__${f.name}(&call, ${f.arguments});
  }
  $ else
  if (!ord__begin(&call, "${f.name}", ${f.arity}, ${f.w}, x, ${f.takes_lists})) return NULL;
  ord_array *result = ord__${f.name}(&call, ${f.arguments});
  $ end
  $ if f.has_flags then
  if (result) ord__flag_result(&call, result, flags_rule_${f.name}(&(ord__outcome){${f.w}, x, result}));
  $ end
  $ if f.has_items then
  if (result) ord__add_item_flags(result, items_rule_${f.name}(&(ord__outcome){${f.w}, x, result}));
  $ end
  $ if f.has_first_item then
  if (result) ord__add_flags(ord__item(result, 0), first_item_rule_${f.name}(&(ord__outcome){${f.w}, x, result}));
  $ end
  return ord__end(&call, result);
}
$ end
