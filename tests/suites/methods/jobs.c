// The methods for whole jobs, on inputs shaped as each needs: each must be the path taken, and must
// agree with the reference, with flags and without.
#include <math.h>
#include <string.h>

#include "reference/compare.h"
#include "reference/families.h"
#include "support/expect.h"
#include "support/judge.h"
#include "support/path.h"
#include "support/refusals.h"

enum { N = 20000 };

static const ord_type WIDE_TYPES[] = {ORD_I32, ORD_U32, ORD_I64, ORD_U64, ORD_F32, ORD_F64};

static void assert_goes_by(const char *method, const char *name, const ref_array *w,
                           const ref_array *x) {
  const test_case c = {ref_find_primitive(name), w, x};
  const verdict v = judge_case(c);
  assert_true(v.passed);
  assert_int_equal(v.outcome, REF_ANSWERED);
  const char *path = path_of(c, true);
  if (!strstr(path, method)) fail_msg("%s went by \"%s\", not by %s", name, path, method);
  size_t refusals = 0;
  assert_true(survives_each_refusal(c, &refusals));
}

static int64_t noise(size_t i, int64_t bound) { return (int64_t)(mix_bits(i) % (uint64_t)bound); }

typedef int64_t pattern(size_t i);

static ref_array *list_of(ord_type type, size_t length, pattern *value) {
  ref_array *x = ref_new_vector(type, length);
  for (size_t i = 0; i < length; i++) ref_set_integer(x, i, value(i));
  x->flags = ref_true_flags(x);
  return x;
}

// ---- Sorts

static int64_t late(size_t i) {
  return 5000 + 70 * (int64_t)i - (noise(i, 50) ? 0 : noise(i + 1, 5000));
}
static int64_t early(size_t i) {
  return 70 * (int64_t)(i / 3) + (noise(i, 200) ? 0 : noise(i + 1, 900000));
}
static int64_t appended(size_t i) {
  return i < N - 300 ? 70 * (int64_t)i : noise(i, (int64_t)70 * N);
}
static int64_t feeds(size_t i, size_t count) {
  return 70 * (int64_t)(i % (N / count + 1) * count) + noise(i, 3);
}
static int64_t two_feeds(size_t i) { return feeds(i, 2); }
static int64_t three_feeds(size_t i) { return feeds(i, 3); }
static int64_t many_feeds(size_t i) { return feeds(i, 29); }
static int64_t too_many_feeds(size_t i) { return feeds(i, 45); }
static int64_t in_order(size_t i) { return 70 * (int64_t)i; }

TEST(sorts_use_the_order_that_is_there) {
  static const struct {
    pattern *value;
    const char *sort, *grade;
  } CASES[] = {{late, "strays", "strays"},
               {early, "strays", "strays"},
               {appended, "sorted start", "strays"},
               {in_order, "sorted start", "strays"},
               {two_feeds, "stretches", "stretches"},
               {three_feeds, "stretches", "stretches"},
               {many_feeds, "stretches", "stretches"},
               {too_many_feeds, "radix", "radix"}};
  for (size_t i = 0; i < COUNT_OF(CASES) * COUNT_OF(WIDE_TYPES); i++) {
    ref_free_all();
    ref_array *x =
        list_of(WIDE_TYPES[i % COUNT_OF(WIDE_TYPES)], N, CASES[i / COUNT_OF(WIDE_TYPES)].value);
    if (x->type == ORD_F64 && !x->flags) x->data[N - 5].f = NAN, x->data[N - 9].f = -0.0;
    x->flags = 0;
    const char *sort = CASES[i / COUNT_OF(WIDE_TYPES)].sort,
               *grade = CASES[i / COUNT_OF(WIDE_TYPES)].grade;
    assert_goes_by(sort, "sort_up", NULL, x);
    assert_goes_by(sort, "sort_down", NULL, x);
    assert_goes_by(grade, "sort_up", NULL, ref_reverse(x));
    assert_goes_by(grade, "grade_up", NULL, x);
    assert_goes_by("", "grade_down", NULL, x);
    assert_goes_by(grade, "grade_down", NULL, ref_reverse(x));
  }
}

