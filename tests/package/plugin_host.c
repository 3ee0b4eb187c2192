// A host that loads the library by dlopen. It takes the name of a check and the library's path.
#define _DEFAULT_SOURCE  // NOLINT(bugprone-reserved-identifier): the way to ask for barriers

#include <dlfcn.h>
#include <ordflag.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#define REQUIRE(condition) ((condition) ? (void)0 : give_up(#condition))

static void give_up(const char *condition) {
  (void)fprintf(stderr, "not true: %s\n", condition);
  _Exit(EXIT_FAILURE);
}

static struct {
  void *handle;
  __typeof__(ord_scalar_i64) *scalar_i64;
  __typeof__(ord_wrap) *wrap;
  __typeof__(ord_release) *release;
  __typeof__(ord_error) *error;
  __typeof__(ord_error_message) *error_message;
} library;

#define FIND(name) REQUIRE(*(void **)&library.name = dlsym(library.handle, "ord_" #name))

static void load(const char *path) {
  library.handle = dlopen(path, RTLD_NOW);
  if (!library.handle) give_up(dlerror());
  FIND(scalar_i64), FIND(wrap), FIND(release), FIND(error), FIND(error_message);
}

static void *taken_blocks;

static void exhaust_memory(void) {
  REQUIRE(setrlimit(RLIMIT_AS, &(struct rlimit){0, 0}) == 0);
  for (size_t size = 2048; size >= sizeof(void *); size -= sizeof(void *)) {
    for (void **block; (block = malloc(size)); taken_blocks = block) *block = taken_blocks;
  }
}

// The number of threads that docs/limits.md promises a full text without memory, and a few more.
enum { THREADS_WITH_TEXT = 256, THREADS = THREADS_WITH_TEXT + 8 };

static pthread_barrier_t barrier;
static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
static size_t full_texts, loans_ended;

static void end_loan(void *context) {
  (void)context;
  loans_ended++;
}

static void *fail_without_memory(void *wrapped) {
  pthread_barrier_wait(&barrier);
  pthread_mutex_lock(&turn);
  exhaust_memory();
  REQUIRE(library.error() == ORD_OK && !*library.error_message());
  REQUIRE(!library.scalar_i64(1) && library.error() == ORD_ERROR_MEMORY);
  REQUIRE(strstr(library.error_message(), "out of memory"));
  full_texts += strncmp(library.error_message(), "new: ", 5) == 0;
  pthread_mutex_unlock(&turn);
  // Freeing gives memory back, so it waits until every thread has failed.
  pthread_barrier_wait(&barrier);
  pthread_mutex_lock(&turn);
  library.release(wrapped);
  pthread_mutex_unlock(&turn);
  return NULL;
}

static void first_errors_need_no_memory(const char *path) {
  static pthread_t threads[THREADS];
  load(path);
  REQUIRE(pthread_barrier_init(&barrier, NULL, THREADS + 1) == 0);
  for (size_t i = 0; i < THREADS; i++) {
    ord_array *wrapped = library.wrap(ORD_U8, 0, NULL, "", end_loan, NULL);
    REQUIRE(pthread_create(&threads[i], NULL, fail_without_memory, wrapped) == 0);
  }
  pthread_barrier_wait(&barrier);
  pthread_barrier_wait(&barrier);
  for (size_t i = 0; i < THREADS; i++) REQUIRE(pthread_join(threads[i], NULL) == 0);
  REQUIRE(full_texts == THREADS_WITH_TEXT && loans_ended == THREADS);
}

static void *fail_and_outlive_the_library(void *unused) {
  REQUIRE(library.error() == ORD_OK && !library.wrap(ORD_U8, 1, NULL, NULL, NULL, NULL));
  REQUIRE(strcmp(library.error_message(), "wrap: the shape is NULL for rank 1") == 0);
  pthread_barrier_wait(&barrier);
  pthread_barrier_wait(&barrier);
  return unused;
}

// This is more often than a process has pthread keys, or room for per-thread variables.
static void reloading_uses_nothing_up(const char *path) {
  REQUIRE(pthread_barrier_init(&barrier, NULL, 2) == 0);
  for (int round = 0; round < 1100; round++) {
    pthread_t thread;
    load(path);
    REQUIRE(pthread_create(&thread, NULL, fail_and_outlive_the_library, NULL) == 0);
    pthread_barrier_wait(&barrier);
    REQUIRE(dlclose(library.handle) == 0);
    pthread_barrier_wait(&barrier);
    REQUIRE(pthread_join(thread, NULL) == 0);
  }
}

int main(int argc, char **argv) {
  REQUIRE(argc >= 3);
  if (strcmp(argv[1], "exhausted") == 0) {
    first_errors_need_no_memory(argv[2]);
  } else if (strcmp(argv[1], "reloaded") == 0) {
    reloading_uses_nothing_up(argv[2]);
  } else {
    REQUIRE(strcmp(argv[1], "together") == 0);
    for (int i = 2; i < argc; i++) load(argv[i]);
  }
  return EXIT_SUCCESS;
}
