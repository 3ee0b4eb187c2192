// The way for the steps of a range query: comparing a long sorted list with a scalar, and combining
// masks that are held as runs. Their work is a search or two, so choosing a method would take as
// long again. Like the way for short lists, this is inlined into each public function, so that the
// row's claims become plain tests.
#ifndef ORD__CONDITIONS_H
#define ORD__CONDITIONS_H

#include "flags/signs.h"
#include "primitives/elementwise/application.h"
#include "primitives/elementwise/computing_type.h"

// Each of these two makes a whole call whose result gets these flags. The first compares a sorted
// list with a scalar, and the second applies a truth table to two masks of one length.
ord_array *ord__call_search(const char *name, const ord__row *row, ord_array *w, ord_array *x,
                            unsigned flags);
ord_array *ord__call_masks(const char *name, unsigned table, ord_array *w, ord_array *x,
                           unsigned flags);

ORD__INLINE bool ord__try_search(const char *name, const ord__row *row, ord_array *w, ord_array *x,
                                 ord_array **result) {
  const ord_array *list = w->rank ? w : x;
  if (row->claims.method != ORD__METHOD_COMPARISON || row->claims.undecided ||
      w->rank + x->rank != 1 || list->type == ORD_LIST || !ord__flags(list) ||
      ord__is_compact(list) || ord__bytes(list->type, list->count) < ORD__SEARCH_FROM_BYTES) {
    return false;
  }
  const ord_type type = w->type == x->type ? x->type : ord__comparison_type(w, x);
  const ord__premises p = {w, x, ord__known_range(w), ord__known_range(x), type, 1, false};
  *result = ord__call_search(name, row, w, x, ord__deduce(&row->claims, &p).flags);
  return true;
}

// Returns what ord__known_range would, for a mask that is held as runs.
static inline ord__domain ord__range_of_mask(const ord_array *mask) {
  const ord__form *form = ord__form_of(mask);
  const uint8_t *bits = form->values;
  const bool is_constant = ord__flags(mask) && bits[0] == bits[form->runs - 1];
  return (ord__domain){is_constant ? bits[0] : 0, is_constant ? bits[0] : 1, false, true};
}

ORD__INLINE bool ord__try_masks(const char *name, const ord__row *row, ord_array *w, ord_array *x,
                                ord_array **result) {
  const ord__claims *claims = &row->claims;
  unsigned table = 0;
  if (!ord__has_runs(w) || !ord__has_runs(x) || w->type != ORD_BIT || x->type != ORD_BIT ||
      w->count != x->count || claims->undecided || ord__result_type(claims, ORD_BIT) != ORD_BIT ||
      !ord__map_kernel_for(row, ORD_BIT) || !ord__truth_table(row, &table)) {
    return false;
  }
  const ord__premises p = {w, x, ord__range_of_mask(w), ord__range_of_mask(x), ORD_BIT, 1, false};
  const ord__deduction d = ord__deduce(claims, &p);
  // The general way returns an argument that the result equals.
  if (d.equal_argument) return false;
  *result = ord__call_masks(name, table, w, x, d.flags);
  return true;
}

#endif
