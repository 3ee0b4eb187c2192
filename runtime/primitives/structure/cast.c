// Converting an array to another type. ord_cast refuses to lose a value, and ord_cast_rounded
// refuses only one that an integer type has nothing near.
#include "algorithms/stand_ins.h"
#include "call/bounds.h"

// Converts an array whose elements are written, or returns NULL after an error.
typedef ord_array *conversion(ord__call *call, ord_array *x, ord_type type);

static ord_array *exactly(ord__call *call, ord_array *x, ord_type type) {
  ord__number misfit;
  if (!ord__all_fit(call, x, type, &misfit)) {
    return ORD__FAIL(call, ORD_ERROR_DOMAIN, "%s does not fit %s", ord__show(misfit, x->type).text,
                     ord__types[type].name);
  }
  ord_array *result = ord__converted(call, x, type);
  if (result) ord__add_flags(result, ord__flags(x));
  return result;
}

// Rounding never reverses two elements, but the ties that it makes can reverse two tuples. Equal
// tuples stay equal.
static unsigned flags_after_rounding(const ord_array *x) {
  return ord__flags(x) == ORD__BOTH ? ORD__BOTH : ord__element_flags(x);
}

static ord_array *to_nearest(ord__call *call, ord_array *x, ord_type type) {
  if (ord__is_float(type)) {
    ord_array *result = ord__converted(call, x, type);
    if (result) ord__add_flags(result, flags_after_rounding(x));
    return result;
  }
  if (!ord__is_float(x->type)) return exactly(call, x, type);
  ord_array *whole = ord__make_temporary(call, x->type, x->rank, x->shape, NULL);
  if (!whole) return NULL;
  kernel_round(x->type, whole->data, x->data, x->count);
  ord__add_first_flags(whole, flags_after_rounding(x));
  return exactly(call, whole, type);
}

static ord_array *cast_compact(ord__call *call, conversion *convert, ord_array *x, ord_type type) {
  if (type == x->type) return x;
  ord_array *result = NULL;
  ord__run_list runs;
  if (ord__has_runs(x)) {
    if (!ord__list_runs(call, x, &runs)) return NULL;
    const ord_array *values = ORD__TEMPORARY(call, convert(call, runs.values, type));
    if (values) result = ord__make_runs(call, values, runs.edges);
  } else if (type != ORD_BIT && !ord__is_float(type)) {
    ord_array *ends = ord__stand_in(call, x);
    if (!ends || !ORD__TEMPORARY(call, convert(call, ends, type))) return NULL;
    result = ord__make_progression(call, type, x->count, (uint64_t)ord__element(x, 0).whole,
                                   ord__form_of(x)->step);
  } else {
    ord__write_out(x);
    return convert(call, x, type);
  }
  if (result) ord__flag_result(call, result, ord__flags(x));
  return result;
}

static ord_array *cast(const char *name, conversion *convert, ord_array *x, ord_type type) {
  ord__call call;
  if (!ord__begin_compact(&call, name, 1, x, x, false)) return NULL;
  if (!ord__need_element_type(name, type)) return ord__end(&call, NULL);
  return ord__end(
      &call, ord__is_compact(x) ? cast_compact(&call, convert, x, type) : convert(&call, x, type));
}

ord_array *ord_cast(ord_array *x, ord_type type) { return cast("cast", exactly, x, type); }

ord_array *ord_cast_rounded(ord_array *x, ord_type type) {
  return cast("cast_rounded", to_nearest, x, type);
}
