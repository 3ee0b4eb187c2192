// Elementwise primitives, such as add and less, and their table forms. Each applies its row's
// function to every element, or to every pair of corresponding elements.
//
//   a short list              straight to the kernel (elementwise_short.h)
//   a step of a range query   straight to a search, or to a walk over two masks (conditions.h)
//   lists held as runs        one of the methods below, on the values of the runs
//   a trivial case            the argument itself, or a fill
//   sorted, beside a scalar   a search and fills, or one evaluation a run (elementwise_sorted.h)
//   bits beside a scalar      one evaluation for 0 and one for 1 (translate.h)
//   no 64-bit type will do    one element at a time, by exact value (elementwise_exact.h)
//   anything else             the row's kernel, a block at a time (elementwise_blocks.h); unchecked
//                             if the ends rule out an overflow (forecast.h), and again in a wider
//                             type after one
//
// A flag that rests on an undecided claim is verified as the result is written (flags/verify.h).
#ifndef ORD__ELEMENTWISE_H
#define ORD__ELEMENTWISE_H

#include "array/array.h"
#include "primitives/elementwise/row.h"

// Each of these two makes a whole call for the public function of this name. The caller of a
// monadic row passes x as both arguments.
ord_array *ord__call_elementwise(const char *name, const ord__row *row, ord_array *w, ord_array *x);
ord_array *ord__call_table(const char *name, const ord__row *row, ord_array *w, ord_array *x);

#endif
