// Compact lists at the sizes at which the library makes them: which calls hold their results so,
// and which leave their arguments unwritten. The property tests check the values, at small sizes.
#define _DEFAULT_SOURCE  // NOLINT(bugprone-reserved-identifier): the way to ask for MAP_ANONYMOUS

#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/compact.h"
#include "support/expect.h"
#include "support/path.h"
#include "support/refusals.h"

enum { N = 1 << 22, PAGE = 4096, LARGE = N / 8, MOST_KEPT = 256 };

// The second half of a large block can be neither read nor written, so writing out a list crashes.
static char *sealed;
static size_t sealed_bytes;

static void *allocate_sealed(size_t size, void *context) {
  (void)context;
  char *block = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (block == MAP_FAILED) return NULL;
  if (size >= LARGE) {
    sealed = block + size / 2 / PAGE * PAGE;
    sealed_bytes = (size_t)(block + size - sealed);
    if (mprotect(sealed, sealed_bytes, PROT_NONE) != 0) abort();
  }
  return block;
}

static void release_sealed(void *block, size_t size, void *context) {
  (void)context;
  munmap(block, size);
}

static ord_array *kept[MOST_KEPT], *times, *floats;
static size_t kept_count;

static ord_array *keep(ord_array *x) {
  assert_in_range(kept_count, 0, MOST_KEPT - 1);
  return kept[kept_count++] = x;
}

static ord_array *integer(int64_t value) { return keep(ord_scalar_i64(value)); }

// `times` is 0, 2, 4 and so on, and `floats` has four runs. Both are ordinary arrays.
static int set_up(void **state) {
  (void)state;
  ord_array *range = keep(ord_range(integer(N)));
  times = keep(ord_add(range, range));
  ord_array *quarters = keep(ord_cast(keep(ord_floor_divide(range, integer(N / 4))), ORD_F64));
  floats = keep(ord_new(ORD_F64, 1, ord_shape(quarters), ord_data(quarters)));
  ord_detect(floats);
  return ord_set_allocator(allocate_sealed, release_sealed, NULL) != ORD_OK;
}

static int tear_down(void **state) {
  (void)state;
  ord_set_trace(NULL, NULL);
  while (kept_count) ord_release(kept[--kept_count]);
  return ord_set_allocator(NULL, NULL, NULL) != ORD_OK;
}

#define SEALED(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

// Checks the first and the last element, which does not write the others.
#define assert_ends(result, first, last) check_ends(keep(result), first, last, __LINE__)
static ord_array *check_ends(ord_array *x, int64_t first, int64_t last, int line) {
  int64_t ends[2] = {0, 0};
  if (ord_get_i64(x, 0, &ends[0]) || ord_get_i64(x, ord_element_count(x) - 1, &ends[1])) {
    fail_msg("line %d: %s", line, ord_error_message());
  }
  if (ends[0] != first || ends[1] != last) {
    fail_msg("line %d: the ends are %lld and %lld", line, (long long)ends[0], (long long)ends[1]);
  }
  assert_in_range(ord_element_count(x), LARGE / 4, SIZE_MAX);
  return x;
}

TEST(each_long_fill_or_range_is_left_unwritten) {
  ord_array *edges = keep(flagged("i32: 10 1000 100000"));
  ord_array *counts = keep(unflagged("i32: 3000000 0 2000000"));
  assert_ends(ord_less(times, integer(1000)), 1, 0);
  assert_ends(ord_not_equal(keep(ord_scalar_f64(1000.0)), times), 1, 1);
  assert_ends(ord_floor_divide(times, integer(N / 2)), 0, 3);
  assert_ends(ord_power(floats, integer(2)), 0, 9);
  assert_ends(ord_multiply(times, integer(0)), 0, 0);
  assert_ends(ord_bins_up(edges, times), 0, 3);
  assert_ends(ord_lower_bound(keep(flagged("f64: -0.5 7.5")), times), 1, 2);
  assert_ends(ord_classify(floats), 0, 3);
  assert_ends(ord_select(floats, keep(unflagged("i16: 7 5 9 4"))), 7, 4);
  assert_ends(ord_find(keep(flagged("i32: 0 2")), times), 1, 0);
  assert_ends(ord_indices(counts), 0, 2);
  assert_ends(ord_replicate(counts, edges), 10, 100000);
  assert_ends(ord_replicate(integer(N), edges), 10, 100000);
  assert_ends(ord_min_scan(times), 0, 0);
  assert_ends(ord_reshape(integer(N), integer(-7)), -7, -7);
  assert_ends(ord_range(integer(N)), 0, N - 1);
  assert_ends(ord_grade_up(times), 0, N - 1);
}

