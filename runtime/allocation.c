#include "allocation.h"

#include <stdlib.h>

#include "bits.h"
#include "failure.h"

static struct {
  void *(*allocate)(size_t size, void *context);
  void (*release)(void *block, size_t size, void *context);
  void *context;
} host;

ord__shelf ord__shelves[ORD__SHELVES];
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

static size_t place_of(size_t size) { return ord__bit_length((size - 1) / ORD__SHELF_BYTES); }

// Like ord__take_large, for a smaller size.
static ord__block *take_middling(size_t *size) {
  ord__block *block = place_of(*size) ? ord__swap_shelved(place_of(*size), NULL) : NULL;
  if (block && block->size >= *size && block->size <= *size + *size / 2) {
    *size = block->size;
    return block;
  }
  if (block) free(block);
  return malloc(*size);
}

static void keep_middling(ord__block *block) {
  // No allocation looks on the shelves while the host allocates.
  if (place_of(block->size) && !host.allocate)
    block = ord__swap_shelved(place_of(block->size), block);
  if (block) free(block);
}

void *ord__allocate_slowly(const char *name, size_t size) {
  ord__block *block = host.allocate            ? host.allocate(size, host.context)
                      : size < ORD__CACHE_FROM ? take_middling(&size)
                                               : ord__take_large(&size);
  if (!block) return ord__fail(name, ORD_ERROR_MEMORY, "out of memory for %zu bytes", size);
  *block = (ord__block){host.release, host.context, size, NULL};
  return block + 1;
}

void ord__free_slowly(ord__block *block) {
  if (block->release) {
    block->release(block, block->size, block->context);
  } else if (block->size < ORD__CACHE_FROM) {
    keep_middling(block);
  } else {
    ord__keep_large(block);
  }
}
