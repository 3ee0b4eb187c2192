// ord_set_allocator, and the default allocator's caches of freed blocks.
#include <stdlib.h>

#include "support/expect.h"

static void *allocate(size_t size, void *context) {
  (void)context;
  return malloc(size);
}

static void release(void *block, size_t size, void *context) {
  (void)size, (void)context;
  free(block);
}

static ord_array *range_of(int64_t length) {
  ORD_AUTO ord_array *count = ord_scalar_i64(length);
  return ord_range(count);
}

static void assert_is_range(ord_array *x, int64_t length) {
  ORD_AUTO ord_array *sum = ord_add_fold(x);
  int64_t total = 0;
  assert_int_equal(ord_get_i64(sum, 0, &total), ORD_OK);
  assert_int_equal(total, length * (length - 1) / 2);
}

TEST(one_function_without_the_other_is_refused) {
  assert_int_equal(ord_set_allocator(allocate, NULL, NULL), ORD_ERROR_ARGUMENT);
  assert_int_equal(ord_set_allocator(NULL, release, NULL), ORD_ERROR_ARGUMENT);
  assert_error(ORD_ERROR_ARGUMENT, "set_allocator: ");
  ord_release(ord_scalar_i64(1));
  assert_int_equal(test_ledger.requests, 1);
}

TEST(a_block_goes_back_to_the_allocator_that_gave_it) {
  ord_array *from_first = range_of(1000000);
  assert_int_equal(ord_set_allocator(NULL, NULL, NULL), ORD_OK);
  ord_array *from_default = range_of(1000000);
  ledger second;
  ledger_open(&second);
  ord_array *from_second = range_of(1000000);
  ord_release(from_default);
  ord_release(from_first);
  assert_int_equal(test_ledger.live_blocks, 0);
  assert_int_equal(second.live_blocks, 1);
  ord_release(from_second);
  assert_true(ledger_close(&second));
}

TEST(a_host_gets_every_request_and_its_blocks_are_not_kept) {
  assert_int_equal(ord_set_allocator(NULL, NULL, NULL), ORD_OK);
  ord_release(range_of(1000000));  // Now the cache has a block of the right size.
  ledger_open(&test_ledger);
  ord_array *x = range_of(1000000);
  assert_true(test_ledger.live_bytes >= 1000000 * sizeof(int32_t));
  ord_release(x);
  assert_int_equal(test_ledger.live_bytes, 0);
}

TEST(allocators_may_be_swapped_without_limit) {
  static ledger books[1000];
  ord_array *arrays[COUNT_OF(books)];
  for (size_t i = 0; i < COUNT_OF(books); i++) {
    ledger_open(&books[i]);
    arrays[i] = ord_scalar_u64(i);
  }
  for (size_t i = 0; i < COUNT_OF(books); i++) {
    assert_int_equal(books[i].live_blocks, 1);
    ord_release(arrays[i]);
    assert_true(ledger_close(&books[i]));
  }
}

TEST(cached_blocks_never_serve_two_arrays) {
  enum { HELD = 40 };
  assert_int_equal(ord_set_allocator(NULL, NULL, NULL), ORD_OK);
  random_source source = random_seeded(1, "cache", 0);
  ord_array *held[HELD] = {NULL};
  for (int round = 0; round < 8; round++) {
    for (size_t i = 0; i < HELD; i++) {
      if (!held[i]) held[i] = range_of((int64_t)random_between(&source, 1, 40) * 25000);
    }
    if (round % 3 == 2) ord_empty_cache();
    for (size_t i = 0; i < HELD; i++) {
      assert_is_range(held[i], (int64_t)ord_element_count(held[i]));
      if (round % 2 == 0 && random_percent(&source, 50)) continue;
      ord_release(held[i]);
      held[i] = NULL;
    }
  }
  ord_empty_cache();
}

TEST(a_shelved_block_serves_only_results_that_fit_and_never_a_host) {
  assert_int_equal(ord_set_allocator(NULL, NULL, NULL), ORD_OK);
  for (int64_t length = 1; length < 400; length += 7) {
    ORD_AUTO ord_array *kept = range_of(length);
    ord_release(range_of(length + 1));
    ORD_AUTO ord_array *other = range_of(400 - length);
    assert_is_range(kept, length);
    assert_is_range(other, 400 - length);
  }
  ledger_open(&test_ledger);
  ORD_AUTO ord_array *x = ord_scalar_i64(1);
  assert_int_equal(test_ledger.live_blocks, 1);
}

TEST(a_middling_block_serves_only_results_that_fit_and_never_a_host) {
  assert_int_equal(ord_set_allocator(NULL, NULL, NULL), ORD_OK);
  for (int64_t length = 150; length < 40000; length += length / 16) {
    for (int64_t freed = length / 2; freed < 2 * length; freed += length / 5) {
      ord_release(range_of(freed));
      ORD_AUTO ord_array *first = range_of(length);
      ORD_AUTO ord_array *second = range_of(freed);
      assert_is_range(first, length);
      assert_is_range(second, freed);
    }
  }
  ord_array *earlier = range_of(1000);
  ledger_open(&test_ledger);
  ord_release(earlier);
  ORD_AUTO ord_array *x = range_of(1000);
  assert_int_equal(test_ledger.live_blocks, 1);
}

TEST(the_default_allocator_reports_what_the_system_refuses) {
  assert_int_equal(ord_set_allocator(NULL, NULL, NULL), ORD_OK);
  assert_refused(range_of((int64_t)ORD_MAX_ELEMENTS), ORD_ERROR_MEMORY, "range: ");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ACCOUNTED(one_function_without_the_other_is_refused),
      ACCOUNTED(a_block_goes_back_to_the_allocator_that_gave_it),
      ACCOUNTED(a_host_gets_every_request_and_its_blocks_are_not_kept),
      ACCOUNTED(allocators_may_be_swapped_without_limit),
      ACCOUNTED(cached_blocks_never_serve_two_arrays),
      ACCOUNTED(a_shelved_block_serves_only_results_that_fit_and_never_a_host),
      ACCOUNTED(a_middling_block_serves_only_results_that_fit_and_never_a_host),
      ACCOUNTED(the_default_allocator_reports_what_the_system_refuses),
  };
  return RUN_TESTS(tests);
}
