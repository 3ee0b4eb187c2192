// Generated from templates/runtime/primitives/family.c by gen/build. Do not edit.
// The public functions of the sets family, with their flag rules.
#include "generated/runtime/primitives/sets/family.h"

#include "flags/terms.h"

static inline unsigned flags_rule_merge(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_ascending(outcome);
  flags |= clause;
  clause = ord__term_both(outcome);
  if (clause) clause &= ord__term_ends_equal(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_merge(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "merge", 2, w, x, false)) return NULL;
  ord_array *result = ord__merge(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_merge(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_union(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_ascending(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_union(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "union", 2, w, x, false)) return NULL;
  ord_array *result = ord__union(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_union(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_intersect(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_w(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_intersect(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "intersect", 2, w, x, false)) return NULL;
  ord_array *result = ord__intersect(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_intersect(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_without(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_w(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_without(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "without", 2, w, x, false)) return NULL;
  ord_array *result = ord__without(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_without(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}
