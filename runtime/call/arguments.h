// Checks that several primitives make on their arguments. Each is false after an error.
#ifndef ORD__ARGUMENTS_H
#define ORD__ARGUMENTS_H

#include "call/bounds.h"

// `role` is "w" or "x", and `noun` what its elements are, such as "count".

static inline bool ord__need_cells(ord__call *call, const char *role, const ord_array *x) {
  return x->rank > 0 ||
         ORD__FAIL(call, ORD_ERROR_SHAPE, "%s must have rank 1 or more, not 0", role);
}

static inline bool ord__need_rank(ord__call *call, const char *role, const ord_array *x, int rank) {
  return x->rank == rank ||
         ORD__FAIL(call, ORD_ERROR_SHAPE, "%s must have rank %d, not %d", role, rank, x->rank);
}

static inline bool ord__need_same_rank(ord__call *call, const ord_array *w, const ord_array *x) {
  return w->rank == x->rank ||
         ORD__FAIL(call, ORD_ERROR_SHAPE, "ranks %d and %d differ", w->rank, x->rank);
}

static inline bool ord__need_same_axes(ord__call *call, const size_t *w, const size_t *x,
                                       size_t n) {
  for (size_t axis = 0; axis < n; axis++) {
    if (w[axis] != x[axis]) {
      return ORD__FAIL(call, ORD_ERROR_SHAPE, "lengths %zu and %zu differ", w[axis], x[axis]);
    }
  }
  return true;
}

// Whole numbers, with their span. Floats beyond any length count as ±2^100.
bool ord__need_whole(ord__call *call, const char *noun, const ord_array *x, ord__span *span);

// Whole numbers from `least` up.
bool ord__need_at_least(ord__call *call, const char *noun, const ord_array *x, int least,
                        ord__span *span);

// One whole number.
bool ord__need_count(ord__call *call, const char *role, const ord_array *x, ord__wide *count);

// A length that is not negative, where any beyond the limit stays beyond it.
static inline size_t ord__as_length(ord__wide length) {
  return length > (ord__wide)SIZE_MAX ? SIZE_MAX : (size_t)length;
}

// The whole scalar w modulo a length, exactly, from 0 up. 0 if the length is.
size_t ord__turn(const ord_array *w, size_t length);

#endif
