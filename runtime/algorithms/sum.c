#include "algorithms/sum.h"

#include "algorithms/runs.h"
#include "call/bounds.h"

static void widen(ord__span *span, ord__wide value) {
  if (value < span->low) span->low = value;
  if (value > span->high) span->high = value;
}

// The sum, with the span of the sums on the way to it.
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
      if (i == 0 || (values.at[i - 1] ^ values.at[i]) < 0) widen(&span, sum);
      sum += value * ord__run_length(&runs, i);
    }
  }
  widen(&span, sum);
  *partial = span;
  return sum;
}

ord__wide ord__sum(ord__call *call, const ord_array *x) {
  unsigned flags = ord__element_flags(x);
  if (x->type == ORD_BIT && flags && x->count > ORD__SEARCH_FROM_BITS) {
    ord__note(call, "binary search");
    return kernel_count_sorted_bits(x->data, x->count);
  }
  if (x->type == ORD_BIT) return kernel_count_bits(x->data, x->count);
  ord__span partial = {0, 0};
  bool is_quick = ord__width(x->type) <= 2 && ord__bytes(x->type, x->count) < ORD__SECOND_CACHE;
  return ord__has_runs_of_bytes(x, is_quick ? ORD__RUN_TO_SKIP_NARROW : ORD__RUN_TO_SKIP_READING)
             ? sum_runs(call, x, &partial)
             : kernel_sum(x->type, x->data, x->count);
}

static ord_array *count_bits(ord__call *call, const ord_array *x) {
  ord__wide total = ord__sum(call, x);
  ord_array *result = ord__make(call, ord__promoted(ORD_BIT, 0, total), x->rank, x->shape);
  if (result && result->type == ORD_BIT) {
    ord__switch_bits(result, kernel_find_bit_value(x->data, 0, x->count, true), true);
  } else if (result) {
    kernel_running_count(result->type, result->data, x->data, x->count, 0);
  }
  return result;
}

bool ord__running_sum_shortcut(ord__call *call, const ord_array *x, ord_array **result) {
  if (x->type == ORD_BIT && !ord__has_long_runs(x, ORD__SEARCH_FROM_BITS)) {
    *result = count_bits(call, x);
    return true;
  }
  if (x->count < ORD__SUM_BY_RUNS_FROM || !ord__has_runs_to_fill(x, ORD__RUN_TO_SUM)) return false;
  ord__span partial = {0, 0};
  sum_runs(call, x, &partial);
  ord_type type = ord__promoted(x->type, partial.low, partial.high);
  if (type == ORD__WIDE) return false;
  *result = type == ORD_BIT ? count_bits(call, x) : ord__make(call, type, x->rank, x->shape);
  if (!*result || type == ORD_BIT) return true;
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
