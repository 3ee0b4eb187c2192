// Variables that each thread has to itself, and that can be used when memory is exhausted.
#ifndef ORD__PER_THREAD_H
#define ORD__PER_THREAD_H

#include <stdlib.h>  // This defines __GLIBC__ if it applies.

// In a library that dlopen loaded, glibc allocates a thread's variables at their first use, and
// aborts if it cannot. The initial-exec model has them set aside at loading instead. That space is
// under 2 KiB for all the plugins of a process together, so these variables must stay a few words.
#ifdef __GLIBC__
#define ORD__PER_THREAD _Thread_local __attribute__((tls_model("initial-exec")))
#else
#define ORD__PER_THREAD _Thread_local
#endif

#endif
