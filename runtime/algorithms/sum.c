#include "algorithms/sum.h"

#include "algorithms/runs.h"
#include "call/bounds.h"

// Returns the sum of sorted x, a run at a time. It sets *partial to the span of 0 and all the sums
// on the way.
static ord__wide sum_runs(ord__call *call, const ord_array *x, ord__span *partial) {
  ord__wide sum = 0;
  ord__span span = {0, 0};
  ord__runs runs;
  ord__integers values;
  for (ord__start_runs(call, &runs, x); ord__next_runs(&runs);) {
    ord__run_integers(&runs, &values);
    for (size_t i = 0; i < runs.count; i++) {
      ord__wide value = x->type == ORD_U64 ? (ord__wide)(uint64_t)values.at[i] : values.at[i];
      // Sorted terms change sign once at most, and only there can the sums turn.
      if (i == 0 || (values.at[i - 1] ^ values.at[i]) < 0) ord__widen_span(&span, sum);
      sum += value * ord__run_length(&runs, i);
    }
  }
  ord__widen_span(&span, sum);
  *partial = span;
  return sum;
}

static ord__wide sum_compact(ord__call *call, const ord_array *x) {
  if (ord__is_progression(x)) {
    ord__note(call, "on a progression");
    return (ord__element(x, 0).whole + ord__element(x, x->count - 1).whole) * x->count / 2;
  }
  ord__note(call, "on runs");
  const ord__form *form = ord__form_of(x);
  ord__wide sum = 0;
  for (size_t i = 0; i < form->runs; i++) {
    sum += ord__load_whole(ord__type_in_bytes(x->type), form->values, i) *
           (form->edges[i + 1] - form->edges[i]);
  }
  return sum;
}

ord__wide ord__sum(ord__call *call, const ord_array *x) {
  if (ord__is_compact(x)) return sum_compact(call, x);
  unsigned flags = ord__element_flags(x);
  if (x->type == ORD_BIT && flags && x->count > ORD__SEARCH_FROM_BITS) {
    ord__note(call, "binary search");
    return kernel_count_sorted_bits(x->data, x->count);
  }
  if (x->type == ORD_BIT) return kernel_count_bits(x->data, x->count);
  ord__span partial = {0, 0};
  bool is_narrow_in_cache =
      ord__width(x->type) <= 2 && ord__bytes(x->type, x->count) < ORD__SECOND_CACHE;
  size_t run_bytes = is_narrow_in_cache ? ORD__RUN_TO_SKIP_NARROW : ORD__RUN_TO_SKIP_READING;
  if (ord__has_runs_of_bytes(x, run_bytes)) return sum_runs(call, x, &partial);
  return kernel_sum(x->type, x->data, x->count);
}

// Returns the running sum in the narrowest type that holds the total, or NULL after an error.
static ord_array *running_sum_of_bits(ord__call *call, const ord_array *x) {
  ord__wide total = ord__sum(call, x);
  // If at most one bit is set, the sum is 1 from there on.
  if (total <= 1) {
    return ord__make_switch(call, x, kernel_find_bit_value(x->data, 0, x->count, true), true);
  }
  ord_array *result = ord__make(call, ord__promoted(ORD_BIT, 0, total), x->rank, x->shape);
  if (result) kernel_running_count(result->type, result->data, x->data, x->count, 0);
  return result;
}

bool ord__running_sum_shortcut(ord__call *call, const ord_array *x, ord_array **result) {
  if (x->type == ORD_BIT && !ord__has_long_runs(x, ORD__SEARCH_FROM_BITS)) {
    *result = running_sum_of_bits(call, x);
    return true;
  }
  if (x->count < ORD__SUM_BY_RUNS_FROM || !ord__has_runs_to_fill(x, ORD__RUN_TO_SUM)) return false;
  ord__span partial = {0, 0};
  sum_runs(call, x, &partial);
  ord_type type = ord__promoted(x->type, partial.low, partial.high);
  if (type == ORD__WIDE) return false;
  *result =
      type == ORD_BIT ? running_sum_of_bits(call, x) : ord__make(call, type, x->rank, x->shape);
  if (!*result || type == ORD_BIT) return true;
  // Within a run the sums rise by equal steps, so each run is written as a progression.
  int64_t sum = 0;
  ord__runs runs;
  ord__integers firsts, steps;
  for (ord__start_runs(call, &runs, x); ord__next_runs(&runs);) {
    ord__run_integers(&runs, &steps);
    for (size_t i = 0; i < runs.count; i++) {
      firsts.at[i] = sum + steps.at[i];
      sum += steps.at[i] * (int64_t)ord__run_length(&runs, i);
    }
    kernel_progress_runs(type, (*result)->data, x->count, firsts.at, steps.at, runs.edges,
                         runs.count);
  }
  return true;
}

bool ord__running_sum(ord_array *result, const ord_array *x) {
  ord__elements sum = {{0}};
  ord__any_block block;
  size_t step = ORD__BLOCK_BYTES / ord__width(result->type);
  for (size_t done = 0; done < x->count; done += step) {
    size_t n = ord__min(step, x->count - done);
    const void *terms = ord__read_as(result->type, block.at, x, done, n);
    if (!kernel_running_sum(result->type, ord__address(result, done), terms, n, &sum)) return false;
  }
  return true;
}
