#include "base/failure.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { MESSAGE_BYTES = 256 };

static _Thread_local ord_status latest_status;
static _Thread_local char latest_message[MESSAGE_BYTES];

void ord__record_error(const char *name, ord_status status, const char *format, ...) {
  (void)snprintf(latest_message, MESSAGE_BYTES, "%.80s: ", name);
  size_t used = strlen(latest_message);
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(latest_message + used, MESSAGE_BYTES - used, format, arguments);
  va_end(arguments);
  latest_status = status;
}

ord_status ord_error(void) { return latest_status; }

const char *ord_error_message(void) { return latest_message; }

void ord_clear_error(void) {
  latest_status = ORD_OK;
  latest_message[0] = '\0';
}
