// Each shortcut is the path taken, in both directions and for narrow, 64-bit and float elements,
// and gives what the call gives without flags.
#include <stdlib.h>
#include <string.h>

#include "support/expect.h"
#include "support/path.h"

enum { N = 1 << 17, RUN = 4096 };

// NONE stands for the missing argument of a monadic primitive. The last few are never reversed.
typedef enum {
  NONE,
  DISTINCT,
  OTHERS,
  OPPOSITE,
  SHORT_RUNS,
  LONG_RUNS,
  SPARSE_RUNS,
  FEW,
  HANDFUL,
  PATTERN,
  COUNTS,
  MASK,
  ROWS,
  SHUFFLED,
  SCATTERED,
  NARROW,
  SHORTS,
  RANDOM_MASK,
  RANGE_MASK,
  FEW_SHUFFLED,
  FEW_UP,
  ZERO,
  TEN,
  HOUR,
  UP,
  DOWN,
} input;

static int64_t value_of(input kind, int64_t i) {
  int64_t mixed = (int64_t)(mix_bits((uint64_t)i) % (1 << 24));
  switch (kind) {
    case OTHERS:
    case OPPOSITE:
      return i + i / 3;
    case SHORT_RUNS:
    case ROWS:
      return i / 3;
    case LONG_RUNS:
      return i / RUN;
    case SPARSE_RUNS:
      return i / (4 * (int64_t)RUN) * 100000;
    case FEW:
    case FEW_UP:
      return i * 1000;
    case COUNTS:
      return i / (N / 4);
    case MASK:
      return i > N / 3;
    case SHUFFLED:
    case FEW_SHUFFLED:
      return mixed % N;
    case SCATTERED:
      return mixed * 100;
    case NARROW:
    case SHORTS:
      return mixed % 100;
    case RANDOM_MASK:
      return mixed % 2;
    case RANGE_MASK:
      return i >= 1000 && i < 9000;
    case ZERO:
      return 0;
    case TEN:
      return 10;
    case HOUR:
      return 3600;
    default:
      return i;
  }
}

static ord_array *make(input kind, ord_type type, bool down, bool with_flags) {
  if (kind == NONE) return NULL;
  bool few = kind == FEW || kind == FEW_UP || kind == FEW_SHUFFLED,
       scalar = kind >= ZERO && kind <= HOUR;
  size_t count = scalar ? 1 : few ? 100 : kind == HANDFUL || kind == PATTERN ? 3 : N;
  down = kind == DOWN || (kind < SHUFFLED && down != (kind == OPPOSITE));
  int64_t *values = malloc(count * sizeof *values);
  assert_non_null(values);
  for (size_t i = 0; i < count; i++) {
    values[i] = value_of(kind, (int64_t)(down ? count - 1 - i : i));
  }
  const size_t rows[] = {N / 2, 2};
  ORD_AUTO ord_array *wide = ord_new(ORD_I64,
                                     scalar         ? 0
                                     : kind == ROWS ? 2
                                                    : 1,
                                     kind == ROWS ? rows : &count, values);
  free(values);
  // Scattered values are too large for f32, and masks are bits.
  bool is_mask = kind == MASK || kind == RANDOM_MASK || kind == RANGE_MASK;
  ord_array *x = ord_cast(wide, is_mask                                ? ORD_BIT
                                : kind == SHORTS                       ? ORD_I16
                                : kind == SCATTERED && type == ORD_F32 ? ORD_F64
                                                                       : type);
  if (with_flags) ord_detect(x);
  return x;
}

typedef struct {
  const char *primitive;
  input w, x;
  const char *path;
  const char *descending_path;  // if it differs
  bool integers_only;
} shortcut;

