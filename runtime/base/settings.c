#include "base/settings.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#ifdef __x86_64__
#include <cpuid.h>
#endif

#include "include/ordflag.h"

#define TEXT(number) #number
#define VERSION_TEXT(major, minor, patch) TEXT(major) "." TEXT(minor) "." TEXT(patch)

atomic_uint ord__chosen_isa, ord__watching, ord__pass_style;

static const char *const ISA_NAMES[] = {ORD__ISA_NAMES};

static bool is_on(const char *variable) {
  const char *value = getenv(variable);
  return value && *value && strcmp(value, "0") != 0;
}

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

// Strands gain a tenth or more on Zen 3, and lose up to a third on Zen 5. Fetching gains a sixth on
// Zen 5, and loses a fifth on Zen 4. So a CPU that has not been timed goes the plain way.
static unsigned best_pass_style(void) {
#ifdef __x86_64__
  enum { ZEN_3_AND_4 = 0x19, ZEN_5 = 0x1a };
  unsigned version = 0, unused = 0;
  __get_cpuid(1, &version, &unused, &unused, &unused);
  unsigned family = (version >> 8 & 0xf) + (version >> 20 & 0xff);
  __builtin_cpu_init();
  if (!__builtin_cpu_is("amd") || ord__isa() != ORD__ISA_avx2) return 0;
  bool has_avx512 = __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vbmi2");
  if (family == ZEN_5) {
    return ORD__BY_FETCHING | ORD__BY_SPLITTING | (has_avx512 ? ORD__BY_WIDE_COMPRESS : 0U);
  }
  if (family == ZEN_3_AND_4 && !has_avx512) return ORD__BY_STRANDS;
  if (family == ZEN_3_AND_4) {
    return ORD__BY_STRANDS | ORD__BY_SPLITTING | ORD__BY_ORDER_IN_CACHE | ORD__BY_WIDE_COMPRESS |
           ORD__BY_GATHERING_AHEAD;
  }
#endif
  return 0;
}

void ord__settle(void) {
  static atomic_bool settled;
  if (atomic_load_explicit(&settled, memory_order_acquire)) return;
  // Threads that race to here all store the same values.
  atomic_store(&ord__chosen_isa, best_isa());
  atomic_store(&ord__pass_style, best_pass_style());
  atomic_store(&ord__watching, (is_on("ORD_TRACE") ? ORD__TRACING : 0U) |
                                   (is_on("ORD_CHECK") ? ORD__CHECKING : 0U));
  atomic_store(&settled, true);
}

const char *ord_isa(void) {
  ord__settle();
  return ISA_NAMES[ord__isa()];
}

const char *ord_version(void) {
  return VERSION_TEXT(ORD_VERSION_MAJOR, ORD_VERSION_MINOR, ORD_VERSION_PATCH);
}
