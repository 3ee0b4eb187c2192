// Making a frame from a stream, a record batch or a column, and freeing it.
#include <errno.h>

#include "base/settings.h"
#include "host/arrow/borrow.h"
#include "host/arrow/utf8.h"
#include "host/frames/frame.h"

static const char FROM_STREAM[] = "frame_from_stream", FROM_ARROW[] = "frame_from_arrow";

void ord_frame_release(ord_frame *frame) {
  if (!frame) return;
  for (size_t i = 0; i < frame->width; i++) {
    ord__free_lists(atomic_load(&frame->columns[i].lists));
    frame->columns[i].field.schema.release(&frame->columns[i].field.schema);
  }
  while (frame->first) {
    ord__chunk *chunk = frame->first;
    frame->first = chunk->next;
    ord_release(chunk->keeper);
    ord__free(chunk);
  }
  ord__free(frame);
}

// Returns a frame with no rows yet, or NULL after an error.
static ord_frame *start_frame(const char *name, const struct ArrowSchema *schema) {
  ord__settle();
  if (!schema || !schema->release || !schema->format) {
    return ord__fail(name, ORD_ERROR_ARGUMENT, "the schema is NULL or already released");
  }
  const bool is_struct = strcmp(schema->format, "+s") == 0;
  const size_t width = is_struct ? (size_t)schema->n_children : 1;
  if (is_struct && (width > INT32_MAX || (width > 0 && !schema->children))) {
    return ord__fail(name, ORD_ERROR_ARGUMENT, "the schema lacks the %lld children that it counts",
                     (long long)schema->n_children);
  }
  ord_frame *frame = ord__allocate(name, sizeof *frame + width * sizeof *frame->columns);
  if (!frame) return NULL;
  *frame = (ord_frame){.is_struct = is_struct};
  for (size_t i = 0; i < width; i++, frame->width++) {
    atomic_init(&frame->columns[i].lists, NULL);
    if (!ord__read_field(name, is_struct ? schema->children[i] : schema,
                         &frame->columns[i].field)) {
      ord_frame_release(frame);
      return NULL;
    }
  }
  return frame;
}

// Checks only what all the columns share, so that a malformed column does not spoil the others.
static bool check_chunk(const char *name, const ord_frame *frame, const struct ArrowArray *array) {
  if (!array || !array->release) {
    return ord__fail(name, ORD_ERROR_ARGUMENT, "the array is NULL or already released");
  }
  if ((uint64_t)array->length > ORD_MAX_ELEMENTS - frame->length) {
    return ord__fail(name, ORD_ERROR_LIMIT,
                     "length %lld is negative or takes the frame past the limit",
                     (long long)array->length);
  }
  const ord__layout layout = {.least_buffers = 1,
                              .most_buffers = 1,
                              .children = (int64_t)frame->width,
                              .has_validity = true};
  ord__piece piece;
  return !frame->is_struct || ord__open_whole(name, array, layout, &piece);
}

// Moves an array into the frame. Returns false after an error, and then leaves the array as it was.
static bool add_chunk(const char *name, ord_frame *frame, struct ArrowArray *array) {
  ord__chunk *chunk = check_chunk(name, frame, array) ? ord__allocate(name, sizeof *chunk) : NULL;
  if (!chunk) return false;
  *chunk = (ord__chunk){.array = *array};
  chunk->keeper = ord__take_over(name, array, ORD_U8, 0, NULL);
  if (!chunk->keeper) {
    ord__free(chunk);
    return false;
  }
  *(frame->last ? &frame->last->next : &frame->first) = chunk;
  frame->last = chunk;
  frame->chunk_count++;
  frame->length += (size_t)chunk->array.length;
  return true;
}

ord_frame *ord_frame_from_arrow(const struct ArrowSchema *schema, struct ArrowArray *array) {
  ord_frame *frame = start_frame(FROM_ARROW, schema);
  if (!frame || add_chunk(FROM_ARROW, frame, array)) return frame;
  ord_frame_release(frame);
  return NULL;
}

// Records the error of a stream's latest call, whose text lasts only until the next. Returns NULL.
static void *fail_with_stream(struct ArrowArrayStream *stream, int code) {
  enum { ROOM_IN_MESSAGE = 196 };
  const char *text = stream->get_last_error ? stream->get_last_error(stream) : NULL;
  if (!text) text = "it gave no message";
  return ord__fail(FROM_STREAM, code == ENOMEM ? ORD_ERROR_MEMORY : ORD_ERROR_ARGUMENT,
                   "the producer failed (errno %d): %.*s", code,
                   ord__whole_characters(text, ROOM_IN_MESSAGE), text);
}

static bool add_chunks(ord_frame *frame, struct ArrowArrayStream *stream) {
  for (;;) {
    struct ArrowArray array = {.release = NULL};
    const int code = stream->get_next(stream, &array);
    if (code) return fail_with_stream(stream, code);
    if (!array.release) return true;
    if (!add_chunk(FROM_STREAM, frame, &array)) {
      array.release(&array);
      return false;
    }
  }
}

static ord_frame *read_stream(struct ArrowArrayStream *stream) {
  if (!stream->get_schema || !stream->get_next) {
    return ord__fail(FROM_STREAM, ORD_ERROR_ARGUMENT, "the stream lacks a callback");
  }
  struct ArrowSchema schema = {.release = NULL};
  const int code = stream->get_schema(stream, &schema);
  if (code) return fail_with_stream(stream, code);
  ord_frame *frame = start_frame(FROM_STREAM, &schema);
  if (schema.release) schema.release(&schema);
  if (!frame || add_chunks(frame, stream)) return frame;
  ord_frame_release(frame);
  return NULL;
}

ord_frame *ord_frame_from_stream(struct ArrowArrayStream *stream) {
  if (!stream || !stream->release) {
    return ord__fail(FROM_STREAM, ORD_ERROR_ARGUMENT, "the stream is NULL or already released");
  }
  ord_frame *frame = read_stream(stream);
  stream->release(stream);
  stream->release = NULL;
  return frame;
}
