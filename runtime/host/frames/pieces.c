#include "host/frames/pieces.h"

#include "array/elements.h"
#include "host/arrow/borrow.h"
#include "host/arrow/exported.h"

ord__layout ord__layout_of(const ord__format *format) {
  ord__layout layout = ORD__NUMBER_LAYOUT;
  switch (format->kind) {
    case ORD__NULLS:  // Arrow gives these no buffers, but Polars gives them one.
      return (ord__layout){.most_buffers = 1};
    case ORD__OFFSET_BYTES:  // After the offsets come the bytes.
      layout.least_buffers = layout.most_buffers = 3;
      return layout;
    case ORD__VIEWED_BYTES:  // After the views come any buffers of bytes, and then their sizes.
      layout.least_buffers = 3;
      layout.most_buffers = INT32_MAX;
      return layout;
    case ORD__FIXED_BYTES:
      layout.has_data = format->width > 0;
      return layout;
    default:
      return layout;
  }
}

// Returns what is wrong with a piece's array, or NULL.
static const char *fault_of(const ord__piece *piece, ord__layout layout) {
  const struct ArrowArray *array = piece->array;
  if (!array || !array->release) return "is NULL or already released";
  if ((uint64_t)array->length > ORD_MAX_ELEMENTS || (uint64_t)array->offset > ORD_MAX_ELEMENTS) {
    return "has a length or an offset that is negative or past the limit";
  }
  if (piece->first + piece->length > (size_t)array->length) {
    return "is shorter than its parent needs";
  }
  if (array->n_buffers < layout.least_buffers || array->n_buffers > layout.most_buffers ||
      (layout.least_buffers > 0 && !array->buffers)) {
    return "has the wrong number of buffers for its type";
  }
  if (array->n_children != layout.children || (layout.children > 0 && !array->children)) {
    return "has the wrong number of children for its schema";
  }
  if ((array->dictionary != NULL) != layout.has_dictionary) {
    return "and its schema disagree on whether it has a dictionary";
  }
  if (piece->length == 0) return NULL;
  if (layout.has_validity && array->null_count > 0 && !array->buffers[0]) {
    return "has nulls but no validity bits";
  }
  return layout.has_data && !array->buffers[1] ? "has a NULL data buffer" : NULL;
}

bool ord__open_piece(const char *name, ord__piece *piece, ord__layout layout) {
  const char *fault = fault_of(piece, layout);
  if (fault) return ord__fail(name, ORD_ERROR_ARGUMENT, "an Arrow array %s", fault);
  piece->at = (size_t)piece->array->offset + piece->first;
  // A negative count of nulls is one that the producer did not compute.
  const bool may_have_nulls = layout.has_validity && piece->array->null_count != 0;
  piece->bits = may_have_nulls ? piece->array->buffers[0] : NULL;
  return true;
}

bool ord__open_whole(const char *name, const struct ArrowArray *array, ord__layout layout,
                     ord__piece *piece) {
  *piece = (ord__piece){.array = array, .length = array ? (size_t)array->length : 0};
  return ord__open_piece(name, piece, layout);
}

const ord__piece *ord__only_piece(const ord__pieces *pieces) {
  for (size_t i = 0; pieces->rows > 0 && i < pieces->count; i++) {
    if (pieces->items[i].length == pieces->rows) return &pieces->items[i];
  }
  return NULL;
}

ord_array *ord__borrow_rows(const char *name, const ord__piece *piece, size_t i, ord_type type) {
  ord_array *own = ord__exported_buffer(piece->array, i);
  const char *data = (const char *)piece->array->buffers[i] + ord__bytes(type, piece->at);
  return ord__borrow(name, type, piece->length, data, own ? own : piece->keeper);
}

// Writes the bits of one piece from position `at`.
static void write_validity(uint8_t *out, size_t at, const ord__piece *piece) {
  if (piece->bits) {
    kernel_copy_bits(out, at, piece->bits, piece->at, piece->length);
  } else {
    ord__fill_bits(out, at, piece->length, UINT8_MAX);
  }
  for (size_t row = 0; piece->mask && row < piece->length; row++) {
    const unsigned is_null = !ord__bit(piece->mask, piece->mask_at + row);
    out[(at + row) / 8] &= (uint8_t) ~(is_null << (at + row) % 8);
  }
}

static ord_array *join_validity(const ord__pieces *pieces) {
  ord_array *valid = ord__allocate_array(pieces->name, ORD_BIT, 1, &pieces->rows, 0);
  for (size_t i = 0, at = 0; valid && i < pieces->count; at += pieces->items[i++].length) {
    if (pieces->items[i].length > 0) write_validity(valid->data, at, &pieces->items[i]);
  }
  return valid;
}

ord_array *ord__flag_validity(ord_array *valid) {
  if (ord_detect(valid) != ORD__BOTH || !ord__element(valid, 0).whole) return valid;
  ord_release(valid);
  return NULL;
}

bool ord__read_validity(const ord__pieces *pieces, ord_array **valid) {
  *valid = NULL;
  bool has_bits = false;
  for (size_t i = 0; i < pieces->count; i++) {
    has_bits |= pieces->items[i].length > 0 && (pieces->items[i].bits || pieces->items[i].mask);
  }
  if (!has_bits) return true;
  const ord__piece *only = ord__only_piece(pieces);
  ord_array *bits = only && !only->mask && only->at % 8 == 0
                        ? ord__borrow_rows(pieces->name, only, 0, ORD_BIT)
                        : join_validity(pieces);
  if (!bits) return false;
  // A null that is at neither end leaves no flag to find, so the bits need no scan.
  const bool has_inner_null = only && only->array->null_count > 0 && only->bits &&
                              only->length == (size_t)only->array->length &&
                              ord__bit(bits->data, 0) && ord__bit(bits->data, bits->count - 1);
  *valid = has_inner_null ? bits : ord__flag_validity(bits);
  return true;
}
