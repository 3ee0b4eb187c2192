// How many allocations a call makes, and how much scratch memory it holds at its peak.
#include <stdio.h>
#include <string.h>

#include "support/bridge.h"
#include "support/expect.h"
#include "support/judge.h"
#include "support/path.h"
#include "support/settings.h"

enum {
  SMALL_LENGTH = 16,
  // Tables of fixed size, which do not grow with the arguments.
  SCRATCH_ALLOWANCE = 16 << 10
};

typedef struct {
  bool succeeded;
  size_t requests, result_bytes, scratch_bytes;
} footprint;

static footprint measure(test_case c, bool with_flags) {
  watch_paths();
  ledger_open(&test_ledger);
  arguments lent = lend_arguments(c, with_flags);
  ledger_restart(&test_ledger);
  size_t before = test_ledger.live_bytes;
  ord_array *result = call_library(c.primitive->name, lent);
  footprint used = {result != NULL, test_ledger.requests, test_ledger.live_bytes - before,
                    test_ledger.peak_bytes - test_ledger.live_bytes};
  ord_release(result);
  release_arguments(lent);
  assert_true(ledger_close(&test_ledger));
  return used;
}

static void describe(test_case c, bool with_flags, footprint used) {
  (void)fprintf(stderr,
                "%s flags, path \"%s\": %zu requests, %zu bytes of result, %zu of scratch\n",
                with_flags ? "with" : "without", latest_path(), used.requests, used.result_bytes,
                used.scratch_bytes);
  print_case(c, 0);
}

static bool small_calls_allocate_once(const ref_primitive *primitive) {
  size_t measured = 0;
  for (size_t i = 0; i < test_case_count(); i++) {
    generator g = numbered_generator(primitive->name, i);
    g.least = SMALL_LENGTH - 1, g.most = SMALL_LENGTH;
    test_case c = any_case(&g, primitive);
    const ref_array *want;
    if (c.x->count > SMALL_LENGTH || (c.w && c.w->count > SMALL_LENGTH) ||
        ref_apply(primitive, c.w, c.x, REF_ROUND_ONCE, &want) != REF_ANSWERED ||
        want->count > (size_t)SMALL_LENGTH * SMALL_LENGTH) {
      continue;
    }
    for (int with_flags = 0; with_flags < 2; with_flags++, measured++) {
      footprint used = measure(c, with_flags);
      if (used.requests <= 1) continue;
      describe(c, with_flags, used);
      return false;
    }
  }
  return measured > 0;
}

// A table of keys is outside the bound, whether it is hashed or indexed by the keys themselves.
static bool uses_table(const char *path) {
  return strstr(path, "hash") || strstr(path, "lookup table") || strstr(path, "bitmap");
}

static bool scratch_stays_within_twice_the_data(const ref_primitive *primitive) {
  size_t cases = test_case_count() / (primitive->form == REF_OWN_FUNCTION ? 4 : 16) + 4;
  for (size_t i = 0; i < cases; i++) {
    test_case c = numbered_case(primitive, 4 * i + 3);  // the longer ones
    if (!is_affordable(c)) continue;
    size_t argument_bytes = packed_size(c.x) + (c.w ? packed_size(c.w) : 0);
    for (int with_flags = 0; with_flags < 2; with_flags++) {
      footprint used = measure(c, with_flags);
      if (!used.succeeded || uses_table(latest_path())) continue;
      if (used.scratch_bytes <= 2 * (argument_bytes + used.result_bytes) + SCRATCH_ALLOWANCE) {
        continue;
      }
      describe(c, with_flags, used);
      return false;
    }
  }
  return true;
}

int main(void) {
  int status = run_for_each_primitive(small_calls_allocate_once);
  return run_for_each_primitive(scratch_stays_within_twice_the_data) | status;
}