// Half of the values are below 2^k times as far out as the nearer half, for each k.
static int64_t heavy_tail(size_t i) {
  return noise(i, (int64_t)4 << __builtin_ctzll(mix_bits(i + 1) | 1 << 14) * 2);
}
static int64_t two_tails(size_t i) { return 1100000000 + (i % 2 ? heavy_tail(i) : -heavy_tail(i)); }
static int64_t wide_core(size_t i) {
  return i % 100 == 1 ? noise(i, INT32_MAX) : 1000000000 + noise(i, 200000);
}
// The samples all fall on the few values that are close together.
static int64_t misleading(size_t i) { return i % (N / 32) == 0 ? 5 : noise(i, INT32_MAX); }

TEST(skewed_integers_are_sorted_apart) {
  pattern *const patterns[] = {heavy_tail, two_tails, wide_core, misleading};
  for (size_t i = 0; i < COUNT_OF(patterns) * 4; i++) {
    ref_free_all();
    const ref_array *x = list_of(WIDE_TYPES[i % 4], N, patterns[i / 4]);
    assert_goes_by("skewed", "sort_up", NULL, x);
    assert_goes_by("skewed", "sort_down", NULL, x);
  }
}

// ---- Tuples and joins

static int64_t times(size_t i) { return 10 * (int64_t)i + noise(i, 10); }
static int64_t bursts(size_t i) { return (int64_t)(i / 50) * 500 + (int64_t)(i % 50) / 7; }
static int64_t symbols(size_t i) { return noise(i + 7, 40) - 20; }
static int64_t hashes(size_t i) { return (int64_t)mix_bits((uint64_t)symbols(i)); }
static int64_t shuffled(size_t i) { return noise(i, (int64_t)10 * N); }
static int64_t halves(size_t i) { return (int64_t)i / 2; }
static int64_t eras(size_t i) { return (int64_t)i / 1000; }

static ref_array *pairs_of(ord_type type, size_t length, pattern *first, pattern *second) {
  ref_array *x = ref_beside(list_of(type, length, first), list_of(type, length, second));
  x->flags = ref_true_flags(x);
  return x;
}

TEST(tuples_that_fit_are_packed) {
  static const char *const DYADS[] = {"index_of", "progressive_index_of", "member_of", "without",
                                      "as_of",    "equal_pairs",          "first_by",  "last_by"};
  static const char *const MONADS[] = {"classify", "deduplicate", "occurrence_count", "counts",
                                       "grade_up", "grade_down",  "sort_up"};
  const ref_array *w = pairs_of(ORD_I64, N, symbols, shuffled),
                  *x = pairs_of(ORD_I32, N, symbols, halves);
  for (size_t i = 0; i < COUNT_OF(DYADS); i++) assert_goes_by("packed", DYADS[i], w, x);
  for (size_t i = 0; i < COUNT_OF(MONADS); i++) assert_goes_by("packed", MONADS[i], NULL, w);
  assert_goes_by("merge", "bins_up", pairs_of(ORD_I64, N, times, symbols),
                 pairs_of(ORD_I64, N, in_order, symbols));
  assert_goes_by("packed, counting", "grade_up", NULL, pairs_of(ORD_I64, N, symbols, times));
  assert_goes_by("hash of cells", "index_of", pairs_of(ORD_I64, N, hashes, times), x);
}

TEST(joins_merge_what_is_sorted_and_sort_the_rest) {
  pattern *const clocks[] = {times, bursts, shuffled}, *const keys[] = {symbols, hashes};
  for (size_t i = 0; i < 18; i++) {
    ref_free_all();
    const ref_array *w = pairs_of(ORD_I64, N / 4, clocks[i % 3], keys[i / 9]);
    assert_goes_by("packed", "as_of_by", w,
                   pairs_of(ORD_I64, N / 3, clocks[i / 3 % 3], keys[i / 9]));
  }
  // These are more keys than 16 bits can number.
  assert_goes_by("packed", "as_of_by", pairs_of(ORD_I64, (size_t)2 * N, times, in_order),
                 pairs_of(ORD_I64, 100, in_order, in_order));
  assert_goes_by("merge", "as_of", list_of(ORD_I64, N, times), list_of(ORD_I64, N, bursts));
  assert_goes_by("merge", "equal_pairs", list_of(ORD_I64, N, halves), list_of(ORD_I32, N, bursts));
  const ref_array *fine = pairs_of(ORD_I64, N, halves, symbols),
                  *coarse = pairs_of(ORD_I64, N / 4, eras, symbols);
  assert_goes_by("first column", "equal_pairs", fine, pairs_of(ORD_I64, N, bursts, symbols));
  assert_goes_by("packed", "equal_pairs", coarse, coarse);
  coarse = pairs_of(ORD_I64, N / 4, eras, hashes);
  assert_goes_by("", "equal_pairs", coarse, coarse);
}

