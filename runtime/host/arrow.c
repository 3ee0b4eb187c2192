// Lists to and from the Arrow C data interface.
#include "array/elements.h"
#include "base/settings.h"
#include "generated/runtime/host/arrow_formats.h"
#include "include/ordflag_arrow.h"

static const char IMPORT[] = "from_arrow", EXPORT[] = "to_arrow";

// Arrow's dates, times, durations and timestamps, with the integers that store them. A format that
// ends in a colon may go on with a time zone.
static const struct {
  char format[5];
  ord_type type;
} TIME_FORMATS[] = {
    {"tdD", ORD_I32},  {"tdm", ORD_I64},  {"tts", ORD_I32},  {"ttm", ORD_I32},  {"ttu", ORD_I64},
    {"ttn", ORD_I64},  {"tDs", ORD_I64},  {"tDm", ORD_I64},  {"tDu", ORD_I64},  {"tDn", ORD_I64},
    {"tss:", ORD_I64}, {"tsm:", ORD_I64}, {"tsu:", ORD_I64}, {"tsn:", ORD_I64},
};

static bool is_format(const char *format, const char *known) {
  size_t length = strlen(known);
  return strncmp(format, known, length) == 0 && (!format[length] || known[length - 1] == ':');
}

// Finds the element type that stores a format. Returns false after an error.
static bool type_of_format(const char *name, const char *format, ord_type *type) {
  for (unsigned code = 0; code < ORD__ELEMENT_TYPES; code++) {
    *type = (ord_type)code;
    if (is_format(format, ord__arrow_formats[code])) return true;
  }
  for (size_t i = 0; i < sizeof TIME_FORMATS / sizeof *TIME_FORMATS; i++) {
    *type = TIME_FORMATS[i].type;
    if (is_format(format, TIME_FORMATS[i].format)) return true;
  }
  return ord__fail(
      name, ORD_ERROR_TYPE, "format \"%.40s\" is %s", format,
      format[0] == '+' ? "a nested type" : "not a boolean, integer, float32, float64 or time type");
}

static bool check_layout(const struct ArrowSchema *schema, const struct ArrowArray *array,
                         ord_type *type) {
  if (!schema || !array) {
    return ord__fail(IMPORT, ORD_ERROR_ARGUMENT, "the schema or the array is NULL");
  }
  if (!schema->release || !array->release || !schema->format) {
    return ord__fail(IMPORT, ORD_ERROR_ARGUMENT, "the schema or the array is already released");
  }
  if (schema->dictionary || array->dictionary) {
    return ord__fail(IMPORT, ORD_ERROR_TYPE, "the array has a dictionary");
  }
  if (!type_of_format(IMPORT, schema->format, type)) return false;
  if (array->n_buffers != 2 || !array->buffers || array->n_children != 0) {
    return ord__fail(IMPORT, ORD_ERROR_ARGUMENT,
                     "the array must have 2 buffers and no children, not %lld and %lld",
                     (long long)array->n_buffers, (long long)array->n_children);
  }
  if ((uint64_t)array->length > ORD_MAX_ELEMENTS || (uint64_t)array->offset > ORD_MAX_ELEMENTS) {
    return ord__fail(IMPORT, ORD_ERROR_LIMIT,
                     "length %lld or offset %lld is negative or past the limit",
                     (long long)array->length, (long long)array->offset);
  }
  return array->length == 0 || array->buffers[1] ||
         ord__fail(IMPORT, ORD_ERROR_ARGUMENT, "the data buffer is NULL");
}

static bool check_no_nulls(const struct ArrowArray *array) {
  if (array->null_count > 0) {
    return ord__fail(IMPORT, ORD_ERROR_DOMAIN, "the array holds nulls, %lld of them",
                     (long long)array->null_count);
  }
  // A negative count is one that the producer did not compute.
  if (array->null_count == 0 || !array->buffers[0]) return true;
  size_t first = (size_t)array->offset, end = first + (size_t)array->length;
  size_t null = kernel_find_bit_value(array->buffers[0], first, end, false);
  return null == end || ord__fail(IMPORT, ORD_ERROR_DOMAIN,
                                  "the array holds nulls, the first at index %zu", null - first);
}

// What an exported column keeps until its consumer releases it.
typedef struct {
  ord_array *x;
  const void *buffers[2];
} exported;

static void release_array(struct ArrowArray *array) {
  ord_release(((exported *)array->private_data)->x);
  ord__free(array->private_data);
  array->release = NULL;
}

