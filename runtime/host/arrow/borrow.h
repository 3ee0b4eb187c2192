// Lists whose elements stay in the buffers of an Arrow array.
#ifndef ORD__ARROW_BORROW_H
#define ORD__ARROW_BORROW_H

#include "array/array.h"
#include "include/ordflag_arrow.h"

// Moves an Arrow array into a new list, which releases it when nothing uses `data` any more.
// Returns NULL after an error, and then leaves the Arrow array as it was.
ord_array *ord__take_over(const char *name, struct ArrowArray *array, ord_type type, size_t length,
                          const void *data);

// Returns a list of data that lives as long as `owner` does, or NULL after an error. `data` may be
// NULL if the list is empty.
ord_array *ord__borrow(const char *name, ord_type type, size_t length, const void *data,
                       ord_array *owner);

#endif
