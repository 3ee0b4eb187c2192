// Folds by key and over windows, each part by the plain fold. The library may add floats in any
// fixed order, so the sums here follow the one that docs/jobs.md gives, which pins it on every
// CPU.
#include <math.h>

#include "reference/compare.h"
#include "reference/families.h"
#include "reference/promotion.h"

enum { TOTALS = 16, LONG_RUN = 32, MOST_STEPS = 1 << 24 };

// ---- Sums of floats

static double sum_in_turn(const ref_value *x, size_t n) {
  double sum = x[0].f;
  for (size_t i = 1; i < n; i++) sum += x[i].f;
  return sum;
}

static double sum_by_totals(const ref_value *x, size_t n) {
  double totals[TOTALS], rest = -0.0;
  for (size_t k = 0; k < TOTALS; k++) totals[k] = -0.0;
  for (size_t i = 0; i < n; i++) *(i < n - n % TOTALS ? &totals[i % TOTALS] : &rest) += x[i].f;
  for (size_t half = TOTALS / 2; half > 0; half /= 2) {
    for (size_t k = 0; k < half; k++) totals[k] += totals[k + half];
  }
  return isfinite(totals[0] + rest) ? totals[0] + rest : sum_in_turn(x, n);
}

// The elements from `start` up to `pivot`, added from the last: that one alone, and then by pairs.
static double sum_of_suffix(const ref_value *x, size_t start, size_t pivot) {
  double sum = x[--pivot].f;
  for (; pivot >= start + 2; pivot -= 2) sum = (x[pivot - 2].f + x[pivot - 1].f) + sum;
  return pivot > start ? x[start].f + sum : sum;
}

ref_array *ref_sum(const ref_array *x) {
  ref_array *result = ref_fold(REF_ADD, x);
  if (x->rank != 1 || x->count == 0 || !ref_is_float(x->type)) return result;
  result->data[0].f = sum_by_totals(x->data, x->count);
  return ref_settle_type(result, x, x);
}

// ---- Groups

// The positions of group g are positions[edges[g]] up to positions[edges[g + 1]].
typedef struct {
  size_t count;
  const size_t *positions;
  size_t *edges;
} groups;

static groups groups_of(const ref_array *keys) {
  const ref_array *numbers = ref_classify(keys);
  groups g = {0, ref_sorted_positions(numbers, false),
              ref_allocate(numbers->count + 1, sizeof(size_t))};
  for (size_t i = 0; i < numbers->count; i++) {
    if (numbers->data[g.positions[i]].i == g.count) g.edges[g.count++] = i;
  }
  g.edges[g.count] = numbers->count;
  return g;
}

static unsigned flags_of_extremes(ref_operation operation, const ref_array *x) {
  for (size_t i = 0; i < x->count; i++) {
    if (isnan(ref_real_at(x, i))) return 0;
  }
  return operation == REF_MIN || operation == REF_MAX ? ref_known_flags(x) : 0;
}

static bool adds_floats(ref_operation operation, const ref_array *x) {
  return operation == REF_ADD && ref_is_float(x->type);
}

ref_array *ref_fold_by(ref_operation operation, const ref_array *w, const ref_array *x) {
  ref_need(x->rank == 1 && ref_length(w) == x->count);
  const groups g = groups_of(w);
  const ref_array *grouped = ref_pick_cells(x, g.positions, x->count, 0);
  const bool are_runs = ref_true_flags(w);
  ref_array *result = ref_new_vector(ref_working_type(x, x, false), g.count);
  for (size_t i = 0; i < g.count; i++) {
    const ref_array *part = ref_slice(grouped, g.edges[i], g.edges[i + 1] - g.edges[i], 0);
    result->data[i] = ref_fold(operation, part)->data[0];
    if (!adds_floats(operation, x)) continue;
    result->data[i].f = (are_runs && part->count >= LONG_RUN ? sum_by_totals : sum_in_turn)(
        part->data, part->count);
  }
  result->flags = ref_known_flags(w) ? flags_of_extremes(operation, x) : 0;
  return ref_settle_type(result, x, x);
}

static ref_array *end_by(const ref_array *w, const ref_array *x, bool wants_last) {
  ref_need(ref_length(w) == ref_length(x));
  const groups g = groups_of(w);
  size_t *ends = ref_allocate(g.count, sizeof *ends);
  for (size_t i = 0; i < g.count; i++)
    ends[i] = g.positions[wants_last ? g.edges[i + 1] - 1 : g.edges[i]];
  return ref_pick_cells(x, ends, g.count,
                        !wants_last || ref_known_flags(w) ? ref_known_flags(x) : 0);
}

ref_array *ref_first_by(const ref_array *w, const ref_array *x) { return end_by(w, x, false); }

ref_array *ref_last_by(const ref_array *w, const ref_array *x) { return end_by(w, x, true); }

ref_array *ref_counts(const ref_array *x) {
  const groups g = groups_of(x);
  ref_array *result = ref_new_indices(1, &g.count);
  for (size_t i = 0; i < g.count; i++) result->data[i].i = g.edges[i + 1] - g.edges[i];
  return result;
}

// ---- Windows

static const size_t *window_starts(const ref_array *w, size_t length) {
  ref_need(w->rank == 0 ? ref_whole_at(w, 0) > 0 : w->rank == 1 && w->count == length);
  size_t *starts = ref_allocate(length, sizeof *starts), steps = 0;
  for (size_t i = 0; i < length; i++) {
    ref_int start = w->rank ? ref_whole_at(w, i) : (ref_int)i + 1 - ref_whole_at(w, 0);
    if (w->rank == 0 && start < 0) start = 0;
    ref_need(start >= (i ? starts[i - 1] : 0) && start <= i);
    starts[i] = (size_t)start;
    steps += i - starts[i];
  }
  ref_afford(steps <= MOST_STEPS);
  return starts;
}

static double sum_of_window(const ref_value *x, size_t start, size_t pivot, size_t end) {
  double suffix = sum_of_suffix(x, start, pivot);
  return pivot < end ? suffix + sum_in_turn(x + pivot, end - pivot) : suffix;
}

// A sum that is not finite is taken again, at a scale at which no part of it can overflow.
static void add_windows(ref_array *result, const size_t *starts, const ref_array *x) {
  double scale = 1;
  while (scale <= (double)x->count) scale *= 2;
  ref_value *scaled = ref_allocate(x->count, sizeof *scaled);
  for (size_t i = 0, pivot = 0; i < x->count; i++) {
    scaled[i].f = x->data[i].f / scale;
    if (starts[i] >= pivot) pivot = i + 1;
    double sum = sum_of_window(x->data, starts[i], pivot, i + 1);
    result->data[i].f =
        isfinite(sum) ? sum : sum_of_window(scaled, starts[i], pivot, i + 1) * scale;
  }
}

ref_array *ref_fold_moving(ref_operation operation, const ref_array *w, const ref_array *x) {
  ref_need(x->rank == 1);
  const size_t *starts = window_starts(w, x->count);
  ref_array *result = ref_new_vector(ref_working_type(x, x, false), x->count);
  if (adds_floats(operation, x)) add_windows(result, starts, x);
  for (size_t i = 0; !adds_floats(operation, x) && i < x->count; i++) {
    result->data[i] = ref_fold(operation, ref_slice(x, starts[i], i + 1 - starts[i], 0))->data[0];
  }
  result->flags = flags_of_extremes(operation, x);
  return ref_settle_type(result, x, x);
}
