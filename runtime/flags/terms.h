// The terms of the structural flag rules, which gen/tables/terms.lua lists. Each gives a set of
// flags, and a clause is their intersection. None makes a pass over the data.
#ifndef ORD__TERMS_H
#define ORD__TERMS_H

#include "array/compare.h"
#include "call/arguments.h"

// A call that has succeeded.
typedef struct {
  const ord_array *w, *x, *result;
} ord__outcome;

#define TERM(name, flags) \
  static inline unsigned ord__term_##name(const ord__outcome *o) { return (void)o, (flags); }
#define GUARD(name, condition) TERM(name, (condition) ? ORD__BOTH : 0U)

// What the cells on either side of a position allow; anything, if it is not inside the result.
static inline unsigned ord__seam(const ord_array *result, size_t at) {
  return at > 0 && at < result->shape[0] ? ord__pair_flags(result, at - 1, at) : ORD__BOTH;
}

static inline bool ord__is_negative(const ord_array *x, size_t i) {
  return ord__load_real(x->type, x->data, i) < 0;
}

static inline size_t ord__first_after_fills(const ord__outcome *o) {
  return o->result->shape[0] - o->x->shape[0];
}

static inline bool ord__is_exact_in(const ord_array *part, const ord_array *result) {
  return !ord__is_float(result->type) || ord__includes(result->type, part->type);
}

TERM(ascending, ORD_ASC)
TERM(descending, ORD_DSC)
TERM(both, ORD__BOTH)
TERM(w, ord__flags(o->w))
TERM(x, ord__flags(o->x))
TERM(w_swapped, ord__swapped(ord__flags(o->w)))
TERM(x_swapped, ord__swapped(ord__flags(o->x)))

TERM(w_agrees, o->w->rank == o->result->rank ? ord__flags(o->w) : ORD__BOTH)
TERM(x_agrees, o->x->rank == o->result->rank ? ord__flags(o->x) : ORD__BOTH)
TERM(seam_after_w, ord__seam(o->result, ord__cells_in(o->w, o->result->rank)))
TERM(seam_before_w,
     ord__seam(o->result, o->result->shape[0] - ord__cells_in(o->w, o->result->rank)))
TERM(fill_seam,
     ord__seam(o->result, ord__is_negative(o->w, 0) ? ord__first_after_fills(o) : o->x->shape[0]))

GUARD(w_constant, ord__flags(o->w) == ORD__BOTH)
GUARD(x_constant, ord__flags(o->x) == ORD__BOTH)
GUARD(x_ascending, ord__flags(o->x) & ORD_ASC)
GUARD(x_descending, ord__flags(o->x) & ORD_DSC)
GUARD(x_sorted, ord__flags(o->x))
GUARD(w_is_list, o->w->rank == 1)
GUARD(w_has_cells, o->w->rank > 0)
GUARD(x_is_flat, o->x->rank < 2)
GUARD(result_is_list, o->result->rank == 1)
GUARD(whole_turns, ord__turn(o->w, o->x->shape[0]) == 0)
GUARD(no_cycle, o->result->count <= o->x->count)
// Only of a result that is sorted.
GUARD(ends_equal,
      o->result->count == 0 || ord__pair_flags(o->result, 0, o->result->shape[0] - 1) == ORD__BOTH)
// Only of indices that are sorted.
GUARD(one_sided,
      o->w->count == 0 || ord__is_negative(o->w, 0) == ord__is_negative(o->w, o->w->count - 1))
GUARD(no_rounded_tuples, o->result->rank == 1 || (ord__is_exact_in(o->w, o->result) &&
                                                  ord__is_exact_in(o->x, o->result)))

#undef GUARD
#undef TERM

static inline void ord__add_item_flags(ord_array *list, unsigned flags) {
  for (size_t i = 0; flags && i < list->count; i++) ord__add_first_flags(ord__item(list, i), flags);
}

#endif
