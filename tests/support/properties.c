#include "support/properties.h"

#include <inttypes.h>
#include <stdio.h>

#include "support/chain.h"
#include "support/compact.h"
#include "support/judge.h"
#include "support/lies.h"
#include "support/lying_judge.h"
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
    verdict v = judge_case(numbered_case_in_forms(primitive, i));
    use_forms(USUAL_FORMS);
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

// Most methods that lean on a flag start at hundreds or thousands of elements.
static generator lying_generator(const char *topic, size_t index) {
  generator g = numbered_generator(topic, index);
  if (index % 4 == 1) g.least = 500, g.most = 10000;
  return g;
}

bool primitive_survives_lies(const ref_primitive *primitive) {
  enum { LIES_PER_CASE = 3 };
  // The forms of the elementwise primitives are many, and share a few methods.
  size_t cases = primitive->form == REF_OWN_FUNCTION ? test_case_count() : test_case_count() / 12;
  for (size_t i = 0; i < cases; i++) {
    generator g = lying_generator(primitive->name, i);
    test_case honest = any_case(&g, primitive);
    for (size_t lie = 0; lie < LIES_PER_CASE; lie++) {
      if (lie == 0 && i % 3 == 0) use_forms(any_forms(&g.random));
      const bool survived = survives(with_lies(&g.random, honest));
      use_forms(USUAL_FORMS);
      if (!survived) return fail_at(primitive->name, i);
    }
  }
  return true;
}

bool chains_survive_lies(void) {
  enum { CALLS = 8 };
  for (size_t i = 0; i < test_case_count(); i++) {
    generator g = lying_generator("lying_chains", i);
    if (!run_lying_chain(&g, CALLS)) return fail_at("lying_chains", i);
  }
  return true;
}
