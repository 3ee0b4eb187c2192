// Making arrays, holding them and reading them.
#include <stdio.h>
#include <string.h>

#include "support/expect.h"

static const int32_t six_values[] = {1, 2, 3, 4, 5, 6};
static const size_t two_by_three[] = {2, 3};

static void count_call(void *calls) { ++*(int *)calls; }

TEST(the_version_is_the_headers) {
  char version[32];
  (void)snprintf(version, sizeof version, "%d.%d.%d", ORD_VERSION_MAJOR, ORD_VERSION_MINOR,
                 ORD_VERSION_PATCH);
  assert_string_equal(ord_version(), version);
}

TEST(types_have_names) {
  for (ord_type type = ORD_BIT; type <= ORD_LIST; type++) {
    assert_string_equal(ord_type_name(type), ref_type_name(type));
  }
  assert_null(ord_type_name((ord_type)(ORD_LIST + 1)));
  assert_null(ord_type_name((ord_type)-1));
}

TEST(new_copies_data_and_shape) {
  int32_t data[] = {1, 2, 3, 4, 5, 6};
  size_t shape[] = {2, 3};
  ord_array *x = ord_new(ORD_I32, 2, shape, data);
  memset(data, 0, sizeof data);
  memset(shape, 0, sizeof shape);
  assert_int_equal(ord_type_of(x), ORD_I32);
  assert_int_equal(ord_rank(x), 2);
  assert_memory_equal(ord_shape(x), two_by_three, sizeof two_by_three);
  assert_int_equal(ord_element_count(x), 6);
  assert_memory_equal(ord_data(x), six_values, sizeof six_values);
  ord_release(x);
}

TEST(new_takes_bits_low_bit_first) {
  const uint8_t bits[] = {0x81, 0xfe};
  assert_result(ord_new(ORD_BIT, 1, &(size_t){10}, bits), "bit: 1 0*6 1 0 1");
}

TEST(scalars_need_no_shape_and_empty_arrays_no_data) {
  assert_result(ord_new(ORD_I32, 0, NULL, six_values), "i32 (): 1");
  assert_result(ord_wrap(ORD_I32, 0, NULL, six_values, NULL, NULL), "i32 (): 1");
  assert_result(ord_new(ORD_F64, 2, (size_t[]){4, 0}, NULL), "f64 (4 0):");
  ORD_AUTO ord_array *empty = ord_wrap(ORD_F64, 1, &(size_t){0}, NULL, NULL, NULL);
  assert_result(ord_join(empty, empty), "f64:");
  assert_result(ord_reverse(empty), "f64:");
  assert_result(ord_add_fold(empty), "f64 (): 0");
}

TEST(wrap_borrows_until_the_last_release) {
  int calls = 0;
  ord_array *x = ord_wrap(ORD_I32, 2, two_by_three, six_values, count_call, &calls);
  assert_ptr_equal(ord_data(x), six_values);
  assert_ptr_equal(ord_retain(x), x);
  ord_release(x);
  assert_int_equal(calls, 0);
  ord_release(x);
  assert_int_equal(calls, 1);
}

TEST(an_empty_wrap_calls_done_too) {
  int calls = 0;
  ord_release(ord_wrap(ORD_I32, 1, &(size_t){0}, NULL, count_call, &calls));
  assert_int_equal(calls, 1);
}

TEST(a_failed_wrap_leaves_the_buffer_with_the_caller) {
  int calls = 0;
  const char *misaligned = (const char *)six_values + 2;
  assert_refused(ord_wrap(ORD_I32, 1, &(size_t){2}, misaligned, count_call, &calls),
                 ORD_ERROR_ARGUMENT, "wrap: ");
  test_ledger.refuse_request = test_ledger.requests + 1;
  assert_refused(ord_wrap(ORD_I32, 2, two_by_three, six_values, count_call, &calls),
                 ORD_ERROR_MEMORY, "wrap: ");
  assert_int_equal(calls, 0);
}

