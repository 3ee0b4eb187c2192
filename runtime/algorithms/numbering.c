#include "algorithms/numbering.h"

#include "algorithms/runs.h"

ord__table ord__table_of_cells(ord__call *call, const ord_array *x, bool wants_numbers) {
  size_t size = ord__cell_size(x);
  return (ord__table){.source = x,
                      .length = x->shape[0],
                      .cell_size = size,
                      .type = size == 1 ? ord__lookup_type(call, x->type, x, x) : ORD__BY_VALUE,
                      .wants_numbers = wants_numbers,
                      .wants_firsts = !wants_numbers};
}

// Gives each run of sorted x its own number throughout, or with `counting` counts up from 0 in
// each. It writes each run at once.
static void number_long_runs(ord__call *call, ord_array *result, const ord_array *x,
                             bool counting) {
  ord__runs runs;
  ord__integers firsts, steps;
  size_t number = 0;
  for (ord__start_runs(call, &runs, x); ord__next_runs(&runs); number += runs.count) {
    if (counting) {
      kernel_progression(ORD_I64, firsts.at, 0, 0, runs.count);
      kernel_progression(ORD_I64, steps.at, 1, 0, runs.count);
      kernel_progress_runs(result->type, result->data, result->count, firsts.at, steps.at,
                           runs.edges, runs.count);
    } else {
      ord__count_up(ord__buffer(firsts.at, result->type), number, runs.count);
      ord__put_runs(result, firsts.at, runs.edges, runs.count);
    }
  }
}

// Gives the answers of number_long_runs, by vector code over the bits that mark where runs start.
// Returns false after an error.
static bool number_short_runs(ord__call *call, ord_array *result, const ord_array *x,
                              bool counting) {
  const ord_array *starts = ORD__TEMPORARY(call, ord__run_starts(call, x));
  if (!starts) return false;
  if (counting) {
    kernel_since_set(result->type, result->data, starts->data, starts->count);
  } else {
    // The count starts at -1, so that the first run is number 0.
    kernel_running_count(result->type, result->data, starts->data, starts->count, UINT64_MAX);
  }
  return true;
}

// Gives each of fewer than 2^31 bits the count of equal ones before it, from a running count of
// those that are set.
static void count_bits(ord_array *result, const ord_array *x) {
  enum { STEP = ORD__BLOCK_BYTES / sizeof(int32_t) };
  int32_t set[1 + STEP + ORD__SLACK], equal[STEP];
  set[0] = 0;
  for (size_t done = 0; done < x->count; done += STEP) {
    const size_t n = ord__min(x->count - done, STEP);
    kernel_running_count(ORD_I32, set + 1, (const uint8_t *)x->data + done / 8, n,
                         (uint64_t)set[0]);
    kernel_count_equal_bits(equal, set + 1, n, (int32_t)done);
    ord__transfer(ord__at(result, done), ord__buffer(equal, ORD_I32), n);
    set[0] = set[n];
  }
}

// Numbers or counts the cells of unsorted x through a lookup table. Returns false after an error.
static bool number_by_table(ord__call *call, ord_array *result, const ord_array *x, bool counting) {
  ord__table table = ord__table_of_cells(call, x, true);
  if (!ord__open_table(call, &table)) return false;
  if (counting && ord__can_count_in(&table)) {
    ord__count_in_table(&table, result);
    return true;
  }
  int64_t *seen = counting ? ord__scratch(call, table.most_distinct * sizeof *seen) : NULL;
  if (counting && !seen) return false;
  ord__integers numbers;
  for (size_t done = 0; done < table.length; done += ORD__BLOCK) {
    size_t n = ord__min(table.length - done, ORD__BLOCK), known = table.slots.distinct;
    if (!ord__number_cells(call, &table, x, done, n, true, numbers.at)) return false;
    if (counting) {
      memset(seen + known, 0, (table.slots.distinct - known) * sizeof *seen);
      for (size_t i = 0; i < n; i++) numbers.at[i] = seen[numbers.at[i]]++;
    }
    ord__transfer(ord__at(result, done), ord__buffer(numbers.at, ORD_I64), n);
  }
  return true;
}

ord_array *ord__number_in_order(ord__call *call, const ord_array *x, ord_type type, bool counting) {
  const bool has_long_runs = ord__has_long_runs(x, ORD__RUN_TO_FILL);
  ord_array *result = has_long_runs && !counting
                          ? ord__make_for_runs(call, type, 1, x->shape, SIZE_MAX)
                          : ord__make_flat(call, type, x->shape[0]);
  if (!result) return NULL;
  if (has_long_runs) {
    number_long_runs(call, result, x, counting);
    return result;
  }
  if (counting && x->type == ORD_BIT && x->rank == 1 && x->count <= INT32_MAX) {
    count_bits(result, x);
    return result;
  }
  bool succeeded = ord__flags(x) ? number_short_runs(call, result, x, counting)
                                 : number_by_table(call, result, x, counting);
  return succeeded ? result : NULL;
}
