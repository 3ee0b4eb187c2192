// Making sure that numbers are valid as Arrow data before they are exported. No check here trusts a
// flag. Where a function takes `valid`, that is NULL or has a written bit for each element.
#ifndef ORD__ARROW_CONFORM_H
#define ORD__ARROW_CONFORM_H

#include "array/array.h"
#include "host/arrow/format.h"

// The integers that a column may hold: the multiples of `step` from `low` to `high`.
typedef struct {
  int64_t low, high, step;
  const char *what;  // ends the message "5 is not ..."
} ord__allowed;

static inline bool ord__is_valid(const ord_array *valid, size_t i) {
  return !valid || ord__bit(valid->data, i);
}

// Returns false after an error unless x is a list of elements. The message calls it `role`.
bool ord__need_exportable(const char *name, const char *role, const ord_array *x);

// Returns x in this type, written out and with 0 under each null, or NULL after an error.
ord_array *ord__cast_valid(const char *name, ord_array *x, const ord_array *valid, ord_type type);

// Returns false after an error if an element that is not null is not allowed. x must be written,
// and i64 must hold its type.
bool ord__need_allowed(const char *name, const ord_array *x, const ord_array *valid,
                       ord__allowed allowed);

// Returns x in a format's type, written out. Returns NULL after an error, which it is if an element
// that is not null is outside that type, the day, or a decimal's precision.
ord_array *ord__conform(const char *name, const ord__format *format, ord_array *x,
                        const ord_array *valid);

#endif
