// Exporting codes as the text or binary that they stand for.
#include "array/elements.h"
#include "host/arrow/conform.h"
#include "host/arrow/exported.h"
#include "host/frames/export/values.h"

// The rows to export.
typedef struct {
  const ord__words *words;
  const ord_array *codes, *valid;
  size_t count;
} rows;

static inline ord__word word_in_row(const rows *from, size_t i) {
  if (!ord__is_valid(from->valid, i)) return (ord__word){"", 0};
  const ord_array *codes = from->codes;
  return ord__word_at(from->words,
                      codes ? (size_t)ord__load_whole(codes->type, codes->data, i) : i);
}

// Makes a new list buffer i of the export, and returns its data, or NULL after an error.
static void *new_buffer(ord__destination to, size_t i, ord_type type, ord__wide wanted) {
  const size_t count = wanted > SIZE_MAX ? SIZE_MAX : (size_t)wanted;
  ORD_AUTO ord_array *list = ord__allocate_array(to.name, type, 1, &count, 0);
  if (!list) return NULL;
  ord__lend(to.array, i, list);
  return list->data;
}

static bool export_fixed(ord__destination to, size_t width, const rows *from) {
  if (!ord__start_export(to.name, to.array, from->count, 2, 0, false)) return false;
  char *out = new_buffer(to, 1, ORD_U8, (ord__wide)from->count * width);
  for (size_t i = 0; out && i < from->count; i++) {
    const ord__word word = word_in_row(from, i);
    ord__copy_bytes(out + i * width, word.bytes, word.length);
    if (word.length < width) memset(out + i * width, 0, width);
  }
  return out;
}

static bool export_with_offsets(ord__destination to, const ord__format *format, const rows *from) {
  ord__wide total = 0;
  for (size_t i = 0; i < from->count; i++) total += word_in_row(from, i).length;
  const ord_type type = format->width == sizeof(int32_t) && total <= INT32_MAX ? ORD_I32 : ORD_I64;
  if (type == ORD_I64) to.schema->format = format->is_utf8 ? "U" : "Z";
  if (!ord__start_export(to.name, to.array, from->count, 3, 0, false)) return false;
  void *offsets = new_buffer(to, 1, type, from->count + 1);
  char *out = offsets ? new_buffer(to, 2, ORD_U8, total) : NULL;
  if (!out) return false;
  ord__store_whole(type, offsets, 0, 0);
  for (size_t i = 0, at = 0; i < from->count; i++) {
    const ord__word word = word_in_row(from, i);
    ord__copy_bytes(out + at, word.bytes, word.length);
    at += word.length;
    ord__store_whole(type, offsets, i + 1, at);
  }
  return true;
}

// Views point into the column's own words, so no text is copied. A view's offset has only 32 bits,
// so the words are offered as several buffers. Each has the words that start in one window.
enum { WINDOW_BYTES = 1 << 24 };

// Returns where the first word starts that starts at `position` or later, or where the last ends.
static int64_t first_start_from(const ord__words *words, size_t position) {
  const int64_t *starts = words->starts->data;
  size_t low = 0;
  for (size_t high = words->count; low < high;) {
    const size_t middle = low + (high - low) / 2;
    if ((size_t)starts[middle] < position) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return starts[low];
}

static ord__text_view view_of(const ord__words *words, ord__word word) {
  ord__text_view view = {.length = (int32_t)word.length};
  if (word.length <= ORD__MOST_INLINE_BYTES) {
    memcpy((char *)&view + offsetof(ord__text_view, prefix), word.bytes, word.length);
  } else {
    const ptrdiff_t start = word.bytes - (const char *)words->bytes->data;
    memcpy(view.prefix, word.bytes, sizeof view.prefix);
    view.buffer = (int32_t)(start / WINDOW_BYTES);
    view.offset = (int32_t)(start % WINDOW_BYTES);
  }
  return view;
}

static bool export_views(ord__destination to, const rows *from) {
  const ord__words *words = from->words;
  const size_t windows = (words->bytes->count + WINDOW_BYTES - 1) / WINDOW_BYTES;
  if (!ord__start_export(to.name, to.array, from->count, 3 + windows, 0, false)) return false;
  ord__text_view *views = new_buffer(to, 1, ORD_I64, (ord__wide)2 * from->count);
  int64_t *sizes = views ? new_buffer(to, 2 + windows, ORD_I64, windows) : NULL;
  if (!sizes) return false;
  for (size_t k = 0; k < windows; k++) {
    ord__lend(to.array, 2 + k, words->bytes);
    to.array->buffers[2 + k] = ord__address(words->bytes, k * WINDOW_BYTES);
    sizes[k] = first_start_from(words, (k + 1) * WINDOW_BYTES) - (int64_t)(k * WINDOW_BYTES);
  }
  for (size_t i = 0; i < from->count; i++) views[i] = view_of(words, word_in_row(from, i));
  return true;
}

bool ord__export_words(ord__destination to, const ord__format *format, const ord__words *words,
                       const ord_array *codes, const ord_array *valid) {
  const rows from = {words, codes, valid, codes ? codes->count : words->count};
  if (format->kind == ORD__FIXED_BYTES) return export_fixed(to, format->width, &from);
  if (format->kind == ORD__VIEWED_BYTES) return export_views(to, &from);
  return export_with_offsets(to, format, &from);
}
