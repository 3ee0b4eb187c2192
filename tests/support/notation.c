#include "support/notation.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "reference/compare.h"

static void need_syntax(bool condition, const char *text) {
  if (condition) return;
  (void)fprintf(stderr, "malformed array at \"%s\"\n", text);
  abort();
}

static ord_type parse_type(const char **text) {
  size_t length = strcspn(*text, " :");
  ord_type type = ORD_BIT;
  while (strlen(ref_type_name(type)) != length ||
         strncmp(ref_type_name(type), *text, length) != 0) {
    need_syntax(++type <= ORD_F64, *text);
  }
  *text += length + strspn(*text + length, " ");
  return type;
}

static ref_int parse_integer(const char **text) {
  char *end;
  ref_int value = **text == '-' ? (ref_int)strtoll(*text, &end, 10) : strtoull(*text, &end, 10);
  need_syntax(end != *text, *text);
  *text = end;
  return value;
}

static ref_value parse_value(const char **text, ord_type type) {
  if (!ref_is_float(type)) return (ref_value){.i = parse_integer(text)};
  char *end;
  double value = strtod(*text, &end);
  need_syntax(end != *text, *text);
  *text = end;
  return (ref_value){.f = type == ORD_F32 ? (double)(float)value : value};
}

// Counts the elements, and stores them unless x is NULL.
static size_t parse_elements(const char *text, ord_type type, ref_array *x) {
  size_t count = 0;
  for (text += strspn(text, " "); *text; text += strspn(text, " ")) {
    if (strncmp(text + strspn(text, "-0123456789"), "..", 2) == 0) {
      ref_int first = parse_integer(&text);
      text += 2;
      ref_int last = parse_integer(&text);
      int step = last < first ? -1 : 1;
      for (ref_int value = first; value != last + step; value += step, count++) {
        if (x) ref_set_integer(x, count, value);
      }
      continue;
    }
    ref_value value = parse_value(&text, type);
    ref_int repeats = 1;
    if (*text == '*') {
      text++;
      repeats = parse_integer(&text);
    }
    for (; repeats > 0; repeats--, count++) {
      if (x) x->data[count] = value;
    }
  }
  return count;
}

ref_array *parse_array(const char *text) {
  if (!text) return NULL;
  const char *elements = strchr(text, ':');
  need_syntax(elements != NULL, text);
  ord_type type = parse_type(&text);
  size_t count = parse_elements(elements + 1, type, NULL);
  size_t shape[ORD_MAX_RANK] = {count};
  size_t rank = 1;
  if (*text == '(') {
    for (rank = 0, text++; *text != ')'; text += strspn(text, " ")) {
      shape[rank++] = (size_t)parse_integer(&text);
    }
  }
  ref_array *x = ref_new(type, rank, shape);
  need_syntax(x->count == count, text);
  parse_elements(elements + 1, type, x);
  x->flags = ref_true_flags(x);
  return x;
}

static void print_element(FILE *stream, const ref_array *x, size_t i) {
  if (x->type == ORD_LIST) {
    (void)fprintf(stream, " <%zu cells>", x->items[i]->shape[0]);
  } else if (ref_is_float(x->type)) {
    (void)fprintf(stream, " %.17g", x->data[i].f);
  } else if (x->data[i].i < 0) {
    (void)fprintf(stream, " %" PRId64, (int64_t)x->data[i].i);
  } else {
    (void)fprintf(stream, " %" PRIu64, (uint64_t)x->data[i].i);
  }
}

void print_array(FILE *stream, const char *label, const ref_array *x, size_t focus) {
  enum { REACH = 16, TAIL = 3 };
  static const char *const flag_names[] = {"no flags", "ascending", "descending", "both flags"};
  if (!x) return;
  (void)fprintf(stream, "  %-4s [%s] %s (", label, flag_names[x->flags & REF_BOTH],
                ref_type_name(x->type));
  for (size_t axis = 0; axis < x->rank; axis++) {
    (void)fprintf(stream, axis ? " %zu" : "%zu", x->shape[axis]);
  }
  (void)fputs("):", stream);
  bool skipping = false;
  for (size_t i = 0; i < x->count; i++) {
    bool shown = (i + REACH >= focus && i <= focus + REACH) || i < TAIL || i + TAIL >= x->count;
    if (shown && skipping) (void)fprintf(stream, " ... @%zu", i);
    if (shown) print_element(stream, x, i);
    skipping = !shown;
  }
  (void)fputc('\n', stream);
}
