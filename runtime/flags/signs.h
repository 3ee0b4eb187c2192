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

// Returns whether an argument lies within a claim's domain, in a call that computes in `type`.
// `range` is its known range, which doubles may have rounded.
ORD__INLINE bool ord__lies_within(const ord_array *x, const ord__domain *range,
                                  const ord__claim_domain *domain, ord_type type) {
  if (!domain->has_large_end || ord__is_float(type) || ord__is_float(x->type)) {
    return ord__within(range, &domain->reals);
  }
  ord__wide first = ord__types[x->type].least, last = ord__types[x->type].most;
  if (x->count > 0 && ord__element_flags(x)) {
    first = ord__element(x, 0).whole;
    last = ord__element(x, x->count - 1).whole;
  }
  return ord__covers_integers(domain, first, last) && ord__covers_integers(domain, last, first);
}

// Adds the signs of a claim that applies, except any that is undecided in a distrusted type.
ORD__INLINE void ord__add_signs(ord__signs *signs, const ord__sign_claim *claim,
                                unsigned distrusted) {
  if (!(claim->w_undecided & distrusted)) signs->w |= claim->w_sign;
  if (!(claim->x_undecided & distrusted)) signs->x |= claim->x_sign;
}

// Adds the signs of a claim that applies, if it is strict in this type and not undecided in a
// distrusted one.
ORD__INLINE void ord__add_strict_signs(ord__signs *signs, const ord__sign_claim *claim,
                                       ord_type type, unsigned distrusted) {
  if (ord__has_type(claim->strict, type) && !(claim->strict_undecided & distrusted)) {
    ord__add_signs(signs, claim, distrusted);
  }
}

// Returns the sign by which an argument orders a result that holds tuples. If two of its own tuples
// tie in one column, the next column decides, and may go the other way. So they need a strict sign,
// and a type to compute in that does not round them.
ORD__INLINE unsigned ord__sign_for_tuples(const ord_array *x, ord_type type, unsigned sign,
                                          unsigned strict_sign) {
  if (ord__element_flags(x)) return sign;
  return !ord__is_float(type) || ord__includes(type, x->type) ? strict_sign : 0;
}

// Returns the flags that an argument with this sign passes on to the result: its own if the result
// rises with it, and the opposite ones if the result falls.
ORD__INLINE unsigned ord__flags_under_sign(unsigned sign, unsigned flags) {
  return (sign & ORD_ASC ? flags : 0) | (sign & ORD_DSC ? ord__swapped(flags) : 0);
}

// One call, as the claims see it.
typedef struct {
  ord_array *w, *x;
  ord__domain w_range, x_range;  // intervals that hold the arguments' elements
  ord_type type;                 // the type that the call computes in
  size_t rank;                   // that of the result
  bool is_table;                 // the call is a table form
} ord__premises;

// Returns whether the result's order may rest on that of an argument's tuples.
ORD__INLINE bool ord__orders_tuples(const ord__premises *p) {
  return (p->is_table ? p->w->rank : p->rank) > 1;
}

// What the claims say of one call.
typedef struct {
  ord__signs signs;             // 0 unless the arguments' flags let the signs apply
  unsigned flags;               // the result's flags
  ord_array *equal_argument;    // an argument that the result equals, or NULL
  const ord__number *constant;  // the value of every element of the result, or NULL
} ord__deduction;

ORD__INLINE bool ord__claim_applies(const ord__premises *p, const ord__claim_domain *w,
                                    const ord__claim_domain *x) {
  return ord__lies_within(p->x, &p->x_range, x, p->type) &&
         ord__lies_within(p->w, &p->w_range, w, p->type);
}

// Records each trivial case that applies, with the flags that it gives the result.
ORD__INLINE void ord__deduce_trivial(ord__deduction *d, const ord__claims *claims,
                                     const ord__premises *p, unsigned distrusted) {
#pragma GCC unroll 8
  for (size_t i = 0; i < claims->trivial_count; i++) {
    const ord__trivial_claim *claim = &claims->trivial[i];
    if (claim->same && (p->w != p->x || p->x->rank != p->rank)) continue;
    if (!ord__claim_applies(p, &claim->w, &claim->x)) continue;
    if (!ord__has_type(claim->types, p->type) || claim->undecided & distrusted) continue;
    ord_array *argument = claim->gives == ORD__GIVES_W ? p->w : p->x;
    if (claim->gives == ORD__GIVES_CONSTANT) {
      d->flags = ORD__BOTH;
      d->constant = &claim->constant;
    } else if (argument->rank == p->rank) {
      // Converting may round. Tuples that then tie in one column are ordered by the next, which may
      // go the other way, so a conversion keeps only the flags of single elements.
      d->flags |= argument->type == p->type ? ord__flags(argument) : ord__element_flags(argument);
      d->equal_argument = argument;
    }
  }
}

// Applies the claims, leaving out any that is undecided in a distrusted type.
ORD__INLINE ord__deduction ord__deduce_without(const ord__claims *claims, const ord__premises *p,
                                               unsigned distrusted) {
  ord__deduction d = {{0, 0}, 0, NULL, NULL};
  if (claims->impure & distrusted) return d;
  ord__deduce_trivial(&d, claims, p, distrusted);
  // Each cell of a table form pairs one element of w with all of x. Two cells then compare the same
  // way in every column, so the order of x does not matter.
  unsigned w_flags = ord__flags(p->w), x_flags = p->is_table ? ORD__BOTH : ord__flags(p->x);
  if (!w_flags || !x_flags) return d;
  const bool has_tuples = ord__orders_tuples(p);
  ord__signs strict = {0, 0};
#pragma GCC unroll 8
  for (size_t i = 0; i < claims->sign_count; i++) {
    const ord__sign_claim *claim = &claims->signs[i];
    if (!ord__claim_applies(p, &claim->w, &claim->x)) continue;
    ord__add_signs(&d.signs, claim, distrusted);
    if (has_tuples) ord__add_strict_signs(&strict, claim, p->type, distrusted);
  }
  if (claims->arity == 1 || ord__is_uniform(p->w, &p->w_range)) d.signs.w = ORD__BOTH;
  if (ord__is_uniform(p->x, &p->x_range)) d.signs.x = ORD__BOTH;
  ord__signs signs = d.signs;
  if (has_tuples) {
    signs.w = ord__sign_for_tuples(p->w, p->type, signs.w, strict.w);
    signs.x = ord__sign_for_tuples(p->x, p->type, signs.x, strict.x);
  }
  unsigned from_w = claims->arity == 1 ? ORD__BOTH : ord__flags_under_sign(signs.w, w_flags);
  unsigned from_x = p->is_table ? ORD__BOTH : ord__flags_under_sign(signs.x, x_flags);
  d.flags |= from_w & from_x;
  return d;
}

// Returns what follows from the claims that are proved. A call may lean on all of it.
ORD__INLINE ord__deduction ord__deduce(const ord__claims *claims, const ord__premises *p) {
  return ord__deduce_without(claims, p, 1U << p->type);
}

// Returns the further flags that the undecided claims would give. They must be verified.
ORD__INLINE unsigned ord__flags_to_verify(const ord__claims *claims, const ord__premises *p,
                                          const ord__deduction *proved) {
  if (!ord__has_type(claims->undecided, p->type)) return 0;
  return ord__deduce_without(claims, p, 0).flags & ~proved->flags;
}

#endif
