// One pass gives each row the number of its word in a lexicon. The distinct words are then put in
// order, and the numbers are turned into codes.
#include "host/frames/codes.h"

#include "host/arrow/utf8.h"
#include "host/frames/lexicon.h"
#include "host/frames/numbers.h"

// What stands in place of a word's number. A dictionary may hold a decimal that is too large, as
// long as no row uses it.
enum { NULL_ROW = -1, TOO_LARGE = -2 };

// Where the words of one piece lie.
typedef struct {
  const char *rows;  // the offsets, views or fixed-size values, from the piece's first row
  size_t width;
  const char *data;  // what the offsets count from
  uint64_t end;      // how many bytes of `data` may be read, or of `rows` if there are no offsets
  const struct ArrowArray *array;
} source;

typedef enum { SHORT_OFFSETS, LONG_OFFSETS, VIEWS, FIXED } storage;

static bool find_long_view(const struct ArrowArray *array, ord__text_view view, ord__word *word) {
  const int64_t buffers = array->n_buffers - 3;
  const void *sizes = array->buffers[array->n_buffers - 1];
  if (view.length < 0 || view.offset < 0 || view.buffer < 0 || view.buffer >= buffers || !sizes) {
    return false;
  }
  const char *data = array->buffers[2 + view.buffer];
  const int64_t size = ord__read_integer(ORD_I64, sizes, (size_t)view.buffer);
  if (!data || (int64_t)view.offset + view.length > size) return false;
  *word = (ord__word){data + view.offset, (size_t)view.length};
  return true;
}

// Finds a row's word, and how many bytes may be read there. Returns false if it is out of bounds.
ORD__INLINE bool find_word(storage stored, const source *from, size_t row, ord__word *word,
                           size_t *readable) {
  if (stored == FIXED) {
    *word = (ord__word){from->rows + row * from->width, from->width};
    *readable = from->end - row * from->width;
    return true;
  }
  if (stored == VIEWS) {
    ord__text_view view;
    memcpy(&view, from->rows + row * sizeof view, sizeof view);
    *readable = (size_t)view.length;
    if ((uint32_t)view.length > ORD__MOST_INLINE_BYTES) {
      return find_long_view(from->array, view, word);
    }
    const size_t start = row * sizeof view + offsetof(ord__text_view, prefix);
    *word = (ord__word){from->rows + start, (size_t)view.length};
    *readable = from->end - start;
    return true;
  }
  const ord_type type = stored == SHORT_OFFSETS ? ORD_I32 : ORD_I64;
  const uint64_t start = (uint64_t)ord__read_integer(type, from->rows, row);
  const uint64_t end = (uint64_t)ord__read_integer(type, from->rows, row + 1);
  if (start > end || end > from->end) return false;
  *word = (ord__word){from->data + start, end - start};
  *readable = from->end - start;
  return true;
}

ORD__INLINE bool number_rows(storage stored, ord__lexicon *lexicon, source from, ord__piece piece,
                             int32_t *numbers) {
  const bool has_nulls = piece.bits || piece.mask;
  for (size_t row = 0; row < piece.length; row++) {
    if (has_nulls && !ord__row_is_valid(&piece, row)) {
      numbers[row] = NULL_ROW;
      continue;
    }
    ord__word word;
    size_t readable = 0;
    if (!find_word(stored, &from, row, &word, &readable)) {
      return ord__fail(lexicon->name, ORD_ERROR_ARGUMENT,
                       "a value's offsets or view are out of order or outside their buffer");
    }
    numbers[row] = ord__number_word(lexicon, word, readable);
    if (numbers[row] < 0) return false;
  }
  return true;
}

