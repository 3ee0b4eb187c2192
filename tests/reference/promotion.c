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

// The narrowest type that holds both all of *type and range, trying the same signedness first.
// Bits grow into signed types, and into u64 only where no signed one will do.
static bool widen(ord_type *type, ref_range range) {
  static const ord_type from_signed[] = {ORD_BIT, ORD_I8, ORD_I16, ORD_I32, ORD_I64, ORD_U64};
  static const ord_type from_unsigned[] = {ORD_U8,  ORD_U16, ORD_I16, ORD_U32,
                                           ORD_I32, ORD_U64, ORD_I64};
  const ord_type *ladder = ref_is_unsigned(*type) ? from_unsigned : from_signed;
  size_t rungs =
      (ladder == from_signed ? sizeof from_signed : sizeof from_unsigned) / sizeof *ladder;
  range = ref_range_union(range, ref_type_range(*type));
  for (size_t i = 0; i < rungs; i++) {
    *type = ladder[i];
    if (ref_type_holds(*type, range)) return true;
  }
  return false;
}

// False if no type holds both. Beside an array, a scalar counts by its value.
static bool find_common_type(const ref_array *w, const ref_array *x, ord_type *common) {
  bool x_leads = (w->rank == 0) != (x->rank == 0) ? w->rank == 0 : w->type == ORD_BIT;
  const ref_array *other = x_leads ? w : x;
  *common = x_leads ? x->type : w->type;
  return widen(common, other->rank == 0 ? range_of_values(other) : ref_type_range(other->type));
}

static void settle_integer_type(ref_array *result, const ref_array *w, const ref_array *x) {
  ref_range values = range_of_values(result);
  ref_need(ref_type_holds(ORD_I64, values) || ref_type_holds(ORD_U64, values));
  if (!find_common_type(w, x, &result->type) || !widen(&result->type, values)) {
    result->type = ref_type_holds(ORD_I64, values) ? ORD_I64 : ORD_U64;
  }
  // Which of two scalars counts by its value is left open.
  if (w->rank == 0 && x->rank == 0 && w->type != x->type) result->type_rule = REF_ANY_INTEGER;
}

ref_array *ref_settle_type(ref_array *result, const ref_array *w, const ref_array *x) {
  if (result->type == ORD_I64) settle_integer_type(result, w, x);
  for (size_t i = 0; result->type == ORD_F32 && i < result->count; i++) {
    result->data[i].f = (float)result->data[i].f;
  }
  return result;
}
