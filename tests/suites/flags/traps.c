// Small inputs on which a careless flag rule or shortcut goes wrong.
#include "support/expect.h"

TEST(wrapping_would_break_the_order) {
  static const written_call calls[] = {
      {"add", "u8: 3 90 250", "u8: 0 7 7"},
      {"negate", NULL, "i16: -32768 -5 9"},
      {"abs", NULL, "i32: -2147483648 -1 0"},
      {"subtract", "u32: 0 5 9", "u32 (): 6"},
      {"add", "i64: -1 9223372036854775807", "i8: 0 1"},
      {"floor_divide", "i32: -2147483648 0 4", "i32 (): -1"},
      {"floor_divide", "i64: -7 -1 0 7", "i64 (): 2"},
      {"add_fold", NULL,
       "i64: 9223372036854775807 9223372036854775807 -9223372036854775808 -9223372036854775808"},
  };
  assert_calls_agree(calls, COUNT_OF(calls));
}

TEST(nan_can_appear_where_neither_end_shows_it) {
  static const written_call calls[] = {
      {"add", "f64: -inf -inf 0", "f64: 0 inf inf"}, {"multiply", "f64 (): inf", "f64: -1 0 1"},
      {"multiply", "f64 (): 0", "f64: 1 2 inf"},     {"divide", "i8: -1 0 1", "i8 (): 0"},
      {"greater", "f64: 1 2 nan", "f64 (): 1"},      {"negate", NULL, "f32: 1 2 nan"},
      {"min_scan", NULL, "f64: 3 1 nan 0"},          {"min_fold", NULL, "f64: 1 2 nan"},
      {"sort_up", NULL, "f64: 2 -nan -inf nan 1"},
  };
  assert_calls_agree(calls, COUNT_OF(calls));
}

TEST(an_infinite_end_keeps_its_place_beside_a_finite_scalar) {
  static const written_call calls[] = {
      {"add", "f64: -inf 1 inf", "f64 (): 2"},   {"subtract", "i8 (): 2", "f32: -inf 1 inf"},
      {"multiply", "f64: 1 2 inf", "i8 (): 3"},  {"multiply", "f32 (): -3", "f32: 1 2 inf"},
      {"add", "f64: -inf 1 inf", "f64 (): inf"}, {"subtract", "i8 (): 2", "f64: 1 inf nan"},
  };
  assert_calls_agree(calls, COUNT_OF(calls));
}

TEST(tuples_stay_sorted_only_where_no_ties_are_made) {
  static const written_call calls[] = {
      {"add", "i8 (2 2): 1 127 2 0", "i8 (): 1"},
      {"subtract", "i8 (): 1", "u64 (2 2): 1 5 2 0"},
      {"multiply", "i8 (2 2): 1 5 2 0", "i8 (): -3"},
      {"negate", NULL, "i8 (2 2): 1 5 2 0"},
      {"add", "i8 (2 2): 1 5 2 0", "i8 (2 2): 0 9 0 9"},
      {"add", "i8: 0 0", "i8 (2 2): 1 5 2 0"},
      {"add", "i8 (2 2): 1 5 2 0", "f64 (): 1e300"},
      {"multiply", "u8 (2 2): 1 5 2 0", "u8 (2 2): 0 1 0 1"},
      {"add_table", "i8 (2 2): 1 5 2 0", "f64: 1e300 0"},
  };
  assert_calls_agree(calls, COUNT_OF(calls));
  ORD_AUTO ord_array *tuples = flagged("i8 (2 2): 1 5 2 0");
  ORD_AUTO ord_array *offsets = unflagged("i8: 3 -9 4");
  ORD_AUTO ord_array *table = ord_add_table(tuples, offsets);
  assert_int_equal(ord_flags(table), ORD_ASC);
}

TEST(equal_floats_may_differ_and_runs_do_not_sum_to_products) {
  static const written_call calls[] = {
      {"reciprocal", NULL, "f64: 0 -0 0"},
      {"divide", "f64: 1 2", "f64 (): -0"},
      {"add_fold", NULL, "f64: 0.1*100"},
  };
  assert_calls_agree(calls, COUNT_OF(calls));
}

TEST(some_functions_are_monotone_on_part_of_their_domain) {
  static const written_call calls[] = {
      {"divide", "i8 (): 6", "i8: -3 -1 2 3"}, {"multiply", "i8: -2 0 2", "i8: -2 0 2"},
      {"or", "i8: 0 1 2", "i8: 0 1 2"},        {"select", "i8: -1 0 1", "i16: 10 20 30"},
      {"take", "i8 (): 4", "i8: 1 2"},
  };
  assert_calls_agree(calls, COUNT_OF(calls));
}

