// What the environment may change in the seeded tests:
//   ORD_TEST_SEED     a number; 1 by default
//   ORD_TEST_CASES    cases for each primitive; the other counts follow it in proportion
//   ORD_TEST_ONLY     the name of the one test to run, such as a primitive's
//   ORD_TEST_VERBOSE  1 prints each case before it runs, to find a crash
#ifndef TESTS_SUPPORT_SETTINGS_H
#define TESTS_SUPPORT_SETTINGS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

uint64_t test_seed(void);
size_t test_case_count(void);
bool test_is_selected(const char *name);
bool test_is_verbose(void);

#endif
