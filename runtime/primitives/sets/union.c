// Union: a merge without its repeats.
//
// The scratch of a call is bounded by its result, whose size is not known until the end. Where one
// merge might pass that bound, the cells go a part at a time into the union so far.
#include "algorithms/runs.h"
#include "algorithms/sum.h"
#include "array/elements.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/search/family.h"
#include "generated/runtime/primitives/sets/family.h"
#include "primitives/ordering/sort.h"
#include "primitives/structure/join.h"
#include "primitives/structure/replicate.h"

static size_t bytes_of(const ord_array *x) { return ord__bytes(x->type, x->count); }

// Unlike Deduplicate this gathers nothing in scratch, and its result is never a temporary.
static ord_array *distinct_cells(ord__call *call, ord_array *merged) {
  if (!merged) return NULL;
  ord__add_flags(merged, ORD_ASC);
  if (merged->count == 0) return ord__make_cells(call, merged->type, merged->shape[0] > 0, merged);
  const ord_array *firsts = ORD__TEMPORARY(call, ord__run_starts(call, merged));
  ord_array *cells = firsts ? ord__compress(call, firsts, merged) : NULL;
  if (!cells || cells == call->made) return cells;
  ord_array *result = ord__make(call, cells->type, cells->rank, cells->shape);
  if (result) ord__copy(result, 0, cells, 0, cells->count);
  return result;
}

// How many copies of a side it takes to have it ascending in this type, itself included.
static size_t copies_to_prepare(const ord_array *side, ord_type type, bool are_like_lists) {
  // Rounding can put rows out of order.
  unsigned flags = ord__includes(type, side->type) ? ord__flags(side) : ord__element_flags(side);
  if (!flags && !are_like_lists) return 6;
  return 1U + (side->type != type) + !(flags & ORD_ASC);
}

// The most that merging the sides at once holds: those copies, and the merge itself.
static size_t room_at_once(ord_array *const *sides, ord_type type) {
  bool are_like_lists = sides[0]->rank == 1 && sides[0]->type == sides[1]->type;
  // Such lists are joined and sorted in place.
  if (are_like_lists && !ord__flags(sides[sides[1]->count >= sides[0]->count])) return 0;
  size_t halves = 0;
  for (size_t i = 0; i < 2; i++) {
    size_t copies = copies_to_prepare(sides[i], type, are_like_lists);
    halves += (2 * copies + 1) * ord__bytes(type, sides[i]->count);
  }
  return halves / 2;
}

// The result has at least the distinct elements of either sorted list, unless they round. False
// after an error.
static bool allow_for_result(ord__call *call, ord_array *const *sides, ord_type type,
                             size_t *allowed) {
  size_t most = 0;
  ord__mark mark = call->scratch;
  for (size_t i = 0; i < 2; i++) {
    if (!ord__element_flags(sides[i]) || !ord__includes(type, sides[i]->type)) continue;
    const ord_array *firsts = ORD__TEMPORARY(call, ord__run_starts(call, sides[i]));
    if (!firsts) return false;
    most = ord__max(most, (size_t)ord__sum(call, firsts));
    ord__rewind(call, mark);
  }
  *allowed += 2 * ord__bytes(type, most);
  return true;
}

// A step holds the union so far twice and the part three times, or the part six times to sort it.
static ord_array *unite_in_parts(ord__call *call, ord_array *const *sides, ord_type type,
                                 size_t allowed) {
  ord_array *so_far = ord__make_cells(call, type, 0, sides[0]);
  size_t cell_bits = ord__cell_size(sides[0]) * ord__types[type].bits;
  ord__mark mark = call->scratch;
  for (size_t i = 0; i < 2; i++) {
    for (size_t done = 0, n = 0; so_far && done < sides[i]->shape[0]; done += n) {
      n = ord__min(8 * (allowed / 7 + bytes_of(so_far) / 4) / cell_bits + 1,
                   sides[i]->shape[0] - done);
      ord__add_flags(so_far, ORD_ASC);
      ord_array *part = ORD__TEMPORARY(call, ord__slice(call, sides[i], done, n));
      part = part ? ord__ascending_as(call, part, type) : NULL;
      so_far =
          part ? distinct_cells(call, ORD__TEMPORARY(call, ord__merge(call, so_far, part))) : NULL;
      ord__rewind(call, mark);
    }
  }
  return so_far;
}

ord_array *ord__union(ord__call *call, ord_array *w, ord_array *x) {
  ord_type type = ORD_BIT;
  if (!ord__need_same_rank(call, w, x) || !ord__need_cells(call, "x", x) ||
      !ord__joined_type(call, w, x, &type)) {
    return NULL;
  }
  ord_array *sides[] = {w, x};
  size_t allowed = 2 * (bytes_of(w) + bytes_of(x)) + ORD__CALL_STACK;
  // Long runs go first, so that the merge does not move them.
  for (size_t i = 0; i < 2; i++) {
    if (!ord__has_long_runs(sides[i], ORD__RUN_TO_SKIP_SCALAR)) continue;
    unsigned flags = ord__flags(sides[i]);
    allowed -= bytes_of(sides[i]);
    sides[i] = ORD__TEMPORARY(call, ord__deduplicate(call, sides[i]));
    if (!sides[i]) return NULL;
    ord__add_flags(sides[i], flags);
  }
  size_t needed = room_at_once(sides, type), with_result = allowed;
  if (needed > allowed && !allow_for_result(call, sides, type, &with_result)) return NULL;
  if (needed <= with_result) {
    return distinct_cells(call, ORD__TEMPORARY(call, ord__merge(call, sides[0], sides[1])));
  }
  return unite_in_parts(call, sides, type, allowed);
}
