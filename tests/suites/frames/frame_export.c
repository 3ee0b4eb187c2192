// Handing results back as columns, record batches and streams.
#include "suites/frames/expect_columns.h"

typedef struct {
  struct ArrowSchema schema;
  struct ArrowArray array;
} exported;

// Exports two lists, which it releases, in the kind of a column. The export outlives the frame.
static ord_status export_as(column *kind, ord_array *values, ord_array *valid, exported *out) {
  AUTO_FRAME *frame = FRAME(kind);
  memset(out, 0, sizeof *out);
  const ord_status status = ord_frame_export(frame, 0, values, valid, &out->schema, &out->array);
  assert_int_equal(!out->schema.release, status != ORD_OK);
  assert_int_equal(!out->array.release, status != ORD_OK);
  ord_release(values);
  ord_release(valid);
  return status;
}

static exported export_of(column *kind, const char *values, const char *valid) {
  exported out;
  if (export_as(kind, unflagged(values), unflagged(valid), &out))
    fail_msg("%s", ord_error_message());
  return out;
}

static void discard(exported out) {
  out.schema.release(&out.schema);
  out.array.release(&out.array);
  assert_true(!out.schema.release && !out.array.release);
}

static ord_frame *imported(exported out) {
  ord_frame *frame = ord_frame_from_arrow(&out.schema, &out.array);
  out.schema.release(&out.schema);
  return frame;
}

#define assert_buffer(buffer, notation)                                                         \
  assert_result(ord_new(parse_array(notation)->type, 1, &parse_array(notation)->count, buffer), \
                notation)

#define assert_not_exported(kind, values, valid, status, cause) \
  assert_fails(export_as(kind, unflagged(values), unflagged(valid), &(exported){0}), status, cause)

static column *empty(const char *format) { return bare(format, 0, 2); }

TEST(numbers_go_back_with_their_name_kind_and_nulls_and_no_copy) {
  ord_array *values = unflagged("i64: 5 6 7");
  const void *data = ord_data(values);
  exported out;
  assert_int_equal(export_as(empty("tsu:Asia/Tokyo"), values, unflagged("i8: 1 0 1"), &out),
                   ORD_OK);
  assert_string_equal(out.schema.format, "tsu:Asia/Tokyo");
  assert_string_equal(out.schema.name, "x");
  assert_int_equal(out.schema.flags, ARROW_FLAG_NULLABLE);
  assert_int_equal(out.array.null_count, 1);
  assert_ptr_equal(out.array.buffers[1], data);
  assert_buffer(out.array.buffers[0], "bit: 1 0 1");
  assert_column(imported(out), "i64: 5 7", "bit: 1 0 1");
  out = export_of(empty("l"), "i8: 1 2", "bit: 1 1");
  assert_true(!out.array.null_count && !out.array.buffers[0] && !out.schema.flags);
  discard(out);
}

TEST(durations_coarser_than_microseconds_have_zeros_under_their_nulls) {
  static const char *const CASES[][2] = {
      {"tDs", "i64: 5 0"}, {"tDm", "i64: 5 0"}, {"tDu", "i64: 5 -9223372036854775807"}};
  for (size_t i = 0; i < COUNT_OF(CASES); i++) {
    const exported out = export_of(empty(CASES[i][0]), "i64: 5 -9223372036854775807", "bit: 1 0");
    assert_buffer(out.array.buffers[1], CASES[i][1]);
    discard(out);
  }
}

