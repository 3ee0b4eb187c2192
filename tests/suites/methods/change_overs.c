// Inputs past the sizes at which the library changes method, where random cases are too short or
// too seldom go: long arrays of bits, sorts that outgrow the cache, and tables that must grow.
#include <string.h>

#include "support/expect.h"
#include "support/judge.h"
#include "support/notation.h"
#include "support/path.h"
#include "support/refusals.h"

static void assert_agrees(const char *name, const ref_array *w, const ref_array *x) {
  const ref_primitive *primitive = ref_find_primitive(name);
  test_case c = {primitive, ref_arity(primitive) == 2 ? w : NULL, x};
  verdict v = judge_case(c);
  assert_true(v.passed);
  assert_int_equal(v.outcome, REF_ANSWERED);
  size_t refusals = 0;
  assert_true(survives_each_refusal(c, &refusals));
}

// Unsorted values from 0 to most.
static ref_array *scattered(ord_type type, size_t length, uint64_t most) {
  random_source source = random_seeded(length, "scattered", most);
  ref_array *x = ref_new_vector(type, length);
  for (size_t i = 0; i < length; i++) ref_set_integer(x, i, random_up_to(&source, most));
  return x;
}

TEST(long_sorted_bits) {
  static const char *const names[] = {"add_fold",
                                      "add_scan",
                                      "add_reverse_scan",
                                      "not_equal_scan",
                                      "equal_scan",
                                      "indices",
                                      "count_indices",
                                      "deduplicate",
                                      "classify",
                                      "grade_down",
                                      "group",
                                      "replicate",
                                      "match",
                                      "select",
                                      "less",
                                      "sort_down",
                                      "occurrence_count",
                                      "index_of"};
  static const char *const texts[] = {"bit: 0*100001 1*40000", "bit: 1 0*140000"};
  for (size_t i = 0; i < COUNT_OF(names) * COUNT_OF(texts); i++) {
    ref_free_all();
    const ref_array *x = parse_array(texts[i % COUNT_OF(texts)]);
    assert_agrees(names[i / COUNT_OF(texts)], ref_alias(x, x->flags), x);
  }
}

TEST(sorts_that_outgrow_the_cache) {
  static const struct {
    const char *name;
    ord_type type;
    uint64_t most;
  } sorts[] = {
      {"sort_up", ORD_I32, INT32_MAX},   {"sort_down", ORD_U64, UINT64_MAX},
      {"sort_up", ORD_F64, 1000000},     {"sort_down", ORD_F32, 1000},
      {"grade_up", ORD_U64, UINT64_MAX}, {"grade_down", ORD_I32, 200000},
  };
  for (size_t i = 0; i < COUNT_OF(sorts); i++) {
    ref_free_all();
    assert_agrees(sorts[i].name, NULL, scattered(sorts[i].type, 140000, sorts[i].most));
  }
}

TEST(one_outlier_puts_all_other_keys_in_one_bucket) {
  for (ord_type type = ORD_I32; type <= ORD_I64; type++) {
    ref_free_all();
    ref_array *x = scattered(type, 70000, 1 << 20);
    x->data[5].i = ref_type_range(type).low;
    assert_agrees("sort_up", NULL, x);
    assert_agrees("grade_down", NULL, x);
  }
}

// Sparse bits leave ties for the later columns, and some to the end.
TEST(rows_of_bits_are_graded_by_counting) {
  static const size_t shapes[][2] = {{100, 2},   {127, 8},   {700, 9},  {33000, 5},
                                     {1500, 61}, {800, 128}, {800, 129}};
  for (size_t i = 0; i < COUNT_OF(shapes); i++) {
    ref_free_all();
    random_source source = random_seeded(i, "rows of bits", 0);
    ref_array *x = ref_new(ORD_BIT, 2, shapes[i]);
    for (size_t k = 0; k < x->count; k++) {
      ref_set_integer(x, k, random_below(&source, shapes[i][1] / 2 + 1) == 0);
    }
    assert_agrees("grade_up", NULL, x);
    assert_agrees("grade_down", NULL, x);
    assert_agrees("sort_down", NULL, x);
  }
}

