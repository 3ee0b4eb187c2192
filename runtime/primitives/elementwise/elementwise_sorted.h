// Shortcuts for a list beside a scalar.
#ifndef ORD__ELEMENTWISE_SORTED_H
#define ORD__ELEMENTWISE_SORTED_H

#include "primitives/elementwise/application.h"

// Sets *result and returns true if a shortcut applies.
bool ord__map_shortcut(ord__call *call, const ord__application *a, ord_array **result);

#endif
