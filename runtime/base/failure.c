// Each thread's latest error. Its text is too large to be a per-thread variable, so a thread claims
// a message from a shared list at its first error.
//
// A message belongs to the address of its thread's variables. No two live threads share that
// address, and a new thread tends to get that of one that has ended, and so its message too. Unlike
// a pthread key, this leaves no code to run at a thread's exit, when the library may be unloaded.
#include "base/failure.h"

#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/per_thread.h"

enum { MESSAGE_BYTES = 256, RESERVED_MESSAGES = 256 };

typedef struct message {
  struct message *next;
  const void *claimant;
  char text[MESSAGE_BYTES];
} message;

static ORD__PER_THREAD struct {
  char *text;  // NULL until this thread has a message
  ord_status status;
} latest;

// The list only grows, so it needs no lock.
static message *_Atomic claimed_messages;

// The first messages come from a reserve, so that they need no memory when there is none.
static message *new_message(void) {
  static message reserve[RESERVED_MESSAGES];
  static atomic_size_t requests;
  size_t number = atomic_fetch_add(&requests, 1);
  return number < RESERVED_MESSAGES ? &reserve[number] : malloc(sizeof(message));
}

// Returns room for this thread's text, or NULL if there is no memory for it.
static char *claim_text(void) {
  for (message *m = atomic_load(&claimed_messages); m; m = m->next) {
    if (m->claimant == &latest) return m->text;
  }
  message *m = new_message();
  if (!m) return NULL;
  m->claimant = &latest;
  m->next = atomic_load(&claimed_messages);
  while (!atomic_compare_exchange_weak(&claimed_messages, &m->next, m)) continue;
  return m->text;
}

void ord__record_error(const char *name, ord_status status, const char *format, ...) {
  latest.status = status;
  if (!latest.text) latest.text = claim_text();
  if (!latest.text) return;
  (void)snprintf(latest.text, MESSAGE_BYTES, "%.80s: ", name);
  size_t used = strlen(latest.text);
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(latest.text + used, MESSAGE_BYTES - used, format, arguments);
  va_end(arguments);
}

ord_status ord_error(void) { return latest.status; }

const char *ord_error_message(void) {
  if (latest.status == ORD_OK) return "";
  return latest.text ? latest.text : "ordflag: out of memory for the text of this error";
}

void ord_clear_error(void) { latest.status = ORD_OK; }
