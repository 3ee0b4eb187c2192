// ord_arrow_batch, which makes one record batch of several columns.
#include "host/arrow/exported.h"
#include "host/arrow/schema.h"
#include "host/arrow/utf8.h"

static const char NAME[] = "arrow_batch";

static bool check_columns(size_t count, const char *const *names, const struct ArrowSchema *schemas,
                          const struct ArrowArray *columns) {
  for (size_t i = 0; i < count; i++) {
    if (!ord__is_sound_schema(&schemas[i]) || !columns[i].release || columns[i].length < 0) {
      return ord__fail(NAME, ORD_ERROR_ARGUMENT, "column %zu is released or malformed", i);
    }
    if (columns[i].length != columns[0].length) {
      return ord__fail(NAME, ORD_ERROR_SHAPE, "column %zu has length %lld, but column 0 has %lld",
                       i, (long long)columns[i].length, (long long)columns[0].length);
    }
    if (names && names[i] && !ord__is_utf8(names[i], strlen(names[i]))) {
      return ord__fail(NAME, ORD_ERROR_ARGUMENT, "the name of column %zu is not UTF-8", i);
    }
  }
  return true;
}

// The columns' schemas are copied rather than moved, since a name belongs to its schema's producer.
static bool describe_batch(size_t count, const char *const *names,
                           const struct ArrowSchema *schemas, struct ArrowSchema *schema) {
  const struct ArrowSchema like = {.format = "+s", .n_children = (int64_t)count};
  if (!ord__make_schema(NAME, &like, schema)) return false;
  for (size_t i = 0; i < count; i++) {
    struct ArrowSchema renamed = schemas[i];
    if (names && names[i]) renamed.name = names[i];
    if (!ord__copy_schema(NAME, &renamed, schema->children[i])) {
      schema->release(schema);
      return false;
    }
  }
  return true;
}

ord_status ord_arrow_batch(size_t count, const char *const *names, struct ArrowSchema *schemas,
                           struct ArrowArray *columns, struct ArrowSchema *schema,
                           struct ArrowArray *batch) {
  if (!schema || !batch || (count > 0 && (!schemas || !columns))) {
    ord__fail(NAME, ORD_ERROR_ARGUMENT, "a schema or an array is NULL");
    return ORD_ERROR_ARGUMENT;
  }
  struct ArrowSchema described;
  struct ArrowArray made;
  if (!check_columns(count, names, schemas, columns) ||
      !describe_batch(count, names, schemas, &described)) {
    return ord_error();
  }
  if (!ord__start_export(NAME, &made, count ? (size_t)columns[0].length : 0, 1, count, false)) {
    described.release(&described);
    return ord_error();
  }
  for (size_t i = 0; i < count; i++) {
    *made.children[i] = columns[i];
    columns[i].release = NULL;
    schemas[i].release(&schemas[i]);
  }
  *schema = described;
  *batch = made;
  return ORD_OK;
}
