// The stack that a call needs stays within the bound of docs/limits.md.
// NOLINTNEXTLINE(bugprone-reserved-identifier): the way to ask for pthread_attr_setstack
#define _POSIX_C_SOURCE 200809L

#include <pthread.h>
#include <string.h>

#include "support/bridge.h"
#include "support/expect.h"
#include "support/sanitizers.h"

// AddressSanitizer pads every frame.
enum { KIB = 1024, BOUND = (UNDER_ADDRESS_SANITIZER ? 256 : 96) * KIB, PAINT = 0xa5, CASES = 64 };

static _Alignas(65536) unsigned char stack[512 * KIB];

typedef struct {
  const char *name;
  arguments lent;
  const unsigned char *top;
} errand;

static void *run_errand(void *context) {
  errand *e = context;
  e->top = __builtin_frame_address(0);
  ord_release(call_library(e->name, e->lent));
  return NULL;
}

static size_t stack_used(test_case c, bool with_flags) {
  errand e = {c.primitive->name, lend_arguments(c, with_flags), NULL};
  pthread_attr_t attributes;
  pthread_t thread;
  memset(stack, PAINT, sizeof stack);
  assert_int_equal(pthread_attr_init(&attributes), 0);
  assert_int_equal(pthread_attr_setstack(&attributes, stack, sizeof stack), 0);
  assert_int_equal(pthread_create(&thread, &attributes, run_errand, &e), 0);
  assert_int_equal(pthread_join(thread, NULL), 0);
  assert_int_equal(pthread_attr_destroy(&attributes), 0);
  release_arguments(e.lent);
  const unsigned char *deepest = stack;
  while (*deepest == PAINT && memcmp(deepest, deepest + 1, 63) == 0) deepest += 64;
  return (size_t)(e.top - deepest);
}

static bool stays_within_bound(const ref_primitive *primitive) {
  for (size_t i = 0; i < CASES; i++) {
    test_case c = numbered_case(primitive, i);
    if (!is_affordable(c)) continue;
    assert_in_range(stack_used(c, true), 1, BOUND);
    assert_in_range(stack_used(c, false), 1, BOUND);
  }
  return true;
}

int main(void) { return run_for_each_primitive(stays_within_bound); }
