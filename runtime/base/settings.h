// What the environment and the CPU decide, once for the process.
#ifndef ORD__SETTINGS_H
#define ORD__SETTINGS_H

#include <stdatomic.h>
#include <stdbool.h>

#include "generated/runtime/base/isas.h"

enum { ORD__TRACING = 1, ORD__CHECKING = 2 };

// Ways to take a pass that pay on some CPUs only. passes.h has the first four.
enum {
  ORD__BY_STRANDS = 1,
  ORD__BY_FETCHING = 2,
  ORD__BY_SPLITTING = 4,
  ORD__BY_ORDER_IN_CACHE = 8,
  ORD__BY_WIDE_COMPRESS = 16,    // simd/avx512.h, which needs the instructions too
  ORD__BY_GATHERING_AHEAD = 32,  // select.c
};

#pragma GCC visibility push(hidden)
extern atomic_uint ord__chosen_isa, ord__watching, ord__pass_style;
#pragma GCC visibility pop

// Reads the settings if nothing has yet. Every array starts in a constructor that calls this, so
// code that holds an array may take it as done.
void ord__settle(void);

static inline unsigned ord__isa(void) {
  return atomic_load_explicit(&ord__chosen_isa, memory_order_relaxed);
}

static inline bool ord__gains(unsigned way) {
  return atomic_load_explicit(&ord__pass_style, memory_order_relaxed) & way;
}

static inline unsigned ord__watch(void) {
  return atomic_load_explicit(&ord__watching, memory_order_relaxed);
}

#endif
