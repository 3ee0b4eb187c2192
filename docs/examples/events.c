// Asks questions about event times, each with and without flags. Run it on a file of times in whole
// seconds, one a line or in the first column of a CSV file, or on none for a few million made-up
// events. The prices are always invented.
#include <inttypes.h>
#include <ordflag.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "read_times.h"

enum { MADE_UP_EVENTS = 4000000, MINUTE = 60, HOUR = 3600, EVENTS_PER_QUOTE = 100, TRIES = 3 };

// Events, and a second series that has a price at some of their times.
typedef struct {
  ord_array *times, *quote_times, *prices;
} series;

// Each answer, and all that is made on the way to it, belongs to the scope s.

static ord_array *latest(ord_scope *s, const series *data) {
  return ord_own(s, ord_max_fold(data->times));
}

static ord_array *in_middle_third(ord_scope *s, const series *data) {
  int64_t third = (int64_t)ord_element_count(data->times) / 3;
  ord_array *from = ord_own(s, ord_select(ord_own_i64(s, third), data->times));
  ord_array *to = ord_own(s, ord_select(ord_own_i64(s, 2 * third), data->times));
  ord_array *after = ord_own(s, ord_greater_equal(data->times, from));
  return ord_own(s, ord_sum(ord_own(s, ord_and(after, ord_own(s, ord_less(data->times, to))))));
}

static ord_array *busiest_hour(ord_scope *s, const series *data) {
  ord_array *hours = ord_own(s, ord_floor_divide(data->times, ord_own_i64(s, HOUR)));
  return ord_own(s, ord_max_fold(ord_own(s, ord_counts(hours))));
}

static ord_array *distinct_times(ord_scope *s, const series *data) {
  return ord_own(s, ord_sum(ord_own(s, ord_mark_firsts(data->times))));
}

// An as-of join: each event takes the price of the last quote at or before it. An event before the
// first quote has none, and is left out. Sets *times to those of the events that are kept.
static ord_array *prices_as_of(ord_scope *s, const series *data, ord_array **times) {
  ord_array *last_quote = ord_own(s, ord_as_of(data->quote_times, data->times));
  ord_array *miss = ord_own_i64(s, (int64_t)ord_element_count(data->quote_times));
  ord_array *is_quoted = ord_own(s, ord_not_equal(last_quote, miss));
  *times = ord_own(s, ord_replicate(is_quoted, data->times));
  return ord_own(s, ord_select(ord_own(s, ord_replicate(is_quoted, last_quote)), data->prices));
}

static ord_array *total_price(ord_scope *s, const series *data) {
  ord_array *times = NULL;
  return ord_own(s, ord_sum(prices_as_of(s, data, &times)));
}

// A bar sums up the prices of one minute. Its open and close would be ord_first_by and ord_last_by.
static ord_array *tallest_bar(ord_scope *s, const series *data) {
  ord_array *times = NULL, *prices = prices_as_of(s, data, &times);
  ord_array *minutes = ord_own(s, ord_floor_divide(times, ord_own_i64(s, MINUTE)));
  ord_array *highs = ord_own(s, ord_max_by(minutes, prices));
  ord_array *lows = ord_own(s, ord_min_by(minutes, prices));
  return ord_own(s, ord_max_fold(ord_own(s, ord_subtract(highs, lows))));
}

static const struct {
  const char *text;
  ord_array *(*answer)(ord_scope *, const series *);
} QUESTIONS[] = {
    {"When was the last event?", latest},
    {"How many in the middle third?", in_middle_third},
    {"How many in the busiest hour?", busiest_hour},
    {"How many distinct times?", distinct_times},
    {"Total price, as of each event?", total_price},
    {"Tallest one-minute bar?", tallest_bar},
};

static double microseconds(void) {
  struct timespec now = {0, 0};
  (void)timespec_get(&now, TIME_UTC);
  return 1e6 * (double)(now.tv_sec % HOUR) + 1e-3 * (double)now.tv_nsec;
}

// The same memory as a new array, of which nothing is known.
static ord_array *without_flags(const ord_array *x) {
  return ord_wrap(ord_type_of(x), ord_rank(x), ord_shape(x), ord_data(x), NULL, NULL);
}

// The best of a few tries, or a negative time if a call fails.
static double time_answer(size_t question, const series *data, int use_flags, int64_t *answer) {
  double best = 0;
  for (int attempt = 0; attempt < TRIES; attempt++) {
    ORD_AUTO_SCOPE ord_scope *s = ord_scope_new();
    const series plain = {ord_own(s, without_flags(data->times)),
                          ord_own(s, without_flags(data->quote_times)), data->prices};
    double start = microseconds();
    ord_array *result = QUESTIONS[question].answer(s, use_flags ? data : &plain);
    double elapsed = microseconds() - start;
    if (ord_get_i64(result, 0, answer) != ORD_OK) return -1;
    if (attempt == 0 || elapsed < best) best = elapsed > 0 ? elapsed : 0;
  }
  return best;
}

static int report(const series *data) {
  printf("%zu events, %s kernels\n", ord_element_count(data->times), ord_isa());
  printf("Times are taken as seconds. The prices are invented, one for every %d events.\n\n",
         EVENTS_PER_QUOTE);
  printf("%-32s %14s %14s %14s\n", "", "answer", "with flags", "without");
  for (size_t question = 0; question < sizeof QUESTIONS / sizeof *QUESTIONS; question++) {
    int64_t answer = 0, plain_answer = 0;
    double fast = time_answer(question, data, 1, &answer),
           slow = time_answer(question, data, 0, &plain_answer);
    if (fast < 0 || slow < 0 || answer != plain_answer) {
      (void)fprintf(stderr, "%s\n", ord_error() ? ord_error_message() : "the two answers differ");
      return EXIT_FAILURE;
    }
    printf("%-32s %14" PRId64 " %11.1f us %11.1f us\n", QUESTIONS[question].text, answer, fast,
           slow);
  }
  return EXIT_SUCCESS;
}

static int64_t *make_up_times(size_t count) {
  int64_t *times = malloc(count * sizeof *times), time = 1700000000;
  uint64_t random = 1;
  for (size_t i = 0; times && i < count; i++) {
    random = random * 6364136223846793005U + 1;
    times[i] = time += (int64_t)(random >> 62);
  }
  if (!times) perror("events");
  return times;
}

int main(int count, char **arguments) {
  size_t events = MADE_UP_EVENTS;
  int64_t *data = count > 1 ? read_times(arguments[1], &events) : make_up_times(events);
  if (!data) return EXIT_FAILURE;
  ORD_AUTO ord_array *given = ord_wrap(ORD_I64, 1, &events, data, free, data);
  if (!given) free(data);
  // One scan finds the order. If there is one, sorting is then free or a reversal.
  ord_detect(given);
  ORD_AUTO_SCOPE ord_scope *s = ord_scope_new();
  ord_array *times = ord_own(s, ord_sort_up(given));

  ord_array *step = ord_own_i64(s, EVENTS_PER_QUOTE);
  ord_array *quotes = ord_own_i64(s, (int64_t)(events - 1) / EVENTS_PER_QUOTE + 1);
  ord_array *numbers = ord_own(s, ord_range(quotes));
  ord_array *quote_times = ord_own(s, ord_select(ord_own(s, ord_multiply(numbers, step)), times));
  return report(&(series){times, quote_times, ord_own(s, ord_modulus(step, numbers))});
}