TEST(each_kind_of_number_is_stored_in_its_own_way) {
  static const char *const CASES[][4] = {
      {"b", "f64: 1 0", "bit: 1 0", "b"},
      {"tdm", "i32: -86400000", "i64: -86400000", "tdm"},
      {"d:3,1,32", "i16: -999 999", "i32: -999 999", "d:3,1,32"},
      {"d:38,1", "i8: -2 3", "i64: -2 -1 3 0", "d:38,1"},
      {"d:40,1,256", "i8: -2", "i64: -2 -1*3", "d:40,1,256"},
      {"_pli128", "i8: -2", "i64: -2", "l"},
      {"_pli128", "u64: 18446744073709551615", "u64: 18446744073709551615", "L"},
      {"_plu128", "i8: 2", "u64: 2", "L"},
      {"e", "f64: 1 -2.5 0x1p-24 65504 -inf nan", "u16: 15360 49408 1 31743 64512 32256", "e"}};
  for (size_t i = 0; i < COUNT_OF(CASES); i++) {
    const exported out = export_of(empty(CASES[i][0]), CASES[i][1], NULL);
    assert_buffer(out.array.buffers[1], CASES[i][2]);
    assert_string_equal(out.schema.format, CASES[i][3]);
    discard(out);
  }
  const exported bytes = export_of(as_bool8(empty("c")), "bit: 1 0 1", NULL);
  assert_buffer(bytes.array.buffers[1], "i8: 1 0 1");
  assert_column(imported(bytes), "bit: 1 0 1", NULL);
  assert_column(imported(export_of(bare("n", 0, 0), "i8: 1 2", "bit: 0 0")), "i8:", "bit: 0 0");
  assert_column(imported(export_of(bare("n", 0, 0), "i8:", NULL)), "i8:", NULL);
}

TEST(a_value_that_the_kind_cannot_hold_is_refused_unless_under_a_null) {
  static const char *const CASES[][3] = {
      {"c", "i16: 0 300", "300 does not fit i8"},
      {"l", "f64: 0 nan", "does not fit i64"},
      {"tts", "i32: 0 86400", "86400 is not a time of day"},
      {"ttn", "i64: 0 -1", "-1 is not a time of day"},
      {"tdm", "i64: 0 1", "1 is not a date64"},
      {"d:3,1,32", "i64: 0 -5000000000", "the decimal's precision"},
      {"d:3,1", "i16: 0 1000", "1000 is not within the decimal's precision"},
      {"e", "f32: 0 65536", "65536 does not fit float16"},
      {"e", "f32: 0 0.1", "does not fit float16"}};
  for (size_t i = 0; i < COUNT_OF(CASES); i++) {
    assert_not_exported(empty(CASES[i][0]), CASES[i][1], NULL, ORD_ERROR_DOMAIN, CASES[i][2]);
    discard(export_of(empty(CASES[i][0]), CASES[i][1], "bit: 1 0"));
  }
  assert_not_exported(bare("n", 0, 0), "i8: 0", NULL, ORD_ERROR_DOMAIN, "every row must be null");
  assert_not_exported(bare("n", 0, 0), "i8: 0 0", "bit: 0 1", ORD_ERROR_DOMAIN, "must be null");
  assert_not_exported(text("u", "a|"), "i8: 0 1", NULL, ORD_ERROR_DOMAIN,
                      "1 is not one of its codes");
  assert_not_exported(text("u", "a|"), "f32: 0.5", NULL, ORD_ERROR_DOMAIN, "does not fit");
}

TEST(a_false_flag_cannot_make_invalid_arrow) {
  ord_array *codes = unflagged("i64: 0 77 1");
  ord_assume(codes, ORD_ASC);
  assert_fails(export_as(text("u", "a|b|"), codes, NULL, &(exported){0}), ORD_ERROR_DOMAIN, "77");
}

TEST(bad_arguments_are_refused) {
  assert_not_exported(empty("l"), NULL, NULL, ORD_ERROR_ARGUMENT, "NULL");
  assert_not_exported(empty("+l"), "i8: 1", NULL, ORD_ERROR_TYPE, "nested");
  assert_not_exported(empty("u"), "i8:", NULL, ORD_ERROR_ARGUMENT, "number of buffers");
  assert_not_exported(empty("l"), "i8 (): 1", NULL, ORD_ERROR_SHAPE, "values must have rank 1");
  assert_not_exported(empty("l"), "i8: 1", "bit (): 1", ORD_ERROR_SHAPE, "valid must have rank 1");
  assert_not_exported(empty("l"), "i8: 1", "bit: 1 1", ORD_ERROR_SHAPE, "1 values but 2 valid");
  assert_not_exported(empty("l"), "i8: 1", "i8: 2", ORD_ERROR_DOMAIN, "2 does not fit bit");
  AUTO_FRAME *frame = FRAME(empty("l"));
  ORD_AUTO ord_array *x = flagged("i8: 1");
  exported out;
  assert_fails(ord_frame_export(frame, 0, x, NULL, NULL, &out.array), ORD_ERROR_ARGUMENT, "NULL");
  assert_fails(ord_frame_export(frame, 0, x, NULL, &out.schema, NULL), ORD_ERROR_ARGUMENT, "NULL");
}

