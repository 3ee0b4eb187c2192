// Checks that several primitives make on their arguments. Each ord__need function returns false
// after an error. In its message, `role` names the argument, such as "w" or "x", and `noun` says
// what the elements are, such as "count".
#ifndef ORD__ARGUMENTS_H
#define ORD__ARGUMENTS_H

#include "call/bounds.h"

static inline bool ord__need_cells(ord__call *call, const char *role, const ord_array *x) {
  return x->rank > 0 ||
         ORD__FAIL(call, ORD_ERROR_SHAPE, "%s must have rank 1 or more, not 0", role);
}

static inline bool ord__need_rank(ord__call *call, const char *role, const ord_array *x, int rank) {
  return x->rank == rank ||
         ORD__FAIL(call, ORD_ERROR_SHAPE, "%s must have rank %d, not %d", role, rank, x->rank);
}

static inline bool ord__need_flat(ord__call *call, const char *role, const ord_array *x) {
  return x->rank < 2 ||
         ORD__FAIL(call, ORD_ERROR_SHAPE, "%s must have rank 0 or 1, not %d", role, x->rank);
}

static inline bool ord__need_same_rank(ord__call *call, const ord_array *w, const ord_array *x) {
  return w->rank == x->rank ||
         ORD__FAIL(call, ORD_ERROR_SHAPE, "ranks %d and %d differ", w->rank, x->rank);
}

// Checks that two shapes agree in their first n lengths.
static inline bool ord__need_same_axes(ord__call *call, const size_t *w, const size_t *x,
                                       size_t n) {
  for (size_t axis = 0; axis < n; axis++) {
    if (w[axis] != x[axis]) {
      return ORD__FAIL(call, ORD_ERROR_SHAPE, "lengths %zu and %zu differ", w[axis], x[axis]);
    }
  }
  return true;
}

// Checks that x holds only whole numbers, and sets *span to their span. There, floats beyond ±2^100
// count as ±2^100, which is still beyond any length. A false flag can leave integers outside the
// span (call/bounds.h), but never floats.
bool ord__need_whole(ord__call *call, const char *noun, const ord_array *x, ord__span *span);

// Checks that x holds only whole numbers from `least` up, and sets *span to their span. `least`
// must be 0 or -1.
bool ord__need_at_least(ord__call *call, const char *noun, const ord_array *x, int least,
                        ord__span *span);

// Checks that x is a scalar and a whole number, and sets *count to it.
bool ord__need_count(ord__call *call, const char *role, const ord_array *x, ord__wide *count);

// Checks that x is a scalar or a list of whole numbers, with no more of them than there can be
// axes.
bool ord__need_counts(ord__call *call, const char *role, const ord_array *x);

// Returns element i, which must be whole. A float is cut down as by ord__need_whole.
ord__wide ord__count_at(const ord_array *x, size_t i);

// Returns a length, which must not be negative, as a size_t. One that is too large becomes
// SIZE_MAX, so that it still fails the check against the limit.
static inline size_t ord__as_length(ord__wide length) {
  return length > (ord__wide)SIZE_MAX ? SIZE_MAX : (size_t)length;
}

static inline size_t ord__magnitude(ord__wide count) {
  return ord__as_length(count < 0 ? -count : count);
}

// Returns element i of w, which must be whole, modulo `length`. That is exact and never negative,
// and is 0 if the length is 0.
size_t ord__turn(const ord_array *w, size_t i, size_t length);

#endif
