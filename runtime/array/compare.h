// Comparing cells by exact value, whatever their types, and finding out whether they are in order.
// NaN comes last and equals itself, and -0 equals 0.
#ifndef ORD__COMPARE_H
#define ORD__COMPARE_H

#include "array/array.h"

// Returns how many elements from these positions are equal before the first pair that is not, or n
// if all n are.
size_t ord__equal_prefix(const ord_array *w, size_t w_at, const ord_array *x, size_t x_at,
                         size_t n);

// Returns -1, 0 or 1 as n elements of w come before, with or after n of x, compared as tuples.
int ord__compare_stretches(const ord_array *w, size_t w_at, const ord_array *x, size_t x_at,
                           size_t n);

// Returns the flags that a list of just cells i and j of x would have. x may be compact, as it may
// for the functions below.
static inline unsigned ord__pair_flags(const ord_array *x, size_t i, size_t j) {
  if (x->rank == 1 && !ord__is_compact(x)) {
    int64_t first = ord__key(x->type, x->data, i), second = ord__key(x->type, x->data, j);
    return (first <= second ? ORD_ASC : 0U) | (first >= second ? ORD_DSC : 0U);
  }
  size_t size = ord__cell_size(x);
  int order = x->rank == 1 ? ord__compare_numbers(ord__element(x, i), ord__element(x, j))
                           : ord__compare_stretches(x, i * size, x, j * size, size);
  return (order <= 0 ? ORD_ASC : 0U) | (order >= 0 ? ORD_DSC : 0U);
}

// Returns those of the wanted flags that are true of x. It scans for any that are not yet known,
// and adds what it finds to x.
unsigned ord__detect(ord_array *x, unsigned wanted);

// Returns the first i for which cells i and i + 1 break this order. There must be one.
size_t ord__first_disorder(const ord_array *x, unsigned order);

// Returns whether the flags are true of x, by a scan that trusts none of x's own. If not, it
// records an error that refers to x as `role`, and prints it on stderr.
bool ord__verify_flags(const char *name, const char *role, const ord_array *x, unsigned flags);

#endif
