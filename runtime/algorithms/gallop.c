#include "algorithms/gallop.h"

#include "array/compare.h"

typedef struct {
  const ord__keys *sorted;
  int64_t key;
} key_search;

static bool key_is_below(const void *context, size_t i) {
  const key_search *search = context;
  return ord__key_at(search->sorted, i) < search->key;
}

size_t ord__bin_near(const ord__keys *sorted, int64_t key, bool inclusive, size_t from,
                     size_t step) {
  if (inclusive && key == INT64_MAX) return sorted->length;
  key_search search = {sorted, key + inclusive};
  ord__bracket range = ord__gallop(key_is_below, &search, from, sorted->length, step);
  return kernel_bisect_one(sorted->type, sorted, range.low, range.high, search.key);
}

bool ord__cell_comes_before(const void *context, size_t i) {
  const ord__cell_search *search = context;
  size_t size = search->cell_size;
  int order = ord__compare_stretches(search->sorted, i * size, search->needles,
                                     search->needle * size, size);
  return order == search->earlier_order || (order == 0 && search->inclusive);
}

typedef struct {
  const ord_array *sorted;
  ord__number value;
  int earlier_order;  // how an element before the value compares with it: -1, or 1 if descending
} number_search;

static bool number_comes_before(const void *context, size_t i) {
  const number_search *search = context;
  return ord__compare_numbers(ord__element(search->sorted, i), search->value) ==
         search->earlier_order;
}

size_t ord__bin_of_number(const ord_array *sorted, unsigned direction, ord__number value,
                          bool inclusive) {
  // A value that the type does not hold has no key, and no element equals it.
  if (!ord__fits(sorted->type, value)) {
    number_search search = {sorted, value, direction == ORD_ASC ? -1 : 1};
    return ord__bisect(number_comes_before, &search, (ord__bracket){0, sorted->count});
  }
  ord__elements element = {{0}};
  ord__store(sorted->type, &element, 0, value);
  ord__keys keys = ord__keys_of(sorted, direction);
  return ord__bin(&keys, ord__key(sorted->type, &element, 0) ^ keys.flip, inclusive);
}
