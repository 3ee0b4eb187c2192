// Feeds a kernel, which takes two lists of one type, from operands of any type and shape.
#ifndef ORD__ELEMENTWISE_BLOCKS_H
#define ORD__ELEMENTWISE_BLOCKS_H

#include "primitives/elementwise/application.h"

// Writes a->count results, computed in a->type. False if a kernel reports a fault. Only a row with
// an unchecked kernel for the type can go unchecked.
bool ord__map_blocks(const ord__application *a, bool checked, void *out);

#endif
