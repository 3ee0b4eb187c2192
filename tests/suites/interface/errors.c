// Error codes and messages, and how an error travels down a chain of calls.
#include <stdio.h>
#include <string.h>

#include "support/bridge.h"
#include "support/expect.h"

typedef struct {
  written_call call;
  const char *mention;  // a part of the message
} refusal;

static void assert_all_refused(ord_status status, const refusal *refusals, size_t count) {
  size_t failures = 0;
  for (size_t i = 0; i < 2 * count; i++) {
    written_call call = refusals[i / 2].call;
    ord_array *(*make)(const char *) = i % 2 ? flagged : unflagged;
    arguments lent = {make(call.w), make(call.x)};
    ord_clear_error();
    ord_array *result = call_library(call.name, lent);
    const char *message = ord_error_message();
    if (result || ord_error() != status || strstr(message, call.name) != message ||
        !strstr(message, refusals[i / 2].mention)) {
      print_error("%s on \"%s\": error %d, \"%s\"\n", call.name, call.x, ord_error(), message);
      failures++;
    }
    ord_release(result);
    release_arguments(lent);
  }
  assert_int_equal(failures, 0);
}

static void cause_an_error(void) {
  ORD_AUTO ord_array *three = unflagged("i8: 1..3");
  ORD_AUTO ord_array *four = unflagged("i8: 1..4");
  assert_null(ord_add(three, four));
}

static void assert_that_error_stands(void) {
  assert_int_equal(ord_error(), ORD_ERROR_SHAPE);
  assert_string_equal(ord_error_message(), "add: lengths 3 and 4 differ");
}

TEST(an_error_lasts_until_it_is_cleared) {
  cause_an_error();
  assert_that_error_stands();
  ORD_AUTO ord_array *x = unflagged("i8: 1 2");
  assert_result(ord_reverse(x), "i8: 2 1");
  assert_that_error_stands();
  ord_clear_error();
  assert_int_equal(ord_error(), ORD_OK);
  assert_string_equal(ord_error_message(), "");
}

TEST(a_call_that_succeeds_on_a_second_attempt_keeps_the_error_too) {
  cause_an_error();
  ORD_AUTO ord_array *x = unflagged("i8: 0*999 127");
  assert_result(ord_add(x, x), "i16: 0*999 254");
  assert_that_error_stands();
}

TEST(a_null_argument_keeps_the_first_error) {
  ORD_AUTO ord_array *x = unflagged("i8: 1 2");
  cause_an_error();
  for (size_t i = 0; i < ord_primitive_count(); i++) {
    const ord_primitive *primitive = ord_primitive_at(i);
    assert_null(call_library(primitive->name, (arguments){x, NULL}));
    if (primitive->arity == 2) assert_null(primitive->dyadic(NULL, x));
  }
  assert_null(ord_cast(NULL, ORD_I8));
  assert_null(ord_item(NULL, 0));
  assert_int_equal(ord_get_i64(NULL, 0, &(int64_t){0}), ORD_ERROR_SHAPE);
  assert_that_error_stands();
}

TEST(a_null_argument_is_itself_an_error_if_there_was_none) {
  assert_refused(ord_negate(NULL), ORD_ERROR_ARGUMENT, "negate: ");
}

TEST(only_match_takes_a_list) {
  ORD_AUTO ord_array *x = unflagged("i8: 0 1 1");
  ORD_AUTO ord_array *list = ord_group_indices(x);
  for (size_t i = 0; i < ord_primitive_count(); i++) {
    const ord_primitive *primitive = ord_primitive_at(i);
    if (primitive->dyadic == ord_match || primitive->dyadic == ord_not_match) continue;
    assert_refused(call_library(primitive->name, (arguments){x, list}), ORD_ERROR_TYPE,
                   primitive->name);
    if (primitive->arity == 2) assert_refused(primitive->dyadic(list, x), ORD_ERROR_TYPE, "list");
  }
}

TEST(shapes_that_disagree) {
  static const refusal refusals[] = {
      {{"less", "i8 (2 3): 1..6", "f32 (2 4): 1..8"}, "3 and 4"},
      {{"replicate", "i8: 1 1 1", "i8: 1..4"}, "3"},
      {{"replicate", "i8 (1 1): 1", "i8: 1"}, "rank"},
      {{"group", "i8: 0*7", "i8: 1..4"}, "7"},
      {{"join", "i8 (1 3): 1..3", "i8 (1 4): 1..4"}, "3"},
      {{"join", "i8 (): 1", "i8 (1 4): 1..4"}, "rank"},
      {{"shift_after", "i8 (1 1): 1", "i8: 1"}, "rank"},
      {{"index_of", "i8 (1 3): 1..3", "i8: 1..4"}, "3"},
      {{"merge", "i8: 1 2", "i8 (1 2): 1 2"}, "rank"},
      {{"find", "i8 (1 1): 1", "i8: 1 2"}, "w must have rank 0 or 1, not 2"},
      {{"take", "i8 (1 1): 1", "i8: 1 2"}, "w must have rank 0 or 1, not 2"},
      {{"rotate", "i8: 1 1", "i8: 1 2"}, "w has length 2, above the rank 1 of x"},
      {{"rotate", "i8 (): 1", "i8 (): 1"}, "x must have rank 1 or more"},
      {{"windows", "i8: 1 1", "i8 (2 2): 1..4"}, "w must hold one window length, not 2"},
      {{"windows", "i8 (1 1): 1", "i8: 1 2"}, "w must have rank 0 or 1, not 2"},
      {{"couple", "i8: 1..3", "i8: 1..4"}, "3 and 4"},
      {{"couple", "i8 (): 1", "i8: 1"}, "ranks 0 and 1"},
      {{"nudge", NULL, "i8 (): 1"}, "x must have rank 1 or more"},
      {{"range", NULL, "i8: 3"}, "rank"},
      {{"indices", NULL, "i8 (1 2): 1 2"}, "rank"},
      {{"reverse", NULL, "i8 (): 1"}, ""},
      {{"sort_up", NULL, "i8 (): 1"}, ""},
      {{"add_fold", NULL, "i8 (): 1"}, ""},
  };
  assert_all_refused(ORD_ERROR_SHAPE, refusals, COUNT_OF(refusals));
}

