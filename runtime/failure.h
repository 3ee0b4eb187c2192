// Each thread's latest error.
#ifndef ORD__FAILURE_H
#define ORD__FAILURE_H

#include "ordflag.h"

// Records "name: cause". Returns NULL, for the caller to return in turn.
__attribute__((cold, format(printf, 3, 4))) void *ord__fail(const char *name, ord_status status,
                                                            const char *format, ...);

// For a NULL argument, which usually comes from a call that has already said what went wrong.
__attribute__((cold)) void *ord__fail_on_null(const char *name);

#endif
