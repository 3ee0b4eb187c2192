// The Arrow C data interface.
#include <ordflag_arrow.h>
#include <stdlib.h>
#include <string.h>

#include "support/expect.h"

static const int64_t NUMBERS[] = {10, 20, 30, 40, 50};

typedef struct {
  struct ArrowSchema schema;
  struct ArrowArray array;
  const void *buffers[2];
  int releases;
} column;

static void release_schema(struct ArrowSchema *schema) { schema->release = NULL; }

static void release_array(struct ArrowArray *array) {
  ((column *)array->private_data)->releases++;
  array->release = NULL;
}

static void produce(column *c, const char *format, const void *data, int64_t offset,
                    int64_t length) {
  *c = (column){.schema = {.format = format, .release = release_schema}, .buffers = {NULL, data}};
  c->array = (struct ArrowArray){.length = length,
                                 .offset = offset,
                                 .n_buffers = 2,
                                 .buffers = c->buffers,
                                 .release = release_array,
                                 .private_data = c};
}

static ord_array *import(column *c) { return ord_from_arrow(&c->schema, &c->array); }

#define assert_stays_the_callers(c, status, text)                                \
  (assert_refused(import(c), status, text), assert_non_null((c)->array.release), \
   assert_int_equal((c)->releases, 0))

TEST(import_borrows_until_the_last_view_goes) {
  column c;
  produce(&c, "tsu:Europe/Paris", NUMBERS, 1, 3);
  ord_array *x = import(&c);
  assert_ptr_equal(ord_data(x), NUMBERS + 1);
  assert_null(c.array.release);
  assert_non_null(c.schema.release);
  ORD_AUTO ord_array *one = ord_scalar_i64(1);
  ord_array *view = ord_drop(one, x);
  assert_result(x, "i64: 20 30 40");
  assert_int_equal(c.releases, 0);
  assert_result(view, "i64: 30 40");
  assert_int_equal(c.releases, 1);
}

TEST(every_format_has_its_type) {
  static const int64_t ZEROS[2];
  static const struct {
    const char *format;
    ord_type type;
  } FORMATS[] = {{"b", ORD_BIT},   {"c", ORD_I8},     {"C", ORD_U8},        {"s", ORD_I16},
                 {"S", ORD_U16},   {"i", ORD_I32},    {"I", ORD_U32},       {"l", ORD_I64},
                 {"L", ORD_U64},   {"f", ORD_F32},    {"g", ORD_F64},       {"tdD", ORD_I32},
                 {"tdm", ORD_I64}, {"tts", ORD_I32},  {"ttm", ORD_I32},     {"ttu", ORD_I64},
                 {"ttn", ORD_I64}, {"tss:", ORD_I64}, {"tsm:UTC", ORD_I64}, {"tsn:+07:30", ORD_I64},
                 {"tDs", ORD_I64}, {"tDm", ORD_I64},  {"tDu", ORD_I64},     {"tDn", ORD_I64}};
  for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
    column c, out;
    produce(&c, FORMATS[i].format, ZEROS, 0, 2);
    ORD_AUTO ord_array *x = import(&c);
    assert_int_equal(ord_type_of(x), FORMATS[i].type);
    const char *format = FORMATS[i].format[1] ? FORMATS[i].format : NULL;
    assert_int_equal(ord_to_arrow(x, format, &out.schema, &out.array), ORD_OK);
    assert_string_equal(out.schema.format, FORMATS[i].format);
    assert_ptr_equal(out.array.buffers[1], ZEROS);
    out.schema.release(&out.schema);
    out.array.release(&out.array);
  }
}

TEST(bits_come_from_any_offset) {
  static const uint8_t BITS[] = {0x35, 0xc9, 0x5e};
  for (int64_t offset = 0; offset <= 16; offset++) {
    column c;
    produce(&c, "b", BITS, offset, 24 - offset);
    ord_array *x = import(&c);
    assert_int_equal(ord_data(x) == BITS + offset / 8, offset % 8 == 0);
    for (int64_t i = offset, bit = 0; i < 24; i++) {
      assert_int_equal(ord_get_i64(x, (size_t)(i - offset), &bit), ORD_OK);
      assert_int_equal(bit, BITS[i / 8] >> i % 8 & 1);
    }
    ord_release(x);
    assert_int_equal(c.releases, 1);
  }
}

TEST(misaligned_and_empty_columns_come_in) {
  _Alignas(8) char bytes[1 + sizeof NUMBERS];
  memcpy(bytes + 1, NUMBERS, sizeof NUMBERS);
  column c;
  produce(&c, "l", bytes + 1, 3, 2);
  assert_result(import(&c), "i64: 40 50");
  assert_int_equal(c.releases, 1);
  produce(&c, "g", NULL, 5, 0);
  assert_result(import(&c), "f64:");
  assert_int_equal(c.releases, 1);
}