TEST(bad_descriptions_are_refused) {
  static const struct {
    int type;
    ord_status status;
    const size_t *shape;
    const void *data;
  } descriptions[] = {
      {ORD_LIST, ORD_ERROR_TYPE, two_by_three, six_values},
      {ORD_LIST + 1, ORD_ERROR_TYPE, two_by_three, six_values},
      {-1, ORD_ERROR_TYPE, two_by_three, six_values},
      {ORD_I32, ORD_ERROR_ARGUMENT, NULL, six_values},
      {ORD_I32, ORD_ERROR_ARGUMENT, two_by_three, NULL},
  };
  for (size_t i = 0; i < COUNT_OF(descriptions); i++) {
    ord_type type = (ord_type)descriptions[i].type;
    assert_refused(ord_new(type, 2, descriptions[i].shape, descriptions[i].data),
                   descriptions[i].status, "new: ");
    assert_refused(ord_wrap(type, 2, descriptions[i].shape, descriptions[i].data, NULL, NULL),
                   descriptions[i].status, "wrap: ");
  }
  assert_int_equal(test_ledger.requests, 0);
}

TEST(scalar_constructors_keep_their_values) {
  assert_result(ord_scalar_i64(INT64_MIN), "i64 (): -9223372036854775808");
  assert_result(ord_scalar_u64(UINT64_MAX), "u64 (): 18446744073709551615");
  assert_result(ord_scalar_f64(-0.0), "f64 (): -0");
}

TEST(constructors_report_a_failed_allocation) {
  test_ledger.refuse_request = 1;
  assert_refused(ord_scalar_i64(1), ORD_ERROR_MEMORY, ": ");
  test_ledger.refuse_request = 2;
  assert_refused(ord_scalar_u64(1), ORD_ERROR_MEMORY, ": ");
  test_ledger.refuse_request = 3;
  assert_refused(ord_scalar_f64(1), ORD_ERROR_MEMORY, ": ");
  test_ledger.refuse_request = 4;
  assert_refused(ord_new(ORD_I32, 2, two_by_three, six_values), ORD_ERROR_MEMORY, "new: ");
}

TEST(auto_releases_at_the_end_of_its_scope) {
  int calls = 0;
  {
    ORD_AUTO ord_array *x = ord_wrap(ORD_I32, 2, two_by_three, six_values, count_call, &calls);
    ORD_AUTO ord_array *nothing = NULL;
    assert_int_equal(calls, 0);
  }
  assert_int_equal(calls, 1);
}

TEST(null_reads_as_nothing) {
  ord_release(NULL);
  ord_assume(NULL, ORD_ASC);
  assert_null(ord_retain(NULL));
  assert_int_equal(ord_type_of(NULL), 0);
  assert_int_equal(ord_rank(NULL), 0);
  assert_null(ord_shape(NULL));
  assert_int_equal(ord_element_count(NULL), 0);
  assert_null(ord_data(NULL));
  assert_null(ord_item(NULL, 0));
  assert_int_equal(ord_flags(NULL), 0);
  assert_int_equal(ord_detect(NULL), 0);
  assert_int_not_equal(ord_get_i64(NULL, 0, &(int64_t){0}), ORD_OK);
  assert_int_not_equal(ord_get_u64(NULL, 0, &(uint64_t){0}), ORD_OK);
  assert_int_not_equal(ord_get_f64(NULL, 0, &(double){0}), ORD_OK);
}

TEST(lists_have_items_and_no_data) {
  ORD_AUTO ord_array *x = flagged("i16: 4 5");
  ORD_AUTO ord_array *list = ord_suffixes(x);
  assert_int_equal(ord_type_of(list), ORD_LIST);
  assert_int_equal(ord_element_count(list), 3);
  assert_null(ord_data(list));
  assert_result(ord_retain(ord_item(list, 1)), "i16: 5");
  assert_refused(ord_item(list, 3), ORD_ERROR_INDEX, "item: ");
  assert_refused(ord_item(x, 0), ORD_ERROR_TYPE, "item: ");
  assert_int_equal(ord_get_i64(list, 0, &(int64_t){0}), ORD_ERROR_TYPE);
}

