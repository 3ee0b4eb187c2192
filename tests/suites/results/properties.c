// Every primitive against the reference on seeded random cases, alone and in chains.
#include "support/properties.h"

#include "support/expect.h"

TEST(chains) { assert_true(chains_agree_with_reference()); }

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(chains)};
  int status = run_for_each_primitive(primitive_agrees_with_reference);
  return RUN_TESTS(tests) | status;
}
