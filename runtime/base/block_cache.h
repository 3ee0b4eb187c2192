// Where the default allocator gets its blocks, and keeps freed ones for reuse.
#ifndef ORD__BLOCK_CACHE_H
#define ORD__BLOCK_CACHE_H

#include <stddef.h>
#include <stdint.h>

#include "base/atomics.h"
#include "base/tuning.h"

// The header of every allocation. It records which allocator the block must go back to.
typedef struct ord__block {
  void (*release)(void *block, size_t size, void *context);  // NULL for the default allocator
  union {
    void *context;     // for a host's allocator
    size_t untouched;  // for the default one: the bytes at the end that have never been written
  };
  size_t size;              // in bytes, with this header
  struct ord__block *next;  // in a call's list of scratch, or in the cache of large blocks
} ord__block;

// A shelf holds freed blocks for the next results of their size, at a fraction of the cost of
// malloc and free. Place 0 holds one small block, of up to ORD__SHELF_BYTES. Each later place holds
// one middling block, up to twice as large as the place before and below ORD__CACHE_FROM.
enum { ORD__SHELF_PLACES = 8 };
_Static_assert(ORD__SHELF_BYTES << (ORD__SHELF_PLACES - 1) >= ORD__CACHE_FROM, "too few places");
typedef struct {
  _Alignas(ORD__LINE) void *_Atomic blocks[ORD__SHELF_PLACES];
} ord__shelf;

#pragma GCC visibility push(hidden)
extern ord__shelf ord__shelves[ORD__SHELVES];

// Returns a block of at least *size bytes and sets *size to its real size, or returns NULL. It
// reuses a freed block if one fits, since fresh pages take several times as long to fill. A block
// of ORD__CACHE_FROM bytes or more says how much of it is untouched.
ord__block *ord__take_block(size_t *size);

// Keeps a block of the default allocator for reuse, or frees it.
void ord__keep_block(ord__block *block);
#pragma GCC visibility pop

// Puts `block` in a place on this thread's shelf, and returns what was there. Either may be NULL.
// The address of the thread's stack picks the shelf, so threads seldom share one. Unlike
// thread-local storage, this needs no hook at a thread's exit, and any thread can empty it.
static inline ord__block *ord__swap_shelved(size_t place, ord__block *block) {
  enum { MEGABYTE_BITS = 20 };  // the depth of the calls seldom changes the bits above these
  const uint32_t golden_ratio = 0x9e3779b1;  // a multiplier that spreads neighbouring numbers
  char on_stack;
  uint32_t mixed = (uint32_t)((uintptr_t)&on_stack >> MEGABYTE_BITS) * golden_ratio;
  ord__shelf *shelf = &ord__shelves[mixed / (UINT32_MAX / ORD__SHELVES + 1)];
  return ord__exchange(&shelf->blocks[place], block);
}

#endif
