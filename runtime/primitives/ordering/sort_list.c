#include "primitives/ordering/sort_list.h"

#include "algorithms/gallop.h"
#include "algorithms/sum.h"
#include "algorithms/tally.h"
#include "call/bounds.h"
#include "generated/runtime/primitives/structure/family.h"
#include "primitives/ordering/presorted.h"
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

// Sorts integers whose span is known, and trusts it.
static bool sort_within(ord__call *call, ord_array *result, const ord_array *x, ord__span span,
                        bool down) {
  if (span.high - span.low < x->count / ORD__COUNT_SORT_SPREAD) {
    return sort_by_counting(call, result, x, span, down);
  }
  if (x->type == ord__key_type(x->type) && !down) return sort_own_keys(call, result, x, span);
  return sort_by_keys(call, result, x, down);
}

// Returns whether samples show that most of these integers lie in a tiny part of their span. If so,
// it narrows *span to that part with a margin on each side. A very narrow part gets as much margin
// as a counting sort can take, so that few elements are left outside.
static bool is_skewed(const ord_array *x, ord__span *span) {
  enum { SAMPLES = ORD__FEW_TO_SORT, LEFT_OUT = SAMPLES / 8, MARGINS = 8 };
  const ord__wide whole = span->high - span->low;
  if (x->count < ORD__LOOK_FROM || ord__width(x->type) < sizeof(int32_t) || whole < x->count)
    return false;
  uint64_t samples[SAMPLES], sorted[SAMPLES];
  for (size_t i = 0; i < SAMPLES; i++) {
    ord__transfer((ord__place){samples, i, x->type}, ord__at(x, i * (x->count / SAMPLES)), 1);
  }
  kernel_sort_short(x->type, sorted, samples, SAMPLES, 0);
  const ord__wide low = ord__load_whole(x->type, sorted, LEFT_OUT);
  const ord__wide high = ord__load_whole(x->type, sorted, SAMPLES - 1 - LEFT_OUT);
  if ((high - low + 1) << ORD__SKEWED_BITS > whole) return false;
  ord__wide margin = MARGINS * (high - low),
            countable = ord__min(x->count / MARGINS, ORD__COUNT_GRADE_VALUES / 2);
  if (margin < countable) margin = countable;
  if (low - margin > span->low) span->low = low - margin;
  if (high + margin < span->high) span->high = high + margin;
  return true;
}

// Sorts the integers within a span apart from those on either side of it.
static bool sort_skewed(ord__call *call, ord_array *result, const ord_array *x, ord__span span,
                        bool down) {
  const size_t n = x->count;
  ord_array *parts = ORD__TEMPORARY(call, ord__make_flat(call, x->type, n));
  if (!parts) return false;
  ord__note(call, "skewed");
  size_t inside = kernel_split_by_span(x->type, parts->data, x->data, n, (uint64_t)span.low,
                                       (uint64_t)(span.high - span.low));
  ord_array *core = ORD__TEMPORARY(call, ord__view(call, parts, 0, 1, &inside));
  ord_array *rest =
      core ? ORD__TEMPORARY(call, ord__view(call, parts, inside, 1, (size_t[]){n - inside})) : NULL;
  if (!rest) return false;
  // The rest is often skewed too. If the samples misled, and it is most of x, it is not split
  // again.
  const ord__mark mark = call->scratch;
  if (!(inside >= n / 2 ? ord__sort_list : sort_by_keys)(call, rest, rest, down)) return false;
  ord__rewind(call, mark);
  const size_t before =
      ord__bin_of_number(rest, down ? ORD_DSC : ORD_ASC, ord__whole(span.low), false);
  ord_array *middle = ORD__TEMPORARY(call, ord__view(call, result, before, 1, &inside));
  if (!middle || !sort_within(call, middle, core, span, down)) return false;
  ord__copy(result, 0, rest, 0, before);
  ord__copy(result, before + inside, rest, before, rest->count - before);
  return true;
}

// Sorts x by the order that it nearly has, unless it proves too disordered.
static ord__sort_outcome sort_by_order(ord__call *call, ord_array *result, const ord_array *x,
                                       unsigned direction, bool down) {
  const ord__mark mark = call->scratch;
  ord_array *spare = ORD__TEMPORARY(call, ord__make_flat(call, x->type, x->count));
  if (!spare) return ORD__SORT_FAILED;
  ord__sort_outcome outcome = ord__sort_presorted(call, result, (ord_array *)x, spare, direction);
  if (outcome == ORD__SORTED && down) {
    kernel_reverse(x->type, spare->data, result->data, x->count);
    ord__copy(result, 0, spare, 0, x->count);
  }
  ord__rewind(call, mark);
  return outcome;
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
  const unsigned direction = ord__sampled_order(x);
  if (direction) {
    ord__sort_outcome outcome = sort_by_order(call, result, x, direction, down);
    if (outcome != ORD__TOO_DISORDERED) return outcome == ORD__SORTED;
  }
  if (x->count <= ORD__FEW_TO_SORT || ord__is_float(x->type))
    return sort_by_keys(call, result, x, down);
  ord__span span = ord__measured_span(x);
  return (is_skewed(x, &span) ? sort_skewed : sort_within)(call, result, x, span, down);
}
