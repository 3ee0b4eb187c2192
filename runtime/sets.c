// Merge, Union, Intersect and Without.
//
// Sorted arguments merge by locating the shorter in the longer and interleaving the two. An
// unsorted argument is sorted first if it is the shorter; otherwise the two are joined and sorted.
#include "arguments.h"
#include "elements.h"
#include "join.h"
#include "replicate.h"
#include "runs.h"
#include "structural.h"

static ord_array *ascending_as(ord__call *call, ord_array *x, ord_type type) {
  x = ORD__TEMPORARY(call, ord__converted(call, x, type));
  if (x) x = ORD__TEMPORARY(call, ord__sort_up(call, x));
  if (x) ord__add_flags(x, ORD_ASC);
  return x;
}

static void interleave(ord_array *result, const ord_array *longer, const ord_array *shorter,
                       const ord_array *places) {
  ord__integers block;
  size_t size = ord__cell_size(longer), from = 0;
  for (size_t done = 0; done < places->count; done += ORD__BLOCK) {
    size_t n = ord__min(places->count - done, ORD__BLOCK);
    const int64_t *at = ord__read_as(ORD_I64, block.at, places, done, n);
    if (size == 1) {
      kernel_interleave(result->type, ord__address(result, from + done), longer->data,
                        longer->count, from, ord__address(shorter, done), at, n);
    }
    for (size_t i = 0; size > 1 && i < n; from = (size_t)at[i++]) {
      ord__copy(result, (from + done + i) * size, longer, from * size,
                ((size_t)at[i] - from) * size);
      ord__copy(result, ((size_t)at[i] + done + i) * size, shorter, (done + i) * size, size);
    }
    from = (size_t)at[n - 1];
  }
  ord__copy(result, from * size + shorter->count, longer, from * size, longer->count - from * size);
}

ord_array *ord__merge(ord__call *call, ord_array *w, ord_array *x) {
  ord_type type = ORD_BIT;
  if (!ord__need_same_rank(call, w, x) || !ord__need_cells(call, "x", x)) return NULL;
  ord_array *longer = w->count > x->count ? w : x, *shorter = longer == w ? x : w;
  bool is_bit_list = ord__common_type(w, x) == ORD_BIT && x->count == x->shape[0];
  if (!ord__flags(longer) || longer->count <= ORD__FEW_TO_SORT || is_bit_list) {
    ord_array *joined = ORD__TEMPORARY(call, ord__join(call, w, x));
    return joined ? ord__sort_up(call, joined) : NULL;
  }
  if (!ord__joined_type(call, w, x, &type)) return NULL;
  longer = ascending_as(call, longer, type);
  shorter = longer ? ascending_as(call, shorter, type) : NULL;
  ord_array *places =
      shorter ? ORD__TEMPORARY(call, ord__lower_bound(call, longer, shorter)) : NULL;
  ord_array *result = places ? ord__make_cells(call, type, w->shape[0] + x->shape[0], x) : NULL;
  if (!result) return NULL;
  ord__note(call, "interleave");
  interleave(result, longer, shorter, places);
  return result;
}

ord_array *ord__union(ord__call *call, ord_array *w, ord_array *x) {
  // Long runs go first, so that the merge does not move them.
  ord_array *sides[] = {w, x};
  for (size_t i = 0; i < 2; i++) {
    if (!ord__has_long_runs(sides[i], ORD__RUN_TO_SKIP_SCALAR)) continue;
    unsigned flags = ord__flags(sides[i]);
    sides[i] = ORD__TEMPORARY(call, ord__deduplicate(call, sides[i]));
    if (!sides[i]) return NULL;
    ord__add_flags(sides[i], flags);
  }
  ord_array *merged = ORD__TEMPORARY(call, ord__merge(call, sides[0], sides[1]));
  if (!merged) return NULL;
  ord__add_flags(merged, ORD_ASC);
  return ord__deduplicate(call, merged);
}

static ord_array *filter(ord__call *call, ord_array *w, ord_array *x, bool keep_members) {
  if (!ord__need_same_rank(call, w, x)) return NULL;
  ord_array *kept = ORD__TEMPORARY(call, ord__member_of(call, w, x));
  if (!kept) return NULL;
  if (!keep_members) kernel_invert_bits(kept->data, kept->count);
  return ord__compress(call, kept, w);
}

ord_array *ord__intersect(ord__call *call, ord_array *w, ord_array *x) {
  return filter(call, w, x, true);
}

ord_array *ord__without(ord__call *call, ord_array *w, ord_array *x) {
  return filter(call, w, x, false);
}
