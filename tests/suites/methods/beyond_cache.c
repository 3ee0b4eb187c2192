// The methods that only arrays too large for the cache take: guessing a needle's place, asking
// for lines ahead, and writing past the caches. These are too long for the reference, so the
// answers come from formulas.
#include <stdlib.h>

#include "support/expect.h"
#include "support/pass_style.h"

// Of 64-bit elements, which pass both change-overs, and of 32-bit ones, which pass the first.
enum { LENGTH = 3200000, NEEDLES = 3000 };

typedef int64_t formula(int64_t i);

static ord_array *list_of(formula *value, size_t length, ord_type type) {
  int64_t *values = malloc(length * sizeof *values);
  assert_non_null(values);
  for (size_t i = 0; i < length; i++) values[i] = value((int64_t)i);
  ORD_AUTO ord_array *wide = ord_wrap(ORD_I64, 1, &length, values, free, values);
  ord_array *x = ord_cast(wide, type);
  ord_detect(x);
  return x;
}

static void assert_follows(ord_array *result, formula *value, size_t length) {
  ORD_AUTO ord_array *wide = ord_cast(result, ORD_I64);
  assert_int_equal(ord_element_count(wide), length);
  const int64_t *values = ord_data(wide);
  size_t i = 0;
  while (i < length && values[i] == value((int64_t)i)) i++;
  assert_int_equal(i, length);
  ord_release(result);
}

static int64_t noise(int64_t i, uint64_t bound) { return (int64_t)(mix_bits((uint64_t)i) % bound); }

// Evenly at first and last, and between in bursts, which no guess finds.
static int64_t arrival(int64_t i) {
  bool in_burst = i >= LENGTH / 2 && i < 3 * LENGTH / 4;
  return in_burst ? i / 2000 * 8000 + i % 2000 : 4 * i + noise(i, 4);
}

static int64_t position(int64_t i) {
  return i == NEEDLES - 1 ? LENGTH - 1 : i * (LENGTH / NEEDLES) + noise(i, 1000) % (i + 1);
}
static int64_t needle(int64_t i) { return arrival(position(i)); }
static int64_t position_after(int64_t i) { return position(i) + 1; }
static int64_t position_from_end(int64_t i) { return LENGTH - 1 - position(i); }

TEST(far_needles_are_found_whether_or_not_guesses_hold) {
  static const ord_type types[] = {ORD_I32, ORD_U32, ORD_F32, ORD_I64, ORD_U64, ORD_F64};
  for (size_t i = 0; i < COUNT_OF(types); i++) {
    ORD_AUTO ord_array *haystack = list_of(arrival, LENGTH, types[i]);
    ORD_AUTO ord_array *reversed = ord_reverse(haystack);
    ORD_AUTO ord_array *needles = list_of(needle, NEEDLES, types[i]);
    assert_follows(ord_index_of(haystack, needles), position, NEEDLES);
    assert_follows(ord_bins_up(haystack, needles), position_after, NEEDLES);
    assert_follows(ord_index_of(reversed, needles), position_from_end, NEEDLES);
  }
}

enum { RUN = 1237 };
static int64_t itself(int64_t i) { return i; }
static int64_t seven(int64_t i) { return (void)i, 7; }
static int64_t seven_more(int64_t i) { return i + 7; }
static int64_t third(int64_t i) { return i / 3; }
static int64_t half(int64_t i) { return i / 2; }
static int64_t from_end(int64_t i) { return LENGTH - 1 - i; }
static int64_t three(int64_t i) { return (void)i, 3; }
static int64_t run_number(int64_t i) { return i / RUN; }

static int64_t sum_of_run_numbers(int64_t i) {
  int64_t runs = i / RUN;
  return RUN * runs * (runs - 1) / 2 + runs * (i % RUN + 1);
}

