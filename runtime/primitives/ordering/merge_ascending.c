#include "primitives/ordering/merge_ascending.h"

#include "algorithms/gallop.h"
#include "algorithms/locate/locate.h"
#include "array/elements.h"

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

bool ord__merge_ascending(ord__call *call, ord_array *result, ord_array *w, ord_array *x) {
  ord_array *longer = w->count >= x->count ? w : x, *shorter = longer == w ? x : w;
  if (result->count != result->shape[0] || ord__width(result->type) < sizeof(int32_t) ||
      shorter->count <= ord__max(longer->count / ORD__NETWORK_RATIO, ORD__FEW_TO_SORT)) {
    return merge_by_search(call, result, longer, shorter);
  }
  ord__note(call, "network");
  // The network reads ahead, so it stops short of the end of either list. A search merges the rest.
  const ord__keys lists[] = {ord__keys_of(longer, ORD_ASC), ord__keys_of(shorter, ORD_ASC)};
  int64_t longer_stop = key_before_last_group(&lists[0]),
          shorter_stop = key_before_last_group(&lists[1]);
  int64_t stop = longer_stop < shorter_stop ? longer_stop : shorter_stop;
  size_t m = ord__bin(&lists[0], stop, false), n = ord__bin(&lists[1], stop, false);
  if (!kernel_merge(result->type, result->data, lists, m, n)) {
    return ORD__FAIL_ON_FALSE_FLAG(call);
  }
  result = rest_of(call, result, m + n);
  longer = result ? rest_of(call, longer, m) : NULL;
  shorter = longer ? rest_of(call, shorter, n) : NULL;
  if (!shorter) return false;
  return longer->count < shorter->count ? merge_by_search(call, result, shorter, longer)
                                        : merge_by_search(call, result, longer, shorter);
}
