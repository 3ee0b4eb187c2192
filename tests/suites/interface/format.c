// ord_format: arrays as text.
#include <fenv.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support/bridge.h"
#include "support/expect.h"

static void assert_text(ord_array *owned, const char *want) {
  char text[256];
  size_t length = ord_format(owned, text, sizeof text);
  ord_release(owned);
  assert_string_equal(text, want);
  assert_int_equal(length, strlen(want));
}

TEST(arrays_are_nested_by_axis) {
  assert_text(unflagged("i8 (): -5"), "-5");
  assert_text(unflagged("bit: 1 0 1"), "[1, 0, 1]");
  assert_text(unflagged("u16 (2 2): 1..4"), "[[1, 2], [3, 4]]");
  assert_text(unflagged("i32 (2 1 2): 1..4"), "[[[1, 2]], [[3, 4]]]");
}

TEST(empty_axes_show) {
  assert_text(unflagged("i8:"), "[]");
  assert_text(unflagged("i8 (0 3):"), "[]");
  assert_text(unflagged("i8 (2 0):"), "[[], []]");
}

TEST(integers_are_exact) {
  assert_text(ord_scalar_i64(INT64_MIN), "-9223372036854775808");
  assert_text(ord_scalar_u64(UINT64_MAX), "18446744073709551615");
}

TEST(lists_show_their_items) {
  ORD_AUTO ord_array *x = unflagged("i8: 1 2");
  assert_text(ord_prefixes(x), "[[], [1], [1, 2]]");
}

TEST(floats_are_short_where_they_can_be) {
  assert_text(unflagged("f64: 0.1 -2.5"), "[0.1, -2.5]");
  assert_text(unflagged("f32: 0.1"), "[0.1]");
}

TEST(floats_read_back_to_the_same_value) {
  random_source source = random_seeded(1, "format", 0);
  for (int i = 0; i < 4000; i++) {
    ref_array *x = ref_new(i % 2 ? ORD_F32 : ORD_F64, 0, NULL);
    palette colours = {.type = x->type, .any_float_bits = true};
    x->data[0] = i < 400 ? extreme_value(&source, x->type) : palette_draw(&colours, &source);
    ORD_AUTO ord_array *lent = lend(x, 0);
    char text[64];
    assert_in_range(ord_format(lent, text, sizeof text), 1, sizeof text - 1);
    char *end;
    double read = x->type == ORD_F32 ? strtof(text, &end) : strtod(text, &end);
    assert_string_equal(end, "");
    if (isnan(x->data[0].f)) {
      assert_true(isnan(read));
    } else {
      assert_memory_equal(&read, &x->data[0].f, sizeof read);
    }
  }
}

TEST(the_rounding_mode_changes_no_text_and_is_kept) {
  enum { SECONDS_TO_A_HANG = 60, ROOM = 256 };
  static const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
  static const char *const texts[] = {"f64: -0.1 0.1 0.3 -1e23 5e-324 1.7976931348623157e308",
                                      "f32: -0.1 0.1 0.7 -1e-45 3.4028234e38"};
  alarm(SECONDS_TO_A_HANG);
  for (size_t i = 0; i < COUNT_OF(texts) * COUNT_OF(modes); i++) {
    ORD_AUTO ord_array *x = unflagged(texts[i / COUNT_OF(modes)]);
    int mode = modes[i % COUNT_OF(modes)];
    char usual[ROOM], text[ROOM];
    ord_format(x, usual, ROOM);
    assert_int_equal(fesetround(mode), 0);
    ord_format(x, text, ROOM);
    ord_array *refused = ord_cast(x, ORD_I64);
    int mode_after = fegetround();
    assert_int_equal(fesetround(FE_TONEAREST), 0);
    assert_int_equal(mode_after, mode);
    assert_string_equal(text, usual);
    assert_refused(refused, ORD_ERROR_DOMAIN, "cast: -0.1 does not fit");
  }
  alarm(0);
}

TEST(text_is_cut_as_snprintf_cuts_it) {
  static const char whole[] = "[[10, 20], [30, 40]]";
  ORD_AUTO ord_array *x = unflagged("i8 (2 2): 10 20 30 40");
  assert_int_equal(ord_format(x, NULL, 0), strlen(whole));
  for (size_t size = 1; size <= sizeof whole; size++) {
    char text[sizeof whole + 1];
    memset(text, '#', sizeof text);
    assert_int_equal(ord_format(x, text, size), strlen(whole));
    assert_memory_equal(text, whole, size - 1);
    assert_int_equal(text[size - 1], '\0');
    assert_int_equal(text[size], '#');
  }
}

TEST(empty_cells_are_counted_alike_wherever_the_text_is_cut) {
  static const char *const cases[][2] = {
      {"i8 (3 0):", "[[], [], []]"},
      {"i8 (2 3 0):", "[[[], [], []], [[], [], []]]"},
      {"bit (3 1 0 5):", "[[[]], [[]], [[]]]"},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    ORD_AUTO ord_array *x = unflagged(cases[i][0]);
    const char *whole = cases[i][1];
    for (size_t size = 1; size <= strlen(whole) + 1; size++) {
      char text[64];
      assert_int_equal(ord_format(x, text, size), strlen(whole));
      assert_int_equal(strlen(text), size - 1);
      assert_memory_equal(text, whole, size - 1);
    }
  }
}

TEST(null_is_no_text) { assert_text(NULL, ""); }

int main(void) {
  const struct CMUnitTest tests[] = {
      ACCOUNTED(arrays_are_nested_by_axis),
      ACCOUNTED(empty_axes_show),
      ACCOUNTED(integers_are_exact),
      ACCOUNTED(lists_show_their_items),
      ACCOUNTED(floats_are_short_where_they_can_be),
      ACCOUNTED(floats_read_back_to_the_same_value),
      ACCOUNTED(the_rounding_mode_changes_no_text_and_is_kept),
      ACCOUNTED(text_is_cut_as_snprintf_cuts_it),
      ACCOUNTED(empty_cells_are_counted_alike_wherever_the_text_is_cut),
      ACCOUNTED(null_is_no_text),
  };
  return RUN_TESTS(tests);
}
