// Searches of an array in itself, and the set operations that build on searches.
#include "reference/compare.h"
#include "reference/families.h"

ref_array *ref_occurrence_count(const ref_array *x) {
  const size_t *sorted = ref_sorted_positions(x, false);
  ref_array *result = ref_new_indices(1, x->shape);
  size_t earlier = 0;
  for (size_t i = 0; i < result->count; i++) {
    bool repeat = i > 0 && ref_compare_cells(x, sorted[i - 1], x, sorted[i], x->cell_size) == 0;
    earlier = repeat ? earlier + 1 : 0;
    result->data[sorted[i]].i = earlier;
  }
  return result;
}

ref_array *ref_mark_firsts(const ref_array *x) {
  return ref_dyad(REF_EQUAL, ref_occurrence_count(x), ref_scalar(ORD_I64, 0), REF_ROUND_ONCE);
}

ref_array *ref_deduplicate(const ref_array *x) { return ref_replicate(ref_mark_firsts(x), x); }

ref_array *ref_classify(const ref_array *x) {
  ref_array *result = ref_index_of(ref_deduplicate(x), x);
  unsigned known = ref_known_flags(x);
  result->flags = known ? ref_flags_through(0, known) | ORD_ASC : 0;
  return result;
}

ref_array *ref_merge(const ref_array *w, const ref_array *x) {
  ref_need(w->rank == x->rank && x->rank > 0);
  return ref_sort_up(ref_join(w, x));
}

ref_array *ref_union(const ref_array *w, const ref_array *x) {
  return ref_deduplicate(ref_merge(w, x));
}

ref_array *ref_intersect(const ref_array *w, const ref_array *x) {
  ref_need(w->rank == x->rank);
  return ref_replicate(ref_member_of(w, x), w);
}

ref_array *ref_without(const ref_array *w, const ref_array *x) {
  ref_need(w->rank == x->rank);
  return ref_replicate(ref_monad(REF_NOT, ref_member_of(w, x)), w);
}
