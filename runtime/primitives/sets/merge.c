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
#include "algorithms/gallop.h"
#include "algorithms/locate/locate.h"
#include "algorithms/tally.h"
#include "array/elements.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/ordering/family.h"

#include "generated/runtime/primitives/sets/family.h"
#include "generated/runtime/primitives/structure/family.h"
#include "primitives/ordering/sort.h"
#include "primitives/structure/join.h"
#include "primitives/structure/replicate.h"

// Writes n cells of the shorter side, starting with cell `first`, each at its bin among the cells
// of the longer. It copies the longer from cell `from` up to the last of those bins.
static void interleave(ord_array *result, const ord_array *longer, size_t from,
                       const ord_array *shorter, size_t first, const int64_t *bins, size_t n) {
  size_t size = ord__cell_size(longer);
  if (size == 1) {
    kernel_interleave(result->type, ord__address(result, first), longer->data, longer->count, from,
                      ord__address(shorter, first), bins, n);
    return;
  }
  for (size_t i = 0; i < n; i++) {
    size_t bin = (size_t)bins[i], cell = first + i;
    ord__copy(result, (from + cell) * size, longer, from * size, (bin - from) * size);
    ord__copy(result, (bin + cell) * size, shorter, cell * size, size);
    from = bin;
  }
}

// Finds the bins of the shorter side in the longer, and interleaves the two. It takes a part of the
// shorter at a time, so that what the search has read is still in cache when it is moved.
static bool merge_by_search(ord__call *call, ord_array *result, ord_array *longer,
                            ord_array *shorter) {
  size_t from = 0, size = ord__cell_size(longer);
  // The bins of a part take about a quarter of the result's bytes at most, to bound the scratch.
  size_t room = ord__bytes(result->type, result->count) / 4 / sizeof(int64_t) + ORD__SMALL_RESULT;
  size_t step = ord__min(ord__min(shorter->shape[0], ORD__MERGE_PART), room);
  ord_array *bins = ORD__TEMPORARY(call, ord__make_flat(call, ORD_I64, step));
  if (!bins) return false;
  ord__mark mark = call->scratch;
  for (size_t done = 0; done < shorter->shape[0]; done += step) {
    size_t n = ord__min(shorter->shape[0] - done, step);
    ord_array *part = ORD__TEMPORARY(call, ord__slice(call, shorter, done, n));
    ord__search s;
    if (!part || !ord__start_search(call, &s, longer, part) ||
        !ord__locate(call, &s, ORD_ASC, ORD__BEFORE, bins)) {
      return false;
    }
    // The distance from each bin to the next is the length of a copy, so none may fall.
    const int64_t *at = bins->data;
    if ((size_t)at[0] < from || !kernel_order(ORD_I64, at, n, ORD_ASC)) {
      return ORD__FAIL_ON_FALSE_FLAG(call);
    }
    interleave(result, longer, from, shorter, done, at, n);
    from = (size_t)at[n - 1];
    ord__rewind(call, mark);
  }
  ord__note(call, "interleave");
  ord__copy(result, from * size + shorter->count, longer, from * size, longer->count - from * size);
  return true;
}

// Returns a key that has ORD__MERGE_GROUP or more elements other than NaN at or above it. If the
// list has too few, it returns the least of all keys.
static int64_t key_before_last_group(const ord__keys *keys) {
  size_t end = keys->length;
  if (ord__is_float(keys->type)) {
    end = ord__bin(keys, ord__greatest_key(ord__key_type(keys->type)), false);
  }
  return end < ORD__MERGE_GROUP ? INT64_MIN : ord__key_at(keys, end - ORD__MERGE_GROUP);
}

static ord_array *rest_of(ord__call *call, ord_array *x, size_t from) {
  return ORD__TEMPORARY(call, ord__slice(call, x, from, x->count - from));
}

// Merges two ascending arrays that have the result's type. Returns false after an error.
static bool merge_ascending(ord__call *call, ord_array *result, ord_array *longer,
                            ord_array *shorter) {
  if (result->count != result->shape[0] || ord__width(result->type) < sizeof(int32_t) ||
      shorter->count <= ord__max(longer->count / ORD__NETWORK_RATIO, ORD__FEW_TO_SORT)) {
    return merge_by_search(call, result, longer, shorter);
  }
  ord__note(call, "network");
  // The network reads ahead, so it stops short of the end of either list. A search merges the rest.
  ord__keys w = ord__keys_of(longer, ORD_ASC), x = ord__keys_of(shorter, ORD_ASC);
  int64_t w_stop = key_before_last_group(&w), x_stop = key_before_last_group(&x);
  int64_t stop = w_stop < x_stop ? w_stop : x_stop;
  size_t m = ord__bin(&w, stop, false), n = ord__bin(&x, stop, false);
  if (!kernel_merge(result->type, result->data, (ord__keys[]){w, x}, m, n)) {
    return ORD__FAIL_ON_FALSE_FLAG(call);
  }
  result = rest_of(call, result, m + n);
  longer = result ? rest_of(call, longer, m) : NULL;
  shorter = longer ? rest_of(call, shorter, n) : NULL;
  if (!shorter) return false;
  return longer->count < shorter->count ? merge_by_search(call, result, shorter, longer)
                                        : merge_by_search(call, result, longer, shorter);
}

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
  return result && merge_ascending(call, result, longer, shorter) ? result : NULL;
}
