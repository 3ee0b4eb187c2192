// Asks questions about event times, each with and without flags. Run it on a file of integers, one
// a line, such as the output of `git log --format=%ct`, or on none for a few million made-up
// events.
#include <inttypes.h>
#include <ordflag.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "read_integers.h"

enum { MADE_UP_EVENTS = 4000000, MINUTE = 60, HOUR = 3600, EVENTS_PER_QUOTE = 100, TRIES = 3 };

// Events, and a second series that has a price at some of their times.
typedef struct {
  ord_array *times, *quote_times, *prices;
} series;

static ord_array *latest(const series *s) { return ord_max_fold(s->times); }

static ord_array *in_middle_third(const series *s) {
  int64_t third = (int64_t)ord_element_count(s->times) / 3;
  ORD_AUTO ord_array *first = ord_scalar_i64(third);
  ORD_AUTO ord_array *last = ord_scalar_i64(2 * third);
  ORD_AUTO ord_array *from = ord_select(first, s->times);
  ORD_AUTO ord_array *to = ord_select(last, s->times);
  ORD_AUTO ord_array *after = ord_greater_equal(s->times, from);
  ORD_AUTO ord_array *before = ord_less(s->times, to);
  ORD_AUTO ord_array *inside = ord_and(after, before);
  return ord_add_fold(inside);
}

static ord_array *busiest_hour(const series *s) {
  ORD_AUTO ord_array *hour = ord_scalar_i64(HOUR);
  ORD_AUTO ord_array *hours = ord_floor_divide(s->times, hour);
  ORD_AUTO ord_array *events_per_hour = ord_counts(hours);
  return ord_max_fold(events_per_hour);
}

static ord_array *distinct_times(const series *s) {
  ORD_AUTO ord_array *firsts = ord_mark_firsts(s->times);
  return ord_add_fold(firsts);
}

// An as-of join: each event takes the price of the last quote at or before it. An event before the
// first quote has none, and is left out. Sets *times to those of the events that are kept.
static ord_array *prices_as_of(const series *s, ord_array **times) {
  ORD_AUTO ord_array *last_quote = ord_as_of(s->quote_times, s->times);
  ORD_AUTO ord_array *miss = ord_scalar_u64(ord_element_count(s->quote_times));
  ORD_AUTO ord_array *is_quoted = ord_not_equal(last_quote, miss);
  ORD_AUTO ord_array *quotes = ord_replicate(is_quoted, last_quote);
  *times = ord_replicate(is_quoted, s->times);
  return ord_select(quotes, s->prices);
}

static ord_array *total_price(const series *s) {
  ORD_AUTO ord_array *times = NULL;
  ORD_AUTO ord_array *prices = prices_as_of(s, &times);
  return ord_sum(prices);
}

// A bar sums up the prices of one minute. Its open and close would be ord_first_by and ord_last_by.
static ord_array *tallest_bar(const series *s) {
  ORD_AUTO ord_array *times = NULL;
  ORD_AUTO ord_array *prices = prices_as_of(s, &times);
  ORD_AUTO ord_array *minute = ord_scalar_i64(MINUTE);
  ORD_AUTO ord_array *minutes = ord_floor_divide(times, minute);
  ORD_AUTO ord_array *highs = ord_max_by(minutes, prices);
  ORD_AUTO ord_array *lows = ord_min_by(minutes, prices);
  ORD_AUTO ord_array *heights = ord_subtract(highs, lows);
  return ord_max_fold(heights);
}

static const struct {
  const char *text;
  ord_array *(*answer)(const series *);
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
static double time_answer(size_t question, const series *s, int use_flags, int64_t *answer) {
  double best = 0;
  for (int attempt = 0; attempt < TRIES; attempt++) {
    ORD_AUTO ord_array *times = without_flags(s->times);
    ORD_AUTO ord_array *quote_times = without_flags(s->quote_times);
    double start = microseconds();
    ORD_AUTO ord_array *result =
        QUESTIONS[question].answer(use_flags ? s : &(series){times, quote_times, s->prices});
    double elapsed = microseconds() - start;
    if (ord_get_i64(result, 0, answer) != ORD_OK) return -1;
    if (attempt == 0 || elapsed < best) best = elapsed > 0 ? elapsed : 0;
  }
  return best;
}

static int report(const series *s) {
  printf("%zu events, %s kernels\n\n", ord_element_count(s->times), ord_isa());
  printf("%-32s %14s %14s %14s\n", "", "answer", "with flags", "without");
  for (size_t question = 0; question < sizeof QUESTIONS / sizeof *QUESTIONS; question++) {
    int64_t answer = 0, plain_answer = 0;
    double fast = time_answer(question, s, 1, &answer),
           slow = time_answer(question, s, 0, &plain_answer);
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
  int64_t *data = count > 1 ? read_integers(arguments[1], &events) : make_up_times(events);
  if (!data) return EXIT_FAILURE;
  ORD_AUTO ord_array *given = ord_wrap(ORD_I64, 1, &events, data, free, data);
  if (!given) free(data);
  // One scan finds the order. If there is one, sorting is then free or a reversal.
  ord_detect(given);
  ORD_AUTO ord_array *times = ord_sort_up(given);

  ORD_AUTO ord_array *step = ord_scalar_i64(EVENTS_PER_QUOTE);
  ORD_AUTO ord_array *quotes = ord_scalar_u64((events - 1) / EVENTS_PER_QUOTE + 1);
  ORD_AUTO ord_array *numbers = ord_range(quotes);
  ORD_AUTO ord_array *positions = ord_multiply(numbers, step);
  ORD_AUTO ord_array *quote_times = ord_select(positions, times);
  ORD_AUTO ord_array *prices = ord_modulus(step, numbers);
  return report(&(series){times, quote_times, prices});
}