static void assert_streamed_results(unsigned ways) {
  use_pass_style(ways);
  ORD_AUTO ord_array *length = ord_scalar_i64(LENGTH);
  ORD_AUTO ord_array *twice_the_length = ord_scalar_i64(2 * (int64_t)LENGTH + 3);
  ORD_AUTO ord_array *scalar = ord_scalar_i64(7);
  ORD_AUTO ord_array *range = list_of(itself, LENGTH, ORD_I64);
  ORD_AUTO ord_array *runs = list_of(run_number, LENGTH, ORD_I64);
  ORD_AUTO ord_array *threes = list_of(three, LENGTH, ORD_I8);
  assert_follows(ord_reshape(length, scalar), seven, LENGTH);
  assert_follows(ord_reshape(twice_the_length, scalar), seven, 2 * (size_t)LENGTH + 3);
  assert_follows(ord_range(twice_the_length), itself, 2 * (size_t)LENGTH + 3);
  assert_follows(ord_add(range, scalar), seven_more, LENGTH);
  assert_follows(ord_reverse(range), from_end, LENGTH);
  assert_follows(ord_select(runs, range), run_number, LENGTH);
  ORD_AUTO ord_array *halves = list_of(half, LENGTH, ORD_I32);
  ORD_AUTO ord_array *narrow_range = list_of(itself, LENGTH, ORD_I32);
  assert_follows(ord_select(halves, narrow_range), half, LENGTH);
  assert_follows(ord_min(halves, range), half, LENGTH);
  assert_follows(ord_add_scan(runs), sum_of_run_numbers, LENGTH);
  assert_follows(ord_indices(threes), third, 3 * (size_t)LENGTH);
  assert_follows(ord_replicate(threes, range), third, 3 * (size_t)LENGTH);
}

TEST(results_written_past_the_caches_are_whole) {
  assert_streamed_results(BY_STRANDS);
  assert_streamed_results(BY_FETCHING | BY_SPLITTING);
}

enum { FETCHED_LENGTH = 450001 };
static int64_t from_fetched_end(int64_t i) { return FETCHED_LENGTH - 1 - i; }
static int64_t twice(int64_t i) { return 2 * i; }
static int64_t past_zero(int64_t i) { return i > 0; }

TEST(results_of_passes_that_fetch_ahead_are_whole) {
  use_pass_style(BY_FETCHING);
  const size_t n = FETCHED_LENGTH;
  ORD_AUTO ord_array *length = ord_scalar_i64(FETCHED_LENGTH);
  ORD_AUTO ord_array *scalar = ord_scalar_i64(7);
  ORD_AUTO ord_array *range = list_of(itself, n, ORD_I64);
  ORD_AUTO ord_array *halves = list_of(half, n, ORD_I64);
  ORD_AUTO ord_array *runs = list_of(run_number, n, ORD_I64);
  ORD_AUTO ord_array *unflagged = ord_new(ORD_I64, 1, &n, ord_data(runs));
  assert_follows(ord_reshape(length, scalar), seven, n);
  assert_follows(ord_add(scalar, range), seven_more, n);
  assert_follows(ord_add(range, range), twice, n);
  assert_follows(ord_less(halves, range), past_zero, n);
  assert_follows(ord_reverse(range), from_fetched_end, n);
  assert_follows(ord_add_scan(runs), sum_of_run_numbers, n);
  assert_follows(ord_max_scan(unflagged), run_number, n);
  assert_follows(ord_min_fold(unflagged), itself, 1);
}

enum { SPLIT_BYTES = 7 << 20 };
static size_t split_length;
static int64_t digit(int64_t i) { return noise(i, 10); }
static int64_t digit_from_end(int64_t i) { return digit((int64_t)split_length - 1 - i); }
static int64_t digit_and_seven(int64_t i) { return digit(i) + 7; }
static int64_t ten_less_digit(int64_t i) { return 10 - digit(i); }
static int64_t digit_squared(int64_t i) { return digit(i) * digit(i); }

TEST(both_halves_of_a_split_pass_are_whole) {
  static const struct {
    ord_type type;
    size_t width;
  } forms[] = {{ORD_I16, 2}, {ORD_U32, 4}, {ORD_I64, 8}, {ORD_F64, 8}};
  use_pass_style(BY_STRANDS | BY_SPLITTING);
  ORD_AUTO ord_array *seven_scalar = ord_scalar_i64(7);
  ORD_AUTO ord_array *ten_scalar = ord_scalar_i64(10);
  for (size_t i = 0; i < COUNT_OF(forms); i++) {
    const size_t n = split_length = SPLIT_BYTES / forms[i].width + 131 * i;
    ORD_AUTO ord_array *x = list_of(digit, n, forms[i].type);
    assert_follows(ord_reverse(x), digit_from_end, n);
    assert_follows(ord_add(x, seven_scalar), digit_and_seven, n);
    assert_follows(ord_subtract(ten_scalar, x), ten_less_digit, n);
    assert_follows(ord_multiply(x, x), digit_squared, n);
  }
}

static int64_t peak_place;
static int64_t digit_or_peak(int64_t i) { return i == peak_place ? INT32_MAX : digit(i); }
static int64_t peak_and_seven(int64_t i) { return digit_or_peak(i) + 7; }

