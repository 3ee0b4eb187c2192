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

TEST(a_description_is_kept_as_it_was_written) {
  assert_string_equal(ord_find_primitive("halve", 1)->description,
                      "Ends */ a comment, | a cell, <b>a tag</b> and\na line ?\?/ \\");
  assert_string_equal(ord_find_primitive("|", 2)->name, "modulus");
}

int main(void) {
  const struct CMUnitTest tests[] = {ACCOUNTED(an_argument_takes_the_narrowest_type_of_the_row),
                                     ACCOUNTED(a_result_may_have_its_own_type),
                                     ACCOUNTED(folds_and_scans_follow_their_definitions),
                                     ACCOUNTED(promotion_needs_no_kernel_for_every_type),
                                     ACCOUNTED(a_refusal_is_an_error_on_every_path),
                                     ACCOUNTED(only_pairs_that_occur_are_refused),
                                     ACCOUNTED(equal_floats_may_differ_in_sign),
                                     ACCOUNTED(a_description_is_kept_as_it_was_written)};
  return RUN_TESTS(tests);
}
