// Reading elements as the keys of a type that holds them all.
#ifndef ORD__KEY_BLOCKS_H
#define ORD__KEY_BLOCKS_H

#include "array/elements.h"
#include "call/bounds.h"

// Returns the key that an element has once converted to `type`, which must hold it.
static inline int64_t ord__key_as(ord_type type, ord__place element) {
  if (element.type == type) return ord__key(type, element.data, element.at);
  ord__elements converted = {{0}};
  ord__store(type, &converted, 0, ord__load(element.type, element.data, element.at));
  return ord__key(type, &converted, 0);
}

// The least key of an array that has elements, and the distance from it to the greatest.
typedef struct {
  int64_t low;
  uint64_t span;
} ord__key_range;

// Returns the range of keys between two extremes of the type `from`, as elements of `type` and
// after the flip. `type` must hold both.
static inline ord__key_range ord__range_of_keys(ord__elements ends, ord_type from, ord_type type,
                                                int64_t flip) {
  int64_t least = ord__key_as(type, ord__buffer(&ends, from));
  int64_t most = ord__key_as(type, (ord__place){&ends, 1, from});
  return (ord__key_range){flip ? ~most : least, (uint64_t)most - (uint64_t)least};
}

// Writes the keys of n elements, as elements of `type` and after the flip. They are int64_t for a
// 64-bit type, and int32_t for any other.
static inline void ord__read_keys(void *out, ord_type type, ord__place from, size_t n,
                                  int64_t flip) {
  if (from.type == type) {
    kernel_keys(type, out, from.data, from.at, n, flip, 0);
    return;
  }
  ord__integers converted;
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    size_t count = ord__min(n - done, ORD__BLOCK);
    ord__convert(ord__buffer(converted.at, type), ord__after(from, done), count);
    kernel_keys(type, (char *)out + done * ord__width(ord__key_type(type)), converted.at, 0, count,
                flip, 0);
  }
}

// Writes n keys as int64_t, whatever their own type. n is at most ORD__BLOCK.
static inline void ord__wide_keys(ord__integers *out, const ord__keys *keys, size_t from,
                                  size_t n) {
  if (ord__key_type(keys->type) == ORD_I64) {
    kernel_keys(keys->type, out->at, keys->data, from, n, keys->flip, 0);
    return;
  }
  int32_t narrow[ORD__BLOCK];
  kernel_keys(keys->type, narrow, keys->data, from, n, keys->flip, 0);
  kernel_to_int64(ORD_I32, out->at, narrow, n);
}

#endif
