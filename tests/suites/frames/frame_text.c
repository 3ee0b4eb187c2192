// Columns of text and binary, dictionaries, and the codes of literal strings.
#include <stdlib.h>

#include "suites/frames/expect_columns.h"

static const char *const FORMATS[] = {"u", "U", "vu", "z", "Z", "vz"};

TEST(codes_follow_the_order_of_the_bytes) {
  static const char WORDS[] =
      "b||\xc3\xa9|B|thirteen byte|sixteen bytes ok?|sixteen bytes ok|sixteen bytes ok!|b|";
  for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
    assert_column(FRAME(text(FORMATS[i], WORDS)), "i8: 2 0 7 1 6 5 3 4 2", NULL);
    assert_words(FRAME(text(FORMATS[i], WORDS)), WORDS);
    assert_words(FRAME(sliced(text(FORMATS[i], WORDS), 3, 2), sliced(text(FORMATS[i], WORDS), 9, 0),
                       with_nulls(text(FORMATS[i], "p|q|r|"), "bit: 0 1 0")),
                 "B|thirteen byte|?|q|?|");
    assert_words(FRAME(with_nulls(text(FORMATS[i], "p|q|"), "bit: 0 0")), "?|?|");
  }
  column *fixed = wide_numbers("w:2", 2, "u8: 9 9 1 0 0 255 1 0 0 0");
  assert_column(FRAME(sliced(fixed, 1, 4)), "i8: 2 1 2 0", NULL);
  assert_words(FRAME(bare("w:0", 2, 2)), "||");
  column *no_bytes = text("u", "||");
  no_bytes->buffers[2] = NULL;
  assert_words(FRAME(no_bytes), "||");
}

static int compare_strings(const void *a, const void *b) { return strcmp(a, b); }

// The words share a long start, and many agree in the eight bytes after it.
TEST(many_words_get_their_ranks) {
  enum { ROWS = 40000, ROOM = 48 };
  char(*sorted)[ROOM] = ref_allocate(ROWS, ROOM), *words = ref_allocate(ROWS + 1, ROOM),
  *end = words;
  for (size_t i = 0; i < ROWS; i++) {
    const size_t number = i * 7919 % 33001;
    (void)snprintf(sorted[i], ROOM, "a shared start %zu%.*s%zu", number % 7, (int)(number % 20),
                   "....................", number);
    end += sprintf(end, "%s|", sorted[i]);
  }
  AUTO_FRAME *frame = FRAME(text("u", words));
  ORD_AUTO ord_array *codes = ord_frame_column(frame, 0, NULL);
  assert_int_equal(ord_type_of(codes), ORD_I32);
  qsort(sorted, ROWS, ROOM, compare_strings);
  ORD_AUTO ord_array *in_order = ord_sort_up(codes);
  const int32_t *by_row = ord_data(codes), *by_rank = ord_data(in_order);
  for (size_t i = 0, length = 0; i < ROWS; i++, words = strchr(words, '|') + 1) {
    const char *word = ord_frame_text(frame, 0, by_row[i], &length);
    assert_true(length == strcspn(words, "|") && !memcmp(word, words, length));
    word = ord_frame_text(frame, 0, by_rank[i], &length);
    assert_true(length == strlen(sorted[i]) && !memcmp(word, sorted[i], length));
    assert_true(i == 0 || by_rank[i] - by_rank[i - 1] == !!strcmp(sorted[i], sorted[i - 1]));
  }
}

// Among this many words, about ten pairs share a hash of 32 bits, whatever the seed.
TEST(words_that_share_a_hash_stay_apart) {
  enum { ROWS = 300000 };
  for (int width = 8; width <= 24; width += 16) {
    char *bytes = ref_allocate(ROWS + 1, (size_t)width);
    for (int i = 0; i < ROWS; i++) (void)sprintf(bytes + (ptrdiff_t)i * width, "%0*d", width, i);
    column *c = bare(width == 8 ? "w:8" : "w:24", ROWS, 2);
    set_buffer(c, 1, bytes, (size_t)ROWS * (size_t)width);
    assert_column(FRAME(c), "i32: 0..299999", NULL);
  }
}

