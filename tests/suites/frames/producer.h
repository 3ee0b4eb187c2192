// A producer of Arrow data for the suites of frames. Each buffer has its exact size, ends at a
// guard, and is spoiled when its array is released. For one thread only.
#ifndef TESTS_SUITES_FRAMES_PRODUCER_H
#define TESTS_SUITES_FRAMES_PRODUCER_H

#include <ordflag_arrow.h>
#include <string.h>

#include "reference/arena.h"
#include "support/bridge.h"
#include "support/expect.h"
#include "support/guarded.h"
#include "support/notation.h"

enum { MOST_BUFFERS = 5, MOST_CHILDREN = 8 };

typedef struct {
  struct ArrowSchema schema;
  struct ArrowArray array;
  const void *buffers[MOST_BUFFERS];
  struct ArrowSchema *child_schemas[MOST_CHILDREN];
  struct ArrowArray *child_arrays[MOST_CHILDREN];
  // What to release is kept apart, so that a test may spoil the fields above.
  struct {
    void *memory;
    size_t size;
  } owned[2 * MOST_BUFFERS];
  struct ArrowArray *inner[MOST_CHILDREN];
  size_t owned_count, inner_count;
} column;

// The arrays, streams and schemas of streams that have yet to be released.
static size_t unreleased;

static inline int close_books(void **state) {
  const size_t left = unreleased;
  unreleased = 0;
  if (left) print_error("%zu of the producer's structures were never released\n", left);
  return close_test_ledger(state) || left ? -1 : 0;
}

// A test that fails if the library leaks its own memory or the producer's.
#define BALANCED(name) cmocka_unit_test_setup_teardown(name, open_test_ledger, close_books)

static inline void release_schema(struct ArrowSchema *schema) { schema->release = NULL; }

static inline void release_array(struct ArrowArray *array) {
  column *c = array->private_data;
  for (size_t i = 0; i < c->inner_count; i++) release_array(c->inner[i]);
  for (size_t i = 0; i < c->owned_count; i++) {
    guarded_free(c->owned[i].memory, c->owned[i].size, false);
  }
  unreleased--;
  array->release = NULL;
}

// Returns a column whose buffers are all NULL.
static inline column *bare(const char *format, size_t length, int64_t buffers) {
  column *c = ref_allocate(1, sizeof *c);
  *c = (column){.schema = {.format = format, .name = "x", .release = release_schema}};
  c->array = (struct ArrowArray){.length = (int64_t)length,
                                 .n_buffers = buffers,
                                 .buffers = c->buffers,
                                 .release = release_array,
                                 .private_data = c};
  unreleased++;
  return c;
}

// Makes a copy of some bytes buffer i, and returns the copy.
static inline void *set_buffer(column *c, size_t i, const void *bytes, size_t size) {
  void *copy = guarded_allocate(size, false);
  if (size) memcpy(copy, bytes, size);
  c->owned[c->owned_count].memory = copy;
  c->owned[c->owned_count++].size = size;
  c->buffers[i] = copy;
  return copy;
}

// Fills buffer i with a list in the notation of notation.h, and returns its length.
static inline size_t set_list(column *c, size_t i, const char *notation) {
  const ref_array *x = parse_array(notation);
  const size_t refused = test_ledger.refuse_request;
  test_ledger.refuse_request = 0;
  ORD_AUTO ord_array *list = lend(x, 0);
  test_ledger.refuse_request = refused;
  set_buffer(c, i, ord_data(list), packed_size(x));
  return x->count;
}

static inline column *numbers(const char *format, const char *notation) {
  column *c = bare(format, 0, 2);
  c->array.length = (int64_t)set_list(c, 1, notation);
  return c;
}

// Returns a column whose values each take several of the listed numbers, the lowest first.
static inline column *wide_numbers(const char *format, int64_t parts, const char *notation) {
  column *c = numbers(format, notation);
  c->array.length /= parts;
  return c;
}

// Leaves the count of nulls for the consumer to work out.
static inline column *with_nulls(column *c, const char *valid) {
  set_list(c, 0, valid);
  c->array.null_count = -1;
  return c;
}

