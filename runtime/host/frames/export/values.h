// Exporting the values of a column, inside any runs and dictionary that it has.
//
// Each function here fills in `array`, and returns false after an error. It may have filled in the
// array even then. It may change the format in `schema` to a constant. `valid` is NULL or has a
// written bit for each value.
#ifndef ORD__EXPORT_VALUES_H
#define ORD__EXPORT_VALUES_H

#include "host/arrow/format.h"
#include "host/frames/words.h"
#include "include/ordflag_arrow.h"

// Where exported data goes. The schema is already a copy of the column's.
typedef struct {
  const char *name;  // what errors are recorded under
  struct ArrowSchema *schema;
  struct ArrowArray *array;
} ord__destination;

// Exports a list of numbers in a format that is not of text or binary. It leaves buffer 0 NULL.
bool ord__export_numbers(ord__destination to, const ord__format *format, ord_array *numbers,
                         const ord_array *valid);

// Exports the word of each code, or every word in turn if `codes` is NULL. The codes must be
// written, and in range unless they are null. It leaves buffer 0 NULL.
bool ord__export_words(ord__destination to, const ord__format *format, const ord__words *words,
                       const ord_array *codes, const ord_array *valid);

#endif
