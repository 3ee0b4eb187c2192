// ord_arrow_stream, which offers one record batch or column through the C stream interface.
#include <errno.h>

#include "base/allocation.h"
#include "base/failure.h"
#include "host/arrow/schema.h"

static const char NAME[] = "arrow_stream";

typedef struct {
  struct ArrowSchema schema;
  struct ArrowArray array;  // marked as released once it is given, which then ends the stream
} contents;

// A consumer may ask many times, and each answer may outlive the stream.
static int get_schema(struct ArrowArrayStream *stream, struct ArrowSchema *out) {
  return ord__copy_schema(NAME, &((contents *)stream->private_data)->schema, out) ? 0 : ENOMEM;
}

static int get_next(struct ArrowArrayStream *stream, struct ArrowArray *out) {
  contents *held = stream->private_data;
  *out = held->array;
  held->array.release = NULL;
  return 0;
}

static const char *get_last_error(struct ArrowArrayStream *stream) {
  (void)stream;
  return "ordflag: out of memory for a copy of the schema";
}

static void release_stream(struct ArrowArrayStream *stream) {
  contents *held = stream->private_data;
  held->schema.release(&held->schema);
  if (held->array.release) held->array.release(&held->array);
  ord__free(held);
  stream->release = NULL;
}

ord_status ord_arrow_stream(struct ArrowSchema *schema, struct ArrowArray *array,
                            struct ArrowArrayStream *stream) {
  if (!ord__is_sound_schema(schema) || !array || !array->release || !stream) {
    ord__fail(NAME, ORD_ERROR_ARGUMENT, "an argument is NULL, released or malformed");
    return ORD_ERROR_ARGUMENT;
  }
  contents *held = ord__allocate(NAME, sizeof *held);
  if (!held) return ord_error();
  *held = (contents){*schema, *array};
  schema->release = NULL;
  array->release = NULL;
  *stream = (struct ArrowArrayStream){get_schema, get_next, get_last_error, release_stream, held};
  return ORD_OK;
}
