// Primitives that make or follow lists of indices and counts.
#include "reference/compare.h"
#include "reference/families.h"

// The elements of a list of whole numbers, none of them under least.
static const ref_int *whole_list(const ref_array *x, ref_int least) {
  ref_need(x->rank == 1);
  ref_int *values = ref_allocate(x->count, sizeof *values);
  for (size_t i = 0; i < x->count; i++) {
    values[i] = ref_whole_at(x, i);
    ref_need(values[i] >= least);
  }
  return values;
}

static ref_array *new_index_list(ref_int length, unsigned flags) {
  ref_afford(length <= REF_MOST_ELEMENTS);
  ref_array *result = ref_new_indices(1, &(size_t){(size_t)length});
  result->flags = flags;
  return result;
}

ref_array *ref_iota(const ref_array *x) {
  ref_need(x->rank == 0 && ref_whole_at(x, 0) >= 0);
  ref_array *result = new_index_list(ref_whole_at(x, 0), ORD_ASC);
  for (size_t i = 0; i < result->count; i++) result->data[i].i = i;
  return result;
}

ref_array *ref_indices(const ref_array *x) {
  ref_need(x->rank == 1);
  ref_array *result = ref_replicate(x, ref_iota(ref_scalar(ORD_I64, x->count)));
  result->flags = ORD_ASC;
  return result;
}

ref_array *ref_count_indices(const ref_array *x) {
  const ref_int *indices = whole_list(x, 0);
  ref_int length = 0;
  for (size_t i = 0; i < x->count; i++) {
    if (indices[i] >= length) length = indices[i] + 1;
  }
  ref_array *result = new_index_list(length, 0);
  for (size_t i = 0; i < result->count; i++) result->data[i].i = 0;
  for (size_t i = 0; i < x->count; i++) result->data[(size_t)indices[i]].i++;
  return result;
}

ref_array *ref_replicate(const ref_array *w, const ref_array *x) {
  size_t length = ref_length(x);
  bool one_count = w->rank == 0;
  const ref_int *counts = whole_list(one_count ? ref_deshape(w) : w, 0);
  ref_need(one_count || w->count == length);
  ref_int total = 0;
  for (size_t i = 0; i < length; i++) total += counts[one_count ? 0 : i];
  ref_array *result = ref_new_like(x, total, ref_known_flags(x));
  size_t next = 0;
  for (size_t i = 0; i < length; i++) {
    for (ref_int k = 0; k < counts[one_count ? 0 : i]; k++) ref_copy_cell(result, next++, x, i);
  }
  return result;
}

static unsigned select_flags(const ref_array *w, const ref_array *x, size_t negatives) {
  unsigned of_w = ref_known_flags(w);
  unsigned of_x = ref_known_flags(x);
  if ((w->rank > 0 && of_x == REF_BOTH) || (w->rank == 1 && of_w == REF_BOTH)) return REF_BOTH;
  bool one_side = negatives == 0 || negatives == w->count;
  if (w->rank != 1 || !one_side || !of_x) return 0;
  return ref_flags_through(of_x == ORD_ASC ? 1 : -1, of_w);
}

ref_array *ref_select(const ref_array *w, const ref_array *x) {
  ref_int length = ref_length(x);
  ref_array *result = ref_new_nested(x->type, w->rank, w->shape, x->rank - 1, x->shape + 1);
  size_t negatives = 0;
  for (size_t i = 0; i < w->count; i++) {
    ref_int index = ref_whole_at(w, i);
    ref_need(index >= -length && index < length);
    negatives += index < 0;
    ref_copy_cell(result, i, x, (size_t)(index < 0 ? index + length : index));
  }
  result->flags = select_flags(w, x, negatives);
  return result;
}

ref_array *ref_group(const ref_array *w, const ref_array *x) {
  const ref_int *keys = whole_list(w, -1);
  size_t length = ref_length(x);
  ref_need(w->count == length || w->count == length + 1);
  // One key more than there are cells gives the least number of groups.
  ref_int groups = w->count > length && keys[length] > 0 ? keys[length] : 0;
  for (size_t i = 0; i < length; i++) {
    if (keys[i] >= groups) groups = keys[i] + 1;
  }
  ref_afford(groups <= REF_MOST_ELEMENTS / 8);  // An item costs as much as several elements.

  const size_t *by_key = ref_sorted_positions(ref_slice(w, 0, length, 0), false);
  const ref_array *cells = ref_pick_cells(x, by_key, length, 0);
  ref_array *result = ref_new_vector(ORD_LIST, groups);
  size_t end = 0;
  while (end < length && keys[by_key[end]] < 0) end++;
  for (size_t key = 0; key < result->count; key++) {
    size_t start = end;
    while (end < length && keys[by_key[end]] == key) end++;
    result->items[key] = ref_slice(cells, start, end - start, ref_known_flags(x));
  }
  return result;
}

ref_array *ref_group_indices(const ref_array *x) {
  return ref_group(x, ref_iota(ref_scalar(ORD_I64, x->count)));
}
