// Columns of numbers, their nulls, and their runs.
#include "suites/frames/expect_columns.h"

TEST(each_kind_of_number_has_its_type) {
  static const char *const CASES[][2] = {
      {"b", "bit: 1 0 1"},       {"C", "u8: 255 0"},       {"s", "i16: -7 7"},
      {"f", "f32: nan -0"},      {"tdD", "i32: -1 19783"}, {"ttn", "i64: 0 5"},
      {"tDm", "i64: -5 5"},      {"tiM", "i32: 14 -2"},    {"L", "u64: 18446744073709551615 1"},
      {"d:18,3,64", "i64: -9 9"}};
  for (size_t i = 0; i < COUNT_OF(CASES); i++) {
    assert_column(FRAME(numbers(CASES[i][0], CASES[i][1])), CASES[i][1], NULL);
  }
}

TEST(misplaced_values_are_copied) {
  column *misaligned = numbers("s", "u8: 9 1 0 2 1 9");
  misaligned->buffers[1] = (const char *)misaligned->buffers[1] + 1;
  assert_column(FRAME(sliced(misaligned, 0, 2)), "i16: 1 258", NULL);
  assert_column(FRAME(sliced(numbers("b", "bit: 0*4 1*70 0"), 3, 72)), "bit: 0 1*70 0", NULL);
  assert_column(FRAME(numbers("b", "bit: 1 0 1"), sliced(numbers("b", "bit: 1*9 0*3"), 8, 4)),
                "bit: 1 0 1 1 0 0 0", NULL);
}

TEST(decimals_and_wide_integers_come_in_64_bits_where_they_fit) {
  assert_column(FRAME(numbers("d:9,2,32", "i32: -999999999 5")), "i64: -999999999 5", NULL);
  assert_column(FRAME(sliced(wide_numbers("d:38,-2", 2, "i64: 0 9 -3 -1 4 0"), 1, 2)), "i64: -3 4",
                NULL);
  assert_column(FRAME(wide_numbers("d:76,0,256", 4, "i64: -3 -1*3 4 0*3")), "i64: -3 4", NULL);
  assert_column(FRAME(wide_numbers("_pli128", 2, "i64: -1 -1")), "i64: -1", NULL);
  assert_column(FRAME(wide_numbers("_pli128", 2, "i64: -1 0")), "u64: 18446744073709551615", NULL);
  assert_column(FRAME(wide_numbers("_plu128", 2, "i64: 3 0")), "u64: 3", NULL);
  assert_column_refused(FRAME(wide_numbers("d:38,0", 2, "i64: -1 0")), ORD_ERROR_OVERFLOW,
                        "more digits");
  assert_column_refused(FRAME(wide_numbers("d:76,0,256", 4, "i64: 1 0 0 1")), ORD_ERROR_OVERFLOW,
                        "more digits");
  assert_column_refused(FRAME(wide_numbers("_pli128", 2, "i64: -1 0 -1 -1")), ORD_ERROR_OVERFLOW,
                        "no 64-bit type");
}

TEST(what_lies_under_a_null_need_not_fit) {
  assert_column(FRAME(with_nulls(wide_numbers("d:38,0", 2, "i64: 1 7 2 0"), "bit: 0 1")), "i64: 2",
                "bit: 0 1");
  assert_column(FRAME(with_nulls(BATCH(2, wide_numbers("d:38,0", 2, "i64: 1 7 2 0")), "bit: 0 1")),
                "i64: 2", "bit: 0 1");
}

TEST(float16_comes_as_f32_and_bool8_as_bits) {
  assert_column(FRAME(numbers("e", "u16: 15360 49408 1 31743 32768 64512 32256")),
                "f32: 1 -2.5 0x1p-24 65504 -0 -inf nan", NULL);
  assert_column(FRAME(as_bool8(numbers("c", "i8: 0 1 -128")), numbers("c", "i8: 2*5000 0")),
                "bit: 0 1*5002 0", NULL);
  static const char *const OTHER_METADATA[] = {
      "\1\0\0\0\24\0\0\0ARROW:extension:name\13\0\0\0arrow.other", "\0\0\0\0"};
  for (size_t i = 0; i < COUNT_OF(OTHER_METADATA); i++) {
    column *other = numbers("c", "i8: 0 2");
    other->schema.metadata = OTHER_METADATA[i];
    assert_column(FRAME(other), "i8: 0 2", NULL);
  }
}

TEST(nobody_gets_nulls_without_asking_for_the_bits) {
  AUTO_FRAME *frame = FRAME(with_nulls(numbers("c", "i8: 1 2"), "bit: 1 0"));
  assert_refused(ord_frame_column(frame, 0, NULL), ORD_ERROR_DOMAIN, "it holds nulls");
  assert_column(FRAME(sliced(with_nulls(numbers("c", "i8: 1 2"), "bit: 0 1"), 1, 1)), "i8: 2",
                NULL);
  assert_column(FRAME(numbers("c", "i8: 1 2")), "i8: 1 2", "bit: 1 1");
  assert_column(FRAME(bare("n", 3, 0), bare("n", 2, 1)), "i8:", "bit: 0*5");
  assert_column(FRAME(with_nulls(numbers("c", "i8: 1 2"), "bit: 0 1"), bare("c", 0, 2),
                      numbers("c", "i8: 3"), with_nulls(numbers("c", "i8: 4 5"), "bit: 1 0")),
                "i8: 2 3 4", "bit: 0 1 1 1 0");
}

