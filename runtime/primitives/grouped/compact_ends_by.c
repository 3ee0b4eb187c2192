// First by, Last by and Counts for compact keys, in time that follows the number of their runs.
// Like the methods for other keys, Last by and Counts find out and remember whether they are
// sorted.
#include "array/compare.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/grouped/family.h"
#include "primitives/search/compact_self_search.h"
#include "primitives/structure/select.h"

static ord_array *end_by_runs(ord__call *call, const ord_array *w, ord_array *x, bool wants_last) {
  ord__run_list runs;
  if (!ord__list_runs(call, w, &runs)) return NULL;
  ord_array *ends = ORD__TEMPORARY(call, ord__make_flat(call, ORD_I64, runs.values->count));
  if (!ends) return NULL;
  for (size_t i = 0; i < ends->count; i++) {
    ((int64_t *)ends->data)[i] = runs.edges[i + wants_last] - wants_last;
  }
  ends = ORD__TEMPORARY(call, (wants_last ? ord__last_by : ord__first_by)(call, runs.values, ends));
  return ends ? ord__select_from_any(call, ends, x) : NULL;
}

static bool end_by(ord__call *call, ord_array *w, ord_array *x, bool wants_last,
                   ord_array **result) {
  if (!ord__is_compact(w) || x->rank == 0 || x->shape[0] != w->count) return false;
  if (wants_last && !ord__flags(w)) ord__detect(w, ORD__BOTH);
  // In a progression each key occurs once.
  *result =
      ord__has_runs(w) ? end_by_runs(call, w, x, wants_last) : ord__slice(call, x, 0, w->count);
  return true;
}

bool ord__compact_first_by(ord__call *call, ord_array *w, ord_array *x, ord_array **result) {
  return end_by(call, w, x, false, result);
}

bool ord__compact_last_by(ord__call *call, ord_array *w, ord_array *x, ord_array **result) {
  return end_by(call, w, x, true, result);
}

bool ord__compact_counts(ord__call *call, ord_array *x, ord_array **result) {
  const ord_type type = ord__index_type(x->count);
  if (!ord__flags(x)) ord__detect(x, ORD__BOTH);
  if (ord__is_progression(x)) {
    *result = ord__make_constant(call, type, ord__whole(1), 1, x->shape);
    return true;
  }
  ord__run_list runs;
  const size_t distinct = ord__classify_runs(call, x, &runs);
  *result = distinct ? ord__make_flat(call, type, distinct) : NULL;
  if (!*result) return true;
  ord__fill_number(*result, 0, distinct, ord__whole(0));
  kernel_add_lengths(type, (*result)->data, distinct, runs.values->data, runs.edges,
                     runs.values->count);
  return true;
}
