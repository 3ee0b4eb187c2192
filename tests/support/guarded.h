// Buffers that touch unreadable memory, so that reading one byte too many is a crash.
// For one thread only.
#ifndef TESTS_SUPPORT_GUARDED_H
#define TESTS_SUPPORT_GUARDED_H

#include <stdbool.h>
#include <stddef.h>

// Guards the start, or else the end; then the buffer is aligned no better than its size is.
void *guarded_allocate(size_t size, bool guard_start);

// Spoils the contents, so that a view that has outlived them gives wrong values.
void guarded_free(void *buffer, size_t size, bool guard_start);

#endif
