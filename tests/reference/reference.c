#include "reference/reference.h"

#include <string.h>

#include "reference/families.h"

#define FORM(name, form, operation) \
  { name, form, operation, NULL, NULL }
#define DYAD_FORMS(name, operation) \
  FORM(name, REF_DYAD, operation), FORM(name "_table", REF_TABLE, operation)
#define FOLD_FORMS(name, operation)                                                 \
  FORM(name "_fold", REF_FOLD, operation), FORM(name "_scan", REF_SCAN, operation), \
      FORM(name "_reverse_scan", REF_REVERSE_SCAN, operation),                      \
      FORM(name "_by", REF_FOLD_BY, operation)
#define ASSOCIATIVE_FORMS(name, operation) \
  FOLD_FORMS(name, operation), FORM(name "_moving", REF_MOVING, operation)

static const ref_primitive primitives[] = {
    DYAD_FORMS("add", REF_ADD),
    DYAD_FORMS("subtract", REF_SUBTRACT),
    DYAD_FORMS("span", REF_SPAN),
    DYAD_FORMS("multiply", REF_MULTIPLY),
    DYAD_FORMS("and", REF_AND),
    DYAD_FORMS("or", REF_OR),
    DYAD_FORMS("divide", REF_DIVIDE),
    DYAD_FORMS("floor_divide", REF_FLOOR_DIVIDE),
    DYAD_FORMS("modulus", REF_MODULUS),
    DYAD_FORMS("power", REF_POWER),
    DYAD_FORMS("min", REF_MIN),
    DYAD_FORMS("max", REF_MAX),
    DYAD_FORMS("less", REF_LESS),
    DYAD_FORMS("less_equal", REF_LESS_EQUAL),
    DYAD_FORMS("greater", REF_GREATER),
    DYAD_FORMS("greater_equal", REF_GREATER_EQUAL),
    DYAD_FORMS("equal", REF_EQUAL),
    DYAD_FORMS("not_equal", REF_NOT_EQUAL),
    FORM("negate", REF_MONAD, REF_NEGATE),
    FORM("not", REF_MONAD, REF_NOT),
    FORM("floor", REF_MONAD, REF_FLOOR),
    FORM("ceiling", REF_MONAD, REF_CEILING),
    FORM("sign", REF_MONAD, REF_SIGN),
    FORM("abs", REF_MONAD, REF_ABS),
    FORM("sqrt", REF_MONAD, REF_SQRT),
    FORM("reciprocal", REF_MONAD, REF_RECIPROCAL),
    FORM("exp", REF_MONAD, REF_EXP),
    FORM("log", REF_MONAD, REF_LOG),
    ASSOCIATIVE_FORMS("add", REF_ADD),
    FOLD_FORMS("multiply", REF_MULTIPLY),
    ASSOCIATIVE_FORMS("min", REF_MIN),
    ASSOCIATIVE_FORMS("max", REF_MAX),
    ASSOCIATIVE_FORMS("and", REF_AND),
    ASSOCIATIVE_FORMS("or", REF_OR),
    ASSOCIATIVE_FORMS("equal", REF_EQUAL),
    ASSOCIATIVE_FORMS("not_equal", REF_NOT_EQUAL),
    {"range", REF_OWN_FUNCTION, .monadic = ref_iota},
    {"windows", REF_OWN_FUNCTION, .dyadic = ref_windows},
    {"indices", REF_OWN_FUNCTION, .monadic = ref_indices},
    {"count_indices", REF_OWN_FUNCTION, .monadic = ref_count_indices},
    {"replicate", REF_OWN_FUNCTION, .dyadic = ref_replicate},
    {"take", REF_OWN_FUNCTION, .dyadic = ref_take},
    {"drop", REF_OWN_FUNCTION, .dyadic = ref_drop},
    {"prefixes", REF_OWN_FUNCTION, .monadic = ref_prefixes},
    {"suffixes", REF_OWN_FUNCTION, .monadic = ref_suffixes},
    {"reverse", REF_OWN_FUNCTION, .monadic = ref_reverse},
    {"rotate", REF_OWN_FUNCTION, .dyadic = ref_rotate},
    {"transpose", REF_OWN_FUNCTION, .monadic = ref_transpose},
    {"deshape", REF_OWN_FUNCTION, .monadic = ref_deshape},
    {"reshape", REF_OWN_FUNCTION, .dyadic = ref_reshape},
    {"select", REF_OWN_FUNCTION, .dyadic = ref_select},
    {"join", REF_OWN_FUNCTION, .dyadic = ref_join},
    {"couple", REF_OWN_FUNCTION, .dyadic = ref_couple},
    {"shift_before", REF_OWN_FUNCTION, .dyadic = ref_shift_before},
    {"shift_after", REF_OWN_FUNCTION, .dyadic = ref_shift_after},
    {"nudge", REF_OWN_FUNCTION, .monadic = ref_nudge},
    {"nudge_back", REF_OWN_FUNCTION, .monadic = ref_nudge_back},
    {"group", REF_OWN_FUNCTION, .dyadic = ref_group},
    {"group_indices", REF_OWN_FUNCTION, .monadic = ref_group_indices},
    {"grade_up", REF_OWN_FUNCTION, .monadic = ref_grade_up},
    {"grade_down", REF_OWN_FUNCTION, .monadic = ref_grade_down},
    {"sort_up", REF_OWN_FUNCTION, .monadic = ref_sort_up},
    {"sort_down", REF_OWN_FUNCTION, .monadic = ref_sort_down},
    {"match", REF_OWN_FUNCTION, .dyadic = ref_match},
    {"not_match", REF_OWN_FUNCTION, .dyadic = ref_not_match},
    {"bins_up", REF_OWN_FUNCTION, .dyadic = ref_bins_up},
    {"bins_down", REF_OWN_FUNCTION, .dyadic = ref_bins_down},
    {"lower_bound", REF_OWN_FUNCTION, .dyadic = ref_lower_bound},
    {"index_of", REF_OWN_FUNCTION, .dyadic = ref_index_of},
    {"progressive_index_of", REF_OWN_FUNCTION, .dyadic = ref_progressive_index_of},
    {"member_of", REF_OWN_FUNCTION, .dyadic = ref_member_of},
    {"find", REF_OWN_FUNCTION, .dyadic = ref_find},
    {"occurrence_count", REF_OWN_FUNCTION, .monadic = ref_occurrence_count},
    {"mark_firsts", REF_OWN_FUNCTION, .monadic = ref_mark_firsts},
    {"deduplicate", REF_OWN_FUNCTION, .monadic = ref_deduplicate},
    {"classify", REF_OWN_FUNCTION, .monadic = ref_classify},
    {"merge", REF_OWN_FUNCTION, .dyadic = ref_merge},
    {"union", REF_OWN_FUNCTION, .dyadic = ref_union},
    {"intersect", REF_OWN_FUNCTION, .dyadic = ref_intersect},
    {"without", REF_OWN_FUNCTION, .dyadic = ref_without},
    {"sum", REF_OWN_FUNCTION, .monadic = ref_sum},
    {"first_by", REF_OWN_FUNCTION, .dyadic = ref_first_by},
    {"last_by", REF_OWN_FUNCTION, .dyadic = ref_last_by},
    {"counts", REF_OWN_FUNCTION, .monadic = ref_counts},
    {"beside", REF_OWN_FUNCTION, .dyadic = ref_beside},
    {"as_of", REF_OWN_FUNCTION, .dyadic = ref_as_of},
    {"as_of_by", REF_OWN_FUNCTION, .dyadic = ref_as_of_by},
    {"equal_pairs", REF_OWN_FUNCTION, .dyadic = ref_equal_pairs},
};

