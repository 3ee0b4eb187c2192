// The examples and the result types that docs/primitives.md shows, held against the library.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/expect.h"

enum { LONGEST_LINE = 4096, MOST_ELEMENTS = 32 };

static const char ARROW[] = ")` → `";

typedef struct {
  const ord_primitive *primitive;
  ord_array *w, *x;  // one array, for a primitive of one argument
  const char *result;
  size_t result_length;
} example;

// Reads a number or nested brackets of them, and moves *text past it.
static ord_array *read_argument(const char **text) {
  double values[MOST_ELEMENTS];
  size_t shape[ORD_MAX_RANK] = {0}, count = 0, depth = 0;
  const size_t rank = strspn(*text, "[");
  const char *at = *text;
  do {
    at += strspn(at, ", ");
    if (*at == ']') {
      depth--, at++;
      continue;
    }
    if (depth > 0) shape[depth - 1]++;
    if (*at == '[') {
      shape[depth++] = 0, at++;
    } else {
      char *end = NULL;
      assert_true(count < MOST_ELEMENTS);
      values[count++] = strtod(at, &end);
      assert_ptr_not_equal(end, at);
      at = end;
    }
  } while (depth > 0);
  const bool is_float = strcspn(*text, ".n") < (size_t)(at - *text);
  *text = at;
  ORD_AUTO ord_array *reals = ord_new(ORD_F64, rank, shape, values);
  return ord_cast(reals, is_float ? ORD_F64 : ORD_I32);
}

// Reads the example `NAME(ARGUMENTS)` → `RESULT` whose arrow is at this place in a line.
static example read_example(const char *arrow) {
  const char *at = arrow;
  while (at[-1] != '`') at--;
  char name[40];
  (void)snprintf(name, sizeof name, "%.*s", (int)strcspn(at, "("), at);
  example e = {.primitive = ord_find_primitive(name, 0), .result = arrow + strlen(ARROW)};
  assert_non_null(e.primitive);
  e.result_length = strcspn(e.result, "`");
  at += strlen(name) + 1;
  e.w = read_argument(&at);
  if (e.primitive->arity == 2) at += strlen(", ");
  e.x = e.primitive->arity == 2 ? read_argument(&at) : ord_retain(e.w);
  assert_ptr_equal(at, arrow);
  return e;
}

static ord_array *apply(const ord_primitive *primitive, ord_array *w, ord_array *x) {
  return primitive->arity == 2 ? primitive->dyadic(w, x) : primitive->monadic(x);
}

static void check_value(const example *e) {
  char text[LONGEST_LINE];
  ORD_AUTO ord_array *result = apply(e->primitive, e->w, e->x);
  if (ord_format(result, text, sizeof text) != e->result_length ||
      strncmp(text, e->result, e->result_length) != 0) {
    fail_msg("%s gives %s, not %.*s", e->primitive->name, result ? text : ord_error_message(),
             (int)e->result_length, e->result);
  }
}

static bool starts_with(const char *text, const char *start) {
  return strncmp(text, start, strlen(start)) == 0;
}

// Returns whether a result has the type that these words name. The examples are too small to widen
// a type, unless it lacks their negative numbers.
static bool has_type(const char *words, ord_array *result, ord_array *w, ord_array *x) {
  const ord_type type = ord_type_of(result), of_w = ord_type_of(w), of_x = ord_type_of(x);
  if (starts_with(words, "list, ")) {
    return type == ORD_LIST && has_type(words + strlen("list, "), ord_item(result, 0), w, x);
  }
  if (starts_with(words, "bit")) return type == ORD_BIT;
  if (starts_with(words, "index")) return type == ORD_I8;
  if (starts_with(words, "float"))
    return type == (of_w == ORD_F32 && of_x == ORD_F32 ? ORD_F32 : ORD_F64);
  if (starts_with(words, "as w")) return type == of_w;
  if (starts_with(words, "as x")) return type == of_x;
  return starts_with(words, "common") && type == (of_w == of_x ? of_x : ORD_F64);
}

// Tries the example in each pair of types that holds its arguments.
static void check_type(const example *e, const char *words) {
  static const ord_type TYPES[] = {ORD_I16, ORD_F32, ORD_F64};
  for (size_t i = 0; i < COUNT_OF(TYPES) * COUNT_OF(TYPES); i++) {
    ORD_AUTO ord_array *x = ord_cast(e->x, TYPES[i % COUNT_OF(TYPES)]);
    ORD_AUTO ord_array *w =
        e->w == e->x ? ord_retain(x) : ord_cast(e->w, TYPES[i / COUNT_OF(TYPES)]);
    if (!w || !x) continue;
    ORD_AUTO ord_array *result = apply(e->primitive, w, x);
    assert_non_null(result);
    if (!has_type(words, result, w, x)) {
      fail_msg("%s of %s and %s gives %s, not %s", e->primitive->name,
               ord_type_name(ord_type_of(w)), ord_type_name(ord_type_of(x)),
               ord_type_name(ord_type_of(result)), words);
    }
  }
}

// Returns the last column of a line that describes a primitive, and NULL for any other line.
static const char *type_column(const char *line) {
  const char *end_of_name = strstr(line, "x)` |");
  if (!starts_with(line, "| `") || !end_of_name) return NULL;
  const char *column = strrchr(line, '|');
  do column--;
  while (*column != '|');
  return column + strlen("| ");
}

TEST(every_primitive_has_examples_that_hold) {
  FILE *page = fopen("docs/primitives.md", "r");
  assert_non_null(page);
  char line[LONGEST_LINE];
  size_t described = 0;
  while (fgets(line, sizeof line, page)) {
    const char *words = type_column(line);
    described += words && strstr(line, ARROW);
    for (const char *arrow = strstr(line, ARROW); arrow; arrow = strstr(arrow + 1, ARROW)) {
      const example e = read_example(arrow);
      check_value(&e);
      if (words) check_type(&e, words);
      ord_release(e.w), ord_release(e.x);
    }
  }
  assert_int_equal(fclose(page), 0);
  assert_int_equal(described, ord_primitive_count());
}

int main(void) {
  const struct CMUnitTest tests[] = {ACCOUNTED(every_primitive_has_examples_that_hold)};
  return RUN_TESTS(tests);
}
