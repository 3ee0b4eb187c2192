// Chains of calls in which results, views and the items of lists among them, feed later calls.
#ifndef TESTS_SUPPORT_CHAIN_H
#define TESTS_SUPPORT_CHAIN_H

#include "support/arrays.h"

// Judges every call, and stops at the first fault. Adds the results to *digest.
bool run_chain(generator *g, size_t calls, uint64_t *digest);

// Makes a chain whose arguments have false flags, which their results inherit, and holds each call
// to judge_lie. It installs a ledger of its own.
bool run_lying_chain(generator *g, size_t calls);

#endif
