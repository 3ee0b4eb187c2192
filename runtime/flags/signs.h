// Applying a row's claims to two arguments: what is known of each, and what follows for the result.
#ifndef ORD__SIGNS_H
#define ORD__SIGNS_H

#include "array/array.h"
#include "flags/claims.h"

// Returns an interval that holds every element. It comes from the ends of a sorted list, or else
// from the type, so it takes no pass.
ORD__INLINE ord__domain ord__known_range(const ord_array *x) {
  ord__domain range = ord__types[x->type].domain;
  if (x->count == 0 || !ord__element_flags(x)) return range;
  double first = ord__load_real(x->type, x->data, 0);
  double last = x->count == 1 ? first : ord__load_real(x->type, x->data, x->count - 1);
  if (first <= last) return (ord__domain){first, last, false, range.whole};
  if (first > last) return (ord__domain){last, first, false, range.whole};
  return range;  // An end is NaN.
}

ORD__INLINE bool ord__may_hold_zero(const ord__domain *range) {
  return range->low <= 0 && range->high >= 0;
}

// Returns whether no function can tell the elements apart. Floats that sort as equal may still
// differ if they are zeros or NaNs, and in both cases the known interval includes 0.
ORD__INLINE bool ord__is_uniform(const ord_array *x, const ord__domain *range) {
  return x->count < 2 ||
         (ord__element_flags(x) == ORD__BOTH && (range->whole || !ord__may_hold_zero(range)));
}

// The orders that the result takes as w ascends and as x ascends. An argument that does not vary
// has both.
typedef struct {
  unsigned w, x;
} ord__signs;

// Gathers the signs of all the claims that hold over the whole of these two intervals.
ORD__INLINE ord__signs ord__signs_over(const ord__claims *claims, const ord__domain *w,
                                       const ord__domain *x) {
  ord__signs signs = {0, 0};
#pragma GCC unroll 8
  for (size_t i = 0; i < claims->sign_count; i++) {
    const ord__sign_claim *claim = &claims->signs[i];
    if (ord__within(w, &claim->w) && ord__within(x, &claim->x)) {
      signs.w |= claim->w_sign;
      signs.x |= claim->x_sign;
    }
  }
  return signs;
}

// Returns the flags that an argument with this sign passes on to the result: its own if the result
// rises with it, and the opposite ones if the result falls.
ORD__INLINE unsigned ord__flags_under_sign(unsigned sign, unsigned flags) {
  return (sign & ORD_ASC ? flags : 0) | (sign & ORD_DSC ? ord__swapped(flags) : 0);
}

// What the claims say of one call.
typedef struct {
  ord__domain w_range, x_range;  // intervals that hold the arguments' elements
  ord__signs signs;              // 0 unless the arguments' flags let the signs apply
  unsigned flags;                // the result's flags
  ord_array *equal_argument;     // an argument that the result equals, or NULL
  const double *constant;        // the value of every element of the result, or NULL
} ord__deduction;

// Records each trivial case that applies, with the flags that it gives the result.
ORD__INLINE void ord__deduce_trivial(ord__deduction *d, const ord__claims *claims, ord_array *w,
                                     ord_array *x, ord_type type, size_t rank) {
#pragma GCC unroll 8
  for (size_t i = 0; i < claims->trivial_count; i++) {
    const ord__trivial_claim *claim = &claims->trivial[i];
    if (claim->same && (w != x || x->rank != rank)) continue;
    if (!ord__within(&d->x_range, &claim->x) || !ord__within(&d->w_range, &claim->w)) continue;
    if (!ord__has_type(claim->types, type)) continue;
    ord_array *argument = claim->gives == ORD__GIVES_W ? w : x;
    if (claim->gives == ORD__GIVES_CONSTANT) {
      d->flags = ORD__BOTH;
      d->constant = &claim->constant;
    } else if (argument->rank == rank) {
      // Converting may round. Tuples that then tie in one column are ordered by the next, which may
      // go the other way, so a conversion keeps only the flags of single elements.
      d->flags |= argument->type == type ? ord__flags(argument) : ord__element_flags(argument);
      d->equal_argument = argument;
    }
  }
}

// Completes a deduction whose two intervals the caller has set. The call computes in `type`, its
// result has this rank, and `table` says whether it is a table form.
ORD__INLINE void ord__deduce(ord__deduction *d, const ord__claims *claims, ord_array *w,
                             ord_array *x, ord_type type, size_t rank, bool table) {
  d->signs = (ord__signs){0, 0};
  d->flags = 0;
  d->equal_argument = NULL;
  d->constant = NULL;
  ord__deduce_trivial(d, claims, w, x, type, rank);
  // Each cell of a table form pairs one element of w with all of x. Two cells then compare the same
  // way in every column, so the order of x does not matter.
  unsigned w_flags = ord__flags(w), x_flags = table ? ORD__BOTH : ord__flags(x);
  if (!w_flags || !x_flags || (table ? w->rank : rank) > 1) return;
  d->signs = ord__signs_over(claims, &d->w_range, &d->x_range);
  if (claims->arity == 1 || ord__is_uniform(w, &d->w_range)) d->signs.w = ORD__BOTH;
  if (ord__is_uniform(x, &d->x_range)) d->signs.x = ORD__BOTH;
  unsigned from_w = claims->arity == 1 ? ORD__BOTH : ord__flags_under_sign(d->signs.w, w_flags);
  unsigned from_x = table ? ORD__BOTH : ord__flags_under_sign(d->signs.x, x_flags);
  d->flags |= from_w & from_x;
}

#endif
