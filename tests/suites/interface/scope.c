// A scope releases each reference that it is given exactly once, whatever fails.
#include "support/expect.h"

// The wrapped arrays that have been released, in order.
enum { MANY = 200 };
static struct {
  int64_t values[MANY];
  size_t count;
} released;

static void note_release(void *value) { released.values[released.count++] = *(int64_t *)value; }

static ord_array *watched(int64_t value) {
  static int64_t values[MANY];
  values[value] = value;
  return ord_wrap(ORD_I64, 0, NULL, &values[value], note_release, &values[value]);
}

// Adds up the numbers to MANY, which makes the scope grow several times.
static ord_array *triangle(ord_scope *s) {
  ord_array *total = ord_own_f64(s, 0.5);
  for (int i = 1; i <= MANY; i++) total = ord_own(s, ord_add(total, ord_own_i64(s, i)));
  return total;
}

TEST(calls_nest_and_a_retained_result_outlives_the_scope) {
  ord_scope *s = ord_scope_new();
  ord_array *times = ord_own(s, flagged("i64: 3 40 59 130 150"));
  ord_array *late = ord_retain(ord_own(s, ord_greater(times, ord_own_i64(s, 50))));
  assert_result(ord_retain(triangle(s)), "f64 (): 20100.5");
  ord_scope_release(s);
  assert_result(late, "bit: 0 0 1 1 1");
}

TEST(arrays_are_released_at_the_end_and_the_latest_first) {
  for (size_t count = 0; count <= MANY; count++) {
    released.count = 0;
    {
      ORD_AUTO_SCOPE ord_scope *s = ord_scope_new();
      for (size_t i = 0; i < count; i++) assert_non_null(ord_own(s, watched((int64_t)i)));
      assert_int_equal(released.count, 0);
    }
    assert_int_equal(released.count, count);
    for (size_t i = 0; i < count; i++) assert_int_equal(released.values[i], count - 1 - i);
  }
}

TEST(a_result_that_is_its_argument_is_owned_twice) {
  ORD_AUTO_SCOPE ord_scope *s = ord_scope_new();
  ord_array *x = ord_own(s, flagged("i8: 1 2 3"));
  assert_ptr_equal(ord_own(s, ord_sort_up(x)), x);
}

TEST(null_passes_through_and_keeps_the_first_error) {
  ORD_AUTO_SCOPE ord_scope *s = ord_scope_new();
  assert_refused(ord_own(s, NULL), ORD_ERROR_ARGUMENT, "own: an argument is NULL");
  assert_refused(ord_own(s, ord_sum(ord_own(s, ord_range(ord_own_i64(s, -1))))), ORD_ERROR_DOMAIN,
                 "range: ");
  released.count = 0;
  assert_refused(ord_own(NULL, watched(0)), ORD_ERROR_ARGUMENT, "own: ");
  assert_int_equal(released.count, 1);
  ord_scope_release(NULL);
}

TEST(each_failed_allocation_ends_in_one_null_and_no_leak) {
  for (size_t refused = 1;; refused++) {
    ledger_restart(&test_ledger);
    test_ledger.refuse_request = refused;
    ord_scope *s = ord_scope_new();
    const bool succeeded = triangle(s);
    ord_scope_release(s);
    assert_int_equal(test_ledger.live_blocks, 0);
    assert_int_equal(succeeded, test_ledger.requests < refused);
    if (succeeded) break;
    assert_error(ORD_ERROR_MEMORY, "out of memory");
  }
}

static void fill_scope(void *scope) { assert_non_null(triangle(scope)); }

TEST(a_callback_may_add_to_the_scope_that_is_being_released) {
  static const int8_t data = 0;
  ord_scope *s = ord_scope_new();
  assert_non_null(ord_own(s, ord_wrap(ORD_I8, 0, NULL, &data, fill_scope, s)));
  ord_scope_release(s);
  assert_true(test_ledger.requests > MANY);
  assert_int_equal(test_ledger.live_blocks, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ACCOUNTED(calls_nest_and_a_retained_result_outlives_the_scope),
      ACCOUNTED(arrays_are_released_at_the_end_and_the_latest_first),
      ACCOUNTED(a_result_that_is_its_argument_is_owned_twice),
      ACCOUNTED(null_passes_through_and_keeps_the_first_error),
      ACCOUNTED(each_failed_allocation_ends_in_one_null_and_no_leak),
      ACCOUNTED(a_callback_may_add_to_the_scope_that_is_being_released),
  };
  return RUN_TESTS(tests);
}
