// What each elementwise operation does to single numbers.
#ifndef TESTS_REFERENCE_OPERATIONS_H
#define TESTS_REFERENCE_OPERATIONS_H

#include "reference/types.h"

typedef enum {
  REF_ADD,
  REF_SUBTRACT,
  REF_SPAN,
  REF_MULTIPLY,
  REF_AND,
  REF_OR,
  REF_DIVIDE,
  REF_FLOOR_DIVIDE,
  REF_MODULUS,
  REF_POWER,
  REF_MIN,
  REF_MAX,
  REF_LESS,
  REF_LESS_EQUAL,
  REF_GREATER,
  REF_GREATER_EQUAL,
  REF_EQUAL,
  REF_NOT_EQUAL,
  REF_NEGATE,
  REF_NOT,
  REF_FLOOR,
  REF_CEILING,
  REF_SIGN,
  REF_ABS,
  REF_SQRT,
  REF_RECIPROCAL,
  REF_EXP,
  REF_LOG
} ref_operation;

// An f32 result that takes several steps may be rounded after each, or only at the end.
typedef enum { REF_ROUND_ONCE, REF_ROUND_EACH_STEP } ref_precision;

static inline bool ref_is_comparison(ref_operation operation) {
  return operation >= REF_LESS && operation <= REF_NOT_EQUAL;
}

// Whether its folds and scans take only 0 and 1.
static inline bool ref_folds_booleans(ref_operation operation) {
  return operation == REF_AND || operation == REF_OR || ref_is_comparison(operation);
}

// Operations of one argument ignore w. Refuses a division by 0.
ref_int ref_operate_on_integers(ref_operation operation, ref_int w, ref_int x);
double ref_operate_on_floats(ref_operation operation, double w, double x, bool in_f32);

// The answer of a comparison, given the order of its arguments and whether either is NaN.
bool ref_comparison_holds(ref_operation operation, int order, bool unordered);

#endif
