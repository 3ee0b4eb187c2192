// The trace callback.
#include <string.h>

#include "support/bridge.h"
#include "support/expect.h"

typedef struct {
  size_t events;
  ord_trace_event latest;  // Its pointers are for comparing, but for the name.
  char name[64];
  size_t path_length;
  unsigned result_flags;
} recording;

static void record(const ord_trace_event *event, void *context) {
  recording *tape = context;
  tape->events++;
  tape->latest = *event;
  strncpy(tape->name, event->name, sizeof tape->name - 1);
  tape->path_length = strlen(event->path);
  tape->result_flags = ord_flags(event->result);
}

static recording tape;

static void start_recording(void) {
  tape = (recording){0};
  ord_set_trace(record, &tape);
}

TEST(an_event_describes_the_call) {
  ORD_AUTO ord_array *w = flagged("i8: 1 2 3");
  ORD_AUTO ord_array *x = flagged("i8: 6 5 4");
  start_recording();
  ORD_AUTO ord_array *difference = ord_subtract(w, x);
  assert_int_equal(tape.events, 1);
  assert_string_equal(tape.name, "subtract");
  assert_true(tape.latest.w == w && tape.latest.x == x && tape.latest.result == difference);
  assert_int_equal(tape.latest.w_flags, ORD_ASC);
  assert_int_equal(tape.latest.x_flags, ORD_DSC);
  assert_int_equal(tape.result_flags, ORD_ASC);
}

TEST(flags_are_reported_as_they_were_before_the_call) {
  ORD_AUTO ord_array *w = unflagged("i8: 1 2 3");
  start_recording();
  ord_release(ord_bins_up(w, w));
  assert_int_equal(tape.latest.w_flags, 0);
  assert_int_equal(tape.latest.x_flags, 0);
}

TEST(a_cast_is_traced_and_has_no_left_argument) {
  ORD_AUTO ord_array *x = flagged("i8: 1 2 3");
  start_recording();
  ord_release(ord_cast(x, ORD_F64));
  assert_string_equal(tape.name, "cast");
  assert_null(tape.latest.w);
}

TEST(each_primitive_gives_one_event_whether_or_not_it_fails) {
  ORD_AUTO ord_array *list = unflagged("i8: 0 1 1 0");
  ORD_AUTO ord_array *scalar = ord_scalar_i64(1);
  const arguments choices[] = {{list, list}, {scalar, list}, {list, scalar}};
  for (size_t i = 0; i < ord_primitive_count() * COUNT_OF(choices); i++) {
    const char *name = ord_primitive_at(i / COUNT_OF(choices))->name;
    start_recording();
    ORD_AUTO ord_array *result = call_library(name, choices[i % COUNT_OF(choices)]);
    assert_int_equal(tape.events, 1);
    assert_string_equal(tape.name, name);
    assert_ptr_equal(tape.latest.result, result);
    assert_true(tape.path_length > 0 || !result);
  }
}

TEST(null_turns_tracing_off) {
  ORD_AUTO ord_array *x = flagged("i8: 1 2 3");
  start_recording();
  ord_set_trace(NULL, NULL);
  ord_release(ord_negate(x));
  assert_int_equal(tape.events, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ACCOUNTED(an_event_describes_the_call),
      ACCOUNTED(flags_are_reported_as_they_were_before_the_call),
      ACCOUNTED(a_cast_is_traced_and_has_no_left_argument),
      ACCOUNTED(each_primitive_gives_one_event_whether_or_not_it_fails),
      ACCOUNTED(null_turns_tracing_off),
  };
  return RUN_TESTS(tests);
}