// Writes the number of each row of a piece of text or binary that is not empty.
static bool number_bytes(ord__lexicon *lexicon, const ord__format *format, const ord__piece *piece,
                         int32_t *numbers) {
  const char *rows = format->width ? piece->array->buffers[1] : "";
  source from = {rows + piece->at * format->width, format->width, "", piece->length * format->width,
                 piece->array};
  if (format->kind == ORD__FIXED_BYTES) return number_rows(FIXED, lexicon, from, *piece, numbers);
  if (format->kind == ORD__VIEWED_BYTES) return number_rows(VIEWS, lexicon, from, *piece, numbers);
  // Arrow does not give the size of the data, but it reaches the end of the last valid row.
  const ord_type type = format->width == sizeof(int32_t) ? ORD_I32 : ORD_I64;
  size_t used = piece->length;
  while (used > 0 && !ord__row_is_valid(piece, used - 1)) used--;
  const int64_t end = ord__read_integer(type, from.rows, used);
  from.end = 0;
  if (piece->array->buffers[2] && end > 0) {
    from.data = piece->array->buffers[2];
    from.end = (uint64_t)end;
  }
  return type == ORD_I32 ? number_rows(SHORT_OFFSETS, lexicon, from, *piece, numbers)
                         : number_rows(LONG_OFFSETS, lexicon, from, *piece, numbers);
}

// Writes the number of each value of a dictionary.
static bool number_values(ord__lexicon *lexicon, const ord__format *format, const ord__piece *piece,
                          int32_t *numbers) {
  if (piece->length > 0 && ord__is_bytes(format)) {
    return number_bytes(lexicon, format, piece, numbers);
  }
  for (size_t row = 0; row < piece->length; row++) {
    ord__number value;
    if (format->kind == ORD__NULLS || !ord__row_is_valid(piece, row)) {
      numbers[row] = NULL_ROW;
    } else if (!ord__read_number(format, piece, row, &value)) {
      numbers[row] = TOO_LARGE;
    } else {
      const uint64_t word = ord__word_of_number(format->type, value);
      numbers[row] =
          ord__number_word(lexicon, (ord__word){(const char *)&word, sizeof word}, sizeof word);
      if (numbers[row] < 0) return false;
    }
  }
  return true;
}

// The latest dictionary, with the number of each of its values. Chunks often share one.
typedef struct {
  const struct ArrowArray *array;
  ord_array *numbers;
  bool any_had_nulls;
} dictionary;

static bool share_buffers(const struct ArrowArray *a, const struct ArrowArray *b) {
  if (a->length != b->length || a->offset != b->offset || a->null_count != b->null_count ||
      a->n_buffers != b->n_buffers) {
    return false;
  }
  // Views end with a buffer of sizes, which a producer makes anew for each chunk.
  const int64_t compared = a->n_buffers - (a->n_buffers > 3);
  for (int64_t i = 0; a->n_buffers > 1 && i < compared; i++) {
    if (a->buffers[i] != b->buffers[i]) return false;
  }
  return true;
}

static bool read_dictionary(ord__lexicon *lexicon, const ord__field *field,
                            const struct ArrowArray *array, dictionary *latest) {
  ord__piece piece;
  if (!ord__open_whole(lexicon->name, array, ord__layout_of(&field->format), &piece)) return false;
  if (latest->array && share_buffers(array, latest->array)) return true;
  ord_release(latest->numbers);
  latest->array = array;
  latest->numbers = ord__allocate_array(lexicon->name, ORD_I32, 1, &piece.length, 0);
  latest->any_had_nulls |= piece.bits || field->format.kind == ORD__NULLS;
  return latest->numbers && number_values(lexicon, &field->format, &piece, latest->numbers->data) &&
         (!field->is_ordered || ord__keep_order(lexicon, latest->numbers->data, piece.length));
}

