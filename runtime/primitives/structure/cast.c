// ord_cast, which converts an array to another type and refuses to lose a value.
#include "call/bounds.h"

static ord_array *cast(ord__call *call, ord_array *x, ord_type type) {
  if (!ord__need_element_type(call->name, type)) return NULL;
  ord__number misfit;
  if (!ord__all_fit(call, x, type, &misfit)) {
    return ORD__FAIL(call, ORD_ERROR_DOMAIN, "%s does not fit %s", ord__show(misfit, x->type).text,
                     ord__types[type].name);
  }
  ord_array *result = ord__converted(call, x, type);
  if (result) ord__add_flags(result, ord__flags(x));
  return result;
}

ord_array *ord_cast(ord_array *x, ord_type type) {
  ord__call call;
  if (!ord__begin(&call, "cast", 1, x, x, false)) return NULL;
  return ord__end(&call, cast(&call, x, type));
}
