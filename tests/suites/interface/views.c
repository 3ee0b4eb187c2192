// Views share the memory of their source and keep it alive.
#include "support/bridge.h"
#include "support/expect.h"

TEST(a_view_shares_and_outlives_its_source) {
  static const struct {
    const char *name, *w;
    size_t offset;
    const char *result;
  } views[] = {
      {"take", "i16 (): 700", 0, "i32: 0..699"},
      {"take", "i16 (): -701", 299, "i32: 299..999"},
      {"drop", "i8 (): 3", 3, "i32: 3..999"},
      {"drop", "i8 (): -3", 0, "i32: 0..996"},
      {"take", "i16: -701", 299, "i32: 299..999"},
      {"drop", "i8: 0 3", 3, "i32 (1 997): 3..999"},
      {"transpose", NULL, 0, "i32: 0..999"},
      {"replicate", "bit: 0*101 1*899", 101, "i32: 101..999"},
      {"reshape", "i16: 3 333", 0, "i32 (3 333): 0..998"},
      {"deshape", NULL, 0, "i32: 0..999"},
      {"sort_up", NULL, 0, "i32: 0..999"},
  };
  for (size_t i = 0; i < COUNT_OF(views); i++) {
    arguments lent = {flagged(views[i].w), flagged("i32: 0..999")};
    ord_array *view = call_library(views[i].name, lent);
    assert_ptr_equal(ord_data(view), (const int32_t *)ord_data(lent.x) + views[i].offset);
    release_arguments(lent);
    assert_int_equal(buffers_on_loan(), 1);
    assert_result(view, views[i].result);
    assert_int_equal(buffers_on_loan(), 0);
  }
}

TEST(min_and_max_of_an_array_with_itself_return_it) {
  static const char *const texts[] = {"i8: 3 1 2",  "bit: 1 0 1",          "i64: 5 0..999",
                                      "f32 (): -0", "f64: 1 -0 nan 0*100", "u8 (2 2): 4 1 2 3"};
  for (size_t i = 0; i < COUNT_OF(texts); i++) {
    ORD_AUTO ord_array *x = unflagged(texts[i]);
    ORD_AUTO ord_array *least = ord_min(x, x);
    ORD_AUTO ord_array *greatest = ord_max(x, x);
    assert_ptr_equal(least, x);
    assert_ptr_equal(greatest, x);
  }
}

TEST(a_view_outlives_a_source_that_the_library_allocated) {
  ord_array *source = unflagged("i32: 0..999");
  ord_array *reversed = ord_reverse(source);
  ORD_AUTO ord_array *one = ord_scalar_i64(1);
  ord_array *view = ord_drop(one, reversed);
  ord_release(source);
  ord_release(reversed);
  assert_result(view, "i32: 998..0");
}

TEST(views_of_views_do_not_pile_up) {
  ORD_AUTO ord_array *one = ord_scalar_i64(1);
  ord_array *rest = flagged("i32: 0..99999");
  size_t blocks = test_ledger.live_blocks;
  for (int i = 0; i < 99000; i++) {
    ord_array *next = ord_drop(one, rest);
    ord_release(rest);
    rest = next;
  }
  assert_in_range(test_ledger.live_blocks, 0, blocks + 1);
  assert_result(rest, "i32: 99000..99999");
}

// Returns two groups: all the cells of x but the last, and the last.
static ord_array *groups_by_ascending_keys(ord_array *x) {
  ORD_AUTO ord_array *length = ord_scalar_u64(ord_shape(x)[0]);
  ORD_AUTO ord_array *positions = ord_range(length);
  ORD_AUTO ord_array *last = ord_max_fold(positions);
  ORD_AUTO ord_array *keys = ord_greater_equal(positions, last);
  return ord_group(keys, x);
}

TEST(items_of_items_do_not_pile_up) {
  enum { ROUNDS = 100 };
  static const struct {
    ord_array *(*split)(ord_array *x);
    const char *x, *result;
    bool takes_second_item;  // or else the last but one
  } cases[] = {
      {ord_prefixes, "i32: 0..999", "i32: 0..899", false},
      {ord_prefixes, "bit: 1 0*999", "bit: 1 0*899", false},
      {ord_suffixes, "i32: 0..999", "i32: 100..999", true},
      {ord_suffixes, "bit: 0*999 1", "bit: 0*899 1", true},
      {groups_by_ascending_keys, "i32: 0..999", "i32: 0..899", false},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    ord_array *part = flagged(cases[i].x);
    for (int round = 0; round < ROUNDS; round++) {
      ORD_AUTO ord_array *list = cases[i].split(part);
      ord_release(part);
      size_t item = cases[i].takes_second_item ? 1 : ord_element_count(list) - 2;
      part = ord_retain(ord_item(list, item));
    }
    assert_in_range(test_ledger.live_blocks, 1, 2);
    assert_result(part, cases[i].result);
  }
}