TEST(long_lists_of_bits_are_counted_whole) {
  for (size_t length = 16383; length < 50000; length += 4099) {
    ref_free_all();
    ref_array *x = scattered(ORD_BIT, length, 1);
    assert_agrees("add_fold", NULL, x);
    // Every adder then carries.
    for (size_t k = 2; k < length; k++) ref_set_integer(x, k, k != 5);
    assert_agrees("add_fold", NULL, x);
  }
}

TEST(many_counters_of_which_one_passes_a_byte) {
  static const char *const names[] = {"count_indices", "sort_up", "sort_down", "grade_up",
                                      "group_indices"};
  // The counts take 16 bits for the one length and 32 for the other.
  static const size_t lengths[] = {30000, 60000};
  for (size_t i = 0; i < COUNT_OF(names) * COUNT_OF(lengths); i++) {
    ref_free_all();
    ref_array *x = scattered(i % 4 < 2 ? ORD_I32 : ORD_U16, lengths[i % COUNT_OF(lengths)], 12000);
    for (size_t k = 0; k < x->count; k += 20) x->data[k].i = 777;
    assert_agrees(names[i / COUNT_OF(lengths)], NULL, x);
  }
}

TEST(many_unsorted_needles_in_a_long_sorted_haystack) {
  static const char *const names[] = {"bins_up", "lower_bound", "progressive_index_of", "merge"};
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    ref_free_all();
    const ref_array *haystack = parse_array("i32: 0..20000 20001*5000 30000..50000");
    assert_agrees(names[i], haystack, scattered(ORD_I32, 40000, 60000));
  }
}

// Stretches of keys that are all old, all new, and mixed, in a table that fills up and grows.
TEST(each_way_to_insert_follows_each_other) {
  static const char *const names[] = {"classify", "mark_firsts", "index_of", "occurrence_count"};
  static const unsigned new_in_ten[] = {0, 10, 5, 0, 5, 10, 0};
  enum { STRETCH = 1300, LENGTH = 40000 };
  for (size_t i = 0; i < 2 * COUNT_OF(names); i++) {
    ref_free_all();
    random_source source = random_seeded(i, "ways to insert", 0);
    ref_array *x = scattered(i % 2 ? ORD_I64 : ORD_I32, LENGTH, INT32_MAX);
    // A free slot holds this key too.
    x->data[0].i = 0;
    for (size_t k = 1; k < LENGTH; k++) {
      if (random_below(&source, 10) < new_in_ten[k / STRETCH % COUNT_OF(new_in_ten)]) continue;
      x->data[k] = x->data[random_below(&source, k)];
    }
    assert_agrees(names[i / 2], x, x);
  }
}

// Each pair of extremes, in lists long enough to be forecast.
TEST(a_widened_product_needs_no_second_check) {
  static const ord_type types[] = {ORD_I8, ORD_U8, ORD_I16, ORD_U16, ORD_I32, ORD_U32};
  enum { LENGTH = 8300, PAIRS = COUNT_OF(types) * COUNT_OF(types) };
  for (size_t i = 0; i < PAIRS; i++) {
    ref_free_all();
    ord_type left = types[i % COUNT_OF(types)], right = types[i / COUNT_OF(types)];
    ref_array *w = scattered(left, LENGTH, 100), *x = scattered(right, LENGTH, 99);
    for (size_t k = 0; k < 4; k++) {
      w->data[1000 * k].i = k & 1 ? ref_type_range(left).low : ref_type_range(left).high;
      x->data[1000 * k].i = k & 2 ? ref_type_range(right).low : ref_type_range(right).high;
    }
    assert_agrees("multiply", w, x);
    assert_agrees("multiply", w, ref_scalar(ORD_I8, -3));
    if (ref_type_bits(left) < 32) assert_agrees("or", w, x);
    const char *path = path_of((test_case){ref_find_primitive("multiply"), w, w}, false);
    assert_non_null(strstr(path, "widened, unchecked"));
  }
  const ref_array *falling = parse_array("u16: 9000..100"), *rising = parse_array("u16: 100..9000");
  assert_agrees("subtract", falling, scattered(ORD_U16, falling->count, 200));
  assert_agrees("multiply", falling, rising);
  assert_agrees("multiply", parse_array("i16: 4450..-4450"), falling);
  assert_agrees("or", falling, rising);
}

