// Folds of many parts of one list: a part for each key (fold_by.c), or for each window (moving.c).
#ifndef ORD__GROUPED_H
#define ORD__GROUPED_H

#include "primitives/accumulation/accumulate.h"

// templates/kernels/rows/row_grouped.c says what these kernels do.
typedef bool ord__runs_kernel(void *totals, const void *x, const int64_t *edges, size_t n,
                              size_t limit);
typedef bool ord__slots_kernel(void *totals, bool *begun, const void *x, const int64_t *slots,
                               size_t n, int64_t low);
typedef bool ord__moving_kernel(void *out, const void *x, const int64_t *starts, size_t first,
                                size_t n, ord__window_state *state);

// A row's fold with its kernels for groups, by back end and then by type. The built-in add has
// none for runs or slots, since sum_by.h serves it.
typedef struct {
  const ord__accumulation *fold;
  ord__runs_kernel *const *runs[ORD__ISA_COUNT];
  ord__slots_kernel *const *slots[ORD__ISA_COUNT];
  ord__moving_kernel *const *moving[ORD__ISA_COUNT];  // NULL unless the fold is proved associative
} ord__grouped_fold;

// Each of these two makes a whole call for the public function of this name.
ord_array *ord__call_fold_by(const char *name, const ord__grouped_fold *form, ord_array *w,
                             ord_array *x);
ord_array *ord__call_moving(const char *name, const ord__grouped_fold *form, ord_array *w,
                            ord_array *x);

// Makes the attempt in the type of the totals and, while it overflows, in each wider type. Then it
// gives the result `type`, or the narrowest wider one that holds it. Returns false if no type
// serves, so that the caller must compute in 128 bits. Otherwise it sets *result, which is NULL
// after an error.
bool ord__attempt_and_settle(ord__call *call, const ord__accumulation *form, ord_type type,
                             ord__attempt *attempt, const void *context, ord_array **result);

// Returns the flags of x if the row is a minimum or a maximum and x has no NaN, and otherwise 0.
// The fold of each stretch of x is then one of its ends, so stretches that move forward keep those
// flags.
unsigned ord__flags_of_extremes(const ord__accumulation *form, const ord_array *x);

// Returns whether that fold is the last element of each stretch, given those flags.
static inline bool ord__extreme_is_last(const ord__accumulation *form, unsigned flags) {
  return flags & (form->row->claims.method == ORD__METHOD_MAX ? ORD_ASC : ORD_DSC);
}

#endif
