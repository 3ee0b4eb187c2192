#include "support/judge.h"

#include <stdio.h>
#include <string.h>

#include "reference/compare.h"
#include "support/compact.h"
#include "support/difference.h"
#include "support/ledger.h"
#include "support/notation.h"
#include "support/path.h"
#include "support/settings.h"

typedef struct {
  ord_array *result;
  const ref_array *copy;  // of the result; NULL if the call failed
  ord_status status;
  bool argument_gained_false_flag, is_argument;
  unsigned argument_flags;  // those of both, after the call
  char message[256];
} answer;

void print_case(test_case c, size_t focus) {
  (void)fprintf(stderr, "  %s%s\n", c.primitive->name,
                c.w == c.x ? " of an array with itself" : "");
  print_array(stderr, "w", c.w, focus);
  print_array(stderr, "x", c.x, focus);
}

static bool gained_false_flag(const ord_array *live, const ref_array *x) {
  unsigned gained = x ? ord_flags(live) & ~x->flags : 0;
  return gained && gained & ~ref_true_flags(x);
}

// Releases the arguments before it reads the result, so that a view must keep its source alive.
static answer ask(test_case c, arguments live) {
  ord_clear_error();
  answer got = {.result = call_library(c.primitive->name, live)};
  got.status = ord_error();
  (void)snprintf(got.message, sizeof got.message, "%s", ord_error_message());
  got.argument_gained_false_flag = gained_false_flag(live.w, c.w) || gained_false_flag(live.x, c.x);
  got.is_argument = got.result == live.w || got.result == live.x;
  got.argument_flags = ord_flags(live.w) << 2 | ord_flags(live.x);
  release_arguments(live);
  return got;
}

static const char *refusal_fault(const char *name, const answer *got) {
  size_t length = strlen(name);
  if (got->result) return "must fail";
  if (got->status == ORD_OK || got->status >= ORD_ERROR_MEMORY) return "wrong error code";
  bool named = strncmp(got->message, name, length) == 0 && got->message[length] == ':';
  return named && strlen(got->message) > length + 2 ? NULL : "the message must name call and cause";
}

static difference hold_against(test_case c, answer *got, const ref_array *want, bool owes_flags) {
  difference found = {.want = want};
  if (got->argument_gained_false_flag) {
    found.what = "an argument gained a false flag";
  } else if (!want) {
    found.what = refusal_fault(c.primitive->name, got);
  } else if (!got->result) {
    found.what = "must not fail";
  } else if (got->status != ORD_OK) {
    found.what = "a call that succeeded set an error";
  } else if (ord_rank(got->result) != want->rank || ord_element_count(got->result) != want->count) {
    found.what = "wrong rank or element count";
  } else {
    if (!got->copy) got->copy = read_back(got->result);
    leeway allowed = {ref_leaves_zero_open(c.primitive), owes_flags};
    found = find_difference(got->copy, want, allowed);
  }
  return found;
}

static bool report(test_case c, const answer *got, difference found, bool with_flags) {
  if (!found.what) return true;
  (void)fprintf(stderr, "%s: %s (%s flags, path \"%s\", %s kernels, element %zu)\n",
                c.primitive->name, found.what, with_flags ? "with" : "without",
                path_of(c, with_flags), ord_isa(), found.position);
  print_case(c, found.position);
  print_array(stderr, "got", found.got, found.position);
  if (!got->result) (void)fprintf(stderr, "  got  error %d, \"%s\"\n", got->status, got->message);
  print_array(stderr, "want", found.want, found.position);
  return false;
}

static bool check_flagged(test_case c, answer *got, const ref_array *want) {
  difference found = hold_against(c, got, want, true);
  if (found.what && want && want->type == ORD_F32) {
    ref_apply(c.primitive, c.w, c.x, REF_ROUND_ONCE, &want);
    if (!hold_against(c, got, want, true).what) return true;
  }
  return report(c, got, found, true);
}

static double element_or_zero(const ord_array *x, size_t i) {
  double value = 0;
  if (x) (void)ord_get_f64(x, i, &value);
  return value == value ? value : 0;
}

// Against the flagged answer, which has passed, and which leaves no choice of type or rounding.
static bool check_unflagged(test_case c, const answer *flagged) {
  if (!can_be_lent(c)) return true;
  answer got = ask(c, lend_arguments(c, false));
  // These come first, while a compact result is still unwritten.
  const unsigned detected = ord_detect(got.result);
  const size_t middle = ord_element_count(got.result) / 2;
  const double unwritten = element_or_zero(got.result, middle);
  difference found = hold_against(c, &got, flagged->copy, false);
  if (!found.what && unwritten != element_or_zero(got.result, middle)) {
    found.what = "an element changed when the data was asked for";
  }
  if (!found.what &&
      (got.status != flagged->status || strcmp(got.message, flagged->message) != 0)) {
    (void)fprintf(stderr, "with flags: error %d, \"%s\"\n", flagged->status, flagged->message);
    found.what = "the error depends on flags";
  }
  if (!found.what && got.result && detected != ref_true_flags(got.copy)) {
    found.what = "ord_detect is wrong about the result";
  }
  bool passed = report(c, &got, found, false);
  ord_release(got.result);
  return passed;
}

// Against the same call with every list written, since not even a true flag may depend on that.
static bool check_written(test_case c, const answer *compact) {
  if (are_forms_usual() || !can_be_lent(c)) return true;
  const forms unusual = use_forms(USUAL_FORMS);
  answer got = ask(c, lend_arguments(c, true));
  use_forms(unusual);
  difference found = hold_against(c, &got, compact->copy, false);
  if (!found.what && strcmp(got.message, compact->message) != 0) {
    (void)fprintf(stderr, "when compact: \"%s\"\n", compact->message);
    found.what = "the error depends on the forms";
  }
  // A result that is an argument has all of that argument's flags.
  if (!found.what && got.result && !got.is_argument && !compact->is_argument &&
      (got.copy->flags != compact->copy->flags || got.argument_flags != compact->argument_flags)) {
    found.what = "the flags depend on the forms";
  }
  bool passed = report(c, &got, found, true);
  ord_release(got.result);
  return passed;
}

verdict judge_call(test_case c, arguments live) {
  if (test_is_verbose()) print_case(c, 0);
  const ref_array *want;
  verdict v = {.passed = true};
  v.outcome = ref_apply(c.primitive, c.w, c.x, REF_ROUND_EACH_STEP, &want);
  if (v.outcome == REF_TOO_LARGE) {
    release_arguments(live);
    return v;
  }
  answer got = ask(c, live);
  v.passed = check_flagged(c, &got, want) && check_unflagged(c, &got) && check_written(c, &got);
  v.result = got.result;
  v.digest = random_seeded(got.status, got.message, 0).state;
  if (got.copy) v.digest = digest_array(v.digest, got.copy, ref_leaves_zero_open(c.primitive));
  return v;
}

verdict judge_case(test_case c) {
  static ledger books;  // Static, since the library still points to it if a crash skips the close.
  size_t loans = buffers_on_loan();
  ledger_open(&books);
  verdict v = judge_call(c, lend_arguments(c, true));
  ord_release(v.result);
  v.result = NULL;
  if (!ledger_close(&books) || buffers_on_loan() != loans) {
    (void)fprintf(stderr, "%s: %s\n", c.primitive->name,
                  books.overrun ? "wrote past the end of a block" : "leaked");
    print_case(c, 0);
    v.passed = false;
  }
  return v;
}
