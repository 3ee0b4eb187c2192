// Threads share arrays freely. These tests mean most under ThreadSanitizer: tests/run --threads.
#define _DEFAULT_SOURCE  // NOLINT(bugprone-reserved-identifier): the way to ask for barriers

#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "suites/frames/producer.h"
#include "support/bridge.h"
#include "support/compact.h"
#include "support/expect.h"

enum { THREADS = 4 };

typedef struct {
  bool (*body)(size_t thread, void *shared);
  void *shared;
  size_t thread;
  bool passed;
} task;

static pthread_barrier_t barrier;

static void *run_task(void *argument) {
  task *t = argument;
  pthread_barrier_wait(&barrier);
  t->passed = t->body(t->thread, t->shared);
  return NULL;
}

// cmocka's assertions work on the main thread alone, so each body returns its verdict.
static void assert_on_all_threads(bool (*body)(size_t thread, void *shared), void *shared) {
  pthread_t threads[THREADS];
  task tasks[THREADS];
  assert_int_equal(pthread_barrier_init(&barrier, NULL, THREADS), 0);
  for (size_t i = 0; i < THREADS; i++) {
    tasks[i] = (task){body, shared, i, false};
    assert_int_equal(pthread_create(&threads[i], NULL, run_task, &tasks[i]), 0);
  }
  for (size_t i = 0; i < THREADS; i++) assert_int_equal(pthread_join(threads[i], NULL), 0);
  assert_int_equal(pthread_barrier_destroy(&barrier), 0);
  for (size_t i = 0; i < THREADS; i++) assert_true(tasks[i].passed);
}

static bool is_true(ord_array *owned) {
  int64_t value = 0;
  bool read = ord_get_i64(owned, 0, &value) == ORD_OK;
  ord_release(owned);
  return read && value == 1;
}

static ord_array *range_of(size_t length) {
  ORD_AUTO ord_array *count = ord_scalar_u64(length);
  return ord_range(count);
}

static bool sorts_a_reversed_range(size_t thread, void *shared) {
  (void)shared;
  if (thread % 2 && !ord_isa()) return false;
  ORD_AUTO ord_array *range = range_of(1000);
  ORD_AUTO ord_array *reversed = ord_reverse(range);
  ORD_AUTO ord_array *sorted = ord_sort_up(reversed);
  return is_true(ord_match(range, sorted));
}

// First, while the library has yet to read the environment and choose its kernels.
TEST(the_first_calls_may_race) { assert_on_all_threads(sorts_a_reversed_range, NULL); }

static bool keeps_its_own_error(size_t thread, void *shared) {
  bool began_clear = ord_error() == ORD_OK;
  ORD_AUTO ord_array *w = range_of(thread);
  ORD_AUTO ord_array *sum = ord_add(w, shared);
  pthread_barrier_wait(&barrier);
  char message[64];
  (void)snprintf(message, sizeof message, "add: lengths %zu and 9 differ", thread);
  return began_clear && !sum && strcmp(ord_error_message(), message) == 0;
}

TEST(errors_are_per_thread) {
  ORD_AUTO ord_array *x = range_of(9);
  assert_null(ord_range(x));
  assert_on_all_threads(keeps_its_own_error, x);
  assert_error(ORD_ERROR_SHAPE, "range: ");
}

static void *fail_once(void *text) {
  bool began_clear = ord_error() == ORD_OK && !*ord_error_message();
  *(const char **)text = began_clear && !ord_negate(NULL) ? ord_error_message() : NULL;
  return NULL;
}

// Otherwise a server that starts a thread for each request would grow without bound.
TEST(a_new_thread_reuses_the_message_of_one_that_ended_but_not_its_error) {
  enum { ROUNDS = 300 };
  const char *texts[ROUNDS];
  size_t distinct = 0;
  for (size_t i = 0; i < ROUNDS; i++) {
    pthread_t thread;
    assert_int_equal(pthread_create(&thread, NULL, fail_once, &texts[i]), 0);
    assert_int_equal(pthread_join(thread, NULL), 0);
    assert_non_null(texts[i]);
    size_t first = 0;
    while (texts[first] != texts[i]) first++;
    distinct += first == i;
  }
  assert_in_range(distinct, 1, ROUNDS / 10);
}