TEST(sorted_text_is_flagged_whatever_lies_under_its_nulls) {
  AUTO_FRAME *frame = FRAME(with_nulls(text("u", "a|z|m|zz|b|zz|"), "bit: 0 1 1 0 1 0"));
  ORD_AUTO ord_array *valid = NULL;
  ORD_AUTO ord_array *codes = ord_frame_column(frame, 0, &valid);
  assert_int_equal(ord_flags(codes), ORD_DSC);
}

TEST(bad_offsets_and_views_are_refused_unless_under_a_null) {
  static const char *const OFFSETS[] = {"i32: 0 1 0", "i32: 0 9 2", "i32: -1 1 2"};
  for (size_t i = 0; i < COUNT_OF(OFFSETS); i++) {
    column *c = text("u", "a|b|");
    set_list(c, 1, OFFSETS[i]);
    assert_column_refused(FRAME(c), ORD_ERROR_ARGUMENT, "outside their buffer");
  }
  static const char *const VIEWS[] = {"i32: -1 0 0 0", "i32: 13 0 -1 0", "i32: 13 0 1 0",
                                      "i32: 13 0 0 -1", "i32: 13 0 0 1"};
  for (size_t i = 0; i < COUNT_OF(VIEWS); i++) {
    column *c = text("vu", "thirteen byte|"), *hidden = text("vu", "thirteen byte|");
    set_list(c, 1, VIEWS[i]);
    set_list(hidden, 1, VIEWS[i]);
    assert_column_refused(FRAME(c), ORD_ERROR_ARGUMENT, "outside their buffer");
    assert_words(FRAME(with_nulls(hidden, "bit: 0")), "?|");
  }
  for (size_t missing = 2; missing <= 3; missing++) {
    column *c = text("vu", "thirteen byte|");
    c->buffers[missing] = NULL;
    assert_column_refused(FRAME(c), ORD_ERROR_ARGUMENT, "outside their buffer");
  }
}

TEST(text_must_be_utf8_unless_under_a_null) {
  static const char *const BAD[] = {"\x80|",         "\xc3|",         "\xc3(|",
                                    "\xc0\x80|",     "\xed\xa0\x80|", "\xf4\x90\x80\x80|",
                                    "\xf8\x80\x80|", "\xe0\x80\x80|"};
  for (size_t i = 0; i < COUNT_OF(BAD); i++) {
    assert_column_refused(FRAME(text("u", BAD[i])), ORD_ERROR_DOMAIN, "not UTF-8");
    assert_words(FRAME(text("z", BAD[i])), BAD[i]);
    assert_words(FRAME(with_nulls(text("u", BAD[i]), "bit: 0")), "?|");
    assert_words(FRAME(with_nulls(BATCH(1, text("u", BAD[i])), "bit: 0")), "?|");
  }
  assert_column(FRAME(text("u", "\xf4\x8f\xbf\xbf|\xee\x80\x80|\xc2\x80|")), "i8: 2 1 0", NULL);
}

