// Looking for needles in a haystack: what Bins, the searches and the set operations share.
#ifndef ORD__SEARCH_H
#define ORD__SEARCH_H

#include "call/call.h"

typedef struct {
  ord_array *haystack, *needles;
  size_t length, count;  // cells of each
  size_t cell_size;
  size_t rank;     // of the result, whose shape starts that of the needles
  unsigned order;  // the flags of the needles, taken in row-major order
  // The type of one side, if the cells are single elements and it holds all those of the other
  // side. Else ORD__BY_VALUE.
  ord_type type;
} ord__search;

// Checks the shapes. False after an error.
bool ord__start_search(ord__call *call, ord__search *s, ord_array *haystack, ord_array *needles);

// The result for one answer of this type to each needle.
static inline ord_array *ord__make_answers(ord__call *call, const ord__search *s, ord_type type) {
  return ord__make(call, type, s->rank, s->needles->shape);
}

typedef enum {
  ORD__BEFORE,        // how many cells come before the needle in the haystack's order
  ORD__THROUGH,       // the same with its equals
  ORD__FIRST,         // the position of its first equal, or the length; as bits, whether it has one
  ORD__FIRST_UNUSED,  // likewise, passing over those that earlier needles took
} ord__question;

// Writes n positions into the answers, which as bits say whether each is not `missing`.
void ord__write_answers(ord_array *answers, size_t at, int64_t *positions, size_t n,
                        size_t missing);

#endif
