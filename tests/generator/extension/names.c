// A library in which added rows have taken names and a glyph from built-in primitives, and
// names from a call and a type of ordflag.h.
#include "support/expect.h"

TEST(the_added_row_has_the_name) {
  ORD_AUTO ord_array *x = flagged("i32: 4 9");
  assert_result(ord_sqrt(x), "i32: 5 10");
  assert_result(ord_find_primitive("reverse", 2)->dyadic(x, x), "i32: 0 0");
  assert_result(ord_find_primitive("sqrt", 0)->monadic(x), "i32: 5 10");
  assert_null(ord_find_primitive("reverse", 1));
  assert_result(ord_exp(x), "i32: 6 11");
  assert_result(ord_couple(x, x), "i32: 0 0");
  assert_result(ord_find_primitive("cast_rounded", 1)->monadic(x), "i32: 7 12");
  assert_ptr_equal(ord_find_primitive("cast_rounded", 1)->monadic, ord_cast_rounded);
  assert_result(ord_find_primitive("scope", 1)->monadic(x), "i32: 8 13");
  assert_string_equal(ord_find_primitive("⋆⁼", 1)->name, "ln");
}

// This scan reverses its argument.
TEST(the_library_still_uses_its_own) {
  ORD_AUTO ord_array *x = unflagged("i8: 0*600 1");
  assert_result(ord_add_reverse_scan(x), "i8: 1*601");
  void *scope = ord_scope_new();
  assert_result(ord_cast(ord_own_f64(scope, 3), ORD_I8), "i8 (): 3");
  ord_scope_release(scope);
}

int main(void) {
  const struct CMUnitTest tests[] = {ACCOUNTED(the_added_row_has_the_name),
                                     ACCOUNTED(the_library_still_uses_its_own)};
  return RUN_TESTS(tests);
}
