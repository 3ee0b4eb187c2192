// Writing a result a piece at a time. If the result is too large to stay in cache, each piece is
// made in a block and then streamed, which saves reading the memory that it replaces.
#ifndef ORD__OUTLET_H
#define ORD__OUTLET_H

#include "array/elements.h"

typedef struct {
  char *next;
  bool streams;  // If so, a piece must be at most ORD__BLOCK_BYTES.
  ord__any_block block;
} ord__outlet;

// `bytes` is the size of the whole result, even if the outlet writes only a part of it.
static inline void ord__open_outlet(ord__outlet *outlet, void *out, size_t bytes) {
  outlet->next = out;
  outlet->streams = ord__outgrows_caches(bytes);
}

// Where to write the next piece.
static inline void *ord__next_piece(ord__outlet *outlet) {
  return outlet->streams ? outlet->block.at : outlet->next;
}

// Completes a piece. `upcoming` is the address that the next piece will read, which is fetched
// meanwhile so that reading and writing overlap.
static inline void ord__send_piece(ord__outlet *outlet, size_t bytes, uintptr_t upcoming) {
  ORD__ASSERT(!outlet->streams || bytes <= ORD__BLOCK_BYTES);
  if (outlet->streams) kernel_stream(outlet->next, outlet->block.at, bytes, upcoming);
  outlet->next += bytes;
}

// Streamed stores may land late, so an outlet must be closed before its memory serves anything
// else, even after a fault.
static inline void ord__close_outlet(const ord__outlet *outlet) {
  if (outlet->streams) kernel_end_streams();
}

// Completes the stores of the elementwise kernels that were given this pass, even after a fault.
// Those kernels leave it to their caller, since one pass may take a call for each block.
static inline void ord__end_pass(const ord__pass *pass) {
  if (ord__has_late_stores(*pass)) kernel_end_streams();
}

#endif
