// The joins, each by a sort and a bisection for every needle.
#include "reference/compare.h"
#include "reference/families.h"
#include "reference/promotion.h"

// Returns the cells of x in ascending order, and sets *order to their positions.
static const ref_array *in_order(const ref_array *x, const size_t **order) {
  const size_t length = ref_length(x);
  *order = ref_sorted_positions(x, false);
  return ref_pick_cells(x, *order, length, ORD_ASC);
}

ref_array *ref_as_of(const ref_array *w, const ref_array *x) {
  const size_t *order = NULL;
  ref_array *result = ref_bins_up(in_order(w, &order), x);
  for (size_t i = 0; i < result->count; i++) {
    const size_t bin = (size_t)result->data[i].i;
    if (bin == 0 || !(ref_known_flags(w) & ORD_ASC)) result->flags = 0;
    result->data[i].i = bin ? order[bin - 1] : w->shape[0];
  }
  return result;
}

// Moves the time of each tuple behind its key, so that the tuples of one key sort together.
static const ref_array *key_first(const ref_array *x) {
  ref_array *turned = ref_new(x->type, 2, x->shape);
  const size_t size = x->shape[1];
  for (size_t i = 0; i < x->count; i++) turned->data[i] = x->data[i - i % size + (i + 1) % size];
  return turned;
}

ref_array *ref_as_of_by(const ref_array *w, const ref_array *x) {
  ref_need(w->rank == 2 && x->rank == 2 && w->shape[1] == x->shape[1] && w->shape[1] >= 2);
  const size_t size = w->shape[1], miss = w->shape[0];
  ref_array *result = ref_as_of(key_first(w), key_first(x));
  for (size_t i = 0; i < result->count; i++) {
    for (size_t k = 1; k < size && result->data[i].i != miss; k++) {
      if (ref_compare_elements(w, (size_t)result->data[i].i * size + k, x, i * size + k))
        result->data[i].i = miss;
    }
  }
  result->flags = 0;
  return result;
}

ref_array *ref_equal_pairs(const ref_array *w, const ref_array *x) {
  ref_need(w->rank == x->rank);
  const size_t *order = NULL;
  const ref_array *sorted = in_order(x, &order);
  const ref_array *starts = ref_lower_bound(sorted, w), *ends = ref_bins_up(sorted, w);
  size_t total = 0;
  for (size_t i = 0; i < starts->count; i++) total += (size_t)(ends->data[i].i - starts->data[i].i);
  ref_array *left = ref_new_indices(1, &total), *right = ref_new_indices(1, &total);
  for (size_t i = 0, at = 0; i < starts->count; i++) {
    for (size_t j = (size_t)starts->data[i].i; j < ends->data[i].i; j++, at++) {
      left->data[at].i = i;
      right->data[at].i = order[j];
    }
  }
  left->flags = ORD_ASC;
  ref_array *pairs = ref_new_vector(ORD_LIST, 2);
  pairs->items[0] = left;
  pairs->items[1] = right;
  return pairs;
}

static void copy_columns(ref_array *result, size_t first, const ref_array *x) {
  for (size_t i = 0; i < x->count; i++) {
    const size_t at = i / x->cell_size * result->cell_size + first + i % x->cell_size;
    result->data[at] =
        ref_is_float(result->type) ? (ref_value){.f = ref_real_at(x, i)} : x->data[i];
    ref_need(ref_compare_elements(result, at, x, i) == 0);
  }
}

ref_array *ref_beside(const ref_array *w, const ref_array *x) {
  ref_need(ref_length(w) == ref_length(x) && w->rank <= 2 && x->rank <= 2);
  const size_t shape[] = {w->shape[0], w->cell_size + x->cell_size};
  ref_array *result = ref_new(ref_working_type(w, x, false), 2, shape);
  copy_columns(result, 0, w);
  copy_columns(result, w->cell_size, x);
  result->flags = ref_known_flags(w) & ref_known_flags(x);
  if (result->type == ORD_I64) result->type_rule = REF_ANY_INTEGER;
  return ref_settle_type(result, w, x);
}