static atomic_int done_calls;

static void free_and_count(void *buffer) {
  free(buffer);
  done_calls++;
}

// Takes over one reference to the list.
static bool reads_views_and_lets_go(size_t thread, void *list) {
  ord_array *item = ord_retain(ord_item(list, thread));
  ord_release(list);
  ORD_AUTO ord_array *one = ord_scalar_i64(1);
  bool right = true;
  for (int i = 0; i < 50; i++) {
    ORD_AUTO ord_array *view = ord_drop(one, item);
    right &= ord_detect(view) == (ORD_ASC | ORD_DSC) && done_calls == 0;
  }
  ord_release(item);
  return right;
}

TEST(the_last_release_on_any_thread_calls_done_once) {
  for (int round = 0; round < 200; round++) {
    size_t length = 500;
    int32_t *zeros = calloc(length, sizeof *zeros);
    ord_array *x = ord_wrap(ORD_I32, 1, &length, zeros, free_and_count, zeros);
    ord_array *list = ord_suffixes(x);
    ord_release(x);
    for (size_t i = 1; i < THREADS; i++) ord_retain(list);
    done_calls = 0;
    assert_on_all_threads(reads_views_and_lets_go, list);
    assert_int_equal(done_calls, 1);
  }
}

typedef struct {
  test_case call;
  arguments lent;
  ord_array *answer;  // from one thread alone, on other copies of the arguments
} shared_call;

// Some threads teach the arguments their flags while others are using them.
static bool gets_the_same_answer(size_t thread, void *shared) {
  const shared_call *s = shared;
  if (thread == 0) ord_detect(s->lent.x);
  if (thread == 1 && s->call.w) ord_assume(s->lent.w, s->call.w->flags);
  ORD_AUTO ord_array *result = call_library(s->call.primitive->name, s->lent);
  if (!s->answer) return !result;
  return ord_type_of(result) == ord_type_of(s->answer) && is_true(ord_match(result, s->answer));
}

TEST(every_primitive_shares_arguments_whose_flags_are_being_found) {
  // Every fourth case is long, and the last is the first of the longest.
  static const size_t case_numbers[] = {0, 1, 2, 3, 7, 11, 15};
  for (size_t i = 0; i < ref_primitive_count() * COUNT_OF(case_numbers); i++) {
    const ref_primitive *primitive = ref_primitive_at(i / COUNT_OF(case_numbers));
    shared_call s = {.call = numbered_case(primitive, case_numbers[i % COUNT_OF(case_numbers)])};
    if (!is_affordable(s.call)) continue;
    arguments own = lend_arguments(s.call, true);
    s.answer = call_library(primitive->name, own);
    // In every other case the threads also race to write the arguments.
    if (i % 2) use_forms((forms){ALWAYS, true, true});
    s.lent = lend_arguments(s.call, false);
    assert_on_all_threads(gets_the_same_answer, &s);
    use_forms(USUAL_FORMS);
    ord_release(s.answer);
    release_arguments(own);
    release_arguments(s.lent);
  }
}

enum { RACED_LENGTH = 1 << 19 };

// One thread reads an element first, which needs no data, while the others write it or wait.
static bool sees_the_whole_list(size_t thread, void *shared) {
  ord_array **lists = shared;
  int64_t last = 0;
  if (thread == 0 && (ord_get_i64(lists[0], RACED_LENGTH - 1, &last) || last != RACED_LENGTH - 1)) {
    return false;
  }
  const int32_t *range = ord_data(lists[0]), *thirds = ord_data(lists[1]);
  bool right = true;
  for (int32_t i = RACED_LENGTH - 1; i >= 0; i -= 1001) {
    right &= range[i] == i && thirds[i] == i / (RACED_LENGTH / 3);
  }
  return right;
}

