// What an elementwise row claims, as data that the runtime applies and the claim checker tests.
#ifndef ORD__CLAIMS_H
#define ORD__CLAIMS_H

#include "base/number.h"
#include "generated/runtime/flags/methods.h"

// The values for which a claim holds.
typedef struct {
  ord__domain reals;
  // If an end is so large that doubles cannot tell the integers near it apart, then integers are
  // held against `least` and `most` instead.
  bool has_large_end;
  ord__wide least, most;
} ord__claim_domain;

// In the claims below, `types` and `undecided` have a bit for each type. A claim that is undecided
// in a type was neither proved nor refuted for it, and the flags that it gives must be verified.

// While the arguments stay within these domains, each sign is the order that the result takes as
// that argument ascends. A sign of 0 claims nothing.
typedef struct {
  ord__claim_domain w, x;
  unsigned w_sign, x_sign;
  unsigned w_undecided, x_undecided;
  unsigned strict, strict_undecided;  // the types in which these signs make no ties
} ord__sign_claim;

typedef enum { ORD__GIVES_W, ORD__GIVES_X, ORD__GIVES_CONSTANT } ord__gives;

// A trivial case: within these domains the result equals an argument or a constant, though the sign
// of a zero may differ.
typedef struct {
  ord__claim_domain w, x;
  ord__number constant;
  ord__gives gives;
  unsigned types, undecided;
  bool same;  // the claim holds only where w and x are one array
} ord__trivial_claim;

// If every element is within this domain, so is every step of the scan, which then has this order.
typedef struct {
  ord__claim_domain x;
  unsigned order;
  unsigned undecided;
} ord__scan_claim;

// All that one row claims.
typedef struct {
  int arity;
  unsigned types;   // those that the row computes in, with ORD__WIDE if it promotes
  ord_type result;  // ORD__AS_COMPUTED if the result has the type that the row computes in
  ord__method method;
  unsigned undecided;  // the types that are impure, or have an undecided sign or trivial case
  unsigned impure;     // the types in which equal arguments are not known to give equal results
  const ord__sign_claim *signs;
  size_t sign_count;
  const ord__trivial_claim *trivial;
  size_t trivial_count;
  const ord__scan_claim *scan;
  size_t scan_count;
} ord__claims;

// Returns whether the integers from low to high all belong to a domain.
static inline bool ord__covers_integers(const ord__claim_domain *domain, ord__wide low,
                                        ord__wide high) {
  return domain->least <= low && high <= domain->most;
}

static inline bool ord__has_type(unsigned types, ord_type type) { return types >> type & 1; }

static inline ord_type ord__result_type(const ord__claims *claims, ord_type computed) {
  return claims->result == ORD__AS_COMPUTED ? computed : claims->result;
}

#endif
