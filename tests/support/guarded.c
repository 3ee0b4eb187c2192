#define _DEFAULT_SOURCE  // NOLINT(bugprone-reserved-identifier): the way to ask for mmap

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

static char *map_between_guards(size_t usable) {
  char *pages = mmap(NULL, usable + 2 * page_size(), PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (pages == MAP_FAILED || mprotect(pages + page_size(), usable, PROT_READ | PROT_WRITE)) abort();
  return pages + page_size();
}

void *guarded_allocate(size_t size, bool guard_start) {
  // AddressSanitizer guards both ends of a block by itself.
  if (UNDER_ADDRESS_SANITIZER) return malloc(size);
  unsigned doublings = size_class(size);
  size_t usable = page_size() << doublings;
  char *region = spare_regions[doublings];
  if (region) {
    memcpy(&spare_regions[doublings], region, sizeof(void *));
  } else {
    region = map_between_guards(usable);
  }
  return guard_start ? region : region + usable - size;
}

void guarded_free(void *buffer, size_t size, bool guard_start) {
  if (UNDER_ADDRESS_SANITIZER) {
    free(buffer);
    return;
  }
  memset(buffer, 0xdd, size);
  unsigned doublings = size_class(size);
  char *region = guard_start ? buffer : (char *)buffer + size - (page_size() << doublings);
  memcpy(region, &spare_regions[doublings], sizeof(void *));
  spare_regions[doublings] = region;
}
