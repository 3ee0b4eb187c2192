// Folds and scans along the first axis.
//
//   bits, under a row that keeps them bits   counts, searches and fills (accumulate_bits.c)
//   a list under min or max                  an end, the argument or a fill; else vector code
//   a list of integers under sum             by runs if they are long; else vector code (sum.c)
//   anything else                            the row's kernel, in the order of its definition;
//                                            after an overflow in a wider type, at last in 128 bits
#ifndef ORD__ACCUMULATE_H
#define ORD__ACCUMULATE_H

#include "call/arguments.h"
#include "primitives/elementwise/elementwise.h"

ord_array *ord__call_fold(const char *name, const ord__accumulation *form, ord_array *x);
ord_array *ord__call_scan(const char *name, const ord__accumulation *form, ord_array *x,
                          bool backward);

bool ord__need_booleans(ord__call *call, const ord_array *x);

// Checks x and finds the type to compute in. False after an error.
static inline bool ord__start_accumulation(ord__call *call, const ord__accumulation *form,
                                           const ord_array *x, ord_type *type) {
  *type = x->type;
  return ord__need_cells(call, "x", x) && (!form->boolean || ord__need_booleans(call, x)) &&
         ord__computing_type(call, &form->row->claims, type);
}

// One try at a fold or a scan in a type. False on a fault; else *result is set, to NULL after an
// error.
typedef bool ord__attempt(ord__call *call, const void *context, ord_type type, ord_array **result);

// Tries `type` and then each wider one. False if all fault, and then the row promotes.
bool ord__attempt_in_turn(ord__call *call, const ord__row *row, ord_type type,
                          ord__attempt *attempt, const void *context, ord_array **result);

// A result in `type` if that holds it, or else in the narrowest wider one.
ord_array *ord__narrowed(ord__call *call, ord_array *result, ord_type type);

// Whether the row gives a bit for every pair of bits. If so, *table is its truth table.
bool ord__truth_table(const ord__row *row, unsigned *table);

ord_array *ord__fold_bits(ord__call *call, unsigned table, const ord_array *x);
ord_array *ord__scan_bits(ord__call *call, unsigned table, const ord_array *x);

#endif
