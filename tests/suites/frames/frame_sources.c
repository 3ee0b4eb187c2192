// Making frames from streams, record batches and columns, sound or not.
#include <errno.h>

#include "suites/frames/expect_columns.h"

static column *three(void) { return numbers("i", "i32: 1 2 3"); }

TEST(one_chunk_is_borrowed_until_its_last_list_goes) {
  column *times = sliced(numbers("tsu:UTC", "i64: 0..9"), 1, 9),
         *unnamed = numbers("c", "i8: 0..8");
  unnamed->schema.name = NULL;
  column *batch = sliced(BATCH(9, times, unnamed), 2, 3);
  ord_frame *frame = ord_frame_from_arrow(&batch->schema, &batch->array);
  assert_true(!batch->array.release && batch->schema.release);
  memset(&times->schema, 0xff, sizeof times->schema);
  assert_int_equal(ord_frame_width(frame), 2);
  assert_int_equal(ord_frame_length(frame), 3);
  assert_string_equal(ord_frame_name(frame, 0), "x");
  assert_string_equal(ord_frame_name(frame, 1), "");
  assert_string_equal(ord_frame_format(frame, 0), "tsu:UTC");
  ord_array *values = ord_frame_column(frame, 0, NULL);
  assert_ptr_equal(ord_data(values), (const int64_t *)times->buffers[1] + 3);
  ord_frame_release(frame);
  assert_int_equal(unreleased, 3);
  assert_result(values, "i64: 3 4 5");
}

// The buffer is far too short, so reading more than its start would crash.
TEST(a_numeric_column_in_one_chunk_is_not_read) {
  AUTO_FRAME *frame = FRAME(sliced(three(), 0, 0), sliced(three(), 0, 1 << 28));
  ORD_AUTO ord_array *values = ord_frame_column(frame, 0, NULL);
  assert_int_equal(ord_element_count(values), 1 << 28);
  assert_in_range(test_ledger.peak_bytes, 1, 4096);
}

TEST(chunks_are_joined_once_and_only_when_asked_for) {
  AUTO_FRAME *frame = FRAME(numbers("l", "i64: 0..999"), sliced(bare("l", 0, 2), 4, 0),
                            sliced(numbers("l", "i64: 990..1999"), 10, 1000));
  assert_in_range(test_ledger.peak_bytes, 1, 4096);
  ORD_AUTO ord_array *first = ord_frame_column(frame, 0, NULL);
  ord_array *second = ord_frame_column(frame, 0, NULL);
  assert_ptr_equal(first, second);
  assert_result(second, "i64: 0..1999");
}

TEST(a_stream_may_have_no_chunks_or_no_columns) {
  static const char *const FORMATS[][2] = {{"g", "f64:"}, {"u", "i8:"}, {"n", "i8:"}};
  for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
    column *only = bare(FORMATS[i][0], 0, 0);
    source *s = source_of(COLUMNS(only));
    release_array(&s->chunks[s->given++]->array);
    assert_column(ord_frame_from_stream(&s->stream), FORMATS[i][1], "bit:");
  }
  AUTO_FRAME *frame = FRAME(bare("+s", 7, 1));
  assert_int_equal(ord_frame_width(frame), 0);
  assert_int_equal(ord_frame_length(frame), 7);
}

TEST(a_struct_adds_its_offset_and_nulls_to_those_of_its_children) {
  column *child = sliced(with_nulls(numbers("c", "i8: 0..11"), "bit: 1*5 0 1*6"), 2, 10);
  column *batch = sliced(with_nulls(BATCH(10, child), "bit: 0 1 0 1*7"), 1, 5);
  assert_column(FRAME(batch), "i8: 3 6 7", "bit: 1 0 0 1 1");
  assert_column(FRAME(with_nulls(BATCH(3, three()), "bit: 1 1 0"), BATCH(2, three())),
                "i32: 1 2 1 2", "bit: 1 1 0 1 1");
}

TEST(a_column_that_is_refused_does_not_spoil_the_others) {
  column *list = with_children(bare("+l", 3, 2), COLUMNS(three()));
  list->schema.name = "a name that is cut before its last sign\xc3\xa9";
  AUTO_FRAME *frame = FRAME(BATCH(3, list, three(), bare("i", 3, 2)));
  assert_refused(ord_frame_column(frame, 0, NULL), ORD_ERROR_TYPE,
                 "last sign\": format \"+l\" is a nested type");
  assert_string_equal(ord_frame_format(frame, 0), "+l");
  assert_refused(ord_frame_column(frame, 2, NULL), ORD_ERROR_ARGUMENT, "column 2 \"x\"");
  assert_result(ord_frame_column(frame, 1, NULL), "i32: 1 2 3");
}

