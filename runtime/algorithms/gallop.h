// Galloping and binary search: finding the first position where a condition stops holding, and so
// the bin of a needle. If the data is not in fact sorted, each search still ends in its usual time
// with a position in the range that it was given. But the bins of ascending needles may then fall.
#ifndef ORD__GALLOP_H
#define ORD__GALLOP_H

#include "array/array.h"
#include "generated/runtime/kernel/kernels.h"

// A test of position i, which must hold at every position before the answer and at none after.
typedef bool ord__condition(const void *context, size_t i);

// The positions that the answer of a search may still have, from low to high inclusive.
typedef struct {
  size_t low, high;
} ord__bracket;

// Returns a bracket around an answer that lies from `from` to `end`. The steps start at `step` and
// double, so the time follows the answer's distance from `from`.
static inline ord__bracket ord__gallop(ord__condition *holds, const void *context, size_t from,
                                       size_t end, size_t step) {
  for (; step <= end - from; step *= 2) {
    if (!holds(context, from + step - 1)) return (ord__bracket){from, from + step - 1};
    from += step;
  }
  return (ord__bracket){from, end};
}

// Returns the first position in the bracket where the condition fails, or else the bracket's end.
static inline size_t ord__bisect(ord__condition *holds, const void *context, ord__bracket range) {
  while (range.low < range.high) {
    size_t middle = range.low + (range.high - range.low) / 2;
    if (holds(context, middle)) {
      range.low = middle + 1;
    } else {
      range.high = middle;
    }
  }
  return range.low;
}

// Returns the elements of x as keys, which ascend if x is sorted in this direction.
static inline ord__keys ord__keys_of(const ord_array *x, unsigned direction) {
  return (ord__keys){x->data, x->count, direction == ORD_ASC ? 0 : -1, x->type};
}

// Returns how many sorted keys are below `key`, or at most `key` if `inclusive`.
static inline size_t ord__bin(const ord__keys *sorted, int64_t key, bool inclusive) {
  if (inclusive && key == INT64_MAX) return sorted->length;
  return kernel_bisect_one(sorted->type, sorted, 0, sorted->length, key + inclusive);
}

// Returns what ord__bin does, by a gallop. The answer must be at least `from`, and is found soonest
// if it is within `step` of that.
size_t ord__bin_near(const ord__keys *sorted, int64_t key, bool inclusive, size_t from,
                     size_t step);

// Writes ORD__MERGE_GROUP copies of `key` after n keys, which is the padding that kernel_bin_among
// needs.
static inline void ord__pad_keys(ord_type key_type, void *keys, size_t n, int64_t key) {
  if (key_type == ORD_I32) {
    for (size_t i = n; i < n + ORD__MERGE_GROUP; i++) ((int32_t *)keys)[i] = (int32_t)key;
  } else {
    for (size_t i = n; i < n + ORD__MERGE_GROUP; i++) ((int64_t *)keys)[i] = key;
  }
}

// Writes the bins of n ascending keys, all of which must lie in `range`. n is at most
// ORD__SEARCH_BLOCK. The keys have the haystack's key type, and room after them for twice
// ORD__MERGE_GROUP more, where padding may be written.
void ord__bin_sorted_keys(int64_t *bins, const ord__keys *sorted, ord__bracket range, void *keys,
                          size_t n);

// A cell sought among sorted cells of any type.
typedef struct {
  const ord_array *sorted, *needles;
  size_t needle, cell_size;  // `needle` is a position among the cells of `needles`
  int earlier_order;  // how a cell before the needle compares with it: -1, or 1 if descending
  bool inclusive;     // the needle's equals count as coming before it
} ord__cell_search;

// Returns whether cell i comes before the needle. It is the ord__condition for an ord__cell_search.
bool ord__cell_comes_before(const void *context, size_t i);

// Returns how many elements of a sorted list come before `value` in the list's direction, counting
// its equals too if `inclusive`. The list's type need not hold the value.
size_t ord__bin_of_number(const ord_array *sorted, unsigned direction, ord__number value,
                          bool inclusive);

// Does what ord__bin_of_number does for the first element of an array, and sooner for an integer
// that the list's type holds or for a float of that type.
static inline size_t ord__bin_of_element(const ord_array *sorted, unsigned direction,
                                         const ord_array *x, bool inclusive) {
  if (x->type != sorted->type) {
    const bool are_integers = x->type < ORD_F32 && x->type != ORD_BIT && sorted->type < ORD_F32;
    const ord__wide value = are_integers ? ord__load_whole(x->type, x->data, 0) : 0;
    // A type that is no wider finds such a value in the low bytes.
    if (!are_integers || ord__types[x->type].bits < ord__types[sorted->type].bits ||
        !ord__holds(sorted->type, value, value)) {
      return ord__bin_of_number(sorted, direction, ord__element(x, 0), inclusive);
    }
  }
  const ord__keys keys = ord__keys_of(sorted, direction);
  return ord__bin(&keys, ord__key(sorted->type, x->data, 0) ^ keys.flip, inclusive);
}

#endif
