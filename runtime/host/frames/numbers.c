#include "host/frames/numbers.h"

#include "array/elements.h"
#include "host/arrow/float16.h"

// Stores the low 64 bits of integer i, which is a decimal or has 128 bits. Returns whether they are
// its whole value when they are read as the format's type.
static inline bool narrow(const ord__format *format, const char *data, size_t i, int64_t *low) {
  if (format->width == sizeof(int32_t)) {
    *low = ord__read_integer(ORD_I32, data, i);
    return true;
  }
  const size_t words = format->width / sizeof *low;
  *low = ord__read_integer(ORD_I64, data, i * words);
  const int64_t extension = format->type == ORD_I64 && *low < 0 ? -1 : 0;
  bool fits = true;
  for (size_t k = 1; k < words; k++) {
    fits &= ord__read_integer(ORD_I64, data, i * words + k) == extension;
  }
  return fits;
}

static float float16_at(const char *data, size_t i) {
  return ord__from_float16((uint16_t)ord__read_integer(ORD_U16, data, i));
}

bool ord__read_number(const ord__format *format, const ord__piece *piece, size_t row,
                      ord__number *number) {
  const char *data = piece->array->buffers[1];
  const size_t i = piece->at + row;
  int64_t element = 0;
  bool fits = true;
  if (format->kind == ORD__FLOAT16) {
    *number = ord__real(float16_at(data, i));
    return true;
  }
  if (format->type == ORD_BIT) {
    element = format->kind == ORD__BOOL8 ? data[i] != 0 : ord__bit(data, i);
  } else if (ord__is_stored_as_list(format)) {
    memcpy(&element, data + i * format->width, format->width);
  } else {
    fits = narrow(format, data, i, &element);
  }
  *number = ord__load(format->type, &element, 0);
  return fits;
}

static void pack_bytes(void *out, size_t at, const uint8_t *bytes, size_t count) {
  uint8_t bits[ORD__BLOCK / 8 + ORD__SLACK];
  for (size_t done = 0; done < count; done += ORD__BLOCK) {
    const size_t n = ord__min(count - done, ORD__BLOCK);
    kernel_pack(bits, bytes + done, n);
    kernel_copy_bits(out, at + done, bits, 0, n);
  }
}

// Writes a piece from position `at`. Returns whether the type holds each value that is not null.
static bool write_piece(ord_array *out, size_t at, const ord__format *format,
                        const ord__piece *piece) {
  const char *data = piece->array->buffers[1];
  if (format->kind == ORD__BOOL8) {
    pack_bytes(out->data, at, (const uint8_t *)data + piece->at, piece->length);
  } else if (format->type == ORD_BIT) {
    kernel_copy_bits(out->data, at, (const uint8_t *)data, piece->at, piece->length);
  } else if (ord__is_stored_as_list(format)) {
    memcpy(ord__address(out, at), data + piece->at * format->width, piece->length * format->width);
  } else if (format->kind == ORD__FLOAT16) {
    float *floats = (float *)out->data + at;
    for (size_t row = 0; row < piece->length; row++) {
      floats[row] = float16_at(data, piece->at + row);
    }
  } else {
    int64_t *integers = (int64_t *)out->data + at;
    for (size_t row = 0; row < piece->length; row++) {
      const bool fits = narrow(format, data, piece->at + row, &integers[row]);
      if (!fits && ord__row_is_valid(piece, row)) return false;
    }
  }
  return true;
}

static bool write_pieces(ord_array *out, const ord__format *format, const ord__pieces *pieces) {
  for (size_t i = 0, at = 0; i < pieces->count; at += pieces->items[i++].length) {
    if (pieces->items[i].length > 0 && !write_piece(out, at, format, &pieces->items[i]))
      return false;
  }
  return true;
}

static bool can_borrow(const ord__format *format, const ord__piece *piece) {
  if (!ord__is_stored_as_list(format)) return false;
  return format->type == ORD_BIT ? piece->at % 8 == 0
                                 : (uintptr_t)piece->array->buffers[1] % format->width == 0;
}

ord_array *ord__read_numbers(const ord__pieces *pieces, const ord__format *format) {
  const ord__piece *only = ord__only_piece(pieces);
  if (only && can_borrow(format, only)) {
    return ord__borrow_rows(pieces->name, only, 1, format->type);
  }
  ord_array *numbers = ord__allocate_array(pieces->name, format->type, 1, &pieces->rows, 0);
  if (!numbers || write_pieces(numbers, format, pieces)) return numbers;
  if (format->kind == ORD__INT128) {
    // Polars gives this type to a column of a CSV file that has a number of 2^63 or more.
    ord__format as_unsigned = *format;
    numbers->type = as_unsigned.type = ORD_U64;
    if (write_pieces(numbers, &as_unsigned, pieces)) return numbers;
  }
  ord_release(numbers);
  return ord__fail(pieces->name, ORD_ERROR_OVERFLOW, "%s",
                   format->kind == ORD__DECIMAL
                       ? "a decimal has more digits than a signed 64-bit integer holds"
                       : "no 64-bit type holds all of its 128-bit integers");
}