TEST(threads_may_race_to_the_first_data_of_a_compact_list) {
  ORD_AUTO ord_array *written = range_of(RACED_LENGTH);
  ORD_AUTO ord_array *third = ord_scalar_i64(RACED_LENGTH / 3);
  for (int round = 0; round < 20; round++) {
    ord_array *lists[] = {range_of(RACED_LENGTH), ord_floor_divide(written, third)};
    assert_on_all_threads(sees_the_whole_list, lists);
    ord_release(lists[0]);
    ord_release(lists[1]);
  }
}

enum { RACED_ARRAYS = 20000 };

// The threads keep pace with one another, since each grades an array until it has its flag.
static bool grades_while_flags_arrive(size_t thread, void *shared) {
  ord_array **arrays = shared;
  bool right = true;
  for (size_t i = 0; i < RACED_ARRAYS; i++) {
    for (size_t tries = 0; tries < 4 + thread && !ord_flags(arrays[i]); tries++) {
      ORD_AUTO ord_array *grade = ord_grade_up(arrays[i]);
      right &= *(const int8_t *)ord_data(grade) == 0;
    }
    ord_detect(arrays[i]);
  }
  return right;
}

// Grade once read the flags twice, and took one that arrived in between for the opposite one.
TEST(a_flag_may_arrive_during_a_grade) {
  static ord_array *arrays[RACED_ARRAYS];
  static const int32_t values[] = {1, 2, 3, 4};
  for (size_t i = 0; i < RACED_ARRAYS; i++) arrays[i] = ord_new(ORD_I32, 1, (size_t[]){4}, values);
  assert_on_all_threads(grades_while_flags_arrive, arrays);
  for (size_t i = 0; i < RACED_ARRAYS; i++) ord_release(arrays[i]);
}

static bool churns_large_blocks(size_t thread, void *shared) {
  (void)shared;
  bool right = true;
  for (size_t i = 0; i < 12; i++) {
    size_t length = 300000 + i % 3 * 1000 + thread;
    ORD_AUTO ord_array *range = range_of(length);
    ORD_AUTO ord_array *sum = ord_add_fold(range);
    ORD_AUTO ord_array *expected = ord_scalar_u64(length * (length - 1) / 2);
    right &= is_true(ord_equal(sum, expected));
    if (i % THREADS == thread) ord_empty_cache();
  }
  return right;
}

TEST(threads_share_the_cache_of_large_blocks) { assert_on_all_threads(churns_large_blocks, NULL); }

typedef struct {
  ord_frame *frame;
  ord_array *codes[THREADS];
} shared_frame;

static bool reads_the_first_column(size_t thread, void *shared) {
  shared_frame *s = shared;
  s->codes[thread] = ord_frame_column(s->frame, 0, NULL);
  int64_t code = 0;
  return ord_frame_code(s->frame, 0, "oak", 3, &code, NULL) == ORD_OK && code == 1;
}

TEST(threads_may_race_to_a_column_of_a_frame) {
  for (int round = 0; round < 20; round++) {
    column *chunk = coded(numbers("c", "i8: 0*20000 1"), text("u", "oak|elm|"));
    shared_frame s = {.frame = FRAME(chunk)};
    assert_on_all_threads(reads_the_first_column, &s);
    ord_frame_release(s.frame);
    for (size_t i = 1; i < THREADS; i++) {
      assert_ptr_equal(s.codes[i], s.codes[0]);
      ord_release(s.codes[i]);
    }
    assert_result(s.codes[0], "i8: 1*20000 0");
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_first_calls_may_race),
      cmocka_unit_test(errors_are_per_thread),
      cmocka_unit_test(a_new_thread_reuses_the_message_of_one_that_ended_but_not_its_error),
      cmocka_unit_test(the_last_release_on_any_thread_calls_done_once),
      cmocka_unit_test(every_primitive_shares_arguments_whose_flags_are_being_found),
      cmocka_unit_test(threads_may_race_to_the_first_data_of_a_compact_list),
      cmocka_unit_test(a_flag_may_arrive_during_a_grade),
      cmocka_unit_test(threads_share_the_cache_of_large_blocks),
      cmocka_unit_test(threads_may_race_to_a_column_of_a_frame),
  };
  return RUN_TESTS(tests);
}
