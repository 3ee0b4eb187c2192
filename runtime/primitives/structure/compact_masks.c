// Replicate and Indices by a mask that is held as runs. Each stretch of set bits is one view, copy
// or progression.
#include "algorithms/stand_ins.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/structure/family.h"
#include "primitives/structure/replicate.h"

// A mask, and one stretch of its set bits.
typedef struct {
  ord__run_list runs;
  size_t next_run;  // the run after the stretch
  size_t first, length;
} stretches;

// Moves on to the next stretch, and returns false if there is none.
static bool next_stretch(stretches *s) {
  const ord_array *bits = s->runs.values;
  size_t run = s->next_run;
  while (run < bits->count && !ord__bit(bits->data, run)) run++;
  if (run == bits->count) return false;
  s->first = (size_t)s->runs.edges[run];
  while (run < bits->count && ord__bit(bits->data, run)) run++;
  s->length = (size_t)s->runs.edges[run] - s->first;
  s->next_run = run;
  return true;
}

// Checks the counts, and stands before their first stretch. Returns false if they are not a mask.
// Otherwise s->runs.values is NULL after an error.
static bool start_stretches(ord__call *call, stretches *s, const ord_array *counts) {
  *s = (stretches){.next_run = 0};
  if (!ord__has_runs(counts)) return false;
  s->runs.values =
      ord__list_runs(call, counts, &s->runs) ? ord__checked_counts(call, s->runs.values) : NULL;
  return !s->runs.values || s->runs.values->type == ORD_BIT;
}

// Returns how many bits are set. It leaves `last` at the last stretch, or at an empty one.
static size_t count_kept(stretches *last) {
  size_t kept = 0;
  while (next_stretch(last)) kept += last->length;
  return kept;
}

bool ord__compact_indices(ord__call *call, ord_array *x, ord_array **result) {
  stretches s;
  if (!start_stretches(call, &s, x)) return false;
  if (!s.runs.values) return true;
  stretches last = s;
  const size_t kept = count_kept(&last);
  const ord_type type = ord__position_type(x->count);
  if (kept == last.length) {
    *result = ord__make_progression(call, type, kept, last.first, 1);
    return true;
  }
  *result = ord__make_flat(call, type, kept);
  for (size_t at = 0; *result && next_stretch(&s); at += s.length) {
    ord__count_up(ord__at(*result, at), s.first, s.length);
  }
  return true;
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

bool ord__compact_replicate(ord__call *call, ord_array *w, ord_array *x, ord_array **result) {
  stretches s;
  if (x->rank == 0 || w->count != x->shape[0] || !start_stretches(call, &s, w)) return false;
  if (!s.runs.values) return true;
  stretches last = s;
  const size_t kept = count_kept(&last);
  *result =
      kept == last.length ? ord__part(call, x, last.first, kept) : copy_stretches(call, s, kept, x);
  return true;
}
