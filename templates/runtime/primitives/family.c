// The public functions of the ${family.name} family, with their flag rules.
#include "generated/runtime/primitives/${family.name}/family.h"
#include "flags/terms.h"
$ for _, row in ipairs(family.rows) do
$ local w = row.arity == 2 and "w" or "x"

$ for _, rule in ipairs({ "flags", "items" }) do if row[rule] then
static inline unsigned ${rule}_rule_${row.name}(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
$ for _, clause in ipairs(row[rule]) do
  clause = ord__term_${clause[1]}(outcome);
$ for i = 2, #clause do
  if (clause) clause &= ord__term_${clause[i]}(outcome);
$ end
  flags |= clause;
$ end
  return flags;
}

$ end end
ORD__INLINE_ALL ord_array *ord_${row.name}(${c.parameters(row.arity, "ord_array *")}) {
  ord__call call;
  if (!ord__begin(&call, "${row.name}", ${row.arity}, ${w}, x, ${row.takes_lists or false})) return NULL;
  ord_array *result = ord__${row.name}(&call, ${row.arity == 2 and "w, " or ""}x);
$ if row.flags then
  if (result) ord__flag_result(&call, result, flags_rule_${row.name}(&(ord__outcome){${w}, x, result}));
$ end
$ if row.items then
  if (result) ord__add_item_flags(result, items_rule_${row.name}(&(ord__outcome){${w}, x, result}));
$ end
  return ord__end(&call, result);
}
$ end
