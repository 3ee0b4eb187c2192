// Fails each allocation of a call in turn. The call must return NULL with a memory error, leave its
// arguments as they were, and leak nothing.
#include <stdio.h>
#include <string.h>

#include "support/bridge.h"
#include "support/difference.h"
#include "support/expect.h"
#include "support/judge.h"
#include "support/path.h"
#include "support/settings.h"

static bool is_intact(ord_array *live, const ref_array *x) {
  return !x || !find_difference(read_back(live), x, (leeway){.owes_flags = false}).what;
}

// Sets *reached to whether the call made as many requests as this.
static const char *fault_when_refused(test_case c, bool with_flags, size_t request, bool *reached) {
  ledger_open(&test_ledger);
  arguments lent = lend_arguments(c, with_flags);
  ledger_restart(&test_ledger);
  test_ledger.refuse_request = request;
  ord_clear_error();
  ord_array *result = call_library(c.primitive->name, lent);
  *reached = test_ledger.requests >= request;

  const char *fault = NULL;
  if (*reached) {
    if (result || ord_error() != ORD_ERROR_MEMORY) fault = "must fail with a memory error";
    if (!fault && strstr(ord_error_message(), c.primitive->name) != ord_error_message()) {
      fault = "the message must name the call";
    }
    // The bridge checks the bytes of long arguments, at less cost.
    if (c.x->count < 1000 && (!is_intact(lent.w, c.w) || !is_intact(lent.x, c.x))) {
      fault = "an argument changed";
    }
  }
  ord_release(result);
  release_arguments(lent);
  return ledger_close(&test_ledger) ? fault : "leaked";
}

static bool survives_each_refusal(test_case c, bool with_flags, size_t *refusals) {
  bool reached = true;
  for (size_t request = 1; reached; request++) {
    const char *fault = fault_when_refused(c, with_flags, request, &reached);
    *refusals += reached;
    if (!fault) continue;
    (void)fprintf(stderr, "request %zu refused, %s flags, path \"%s\": %s; \"%s\"\n", request,
                  with_flags ? "with" : "without", latest_path(), fault, ord_error_message());
    print_case(c, 0);
    return false;
  }
  return true;
}

static bool survives_failing_allocations(const ref_primitive *primitive) {
  size_t cases = test_case_count() / (primitive->form == REF_OWN_FUNCTION ? 1 : 4) + 16;
  size_t refusals = 0;
  watch_paths();
  for (size_t i = 0; i < cases; i++) {
    test_case c = numbered_case(primitive, i);
    if (!is_affordable(c)) continue;
    if (!survives_each_refusal(c, true, &refusals) || !survives_each_refusal(c, false, &refusals)) {
      return false;
    }
  }
  return refusals > 0;
}

int main(void) { return run_for_each_primitive(survives_failing_allocations); }
