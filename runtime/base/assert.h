// Preconditions that kernels state. Sanitized builds test them, and so does one with
// -DORD__ASSERTING.
#ifndef ORD__ASSERT_H
#define ORD__ASSERT_H

#if defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define ORD__ASSERTING 1
#endif
#endif

#if defined(ORD__ASSERTING) || defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#include <stdio.h>
#include <stdlib.h>

__attribute__((cold, noreturn)) static inline void ord__abort_on(const char *condition,
                                                                 const char *function) {
  (void)fprintf(stderr, "ordflag: %s needs %s\n", function, condition);
  abort();
}

#define ORD__ASSERT(condition) ((condition) ? (void)0 : ord__abort_on(#condition, __func__))
#else
// The condition is still compiled, so that it cannot go stale.
#define ORD__ASSERT(condition) ((void)sizeof((condition) ? 1 : 0))
#endif

#endif
