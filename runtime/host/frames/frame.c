// Asking a frame for its columns.
#include "host/frames/frame.h"

#include <stdio.h>

#include "host/arrow/utf8.h"

size_t ord_frame_width(const ord_frame *frame) { return frame ? frame->width : 0; }
size_t ord_frame_length(const ord_frame *frame) { return frame ? frame->length : 0; }

static const ord__field *field_of(const char *function, const ord_frame *frame, size_t i) {
  if (!frame) return ord__fail_on_null(function);
  if (i < frame->width) return &frame->columns[i].field;
  return ord__fail(function, ORD_ERROR_INDEX, "index %zu is out of range for %zu columns", i,
                   frame->width);
}

const char *ord_frame_name(const ord_frame *frame, size_t column) {
  const ord__field *field = field_of("frame_name", frame, column);
  return field ? field->schema.name : NULL;
}

const char *ord_frame_format(const ord_frame *frame, size_t column) {
  const ord__field *field = field_of("frame_format", frame, column);
  return field ? field->format_text : NULL;
}

bool ord__find_column(const char *function, const ord_frame *frame, size_t i,
                      ord__frame_column *column) {
  const ord__field *field = field_of(function, frame, i);
  if (!field) return false;
  column->field = field;
  column->lists = NULL;
  (void)snprintf(column->name, sizeof column->name, "%s: column %zu \"%.*s\"", function, i,
                 ord__whole_characters(field->schema.name, 40), field->schema.name);
  return !field->refusal || ord__fail(column->name, field->refusal, "format \"%.40s\" %s",
                                      field->format_text, field->cause);
}

// A struct's offset and nulls apply to its children, on top of their own.
static ord__piece piece_of(const ord_frame *frame, const ord__chunk *chunk, size_t i) {
  const struct ArrowArray *array = &chunk->array;
  ord__piece piece = {.array = array, .keeper = chunk->keeper, .length = (size_t)array->length};
  if (frame->is_struct) {
    piece.array = array->children[i];
    piece.first = piece.mask_at = (size_t)array->offset;
    piece.mask = array->null_count ? array->buffers[0] : NULL;
  }
  return piece;
}

static bool read_chunks(const ord_frame *frame, size_t i, const char *name, ord__lists *lists) {
  ord__pieces pieces = {name, ord__allocate(name, frame->chunk_count * sizeof(ord__piece)), 0,
                        frame->length};
  if (!pieces.items) return false;
  for (const ord__chunk *chunk = frame->first; chunk; chunk = chunk->next) {
    pieces.items[pieces.count++] = piece_of(frame, chunk, i);
  }
  const bool read = ord__read_column(&pieces, &frame->columns[i].field, lists);
  ord__free(pieces.items);
  return read;
}

// Threads that ask at once each read the column, and all keep the lists of the first to finish. No
// thread waits for another, and a failure leaves the column to be tried again.
bool ord__read_lists(ord_frame *frame, size_t i, ord__frame_column *column) {
  ord__lists *kept = atomic_load(&frame->columns[i].lists);
  if (!kept) {
    ord__lists *lists = ord__allocate(column->name, sizeof *lists);
    if (!lists) return false;
    *lists = (ord__lists){.values = NULL};
    if (read_chunks(frame, i, column->name, lists) &&
        atomic_compare_exchange_strong(&frame->columns[i].lists, &kept, lists)) {
      kept = lists;
    } else {
      ord__free_lists(lists);
    }
  }
  column->lists = kept;
  return kept;
}

ord_array *ord_frame_column(ord_frame *frame, size_t column, ord_array **valid) {
  if (valid) *valid = NULL;
  ord__frame_column found;
  if (!ord__find_column("frame_column", frame, column, &found) ||
      !ord__read_lists(frame, column, &found)) {
    return NULL;
  }
  ord_array *bits = found.lists->valid;
  if (valid) {
    *valid = bits ? ord_retain(bits) : ord__one_run(found.name, ORD_BIT, frame->length, 1);
    if (!*valid) return NULL;
  } else if (bits) {
    return ord__fail(found.name, ORD_ERROR_DOMAIN, "it holds nulls, so ask for its valid bits too");
  }
  return ord_retain(found.lists->values);
}
