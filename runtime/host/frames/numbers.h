// Reading the columns whose values are numbers.
#ifndef ORD__FRAMES_NUMBERS_H
#define ORD__FRAMES_NUMBERS_H

#include "host/frames/pieces.h"

// Reads a row of an open piece as an element of the format's type. Returns whether that holds it.
bool ord__read_number(const ord__format *format, const ord__piece *piece, size_t row,
                      ord__number *number);

// Returns the numbers of open pieces as one list, or NULL after an error.
ord_array *ord__read_numbers(const ord__pieces *pieces, const ord__format *format);

#endif