TEST(formats_that_no_list_holds_are_refused_with_their_cause) {
  static const char *const UNKNOWN[] = {
      "",     "?",       "ii",        "tsu",       "d",       "d:5", "d:0,0", "d:5,",         "w",
      "w:-1", "d:5,2,7", "d:10,2,32", "d:5,2,64x", "d:5,2;1", "w:",  "w:3x",  "w:99999999999"};
  for (size_t i = 0; i < COUNT_OF(UNKNOWN); i++) {
    assert_column_refused(FRAME(bare(UNKNOWN[i], 0, 2)), ORD_ERROR_TYPE, "is not known");
  }
  assert_column_refused(FRAME(bare("tin", 0, 2)), ORD_ERROR_TYPE, "no 64-bit number holds");
  assert_column_refused(FRAME(coded(three(), coded(three(), three()))), ORD_ERROR_TYPE,
                        "dictionary inside a dictionary");
}

#define SPOILED(made, change, cause) \
  (c = (made), (change), assert_column_refused(FRAME(BATCH(3, c)), ORD_ERROR_ARGUMENT, cause))

TEST(a_malformed_schema_is_refused) {
  column *c = NULL;
  SPOILED(three(), c->schema.release = NULL, "malformed schema");
  SPOILED(three(), c->schema.format = NULL, "malformed schema");
  SPOILED(three(), c->schema.n_children = -1, "malformed schema");
  SPOILED(three(), c->schema.n_children = 1, "malformed schema");
  SPOILED(three(), c->schema.dictionary = &c->schema, "malformed schema");
  SPOILED(three(), c->schema.metadata = "\xff\xff\xff\xff", "malformed schema");
  SPOILED(three(), c->schema.metadata = "\1\0\0\0\xff\xff\xff\xff", "malformed schema");
  SPOILED(three(), with_children(c, COLUMNS(three())), "malformed schema");
  SPOILED(with_children(three(), COLUMNS(three())), coded(c, three()), "malformed schema");
  static const char *const NO_INDICES[] = {"b", "f", "tdD"}, *const NO_ENDS[] = {"c", "I", "g"};
  for (size_t i = 0; i < COUNT_OF(NO_INDICES); i++) {
    SPOILED(coded(three(), three()), c->schema.format = NO_INDICES[i], "malformed schema");
    SPOILED(RUNS(3, three(), three()), c->child_schemas[0]->format = NO_ENDS[i], "malformed");
  }
  SPOILED(RUNS(3, three(), three()), c->schema.n_children = 1, "malformed schema");
  SPOILED(RUNS(3, three(), three()), c->child_schemas[1] = NULL, "malformed schema");
  SPOILED(RUNS(3, three(), three()), coded(c, three()), "malformed schema");
  SPOILED(RUNS(3, coded(three(), three()), three()), (void)0, "malformed schema");
  c = BATCH(3, three());
  c->child_schemas[0] = NULL;
  assert_column_refused(FRAME(c), ORD_ERROR_ARGUMENT, "malformed schema");
}

TEST(a_malformed_array_is_refused) {
  column *c = NULL;
  SPOILED(three(), c->array.release = NULL, "already released");
  SPOILED(three(), c->array.length = -1, "negative or past the limit");
  SPOILED(three(), c->array.offset = INT64_MAX, "negative or past the limit");
  SPOILED(three(), c->array.length = 2, "shorter than its parent");
  SPOILED(three(), c->array.n_buffers = 1, "number of buffers");
  SPOILED(three(), c->array.n_buffers = 3, "number of buffers");
  SPOILED(three(), c->array.buffers = NULL, "number of buffers");
  SPOILED(three(), c->array.n_children = 1, "number of children");
  SPOILED(three(), c->array.dictionary = &c->array, "whether it has a dictionary");
  SPOILED(three(), c->array.null_count = 1, "no validity bits");
  SPOILED(three(), c->buffers[1] = NULL, "NULL data buffer");
  SPOILED(coded(three(), three()), c->array.dictionary->n_buffers = 0, "number of buffers");
  SPOILED(RUNS(3, three(), three()), c->array.children = NULL, "number of children");
  SPOILED(RUNS(3, three(), three()), c->child_arrays[0] = NULL, "is NULL");
  SPOILED(RUNS(3, three(), three()), c->child_arrays[1] = NULL, "is NULL");
}

