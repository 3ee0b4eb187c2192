// Join puts the cells of x after those of w, and Couple makes each argument one cell. The two
// shifts push the cells of w into x from the front or from the back, and drop as many from the
// other end. The two nudges push in one cell of zeros.
#include "primitives/structure/join.h"

#include "array/elements.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/structure/family.h"

bool ord__type_for_both(ord__call *call, const ord_array *w, const ord_array *x, ord_type *type) {
  *type = ord__common_type(w, x);
  if (*type != ORD__WIDE) return true;
  // No type holds every value of both types, so the values that are present decide.
  ord__span span = ord__integer_span(call, w), other = ord__integer_span(call, x);
  if (other.low < span.low) span.low = other.low;
  if (other.high > span.high) span.high = other.high;
  *type = ord__type_for_span(call, ORD__WIDE, span);
  return *type != ORD__WIDE;
}

bool ord__joined_type(ord__call *call, const ord_array *w, const ord_array *x, ord_type *type) {
  size_t rank = ord__max(ord__max(w->rank, x->rank), 1), axes = rank - 1;
  if (w->rank < axes || x->rank < axes) {
    return ORD__FAIL(call, ORD_ERROR_SHAPE, "ranks %d and %d differ by more than 1", w->rank,
                     x->rank);
  }
  if (!ord__need_same_axes(call, w->shape + w->rank - axes, x->shape + x->rank - axes, axes)) {
    return false;
  }
  return ord__type_for_both(call, w, x, type);
}

// Joins arguments of any types and ranks. It is never inlined, so that ord__join stays light for
// short lists.
static __attribute__((noinline)) ord_array *join_any(ord__call *call, const ord_array *w,
                                                     const ord_array *x) {
  ord_type type = ORD_BIT;
  if (!ord__joined_type(call, w, x, &type)) return NULL;
  const ord_array *higher = w->rank > x->rank ? w : x;
  size_t rank = ord__max(higher->rank, 1);
  ord_array *result =
      ord__make_cells(call, type, ord__cells_in(w, rank) + ord__cells_in(x, rank), higher);
  if (!result) return NULL;
  ord__copy(result, 0, w, 0, w->count);
  ord__copy(result, w->count, x, 0, x->count);
  return result;
}

ord_array *ord__join(ord__call *call, ord_array *w, ord_array *x) {
  if (w->rank > 1 || x->rank > 1 || w->type != x->type || x->type == ORD_BIT) {
    return join_any(call, w, x);
  }
  // For short lists, the checks and choices of the general case would take longer than the work.
  size_t width = ord__width(x->type), seam = w->count * width;
  ord_array *result = ord__make_flat(call, x->type, w->count + x->count);
  if (!result) return NULL;
  char *out = result->data;
  ord__copy_bytes(out, w->data, seam);
  ord__copy_bytes(out + seam, x->data, x->count * width);
  return result;
}

ord_array *ord__couple(ord__call *call, ord_array *w, ord_array *x) {
  ord_type type = ORD_BIT;
  if (!ord__need_same_rank(call, w, x) || !ord__need_same_axes(call, w->shape, x->shape, x->rank) ||
      !ord__type_for_both(call, w, x, &type)) {
    return NULL;
  }
  size_t shape[ORD_MAX_RANK + 1] = {2};
  memcpy(shape + 1, x->shape, x->rank * sizeof *shape);
  ord_array *result = ord__make(call, type, x->rank + 1U, shape);
  if (!result) return NULL;
  ord__copy(result, 0, w, 0, w->count);
  ord__copy(result, w->count, x, 0, x->count);
  return result;
}

static ord_array *shift(ord__call *call, const ord_array *w, const ord_array *x, bool before) {
  ord_type type = ORD_BIT;
  if (!ord__need_cells(call, "x", x)) return NULL;
  if (w->rank > x->rank) {
    return ORD__FAIL(call, ORD_ERROR_SHAPE, "w has rank %d, above the %d of x", w->rank, x->rank);
  }
  if (!ord__joined_type(call, w, x, &type)) return NULL;
  ord_array *result = ord__make(call, type, x->rank, x->shape);
  if (!result) return NULL;
  size_t entering = ord__min(w->count, x->count), staying = x->count - entering;
  if (before) {
    ord__copy(result, 0, w, 0, entering);
    ord__copy(result, entering, x, 0, staying);
  } else {
    ord__copy(result, 0, x, entering, staying);
    ord__copy(result, staying, w, w->count - entering, entering);
  }
  return result;
}

ord_array *ord__shift_before(ord__call *call, ord_array *w, ord_array *x) {
  return shift(call, w, x, true);
}

ord_array *ord__shift_after(ord__call *call, ord_array *w, ord_array *x) {
  return shift(call, w, x, false);
}

static ord_array *nudge(ord__call *call, const ord_array *x, bool before) {
  if (!ord__need_cells(call, "x", x)) return NULL;
  ord_array *result = ord__make(call, x->type, x->rank, x->shape);
  if (!result || x->count == 0) return result;
  const size_t size = ord__cell_size(x), staying = x->count - size;
  if (before) ord__fill_number(result, 0, size, ord__whole(0));
  ord__copy(result, before ? size : 0, x, before ? 0 : size, staying);
  if (!before) ord__fill_number(result, staying, size, ord__whole(0));
  return result;
}

ord_array *ord__nudge(ord__call *call, ord_array *x) { return nudge(call, x, true); }

ord_array *ord__nudge_back(ord__call *call, ord_array *x) { return nudge(call, x, false); }
