// Empty cells take no memory, so an array may have 2^40 of them. No call may visit each one, or
// take memory for each, unless its result does.
#define _DEFAULT_SOURCE  // NOLINT(bugprone-reserved-identifier): the way to ask for setenv

#include <stdlib.h>
#include <unistd.h>

#include "support/expect.h"

#define MANY ((size_t)1 << 40)

// An alarm turns a hang into a failure.
enum { SECONDS_TO_A_HANG = 60 };

// In these shapes and values, N stands for a number that the test chooses.
enum { N = 1000 };
static const struct {
  size_t rank, shape[3];
} EMPTY_SHAPES[] = {{2, {N, 0}},    {2, {0, N}}, {3, {3, N, 0}}, {3, {N, 3, 0}}, {3, {N, 0, 3}},
                    {3, {3, 0, N}}, {2, {3, 0}}, {2, {1, 0}},    {2, {0, 0}},    {1, {0}}};
static const ord_type TYPES[] = {ORD_BIT, ORD_I32, ORD_F64};
static const int64_t SCALARS[] = {0, 1, -1, 2, N, -N};
static const int64_t LISTS[][3] = {{1, 0, 1}, {0, 1, 2}, {N, 0, 2}};

enum {
  EMPTY_ARGUMENTS = COUNT_OF(EMPTY_SHAPES) * COUNT_OF(TYPES),
  ARGUMENTS = EMPTY_ARGUMENTS + COUNT_OF(SCALARS) + COUNT_OF(LISTS) + 1
};

static int64_t with_n(int64_t value, size_t n) {
  return llabs(value) == N ? value / N * (int64_t)n : value;
}

static void make_arguments(ord_array **arguments, size_t n) {
  for (size_t i = 0; i < EMPTY_ARGUMENTS; i++) {
    size_t shape[3], kind = i / COUNT_OF(TYPES);
    for (size_t k = 0; k < 3; k++)
      shape[k] = (size_t)with_n((int64_t)EMPTY_SHAPES[kind].shape[k], n);
    *arguments++ = ord_new(TYPES[i % COUNT_OF(TYPES)], EMPTY_SHAPES[kind].rank, shape, NULL);
  }
  for (size_t i = 0; i < COUNT_OF(SCALARS); i++)
    *arguments++ = ord_scalar_i64(with_n(SCALARS[i], n));
  for (size_t i = 0; i < COUNT_OF(LISTS); i++) {
    int64_t values[3];
    for (size_t k = 0; k < 3; k++) values[k] = with_n(LISTS[i][k], n);
    *arguments++ = ord_new(ORD_I64, 1, &(size_t){3}, values);
  }
  ORD_AUTO ord_array *three_cells = ord_new(ORD_I8, 3, (size_t[]){3, n, 0}, NULL);
  *arguments = ord_suffixes(three_cells);
}

static ord_array *apply(const ord_primitive *primitive, ord_array **arguments, size_t pair) {
  ord_array *w = arguments[pair / ARGUMENTS], *x = arguments[pair % ARGUMENTS];
  ord_clear_error();
  return primitive->arity == 2 ? primitive->dyadic(w, x) : primitive->monadic(x);
}

// Requires that a call on MANY cells ends as it does on a few, unless its result grows with them.
static void assert_scales(const ord_primitive *primitive, ord_array **few, ord_array **many,
                          size_t pair) {
  enum { SMALL_RESULT = 100 };
  ORD_AUTO ord_array *model = apply(primitive, few, pair);
  ord_status expected = ord_error();
  bool has_items = model && ord_type_of(model) == ORD_LIST && ord_element_count(model) > 0;
  if (ord_element_count(model) > SMALL_RESULT ||
      (has_items && ord_element_count(ord_item(model, 0)) > SMALL_RESULT))
    return;
  ORD_AUTO ord_array *result = apply(primitive, many, pair);
  // MANY may be too large a number, and a call that must fail may first ask for room for its
  // result.
  bool is_excused = ord_error() == ORD_ERROR_LIMIT || ord_error() == ORD_ERROR_OVERFLOW ||
                    (!model && ord_error() == ORD_ERROR_MEMORY);
  if (ord_error() != expected && !is_excused) {
    fail_msg("%s of arguments %zu and %zu: error %d, not %d", primitive->name, pair / ARGUMENTS,
             pair % ARGUMENTS, ord_error(), expected);
  }
  if (!result) return;
  char text[16];
  assert_int_equal(ord_element_count(result), ord_element_count(model));
  assert_true(ord_detect(result) == (ORD_ASC | ORD_DSC) || ord_element_count(result) > 1);
  assert_int_not_equal(ord_format(result, text, sizeof text), 0);
}

