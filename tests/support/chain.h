// Chains of calls in which results, views and the items of lists among them, feed later calls.
#ifndef TESTS_SUPPORT_CHAIN_H
#define TESTS_SUPPORT_CHAIN_H

#include "support/arrays.h"

// Judges every call, and stops at the first fault. Adds the results to *digest.
bool run_chain(generator *g, size_t calls, uint64_t *digest);

#endif
