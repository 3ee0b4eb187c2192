// Arrays as text.
#include "array/array.h"

// Text in the making. `length` counts all that was put, even what the room did not hold.
typedef struct {
  char *text;
  size_t room, length;
} writer;

// A list of arrays with empty cells can stand for more text than a size_t counts.
static void count(writer *out, size_t length) {
  if (__builtin_add_overflow(out->length, length, &out->length)) out->length = SIZE_MAX;
}

static bool is_full(const writer *out) { return out->length >= out->room; }

static void put(writer *out, const char *piece) {
  size_t length = strlen(piece);
  if (!is_full(out)) {
    size_t kept = ord__min(length, out->room - 1 - out->length);
    memcpy(out->text + out->length, piece, kept);
    out->text[out->length + kept] = '\0';
  }
  count(out, length);
}

// Returns the length of the text for the axes from `axis` on, of an array without elements. Each
// cell adds its own text and two characters: a separator, or for one of them the brackets.
static size_t empty_text_length(const ord_array *x, size_t axis) {
  return x->shape[axis] ? x->shape[axis] * (empty_text_length(x, axis + 1) + 2) : 2;
}

// Writes the part of x that spans the axes from `axis` on and starts at element *next, and moves
// *next past it.
static void put_part(writer *out, const ord_array *x, size_t axis, size_t *next) {
  if (axis < x->rank) {
    put(out, "[");
    for (size_t i = 0; i < x->shape[axis]; i++) {
      // Empty cells take no memory, so there can be too many to visit just to count their text.
      if (i > 0 && x->count == 0 && is_full(out)) {
        count(out, (x->shape[axis] - i) * (empty_text_length(x, axis + 1) + 2));
        break;
      }
      if (i > 0) put(out, ", ");
      put_part(out, x, axis + 1, next);
    }
    put(out, "]");
  } else if (x->type == ORD_LIST) {
    size_t first = 0;
    put_part(out, ord__item(x, (*next)++), 0, &first);
  } else {
    put(out, ord__show(ord__element(x, (*next)++), x->type).text);
  }
}

size_t ord_format(const ord_array *x, char *text, size_t size) {
  writer out = {text, text ? size : 0, 0};
  size_t first = 0;
  if (out.room) text[0] = '\0';
  if (x) put_part(&out, x, 0, &first);
  return out.length;
}
