// The method that the latest call took, as the trace callback names it.
#ifndef TESTS_SUPPORT_PATH_H
#define TESTS_SUPPORT_PATH_H

#include "support/cases.h"

// Installs the trace callback; ord_set_trace(NULL, NULL) removes it.
void watch_paths(void);
const char *latest_path(void);

// Makes the call again with tracing on. Calls that are judged run untraced, as a user's do, because
// tracing turns off the library's shortest paths.
const char *path_of(test_case c, bool with_flags);

#endif
