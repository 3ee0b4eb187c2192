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

static bool equal_elements(const ord_array *w, const ord_array *x, size_t i) {
  return ord__compare_numbers(ord__element(w, i), ord__element(x, i)) == 0;
}

// Returns whether x equals compact w at both ends of each run of w, or at the ends of a
// progression.
static bool equal_at_edges(const ord_array *w, const ord_array *x) {
  const ord__form *form = ord__form_of(w);
  if (ord__is_progression(w)) return equal_elements(w, x, 0) && equal_elements(w, x, w->count - 1);
  for (size_t i = 0; i < form->runs; i++) {
    if (!equal_elements(w, x, (size_t)form->edges[i])) return false;
    if (!equal_elements(w, x, (size_t)form->edges[i + 1] - 1)) return false;
  }
  return true;
}

// Two compact lists cannot differ between two edges unless they do at one of them, and neither can
// runs and a sorted list. Returns false for other arguments, and otherwise sets *are_equal.
static bool match_compact(ord__call *call, const ord_array *w, const ord_array *x,
                          bool *are_equal) {
  if (!ord__is_compact(w)) return match_compact(call, x, w, are_equal);
  ord__note(call, ord__has_runs(w) ? "on runs" : "on a progression");
  *are_equal = x->rank == 1 && x->count == w->count && x->type != ORD_LIST && equal_at_edges(w, x);
  if (*are_equal && ord__is_compact(x)) *are_equal = equal_at_edges(x, w);
  return !*are_equal || ord__is_compact(x) || (ord__has_runs(w) && ord__flags(x));
}

bool ord__compact_match(ord__call *call, ord_array *w, ord_array *x, ord_array **result) {
  bool are_equal = false;
  if (!match_compact(call, w, x, &are_equal)) return false;
  *result = ord__make_integer(call, ORD_BIT, are_equal);
  return true;
}

bool ord__compact_not_match(ord__call *call, ord_array *w, ord_array *x, ord_array **result) {
  bool are_equal = false;
  if (!match_compact(call, w, x, &are_equal)) return false;
  *result = ord__make_integer(call, ORD_BIT, !are_equal);
  return true;
}

ord_array *ord__match(ord__call *call, ord_array *w, ord_array *x) {
  return ord__make_integer(call, ORD_BIT, matches(call, w, x));
}

ord_array *ord__not_match(ord__call *call, ord_array *w, ord_array *x) {
  return ord__make_integer(call, ORD_BIT, !matches(call, w, x));
}
