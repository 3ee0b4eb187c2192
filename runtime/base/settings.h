// What the environment and the CPU decide, once for the process.
#ifndef ORD__SETTINGS_H
#define ORD__SETTINGS_H

#include <stdatomic.h>
#include <stdbool.h>

#include "generated/runtime/base/isas.h"

enum { ORD__TRACING = 1, ORD__CHECKING = 2 };

#pragma GCC visibility push(hidden)
extern atomic_uint ord__chosen_isa, ord__watching;
#pragma GCC visibility pop

// Reads the settings if nothing has yet. Every constructor of an array sees to that, so code that
// holds an array may take it as done.
void ord__read_settings(void);

// The back end whose kernels run.
static inline unsigned ord__isa(void) {
  return atomic_load_explicit(&ord__chosen_isa, memory_order_relaxed);
}

// Which of ORD__TRACING and ORD__CHECKING are on.
static inline unsigned ord__watch(void) {
  return atomic_load_explicit(&ord__watching, memory_order_relaxed);
}

#endif
