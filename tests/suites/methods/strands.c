// Lists long enough for a pass to take them in strands, with lengths that leave a ragged end.
#include "support/expect.h"
#include "support/judge.h"
#include "support/pass_style.h"

enum { STRANDED_BYTES = 140000, PLACES = 5 };

static void assert_agrees(const char *name, const ref_array *w, const ref_array *x) {
  verdict v = judge_case((test_case){ref_find_primitive(name), w, x});
  assert_true(v.passed);
}

// Values from 20 to 60, so that sums and differences with 10 fit every type.
static ref_array *long_list(ord_type type, uint64_t seed) {
  random_source source = random_seeded(seed, "strands", type);
  ref_array *x = ref_new_vector(type, STRANDED_BYTES * 8 / ref_type_bits(type) + 3);
  for (size_t i = 0; i < x->count; i++) ref_set_integer(x, i, 20 + random_below(&source, 41));
  return x;
}

static ref_array *ten(ord_type type) {
  ref_array *x = ref_new(type, 0, NULL);
  ref_set_integer(x, 0, 10);
  return x;
}

TEST(elementwise_rows_beside_a_list_or_a_scalar) {
  static const char *const names[] = {"add", "less"};
  for (ord_type type = ORD_I8; type <= ORD_F64; type++) {
    ref_free_all();
    const ref_array *w = long_list(type, 1), *x = long_list(type, 2);
    for (size_t i = 0; i < COUNT_OF(names); i++) assert_agrees(names[i], w, x);
    assert_agrees("subtract", w, ten(type));
    assert_agrees("subtract", ten(type), x);
    assert_agrees("negate", NULL, x);
  }
}

TEST(reversals_fills_and_sums) {
  for (ord_type type = ORD_I8; type <= ORD_F64; type++) {
    ref_free_all();
    const ref_array *x = long_list(type, 1), *length = ref_scalar(ORD_I32, x->count);
    assert_agrees("reverse", NULL, x);
    assert_agrees("add_fold", NULL, x);
    assert_agrees("range", NULL, length);
    assert_agrees("reshape", length, ten(type));
    // The fill then starts within a line.
    assert_agrees("take", length, ref_slice(x, 0, 3, 0));
  }
}

// At each end and within each strand.
TEST(one_extreme_element_is_seen_wherever_it_lies) {
  for (ord_type type = ORD_I8; type <= ORD_U64; type++) {
    for (size_t place = 0; place < PLACES; place++) {
      ref_free_all();
      ref_array *x = long_list(type, 1);
      bool is_high = place % 2 == type % 2;
      x->data[place * (x->count - 1) / (PLACES - 1)].i =
          is_high ? ref_type_range(type).high : ref_type_range(type).low;
      assert_agrees(is_high ? "max_fold" : "min_fold", NULL, x);
      assert_agrees(is_high ? "add" : "subtract", x, ten(type));
    }
  }
}

// Dense for more than one stretch, then sparse, so that a stretch is also taken a block at a time.
TEST(sorted_indices_in_both_directions) {
  enum { DENSE = 300000, LENGTH = DENSE + 20000 };
  for (ord_type type = ORD_I8; type <= ORD_I32; type++) {
    ref_free_all();
    random_source source = random_seeded(1, "indices", type);
    ref_array *at = ref_new_vector(ORD_I32, LENGTH);
    bool down = type == ORD_I16;
    ref_int index = 0;
    for (size_t i = 0; i < LENGTH; i++) {
      index += i < DENSE && i % 1000 != 0 ? random_below(&source, 2) : random_below(&source, 12);
      at->data[down ? LENGTH - 1 - i : i].i = index;
    }
    at->flags = down ? ORD_DSC : ORD_ASC;
    ref_array *x = ref_new_vector(type, index + 1);
    for (size_t i = 0; i < x->count; i++) x->data[i].i = random_below(&source, 100);
    assert_agrees("select", at, x);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(elementwise_rows_beside_a_list_or_a_scalar),
      cmocka_unit_test(reversals_fills_and_sums),
      cmocka_unit_test(one_extreme_element_is_seen_wherever_it_lies),
      cmocka_unit_test(sorted_indices_in_both_directions),
  };
  use_pass_style(BY_STRANDS);
  int status = RUN_TESTS(tests);
  use_pass_style(0);
  return RUN_TESTS(tests) | status;
}