TEST(a_dictionary_takes_any_indices_and_may_hold_nulls_and_repeats) {
  static const char *const INDICES[][2] = {
      {"c", "i8: 3 1 2 0"},  {"C", "u8: 3 1 2 0"},  {"s", "i16: 3 1 2 0"}, {"S", "u16: 3 1 2 0"},
      {"i", "i32: 3 1 2 0"}, {"I", "u32: 3 1 2 0"}, {"l", "i64: 3 1 2 0"}, {"L", "u64: 3 1 2 0"}};
  for (size_t i = 0; i < COUNT_OF(INDICES); i++) {
    column *words = sliced(with_nulls(text("u", "-|z|a|-|z|"), "bit: 1 1 1 0 1"), 1, 4);
    assert_column(FRAME(coded(numbers(INDICES[i][0], INDICES[i][1]), words)), "i8: 1 0 1",
                  "bit: 1 1 0 1");
  }
  assert_column(FRAME(coded(numbers("c", "i8: 0"), with_nulls(text("u", "a|b|"), "bit: 1 0"))),
                "i8: 0", NULL);
  assert_column(FRAME(coded(numbers("c", "i8:"), with_nulls(text("u", "a|"), "bit: 0"))),
                "i8:", NULL);
  assert_column(FRAME(coded(numbers("c", "i8: 0"), bare("n", 1, 0)),
                      coded(numbers("c", "i8: 0"), bare("n", 1, 0))),
                "i8:", "bit: 0 0");
  assert_words(FRAME(coded(with_nulls(numbers("c", "i8: 99"), "bit: 0"), text("u", ""))), "?|");
  assert_column_refused(FRAME(coded(numbers("c", "i8: -1"), text("u", "a|"))), ORD_ERROR_INDEX,
                        "index -1 is out of range for a dictionary of 1");
  assert_words(
      FRAME(RUNS(3, numbers("i", "i32: 2 3"), coded(numbers("c", "i8: 1 0"), text("u", "a|b|")))),
      "b|b|a|");
}

static column *each_of(const char *indices, column *values) {
  return coded(numbers("c", indices), values);
}

TEST(a_dictionary_of_numbers_orders_as_they_do) {
  assert_column(FRAME(each_of("i8: 0..4", numbers("g", "f64: -nan 2 -inf -1 inf"))),
                "i8: 4 2 0 1 3", NULL);
  assert_column(FRAME(each_of("i8: 0..2", numbers("s", "i16: 256 -1 1"))), "i8: 2 0 1", NULL);
  assert_column(FRAME(each_of("i8: 0 1", numbers("L", "u64: 18446744073709551615 1"))), "i8: 1 0",
                NULL);
  assert_column(FRAME(each_of("i8: 0 1", numbers("e", "u16: 15360 49408"))), "i8: 1 0", NULL);
  assert_column(FRAME(each_of("i8: 0 1", numbers("b", "bit: 1 0"))), "i8: 1 0", NULL);
  assert_column(FRAME(each_of("i8: 0..2", as_bool8(numbers("c", "i8: 7 0 1")))), "i8: 1 0 1", NULL);
  assert_column(FRAME(each_of("i8: 0 1", with_nulls(numbers("c", "i8: 7 0"), "bit: 1 0"))), "i8: 0",
                "bit: 1 0");
  assert_column(FRAME(each_of("i8: 1", wide_numbers("d:38,0", 2, "i64: 1 7 2 0"))), "i8: 0", NULL);
  assert_column_refused(FRAME(each_of("i8: 0", wide_numbers("d:38,0", 2, "i64: 1 7 2 0"))),
                        ORD_ERROR_OVERFLOW, "does not fit 64 bits");
}

// Returns a chunk whose dictionary lies in the buffers of another's.
static column *sharing(const column *other, int64_t offset, int64_t length) {
  column *values = sliced(bare("u", 0, 3), offset, length);
  memcpy(values->buffers, other->buffers, sizeof values->buffers);
  return each_of("i8: 0", values);
}

TEST(chunks_may_share_a_dictionary_or_have_their_own) {
  assert_words(
      FRAME(each_of("i8: 0 1", text("vu", "z|m|")), each_of("i8: 1 0", text("vu", "z|a|"))),
      "z|m|a|z|");
  column *words = text("u", "q|p|r|");
  assert_words(FRAME(each_of("i8: 2", words), sharing(words, 0, 3), sharing(words, 0, 2),
                     sharing(words, 1, 2)),
               "r|q|q|p|");
}

static column *levels(const char *indices, const char *words) {
  return ordered(numbers("c", indices), text("u", words));
}

