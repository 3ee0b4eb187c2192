// Sizes and ranks past the limits are refused at once, before any large allocation.
#include "support/bridge.h"
#include "support/expect.h"

enum { SMALL_BLOCK = 4096 };

static void assert_past_limit(ord_array *result) {
  assert_refused(result, ORD_ERROR_LIMIT, ": ");
  assert_in_range(test_ledger.largest_request, 0, SMALL_BLOCK);
}

// An array whose elements must not be read: only its first byte exists.
static ord_array *hollow(size_t rank, const size_t *shape) {
  static const uint8_t first_byte = 0;
  return ord_wrap(ORD_U8, rank, shape, &first_byte, NULL, NULL);
}

static ord_array *of_rank(size_t rank) {
  size_t ones[ORD_MAX_RANK + 1];
  for (size_t axis = 0; axis < rank; axis++) ones[axis] = 1;
  return hollow(rank, ones);
}

TEST(shapes_whose_product_is_too_large) {
  static const size_t shapes[][3] = {
      {ORD_MAX_ELEMENTS + 1, 1, 1},
      {(size_t)1 << 32, (size_t)1 << 32, 1},  // This wraps to 0.
      {SIZE_MAX, SIZE_MAX, 1},                // And this to 1.
      {(size_t)1 << 25, 0, (size_t)1 << 25},
  };
  for (size_t i = 0; i < COUNT_OF(shapes); i++) {
    assert_past_limit(ord_new(ORD_U8, 3, shapes[i], ""));
    assert_past_limit(hollow(3, shapes[i]));
  }
}

TEST(the_limits_themselves_are_allowed) {
  ORD_AUTO ord_array *deepest = of_rank(ORD_MAX_RANK);
  ORD_AUTO ord_array *sum = ord_add(deepest, deepest);
  assert_int_equal(ord_rank(sum), ORD_MAX_RANK);
  ORD_AUTO ord_array *longest = hollow(1, &(size_t){ORD_MAX_ELEMENTS});
  assert_int_equal(ord_element_count(longest), ORD_MAX_ELEMENTS);
}

TEST(ranks_past_the_limit) {
  ORD_AUTO ord_array *deepest = of_rank(ORD_MAX_RANK);
  ORD_AUTO ord_array *one = ord_scalar_i64(1);
  ORD_AUTO ord_array *list = unflagged("i8: 0");
  ORD_AUTO ord_array *matrix = unflagged("i8 (1 1): 0");
  ORD_AUTO ord_array *long_shape = unflagged("i8: 1*33");
  assert_past_limit(of_rank(ORD_MAX_RANK + 1));
  assert_past_limit(ord_new(ORD_U8, SIZE_MAX, &(size_t){1}, ""));
  assert_past_limit(ord_add_table(deepest, list));
  assert_past_limit(ord_windows(one, deepest));
  assert_past_limit(ord_select(matrix, deepest));
  assert_past_limit(ord_reshape(long_shape, one));
  assert_past_limit(ord_take(long_shape, one));
  assert_past_limit(ord_couple(deepest, deepest));
}

TEST(counts_that_make_too_large_a_result) {
  static const written_call calls[] = {
      {"take", "i64 (): 4611686018427387904", "i32: 1 2"},
      {"take", "i64 (): -9223372036854775808", "bit: 1 0"},
      {"take", "u64 (): 18446744073709551615", "i8 (2 0):"},
      {"take", "f64 (): 1e300", "i8: 1 2"},
      {"take", "i64 (): 281474976710656", "i8 (1 2): 1 2"},
      {"take", "i64: 4294967296 -4294967296", "i8: 1 2"},
      {"take", "f64: 0 1e300", "i8 (): 1"},
      {"range", NULL, "i64 (): 281474976710657"},
      {"range", NULL, "f32 (): 1e30"},
      {"reshape", "i64: 4294967296 4294967296", "i8: 1"},
      {"reshape", "f64: 1e300 0", "i8: 1"},
      {"replicate", "u64 (): 9223372036854775808", "i8: 1 2"},
      {"replicate", "i64: 4611686018427387904*4", "i8: 1..4"},
      {"replicate", "u64: 18446744073709551615 2", "i8: 1 2"},
      {"replicate", "i64: 140737488355328 1", "i8 (2 2): 1..4"},
      {"indices", NULL, "i64: 281474976710656*65536"},
      {"indices", NULL, "f64: 0 1e300"},
      {"count_indices", NULL, "u64: 0 18446744073709551615"},
      {"count_indices", NULL, "i64: 9223372036854775807 0 1"},
      {"group_indices", NULL, "i64: 0 9223372036854775807"},
      {"group", "u64: 0 18446744073709551615", "i8: 1"},
      {"group", "f64: 1e19 0", "i8: 1 2"},
  };
  for (size_t i = 0; i < 2 * COUNT_OF(calls); i++) {
    ord_array *(*make)(const char *) = i % 2 ? flagged : unflagged;
    arguments lent = {make(calls[i / 2].w), make(calls[i / 2].x)};
    assert_past_limit(call_library(calls[i / 2].name, lent));
    release_arguments(lent);
  }
}

