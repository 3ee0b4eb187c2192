#include "base/settings.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "include/ordflag.h"

#define TEXT(number) #number
#define VERSION_TEXT(major, minor, patch) TEXT(major) "." TEXT(minor) "." TEXT(patch)

atomic_uint ord__chosen_isa, ord__watching;

static const char *const ISA_NAMES[] = {ORD__ISA_NAMES};

static bool is_on(const char *variable) {
  const char *value = getenv(variable);
  return value && *value && strcmp(value, "0") != 0;
}

// The back end that ORD_ISA names if the CPU supports it, or else the last one that it supports.
static unsigned best_isa(void) {
  const bool supported[] = {ORD__ISAS_SUPPORTED};
  const char *wanted = getenv("ORD_ISA");
  unsigned best = 0;
  for (unsigned isa = 0; isa < ORD__ISA_COUNT; isa++) {
    if (!supported[isa]) continue;
    if (wanted && strcmp(wanted, ISA_NAMES[isa]) == 0) return isa;
    best = isa;
  }
  return best;
}

void ord__read_settings(void) {
  static atomic_bool are_read;
  if (atomic_load_explicit(&are_read, memory_order_acquire)) return;
  // Threads that race to here all store the same values.
  atomic_store(&ord__chosen_isa, best_isa());
  atomic_store(&ord__watching, (is_on("ORD_TRACE") ? ORD__TRACING : 0U) |
                                   (is_on("ORD_CHECK") ? ORD__CHECKING : 0U));
  atomic_store(&are_read, true);
}

const char *ord_isa(void) {
  ord__read_settings();
  return ISA_NAMES[ord__isa()];
}

const char *ord_version(void) {
  return VERSION_TEXT(ORD_VERSION_MAJOR, ORD_VERSION_MINOR, ORD_VERSION_PATCH);
}
