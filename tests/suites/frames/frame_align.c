// ord_frame_align.
#include "suites/frames/expect_columns.h"

static ord_status align(column *a, column *b, ord_array **w, ord_array **x) {
  AUTO_FRAME *a_frame = FRAME(a);
  AUTO_FRAME *b_frame = FRAME(b);
  return ord_frame_align(a_frame, 0, b_frame, 0, w, x);
}

// Each check is made in both orders.
#define assert_aligned(a, b, a_after, b_after)                             \
  do {                                                                     \
    ord_array *lists[4];                                                   \
    assert_int_equal(align(a, b, &lists[0], &lists[1]), ORD_OK);           \
    assert_int_equal(align(b, a, &lists[3], &lists[2]), ORD_OK);           \
    const char *wanted[] = {a_after, b_after};                             \
    for (size_t k = 0; k < 4; k++) assert_result(lists[k], wanted[k % 2]); \
  } while (0)

#define assert_unaligned(a, b, status, cause)                       \
  do {                                                              \
    ord_array *lists[2];                                            \
    assert_fails(align(a, b, &lists[0], &lists[1]), status, cause); \
    assert_true(!lists[0] && !lists[1]);                            \
    assert_fails(align(b, a, &lists[0], &lists[1]), status, cause); \
    assert_true(!lists[0] && !lists[1]);                            \
  } while (0)

static column *one(const char *format) { return sliced(numbers(format, "i64: 1 0"), 0, 1); }

TEST(times_take_the_finer_unit) {
  assert_aligned(numbers("tss:UTC", "i64: -1 2"), one("tsu:Asia/Tokyo"), "i64: -1000000 2000000",
                 "i64: 1");
  assert_aligned(one("tdD"), one("tsm:"), "i64: 86400000", "i64: 1");
  assert_aligned(one("tts"), one("ttn"), "i64: 1000000000", "i64: 1");
  assert_aligned(numbers("tDs", "i64:"), one("tDm"), "i64:", "i64: 1");
  assert_aligned(one("tiM"), one("tiM"), "i32: 1", "i32: 1");
}

TEST(decimals_take_the_greater_scale_and_other_numbers_stay) {
  assert_aligned(one("d:9,1,32"), one("d:20,4"), "i64: 1000", "i64: 1");
  assert_aligned(one("C"), one("d:9,2,64"), "i64: 100", "i64: 1");
  assert_aligned(one("C"), one("d:9,-2,64"), "u8: 1", "i64: 100");
  assert_aligned(numbers("c", "i8: 0"), one("d:38,30"), "i64: 0", "i64: 1");
  assert_aligned(one("s"), numbers("f", "f32: 0.5"), "i16: 1", "f32: 0.5");
  assert_aligned(bare("n", 2, 0), one("tsn:"), "i8: 0 0", "i64: 1");
}

TEST(an_overflow_is_refused_unless_under_a_null) {
  assert_aligned(numbers("tss:", "i64: -9223372036 9223372036"), one("tsn:"),
                 "i64: -9223372036000000000 9223372036000000000", "i64: 1");
  assert_unaligned(numbers("tss:", "i64: 0 9223372037"), one("tsn:"), ORD_ERROR_OVERFLOW,
                   "9223372037 overflows");
  assert_unaligned(numbers("tss:", "i64: 0 -9223372037"), one("tsn:"), ORD_ERROR_OVERFLOW,
                   "-9223372037 overflows");
  assert_unaligned(one("c"), one("d:38,30"), ORD_ERROR_OVERFLOW, "1 overflows");
  assert_aligned(with_nulls(numbers("tss:", "i64: 9223372037 2"), "bit: 0 1"), one("tsn:"),
                 "i64: 0 2000000000", "i64: 1");
}

TEST(columns_that_measure_different_things_are_refused) {
  static const char *const CASES[][3] = {
      {"w:8", "tsu:", "is text"},         {"tsu:UTC", "tsu:", "with a time zone"},
      {"ttu", "tDu", "a time of day"},    {"tDs", "l", "a duration"},
      {"tiM", "tDs", "number of months"}, {"d:9,2,64", "g", "a float"}};
  for (size_t i = 0; i < COUNT_OF(CASES); i++) {
    assert_unaligned(one(CASES[i][0]), one(CASES[i][1]), ORD_ERROR_TYPE, CASES[i][2]);
  }
  assert_unaligned(one("l"), one("+l"), ORD_ERROR_TYPE, "nested");
  assert_unaligned(one("l"), bare("l", 1, 2), ORD_ERROR_ARGUMENT, "NULL data buffer");
  ord_array *list = NULL;
  assert_fails(align(one("l"), one("l"), NULL, &list), ORD_ERROR_ARGUMENT, "NULL");
  assert_fails(align(one("l"), one("l"), &list, NULL), ORD_ERROR_ARGUMENT, "NULL");
}

