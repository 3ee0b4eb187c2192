// The part of Grade's radix sort that orders cells which one sort of packed keys leaves tied.
//
// A packed key is one integer, with a cell's index in its low bits and the leading bits of the
// cell's key above them. Sorting those integers is therefore stable. Its top bit is inverted, since
// the sort kernels compare signed integers.
#ifndef ORD__GRADE_TIES_H
#define ORD__GRADE_TIES_H

#include "array/array.h"

typedef struct {
  const ord_array *x;
  ord__keys keys;  // the elements of x, flipped for a descending grade
  size_t cell_size;
  ord_type packed_type;  // ORD_U32 or ORD_U64
  unsigned index_bits;
  char *packed, *spare;  // each has room for a packed key for every cell
} ord__grading;

// Returns how many low bits keys with this span must lose to fit beside an index.
static inline unsigned ord__bits_to_drop(const ord__grading *g, uint64_t span) {
  size_t room = ord__types[g->packed_type].bits - g->index_bits;
  return (unsigned)(ord__max(ord__bit_length(span), room) - room);
}

// Orders n ascending indices, whose cells are equal before `column`, by the rest of those cells.
// The indices have the packed type.
void ord__order_indices(const ord__grading *g, char *indices, size_t n, size_t column);

// Finds each stretch of n sorted packed keys whose leading bits tie, and orders it by the cells
// from `column` on. Only the index bits mean anything afterwards, and the caller must unpack them.
void ord__order_ties(const ord__grading *g, char *packed, size_t n, size_t column);

#endif
