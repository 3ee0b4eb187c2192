// Inputs on which the library has been wrong. Each test is named for what must hold.
#include "support/expect.h"

static ord_array *call_on(const char *name, const char *x_text) {
  ORD_AUTO ord_array *x = unflagged(x_text);
  return ord_find_primitive(name, 1)->monadic(x);
}

// The table's record of first cells was reused for waiting needles while rows still compared by it.
TEST(a_row_may_recur_after_its_needle_is_answered) {
  static const written_call calls[] = {
      {"index_of", "i32 (600 2): 1 2 0*1196 1 2", "i32 (2 2): 1 2 7 7"},
      {"progressive_index_of", "bit (600 2): 1 0*1197 1 0", "bit (2 2): 1 0 0 1"},
      {"intersect", "bit (2 2): 1 0 0 1", "bit (600 2): 1 0*1197 1 0"},
  };
  assert_calls_agree(calls, COUNT_OF(calls));
}

// It made a mask with a bit for each cell, which for these is 8 TiB.
TEST(countless_empty_cells_deduplicate_to_one) {
  ORD_AUTO ord_array *x = ord_new(ORD_I32, 2, (size_t[]){(size_t)1 << 46, 0}, NULL);
  assert_result(ord_deduplicate(x), "i32 (1 0):");
}

// The C library's pow makes these NaN, which broke the constant that the flags stood for.
TEST(a_signalling_nan_to_the_power_0_is_1) {
  const uint64_t two_nan_three[] = {0x4000000000000000, 0x7ff00000000007a2, 0x4008000000000000};
  ORD_AUTO ord_array *x = ord_new(ORD_F64, 1, (size_t[]){3}, two_nan_three);
  ORD_AUTO ord_array *zero = ord_scalar_f64(0);
  ORD_AUTO ord_array *one = ord_scalar_f64(1);
  assert_result(ord_power(x, zero), "f64: 1 1 1");
  assert_result(ord_power(one, x), "f64: 1 1 1");
}

// In f32, adding 1 to 2^24 changes nothing, and a product may overflow on its way to a small
// result.
TEST(totals_of_f32_are_rounded_once) {
  assert_result(call_on("add_fold", "f32: 1*1000 16777216"), "f32 (): 16778216");
  assert_result(call_on("add_fold", "f32 (3 2): 1 2 1 2 16777216 0"), "f32: 16777218 4");
  assert_result(call_on("add_scan", "f32: 16777216 1 1 0*2000 1 1"),
                "f32: 16777216*2 16777218*2001 16777220*2");
  assert_result(call_on("add_reverse_scan", "f32: 1 0*2000 1 16777216"),
                "f32: 16777218 16777216*2002");
  assert_result(call_on("add_scan", "f32 (3 700): 16777216*700 1*1400"),
                "f32 (3 700): 16777216*1400 16777218*700");
  assert_result(call_on("multiply_fold", "f32: 0.5*100 2*200"),
                "f32 (): 1267650600228229401496703205376.0");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_row_may_recur_after_its_needle_is_answered),
      cmocka_unit_test(countless_empty_cells_deduplicate_to_one),
      cmocka_unit_test(totals_of_f32_are_rounded_once),
      cmocka_unit_test(a_signalling_nan_to_the_power_0_is_1),
  };
  return RUN_TESTS(tests);
}