TEST(an_unknown_null_count_is_worked_out) {
  const uint8_t second_and_last_null = 0x0d;
  column c;
  produce(&c, "l", NUMBERS, 2, 3);
  c.array.null_count = -1;
  c.buffers[0] = &second_and_last_null;
  assert_stays_the_callers(&c, ORD_ERROR_DOMAIN, "nulls, the first at index 2");
  c.array.length = 2;
  assert_result(import(&c), "i64: 30 40");
  produce(&c, "l", NUMBERS, 0, 1);
  c.array.null_count = -1;
  assert_result(import(&c), "i64: 10");
}

TEST(what_is_refused_stays_the_callers) {
  static const char *const FORMATS[][2] = {
      {"+l", "nested"}, {"+s", "nested"},  {"u", "\"u\" is not"}, {"e", "\"e\" is not"},
      {"ll", "is not"}, {"tsu", "is not"}, {"", "is not"}};
  column c;
  for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
    produce(&c, FORMATS[i][0], NUMBERS, 0, 5);
    assert_stays_the_callers(&c, ORD_ERROR_TYPE, FORMATS[i][1]);
  }
#define REFUSED_WITH(change, status, text) \
  (produce(&c, "l", NUMBERS, 0, 5), (change), assert_stays_the_callers(&c, status, text))
  REFUSED_WITH(c.array.null_count = 2, ORD_ERROR_DOMAIN, "nulls");
  REFUSED_WITH(c.schema.dictionary = &c.schema, ORD_ERROR_TYPE, "dictionary");
  REFUSED_WITH(c.array.dictionary = &c.array, ORD_ERROR_TYPE, "dictionary");
  REFUSED_WITH(c.array.n_buffers = 3, ORD_ERROR_ARGUMENT, "2 buffers");
  REFUSED_WITH(c.array.buffers = NULL, ORD_ERROR_ARGUMENT, "2 buffers");
  REFUSED_WITH(c.array.n_children = 1, ORD_ERROR_ARGUMENT, "no children");
  REFUSED_WITH(c.array.length = -1, ORD_ERROR_LIMIT, "length -1");
  REFUSED_WITH(c.array.offset = INT64_MAX, ORD_ERROR_LIMIT, "offset");
  REFUSED_WITH(c.buffers[1] = NULL, ORD_ERROR_ARGUMENT, "buffer is NULL");
  REFUSED_WITH(c.schema.release = NULL, ORD_ERROR_ARGUMENT, "released");
  REFUSED_WITH(c.schema.format = NULL, ORD_ERROR_ARGUMENT, "released");
  produce(&c, "l", NUMBERS, 0, 5);
  assert_refused(ord_from_arrow(NULL, &c.array), ORD_ERROR_ARGUMENT, "NULL");
  assert_refused(ord_from_arrow(&c.schema, NULL), ORD_ERROR_ARGUMENT, "NULL");
  c.array.release = NULL;
  assert_refused(import(&c), ORD_ERROR_ARGUMENT, "released");
}

TEST(an_export_outlives_its_array_and_may_move) {
  column out, moved;
  char format[] = "tsm:UTC";
  ord_array *narrow = flagged("i8: 1 2 3");
  assert_int_equal(ord_to_arrow(narrow, format, &out.schema, &out.array), ORD_OK);
  ord_release(narrow);
  moved = out;
  memset(&out, 0xff, sizeof out);
  format[0] = '\0';
  assert_string_equal(moved.schema.format, "tsm:UTC");
  assert_int_equal(moved.array.null_count, 0);
  assert_result(import(&moved), "i64: 1 2 3");
  moved.schema.release(&moved.schema);
  assert_null(moved.schema.release);
}

static void assert_not_exported(ord_array *x, const char *format, ord_status status,
                                const char *text) {
  column out = {.releases = 0};
  assert_int_equal(ord_to_arrow(x, format, &out.schema, &out.array), status);
  assert_error(status, text);
  assert_true(!out.schema.release && !out.array.release);
  ord_release(x);
}

