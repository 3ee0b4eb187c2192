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

// Does the work of number_runs by writing each run at once.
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
      ord__fill_runs(result, &runs, firsts.at);
    }
  }
}

// Gives each run of sorted x its own number throughout, or with `counting` counts up from 0 in
// each. Returns false after an error.
static bool number_runs(ord__call *call, ord_array *result, const ord_array *x, bool counting) {
  if (ord__has_long_runs(x, ORD__RUN_TO_FILL)) {
    number_long_runs(call, result, x, counting);
    return true;
  }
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
  ord_array *result = ord__make_flat(call, type, x->shape[0]);
  if (!result) return NULL;
  bool succeeded = ord__flags(x) ? number_runs(call, result, x, counting)
                                 : number_by_table(call, result, x, counting);
  return succeeded ? result : NULL;
}
