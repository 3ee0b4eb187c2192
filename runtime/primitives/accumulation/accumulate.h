// Folds and scans along the first axis. A fold combines all the cells into one by a row's function,
// as a sum does. A scan gives the total so far at every cell.
//
//   bits, if the row keeps them bits   counts, searches and fills (accumulate_bits.c)
//   a list under min or max            if sorted, an end, the argument or a fill; else vector code
//   a list of integers under add       by runs if they are long; else vector code (sum.h)
//   f32 under add or multiply          in f64, a block at a time
//   anything else                      the row's kernel, in the order that defines the result;
//                                      after an overflow in a wider type, and at last in 128 bits
#ifndef ORD__ACCUMULATE_H
#define ORD__ACCUMULATE_H

#include "call/arguments.h"
#include "primitives/elementwise/application.h"
#include "primitives/elementwise/computing_type.h"

// Each of these two makes a whole call for the public function of this name.
ord_array *ord__call_fold(const char *name, const ord__accumulation *form, ord_array *x);
ord_array *ord__call_scan(const char *name, const ord__accumulation *form, ord_array *x,
                          bool backward);

// Makes a whole call for Sum, given the fold of add.
ord_array *ord__call_sum(const char *name, const ord__accumulation *form, ord_array *x);

// A fold of integers in 128 bits, where only the final value must fit an array's type. A sum cannot
// outgrow 128 bits. Any other total whose magnitude outgrows 64 bits is lost, and is an overflow
// unless a later step absorbs it.
typedef struct {
  ord__wide value;
  bool is_lost;
} ord__exact_total;

// Combines the element before those that a total has taken. Returns false after an error.
bool ord__fold_exactly(ord__call *call, const ord__row *row, ord__wide element,
                       ord__exact_total *total);

// Checks that a finished total is not lost. Returns false after an error.
static inline bool ord__need_total(ord__call *call, const ord__exact_total *total) {
  return !total->is_lost ||
         ORD__FAIL(call, ORD_ERROR_OVERFLOW, "overflow: the result does not fit 64 bits");
}

// Checks that every element is 0 or 1. x may be compact. Returns false after an error.
bool ord__need_booleans(ord__call *call, ord_array *x);

// Checks x and finds the type to compute in. Returns false after an error.
static inline bool ord__start_accumulation(ord__call *call, const ord__accumulation *form,
                                           ord_array *x, ord_type *type) {
  *type = x->type;
  return ord__need_cells(call, "x", x) && (!form->boolean || ord__need_booleans(call, x)) &&
         ord__computing_type(call, &form->row->claims, type);
}

// Returns the type that the totals are kept in, when the result is to have this type.
static inline ord_type ord__type_of_totals(const ord__accumulation *form, ord_type type) {
  return type == ORD_F32 && form->f64_totals ? ORD_F64 : type;
}

// Tries a fold or a scan in one type. Returns false on a fault. Otherwise it sets *result, which is
// NULL after an error.
typedef bool ord__attempt(ord__call *call, const void *context, ord_type type, ord_array **result);

// Makes the attempt in `type`, and then in each wider type while it overflows. Returns false if no
// type serves, so that the caller must compute in 128 bits. Otherwise it sets *result, which is
// NULL after an error.
bool ord__attempt_in_turn(ord__call *call, const ord__row *row, ord_type type,
                          ord__attempt *attempt, const void *context, ord_array **result);

// Converts an integer result to `type` if that holds it, or else to the narrowest wider type that
// does. A result that is NULL or already has the type is returned as it is.
ord_array *ord__narrowed(ord__call *call, ord_array *result, ord_type type);

// Returns whether a fold in this type is sure to give the same for a run as for one of its
// elements.
bool ord__ignores_repeats(const ord__accumulation *form, ord_type type);

// These fold, or scan forward, an array of bits that is not empty by the function with this truth
// table. They return NULL after an error.
ord_array *ord__fold_bits(ord__call *call, unsigned table, const ord_array *x);
ord_array *ord__scan_bits(ord__call *call, unsigned table, const ord_array *x);

#endif