TEST(bad_exports_are_refused) {
  ORD_AUTO ord_array *x = flagged("i64: 1 5000000000");
  column out;
  assert_not_exported(NULL, NULL, ORD_ERROR_ARGUMENT, "NULL");
  assert_not_exported(ord_retain(x), "tdD", ORD_ERROR_DOMAIN, "5000000000 does not fit i32");
  assert_not_exported(ord_retain(x), "u", ORD_ERROR_TYPE, "\"u\"");
  assert_not_exported(ord_retain(x), "tsu:\xff", ORD_ERROR_ARGUMENT, "not UTF-8");
  assert_not_exported(flagged("i32: 86399 90000"), "tts", ORD_ERROR_DOMAIN, "90000 is not a time");
  assert_not_exported(flagged("i8: -1 0"), "ttn", ORD_ERROR_DOMAIN, "-1 is not a time of day");
  assert_not_exported(flagged("i32: -86400000 7"), "tdm", ORD_ERROR_DOMAIN, "7 is not a date64");
  assert_not_exported(ord_prefixes(x), NULL, ORD_ERROR_TYPE, "list of arrays");
  assert_not_exported(ord_scalar_i64(1), NULL, ORD_ERROR_SHAPE, "rank 1");
  assert_int_equal(ord_to_arrow(x, NULL, NULL, &out.array), ORD_ERROR_ARGUMENT);
  assert_int_equal(ord_to_arrow(x, NULL, &out.schema, NULL), ORD_ERROR_ARGUMENT);
}

static void refuse(size_t request) {
  ledger_restart(&test_ledger);
  test_ledger.refuse_request = request;
}

// Exports x, lets a consumer change the column, and imports it again. It releases x.
static ord_array *round_trip(ord_array *x, void (*consume)(struct ArrowArray *)) {
  column c;
  assert_int_equal(ord_to_arrow(x, NULL, &c.schema, &c.array), ORD_OK);
  ord_release(x);
  consume(&c.array);
  x = import(&c);
  assert_null(c.array.release);
  c.schema.release(&c.schema);
  return x;
}

static void drop_first(struct ArrowArray *array) {
  if (array->length > 0) array->offset++, array->length--;
}

TEST(round_trips_do_not_pile_up) {
  static const char *const cases[][2] = {
      {"i32: 0..1002", "i32: 1000..1002"}, {"bit: 0*1001 1", "bit: 0 1"}, {"f64: 1 2", "f64:"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    ord_array *x = unflagged(cases[i][0]);
    for (int round = 0; round < 1000; round++) x = round_trip(x, drop_first);
    assert_in_range(test_ledger.live_blocks, 1, 2);
    assert_result(x, cases[i][1]);
  }
}

static void release_adopted(struct ArrowArray *array) {
  struct ArrowArray *inner = array->private_data;
  inner->release(inner);
  free(inner);
  array->release = NULL;
}

// Does what another library does when it imports a column and exports it again.
static void adopt(struct ArrowArray *array) {
  struct ArrowArray *inner = malloc(sizeof *inner);
  *inner = *array;
  array->private_data = inner;
  array->release = release_adopted;
}

TEST(round_trips_through_another_library_are_released_within_the_stack) {
  ord_array *x = unflagged("i64: 1 2 3");
  for (int round = 0; round < 200000; round++) x = round_trip(x, adopt);
  assert_result(x, "i64: 1 2 3");
}

TEST(a_failed_import_leaves_an_exported_column_whole) {
  ORD_AUTO ord_array *x = unflagged("i64: 1 2 3");
  column c = {.releases = 0};
  assert_int_equal(ord_to_arrow(x, NULL, &c.schema, &c.array), ORD_OK);
  refuse(1);
  assert_stays_the_callers(&c, ORD_ERROR_MEMORY, "memory");
  assert_result(import(&c), "i64: 1 2 3");
  c.schema.release(&c.schema);
}

TEST(each_allocation_may_fail) {
  column c;
  for (size_t request = 1; request <= 3; request++) {
    produce(&c, request < 3 ? "l" : "b", NUMBERS, 1, 3);
    refuse(request < 3 ? request : 1);
    assert_stays_the_callers(&c, ORD_ERROR_MEMORY, "memory");
    refuse(0);
    ord_array *x = flagged("i8: 1 2 3");
    refuse(request);
    assert_not_exported(x, "l", ORD_ERROR_MEMORY, "memory");
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ACCOUNTED(import_borrows_until_the_last_view_goes),
      ACCOUNTED(every_format_has_its_type),
      ACCOUNTED(bits_come_from_any_offset),
      ACCOUNTED(misaligned_and_empty_columns_come_in),
      ACCOUNTED(an_unknown_null_count_is_worked_out),
      ACCOUNTED(what_is_refused_stays_the_callers),
      ACCOUNTED(an_export_outlives_its_array_and_may_move),
      ACCOUNTED(bad_exports_are_refused),
      ACCOUNTED(round_trips_do_not_pile_up),
      ACCOUNTED(round_trips_through_another_library_are_released_within_the_stack),
      ACCOUNTED(a_failed_import_leaves_an_exported_column_whole),
      ACCOUNTED(each_allocation_may_fail)};
  return RUN_TESTS(tests);
}
