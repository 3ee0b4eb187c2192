// Elementwise work by exact value, where no one type holds the arguments or the result.
#ifndef ORD__ELEMENTWISE_EXACT_H
#define ORD__ELEMENTWISE_EXACT_H

#include "primitives/elementwise/application.h"

// Computes the result one element at a time. Returns NULL after an error.
ord_array *ord__map_exactly(ord__call *call, const ord__application *a);

#endif
