// The libFuzzer target for false flags. Its input scripts a chain of calls, and the ways in which
// their arguments are out of order.
#include <stdlib.h>

#include "support/chain.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  generator g = {.random = {.script = data, .script_left = size}, .most = 40};
  // Most methods that lean on a flag start at hundreds or thousands of elements.
  size_t size_class = random_below(&g.random, 256);
  if (size_class >= 48) g.most = 700;
  if (size_class >= 128) g.least = 500, g.most = 6000;
  if (size_class >= 244) g.least = 4000, g.most = 70000;
  if (!run_lying_chain(&g, 1 + random_below(&g.random, g.least > 0 ? 3 : 6))) abort();
  return 0;
}
