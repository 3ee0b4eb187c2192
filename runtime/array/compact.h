// Compact lists, which are held as a few runs or as a progression. Such a list has room for its
// elements, but nothing is written there until some code asks for them with ord__write_out.
//
// The form never changes once the list is a result, and it refers to no other array. It stays
// valid after the elements are written, so later calls can still work on it.
#ifndef ORD__COMPACT_H
#define ORD__COMPACT_H

#include "array/array.h"

// The values of ord__form's `writer` other than the number of a process.
enum { ORD__UNWRITTEN = 0, ORD__WRITTEN = -1, ORD__ONLY_THREAD = -2 };

// What a compact list holds in place of its elements. It is stored after the shape.
typedef struct {
  atomic_int writer;  // while a thread writes the elements, the number of its process
  // A progression has integers other than bits, and element i is first + i * step.
  uint64_t first;
  int64_t step;  // 0 if the list is held as runs
  // Run i has values[i] from edges[i] up to edges[i + 1]. No run is empty, and neighbouring values
  // differ in their bytes. They may still be equal as floats, as 0 and -0 are.
  size_t runs, most_runs;
  int64_t *edges;
  void *values;  // in the type that ord__type_in_bytes gives
} ord__form;

// Returns the type that holds these elements in whole bytes.
static inline ord_type ord__type_in_bytes(ord_type type) { return type == ORD_BIT ? ORD_U8 : type; }

static inline ord__form *ord__form_of(const ord_array *x) { return (ord__form *)(x->shape + 1); }

static inline bool ord__has_runs(const ord_array *x) {
  return ord__is_compact(x) && ord__form_of(x)->step == 0;
}

static inline bool ord__is_progression(const ord_array *x) {
  return ord__is_compact(x) && ord__form_of(x)->step != 0;
}

// Returns whether x's elements cannot yet be read from its data.
static inline bool ord__is_unwritten(const ord_array *x) {
  return ord__is_compact(x) &&
         atomic_load_explicit(&ord__form_of(x)->writer, memory_order_acquire) != ORD__WRITTEN;
}

void ord__write_out_slowly(const ord_array *x);

// Makes sure that the elements of any array are in its data. It cannot fail. If another thread is
// writing them, it waits for that thread.
static inline void ord__write_out(const ord_array *x) {
  if (ord__is_compact(x)) ord__write_out_slowly(x);
}

// Returns the number of the run that holds position i.
size_t ord__run_holding(const ord__form *form, size_t i);

// Returns a new compact list with no runs yet and room for `most_runs`, or NULL after an error. The
// room for its elements is placed as by ord__allocate_array.
ord_array *ord__allocate_compact(const char *name, ord_type type, size_t length, size_t most_runs,
                                 size_t page_offset);

// ---- Building an array from runs. It must be new, and need not be compact.

// Gives the next n runs of the result, which lie between n + 1 edges and may be empty. The values
// have the type that ord__type_in_bytes gives. If a compact result has no room for them, it spills.
void ord__put_runs(ord_array *result, const void *values, const int64_t *edges, size_t n);

// Gives the result a run for each element of a written list of its type.
void ord__put_list_as_runs(ord_array *result, const ord_array *values, const int64_t *edges);

// Gives the result its next run.
void ord__put_run(ord_array *result, size_t from, size_t end, ord__number value);

// Writes the runs that a compact result has so far, and makes it an ordinary array.
void ord__spill(ord_array *result);

#endif