TEST(a_scan_of_bits_that_fills_is_left_unwritten) {
  uint8_t *bytes = calloc(N / 8, 1);
  assert_non_null(bytes);
  bytes[100] = 5;
  ord_array *bits = keep(ord_wrap(ORD_BIT, 1, (size_t[]){N}, bytes, free, bytes));
  assert_ends(ord_or_scan(bits), 0, 1);
  assert_ends(ord_and_scan(bits), 0, 0);
}

TEST(masks_combine_count_and_select_without_being_written) {
  ord_array *from = keep(ord_greater_equal(times, integer(100)));
  ord_array *inside = keep(ord_and(from, keep(ord_less(times, integer(110)))));
  ord_array *outside = assert_ends(ord_not(inside), 1, 1);
  assert_result(ord_add_fold(inside), "i8 (): 5");
  assert_result(ord_add_fold(outside), "i32 (): 4194299");
  assert_result(ord_not_equal_fold(outside), "bit (): 1");
  assert_result(ord_indices(inside), "i32: 50 51 52 53 54");
  assert_ptr_equal(ord_data(keep(ord_replicate(inside, times))),
                   (const int32_t *)ord_data(times) + 50);
  ord_array *two = keep(ord_or(inside, keep(ord_equal(times, integer(2 * N - 2)))));
  assert_result(ord_replicate(two, times), "i32: 100 102 104 106 108 8388606");
  assert_result(ord_indices(two), "i32: 50 51 52 53 54 4194303");
  assert_int_equal(ord_detect(two), 0);
  assert_result(ord_indices(keep(ord_add(two, inside))), "i32: 50*2 51*2 52*2 53*2 54*2 4194303");
}

TEST(runs_go_through_their_consumers_without_being_written) {
  ord_array *buckets = keep(ord_floor_divide(times, integer(N / 2)));
  ord_array *odd = assert_ends(ord_modulus(integer(2), buckets), 0, 1);
  ord_array *early = keep(ord_less(times, integer(N / 2 + 6)));
  assert_ends(ord_subtract(odd, buckets), 0, -2);
  assert_ends(ord_cast(buckets, ORD_F32), 0, 3);
  assert_ends(ord_reverse(buckets), 3, 0);
  assert_ends(ord_take(integer(N / 2), buckets), 0, 1);
  assert_ends(ord_drop(integer(N / 2), buckets), 2, 3);
  assert_ends(ord_take(integer(N + 5), keep(ord_reverse(buckets))), 3, 0);
  assert_ends(ord_take(integer(-N - 5), early), 0, 0);
  assert_ends(ord_classify(odd), 0, 1);
  assert_ends(ord_mark_firsts(odd), 1, 0);
  assert_ends(ord_replicate(odd, buckets), 1, 3);
  assert_result(ord_deduplicate(odd), "i32: 0 1");
  assert_result(ord_counts(odd), "i32: 2097152*2");
  assert_result(ord_count_indices(buckets), "i32: 1048576*4");
  assert_result(ord_sum(buckets), "i32 (): 6291456");
  assert_result(ord_max_fold(odd), "i32 (): 1");
  assert_result(ord_multiply_fold(keep(ord_sign(buckets))), "i32 (): 0");
  assert_result(ord_match(buckets, floats), "bit (): 1");
  assert_result(ord_not_match(buckets, odd), "bit (): 1");
  assert_result(ord_select(keep(unflagged("i8: -1 0")), buckets), "i32: 3 0");
  assert_result(ord_first_by(odd, times), "i32: 0 2097152");
  assert_result(ord_last_by(odd, buckets), "i32: 2 3");
  assert_result(ord_add_by(buckets, floats), "f64: 0 1048576 2097152 3145728");
  assert_result(ord_add_by(odd, early), "i32: 1048576 3");
  assert_result(ord_min_by(odd, buckets), "i32: 0 1");
  assert_result(ord_or_by(buckets, early), "bit: 1 1 0 0");
}

