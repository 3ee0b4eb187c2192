// Frames survive the failure of each of their allocations, from the import to the stream that goes
// back. After a failure the same call is made again, and the answer must be what it is without one.
#include <errno.h>

#include "suites/frames/producer.h"

enum { MOST_LISTS = 2 * MOST_CHILDREN };

static size_t failures;

// Returns whether a call failed, which it may only do for want of memory.
static bool failed(bool succeeded) {
  if (succeeded) return false;
  assert_error(ORD_ERROR_MEMORY, "memory");
  failures++;
  return true;
}

#define PERSIST(succeeds) \
  while (failed(succeeds)) continue

static const char WORDS[] = "a|b|c|d|e|f|g|h|i|j|k|l|m|n|o|p|q|r|s|a word of many, many bytes|";
static const char VALID[] = "bit: 1 0 1*18";

static column *indices(void) { return with_nulls(numbers("I", "u32: 19..0"), VALID); }
static column *ends(void) { return numbers("s", "i16: 1..20"); }

// Each column can be aligned with the next or the one before.
static column *of_numbers(void) {
  return BATCH(20, with_nulls(numbers("tts", "i32: 1..20"), VALID), numbers("ttu", "i64: 1..20"),
               wide_numbers("d:30,2", 2, "i64: 7 0*39"), numbers("d:5,1,32", "i32: 1..20"),
               numbers("e", "u16: 1..20"), as_bool8(numbers("c", "i8: 0..19")), bare("n", 20, 0),
               numbers("b", "bit: 0*9 1*11"));
}

static column *of_text(void) {
  return BATCH(20, text("u", "a|a|a|a|a|a|a|a|a|a|t|u|v|w|x|y|z|0|1|2|"),
               with_nulls(text("vu", WORDS), VALID), numbers("w:1", "u8: 1..20"), text("Z", WORDS));
}

static column *of_dictionaries(void) {
  return BATCH(20, coded(indices(), with_nulls(text("u", WORDS), VALID)),
               ordered(indices(), text("vu", WORDS)),
               coded(indices(), numbers("tDs", "i64: 1..20")),
               ordered(indices(), numbers("tDm", "i64: 20..1")));
}

static column *of_runs(void) {
  column *batch = BATCH(20, RUNS(20, ends(), with_nulls(text("u", WORDS), VALID)),
                        RUNS(20, ends(), coded(indices(), text("u", WORDS))));
  return with_nulls(batch, "bit: 1*19 0");
}

// Reads, aligns and exports each column, and returns a stream of the exports. `lists` gets each
// column's bits, and then its aligned numbers.
static struct ArrowArrayStream hand_back(ord_frame *frame, ord_array **lists) {
  const size_t width = ord_frame_width(frame);
  struct ArrowSchema schemas[MOST_CHILDREN], schema;
  struct ArrowArray arrays[MOST_CHILDREN], batch;
  for (size_t i = 0; i < width; i++) {
    ORD_AUTO ord_array *values = NULL;
    ORD_AUTO ord_array *other = NULL;
    PERSIST(!ord_frame_align(frame, i, frame, i ^ 1, &lists[2 * i + 1], &other));
    PERSIST((values = ord_frame_column(frame, i, &lists[2 * i])));
    PERSIST(!ord_frame_export(frame, i, values, lists[2 * i], &schemas[i], &arrays[i]));
  }
  struct ArrowArrayStream stream;
  PERSIST(!ord_arrow_batch(width, NULL, schemas, arrays, &schema, &batch));
  PERSIST(!ord_arrow_stream(&schema, &batch, &stream));
  return stream;
}

// Makes the whole trip with one request refused, or none if that is 0.
static void travel(column *(*make)(void), bool is_chunked, size_t request, ord_array **lists) {
  column *first = make(), *second = is_chunked ? make() : NULL;
  ledger_restart(&test_ledger);
  test_ledger.refuse_request = request;
  AUTO_FRAME *frame = NULL;
  if (!is_chunked) {
    PERSIST((frame = ord_frame_from_arrow(&first->schema, &first->array)));
  } else if (failed((frame = FRAME(first, second)))) {
    frame = FRAME(make(), make());
  }
  struct ArrowArrayStream stream = hand_back(frame, lists);
  struct ArrowSchema schema;
  for (int code = 0; (code = stream.get_schema(&stream, &schema)); failures++) {
    assert_int_equal(code, ENOMEM);
    assert_non_null(strstr(stream.get_last_error(&stream), "out of memory"));
  }
  assert_int_equal(schema.n_children, ord_frame_width(frame));
  schema.release(&schema);
  stream.release(&stream);
  test_ledger.refuse_request = 0;
}

static void assert_survives(column *(*make)(void), bool is_chunked) {
  ord_array *wanted[MOST_LISTS] = {NULL};
  travel(make, is_chunked, 0, wanted);
  const size_t requests = test_ledger.requests, blocks = test_ledger.live_blocks;
  for (size_t request = 1; request <= requests; request++) {
    ord_array *got[MOST_LISTS] = {NULL};
    failures = 0;
    travel(make, is_chunked, request, got);
    assert_int_equal(failures, 1);
    for (size_t i = 0; i < MOST_LISTS && wanted[i]; i++) {
      assert_result(ord_match(got[i], wanted[i]), "bit (): 1");
      ord_release(got[i]);
    }
    assert_int_equal(test_ledger.live_blocks, blocks);
  }
  for (size_t i = 0; i < MOST_LISTS; i++) ord_release(wanted[i]);
}

static void assert_both_sources_survive(column *(*make)(void)) {
  assert_survives(make, false);
  assert_survives(make, true);
}

TEST(frames_of_numbers) { assert_both_sources_survive(of_numbers); }
TEST(frames_of_text) { assert_both_sources_survive(of_text); }
TEST(frames_of_dictionaries) { assert_both_sources_survive(of_dictionaries); }
TEST(frames_of_runs) { assert_both_sources_survive(of_runs); }

TEST(a_frame_with_a_column_that_is_refused) {
  column *batch = BATCH(0, bare("+l", 0, 2));
  ord_frame *frame = NULL;
  for (size_t request = 1; !frame; request++) {
    ledger_restart(&test_ledger);
    test_ledger.refuse_request = request;
    failed((frame = ord_frame_from_arrow(&batch->schema, &batch->array)));
  }
  assert_refused(ord_frame_column(frame, 0, NULL), ORD_ERROR_TYPE, "nested");
  ord_frame_release(frame);
}

int main(void) {
  const struct CMUnitTest tests[] = {BALANCED(frames_of_numbers), BALANCED(frames_of_text),
                                     BALANCED(frames_of_dictionaries), BALANCED(frames_of_runs),
                                     BALANCED(a_frame_with_a_column_that_is_refused)};
  return RUN_TESTS(tests);
}
