// The rows of rows.lua whose claims are false and undecided: each flag must be set just where it is
// true.
#include <stdlib.h>

#include "support/expect.h"

// The linter sees only the built-in primitives.
ord_array *ord_dip(ord_array *x);
ord_array *ord_costly_dip(ord_array *x);
ord_array *ord_spike(ord_array *w, ord_array *x);
ord_array *ord_spike_table(ord_array *w, ord_array *x);
ord_array *ord_record_scan(ord_array *x);
ord_array *ord_record_reverse_scan(ord_array *x);

// The value at which the rows that use is_trap break their claims.
enum { TRAP = 1234567 };

// A flagged array of consecutive values, each `run` times over, in which TRAP comes at this place.
static ord_array *through_trap(ord_type type, size_t length, size_t place, int step, size_t run) {
  int64_t *values = malloc(length * sizeof *values);
  for (size_t i = 0; i < length; i++) {
    values[i] = TRAP + step * ((int64_t)(i / run) - (int64_t)(place / run));
  }
  ORD_AUTO ord_array *list = ord_new(ORD_I64, 1, &length, values);
  free(values);
  ord_array *result = ord_cast(list, type);
  ord_detect(result);
  return result;
}

// Checks that the flags of a result are true, and perhaps that it lacks none. Releases it.
static void assert_true_flags(ord_array *result, bool has_all) {
  assert_non_null(result);
  ORD_AUTO ord_array *copy =
      ord_new(ord_type_of(result), ord_rank(result), ord_shape(result), ord_data(result));
  assert_int_equal(ord_flags(result), ord_detect(copy) & (has_all ? ~0U : ord_flags(result)));
  ord_release(result);
}

static void assert_verified(ord_array *result) { assert_true_flags(result, true); }

static void check_trap_at(size_t length, size_t place, int step) {
  static const ord_type TYPES[] = {ORD_I32, ORD_U64, ORD_F64, ORD_F32};
  for (size_t i = 0; i < COUNT_OF(TYPES); i++) {
    ORD_AUTO ord_array *x = through_trap(TYPES[i], length, place, step, 1);
    ord_array *dipped = ord_dip(x);
    // A dip at the low end breaks no order, though it belies the trivial case.
    double value = 1;
    if (place < length) ord_get_f64(dipped, place, &value);
    assert_true(value == (place < length ? 0 : 1));
    assert_verified(dipped);
  }
  ORD_AUTO ord_array *x = through_trap(ORD_I32, length, place, step, 1);
  ORD_AUTO ord_array *one = ord_scalar_i64(1);
  ORD_AUTO ord_array *three = flagged("i32: 1 2 3");
  assert_verified(ord_costly_dip(x));
  assert_verified(ord_spike(x, one));
  assert_verified(ord_spike(x, x));
  assert_verified(ord_spike_table(x, three));
  ORD_AUTO ord_array *shape = ord_new(ORD_U64, 1, (size_t[]){2}, (uint64_t[]){length / 2, 2});
  ORD_AUTO ord_array *pairs = ord_reshape(shape, x);
  assert_true_flags(step > 0 ? ord_record_scan(pairs) : ord_record_reverse_scan(pairs),
                    place == length);
  assert_verified(step > 0 ? ord_record_scan(x) : ord_record_reverse_scan(x));
}

TEST(an_undecided_flag_is_set_just_where_it_is_true) {
  // The trap comes at each place near an end, a vector's edge or a block's, and then not at all.
  static const size_t LENGTHS[] = {5, 100, 1024, 2300};
  for (size_t i = 0; i < COUNT_OF(LENGTHS); i++) {
    for (size_t place = 0; place <= LENGTHS[i]; place++) {
      if (place > 40 && (place + 2) % 128 > 4 && place + 3 < LENGTHS[i] && place % 37) continue;
      check_trap_at(LENGTHS[i], place, 1);
      check_trap_at(LENGTHS[i], place, -1);
    }
  }
}

TEST(an_undecided_flag_is_verified_by_runs) {
  enum { RUN = 200, RUNS = 1100 };
  static const size_t TRAPPED_RUNS[] = {1, 510, 511, 512, 513, RUNS - 1, RUNS};
  for (size_t i = 0; i < COUNT_OF(TRAPPED_RUNS); i++) {
    ORD_AUTO ord_array *x =
        through_trap(ORD_I32, (size_t)RUN * RUNS, TRAPPED_RUNS[i] * RUN, 1, RUN);
    assert_verified(ord_costly_dip(x));
  }
}

// A pass in strands has seams where no other does, so the trap comes at every place where one
// might.
TEST(an_undecided_flag_is_verified_in_strands_and_past_the_caches) {
  enum { STRANDED = 20000, STREAMED = 1400000, GROUP = 16 };
  for (size_t place = STRANDED / 3 / GROUP * GROUP; place < STRANDED / 3 + 1024; place += GROUP) {
    ORD_AUTO ord_array *x = through_trap(ORD_U64, STRANDED, place, 1, 1);
    assert_verified(ord_dip(x));
  }
  static const size_t PLACES[] = {1, 4096, 70001, STREAMED};
  for (size_t i = 0; i < 2 * COUNT_OF(PLACES); i++) {
    ORD_AUTO ord_array *x =
        through_trap(i % 2 ? ORD_F32 : ORD_F64, STREAMED, PLACES[i / 2], i % 4 < 2 ? 1 : -1, 1);
    assert_verified(ord_dip(x));
  }
}

TEST(an_undecided_flag_is_verified_in_each_type_of_result) {
  static const char *const NAMES[] = {"dip_i8",  "dip_u8",  "dip_i16",
                                      "dip_u16", "dip_u32", "dip_f32"};
  for (size_t i = 0; i < 2 * COUNT_OF(NAMES); i++) {
    const bool has_trap = i % 2;
    ORD_AUTO ord_array *x = through_trap(ORD_I32, 70001, has_trap ? 333 : 70001, 1, 1);
    ORD_AUTO ord_array *result = ord_find_primitive(NAMES[i / 2], 1)->monadic(x);
    assert_int_equal(ord_flags(result), has_trap ? 0 : ORD_ASC);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ACCOUNTED(an_undecided_flag_is_set_just_where_it_is_true),
      ACCOUNTED(an_undecided_flag_is_verified_by_runs),
      ACCOUNTED(an_undecided_flag_is_verified_in_each_type_of_result),
      ACCOUNTED(an_undecided_flag_is_verified_in_strands_and_past_the_caches)};
  return RUN_TESTS(tests);
}