// A column that this library exported comes back as a view of the data. Borrowing it would keep the
// column too, so that each round trip would add a link to a chain. `data` is NULL if it is empty.
static ord_array *import_own(ord_type type, const char *data, struct ArrowArray *array) {
  size_t length = (size_t)array->length;
  ord_array *view = ord__allocate(IMPORT, ord__header_bytes(1));
  if (!view) return NULL;
  ord__init(view, ORD__VIEW, type, 1, &length, length);
  view->owner = ord__retain_data(((exported *)array->private_data)->x);
  view->data = data ? (void *)data : view->owner;
  release_array(array);
  return view;
}

static void release_moved(void *moved) {
  ((struct ArrowArray *)moved)->release(moved);
  ord__free(moved);
}

// An array cannot borrow a misaligned buffer, or bits that start inside a byte.
static ord_array *import_by_copy(ord_type type, struct ArrowArray *array) {
  size_t length = (size_t)array->length, offset = (size_t)array->offset;
  ord_array *x = ord__allocate_array(IMPORT, type, 1, &length, 0);
  if (!x) return NULL;
  if (type == ORD_BIT) {
    kernel_copy_bits(x->data, 0, array->buffers[1], offset, length);
  } else {
    memcpy(x->data, (const char *)array->buffers[1] + ord__bytes(type, offset),
           ord__bytes(type, length));
  }
  array->release(array);
  array->release = NULL;
  return x;
}

ord_array *ord_from_arrow(const struct ArrowSchema *schema, struct ArrowArray *array) {
  ord_type type = ORD_BIT;
  ord__settle();
  if (!check_layout(schema, array, &type) || !check_no_nulls(array)) return NULL;
  size_t length = (size_t)array->length, offset = (size_t)array->offset;
  const char *data = array->buffers[1];
  bool misplaced = type == ORD_BIT ? offset % 8 != 0 : (uintptr_t)data % ord__width(type) != 0;
  if (length > 0 && misplaced) return import_by_copy(type, array);
  data = length ? data + ord__bytes(type, offset) : NULL;
  if (array->release == release_array) return import_own(type, data, array);
  struct ArrowArray *moved = ord__allocate(IMPORT, sizeof *moved);
  if (!moved) return NULL;
  ord_array *x = ord_wrap(type, 1, &length, data, release_moved, moved);
  if (!x) {
    ord__free(moved);
    return NULL;
  }
  *moved = *array;
  array->release = NULL;
  return x;
}

static void release_schema(struct ArrowSchema *schema) {
  ord__free(schema->private_data);
  schema->release = NULL;
}

static bool export_list(ord_array *x, const char *format, struct ArrowSchema *schema,
                        struct ArrowArray *array) {
  ord_type type = ORD_BIT;
  if (!x) return ord__fail_on_null(EXPORT);
  if (!schema || !array) {
    return ord__fail(EXPORT, ORD_ERROR_ARGUMENT, "the schema or the array is NULL");
  }
  if (x->type == ORD_LIST) {
    return ord__fail(EXPORT, ORD_ERROR_TYPE, "does not take a list of arrays");
  }
  if (x->rank != 1) {
    return ord__fail(EXPORT, ORD_ERROR_SHAPE, "x must have rank 1, not %d", x->rank);
  }
  if (!format) format = ord__arrow_formats[x->type];
  if (!type_of_format(EXPORT, format, &type)) return false;
  size_t format_bytes = strlen(format) + 1;
  x = x->type == type ? ord_retain(x) : ord_cast(x, type);
  exported *held = x ? ord__allocate(EXPORT, sizeof *held) : NULL;
  char *copied_format = held ? ord__allocate(EXPORT, format_bytes) : NULL;
  if (!copied_format) {
    if (held) ord__free(held);
    ord_release(x);
    return false;
  }
  *held = (exported){x, {NULL, ord_data(x)}};
  memcpy(copied_format, format, format_bytes);
  *schema = (struct ArrowSchema){.format = copied_format,
                                 .name = "",
                                 .release = release_schema,
                                 .private_data = copied_format};
  *array = (struct ArrowArray){.length = (int64_t)x->count,
                               .n_buffers = 2,
                               .buffers = held->buffers,
                               .release = release_array,
                               .private_data = held};
  return true;
}

ord_status ord_to_arrow(ord_array *x, const char *format, struct ArrowSchema *schema,
                        struct ArrowArray *array) {
  return export_list(x, format, schema, array) ? ORD_OK : ord_error();
}
