// The primitives, by family. Each may leave through ref_need or ref_afford.
#ifndef TESTS_REFERENCE_FAMILIES_H
#define TESTS_REFERENCE_FAMILIES_H

#include "reference/array.h"
#include "reference/operations.h"

// elementwise.c
ref_array *ref_dyad(ref_operation operation, const ref_array *w, const ref_array *x,
                    ref_precision precision);
ref_array *ref_table(ref_operation operation, const ref_array *w, const ref_array *x,
                     ref_precision precision);
ref_array *ref_monad(ref_operation operation, const ref_array *x);

// folds.c
ref_array *ref_fold(ref_operation operation, const ref_array *x);
ref_array *ref_scan(ref_operation operation, const ref_array *x);

// structure.c
ref_array *ref_windows(const ref_array *w, const ref_array *x);
ref_array *ref_take(const ref_array *w, const ref_array *x);
ref_array *ref_drop(const ref_array *w, const ref_array *x);
ref_array *ref_prefixes(const ref_array *x);
ref_array *ref_suffixes(const ref_array *x);
ref_array *ref_reverse(const ref_array *x);
ref_array *ref_rotate(const ref_array *w, const ref_array *x);
ref_array *ref_transpose(const ref_array *x);
ref_array *ref_deshape(const ref_array *x);
ref_array *ref_reshape(const ref_array *w, const ref_array *x);
ref_array *ref_join(const ref_array *w, const ref_array *x);
ref_array *ref_couple(const ref_array *w, const ref_array *x);
ref_array *ref_shift_before(const ref_array *w, const ref_array *x);
ref_array *ref_shift_after(const ref_array *w, const ref_array *x);
ref_array *ref_nudge(const ref_array *x);
ref_array *ref_nudge_back(const ref_array *x);

// selection.c
ref_array *ref_iota(const ref_array *x);
ref_array *ref_indices(const ref_array *x);
ref_array *ref_count_indices(const ref_array *x);
ref_array *ref_replicate(const ref_array *w, const ref_array *x);
ref_array *ref_select(const ref_array *w, const ref_array *x);
ref_array *ref_group(const ref_array *w, const ref_array *x);
ref_array *ref_group_indices(const ref_array *x);

// ordering.c
ref_array *ref_grade_up(const ref_array *x);
ref_array *ref_grade_down(const ref_array *x);
ref_array *ref_sort_up(const ref_array *x);
ref_array *ref_sort_down(const ref_array *x);
ref_array *ref_match(const ref_array *w, const ref_array *x);
ref_array *ref_not_match(const ref_array *w, const ref_array *x);

// search.c
ref_array *ref_bins_up(const ref_array *w, const ref_array *x);
ref_array *ref_bins_down(const ref_array *w, const ref_array *x);
ref_array *ref_lower_bound(const ref_array *w, const ref_array *x);
ref_array *ref_index_of(const ref_array *w, const ref_array *x);
ref_array *ref_progressive_index_of(const ref_array *w, const ref_array *x);
ref_array *ref_member_of(const ref_array *w, const ref_array *x);
ref_array *ref_find(const ref_array *w, const ref_array *x);

// sets.c
ref_array *ref_occurrence_count(const ref_array *x);
ref_array *ref_mark_firsts(const ref_array *x);
ref_array *ref_deduplicate(const ref_array *x);
ref_array *ref_classify(const ref_array *x);
ref_array *ref_merge(const ref_array *w, const ref_array *x);
ref_array *ref_union(const ref_array *w, const ref_array *x);
ref_array *ref_intersect(const ref_array *w, const ref_array *x);
ref_array *ref_without(const ref_array *w, const ref_array *x);

// grouped.c
ref_array *ref_sum(const ref_array *x);
ref_array *ref_fold_by(ref_operation operation, const ref_array *w, const ref_array *x);
ref_array *ref_fold_moving(ref_operation operation, const ref_array *w, const ref_array *x);
ref_array *ref_first_by(const ref_array *w, const ref_array *x);
ref_array *ref_last_by(const ref_array *w, const ref_array *x);
ref_array *ref_counts(const ref_array *x);

// joins.c
ref_array *ref_beside(const ref_array *w, const ref_array *x);
ref_array *ref_as_of(const ref_array *w, const ref_array *x);
ref_array *ref_as_of_by(const ref_array *w, const ref_array *x);
ref_array *ref_equal_pairs(const ref_array *w, const ref_array *x);

#endif
