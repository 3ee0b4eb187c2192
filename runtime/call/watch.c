// What happens around a call when it is traced or its flags are checked.
#include <stdio.h>

#include "array/compare.h"
#include "call/call.h"

enum { DESCRIPTION_BYTES = 160 };

typedef struct {
  char text[DESCRIPTION_BYTES];
} description;

// Returns the type, shape and flags as text, such as "i32[3,4] asc".
static description describe(const ord_array *x, unsigned flags) {
  static const char *const FLAG_NAMES[] = {"none", "asc", "dsc", "both"};
  enum { ROOM_FOR_AXIS = 32 };
  description out;
  int used = snprintf(out.text, DESCRIPTION_BYTES, "%s[", ord__types[x->type].name);
  for (size_t axis = 0; axis < x->rank && used < DESCRIPTION_BYTES - ROOM_FOR_AXIS; axis++) {
    used += snprintf(out.text + used, ROOM_FOR_AXIS, axis ? ",%zu" : "%zu", x->shape[axis]);
  }
  (void)snprintf(out.text + used, (size_t)(DESCRIPTION_BYTES - used), "] %s", FLAG_NAMES[flags]);
  return out;
}

// This is the callback that ORD_TRACE=1 starts with.
static void print_event(const ord_trace_event *event, void *context) {
  (void)context;
  description w = event->w ? describe(event->w, event->w_flags) : (description){""};
  description result = {""};
  if (event->result) result = describe(event->result, ord__flags(event->result));
  (void)fprintf(stderr, "ordflag: %s(%s%s%s) by %s -> %s\n", event->name, w.text,
                event->w ? ", " : "", describe(event->x, event->x_flags).text, event->path,
                event->result ? result.text : ord_error_message());
}

static void (*trace_callback)(const ord_trace_event *event, void *context) = print_event;
static void *trace_context;

void ord_set_trace(void (*callback)(const ord_trace_event *event, void *context), void *context) {
  ord__settle();
  trace_callback = callback;
  trace_context = context;
  atomic_store(&ord__watching, (ord__watch() & ORD__CHECKING) | (callback ? ORD__TRACING : 0U));
}

void ord__note_watched(ord__call *call, const char *method) {
  size_t used = strlen(call->path);
  if (strstr(call->path, method)) return;
  (void)snprintf(call->path + used, ORD__PATH_BYTES - used, used ? ", %s" : "%s", method);
}

// Verifies the flags of x, and those of its items if it has any. Returns false after an error.
static bool verify_with_items(const char *name, const char *role, const ord_array *x) {
  for (size_t i = 0; x->type == ORD_LIST && i < x->count; i++) {
    const ord_array *item = ord__item(x, i);
    if (!ord__verify_flags(name, "an item", item, ord__flags(item))) return false;
  }
  return ord__verify_flags(name, role, x, ord__flags(x));
}

bool ord__begin_watched(ord__call *call, int arity, ord_array *w, ord_array *x) {
  call->path[0] = '\0';
  call->event = (ord_trace_event){.name = call->name, .x = x, .x_flags = ord__flags(x)};
  if (arity == 2) {
    call->event.w = w;
    call->event.w_flags = ord__flags(w);
  }
  if (!(call->watch & ORD__CHECKING)) return true;
  // Arguments are verified too, since a wrapped buffer may have changed after its flags were set.
  if (arity == 2 && !verify_with_items(call->name, "w", w)) return false;
  return verify_with_items(call->name, "x", x);
}

ord_array *ord__end_watched(ord__call *call, ord_array *result) {
  if (result && call->watch & ORD__CHECKING &&
      !verify_with_items(call->name, "the result", result)) {
    ord_release(result);
    result = NULL;
  }
  if (call->watch & ORD__TRACING) {
    if (result && ord__is_unwritten(result)) {
      ord__note_watched(call, ord__has_runs(result) ? "held as runs" : "held as a progression");
    }
    call->event.path = call->path[0] ? call->path : "plain";
    call->event.result = result;
    trace_callback(&call->event, trace_context);
  }
  return result;
}
