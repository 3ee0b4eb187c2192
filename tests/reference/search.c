// Searches for the cells of one array in another, all by bisection of the sorted haystack.
#include "reference/compare.h"
#include "reference/families.h"

typedef struct {
  const ref_array *haystack, *needles;
  const size_t *ascending;  // positions in the haystack
  size_t length;
  ref_array *answers;  // one for each needle
} search;

static search begin_search(const ref_array *haystack, const ref_array *needles) {
  size_t length = ref_length(haystack);
  size_t cell_rank = haystack->rank - 1;
  ref_need(needles->rank >= cell_rank);
  size_t outer_rank = needles->rank - cell_rank;
  ref_need(ref_same_axes(cell_rank, needles->shape + outer_rank, cell_rank, haystack->shape + 1));
  return (search){haystack, needles, ref_sorted_positions(haystack, false), length,
                  ref_new_indices(outer_rank, needles->shape)};
}

static int compare_with_needle(const search *s, size_t place, size_t needle) {
  return ref_compare_cells(s->haystack, s->ascending[place], s->needles, needle,
                           s->haystack->cell_size);
}

static size_t count_below(const search *s, size_t needle, bool or_equal) {
  size_t low = 0;
  size_t high = s->length;
  while (low < high) {
    size_t middle = (low + high) / 2;
    int order = compare_with_needle(s, middle, needle);
    if (order < 0 || (order == 0 && or_equal)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

static ref_array *bins(const ref_array *w, const ref_array *x, unsigned direction, bool or_equal) {
  search s = begin_search(w, x);
  ref_need(ref_true_flags(w) & direction);
  for (size_t i = 0; i < s.answers->count; i++) {
    size_t below = count_below(&s, i, or_equal);
    s.answers->data[i].i = direction == ORD_ASC ? below : s.length - below;
  }
  if (s.answers->rank == 1) {
    s.answers->flags = ref_flags_through(direction == ORD_ASC ? 1 : -1, ref_known_flags(x));
  }
  return s.answers;
}

ref_array *ref_bins_up(const ref_array *w, const ref_array *x) { return bins(w, x, ORD_ASC, true); }

ref_array *ref_bins_down(const ref_array *w, const ref_array *x) {
  return bins(w, x, ORD_DSC, false);
}

ref_array *ref_lower_bound(const ref_array *w, const ref_array *x) {
  return bins(w, x, ORD_ASC, false);
}

static ref_array *index_of(const ref_array *w, const ref_array *x, bool use_each_once) {
  search s = begin_search(w, x);
  size_t *used = ref_allocate(s.length + 1, sizeof *used);  // by the first place of a value
  for (size_t place = 0; place <= s.length; place++) used[place] = 0;
  for (size_t i = 0; i < s.answers->count; i++) {
    size_t first = count_below(&s, i, false);
    size_t place = first + used[first];
    bool found = place < s.length && compare_with_needle(&s, place, i) == 0;
    s.answers->data[i].i = found ? s.ascending[place] : s.length;
    used[first] += found && use_each_once;
  }
  return s.answers;
}

ref_array *ref_index_of(const ref_array *w, const ref_array *x) { return index_of(w, x, false); }

ref_array *ref_progressive_index_of(const ref_array *w, const ref_array *x) {
  return index_of(w, x, true);
}

ref_array *ref_member_of(const ref_array *w, const ref_array *x) {
  const ref_array *positions = ref_index_of(x, w);
  ref_array *result = ref_new(ORD_BIT, positions->rank, positions->shape);
  for (size_t i = 0; i < result->count; i++) result->data[i].i = positions->data[i].i < x->shape[0];
  return result;
}

ref_array *ref_find(const ref_array *w, const ref_array *x) {
  ref_need(w->rank <= 1 && x->rank == 1);
  ref_array *result = ref_new_vector(ORD_BIT, w->count > x->count ? 0 : x->count - w->count + 1);
  size_t comparisons = 0;
  for (size_t start = 0; start < result->count; start++) {
    size_t same = 0;
    while (same < w->count && ref_compare_elements(w, same, x, start + same) == 0) same++;
    result->data[start].i = same == w->count;
    comparisons += same;
    ref_afford(comparisons <= (size_t)8 * REF_MOST_ELEMENTS);
  }
  return result;
}
