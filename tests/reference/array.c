#include "reference/array.h"

#include <math.h>

static ref_array *new_header(ord_type type, size_t rank, const size_t *shape) {
  ref_need(rank <= ORD_MAX_RANK);
  size_t *axes = ref_allocate(rank, sizeof *axes);
  size_t cell_size = 1;
  ref_int extent = 1;  // Empty axes aside, since loops over empty cells take time too.
  for (size_t axis = 0; axis < rank; axis++) {
    axes[axis] = shape[axis];
    if (axis > 0) cell_size *= shape[axis];
    if (shape[axis] > 0) extent *= shape[axis];
    ref_afford(extent <= REF_MOST_ELEMENTS);
  }
  ref_array *x = ref_allocate(1, sizeof *x);
  *x = (ref_array){.type = type, .rank = rank, .shape = axes, .cell_size = cell_size};
  x->count = rank ? shape[0] * cell_size : 1;
  return x;
}

ref_array *ref_new(ord_type type, size_t rank, const size_t *shape) {
  ref_array *x = new_header(type, rank, shape);
  if (type == ORD_LIST) {
    x->items = ref_allocate(x->count, sizeof(const ref_array *));
  } else {
    x->data = ref_allocate(x->count, sizeof *x->data);
  }
  return x;
}

ref_array *ref_new_vector(ord_type type, ref_int length) {
  ref_afford(length <= REF_MOST_ELEMENTS);
  return ref_new(type, 1, &(size_t){(size_t)length});
}

ref_array *ref_new_indices(size_t rank, const size_t *shape) {
  ref_array *x = ref_new(ORD_I64, rank, shape);
  x->type_rule = REF_ANY_SIGNED;
  return x;
}

ref_array *ref_new_nested(ord_type type, size_t outer_rank, const size_t *outer, size_t inner_rank,
                          const size_t *inner) {
  size_t *shape = ref_allocate(outer_rank + inner_rank, sizeof *shape);
  for (size_t axis = 0; axis < outer_rank; axis++) shape[axis] = outer[axis];
  for (size_t axis = 0; axis < inner_rank; axis++) shape[outer_rank + axis] = inner[axis];
  return ref_new(type, outer_rank + inner_rank, shape);
}

ref_array *ref_new_like(const ref_array *x, ref_int length, unsigned flags) {
  ref_need(x->rank > 0);
  ref_afford(length <= REF_MOST_ELEMENTS);
  size_t cells = (size_t)length;
  ref_array *result = ref_new_nested(x->type, 1, &cells, x->rank - 1, x->shape + 1);
  result->type_rule = x->type_rule;
  result->flags = flags;
  return result;
}

ref_array *ref_scalar(ord_type type, ref_int value) {
  ref_array *x = ref_new(type, 0, NULL);
  ref_set_integer(x, 0, value);
  return x;
}

ref_array *ref_alias(const ref_array *x, unsigned flags) {
  ref_array *alias = ref_allocate(1, sizeof *alias);
  *alias = *x;
  alias->flags = flags;
  return alias;
}

ref_array *ref_slice(const ref_array *x, size_t start, size_t length, unsigned flags) {
  size_t *shape = ref_allocate(x->rank, sizeof *shape);
  for (size_t axis = 0; axis < x->rank; axis++) shape[axis] = axis ? x->shape[axis] : length;
  ref_array *slice = ref_alias(x, flags);
  slice->shape = shape;
  slice->count = length * x->cell_size;
  slice->data += start * x->cell_size;
  return slice;
}

ref_array *ref_pick_cells(const ref_array *x, const size_t *positions, size_t length,
                          unsigned flags) {
  ref_array *result = ref_new_like(x, length, flags);
  for (size_t i = 0; i < length; i++) ref_copy_cell(result, i, x, positions[i]);
  return result;
}

void ref_copy_cell(ref_array *to, size_t i, const ref_array *from, size_t j) {
  size_t size = from->cell_size;
  for (size_t k = 0; k < size; k++) to->data[i * size + k] = from->data[j * size + k];
}

ref_int ref_whole_at(const ref_array *x, size_t i) {
  if (!ref_is_float(x->type)) return x->data[i].i;
  double value = x->data[i].f;
  ref_need(isfinite(value) && value == floor(value));
  if (fabs(value) < (double)REF_HUGE) return (ref_int)value;
  return value < 0 ? -REF_HUGE : REF_HUGE;
}

bool ref_same_axes(size_t a_rank, const size_t *a, size_t b_rank, const size_t *b) {
  if (a_rank != b_rank) return false;
  for (size_t axis = 0; axis < a_rank; axis++) {
    if (a[axis] != b[axis]) return false;
  }
  return true;
}

bool ref_same_shape(const ref_array *a, const ref_array *b) {
  return ref_same_axes(a->rank, a->shape, b->rank, b->shape);
}