static const shortcut SHORTCUTS[] = {
    {"sort_up", NONE, DISTINCT, "argument", "reverse", false},
    {"sort_down", NONE, ROWS, "reverse", "argument", false},
    {"grade_up", NONE, SHORT_RUNS, "range", "runs", false},
    {"grade_down", NONE, ROWS, "runs", "range", false},
    {"bins_up", UP, OTHERS, "merge", NULL, false},
    {"bins_down", DOWN, OTHERS, "merge", NULL, false},
    {"lower_bound", UP, FEW, "binary search", NULL, false},
    {"bins_up", UP, SHUFFLED, "table of ranks", NULL, false},
    {"bins_up", UP, LONG_RUNS, "gallop and fill", NULL, false},
    {"bins_up", FEW_UP, DISTINCT, "search the needles", NULL, false},
    {"index_of", DISTINCT, OTHERS, "merge", NULL, false},
    {"index_of", DISTINCT, OPPOSITE, "merge", NULL, false},
    {"index_of", DISTINCT, FEW_SHUFFLED, "binary search", NULL, false},
    {"index_of", FEW, DISTINCT, "gallop and fill", NULL, false},
    {"index_of", ROWS, ROWS, "packed, merge", NULL, true},
    {"progressive_index_of", SHORT_RUNS, OPPOSITE, "merge", NULL, false},
    {"member_of", OPPOSITE, DISTINCT, "merge", NULL, false},
    {"member_of", FEW, DISTINCT, "binary search", NULL, false},
    {"find", PATTERN, DISTINCT, "search and fill", NULL, false},
    {"merge", DISTINCT, OPPOSITE, "network", NULL, false},
    {"merge", FEW, DISTINCT, "binary search, interleave", NULL, false},
    {"union", DISTINCT, OTHERS, "network", NULL, false},
    {"intersect", DISTINCT, OPPOSITE, "merge", NULL, false},
    {"without", OTHERS, DISTINCT, "merge", NULL, false},
    {"min_fold", NONE, DISTINCT, "ends", NULL, false},
    {"max_fold", NONE, DISTINCT, "ends", NULL, false},
    {"max_scan", NONE, DISTINCT, "argument", "fill", false},
    {"min_scan", NONE, DISTINCT, "fill", "argument", false},
    {"max_reverse_scan", NONE, DISTINCT, "fill", "argument", false},
    {"and_fold", NONE, MASK, "ends", NULL, false},
    {"add", DISTINCT, ZERO, "argument", NULL, false},
    {"subtract", DISTINCT, ZERO, "argument", NULL, false},
    {"multiply", SHUFFLED, ZERO, "fill", NULL, true},
    {"add", DISTINCT, OTHERS, "unchecked", NULL, true},
    {"subtract", DISTINCT, OTHERS, "unchecked", NULL, true},
    {"less", DISTINCT, HOUR, "search and fill", NULL, false},
    {"equal", HOUR, SHORT_RUNS, "search and fill", NULL, false},
    {"floor_divide", DISTINCT, HOUR, "runs", NULL, true},
    {"floor_divide", SHUFFLED, HOUR, "multiply by reciprocal", NULL, true},
    {"power", LONG_RUNS, TEN, "runs", NULL, false},
    {"sqrt", NONE, SPARSE_RUNS, "runs", NULL, false},
    {"add_fold", NONE, LONG_RUNS, "runs", NULL, true},
    {"add_fold", NONE, MASK, "binary search", NULL, false},
    {"add_scan", NONE, LONG_RUNS, "runs", NULL, true},
    {"equal_scan", NONE, MASK, "runs", NULL, false},
    {"not_equal_scan", NONE, MASK, "runs", NULL, false},
    {"count_indices", NONE, LONG_RUNS, "ends, runs", NULL, false},
    {"count_indices", NONE, SHORT_RUNS, "neighbours", NULL, false},
    {"indices", NONE, COUNTS, "runs", NULL, false},
    {"indices", NONE, MASK, "range", NULL, false},
    {"replicate", COUNTS, SHUFFLED, "runs", NULL, false},
    {"replicate", MASK, SHUFFLED, "view", NULL, false},
    {"replicate", RANGE_MASK, SHUFFLED, "view", NULL, false},
    {"replicate", RANDOM_MASK, SHUFFLED, "compress", NULL, false},
    {"group", LONG_RUNS, SHUFFLED, "runs, views", NULL, false},
    {"group_indices", NONE, LONG_RUNS, "runs", NULL, false},
    {"match", LONG_RUNS, LONG_RUNS, "runs", NULL, false},
    {"deduplicate", NONE, LONG_RUNS, "samples", NULL, true},
    {"deduplicate", NONE, SPARSE_RUNS, "runs", NULL, false},
    {"deduplicate", NONE, SHORT_RUNS, "neighbours", NULL, false},
    {"deduplicate", NONE, ROWS, "runs", NULL, false},
    {"mark_firsts", NONE, LONG_RUNS, "runs", NULL, false},
    {"classify", NONE, SPARSE_RUNS, "runs", NULL, false},
    {"classify", NONE, SHORT_RUNS, "neighbours", NULL, false},
    {"occurrence_count", NONE, LONG_RUNS, "runs", NULL, false},
    {"occurrence_count", NONE, SHORT_RUNS, "neighbours", NULL, false},
    {"take", TEN, SHUFFLED, "view", NULL, false},
    {"drop", TEN, SHUFFLED, "view", NULL, false},
    {"prefixes", NONE, FEW, "views", NULL, false},
    {"suffixes", NONE, FEW, "views", NULL, false},
    {"select", LONG_RUNS, SHUFFLED, "ends, runs", NULL, false},
    {"select", SHORT_RUNS, SHORTS, "shuffle", NULL, false},
    {"select", UP, SHUFFLED, "copy", NULL, false},
    {"select", FEW, SHUFFLED, "gather", NULL, false},
    // Without flags.
    {"sort_up", NONE, NARROW, "counting", NULL, true},
    {"sort_up", NONE, SCATTERED, "radix", NULL, false},

    {"grade_up", NONE, NARROW, "counting", NULL, true},
    {"grade_up", NONE, SCATTERED, "radix", NULL, false},
    {"deduplicate", NONE, SHUFFLED, "bitmap", NULL, false},
    {"classify", NONE, SHUFFLED, "lookup table", NULL, false},
    {"index_of", SCATTERED, SCATTERED, "hash", NULL, false},
    {"index_of", SHUFFLED, HANDFUL, "scan", NULL, false},
};

