// The primitives of rows.lua.
#include "support/expect.h"

static ord_array *apply(const char *name, const char *w_text, const char *x_text) {
  const ord_primitive *primitive = ord_find_primitive(name, 0);
  ORD_AUTO ord_array *w = flagged(w_text);
  ORD_AUTO ord_array *x = flagged(x_text);
  assert_non_null(primitive);
  return w ? primitive->dyadic(w, x) : primitive->monadic(x);
}

static void assert_flagged(ord_array *result, const char *text, unsigned flags) {
  assert_int_equal(ord_flags(result), flags);
  assert_result(result, text);
}

TEST(an_argument_takes_the_narrowest_type_of_the_row) {
  assert_flagged(apply("halve", NULL, "i16: 9 4 -7"), "i16: 4 2 -3", ORD_DSC);
  assert_flagged(apply("halve", NULL, "u8: 4 255"), "i16: 2 127", ORD_ASC);
  assert_result(apply("halve", NULL, "u16: 65535"), "u32: 32767");
  assert_refused(apply("halve", NULL, "i32: 1"), ORD_ERROR_TYPE, "halve: does not take i32");
  assert_refused(apply("halve", NULL, "f32: 1"), ORD_ERROR_TYPE, "does not take f32");
  assert_refused(apply("bitwise_or", "u64: 1", "i8: 1"), ORD_ERROR_TYPE, "u64 with a signed type");
  assert_result(apply("mean", "i64: 1", "f32: 2"), "f64: 1.5");
}

// The examples under "Types" in docs/extending.md.
TEST(types_are_chosen_as_the_manual_shows) {
  assert_result(apply("midpoint", "i8: 2", "i16: 4"), "i16: 3");
  assert_result(apply("midpoint", "u8: 2", "u8: 4"), "i16: 3");
  assert_result(apply("midpoint", "i32: 2", "i64 (): 100"), "i32: 51");
  assert_refused(apply("midpoint", "i64: 2", "i64: 4"), ORD_ERROR_TYPE,
                 "midpoint: does not take i64");
  assert_result(apply("square_sum", "i64: 1", "i64: 3"), "i64: 10");
  assert_result(apply("mean", "i64: 1", "i64: 2"), "f64: 1.5");
  assert_result(apply("mean", "bit: 1", "bit: 0"), "f64: 0.5");
}

TEST(a_strict_sign_keeps_tuples_sorted) {
  assert_flagged(apply("complement", NULL, "i8 (2 2): 1 5 2 0"), "i16 (2 2): -2 -6 -3 -1", ORD_DSC);
  assert_flagged(apply("complement", NULL, "i32 (2 2): 1 5 2 0"), "f64 (2 2): -2 -6 -3 -1", 0);
  assert_flagged(apply("as_real", NULL, "i32 (2 2): 1 5 2 0"), "f64 (2 2): 1 5 2 0", ORD_ASC);
  // The row makes no tie here, but the conversion to its type does.
  assert_flagged(apply("as_real", NULL, "i64 (2 2): 9007199254740992 5 9007199254740993 0"),
                 "f64 (2 2): 9007199254740992 5 9007199254740992 0", 0);
}

TEST(an_undecided_strict_sign_is_verified) {
  assert_flagged(apply("stall", NULL, "i32 (2 2): 1 5 2 0"), "i32 (2 2): 1 5 2 0", ORD_ASC);
  assert_flagged(apply("stall", NULL, "i32 (2 2): 1234566 5 1234567 0"),
                 "i32 (2 2): 1234566 5 1234566 0", 0);
}

TEST(a_result_may_have_its_own_type) {
  assert_result(apply("is_odd", NULL, "i64: 2*70 3*70"), "bit: 0*70 1*70");
  assert_flagged(apply("mean", "i32: 1 2147483647", "i8 (): 2"), "f64: 1.5 1073741824.5", ORD_ASC);
  assert_flagged(apply("truncate", NULL, "f64: -1.5 2.5"), "i32: -1 2", ORD_ASC);
  assert_flagged(apply("truncate", NULL, "f64: 1 4294967296 inf nan"), "i32: 1 0 0 0", 0);
}

