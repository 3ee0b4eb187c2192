// Union gives the distinct cells of both arguments in ascending order. It merges them, and keeps
// the first cell of each run.
//
// Its scratch is at most five times the size of the merge (docs/limits.md). The merge itself is one
// of the five. Sorting it takes under four more, the most being for tuples of bits, each of which
// becomes a wider number. Preparing each side apart instead makes three copies of it at most.
#include "algorithms/runs.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/search/family.h"
#include "generated/runtime/primitives/sets/family.h"
#include "primitives/structure/join.h"
#include "primitives/structure/replicate.h"

// Deduplicates a sorted side that has long runs, so that the merge need not move them. Returns a
// temporary or the side itself, or NULL after an error.
static ord_array *without_long_runs(ord__call *call, ord_array *side) {
  if (!ord__has_long_runs(side, ORD__RUN_TO_SKIP_SCALAR)) return side;
  ord_array *distinct = ORD__TEMPORARY(call, ord__deduplicate(call, side));
  if (distinct) ord__add_flags(distinct, ord__flags(side));
  return distinct;
}

// Keeps the first cell of each run. Deduplicate would too, but may gather them in scratch first.
static ord_array *distinct_cells(ord__call *call, ord_array *merged) {
  // Cells without elements are all equal, and there may be too many to mark with a bit each.
  if (merged->count == 0) return ord__make_cells(call, merged->type, merged->shape[0] > 0, merged);
  ord__add_flags(merged, ORD_ASC);
  const ord_array *firsts = ORD__TEMPORARY(call, ord__run_starts(call, merged));
  return firsts ? ord__compress(call, firsts, merged) : NULL;
}

ord_array *ord__union(ord__call *call, ord_array *w, ord_array *x) {
  // Merge makes these checks too, but an error should come before any work.
  ord_type type = ORD_BIT;
  if (!ord__need_same_rank(call, w, x) || !ord__need_cells(call, "x", x) ||
      !ord__joined_type(call, w, x, &type)) {
    return NULL;
  }
  w = without_long_runs(call, w);
  x = w ? without_long_runs(call, x) : NULL;
  ord_array *merged = x ? ORD__TEMPORARY(call, ord__merge(call, w, x)) : NULL;
  return merged ? distinct_cells(call, merged) : NULL;
}
