#include "primitives/accumulation/accumulate.h"

#include "algorithms/stand_ins.h"

bool ord__need_booleans(ord__call *call, ord_array *x) {
  if (x->type == ORD_BIT) return true;
  ord__number misfit;
  x = ord__stand_in(call, x);
  if (!x) return false;
  return ord__all_fit(call, x, ORD_BIT, &misfit) ||
         ORD__FAIL(call, ORD_ERROR_DOMAIN, "%s is neither 0 nor 1",
                   ord__show(misfit, x->type).text);
}

bool ord__attempt_in_turn(ord__call *call, const ord__row *row, ord_type type,
                          ord__attempt *attempt, const void *context, ord_array **result) {
  if (type == ORD__WIDE) return false;
  ord__note(call, "kernel");
  ord__mark mark = call->scratch;
  // Bits have no kernel to fold or scan them, so they start with the next wider type.
  if (type != ORD_BIT && attempt(call, context, type, result)) return true;
  if (!row->wide || ord__is_float(type)) {
    *result = ORD__FAIL(call, ORD_ERROR_DOMAIN, "%s", row->refusal);
    return true;
  }
  for (const uint8_t *wider = ord__types[type].wider; ord__can_widen_to(row, *wider, type);
       wider++) {
    ord__rewind(call, mark);
    ord__note(call, "widened");
    if (attempt(call, context, *wider, result)) return true;
  }
  return false;
}

ord_array *ord__narrowed(ord__call *call, ord_array *result, ord_type type) {
  if (!result || result->type == type) return result;
  ord__span span = ord__integer_span(call, result);
  type = ord__promoted(type, span.low, span.high);
  if (result->storage == ORD__IN_SCRATCH) return ord__converted(call, result, type);
  return ORD__TEMPORARY(call, ord__converted(call, result, type));
}
