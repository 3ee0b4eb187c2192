// The library takes long passes in other ways on some CPUs than on others. This tries them on any.
#ifndef TESTS_SUPPORT_PASS_STYLE_H
#define TESTS_SUPPORT_PASS_STYLE_H

#include <ordflag.h>
#include <stdatomic.h>

// As in runtime/base/settings.h.
enum {
  BY_STRANDS = 1,
  BY_FETCHING = 2,
  BY_SPLITTING = 4,
  BY_ORDER_IN_CACHE = 8,
  BY_GATHERING_AHEAD = 32
};
extern atomic_uint ord__pass_style;

static inline void use_pass_style(unsigned ways) {
  (void)ord_isa();  // lets the library make its own choice first
  atomic_store(&ord__pass_style, ways);
}

#endif
