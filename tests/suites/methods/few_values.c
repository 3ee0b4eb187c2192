// Long arrays of few possible values, which are translated by a table or sifted value by value, and
// the vector kernels for bits. The lengths leave every kind of ragged end.
#include <string.h>

#include "reference/compare.h"
#include "reference/families.h"
#include "support/bridge.h"
#include "support/expect.h"
#include "support/judge.h"
#include "support/notation.h"
#include "support/path.h"
#include "support/refusals.h"

static test_case case_of(const char *name, const ref_array *w, const ref_array *x) {
  const ref_primitive *primitive = ref_find_primitive(name);
  return (test_case){primitive, ref_arity(primitive) == 2 ? w : NULL, x};
}

static void assert_agrees(const char *name, const ref_array *w, const ref_array *x) {
  assert_true(judge_case(case_of(name, w, x)).passed);
}

static void assert_goes_by(const char *path, const char *name, const ref_array *w,
                           const ref_array *x) {
  test_case c = case_of(name, w, x);
  assert_true(judge_case(c).passed);
  if (!strstr(path_of(c, false), path)) fail_msg("%s went by \"%s\"", name, path_of(c, false));
  size_t refusals = 0;
  assert_true(survives_each_refusal(c, &refusals));
}

static ref_array *drawn(ord_type type, size_t length, ref_int low, size_t values) {
  random_source source = random_seeded(length, "drawn", values);
  ref_array *x = ref_new_vector(type, length);
  for (size_t i = 0; i < length; i++) ref_set_integer(x, i, low + random_below(&source, values));
  return x;
}

static const ref_array *with_true_flags(const ref_array *x) {
  return ref_alias(x, ref_true_flags(x));
}

static const ref_array *sorted(const ref_array *x) {
  const ref_array *result = NULL;
  assert_int_equal(ref_apply(ref_find_primitive("sort_up"), NULL, x, REF_ROUND_ONCE, &result),
                   REF_ANSWERED);
  return with_true_flags(result);
}

static const struct {
  ord_type type;
  int low;
  size_t values;
} NARROW[] = {{ORD_BIT, 0, 2},   {ORD_BIT, 0, 1},      {ORD_BIT, 1, 1},       {ORD_I8, -128, 256},
              {ORD_I8, -3, 16},  {ORD_I8, 111, 17},    {ORD_U8, 0, 256},      {ORD_U8, 120, 130},
              {ORD_I16, -9, 20}, {ORD_I16, 32700, 68}, {ORD_U16, 65300, 236}, {ORD_U16, 0, 5}};

TEST(searches_for_narrow_needles_go_by_their_values) {
  for (size_t i = 0; i < COUNT_OF(NARROW); i++) {
    ref_free_all();
    const ref_array *needles =
        drawn(NARROW[i].type, 1100 + 37 * i, NARROW[i].low, NARROW[i].values);
    // The answers take one byte for the shorter haystack and two for the longer.
    const ref_array *haystack =
        drawn(i % 3 ? ORD_I32 : ORD_F64, i % 2 ? 60 : 300, NARROW[i].low - 2, NARROW[i].values + 4);
    assert_goes_by("translate", "index_of", haystack, needles);
    assert_goes_by("translate", "member_of", needles, haystack);
    assert_goes_by("translate", "bins_up", sorted(haystack), needles);
    assert_agrees("lower_bound", sorted(haystack), needles);
    assert_agrees("bins_down", with_true_flags(ref_reverse(sorted(haystack))), needles);
    assert_agrees("bins_up", haystack, needles);
    assert_agrees("classify", NULL, needles);
    assert_agrees("index_of", needles, needles);
  }
}

