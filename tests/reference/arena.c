#include "reference/arena.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

// One block, used again by every case, so that a case pays for no fresh pages.
enum { CAPACITY = 768 << 20, ALIGNMENT = 16 };
static char *block;
static size_t used;

static jmp_buf exit_point;
static bool attempting;
static ref_outcome exit_outcome;

void *ref_allocate(size_t count, size_t size) {
  if (!block) block = aligned_alloc(ALIGNMENT, CAPACITY);
  if (!block) abort();
  ref_afford(count <= (CAPACITY - used) / size);
  void *memory = block + used;
  used += (count * size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  return memory;
}

void ref_free_all(void) { used = 0; }

ref_outcome ref_attempt(void (*body)(void *context), void *context) {
  exit_outcome = REF_ANSWERED;
  attempting = true;
  if (setjmp(exit_point) == 0) body(context);
  attempting = false;
  return exit_outcome;
}

void ref_leave(ref_outcome outcome) {
  if (!attempting) {
    (void)fputs("a test gave the reference a bad or oversized array outside ref_apply\n", stderr);
    abort();
  }
  exit_outcome = outcome;
  longjmp(exit_point, 1);
}
