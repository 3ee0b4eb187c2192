// Turning the pieces of a column into lists.
#ifndef ORD__FRAMES_READING_H
#define ORD__FRAMES_READING_H

#include "host/frames/codes.h"

// Opens and reads the pieces of a column. Returns false after an error.
bool ord__read_column(const ord__pieces *pieces, const ord__field *field, ord__lists *lists);

// Returns a list of one number, 0 or 1, that is held as a run. Returns NULL after an error.
ord_array *ord__one_run(const char *name, ord_type type, size_t length, bool value);

#endif
