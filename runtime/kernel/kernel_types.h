// The sizes and structures on which kernels and their callers must agree.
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

// How many keys of each list kernel_bin_among compares at a step. Its inputs are padded in groups
// of this size, and kernel_merge reads as far past its own.
enum { ORD__MERGE_GROUP = 8 };

// The addresses of the haystack and the needles that the next call of kernel_bin_among or
// kernel_mark_among will need, for this call to fetch as it goes. They need not exist.
typedef struct {
  uintptr_t others, keys;  // in the haystack, and among the needles
  bool are_wider;  // the elements there are twice as wide as the keys that this call compares
} ord__upcoming;

// How many neighbouring needles share a slope in kernel_interpolate.
enum { ORD__SLOPE_GROUP = 16 };

// The most elements that kernel_window_edges compares at once.
enum { ORD__RUN_WINDOW = 32 };

// The size in bytes of a window, within which kernel_counted_edges finds an edge by counting.
enum { ORD__COUNTED_WINDOW = 128 };

// How many slots a hash table probes at a step. A probe that starts at the last slot does not wrap
// around, so the table needs room for the rest of the group after it.
enum { ORD__PROBE_GROUP = 4 };

// What a moving fold carries from one block of windows to the next. A window that starts before the
// pivot is folded from a suffix that ends there and a prefix that starts there, so no element
// outside the window takes part. Once a window starts at the pivot or later, its end becomes the
// pivot.
typedef struct {
  void *suffixes;  // the fold from each position up to the pivot, starting with that of `base`
  size_t base, pivot;
  uint64_t prefix;  // the bytes of the fold from the pivot through the latest window's end
} ord__window_state;

// The most columns that a tuple may have, to be packed into one integer.
enum { ORD__MOST_COLUMNS = 16 };

// What a pass has found out about one column of some tuples.
typedef struct {
  int64_t low, high;  // its least and its greatest key
  bool ascends, descends;
} ord__column;

// A list whose elements are read as keys. flip is 0, or -1 to invert each key and so turn the order
// around.
typedef struct {
  const void *data;
  size_t length;
  int64_t flip;
  ord_type type;
} ord__keys;

static inline int64_t ord__key_at(const ord__keys *keys, size_t i) {
  return ord__key(keys->type, keys->data, i) ^ keys->flip;
}

// A direct table or a hash table, which gives each distinct key a number in order of first
// insertion. A slot holds that number plus one, or 0 if it is free.
typedef struct {
  void *slots;
  uint64_t last_slot;
  int64_t low;        // a direct table keeps key k in slot k - low
  uint64_t seed;      // varies the hash of a hash table, which keeps each key beside its number
  size_t distinct;    // how many keys the table holds
  bool by_position;   // number a key by how many insertions, repeats too, came before its first
  bool is_mixed;      // the last keys to be inserted were partly new and partly not
  size_t insertions;  // how many came before this call; the caller keeps it up to date
} ord__slots;

#endif
