// What kernels and the runtime both need to know.
#ifndef ORD__KERNEL_TYPES_H
#define ORD__KERNEL_TYPES_H

#include "base/assert.h"
#include "base/bits.h"
#include "base/number.h"
#include "base/tuning.h"
#include "kernel/passes.h"

// Every buffer that the library writes has this many spare bytes at its end, so that a kernel may
// finish with a whole vector.
enum { ORD__SLACK = 128 };

// Keys that kernel_bin_among handles at a step. Its inputs are padded by as many.
enum { ORD__MERGE_GROUP = 8 };

// Where the keys after those of a merge lie, for it to fetch as it goes. They need not exist.
typedef struct {
  uintptr_t others, keys;
  bool are_wider;  // twice as wide as those that it merges
} ord__upcoming;

// Keys that share a slope in kernel_interpolate.
enum { ORD__SLOPE_GROUP = 16 };

// Elements that kernel_window_edges compares at once, at most.
enum { ORD__RUN_WINDOW = 32 };

// Bytes in which kernel_counted_edges finds an edge by counting.
enum { ORD__COUNTED_WINDOW = 128 };

// Slots that a hash table probes at a step. All but one of them may lie past its last slot.
enum { ORD__PROBE_GROUP = 4 };

// Elements read as keys. flip is 0, or -1 to turn the order around.
typedef struct {
  const void *data;
  size_t length;
  int64_t flip;
  ord_type type;
} ord__keys;

static inline int64_t ord__key_at(const ord__keys *keys, size_t i) {
  return ord__key(keys->type, keys->data, i) ^ keys->flip;
}

// Numbers keys in order of first insertion. A slot holds a number plus one, or 0 if it is free.
typedef struct {
  void *slots;
  uint64_t last_slot;
  int64_t low;    // a direct table keeps key k in slot k - low
  uint64_t seed;  // a hash table keeps each key beside its number
  size_t distinct;
  bool by_position;  // a key's number is instead how many insertions came before its first
  bool is_mixed;     // the last keys to be inserted were partly new and partly not
  size_t insertions;
} ord__slots;

#endif
