// A vector pass over a list for each of a few values, which beats treating its elements one by one.
#ifndef ORD__SIFT_H
#define ORD__SIFT_H

#include "array/elements.h"
#include "call/call.h"

// Elements to match at a time, and a bit for each.
enum { ORD__SIFT_STEP = 4096 };
typedef struct {
  uint8_t bits[ORD__SIFT_STEP / 8 + ORD__SLACK];
} ord__matches;

// A bit for each of n elements of x, set where it equals the value, which x's type must hold.
void ord__match_value(void *out, const ord_array *x, size_t from, size_t n, ord__number value);

size_t ord__count_value(const ord_array *x, ord__number value);

// Writes the elements of x, or without one the positions, at which the keys have this value.
// Returns how many. It writes into the slack after them, so outputs are filled from front to back.
size_t ord__sift(ord__place out, const ord_array *keys, ord__number value, const ord_array *x);

// The answers of Member of, or of Index of as bytes, for cells of one element.
void ord__sift_answers(ord_array *answers, const ord_array *haystack, const ord_array *needles);

#endif
