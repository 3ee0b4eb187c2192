// The fourth promise: a false flag may spoil an answer, but never memory. Random lies go to every
// primitive in the library's table, and written ones to what those seldom reach.
#include <stdlib.h>

#include "support/expect.h"
#include "support/lies.h"
#include "support/lying_judge.h"
#include "support/notation.h"
#include "support/pass_style.h"
#include "support/properties.h"
#include "support/settings.h"

TEST(lying_chains) { assert_true(chains_survive_lies()); }

static ord_array *claiming(unsigned flags, const char *text) {
  return lend(parse_array(text), flags);
}

// Cast is not in the table. Only UBSan sees a float converted to a type that cannot hold it.
TEST(casts_survive_lies) {
  for (size_t i = 0; i < test_case_count() / 2; i++) {
    generator g = numbered_generator("casts", i);
    const ref_array *x = any_case(&g, ref_find_primitive("reverse")).x;
    x = falsified(&g.random, x);
    ORD_AUTO ord_array *lie = lend(x, x->flags);
    for (ord_type type = ORD_BIT; type < ORD_LIST; type++) {
      ord_clear_error();
      ORD_AUTO ord_array *result = ord_cast(lie, type);
      assert_int_equal(ord_error(), result ? ORD_OK : ORD_ERROR_DOMAIN);
    }
  }
}

TEST(a_float_beyond_the_ends_never_becomes_an_integer) {
  ORD_AUTO ord_array *x = claiming(ORD_ASC, "f64: 0 1e300 2");
  assert_refused(ord_cast(x, ORD_I32), ORD_ERROR_DOMAIN, "does not fit i32");
  assert_refused(ord_count_indices(x), ORD_ERROR_FLAG, "out of order");
}

TEST(a_method_that_cannot_go_on_blames_the_flag) {
  ORD_AUTO ord_array *spiked = claiming(ORD_ASC, "i32: 0 1 900 2 3");
  ORD_AUTO ord_array *negative = claiming(ORD_ASC, "i32: 2 -1 3");
  assert_refused(ord_count_indices(spiked), ORD_ERROR_FLAG,
                 "count_indices: an argument is flagged");
  assert_refused(ord_deduplicate(spiked), ORD_ERROR_FLAG, "out of order");
  assert_refused(ord_indices(negative), ORD_ERROR_FLAG, "out of order");
  assert_refused(ord_reshape(negative, spiked), ORD_ERROR_FLAG, "out of order");
}

// A sum by runs would take the first count's word for all of them, and ask for gigabytes.
TEST(one_count_does_not_stand_for_a_huge_result) {
  static const char *const lies[] = {"i32: 50000 0*99998 50000", "i32: 2 -2000000000 2*99998"};
  for (size_t i = 0; i < COUNT_OF(lies); i++) {
    ORD_AUTO ord_array *counts = claiming(ORD_ASC, lies[i]);
    ledger_restart(&test_ledger);
    ord_release(ord_indices(counts));
    ord_release(ord_replicate(counts, counts));
    assert_in_range(test_ledger.largest_request, 0, 1 << 20);
  }
}

static bool survives_call(const char *name, const ref_array *w, const ref_array *x) {
  return survives((test_case){ref_find_primitive(name), w, x});
}

static const ref_array *written(unsigned flags, const char *text) {
  return ref_alias(parse_array(text), flags);
}

TEST(runs_cover_each_cell_once_whatever_the_data) {
  // In a descending list a NaN belongs at the start, but its search must not go there.
  const ref_array *late_nan = written(ORD_DSC, "f64: 3*30000 nan*5000 2*30000");
  // A gallop from the first run passes over the dip between two samples.
  const ref_array *dip = written(ORD_ASC, "f64: 1*9001 0*3 2*9000");
  static const char *const names[] = {"grade_up", "grade_down", "occurrence_count", "deduplicate"};
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    assert_true(survives_call(names[i], NULL, late_nan));
    assert_true(survives_call(names[i], NULL, dip));
  }
}

// This fall wraps around, and looks like a small rise to a count of lanes. The lengths put it in
// the last window whatever the alignment.
TEST(a_fall_from_the_greatest_to_the_least_is_no_rise) {
  for (size_t length = 100; length < 116; length++) {
    ref_array *x = ref_new_vector(ORD_I64, length);
    for (size_t i = 0; i < length; i++) x->data[i].i = i + 11 < length ? INT64_MAX - 1 : INT64_MIN;
    x->data[length - 1].i = 0;
    assert_true(survives_call("grade_down", NULL, ref_alias(x, ORD_ASC)));
  }
}

TEST(bytes_whose_ends_fall_are_still_counted_by_runs) {
  ref_array *x = ref_new_vector(ORD_I8, 40000);
  for (size_t i = 0; i < x->count; i++) x->data[i].i = 99 - i % 100;
  assert_true(survives_call("count_indices", NULL, ref_alias(x, ORD_ASC)));
}

TEST(a_table_of_bins_needs_ends_in_order) {
  assert_true(survives_call("bins_up", written(ORD_ASC, "i32: 99..0"), written(0, "i32: 0..1999")));
}

TEST(consecutive_indices_may_leave_x) {
  assert_true(
      survives_call("select", written(ORD_ASC, "i64: 1000..2023 1"), written(0, "f64: 0..1000")));
}

TEST(a_negative_count_leaves_bits_too_little_room) {
  const ref_array *counts = written(ORD_ASC, "i32: 50*60 -2999 50");
  assert_true(survives_call("replicate", counts, written(0, "bit: 1*62")));
}

