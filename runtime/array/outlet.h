// Writing a result a piece at a time. One that is too large to stay in cache is made in a block and
// sent on past the caches, which saves reading the memory that it replaces.
#ifndef ORD__OUTLET_H
#define ORD__OUTLET_H

#include "array/elements.h"

typedef struct {
  char *next;
  bool streams;  // and then a piece is at most ORD__BLOCK_BYTES
  ord__any_block block;
} ord__outlet;

static inline void ord__open_outlet(ord__outlet *outlet, void *out, size_t bytes) {
  outlet->next = out;
  outlet->streams = bytes >= ORD__STREAM_FROM;
}

// Where to write the next piece.
static inline void *ord__next_piece(ord__outlet *outlet) {
  return outlet->streams ? outlet->block.at : outlet->next;
}

// `upcoming` is what the next piece will read, so that reading and writing overlap.
static inline void ord__send_piece(ord__outlet *outlet, size_t bytes, uintptr_t upcoming) {
  if (outlet->streams) kernel_stream(outlet->next, outlet->block.at, bytes, upcoming);
  outlet->next += bytes;
}

// Needed even after a fault, before the memory serves anything else.
static inline void ord__close_outlet(const ord__outlet *outlet) {
  if (outlet->streams) kernel_end_streams();
}

#endif
