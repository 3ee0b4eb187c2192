// ORD_ISA, ORD_CHECK and ORD_TRACE. The library reads them once, so each test runs in a child
// process, and this process never calls the library.
#define _DEFAULT_SOURCE  // NOLINT(bugprone-reserved-identifier): the way to ask for fork

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/cases.h"
#include "support/chain.h"
#include "support/expect.h"
#include "support/pass_style.h"

static char printed[4096];

// Asserts that body returns true, and leaves what it wrote to stderr in `printed`.
static void run_with(const char *variable, const char *value, bool (*body)(void)) {
  FILE *output = tmpfile();
  assert_non_null(output);
  assert_int_equal(fflush(NULL), 0);
  pid_t child = fork();
  if (child == 0) {
    bool ready = dup2(fileno(output), STDERR_FILENO) >= 0 && unsetenv("ORD_CHECK") == 0 &&
                 unsetenv("ORD_TRACE") == 0 && setenv(variable, value, 1) == 0;
    exit(ready && body() ? EXIT_SUCCESS : EXIT_FAILURE);
  }
  int status = -1;
  assert_int_equal(waitpid(child, &status, 0), child);
  rewind(output);
  printed[fread(printed, 1, sizeof printed - 1, output)] = '\0';
  assert_int_equal(fclose(output), 0);
  if (status != 0) fail_msg("the child failed after printing: %s", printed);
}

static void assert_printed(const char *text) {
  if (!strstr(printed, text)) fail_msg("\"%s\" is not in: %s", text, printed);
}

static bool isa_is_portable_for_good(void) {
  return strcmp(ord_isa(), "portable") == 0 && unsetenv("ORD_ISA") == 0 &&
         strcmp(ord_isa(), "portable") == 0;
}

#if defined(__x86_64__)
static bool has_avx2_and_its_companions(void) {
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
         __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
}
#endif

static bool isa_is_the_best_there_is(void) {
  const char *best = "portable";
#if defined(__x86_64__)
  if (has_avx2_and_its_companions()) best = "avx2";
#elif defined(__aarch64__)
  best = "neon";
#endif
  return strcmp(ord_isa(), best) == 0;
}

TEST(the_baseline_kernels_can_be_forced) {
  run_with("ORD_ISA", "portable", isa_is_portable_for_good);
}

TEST(otherwise_the_best_kernels_are_chosen) {
  run_with("ORD_ISA", "", isa_is_the_best_there_is);
  run_with("ORD_ISA", "no such thing", isa_is_the_best_there_is);
}

#if defined(__x86_64__)
// The compiler's record of the CPU, which __builtin_cpu_supports reads. Clearing a bit there masks
// a feature as a virtual CPU would, even one of AVX-512, which QEMU does not emulate.
extern struct {
  unsigned vendor, type, subtype, features;
} __cpu_model;  // NOLINT(bugprone-reserved-identifier): GCC and Clang both give it this name

enum { POPCNT = 2, SSE3 = 5, SSSE3, SSE4_1, SSE4_2, AVX, AVX2, FMA = 14, AVX512F, BMI1, BMI2 };
enum { AVX512BW = 21, AVX512VBMI2 = 31 };

static unsigned masked_feature;

static bool falls_back_to_portable(void) {
  __cpu_model.features &= ~(1U << masked_feature);
  return strcmp(ord_isa(), "portable") == 0;
}

static bool does_without_avx512(void) {
  __cpu_model.features &= ~(1U << masked_feature);
  ord__settle();
  return !(ord__pass_style & BY_WIDE_COMPRESS);
}

TEST(no_kernel_runs_on_a_cpu_that_masks_one_of_its_features) {
  static const unsigned of_avx2[] = {SSE3, SSSE3, SSE4_1, SSE4_2, POPCNT, AVX, AVX2, BMI1, BMI2};
  static const unsigned of_avx512[] = {FMA, AVX512F, AVX512BW, AVX512VBMI2, BMI1, POPCNT};
  for (size_t i = 0; i < COUNT_OF(of_avx512); i++) {
    masked_feature = of_avx512[i];
    run_with("ORD_ISA", "", does_without_avx512);
  }
  for (size_t i = 0; i < COUNT_OF(of_avx2); i++) {
    masked_feature = of_avx2[i];
    run_with("ORD_ISA", "avx2", falls_back_to_portable);
  }
}
#endif

