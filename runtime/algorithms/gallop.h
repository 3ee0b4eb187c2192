// Finding the place where a condition that holds at first stops holding.
#ifndef ORD__GALLOP_H
#define ORD__GALLOP_H

#include "array/array.h"
#include "generated/runtime/kernel/kernels.h"

typedef bool ord__condition(const void *context, size_t i);

// Where a search has narrowed the answer to, both ends included.
typedef struct {
  size_t low, high;
} ord__bracket;

// Brackets the answer with steps that double, in time that follows its distance from `from`.
static inline ord__bracket ord__gallop(ord__condition *holds, const void *context, size_t from,
                                       size_t end, size_t step) {
  for (; step <= end - from; step *= 2) {
    if (!holds(context, from + step - 1)) return (ord__bracket){from, from + step - 1};
    from += step;
  }
  return (ord__bracket){from, end};
}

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

// The elements of x as keys that ascend if x has this order.
static inline ord__keys ord__keys_of(const ord_array *x, unsigned direction) {
  return (ord__keys){x->data, x->count, direction == ORD_ASC ? 0 : -1, x->type};
}

// How many sorted keys are below this one, or at most this one if `inclusive`.
static inline size_t ord__bin(const ord__keys *sorted, int64_t key, bool inclusive) {
  if (inclusive && key == INT64_MAX) return sorted->length;
  return kernel_bisect_one(sorted->type, sorted, 0, sorted->length, key + inclusive);
}

// The same, when it is at least `from` and probably within `step` of it.
size_t ord__bin_near(const ord__keys *sorted, int64_t key, bool inclusive, size_t from,
                     size_t step);

// Follows n keys with a group of this one, as kernel_bin_among needs.
static inline void ord__pad_keys(ord_type key_type, void *keys, size_t n, int64_t key) {
  for (size_t i = n; key_type == ORD_I32 && i < n + ORD__MERGE_GROUP; i++)
    ((int32_t *)keys)[i] = (int32_t)key;
  for (size_t i = n; key_type == ORD_I64 && i < n + ORD__MERGE_GROUP; i++)
    ((int64_t *)keys)[i] = key;
}

// The bins of n ascending keys, of the haystack's key type, known to lie in this range. n is at
// most ORD__SEARCH_BLOCK, and the keys have room for two more groups.
void ord__bin_sorted_keys(int64_t *bins, const ord__keys *sorted, ord__bracket range, void *keys,
                          size_t n);

// A cell sought among sorted cells of any type.
typedef struct {
  const ord_array *sorted, *needles;
  size_t needle, cell_size;
  int passed;  // a cell that compares so with the needle comes before it: -1, or 1 if descending
  bool inclusive;
} ord__cell_search;

bool ord__cell_comes_before(const void *search, size_t i);

// How many elements of a sorted list come before this value in its direction, or are equal as well.
size_t ord__bin_of_number(const ord_array *sorted, unsigned direction, ord__number value,
                          bool inclusive);

#endif
