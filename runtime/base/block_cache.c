// Keeps freed blocks for reuse, within a bound. Blocks below ORD__CACHE_FROM bytes go on the
// shelves, and large ones in one list. Nothing here waits for another thread, so a fork or an exit
// at any moment finds no lock held.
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

// A thread takes the whole list out to work on it, and to the others the cache is empty meanwhile.
static void *_Atomic newest;

// How often the cache has been emptied. That cannot reach a list that is out, so the thread that
// has the list sees to it.
static atomic_uint emptyings;

static void free_chain(ord__block *block) {
  while (block) {
    ord__block *next = block->next;
    free(block);
    block = next;
  }
}

// What some blocks take up. Pages that have never been written take addresses, but no memory.
typedef struct {
  size_t blocks, memory, addresses;
} usage;

// Adds a block to the usage, and returns whether that is still within the cache's bounds.
static bool admit(usage *used, const ord__block *block) {
  used->memory += block->size - block->untouched;
  used->addresses += block->size;
  return ++used->blocks <= ORD__CACHE_BLOCKS && used->memory <= ORD__CACHE_BYTES &&
         used->addresses <= (size_t)ORD__CACHE_BYTES * ORD__CACHE_ADDRESS_RATIO;
}

// Cuts off and returns the oldest blocks of a list that are past the cache's bounds. The first
// block must be within them.
static ord__block *cut_to_bounds(ord__block *list) {
  usage used = {0, 0, 0};
  admit(&used, list);
  while (list->next && admit(&used, list->next)) list = list->next;
  ord__block *rest = list->next;
  list->next = NULL;
  return rest;
}

typedef struct {
  ord__block *first;
  unsigned emptyings;  // as they were when the list was taken out
} borrowed_list;

static borrowed_list take_list(void) {
  unsigned emptyings_before = atomic_load(&emptyings);
  return (borrowed_list){ord__exchange(&newest, NULL), emptyings_before};
}

static void put_list_back(borrowed_list list) {
  // What other threads have kept in the meantime goes in front, since it is newer.
  for (ord__block *first = list.first; first && (first = ord__exchange(&newest, first));) {
    ord__block *last = first;
    while (last->next) last = last->next;
    last->next = ord__exchange(&newest, NULL);
    free_chain(cut_to_bounds(first));
  }
  if (atomic_load(&emptyings) != list.emptyings) free_chain(ord__exchange(&newest, NULL));
}

// Takes the newest block that suits from the list, since it is the likeliest to be in the CPU's
// cache. Returns NULL if there is none.
static ord__block *reuse(size_t size) {
  borrowed_list list = take_list();
  ord__block **link = &list.first;
  while (*link && !suits(*link, size)) link = &(*link)->next;
  ord__block *block = *link;
  if (block) *link = block->next;
  put_list_back(list);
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
  if (!block) {
    // The memory that is lacking may be in the cache.
    ord_empty_cache();
    *size = wanted;
    block = fresh_block(size);
  }
  if (block) block->untouched = *size >= ORD__FRESH_PAGES_FROM ? *size : 0;
  return block;
}

// Puts a block first in the list, and frees the oldest ones that are then past the cache's bounds.
static void keep_large(ord__block *block) {
  if (!admit(&(usage){0, 0, 0}, block)) {
    free(block);
    return;
  }
  borrowed_list list = take_list();
  block->next = list.first;
  list.first = block;
  ord__block *evicted = cut_to_bounds(block);
  put_list_back(list);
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

// This also runs when the library is unloaded.
__attribute__((destructor)) void ord_empty_cache(void) {
  for (size_t i = 0; i < ORD__SHELVES; i++) {
    for (size_t place = 0; place < ORD__SHELF_PLACES; place++) {
      free(atomic_exchange(&ord__shelves[i].blocks[place], NULL));
    }
  }
  atomic_fetch_add(&emptyings, 1);
  free_chain(atomic_exchange(&newest, NULL));
}
