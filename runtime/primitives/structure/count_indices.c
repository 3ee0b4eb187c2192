// Count indices tells how often each of 0, 1, 2, ... occurs in x, up to its greatest element.
#include "algorithms/tally.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/structure/family.h"

ord_array *ord__count_indices(ord__call *call, ord_array *x) {
  ord__span span;
  if (!ord__need_rank(call, "x", x, 1) || !ord__need_at_least(call, "index", x, 0, &span)) {
    return NULL;
  }
  size_t length = x->count ? ord__as_length(span.high + 1) : 0;
  ord_array *counts = ord__make_flat(call, ord__index_type(x->count), length);
  if (!counts) return NULL;
  ord__fill_number(counts, 0, length, ord__whole(0));
  return ord__tally(call, ord__at(counts, 0), length, x, 0) ? counts : NULL;
}
