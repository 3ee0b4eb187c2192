// Sorted needles in a sorted haystack, at the places where a merge changes how it reads them.
#include <string.h>

#include "reference/compare.h"
#include "reference/families.h"
#include "support/expect.h"
#include "support/judge.h"
#include "support/notation.h"
#include "support/path.h"
#include "support/refusals.h"

static const char *const searches[] = {"bins_up", "lower_bound", "index_of", "progressive_index_of",
                                       "member_of"};

static const ref_array *in_order(const ref_array *x, bool reversed) {
  if (reversed) x = ref_reverse(x);
  return ref_alias(x, ref_true_flags(x));
}

// Both ascend. Bit 0 of `reversals` turns the haystack around, and bit 1 the needles.
static void assert_found(const ref_array *haystack, const ref_array *needles, unsigned reversals) {
  const ref_array *w = in_order(haystack, reversals & 1), *x = in_order(needles, reversals & 2);
  for (size_t i = reversals & 1 ? 1 : 0; i < COUNT_OF(searches); i++) {
    const char *name = reversals & 1 && i == 1 ? "bins_down" : searches[i];
    bool swaps = i == COUNT_OF(searches) - 1;
    verdict v = judge_case((test_case){ref_find_primitive(name), swaps ? x : w, swaps ? w : x});
    assert_true(v.passed);
    assert_int_equal(v.outcome, REF_ANSWERED);
  }
}

// Values that rise by `step` after runs of this mean length.
static ref_array *rising(random_source *source, ord_type type, size_t length, ref_int step,
                         size_t run) {
  ref_array *x = ref_new_vector(type, length);
  ref_int value = 0;
  for (size_t i = 0; i < length; i++) {
    ref_set_integer(x, i, value);
    if (random_below(source, run) == 0) value += step * random_between(source, 1, 2);
  }
  return x;
}

TEST(wide_keys_that_just_fit_32_bits_or_just_do_not) {
  for (size_t i = 0; i < 48; i++) {
    ref_free_all();
    random_source source = random_seeded(i, "span", 0);
    ord_type type = i % 2 ? ORD_I64 : ORD_U64;
    ref_int span = (ref_int)UINT32_MAX - 2 + i / 2 % 4, most = ref_type_range(type).high - span;
    const ref_int lows[] = {ref_type_range(type).low, most, most / 2 - span / 2};
    ref_array *sides[2];
    for (size_t side = 0; side < 2; side++) {
      ref_array *x = sides[side] = rising(&source, type, 200 + side, 1, 2);
      // Either side may be the one that reaches furthest.
      ref_int lift = span - x->data[x->count - 1].i - (side == i / 24 && i % 3 ? 1 : 0);
      for (size_t k = 0; k < x->count; k++) x->data[k].i += lows[i / 8 % 3] + (k < 90 ? 0 : lift);
    }
    for (unsigned reversals = 0; reversals < 4; reversals++) {
      assert_found(sides[0], sides[1], reversals);
    }
  }
}

// With the middle step, some blocks of 64-bit keys span less than 32 bits and others more.
TEST(runs_of_needles_that_cross_blocks_or_outlast_their_equals) {
  static const struct {
    ord_type type, needle_type;
    ref_int step;
  } kinds[] = {{ORD_I32, ORD_I32, 1},       {ORD_I16, ORD_I16, 1},       {ORD_F32, ORD_I16, 1},
               {ORD_I64, ORD_I32, 1},       {ORD_I64, ORD_I64, 2800000}, {ORD_U64, ORD_U64, 1},
               {ORD_F64, ORD_F64, 1L << 40}};
  static const struct {
    size_t length, run, needle_run;
  } shapes[] = {{3000, 1, 1},  {3000, 2, 3},     {3000, 90, 70},
                {1000, 3, 60}, {4000, 900, 700}, {30000, 200, 20}};
  for (size_t i = 0; i < COUNT_OF(kinds) * COUNT_OF(shapes); i++) {
    ref_free_all();
    random_source source = random_seeded(i, "runs", 0);
    size_t kind = i % COUNT_OF(kinds), shape = i / COUNT_OF(kinds);
    const ref_array *haystack = rising(&source, kinds[kind].type, shapes[shape].length,
                                       kinds[kind].step, shapes[shape].run);
    const ref_array *needles =
        rising(&source, kinds[kind].needle_type, 2600, kinds[kind].step, shapes[shape].needle_run);
    assert_found(haystack, needles, 0);
    assert_found(haystack, needles, 1 + i % 3);
  }
}

TEST(a_run_of_the_least_key_crosses_blocks) {
  assert_found(parse_array("i64: -9223372036854775808*2500 0..99"),
               parse_array("i64: -9223372036854775808*2600 0..99"), 0);
}

// Arguments end at a guard page, and a merge reads ahead in both.
TEST(no_merge_reads_past_either_end) {
  for (size_t i = 0; i < 96; i++) {
    ref_free_all();
    random_source source = random_seeded(i, "ends", 0);
    ref_int step = i % 2 ? 1 : (ref_int)1 << 40;
    const ref_array *haystack = rising(&source, i % 2 ? ORD_I32 : ORD_I64, 1024 + i / 2, step, 1);
    assert_found(haystack, ref_slice(haystack, 0, 1024, 0), 0);
    assert_found(haystack, haystack, 0);
  }
}

TEST(lists_with_long_runs_merge_by_their_counts) {
  static const char *const pairs[][2] = {
      {"i8: -128*700 -126*900", "i8: -125*50 -127*300"},
      {"bit: 0*900 1*700", "i16: 3*100 -2*100 1*100"},
      {"u64: 18446744073709551615*900", "u64: 18446744073709551613*40 18446744073709551615*9"},
      {"i64: -9223372036854775807*900 -9223372036854775808*900", "i64: -9223372036854775808*99"},
      {"u64: 1*800 4*800", "i8: 2*90 0*90"},
      {"i32 (1000 1): 5*1000", "u8 (300 1): 4*100 6*200"}};
  for (size_t i = 0; i < 2 * COUNT_OF(pairs); i++) {
    ref_free_all();
    test_case c = {ref_find_primitive("merge"), parse_array(pairs[i / 2][i % 2]),
                   parse_array(pairs[i / 2][1 - i % 2])};
    assert_true(judge_case(c).passed);
    assert_non_null(strstr(path_of(c, true), "counts"));
    size_t refusals = 0;
    assert_true(survives_each_refusal(c, &refusals));
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(wide_keys_that_just_fit_32_bits_or_just_do_not),
      cmocka_unit_test(runs_of_needles_that_cross_blocks_or_outlast_their_equals),
      cmocka_unit_test(a_run_of_the_least_key_crosses_blocks),
      cmocka_unit_test(lists_with_long_runs_merge_by_their_counts),
      cmocka_unit_test(no_merge_reads_past_either_end),
  };
  return RUN_TESTS(tests);
}
