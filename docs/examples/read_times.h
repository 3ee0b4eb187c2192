// Reads the example's times: whole seconds, one a line or in the first column of a CSV file.
#ifndef READ_TIMES_H
#define READ_TIMES_H

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "csv.h"

static const char EXPECTED[] =
    "Expected whole seconds, such as 1700000000, alone or in the first column of a CSV file.\n"
    "They may be in quotes, and the first line may be a header.\n";

// Returns the whole file and a zero byte, in memory from malloc; or NULL, with errno set.
static char *read_file(const char *path, size_t *size) {
  FILE *file = fopen(path, "rb");
  char *text = NULL;
  bool failed = !file;
  *size = 0;
  for (size_t room = 4096; !failed && (!text || !feof(file)); room *= 2) {
    char *larger = realloc(text, room);
    if (larger) {
      text = larger;
      *size += fread(text + *size, 1, room - 1 - *size, file);
      text[*size] = '\0';
    }
    failed = !larger || ferror(file);
  }
  int cause = errno;
  if (file) (void)fclose(file);
  if (failed) free(text);
  errno = cause;
  return failed ? NULL : text;
}

// Shows the start of a line, without any control character that would act on the terminal.
static void show_line(FILE *stream, const char *line) {
  enum { MOST_SHOWN = 100 };
  size_t length = strcspn(line, "\r\n");
  for (size_t i = 0; i < length && i < MOST_SHOWN; i++) {
    (void)putc((unsigned char)line[i] < ' ' && line[i] != '\t' ? '?' : line[i], stream);
  }
  (void)fputs(length > MOST_SHOWN ? "...\n" : "\n", stream);
}

// A first field that starts like a number is a faulty time, such as a date, and not a name.
static bool is_header(const csv_record *record) {
  return record->first < record->first_end && !record->has_open_quote &&
         !strchr("0123456789+-.", *record->first);
}

// Returns whether the whole line could be one number such as 1,700,000.
static bool may_be_grouped_digits(const csv_record *record) {
  const char *at = record->first + (*record->first == '-');
  size_t digits = strspn(at, "0123456789");
  if (digits > 3 || at[digits] != ',') return false;
  for (at += digits; *at == ',' && strspn(at + 1, "0123456789") == 3;) at += 4;
  return strchr("\r\n", *at);
}

// Stores the record's time, or else returns what is wrong with it.
static const char *parse_time(const csv_record *record, size_t named_columns, int64_t *time) {
  if (record->has_open_quote) return "a quote is never closed";
  if (named_columns && record->fields > named_columns) return "more columns than the header has";
  if (record->first == record->first_end) return "the first column is empty";
  if (!named_columns && may_be_grouped_digits(record)) {
    return "this could be one number or several columns; remove the commas, or add a header";
  }
  char *end = NULL;
  errno = 0;
  *time = strtoll(record->first, &end, 10);
  if (end != record->first_end) return "the first column is not a whole number";
  return errno == ERANGE ? "the time does not fit 64 bits" : NULL;
}

// Stores the times and returns how many there are, or 0 after a message.
static size_t parse_times(const char *path, const char *text, int64_t *times) {
  if (strncmp(text, "\xef\xbb\xbf", 3) == 0) text += 3;  // a byte-order mark
  const char separator = find_separator(text);
  size_t count = 0, named_columns = 0;
  for (size_t line = 1; *text;) {
    csv_record record = read_record(text, separator);
    trim_first_field(&record);
    if (count == 0 && !named_columns && is_header(&record)) {
      named_columns = record.fields;
      printf("Reading the first column, under the header: ");
      show_line(stdout, text);
    } else if (!record.is_blank) {
      const char *problem = parse_time(&record, named_columns, &times[count++]);
      if (problem) {
        (void)fflush(stdout);
        (void)fprintf(stderr, "%s:%zu: %s:\n  ", path, line, problem);
        show_line(stderr, text);
        (void)fputs(EXPECTED, stderr);
        return 0;
      }
    }
    text = record.end;
    line += record.lines;
  }
  if (count == 0) (void)fprintf(stderr, "%s: the file holds no times\n%s", path, EXPECTED);
  return count;
}

// Returns at least one time, in memory from malloc; or NULL, after a message on stderr.
static int64_t *read_times(const char *path, size_t *count) {
  size_t size = 0, lines = 1;
  char *text = read_file(path, &size);
  for (size_t i = 0; text && i < size; i++) lines += text[i] == '\n' || text[i] == '\r';
  int64_t *times = text ? malloc(lines * sizeof *times) : NULL;
  *count = 0;
  if (!times) {
    perror(path);
  } else if (strlen(text) < size) {
    (void)fprintf(stderr, "%s: the file is UTF-16 or binary; save it as CSV in UTF-8\n", path);
  } else {
    *count = parse_times(path, text, times);
  }
  free(text);
  if (*count == 0) free(times);
  return *count ? times : NULL;
}

#endif
