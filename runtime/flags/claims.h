// What an elementwise row claims, as data that the runtime applies and the claim checker tests.
#ifndef ORD__CLAIMS_H
#define ORD__CLAIMS_H

#include "base/number.h"
#include "generated/runtime/flags/methods.h"

// Within these domains, the order that the result takes as one argument ascends, or 0.
typedef struct {
  ord__domain w, x;
  unsigned w_sign, x_sign;
} ord__sign_claim;

typedef enum { ORD__GIVES_W, ORD__GIVES_X, ORD__GIVES_CONSTANT } ord__gives;

// Within these domains the result equals an argument or a constant, though a zero's sign may
// differ.
typedef struct {
  ord__domain w, x;
  unsigned types;
  bool same;  // only where w and x are one array
  ord__gives gives;
  double constant;
} ord__trivial_claim;

// A step of the scan stays within this domain and moves this way.
typedef struct {
  ord__domain x;
  unsigned order;
} ord__scan_claim;

typedef struct {
  int arity;
  unsigned types;   // a bit for each type that it computes in, and ORD__WIDE's if it promotes
  ord_type result;  // or ORD__AS_COMPUTED
  ord__method method;
  const ord__sign_claim *signs;
  size_t sign_count;
  const ord__trivial_claim *trivial;
  size_t trivial_count;
  const ord__scan_claim *scan;
  size_t scan_count;
} ord__claims;

static inline bool ord__has_type(unsigned types, ord_type type) { return types >> type & 1; }

static inline ord_type ord__result_type(const ord__claims *claims, ord_type computed) {
  return claims->result == ORD__AS_COMPUTED ? computed : claims->result;
}

#endif
