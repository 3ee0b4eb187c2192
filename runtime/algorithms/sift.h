// Sifting: a vector pass over a list for each of a few values, which beats treating its elements
// one by one.
#ifndef ORD__SIFT_H
#define ORD__SIFT_H

#include "array/elements.h"
#include "call/call.h"

// How many elements are matched at a time, and room for a bit for each of them.
enum { ORD__SIFT_STEP = 4096 };
typedef struct {
  uint8_t bits[ORD__SIFT_STEP / 8 + ORD__SLACK];
} ord__matches;

// Writes a bit for each of n elements of x, set where it equals `value`, which x's type must hold.
void ord__match_value(void *out, const ord_array *x, size_t from, size_t n, ord__number value);

// Returns how many elements of x equal `value`, which x's type must hold.
size_t ord__count_value(const ord_array *x, ord__number value);

// Finds the positions at which `keys` has this value, and writes the elements of x there, or the
// positions themselves if x is NULL. Returns how many it wrote. It writes into the slack after
// them, so outputs must be filled from front to back.
size_t ord__sift(ord__place out, const ord_array *keys, ord__number value, const ord_array *x);

// Writes the answers of Member of as bits, or of Index of as bytes, by a pass over the needles for
// each cell of a short haystack. Each cell must be one element.
void ord__sift_answers(ord_array *answers, const ord_array *haystack, const ord_array *needles);

#endif
