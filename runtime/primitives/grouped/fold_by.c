// A fold by key gives, for each distinct cell of w, the row's fold of the elements of x that have
// it.
//
//   keys and x both held as runs           sums of integers, min and max by their values
//   a sum                                  totals of 64 bits (sum_by.h)
//   min or max, with keys and x sorted     an end of each run
//   other sorted keys                      short runs all together, and each long one on its own
//   keys that are not sorted               a total in a slot for each key (groups.h)
//
// After an overflow it starts again in a wider type, and at last in 128 bits.
#include "algorithms/stand_ins.h"
#include "array/compare.h"
#include "primitives/elementwise/exact.h"
#include "primitives/grouped/grouped.h"
#include "primitives/grouped/sum_by.h"
#include "primitives/structure/select.h"

typedef struct {
  const ord__grouped_fold *form;
  ord__groups groups;
  ord_array *x;
  ord_type type;  // that of the attempt at hand
} folding_by;

// Folds n > 1 elements into the total, which already holds the last of them. Returns false on a
// fault.
static bool fold_long_run(const folding_by *f, void *total, const char *elements, size_t n) {
  const ord__method method = f->form->fold->row->claims.method;
  if (method == ORD__METHOD_MIN || method == ORD__METHOD_MAX) {
    (method == ORD__METHOD_MAX ? kernel_greatest : kernel_least)(f->x->type, total, elements, n);
    return true;
  }
  if (f->type != ORD_BIT)
    return f->form->fold->kernels[ord__isa()][f->type](total, elements, n - 1, 1, true);
  const int64_t edges[] = {0, (int64_t)n};
  return f->form->runs[ord__isa()][ORD_BIT](total, elements, edges, 1, SIZE_MAX);
}

static bool fold_runs(const void *context, const ord__runs *runs, ord__place out) {
  const folding_by *f = context;
  if (!f->form->runs[ord__isa()][f->type](ord__pointer(out), f->x->data, runs->edges, runs->count,
                                          ORD__RUN_TO_FOLD))
    return false;
  uint16_t long_runs[ORD__BLOCK];
  const size_t count = kernel_long_runs(long_runs, runs->edges, runs->count, ORD__RUN_TO_FOLD);
  for (size_t i = 0; i < count; i++) {
    const size_t run = long_runs[i];
    if (!fold_long_run(f, ord__pointer(ord__after(out, run)),
                       ord__address(f->x, ord__run_start(runs, run)), ord__run_length(runs, run)))
      return false;
  }
  return true;
}

// A fold starts from the last element, so the blocks go backward.
static bool fold_slots(ord__call *call, const folding_by *f, ord_array **result) {
  const ord_type type = ord__type_in_bytes(f->type);
  ord_array *totals = ord__make_for_groups(call, &f->groups, type);
  bool *begun = totals ? ord__zeroed_scratch(call, f->groups.room * sizeof *begun) : NULL;
  *result = NULL;
  if (!begun) return true;
  ord__integers keys, elements;
  for (size_t end = f->x->count; end > 0;) {
    const size_t n = ord__min(end, ORD__BLOCK);
    end -= n;
    if (!f->form->slots[ord__isa()][f->type](
            totals->data, begun, ord__read_as(type, elements.at, f->x, end, n),
            ord__slot_keys(&f->groups, &keys, end, n), n, f->groups.low))
      return false;
  }
  *result = ord__from_slots(call, &f->groups, totals);
  return true;
}

// Folds in one type, as an ord__attempt.
static bool fold_in_type(ord__call *call, const void *context, ord_type type, ord_array **result) {
  folding_by f = *(const folding_by *)context;
  f.type = type;
  if (!f.groups.are_runs) return fold_slots(call, &f, result);
  *result = NULL;
  f.x = ORD__TEMPORARY(call, ord__converted(call, f.x, ord__type_in_bytes(type)));
  return !f.x || ord__from_runs(call, &f.groups, f.x->type, fold_runs, &f, result);
}

typedef struct {
  const ord__groups *groups;
  const ord__exact_total *totals;
  size_t count;
} exact_totals;

static bool produce_totals(ord__sink *sink, const void *context) {
  const exact_totals *e = context;
  for (size_t i = 0; i < e->count; i++) {
    const size_t slot = e->groups->order ? (size_t)ord__element(e->groups->order, i).whole : i;
    if (!ord__need_total(sink->call, &e->totals[slot])) return false;
    ord__emit(sink, i, e->totals[slot].value);
  }
  return true;
}

