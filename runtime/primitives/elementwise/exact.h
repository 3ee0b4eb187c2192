// Integer results computed in 128 bits, where no 64-bit type serves. They are produced twice: once
// to find their type and once to store them.
#ifndef ORD__EXACT_H
#define ORD__EXACT_H

#include "call/bounds.h"
#include "primitives/elementwise/row.h"

// Where the elements of such a result go.
typedef struct {
  ord__call *call;
  ord_array *result;  // NULL while the type is being found
  ord__span span;     // holds the elements so far, and 0
} ord__sink;

// Hands every element of the result to ord__emit. Returns false after an error.
typedef bool ord__producer(ord__sink *sink, const void *context);

// Makes an array of what the producer emits. It has `type` if that holds the elements, or else the
// narrowest wider type that does. Returns NULL after an error.
ord_array *ord__produce_exactly(ord__call *call, ord_type type, size_t rank, const size_t *shape,
                                ord__producer *produce, const void *context);

void ord__emit(ord__sink *sink, size_t i, ord__wide value);

static inline bool ord__is_64_bits(ord__wide value) {
  return INT64_MIN <= value && value <= UINT64_MAX;
}

// Computes the row's value for two integers. Returns false after an error, which is that the row
// refuses them or that no 64-bit type holds the value.
bool ord__evaluate_exactly(ord__call *call, const ord__row *row, ord__wide w, ord__wide x,
                           ord__wide *value);

#endif
