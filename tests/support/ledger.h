// A host allocator that counts, fails on request, and hands out dirty memory. For one thread only.
#ifndef TESTS_SUPPORT_LEDGER_H
#define TESTS_SUPPORT_LEDGER_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
  size_t live_blocks, live_bytes;
  // Since ledger_restart. Requests that were refused count too.
  size_t requests, largest_request, peak_bytes;
  size_t refuse_request;  // the number of the one request to refuse, from 1; 0 for none
  size_t most_bytes;      // a larger request is always refused
  unsigned char dirt;     // what fills each new block
  bool overrun;           // whether a block has come back with its end overwritten
} ledger;

// Starts the books afresh and installs them. They refuse a request for more than 1 GiB.
void ledger_open(ledger *books);
void ledger_restart(ledger *books);

// Restores the default allocator. True if every block has come back whole, with its right size.
bool ledger_close(ledger *books);

#endif
