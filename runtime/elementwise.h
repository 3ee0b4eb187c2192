// Elementwise primitives and their table forms.
//
//   a short list              straight to the kernel (elementwise_short.h)
//   a trivial case            the argument itself, or a fill
//   sorted, beside a scalar   a search and fills, or one evaluation a run (elementwise_sorted.c)
//   bits beside a scalar      one evaluation for 0 and one for 1 (translate.h)
//   no 64-bit type will do    one element at a time, by exact value (elementwise_exact.c)
//   anything else             the row's kernel, a block at a time (elementwise_blocks.c); unchecked
//                             if the ends allow, and again in a wider type after an overflow
#ifndef ORD__ELEMENTWISE_H
#define ORD__ELEMENTWISE_H

#include "call.h"
#include "row.h"

// A monadic row gets x twice.
ord_array *ord__call_elementwise(const char *name, const ord__row *row, ord_array *w, ord_array *x);
ord_array *ord__call_table(const char *name, const ord__row *row, ord_array *w, ord_array *x);

bool ord__choose_other_type(ord__call *call, const ord__claims *claims, ord_type *type);

// The type in which a row computes on this one: ORD__WIDE if it must go by exact value. False after
// an error.
static inline bool ord__computing_type(ord__call *call, const ord__claims *claims, ord_type *type) {
  return ord__has_type(claims->types, *type) || ord__choose_other_type(call, claims, type);
}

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

// Writes a->count results, computed in a->type. False if a kernel reports a fault. Only a row with
// an unchecked kernel for the type can go unchecked.
bool ord__map_blocks(const ord__application *a, bool checked, void *out);

// Sets *result and returns true if a shortcut applies.
bool ord__map_shortcut(ord__call *call, const ord__application *a, ord_array **result);

ord_array *ord__map_exactly(ord__call *call, const ord__application *a);

#endif
