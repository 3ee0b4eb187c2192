// Verifying the flags that rest on an undecided claim. A method hands over its result a piece at a
// time, while the piece is in cache. A result that was not handed over is read once it is complete.
#ifndef ORD__VERIFY_H
#define ORD__VERIFY_H

#include "array/elements.h"

// Each element is compared with the one that lies a whole cell later. For tuples that asks more
// than their order does, but it is what signs and scans claim, and it goes at the speed of a list.
typedef struct {
  unsigned claimed;  // the flags to verify
  unsigned order;    // one of them, or 0 once two elements have broken it
  size_t cell_size;
  size_t written;    // how many elements have been handed over
  int64_t last_key;  // that of the last of them
} ord__verifier;

static inline ord__verifier ord__verifier_of(unsigned claimed, size_t cell_size) {
  return (ord__verifier){claimed, ord__direction(claimed), cell_size, 0, 0};
}

// Forgets the pieces so far, for a result that starts again in a wider type.
static inline void ord__restart_verifier(ord__verifier *v) {
  *v = ord__verifier_of(v->claimed, v->cell_size);
}

// Takes the next n > 0 numbers, not bits, of a result that is written from front to back. If the
// cells are tuples, the earlier pieces must lie just before this one.
void ord__verify_piece(ord__verifier *v, ord__place piece, size_t n);

// Takes the first n elements of a list, which a verifying kernel has written in parts of this
// length. That kernel has compared all neighbours but those at the seams and in each part's last
// `tail`.
void ord__verify_part_ends(ord__verifier *v, ord__place list, size_t n, size_t part_length,
                           size_t tail);

// Takes `count` neighbouring cells of a scan, which may go in either direction. Each such stretch
// must share one cell with the stretch before it, so that no two neighbours go uncompared.
void ord__verify_cells(ord__verifier *v, ord__place cells, size_t count);

// Adds to a complete result those of the claimed flags that are true of it.
void ord__add_verified_flags(const ord__verifier *v, ord_array *result);

#endif
