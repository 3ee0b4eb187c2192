#include "support/guarded.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "support/sanitizers.h"

// Freed regions by the logarithm of their size, linked through their first bytes. They are kept
// because mapping one costs more than most cases do.
static void *spare_regions[64];

static size_t page_size(void) { return (size_t)sysconf(_SC_PAGESIZE); }

static unsigned size_class(size_t size) {
  unsigned doublings = 0;
  while (page_size() << doublings < size) doublings++;
  return doublings;
}

void *guarded_allocate(size_t size) {
  // AddressSanitizer guards both ends of a block by itself.
  if (UNDER_ADDRESS_SANITIZER) return malloc(size);
  unsigned doublings = size_class(size);
  size_t usable = page_size() << doublings;
  char *region = spare_regions[doublings];
  if (region) {
    memcpy(&spare_regions[doublings], region, sizeof(void *));
  } else {
    region = mmap(NULL, usable + page_size(), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
                  -1, 0);
    if (region == MAP_FAILED || mprotect(region + usable, page_size(), PROT_NONE) != 0) abort();
  }
  return region + usable - size;
}

void guarded_free(void *buffer, size_t size) {
  if (UNDER_ADDRESS_SANITIZER) {
    free(buffer);
    return;
  }
  memset(buffer, 0xdd, size);
  unsigned doublings = size_class(size);
  char *region = (char *)buffer + size - (page_size() << doublings);
  memcpy(region, &spare_regions[doublings], sizeof(void *));
  spare_regions[doublings] = region;
}
