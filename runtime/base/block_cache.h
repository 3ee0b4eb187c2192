// Where the default allocator gets its blocks, and keeps freed ones for reuse.
#ifndef ORD__BLOCK_CACHE_H
#define ORD__BLOCK_CACHE_H

#include <stddef.h>
#include <stdint.h>

#include "base/atomics.h"
#include "base/tuning.h"

// Stands before every block, so that it goes back where it came from.
typedef struct ord__block {
  void (*release)(void *block, size_t size, void *context);  // NULL for the default allocator
  void *context;
  size_t size;
  struct ord__block *next;  // in a call's list of scratch
} ord__block;

// Holds freed blocks for the next results of their size, at a fraction of the cost of malloc and
// free: a small one, and a middling one for each power of 2 below ORD__CACHE_FROM.
enum { ORD__SHELF_PLACES = 8 };
_Static_assert(ORD__SHELF_BYTES << (ORD__SHELF_PLACES - 1) >= ORD__CACHE_FROM, "too few places");
typedef struct {
  _Alignas(64) void *_Atomic blocks[ORD__SHELF_PLACES];
} ord__shelf;

#pragma GCC visibility push(hidden)
extern ord__shelf ord__shelves[ORD__SHELVES];

// Returns a block of at least *size bytes, and updates *size. It reuses a freed block if one fits,
// since fresh pages take several times as long to fill.
ord__block *ord__take_block(size_t *size);
void ord__keep_block(ord__block *block);
#pragma GCC visibility pop

// By where its stack lies, so that threads seldom share one. Unlike thread-local storage this needs
// no hook at a thread's exit, and any thread can empty it.
static inline ord__block *ord__swap_shelved(size_t place, ord__block *block) {
  char on_stack;
  uint32_t mixed = (uint32_t)((uintptr_t)&on_stack >> 20) * 0x9e3779b1;
  ord__shelf *shelf = &ord__shelves[mixed / (UINT32_MAX / ORD__SHELVES + 1)];
  return ord__exchange(&shelf->blocks[place], block);
}

#endif