static column *first_two(void) { return numbers("c", "i8: 0 1"); }

TEST(text_takes_one_dictionary) {
  assert_aligned(text("u", "oak|elm|oak|"), coded(first_two(), text("vu", "yew|oak|ash|")),
                 "i8: 2 1 2", "i8: 3 2");
  assert_aligned(with_nulls(text("u", "a|"), "bit: 0"), text("z", "b|a|"), "i8: 0", "i8: 1 0");
  assert_aligned(text("u", ""), text("u", ""), "i8:", "i8:");
}

static column *uuid(void) {
  column *c = wide_numbers("w:16", 16, "u8: 97*16");
  c->schema.metadata = "\1\0\0\0\24\0\0\0ARROW:extension:name\12\0\0\0arrow.uuid";
  return c;
}

TEST(a_uuid_aligns_with_binary_but_not_with_text) {
  assert_aligned(uuid(), text("vz", "b|aaaaaaaaaaaaaaaa|"), "i8: 0", "i8: 1 0");
  assert_unaligned(uuid(), text("u", "61616161-6161-6161-6161-616161616161|"), ORD_ERROR_TYPE,
                   "the 16 bytes of a UUID");
}

TEST(an_ordered_dictionary_gives_the_order) {
  assert_aligned(ordered(first_two(), text("u", "low|high|")), text("u", "high|any|low|"),
                 "i8: 0 1", "i8: 1 2 0");
  assert_aligned(ordered(first_two(), text("u", "low|high|")),
                 ordered(first_two(), text("u", "low|mid|high|")), "i8: 0 2", "i8: 0 1");
  assert_aligned(ordered(first_two(), numbers("c", "i8: 9 5")),
                 coded(first_two(), numbers("c", "i8: 5 9")), "i8: 0 1", "i8: 1 0");
  assert_unaligned(ordered(first_two(), text("u", "a|b|")), ordered(first_two(), text("u", "b|a|")),
                   ORD_ERROR_DOMAIN, "disagree on the order");
}

TEST(other_dictionaries_of_numbers_give_their_values) {
  assert_aligned(coded(first_two(), numbers("tDs", "i64: 7 -3")), one("tDm"), "i64: 7000 -3000",
                 "i64: 1");
  assert_aligned(coded(first_two(), numbers("g", "f64: 0.5 -2")),
                 coded(first_two(), numbers("g", "f64: 1 2")), "f64: 0.5 -2", "f64: 1 2");
  assert_aligned(ordered(first_two(), numbers("L", "u64: 18446744073709551615 1")),
                 coded(first_two(), numbers("c", "i8: 1 -1")), "u64: 18446744073709551615 1",
                 "i8: 1 -1");
}

TEST(flags_survive) {
  AUTO_FRAME *frame = FRAME(BATCH(3, numbers("tss:", "i64: 1 2 3"), numbers("tsn:", "i64: 2 1 3"),
                                  text("u", "c|b|a|"), text("u", "bb|a|z|")));
  ORD_AUTO ord_array *seconds = ord_frame_column(frame, 0, NULL);
  ord_detect(seconds);
  for (size_t i = 0; i <= 2; i += 2) {
    ORD_AUTO ord_array *w = NULL;
    ORD_AUTO ord_array *x = NULL;
    assert_int_equal(ord_frame_align(frame, i, frame, i + 1, &w, &x), ORD_OK);
    assert_int_equal(ord_flags(w), i ? ORD_DSC : ORD_ASC);
    assert_int_equal(ord_flags(x), 0);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      BALANCED(times_take_the_finer_unit),
      BALANCED(decimals_take_the_greater_scale_and_other_numbers_stay),
      BALANCED(an_overflow_is_refused_unless_under_a_null),
      BALANCED(columns_that_measure_different_things_are_refused),
      BALANCED(text_takes_one_dictionary),
      BALANCED(a_uuid_aligns_with_binary_but_not_with_text),
      BALANCED(an_ordered_dictionary_gives_the_order),
      BALANCED(other_dictionaries_of_numbers_give_their_values),
      BALANCED(flags_survive)};
  return RUN_TESTS(tests);
}
