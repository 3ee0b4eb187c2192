#include "kernel/passes.h"

#ifdef __x86_64__
#include <cpuid.h>
#endif

atomic_uint ord__pass_style;

#ifdef __x86_64__
typedef struct {
  unsigned amd_family;
  bool has_avx512;
  unsigned style;
} timed_cpu;

// What pays on one CPU costs time on the next, so one that is not listed takes plain passes.
static const timed_cpu TIMED_CPUS[] = {
    // Zen 3: strands gain a tenth or more.
    {0x19, false, ORD__BY_STRANDS},
    // Zen 4: fetching loses a fifth, and within the caches strands lose to going in order.
    {0x19, true,
     ORD__BY_STRANDS | ORD__BY_ORDER_IN_CACHE | ORD__BY_SPLITTING | ORD__BY_WIDE_COMPRESS |
         ORD__BY_GATHERING_AHEAD},
    // Zen 5: fetching gains a sixth, and strands lose up to a third.
    {0x1a, true, ORD__BY_FETCHING | ORD__BY_SPLITTING | ORD__BY_WIDE_COMPRESS},
    // Zen 5 with AVX-512 turned off: it lacks the instructions of the wide compress.
    {0x1a, false, ORD__BY_FETCHING | ORD__BY_SPLITTING},
};
#endif

static unsigned best_style(void) {
#ifdef __x86_64__
  unsigned version = 0, unused = 0;
  __get_cpuid(1, &version, &unused, &unused, &unused);
  unsigned family = (version >> 8 & 0xf) + (version >> 20 & 0xff);
  __builtin_cpu_init();
  if (!__builtin_cpu_is("amd") || ord__isa() != ORD__ISA_avx2) return 0;
  bool has_avx512 = ORD__SUPPORTS_avx512;
  for (size_t i = 0; i < sizeof TIMED_CPUS / sizeof *TIMED_CPUS; i++) {
    const timed_cpu *cpu = &TIMED_CPUS[i];
    if (cpu->amd_family == family && cpu->has_avx512 == has_avx512) return cpu->style;
  }
#endif
  return 0;
}

void ord__settle(void) {
  static atomic_bool settled;
  if (atomic_load_explicit(&settled, memory_order_acquire)) return;
  ord__read_settings();
  // Threads that race to here all store the same value.
  atomic_store(&ord__pass_style, best_style());
  atomic_store(&settled, true);
}