TEST(what_makes_no_frame_stays_the_callers) {
  column *c = NULL;
#define NO_FRAME(change, status, cause)                                        \
  (c = BATCH(3, three()), (change),                                            \
   assert_refused(ord_frame_from_arrow(&c->schema, &c->array), status, cause), \
   assert_int_equal(unreleased, 2), release_array(&c->array))
  NO_FRAME(c->schema.release = NULL, ORD_ERROR_ARGUMENT, "released");
  NO_FRAME(c->schema.format = NULL, ORD_ERROR_ARGUMENT, "released");
  NO_FRAME(c->schema.children = NULL, ORD_ERROR_ARGUMENT, "lacks the 1 children");
  NO_FRAME(c->schema.n_children = -1, ORD_ERROR_ARGUMENT, "lacks the -1 children");
  NO_FRAME(c->array.release = NULL, ORD_ERROR_ARGUMENT, "released");
  NO_FRAME(c->array.length = -1, ORD_ERROR_LIMIT, "length -1");
  NO_FRAME(c->array.n_children = 2, ORD_ERROR_ARGUMENT, "number of children");
  assert_refused(ord_frame_from_arrow(&c->schema, NULL), ORD_ERROR_ARGUMENT, "NULL");
  assert_refused(ord_frame_from_arrow(NULL, &c->array), ORD_ERROR_ARGUMENT, "NULL");
}

TEST(a_stream_that_fails_gives_its_message_and_is_released) {
  column **chunks = NULL;
  source *s = NULL;
#define FAILED_STREAM(change, status, cause)                                                      \
  (chunks = COLUMNS(three(), three()), s = source_of(chunks), s->message = "disk full", (change), \
   assert_refused(ord_frame_from_stream(&s->stream), status, cause),                              \
   assert_null(s->stream.release), assert_int_equal(unreleased, 0))
  FAILED_STREAM(s->schema_error = EIO, ORD_ERROR_ARGUMENT, "(errno 5): disk full");
  FAILED_STREAM(s->final_error = ENOMEM, ORD_ERROR_MEMORY, "disk full");
  FAILED_STREAM((s->final_error = EIO, s->message = NULL), ORD_ERROR_ARGUMENT, "no message");
  FAILED_STREAM((s->final_error = EIO, s->stream.get_last_error = NULL), ORD_ERROR_ARGUMENT,
                "no message");
  FAILED_STREAM(s->stream.get_schema = NULL, ORD_ERROR_ARGUMENT, "lacks a callback");
  FAILED_STREAM(s->stream.get_next = NULL, ORD_ERROR_ARGUMENT, "lacks a callback");
  FAILED_STREAM(chunks[0]->schema.format = NULL, ORD_ERROR_ARGUMENT, "the schema");
  FAILED_STREAM(chunks[1]->array.length = ORD_MAX_ELEMENTS, ORD_ERROR_LIMIT, "past the limit");
  assert_refused(ord_frame_from_stream(&s->stream), ORD_ERROR_ARGUMENT, "already released");
  assert_refused(ord_frame_from_stream(NULL), ORD_ERROR_ARGUMENT, "NULL");
}

TEST(a_null_frame_keeps_the_earlier_error) {
  AUTO_FRAME *frame = FRAME(three());
  assert_refused(ord_frame_name(frame, 1), ORD_ERROR_INDEX, "index 1 is out of range for 1");
  assert_null(ord_frame_format(frame, SIZE_MAX));
  assert_int_equal(ord_frame_width(NULL) + ord_frame_length(NULL), 0);
  assert_refused(ord_frame_column(NULL, 0, NULL), ORD_ERROR_INDEX, "frame_format");
  ord_frame_release(NULL);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      BALANCED(one_chunk_is_borrowed_until_its_last_list_goes),
      BALANCED(a_numeric_column_in_one_chunk_is_not_read),
      BALANCED(chunks_are_joined_once_and_only_when_asked_for),
      BALANCED(a_stream_may_have_no_chunks_or_no_columns),
      BALANCED(a_struct_adds_its_offset_and_nulls_to_those_of_its_children),
      BALANCED(a_column_that_is_refused_does_not_spoil_the_others),
      BALANCED(formats_that_no_list_holds_are_refused_with_their_cause),
      BALANCED(a_malformed_schema_is_refused),
      BALANCED(a_malformed_array_is_refused),
      BALANCED(what_makes_no_frame_stays_the_callers),
      BALANCED(a_stream_that_fails_gives_its_message_and_is_released),
      BALANCED(a_null_frame_keeps_the_earlier_error)};
  return RUN_TESTS(tests);
}