static void assert_every_primitive_scales(void) {
  ord_array *few[ARGUMENTS], *many[ARGUMENTS];
  alarm(SECONDS_TO_A_HANG);
  make_arguments(few, 200);
  make_arguments(many, MANY);
  for (size_t i = 0; i < ord_primitive_count(); i++) {
    const ord_primitive *primitive = ord_primitive_at(i);
    size_t pairs = primitive->arity == 2 ? ARGUMENTS * ARGUMENTS : ARGUMENTS;
    for (size_t pair = 0; pair < pairs; pair++) assert_scales(primitive, few, many, pair);
  }
  for (size_t i = 0; i < ARGUMENTS; i++) ord_release(few[i]), ord_release(many[i]);
}

static void count_call(const ord_trace_event *event, void *calls) {
  (void)event;
  ++*(size_t *)calls;
}

TEST(every_primitive_takes_countless_empty_cells) {
  size_t calls = 0;
  ord_set_trace(count_call, &calls);
  assert_every_primitive_scales();
  ord_set_trace(NULL, NULL);
  assert_int_not_equal(calls, 0);
}

TEST(intersect_and_without_keep_all_or_none) {
  ORD_AUTO ord_array *w = ord_new(ORD_I32, 2, (size_t[]){MANY, 0}, NULL);
  for (size_t cells = 0; cells < 2; cells++) {
    ORD_AUTO ord_array *x = ord_new(ORD_F64, 2, (size_t[]){cells, 0}, NULL);
    ORD_AUTO ord_array *members = ord_intersect(w, x);
    ORD_AUTO ord_array *others = ord_without(w, x);
    assert_true(members && others);
    assert_int_equal(ord_shape(members)[0], cells ? MANY : 0);
    assert_int_equal(ord_shape(others)[0], cells ? 0 : MANY);
  }
}

TEST(casts_and_claims_visit_none) {
  alarm(SECONDS_TO_A_HANG);
  ORD_AUTO ord_array *x = ord_new(ORD_F64, 2, (size_t[]){MANY, 0}, NULL);
  ord_assume(x, ORD_ASC | ORD_DSC);
  for (ord_type type = ORD_BIT; type < ORD_LIST; type++) {
    ORD_AUTO ord_array *cast = ord_cast(x, type);
    assert_int_equal(ord_detect(cast), ORD_ASC | ORD_DSC);
  }
  assert_int_equal(ord_error(), ORD_OK);
}

TEST(format_counts_the_text_that_it_does_not_write) {
  char text[12];
  alarm(SECONDS_TO_A_HANG);
  ORD_AUTO ord_array *x = ord_new(ORD_I8, 2, (size_t[]){MANY, 0}, NULL);
  assert_int_equal(ord_format(x, text, sizeof text), 4 * MANY);
  assert_string_equal(text, "[[], [], []");
  assert_int_equal(ord_format(x, NULL, 0), 4 * MANY);

  // Each axis of 2 doubles the text inside it, and adds the brackets and one separator.
  size_t shape[ORD_MAX_RANK] = {0}, length = 2;
  for (size_t axis = 0; axis < ORD_MAX_RANK - 1; axis++) shape[axis] = 2, length = 2 * length + 4;
  ORD_AUTO ord_array *deep = ord_new(ORD_I8, ORD_MAX_RANK, shape, NULL);
  assert_int_equal(ord_format(deep, text, sizeof text), length);

  ORD_AUTO ord_array *wide = ord_new(ORD_I8, 3, (size_t[]){1 << 16, (size_t)1 << 32, 0}, NULL);
  ORD_AUTO ord_array *prefixes = ord_prefixes(wide);
  assert_int_equal(ord_format(prefixes, text, sizeof text), SIZE_MAX);
}

int main(void) {
  // Checking and tracing only add to what a plain call does, so these tests cover that too.
  if (setenv("ORD_CHECK", "1", 1) != 0) return EXIT_FAILURE;
  const struct CMUnitTest tests[] = {
      ACCOUNTED(intersect_and_without_keep_all_or_none),
      ACCOUNTED(casts_and_claims_visit_none),
      ACCOUNTED(format_counts_the_text_that_it_does_not_write),
      ACCOUNTED(every_primitive_takes_countless_empty_cells),
  };
  return RUN_TESTS(tests);
}