static size_t links_ended;

static void release_previous_link(void *previous) {
  ord_release(previous);
  links_ended++;
}

static ord_array *chain_of_wraps(size_t links) {
  ord_array *x = flagged("i32: 1 2 3");
  for (size_t i = 0; i < links; i++) {
    x = ord_wrap(ORD_I32, 1, ord_shape(x), ord_data(x), release_previous_link, x);
  }
  links_ended = 0;
  return x;
}

TEST(a_long_chain_of_wraps_is_released_within_the_stack) {
  enum { LINKS = 500000 };
  assert_result(chain_of_wraps(LINKS), "i32: 1 2 3");
  assert_int_equal(links_ended, LINKS);
  assert_int_equal(buffers_on_loan(), 0);
}

static void release_and_note_loans(void *previous) {
  ord_release(previous);
  links_ended = buffers_on_loan() == 0 ? links_ended + 1 : 0;
}

TEST(in_a_short_chain_each_release_is_over_when_it_returns) {
  ord_array *inner = chain_of_wraps(14);
  ord_release(ord_wrap(ORD_I32, 0, NULL, ord_data(inner), release_and_note_loans, inner));
  assert_int_equal(links_ended, 15);
}

TEST(an_item_keeps_its_list_and_the_source_alive) {
  ord_array *keys = flagged("i8: 0*301 2*699");
  ord_array *x = flagged("i16: 0..999");
  ord_array *groups = ord_group(keys, x);
  ord_array *item = ord_retain(ord_item(groups, 2));
  assert_ptr_equal(ord_data(item), (const int16_t *)ord_data(x) + 301);
  ord_release(keys);
  ord_release(x);
  ord_release(groups);
  ORD_AUTO ord_array *one = ord_scalar_i64(1);
  ord_array *view_of_item = ord_drop(one, item);
  assert_result(item, "i16: 301..999");
  assert_int_equal(buffers_on_loan(), 1);
  assert_result(view_of_item, "i16: 302..999");
  assert_int_equal(buffers_on_loan(), 0);
}

TEST(bits_dropped_at_any_offset_start_at_the_low_bit) {
  ORD_AUTO ord_array *bits = unflagged("bit: 0*70 1 0*100 1");
  for (int64_t offset = 0; offset <= 70; offset++) {
    ORD_AUTO ord_array *amount = ord_scalar_i64(offset);
    ORD_AUTO ord_array *rest = ord_drop(amount, bits);
    const uint8_t *bytes = ord_data(rest);
    assert_int_equal(bytes[(70 - offset) / 8], 1 << (70 - offset) % 8);
  }
}

TEST(prefixes_and_suffixes_take_linear_memory) {
  enum { LENGTH = 100000, MOST_BYTES_FOR_AN_ITEM = 128 };
  static const char *const texts[] = {"i64: 1..100000", "bit: 0*99999 1",
                                      "bit (100000 3): 0*299999 1"};
  for (size_t i = 0; i < 2 * COUNT_OF(texts); i++) {
    ORD_AUTO ord_array *x = unflagged(texts[i / 2]);
    ledger_restart(&test_ledger);
    ORD_AUTO ord_array *list = i % 2 ? ord_suffixes(x) : ord_prefixes(x);
    for (size_t k = 0; k < LENGTH; k++) {
      const ord_array *item = ord_item(list, i % 2 ? k : LENGTH - k);
      assert_int_equal(ord_shape(item)[0], LENGTH - k);
      assert_non_null(ord_data(item));
    }
    assert_in_range(test_ledger.peak_bytes, 0, LENGTH * MOST_BYTES_FOR_AN_ITEM);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ACCOUNTED(a_view_shares_and_outlives_its_source),
      ACCOUNTED(min_and_max_of_an_array_with_itself_return_it),
      ACCOUNTED(a_view_outlives_a_source_that_the_library_allocated),
      ACCOUNTED(views_of_views_do_not_pile_up),
      ACCOUNTED(items_of_items_do_not_pile_up),
      ACCOUNTED(a_long_chain_of_wraps_is_released_within_the_stack),
      ACCOUNTED(in_a_short_chain_each_release_is_over_when_it_returns),
      ACCOUNTED(an_item_keeps_its_list_and_the_source_alive),
      ACCOUNTED(bits_dropped_at_any_offset_start_at_the_low_bit),
      ACCOUNTED(prefixes_and_suffixes_take_linear_memory),
  };
  return RUN_TESTS(tests);
}
