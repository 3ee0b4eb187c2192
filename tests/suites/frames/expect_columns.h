// Assertions about the columns of frames. Each releases the frame that it is given.
#ifndef TESTS_SUITES_FRAMES_EXPECT_COLUMNS_H
#define TESTS_SUITES_FRAMES_EXPECT_COLUMNS_H

#include "suites/frames/producer.h"

// Checks the first column: the numbers of the rows that are not null, and the bits. With `valid`
// NULL it must have no nulls. The lists must outlive the frame.
#define assert_column(frame, known, valid) check_column(frame, known, valid, __FILE__, __LINE__)
static inline void check_column(ord_frame *frame, const char *known, const char *valid,
                                const char *file, int line) {
  ord_array *bits = NULL;
  ORD_AUTO ord_array *values = ord_frame_column(frame, 0, valid ? &bits : NULL);
  ord_frame_release(frame);
  check_result(valid ? ord_replicate(bits, values) : ord_retain(values), known, file, line);
  if (valid) check_result(bits, valid, file, line);
}

// Checks the words of the first column's rows. A bar ends each, and a null is a question mark.
#define assert_words(frame, words) check_words(frame, words, __FILE__, __LINE__)
static inline void check_words(ord_frame *frame, const char *words, const char *file, int line) {
  ORD_AUTO ord_array *valid = NULL;
  ORD_AUTO ord_array *codes = ord_frame_column(frame, 0, &valid);
  char got[400] = "";
  for (size_t row = 0, at = 0; row < ord_element_count(codes); row++) {
    int64_t code = 0, is_valid = 0;
    size_t length = 1;
    ord_get_i64(codes, row, &code);
    ord_get_i64(valid, row, &is_valid);
    const char *word = is_valid ? ord_frame_text(frame, 0, code, &length) : "?";
    at += (size_t)snprintf(got + at, sizeof got - at, "%.*s|", (int)length, word);
  }
  ord_frame_release(frame);
  _assert_string_equal(codes ? got : ord_error_message(), words, file, line);
}

// Checks that the frame was made, and that asking for its first column fails.
#define assert_column_refused(frame, status, text) \
  check_column_refused(frame, status, text, __FILE__, __LINE__)
static inline void check_column_refused(ord_frame *frame, ord_status status, const char *message,
                                        const char *file, int line) {
  ord_array *valid = NULL;
  const bool is_refused = frame && !ord_frame_column(frame, 0, &valid) && !valid;
  ord_frame_release(frame);
  _assert_true(is_refused, "the column is refused", file, line);
  check_error(status, message, file, line);
}

// Returns whether a list of 2^20 elements has yet to be written. Its room follows it in one block,
// which the ledger filled with dirt.
static inline bool is_unwritten(const ord_array *x) {
  return ((const unsigned char *)x)[1 << 16] == test_ledger.dirt;
}

#define assert_fails(call, status, text) \
  (assert_int_equal(call, status), assert_error(status, text))

#endif
