// The property tests without cmocka, for emulated machines. It reports in cmocka's words.
// Its argument names the kernels that the library must choose there.
#include "support/properties.h"

#include <stdio.h>
#include <string.h>

#include "support/lies.h"
#include "support/settings.h"

static bool begin(const char *name) {
  return test_is_selected(name) && printf("[ RUN      ] %s\n", name) > 0;
}

static int failures(const char *name, bool passed) {
  printf("[%s] %s\n", passed ? "       OK " : "  FAILED  ", name);
  return !passed;
}

int main(int argc, char **argv) {
  if (argc != 2) {
    (void)fputs("usage: properties ISA\n", stderr);
    return 2;
  }
  int failed = 0;
  if (begin("isa")) failed += failures(ord_isa(), strcmp(ord_isa(), argv[1]) == 0);
  for (size_t i = 0; i < ref_primitive_count(); i++) {
    const ref_primitive *primitive = ref_primitive_at(i);
    if (!begin(primitive->name)) continue;
    failed += failures(primitive->name, primitive_agrees_with_reference(primitive));
  }
  if (begin("chains")) failed += failures("chains", chains_agree_with_reference());
  for (size_t i = 0; i < ord_primitive_count(); i++) {
    const ref_primitive *primitive = library_primitive_at(i);
    if (!begin(primitive->name)) continue;
    failed += failures(primitive->name, primitive_survives_lies(primitive));
  }
  if (begin("lying_chains")) failed += failures("lying_chains", chains_survive_lies());
  return failed > 0;
}
