// Primitives that move cells about without looking at them.
#include <math.h>

#include "reference/compare.h"
#include "reference/families.h"
#include "reference/promotion.h"

static ref_int one_count(const ref_array *w) {
  ref_need(w->rank <= 1 && w->count == 1);
  return ref_whole_at(w, 0);
}

// x as a list of cells of an array of this rank: itself, or one cell.
static const ref_array *as_cells(const ref_array *x, size_t rank) {
  if (x->rank == rank) return x;
  ref_array *one_cell = ref_new_nested(x->type, 1, &(size_t){1}, x->rank, x->shape);
  one_cell->data = x->data;
  return one_cell;
}

typedef ref_array *along_first_axis(const ref_array *w, const ref_array *x);

// With several counts, each acts on the positions along its own axis. Those count from 1, so that a
// 0 is a fill.
static ref_array *along_axes(along_first_axis *primitive, const ref_array *w, const ref_array *x) {
  ref_need(w->rank <= 1);
  ref_afford(w->count <= ORD_MAX_RANK);
  for (size_t axis = 0; axis < w->count; axis++) ref_whole_at(w, axis);
  while (x->rank < w->count) x = as_cells(x, x->rank + 1);
  if (w->count == 0) return ref_alias(x, ref_known_flags(x));
  if (w->count == 1) return primitive(w, x);
  const ref_array *sources[ORD_MAX_RANK];
  size_t shape[ORD_MAX_RANK];
  for (size_t axis = 0; axis < x->rank; axis++) {
    ref_array *positions = ref_new_vector(ORD_I64, x->shape[axis]);
    for (size_t i = 0; i < positions->count; i++) positions->data[i].i = i + 1;
    sources[axis] = axis < w->count ? primitive(ref_slice(w, axis, 1, 0), positions) : positions;
    shape[axis] = sources[axis]->count;
  }
  ref_array *result = ref_new(x->type, x->rank, shape);
  for (size_t i = 0; i < result->count; i++) {
    ref_int from = 0, step = 1;
    bool is_fill = false;
    for (size_t axis = x->rank, rest = i; axis-- > 0; rest /= result->shape[axis]) {
      ref_int position = sources[axis]->data[rest % result->shape[axis]].i;
      is_fill |= position == 0;
      from += (position - 1) * step;
      step *= x->shape[axis];
    }
    ref_set_integer(result, i, 0);
    if (!is_fill) result->data[i] = x->data[(size_t)from];
  }
  return result;
}

ref_array *ref_windows(const ref_array *w, const ref_array *x) {
  ref_int width = one_count(w);
  ref_need(width >= 0 && width <= ref_length(x) + 1);
  size_t axes[] = {x->shape[0] + 1 - (size_t)width, (size_t)width};
  ref_array *result = ref_new_nested(x->type, 2, axes, x->rank - 1, x->shape + 1);
  for (size_t i = 0; i < axes[0]; i++) {
    for (size_t k = 0; k < axes[1]; k++) ref_copy_cell(result, i * axes[1] + k, x, i + k);
  }
  result->flags = ref_known_flags(x);
  return result;
}

static ref_array *take_cells(const ref_array *w, const ref_array *x) {
  ref_int amount = one_count(w);
  size_t length = ref_length(x);
  ref_array *result = ref_new_like(x, amount < 0 ? -amount : amount, ref_known_flags(x));
  for (size_t i = 0; i < result->count; i++) ref_set_integer(result, i, 0);
  ref_int first = amount < 0 ? length + amount : 0;
  for (size_t i = 0; i < result->shape[0]; i++) {
    ref_int source = first + i;
    if (source >= 0 && source < length) ref_copy_cell(result, i, x, (size_t)source);
  }
  if (result->shape[0] > length) result->flags &= ref_true_flags(result);
  return result;
}

ref_array *ref_take(const ref_array *w, const ref_array *x) { return along_axes(take_cells, w, x); }

static ref_array *drop_cells(const ref_array *w, const ref_array *x) {
  ref_int amount = one_count(w);
  size_t length = ref_length(x);
  ref_int magnitude = amount < 0 ? -amount : amount;
  size_t dropped = magnitude < length ? (size_t)magnitude : length;
  return ref_slice(x, amount < 0 ? 0 : dropped, length - dropped, ref_known_flags(x));
}

ref_array *ref_drop(const ref_array *w, const ref_array *x) { return along_axes(drop_cells, w, x); }

static ref_array *affixes(const ref_array *x, bool from_start, unsigned flags) {
  size_t length = ref_length(x);
  // The items share memory, but whoever reads them reads each in full.
  ref_afford(length * (x->count + length) / 2 <= REF_MOST_ELEMENTS);
  ref_array *result = ref_new_vector(ORD_LIST, length + 1);
  for (size_t i = 0; i <= length; i++) {
    result->items[i] = from_start ? ref_slice(x, 0, i, ref_known_flags(x))
                                  : ref_slice(x, i, length - i, ref_known_flags(x));
  }
  result->flags = flags;
  return result;
}

ref_array *ref_prefixes(const ref_array *x) { return affixes(x, true, ORD_ASC); }

ref_array *ref_suffixes(const ref_array *x) {
  return affixes(x, false, ref_known_flags(x) & ORD_DSC);
}

