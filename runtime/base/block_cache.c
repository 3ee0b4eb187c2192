// The bounded cache of large freed blocks. A thread that finds it busy goes to malloc and never
// waits.
#define _DEFAULT_SOURCE  // NOLINT(bugprone-reserved-identifier): the way to ask for madvise

#include <stdatomic.h>
#include <stdlib.h>

#ifdef __linux__
#include <sys/mman.h>
#endif

#include "base/bits.h"
#include "base/block_cache.h"
#include "base/tuning.h"
#include "include/ordflag.h"

ord__shelf ord__shelves[ORD__SHELVES];

static size_t place_of(size_t size) { return ord__bit_length((size - 1) / ORD__SHELF_BYTES); }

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
  if (place_of(block->size)) block = ord__swap_shelved(place_of(block->size), block);
  if (block) free(block);
}

static atomic_flag busy = ATOMIC_FLAG_INIT;
static ord__block *newest;

static bool try_lock(void) {
  return !atomic_flag_test_and_set_explicit(&busy, memory_order_acquire);
}

static void unlock(void) { atomic_flag_clear_explicit(&busy, memory_order_release); }

static void free_chain(ord__block *block) {
  while (block) {
    ord__block *next = block->next;
    free(block);
    block = next;
  }
}

// The newest block that is at most half as large again, since it is the likeliest to be in cache.
static ord__block *reuse(size_t size) {
  if (!try_lock()) return NULL;
  ord__block **link = &newest;
  while (*link && ((*link)->size < size || (*link)->size > size + size / 2)) link = &(*link)->next;
  ord__block *block = *link;
  if (block) *link = block->next;
  unlock();
  return block;
}

// Rounds the size up a little, so that results of nearly one size share blocks.
static ord__block *fresh_block(size_t *size) {
  *size = (*size | ord__low_bits(ord__bit_length(*size / 32))) + 1;
#ifdef MADV_HUGEPAGE
  if (*size >= ORD__HUGE_PAGE) {
    size_t missing = -*size % ORD__HUGE_PAGE;
    if (missing <= *size / 8) *size += missing;
    void *block = NULL;
    if (posix_memalign(&block, ORD__HUGE_PAGE, *size) != 0) return NULL;
    (void)madvise(block, *size, MADV_HUGEPAGE);
    return block;
  }
#endif
  return malloc(*size);
}

static ord__block *take_large(size_t *size) {
  ord__block *block = reuse(*size);
  if (block) {
    *size = block->size;
    return block;
  }
  size_t wanted = *size;
  block = fresh_block(size);
  if (block) return block;
  ord_empty_cache();
  *size = wanted;
  return fresh_block(size);
}

static void keep_large(ord__block *block) {
  if (block->size > ORD__CACHE_BYTES || !try_lock()) {
    free(block);
    return;
  }
  block->next = newest;
  newest = block;
  ord__block **link = &newest;
  for (size_t count = 0, bytes = 0; *link; link = &(*link)->next) {
    bytes += (*link)->size;
    if (++count > ORD__CACHE_BLOCKS || bytes > ORD__CACHE_BYTES) break;
  }
  ord__block *evicted = *link;
  *link = NULL;
  unlock();
  free_chain(evicted);
}

ord__block *ord__take_block(size_t *size) {
  return *size < ORD__CACHE_FROM ? take_middling(size) : take_large(size);
}

void ord__keep_block(ord__block *block) {
  (block->size < ORD__CACHE_FROM ? keep_middling : keep_large)(block);
}

// Also runs when the library is unloaded. A holder of the lock is done within a few hundred
// instructions, unless a fork left it behind, so the wait has a bound.
__attribute__((destructor)) void ord_empty_cache(void) {
  for (size_t i = 0; i < ORD__SHELVES; i++) {
    for (size_t place = 0; place < ORD__SHELF_PLACES; place++) {
      free(atomic_exchange(&ord__shelves[i].blocks[place], NULL));
    }
  }
  const long most_tries = 100000000;
  for (long tries = 0; !try_lock(); tries++) {
    if (tries == most_tries) return;
  }
  ord__block *all = newest;
  newest = NULL;
  unlock();
  free_chain(all);
}
