#include "support/settings.h"

#include <stdlib.h>
#include <string.h>

static uint64_t number_from(const char *variable, uint64_t otherwise) {
  const char *text = getenv(variable);
  return text && *text ? strtoull(text, NULL, 10) : otherwise;
}

uint64_t test_seed(void) { return number_from("ORD_TEST_SEED", 1); }

size_t test_case_count(void) { return number_from("ORD_TEST_CASES", 400); }

bool test_is_selected(const char *name) {
  const char *only = getenv("ORD_TEST_ONLY");
  return !only || !*only || strcmp(only, name) == 0;
}

bool test_is_verbose(void) { return number_from("ORD_TEST_VERBOSE", 0) != 0; }
