// Looking for needles in a haystack: what Bins, the searches and the set operations share.
#ifndef ORD__SEARCH_H
#define ORD__SEARCH_H

#include "call/call.h"

typedef struct {
  ord_array *haystack, *needles;
  size_t length, count;  // how many cells the haystack has, and how many needles there are
  size_t cell_size;
  size_t rank;     // of the result, whose shape is the leading axes of the needles
  unsigned order;  // the flags of the needles, taken in row-major order
  // The type in which keys are compared: that of one side, if the cells are single elements and it
  // holds all those of the other side. Otherwise it is ORD__BY_VALUE.
  ord_type type;
} ord__search;

// Checks that the shapes fit together, and fills in *search. Returns false after an error.
bool ord__start_search(ord__call *call, ord__search *search, ord_array *haystack,
                       ord_array *needles);

// Does what ord__start_search does, and where it pays replaces tuples by packed integers.
bool ord__start_packed_search(ord__call *call, ord__search *search, ord_array *haystack,
                              ord_array *needles);

// Returns a new array with room for one answer to each needle, or NULL after an error.
static inline ord_array *ord__make_answers(ord__call *call, const ord__search *search,
                                           ord_type type) {
  return ord__make(call, type, search->rank, search->needles->shape);
}

// What a search asks about each needle. Where no position answers, the answer is the haystack's
// length. An answer that is a bit says only whether there is a position.
typedef enum {
  ORD__BEFORE,        // how many cells come before the needle in the haystack's order: its bin
  ORD__THROUGH,       // how many cells come before the needle or equal it
  ORD__FIRST,         // the position of the first cell that equals the needle
  ORD__FIRST_UNUSED,  // the position of the first equal cell that no earlier needle took
} ord__question;

// Writes n positions, at most ORD__SEARCH_BLOCK, into the answers from `at`. If the answers are
// bits, each is set unless its position is `missing`.
void ord__write_answers(ord_array *answers, size_t at, int64_t *positions, size_t n,
                        size_t missing);

#endif