TEST(every_type_reads_as_every_number) {
  ORD_AUTO ord_array *bits = unflagged("bit (2 5): 0*9 1");
  for (ord_type type = ORD_BIT; type <= ORD_F64; type++) {
    ORD_AUTO ord_array *x = ord_cast(bits, type);
    int64_t as_signed = 7;
    uint64_t as_unsigned = 7;
    double as_real = 7;
    assert_int_equal(ord_get_i64(x, 9, &as_signed), ORD_OK);
    assert_int_equal(ord_get_u64(x, 8, &as_unsigned), ORD_OK);
    assert_int_equal(ord_get_f64(x, 9, &as_real), ORD_OK);
    assert_true(as_signed == 1 && as_unsigned == 0 && as_real == 1);
  }
}

TEST(reading_refuses_to_change_a_value) {
  static const struct {
    const char *scalar;
    bool as_signed, as_unsigned, as_real;
  } readings[] = {
      {"i8 (): -1", true, false, true},
      {"i64 (): -9223372036854775808", true, false, true},
      {"i64 (): 9223372036854775807", true, true, false},
      {"i64 (): 9007199254740993", true, true, false},
      {"u64 (): 9223372036854775808", false, true, true},
      {"u64 (): 18446744073709551615", false, true, false},
      {"f64 (): -0", true, true, true},
      {"f64 (): -0x1p63", true, false, true},
      {"f64 (): -0x1p64", false, false, true},
      {"f64 (): 0x1p63", false, true, true},
      {"f64 (): 0x1p64", false, false, true},
      {"f32 (): 0.5", false, false, true},
      {"f64 (): inf", false, false, true},
      {"f64 (): nan", false, false, true},
  };
  for (size_t i = 0; i < COUNT_OF(readings); i++) {
    ORD_AUTO ord_array *x = unflagged(readings[i].scalar);
    assert_int_equal(ord_get_i64(x, 0, &(int64_t){0}),
                     readings[i].as_signed ? ORD_OK : ORD_ERROR_DOMAIN);
    assert_int_equal(ord_get_u64(x, 0, &(uint64_t){0}),
                     readings[i].as_unsigned ? ORD_OK : ORD_ERROR_DOMAIN);
    assert_int_equal(ord_get_f64(x, 0, &(double){0}),
                     readings[i].as_real ? ORD_OK : ORD_ERROR_DOMAIN);
  }
}

TEST(reading_checks_position_and_pointer) {
  ORD_AUTO ord_array *x = unflagged("i8: 1 2 3");
  int64_t value = 7;
  assert_int_equal(ord_get_i64(x, 3, &value), ORD_ERROR_INDEX);
  assert_error(ORD_ERROR_INDEX, "3");
  assert_int_equal(value, 7);
  assert_int_equal(ord_get_u64(x, SIZE_MAX, &(uint64_t){0}), ORD_ERROR_INDEX);
  assert_int_equal(ord_get_f64(x, 3, &(double){0}), ORD_ERROR_INDEX);
  assert_int_equal(ord_get_i64(x, 0, NULL), ORD_ERROR_ARGUMENT);
  assert_int_equal(ord_get_u64(x, 0, NULL), ORD_ERROR_ARGUMENT);
  assert_int_equal(ord_get_f64(x, 0, NULL), ORD_ERROR_ARGUMENT);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ACCOUNTED(the_version_is_the_headers),
      ACCOUNTED(types_have_names),
      ACCOUNTED(new_copies_data_and_shape),
      ACCOUNTED(new_takes_bits_low_bit_first),
      ACCOUNTED(scalars_need_no_shape_and_empty_arrays_no_data),
      ACCOUNTED(wrap_borrows_until_the_last_release),
      ACCOUNTED(an_empty_wrap_calls_done_too),
      ACCOUNTED(a_failed_wrap_leaves_the_buffer_with_the_caller),
      ACCOUNTED(bad_descriptions_are_refused),
      ACCOUNTED(scalar_constructors_keep_their_values),
      ACCOUNTED(constructors_report_a_failed_allocation),
      ACCOUNTED(auto_releases_at_the_end_of_its_scope),
      ACCOUNTED(null_reads_as_nothing),
      ACCOUNTED(lists_have_items_and_no_data),
      ACCOUNTED(every_type_reads_as_every_number),
      ACCOUNTED(reading_refuses_to_change_a_value),
      ACCOUNTED(reading_checks_position_and_pointer),
  };
  return RUN_TESTS(tests);
}
