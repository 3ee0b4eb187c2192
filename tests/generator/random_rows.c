// Runs every primitive whose name starts with "random_" on sorted lists and tuples that pass
// through the values on the command line. Each result must have only true flags, and be the same
// without flags.
#include <stdlib.h>
#include <string.h>

#include "support/expect.h"

enum { LONGEST = 5000, TRIES = 150, MOST_TRAPS = 8 };

static int64_t traps[MOST_TRAPS];
static size_t trap_count, flagged_results;

// A sorted list without flags, or NULL if the type does not hold it.
static ord_array *sorted_list(random_source *source, ord_type type, size_t length) {
  static int64_t values[LONGEST];
  static const int64_t RUNS[] = {1, 1, 1, 2, 400};
  const int64_t run = PICK(source, RUNS), step = random_percent(source, 50) ? 1 : -1;
  const int64_t trap = traps[random_below(source, trap_count)];
  const int64_t place = (int64_t)random_below(source, length + length / 4);
  for (int64_t i = 0; i < (int64_t)length; i++) values[i] = trap + step * (i / run - place / run);
  ORD_AUTO ord_array *list = ord_new(ORD_I64, 1, &length, values);
  return ord_cast(list, type);
}

static ord_array *copy_of(ord_array *x) {
  return ord_new(ord_type_of(x), ord_rank(x), ord_shape(x), ord_data(x));
}

// Sorted pairs whose second column goes the other way, so that any tie in the first breaks their
// order.
static ord_array *pairs_from(ord_array *list) {
  ORD_AUTO ord_array *backward = ord_reverse(list);
  return ord_beside(list, backward);
}

static void check_call(const ord_primitive *primitive, ord_array *w, ord_array *x) {
  ORD_AUTO ord_array *plain_w = copy_of(w);
  ORD_AUTO ord_array *plain_x = copy_of(x);
  ord_detect(w), ord_detect(x);
  const bool is_dyadic = primitive->arity == 2;
  ORD_AUTO ord_array *result = is_dyadic ? primitive->dyadic(w, x) : primitive->monadic(x);
  ORD_AUTO ord_array *plain =
      is_dyadic ? primitive->dyadic(plain_w, plain_x) : primitive->monadic(plain_x);
  assert_int_equal(result == NULL, plain == NULL);
  if (!result) return;
  ORD_AUTO ord_array *copy = copy_of(result);
  if (ord_flags(result) & ~ord_detect(copy)) fail_msg("%s has a false flag", primitive->name);
  assert_int_equal(ord_type_of(result), ord_type_of(plain));
  ORD_AUTO ord_array *fresh = copy_of(plain);
  ORD_AUTO ord_array *same = ord_match(copy, fresh);
  if (*(const uint8_t *)ord_data(same) % 2 == 0) fail_msg("%s depends on flags", primitive->name);
  flagged_results += ord_flags(result) && ord_element_count(result) > 1;
}

static void check_primitive(const ord_primitive *primitive) {
  static const ord_type TYPES[] = {ORD_I16, ORD_I32, ORD_I64, ORD_U32, ORD_U64, ORD_F32, ORD_F64};
  const bool is_table = strstr(primitive->name, "_table") != NULL;
  for (size_t i = 0; i < TRIES; i++) {
    random_source source = random_seeded(1, primitive->name, i);
    const size_t length = random_magnitude(&source, LONGEST);
    const ord_type type = PICK(&source, TYPES);
    ORD_AUTO ord_array *list = sorted_list(&source, type, length);
    ORD_AUTO ord_array *other = sorted_list(&source, type, is_table ? 3 : length);
    ORD_AUTO ord_array *scalar = ord_scalar_i64(PICK(&source, traps));
    if (!list || !other) continue;
    ord_array *const pairs[][2] = {{list, other}, {list, scalar}, {scalar, list}, {list, list}};
    const size_t pair = primitive->arity == 1 ? 3 : random_below(&source, is_table ? 3 : 4);
    check_call(primitive, pairs[pair][0], pairs[pair][1]);
    if (i % 4 != 0) continue;
    ORD_AUTO ord_array *tuples = pairs_from(list);
    check_call(primitive, pair == 2 ? scalar : tuples, pair < 2 ? pairs[pair][1] : tuples);
  }
}

TEST(flags_are_true_and_change_no_value) {
  for (size_t i = 0; i < ord_primitive_count(); i++) {
    const ord_primitive *primitive = ord_primitive_at(i);
    if (strncmp(primitive->name, "random_", 7) == 0) check_primitive(primitive);
  }
  assert_true(flagged_results > 0);
}

int main(int count, char **arguments) {
  for (int i = 1; i < count && trap_count < MOST_TRAPS; i++) {
    traps[trap_count++] = strtoll(arguments[i], NULL, 10);
  }
  const struct CMUnitTest tests[] = {cmocka_unit_test(flags_are_true_and_change_no_value)};
  return RUN_TESTS(tests);
}
