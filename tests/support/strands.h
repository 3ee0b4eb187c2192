// The library takes long passes in strands on some CPUs only. This tries either way on any.
#ifndef TESTS_SUPPORT_STRANDS_H
#define TESTS_SUPPORT_STRANDS_H

#include <ordflag.h>
#include <stdatomic.h>
#include <stdbool.h>

// As in runtime/settings.h.
enum { STRANDED_PASSES = 1, STEERED_PASSES };
extern atomic_uint ord__pass_style;

static inline void take_strands(bool takes) {
  (void)ord_isa();  // lets the library make its own choice first
  atomic_store(&ord__pass_style, takes ? STRANDED_PASSES : STEERED_PASSES);
}

#endif