TEST(codes_go_back_as_their_text) {
  static const char *const FORMATS[] = {"u", "U", "vu", "z", "Z", "vz"};
  for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
    const exported out =
        export_of(text(FORMATS[i], "thirteen byte|b||"), "f64: 2 -9 1 0 2", "bit: 1 0 1 1 1");
    assert_string_equal(out.schema.format, FORMATS[i]);
    assert_words(imported(out), "thirteen byte|?|b||thirteen byte|");
    assert_words(imported(export_of(text(FORMATS[i], ""), "i8: 0", "bit: 0")), "?|");
    assert_words(imported(export_of(text(FORMATS[i], "b|a|"), "bit: 1 0 1", "bit: 1 1 0")),
                 "b|a|?|");
  }
  exported out = export_of(text("u", "cd|ab|"), "i8: 1 1 0", "bit: 1 0 1");
  assert_buffer(out.array.buffers[1], "i32: 0 2 2 4");
  assert_memory_equal(out.array.buffers[2], "cdab", 4);
  discard(out);
  out = export_of(wide_numbers("w:2", 2, "u8: 7 8 1 2"), "i8: 1 1 0", "bit: 1 0 1");
  assert_buffer(out.array.buffers[1], "u8: 7 8 0 0 1 2");
  discard(out);
}

// Returns binary with a long word of zeros, and then "thirteen byte".
static column *long_word_first(const char *format, int32_t length) {
  column *c = text(format, "|thirteen byte|");
  char *bytes = ref_allocate((size_t)length + 13, 1);
  memset(bytes, 0, (size_t)length);
  memcpy(bytes + length, c->buffers[2], 13);
  set_buffer(c, 2, bytes, (size_t)length + 13);
  if (format[0] == 'z') {
    set_buffer(c, 1, (int32_t[]){0, length, length + 13}, 12);
    return c;
  }
  int32_t *views = (int32_t *)c->buffers[1];
  views[0] = views[7] = length;
  set_buffer(c, 3, &(int64_t){length + 13}, 8);
  return c;
}

TEST(views_of_many_bytes_take_several_buffers) {
  const exported out = export_of(long_word_first("vz", (1 << 24) + 5), "i8: 1", NULL);
  assert_int_equal(out.array.n_buffers, 5);
  assert_buffer(out.array.buffers[4], "i64: 16777221 18");
  assert_words(imported(out), "thirteen byte|");
}

// The ledger refuses these 2 GiB. tests/clients/ has the export that succeeds.
TEST(text_that_memory_cannot_hold_is_refused) {
  assert_not_exported(long_word_first("z", 1 << 16), "i8: 0*32768", NULL, ORD_ERROR_MEMORY,
                      "memory");
  assert_true(test_ledger.largest_request > INT32_MAX);
}

TEST(a_dictionary_goes_back_whole) {
  exported out =
      export_of(ordered(numbers("I", "u32:"), text("u", "low|high|")), "i8: 1 99 0", "bit: 1 0 1");
  assert_string_equal(out.schema.format, "I");
  assert_int_equal(out.schema.flags, ARROW_FLAG_DICTIONARY_ORDERED | ARROW_FLAG_NULLABLE);
  assert_buffer(out.array.buffers[1], "u32: 1 0 0");
  assert_words(imported(out), "high|?|low|");
  out = export_of(coded(empty("c"), numbers("f", "f32: 2 -1.5")), "i8: 1", NULL);
  assert_buffer(out.array.dictionary->buffers[1], "f32: -1.5 2");
  discard(out);
}

TEST(indices_and_ends_widen_where_they_must) {
  exported out = export_of(coded(empty("c"), numbers("s", "i16: 1..129")), "i16: 128", NULL);
  assert_string_equal(out.schema.format, "s");
  discard(out);
  out = export_of(RUNS(0, empty("s"), empty("c")), "i8: 1*32768", NULL);
  assert_string_equal(out.schema.children[0]->format, "i");
  assert_buffer(out.array.children[0]->buffers[1], "i32: 32768");
  discard(out);
}