TEST(sorted_narrow_needles_are_filled_by_runs) {
  static const char *const texts[] = {"i8: -128*5000 -127*5000 -125*5000",
                                      "u16: 60000*2900 59998*2000 59997*1900"};
  for (size_t i = 0; i < COUNT_OF(texts); i++) {
    ref_free_all();
    const ref_array *needles = parse_array(texts[i]), *haystack = parse_array("i32: -127 59998 3");
    assert_agrees("index_of", haystack, needles);
    assert_non_null(strstr(path_of(case_of("index_of", haystack, needles), true), "runs"));
    assert_agrees("member_of", needles, haystack);
    assert_agrees("classify", NULL, needles);
  }
}

TEST(select_by_bits_or_bytes) {
  for (ord_type type = ORD_BIT; type <= ORD_F64; type++) {
    ref_free_all();
    const ref_array *x = drawn(type, 256, 0, type == ORD_BIT ? 2 : 100);
    assert_goes_by("translate", "select", drawn(ORD_BIT, 577 + type, 0, 2), x);
    assert_agrees("select", drawn(ORD_BIT, 640, 1, 1), x);
    assert_agrees("select", drawn(ORD_BIT, 640, 0, 2), ref_slice(x, 0, 1, 0));
    assert_agrees("select", drawn(ORD_U8, 1200, 0, 256), x);
    assert_agrees("select", drawn(ORD_I8, 700, 3, 33), ref_slice(x, 0, 36, 0));
    assert_agrees("select", drawn(ORD_I8, 700, 3, 33), ref_slice(x, 0, 35, 0));
    assert_agrees("select", drawn(ORD_I8, 700, -2, 9), x);
  }
}

// The type of a result follows the values that are there, and so does an error.
TEST(bits_beside_a_scalar_are_evaluated_twice_at_most) {
  static const char *const names[] = {"add",          "subtract", "multiply", "divide",
                                      "floor_divide", "less",     "modulus",  "power",
                                      "min",          "negate",   "not",      "reciprocal"};
  static const char *const scalars[] = {"bit (): 1",   "i8 (): 127",
                                        "i8 (): 0",    "f32 (): -0.5",
                                        "f64 (): nan", "u64 (): 18446744073709551615"};
  for (size_t i = 0; i < COUNT_OF(names) * COUNT_OF(scalars); i++) {
    for (size_t form = 0; form < 3; form++) {
      ref_free_all();
      const ref_array *bits = drawn(ORD_BIT, 512 + i, NARROW[form].low, NARROW[form].values);
      const ref_array *scalar = parse_array(scalars[i % COUNT_OF(scalars)]);
      assert_agrees(names[i / COUNT_OF(scalars)], scalar, bits);
      assert_agrees(names[i / COUNT_OF(scalars)], bits, scalar);
    }
  }
  assert_goes_by("translate", "add", parse_array("i8 (): 5"), drawn(ORD_BIT, 600, 0, 2));
}

TEST(a_handful_of_cells_are_sifted_from_many_needles) {
  static const char *const haystacks[] = {"f64: 3 nan 2.5 -0.0 3 1e300", "i64: 1 -1 1 4294967297",
                                          "bit: 1", "i8 (0): "};
  static const ord_type types[] = {ORD_I16, ORD_U16, ORD_I32, ORD_U32, ORD_U64, ORD_F32, ORD_F64};
  for (size_t i = 0; i < COUNT_OF(haystacks) * COUNT_OF(types); i++) {
    ref_free_all();
    const ref_array *haystack = parse_array(haystacks[i % COUNT_OF(haystacks)]);
    const ref_array *needles = drawn(types[i / COUNT_OF(haystacks)], 4090 + 3 * i, 0, 5);
    assert_goes_by("sift", "index_of", haystack, needles);
    assert_goes_by("sift", "member_of", needles, haystack);
  }
  assert_agrees("index_of", parse_array("f32: 1 nan 0"), parse_array("f64: 2*70 nan -0.0 1 nan"));
}

