// The primitives that lay cells out in a fixed pattern. Range counts from 0 up to but not including
// x, Windows gives every stretch of w neighbouring cells, Reverse turns the cells around, and
// Rotate moves the first w of them to the end. Rotate with a list w goes to axes.c.
#include "call/arguments.h"
#include "call/compact_result.h"
#include "generated/runtime/primitives/structure/family.h"
#include "primitives/structure/axes.h"

ord_array *ord__range(ord__call *call, ord_array *x) {
  ord__span span;
  if (!ord__need_rank(call, "x", x, 0) || !ord__need_at_least(call, "length", x, 0, &span)) {
    return NULL;
  }
  size_t length = ord__as_length(span.low);
  return ord__make_progression(call, ord__position_type(length), length, 0, 1);
}

ord_array *ord__windows(ord__call *call, ord_array *w, ord_array *x) {
  ord__span span;
  if (!ord__need_flat(call, "w", w)) return NULL;
  if (w->count != 1) {
    return ORD__FAIL(call, ORD_ERROR_SHAPE, "w must hold one window length, not %zu", w->count);
  }
  if (!ord__need_whole(call, "count", w, &span) || !ord__need_cells(call, "x", x)) return NULL;
  const ord__wide cells = span.low;
  if (cells < 0 || cells > x->shape[0] + 1) {
    return ORD__FAIL(call, ORD_ERROR_DOMAIN, "window length %s is not from 0 to %zu",
                     ord__show(ord__element(w, 0), w->type).text, x->shape[0] + 1);
  }
  size_t shape[ORD_MAX_RANK + 1] = {x->shape[0] + 1 - (size_t)cells, (size_t)cells};
  memcpy(shape + 2, x->shape + 1, (x->rank - 1U) * sizeof *shape);
  // With one window, or windows of one cell, no cell is repeated and x already has the right
  // layout.
  if (shape[0] == 1 || shape[1] == 1) return ord__view(call, x, 0, x->rank + 1U, shape);
  ord_array *result = ord__make(call, x->type, x->rank + 1U, shape);
  if (!result) return NULL;
  size_t size = ord__cell_size(x), window = shape[1] * size;
  for (size_t at = 0, from = 0; at < result->count; at += window, from += size) {
    ord__copy(result, at, x, from, window);
  }
  return result;
}

ord_array *ord__reverse(ord__call *call, ord_array *x) {
  if (!ord__need_cells(call, "x", x)) return NULL;
  ord_array *result = ord__make(call, x->type, x->rank, x->shape);
  if (!result) return NULL;
  size_t size = ord__cell_size(x);
  if (size == 1 && x->type == ORD_BIT) {
    kernel_reverse_bits(result->data, x->data, x->count);
  } else if (size == 1) {
    kernel_reverse(x->type, result->data, x->data, x->count);
  } else {
    for (size_t at = 0; at < x->count; at += size) {
      ord__copy(result, at, x, x->count - at - size, size);
    }
  }
  return result;
}

ord_array *ord__rotate(ord__call *call, ord_array *w, ord_array *x) {
  ord__wide count = 0;
  if (w->rank > 0) return ord__rotate_along_axes(call, w, x);
  if (!ord__need_count(call, "w", w, &count) || !ord__need_cells(call, "x", x)) return NULL;
  size_t moved = ord__turn(w, 0, x->shape[0]) * ord__cell_size(x);
  if (moved == 0) return ord__slice(call, x, 0, x->shape[0]);
  ord_array *result = ord__make(call, x->type, x->rank, x->shape);
  if (!result) return NULL;
  ord__copy(result, 0, x, moved, x->count - moved);
  ord__copy(result, x->count - moved, x, 0, moved);
  return result;
}
