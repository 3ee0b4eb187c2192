// Integer results computed in 128 bits, where no 64-bit type serves. They are produced twice: once
// to find their type and once to store them.
#ifndef ORD__EXACT_H
#define ORD__EXACT_H

#include "call/bounds.h"
#include "primitives/elementwise/row.h"

typedef struct {
  ord__call *call;
  ord_array *result;  // NULL the first time
  ord__span span;
} ord__sink;

// Hands every element to ord__emit. False after an error.
typedef bool ord__producer(ord__sink *sink, const void *context);

// The result has `type` if that holds it, or else the narrowest wider one.
ord_array *ord__produce_exactly(ord__call *call, ord_type type, size_t rank, const size_t *shape,
                                ord__producer *produce, const void *context);

void ord__emit(ord__sink *sink, size_t i, ord__wide value);

static inline bool ord__is_64_bits(ord__wide value) {
  return INT64_MIN <= value && value <= UINT64_MAX;
}

// The row's value for two integers. False after an error, as when it is beyond 64 bits.
bool ord__evaluate_exactly(ord__call *call, const ord__row *row, ord__wide w, ord__wide x,
                           ord__wide *value);

#endif
