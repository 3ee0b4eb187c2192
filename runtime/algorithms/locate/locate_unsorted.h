// Locating needles that are in no order.
#ifndef ORD__LOCATE_UNSORTED_H
#define ORD__LOCATE_UNSORTED_H

#include "algorithms/locate/locating.h"

// Answers all the needles by batches of binary searches. Returns false after an error.
bool ord__locate_unsorted(ord__call *call, const ord__locating *job);

#endif
