#include "host/frames/field.h"

#include <string.h>

#include "host/arrow/schema.h"

static const char MALFORMED[] = "comes with a malformed schema";

// Returns NULL, so that the caller can return it in place of a schema.
static const struct ArrowSchema *refuse(ord__field *field, ord_status status, const char *cause) {
  field->refusal = status;
  field->cause = cause;
  return NULL;
}

static bool is_integer(const struct ArrowSchema *schema, ord_type *type) {
  const ord__format format = ord__read_format(schema->format);
  *type = format.type;
  return format.kind == ORD__PLAIN && format.type != ORD_BIT && !ord__is_float(format.type) &&
         schema->n_children == 0;
}

// Notes the runs and the dictionary of a sound schema. Returns the schema of the values inside
// them, or NULL after a refusal.
static const struct ArrowSchema *unwrap(const struct ArrowSchema *schema, ord__field *field) {
  field->has_runs = strcmp(schema->format, "+r") == 0;
  if (field->has_runs) {
    if (schema->n_children != 2 || schema->dictionary || schema->children[0]->dictionary ||
        !is_integer(schema->children[0], &field->end_type) || field->end_type < ORD_I16 ||
        field->end_type > ORD_I64) {
      return refuse(field, ORD_ERROR_ARGUMENT, MALFORMED);
    }
    schema = schema->children[1];
  }
  field->has_dictionary = schema->dictionary != NULL;
  if (!field->has_dictionary) return schema;
  field->is_ordered = schema->flags & ARROW_FLAG_DICTIONARY_ORDERED;
  return is_integer(schema, &field->index_type) ? schema->dictionary
                                                : refuse(field, ORD_ERROR_ARGUMENT, MALFORMED);
}

static void read_values(const struct ArrowSchema *values, ord__field *field) {
  field->format = ord__read_format(values->format);
  field->is_uuid = strcmp(values->format, "w:16") == 0 && ord__is_extension(values, "arrow.uuid");
  if (values->dictionary) {
    refuse(field, ORD_ERROR_TYPE, "is that of a dictionary inside a dictionary");
  } else if (field->format.kind == ORD__NESTED) {
    refuse(field, ORD_ERROR_TYPE, "is a nested type, such as a list or a struct");
  } else if (field->format.kind == ORD__SPLIT_INTERVAL) {
    refuse(field, ORD_ERROR_TYPE,
           "is an interval in several units, which no 64-bit number holds in order");
  } else if (field->format.kind == ORD__UNKNOWN) {
    refuse(field, ORD_ERROR_TYPE, "is not known");
  } else if (values->n_children > 0) {
    refuse(field, ORD_ERROR_ARGUMENT, MALFORMED);
  } else if (strcmp(values->format, "c") == 0 && ord__is_extension(values, "arrow.bool8")) {
    field->format = (ord__format){.kind = ORD__BOOL8, .type = ORD_BIT, .width = 1};
  }
}

bool ord__read_field(const char *name, const struct ArrowSchema *schema, ord__field *field) {
  *field = (ord__field){.refusal = ORD_OK};
  const struct ArrowSchema *values = ord__is_sound_schema(schema)
                                         ? unwrap(schema, field)
                                         : refuse(field, ORD_ERROR_ARGUMENT, MALFORMED);
  if (values) read_values(values, field);
  if (!field->refusal) {
    if (!ord__copy_schema(name, schema, &field->schema)) return false;
    values = field->has_runs ? field->schema.children[1] : &field->schema;
    field->format_text = (field->has_dictionary ? values->dictionary : values)->format;
    return true;
  }
  struct ArrowSchema label = {.format = ""};
  if (schema && schema->release) {
    label.name = schema->name;
    if (schema->format) label.format = (values ? values : schema)->format;
  }
  if (!ord__make_schema(name, &label, &field->schema)) return false;
  field->format_text = field->schema.format;
  return true;
}
