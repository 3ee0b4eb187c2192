// Keeps freed blocks for reuse, within a bound. Blocks below ORD__CACHE_FROM bytes go on the
// shelves, and large ones in one list behind a lock. A thread that finds the lock taken goes to
// malloc or free instead of waiting.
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

// ---- Middling blocks, on the shelves

// Returns the place on a shelf for a block of this size. Place 0 is for small blocks, and only
// ord__allocate and ord__free use it.
static size_t place_of(size_t size) { return ord__bit_length((size - 1) / ORD__SHELF_BYTES); }

// Returns whether a block holds `size` bytes and is at most half as large again.
static bool suits(const ord__block *block, size_t size) {
  return block->size >= size && block->size <= size + size / 2;
}

static ord__block *take_middling(size_t *size) {
  ord__block *block = place_of(*size) ? ord__swap_shelved(place_of(*size), NULL) : NULL;
  if (block && suits(block, *size)) {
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

// ---- Large blocks, in a list from the newest to the oldest

static atomic_flag busy = ATOMIC_FLAG_INIT;  // the lock on the list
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

// Takes the newest block that suits from the list, since it is the likeliest to be in the CPU's
// cache. Returns NULL if there is none or the list is busy.
static ord__block *reuse(size_t size) {
  if (!try_lock()) return NULL;
  ord__block **link = &newest;
  while (*link && !suits(*link, size)) link = &(*link)->next;
  ord__block *block = *link;
  if (block) *link = block->next;
  unlock();
  return block;
}

// Allocates a block, or returns NULL. It rounds *size up a little, so that results of nearly one
// size can share blocks.
static ord__block *fresh_block(size_t *size) {
  // Sizes round to this many steps between one power of 2 and the next, and on to whole huge pages
  // if that adds no more than this fraction.
  enum { STEPS_PER_DOUBLING = 16, SPARE_FRACTION = 8 };
  *size = (*size | ord__low_bits(ord__bit_length(*size / STEPS_PER_DOUBLING / 2))) + 1;
#ifdef MADV_HUGEPAGE
  if (*size >= ORD__HUGE_PAGE) {
    size_t missing = -*size % ORD__HUGE_PAGE;
    if (missing <= *size / SPARE_FRACTION) *size += missing;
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
  // The memory that is lacking may be in the cache.
  ord_empty_cache();
  *size = wanted;
  return fresh_block(size);
}

// Puts a block first in the list, and frees the oldest ones that are then past the cache's bounds.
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

// ---- Blocks of any size

ord__block *ord__take_block(size_t *size) {
  return *size < ORD__CACHE_FROM ? take_middling(size) : take_large(size);
}

void ord__keep_block(ord__block *block) {
  if (block->size < ORD__CACHE_FROM) {
    keep_middling(block);
  } else {
    keep_large(block);
  }
}

// This also runs when the library is unloaded. It waits for the lock, whose holder is done within a
// few hundred instructions. The wait has a bound, because a fork may leave the lock held for good.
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
