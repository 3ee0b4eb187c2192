// The start of an elementwise call, which keeps compact arguments compact where it can.
#include "primitives/elementwise/elementwise.h"

#include "algorithms/stand_ins.h"
#include "call/arguments.h"
#include "primitives/elementwise/elementwise_short.h"
#include "primitives/elementwise/pairing.h"

// Applies the row to the values of runs that are alone, beside a scalar or beside other runs.
static ord_array *map_runs(ord__call *call, const ord__row *row, ord_array *w, ord_array *x) {
  ord__run_list left = {w, NULL}, right = {x, NULL};
  if (w->rank && x->rank && w != x) {
    if (!ord__need_same_axes(call, w->shape, x->shape, 1)) return NULL;
    if (!ord__align_runs(call, w, x, &left, &right)) return NULL;
  } else if (!ord__list_runs(call, w->rank ? w : x, w->rank ? &left : &right)) {
    return NULL;
  }
  if (w == x) right = left;
  const ord_array *values =
      ORD__TEMPORARY(call, ord__pair_up(call, row, left.values, right.values));
  if (!values) return NULL;
  ord_array *result = values == left.values ? w : x;
  if (values != left.values && values != right.values) {
    result = ord__make_runs(call, values, w->rank ? left.edges : right.edges);
  }
  if (result) ord__flag_result(call, result, ord__flags(values));
  return result;
}

// Adds an integer to a progression by adding it to the two ends. Returns false if they overflow,
// since the error must name the first element that does. Otherwise it sets *result, which is NULL
// after an error.
static bool move_progression(ord__call *call, const ord__row *row, ord_array *w, ord_array *x,
                             ord_array **result) {
  ord_array *list = w->rank ? w : x, *ends = ord__stand_in(call, list);
  if (ends)
    ends = ORD__TEMPORARY(call, ord__pair_up(call, row, w->rank ? ends : w, w->rank ? x : ends));
  if (!ends || ord__is_float(ends->type)) return false;
  *result = ord__make_progression(call, ends->type, list->count,
                                  (uint64_t)ord__element(ends, 0).whole, ord__form_of(list)->step);
  if (*result) ord__flag_result(call, *result, ord__flags(ends));
  return true;
}

static ord_array *map_compact(ord__call *call, const ord__row *row, ord_array *w, ord_array *x) {
  ord_array *result = NULL;
  if ((ord__has_runs(w) || w->rank == 0) && (ord__has_runs(x) || x->rank == 0)) {
    return map_runs(call, row, w, x);
  }
  const bool adds_scalar = row->claims.method == ORD__METHOD_SUM && (w->rank == 0 || x->rank == 0);
  if (adds_scalar && move_progression(call, row, w, x, &result)) return result;
  ord__write_arguments(call);
  return ord__pair_up(call, row, w, x);
}

ord_array *ord__call_elementwise(const char *name, const ord__row *row, ord_array *w,
                                 ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, name, row->claims.arity, w, x, false)) return NULL;
  if (ord__has_compact_argument(&call)) return ord__end(&call, map_compact(&call, row, w, x));
  // ord__call_short leaves a call that is traced or checked to this function, which must then use
  // the method that the call would otherwise have had.
  if (call.watch && ord__try_short(name, row, w, x, &call.made)) {
    ord__note(&call, "kernel");
    return ord__end(&call, call.made);
  }
  return ord__end(&call, ord__pair_up(&call, row, w, x));
}

ord_array *ord__call_table(const char *name, const ord__row *row, ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, name, 2, w, x, false)) return NULL;
  return ord__end(&call, ord__tabulate(&call, row, w, x));
}
