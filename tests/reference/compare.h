// The order of elements and cells, and the flags that follow from it. NaN is last and equals
// itself, -0 equals 0, and mixed types compare by exact value. Comparisons give -1, 0 or 1.
#ifndef TESTS_REFERENCE_COMPARE_H
#define TESTS_REFERENCE_COMPARE_H

#include "reference/array.h"

int ref_compare_mixed(const ref_array *a, size_t i, const ref_array *b, size_t j);

static inline int ref_compare_elements(const ref_array *a, size_t i, const ref_array *b, size_t j) {
  if (!ref_is_integer(a->type) || !ref_is_integer(b->type)) return ref_compare_mixed(a, i, b, j);
  return (a->data[i].i > b->data[j].i) - (a->data[i].i < b->data[j].i);
}

// Compares the i-th stretch of size elements in a with the j-th in b, as words are compared.
static inline int ref_compare_cells(const ref_array *a, size_t i, const ref_array *b, size_t j,
                                    size_t size) {
  for (size_t k = 0; k < size; k++) {
    int order = ref_compare_elements(a, i * size + k, b, j * size + k);
    if (order) return order;
  }
  return 0;
}

// The positions of the cells of x in sorted order. Equal cells keep their order.
size_t *ref_sorted_positions(const ref_array *x, bool down);

unsigned ref_true_flags(const ref_array *x);

// The flags that need no look at the data.
static inline unsigned ref_known_flags(const ref_array *x) {
  return x->rank == 0 || x->shape[0] < 2 ? REF_BOTH : x->flags;
}

// What is left of flags after a function that rises (1), falls (-1) or does neither (0).
unsigned ref_flags_through(int sign, unsigned flags);

#endif
