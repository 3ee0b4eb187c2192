// Generated from templates/runtime/primitives/family.c by gen/build. Do not edit.
// The public functions of the joins family, with their flag rules.
#include "generated/runtime/primitives/joins/family.h"

#include "flags/terms.h"

static inline unsigned flags_rule_beside(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_shared(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_beside(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "beside", 2, w, x, false)) return NULL;
  ord_array *result = ord__beside(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_beside(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_as_of(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  if (clause) clause &= ord__term_w_ascending(outcome);
  if (clause) clause &= ord__term_result_is_list(outcome);
  if (clause) clause &= ord__term_no_miss(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_as_of(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "as_of", 2, w, x, false)) return NULL;
  ord_array *result = ord__as_of(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_as_of(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

ORD__INLINE_ALL ord_array *ord_as_of_by(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "as_of_by", 2, w, x, false)) return NULL;
  ord_array *result = ord__as_of_by(&call, w, x);
  return ord__end(&call, result);
}

static inline unsigned first_item_rule_equal_pairs(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_ascending(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_equal_pairs(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "equal_pairs", 2, w, x, false)) return NULL;
  ord_array *result = ord__equal_pairs(&call, w, x);
  if (result) ord__add_flags(ord__item(result, 0), first_item_rule_equal_pairs(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}
