#include "sum.h"

#include "bounds.h"
#include "runs.h"

// The sum, with the span of the sums on the way to it, which turn only at the ends of runs.
static ord__wide sum_runs(ord__call *call, const ord_array *x, ord__span *partial) {
  ord__wide sum = 0;
  ord__runs runs;
  for (ord__start_runs(call, &runs, x); ord__next_runs(&runs);) {
    for (size_t i = 0; i < runs.count; i++) {
      sum +=
          ord__load_whole(x->type, x->data, ord__run_start(&runs, i)) * ord__run_length(&runs, i);
      if (sum < partial->low) partial->low = sum;
      if (sum > partial->high) partial->high = sum;
    }
  }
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
  return ord__has_runs_of_bytes(x, ORD__RUN_TO_SKIP_READING)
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
  if (!ord__has_long_runs(x, ORD__RUN_TO_SUM)) return false;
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
