// Sorting, grading and matching.
#include "reference/compare.h"
#include "reference/families.h"

static ref_array *grade(const ref_array *x, unsigned direction) {
  const size_t *positions = ref_sorted_positions(x, direction == ORD_DSC);
  ref_array *result = ref_new_indices(1, x->shape);
  for (size_t i = 0; i < result->count; i++) result->data[i].i = positions[i];
  result->flags = ref_known_flags(x) & direction ? ORD_ASC : 0;
  return result;
}

ref_array *ref_grade_up(const ref_array *x) { return grade(x, ORD_ASC); }

ref_array *ref_grade_down(const ref_array *x) { return grade(x, ORD_DSC); }

static ref_array *sort(const ref_array *x, unsigned direction) {
  const size_t *positions = ref_sorted_positions(x, direction == ORD_DSC);
  unsigned flags = ref_flags_through(0, ref_known_flags(x)) | direction;
  return ref_pick_cells(x, positions, x->shape[0], flags);
}

ref_array *ref_sort_up(const ref_array *x) { return sort(x, ORD_ASC); }

ref_array *ref_sort_down(const ref_array *x) { return sort(x, ORD_DSC); }

static bool matches(const ref_array *w, const ref_array *x) {
  if (!ref_same_shape(w, x)) return false;
  if ((w->type == ORD_LIST) != (x->type == ORD_LIST)) return x->count == 0;
  for (size_t i = 0; x->type == ORD_LIST && i < x->count; i++) {
    if (!ref_same_shape(w->items[i], x->items[i])) return false;
  }
  return ref_compare_cells(w, 0, x, 0, x->count) == 0;
}

ref_array *ref_match(const ref_array *w, const ref_array *x) {
  return ref_scalar(ORD_BIT, matches(w, x));
}

ref_array *ref_not_match(const ref_array *w, const ref_array *x) {
  return ref_scalar(ORD_BIT, !matches(w, x));
}