static bool false_claims_are_not_taken(void) {
  ORD_AUTO ord_array *x = unflagged("i32: 0..776 5 1000");
  ord_assume(x, ORD_ASC);
  if (ord_error() != ORD_ERROR_FLAG || !strstr(ord_error_message(), "776")) return false;
  ord_clear_error();
  ORD_AUTO ord_array *rows = unflagged("f64 (3 2): 2 1 2 0 2 nan");
  ord_assume(rows, ORD_DSC);
  return ord_error() == ORD_ERROR_FLAG && ord_flags(x) == 0 && ord_flags(rows) == 0;
}

TEST(check_reports_a_false_claim_and_where_it_fails) {
  run_with("ORD_CHECK", "1", false_claims_are_not_taken);
  assert_printed("assume");
  assert_printed("776");
}

// Changing a wrapped buffer is the only way to get a false flag past a checked ord_assume.
static bool false_derived_flags_fail_the_call(void) {
  int32_t values[] = {1, 2, 3, 4, 5};
  ORD_AUTO ord_array *x = ord_wrap(ORD_I32, 1, &(size_t){COUNT_OF(values)}, values, NULL, NULL);
  ord_assume(x, ORD_ASC);
  values[2] = 1;
  return !ord_negate(x) && ord_error() == ORD_ERROR_FLAG && !ord_suffixes(x) &&
         strstr(ord_error_message(), "suffixes");
}

TEST(check_reports_a_false_derived_flag_and_its_call) {
  run_with("ORD_CHECK", "1", false_derived_flags_fail_the_call);
  assert_printed("negate");
}

static bool chains_pass(void) {
  uint64_t digest = 0;
  for (size_t i = 0; i < 200; i++) {
    generator g = numbered_generator("checked chains", 2 * i);
    if (!run_chain(&g, 10, &digest)) return false;
  }
  return true;
}

TEST(check_is_silent_about_true_flags) {
  run_with("ORD_CHECK", "1", chains_pass);
  assert_string_equal(printed, "");
}

static bool claims_are_trusted(void) {
  ORD_AUTO ord_array *x = unflagged("i32: 1 3 2 4");
  ord_assume(x, ORD_ASC);
  return ord_error() == ORD_OK && ord_flags(x) == ORD_ASC;
}

TEST(check_is_off_unless_it_is_1) {
  run_with("ORD_CHECK", "0", claims_are_trusted);
  assert_string_equal(printed, "");
}

static bool makes_some_calls(void) {
  ORD_AUTO ord_array *w = flagged("i16: 1..777");
  ORD_AUTO ord_array *x = unflagged("f32 (2 3): 1..6");
  ORD_AUTO ord_array *reversed = ord_reverse(w);
  ORD_AUTO ord_array *greatest = ord_max_fold(w);
  return reversed && greatest && !ord_add(w, x);
}

TEST(trace_prints_each_call) {
  run_with("ORD_TRACE", "1", makes_some_calls);
  static const char *const words[] = {"reverse", "i16", "777", "asc", "max_fold", "add", "f32"};
  for (size_t i = 0; i < COUNT_OF(words); i++) assert_printed(words[i]);
}

TEST(without_trace_even_a_failed_call_prints_nothing) {
  run_with("ORD_TRACE", "0", makes_some_calls);
  assert_string_equal(printed, "");
}

static bool turns_tracing_off(void) {
  ord_set_trace(NULL, NULL);
  return makes_some_calls();
}

TEST(the_host_overrides_the_environments_trace) {
  run_with("ORD_TRACE", "1", turns_tracing_off);
  assert_string_equal(printed, "");
}

int main(void) {
  const struct CMUnitTest tests[] = {
    cmocka_unit_test(the_baseline_kernels_can_be_forced),
    cmocka_unit_test(otherwise_the_best_kernels_are_chosen),
#if defined(__x86_64__)
    cmocka_unit_test(no_kernel_runs_on_a_cpu_that_masks_one_of_its_features),
#endif
    cmocka_unit_test(check_reports_a_false_claim_and_where_it_fails),
    cmocka_unit_test(check_reports_a_false_derived_flag_and_its_call),
    cmocka_unit_test(check_is_silent_about_true_flags),
    cmocka_unit_test(check_is_off_unless_it_is_1),
    cmocka_unit_test(trace_prints_each_call),
    cmocka_unit_test(without_trace_even_a_failed_call_prints_nothing),
    cmocka_unit_test(the_host_overrides_the_environments_trace),
  };
  return RUN_TESTS(tests);
}
