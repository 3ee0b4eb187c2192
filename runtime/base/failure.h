// Each thread's latest error.
#ifndef ORD__FAILURE_H
#define ORD__FAILURE_H

#include "include/ordflag.h"

// Sets this thread's status, and its message to "name: " and the formatted cause.
__attribute__((cold, format(printf, 3, 4))) void ord__record_error(const char *name,
                                                                   ord_status status,
                                                                   const char *format, ...);

// Ends ord__fail with a call, whose value can go unused without a compiler's warning.
static inline void *ord__null(void) { return NULL; }

// Records an error and yields NULL, for the caller to return in turn as a pointer or as false.
#define ord__fail(name, status, ...) (ord__record_error(name, status, __VA_ARGS__), ord__null())

// Reports a NULL argument, and returns NULL. An earlier error is kept, since the argument usually
// comes from a call that has already said what went wrong.
static inline void *ord__fail_on_null(const char *name) {
  return ord_error() ? NULL : ord__fail(name, ORD_ERROR_ARGUMENT, "an argument is NULL");
}

#endif