TEST(runs_go_back_as_runs) {
  exported out =
      export_of(RUNS(0, empty("i"), empty("g")), "f64: 0 -0 -0 1 2 2 2", "bit: 1*3 0 0 1 1");
  assert_true(out.array.length == 7 && out.array.null_count == 0 && out.array.n_buffers == 0);
  assert_buffer(out.array.children[0]->buffers[1], "i32: 1 3 5 7");
  assert_column(imported(out), "f64: 0 -0 -0 2 2", "bit: 1*3 0 0 1 1");
  assert_column(imported(export_of(RUNS(0, empty("s"), empty("b")), "bit:", NULL)), "bit:", NULL);

  AUTO_FRAME *frame = FRAME(RUNS(1 << 20, numbers("l", "i64: 9 1048576"), text("u", "b|a|")));
  ORD_AUTO ord_array *valid = NULL;
  ORD_AUTO ord_array *codes = ord_frame_column(frame, 0, &valid);
  assert_int_equal(ord_frame_export(frame, 0, codes, valid, &out.schema, &out.array), ORD_OK);
  assert_true(is_unwritten(codes) && is_unwritten(valid));
  assert_buffer(out.array.children[0]->buffers[1], "i64: 9 1048576");
  assert_memory_equal(out.array.children[1]->buffers[2], "ba", 2);
  discard(out);
}

TEST(lists_that_are_held_as_runs_go_back_as_rows) {
  static const char *const VALID[] = {"bit: 1 1", "bit: 1 0", "bit: 0 0"};
  static const char *const AFTER[][2] = {
      {"i16: 4 4 5", "bit: 1 1 1"}, {"i16: 4 4", "bit: 1 1 0"}, {"i16:", "bit: 0 0 0"}};
  for (size_t i = 0; i < COUNT_OF(VALID); i++) {
    AUTO_FRAME *frame =
        FRAME(RUNS(3, numbers("i", "i32: 2 3"), with_nulls(numbers("c", "i8: 4 5"), VALID[i])));
    ord_array *valid = NULL, *values = ord_frame_column(frame, 0, &valid);
    exported out;
    assert_int_equal(export_as(empty("s"), values, valid, &out), ORD_OK);
    assert_column(imported(out), AFTER[i][0], AFTER[i][1]);
  }
}

TEST(round_trips_do_not_pile_up) {
  ord_frame *frame = FRAME(with_nulls(numbers("l", "i64: 1 2"), "bit: 1 0"));
  for (int round = 0; round < 100; round++) {
    ORD_AUTO ord_array *valid = NULL;
    ORD_AUTO ord_array *values = ord_frame_column(frame, 0, &valid);
    exported out;
    assert_int_equal(ord_frame_export(frame, 0, values, valid, &out.schema, &out.array), ORD_OK);
    ord_frame_release(frame);
    frame = imported(out);
  }
  assert_in_range(test_ledger.live_blocks, 1, 12);
  assert_column(frame, "i64: 1", "bit: 1 0");
}

static exported batch_of_two(const char *const *names) {
  const exported words = export_of(coded(empty("c"), text("u", "a|b|")), "i8: 1 0", NULL);
  const exported times = export_of(empty("tDs"), "i8: 3 4", NULL);
  struct ArrowSchema schemas[] = {words.schema, times.schema};
  struct ArrowArray arrays[] = {words.array, times.array};
  exported out;
  assert_int_equal(ord_arrow_batch(2, names, schemas, arrays, &out.schema, &out.array), ORD_OK);
  assert_true(!schemas[0].release && !schemas[1].release && !arrays[0].release &&
              !arrays[1].release);
  return out;
}

