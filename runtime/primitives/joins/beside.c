// Beside makes tuples of the columns of w and then those of x, as a key of several columns.
#include "array/outlet.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/joins/family.h"
#include "primitives/structure/join.h"

static bool need_columns(ord__call *call, const char *role, const ord_array *x) {
  return x->rank == 1 || x->rank == 2 ||
         ORD__FAIL(call, ORD_ERROR_SHAPE, "%s must have rank 1 or 2, not %d", role, x->rank);
}

static bool need_to_fit(ord__call *call, const ord_array *x, ord_type type) {
  ord__number misfit;
  return ord__all_fit(call, x, type, &misfit) ||
         ORD__FAIL(call, ORD_ERROR_DOMAIN, "%s does not fit %s", ord__show(misfit, x->type).text,
                   ord__types[type].name);
}

// Writes n tuples of x, from tuple `first`, as some columns of wider tuples that start at `out`.
static void place_columns(char *out, const ord_array *result, const ord_array *x, size_t first,
                          size_t n) {
  const size_t size = ord__cell_size(x), width = ord__width(result->type);
  ord__any_block block;
  const char *tuples = ord__read_as(result->type, block.at, x, first * size, n * size);
  for (size_t column = 0; column < size; column++) {
    kernel_copy_column(result->type, out + column * width, result->shape[1],
                       tuples + column * width, size, n);
  }
}

// Writes short tuples of numbers a block at a time, and a column at a time within each block.
static void write_by_columns(ord_array *result, const ord_array *w, const ord_array *x) {
  const size_t width = ord__width(result->type), tuple_bytes = result->shape[1] * width;
  const size_t length = result->shape[0], step = ORD__BLOCK_BYTES / tuple_bytes;
  ord__outlet outlet;
  ord__open_outlet(&outlet, result->data, length * tuple_bytes);
  for (size_t done = 0; done < length; done += step) {
    const size_t n = ord__min(length - done, step);
    char *out = ord__next_piece(&outlet);
    if (w->count == length && x->count == length) {
      ord__any_block left, right;
      kernel_pair_up(result->type, out, ord__read_as(result->type, left.at, w, done, n),
                     ord__read_as(result->type, right.at, x, done, n), n);
    } else {
      place_columns(out, result, w, done, n);
      place_columns(out + ord__cell_size(w) * width, result, x, done, n);
    }
    ord__send_piece(&outlet, n * tuple_bytes,
                    (uintptr_t)ord__pointer(ord__at(w, (done + n) * ord__cell_size(w))));
  }
  ord__close_outlet(&outlet);
}

ord_array *ord__beside(ord__call *call, ord_array *w, ord_array *x) {
  ord_type type = ORD_BIT;
  if (!need_columns(call, "w", w) || !need_columns(call, "x", x) ||
      !ord__need_same_axes(call, w->shape, x->shape, 1) || !ord__type_for_both(call, w, x, &type) ||
      !need_to_fit(call, w, type) || !need_to_fit(call, x, type)) {
    return NULL;
  }
  const size_t w_size = ord__cell_size(w), x_size = ord__cell_size(x), size = w_size + x_size;
  ord_array *result = ord__make(call, type, 2, (size_t[]){w->shape[0], size});
  if (!result || result->count == 0) return result;
  if (type != ORD_BIT && size <= ORD__MOST_COLUMNS) {
    write_by_columns(result, w, x);
    return result;
  }
  for (size_t i = 0; i < w->shape[0]; i++) {
    ord__copy(result, i * size, w, i * w_size, w_size);
    ord__copy(result, i * size + w_size, x, i * x_size, x_size);
  }
  return result;
}
