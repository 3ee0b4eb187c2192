// Arrays to and from the Arrow C data and C stream interfaces, with no Arrow library. ordflag.h
// states the rules for errors and threads.
//
// A producer's buffers must not change while a frame or an array uses them. Whatever a call fills
// in is released by its own callback, on any thread, before the library is unloaded. A call that
// fails fills in nothing.
#ifndef ORDFLAG_ARROW_H
#define ORDFLAG_ARROW_H

#include "ordflag.h"

#ifdef __cplusplus
extern "C" {
#endif

// Arrow's specification fixes these layouts and their guards, so any other header that declares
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

#ifndef ARROW_C_STREAM_INTERFACE
#define ARROW_C_STREAM_INTERFACE

struct ArrowArrayStream {
  int (*get_schema)(struct ArrowArrayStream *, struct ArrowSchema *out);
  int (*get_next)(struct ArrowArrayStream *, struct ArrowArray *out);
  const char *(*get_last_error)(struct ArrowArrayStream *);
  void (*release)(struct ArrowArrayStream *);
  void *private_data;
};

#endif

// ---- Frames: named columns of one length. Threads may share a frame until it is released.

typedef struct ord_frame ord_frame;

// Reads a stream of record batches, or of one column's chunks, to its end. It releases the stream,
// even on failure. A producer's error comes with its message, as ORD_ERROR_MEMORY for ENOMEM and
// otherwise as ORD_ERROR_ARGUMENT.
ORD_API ord_frame *ord_frame_from_stream(struct ArrowArrayStream *stream);

// Makes a frame of a record batch or of a single column. On success the array is moved, so
// array->release becomes NULL. On failure it is untouched. The schema always stays the caller's.
ORD_API ord_frame *ord_frame_from_arrow(const struct ArrowSchema *schema, struct ArrowArray *array);

// Frees a frame, which may be NULL. Arrays and exports that were taken from it stay valid.
ORD_API void ord_frame_release(ord_frame *frame);

// These return the number of columns and the number of rows, or 0 for a NULL frame.
ORD_API size_t ord_frame_width(const ord_frame *frame);
ORD_API size_t ord_frame_length(const ord_frame *frame);

// Returns a column's name, borrowed from the frame. It is "" if the producer gave none.
ORD_API const char *ord_frame_name(const ord_frame *frame, size_t column);

// Returns the Arrow format of a column's values, such as "tsu:UTC", borrowed from the frame. For a
// dictionary or a run-end encoded column it is the format of the values inside.
ORD_API const char *ord_frame_format(const ord_frame *frame, size_t column);

// Returns a column as a list of numbers that order as its values do. Text and dictionaries come as
// codes from 0 up. *valid gets a list with a bit for each row, 0 for a null, or NULL on failure.
// The number under a null means nothing, so with `valid` NULL a column that has nulls is refused.
// Both results are owned. The frame keeps them too, so asking again costs nothing.
ORD_API ord_array *ord_frame_column(ord_frame *frame, size_t column, ord_array **valid);

// Looks up `length` bytes in a column of text or binary. *code gets their code, or -1 if they have
// none. *place gets the number of codes that come before them. Either pointer may be NULL. An
// ordered dictionary has no place for text that it lacks, so asking for one is ORD_ERROR_DOMAIN.
ORD_API ord_status ord_frame_code(ord_frame *frame, size_t column, const char *text, size_t length,
                                  int64_t *code, int64_t *place);

// Returns the bytes that a code stands for in a column of text or binary, and stores their number
// in *length. They are borrowed from the frame, and have no terminator.
ORD_API const char *ord_frame_text(ord_frame *frame, size_t column, int64_t code, size_t *length);

// Puts column i of a and column j of b on one scale, so that *w and *x compare as their values do:
// one time unit, one decimal scale or one dictionary. Both are owned, and are NULL on failure. The
// numbers under nulls mean nothing, so take each column's bits from ord_frame_column.
ORD_API ord_status ord_frame_align(ord_frame *a, size_t i, ord_frame *b, size_t j, ord_array **w,
                                   ord_array **x);

// Fills in Arrow data with a column's name, kind and metadata. `values` is a list of any length on
// the scale that ord_frame_column gives. `valid` has a bit for each value, or is NULL for no nulls.
// A value that the kind cannot hold exactly is ORD_ERROR_DOMAIN, unless it is under a null.
ORD_API ord_status ord_frame_export(ord_frame *frame, size_t column, ord_array *values,
                                    ord_array *valid, struct ArrowSchema *schema,
                                    struct ArrowArray *array);

// ---- Handing several columns back

// Fills in a record batch of `count` columns of one length. On success it takes over each of
// `schemas` and `columns`, whose `release` becomes NULL. Column i is renamed to names[i], unless
// that or `names` is NULL.
ORD_API ord_status ord_arrow_batch(size_t count, const char *const *names,
                                   struct ArrowSchema *schemas, struct ArrowArray *columns,
                                   struct ArrowSchema *schema, struct ArrowArray *batch);

// Fills in a stream that gives one record batch or column, and then ends. On success it takes over
// the schema and the array, whose `release` becomes NULL. One thread at a time may use the stream.
ORD_API ord_status ord_arrow_stream(struct ArrowSchema *schema, struct ArrowArray *array,
                                    struct ArrowArrayStream *stream);

// ---- Plain lists, without a frame

// Returns a list with the elements of a boolean, integer or float column. Timestamps, dates, times
// and durations come as their integers. Nothing is copied unless the buffer is misaligned or its
// bits start inside a byte.
//
// On success the column is moved: array->release becomes NULL, and the producer's callback runs
// once the data is no longer used. On failure, as for nulls, a dictionary or a nested type, it is
// untouched and still the caller's. The schema always stays the caller's.
ORD_API ord_array *ord_from_arrow(const struct ArrowSchema *schema, struct ArrowArray *array);

// Fills in a schema and a column for the list x. The column keeps x alive. With a NULL format it
// has x's type. Any format that ord_from_arrow takes may be given instead, such as "tsu:UTC"; x is
// then cast if its type differs, and otherwise is not copied.
//
// The format labels the numbers and does not convert them: 5 is five seconds under "tDs" and five
// milliseconds under "tDm". A time of day outside the day is ORD_ERROR_DOMAIN, and so is a date64
// that is not a whole day.
ORD_API ord_status ord_to_arrow(ord_array *x, const char *format, struct ArrowSchema *schema,
                                struct ArrowArray *array);

#ifdef __cplusplus
}
#endif

#endif
