// Intersect and Without, which keep the cells of w that do, or do not, occur in x. The cells keep
// their order and their repeats.
#include "call/arguments.h"
#include "generated/runtime/kernel/kernels.h"
#include "generated/runtime/primitives/search/family.h"
#include "generated/runtime/primitives/sets/family.h"
#include "primitives/structure/replicate.h"

static ord_array *filter(ord__call *call, ord_array *w, ord_array *x, bool keep_members) {
  if (!ord__need_same_rank(call, w, x)) return NULL;
  // Empty cells are all alike, and may be too many to mark.
  if (w->count == 0 && w->shape[0] > 1) {
    ord_array *first = ORD__TEMPORARY(call, ord__slice(call, w, 0, 1));
    ord_array *kept = first ? ORD__TEMPORARY(call, filter(call, first, x, keep_members)) : NULL;
    return kept ? ord__slice(call, w, 0, kept->shape[0] * w->shape[0]) : NULL;
  }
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