// Returns a column of any format of text or binary but the fixed. A bar ends each of the words.
static inline column *text(const char *format, const char *words) {
  const size_t most = strlen(words) + 1;
  int32_t *offsets = ref_allocate(most, sizeof *offsets), *views = ref_allocate(most, 16);
  int64_t *long_offsets = ref_allocate(most, sizeof *long_offsets), size = 0;
  char *bytes = ref_allocate(most, 1);
  size_t count = 0;
  long_offsets[0] = offsets[0] = 0;
  for (; *words; words = strchr(words, '|') + 1, count++) {
    const size_t length = strcspn(words, "|");
    int32_t view[4] = {(int32_t)length, 0, 0, length > 12 ? (int32_t)size : 0};
    memcpy(view + 1, words, length > 12 ? 4 : length);
    memcpy(views + 4 * count, view, sizeof view);
    memcpy(bytes + size, words, length);
    long_offsets[count + 1] = size += (int64_t)length;
    offsets[count + 1] = (int32_t)size;
  }
  column *c = bare(format, count, format[0] == 'v' ? 4 : 3);
  set_buffer(c, 2, bytes, (size_t)size);
  if (format[0] == 'v') {
    set_buffer(c, 1, views, 16 * count);
    set_buffer(c, 3, &size, sizeof size);
  } else if (strchr("UZ", format[0])) {
    set_buffer(c, 1, long_offsets, (count + 1) * sizeof *long_offsets);
  } else {
    set_buffer(c, 1, offsets, (count + 1) * sizeof *offsets);
  }
  return c;
}

static inline column *sliced(column *c, int64_t offset, int64_t length) {
  c->array.offset = offset;
  c->array.length = length;
  return c;
}

static inline column *coded(column *indices, column *values) {
  indices->schema.dictionary = &values->schema;
  indices->inner[indices->inner_count++] = indices->array.dictionary = &values->array;
  return indices;
}

static inline column *ordered(column *indices, column *values) {
  indices->schema.flags |= ARROW_FLAG_DICTIONARY_ORDERED;
  return coded(indices, values);
}

// Marks a column of i8 as arrow.bool8, by the second pair of its metadata.
static inline column *as_bool8(column *c) {
  c->schema.metadata =
      "\2\0\0\0\1\0\0\0k\1\0\0\0v\24\0\0\0ARROW:extension:name\13\0\0\0arrow.bool8";
  return c;
}

// Here and below, a list of columns ends with NULL.
static inline column *with_children(column *c, column **children) {
  for (; *children; children++, c->inner_count++) {
    c->child_schemas[c->inner_count] = &(*children)->schema;
    c->child_arrays[c->inner_count] = c->inner[c->inner_count] = &(*children)->array;
  }
  c->schema.n_children = c->array.n_children = (int64_t)c->inner_count;
  c->schema.children = c->child_schemas;
  c->array.children = c->child_arrays;
  return c;
}

#define COLUMNS(...) ((column *[]){__VA_ARGS__, NULL})
#define BATCH(length, ...) with_children(bare("+s", length, 1), COLUMNS(__VA_ARGS__))
#define RUNS(length, ends, values) with_children(bare("+r", length, 0), COLUMNS(ends, values))

typedef struct {
  struct ArrowArrayStream stream;
  column **chunks;  // the first gives the schema
  size_t given;
  int schema_error, final_error;  // the second comes in place of the stream's end
  const char *message;
} source;

static inline void release_counted_schema(struct ArrowSchema *schema) {
  unreleased--;
  schema->release = NULL;
}

static inline int give_schema(struct ArrowArrayStream *stream, struct ArrowSchema *out) {
  const source *s = stream->private_data;
  if (s->schema_error) return s->schema_error;
  *out = s->chunks[0]->schema;
  out->release = release_counted_schema;
  unreleased++;
  return 0;
}

static inline int give_next(struct ArrowArrayStream *stream, struct ArrowArray *out) {
  source *s = stream->private_data;
  out->release = NULL;
  if (!s->chunks[s->given]) return s->final_error;
  *out = s->chunks[s->given++]->array;
  return 0;
}

static inline const char *give_message(struct ArrowArrayStream *stream) {
  return ((source *)stream->private_data)->message;
}

static inline void release_stream(struct ArrowArrayStream *stream) {
  source *s = stream->private_data;
  while (s->chunks[s->given]) release_array(&s->chunks[s->given++]->array);
  unreleased--;
  stream->release = NULL;
}

static inline source *source_of(column **chunks) {
  source *s = ref_allocate(1, sizeof *s);
  *s = (source){{give_schema, give_next, give_message, release_stream, s}, .chunks = chunks};
  unreleased++;
  return s;
}

// Returns the frame of a stream of these chunks.
#define FRAME(...) ord_frame_from_stream(&source_of(COLUMNS(__VA_ARGS__))->stream)

static inline void release_frame(ord_frame **frame) { ord_frame_release(*frame); }
#define AUTO_FRAME __attribute__((cleanup(release_frame))) ord_frame

#endif
