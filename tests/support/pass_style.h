// The style of a long pass depends on the CPU. This lets a test try any style on any CPU.
#ifndef TESTS_SUPPORT_PASS_STYLE_H
#define TESTS_SUPPORT_PASS_STYLE_H

#include <stdatomic.h>

// These repeat the numbers of runtime/kernel/passes.h.
enum {
  BY_STRANDS = 1,
  BY_FETCHING = 2,
  BY_SPLITTING = 4,
  BY_ORDER_IN_CACHE = 8,
  BY_WIDE_COMPRESS = 16,
  BY_GATHERING_AHEAD = 32
};
extern atomic_uint ord__pass_style;
void ord__settle(void);

static inline void use_pass_style(unsigned ways) {
  ord__settle();  // The library chooses only once, so it will not overwrite this choice.
  atomic_store(&ord__pass_style, ways);
}

#endif