static bool number_indices(const char *name, ord_type type, ord__piece piece,
                           const ord_array *by_index, int32_t *numbers) {
  const void *indices = piece.array->buffers[1];
  for (size_t row = 0; row < piece.length; row++) {
    numbers[row] = NULL_ROW;
    if (!ord__row_is_valid(&piece, row)) continue;
    const int64_t index = ord__read_integer(type, indices, piece.at + row);
    if ((uint64_t)index >= by_index->count) {
      return ord__fail(name, ORD_ERROR_INDEX, "index %lld is out of range for a dictionary of %zu",
                       (long long)index, by_index->count);
    }
    numbers[row] = ((const int32_t *)by_index->data)[index];
    if (numbers[row] == TOO_LARGE) {
      return ord__fail(name, ORD_ERROR_OVERFLOW, "a value of the dictionary does not fit 64 bits");
    }
  }
  return true;
}

// Replaces the validity bits by those that the numbers show.
static bool reread_validity(const char *name, const ord_array *numbers, ord_array **valid) {
  ord_array *bits = ord__allocate_array(name, ORD_BIT, 1, numbers->shape, 0);
  if (!bits) return false;
  memset(bits->data, 0, ord__bytes(ORD_BIT, bits->count));
  for (size_t row = 0; row < bits->count; row++) {
    ord__set_bit(bits->data, row, ((const int32_t *)numbers->data)[row] != NULL_ROW);
  }
  ord_release(*valid);
  *valid = ord__flag_validity(bits);
  return true;
}

static bool number_pieces(ord__lexicon *lexicon, const ord__pieces *pieces, const ord__field *field,
                          ord_array *numbers, ord_array **valid) {
  dictionary latest = {NULL, NULL, false};
  bool read = true;
  for (size_t i = 0, at = 0; read && i < pieces->count; at += pieces->items[i++].length) {
    const ord__piece *piece = &pieces->items[i];
    int32_t *out = (int32_t *)numbers->data + at;
    if (field->has_dictionary) {
      read = read_dictionary(lexicon, field, piece->array->dictionary, &latest) &&
             number_indices(pieces->name, field->index_type, *piece, latest.numbers, out);
    } else if (piece->length > 0) {
      read = number_bytes(lexicon, &field->format, piece, out);
    }
  }
  ord_release(latest.numbers);
  if (!read || !latest.any_had_nulls || pieces->rows == 0) return read;
  return reread_validity(pieces->name, numbers, valid);
}

// Gives each null the number of a neighbour, so that sorted text has sorted codes despite its
// nulls.
static void fill_nulls(int32_t *numbers, size_t count) {
  size_t first = 0;
  while (first < count && numbers[first] == NULL_ROW) first++;
  int32_t neighbour = first < count ? numbers[first] : 0;
  for (size_t row = 0; row < count; row++) {
    numbers[row] = neighbour = numbers[row] == NULL_ROW ? neighbour : numbers[row];
  }
}

// Checking the distinct words costs little, and keeps bad text from being exported later.
static bool need_utf8(const char *name, const ord__words *words) {
  for (size_t code = 0; code < words->count; code++) {
    const ord__word word = ord__word_at(words, code);
    if (!ord__is_utf8(word.bytes, word.length)) {
      return ord__fail(name, ORD_ERROR_DOMAIN, "it holds text that is not UTF-8");
    }
  }
  return true;
}

bool ord__read_codes(const ord__pieces *pieces, const ord__field *field, ord__lists *lists) {
  ORD_AUTO ord_array *numbers = ord__allocate_array(pieces->name, ORD_I32, 1, &pieces->rows, 0);
  if (!numbers) return false;
  ord__lexicon lexicon;
  const bool numbered = ord__open_lexicon(pieces->name, &lexicon) &&
                        number_pieces(&lexicon, pieces, field, numbers, &lists->valid);
  ORD_AUTO ord_array *codes =
      numbered ? ord__assign_codes(&lexicon, field->is_ordered, &lists->words) : NULL;
  ord__close_lexicon(&lexicon);
  if (!codes || (field->format.is_utf8 && !need_utf8(pieces->name, &lists->words))) return false;
  if (lists->valid) fill_nulls(numbers->data, numbers->count);
  lists->values = ord_select(numbers, codes);
  ord_detect(lists->values);
  return lists->values;
}