TEST(nulls_at_one_end_are_dropped_by_a_view) {
  static const struct {
    const char *valid;
    unsigned flags;
    size_t skipped;
  } CASES[] = {{"bit: 0*30 1*970", ORD_ASC, 30},
               {"bit: 1*970 0*30", ORD_DSC, 0},
               {"bit: 1 0*30 1*969", 0, 0}};
  for (size_t i = 0; i < 4 * COUNT_OF(CASES); i++) {
    column *c = with_nulls(numbers("l", "i64: 1..1000"), CASES[i / 4].valid);
    const size_t offset = i / 2 % 2;
    if (i % 2 && !offset) c->array.null_count = 30;
    AUTO_FRAME *frame = FRAME(sliced(c, (int64_t)offset, 1000 - (int64_t)offset));
    ORD_AUTO ord_array *valid = NULL;
    ORD_AUTO ord_array *values = ord_frame_column(frame, 0, &valid);
    if (offset && !CASES[i / 4].flags) continue;
    assert_int_equal(ord_flags(valid), CASES[i / 4].flags);
    assert_int_equal(ord_data(valid) == c->buffers[0], !offset);
    ORD_AUTO ord_array *known = ord_replicate(valid, values);
    const int64_t *start = (const int64_t *)c->buffers[1];
    start += CASES[i / 4].skipped ? CASES[i / 4].skipped : offset;
    assert_int_equal(ord_data(known) == start, CASES[i / 4].flags != 0);
  }
}

static column *four_runs(void) {
  return RUNS(10, numbers("s", "i16: 2 3 7 10"),
              with_nulls(numbers("g", "f64: 1.5 0 -2 8"), "bit: 1 0 1 1"));
}

TEST(runs_may_be_sliced_chunked_and_masked) {
  assert_column(FRAME(four_runs()), "f64: 1.5*2 -2*4 8*3", "bit: 1 1 0 1*7");
  assert_column(FRAME(sliced(four_runs(), 4, 1)), "f64: -2", NULL);
  assert_column(FRAME(sliced(four_runs(), 10, 0)), "f64:", NULL);
  assert_column(
      FRAME(sliced(four_runs(), 1, 4), sliced(four_runs(), 0, 0), sliced(four_runs(), 6, 2)),
      "f64: 1.5 -2*3 8", "bit: 1 0 1*4");
  assert_column(FRAME(sliced(with_nulls(BATCH(10, four_runs()), "bit: 1*4 0 1*5"), 1, 5)),
                "f64: 1.5 -2 -2", "bit: 1 0 1 0 1");
  column *bits = RUNS(4, sliced(numbers("i", "i32: 9 1 4"), 1, 2), numbers("b", "bit: 1 0"));
  assert_column(FRAME(with_nulls(BATCH(4, bits), "bit: 1 1 0 1")), "bit: 1 0 0", "bit: 1 1 0 1");
  column *too_large = RUNS(3, numbers("i", "i32: 2 3"), wide_numbers("d:38,0", 2, "i64: 1 7 2 0"));
  assert_column(FRAME(with_nulls(BATCH(3, too_large), "bit: 0 0 1")), "i64: 2", "bit: 0 0 1");
  assert_column(FRAME(RUNS(5000, numbers("l", "i64: 1..5000"), numbers("s", "i16: 1..5000"))),
                "i16: 1..5000", NULL);
}

TEST(runs_are_not_expanded) {
  enum { LENGTH = 1 << 20 };
  AUTO_FRAME *frame = FRAME(RUNS(LENGTH, numbers("i", "i32: 5 1048576"), numbers("c", "i8: 1 2")));
  ORD_AUTO ord_array *values = ord_frame_column(frame, 0, NULL);
  assert_int_equal(ord_flags(values), ORD_ASC);
  assert_result(ord_deduplicate(values), "i8: 1 2");
  assert_true(is_unwritten(values));
  assert_int_equal(((const int8_t *)ord_data(values))[LENGTH - 1], 2);
  assert_false(is_unwritten(values));
}

TEST(runs_must_rise_and_reach_the_end) {
  static const char *const ENDS[] = {"i32: 2 3 4", "i32: 3 2 5", "i32: 2 2 5", "i32:"};
  for (size_t i = 0; i < COUNT_OF(ENDS); i++) {
    assert_column_refused(FRAME(RUNS(5, numbers("i", ENDS[i]), numbers("c", "i8: 1 2 3"))),
                          ORD_ERROR_ARGUMENT, "the ends of its runs");
  }
  column *ends = with_nulls(numbers("i", "i32: 2 5"), "bit: 0 1");
  ends->array.null_count = 1;
  assert_column_refused(FRAME(RUNS(5, ends, numbers("c", "i8: 1 2"))), ORD_ERROR_ARGUMENT,
                        "the ends of its runs");
  assert_column_refused(FRAME(RUNS(5, numbers("i", "i32: 2 5"), numbers("c", "i8: 1"))),
                        ORD_ERROR_ARGUMENT, "shorter than its parent");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      BALANCED(each_kind_of_number_has_its_type),
      BALANCED(misplaced_values_are_copied),
      BALANCED(decimals_and_wide_integers_come_in_64_bits_where_they_fit),
      BALANCED(what_lies_under_a_null_need_not_fit),
      BALANCED(float16_comes_as_f32_and_bool8_as_bits),
      BALANCED(nobody_gets_nulls_without_asking_for_the_bits),
      BALANCED(nulls_at_one_end_are_dropped_by_a_view),
      BALANCED(runs_may_be_sliced_chunked_and_masked),
      BALANCED(runs_are_not_expanded),
      BALANCED(runs_must_rise_and_reach_the_end)};
  return RUN_TESTS(tests);
}
