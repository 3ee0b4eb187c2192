// Buffers that end where readable memory ends, so that reading one byte too many is a crash.
// For one thread only.
#ifndef TESTS_SUPPORT_GUARDED_H
#define TESTS_SUPPORT_GUARDED_H

#include <stddef.h>

// Aligned as well as size is, and no better than that.
void *guarded_allocate(size_t size);

// Spoils the contents, so that a view that has outlived them gives wrong values.
void guarded_free(void *buffer, size_t size);

#endif
