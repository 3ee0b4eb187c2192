// Merge gives all the cells of both arguments in ascending order.
//
//   the longer is unsorted or very short       join the two and sort
//   lists of bits                              join and sort
//   lists of like length, in long runs         for integers, add the counts of each value
//   lists of like length, of 8 or 16 bits      join and sort
//   other lists of like length                 a sorting network
//   anything else                              locate the shorter in the longer, and interleave
//
// The last two methods first sort a side that does not ascend. Tuples of unlike types always take
// one of them unless they are very few.
#include "algorithms/tally.h"
#include "array/elements.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/ordering/family.h"

#include "generated/runtime/primitives/sets/family.h"
#include "generated/runtime/primitives/structure/family.h"
#include "primitives/ordering/merge_ascending.h"
#include "primitives/ordering/sort.h"
#include "primitives/structure/join.h"
#include "primitives/structure/replicate.h"

static ord_array *join_and_sort(ord__call *call, ord_array *w, ord_array *x) {
  ord_type type = ord__common_type(w, x);
  if (!ord__sorts_in_place(type == ORD__WIDE ? ORD_I64 : type, ord__cell_size(x))) {
    ord_array *joined = ORD__TEMPORARY(call, ord__join(call, w, x));
    return joined ? ord__sort_up(call, joined) : NULL;
  }
  ord_array *result = ord__join(call, w, x);
  return result && ord__sort_into(call, result, result, false) ? result : NULL;
}

// Returns whether two lists of integers have so few possible values between them that the result
// has long runs. If so, *span holds those values.
static bool have_long_runs(ord__call *call, const ord_array *longer, const ord_array *shorter,
                           ord__span *span) {
  size_t most_values = (longer->count + shorter->count) / ORD__RUN_TO_MERGE_COUNTS;
  *span = ord__integer_span(call, longer);
  if (span->high - span->low >= most_values) return false;
  ord__span other = ord__integer_span(call, shorter);
  if (other.low < span->low) span->low = other.low;
  if (other.high > span->high) span->high = other.high;
  return span->high - span->low < most_values;
}

// Counts each value of the span in both lists, and writes it as often as the two counts add up to.
static bool merge_counts(ord__call *call, ord_array *result, const ord_array *w, const ord_array *x,
                         ord__span span) {
  size_t values = (size_t)(span.high - span.low) + 1;
  ord_array *counts = ORD__TEMPORARY(call, ord__make_flat(call, ORD_I64, values));
  int64_t *more = counts ? ord__zeroed_scratch(call, values * sizeof *more) : NULL;
  if (!more) return false;
  ord__note(call, "counts");
  ord__fill_number(counts, 0, values, ord__whole(0));
  if (!ord__tally(call, ord__at(counts, 0), values, w, span.low) ||
      !ord__tally(call, ord__buffer(more, ORD_I64), values, x, span.low)) {
    return false;
  }
  for (size_t i = 0; i < values; i++) ((int64_t *)counts->data)[i] += more[i];
  return ord__spread(call, result, counts, (uint64_t)span.low, 1);
}

// Integers of 8 or 16 bits are too narrow for the network, but sort so fast that joining and
// sorting beats the searches unless one side is much the shorter.
static bool is_quicker_to_sort(ord_type type, const ord_array *longer, const ord_array *shorter) {
  size_t ratio =
      ord__width(type) == 2 && ord__flags(shorter) ? ORD__SORTED_RATIO_TO_SORT : ORD__RATIO_TO_SORT;
  return ord__width(type) <= 2 && shorter->count > longer->count / ratio;
}

ord_array *ord__merge(ord__call *call, ord_array *w, ord_array *x) {
  ord_type type = ORD_BIT;
  if (!ord__need_same_rank(call, w, x) || !ord__need_cells(call, "x", x)) return NULL;
  ord_array *longer = w->count > x->count ? w : x, *shorter = longer == w ? x : w;
  bool is_bit_list = ord__common_type(w, x) == ORD_BIT && x->count == x->shape[0];
  // Tuples of unlike types take less room if each side is sorted before it is widened.
  bool keep_apart = ord__flags(longer) || (x->rank > 1 && w->type != x->type);
  if (!keep_apart || longer->count <= ORD__FEW_TO_SORT || is_bit_list) {
    return join_and_sort(call, w, x);
  }
  if (!ord__joined_type(call, w, x, &type)) return NULL;
  bool are_integer_lists =
      x->count == x->shape[0] && w->count == w->shape[0] && !ord__is_float(type);
  if (are_integer_lists && shorter->count > longer->count / ORD__NETWORK_RATIO &&
      ord__flags(longer)) {
    ord__span span;
    if (have_long_runs(call, longer, shorter, &span)) {
      ord_array *result = ord__make_cells(call, type, w->count + x->count, x);
      return result && merge_counts(call, result, w, x, span) ? result : NULL;
    }
    if (is_quicker_to_sort(type, longer, shorter)) return join_and_sort(call, w, x);
  }
  longer = ord__ascending_as(call, longer, type);
  shorter = longer ? ord__ascending_as(call, shorter, type) : NULL;
  ord_array *result = shorter ? ord__make_cells(call, type, w->shape[0] + x->shape[0], x) : NULL;
  return result && ord__merge_ascending(call, result, longer, shorter) ? result : NULL;
}
