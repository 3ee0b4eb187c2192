#include "support/path.h"

#include <ordflag.h>
#include <stdio.h>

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
