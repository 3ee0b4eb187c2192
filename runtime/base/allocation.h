// Blocks of memory, from the host's allocator or from malloc.
#ifndef ORD__ALLOCATION_H
#define ORD__ALLOCATION_H

#include <stddef.h>

#include "base/block_cache.h"

#pragma GCC visibility push(hidden)
// The size of the largest block that counts as small, and so takes the inline path below. It is 0
// while the host allocates, which sends every request to the host.
extern size_t ord__shelf_limit;

// These finish ord__allocate and ord__free out of line. Here `size` includes the ord__block.
void *ord__allocate_slowly(const char *name, size_t size);
void ord__free_slowly(ord__block *block);
#pragma GCC visibility pop

// Returns `size` bytes that follow an ord__block, or NULL after recording an error under `name`.
static inline void *ord__allocate(const char *name, size_t size) {
  size += sizeof(ord__block);
  ord__block *block = size <= ord__shelf_limit ? ord__swap_shelved(0, NULL) : NULL;
  if (block && block->size >= size) return block + 1;
  if (block) ord__free_slowly(block);
  return ord__allocate_slowly(name, size);
}

// Does what ord__allocate does, for a caller that writes only the first `used` bytes unless it
// calls ord__use_reserve. The cache can keep far more of such blocks, since the rest takes no
// memory.
void *ord__reserve(const char *name, size_t size, size_t used);

static inline void ord__use_reserve(void *memory) {
  ord__block *block = (ord__block *)memory - 1;
  if (!block->release) block->untouched = 0;
}

// Frees memory from ord__allocate or ord__reserve, which must not be NULL.
static inline void ord__free(void *memory) {
  ord__block *block = (ord__block *)memory - 1;
  if (block->size <= ord__shelf_limit && !block->release) block = ord__swap_shelved(0, block);
  if (block) ord__free_slowly(block);
}

#endif