static ord_array *apply(const shortcut *s, ord_type type, bool down, bool with_flags) {
  const ord_primitive *primitive = ord_find_primitive(s->primitive, 0);
  ORD_AUTO ord_array *w = make(s->w, type, down, with_flags);
  ORD_AUTO ord_array *x = make(s->x, type, down, with_flags);
  return w ? primitive->dyadic(w, x) : primitive->monadic(x);
}

static void check(const shortcut *s, ord_type type, bool down) {
  const char *wanted = down && s->descending_path ? s->descending_path : s->path;
  ORD_AUTO ord_array *fast = apply(s, type, down, true);
  if (!fast || !strstr(latest_path(), wanted)) {
    fail_msg("%s of %s, %s, went by \"%s\" and not \"%s\" %s", s->primitive, ord_type_name(type),
             down ? "descending" : "ascending", latest_path(), wanted, ord_error_message());
  }
  ORD_AUTO ord_array *plain = apply(s, type, down, false);
  assert_result(ord_match(fast, plain), "bit (): 1");
}

TEST(each_shortcut_is_taken) {
  static const ord_type TYPES[] = {ORD_I32, ORD_I64, ORD_F32, ORD_F64};
  watch_paths();
  for (size_t i = 0; i < COUNT_OF(SHORTCUTS); i++) {
    for (size_t t = 0; t < (SHORTCUTS[i].integers_only ? 2 : COUNT_OF(TYPES)); t++) {
      check(&SHORTCUTS[i], TYPES[t], false);
      check(&SHORTCUTS[i], TYPES[t], true);
    }
  }
}

TEST(bins_verifies_once_and_remembers) {
  watch_paths();
  ORD_AUTO ord_array *w = make(UP, ORD_I32, false, false);
  ORD_AUTO ord_array *x = make(TEN, ORD_I64, false, false);
  assert_result(ord_bins_up(w, x), "i32 (): 11");
  assert_string_equal(latest_path(), "verify, binary search");
  assert_result(ord_bins_up(w, x), "i32 (): 11");
  assert_string_equal(latest_path(), "binary search");
}

TEST(adding_zero_still_clears_a_negative_zero) {
  static const written_call calls[] = {{"add", "f64: -1*3000 0.0 -0.0 0.0 1*3000", "f64 (): 0.0"},
                                       {"add", "f32 (): 0.0", "f32: 1*6000 -0.0"},
                                       {"add", "f64: -0.0*3000 1*3000", "f64 (): 0.0"}};
  assert_calls_agree(calls, COUNT_OF(calls));
}

// Only a few of the two gigabytes are ever touched.
TEST(indices_of_sorted_counts_go_past_32_bits) {
  const size_t length = ((size_t)1 << 31) + 2;
  int8_t *counts = calloc(length, 1);
  assert_non_null(counts);
  memset(counts + length - 3, 2, 3);
  ORD_AUTO ord_array *x = ord_wrap(ORD_I8, 1, &length, counts, free, counts);
  ord_assume(x, ORD_ASC);
  assert_result(ord_indices(x), "i64: 2147483647*2 2147483648*2 2147483649*2");
}

TEST(views_share_memory) {
  ORD_AUTO ord_array *x = make(SHUFFLED, ORD_I32, false, false);
  ORD_AUTO ord_array *ten = make(TEN, ORD_I32, false, false);
  ORD_AUTO ord_array *keys = make(LONG_RUNS, ORD_I32, false, true);
  ORD_AUTO ord_array *mask = make(MASK, ORD_BIT, false, true);
  ORD_AUTO ord_array *dropped = ord_drop(ten, x);
  ORD_AUTO ord_array *groups = ord_group(keys, x);
  ORD_AUTO ord_array *kept = ord_replicate(mask, x);
  const int32_t *data = ord_data(x);
  assert_ptr_equal(ord_data(dropped), data + 10);
  assert_ptr_equal(ord_data(ord_item(groups, 2)), data + 2 * (size_t)RUN);
  assert_ptr_equal(ord_data(kept), data + N / 3 + 1);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(each_shortcut_is_taken),
                                     cmocka_unit_test(bins_verifies_once_and_remembers),
                                     cmocka_unit_test(adding_zero_still_clears_a_negative_zero),
                                     cmocka_unit_test(indices_of_sorted_counts_go_past_32_bits),
                                     cmocka_unit_test(views_share_memory)};
  return RUN_TESTS(tests);
}
