// Replicate and Indices by counts that are held as runs, most often those of a mask. Each stretch
// of counts above 0 is one view, copy or progression.
#include "algorithms/stand_ins.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/structure/family.h"
#include "primitives/structure/replicate.h"

// The runs of some counts, and one stretch in which they are above 0.
typedef struct {
  ord__run_list runs;
  size_t next_run;  // the run after the stretch
  size_t first, length;
} stretches;

static bool is_kept(const stretches *s, size_t run) {
  const ord_array *counts = s->runs.values;
  return counts->type == ORD_BIT ? ord__bit(counts->data, run)
                                 : ord__element(counts, run).whole > 0;
}

// Moves on to the next stretch, and returns false if there is none.
static bool next_stretch(stretches *s) {
  const size_t runs = s->runs.values->count;
  size_t run = s->next_run;
  while (run < runs && !is_kept(s, run)) run++;
  if (run == runs) return false;
  s->first = (size_t)s->runs.edges[run];
  while (run < runs && is_kept(s, run)) run++;
  s->length = (size_t)s->runs.edges[run] - s->first;
  s->next_run = run;
  return true;
}

// Checks the counts, and stands before their first stretch. Returns false after an error.
static bool start_stretches(ord__call *call, stretches *s, const ord_array *counts) {
  *s = (stretches){.next_run = 0};
  if (!ord__list_runs(call, counts, &s->runs)) return false;
  s->runs.values = ord__checked_counts(call, s->runs.values);
  return s->runs.values;
}

static bool is_mask(const stretches *s) { return s->runs.values->type == ORD_BIT; }

// Returns how many counts are above 0. It leaves `last` at the last stretch, or at an empty one.
static size_t count_kept(stretches *last) {
  size_t kept = 0;
  while (next_stretch(last)) kept += last->length;
  return kept;
}

// Returns the positions in all the stretches.
static ord_array *list_positions(ord__call *call, stretches s, ord_type type) {
  stretches last = s;
  const size_t kept = count_kept(&last);
  if (kept == last.length) return ord__make_progression(call, type, kept, last.first, 1);
  ord_array *result = ord__make_flat(call, type, kept);
  for (size_t at = 0; result && next_stretch(&s); at += s.length) {
    ord__count_up(ord__at(result, at), s.first, s.length);
  }
  return result;
}

static ord_array *copy_stretches(ord__call *call, stretches s, size_t kept, const ord_array *x) {
  const size_t size = ord__cell_size(x);
  ord__note(call, "copies");
  ord_array *result = ord__has_runs(x) ? ord__make_for_runs(call, x->type, 1, &kept, SIZE_MAX)
                                       : ord__make_cells(call, x->type, kept, x);
  for (size_t at = 0; result && next_stretch(&s); at += s.length) {
    if (ord__has_runs(x)) {
      ord__put_part(result, at, x, s.first, s.length);
    } else {
      ord__write_out(x);
      ord__copy(result, at * size, x, s.first * size, s.length * size);
    }
  }
  return result;
}

bool ord__compact_indices(ord__call *call, ord_array *x, ord_array **result) {
  stretches s;
  if (!ord__has_runs(x)) return false;
  if (!start_stretches(call, &s, x)) return true;
  const ord_type type = ord__position_type(x->count);
  if (is_mask(&s)) {
    *result = list_positions(call, s, type);
    return true;
  }
  // Leaving out the zeros takes two more lists, so it pays only where most counts are 0.
  stretches last = s;
  const size_t kept = count_kept(&last);
  if (kept > x->count / 4) return false;
  ord_array *positions = ORD__TEMPORARY(call, list_positions(call, s, type));
  ord_array *counts = positions ? ORD__TEMPORARY(call, copy_stretches(call, s, kept, x)) : NULL;
  if (counts) *result = ord__replicate(call, counts, positions);
  return true;
}

bool ord__compact_replicate(ord__call *call, ord_array *w, ord_array *x, ord_array **result) {
  stretches s;
  if (x->rank == 0 || w->count != x->shape[0] || !ord__has_runs(w)) return false;
  if (!start_stretches(call, &s, w)) return true;
  if (!is_mask(&s)) return false;
  stretches last = s;
  const size_t kept = count_kept(&last);
  *result =
      kept == last.length ? ord__part(call, x, last.first, kept) : copy_stretches(call, s, kept, x);
  return true;
}
