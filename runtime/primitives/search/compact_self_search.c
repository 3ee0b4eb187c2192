#include "primitives/search/compact_self_search.h"

#include "algorithms/numbering.h"
#include "call/bounds.h"
#include "generated/runtime/primitives/search/family.h"

size_t ord__classify_runs(ord__call *call, const ord_array *x, ord__run_list *runs) {
  if (!ord__list_runs(call, x, runs)) return 0;
  ord_array *numbers = ORD__TEMPORARY(call, ord__classify(call, runs->values));
  runs->values = numbers ? ORD__TEMPORARY(call, ord__converted(call, numbers, ORD_I64)) : NULL;
  return runs->values ? (size_t)ord__measured_span(numbers).high + 1 : 0;
}

bool ord__compact_deduplicate(ord__call *call, ord_array *x, ord_array **result) {
  ord__run_list runs;
  if (ord__is_progression(x)) {
    *result = ord__slice(call, x, 0, x->count);
  } else if (ord__list_runs(call, x, &runs)) {
    *result = ord__deduplicate(call, runs.values);
  }
  return true;
}

bool ord__compact_classify(ord__call *call, ord_array *x, ord_array **result) {
  const ord_type type = ord__type_of_numbers(x);
  ord__run_list runs;
  if (ord__is_progression(x)) {
    *result = ord__make_progression(call, type, x->count, 0, 1);
  } else if (ord__classify_runs(call, x, &runs)) {
    const ord_array *numbers = ORD__TEMPORARY(call, ord__converted(call, runs.values, type));
    if (numbers) *result = ord__make_runs(call, numbers, runs.edges);
  }
  return true;
}

static ord_array *mark_runs(ord__call *call, const ord_array *x) {
  ord__run_list runs;
  if (!ord__list_runs(call, x, &runs)) return NULL;
  const ord_array *firsts = ORD__TEMPORARY(call, ord__mark_firsts(call, runs.values));
  if (!firsts) return NULL;
  // With a run for each mark and one after it, most lists would spill, so the bits are set singly.
  const bool are_few = 2 * firsts->count <= ord__most_compact_runs(call, ORD_BIT, x->count);
  ord_array *marks = are_few ? ord__make_for_runs(call, ORD_BIT, 1, x->shape, 2 * firsts->count)
                             : ord__make_flat(call, ORD_BIT, x->count);
  if (marks && !are_few) ord__fill_bits(marks->data, 0, x->count, 0);
  for (size_t i = 0; marks && i < firsts->count; i++) {
    const uint8_t values[] = {ord__bit(firsts->data, i), 0};
    const int64_t edges[] = {runs.edges[i], runs.edges[i] + 1, runs.edges[i + 1]};
    if (are_few) {
      ord__put_runs(marks, values, edges, 2);
    } else {
      ord__set_bit(marks->data, (size_t)edges[0], values[0]);
    }
  }
  return marks;
}

bool ord__compact_mark_firsts(ord__call *call, ord_array *x, ord_array **result) {
  *result = ord__has_runs(x) ? mark_runs(call, x)
                             : ord__make_constant(call, ORD_BIT, ord__whole(1), 1, x->shape);
  return true;
}

// Each run counts on from the total length of the earlier runs with its value.
static ord_array *count_along_runs(ord__call *call, const ord_array *x) {
  ord__run_list runs;
  const size_t distinct = ord__classify_runs(call, x, &runs);
  int64_t *seen = distinct ? ord__zeroed_scratch(call, distinct * sizeof *seen) : NULL;
  ord_array *result = seen ? ord__make_flat(call, ord__position_type(x->count), x->count) : NULL;
  ord__integers firsts, steps;
  for (size_t done = 0; result && done < runs.values->count; done += ORD__BLOCK) {
    const size_t n = ord__min(runs.values->count - done, ORD__BLOCK);
    for (size_t i = 0; i < n; i++) {
      int64_t *so_far = &seen[((const int64_t *)runs.values->data)[done + i]];
      firsts.at[i] = *so_far;
      steps.at[i] = 1;
      *so_far += (int64_t)ord__length_of_run(&runs, done + i);
    }
    kernel_progress_runs(result->type, result->data, x->count, firsts.at, steps.at,
                         runs.edges + done, n);
  }
  return result;
}

bool ord__compact_occurrence_count(ord__call *call, ord_array *x, ord_array **result) {
  *result = ord__has_runs(x) ? count_along_runs(call, x)
                             : ord__make_constant(call, ord__position_type(x->count), ord__whole(0),
                                                  1, x->shape);
  return true;
}
