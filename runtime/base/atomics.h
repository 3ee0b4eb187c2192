// Atomic updates that take no lock while the process has one thread. A locked instruction can take
// a quarter of a small call.
#ifndef ORD__ATOMICS_H
#define ORD__ATOMICS_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>

#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>
static inline bool ord__has_one_thread(void) { return __libc_single_threaded; }
#else
static inline bool ord__has_one_thread(void) { return false; }
#endif

// Stores `value`, and returns the pointer that it replaces.
static inline void *ord__exchange(void *_Atomic *place, void *value) {
  if (!ord__has_one_thread()) return atomic_exchange_explicit(place, value, memory_order_acq_rel);
  void *old = atomic_load_explicit(place, memory_order_relaxed);
  atomic_store_explicit(place, value, memory_order_relaxed);
  return old;
}

static inline void ord__add_reference(atomic_size_t *references) {
  if (ord__has_one_thread()) {
    size_t count = atomic_load_explicit(references, memory_order_relaxed);
    atomic_store_explicit(references, count + 1, memory_order_relaxed);
  } else {
    atomic_fetch_add_explicit(references, 1, memory_order_relaxed);
  }
}

// Returns whether the dropped reference was the last, so that the caller must free the object.
static inline bool ord__drop_reference(atomic_size_t *references) {
  size_t count = atomic_load_explicit(references, memory_order_acquire);
  // The holder of the only reference has no one to race with.
  if (count == 1) return true;
  if (!ord__has_one_thread()) {
    return atomic_fetch_sub_explicit(references, 1, memory_order_acq_rel) == 1;
  }
  atomic_store_explicit(references, count - 1, memory_order_relaxed);
  return false;
}

#endif