// Element i is i / run, times `step`.
static ref_array *even_rise(ord_type type, size_t length, size_t run, size_t step) {
  ref_array *x = ref_new_vector(type, length);
  for (size_t i = 0; i < length; i++) ref_set_integer(x, i, i / run * step);
  x->flags = ORD_ASC;
  return x;
}

// Hundreds of values in long runs are sought in several batches, each from the end of the last.
TEST(lies_among_batches_of_values) {
  for (size_t round = 0; round < test_case_count() / 4; round++) {
    generator g = numbered_generator("batches", round);
    const ref_array *x = falsified(&g.random, even_rise(ORD_I64, 100000, 140, 1));
    assert_true(survives_call("count_indices", NULL, x));
  }
}

TEST(samples_may_fill_a_result_before_the_list_ends) {
  ref_array *x = even_rise(ORD_I32, 1321, 20, 1);
  for (size_t i = 1280; i < x->count; i++) x->data[i].i = i + 1 < x->count ? 100 : 63;
  assert_true(survives_call("deduplicate", NULL, x));
}

// Where the bins of a group of needles fall, the haystack seems to slope the wrong way under them.
TEST(needles_out_of_order_give_no_slope_to_guess_by) {
  const ref_array *haystack = even_rise(ORD_I64, REF_MOST_ELEMENTS, 1, 1);
  ref_array *needles = even_rise(ORD_I64, 1000, 1, 1000);
  for (size_t i = 32; i < 96; i++) {
    if (i % 16 == 0 || i % 16 >= 8) needles->data[i].i = i % 16 ? 0 : INT32_MAX;
  }
  assert_true(survives_call("bins_up", haystack, needles));
}

// These lists just outgrow the cache, so that searches guess by value and counting fetches ahead.
TEST(lies_beyond_the_cache) {
  enum { LENGTH = REF_MOST_ELEMENTS, NEEDLES = 1500, ROUNDS = 6 };
  for (size_t round = 0; round < ROUNDS; round++) {
    generator g = numbered_generator("beyond the cache", round);
    ord_type type = round % 2 ? ORD_I64 : ORD_F64;
    const ref_array *haystack = even_rise(type, LENGTH, 3, 1);
    const ref_array *needles = even_rise(type, NEEDLES, 1, LENGTH / 3 / NEEDLES);
    if (round % 3 != 0) haystack = falsified(&g.random, haystack);
    if (round % 3 != 1) needles = falsified(&g.random, needles);
    assert_true(survives_call("index_of", haystack, needles));
    assert_true(survives_call("count_indices", NULL, haystack));
  }
}

// This is too long for the reference's arrays. Each index that is in order must still be answered
// rightly, unless it shares a shuffle with a spike.
TEST(a_streamed_select_keeps_spikes_within_x) {
  enum { LENGTH = 3200000, GAP = 1009, SHUFFLE = 8 };
  int32_t *at = malloc(LENGTH * sizeof *at);
  assert_non_null(at);
  for (int32_t i = 0; i < LENGTH; i++) at[i] = i / 2;
  for (int32_t i = GAP; i < LENGTH - 1; i += GAP) at[i] = i % 2 ? INT32_MAX - i : INT32_MIN + i;
  ORD_AUTO ord_array *w = ord_wrap(ORD_I32, 1, &(size_t){LENGTH}, at, free, at);
  ORD_AUTO ord_array *length = ord_scalar_i64(LENGTH / 2);
  ORD_AUTO ord_array *x = ord_range(length);
  ord_assume(w, ORD_ASC);
  use_pass_style(BY_STRANDS);
  ORD_AUTO ord_array *result = ord_select(w, x);
  assert_int_equal(ord_element_count(result), LENGTH);
  const int32_t *got = ord_data(result);
  size_t wrong = 0;
  for (size_t i = 0; i < LENGTH; i++) wrong += got[i] != at[i];
  assert_in_range(wrong, 1, LENGTH / GAP * SHUFFLE);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(lying_chains),
      ACCOUNTED(casts_survive_lies),
      ACCOUNTED(a_float_beyond_the_ends_never_becomes_an_integer),
      ACCOUNTED(a_method_that_cannot_go_on_blames_the_flag),
      ACCOUNTED(one_count_does_not_stand_for_a_huge_result),
      cmocka_unit_test(runs_cover_each_cell_once_whatever_the_data),
      cmocka_unit_test(a_fall_from_the_greatest_to_the_least_is_no_rise),
      cmocka_unit_test(bytes_whose_ends_fall_are_still_counted_by_runs),
      cmocka_unit_test(a_table_of_bins_needs_ends_in_order),
      cmocka_unit_test(consecutive_indices_may_leave_x),
      cmocka_unit_test(a_negative_count_leaves_bits_too_little_room),
      cmocka_unit_test(lies_among_batches_of_values),
      cmocka_unit_test(samples_may_fill_a_result_before_the_list_ends),
      cmocka_unit_test(needles_out_of_order_give_no_slope_to_guess_by),
      cmocka_unit_test(lies_beyond_the_cache),
      cmocka_unit_test(a_streamed_select_keeps_spikes_within_x),
  };
  int status = 0;
  for (size_t i = 0; i < ord_primitive_count(); i++) {
    status |= run_for_primitive(library_primitive_at(i), primitive_survives_lies);
  }
  return RUN_TESTS(tests) | status;
}
