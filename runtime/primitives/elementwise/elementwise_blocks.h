// Feeds a kernel, which takes two lists of one type, from operands of any type and shape.
#ifndef ORD__ELEMENTWISE_BLOCKS_H
#define ORD__ELEMENTWISE_BLOCKS_H

#include "primitives/elementwise/application.h"

// Writes a->count results, computed in a->type, and returns false if an element faults. `checked`
// may be false only if the row has an unchecked kernel for that type.
bool ord__map_blocks(const ord__application *a, bool checked, void *out);

#endif