TEST(a_tie_in_one_column_exposes_the_next) {
  static const written_call calls[] = {
      {"min", "i8 (): 1", "i8 (2 2): 1 5 2 0"}, {"add", "f64 (): 1e17", "f64 (2 2): 1 64 2 0"},
      {"deshape", NULL, "i8 (2 2): 0 5 1 2"},   {"select", "i8 (2 2): 0 2 1 0", "i8: 4 4 9"},
      {"suffixes", NULL, "i8: 1 2 3"},          {"suffixes", NULL, "i8: 3 3"},
  };
  assert_calls_agree(calls, COUNT_OF(calls));
}

TEST(ties_seams_and_mixed_types) {
  static const written_call calls[] = {
      {"grade_up", NULL, "i8: 5 5 2 2"},
      {"join", "i8: 1 4", "i8: 3 9"},
      {"less", "i64: 9007199254740992 9007199254740993", "f64 (): 9007199254740994"},
      {"equal", "i64: 9007199254740992 9007199254740993", "f64 (): 9007199254740992"},
      {"bins_up", "u64: 0 9223372036854775808 18446744073709551615",
       "i64: -1 0 9223372036854775807"},
  };
  assert_calls_agree(calls, COUNT_OF(calls));
}

TEST(rounding_to_floats_makes_ties_between_rows) {
  static const char rows[] = "i64 (600 2): 0*1196 1152921504606846976 5 1152921504606846977 1";
  static const written_call calls[] = {
      {"merge", rows, "f64 (1 2): 0 0"}, {"union", "f32 (1 2): 0 0", rows},
      {"join", "f64 (1 2): 0 0", rows},  {"shift_before", "f64: 0 0", rows},
      {"add", rows, "f64 (): 0"},        {"divide", rows, "i8 (): 1"},
      {"max", rows, "f64 (): -inf"},     {"index_of", rows, "f64 (2 2): 0x1p60 1 0x1p60 5"},
  };
  assert_calls_agree(calls, COUNT_OF(calls));
}

TEST(counts_may_be_far_past_any_length) {
  static const written_call calls[] = {
      {"drop", "f64 (): 1e300", "i8: 1 2 3"},
      {"drop", "i64 (): -9223372036854775808", "i8: 1 2 3"},
      {"drop", "u64 (): 18446744073709551615", "i8: 1 2 3"},
      {"drop", "f64: 1 -1e300", "i8 (2 2): 1..4"},
      {"rotate", "f64: 1e300 -1e300", "i8 (7 3): 1..21"},
      {"rotate", "f64 (): -1e300", "i8: 1..7"},
      {"rotate", "i64 (): -9223372036854775808", "i8: 1..7"},
      {"rotate", "u64 (): 18446744073709551615", "i8: 1..7"},
      {"replicate", "u64 (): 18446744073709551615", "i8:"},
      {"select", "u64: 18446744073709551615", "i8: 1 2 3"},
  };
  assert_calls_agree(calls, COUNT_OF(calls));
}

TEST(only_the_final_product_has_to_fit) {
  static const written_call calls[] = {
      {"multiply_fold", NULL, "i64: 0 9223372036854775807*5"},
      {"multiply_fold", NULL, "i64: -1 -1 -9223372036854775808"},
      {"multiply_fold", NULL, "i64: -1 2 4611686018427387904"},
      {"or", "u64: 18446744073709551615 1", "u64: 1 18446744073709551615"},
      {"span", "u64: 0 18446744073709551615", "u64 (): 1"},
  };
  assert_calls_agree(calls, COUNT_OF(calls));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(wrapping_would_break_the_order),
      cmocka_unit_test(nan_can_appear_where_neither_end_shows_it),
      cmocka_unit_test(an_infinite_end_keeps_its_place_beside_a_finite_scalar),
      cmocka_unit_test(tuples_stay_sorted_only_where_no_ties_are_made),
      cmocka_unit_test(equal_floats_may_differ_and_runs_do_not_sum_to_products),
      cmocka_unit_test(some_functions_are_monotone_on_part_of_their_domain),
      cmocka_unit_test(a_tie_in_one_column_exposes_the_next),
      cmocka_unit_test(ties_seams_and_mixed_types),
      cmocka_unit_test(rounding_to_floats_makes_ties_between_rows),
      cmocka_unit_test(counts_may_be_far_past_any_length),
      cmocka_unit_test(only_the_final_product_has_to_fit),
  };
  return RUN_TESTS(tests);
}
