// Generated from templates/runtime/primitives/family.c by gen/build. Do not edit.
// The public functions of the structure family, with their flag rules.
#include "generated/runtime/primitives/structure/family.h"

#include "flags/terms.h"

static inline unsigned flags_rule_range(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_ascending(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_range(ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "range", 1, x, x, false)) return NULL;
  ord_array *result = ord__range(&call, x);
  if (result) ord__flag_result(&call, result, flags_rule_range(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_windows(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_windows(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "windows", 2, w, x, false)) return NULL;
  ord_array *result = ord__windows(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_windows(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_indices(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_ascending(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_indices(ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "indices", 1, x, x, false)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_indices(&call, x, &result)) {
    ord__write_arguments(&call);
    result = ord__indices(&call, x);
  }
  if (result) ord__flag_result(&call, result, flags_rule_indices(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}

ORD__INLINE_ALL ord_array *ord_count_indices(ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "count_indices", 1, x, x, false)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_count_indices(&call, x, &result)) {
    ord__write_arguments(&call);
    result = ord__count_indices(&call, x);
  }
  return ord__end(&call, result);
}

static inline unsigned flags_rule_replicate(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_replicate(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "replicate", 2, w, x, false)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_replicate(&call, w, x, &result)) {
    ord__write_arguments(&call);
    result = ord__replicate(&call, w, x);
  }
  if (result) ord__flag_result(&call, result, flags_rule_replicate(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_take(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  if (clause) clause &= ord__term_whole_cells(outcome);
  if (clause) clause &= ord__term_fill_seam(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_take(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "take", 2, w, x, false)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_take(&call, w, x, &result)) {
    ord__write_arguments(&call);
    result = ord__take(&call, w, x);
  }
  if (result) ord__flag_result(&call, result, flags_rule_take(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_drop(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  if (clause) clause &= ord__term_whole_cells(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_drop(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "drop", 2, w, x, false)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_drop(&call, w, x, &result)) {
    ord__write_arguments(&call);
    result = ord__drop(&call, w, x);
  }
  if (result) ord__flag_result(&call, result, flags_rule_drop(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_prefixes(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_ascending(outcome);
  flags |= clause;
  return flags;
}

static inline unsigned items_rule_prefixes(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_prefixes(ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "prefixes", 1, x, x, false)) return NULL;
  ord_array *result = ord__prefixes(&call, x);
  if (result) ord__flag_result(&call, result, flags_rule_prefixes(&(ord__outcome){x, x, result}));
  if (result) ord__add_item_flags(result, items_rule_prefixes(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_suffixes(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_descending(outcome);
  if (clause) clause &= ord__term_x_descending(outcome);
  flags |= clause;
  return flags;
}

static inline unsigned items_rule_suffixes(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_suffixes(ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "suffixes", 1, x, x, false)) return NULL;
  ord_array *result = ord__suffixes(&call, x);
  if (result) ord__flag_result(&call, result, flags_rule_suffixes(&(ord__outcome){x, x, result}));
  if (result) ord__add_item_flags(result, items_rule_suffixes(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_reverse(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x_swapped(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_reverse(ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "reverse", 1, x, x, false)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_reverse(&call, x, &result)) {
    ord__write_arguments(&call);
    result = ord__reverse(&call, x);
  }
  if (result) ord__flag_result(&call, result, flags_rule_reverse(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_rotate(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  if (clause) clause &= ord__term_whole_turns(outcome);
  flags |= clause;
  clause = ord__term_both(outcome);
  if (clause) clause &= ord__term_x_constant(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_rotate(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "rotate", 2, w, x, false)) return NULL;
  ord_array *result = ord__rotate(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_rotate(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_transpose(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  if (clause) clause &= ord__term_x_is_flat(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_transpose(ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "transpose", 1, x, x, false)) return NULL;
  ord_array *result = ord__transpose(&call, x);
  if (result) ord__flag_result(&call, result, flags_rule_transpose(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_deshape(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  if (clause) clause &= ord__term_x_is_flat(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_deshape(ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "deshape", 1, x, x, false)) return NULL;
  ord_array *result = ord__deshape(&call, x);
  if (result) ord__flag_result(&call, result, flags_rule_deshape(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_reshape(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  if (clause) clause &= ord__term_x_is_flat(outcome);
  if (clause) clause &= ord__term_no_cycle(outcome);
  flags |= clause;
  clause = ord__term_both(outcome);
  if (clause) clause &= ord__term_x_constant(outcome);
  if (clause) clause &= ord__term_x_is_flat(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_reshape(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "reshape", 2, w, x, false)) return NULL;
  ord_array *result = ord__reshape(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_reshape(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_select(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_w(outcome);
  if (clause) clause &= ord__term_w_is_list(outcome);
  if (clause) clause &= ord__term_one_sided(outcome);
  if (clause) clause &= ord__term_x_ascending(outcome);
  flags |= clause;
  clause = ord__term_w_swapped(outcome);
  if (clause) clause &= ord__term_w_is_list(outcome);
  if (clause) clause &= ord__term_one_sided(outcome);
  if (clause) clause &= ord__term_x_descending(outcome);
  flags |= clause;
  clause = ord__term_both(outcome);
  if (clause) clause &= ord__term_w_is_list(outcome);
  if (clause) clause &= ord__term_w_constant(outcome);
  flags |= clause;
  clause = ord__term_both(outcome);
  if (clause) clause &= ord__term_w_has_cells(outcome);
  if (clause) clause &= ord__term_x_constant(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_select(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "select", 2, w, x, false)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_select(&call, w, x, &result)) {
    ord__write_arguments(&call);
    result = ord__select(&call, w, x);
  }
  if (result) ord__flag_result(&call, result, flags_rule_select(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_join(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_both(outcome);
  if (clause) clause &= ord__term_w_agrees(outcome);
  if (clause) clause &= ord__term_x_agrees(outcome);
  if (clause) clause &= ord__term_seam_after_w(outcome);
  if (clause) clause &= ord__term_no_rounded_tuples(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_join(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "join", 2, w, x, false)) return NULL;
  ord_array *result = ord__join(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_join(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_couple(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_first_elements(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_couple(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "couple", 2, w, x, false)) return NULL;
  ord_array *result = ord__couple(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_couple(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_shift_before(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_both(outcome);
  if (clause) clause &= ord__term_w_agrees(outcome);
  if (clause) clause &= ord__term_x_agrees(outcome);
  if (clause) clause &= ord__term_seam_after_w(outcome);
  if (clause) clause &= ord__term_no_rounded_tuples(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_shift_before(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "shift_before", 2, w, x, false)) return NULL;
  ord_array *result = ord__shift_before(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_shift_before(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_shift_after(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_both(outcome);
  if (clause) clause &= ord__term_w_agrees(outcome);
  if (clause) clause &= ord__term_x_agrees(outcome);
  if (clause) clause &= ord__term_seam_before_w(outcome);
  if (clause) clause &= ord__term_no_rounded_tuples(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_shift_after(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "shift_after", 2, w, x, false)) return NULL;
  ord_array *result = ord__shift_after(&call, w, x);
  if (result) ord__flag_result(&call, result, flags_rule_shift_after(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_nudge(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  if (clause) clause &= ord__term_first_seam(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_nudge(ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "nudge", 1, x, x, false)) return NULL;
  ord_array *result = ord__nudge(&call, x);
  if (result) ord__flag_result(&call, result, flags_rule_nudge(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}

static inline unsigned flags_rule_nudge_back(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  if (clause) clause &= ord__term_last_seam(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_nudge_back(ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "nudge_back", 1, x, x, false)) return NULL;
  ord_array *result = ord__nudge_back(&call, x);
  if (result) ord__flag_result(&call, result, flags_rule_nudge_back(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}

static inline unsigned items_rule_group(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_group(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "group", 2, w, x, false)) return NULL;
  ord_array *result = ord__group(&call, w, x);
  if (result) ord__add_item_flags(result, items_rule_group(&(ord__outcome){w, x, result}));
  return ord__end(&call, result);
}

static inline unsigned items_rule_group_indices(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_ascending(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_group_indices(ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "group_indices", 1, x, x, false)) return NULL;
  ord_array *result = ord__group_indices(&call, x);
  if (result) ord__add_item_flags(result, items_rule_group_indices(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}
