// Primitives that work element by element, and their table forms.
#include <math.h>

#include "reference/compare.h"
#include "reference/families.h"
#include "reference/promotion.h"
#include "reference/signs.h"

static bool is_nan_at(const ref_array *x, size_t i) {
  return ref_is_float(x->type) && isnan(x->data[i].f);
}

static ord_type working_type(ref_operation operation, const ref_array *w, const ref_array *x) {
  if (ref_is_comparison(operation)) return ORD_BIT;
  bool always_real = operation == REF_DIVIDE || operation == REF_POWER || operation == REF_SQRT ||
                     operation == REF_RECIPROCAL || operation == REF_EXP || operation == REF_LOG;
  return ref_working_type(w, x, always_real);
}

static ref_value operate(ref_operation operation, ord_type type, ref_precision precision,
                         const ref_array *w, size_t i, const ref_array *x, size_t j) {
  if (type == ORD_BIT) {
    return (ref_value){.i = ref_comparison_holds(operation, ref_compare_elements(w, i, x, j),
                                                 is_nan_at(w, i) || is_nan_at(x, j))};
  }
  if (type == ORD_I64) {
    return (ref_value){.i = ref_operate_on_integers(operation, w->data[i].i, x->data[j].i)};
  }
  bool in_f32 = type == ORD_F32 && precision == REF_ROUND_EACH_STEP;
  return (ref_value){
      .f = ref_operate_on_floats(operation, ref_real_at(w, i), ref_real_at(x, j), in_f32)};
}

ref_array *ref_dyad(ref_operation operation, const ref_array *w, const ref_array *x,
                    ref_precision precision) {
  const ref_array *higher = w->rank < x->rank ? x : w;
  size_t shared = w->rank < x->rank ? w->rank : x->rank;
  ref_need(ref_same_axes(shared, w->shape, shared, x->shape));
  ref_array *result = ref_new(working_type(operation, w, x), higher->rank, higher->shape);
  size_t count = result->count;
  for (size_t i = 0; i < count; i++) {
    result->data[i] = operate(operation, result->type, precision, w, i * w->count / count, x,
                              i * x->count / count);
  }
  result->flags = ref_dyad_flags(operation, w, x);
  return ref_settle_type(result, w, x);
}

ref_array *ref_table(ref_operation operation, const ref_array *w, const ref_array *x,
                     ref_precision precision) {
  ord_type type = working_type(operation, w, x);
  ref_array *result = ref_new_nested(type, w->rank, w->shape, x->rank, x->shape);
  for (size_t i = 0; i < w->count; i++) {
    for (size_t j = 0; j < x->count; j++) {
      result->data[i * x->count + j] = operate(operation, type, precision, w, i, x, j);
    }
  }
  result->flags = ref_table_flags(operation, w, x);
  return ref_settle_type(result, w, x);
}

ref_array *ref_monad(ref_operation operation, const ref_array *x) {
  ref_array *result = ref_new(working_type(operation, x, x), x->rank, x->shape);
  for (size_t i = 0; i < x->count; i++) {
    result->data[i] = operate(operation, result->type, REF_ROUND_ONCE, x, i, x, i);
  }
  ref_settle_type(result, x, x);
  result->flags = ref_monad_flags(operation, x);
  // Nothing says that libm keeps the order, so these two owe a flag only where it did.
  if (operation == REF_EXP || operation == REF_LOG) result->flags &= ref_true_flags(result);
  return result;
}
