#include "base/allocation.h"

#include <stdlib.h>

#include "base/bits.h"
#include "base/failure.h"

// The allocator that the host has set, or NULLs for the default one.
static struct {
  void *(*allocate)(size_t size, void *context);
  void (*release)(void *block, size_t size, void *context);
  void *context;
} host;

size_t ord__shelf_limit = ORD__SHELF_BYTES;

ord_status ord_set_allocator(void *(*allocate)(size_t size, void *context),
                             void (*release)(void *block, size_t size, void *context),
                             void *context) {
  if (!allocate != !release) {
    ord__fail("set_allocator", ORD_ERROR_ARGUMENT, "give both functions or neither");
    return ORD_ERROR_ARGUMENT;
  }
  host.allocate = allocate;
  host.release = release;
  host.context = context;
  ord__shelf_limit = allocate ? 0 : ORD__SHELF_BYTES;
  ord_empty_cache();
  return ORD_OK;
}

// Allocates a block of which only the first `used` bytes are to be written for now.
static void *allocate(const char *name, size_t size, size_t used) {
  ord__block *block = host.allocate ? host.allocate(size, host.context) : ord__take_block(&size);
  if (!block) return ord__fail(name, ORD_ERROR_MEMORY, "out of memory for %zu bytes", size);
  if (host.allocate) {
    block->context = host.context;
  } else if (used < size && size >= ORD__FRESH_PAGES_FROM) {
    block->untouched = ord__min(block->untouched, size - used);
  } else {
    block->untouched = 0;
  }
  block->release = host.release;
  block->size = size;
  block->next = NULL;
  return block + 1;
}

void *ord__allocate_slowly(const char *name, size_t size) { return allocate(name, size, SIZE_MAX); }

void *ord__reserve(const char *name, size_t size, size_t used) {
  // Writing one byte may bring in a whole huge page.
  return allocate(name, sizeof(ord__block) + size, sizeof(ord__block) + used + ORD__HUGE_PAGE);
}

void ord__free_slowly(ord__block *block) {
  if (block->release) {
    block->release(block, block->size, block->context);
  } else if (host.allocate && block->size < ORD__CACHE_FROM) {
    // Nothing takes blocks from the shelves while the host allocates.
    free(block);
  } else {
    ord__keep_block(block);
  }
}