TEST(a_progression_goes_through_its_consumers_without_being_written) {
  ord_array *range = keep(ord_range(integer(N)));
  ord_array *moved =
      assert_ends(ord_add(range, integer(INT32_MAX)), INT32_MAX, INT32_MAX + (N - 1LL));
  assert_ends(ord_cast(moved, ORD_U32), INT32_MAX, INT32_MAX + (N - 1LL));
  assert_ends(ord_reverse(range), N - 1, 0);
  assert_ends(ord_deduplicate(moved), INT32_MAX, INT32_MAX + (N - 1LL));
  assert_ends(ord_classify(moved), 0, N - 1);
  assert_ends(ord_occurrence_count(moved), 0, 0);
  assert_ends(ord_counts(moved), 1, 1);
  assert_ends(ord_count_indices(keep(ord_add(integer(5), range))), 0, 1);
  assert_result(ord_take(integer(-2), range), "i32: 4194302 4194303");
  assert_result(ord_add_fold(range), "i64 (): 8796090925056");
  assert_result(ord_min_fold(moved), "i64 (): 2147483647");
  assert_result(ord_match(range, keep(ord_grade_up(times))), "bit (): 1");
  assert_refused(ord_cast(moved, ORD_I32), ORD_ERROR_DOMAIN, "2151677950 does not fit i32");
  ord_array *slice = keep(ord_select(keep(ord_drop(integer(7), range)), times));
  assert_ptr_equal(ord_data(slice), (const int32_t *)ord_data(times) + 7);
}

TEST(more_than_2_to_the_31_elements_are_counted_and_joined) {
  const size_t bytes = ((size_t)1 << 28) + 1;
  uint8_t *bits = calloc(bytes, 1);
  assert_non_null(bits);
  bits[bytes - 1] = 0xc0;
  ord_array *x = keep(ord_wrap(ORD_BIT, 1, (size_t[]){8 * bytes}, bits, free, bits));
  ord_assume(x, ORD_ASC);
  assert_result(ord_count_indices(keep(ord_less(x, integer(1)))), "i64: 2 2147483654");
  ord_array *pairs = keep(ord_equal_pairs(keep(flagged("bit: 1")), x));
  assert_result(ord_retain(ord_item(pairs, 1)), "i64: 2147483654 2147483655");
}

TEST(select_by_a_progression_counts_from_the_end_and_checks_its_ends) {
  ord_array *range = keep(ord_range(integer(N / 2)));
  ord_array *last_half = keep(ord_select(keep(ord_add(range, integer(-N / 2))), times));
  assert_ptr_equal(ord_data(last_half), (const int32_t *)ord_data(times) + N / 2);
  assert_refused(ord_take(keep(ord_scalar_f64(0.5)), range), ORD_ERROR_DOMAIN, "take");
}

TEST(take_and_drop_by_a_list_of_one_count_write_nothing) {
  ord_array *range = keep(ord_range(integer(N)));
  ord_array *buckets = keep(ord_floor_divide(times, integer(N / 2)));
  ord_array *half = keep(unflagged("i32: -2097152"));
  assert_ends(ord_take(half, range), N / 2, N - 1);
  assert_ends(ord_drop(half, range), 0, N / 2 - 1);
  assert_ends(ord_take(half, buckets), 2, 3);
  assert_ends(ord_drop(half, buckets), 0, 1);
  assert_refused(ord_drop(keep(unflagged("f64: 0.5")), range), ORD_ERROR_DOMAIN, "drop");
}