TEST(a_split_pass_sees_an_overflow_in_either_half) {
  enum { COUNT = SPLIT_BYTES / sizeof(int32_t) };
  static const int64_t places[] = {COUNT / 2 - 1, COUNT / 2, COUNT - 1};
  use_pass_style(BY_SPLITTING);
  ORD_AUTO ord_array *scalar = ord_scalar_i64(7);
  for (size_t i = 0; i < COUNT_OF(places); i++) {
    peak_place = places[i];
    ORD_AUTO ord_array *x = list_of(digit_or_peak, COUNT, ORD_I32);
    assert_follows(ord_add(x, scalar), peak_and_seven, COUNT);
  }
}

static int64_t level, dip_place, expected_fold;
static int64_t level_or_dip(int64_t i) { return i == dip_place ? 5 : level - noise(i, 3); }
static int64_t fold_of_all(int64_t i) { return (void)i, expected_fold; }

// The elements are near the top of their type, so a partial sum that goes on too long overflows.
TEST(folds_that_read_in_order_miss_nothing) {
  enum { BYTES = (1 << 20) + 200 };
  static const struct {
    ord_type type;
    size_t width;
    int64_t level;
  } forms[] = {{ORD_I8, 1, INT8_MAX},           {ORD_U8, 1, UINT8_MAX},  {ORD_I16, 2, INT16_MAX},
               {ORD_U16, 2, UINT16_MAX},        {ORD_I32, 4, INT32_MAX}, {ORD_U32, 4, UINT32_MAX},
               {ORD_I64, 8, INT64_MAX / BYTES}, {ORD_F64, 8, 100}};
  use_pass_style(BY_ORDER_IN_CACHE);
  for (size_t i = 0; i < 4 * COUNT_OF(forms); i++) {
    const size_t width = forms[i / 4].width, n = BYTES / width;
    level = forms[i / 4].level;
    dip_place = (int64_t)(i % 4 == 3 ? n - 1 : n / 3 * (i % 4) + 17 * i / width);
    ORD_AUTO ord_array *x = list_of(level_or_dip, n, forms[i / 4].type);
    expected_fold = 5;
    assert_follows(ord_min_fold(x), fold_of_all, 1);
    expected_fold = 0;
    for (size_t k = 0; k < n; k++) expected_fold += level_or_dip((int64_t)k);
    assert_follows(ord_add_fold(x), fold_of_all, 1);
  }
}

enum { SCATTERED = 20011 };
static int64_t odd_index;
static int64_t anywhere(int64_t i) { return noise(i, LENGTH); }
static int64_t anywhere_or_odd(int64_t i) { return i == SCATTERED / 2 ? odd_index : anywhere(i); }
static int64_t anywhere_or_last(int64_t i) { return i == SCATTERED / 2 ? LENGTH - 1 : anywhere(i); }

TEST(scattered_indices_are_checked_though_fetched_ahead) {
  static const ord_type types[] = {ORD_I32, ORD_I64};
  use_pass_style(BY_GATHERING_AHEAD);
  ORD_AUTO ord_array *x = list_of(itself, LENGTH, ORD_I32);
  for (size_t i = 0; i < COUNT_OF(types); i++) {
    ORD_AUTO ord_array *at = list_of(anywhere, SCATTERED, types[i]);
    assert_follows(ord_select(at, x), anywhere, SCATTERED);
    odd_index = -1;
    ORD_AUTO ord_array *one_negative = list_of(anywhere_or_odd, SCATTERED, types[i]);
    assert_follows(ord_select(one_negative, x), anywhere_or_last, SCATTERED);
    odd_index = types[i] == ORD_I32 ? INT32_MAX : INT64_MAX;
    ORD_AUTO ord_array *one_too_far = list_of(anywhere_or_odd, SCATTERED, types[i]);
    assert_null(ord_select(one_too_far, x));
    assert_int_equal(ord_error(), ORD_ERROR_INDEX);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {ACCOUNTED(far_needles_are_found_whether_or_not_guesses_hold),
                                     ACCOUNTED(results_of_passes_that_fetch_ahead_are_whole),
                                     ACCOUNTED(both_halves_of_a_split_pass_are_whole),
                                     ACCOUNTED(a_split_pass_sees_an_overflow_in_either_half),
                                     ACCOUNTED(folds_that_read_in_order_miss_nothing),
                                     ACCOUNTED(scattered_indices_are_checked_though_fetched_ahead),
                                     ACCOUNTED(results_written_past_the_caches_are_whole)};
  return RUN_TESTS(tests);
}
