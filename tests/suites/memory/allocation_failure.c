// Every primitive survives the failure of each of its allocations, on cases long and short.
#include "support/compact.h"
#include "support/expect.h"
#include "support/refusals.h"
#include "support/settings.h"

static bool survives_failing_allocations(const ref_primitive *primitive) {
  size_t cases = test_case_count() / (primitive->form == REF_OWN_FUNCTION ? 1 : 4) + 16;
  size_t refusals = 0;
  for (size_t i = 0; i < cases; i++) {
    test_case c = numbered_case_in_forms(primitive, i);
    const bool survived = !is_affordable(c) || survives_each_refusal(c, &refusals);
    use_forms(USUAL_FORMS);
    if (!survived) return false;
  }
  return refusals > 0;
}

int main(void) { return run_for_each_primitive(survives_failing_allocations); }
