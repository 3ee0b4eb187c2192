// Going between a literal string and its code in a column.
#include "host/frames/frame.h"

// Finds and reads a column of text or binary. Returns false after an error.
static bool read_text(const char *function, ord_frame *frame, size_t i, ord__frame_column *column) {
  if (!ord__find_column(function, frame, i, column)) return false;
  if (ord__is_bytes(&column->field->format)) return ord__read_lists(frame, i, column);
  return ord__fail(column->name, ORD_ERROR_TYPE, "format \"%.40s\" is not text or binary",
                   column->field->format_text);
}

// Returns how many words come before the one sought, among words in the order of their bytes.
static size_t place_by_bytes(const ord__words *words, ord__word sought) {
  size_t low = 0;
  for (size_t high = words->count; low < high;) {
    const size_t middle = low + (high - low) / 2;
    if (ord__compare_words(ord__word_at(words, middle), sought) < 0) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

// Returns the code of the word sought, among words in any order, or else their number.
static size_t place_in_any_order(const ord__words *words, ord__word sought) {
  size_t at = 0;
  while (at < words->count && ord__compare_words(ord__word_at(words, at), sought) != 0) at++;
  return at;
}

ord_status ord_frame_code(ord_frame *frame, size_t column, const char *text, size_t length,
                          int64_t *code, int64_t *place) {
  ord__frame_column found;
  if (!read_text("frame_code", frame, column, &found)) return ord_error();
  if (!text && length > 0) {
    ord__fail(found.name, ORD_ERROR_ARGUMENT, "the text is NULL");
    return ORD_ERROR_ARGUMENT;
  }
  const ord__words *words = &found.lists->words;
  const ord__word sought = {text ? text : "", length};
  const size_t at = (found.field->is_ordered ? place_in_any_order : place_by_bytes)(words, sought);
  const bool is_there =
      at < words->count && ord__compare_words(ord__word_at(words, at), sought) == 0;
  if (place && found.field->is_ordered && !is_there) {
    ord__fail(found.name, ORD_ERROR_DOMAIN, "its ordered dictionary has no place for this text");
    return ORD_ERROR_DOMAIN;
  }
  if (code) *code = is_there ? (int64_t)at : -1;
  if (place) *place = (int64_t)at;
  return ORD_OK;
}

const char *ord_frame_text(ord_frame *frame, size_t column, int64_t code, size_t *length) {
  ord__frame_column found;
  if (!read_text("frame_text", frame, column, &found)) return NULL;
  if (!length) return ord__fail(found.name, ORD_ERROR_ARGUMENT, "the place for the length is NULL");
  const ord__words *words = &found.lists->words;
  if ((uint64_t)code >= words->count) {
    return ord__fail(found.name, ORD_ERROR_INDEX, "%lld is out of range for %zu codes",
                     (long long)code, words->count);
  }
  const ord__word word = ord__word_at(words, (size_t)code);
  *length = word.length;
  return word.bytes;
}
