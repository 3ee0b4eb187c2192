// The method that the latest call took, as the trace callback names it.
#ifndef TESTS_SUPPORT_PATH_H
#define TESTS_SUPPORT_PATH_H

// Installs the trace callback; ord_set_trace(NULL, NULL) removes it.
void watch_paths(void);
const char *latest_path(void);

#endif
