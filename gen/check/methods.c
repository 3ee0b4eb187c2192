// What each method of gen/tables/methods.lua means, written apart from any row. The checker tests
// comparisons itself, since that method fixes no one function.
#include "gen/check/checker.h"

static ord__wide floor_quotient(ord__wide dividend, ord__wide divisor) {
  ord__wide quotient = dividend / divisor;
  return quotient * divisor != dividend && (dividend < 0) != (divisor < 0) ? quotient - 1
                                                                           : quotient;
}

bool by_definition(ord__method method, ord_type type, ord__number w, ord__number x, bool *defined,
                   ord__number *result) {
  *defined = true;
  if (method == ORD__METHOD_MIN || method == ORD__METHOD_MAX) {
    bool w_wins = (ord__compare_numbers(w, x) < 0) == (method == ORD__METHOD_MIN);
    *result = ord__is_nan(w) || (w_wins && !ord__is_nan(x)) ? w : x;
    return true;
  }
  // The other methods take over for integers alone.
  if (ord__is_float(type) || method == ORD__METHOD_NONE || method == ORD__METHOD_COMPARISON) {
    return false;
  }
  if (method == ORD__METHOD_SUM) {
    *result = ord__whole(w.whole + x.whole);
  } else if (method == ORD__METHOD_QUOTIENT) {
    *defined = x.whole != 0;
    if (*defined) *result = ord__whole(floor_quotient(w.whole, x.whole));
  } else {
    *defined = w.whole != 0;
    if (*defined) *result = ord__whole(x.whole - w.whole * floor_quotient(x.whole, w.whole));
  }
  return true;
}
