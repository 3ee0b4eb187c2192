// Replicate by a mask, in this CPU's own way and in the plain one.
#include "support/expect.h"
#include "support/judge.h"
#include "support/pass_style.h"

// Each word of the mask has a density of its own, from none to all.
static ref_array *patchy_mask(random_source *source, size_t length) {
  static const size_t densities[] = {0, 1, 6, 7, 32, 63, 64};
  ref_array *mask = ref_new_vector(ORD_BIT, length);
  size_t density = 0;
  for (size_t i = 0; i < length; i++) {
    if (i % 64 == 0) density = PICK(source, densities);
    ref_set_integer(mask, i, random_below(source, 64) < density);
  }
  return mask;
}

TEST(every_density_width_and_ragged_end) {
  static const size_t lengths[] = {63, 64, 65, 127, 128, 191, 1000, 4096, 5001};
  for (ord_type type = ORD_I8; type <= ORD_F64; type++) {
    random_source source = random_seeded(1, "compress", type);
    for (size_t k = 0; k < 4 * COUNT_OF(lengths); k++) {
      ref_free_all();
      ref_array *x = ref_new_vector(type, lengths[k / 4]);
      for (size_t i = 0; i < x->count; i++) ref_set_integer(x, i, random_below(&source, 128));
      test_case c = {ref_find_primitive("replicate"), patchy_mask(&source, x->count), x};
      assert_true(judge_case(c).passed);
    }
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(every_density_width_and_ragged_end)};
  int status = RUN_TESTS(tests);
  use_pass_style(0);
  return RUN_TESTS(tests) | status;
}
