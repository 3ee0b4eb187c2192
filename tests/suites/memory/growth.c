// Peak memory grows in proportion to the data, also on input made to upset hashing and sorting.
#include <stdlib.h>

#include "support/bridge.h"
#include "support/expect.h"

// Both lengths take the same index type. A table may round its size up to a power of two.
enum { USUAL_LENGTH = 40000, FACTOR = 10, ROUNDING = 2, ALLOWANCE = 64 << 10 };

typedef int64_t (*pattern)(size_t i, size_t length);

static int64_t scattered(size_t i, size_t length) { return (int64_t)(mix_bits(i + length) >> 24); }

static int64_t same_low_bits(size_t i, size_t length) { return (int64_t)(i * 7919 % length) << 40; }

// Multiplying these by the usual Fibonacci constant gives 0, 1, 2, ..., all in one bucket.
static int64_t same_fibonacci_hash(size_t i, size_t length) {
  (void)length;
  return (int64_t)(i * 0xf1de83e19937733d);
}

static int64_t organ_pipe(size_t i, size_t length) {
  return (int64_t)(i < length / 2 ? i : length - i) * 1000003;
}

static int64_t sawtooth(size_t i, size_t length) { return (int64_t)(i % (length / 64)) * 1000003; }

static int64_t ascending(size_t i, size_t length) { return (int64_t)(i / 3 + length); }

static int64_t small_counts(size_t i, size_t length) { return scattered(i, length) % 3; }

static int64_t positions(size_t i, size_t length) { return scattered(i, length) % (int64_t)length; }

static ord_array *patterned(pattern value_at, size_t length) {
  int64_t *values = malloc(length * sizeof *values);
  assert_non_null(values);
  for (size_t i = 0; i < length; i++) values[i] = value_at(i, length);
  ord_array *x = ord_wrap(ORD_I64, 1, &length, values, free, values);
  ord_detect(x);
  return x;
}

static size_t peak_bytes(const char *name, pattern w, pattern x, size_t length) {
  arguments lent = {w ? patterned(w, length) : ord_scalar_i64(3), patterned(x, length)};
  ledger_restart(&test_ledger);
  ord_array *result = call_library(name, lent);
  if (!result) fail_msg("%s", ord_error_message());
  ord_release(result);
  release_arguments(lent);
  return test_ledger.peak_bytes;
}

// A NULL w stands for a small scalar, which a primitive of one argument ignores.
static void assert_linear(const char *name, pattern w, pattern x) {
  size_t usual = peak_bytes(name, w, x, USUAL_LENGTH);
  size_t tenfold = peak_bytes(name, w, x, (size_t)FACTOR * USUAL_LENGTH);
  if (tenfold > usual * FACTOR * ROUNDING + ALLOWANCE) {
    fail_msg("%s grew from %zu to %zu bytes", name, usual, tenfold);
  }
}

TEST(sorts_and_searches_grow_linearly) {
  static const char *const names[] = {
      "sort_up",   "sort_down", "grade_up", "grade_down",       "index_of",
      "member_of", "classify",  "merge",    "occurrence_count", "progressive_index_of",
      "union",     "intersect", "without",  "mark_firsts",      "deduplicate",
      "find"};
  static const pattern patterns[] = {scattered,  same_low_bits, same_fibonacci_hash,
                                     organ_pipe, sawtooth,      ascending};
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    for (size_t k = 0; k < COUNT_OF(patterns); k++)
      assert_linear(names[i], patterns[k], patterns[k]);
  }
}

TEST(the_other_families_grow_linearly) {
  static const char *const with_scalar[] = {
      "add",     "less_table", "sqrt",        "add_scan", "max_reverse_scan", "windows", "rotate",
      "reverse", "replicate",  "shift_after", "prefixes", "suffixes",         "join"};
  for (size_t i = 0; i < COUNT_OF(with_scalar); i++) assert_linear(with_scalar[i], NULL, scattered);
  assert_linear("bins_up", ascending, scattered);
  assert_linear("lower_bound", ascending, ascending);
  assert_linear("replicate", small_counts, scattered);
  assert_linear("indices", NULL, small_counts);
  assert_linear("select", positions, scattered);
  assert_linear("count_indices", NULL, positions);
  assert_linear("group", positions, scattered);
  assert_linear("group_indices", NULL, positions);
}

TEST(views_and_folds_do_not_grow) {
  static const char *const names[] = {"take", "drop", "deshape", "sort_up", "add_fold", "min_fold"};
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    assert_int_equal(peak_bytes(names[i], NULL, ascending, (size_t)FACTOR * USUAL_LENGTH),
                     peak_bytes(names[i], NULL, ascending, USUAL_LENGTH));
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ACCOUNTED(sorts_and_searches_grow_linearly),
      ACCOUNTED(the_other_families_grow_linearly),
      ACCOUNTED(views_and_folds_do_not_grow),
  };
  return RUN_TESTS(tests);
}
