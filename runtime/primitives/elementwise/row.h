// An elementwise row as the generator hands it to the runtime: its claims and its kernels.
#ifndef ORD__ROW_H
#define ORD__ROW_H

#include "flags/claims.h"
#include "generated/runtime/base/isas.h"
#include "kernel/kernel_types.h"

// A map kernel takes two lists of any length, and a pass kernel is the faster form for long lists.
// Each returns false on a fault. The kernel of a monadic row ignores w.
typedef bool ord__map_kernel(void *out, const void *w, const void *x, size_t n);
typedef bool ord__pass_kernel(void *out, const void *w, const void *x, const ord__pass *pass);

typedef struct {
  ord__claims claims;
  // The kernels are found by back end and then by type.
  ord__map_kernel *const *map[ORD__ISA_COUNT];
  // A row may have no pass kernels, or none for some type. The unchecked ones look for no faults.
  ord__pass_kernel *const *pass[ORD__ISA_COUNT];
  ord__pass_kernel *const *unchecked[ORD__ISA_COUNT];
  // Only a row with undecided claims has these, which also verify the order of a list of results.
  ord__pass_kernel *const *verifying[ORD__ISA_COUNT];
  // Only a promoting row has this function in 128 bits. It returns false if it refuses the pair.
  bool (*wide)(ord__wide w, ord__wide x, ord__wide *result);
  const char *refusal;  // the error message for arguments that the row refuses
  bool costly;          // the function is slow enough to be worth evaluating once for each run
} ord__row;

// Goes through `count` cells of `size` elements, from the last if `backward`. A fold combines them
// into the cell at `out`. A scan writes every cell but the one it starts from, and may run in
// place. Returns false on a fault.
typedef bool ord__accumulate_kernel(void *out, const void *x, size_t count, size_t size,
                                    bool backward);

// The fold or the scan of a row.
typedef struct {
  const ord__row *row;
  ord__accumulate_kernel *const *kernels[ORD__ISA_COUNT];
  // A scan whose order is undecided also has kernels for lists that fail if that order is broken.
  ord__accumulate_kernel *const *ascending[ORD__ISA_COUNT], *const *descending[ORD__ISA_COUNT];
  ord__number identities[ORD__WIDE + 1];  // the fold of no cells, by the type that it computes in
  bool boolean;                           // every element must be 0 or 1
  bool f64_totals;   // the totals of f32 are kept in f64, and each result is rounded once
  bool adds_floats;  // it is the built-in add, whose sums by key may take floats in any fixed order
} ord__accumulation;

#endif