TEST(an_ordered_dictionary_keeps_its_own_order) {
  assert_column(FRAME(levels("i8: 3 0 1 2", "low|mid|low|high|")), "i8: 2 0 1 0", NULL);
  assert_column(FRAME(levels("i8: 0 1", "low|high|"), levels("i8: 0..3", "none|low|mid|high|"),
                      levels("i8: 0", "mid|")),
                "i8: 1 3 0 1 2 3 2", NULL);
  assert_column(
      FRAME(ordered(numbers("c", "i8: 2 0"), with_nulls(text("u", "z|-|a|"), "bit: 1 0 1"))),
      "i8: 1 0", NULL);
  assert_column_refused(FRAME(levels("i8: 0", "a|b|c|"), levels("i8: 0", "c|a|")), ORD_ERROR_DOMAIN,
                        "disagree on the order");
}

static void assert_found(ord_frame *frame, const char *literal, int64_t code, int64_t place) {
  int64_t got_code = 0, got_place = 0;
  assert_int_equal(ord_frame_code(frame, 0, literal, strlen(literal), &got_code, NULL), ORD_OK);
  assert_int_equal(ord_frame_code(frame, 0, literal, strlen(literal), NULL, &got_place), ORD_OK);
  assert_int_equal(got_code, code);
  assert_int_equal(got_place, place);
}

TEST(a_literal_has_a_code_or_a_place_among_the_codes) {
  AUTO_FRAME *frame = FRAME(text("u", "oak|elm|yew|elm|"));
  assert_found(frame, "oak", 1, 1);
  assert_found(frame, "ash", -1, 0);
  assert_found(frame, "oaks", -1, 2);
  assert_found(frame, "z", -1, 3);
  AUTO_FRAME *sizes = FRAME(levels("i8: 0", "small||large|"));
  assert_found(sizes, "large", 2, 2);
  int64_t code = 0, place = 0;
  assert_int_equal(ord_frame_code(sizes, 0, NULL, 0, &code, NULL), ORD_OK);
  assert_int_equal(code, 1);
  assert_int_equal(ord_frame_code(sizes, 0, "huge", 4, &code, NULL), ORD_OK);
  assert_int_equal(code, -1);
  assert_fails(ord_frame_code(sizes, 0, "huge", 4, &code, &place), ORD_ERROR_DOMAIN, "no place");
}

TEST(bad_requests_for_literals_are_refused) {
  AUTO_FRAME *frame = FRAME(BATCH(1, text("u", "a|"), numbers("c", "i8: 1")));
  size_t length = 0;
  assert_fails(ord_frame_code(frame, 0, NULL, 1, NULL, NULL), ORD_ERROR_ARGUMENT, "text is NULL");
  assert_fails(ord_frame_code(frame, 1, "a", 1, NULL, NULL), ORD_ERROR_TYPE, "is not text");
  assert_refused(ord_frame_text(frame, 2, 0, &length), ORD_ERROR_INDEX, "for 2 columns");
  assert_refused(ord_frame_text(frame, 0, -1, &length), ORD_ERROR_INDEX, "for 1 codes");
  assert_refused(ord_frame_text(frame, 0, 0, NULL), ORD_ERROR_ARGUMENT, "NULL");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      BALANCED(codes_follow_the_order_of_the_bytes),
      BALANCED(many_words_get_their_ranks),
      BALANCED(words_that_share_a_hash_stay_apart),
      BALANCED(sorted_text_is_flagged_whatever_lies_under_its_nulls),
      BALANCED(bad_offsets_and_views_are_refused_unless_under_a_null),
      BALANCED(text_must_be_utf8_unless_under_a_null),
      BALANCED(a_dictionary_takes_any_indices_and_may_hold_nulls_and_repeats),
      BALANCED(a_dictionary_of_numbers_orders_as_they_do),
      BALANCED(chunks_may_share_a_dictionary_or_have_their_own),
      BALANCED(an_ordered_dictionary_keeps_its_own_order),
      BALANCED(a_literal_has_a_code_or_a_place_among_the_codes),
      BALANCED(bad_requests_for_literals_are_refused)};
  return RUN_TESTS(tests);
}
