// What every cmocka suite includes: cmocka itself, and assertions about arrays and errors.
// Arrays are written in the notation of notation.h.
#ifndef TESTS_SUPPORT_EXPECT_H
#define TESTS_SUPPORT_EXPECT_H

#include <ordflag.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

// After the headers that it needs.
#include <cmocka.h>

#include "reference/reference.h"
#include "support/ledger.h"
#include "support/random.h"

#define TEST(name) static void name(void **state __attribute__((unused)))

// A test that runs with test_ledger as the allocator, and fails if it leaks.
#define ACCOUNTED(name) cmocka_unit_test_setup_teardown(name, open_test_ledger, close_test_ledger)
extern ledger test_ledger;
int open_test_ledger(void **state);
int close_test_ledger(void **state);

// These give the exit status of a suite, and heed ORD_TEST_ONLY.
#define RUN_TESTS(tests) run_selected_tests(tests, COUNT_OF(tests))
int run_selected_tests(const struct CMUnitTest *tests, size_t count);

// One test for a primitive, or for each, under the primitive's name.
int run_for_primitive(const ref_primitive *primitive, bool (*holds)(const ref_primitive *));
int run_for_each_primitive(bool (*holds)(const ref_primitive *));

// Owned arrays in guarded buffers: with every flag that is true, and with none. NULL gives NULL.
ord_array *flagged(const char *text);
ord_array *unflagged(const char *text);

// Checks type, shape and values, and releases result.
#define assert_result(result, text) check_result(result, text, __FILE__, __LINE__)
void check_result(ord_array *result, const char *text, const char *file, int line);

// Checks the code, and that the message contains this text, and then clears the error.
#define assert_error(status, text) check_error(status, text, __FILE__, __LINE__)
void check_error(ord_status status, const char *text, const char *file, int line);

#define assert_refused(result, status, text) \
  (assert_null(result), check_error(status, text, __FILE__, __LINE__))

// A call by the name of its primitive. w is NULL for one argument.
typedef struct {
  const char *name, *w, *x;
} written_call;

// Holds each call against the reference, with its flags and without.
void assert_calls_agree(const written_call *calls, size_t count);

#endif