TEST(a_batch_goes_through_a_stream) {
  exported out = batch_of_two((const char *[]){NULL, "wait"});
  struct ArrowArrayStream stream;
  assert_int_equal(ord_arrow_stream(&out.schema, &out.array, &stream), ORD_OK);
  assert_true(!out.schema.release && !out.array.release);
  assert_int_equal(stream.get_schema(&stream, &out.schema), 0);
  ord_frame *frame = ord_frame_from_stream(&stream);
  assert_string_equal(out.schema.children[0]->dictionary->format, "u");
  out.schema.release(&out.schema);
  assert_string_equal(ord_frame_name(frame, 0), "x");
  assert_string_equal(ord_frame_name(frame, 1), "wait");
  assert_result(ord_frame_column(frame, 1, NULL), "i64: 3 4");
  assert_words(frame, "b|a|");

  assert_int_equal(ord_arrow_batch(0, NULL, NULL, NULL, &out.schema, &out.array), ORD_OK);
  assert_true(out.schema.n_children == 0 && out.array.length == 0);
  assert_int_equal(ord_arrow_stream(&out.schema, &out.array, &stream), ORD_OK);
  stream.release(&stream);
  assert_null(stream.release);
}

TEST(a_consumer_may_move_a_child_out_of_a_batch) {
  const exported out = batch_of_two(NULL);
  const exported child = {*out.schema.children[0], *out.array.children[0]};
  out.schema.children[0]->release = NULL;
  out.array.children[0]->release = NULL;
  discard(out);
  assert_words(imported(child), "b|a|");
}

TEST(what_makes_no_batch_or_stream_stays_the_callers) {
  column *a = numbers("c", "i8: 1"), *b = numbers("c", "i8: 1 2");
  struct ArrowSchema schemas[] = {a->schema, b->schema}, schema, no_schema = {.format = "c"};
  struct ArrowArray arrays[] = {a->array, b->array}, array, no_array = {.length = 1};
  struct ArrowArrayStream stream;
  assert_fails(ord_arrow_batch(2, NULL, schemas, arrays, &schema, &array), ORD_ERROR_SHAPE,
               "column 1 has length 2, but column 0 has 1");
  b->array.length = -1;
  const ord_status statuses[] = {
      ord_arrow_batch(1, (const char *[]){"\xff"}, schemas, arrays, &schema, &array),
      ord_arrow_batch(1, NULL, NULL, arrays, &schema, &array),
      ord_arrow_batch(1, NULL, schemas, NULL, &schema, &array),
      ord_arrow_batch(1, NULL, schemas, arrays, NULL, &array),
      ord_arrow_batch(1, NULL, schemas, arrays, &schema, NULL),
      ord_arrow_batch(1, NULL, &no_schema, arrays, &schema, &array),
      ord_arrow_batch(1, NULL, schemas, &no_array, &schema, &array),
      ord_arrow_batch(1, NULL, schemas, &b->array, &schema, &array),
      ord_arrow_stream(&no_schema, arrays, &stream),
      ord_arrow_stream(schemas, NULL, &stream),
      ord_arrow_stream(schemas, &no_array, &stream),
      ord_arrow_stream(schemas, arrays, NULL)};
  for (size_t i = 0; i < COUNT_OF(statuses); i++) assert_int_equal(statuses[i], ORD_ERROR_ARGUMENT);
  for (size_t i = 0; i < 2; i++) discard((exported){schemas[i], arrays[i]});
}

int main(void) {
  const struct CMUnitTest tests[] = {
      BALANCED(numbers_go_back_with_their_name_kind_and_nulls_and_no_copy),
      BALANCED(durations_coarser_than_microseconds_have_zeros_under_their_nulls),
      BALANCED(each_kind_of_number_is_stored_in_its_own_way),
      BALANCED(a_value_that_the_kind_cannot_hold_is_refused_unless_under_a_null),
      BALANCED(a_false_flag_cannot_make_invalid_arrow),
      BALANCED(bad_arguments_are_refused),
      BALANCED(codes_go_back_as_their_text),
      BALANCED(views_of_many_bytes_take_several_buffers),
      BALANCED(text_that_memory_cannot_hold_is_refused),
      BALANCED(a_dictionary_goes_back_whole),
      BALANCED(indices_and_ends_widen_where_they_must),
      BALANCED(runs_go_back_as_runs),
      BALANCED(lists_that_are_held_as_runs_go_back_as_rows),
      BALANCED(round_trips_do_not_pile_up),
      BALANCED(a_batch_goes_through_a_stream),
      BALANCED(a_consumer_may_move_a_child_out_of_a_batch),
      BALANCED(what_makes_no_batch_or_stream_stays_the_callers)};
  return RUN_TESTS(tests);
}
