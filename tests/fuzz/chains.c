// The libFuzzer target. Its input scripts the choices of a chain of calls, each of which is held
// against the reference: the elements of short arrays, and the plans from which long ones grow.
#include <stdlib.h>

#include "support/chain.h"
#include "support/ledger.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  generator g = {.random = {.script = data, .script_left = size}, .most = 40};
  // Long arrays are slow to check, so few values of the byte ask for them.
  size_t size_class = random_below(&g.random, 256);
  if (size_class >= 128) g.most = 300;
  if (size_class >= 232) g.most = 5000;
  if (size_class == 254) g.most = 70000;
  size_t calls = 1 + random_below(&g.random, g.most > 300 ? 2 : 6);

  ledger books;
  uint64_t digest = 0;
  ledger_open(&books);
  bool passed = run_chain(&g, calls, &digest);
  if (!ledger_close(&books) || !passed) abort();
  return 0;
}
