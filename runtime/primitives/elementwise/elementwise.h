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

#include "primitives/elementwise/application.h"

// A monadic row gets x twice.
ord_array *ord__call_elementwise(const char *name, const ord__row *row, ord_array *w, ord_array *x);
ord_array *ord__call_table(const char *name, const ord__row *row, ord_array *w, ord_array *x);

bool ord__choose_other_type(ord__call *call, const ord__claims *claims, ord_type *type);

// The type in which a row computes on this one: ORD__WIDE if it must go by exact value. False after
// an error.
static inline bool ord__computing_type(ord__call *call, const ord__claims *claims, ord_type *type) {
  return ord__has_type(claims->types, *type) || ord__choose_other_type(call, claims, type);
}

#endif
