#include "reference/signs.h"

#include <math.h>

#include "reference/compare.h"

typedef struct {
  int w_sign, x_sign;
  // The scalar x that returns w, and the one that gives a constant. NaN, equal to nothing, is none.
  double identity, absorbing;
  bool commutes;
} rule;

static const rule rules[] = {
    [REF_ADD] = {1, 1, 0, NAN, true},
    [REF_SUBTRACT] = {1, -1, 0, NAN, false},
    [REF_SPAN] = {1, -1, 1, NAN, false},
    [REF_MULTIPLY] = {0, 0, 1, 0, true},
    [REF_AND] = {0, 0, 1, 0, true},
    [REF_OR] = {0, 0, 0, 1, true},
    [REF_DIVIDE] = {0, 0, 1, NAN, false},
    [REF_FLOOR_DIVIDE] = {0, 0, NAN, NAN, false},
    [REF_MODULUS] = {0, 0, NAN, NAN, false},
    [REF_POWER] = {0, 0, 1, 0, false},
    [REF_MIN] = {1, 1, INFINITY, -INFINITY, true},
    [REF_MAX] = {1, 1, -INFINITY, INFINITY, true},
    [REF_LESS] = {-1, 1, NAN, NAN, false},
    [REF_LESS_EQUAL] = {-1, 1, NAN, NAN, false},
    [REF_GREATER] = {1, -1, NAN, NAN, false},
    [REF_GREATER_EQUAL] = {1, -1, NAN, NAN, false},
    [REF_EQUAL] = {0, 0, NAN, NAN, false},
    [REF_NOT_EQUAL] = {0, 0, NAN, NAN, false},
};

// 1 or -1 where the type or the two ends show that no element is on the other side of 0.
static int side(const ref_array *x) {
  if (x->type == ORD_BIT || ref_is_unsigned(x->type)) return 1;
  if (!ref_known_flags(x) || x->rank > 1 || x->count == 0) return 0;
  double first = ref_real_at(x, 0);
  double last = ref_real_at(x, x->count - 1);
  if (first >= 0 && last >= 0) return 1;
  return first <= 0 && last <= 0 ? -1 : 0;
}

static bool is_tame(const ref_array *x, bool allow_infinite) {
  for (size_t i = 0; ref_is_float(x->type) && i < x->count; i++) {
    if (isnan(x->data[i].f) || (isinf(x->data[i].f) && !allow_infinite)) return false;
  }
  return true;
}

static bool holds_zero(const ref_array *x) {
  for (size_t i = 0; i < x->count; i++) {
    if (ref_is_float(x->type) ? x->data[i].f == 0 : x->data[i].i == 0) return true;
  }
  return false;
}

static unsigned flags_beside_scalar(ref_operation operation, const ref_array *array,
                                    const ref_array *scalar) {
  if (scalar->rank > 0 || !is_tame(array, false)) return 0;
  double value = ref_real_at(scalar, 0);
  if (value == rules[operation].identity) return ref_known_flags(array);
  if (value != rules[operation].absorbing) return 0;
  if (!ref_is_float(array->type) && !ref_is_float(scalar->type)) return REF_BOTH;
  // (a+1)-a rounds, so `or` with 1 is constant only for integers.
  bool seen_finite = ref_known_flags(array) || !ref_is_float(array->type);
  return operation != REF_OR && seen_finite ? REF_BOTH : 0;
}

static unsigned trivial_flags(ref_operation operation, const ref_array *w, const ref_array *x) {
  if (operation == REF_POWER && w->rank == 0 && ref_real_at(w, 0) == 1) return REF_BOTH;
  if (w == x && !ref_is_float(w->type) &&
      (operation == REF_SUBTRACT || operation == REF_SPAN || ref_is_comparison(operation))) {
    return REF_BOTH;
  }
  return flags_beside_scalar(operation, w, x) |
         (rules[operation].commutes ? flags_beside_scalar(operation, x, w) : 0);
}

static bool is_product(ref_operation operation) {
  return operation == REF_MULTIPLY || operation == REF_AND;
}

