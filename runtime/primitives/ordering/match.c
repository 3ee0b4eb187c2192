// Match tells whether two arrays have the same shape and equal elements. It goes by runs where both
// are sorted and w has long runs, and otherwise compares vectors.
#include "algorithms/runs.h"
#include "array/compare.h"
#include "generated/runtime/primitives/ordering/family.h"

static bool equal_at(const ord_array *w, const ord_array *x, size_t i) {
  if (w->type != x->type) return ord__compare_stretches(w, i, x, i, 1) == 0;
  return ord__key(x->type, w->data, i) == ord__key(x->type, x->data, i);
}

// If sorted x agrees with w at both ends of a run of w, it has no room to differ in between.
static bool match_by_runs(ord__call *call, const ord_array *w, const ord_array *x) {
  ord__runs runs;
  for (ord__start_runs(call, &runs, w); ord__next_runs(&runs);) {
    for (size_t i = 0; i < runs.count; i++) {
      size_t first = ord__run_start(&runs, i), last = ord__run_start(&runs, i + 1) - 1;
      if (!equal_at(w, x, first) || !equal_at(w, x, last)) return false;
    }
  }
  return true;
}

static bool matches(ord__call *call, const ord_array *w, const ord_array *x) {
  if (w->rank != x->rank || memcmp(w->shape, x->shape, w->rank * sizeof *w->shape) != 0) {
    return false;
  }
  if (w->count == 0 || (w->data == x->data && w->type == x->type)) return true;
  if (w->type == ORD_LIST || x->type == ORD_LIST) {
    if (w->type != x->type) return false;
    size_t i = 0;
    while (i < w->count && matches(call, ord__item(w, i), ord__item(x, i))) i++;
    return i == w->count;
  }
  if (ord__flags(x) && ord__has_runs_of_bytes(w, ORD__RUN_TO_SKIP_COMPARING)) {
    return match_by_runs(call, w, x);
  }
  return ord__equal_prefix(w, 0, x, 0, w->count) == w->count;
}

ord_array *ord__match(ord__call *call, ord_array *w, ord_array *x) {
  return ord__make_integer(call, ORD_BIT, matches(call, w, x));
}

ord_array *ord__not_match(ord__call *call, ord_array *w, ord_array *x) {
  return ord__make_integer(call, ORD_BIT, !matches(call, w, x));
}
