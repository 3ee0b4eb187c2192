// Arrays to and from the Arrow C data interface, with no Arrow library. ordflag.h states the rules
// for errors and threads.
#ifndef ORDFLAG_ARROW_H
#define ORDFLAG_ARROW_H

#include "ordflag.h"

#ifdef __cplusplus
extern "C" {
#endif

// Arrow's specification fixes these two layouts and this guard, so any other header that declares
// them can be included as well.
#ifndef ARROW_C_DATA_INTERFACE
#define ARROW_C_DATA_INTERFACE

#define ARROW_FLAG_DICTIONARY_ORDERED 1
#define ARROW_FLAG_NULLABLE 2
#define ARROW_FLAG_MAP_KEYS_SORTED 4

struct ArrowSchema {
  const char *format, *name, *metadata;
  int64_t flags, n_children;
  struct ArrowSchema **children, *dictionary;
  void (*release)(struct ArrowSchema *);
  void *private_data;
};

struct ArrowArray {
  int64_t length, null_count, offset, n_buffers, n_children;
  const void **buffers;
  struct ArrowArray **children, *dictionary;
  void (*release)(struct ArrowArray *);
  void *private_data;
};

#endif

// Returns a list with the elements of a boolean, integer or float column. Timestamps, dates, times
// and durations come as their integers. Nothing is copied unless the buffer is misaligned or its
// bits start inside a byte, so the buffer must not change while an array uses it.
//
// On success the column is moved: array->release becomes NULL, and the producer's callback runs
// once the data is no longer used. On failure, as for nulls, a dictionary or a nested type, it is
// untouched and still the caller's. The schema always stays the caller's.
ORD_API ord_array *ord_from_arrow(const struct ArrowSchema *schema, struct ArrowArray *array);

// Fills in a schema and a column for the list x, each to be released by its callback. The column
// keeps x alive. With a NULL format it has x's type. Any format that ord_from_arrow takes may be
// given instead, such as "tsu:UTC"; x is then cast if its type differs, and otherwise is not
// copied. On failure both are untouched. Release both before the library is unloaded.
ORD_API ord_status ord_to_arrow(ord_array *x, const char *format, struct ArrowSchema *schema,
                                struct ArrowArray *array);

#ifdef __cplusplus
}
#endif

#endif
