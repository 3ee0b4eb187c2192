// Memory and early exits for the reference, which let its primitives read like their definitions.
// For one thread only.
#ifndef TESTS_REFERENCE_ARENA_H
#define TESTS_REFERENCE_ARENA_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
  REF_ANSWERED,
  REF_REFUSED,   // the library must fail
  REF_TOO_LARGE  // the reference cannot afford the call and has no opinion
} ref_outcome;

// Uninitialised memory that lasts until the next ref_free_all.
void *ref_allocate(size_t count, size_t size);
void ref_free_all(void);

// Runs body, which ref_need and ref_afford leave at once when their condition is false.
ref_outcome ref_attempt(void (*body)(void *context), void *context);
_Noreturn void ref_leave(ref_outcome outcome);

static inline void ref_need(bool condition) {
  if (!condition) ref_leave(REF_REFUSED);
}

static inline void ref_afford(bool condition) {
  if (!condition) ref_leave(REF_TOO_LARGE);
}

#endif
