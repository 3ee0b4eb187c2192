// Times straight-line programs without Python in the loop. Each function gives seconds for one run.
#define _POSIX_C_SOURCE 200809L  // NOLINT(bugprone-reserved-identifier): for clock_gettime

#include <stddef.h>
#include <string.h>
#include <time.h>

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return (double)t.tv_sec + 1e-9 * (double)t.tv_nsec;
}

// Step i reads slots w and x, or x alone if w is negative, and writes slot first + i.
typedef struct {
  void (*call)(void);
  int w, x;
} library_step;

// With the data of the last result, and the release of every result. -1 if a call fails.
double time_library(const library_step *steps, int n, void **slots, int first,
                    const void *(*data)(void *), void (*release)(void *), long runs) {
  double start = now();
  for (long run = 0; run < runs; run++) {
    for (int i = 0; i < n; i++) {
      library_step s = steps[i];
      slots[first + i] = s.w < 0 ? ((void *(*)(void *))s.call)(slots[s.x])
                                 : ((void *(*)(void *, void *))s.call)(slots[s.w], slots[s.x]);
      if (!slots[first + i]) return -1;
    }
    data(slots[first + n - 1]);
    for (int i = 0; i < n; i++) release(slots[first + i]);
  }
  return (now() - start) / (double)runs;
}

typedef struct {
  void (*call)(void *out, const void *w, size_t m, const void *x, size_t n);
  void *out;
  const void *w, *x;
  size_t m, n;
} plain_step;

double time_plain(const plain_step *steps, int n, long runs) {
  double start = now();
  for (long run = 0; run < runs; run++) {
    for (const plain_step *s = steps; s < steps + n; s++) s->call(s->out, s->w, s->m, s->x, s->n);
  }
  return (now() - start) / (double)runs;
}

double time_copy(void *out, const void *in, size_t bytes, long runs) {
  void *(*volatile copy)(void *, const void *, size_t) = memcpy;
  double start = now();
  for (long run = 0; run < runs; run++) copy(out, in, bytes);
  return (now() - start) / (double)runs;
}
