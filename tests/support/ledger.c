#include "support/ledger.h"

#include <ordflag.h>
#include <stdlib.h>
#include <string.h>

#include "support/sanitizers.h"

enum { MOST_BYTES = 1 << 30, DIRT = 0xa5, FENCE = 0xc3 };

// A fence would hide the end of the block from AddressSanitizer.
static const size_t fence_size = UNDER_ADDRESS_SANITIZER ? 0 : 64;

static void *allocate(size_t size, void *context) {
  ledger *books = context;
  if (size > books->largest_request) books->largest_request = size;
  if (++books->requests == books->refuse_request || size > books->most_bytes) return NULL;
  unsigned char *block = malloc(size + fence_size);
  if (!block) return NULL;
  memset(block, books->dirt, size);
  memset(block + size, FENCE, fence_size);
  books->live_blocks++;
  books->live_bytes += size;
  if (books->live_bytes > books->peak_bytes) books->peak_bytes = books->live_bytes;
  return block;
}

static void release(void *block, size_t size, void *context) {
  ledger *books = context;
  for (size_t i = 0; i < fence_size; i++) {
    books->overrun |= ((unsigned char *)block)[size + i] != FENCE;
  }
  books->live_blocks--;
  books->live_bytes -= size;
  free(block);
}

void ledger_open(ledger *books) {
  *books = (ledger){.most_bytes = MOST_BYTES, .dirt = DIRT};
  if (ord_set_allocator(allocate, release, books) != ORD_OK) abort();
}

void ledger_restart(ledger *books) {
  books->requests = books->largest_request = books->refuse_request = 0;
  books->peak_bytes = books->live_bytes;
}

bool ledger_close(ledger *books) {
  return ord_set_allocator(NULL, NULL, NULL) == ORD_OK && books->live_blocks == 0 &&
         books->live_bytes == 0 && !books->overrun;
}