static ord_array *fold_exactly(ord__call *call, folding_by *f, ord_type type) {
  ord__groups *groups = &f->groups;
  if (groups->are_runs && !ord__number_groups(call, groups)) return NULL;
  ord__exact_total *totals = ord__zeroed_scratch(call, groups->room * sizeof *totals);
  bool *begun = totals ? ord__zeroed_scratch(call, groups->room * sizeof *begun) : NULL;
  if (!begun) return NULL;
  for (size_t i = f->x->count; i-- > 0;) {
    const size_t slot = (size_t)((int64_t)ord__element(groups->keys, i).whole - groups->low);
    const ord__wide element = ord__element(f->x, i).whole;
    if (!begun[slot]) {
      totals[slot].value = element;
    } else if (!ord__fold_exactly(call, f->form->fold->row, element, &totals[slot])) {
      return NULL;
    }
    begun[slot] = true;
  }
  const exact_totals e = {groups, totals, groups->order ? groups->order->count : groups->room};
  return ord__produce_exactly(call, type, 1, &e.count, produce_totals, &e);
}

static ord_array *take_ends(ord__call *call, const folding_by *f, unsigned flags) {
  ord__note(call, "ends");
  const ord_array *positions =
      ord__run_ends(call, &f->groups, ord__extreme_is_last(f->form->fold, flags));
  ord_array *result = positions ? ord__make_flat(call, f->x->type, positions->count) : NULL;
  if (!result) return NULL;
  ord__gather(call, result, positions, f->x);
  ord__add_flags(result, flags);
  return result;
}

// Folds a list whose elements are written, and of which there are some.
static ord_array *fold_groups(ord__call *call, const ord__grouped_fold *form, ord_array *w,
                              ord_array *x, ord_type type) {
  folding_by f = {.form = form, .x = x};
  if (!ord__find_groups(call, &f.groups, w)) return NULL;
  const unsigned flags = f.groups.are_runs ? ord__flags_of_extremes(form->fold, x) : 0;
  if (flags) return take_ends(call, &f, flags);

  const ord__mark mark = call->scratch;
  ord_array *result = NULL;
  if (ord__is_float(type) ? form->fold->adds_floats
                          : form->fold->row->claims.method == ORD__METHOD_SUM) {
    if (ord__sum_by(call, &f.groups, x, &result)) {
      return result && ord__is_float(type) ? ord__converted(call, result, type)
                                           : ord__narrowed(call, result, type);
    }
  } else if (ord__attempt_and_settle(call, form->fold, type, fold_in_type, &f, &result)) {
    return result;
  }
  ord__rewind(call, mark);
  return fold_exactly(call, &f, type);
}

// Replaces each value by the sum of its run, in i64. Returns false if one does not fit. Otherwise
// runs->values is NULL after an error.
static bool sum_each_run(ord__call *call, ord__run_list *runs) {
  const ord_array *values = runs->values;
  runs->values = ORD__TEMPORARY(call, ord__make_flat(call, ORD_I64, values->count));
  for (size_t i = 0; runs->values && i < values->count; i++) {
    const ord__wide sum = ord__element(values, i).whole * ord__length_of_run(runs, i);
    if (sum != (int64_t)sum) return false;
    ((int64_t *)runs->values->data)[i] = (int64_t)sum;
  }
  return true;
}

// Folds runs by keys that are runs too, if each run can count as one element. Returns false if it
// cannot. Otherwise it sets *result, which is NULL after an error.
static bool fold_runs_by_runs(ord__call *call, const ord__grouped_fold *form, ord_array *w,
                              const ord_array *x, ord_type type, ord_array **result) {
  const ord__method method = form->fold->row->claims.method;
  const bool is_sum = method == ORD__METHOD_SUM && !ord__is_float(type);
  if (!is_sum && !ord__ignores_repeats(form->fold, type)) return false;
  // ord__find_groups would remember this too.
  if (!ord__flags(w)) ord__detect(w, ORD__BOTH);
  ord__run_list keys, runs;
  ord__groups groups;
  if (!ord__align_runs(call, w, x, &keys, &runs)) return true;
  if (!is_sum) {
    *result = fold_groups(call, form, keys.values, runs.values, type);
    return true;
  }
  if (!sum_each_run(call, &runs)) return false;
  if (!runs.values || !ord__find_groups(call, &groups, keys.values)) return true;
  if (!ord__sum_by(call, &groups, runs.values, result)) return false;
  *result = ord__narrowed(call, *result, type);
  return true;
}

static ord_array *fold_by(ord__call *call, const ord__grouped_fold *form, ord_array *w,
                          ord_array *x) {
  ord_type type = ORD_BIT;
  if (!ord__need_cells(call, "w", w) || !ord__need_rank(call, "x", x, 1) ||
      !ord__need_same_axes(call, w->shape, x->shape, 1) ||
      !ord__start_accumulation(call, form->fold, x, &type))
    return NULL;
  if (x->count == 0) return ord__make_flat(call, type == ORD__WIDE ? x->type : type, 0);
  ord_array *result = NULL;
  if (ord__has_runs(w) && ord__has_runs(x) && fold_runs_by_runs(call, form, w, x, type, &result)) {
    return result;
  }
  ord__write_out(x);
  return fold_groups(call, form, w, x, type);
}

ord_array *ord__call_fold_by(const char *name, const ord__grouped_fold *form, ord_array *w,
                             ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, name, 2, w, x, false)) return NULL;
  return ord__end(&call, fold_by(&call, form, w, x));
}
