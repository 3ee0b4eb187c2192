// An elementwise row as the generator hands it over.
#ifndef ORD__ROW_H
#define ORD__ROW_H

#include "flags/claims.h"
#include "generated/runtime/base/isas.h"
#include "kernel/kernel_types.h"

// Each kernel returns false if an element overflowed or was refused. A monadic one ignores w.
typedef bool ord__map_kernel(void *out, const void *w, const void *x, size_t n);
typedef bool ord__pass_kernel(void *out, const void *w, const void *x, const ord__pass *pass);

typedef struct {
  ord__claims claims;
  ord__map_kernel *const *map[ORD__ISA_COUNT];
  // Either may be NULL, or lack a type. The second reports no fault.
  ord__pass_kernel *const *pass[ORD__ISA_COUNT], *const *unchecked[ORD__ISA_COUNT];
  bool (*wide)(ord__wide w, ord__wide x, ord__wide *result);  // false if refused
  const char *refusal;
  bool costly;
} ord__row;

// Goes through `count` cells of `size` elements, from the last if `backward`. A fold combines them
// into the cell at `out`. A scan writes every cell but the one it starts from, and may run in
// place.
typedef bool ord__accumulate_kernel(void *out, const void *x, size_t count, size_t size,
                                    bool backward);

// The fold or the scan of a row.
typedef struct {
  const ord__row *row;
  ord__accumulate_kernel *const *kernels[ORD__ISA_COUNT];
  double identity;
  bool boolean;  // takes only 0 and 1
} ord__accumulation;

#endif