TEST(values_outside_the_domain) {
  static const refusal refusals[] = {
      {{"floor_divide", "i8: 1 2", "i8: 0 1"}, ""},
      {{"modulus", "u8 (): 0", "i8: 1 2"}, ""},
      {{"and_fold", NULL, "i8: 0 1 7"}, "7"},
      {{"not_equal_scan", NULL, "f32: 0 0.5"}, "0.5"},
      {{"range", NULL, "i8 (): -7"}, "-7"},
      {{"indices", NULL, "i8: -7 1"}, "-7"},
      {{"count_indices", NULL, "i8: -7 1"}, "-7"},
      {{"replicate", "i8: 1 -7", "i8: 1 2"}, "-7"},
      {{"replicate", "i8 (): -7", "i8:"}, "-7"},
      {{"group_indices", NULL, "i8: -7 1"}, "-7"},
      {{"drop", "f64: 1 0.5", "i8 (2 2): 1..4"}, "count 0.5 is not a whole number"},
      {{"windows", "i8 (): 7", "i8: 1 2"}, "7"},
      {{"reshape", "i8: 2 -7", "i8: 1 2"}, "-7"},
      {{"bins_up", "i8: 1 3 2", "i8: 1"}, "ascending"},
      {{"bins_down", "i8: 1 2 3", "i8: 1"}, "descending"},
      {{"lower_bound", "f64: nan 1", "i8: 1"}, "ascending"},
  };
  assert_all_refused(ORD_ERROR_DOMAIN, refusals, COUNT_OF(refusals));
}

TEST(counts_and_indices_must_be_whole) {
  static const char *const values[] = {"0.5", "nan", "inf", "-inf"};
  for (size_t i = 0; i < COUNT_OF(values); i++) {
    char scalar[32];
    char list[32];
    (void)snprintf(scalar, sizeof scalar, "f64 (): %s", values[i]);
    (void)snprintf(list, sizeof list, "f32: 0 %s 1", values[i]);
    const refusal refusals[] = {
        {{"range", NULL, scalar}, ""},         {{"take", scalar, "i8: 1..3"}, ""},
        {{"drop", scalar, "i8: 1..3"}, ""},    {{"rotate", scalar, "i8:"}, ""},
        {{"windows", scalar, "i8: 1..3"}, ""}, {{"replicate", scalar, "i8: 1..3"}, ""},
        {{"replicate", list, "i8: 1..3"}, ""}, {{"reshape", list, "i8: 1..3"}, ""},
        {{"select", list, "i8: 1..3"}, ""},    {{"group", list, "i8: 1..3"}, ""},
        {{"indices", NULL, list}, ""},         {{"count_indices", NULL, list}, ""},
        {{"group_indices", NULL, list}, ""},
    };
    assert_all_refused(ORD_ERROR_DOMAIN, refusals, COUNT_OF(refusals));
  }
}

TEST(indices_out_of_range) {
  static const refusal refusals[] = {
      {{"select", "i8: 0 7", "i8: 1..7"}, "7"},
      {{"select", "i8: -8 0", "i8: 1..7"}, "-8"},
      {{"select", "u64 (): 18446744073709551615", "i8: 1"}, "18446744073709551615"},
      {{"select", "bit: 0", "i8:"}, "0"},
  };
  assert_all_refused(ORD_ERROR_INDEX, refusals, COUNT_OF(refusals));
}

TEST(integers_that_no_type_holds) {
  static const refusal refusals[] = {
      {{"add", "u64: 0 18446744073709551615", "i8 (): 1"}, ""},
      {{"add", "i64: -2 9223372036854775807", "i8 (): 1"}, ""},
      {{"multiply_table", "i64: 4294967296", "i64: 4294967296"}, ""},
      {{"negate", NULL, "u64: 9223372036854775809"}, ""},
      {{"add_fold", NULL, "i64: -9223372036854775808 -1"}, ""},
      {{"multiply_scan", NULL, "i8: 2*64"}, ""},
      {{"join", "i8: -1", "u64: 9223372036854775808"}, ""},
      {{"union", "i8: -1", "u64: 9223372036854775808"}, ""},
  };
  assert_all_refused(ORD_ERROR_OVERFLOW, refusals, COUNT_OF(refusals));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ACCOUNTED(an_error_lasts_until_it_is_cleared),
      ACCOUNTED(a_call_that_succeeds_on_a_second_attempt_keeps_the_error_too),
      ACCOUNTED(a_null_argument_keeps_the_first_error),
      ACCOUNTED(a_null_argument_is_itself_an_error_if_there_was_none),
      ACCOUNTED(only_match_takes_a_list),
      ACCOUNTED(shapes_that_disagree),
      ACCOUNTED(values_outside_the_domain),
      ACCOUNTED(counts_and_indices_must_be_whole),
      ACCOUNTED(indices_out_of_range),
      ACCOUNTED(integers_that_no_type_holds),
  };
  return RUN_TESTS(tests);
}
