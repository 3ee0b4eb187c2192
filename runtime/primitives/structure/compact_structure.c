// Take, Drop, Reverse, Select and Count indices of compact arguments, without writing them out.
#include "algorithms/stand_ins.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/structure/family.h"
#include "primitives/structure/select.h"

// Returns whether w is a scalar or a list of one. Such a w is never compact, so x is.
static bool is_one_count(const ord_array *w) { return w->rank < 2 && w->count == 1; }

// Returns a list of runs with zeros before or after it, which bring it to this length.
static ord_array *pad_runs(ord__call *call, const ord_array *x, size_t length, bool pads_front) {
  const size_t zeros = length - x->count;
  ord_array *result = ord__make_for_runs(call, x->type, 1, &length, ord__form_of(x)->runs + 1);
  if (!result) return NULL;
  if (pads_front) ord__put_run(result, 0, zeros, ord__whole(0));
  ord__put_part(result, pads_front ? zeros : 0, x, 0, x->count);
  if (!pads_front) ord__put_run(result, x->count, length, ord__whole(0));
  return result;
}

bool ord__compact_take(ord__call *call, ord_array *w, ord_array *x, ord_array **result) {
  if (!is_one_count(w)) return false;
  if (!ord__need_counts(call, "w", w)) return true;
  const ord__wide count = ord__count_at(w, 0);
  const size_t taken = ord__magnitude(count);
  if (taken > x->count && !ord__has_runs(x)) return false;
  *result = taken > x->count ? pad_runs(call, x, taken, count < 0)
                             : ord__part(call, x, count < 0 ? x->count - taken : 0, taken);
  return true;
}

bool ord__compact_drop(ord__call *call, ord_array *w, ord_array *x, ord_array **result) {
  if (!is_one_count(w)) return false;
  if (!ord__need_counts(call, "w", w)) return true;
  const ord__wide count = ord__count_at(w, 0);
  const size_t dropped = ord__min(ord__magnitude(count), x->count);
  *result = ord__part(call, x, count < 0 ? 0 : dropped, x->count - dropped);
  return true;
}

static ord_array *reverse_runs(ord__call *call, const ord_array *x) {
  ord__run_list runs;
  if (!ord__list_runs(call, x, &runs)) return NULL;
  const size_t n = runs.values->count;
  const ord_array *values = ORD__TEMPORARY(call, ord__reverse(call, runs.values));
  int64_t *edges = values ? ord__scratch(call, (n + 1) * sizeof *edges) : NULL;
  if (!edges) return NULL;
  for (size_t i = 0; i <= n; i++) edges[i] = (int64_t)x->count - runs.edges[n - i];
  return ord__make_runs(call, values, edges);
}

bool ord__compact_reverse(ord__call *call, ord_array *x, ord_array **result) {
  if (ord__has_runs(x)) {
    *result = reverse_runs(call, x);
  } else {
    const uint64_t last = (uint64_t)ord__element(x, x->count - 1).whole;
    *result = ord__make_progression(call, x->type, x->count, last, -ord__form_of(x)->step);
  }
  return true;
}

bool ord__compact_select(ord__call *call, ord_array *w, ord_array *x, ord_array **result) {
  if (x->rank == 0) return false;
  if (ord__is_progression(w)) {
    const ord__wide length = x->shape[0], first = ord__element(w, 0).whole;
    const ord__wide start = first < 0 ? first + length : first;
    if (ord__form_of(w)->step != 1 || start < 0 || start + w->count > length) return false;
    *result = ord__part(call, x, (size_t)start, w->count);
  } else if (ord__has_runs(w)) {
    ord__run_list runs;
    if (x->rank > 1) return false;
    if (!ord__list_runs(call, w, &runs)) return true;
    const ord_array *values = ORD__TEMPORARY(call, ord__select_from_any(call, runs.values, x));
    if (values) *result = ord__make_runs(call, values, runs.edges);
  } else {
    *result = ord__select_from_any(call, w, x);
  }
  return true;
}

static ord_array *count_runs(ord__call *call, ord_array *x) {
  ord__run_list runs;
  ord__span span;
  if (!ord__list_runs(call, x, &runs) ||
      !ord__need_at_least(call, "index", runs.values, 0, &span)) {
    return NULL;
  }
  const size_t length = ord__as_length(span.high + 1);
  ord_array *counts = ord__make_flat(call, ord__index_type(x->count), length);
  if (!counts) return NULL;
  ord__fill_number(counts, 0, length, ord__whole(0));
  ord__integers block;
  for (size_t done = 0; done < runs.values->count; done += ORD__BLOCK) {
    const size_t n = ord__min(runs.values->count - done, ORD__BLOCK);
    kernel_add_lengths(counts->type, counts->data, length,
                       ord__read_as(ORD_I64, block.at, runs.values, done, n), runs.edges + done, n);
  }
  return counts;
}

bool ord__compact_count_indices(ord__call *call, ord_array *x, ord_array **result) {
  if (ord__has_runs(x)) {
    *result = count_runs(call, x);
    return true;
  }
  // Consecutive indices each occur once, and those below them never.
  const int64_t step = ord__form_of(x)->step;
  const ord__wide least = ord__element(x, step > 0 ? 0 : x->count - 1).whole;
  if ((step != 1 && step != -1) || least < 0) return false;
  const size_t length = ord__as_length(least + x->count);
  *result = ord__make_for_runs(call, ord__index_type(x->count), 1, &length, 2);
  if (*result) {
    ord__put_run(*result, 0, (size_t)least, ord__whole(0));
    ord__put_run(*result, (size_t)least, length, ord__whole(1));
  }
  return true;
}
