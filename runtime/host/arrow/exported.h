// Arrow arrays that the library owns. Their buffers are the data of lists that they keep alive.
#ifndef ORD__ARROW_EXPORTED_H
#define ORD__ARROW_EXPORTED_H

#include "array/array.h"
#include "include/ordflag_arrow.h"

// Fills in an array that can be released at any time. Its buffers start as NULL, and its children
// and dictionary as released. Returns false after an error.
bool ord__start_export(const char *name, struct ArrowArray *array, size_t length, size_t buffers,
                       size_t children, bool has_dictionary);

// Makes the data of x buffer i of an array from ord__start_export, which retains x.
void ord__lend(struct ArrowArray *array, size_t i, ord_array *x);

// Returns the list behind buffer i, borrowed, or NULL if this library did not export the array.
// Importing a view of that list keeps each round trip from adding a link to a chain of owners.
ord_array *ord__exported_buffer(const struct ArrowArray *array, size_t i);

#endif
