// Folds and scans along the first axis. Folds run from right to left.
#include <math.h>

#include "reference/families.h"
#include "reference/promotion.h"
#include "reference/signs.h"

static void need_operands(ref_operation operation, const ref_array *x) {
  ref_need(x->rank > 0);
  for (size_t i = 0; ref_folds_booleans(operation) && i < x->count; i++) {
    ref_int value = ref_whole_at(x, i);
    ref_need(value == 0 || value == 1);
  }
}

static ref_value step(ref_operation operation, ord_type type, ref_value w, ref_value x) {
  if (!ref_is_float(type)) return (ref_value){.i = ref_operate_on_integers(operation, w.i, x.i)};
  // The totals of f32 stay in f64, and ref_settle_type rounds each result.
  return (ref_value){.f = ref_operate_on_floats(operation, w.f, x.f, false)};
}

static void set_identity(ref_operation operation, ref_array *result, size_t i) {
  if (operation == REF_MIN || operation == REF_MAX) {
    result->data[i].f = operation == REF_MIN ? INFINITY : -INFINITY;
  } else {
    bool is_one = operation == REF_MULTIPLY || operation == REF_AND || operation == REF_EQUAL;
    ref_set_integer(result, i, is_one);
  }
}

ref_array *ref_fold(ref_operation operation, const ref_array *x) {
  need_operands(operation, x);
  size_t length = x->shape[0];
  size_t size = x->cell_size;
  bool infinite = length == 0 && (operation == REF_MIN || operation == REF_MAX);
  ref_array *result = ref_new(ref_working_type(x, x, infinite), x->rank - 1, x->shape + 1);
  for (size_t column = 0; column < size; column++) {
    if (length == 0) {
      set_identity(operation, result, column);
      continue;
    }
    ref_value total = x->data[(length - 1) * size + column];
    for (size_t i = length - 1; i-- > 0;) {
      total = step(operation, x->type, x->data[i * size + column], total);
    }
    result->data[column] = total;
  }
  return ref_settle_type(result, x, x);
}

ref_array *ref_scan(ref_operation operation, const ref_array *x) {
  need_operands(operation, x);
  size_t size = x->cell_size;
  ref_array *result = ref_new(ref_working_type(x, x, false), x->rank, x->shape);
  for (size_t i = 0; i < x->count; i++) {
    result->data[i] =
        i < size ? x->data[i] : step(operation, x->type, result->data[i - size], x->data[i]);
  }
  result->flags = ref_scan_flags(operation, x);
  return ref_settle_type(result, x, x);
}
