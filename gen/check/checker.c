// The checker's main loop. Each line of its input is an order: the number of a row, that of a case
// or 0 for all, a count, and that many values to sample around. It leaves a row at its first false
// claim, unless it is given --all.
// NOLINTNEXTLINE(bugprone-reserved-identifier): the way to ask for sigaltstack and setitimer
#define _XOPEN_SOURCE 700

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>

#include "gen/check/checker.h"
#include "gen/check/claims.h"

// In seconds of processor time: what one evaluation may take, and what a row's samples may.
enum { SECONDS_TO_HANG = 3, SECONDS_FOR_A_ROW = 20 };

static volatile sig_atomic_t seconds_in_row;

static void on_trap(int signal) {
  (void)signal;
  refute_running("is undefined in C");
}

static void on_second(int signal) {
  static size_t evaluations_before, seconds_stuck;
  (void)signal;
  seconds_stuck = evaluations == evaluations_before ? seconds_stuck + 1 : 0;
  evaluations_before = evaluations;
  is_out_of_time = ++seconds_in_row > SECONDS_FOR_A_ROW;
  if (seconds_stuck >= SECONDS_TO_HANG) refute_running("does not finish");
}

static void handle_signals(void) {
  // A helper that calls itself for ever leaves no stack for a handler.
  static char handler_stack[1 << 16];
  sigaltstack(&(stack_t){.ss_sp = handler_stack, .ss_size = sizeof handler_stack}, NULL);
  static const int TRAPS[] = {SIGFPE, SIGILL, SIGTRAP, SIGSEGV, SIGBUS, SIGABRT};
  for (size_t i = 0; i < sizeof TRAPS / sizeof *TRAPS; i++) {
    sigaction(TRAPS[i], &(struct sigaction){.sa_handler = on_trap, .sa_flags = SA_ONSTACK}, NULL);
  }
  sigaction(SIGVTALRM, &(struct sigaction){.sa_handler = on_second, .sa_flags = SA_RESTART}, NULL);
  setitimer(ITIMER_VIRTUAL, &(struct itimerval){{1, 0}, {1, 0}}, NULL);
}

static bool read_number(long double *value) {
  char word[1024];
  if (scanf("%1023s", word) != 1) return false;
  *value = strtold(word, NULL);
  return true;
}

static bool read_order(size_t *row_number, size_t *only_case, hints *extra) {
  long double row = 0, of_row = 0, count = 0;
  if (!read_number(&row) || !read_number(&of_row) || !read_number(&count)) return false;
  *row_number = (size_t)row;
  *only_case = (size_t)of_row;
  extra->count = 0;
  while (extra->count < (size_t)count && extra->count < MOST_HINTS) {
    if (!read_number(&extra->at[extra->count++])) return false;
  }
  return true;
}

int main(int count, char **arguments) {
  bool finds_all = count > 1 && strcmp(arguments[1], "--all") == 0;
  handle_signals();
  size_t row_number = 0, only_case = 0;
  hints extra;
  while (read_order(&row_number, &only_case, &extra)) {
    seconds_in_row = 0;
    is_out_of_time = false;
    size_t last = only_case ? only_case : checked_rows[row_number - 1].case_count;
    for (size_t case_number = only_case ? only_case : 1; case_number <= last; case_number++) {
      if (!case_holds(row_number, case_number, &extra) && !finds_all) break;
    }
  }
  puts("\ndone");
  return EXIT_SUCCESS;
}