TEST(hash_tables_that_grow) {
  static const char *const names[] = {"index_of", "progressive_index_of", "member_of", "classify",
                                      "deduplicate"};
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    ref_free_all();
    const ref_array *x = scattered(i % 2 ? ORD_I64 : ORD_U32, 80000, UINT32_MAX);
    assert_agrees(names[i], ref_slice(x, 5000, 70000, 0), x);
  }
}

TEST(many_long_runs) {
  enum { RUNS = 2100, RUN_LENGTH = 300 };
  ref_array *x = ref_new_vector(ORD_I64, (ref_int)RUNS * RUN_LENGTH);
  for (size_t i = 0; i < x->count; i++) x->data[i].i = i / RUN_LENGTH;
  x->flags = ORD_ASC;
  assert_agrees("deduplicate", NULL, x);
  assert_agrees("count_indices", NULL, x);
}

TEST(needles_past_both_ends_of_a_long_haystack) {
  static const char *const names[] = {"bins_up", "lower_bound", "index_of", "progressive_index_of",
                                      "member_of"};
  static const char *const needles[] = {
      "i64: 9223372036854775807*3000", "i64: -9223372036854775808*3000",
      "i64: 9223372036854775807*1500 -9223372036854775808*1500", "i64: 5000..-5000"};
  for (size_t i = 0; i < COUNT_OF(names) * COUNT_OF(needles); i++) {
    ref_free_all();
    assert_agrees(names[i / COUNT_OF(needles)], parse_array("i64: 0..2000 9223372036854775807*9"),
                  parse_array(needles[i % COUNT_OF(needles)]));
  }
}

// Two lists that end alike, with zeros of both signs where the network's parts meet.
TEST(merges_of_like_lengths) {
  static const written_call calls[] = {
      {"merge", "f64: -300..-1 -0.0*70 0.0*30 -0.0*9 1..300 nan*20",
       "f64: -200..-1 0.0*50 -0.0*50 1..400 inf*3"},
      {"merge", "f32: -0.0*300 1..9 nan*5", "f32: -5..-1 0.0*300 1..20 nan*300"},
      {"merge", "f32: 1..5 nan*100", "f32: 1..100"},
      {"merge", "u32: 0..500 4294967295*40", "u32: 2147483500..2147484000"},
      {"merge", "u64: 0..500 18446744073709551615*9",
       "u64: 9223372036854775700..9223372036854775900 18446744073709551615*9"},
      {"merge", "i64: -9223372036854775808*100", "i64: 100..-100"},
      {"union", "i32: 7*100 8..99", "i32: 1..200"}};
  assert_calls_agree(calls, COUNT_OF(calls));
}

// Mean lengths on either side of each change in how runs are found and filled.
TEST(runs_of_every_length) {
  static const char *const names[] = {"add_scan",         "count_indices", "classify",
                                      "occurrence_count", "deduplicate",   "mark_firsts",
                                      "select",           "group"};
  static const size_t lengths[] = {3, 14, 70, 150, 1500};
  for (ord_type type = ORD_I8; type <= ORD_F64; type++) {
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
      ref_free_all();
      random_source source = random_seeded(type, "runs", i);
      ref_array *x = ref_new_vector(type, 36000);
      bool down = random_percent(&source, 50);
      ref_int value = 0, most = type == ORD_I8 || type == ORD_U8 ? 127 : 32767;
      for (size_t k = 0; k < x->count; k++) {
        ref_set_integer(x, down ? x->count - 1 - k : k, value);
        value += value < most && random_below(&source, lengths[i]) == 0;
      }
      x->flags = down ? ORD_DSC : ORD_ASC;
      for (size_t k = 0; k < COUNT_OF(names); k++) {
        const ref_primitive *primitive = ref_find_primitive(names[k]);
        assert_true(
            judge_case((test_case){primitive, ref_arity(primitive) == 2 ? x : NULL, x}).passed);
      }
    }
  }
}

