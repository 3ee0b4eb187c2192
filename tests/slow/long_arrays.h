// The tests that long_bits.c and long_bytes.c each run on their own type. The arrays are zeros with
// a one at each of three marks, so that every answer is known without the reference.
#ifndef TESTS_SLOW_LONG_ARRAYS_H
#define TESTS_SLOW_LONG_ARRAYS_H

#include <inttypes.h>
#include <stdio.h>
#include <sys/mman.h>

#include "support/expect.h"

// The last mark is this far from the end.
enum { FIRST_MARK = 5, TAIL = 3 };

typedef struct {
  ord_type type;
  int64_t length, middle_mark, last_mark;
  ord_array *x;
} sample;

static sample current;

static size_t byte_size(void) {
  return (size_t)(current.type == ORD_BIT ? (current.length + 7) / 8 : current.length);
}

static void unmap(void *data) { munmap(data, byte_size()); }

// Pages that are only read take no memory.
static ord_array *ones_at(const int64_t *marks, size_t count) {
  uint8_t *data =
      mmap(NULL, byte_size(), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  assert_true(data != MAP_FAILED);
#ifdef MADV_HUGEPAGE
  madvise(data, byte_size(), MADV_HUGEPAGE);
#endif
  for (size_t i = 0; i < count; i++) {
    if (current.type == ORD_BIT) {
      data[marks[i] / 8] |= (uint8_t)(1 << marks[i] % 8);
    } else {
      data[marks[i]] = 1;
    }
  }
  return ord_wrap(current.type, 1, &(size_t){(size_t)current.length}, data, unmap, data);
}

static int64_t element(const ord_array *x, int64_t i) {
  int64_t value = 0;
  if (ord_get_i64(x, (size_t)i, &value) != ORD_OK) fail_msg("%s", ord_error_message());
  return value;
}

static void check_values(ord_array *result, const int64_t *values, size_t count) {
  if (!result) fail_msg("%s", ord_error_message());
  assert_int_equal(ord_element_count(result), count);
  for (size_t i = 0; i < count; i++) assert_int_equal(element(result, (int64_t)i), values[i]);
  ord_release(result);
}

// Both of these release the result.
#define assert_values(result, ...) \
  check_values(result, (int64_t[]){__VA_ARGS__}, COUNT_OF(((int64_t[]){__VA_ARGS__})))
#define assert_ones_at(result, length, ...) \
  assert_values(positions_of_ones(result, length), __VA_ARGS__)

static ord_array *positions_of_ones(ord_array *result, int64_t length) {
  if (!result) fail_msg("%s", ord_error_message());
  assert_int_equal(ord_element_count(result), length);
  ord_array *positions = ord_indices(result);
  ord_release(result);
  return positions;
}

static ord_array *with_scalar(ord_array *(*primitive)(ord_array *, ord_array *), int64_t w,
                              ord_array *x) {
  ORD_AUTO ord_array *scalar = ord_scalar_i64(w);
  return primitive(scalar, x);
}

TEST(counts_and_folds) {
  ord_array *x = current.x;
  assert_int_equal(element(x, current.last_mark), 1);
  assert_values(ord_indices(x), FIRST_MARK, current.middle_mark, current.last_mark);
  assert_values(ord_count_indices(x), current.length - 3, 3);
  assert_values(ord_max_fold(x), 1);
  assert_values(ord_not_equal_fold(x), 1);
  ORD_AUTO ord_array *zeros = with_scalar(ord_equal, 0, x);
  assert_values(ord_add_fold(zeros), current.length - 3);
}

TEST(arithmetic) {
  ORD_AUTO ord_array *flipped = ord_not(current.x);
  assert_values(ord_add_fold(flipped), current.length - 3);
  assert_ones_at(ord_less(flipped, current.x), current.length, FIRST_MARK, current.middle_mark,
                 current.last_mark);
}

TEST(moving_cells) {
  ord_array *x = current.x;
  int64_t n = current.length;
  int64_t middle = current.middle_mark;
  assert_ones_at(ord_reverse(x), n, TAIL - 1, n - 1 - middle, n - 1 - FIRST_MARK);
  assert_ones_at(with_scalar(ord_rotate, current.last_mark, x), n, 0, TAIL + FIRST_MARK,
                 TAIL + middle);
  assert_ones_at(with_scalar(ord_drop, 7, x), n - 7, middle - 7, current.last_mark - 7);
  assert_values(with_scalar(ord_drop, current.last_mark, x), 1, 0, 0);
  assert_ones_at(with_scalar(ord_join, 1, x), n + 1, 0, FIRST_MARK + 1, middle + 1,
                 current.last_mark + 1);
}

TEST(selecting_cells) {
  ord_array *x = current.x;
  const int64_t places[] = {current.last_mark, current.last_mark - 1, -TAIL, current.middle_mark,
                            FIRST_MARK - current.length};
  ORD_AUTO ord_array *indices = ord_new(ORD_I64, 1, &(size_t){COUNT_OF(places)}, places);
  assert_values(ord_select(indices, x), 1, 0, 1, 1, 1);
  assert_values(ord_replicate(x, x), 1, 1, 1);
  assert_refused(with_scalar(ord_select, current.length, x), ORD_ERROR_INDEX, "select: ");
}

TEST(searching_without_flags) {
  ORD_AUTO ord_array *late = ones_at(&current.last_mark, 1);
  ORD_AUTO ord_array *needles = unflagged("u8: 1 0 2");
  ORD_AUTO ord_array *pattern = unflagged("bit: 0 1");
  assert_values(ord_index_of(late, needles), current.last_mark, 0, current.length);
  assert_values(ord_member_of(needles, late), 1, 1, 0);
  assert_ones_at(ord_mark_firsts(late), current.length, 0, current.last_mark);
  assert_ones_at(ord_find(pattern, late), current.length - 1, current.last_mark - 1);
  ORD_AUTO ord_array *none = ones_at(NULL, 0);
  assert_values(ord_match(late, none), 0);
  assert_int_equal(ord_detect(late), 0);
}

TEST(sorting_and_searching_with_flags) {
  int64_t n = current.length;
  ORD_AUTO ord_array *sorted = ord_sort_up(current.x);
  ORD_AUTO ord_array *needles = flagged("u8: 0 1 2");
  assert_values(ord_bins_up(sorted, needles), n - 3, n, n);
  assert_values(ord_lower_bound(sorted, needles), 0, n - 3, n);
  assert_values(ord_progressive_index_of(sorted, needles), 0, n - 3, n);
  assert_values(ord_count_indices(sorted), n - 3, 3);
  assert_values(ord_deduplicate(sorted), 0, 1);
  assert_ones_at(with_scalar(ord_less, 0, sorted), n, n - 3, n - 2, n - 1);
  ORD_AUTO ord_array *groups = ord_group(sorted, current.x);
  assert_int_equal(ord_element_count(ord_item(groups, 0)), n - 3);
  assert_values(ord_retain(ord_item(groups, 1)), 1, 0, 0);
}

TEST(scans) {
  ORD_AUTO ord_array *late = ones_at(&current.last_mark, 1);
  int64_t mark = current.last_mark;
  assert_ones_at(ord_max_scan(late), current.length, mark, mark + 1, mark + 2);
  ORD_AUTO ord_array *sums = ord_add_reverse_scan(current.x);
  assert_int_equal(element(sums, 0), 3);
  assert_int_equal(element(sums, current.middle_mark), 2);
  assert_int_equal(element(sums, mark), 1);
  assert_int_equal(element(sums, mark + 1), 0);
}

TEST(long_results_from_short_arguments) {
  ORD_AUTO ord_array *values = unflagged("bit: 0 1");
  ORD_AUTO ord_array *cells = ord_cast(values, current.type);
  const int64_t repeats[] = {current.length - 1, 1};
  ORD_AUTO ord_array *counts = ord_new(ORD_I64, 1, &(size_t){2}, repeats);
  assert_ones_at(ord_replicate(counts, cells), current.length, current.length - 1);
  assert_ones_at(with_scalar(ord_take, -current.length, cells), current.length, current.length - 1);
  ORD_AUTO ord_array *cycled = with_scalar(ord_reshape, current.length, cells);
  assert_values(ord_add_fold(cycled), current.length / 2);
}

// On a length a little past 2^power.
static int run_on(ord_type type, int power) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(counts_and_folds),
      cmocka_unit_test(arithmetic),
      cmocka_unit_test(moving_cells),
      cmocka_unit_test(selecting_cells),
      cmocka_unit_test(searching_without_flags),
      cmocka_unit_test(sorting_and_searching_with_flags),
      cmocka_unit_test(scans),
      cmocka_unit_test(long_results_from_short_arguments),
  };
  int64_t length = ((int64_t)1 << power) + 77;
  printf("%s, %" PRId64 " long\n", ord_type_name(type), length);
  current = (sample){type, length, ((int64_t)1 << (power - 1)) + 1, length - TAIL, NULL};
  current.x = ones_at((int64_t[]){FIRST_MARK, current.middle_mark, current.last_mark}, 3);
  int status = RUN_TESTS(tests);
  ord_release(current.x);
  return status;
}

#endif
