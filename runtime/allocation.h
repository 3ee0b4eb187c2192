// Blocks of memory, from the host's allocator or from malloc.
#ifndef ORD__ALLOCATION_H
#define ORD__ALLOCATION_H

#include <stddef.h>

// Stands before every block, so that it goes back where it came from.
typedef struct ord__block {
  void (*release)(void *block, size_t size, void *context);  // NULL for the default allocator
  void *context;
  size_t size;
  struct ord__block *next;  // in a call's list of scratch
} ord__block;

// Memory that follows an ord__block, or NULL with an error under this name.
void *ord__allocate(const char *name, size_t size);
void ord__free(void *memory);

// A large block of at least *size bytes, which it updates: one freed earlier if one fits, since
// fresh pages take several times as long to fill.
ord__block *ord__take_large(size_t *size);
void ord__keep_large(ord__block *block);

#endif
