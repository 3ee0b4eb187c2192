// The checker: a program that runs rows' compiled expressions against what the rows claim.
#ifndef CHECKER_H
#define CHECKER_H

#include "flags/claims.h"

// gen/check/cases.lua makes the cases, and says what each kind means.
typedef enum {
  CASE_DEFINED,
  CASE_PURE,
  CASE_OVERFLOW,
  CASE_TRIVIAL,
  CASE_SCAN,
  CASE_METHOD,
  CASE_IDENTITY,
  CASE_ASSOCIATIVE,
  CASE_SIGN,
  CASE_STRICT
} checked_kind;

// One claim in one type.
typedef struct {  // NOLINT(clang-analyzer-optin.performance.Padding): in the order that reads best
  checked_kind kind;
  ord_type type;
  ord__claim_domain w, x;
  int number;    // which of the row's trivial cases it is
  bool moves_w;  // a sign is that of w, and not that of x
  bool ascends;
  bool same;
  ord__gives gives;
  ord__number constant;
} checked_case;

// Returns false if the row refuses the arguments or, in a promoting row, the result overflows.
typedef bool checked_function(ord__number w, ord__number x, ord__number *result);

typedef struct {
  int arity;
  ord_type result;
  checked_function *evaluate[ORD__WIDE + 1];
  checked_function *by_method[ORD__WIDE + 1];  // the definition of the row's method
  checked_function *unstored[ORD__WIDE + 1];   // the expression before it becomes an integer
  const checked_case *cases;
  size_t case_count;
} checked_row;

extern const checked_row checked_rows[];

#endif
