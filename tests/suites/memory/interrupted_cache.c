// What others see while one thread is stopped in the middle of using the cache of large blocks.
// The thread is stopped by a fault: the page where a cached block starts is made unreadable.
#define _DEFAULT_SOURCE  // NOLINT(bugprone-reserved-identifier): the way to ask for fork

#include <malloc.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/expect.h"

// A block of this length starts on a huge page, and its data starts in the same one.
enum { LENGTH = 3 << 20, HUGE_PAGE = 2 << 20, SECONDS_TO_A_HANG = 60 };

static ord_array *large_array(size_t length) {
  static uint8_t zeros[2 * LENGTH];
  return ord_new(ORD_U8, 1, &length, zeros);
}

static size_t bytes_allocated(void) {
  struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}

// The sanitizers replace malloc, and then the C library knows nothing of its blocks.
static bool can_see_allocations(void) {
  ord_empty_cache();
  size_t before = bytes_allocated();
  ORD_AUTO ord_array *x = large_array(LENGTH);
  if (bytes_allocated() >= before + LENGTH) return true;
  print_message("skipped: mallinfo2 does not see this allocator\n");
  return false;
}

static sem_t stopped, resumed;
static pthread_t stopped_thread;
static void *guarded_page;

static void wait_to_be_resumed(int signal_number) {
  (void)signal_number;
  sem_post(&stopped);
  while (sem_wait(&resumed) != 0) continue;
}

// The cached block is too small for this array, so the thread leaves it in the cache.
static void *make_a_larger_array(void *unused) {
  (void)unused;
  return large_array((size_t)2 * LENGTH);
}

static void stop_a_thread_in_the_cache(void) {
  alarm(SECONDS_TO_A_HANG);
  ord_empty_cache();
  ord_array *x = large_array(LENGTH);
  guarded_page = (char *)ord_data(x) - (uintptr_t)ord_data(x) % HUGE_PAGE;
  ord_release(x);
  struct sigaction once = {.sa_handler = wait_to_be_resumed, .sa_flags = (int)SA_RESETHAND};
  assert_int_equal(sem_init(&stopped, 0, 0) | sem_init(&resumed, 0, 0), 0);
  assert_int_equal(sigaction(SIGSEGV, &once, NULL), 0);
  assert_int_equal(mprotect(guarded_page, 1, PROT_NONE), 0);
  assert_int_equal(pthread_create(&stopped_thread, NULL, make_a_larger_array, NULL), 0);
  assert_int_equal(sem_wait(&stopped), 0);
  assert_int_equal(mprotect(guarded_page, 1, PROT_READ | PROT_WRITE), 0);
}

// Returns the array that the thread went on to make.
static ord_array *resume_the_thread(void) {
  void *made = NULL;
  assert_int_equal(sem_post(&resumed), 0);
  assert_int_equal(pthread_join(stopped_thread, &made), 0);
  return made;
}

// Empties the cache, and returns how many blocks of LENGTH bytes that freed. For its alignment,
// each may have taken up to a huge page more.
static size_t blocks_freed_by_emptying(void) {
  size_t before = bytes_allocated();
  ord_empty_cache();
  return (before - bytes_allocated() + HUGE_PAGE) / (LENGTH + HUGE_PAGE);
}

// A lock would stay held for good in the child, which would then wait for it in exit.
TEST(a_forked_child_can_use_and_empty_the_cache) {
  if (!can_see_allocations()) return;
  stop_a_thread_in_the_cache();
  pid_t child = fork();
  if (child == 0) {
    ord_release(large_array(LENGTH));
    _exit(blocks_freed_by_emptying() == 1 ? EXIT_SUCCESS : EXIT_FAILURE);
  }
  int status = -1;
  assert_int_equal(waitpid(child, &status, 0), child);
  ord_release(resume_the_thread());
  assert_int_equal(status, 0);
}

TEST(a_block_freed_meanwhile_is_kept_with_the_others) {
  if (!can_see_allocations()) return;
  stop_a_thread_in_the_cache();
  ord_release(large_array(LENGTH));
  ORD_AUTO ord_array *made = resume_the_thread();
  assert_int_equal(blocks_freed_by_emptying(), 2);
}

TEST(emptying_meanwhile_takes_effect_when_the_thread_goes_on) {
  if (!can_see_allocations()) return;
  stop_a_thread_in_the_cache();
  ord_empty_cache();
  ORD_AUTO ord_array *made = resume_the_thread();
  assert_int_equal(blocks_freed_by_emptying(), 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_forked_child_can_use_and_empty_the_cache),
      cmocka_unit_test(a_block_freed_meanwhile_is_kept_with_the_others),
      cmocka_unit_test(emptying_meanwhile_takes_effect_when_the_thread_goes_on),
  };
  return RUN_TESTS(tests);
}
