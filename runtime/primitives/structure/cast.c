// ord_cast, which converts an array to another type and refuses to lose a value.
#include "algorithms/stand_ins.h"
#include "call/bounds.h"

static ord_array *cast(ord__call *call, ord_array *x, ord_type type) {
  ord__number misfit;
  if (!ord__all_fit(call, x, type, &misfit)) {
    return ORD__FAIL(call, ORD_ERROR_DOMAIN, "%s does not fit %s", ord__show(misfit, x->type).text,
                     ord__types[type].name);
  }
  ord_array *result = ord__converted(call, x, type);
  if (result) ord__add_flags(result, ord__flags(x));
  return result;
}

static ord_array *cast_compact(ord__call *call, ord_array *x, ord_type type) {
  if (type == x->type) return x;
  ord_array *result = NULL;
  ord__run_list runs;
  if (ord__has_runs(x)) {
    if (!ord__list_runs(call, x, &runs)) return NULL;
    const ord_array *values = ORD__TEMPORARY(call, cast(call, runs.values, type));
    if (values) result = ord__make_runs(call, values, runs.edges);
  } else if (type != ORD_BIT && !ord__is_float(type)) {
    ord_array *ends = ord__stand_in(call, x);
    if (!ends || !ORD__TEMPORARY(call, cast(call, ends, type))) return NULL;
    result = ord__make_progression(call, type, x->count, (uint64_t)ord__element(x, 0).whole,
                                   ord__form_of(x)->step);
  } else {
    ord__write_out(x);
    return cast(call, x, type);
  }
  if (result) ord__flag_result(call, result, ord__flags(x));
  return result;
}

ord_array *ord_cast(ord_array *x, ord_type type) {
  ord__call call;
  if (!ord__begin_compact(&call, "cast", 1, x, x, false)) return NULL;
  if (!ord__need_element_type(call.name, type)) return ord__end(&call, NULL);
  return ord__end(&call, (ord__is_compact(x) ? cast_compact : cast)(&call, x, type));
}
