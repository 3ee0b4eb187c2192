#include "primitives/grouped/grouped.h"

#include "flags/signs.h"

bool ord__attempt_and_settle(ord__call *call, const ord__accumulation *form, ord_type type,
                             ord__attempt *attempt, const void *context, ord_array **result) {
  unsigned table = 0;
  if (type == ORD_BIT && ord__truth_table(form->row, &table)) {
    ord__note(call, "kernel");
    attempt(call, context, ORD_BIT, result);
  } else if (!ord__attempt_in_turn(call, form->row, ord__type_of_totals(form, type), attempt,
                                   context, result)) {
    return false;
  }
  if (!*result || (*result)->type == type) return true;
  *result = ord__is_float(type) ? ORD__TEMPORARY(call, ord__converted(call, *result, type))
                                : ord__narrowed(call, *result, type);
  return true;
}

unsigned ord__flags_of_extremes(const ord__accumulation *form, const ord_array *x) {
  const ord__method method = form->row->claims.method;
  const bool is_extreme = method == ORD__METHOD_MIN || method == ORD__METHOD_MAX;
  return is_extreme && !ord__known_range(x).nan ? ord__flags(x) : 0;
}
