// Results of more than 2^31 indices or counts, which take 64 bits each. Such a result is 16 GiB, so
// the allocator here folds the middle of a huge block onto one small window of real memory. Only
// the two ends of a result keep their values, and only those are checked.
#define _DEFAULT_SOURCE  // NOLINT(bugprone-reserved-identifier): the way to ask for mmap

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "support/expect.h"

static const int64_t length = ((int64_t)1 << 31) + 77;
static const size_t window = (size_t)16 << 20;
static const size_t huge = (size_t)8 << 30;

static void *zero_pages(size_t size) {
  void *pages =
      mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  assert_true(pages != MAP_FAILED);
  return pages;
}

static char *map_folded(size_t size) {
  char *block = zero_pages(size);
  int memory = (int)syscall(SYS_memfd_create, "window", 0);
  assert_int_equal(ftruncate(memory, (off_t)window), 0);
  for (size_t at = window; at + 3 * window <= size; at += window) {
    assert_ptr_equal(mmap(block + at, window, PROT_READ | PROT_WRITE,
                          MAP_SHARED | MAP_FIXED | MAP_POPULATE, memory, 0),
                     block + at);
  }
  close(memory);
  return block;
}

// Mapping so many pages is slow, so the tests share two blocks.
static struct {
  char *start;
  bool in_use;
} blocks[2];

static void *allocate_folded(size_t size, void *context) {
  (void)context;
  if (size < huge) return malloc(size);
  const size_t block_size = 2 * huge + window;
  size_t i = blocks[0].in_use;
  assert_true(size <= block_size && !blocks[i].in_use);
  if (!blocks[i].start) blocks[i].start = map_folded(block_size);
  blocks[i].in_use = true;
  // So that no test passes on the ends of an earlier result.
  memset(blocks[i].start, 0x55, window);
  memset(blocks[i].start + block_size - 2 * window, 0x55, 2 * window);
  return blocks[i].start;
}

static void release_folded(void *block, size_t size, void *context) {
  (void)context;
  if (size < huge) {
    free(block);
  } else {
    blocks[block != blocks[0].start].in_use = false;
  }
}

// Releases the result.
static void assert_ends(ord_array *result, int64_t first, int64_t next_to_last, int64_t last) {
  if (!result) fail_msg("%s", ord_error_message());
  assert_int_equal(ord_type_of(result), ORD_I64);
  assert_int_equal(ord_element_count(result), length);
  const int64_t *values = ord_data(result);
  assert_int_equal(values[0], first);
  assert_int_equal(values[length - 2], next_to_last);
  assert_int_equal(values[length - 1], last);
  ord_release(result);
}

// One set bit and then clear ones.
static ord_array *one_then_zeros(void) {
  ORD_AUTO ord_array *one = unflagged("bit: 1");
  ORD_AUTO ord_array *count = ord_scalar_i64(length);
  return ord_take(count, one);
}

TEST(a_range) {
  ORD_AUTO ord_array *count = ord_scalar_i64(length);
  assert_ends(ord_range(count), 0, length - 2, length - 1);
}

TEST(a_running_count_of_bits) {
  ORD_AUTO ord_array *sorted = one_then_zeros();
  ORD_AUTO ord_array *ones = ord_not(sorted);
  ORD_AUTO ord_array *unsorted = ord_wrap(ORD_BIT, 1, ord_shape(ones), ord_data(ones), NULL, NULL);
  assert_ends(ord_add_scan(unsorted), 0, length - 2, length - 1);
}

TEST(a_grade_against_the_order) {
  ORD_AUTO ord_array *x = one_then_zeros();
  assert_int_equal(ord_detect(x), ORD_DSC);
  assert_ends(ord_grade_up(x), 1, length - 1, 0);
}

// Its start has no runs, so that it is not worked through run by run.
TEST(a_progressive_search_of_sorted_cells) {
  const int32_t distinct = 1 << 27;
  size_t size = (size_t)length * sizeof(int32_t);
  int32_t *values = zero_pages(size);
#ifdef MADV_HUGEPAGE
  madvise(values, size, MADV_HUGEPAGE);
#endif
  for (int32_t i = 0; i < distinct; i++) values[i] = i - distinct;
  values[length - 1] = 1;
  ord_array *x = ord_wrap(ORD_I32, 1, &(size_t){(size_t)length}, values, NULL, NULL);
  ord_assume(x, ORD_ASC);
  assert_ends(ord_progressive_index_of(x, x), 0, length - 2, length - 1);
  ord_release(x);
  munmap(values, size);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_range),
      cmocka_unit_test(a_running_count_of_bits),
      cmocka_unit_test(a_grade_against_the_order),
      cmocka_unit_test(a_progressive_search_of_sorted_cells),
  };
  return ord_set_allocator(allocate_folded, release_folded, NULL) != ORD_OK || RUN_TESTS(tests);
}
