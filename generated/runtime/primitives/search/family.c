// Generated from templates/runtime/primitives/family.c by gen/build. Do not edit.
// The public functions of the search family, with their flag rules.
#include "generated/runtime/primitives/search/family.h"

#include "flags/terms.h"

ORD__INLINE_ALL ord_array *ord_index_of(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "index_of", 2, w, x, false)) return NULL;
  ord_array *result = ord__index_of(&call, w, x);
  return ord__end(&call, result);
}

ORD__INLINE_ALL ord_array *ord_progressive_index_of(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "progressive_index_of", 2, w, x, false)) return NULL;
  ord_array *result = ord__progressive_index_of(&call, w, x);
  return ord__end(&call, result);
}

ORD__INLINE_ALL ord_array *ord_member_of(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "member_of", 2, w, x, false)) return NULL;
  ord_array *result = ord__member_of(&call, w, x);
  return ord__end(&call, result);
}

ORD__INLINE_ALL ord_array *ord_find(ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, "find", 2, w, x, false)) return NULL;
  ord_array *result = ord__find(&call, w, x);
  return ord__end(&call, result);
}

static inline unsigned flags_rule_classify(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_ascending(outcome);
  if (clause) clause &= ord__term_x_sorted(outcome);
  flags |= clause;
  clause = ord__term_both(outcome);
  if (clause) clause &= ord__term_x_constant(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_classify(ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "classify", 1, x, x, false)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_classify(&call, x, &result)) {
    ord__write_arguments(&call);
    result = ord__classify(&call, x);
  }
  if (result) ord__flag_result(&call, result, flags_rule_classify(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}

ORD__INLINE_ALL ord_array *ord_occurrence_count(ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "occurrence_count", 1, x, x, false)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_occurrence_count(&call, x, &result)) {
    ord__write_arguments(&call);
    result = ord__occurrence_count(&call, x);
  }
  return ord__end(&call, result);
}

ORD__INLINE_ALL ord_array *ord_mark_firsts(ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "mark_firsts", 1, x, x, false)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_mark_firsts(&call, x, &result)) {
    ord__write_arguments(&call);
    result = ord__mark_firsts(&call, x);
  }
  return ord__end(&call, result);
}

static inline unsigned flags_rule_deduplicate(const ord__outcome *outcome) {
  unsigned flags = 0, clause;
  clause = ord__term_x(outcome);
  flags |= clause;
  return flags;
}

ORD__INLINE_ALL ord_array *ord_deduplicate(ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, "deduplicate", 1, x, x, false)) return NULL;
  ord_array *result = NULL;
  if (!ord__has_compact_argument(&call) || !ord__compact_deduplicate(&call, x, &result)) {
    ord__write_arguments(&call);
    result = ord__deduplicate(&call, x);
  }
  if (result) ord__flag_result(&call, result, flags_rule_deduplicate(&(ord__outcome){x, x, result}));
  return ord__end(&call, result);
}
