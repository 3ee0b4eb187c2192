// The table of primitives that an interpreter reads.
#include <string.h>

#include "support/expect.h"

TEST(the_library_and_the_reference_have_the_same_primitives) {
  assert_int_equal(ord_primitive_count(), ref_primitive_count());
  for (size_t i = 0; i < ref_primitive_count(); i++) {
    const ref_primitive *wanted = ref_primitive_at(i);
    assert_non_null(ord_find_primitive(wanted->name, ref_arity(wanted)));
  }
}

TEST(every_entry_is_complete) {
  for (size_t i = 0; i < ord_primitive_count(); i++) {
    const ord_primitive *primitive = ord_primitive_at(i);
    assert_true(strlen(primitive->description) > 0);
    assert_non_null(primitive->glyph);
    assert_int_equal(primitive->monadic != NULL, primitive->arity == 1);
    assert_int_equal(primitive->dyadic != NULL, primitive->arity == 2);
    assert_ptr_equal(ord_find_primitive(primitive->name, 0), primitive);
    assert_null(ord_find_primitive(primitive->name, 3 - primitive->arity));
  }
  assert_null(ord_primitive_at(ord_primitive_count()));
}

TEST(a_glyph_finds_the_primitive_of_each_arity) {
  assert_true(ord_find_primitive("-", 1)->monadic == ord_negate);
  assert_true(ord_find_primitive("-", 2)->dyadic == ord_subtract);
  assert_true(ord_find_primitive("⍋", 1)->monadic == ord_grade_up);
  assert_true(ord_find_primitive("⍋", 2)->dyadic == ord_bins_up);
  assert_true(ord_find_primitive("+˝", 0)->monadic == ord_add_fold);
  assert_true(ord_find_primitive("⌈`", 0)->monadic == ord_max_scan);
  assert_true(ord_find_primitive("×⌜", 0)->dyadic == ord_multiply_table);
}

TEST(unknown_names_find_nothing) {
  assert_null(ord_find_primitive("ad", 0));
  assert_null(ord_find_primitive("", 0));
  assert_null(ord_find_primitive(NULL, 0));
  assert_null(ord_find_primitive("add", 3));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_library_and_the_reference_have_the_same_primitives),
      cmocka_unit_test(every_entry_is_complete),
      cmocka_unit_test(a_glyph_finds_the_primitive_of_each_arity),
      cmocka_unit_test(unknown_names_find_nothing),
  };
  return RUN_TESTS(tests);
}
