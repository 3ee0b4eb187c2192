// Inputs on which the library has been wrong. Each test is named for what must hold.
#include "support/expect.h"

// The table's record of first cells was reused for waiting needles while rows still compared by it.
TEST(a_row_may_recur_after_its_needle_is_answered) {
  static const written_call calls[] = {
      {"index_of", "i32 (600 2): 1 2 0*1196 1 2", "i32 (2 2): 1 2 7 7"},
      {"progressive_index_of", "bit (600 2): 1 0*1197 1 0", "bit (2 2): 1 0 0 1"},
      {"intersect", "bit (2 2): 1 0 0 1", "bit (600 2): 1 0*1197 1 0"},
  };
  assert_calls_agree(calls, COUNT_OF(calls));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_row_may_recur_after_its_needle_is_answered),
  };
  return RUN_TESTS(tests);
}
