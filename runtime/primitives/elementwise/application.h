// One row applied to its arguments, which every elementwise method works from.
#ifndef ORD__APPLICATION_H
#define ORD__APPLICATION_H

#include "call/call.h"
#include "primitives/elementwise/row.h"

// Whether the row's kernel may be tried in this entry of a type's list of wider ones.
static inline bool ord__can_widen_to(const ord__row *row, ord_type wider, ord_type type) {
  return wider != ORD__WIDE && ord__has_type(row->claims.types, wider) &&
         ord__includes(wider, type);
}

// Element i of the result uses element (i / each) % count of an operand.
typedef struct {
  const void *data;
  size_t count, each;
  ord_type type;
} ord__operand;

// A row applied to its arguments.
typedef struct {
  const ord__row *row;
  ord_array *w, *x;
  ord__operand left, right;
  ord_type type;  // that it computes in
  size_t rank, count;
  const size_t *shape;
} ord__application;

// NULL for a type in which a trivial case covers every argument.
static inline ord__map_kernel *ord__map_kernel_for(const ord__row *row, ord_type type) {
  return row->map[ord__isa()][type];
}

static inline ord__pass_kernel *ord__pass_kernel_for(const ord__row *row, ord_type type,
                                                     bool checked) {
  ord__pass_kernel *const *kernels = (checked ? row->pass : row->unchecked)[ord__isa()];
  return kernels ? kernels[type] : NULL;
}

#endif