size_t ref_primitive_count(void) { return sizeof primitives / sizeof *primitives; }

const ref_primitive *ref_primitive_at(size_t i) { return &primitives[i]; }

const ref_primitive *ref_find_primitive(const char *name) {
  for (size_t i = 0; i < ref_primitive_count(); i++) {
    if (strcmp(primitives[i].name, name) == 0) return &primitives[i];
  }
  return NULL;
}

int ref_arity(const ref_primitive *primitive) {
  const ref_form form = primitive->form;
  return form == REF_DYAD || form == REF_TABLE || form == REF_FOLD_BY || form == REF_MOVING ||
                 primitive->dyadic
             ? 2
             : 1;
}

bool ref_leaves_zero_open(const ref_primitive *primitive) {
  if (primitive->form == REF_OWN_FUNCTION) {
    return primitive->monadic == ref_sort_up || primitive->monadic == ref_sort_down ||
           primitive->dyadic == ref_merge || primitive->dyadic == ref_union;
  }
  ref_operation operation = primitive->operation;
  return operation == REF_MIN || operation == REF_MAX || operation == REF_SIGN ||
         operation == REF_MODULUS || operation == REF_FLOOR_DIVIDE;
}

typedef struct {
  const ref_primitive *primitive;
  const ref_array *w, *x;
  ref_precision precision;
  const ref_array *result;
} application;

static const ref_array *result_of(const application *a) {
  ref_operation operation = a->primitive->operation;
  switch (a->primitive->form) {
    case REF_DYAD:
      return ref_dyad(operation, a->w, a->x, a->precision);
    case REF_TABLE:
      return ref_table(operation, a->w, a->x, a->precision);
    case REF_MONAD:
      return ref_monad(operation, a->x);
    case REF_FOLD:
      return ref_fold(operation, a->x);
    case REF_SCAN:
      return ref_scan(operation, a->x);
    case REF_REVERSE_SCAN:
      return ref_reverse(ref_scan(operation, ref_reverse(a->x)));
    case REF_FOLD_BY:
      return ref_fold_by(operation, a->w, a->x);
    case REF_MOVING:
      return ref_fold_moving(operation, a->w, a->x);
    default:
      return a->w ? a->primitive->dyadic(a->w, a->x) : a->primitive->monadic(a->x);
  }
}

static void apply(void *context) {
  application *a = context;
  bool takes_lists = a->primitive->dyadic == ref_match || a->primitive->dyadic == ref_not_match;
  ref_need(takes_lists || (a->x->type != ORD_LIST && (!a->w || a->w->type != ORD_LIST)));
  a->result = result_of(a);
}

ref_outcome ref_apply(const ref_primitive *primitive, const ref_array *w, const ref_array *x,
                      ref_precision precision, const ref_array **result) {
  application a = {primitive, w, x, precision, NULL};
  ref_outcome outcome = ref_attempt(apply, &a);
  *result = a.result;
  return outcome;
}
