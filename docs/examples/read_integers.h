// Reads a text file of integers, one a line, for the example.
#ifndef READ_INTEGERS_H
#define READ_INTEGERS_H

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_LINE = 80 };

// Up to any kind of line end. Returns the line's whole length, of which only the start may have
// fitted, or -1 at the end of the file.
static long read_line(FILE *file, char line[LONGEST_LINE]) {
  long length = 0;
  int c = getc(file);
  if (c == EOF) return -1;
  for (; c != EOF && c != '\n' && c != '\r'; c = getc(file), length++) {
    if (length < LONGEST_LINE - 1) line[length] = (char)c;
  }
  line[length < LONGEST_LINE ? length : LONGEST_LINE - 1] = '\0';
  if (c == '\r' && (c = getc(file)) != '\n') (void)ungetc(c, file);
  return length;
}

// What is wrong with a line, or NULL. *blank is set if it holds nothing.
static const char *parse_line(const char *line, long length, int64_t *value, int *blank) {
  if (strncmp(line, "\xff\xfe", 2) == 0 || strncmp(line, "\xfe\xff", 2) == 0 ||
      (length < LONGEST_LINE && strlen(line) < (size_t)length)) {
    return "is UTF-16 or binary; save the file as UTF-8";
  }
  if (strncmp(line, "\xef\xbb\xbf", 3) == 0) line += 3;
  char *end = NULL;
  errno = 0;
  *value = strtoll(line, &end, 10);
  *blank = end == line;
  if (length >= LONGEST_LINE || end[strspn(end, " \t")] != '\0') return "is not one integer";
  return errno == ERANGE ? "does not fit 64 bits" : NULL;
}

// At least one integer, in memory from malloc; or NULL, after a message on stderr.
static int64_t *read_integers(const char *path, size_t *count) {
  FILE *file = fopen(path, "rb");
  if (!file) {
    perror(path);
    return NULL;
  }
  int64_t *values = NULL;
  const char *problem = NULL;
  char line[LONGEST_LINE] = "";
  size_t room = 0, number = 0;
  *count = 0;
  for (long length = 0; !problem && (length = read_line(file, line)) >= 0; number++) {
    int64_t value = 0;
    int blank = 0;
    problem = parse_line(line, length, &value, &blank);
    if (problem || blank) continue;
    int64_t *larger =
        *count < room ? values : realloc(values, (room = 2 * room + 1024) * sizeof *values);
    if (larger) {
      values = larger;
      values[(*count)++] = value;
    } else {
      problem = "does not fit in memory";
    }
  }
  int failed = problem || ferror(file) || *count == 0;
  if (problem) {
    (void)fprintf(stderr, "%s:%zu: the line %s\n", path, number, problem);
  } else if (failed) {
    (void)fprintf(stderr, "%s: %s\n", path,
                  ferror(file) ? strerror(errno) : "the file holds no integers");
  }
  (void)fclose(file);
  if (failed) free(values);
  return failed ? NULL : values;
}

#endif
