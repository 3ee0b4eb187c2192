// The terms from which the structural rows build their flag rules; gen/tables/terms.lua says what
// each means. A term gives a set of flags, and a clause of a rule gives the flags that all its
// terms share. No term makes a pass over the data, and each must read elements in a way that
// suits a compact list.
#ifndef ORD__TERMS_H
#define ORD__TERMS_H

#include "array/compare.h"
#include "call/arguments.h"

// The arguments and the result of a call that has succeeded.
typedef struct {
  const ord_array *w, *x, *result;
} ord__outcome;

// TERM defines the function ord__term_NAME, whose expression may read the outcome as `o`.
#define TERM(name, flags)                                          \
  static inline unsigned ord__term_##name(const ord__outcome *o) { \
    (void)o;                                                       \
    return (flags);                                                \
  }

// A guard lets every flag through where its condition holds, and none where it does not.
#define GUARD(name, condition) TERM(name, (condition) ? ORD__BOTH : 0U)

// Returns the flags that the two cells on either side of position `at` allow. This is the seam
// where two parts of a result meet. A seam that is not inside the result allows both flags.
static inline unsigned ord__seam(const ord_array *result, size_t at) {
  return at > 0 && at < result->shape[0] ? ord__pair_flags(result, at - 1, at) : ORD__BOTH;
}

static inline bool ord__is_negative(const ord_array *x, size_t i) {
  const ord__number element = ord__element(x, i);
  return element.is_real ? element.real < 0 : element.whole < 0;
}

// Returns the seam between the cells of x and the zeros that Take adds along the first axis.
static inline unsigned ord__fill_seam(const ord__outcome *o) {
  const size_t kept = ord__length(o->x), length = ord__length(o->result);
  if (length <= kept) return ORD__BOTH;
  return ord__seam(o->result, ord__is_negative(o->w, 0) ? length - kept : kept);
}

// Returns whether each cell of x, where the result has it, is still one whole cell. A scalar x is
// taken as a single cell, of whatever shape the result's have.
static inline bool ord__keeps_cells(const ord__outcome *o) {
  if (o->x->rank != o->result->rank) return o->x->rank == 0;
  for (size_t axis = 1; axis < o->x->rank; axis++) {
    if (o->x->shape[axis] != o->result->shape[axis]) return false;
  }
  return true;
}

// Returns whether Rotate moves nothing, because each count is a multiple of its axis's length.
static inline bool ord__turns_wholly(const ord__outcome *o) {
  for (size_t axis = 0; axis < o->w->count; axis++) {
    if (ord__turn(o->w, axis, o->x->shape[axis]) != 0) return false;
  }
  return true;
}

// Returns the order of an array of two cells, if their first elements decide it. Comparing more of
// them could take a pass.
static inline unsigned ord__order_of_first_elements(const ord_array *pair) {
  const size_t size = pair->count / 2;
  const int order =
      size ? ord__compare_numbers(ord__element(pair, 0), ord__element(pair, size)) : 0;
  if (order == 0) return size < 2 ? ORD__BOTH : 0U;
  return order < 0 ? ORD_ASC : ORD_DSC;
}

// Returns whether the result's type is sure to hold the elements of this part without rounding.
static inline bool ord__is_unrounded_in(const ord_array *part, const ord_array *result) {
  return !ord__is_float(result->type) || ord__includes(result->type, part->type);
}

static inline bool ord__is_miss(const ord__outcome *o, size_t i) {
  return ord__element(o->result, i).whole == o->w->shape[0];
}

TERM(ascending, ORD_ASC)
TERM(descending, ORD_DSC)
TERM(both, ORD__BOTH)
TERM(w, ord__flags(o->w))
TERM(x, ord__flags(o->x))
TERM(shared, ord__flags(o->w) & ord__flags(o->x))
TERM(w_swapped, ord__swapped(ord__flags(o->w)))
TERM(x_swapped, ord__swapped(ord__flags(o->x)))
TERM(first_elements, ord__order_of_first_elements(o->result))

// An argument of lower rank than the result is a single cell of it, which is in either order.
TERM(w_agrees, o->w->rank == o->result->rank ? ord__flags(o->w) : ORD__BOTH)
TERM(x_agrees, o->x->rank == o->result->rank ? ord__flags(o->x) : ORD__BOTH)
TERM(seam_after_w, ord__seam(o->result, ord__cells_in(o->w, o->result->rank)))
TERM(seam_before_w,
     ord__seam(o->result, o->result->shape[0] - ord__cells_in(o->w, o->result->rank)))
TERM(fill_seam, ord__fill_seam(o))
TERM(first_seam, ord__seam(o->result, 1))
TERM(last_seam, ord__seam(o->result, o->result->shape[0] - 1))

GUARD(w_constant, ord__flags(o->w) == ORD__BOTH)
GUARD(x_constant, ord__flags(o->x) == ORD__BOTH)
GUARD(x_ascending, ord__flags(o->x) & ORD_ASC)
GUARD(x_descending, ord__flags(o->x) & ORD_DSC)
GUARD(x_sorted, ord__flags(o->x))
GUARD(w_is_list, o->w->rank == 1)
GUARD(w_has_cells, o->w->rank > 0)
GUARD(x_is_flat, o->x->rank < 2)
GUARD(result_is_list, o->result->rank == 1)
GUARD(whole_cells, ord__keeps_cells(o))
GUARD(whole_turns, ord__turns_wholly(o))
GUARD(w_ascending, ord__flags(o->w) & ORD_ASC)
GUARD(w_sorted, ord__flags(o->w))
// The guard no_miss reads just the ends of the result, so its clause must show that they are the
// answers to the least and the greatest needle.
GUARD(no_miss,
      o->result->count == 0 || (!ord__is_miss(o, 0) && !ord__is_miss(o, o->result->count - 1)))
GUARD(no_cycle, o->result->count <= o->x->count)
// The guard ends_equal is meaningful only in a clause that shows the result to be sorted.
GUARD(ends_equal,
      o->result->count == 0 || ord__pair_flags(o->result, 0, o->result->shape[0] - 1) == ORD__BOTH)
// The guard one_sided reads just the ends of w, so its clause must show that w is sorted.
GUARD(one_sided,
      o->w->count == 0 || ord__is_negative(o->w, 0) == ord__is_negative(o->w, o->w->count - 1))
GUARD(no_rounded_tuples, o->result->rank == 1 || (ord__is_unrounded_in(o->w, o->result) &&
                                                  ord__is_unrounded_in(o->x, o->result)))

#undef GUARD
#undef TERM

static inline void ord__add_item_flags(ord_array *list, unsigned flags) {
  for (size_t i = 0; flags && i < list->count; i++) ord__add_first_flags(ord__item(list, i), flags);
}

#endif
