// Reading, detecting and assuming flags.
#include "reference/compare.h"
#include "support/bridge.h"
#include "support/expect.h"

static unsigned detected(const char *text) {
  ORD_AUTO ord_array *x = unflagged(text);
  unsigned flags = ord_detect(x);
  assert_int_equal(ord_flags(x), flags);
  return flags;
}

TEST(fewer_than_two_cells_have_both_flags) {
  static const char *const texts[] = {"i8 (): 1", "i8:", "f64: nan", "i8 (1 2): 2 1"};
  for (size_t i = 0; i < COUNT_OF(texts); i++) {
    ORD_AUTO ord_array *x = unflagged(texts[i]);
    assert_int_equal(ord_flags(x), REF_BOTH);
  }
}

TEST(a_new_array_is_not_scanned) {
  ORD_AUTO ord_array *x = unflagged("i8: 1 2 3");
  assert_int_equal(ord_flags(x), 0);
}

TEST(detect_follows_the_librarys_order) {
  assert_int_equal(detected("f64: -inf 0 -0 inf nan -nan"), ORD_ASC);
  assert_int_equal(detected("f32: nan 1 -1"), ORD_DSC);
  assert_int_equal(detected("f64: 0 -0 0"), REF_BOTH);
  assert_int_equal(detected("f64: 1 nan 2"), 0);
  assert_int_equal(detected("u64: 1 18446744073709551615"), ORD_ASC);
  assert_int_equal(detected("i8 (2 2): 1 9 2 0"), ORD_ASC);
  assert_int_equal(detected("i8 (3 0):"), REF_BOTH);
}

TEST(detect_sees_one_odd_element_anywhere) {
  enum { LENGTH = 300 };
  for (ord_type type = ORD_BIT; type <= ORD_F64; type++) {
    ref_array *x = ref_new_vector(type, LENGTH);
    for (size_t k = 0; k < (size_t)2 * LENGTH; k++) {
      for (size_t i = 0; i < LENGTH; i++) ref_set_integer(x, i, (i == k / 2) ^ (k % 2));
      ORD_AUTO ord_array *lent = lend(x, 0);
      assert_int_equal(ord_detect(lent), ref_true_flags(x));
    }
  }
}

TEST(detect_completes_a_flag_that_was_assumed) {
  ORD_AUTO ord_array *x = unflagged("i8: 4 4 4");
  ord_assume(x, ORD_ASC);
  assert_int_equal(ord_detect(x), REF_BOTH);
}

TEST(detect_compares_the_items_of_a_list) {
  ORD_AUTO ord_array *keys = unflagged("i8: 0 1 1 2");
  ORD_AUTO ord_array *rising = unflagged("f64: 1 1 0 nan");
  ORD_AUTO ord_array *list = ord_group(keys, rising);
  assert_int_equal(ord_detect(list), ORD_ASC);
  assert_int_equal(ord_detect(ord_item(list, 1)), ORD_DSC);
  assert_int_equal(ord_flags(ord_item(list, 1)), ORD_DSC);
}

TEST(assume_adds_to_the_flags) {
  ORD_AUTO ord_array *x = unflagged("i8: 4 4 4");
  ord_assume(x, ORD_DSC);
  assert_true(ord_flags(x) & ORD_DSC);
  ord_assume(x, ORD_ASC);
  ord_assume(x, 0);
  assert_int_equal(ord_flags(x), REF_BOTH);
}

TEST(assume_refuses_reserved_bits) {
  ORD_AUTO ord_array *x = unflagged("i8: 1 2");
  ord_assume(x, 4 | ORD_ASC);
  assert_error(ORD_ERROR_ARGUMENT, "assume: ");
  assert_int_equal(ord_flags(x), 0);
}

TEST(bins_remembers_the_order_that_it_verified) {
  ORD_AUTO ord_array *w = unflagged("i32: 0..999");
  ORD_AUTO ord_array *x = unflagged("i32: 5");
  ord_release(ord_bins_up(w, x));
  assert_int_equal(ord_flags(w), ORD_ASC);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ACCOUNTED(fewer_than_two_cells_have_both_flags),
      ACCOUNTED(a_new_array_is_not_scanned),
      ACCOUNTED(detect_follows_the_librarys_order),
      ACCOUNTED(detect_sees_one_odd_element_anywhere),
      ACCOUNTED(detect_completes_a_flag_that_was_assumed),
      ACCOUNTED(detect_compares_the_items_of_a_list),
      ACCOUNTED(assume_adds_to_the_flags),
      ACCOUNTED(assume_refuses_reserved_bits),
      ACCOUNTED(bins_remembers_the_order_that_it_verified),
  };
  return RUN_TESTS(tests);
}