// Up to a type's limit, from each place in a line, and with gaps from some point on.
TEST(runs_of_values_without_gaps) {
  enum { LENGTH = 9000, VALUES = 120 };
  for (ord_type type = ORD_I8; type <= ORD_U64; type++) {
    for (size_t variant = 0; variant < 8; variant++) {
      ref_free_all();
      random_source source = random_seeded(type, "gapless", variant);
      ref_array *x = ref_new_vector(type, LENGTH + random_below(&source, 64));
      bool down = variant % 2, at_top = variant / 2 % 2, has_gaps = variant >= 4;
      ref_int least = at_top ? ref_type_range(type).high - VALUES : ref_type_range(type).low;
      for (size_t i = 0, value = 0; i < x->count; i++) {
        x->data[down ? x->count - 1 - i : i].i = least + value;
        size_t gap = has_gaps && i > LENGTH / 3 ? 5 : 1;
        if (value + gap <= VALUES && random_below(&source, 60 * gap) == 0) value += gap;
      }
      x->flags = down ? ORD_DSC : ORD_ASC;
      assert_agrees("classify", NULL, x);
      assert_agrees("deduplicate", NULL, x);
      assert_agrees(down ? "grade_up" : "grade_down", NULL, x);
    }
  }
}

// Values that are missing, or that fall between two samples, at each end and within. The last
// lists leave samples for each of the other methods.
TEST(deduplicate_by_samples_misses_and_adds_no_value) {
  static const char *const texts[] = {"i32: 0*300 1*300 2*300",
                                      "i16: 0 2*900 3*900",
                                      "u8: 0*900 1*900 3",
                                      "i8: -128*3000 -127 -126*3000 127*3000",
                                      "i64: -3*400 -2 -1 0*400 2*400 3*401 4",
                                      "u64: 0*5000 2*5000 4*5000 6*5000 7..12 12*5000",
                                      "u32: 0*1500 2 4 6 8..60 60*2 62",
                                      "i32: 0*70000 2*900 4*900 6..700 700*9000"};
  for (size_t i = 0; i < COUNT_OF(texts); i++) {
    ref_free_all();
    const ref_array *x = parse_array(texts[i]), *reversed = NULL;
    assert_agrees("deduplicate", NULL, ref_alias(x, ORD_ASC));
    ref_apply(ref_find_primitive("reverse"), NULL, x, REF_ROUND_ONCE, &reversed);
    assert_agrees("deduplicate", NULL, ref_alias(reversed, ORD_DSC));
  }
}

// A kernel checks indices itself up to the first that is negative or out of range.
TEST(one_stray_index_among_many) {
  enum { LENGTH = 100, INDICES = 70 };
  static const ref_int strays[] = {LENGTH - 1, LENGTH,    -1,         -LENGTH,          -LENGTH - 1,
                                   INT32_MIN,  INT32_MAX, UINT32_MAX, (ref_int)1 << 32, UINT64_MAX};
  static const ord_type types[] = {ORD_I32, ORD_U32, ORD_I64, ORD_U64};
  for (size_t i = 0; i < COUNT_OF(types) * COUNT_OF(strays); i++) {
    ord_type type = types[i / COUNT_OF(strays)];
    ref_int stray = strays[i % COUNT_OF(strays)];
    if (stray < ref_type_range(type).low || stray > ref_type_range(type).high) continue;
    for (size_t place = 0; place < INDICES; place++) {
      ref_free_all();
      ref_array *at = scattered(type, INDICES, LENGTH - 1);
      at->data[place].i = stray;
      const ref_array *x = scattered(ORD_I8 + place % 4, LENGTH, 127);
      verdict v = judge_case((test_case){ref_find_primitive("select"), at, x});
      assert_true(v.passed);
      assert_int_equal(v.outcome == REF_ANSWERED, stray >= -LENGTH && stray < LENGTH);
    }
  }
}

// Some blocks of runs hold a tie, and the others do not.
TEST(grades_against_the_flag_with_few_ties) {
  static const char *const texts[] = {"i32: 0..3000", "i16: 0..1500 1500*3 1501..4000",
                                      "f64: 5*2 6..40000 40000*9", "i8: 0..100"};
  for (size_t i = 0; i < COUNT_OF(texts); i++) {
    ref_free_all();
    assert_agrees("grade_down", NULL, parse_array(texts[i]));
  }
}