TEST(a_bulk_read_names_the_same_misfit_before_and_after_a_list_is_written) {
  enum { LENGTH = 100000 };
  static int8_t buffer[LENGTH];
  ORD_AUTO ord_array *length = ord_scalar_i64(LENGTH);
  ORD_AUTO ord_array *range = ord_range(length);
  for (int is_written = 0; is_written < 2; is_written++) {
    if (is_written) assert_non_null(ord_data(range));
    assert_int_equal(ord_get_elements(range, 0, LENGTH, ORD_I8, buffer), ORD_ERROR_DOMAIN);
    assert_string_equal(ord_error_message(), "get_elements: 128 does not fit i8");
  }
}

TEST(the_trace_tells_of_compact_lists) {
  watch_paths();
  ord_array *mask = keep(ord_less(times, integer(5)));
  assert_string_equal(latest_path(), "search and fill, held as runs");
  keep(ord_add_fold(mask));
  assert_string_equal(latest_path(), "on runs");
  keep(ord_grade_up(times));
  assert_string_equal(latest_path(), "range, held as a progression");
}

TEST(short_runs_and_short_lists_are_written_at_once) {
  ORD_AUTO ord_array *length = ord_scalar_i64(100000);
  ORD_AUTO ord_array *range = ord_range(length);
  ORD_AUTO ord_array *wide = ord_cast(range, ORD_I64);
  ORD_AUTO ord_array *seven = ord_scalar_i64(7);
  watch_paths();
  ORD_AUTO ord_array *quotients = ord_floor_divide(wide, seven);
  assert_null(strstr(latest_path(), "held"));
  ORD_AUTO ord_array *few = ord_range(seven);
  assert_null(strstr(latest_path(), "held"));
  ord_set_trace(NULL, NULL);
}

TEST(a_list_that_cannot_fit_is_refused_when_it_is_made) {
  ORD_AUTO ord_array *length = ord_scalar_i64((int64_t)1 << 40);
  assert_refused(ord_range(length), ORD_ERROR_MEMORY, "range: out of memory");
  assert_refused(ord_reshape(length, length), ORD_ERROR_MEMORY, "reshape: out of memory");
}

// The runs are too many for the scratch that a call has on its stack.
TEST(calls_on_many_runs_survive_the_failure_of_each_allocation) {
  static const char *const names[] = {
      "deduplicate", "classify", "mark_firsts", "occurrence_count", "counts",   "count_indices",
      "reverse",     "indices",  "replicate",   "select",           "first_by", "last_by",
      "add_by",      "min_fold", "or_fold",     "subtract",         "match"};
  for (size_t i = 0; i < 2 * COUNT_OF(names); i++) {
    ref_free_all();
    const ref_primitive *primitive = ref_find_primitive(names[i / 2]);
    ref_array *x = ref_new_vector(i % 2 ? ORD_I64 : ORD_BIT, i % 2 ? 4000 : 80000);
    for (size_t k = 0; k < x->count; k++) ref_set_integer(x, k, k / 2 % 2);
    const ref_array *w = ref_arity(primitive) == 2 ? ref_alias(x, 0) : NULL;
    size_t refusals = 0;
    use_forms((forms){ALWAYS, true, true});
    const bool survived = survives_each_refusal((test_case){primitive, w, x}, &refusals);
    use_forms(USUAL_FORMS);
    assert_true(survived);
  }
}

TEST(a_compact_list_does_not_keep_its_arguments) {
  ORD_AUTO ord_array *count = ord_scalar_i64(100000);
  ord_array *values = flagged("i32: 4 9");
  ORD_AUTO ord_array *repeated = ord_replicate(count, values);
  const size_t blocks = test_ledger.live_blocks;
  ord_release(values);
  assert_int_equal(test_ledger.live_blocks, blocks - 1);
  assert_int_equal(((const int32_t *)ord_data(repeated))[100000], 9);
}

