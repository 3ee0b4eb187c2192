// Generated from templates/runtime/primitives/family.c by gen/build. Do not edit.
// The public functions of the ordering family, with their flag rules.
#include "generated/runtime/primitives/ordering/family.h"

#include "flags/terms.h"

static inline unsigned flags_rule_sort_up(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_ascending(outcome);
  flags |= clause;
  clause = ord__term_both(outcome);
  if (clause) clause &= ord__term_ends_equal(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_sort_up(ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "sort_up", 1, x, x, false)) return NULL;
  ord_array *result = ord__sort_up(&call, x);
  if (result) ord__flag_result(&call, result, flags_rule_sort_up(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_sort_down(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_descending(outcome);
  flags |= clause;
  clause = ord__term_both(outcome);
  if (clause) clause &= ord__term_ends_equal(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_sort_down(ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "sort_down", 1, x, x, false)) return NULL;
  ord_array *result = ord__sort_down(&call, x);
  if (result) ord__flag_result(&call, result, flags_rule_sort_down(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_grade_up(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_ascending(outcome);
  if (clause) clause &= ord__term_x_ascending(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_grade_up(ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "grade_up", 1, x, x, false)) return NULL;
  ord_array *result = ord__grade_up(&call, x);
  if (result) ord__flag_result(&call, result, flags_rule_grade_up(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_grade_down(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_ascending(outcome);
  if (clause) clause &= ord__term_x_descending(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_grade_down(ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "grade_down", 1, x, x, false)) return NULL;
  ord_array *result = ord__grade_down(&call, x);
  if (result) ord__flag_result(&call, result, flags_rule_grade_down(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_bins_up(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  if (clause) clause &= ord__term_result_is_list(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_bins_up(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "bins_up", 2, w, x, false)) return NULL;
  ord_array *result = ord__bins_up(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_bins_up(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_bins_down(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x_swapped(outcome);
  if (clause) clause &= ord__term_result_is_list(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_bins_down(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "bins_down", 2, w, x, false)) return NULL;
  ord_array *result = ord__bins_down(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_bins_down(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_lower_bound(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  if (clause) clause &= ord__term_result_is_list(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_lower_bound(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "lower_bound", 2, w, x, false)) return NULL;
  ord_array *result = ord__lower_bound(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_lower_bound(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

ORD__INLINE_ALL ord_array *ord_match(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "match", 2, w, x, true)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_match(&call, w, x, &result)) {
    ord__write_arguments(&call);
    result = ord__match(&call, w, x);
  }
  return ord__end(&call, result);
}

ORD__INLINE_ALL ord_array *ord_not_match(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "not_match", 2, w, x, true)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_not_match(&call, w, x, &result)) {
    ord__write_arguments(&call);
    result = ord__not_match(&call, w, x);
  }
  return ord__end(&call, result);
}
