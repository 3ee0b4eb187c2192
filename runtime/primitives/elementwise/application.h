// One row applied to its arguments, which every elementwise method works from.
#ifndef ORD__APPLICATION_H
#define ORD__APPLICATION_H

#include "call/call.h"
#include "flags/verify.h"
#include "primitives/elementwise/row.h"

// Returns whether a row that overflowed in `type` may try its kernel for `wider`, which is an entry
// in that type's list of wider ones.
static inline bool ord__can_widen_to(const ord__row *row, ord_type wider, ord_type type) {
  return wider != ORD__WIDE && ord__has_type(row->claims.types, wider) &&
         ord__includes(wider, type);
}

// An argument as the result reads it: element i of the result uses element (i / each) % count.
typedef struct {
  const void *data;
  size_t count, each;
  ord_type type;
} ord__operand;

typedef struct {
  const ord__row *row;
  ord_array *w, *x;
  ord__operand left, right;  // the elements to compute on: those of w and x, or stand-ins for them
  ord_type type;             // the type to compute in
  size_t rank, count;        // the result's rank, and how many elements it has
  const size_t *shape;       // the result's shape
  ord__verifier *verifier;  // takes the result's pieces if a flag must be verified, or else is NULL
} ord__application;

// Returns NULL for a type that needs no kernel, because a trivial case covers every argument.
static inline ord__map_kernel *ord__map_kernel_for(const ord__row *row, ord_type type) {
  return row->map[ord__isa()][type];
}

// Returns whether a row that has a kernel for bits gives a bit for every pair of them. If so, bit
// 2w + x of *table is its value for w and x.
static inline bool ord__truth_table(const ord__row *row, unsigned *table) {
  // The four low bits of these two hold every pair of bits: 00, 01, 10 and 11.
  const uint8_t w = 0xc, x = 0xa;
  uint8_t values = 0;
  bool gives_bits = ord__map_kernel_for(row, ORD_BIT)(&values, &w, &x, 4);
  *table = values & 0xfU;
  return gives_bits;
}

// Returns the kernel for long lists that does or does not check for faults, or NULL if there is
// none.
static inline ord__pass_kernel *ord__pass_kernel_for(const ord__row *row, ord_type type,
                                                     bool checked) {
  ord__pass_kernel *const *kernels = (checked ? row->pass : row->unchecked)[ord__isa()];
  return kernels ? kernels[type] : NULL;
}

#endif
