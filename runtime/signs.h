// Applying a row's claims to two arguments: what is known of each, and what follows for the result.
#ifndef ORD__SIGNS_H
#define ORD__SIGNS_H

#include "array.h"
#include "row.h"

// An interval that holds every element, from the ends of a sorted list or else from the type.
static inline ord__domain ord__known_range(const ord_array *x) {
  ord__domain range = ord__types[x->type].domain;
  if (x->count == 0 || !ord__element_flags(x)) return range;
  double first = ord__load_real(x->type, x->data, 0);
  double last = x->count == 1 ? first : ord__load_real(x->type, x->data, x->count - 1);
  if (first <= last) return (ord__domain){first, last, false, range.whole};
  return first > last ? (ord__domain){last, first, false, range.whole} : range;
}

static inline bool ord__may_hold_zero(const ord__domain *range) {
  return range->low <= 0 && range->high >= 0;
}

// Whether every element is the same to any function. Equal zeros need not be, nor NaNs.
static inline bool ord__is_uniform(const ord_array *x, const ord__domain *range) {
  return x->count < 2 ||
         (ord__element_flags(x) == ORD__BOTH && (range->whole || !ord__may_hold_zero(range)));
}

// The orders that the result takes as each argument ascends, over the whole of both ranges. An
// argument that does not vary has both.
typedef struct {
  unsigned w, x;
} ord__signs;

static inline ord__signs ord__signs_over(const ord__claims *claims, const ord__domain *w,
                                         const ord__domain *x) {
  ord__signs signs = {0, 0};
  for (size_t i = 0; i < claims->sign_count; i++) {
    const ord__sign_claim *claim = &claims->signs[i];
    if (ord__within(w, &claim->w) && ord__within(x, &claim->x)) {
      signs.w |= claim->w_sign;
      signs.x |= claim->x_sign;
    }
  }
  return signs;
}

// An argument's flags as the result sees them.
static inline unsigned ord__through(unsigned sign, unsigned flags) {
  return (sign & ORD_ASC ? flags : 0) | (sign & ORD_DSC ? ord__swapped(flags) : 0);
}

#endif