TEST(many_needles_of_16_bits_go_by_a_table_of_every_value) {
  static const size_t lengths[] = {100, 1000, 40000};
  for (size_t i = 0; i < COUNT_OF(lengths); i++) {
    ref_free_all();
    const ref_array *haystack = drawn(ORD_I16, lengths[i], INT16_MIN, 1 << 16);
    const ref_array *needles = drawn(ORD_I16, 33000, INT16_MIN, 1 << 16);
    assert_goes_by("full table", "index_of", haystack, needles);
    if (i == 1) assert_goes_by("full table", "member_of", needles, haystack);
  }
}

TEST(occurrences_are_counted_in_a_slot_for_each_value) {
  for (size_t i = 0; i < COUNT_OF(NARROW); i++) {
    ref_free_all();
    // Bits need no slots, since a running count of them tells both counts.
    assert_goes_by(NARROW[i].type == ORD_BIT ? "plain" : "lookup table", "occurrence_count", NULL,
                   drawn(NARROW[i].type, 1100 + 37 * i, NARROW[i].low, NARROW[i].values));
  }
  assert_goes_by("lookup table", "occurrence_count", NULL, drawn(ORD_I64, 1500, INT64_MAX - 9, 10));
  assert_goes_by("lookup table", "occurrence_count", NULL, drawn(ORD_F64, 1500, -4, 10));
}

TEST(distinct_bits_keep_their_order_wherever_they_first_change) {
  static const char *const texts[] = {"bit: 0*700",   "bit: 1*700",    "bit: 1 0*700 1",
                                      "bit: 0*8 1 0", "bit: 1*64 0 1", "bit: 0*699 1",
                                      "bit: 1*2049 0"};
  for (size_t i = 0; i < COUNT_OF(texts); i++)
    assert_agrees("deduplicate", NULL, parse_array(texts[i]));
}

// A table of cells takes room for each, so it is made of the fewer.
TEST(many_needles_of_an_unlike_type_stay_the_source_of_the_table) {
  enum { LENGTH = 200000 };
  const ref_array *haystack = drawn(ORD_I8, LENGTH, -5, 10);
  const ref_array *needles = drawn(ORD_U64, 1100, (ref_int)1 << 63, 1000);
  ledger_open(&test_ledger);
  arguments lent = lend_arguments(case_of("index_of", haystack, needles), false);
  ledger_restart(&test_ledger);
  ord_release(call_library("index_of", lent));
  size_t most_bytes = test_ledger.peak_bytes - test_ledger.live_bytes;
  release_arguments(lent);
  assert_true(ledger_close(&test_ledger));
  assert_in_range(most_bytes, 1, 2 * LENGTH);
}

TEST(a_few_groups_are_sifted_in_turn) {
  static const ord_type key_types[] = {ORD_BIT, ORD_I8, ORD_U16, ORD_I64, ORD_U64, ORD_F32};
  for (ord_type type = ORD_BIT; type <= ORD_F64; type++) {
    ref_free_all();
    ord_type key_type = key_types[type % COUNT_OF(key_types)];
    bool drops = key_type == ORD_I8 || key_type == ORD_F32;
    size_t length = 4000 + 61 * (size_t)type;
    const ref_array *keys = drawn(key_type, length, -(ref_int)drops, key_type == ORD_BIT ? 2 : 3);
    assert_goes_by("sift", "group", keys, drawn(type, length, 0, type == ORD_BIT ? 2 : 100));
    assert_goes_by("sift", "group_indices", NULL, keys);
    assert_agrees("count_indices", NULL, keys);
  }
  assert_agrees("group", drawn(ORD_I8, 4200, 0, 3), drawn(ORD_BIT, 4200, 0, 2));
  assert_agrees("group", parse_array("i8: 3*300 0*300 3 6"), drawn(ORD_I32, 601, 0, 100));
}

