#include "primitives/ordering/sort_list.h"

#include "algorithms/sum.h"
#include "algorithms/tally.h"
#include "call/bounds.h"
#include "generated/runtime/primitives/structure/family.h"
#include "primitives/structure/replicate.h"

// Counts how often each value of the span occurs, and then writes each value that many times.
static bool sort_by_counting(ord__call *call, ord_array *result, const ord_array *x, ord__span span,
                             bool down) {
  size_t values = (size_t)(span.high - span.low) + 1;
  ord_array *counts = ORD__TEMPORARY(call, ord__make_flat(call, ord__index_type(x->count), values));
  if (!counts) return false;
  ord__fill_number(counts, 0, values, ord__whole(0));
  if (!ord__tally(call, ord__at(counts, 0), values, x, span.low)) return false;
  if (down) counts = ORD__TEMPORARY(call, ord__reverse(call, counts));
  if (!counts) return false;
  int64_t step = down ? -1 : 1;
  return ord__spread(call, result, counts, (uint64_t)(down ? span.high : span.low), (uint64_t)step);
}

// Turns the elements into keys, sorts those and turns them back. The keys lie in the result itself
// unless they are wider than the elements.
static bool sort_by_keys(ord__call *call, ord_array *result, const ord_array *x, bool down) {
  ord_type key_type = ord__width(x->type) <= 2 ? ORD_I16 : ord__key_type(x->type);
  size_t n = x->count, bytes = ord__bytes(key_type, n);
  void *keys =
      ord__width(x->type) == ord__width(key_type) ? result->data : ord__scratch(call, bytes);
  void *spare = keys ? ord__scratch(call, bytes) : NULL;
  if (!spare) return false;
  ord__note(call, "radix");
  int64_t flip = down ? -1 : 0;
  kernel_to_sort_keys(x->type, keys, x->data, n, flip);
  kernel_sort(key_type, keys, spare, n);
  // Signed elements that are not flipped equal their keys, and need no turning back.
  if (down || x->type != key_type) kernel_from_sort_keys(x->type, result->data, keys, n, flip);
  return true;
}

// Sorts up elements that are their own keys and whose span is known. This saves the passes that
// would copy them and find their span again.
static bool sort_own_keys(ord__call *call, ord_array *result, const ord_array *x, ord__span span) {
  void *spare = ord__scratch(call, ord__bytes(x->type, x->count));
  if (!spare) return false;
  ord__note(call, "radix");
  kernel_sort_from(x->type, result->data, x->data, spare, x->count, (int64_t)span.low,
                   (int64_t)span.high);
  return true;
}

bool ord__sort_list(ord__call *call, ord_array *result, const ord_array *x, bool down) {
  if (x->type == ORD_BIT) {
    size_t ones = (size_t)ord__sum(call, x);
    ord__switch_bits(result, down ? ones : x->count - ones, !down);
    return true;
  }
  if (x->count <= ORD__FEW_TO_SORT && result != x) {
    ord__note(call, "all pairs");
    kernel_sort_short(x->type, result->data, x->data, x->count, -(int64_t)down);
    return true;
  }
  if (x->count > ORD__FEW_TO_SORT && !ord__is_float(x->type)) {
    ord__span span = ord__measured_span(x);
    if (span.high - span.low < x->count / ORD__COUNT_SORT_SPREAD) {
      return sort_by_counting(call, result, x, span, down);
    }
    if (x->type == ord__key_type(x->type) && !down) return sort_own_keys(call, result, x, span);
  }
  return sort_by_keys(call, result, x, down);
}
