#include "support/refusals.h"

#include <stdio.h>
#include <string.h>

#include "support/difference.h"
#include "support/judge.h"
#include "support/ledger.h"
#include "support/path.h"

static bool is_intact(ord_array *live, const ref_array *x) {
  return !x || !find_difference(read_back(live), x, (leeway){.owes_flags = false}).what;
}

// Sets *reached to whether the call made as many requests as this.
static const char *fault_when_refused(test_case c, bool with_flags, size_t request, bool *reached) {
  static ledger books;
  ledger_open(&books);
  arguments lent = lend_arguments(c, with_flags);
  ledger_restart(&books);
  books.refuse_request = request;
  ord_clear_error();
  ord_array *result = call_library(c.primitive->name, lent);
  *reached = books.requests >= request;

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
  return ledger_close(&books) ? fault : "leaked";
}

static bool survives_refusals(test_case c, bool with_flags, size_t *refusals) {
  bool reached = true;
  for (size_t request = 1; reached; request++) {
    const char *fault = fault_when_refused(c, with_flags, request, &reached);
    *refusals += reached;
    if (!fault) continue;
    (void)fprintf(stderr, "request %zu refused: %s; \"%s\"\n", request, fault, ord_error_message());
    (void)fprintf(stderr, "  %s flags, path \"%s\"\n", with_flags ? "with" : "without",
                  path_of(c, with_flags));
    print_case(c, 0);
    return false;
  }
  return true;
}

bool survives_each_refusal(test_case c, size_t *refusals) {
  return survives_refusals(c, true, refusals) && survives_refusals(c, false, refusals);
}
