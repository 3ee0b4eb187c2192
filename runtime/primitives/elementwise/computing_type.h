// Choosing the type in which a row computes.
#ifndef ORD__COMPUTING_TYPE_H
#define ORD__COMPUTING_TYPE_H

#include "call/bounds.h"
#include "flags/claims.h"

// Replaces a type that the row lacks by the narrowest integer type of the row that includes it.
// Failing that, it takes ORD__WIDE for integers if the row promotes, and otherwise f64. Returns
// false after an error.
static inline bool ord__choose_other_type(ord__call *call, const ord__claims *claims,
                                          ord_type *type) {
  ord_type best = ORD__WIDE;
  for (ord_type other = ORD_BIT; other < ORD_F32 && *type != ORD__WIDE; other++) {
    if (!ord__has_type(claims->types, other) || !ord__includes(other, *type)) continue;
    if (best == ORD__WIDE || ord__types[other].bits < ord__types[best].bits) best = other;
  }
  if (best == ORD__WIDE && (ord__is_float(*type) || !ord__has_type(claims->types, ORD__WIDE))) {
    best = ORD_F64;
  }
  if (!ord__has_type(claims->types, best)) {
    return ORD__FAIL(call, ORD_ERROR_TYPE, "does not take %s",
                     *type == ORD__WIDE ? "u64 with a signed type" : ord__types[*type].name);
  }
  *type = best;
  return true;
}

// Turns *type, the arguments' common type, into the one in which the row computes. That is
// ORD__WIDE if the row must go by exact value. Returns false after an error.
static inline bool ord__computing_type(ord__call *call, const ord__claims *claims, ord_type *type) {
  return ord__has_type(claims->types, *type) || ord__choose_other_type(call, claims, type);
}

// Returns whether a type holds x without rounding. A scalar counts by its value, and any other
// array by its type.
static inline bool ord__holds_exactly(ord_type type, const ord_array *x) {
  return x->rank == 0 ? ord__fits(type, ord__element(x, 0)) : ord__includes(type, x->type);
}

// A comparison must not round, so this returns a type that holds both arguments exactly, or
// ORD__WIDE if there is none.
static inline ord_type ord__comparison_type(const ord_array *w, const ord_array *x) {
  if (x->rank == 0 && ord__holds_exactly(w->type, x)) return w->type;
  if (w->rank == 0 && ord__holds_exactly(x->type, w)) return x->type;
  ord_type type = ord__common_type(w, x);
  if (type != ORD_F64) return type;
  return ord__holds_exactly(type, w) && ord__holds_exactly(type, x) ? type : ORD__WIDE;
}

#endif