static sem_t stopped, resumed;

static void pause_at_the_seal(int signal_number) {
  (void)signal_number;
  sem_post(&stopped);
  while (sem_wait(&resumed) != 0) {
  }
}

static void *ask_for_data(void *x) { return (void *)ord_data(x); }

static bool counts_up(const int32_t *data) {
  for (int32_t i = 0; i < N; i++) {
    if (data[i] != i) return false;
  }
  return true;
}

// The writing thread stops at the sealed half of the list, and the fork comes just then.
TEST(a_forked_child_does_not_wait_for_a_writer_that_it_lacks) {
  ord_array *range = keep(ord_range(integer(N)));
  struct sigaction pausing = {.sa_handler = pause_at_the_seal}, usual;
  assert_int_equal(sem_init(&stopped, 0, 0) | sem_init(&resumed, 0, 0), 0);
  assert_int_equal(sigaction(SIGSEGV, &pausing, &usual), 0);
  pthread_t writer;
  assert_int_equal(pthread_create(&writer, NULL, ask_for_data, range), 0);
  while (sem_wait(&stopped) != 0) {
  }
  assert_int_equal(mprotect(sealed, sealed_bytes, PROT_READ | PROT_WRITE), 0);
  const pid_t child = fork();
  if (child == 0) {
    alarm(60);  // This turns a hang into a failure.
    _exit(!counts_up(ord_data(range)));
  }
  int status = -1;
  waitpid(child, &status, 0);
  sem_post(&resumed);
  assert_true(counts_up(ord_data(range)));
  assert_int_equal(pthread_join(writer, NULL), 0);
  assert_int_equal(sigaction(SIGSEGV, &usual, NULL), 0);
  assert_int_equal(status, 0);
}

// An array lies at the start of its block, so the same address shows that the block was kept.
TEST(the_cache_keeps_more_room_that_is_unwritten_than_memory) {
  ORD_AUTO ord_array *length = ord_scalar_i64(100000000);
  ord_empty_cache();
  enum { LISTS = 3 };
  ord_array *first[LISTS] = {ord_range(length), ord_range(length), ord_range(length)};
  for (size_t i = 0; i < LISTS; i++) ord_release(first[i]);
  ord_array *again[LISTS];
  for (size_t i = LISTS; i-- > 0;) again[i] = ord_range(length);
  assert_non_null(again[0]);
  assert_memory_equal(first, again, sizeof first);
  for (size_t i = 0; i < LISTS; i++) ord_release(again[i]);
  ord_empty_cache();
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SEALED(each_long_fill_or_range_is_left_unwritten),
      SEALED(a_scan_of_bits_that_fills_is_left_unwritten),
      SEALED(masks_combine_count_and_select_without_being_written),
      SEALED(runs_go_through_their_consumers_without_being_written),
      SEALED(a_progression_goes_through_its_consumers_without_being_written),
      SEALED(more_than_2_to_the_31_elements_are_counted_and_joined),
      SEALED(select_by_a_progression_counts_from_the_end_and_checks_its_ends),
      SEALED(take_and_drop_by_a_list_of_one_count_write_nothing),
      ACCOUNTED(a_bulk_read_names_the_same_misfit_before_and_after_a_list_is_written),
      SEALED(the_trace_tells_of_compact_lists),
      ACCOUNTED(short_runs_and_short_lists_are_written_at_once),
      ACCOUNTED(a_list_that_cannot_fit_is_refused_when_it_is_made),
      cmocka_unit_test(calls_on_many_runs_survive_the_failure_of_each_allocation),
      ACCOUNTED(a_compact_list_does_not_keep_its_arguments),
      SEALED(a_forked_child_does_not_wait_for_a_writer_that_it_lacks),
      cmocka_unit_test(the_cache_keeps_more_room_that_is_unwritten_than_memory),
  };
  return RUN_TESTS(tests);
}
