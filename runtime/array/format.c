// Arrays as text.
#include "array/array.h"

// Text in the making. `length` counts all that was put, even what the room did not hold.
typedef struct {
  char *text;
  size_t room, length;
} writer;

static void put(writer *out, const char *piece) {
  size_t length = strlen(piece);
  if (out->length < out->room) {
    size_t kept = ord__min(length, out->room - 1 - out->length);
    memcpy(out->text + out->length, piece, kept);
    out->text[out->length + kept] = '\0';
  }
  out->length += length;
}

// Writes the part of x that spans the axes from `axis` on and starts at element *next, and moves
// *next past it.
static void put_part(writer *out, const ord_array *x, size_t axis, size_t *next) {
  if (axis < x->rank) {
    put(out, "[");
    for (size_t i = 0; i < x->shape[axis]; i++) {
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
