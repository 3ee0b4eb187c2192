// Converting an array to another type, and finding out whether that would lose a value.
#include <float.h>

#include "array/elements.h"
#include "call/bounds.h"

static bool fits_one_by_one(const ord_array *x, ord_type type, ord__number *misfit) {
  for (size_t i = 0; i < x->count; i++) {
    if (ord__fits(type, ord__element(x, i))) continue;
    if (misfit) *misfit = ord__element(x, i);
    return false;
  }
  return true;
}

// Returns whether every element of an f64 array is unchanged by a trip to f32 and back.
static bool survives_f32(const ord_array *x) {
  ord__integers narrow, back;
  for (size_t done = 0; done < x->count; done += ORD__BLOCK) {
    size_t count = ord__min(x->count - done, ORD__BLOCK);
    kernel_to_float32(ORD_F64, narrow.at, ord__address(x, done), count);
    kernel_to_float64(ORD_F32, back.at, narrow.at, count);
    if (kernel_mismatch(ORD_F64, back.at, ord__address(x, done), count) < count) return false;
  }
  return true;
}

// Whole numbers all fit an integer type if the least and the greatest do.
static bool extremes_fit(ord__elements ends, ord_type from, ord_type type, ord__number *misfit) {
  ord_array both = {.type = from, .count = 2, .data = &ends};
  return fits_one_by_one(&both, type, misfit);
}

// Does the work of ord__all_fit for floats and an integer type. The pass that looks for fractions
// also holds sorted floats to their ends. Others are measured only once they have proved whole.
static bool floats_fit_integers(ord__call *call, const ord_array *x, ord_type type,
                                ord__number *misfit) {
  bool sorted = ord__element_flags(x);
  ord__elements ends = sorted ? ord__extremes(call, x) : (ord__elements){{0}};
  double low = sorted ? ord__load_real(x->type, &ends, 0) : -INFINITY;
  double high = sorted ? ord__load_real(x->type, &ends, 1) : INFINITY;
  if (!kernel_all_whole(x->type, x->data, x->count, low, high)) {
    return misfit && fits_one_by_one(x, type, misfit);
  }
  return extremes_fit(sorted ? ends : ord__measured_extremes(x), x->type, type, misfit);
}

bool ord__all_fit(ord__call *call, const ord_array *x, ord_type type, ord__number *misfit) {
  if (x->count == 0 || ord__includes(type, x->type)) return true;
  if (x->count == 1) return fits_one_by_one(x, type, misfit);
  if (ord__is_float(x->type)) {
    if (!ord__is_float(type)) return floats_fit_integers(call, x, type, misfit);
    // The kernels do not say which element failed, so naming it takes a slower pass.
    return survives_f32(x) || (misfit && fits_one_by_one(x, type, misfit));
  }
  if (ord__is_float(type)) {
    // A float holds every integer up to this size, and only some beyond it.
    ord__wide exact = (ord__wide)1 << (type == ORD_F32 ? FLT_MANT_DIG : DBL_MANT_DIG);
    ord__span span = ord__integer_span(call, x);
    return (-exact <= span.low && span.high <= exact) || fits_one_by_one(x, type, misfit);
  }
  return extremes_fit(ord__extremes(call, x), x->type, type, misfit);
}

ord_array *ord__converted(ord__call *call, ord_array *x, ord_type type) {
  if (x->type == type) return x;
  ord_array *result = ord__make(call, type, x->rank, x->shape);
  if (!result) return NULL;
  ord__copy(result, 0, x, 0, x->count);
  // Rounding can make two elements equal, and then later elements decide the order of their tuples.
  // So only the flags of single elements are sure to survive it.
  bool may_round = ord__is_float(type) && !ord__includes(type, x->type);
  ord__add_flags(result, may_round ? ord__element_flags(x) : ord__flags(x));
  return result;
}
