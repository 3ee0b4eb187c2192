#include "support/expect.h"

#include <stdlib.h>
#include <string.h>

#include "support/bridge.h"
#include "support/difference.h"
#include "support/judge.h"
#include "support/notation.h"
#include "support/settings.h"

ledger test_ledger;
static size_t loans_before_test;

int open_test_ledger(void **state) {
  (void)state;
  ref_free_all();
  ord_clear_error();
  ord_set_trace(NULL, NULL);
  ledger_open(&test_ledger);
  loans_before_test = buffers_on_loan();
  return 0;
}

int close_test_ledger(void **state) {
  (void)state;
  if (ledger_close(&test_ledger) && buffers_on_loan() == loans_before_test) return 0;
  print_error("the test left %zu blocks, or wrote past the end of one\n", test_ledger.live_blocks);
  return -1;
}

int run_selected_tests(const struct CMUnitTest *tests, size_t count) {
  int failures = 0;
  for (size_t i = 0; i < count; i++) {
    if (!test_is_selected(tests[i].name)) continue;
    failures += _cmocka_run_group_tests("ordflag", &tests[i], 1, NULL, NULL);
  }
  return failures > 0;
}

typedef struct {
  bool (*holds)(const ref_primitive *primitive);
  const ref_primitive *primitive;
} primitive_test;

static void test_primitive(void **state) {
  const primitive_test *test = *state;
  assert_true(test->holds(test->primitive));
}

int run_for_primitive(const ref_primitive *primitive, bool (*holds)(const ref_primitive *)) {
  primitive_test state = {holds, primitive};
  struct CMUnitTest test = {primitive->name, test_primitive, NULL, NULL, &state};
  return run_selected_tests(&test, 1);
}

int run_for_each_primitive(bool (*holds)(const ref_primitive *)) {
  int status = 0;
  for (size_t i = 0; i < ref_primitive_count(); i++) {
    status |= run_for_primitive(ref_primitive_at(i), holds);
  }
  return status;
}

ord_array *flagged(const char *text) {
  const ref_array *x = parse_array(text);
  return x ? lend(x, x->flags) : NULL;
}

ord_array *unflagged(const char *text) { return text ? lend(parse_array(text), 0) : NULL; }

void check_result(ord_array *result, const char *text, const char *file, int line) {
  if (!result) {
    print_error("the call failed: %s\n", ord_error_message());
    _fail(file, line);
  }
  difference found = find_difference(read_back(result), parse_array(text), (leeway){false, false});
  ord_release(result);
  if (!found.what) return;
  print_error("%s\n", found.what);
  print_array(stderr, "got", found.got, found.position);
  print_array(stderr, "want", found.want, found.position);
  _fail(file, line);
}

void check_error(ord_status status, const char *text, const char *file, int line) {
  if (ord_error() != status || !strstr(ord_error_message(), text)) {
    print_error("got error %d, \"%s\"; want error %d with \"%s\"\n", ord_error(),
                ord_error_message(), status, text);
    _fail(file, line);
  }
  ord_clear_error();
}

void assert_calls_agree(const written_call *calls, size_t count) {
  size_t failures = 0;
  for (size_t i = 0; i < count; i++) {
    ref_free_all();
    const ref_primitive *primitive = ref_find_primitive(calls[i].name);
    assert_non_null(primitive);
    verdict v =
        judge_case((test_case){primitive, parse_array(calls[i].w), parse_array(calls[i].x)});
    assert_int_not_equal(v.outcome, REF_TOO_LARGE);
    failures += !v.passed;
  }
  assert_int_equal(failures, 0);
}
