#include "support/compact.h"

#include <stdlib.h>
#include <string.h>

#include "support/bridge.h"

// runtime/call/compact_result.h has these two.
extern size_t ord__compact_from_bytes, ord__compact_run_shift;

static void use_compaction(compaction mode) {
  static size_t shipped_bytes, shipped_shift;
  if (!shipped_bytes) {
    shipped_bytes = ord__compact_from_bytes;
    shipped_shift = ord__compact_run_shift;
  }
  ord__compact_from_bytes = mode == AS_SHIPPED ? shipped_bytes : 0;
  ord__compact_run_shift = mode == AS_SHIPPED ? shipped_shift : mode == ALWAYS ? 0 : 5;
}

static forms in_use;

forms any_forms(random_source *r) {
  const size_t sides = random_below(r, 8);
  return (forms){random_percent(r, 70) ? ALWAYS : SOMETIMES, sides >= 3, sides % 4 != 0};
}

forms use_forms(forms wanted) {
  const forms before = in_use;
  in_use = wanted;
  use_compaction(wanted.results);
  return before;
}

forms forms_in_use(void) { return in_use; }

bool are_forms_usual(void) { return in_use.results == AS_SHIPPED; }

static bool holds_progressions(ord_type type) { return type != ORD_BIT && ref_is_integer(type); }

// The library gives a progression its flag, so one that is to have none cannot be made.
static bool is_progression(const ref_array *x, unsigned flags) {
  const ref_int step = x->data[1].i - x->data[0].i;
  if (!holds_progressions(x->type) || (step != 1 && step != -1)) return false;
  for (size_t i = 2; i < x->count; i++) {
    if (x->data[i].i - x->data[i - 1].i != step) return false;
  }
  return flags & (step == 1 ? ORD_ASC : ORD_DSC);
}

static ord_array *as_progression(const ref_array *x) {
  const bool rises = x->data[1].i > x->data[0].i;
  const ref_int least = x->data[rises ? 0 : x->count - 1].i;
  ORD_AUTO ord_array *length = ord_scalar_u64(x->count);
  ORD_AUTO ord_array *range = ord_range(length);
  ORD_AUTO ord_array *offset =
      least < 0 ? ord_scalar_i64((int64_t)least) : ord_scalar_u64((uint64_t)least);
  ORD_AUTO ord_array *moved = ord_add(range, offset);
  ORD_AUTO ord_array *typed = ord_cast(moved, x->type);
  return rises ? ord_retain(typed) : ord_reverse(typed);
}

static bool are_identical(const ref_array *x, size_t i, size_t j) {
  if (ref_is_integer(x->type)) return x->data[i].i == x->data[j].i;
  uint64_t left, right;
  memcpy(&left, &x->data[i].f, sizeof left);
  memcpy(&right, &x->data[j].f, sizeof right);
  return left == right;
}

// Selecting by compact indices keeps them compact. The indices are repeats of the runs' numbers.
static ord_array *as_runs(const ref_array *x) {
  // Neither the values nor the indices may be a list of one, which would give the result flags.
  size_t *starts = ref_allocate(x->count + 1, sizeof *starts), runs = 0;
  for (size_t i = 0; i < x->count; i++) {
    if (i < 2 || !are_identical(x, i - 1, i)) starts[runs++] = i;
  }
  starts[runs] = x->count;
  ref_array *lengths = ref_new_vector(ORD_I64, runs), *numbers = ref_new_vector(ORD_I64, runs);
  for (size_t i = 0; i < runs; i++) {
    lengths->data[i].i = starts[i + 1] - starts[i];
    numbers->data[i].i = i;
  }
  // A count above 1 keeps the counts from being taken for a mask. Its extra copy is dropped again.
  lengths->data[0].i++;
  ORD_AUTO ord_array *counts = lend(lengths, 0);
  ORD_AUTO ord_array *cells = lend(numbers, 0);
  ORD_AUTO ord_array *values = lend(ref_pick_cells(x, starts, runs, 0), 0);
  ORD_AUTO ord_array *repeated = ord_replicate(counts, cells);
  ORD_AUTO ord_array *one = ord_scalar_i64(1);
  ORD_AUTO ord_array *indices = ord_drop(one, repeated);
  return ord_select(indices, values);
}

static bool is_held;

static void note_holding(const ord_trace_event *event, void *context) {
  (void)context;
  is_held = strstr(event->path, "held as");
}

ord_array *lend_as(bool compactly, const ref_array *x, unsigned flags) {
  if (!compactly || x->rank != 1 || x->count < 2) return lend(x, flags);
  use_compaction(ALWAYS);
  ord_set_trace(note_holding, NULL);
  ord_array *compact = is_progression(x, flags) ? as_progression(x) : as_runs(x);
  ord_set_trace(NULL, NULL);
  // Otherwise every test of compact arguments would pass without having any.
  if (!compact || !is_held) abort();
  use_compaction(in_use.results);
  ord_assume(compact, flags);
  return compact;
}

static const ref_array *progression_like(random_source *r, const ref_array *x) {
  if (!x || x->rank != 1 || x->count < 2 || !holds_progressions(x->type)) return x;
  const ref_range range = ref_type_range(x->type);
  const ref_int highest_start = range.high - (x->count - 1);
  const ref_int starts[] = {0, 0, 1, x->data[0].i, -(ref_int)x->count, range.low, highest_start};
  const ref_int least = PICK(r, starts);
  if (least < range.low || least > highest_start) return x;
  const bool rises = random_percent(r, 70);
  ref_array *progression = ref_new_vector(x->type, x->count);
  for (size_t i = 0; i < x->count; i++) {
    progression->data[i].i = least + (rises ? i : x->count - 1 - i);
  }
  progression->flags = rises ? ORD_ASC : ORD_DSC;
  return progression;
}

test_case with_progression(random_source *r, test_case c) {
  if (random_percent(r, 15)) c.w = progression_like(r, c.w);
  if (random_percent(r, 15)) c.x = progression_like(r, c.x);
  return c;
}

test_case numbered_case_in_forms(const ref_primitive *primitive, size_t index) {
  generator g = numbered_generator(primitive->name, index);
  const test_case c = any_case(&g, primitive);
  if (index % 5 != 4) return c;
  use_forms(any_forms(&g.random));
  return with_progression(&g.random, c);
}