TEST(a_few_values_are_sifted_at_either_end_of_their_type) {
  static const char *const names[] = {"grade_up", "grade_down", "sort_up", "sort_down"};
  for (ord_type type = ORD_BIT; type <= ORD_U64; type++) {
    for (size_t i = 0; i < COUNT_OF(names); i++) {
      ref_free_all();
      size_t values = type == ORD_BIT ? 2 : 3;
      ref_int top = ref_type_range(type).high - (ref_int)values + 1;
      assert_agrees(names[i], NULL, drawn(type, 4100 + i, top, values));
      assert_agrees(names[i], NULL, drawn(type, 600 + i, ref_type_range(type).low, values));
    }
    assert_goes_by("sift", "grade_up", NULL, drawn(type, 700, 0, 2));
  }
}

TEST(vector_kernels_for_bits_at_each_ragged_end) {
  static const char *const names[] = {"reverse", "not_equal_scan", "equal_reverse_scan", "less",
                                      "add",     "replicate"};
  for (size_t length = 504; length < 530; length++) {
    ref_free_all();
    const ref_array *w = drawn(ORD_BIT, length + 1, 0, 2), *x = drawn(ORD_BIT, length, 0, 2);
    for (size_t i = 0; i < COUNT_OF(names); i++) {
      assert_agrees(names[i], ref_slice(w, 1, length, 0), x);
    }
    assert_agrees("replicate", drawn(ORD_BIT, length, 1, 1), x);
    assert_agrees("replicate", drawn(ORD_I8, length, 0, length % 2 ? 4 : 70), x);
  }
}

TEST(narrow_elements_repeated_a_few_times) {
  static const ord_type types[] = {ORD_BIT, ORD_I8, ORD_U16};
  for (size_t times = 2; times < 140; times += times < 18 ? 1 : 55) {
    for (size_t i = 0; i < COUNT_OF(types); i++) {
      ref_free_all();
      size_t length = times == 2 ? 4500 : 290 + times;
      assert_agrees("replicate", ref_scalar(ORD_I32, times),
                    drawn(types[i], length, 0, i ? 100 : 2));
    }
  }
}

TEST(narrow_scans_from_the_end_go_forward) {
  static const char *const names[] = {"add_reverse_scan", "min_reverse_scan", "max_reverse_scan"};
  static const ord_type types[] = {ORD_I8, ORD_U16, ORD_I32, ORD_F32};
  for (size_t i = 0; i < COUNT_OF(names) * COUNT_OF(types); i++) {
    ref_free_all();
    const ref_array *x = drawn(types[i % COUNT_OF(types)], 700 + i, 0, 120);
    assert_agrees(names[i / COUNT_OF(types)], NULL, x);
    assert_agrees(names[i / COUNT_OF(types)], NULL, sorted(x));
  }
  assert_agrees("min_reverse_scan", NULL, parse_array("f32: 1*300 nan 2*300 0"));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(searches_for_narrow_needles_go_by_their_values),
      cmocka_unit_test(sorted_narrow_needles_are_filled_by_runs),
      cmocka_unit_test(select_by_bits_or_bytes),
      cmocka_unit_test(bits_beside_a_scalar_are_evaluated_twice_at_most),
      cmocka_unit_test(a_handful_of_cells_are_sifted_from_many_needles),
      cmocka_unit_test(many_needles_of_16_bits_go_by_a_table_of_every_value),
      cmocka_unit_test(occurrences_are_counted_in_a_slot_for_each_value),
      cmocka_unit_test(distinct_bits_keep_their_order_wherever_they_first_change),
      cmocka_unit_test(many_needles_of_an_unlike_type_stay_the_source_of_the_table),
      cmocka_unit_test(a_few_groups_are_sifted_in_turn),
      cmocka_unit_test(a_few_values_are_sifted_at_either_end_of_their_type),
      cmocka_unit_test(vector_kernels_for_bits_at_each_ragged_end),
      cmocka_unit_test(narrow_elements_repeated_a_few_times),
      cmocka_unit_test(narrow_scans_from_the_end_go_forward),
  };
  return RUN_TESTS(tests);
}
