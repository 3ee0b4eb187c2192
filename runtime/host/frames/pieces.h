// The pieces of a column, one from each chunk: checking their layout, and reading their nulls.
//
// A producer's buffers need not be aligned, so integers are read from them by ord__read_integer.
#ifndef ORD__FRAMES_PIECES_H
#define ORD__FRAMES_PIECES_H

#include "array/array.h"
#include "host/arrow/format.h"
#include "include/ordflag_arrow.h"

// Some neighbouring rows of an Arrow array.
typedef struct {
  const struct ArrowArray *array;
  ord_array *keeper;     // keeps the array's buffers alive
  size_t first, length;  // the rows, counted from the array's own offset
  // Unless this is NULL, a 0 in it makes a row null, whatever the array says. A struct's own nulls
  // come this way. The piece's first row has the bit at `mask_at`.
  const uint8_t *mask;
  size_t mask_at;

  // These are set when the piece is opened.
  size_t at;            // the position of the first row in the buffers
  const uint8_t *bits;  // the array's validity, or NULL if it has no nulls
} ord__piece;

// All the pieces of one column.
typedef struct {
  const char *name;  // what errors are recorded under
  ord__piece *items;
  size_t count, rows;  // of pieces, and of the rows in them all
} ord__pieces;

// What an Arrow array must have.
typedef struct {
  int64_t least_buffers, most_buffers, children;
  bool has_validity, has_data, has_dictionary;
} ord__layout;

static const ord__layout ORD__NUMBER_LAYOUT = {
    .least_buffers = 2, .most_buffers = 2, .has_validity = true, .has_data = true};

ord__layout ord__layout_of(const ord__format *format);

// Checks a piece's array, and sets the rest of the piece. Returns false after an error.
bool ord__open_piece(const char *name, ord__piece *piece, ord__layout layout);

// Opens a piece of all the rows of an array, which may be NULL. Returns false after an error.
bool ord__open_whole(const char *name, const struct ArrowArray *array, ord__layout layout,
                     ord__piece *piece);

// Returns the piece that has all the rows, or NULL if there are no rows or no such piece.
const ord__piece *ord__only_piece(const ord__pieces *pieces);

// Returns a list of an open piece's rows in buffer i, without a copy, or NULL after an error. They
// must be aligned for the type, or start at a byte if they are bits.
ord_array *ord__borrow_rows(const char *name, const ord__piece *piece, size_t i, ord_type type);

// Sets *valid to the bits of open pieces, or to NULL if no row is null. Returns false after an
// error.
bool ord__read_validity(const ord__pieces *pieces, ord_array **valid);

// Gives new bits the flags that are true of them. Returns them, or releases them and returns NULL
// if they are all set.
ord_array *ord__flag_validity(ord_array *valid);

static inline bool ord__row_is_valid(const ord__piece *piece, size_t row) {
  return (!piece->bits || ord__bit(piece->bits, piece->at + row)) &&
         (!piece->mask || ord__bit(piece->mask, piece->mask_at + row));
}

// Returns integer i of a buffer. A u64 that no i64 holds comes out negative.
ORD__INLINE int64_t ord__read_integer(ord_type type, const void *buffer, size_t i) {
#define ORD__READ_AS(c_type)                                               \
  {                                                                        \
    c_type value = 0;                                                      \
    memcpy(&value, (const char *)buffer + i * sizeof value, sizeof value); \
    return value;                                                          \
  }
  if (type == ORD_I32) ORD__READ_AS(int32_t)
  if (type == ORD_U32) ORD__READ_AS(uint32_t)
  if (type == ORD_I16) ORD__READ_AS(int16_t)
  if (type == ORD_U16) ORD__READ_AS(uint16_t)
  if (type == ORD_I8) ORD__READ_AS(int8_t)
  if (type == ORD_U8) ORD__READ_AS(uint8_t)
  ORD__READ_AS(int64_t)
#undef ORD__READ_AS
}

#endif