TEST(a_join_past_the_limits_is_refused_before_it_allocates) {
  ORD_AUTO ord_array *length = ord_scalar_i64(17000000);
  ORD_AUTO ord_array *zero = unflagged("i8 (): 0");
  ORD_AUTO ord_array *zeros = ord_reshape(length, zero);
  assert_refused(ord_equal_pairs(zeros, zeros), ORD_ERROR_LIMIT, "equal_pairs");
}

// ---- Folds by key and over windows

static int64_t mixed_runs(size_t i) {
  return i % 500 < 200 ? (int64_t)(i / 500) * 500 : (int64_t)i - noise(i / 4, 2) * (int64_t)(i % 4);
}

TEST(folds_by_key_take_each_way_to_their_groups) {
  static const struct {
    pattern *keys;
    const char *method;
  } CASES[] = {{mixed_runs, "runs"}, {eras, "runs"}, {symbols, "slots"}, {hashes, "hash"}};
  static const char *const NAMES[] = {"add_by", "min_by", "max_by", "last_by"};
  for (size_t i = 0; i < COUNT_OF(CASES) * COUNT_OF(WIDE_TYPES); i++) {
    ref_free_all();
    const ref_array *keys = list_of(ORD_I64, N / 4, CASES[i % 4].keys),
                    *x = list_of(WIDE_TYPES[i / 4], N / 4, shuffled);
    for (size_t j = 0; j < COUNT_OF(NAMES); j++)
      assert_goes_by(CASES[i % 4].method, NAMES[j], keys, x);
  }
  assert_goes_by("ends", "max_by", list_of(ORD_I64, N, eras), list_of(ORD_F64, N, times));
}

TEST(extremes_of_windows_need_no_scalar_comparing) {
  static const int WIDTHS[] = {32, 33, 63, 100, 999, 5000};
  for (ord_type type = ORD_I8; type <= ORD_F64; type++) {
    for (size_t i = 0; i < COUNT_OF(WIDTHS); i++) {
      ref_free_all();
      ref_array *x = ref_new_vector(type, 1500 + i);
      for (size_t j = 0; j < x->count; j++)
        ref_set_integer(x, j,
                        noise(j, 20) + (int64_t)(j % 400 < 200 ? j % 400 : 400 - j % 400) / 2);
      assert_goes_by("vectors", i % 2 ? "min_moving" : "max_moving", ref_scalar(ORD_I64, WIDTHS[i]),
                     x);
    }
  }
  assert_goes_by("argument", "max_moving", ref_scalar(ORD_I64, 9), list_of(ORD_I64, N, times));
  assert_goes_by("starts", "min_moving", ref_scalar(ORD_I64, 9), list_of(ORD_I64, N, times));
}

static ord_array *call(const char *name, const char *w_text, const char *x_text) {
  ORD_AUTO ord_array *w = unflagged(w_text);
  ORD_AUTO ord_array *x = unflagged(x_text);
  return ord_find_primitive(name, 2)->dyadic(w, x);
}

TEST(a_value_affects_only_its_own_groups_and_windows) {
  assert_result(call("add_moving", "i8 (): 2", "f64: 1e30 1 2 inf 3 4"),
                "f64: 1e30 1e30 3 inf inf 7");
  assert_result(call("add_by", "i8: 1 1 2 2", "f64: 1e30 nan 1 2"), "f64: nan 3");
  assert_result(call("max_moving", "i8 (): 40", "f64: nan 1*100"), "f64: nan*40 1*61");
}

