// Generated from templates/runtime/primitives/family.c by gen/build. Do not edit.
// The public functions of the grouped family, with their flag rules.
#include "generated/runtime/primitives/grouped/family.h"

#include "flags/terms.h"

static inline unsigned flags_rule_first_by(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_first_by(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "first_by", 2, w, x, false)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_first_by(&call, w, x, &result)) {
    ord__write_arguments(&call);
    result = ord__first_by(&call, w, x);
  }
  if (result) ord__flag_result(&call, result, flags_rule_first_by(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_last_by(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  if (clause) clause &= ord__term_w_sorted(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_last_by(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "last_by", 2, w, x, false)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_last_by(&call, w, x, &result)) {
    ord__write_arguments(&call);
    result = ord__last_by(&call, w, x);
  }
  if (result) ord__flag_result(&call, result, flags_rule_last_by(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

ORD__INLINE_ALL ord_array *ord_counts(ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "counts", 1, x, x, false)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_counts(&call, x, &result)) {
    ord__write_arguments(&call);
    result = ord__counts(&call, x);
  }
  return ord__end(&call, result);
}