TEST(folds_and_scans_follow_their_definitions) {
  assert_result(apply("bitwise_or_fold", NULL, "u8: 1 4 16"), "u8 (): 21");
  assert_result(apply("bitwise_or_fold", NULL, "u16 (0 2):"), "u16: 0 0");
  assert_flagged(apply("bitwise_or_scan", NULL, "u8: 4 1 2"), "u8: 4 5 7", ORD_ASC);
  assert_flagged(apply("bitwise_or_reverse_scan", NULL, "u8: 4 1 2"), "u8: 7 3 2", ORD_DSC);
  assert_result(apply("implies_scan", NULL, "bit: 1 0 0 1 0"), "bit: 1 0 1 1 0");
  assert_result(apply("implies_table", "bit: 0 1", "bit: 0 1"), "bit (2 2): 1 1 0 1");
}

TEST(promotion_needs_no_kernel_for_every_type) {
  assert_result(apply("square_sum", "i8: 1 2", "i8: 100 3"), "i16: 10001 11");
  assert_result(apply("square_sum", "i64: 1", "i64: 3000000000"), "i64: 9000000000000000001");
  assert_result(apply("square_sum_scan", NULL, "i8: 1 100 2"), "i16: 1 10001 10005");
  assert_result(apply("square_sum_scan", NULL, "i64: 1 2"), "i64: 1 5");
  assert_result(apply("square_sum_scan", NULL, "i64: 7"), "i64: 7");
  assert_result(apply("twice_sum_fold", NULL, "i8: 1 2 100"), "i16 (): 405");
  assert_result(apply("twice_sum_fold", NULL, "i32:"), "i32 (): 0");
  assert_result(apply("twice_sum_fold", NULL, "i32 (2 0):"), "i32:");
}

TEST(a_refusal_is_an_error_on_every_path) {
  assert_flagged(apply("share", "i32: 10*200 20*200", "i8 (): 5"), "i32: 2*200 4*200", ORD_ASC);
  assert_refused(apply("share", "i32 (): 5", "i32: 0*200 1*200"), ORD_ERROR_DOMAIN,
                 "share: a share must be positive");
  assert_refused(apply("share", "f64: 1", "f64: -1"), ORD_ERROR_DOMAIN, "must be positive");
  assert_refused(apply("share_fold", NULL, "i32: 8 0"), ORD_ERROR_DOMAIN, "must be positive");
  assert_refused(apply("share_scan", NULL, "f64: 8 2 0"), ORD_ERROR_DOMAIN, "must be positive");
}

TEST(only_pairs_that_occur_are_refused) {
  assert_result(apply("ratio_fold", NULL, "bit: 0 1 1"), "u8 (): 0");
  assert_refused(apply("ratio_fold", NULL, "bit: 1 0"), ORD_ERROR_DOMAIN, "refused");
}

TEST(equal_floats_may_differ_in_sign) {
  assert_result(apply("with_sign", "f64 (): 1", "f64: 2*4000 nan*2000 -nan*2000"),
                "f64: 1*6000 -1*2000");
  assert_result(apply("with_sign", "f64 (): 1", "f64: 0.0*200 -0.0*200 2*9000"),
                "f64: 1*200 -1*200 1*9000");
}

TEST(helpers_may_have_loops_and_files_of_their_own) {
  assert_result(apply("gcd_fold", NULL, "u32: 84 36 60"), "u32 (): 12");
  assert_flagged(apply("year", NULL, "i32: -1*999 0*999 10956 10957 19782"),
                 "i32: 1969*999 1970*999 1999 2000 2024", ORD_ASC);
  assert_result(apply("mix", NULL, "u64: 0 1"), "u64: 0 11400714836765684190");
}

