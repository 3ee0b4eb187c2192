// Putting one side of a join in ascending order, without losing track of where its cells were.
#ifndef ORD__ORDERED_H
#define ORD__ORDERED_H

#include "array/compare.h"
#include "array/elements.h"
#include "generated/runtime/primitives/ordering/family.h"
#include "primitives/structure/select.h"

// Returns a temporary with the cells of x at indices that are in range, or NULL after an error.
static inline ord_array *ord__gathered(ord__call *call, const ord_array *indices,
                                       const ord_array *x) {
  ord_array *cells = ORD__TEMPORARY(call, ord__make_cells(call, x->type, indices->count, x));
  if (cells) ord__gather(call, cells, indices, x);
  return cells;
}

typedef struct {
  ord_array *cells;  // flagged as ascending
  ord_array *order;  // the position that each had, or NULL if they ascended already
} ord__ordered;

// Sorts the cells of x stably, if they need it. Returns false after an error.
static inline bool ord__put_in_order(ord__call *call, ord__ordered *ordered, ord_array *x) {
  *ordered = (ord__ordered){x, NULL};
  if (ord__detect(x, ORD_ASC)) return true;
  ordered->order = ORD__TEMPORARY(call, ord__grade_up(call, x));
  ordered->cells = ordered->order ? ord__gathered(call, ordered->order, x) : NULL;
  if (ordered->cells) ord__add_flags(ordered->cells, ORD_ASC);
  return ordered->cells;
}

// Returns a temporary list of this type with the elements of x and then one more, or NULL after an
// error.
static inline ord_array *ord__extended(ord__call *call, ord_type type, const ord_array *x,
                                       size_t last) {
  ord_array *list = ORD__TEMPORARY(call, ord__make_flat(call, type, x->count + 1));
  if (!list) return NULL;
  ord__copy(list, 0, x, 0, x->count);
  ord__store_whole(type, list->data, x->count, last);
  return list;
}

#endif
