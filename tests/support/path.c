#include "support/path.h"

#include <ordflag.h>
#include <stdio.h>

#include "support/bridge.h"

static char path[128];

static void note_path(const ord_trace_event *event, void *context) {
  (void)context;
  (void)snprintf(path, sizeof path, "%s", event->path ? event->path : "");
}

void watch_paths(void) {
  path[0] = '\0';
  ord_set_trace(note_path, NULL);
}

const char *latest_path(void) { return path; }

const char *path_of(test_case c, bool with_flags) {
  if (!can_be_lent(c)) return "";
  arguments lent = lend_arguments(c, with_flags);
  watch_paths();
  ord_release(call_library(c.primitive->name, lent));
  ord_set_trace(NULL, NULL);
  release_arguments(lent);
  return path;
}
