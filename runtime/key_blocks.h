// Unsorted elements as 64-bit keys.
#ifndef ORD__KEY_BLOCKS_H
#define ORD__KEY_BLOCKS_H

#include "bounds.h"
#include "elements.h"

// The least key of an array that has elements, and the distance from it to the greatest.
typedef struct {
  int64_t low;
  uint64_t span;
} ord__key_range;

static inline ord__key_range ord__range_of_keys(ord__call *call, const ord_array *x, int64_t flip) {
  ord__elements ends = ord__extremes(call, x);
  int64_t least = ord__key(x->type, &ends, 0), most = ord__key(x->type, &ends, 1);
  return (ord__key_range){flip ? ~most : least, (uint64_t)most - (uint64_t)least};
}

static inline void ord__wide_keys(ord__integers *out, const ord__keys *keys, size_t from,
                                  size_t n) {
  if (ord__key_type(keys->type) == ORD_I64) {
    kernel_keys(keys->type, out->at, keys->data, from, n, keys->flip);
    return;
  }
  int32_t narrow[ORD__BLOCK];
  kernel_keys(keys->type, narrow, keys->data, from, n, keys->flip);
  kernel_to_int64(ORD_I32, out->at, narrow, n);
}

#endif
