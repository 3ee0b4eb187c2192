// What needs only the positions of each group: First by, Last by and Counts.
#include "call/arguments.h"
#include "generated/runtime/primitives/grouped/family.h"
#include "generated/runtime/primitives/search/family.h"
#include "primitives/grouped/groups.h"
#include "primitives/structure/replicate.h"
#include "primitives/structure/select.h"

static bool need_keys(ord__call *call, const ord_array *w, const ord_array *x) {
  return ord__need_cells(call, "w", w) && ord__need_cells(call, "x", x) &&
         ord__need_same_axes(call, w->shape, x->shape, 1);
}

static ord_array *last_in_slots(ord__call *call, const ord__groups *groups) {
  ord_array *latest = ord__make_for_groups(call, groups, ORD_I64);
  if (!latest) return NULL;
  ord__integers block;
  for (size_t done = 0; done < groups->keys->count; done += ORD__BLOCK) {
    const size_t n = ord__min(groups->keys->count - done, ORD__BLOCK);
    kernel_note_latest(latest->data, ord__slot_keys(groups, &block, done, n), n, groups->low, done);
  }
  return ord__from_slots(call, groups, latest);
}

static ord_array *end_by(ord__call *call, ord_array *w, ord_array *x, bool wants_last) {
  ord__groups groups;
  if (w->shape[0] == 0) return x;
  if (!ord__find_groups(call, &groups, w)) return NULL;
  const ord_array *positions =
      groups.are_runs ? ord__run_ends(call, &groups, wants_last) : last_in_slots(call, &groups);
  ord_array *result = positions ? ord__make_cells(call, x->type, positions->count, x) : NULL;
  if (result) ord__gather(call, result, positions, x);
  return result;
}

ord_array *ord__first_by(ord__call *call, ord_array *w, ord_array *x) {
  if (!need_keys(call, w, x)) return NULL;
  if (ord__flags(w)) return end_by(call, w, x, false);
  const ord_array *firsts = ORD__TEMPORARY(call, ord__mark_firsts(call, w));
  return firsts ? ord__compress(call, firsts, x) : NULL;
}

ord_array *ord__last_by(ord__call *call, ord_array *w, ord_array *x) {
  return need_keys(call, w, x) ? end_by(call, w, x, true) : NULL;
}

static bool write_lengths(const void *context, const ord__runs *runs, ord__place out) {
  (void)context;
  ord__integers lengths;
  kernel_run_lengths(lengths.at, runs->edges, runs->count);
  ord__transfer(out, ord__buffer(lengths.at, ORD_I64), runs->count);
  return true;
}

static ord_array *count_in_slots(ord__call *call, const ord__groups *groups) {
  ord_array *counts = ord__make_for_groups(call, groups, ORD_I64);
  if (!counts) return NULL;
  ord__fill_number(counts, 0, counts->count, ord__whole(0));
  ord__integers block;
  for (size_t done = 0; done < groups->keys->count; done += ORD__BLOCK) {
    const size_t n = ord__min(groups->keys->count - done, ORD__BLOCK);
    kernel_tally(ORD_I64, counts->data, ord__slot_keys(groups, &block, done, n), n, groups->low);
  }
  return ord__from_slots(call, groups, counts);
}

ord_array *ord__counts(ord__call *call, ord_array *x) {
  if (!ord__need_cells(call, "x", x)) return NULL;
  const ord_type type = ord__index_type(x->shape[0]);
  if (x->shape[0] == 0) return ord__make_flat(call, type, 0);
  ord__groups groups;
  ord_array *counts = NULL;
  if (!ord__find_groups(call, &groups, x)) return NULL;
  if (groups.are_runs) {
    ord__from_runs(call, &groups, type, write_lengths, NULL, &counts);
  } else {
    counts = count_in_slots(call, &groups);
  }
  return counts ? ord__converted(call, counts, type) : NULL;
}
