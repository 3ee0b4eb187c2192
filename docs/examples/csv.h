// Splits CSV text into records, and finds the first field of each, for the example.
#ifndef CSV_H
#define CSV_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

// One record, which is one line unless a quoted field holds a line break.
typedef struct {
  const char *start, *end;        // the end is past the line break
  const char *first, *first_end;  // the first field, with any spaces and quotes
  size_t fields, lines;
  bool is_blank, has_open_quote;
} csv_record;

static const char *skip_padding(const char *at, char separator) {
  while (*at == ' ' || (*at == '\t' && separator != '\t')) at++;
  return at;
}

// Returns the end of the field that starts here. Two quotes inside a quoted field stand for one.
static const char *skip_field(const char *at, char separator, bool *has_open_quote) {
  for (at = skip_padding(at, separator); *at == '"'; at++) {
    const char *closing = strchr(at + 1, '"');
    *has_open_quote = !closing;
    if (!closing) return at + strlen(at);
    at = closing;
  }
  return at + strcspn(at, (const char[]){separator, '\r', '\n', '\0'});
}

// Reads the record that starts here, in text that ends with a zero byte.
static csv_record read_record(const char *at, char separator) {
  csv_record record = {.start = at, .first = at, .is_blank = true};
  for (;; at++) {
    const char *field = at;
    at = skip_field(at, separator, &record.has_open_quote);
    if (record.fields++ == 0) record.first_end = at;
    if (field + strspn(field, " \t\"") < at) record.is_blank = false;
    if (*at != separator) break;
  }
  at += *at == '\r';
  record.end = at + (*at == '\n');
  for (at = record.start; at < record.end; at++) {
    record.lines += *at == '\n' || (*at == '\r' && at[1] != '\n');
  }
  return record;
}

// Takes the spaces and quotes off the first field.
static void trim_first_field(csv_record *record) {
  const char *from = record->first, *end = record->first_end;
  for (bool may_be_quoted = true;; may_be_quoted = false) {
    while (from < end && strchr(" \t", *from)) from++;
    while (from < end && strchr(" \t", end[-1])) end--;
    if (!may_be_quoted || end - from < 2 || *from != '"' || end[-1] != '"') break;
    from++;
    end--;
  }
  record->first = from;
  record->first_end = end;
}

// Judges by the first line that holds anything. The comma comes last, since files with the other
// separators may use it inside numbers.
static char find_separator(const char *text) {
  text += strspn(text, " \t\r\n");
  bool has_tab = false, is_quoted = false;
  for (; *text && (is_quoted || !strchr("\r\n", *text)); text++) {
    is_quoted ^= *text == '"';
    if (!is_quoted && *text == ';') return ';';
    has_tab |= !is_quoted && *text == '\t';
  }
  return has_tab ? '\t' : ',';
}

#endif
