// Reading text, binary and dictionaries as codes.
#ifndef ORD__FRAMES_CODES_H
#define ORD__FRAMES_CODES_H

#include "host/frames/field.h"
#include "host/frames/lists.h"
#include "host/frames/pieces.h"

// Sets the values and the words from open pieces of text or of a dictionary's indices. `valid` must
// be read already, and gains the nulls among a dictionary's values. Returns false after an error.
bool ord__read_codes(const ord__pieces *pieces, const ord__field *field, ord__lists *lists);

#endif