TEST(products_of_lengths_are_refused_without_reading_the_data) {
  ORD_AUTO ord_array *long_list = hollow(1, &(size_t){(size_t)1 << 32});
  ORD_AUTO ord_array *longest = hollow(1, &(size_t){ORD_MAX_ELEMENTS});
  ORD_AUTO ord_array *long_row = hollow(2, (size_t[]){1, (size_t)1 << 32});
  ORD_AUTO ord_array *half = ord_scalar_i64((int64_t)1 << 31);
  assert_past_limit(ord_add_table(long_list, long_list));
  assert_past_limit(ord_less_table(long_list, long_list));
  assert_past_limit(ord_windows(half, long_list));
  assert_past_limit(ord_replicate(half, long_list));
  assert_past_limit(ord_select(long_list, long_row));
  assert_past_limit(ord_join(longest, long_list));
  assert_past_limit(ord_merge(longest, long_list));
  assert_past_limit(ord_prefixes(longest));
}

TEST(a_result_within_the_limits_may_still_lack_memory) {
  ORD_AUTO ord_array *count = ord_scalar_i64((int64_t)ORD_MAX_ELEMENTS);
  assert_refused(ord_range(count), ORD_ERROR_MEMORY, "range: ");
}

// Finding the type of this table would take hours.
TEST(a_table_of_mixed_signs_is_refused_before_it_is_computed) {
  enum { LENGTH = 1 << 20 };
  static uint64_t values[LENGTH];
  values[LENGTH - 1] = UINT64_C(1) << 63;
  ORD_AUTO ord_array *w = ord_wrap(ORD_I64, 1, &(size_t){LENGTH}, values, NULL, NULL);
  ORD_AUTO ord_array *x = ord_wrap(ORD_U64, 1, &(size_t){LENGTH}, values, NULL, NULL);
  assert_refused(ord_subtract_table(w, x), ORD_ERROR_MEMORY, "subtract_table: ");
}

static void assert_empty(ord_array *result) {
  if (!result) fail_msg("%s", ord_error_message());
  assert_int_equal(ord_element_count(result), 0);
  ord_release(result);
}

TEST(countless_empty_cells_cost_nothing) {
  ORD_AUTO ord_array *x = ord_new(ORD_I32, 2, (size_t[]){(size_t)1 << 46, 0}, NULL);
  ORD_AUTO ord_array *three = ord_scalar_i64(3);
  static const char *const with_itself[] = {"reverse",  "sort_up",  "deshape",
                                            "add_scan", "max_fold", "negate",
                                            "join",     "add",      "shift_before"};
  static const char *const with_count[] = {"rotate", "replicate", "windows", "drop"};
  for (size_t i = 0; i < COUNT_OF(with_itself); i++) {
    assert_empty(call_library(with_itself[i], (arguments){x, x}));
  }
  for (size_t i = 0; i < COUNT_OF(with_count); i++) {
    assert_empty(call_library(with_count[i], (arguments){three, x}));
  }
  assert_int_equal(ord_detect(x), ORD_ASC | ORD_DSC);
  assert_in_range(test_ledger.largest_request, 0, SMALL_BLOCK);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ACCOUNTED(shapes_whose_product_is_too_large),
      ACCOUNTED(the_limits_themselves_are_allowed),
      ACCOUNTED(ranks_past_the_limit),
      ACCOUNTED(counts_that_make_too_large_a_result),
      ACCOUNTED(products_of_lengths_are_refused_without_reading_the_data),
      ACCOUNTED(a_result_within_the_limits_may_still_lack_memory),
      ACCOUNTED(a_table_of_mixed_signs_is_refused_before_it_is_computed),
      ACCOUNTED(countless_empty_cells_cost_nothing),
  };
  return RUN_TESTS(tests);
}