ref_array *ref_reverse(const ref_array *x) {
  size_t length = ref_length(x);
  ref_array *result = ref_new_like(x, length, ref_flags_through(-1, ref_known_flags(x)));
  for (size_t i = 0; i < length; i++) ref_copy_cell(result, i, x, length - 1 - i);
  return result;
}

static ref_array *rotate_cells(const ref_array *w, const ref_array *x) {
  ref_int amount = one_count(w);
  size_t length = ref_length(x);
  if (length == 0) return ref_alias(x, REF_BOTH);
  // A float may be far past REF_HUGE, and fmod is exact.
  if (ref_is_float(w->type)) amount = (ref_int)fmod(w->data[0].f, (double)length);
  size_t shift = (size_t)((amount % length + length) % length);
  ref_array *result = ref_new_like(x, length, ref_flags_through(shift == 0, ref_known_flags(x)));
  for (size_t i = 0; i < length; i++) ref_copy_cell(result, i, x, (i + shift) % length);
  return result;
}

ref_array *ref_rotate(const ref_array *w, const ref_array *x) {
  ref_need(w->count <= x->rank);
  return along_axes(rotate_cells, w, x);
}

ref_array *ref_transpose(const ref_array *x) {
  if (x->rank < 2) return ref_alias(x, ref_known_flags(x));
  ref_array *result = ref_new_nested(x->type, x->rank - 1, x->shape + 1, 1, x->shape);
  for (size_t i = 0; i < x->count; i++) {
    result->data[i % x->cell_size * x->shape[0] + i / x->cell_size] = x->data[i];
  }
  return result;
}

ref_array *ref_deshape(const ref_array *x) {
  ref_array *result = ref_new_vector(x->type, x->count);
  for (size_t i = 0; i < x->count; i++) result->data[i] = x->data[i];
  result->flags = x->rank < 2 ? ref_known_flags(x) : 0;
  return result;
}

ref_array *ref_reshape(const ref_array *w, const ref_array *x) {
  ref_need(w->rank <= 1);
  for (size_t axis = 0; axis < w->count; axis++) ref_need(ref_whole_at(w, axis) >= 0);
  size_t *shape = ref_allocate(w->count, sizeof *shape);
  for (size_t axis = 0; axis < w->count; axis++) {
    ref_afford(ref_whole_at(w, axis) <= REF_MOST_ELEMENTS);
    shape[axis] = (size_t)ref_whole_at(w, axis);
  }
  ref_array *result = ref_new(x->type, w->count, shape);
  for (size_t i = 0; i < result->count; i++) {
    ref_need(x->count > 0);
    result->data[i] = x->data[i % x->count];
  }
  result->flags = ref_flags_through(result->count <= x->count, ref_deshape(x)->flags);
  return result;
}

static void append_converted(ref_array *result, size_t start, const ref_array *x) {
  for (size_t i = 0; i < x->count; i++) {
    result->data[start + i] =
        ref_is_float(result->type) ? (ref_value){.f = ref_real_at(x, i)} : x->data[i];
  }
}

ref_array *ref_join(const ref_array *w, const ref_array *x) {
  size_t rank = w->rank > x->rank ? w->rank : x->rank;
  if (rank == 0) rank = 1;
  const ref_array *front = as_cells(w, rank);
  const ref_array *back = as_cells(x, rank);
  ref_need(ref_same_axes(front->rank - 1, front->shape + 1, back->rank - 1, back->shape + 1));
  ref_array *result = ref_new_like(front, front->shape[0] + back->shape[0], 0);
  result->type = ref_working_type(w, x, false);
  append_converted(result, 0, front);
  append_converted(result, front->count, back);
  if (rank == 1 || w->type == x->type) {
    result->flags = ref_known_flags(front) & ref_known_flags(back) & ref_true_flags(result);
  }
  if (result->type == ORD_I64) result->type_rule = REF_ANY_INTEGER;
  return ref_settle_type(result, w, x);
}

ref_array *ref_couple(const ref_array *w, const ref_array *x) {
  ref_need(ref_same_shape(w, x));
  if (x->rank == 0) return ref_join(w, x);
  ref_array *result = ref_join(as_cells(w, w->rank + 1), as_cells(x, x->rank + 1));
  result->flags = 0;
  return result;
}

ref_array *ref_shift_before(const ref_array *w, const ref_array *x) {
  ref_need(w->rank <= x->rank);
  return ref_take(ref_scalar(ORD_I64, ref_length(x)), ref_join(w, x));
}

ref_array *ref_shift_after(const ref_array *w, const ref_array *x) {
  ref_need(w->rank <= x->rank);
  return ref_take(ref_scalar(ORD_I64, -(ref_int)ref_length(x)), ref_join(x, w));
}

static const ref_array *cell_of_zeros(const ref_array *x) {
  ref_need(x->rank > 0);
  ref_array *zeros = ref_new_like(x, 1, 0);
  for (size_t i = 0; i < zeros->count; i++) ref_set_integer(zeros, i, 0);
  return zeros;
}

ref_array *ref_nudge(const ref_array *x) { return ref_shift_before(cell_of_zeros(x), x); }

ref_array *ref_nudge_back(const ref_array *x) { return ref_shift_after(cell_of_zeros(x), x); }
