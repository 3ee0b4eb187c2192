#include "reference/promotion.h"

ord_type ref_working_type(const ref_array *w, const ref_array *x, bool always_real) {
  if (w->type == ORD_F32 && x->type == ORD_F32) return ORD_F32;
  return always_real || ref_is_float(w->type) || ref_is_float(x->type) ? ORD_F64 : ORD_I64;
}

static ref_range range_of_values(const ref_array *x) {
  ref_range range = {0, 0};  // Every type holds 0.
  for (size_t i = 0; i < x->count; i++) {
    if (x->data[i].i < range.low) range.low = x->data[i].i;
    if (x->data[i].i > range.high) range.high = x->data[i].i;
  }
  return range;
}

static ref_range range_counted(const ref_array *x) {
  return x->rank == 0 ? range_of_values(x) : ref_type_range(x->type);
}

static bool counts_as_unsigned(const ref_array *x) {
  return x->rank > 0 && ref_is_unsigned(x->type);
}

static void settle_integer_type(ref_array *result, const ref_array *w, const ref_array *x) {
  ref_range values = range_of_values(result);
  ref_need(ref_type_holds(ORD_I64, values) || ref_type_holds(ORD_U64, values));

  ord_type common;
  if (ref_narrowest_type(ref_range_union(range_counted(w), range_counted(x)),
                         counts_as_unsigned(w) || counts_as_unsigned(x), &common) &&
      ref_narrowest_type(ref_range_union(ref_type_range(common), values), ref_is_unsigned(common),
                         &result->type)) {
    return;
  }
  result->type = ref_type_holds(ORD_I64, values) ? ORD_I64 : ORD_U64;
}

ref_array *ref_settle_type(ref_array *result, const ref_array *w, const ref_array *x) {
  if (result->type == ORD_I64) settle_integer_type(result, w, x);
  for (size_t i = 0; result->type == ORD_F32 && i < result->count; i++) {
    result->data[i].f = (float)result->data[i].f;
  }
  return result;
}
