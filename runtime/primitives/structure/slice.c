// The primitives whose results are parts of their argument, and so mostly views.
//
//   Take, Drop           keep or remove the first w cells, or the last if w is negative; Take adds
//                        zeros if x has too few. A list w or a scalar x goes to axes.c
//   Prefixes, Suffixes   list every leading or trailing part of x
//   Deshape, Reshape     give the elements as a list or in the shape w; Reshape cycles through them
//                        if x has too few
#include "call/arguments.h"
#include "call/compact_result.h"
#include "call/list.h"
#include "generated/runtime/primitives/structure/family.h"
#include "primitives/structure/axes.h"

ord_array *ord__take(ord__call *call, ord_array *w, ord_array *x) {
  ord__wide count = 0;
  if (w->rank > 0 || x->rank == 0) return ord__take_along_axes(call, w, x);
  if (!ord__need_count(call, "w", w, &count)) return NULL;
  size_t length = x->shape[0], taken = ord__magnitude(count);
  if (taken <= length) return ord__slice(call, x, count < 0 ? length - taken : 0, taken);
  ord_array *result = ord__make_cells(call, x->type, taken, x);
  if (!result) return NULL;
  size_t fills = result->count - x->count;
  if (count < 0) ord__fill_number(result, 0, fills, ord__whole(0));
  ord__copy(result, count < 0 ? fills : 0, x, 0, x->count);
  if (count > 0) ord__fill_number(result, x->count, fills, ord__whole(0));
  return result;
}

ord_array *ord__drop(ord__call *call, ord_array *w, ord_array *x) {
  ord__wide count = 0;
  if (w->rank > 0 || x->rank == 0) return ord__drop_along_axes(call, w, x);
  if (!ord__need_count(call, "w", w, &count)) return NULL;
  size_t length = x->shape[0], dropped = ord__min(ord__magnitude(count), length);
  return ord__slice(call, x, count < 0 ? 0 : dropped, length - dropped);
}

ord_array *ord__prefixes(ord__call *call, ord_array *x) {
  ord__list_builder out;
  if (!ord__need_cells(call, "x", x) ||
      !ord__start_list(call, &out, x->shape[0] + 1, x->type, x, x, 0)) {
    return NULL;
  }
  ord__note(call, "views");
  for (size_t i = 0; i <= x->shape[0]; i++) ord__set_item(&out, i, i, x->data);
  return out.list;
}

ord_array *ord__suffixes(ord__call *call, ord_array *x) {
  // A view of bits must start on a byte, so each suffix views one of eight shifted copies of x.
  size_t shifts = x->type == ORD_BIT ? ord__min(8, x->count + 1) : 0;
  size_t copy_bytes = (x->count + 7) / 8;
  ord__list_builder out;
  if (!ord__need_cells(call, "x", x) || !ord__start_list(call, &out, x->shape[0] + 1, x->type, x,
                                                         shifts ? NULL : x, shifts * copy_bytes)) {
    return NULL;
  }
  ord__note(call, "views");
  char *shifted[8] = {x->data};
  for (size_t shift = 0; shift < shifts; shift++) {
    shifted[shift] = out.payload + shift * copy_bytes;
    kernel_copy_bits(shifted[shift], 0, x->data, shift, x->count - shift);
  }
  for (size_t i = 0; i <= x->shape[0]; i++) {
    size_t bit = i * out.cell_size * ord__types[x->type].bits;
    ord__set_item(&out, i, x->shape[0] - i, shifted[bit % 8] + bit / 8);
  }
  return out.list;
}

ord_array *ord__deshape(ord__call *call, ord_array *x) {
  return x->rank == 1 ? ord__slice(call, x, 0, x->count) : ord__view(call, x, 0, 1, &x->count);
}

// Reads w as a shape, and counts the elements of an array of that shape. Returns false after an
// error.
static bool read_shape(ord__call *call, const ord_array *w, size_t *shape, size_t *count) {
  ord__span span;
  if (!ord__need_flat(call, "w", w)) return false;
  // ord__count_shape reports a rank that is too high without reading the shape.
  if (w->count > ORD_MAX_RANK) return ord__count_shape(call->name, w->count, shape, count);
  if (!ord__need_at_least(call, "length", w, 0, &span)) return false;
  for (size_t axis = 0; axis < w->count; axis++) {
    double length = ord__load_real(w->type, w->data, axis);
    if (length < 0) return ORD__FAIL_ON_FALSE_FLAG(call);
    // A huge length is cut down to one that size_t holds, but that is still beyond the limit.
    shape[axis] = (size_t)fmin(length, 2.0 * ORD_MAX_ELEMENTS);
  }
  return ord__count_shape(call->name, w->count, shape, count);
}

ord_array *ord__reshape(ord__call *call, ord_array *w, ord_array *x) {
  size_t shape[ORD_MAX_RANK] = {0}, count = 0;
  if (!read_shape(call, w, shape, &count)) return NULL;
  if (count <= x->count) return ord__view(call, x, 0, w->count, shape);
  if (x->count == 0) {
    return ORD__FAIL(call, ORD_ERROR_SHAPE, "x is empty, and cannot fill %zu elements", count);
  }
  if (x->count == 1) return ord__make_filled(call, ord__at(x, 0), w->count, shape);
  ord_array *result = ord__make(call, x->type, w->count, shape);
  if (!result) return NULL;
  ord__repeat_cell(ord__at(result, 0), ord__at(x, 0), x->count, count / x->count);
  ord__copy(result, count - count % x->count, x, 0, count % x->count);
  return result;
}
