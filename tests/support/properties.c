#include "support/properties.h"

#include <inttypes.h>
#include <stdio.h>

#include "support/chain.h"
#include "support/judge.h"
#include "support/settings.h"

static bool fail_at(const char *name, size_t index) {
  (void)fprintf(stderr, "  case %zu of ORD_TEST_ONLY=%s ORD_TEST_SEED=%" PRIu64 "\n", index, name,
                test_seed());
  return false;
}

static bool pass_with(const char *name, uint64_t digest) {
  return printf("digest %s %016" PRIx64 "\n", name, digest) > 0;
}

bool primitive_agrees_with_reference(const ref_primitive *primitive) {
  // The primitives with functions of their own choose among far more methods.
  size_t cases = test_case_count() * (primitive->form == REF_OWN_FUNCTION ? 2 : 1);
  size_t answered = 0;
  uint64_t digest = 0;
  for (size_t i = 0; i < cases; i++) {
    verdict v = judge_case(numbered_case(primitive, i));
    if (!v.passed) return fail_at(primitive->name, i);
    answered += v.outcome == REF_ANSWERED;
    digest = mix_bits(digest + v.digest);
  }
  if (cases >= 100 && answered < cases / 3) {
    (void)fprintf(stderr, "%s: only %zu of %zu cases have a result to check\n", primitive->name,
                  answered, cases);
    return false;
  }
  return pass_with(primitive->name, digest);
}

bool chains_agree_with_reference(void) {
  enum { CALLS = 10 };
  uint64_t digest = 0;
  for (size_t i = 0; i < 4 * test_case_count(); i++) {
    generator g = numbered_generator("chains", i);
    if (!run_chain(&g, CALLS, &digest)) return fail_at("chains", i);
  }
  return pass_with("chains", digest);
}