TEST(a_sum_overflows_only_if_its_result_does) {
  static const char *const EXTREMES = "i64: 9223372036854775807*2 -9223372036854775807*2";
  assert_result(call("add_by", "i8: 5*4", EXTREMES), "i64: 0");
  assert_result(call("add_moving", "i8: 0*4",
                     "i64: 9223372036854775807 -9223372036854775807 9223372036854775807 -1"),
                "i64: 9223372036854775807 0 9223372036854775807 9223372036854775806");
  assert_result(call("add_by", "i8: 1 2 1", "i8: 100 -100 27"), "i8: 127 -100");
  assert_refused(call("add_by", "i8: 1 1 2 2", EXTREMES), ORD_ERROR_OVERFLOW, "add_by");
}

TEST(a_sum_of_floats_is_as_accurate_as_one_from_left_to_right) {
  ORD_AUTO ord_array *tenths = unflagged("f64: 0.1*100000");
  ORD_AUTO ord_array *quick = ord_sum(tenths);
  ORD_AUTO ord_array *plain = ord_add_fold(tenths);
  assert_true(fabs(*(const double *)ord_data(quick) - 10000) <
              fabs(*(const double *)ord_data(plain) - 10000));
  // Totals of every sixteenth element would overflow here.
  ORD_AUTO ord_array *huge = unflagged("f64: 1e308 -1e308 0*14 1e308 -1e308 0*14 5");
  assert_result(ord_sum(huge), "f64 (): 5");
  assert_result(call("add_moving", "i8 (): 3", "f64: -1e308 1e308 1e308"), "f64: -1e308 0 1e308");
}

TEST(bad_arguments_get_clear_errors) {
  assert_refused(call("add_by", "i8: 1 2", "i8: 1"), ORD_ERROR_SHAPE, "lengths 2 and 1 differ");
  assert_refused(call("add_by", "i8: 1", "i8 (1 1): 1"), ORD_ERROR_SHAPE,
                 "x must have rank 1, not 2");
  assert_refused(call("add_moving", "i8 (): 0", "i8: 1"), ORD_ERROR_DOMAIN,
                 "a width must be at least 1, not 0");
  assert_refused(call("add_moving", "i8: 0 2", "i8: 1 1"), ORD_ERROR_DOMAIN,
                 "window 1 starts at 2, after its end");
  assert_refused(call("add_moving", "i8: 0 1 0", "i8: 1*3"), ORD_ERROR_DOMAIN,
                 "window 2 starts at 0, before the one before it does");
  assert_refused(call("add_moving", "f64: -1e300", "i8: 1"), ORD_ERROR_DOMAIN, "before x does");
  assert_refused(call("beside", "i64: 9007199254740993", "f64: 0.5"), ORD_ERROR_DOMAIN,
                 "9007199254740993 does not fit f64");
  assert_refused(call("as_of_by", "i8 (1 1): 1", "i8 (1 1): 1"), ORD_ERROR_SHAPE,
                 "needs a time and a key");
  ORD_AUTO ord_array *missed = call("as_of", "i8: 10 20", "i8: 5");
  ORD_AUTO ord_array *prices = unflagged("f64: 1 2");
  assert_refused(ord_select(missed, prices), ORD_ERROR_INDEX, "select");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(sorts_use_the_order_that_is_there),
      cmocka_unit_test(skewed_integers_are_sorted_apart),
      cmocka_unit_test(tuples_that_fit_are_packed),
      cmocka_unit_test(joins_merge_what_is_sorted_and_sort_the_rest),
      cmocka_unit_test(a_join_past_the_limits_is_refused_before_it_allocates),
      cmocka_unit_test(folds_by_key_take_each_way_to_their_groups),
      cmocka_unit_test(extremes_of_windows_need_no_scalar_comparing),
      cmocka_unit_test(a_value_affects_only_its_own_groups_and_windows),
      cmocka_unit_test(a_sum_overflows_only_if_its_result_does),
      cmocka_unit_test(a_sum_of_floats_is_as_accurate_as_one_from_left_to_right),
      cmocka_unit_test(bad_arguments_get_clear_errors)};
  return RUN_TESTS(tests);
}
