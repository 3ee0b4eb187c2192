// Comparing cells in the library's order, whatever their types.
#ifndef ORD__COMPARE_H
#define ORD__COMPARE_H

#include "array/array.h"

// How many elements from these positions are equal before the first pair that is not; at most n.
size_t ord__equal_prefix(const ord_array *w, size_t w_at, const ord_array *x, size_t x_at,
                         size_t n);

// -1, 0 or 1 for two stretches of n elements, compared as words are.
int ord__compare_stretches(const ord_array *w, size_t w_at, const ord_array *x, size_t x_at,
                           size_t n);

// The flags that cells i and j of x would have as a pair.
static inline unsigned ord__pair_flags(const ord_array *x, size_t i, size_t j) {
  if (x->rank == 1) {
    int64_t first = ord__key(x->type, x->data, i), second = ord__key(x->type, x->data, j);
    return (first <= second ? ORD_ASC : 0U) | (first >= second ? ORD_DSC : 0U);
  }
  size_t size = ord__cell_size(x);
  int order = ord__compare_stretches(x, i * size, x, j * size, size);
  return (order <= 0 ? ORD_ASC : 0U) | (order >= 0 ? ORD_DSC : 0U);
}

// Those of the wanted flags that are true. Scans for any that are not known, and remembers them.
unsigned ord__detect(ord_array *x, unsigned wanted);

// The first cell that the next one does not follow in this order. There must be one.
size_t ord__first_disorder(const ord_array *x, unsigned order);

// Whether the flags are true, trusting none. If not, says so in an error and on stderr.
bool ord__verify_flags(const char *name, const char *role, const ord_array *x, unsigned flags);

#endif