static unsigned monotone_flags(ref_operation operation, const ref_array *w, const ref_array *x) {
  bool allow_infinite =
      operation == REF_MIN || operation == REF_MAX || ref_is_comparison(operation);
  if (!is_tame(w, allow_infinite) || !is_tame(x, allow_infinite)) return 0;
  int w_sign = rules[operation].w_sign;
  int x_sign = rules[operation].x_sign;
  if (is_product(operation)) {
    w_sign = side(x);
    x_sign = side(w);
  } else if (operation == REF_OR && w->type == ORD_BIT && x->type == ORD_BIT) {
    w_sign = x_sign = 1;
  } else if (operation == REF_DIVIDE || operation == REF_FLOOR_DIVIDE) {
    if (holds_zero(x) || !side(x)) return 0;
    w_sign = side(x);
    x_sign = -side(w);
  } else if (!w_sign) {
    return 0;
  }
  return ref_flags_through(w_sign, ref_known_flags(w)) &
         ref_flags_through(x_sign, ref_known_flags(x));
}

// A finite scalar that is added, or a factor that is not 0, keeps the order of a list with infinite
// ends. Among integers it makes no ties, so it keeps that of tuples too.
static unsigned moved_by_scalar(ref_operation operation, int sign, const ref_array *array,
                                const ref_array *scalar) {
  if (scalar->rank > 0 || !is_tame(scalar, false) || !is_tame(array, true)) return 0;
  if (array->rank > 1 && (ref_is_float(array->type) || ref_is_float(scalar->type))) return 0;
  if (is_product(operation)) {
    sign = holds_zero(scalar) ? 0 : side(scalar);
  } else if (operation != REF_ADD && operation != REF_SUBTRACT && operation != REF_SPAN) {
    sign = 0;
  }
  return sign ? ref_flags_through(sign, ref_known_flags(array)) : 0;
}

unsigned ref_dyad_flags(ref_operation operation, const ref_array *w, const ref_array *x) {
  if (w == x && (operation == REF_MIN || operation == REF_MAX)) return ref_known_flags(x);
  const unsigned moved = moved_by_scalar(operation, rules[operation].w_sign, w, x) |
                         moved_by_scalar(operation, rules[operation].x_sign, x, w);
  if (w->rank < 2 && x->rank < 2)
    return moved | trivial_flags(operation, w, x) | monotone_flags(operation, w, x);
  const bool adds_integers = (operation == REF_ADD || operation == REF_SUBTRACT) &&
                             !ref_is_float(w->type) && !ref_is_float(x->type);
  return moved | (adds_integers ? monotone_flags(operation, w, x) : 0);
}

unsigned ref_table_flags(ref_operation operation, const ref_array *w, const ref_array *x) {
  bool on_bits = w->type == ORD_BIT && x->type == ORD_BIT;
  int sign =
      on_bits && (is_product(operation) || operation == REF_OR) ? 1 : rules[operation].w_sign;
  bool owed = sign && w->rank == 1 && is_tame(w, false) && is_tame(x, false) &&
              ((ref_known_flags(x) && x->rank < 2) || !ref_is_float(x->type));
  return owed ? ref_flags_through(sign, ref_known_flags(w)) : 0;
}

static int monad_sign(ref_operation operation, const ref_array *x) {
  switch (operation) {
    case REF_NEGATE:
    case REF_NOT:
      return -1;
    case REF_ABS:
      return side(x);
    case REF_SQRT:
    case REF_LOG:
      return side(x) == 1;
    case REF_RECIPROCAL:
      return side(x) && !holds_zero(x) ? -1 : 0;
    default:
      return 1;
  }
}

unsigned ref_monad_flags(ref_operation operation, const ref_array *x) {
  int sign = monad_sign(operation, x);
  bool is_strict = (operation == REF_NEGATE || operation == REF_NOT) && !ref_is_float(x->type);
  bool owed = sign && (x->rank == 1 || is_strict) && is_tame(x, false);
  return owed ? ref_flags_through(sign, ref_known_flags(x)) : 0;
}

unsigned ref_scan_flags(ref_operation operation, const ref_array *x) {
  if (!is_tame(x, true)) return 0;
  if (operation == REF_MIN || operation == REF_AND) return ORD_DSC;
  if (operation == REF_MAX || operation == REF_OR) return ORD_ASC;
  if (operation == REF_MULTIPLY && x->type == ORD_BIT) return ORD_DSC;
  return operation == REF_ADD ? ref_flags_through(side(x), ORD_ASC) : 0;
}
