// Plain lists to and from the Arrow C data interface, without a frame.
#include "array/elements.h"
#include "base/settings.h"
#include "generated/runtime/host/arrow_formats.h"
#include "host/arrow/borrow.h"
#include "host/arrow/conform.h"
#include "host/arrow/exported.h"
#include "host/arrow/schema.h"
#include "host/arrow/utf8.h"

static const char IMPORT[] = "from_arrow", EXPORT[] = "to_arrow";

// Reads a format that a list can have without a frame. Returns false after an error.
static bool read_plain_format(const char *name, const char *text, ord__format *format) {
  *format = ord__read_format(text);
  return format->kind <= ORD__DURATION ||
         ord__fail(name, ORD_ERROR_TYPE, "format \"%.40s\" is %s", text,
                   format->kind == ORD__NESTED
                       ? "a nested type"
                       : "not a boolean, integer, float32, float64 or time type");
}

static bool check_layout(const struct ArrowSchema *schema, const struct ArrowArray *array,
                         ord__format *format) {
  if (!schema || !array) {
    return ord__fail(IMPORT, ORD_ERROR_ARGUMENT, "the schema or the array is NULL");
  }
  if (!schema->release || !array->release || !schema->format) {
    return ord__fail(IMPORT, ORD_ERROR_ARGUMENT, "the schema or the array is already released");
  }
  if (schema->dictionary || array->dictionary) {
    return ord__fail(IMPORT, ORD_ERROR_TYPE, "the array has a dictionary, so it needs a frame");
  }
  if (!read_plain_format(IMPORT, schema->format, format)) return false;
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
    return ord__fail(IMPORT, ORD_ERROR_DOMAIN,
                     "the array holds nulls, %lld of them, so it needs a frame",
                     (long long)array->null_count);
  }
  // A negative count is one that the producer did not compute.
  if (array->null_count == 0 || !array->buffers[0]) return true;
  size_t first = (size_t)array->offset, end = first + (size_t)array->length;
  size_t null = kernel_find_bit_value(array->buffers[0], first, end, false);
  return null == end ||
         ord__fail(IMPORT, ORD_ERROR_DOMAIN,
                   "the array holds nulls, the first at index %zu, so it needs a frame",
                   null - first);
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
  ord__format format;
  ord__settle();
  if (!check_layout(schema, array, &format) || !check_no_nulls(array)) return NULL;
  const ord_type type = format.type;
  size_t length = (size_t)array->length, offset = (size_t)array->offset;
  const char *data = array->buffers[1];
  bool misplaced = type == ORD_BIT ? offset % 8 != 0 : (uintptr_t)data % ord__width(type) != 0;
  if (length > 0 && misplaced) return import_by_copy(type, array);
  data = length ? data + ord__bytes(type, offset) : NULL;
  ord_array *own = ord__exported_buffer(array, 1);
  if (own) {
    ord_array *view = ord__borrow(IMPORT, type, length, data, own);
    if (view) array->release(array);
    return view;
  }
  return ord__take_over(IMPORT, array, type, length, data);
}

static bool export_list(ord_array *x, const char *text, struct ArrowSchema *schema,
                        struct ArrowArray *array) {
  if (!ord__need_exportable(EXPORT, "x", x)) return false;
  if (!schema || !array) {
    return ord__fail(EXPORT, ORD_ERROR_ARGUMENT, "the schema or the array is NULL");
  }
  if (!text) text = ord__arrow_formats[x->type];
  if (!ord__is_utf8(text, strlen(text))) {
    return ord__fail(EXPORT, ORD_ERROR_ARGUMENT, "the format is not UTF-8");
  }
  ord__format format;
  if (!read_plain_format(EXPORT, text, &format)) return false;
  ORD_AUTO ord_array *stored = ord__conform(EXPORT, &format, x, NULL);
  struct ArrowArray column;
  if (!stored || !ord__start_export(EXPORT, &column, x->count, 2, 0, false)) return false;
  ord__lend(&column, 1, stored);
  if (!ord__make_schema(EXPORT, &(struct ArrowSchema){.format = text}, schema)) {
    column.release(&column);
    return false;
  }
  *array = column;
  return true;
}

ord_status ord_to_arrow(ord_array *x, const char *format, struct ArrowSchema *schema,
                        struct ArrowArray *array) {
  return export_list(x, format, schema, array) ? ORD_OK : ord_error();
}