// Products on either side of each limit, among enough others for the vector kernel.
TEST(products_that_barely_fit_or_overflow) {
  static const written_call calls[] = {
      {"multiply", "i32: 46340*200 -65536", "i32: 46341*200 32768"},
      {"multiply", "i32: 65536 1*200", "i32: 32768 1*200"},
      {"multiply", "i32: 65536 1*200", "i32: 65536 1*200"},
      {"multiply", "i32: -2147483648 1*200", "i32: -1 1*200"},
      {"multiply", "i32: 2147483647*200", "i32: -1*200"},
      {"multiply", "u32: 65535*200", "u32: 65537*200"},
      {"multiply", "u32: 65536 1*200", "u32: 65536 1*200"},
      {"multiply", "i16: -256*200", "i16: 128*200"},
      {"multiply", "i16: 256 1*200", "i16: 128 1*200"},
      {"multiply", "u16: 255*200", "u16: 257*200"},
      {"multiply", "u16: 256 1*200", "u16: 256 1*200"}};
  assert_calls_agree(calls, COUNT_OF(calls));
}

// Long enough that the copies in the common type leave the stack.
TEST(unions_of_unlike_types) {
  for (ord_type type = ORD_BIT; type <= ORD_F64; type++) {
    ref_free_all();
    ref_array *w = scattered(type, 6000, type == ORD_BIT ? 1 : 100);
    ref_array *x = scattered(type % 2 ? ORD_I64 : ORD_F32, 3000, 1000);
    assert_agrees("union", w, x);
    const size_t w_shape[] = {2000, 3}, x_shape[] = {1000, 3};
    ref_array *w_rows = ref_new(w->type, 2, w_shape), *x_rows = ref_new(x->type, 2, x_shape);
    w_rows->data = w->data, x_rows->data = x->data;
    assert_agrees("union", w_rows, x_rows);
    assert_agrees("union", w_rows, w_rows);
    assert_agrees("merge", x_rows, w_rows);
  }
}

// A search compares floats as floats, so each kind of needle must get the right limit.
TEST(special_floats_among_many_needles) {
  static const char *const names[] = {"bins_up", "bins_down", "lower_bound", "index_of",
                                      "member_of"};
  static const char *const texts[][2] = {
      {"f32: -inf*3 -3000..-1 -1e-45 -0.0 0.0 -0.0 1e-45 1..3000 inf*2 nan*4",
       "f32: nan -inf 0.0 -0.0 1e-45 inf -1e-45 7.5 -3000"},
      {"f64: nan*4 inf*2 3000..1 5e-324 0.0 -0.0 -5e-324 -1..-3000 -inf*3",
       "f64: nan -inf 0.0 -0.0 5e-324 inf -5e-324 7.5 -3000"},
      {"f32: nan*4 inf*2 3000..-3000 -inf", "f32: nan*9 inf*9 9..-9 -inf*300"},
      {"f64: -inf -3000..3000 inf*2 nan*4", "f64: -inf*9 -9..9 inf*9 nan*300"}};
  for (size_t i = 0; i < COUNT_OF(names) * COUNT_OF(texts); i++) {
    const char *const *text = texts[i % COUNT_OF(texts)];
    assert_calls_agree(&(written_call){names[i / COUNT_OF(texts)], text[0], text[1]}, 1);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(long_sorted_bits),
      cmocka_unit_test(sorts_that_outgrow_the_cache),
      cmocka_unit_test(one_outlier_puts_all_other_keys_in_one_bucket),
      cmocka_unit_test(many_counters_of_which_one_passes_a_byte),
      cmocka_unit_test(many_unsorted_needles_in_a_long_sorted_haystack),
      cmocka_unit_test(hash_tables_that_grow),
      cmocka_unit_test(many_long_runs),
      cmocka_unit_test(merges_of_like_lengths),
      cmocka_unit_test(runs_of_every_length),
      cmocka_unit_test(runs_of_values_without_gaps),
      cmocka_unit_test(one_stray_index_among_many),
      cmocka_unit_test(rows_of_bits_are_graded_by_counting),
      cmocka_unit_test(long_lists_of_bits_are_counted_whole),
      cmocka_unit_test(deduplicate_by_samples_misses_and_adds_no_value),
      cmocka_unit_test(each_way_to_insert_follows_each_other),
      cmocka_unit_test(a_widened_product_needs_no_second_check),
      cmocka_unit_test(grades_against_the_flag_with_few_ties),
      cmocka_unit_test(products_that_barely_fit_or_overflow),
      cmocka_unit_test(unions_of_unlike_types),
      cmocka_unit_test(special_floats_among_many_needles),
      cmocka_unit_test(needles_past_both_ends_of_a_long_haystack),
  };
  return RUN_TESTS(tests);
}
