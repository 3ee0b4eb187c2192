// What a frame knows of a column from its schema alone.
#ifndef ORD__FRAMES_FIELD_H
#define ORD__FRAMES_FIELD_H

#include "host/arrow/format.h"
#include "include/ordflag_arrow.h"

// From the outside in, a column may have runs, then a dictionary, and then has its values.
typedef struct {
  struct ArrowSchema schema;  // a copy, of only the name and the format if the column is refused
  bool has_runs, has_dictionary, is_ordered;
  ord_type end_type, index_type;  // of the runs' ends, and of the indices into the dictionary
  ord__format format;             // of the values
  const char *format_text;
  bool is_uuid;  // whether the values have the extension type arrow.uuid
  // Unless this is ORD_OK, asking for the column fails. The cause follows "format ..." in the text.
  ord_status refusal;
  const char *cause;
} ord__field;

// Fills in a field, whose schema must later be released. A schema that is malformed or has a type
// that no list holds only sets `refusal`. Returns false after an error.
bool ord__read_field(const char *name, const struct ArrowSchema *schema, ord__field *field);

static inline bool ord__is_coded(const ord__field *field) {
  return field->has_dictionary || ord__is_bytes(&field->format);
}

#endif