TEST(a_fold_comes_with_one_by_key_and_perhaps_a_moving_one) {
  assert_result(apply("gcd_by", "i8: 7 3 7 3", "u32: 84 10 36 25"), "u32: 12 5");
  assert_result(apply("twice_sum_by", "i8: 1 2 1 1", "i8: 1 9 2 100"), "i16: 405 9");
  assert_result(apply("twice_sum_by", "i8: 1*3 2*40", "i8: 1 2 100 0*39 1"),
                "i64: 405 549755813888");
  assert_refused(apply("share_by", "i8: 1 1", "i32: 8 0"), ORD_ERROR_DOMAIN, "must be positive");
  assert_result(apply("bitwise_and_moving", "i8 (): 2", "u8: 7 6 12 8"), "u8: 7 6 4 8");
  assert_result(apply("latest_moving", "i8 (): 3", "i32: 5 0 7 2 0 0 0"), "i32: 5 5 7 2 2 2 0");
  assert_result(apply("latest_moving", "i8 (): 2", "bit: 1 0 0"), "bit: 1 1 0");
  assert_result(apply("latest_by", NULL, "i32: 1"), "i32: 2");
  assert_null(ord_find_primitive("gcd_moving", 0));
  // This one is not associative, though no sample shows it, so each window must be folded on its
  // own.
  assert_result(apply("trapped_sum_moving", "i8 (): 3", "i32: 0 0 4 1234560 7"),
                "i32: 0 0 4 1234564 0");
}

TEST(an_identity_may_differ_by_type) {
  assert_result(apply("bitwise_and_fold", NULL, "u8:"), "u8 (): 255");
  assert_result(apply("bitwise_and_fold", NULL, "i32:"), "i32 (): -1");
  assert_result(apply("bitwise_and_fold", NULL, "u64:"), "u64 (): 18446744073709551615");
}

// All four of these ends are the same double as their neighbours.
TEST(a_domain_ends_at_the_very_integer) {
  assert_flagged(apply("since_launch", NULL, "i64: 1700000000000000001 1800000000000000001"),
                 "i64: 0 100000000000000000", ORD_ASC);
  assert_flagged(apply("since_launch", NULL, "i64: 1700000000000000000 1700000000000000001"),
                 "i64: 9 0", 0);
  assert_flagged(apply("since_launch", NULL, "i64: 1800000000000000002*99 1700000000000000001"),
                 "i64: 100000000000000001*99 0", 0);
}

TEST(nothing_leans_on_an_undecided_claim) {
  // By its signs this result would fit i32, and be computed without a check.
  assert_result(apply("spike", "i32: 1*5000 1234567 2000000*5000", "i8 (): 1"),
                "i64: 2*5000 3000000000 2000001*5000");
  // By its method this would be the last cell.
  assert_result(apply("false_max_fold", NULL, "i32: 1 2 1234567"), "i32 (): 1");
  // A constant argument need not give a constant result if a helper has state.
  ORD_AUTO ord_array *counted = apply("counter", NULL, "i32: 5*100");
  assert_int_equal(ord_flags(counted), 0);
}

TEST(a_description_is_kept_as_it_was_written) {
  assert_string_equal(ord_find_primitive("halve", 1)->description,
                      "Ends */ a comment, | a cell, <b>a tag</b> and\na line ?\?/ \\");
  assert_string_equal(ord_find_primitive("|", 2)->name, "modulus");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ACCOUNTED(an_argument_takes_the_narrowest_type_of_the_row),
      ACCOUNTED(types_are_chosen_as_the_manual_shows),
      ACCOUNTED(a_strict_sign_keeps_tuples_sorted),
      ACCOUNTED(an_undecided_strict_sign_is_verified),
      ACCOUNTED(a_result_may_have_its_own_type),
      ACCOUNTED(folds_and_scans_follow_their_definitions),
      ACCOUNTED(promotion_needs_no_kernel_for_every_type),
      ACCOUNTED(a_refusal_is_an_error_on_every_path),
      ACCOUNTED(only_pairs_that_occur_are_refused),
      ACCOUNTED(equal_floats_may_differ_in_sign),
      ACCOUNTED(helpers_may_have_loops_and_files_of_their_own),
      ACCOUNTED(a_fold_comes_with_one_by_key_and_perhaps_a_moving_one),
      ACCOUNTED(an_identity_may_differ_by_type),
      ACCOUNTED(a_domain_ends_at_the_very_integer),
      ACCOUNTED(nothing_leans_on_an_undecided_claim),
      ACCOUNTED(a_description_is_kept_as_it_was_written)};
  return RUN_TESTS(tests);
}
