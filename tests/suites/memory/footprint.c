// How many allocations a call makes, and how much scratch memory it holds at its peak.
#include <stdio.h>
#include <string.h>

#include "support/bridge.h"
#include "support/expect.h"
#include "support/judge.h"
#include "support/notation.h"
#include "support/path.h"
#include "support/settings.h"

enum { SMALL_LENGTH = 16, SMALL_RESULT = 64 };

// What a call may hold beyond twice the bytes of its arguments and result.
enum { FIXED_BYTES = 16 << 10, TABLE_BYTES = 512 << 10, TABLE_BYTES_A_CELL = 128 };

// Union may instead hold this many copies of both arguments in its result's type, and FIXED_BYTES.
enum { UNION_COPIES = 5 };

typedef struct {
  bool succeeded;
  size_t requests, result_bytes, scratch_bytes;
  ord_type result_type;
} footprint;

static footprint measure(test_case c, bool with_flags) {
  ledger_open(&test_ledger);
  arguments lent = lend_arguments(c, with_flags);
  ledger_restart(&test_ledger);
  size_t before = test_ledger.live_bytes;
  ord_array *result = call_library(c.primitive->name, lent);
  footprint used = {result != NULL, test_ledger.requests, test_ledger.live_bytes - before,
                    test_ledger.peak_bytes - test_ledger.live_bytes,
                    result ? ord_type_of(result) : ORD_BIT};
  ord_release(result);
  release_arguments(lent);
  assert_true(ledger_close(&test_ledger));
  return used;
}

static void describe(test_case c, bool with_flags, footprint used) {
  (void)fprintf(stderr,
                "%s flags, path \"%s\": %zu requests, %zu bytes of result, %zu of scratch\n",
                with_flags ? "with" : "without", path_of(c, with_flags), used.requests,
                used.result_bytes, used.scratch_bytes);
  print_case(c, 0);
}

static bool small_calls_allocate_once(const ref_primitive *primitive) {
  size_t measured = 0;
  for (size_t i = 0; i < test_case_count(); i++) {
    generator g = numbered_generator(primitive->name, i);
    g.least = SMALL_LENGTH - 1, g.most = SMALL_LENGTH;
    test_case c = any_case(&g, primitive);
    const ref_array *want;
    if (c.x->count > SMALL_LENGTH || (c.w && c.w->count > SMALL_LENGTH) ||
        ref_apply(primitive, c.w, c.x, REF_ROUND_ONCE, &want) != REF_ANSWERED ||
        want->count > SMALL_RESULT) {
      continue;
    }
    for (int with_flags = 0; with_flags < 2; with_flags++, measured++) {
      footprint used = measure(c, with_flags);
      if (used.requests <= 1) continue;
      describe(c, with_flags, used);
      return false;
    }
  }
  return measured > 0;
}

// Random cases seldom reach the bound with a result that overflows, or with as many groups.
TEST(the_largest_small_results_allocate_once) {
  static const written_call calls[] = {
      {"multiply_table", "u8: 0 255*7", "u8: 255*8"},
      {"subtract_table", "u32: 0*15 7", "u32: 4294967295*4"},
      {"add_table", "i64: 9223372036854775807*8", "i64: 0..7"},
      {"group", "i8: 63 0..14", "f64: 0..15"},
      {"group_indices", NULL, "i8: 63 0..14"},
  };
  for (size_t i = 0; i < 2 * COUNT_OF(calls); i++) {
    const written_call *call = &calls[i / 2];
    test_case c = {ref_find_primitive(call->name), parse_array(call->w), parse_array(call->x)};
    footprint used = measure(c, i % 2);
    assert_true(used.succeeded);
    assert_int_equal(used.requests, 1);
  }
}

static size_t cell_count(const ref_array *x) { return x->count / (x->cell_size + !x->cell_size); }

enum { GROUPED_BYTES_A_CELL = 40 };

static bool is_grouped_or_joined(const ref_primitive *primitive) {
  return primitive->form == REF_MOVING || strstr(primitive->name, "_by") ||
         strcmp(primitive->name, "counts") == 0 || strcmp(primitive->name, "as_of") == 0 ||
         strcmp(primitive->name, "equal_pairs") == 0;
}

static size_t scratch_bound(test_case c, bool with_flags, footprint used) {
  if (strcmp(c.primitive->name, "union") == 0) {
    size_t merged_bits = (c.w->count + c.x->count) * ref_type_bits(used.result_type);
    return UNION_COPIES * ((merged_bits + 7) / 8) + FIXED_BYTES;
  }
  bool has_w = ref_arity(c.primitive) == 2;
  size_t cells = (has_w ? cell_count(c.w) : 0) + cell_count(c.x);
  size_t bound =
      2 * (packed_size(c.x) + (has_w ? packed_size(c.w) : 0) + used.result_bytes) + FIXED_BYTES;
  if (is_grouped_or_joined(c.primitive))
    bound +=
        GROUPED_BYTES_A_CELL * (has_w && c.w->rank != c.x->rank ? c.w->count + c.x->count : cells);
  const char *path = path_of(c, with_flags);
  if (strstr(path, "hash") || strstr(path, "lookup table") || strstr(path, "bitmap")) {
    // Needles may stand under several axes, and each may be a cell in the table.
    size_t most_cells = has_w && c.w->rank != c.x->rank ? c.w->count + c.x->count : cells;
    bound += TABLE_BYTES + TABLE_BYTES_A_CELL * most_cells;
  }
  return bound;
}

static bool is_within_bound(test_case c) {
  for (int with_flags = 0; with_flags < 2; with_flags++) {
    footprint used = measure(c, with_flags);
    if (!used.succeeded || used.scratch_bytes <= FIXED_BYTES) continue;
    if (used.scratch_bytes <= scratch_bound(c, with_flags, used)) continue;
    describe(c, with_flags, used);
    return false;
  }
  return true;
}

static bool scratch_stays_within_its_bound(const ref_primitive *primitive) {
  size_t cases = test_case_count() / (primitive->form == REF_OWN_FUNCTION ? 4 : 16) + 4;
  for (size_t i = 0; i < cases; i++) {
    test_case c = numbered_case(primitive, 4 * i + 3);  // the longer ones
    if (is_affordable(c) && !is_within_bound(c)) return false;
  }
  return true;
}

static ref_array *random_cells(ord_type type, size_t length, size_t size) {
  random_source source = random_seeded(length, "cells", size);
  const size_t shape[] = {length, size};
  ref_array *x = ref_new(type, size > 1 ? 2 : 1, shape);
  for (size_t i = 0; i < x->count; i++)
    ref_set_integer(x, i, random_up_to(&source, type == ORD_BIT ? 1 : 127));
  return x;
}

// An index weighs most beside short cells, and a conversion beside bits.
static bool short_cells_stay_within_the_bound(const ref_primitive *primitive) {
  static const struct {
    ord_type type;
    size_t size;
  } cells[] = {{ORD_BIT, 2}, {ORD_BIT, 17}, {ORD_I8, 2}, {ORD_I8, 5}, {ORD_I64, 1}, {ORD_I64, 2}};
  bool is_dyadic = ref_arity(primitive) == 2;
  for (size_t i = 0; i < COUNT_OF(cells); i++) {
    ref_free_all();
    const ref_array *x = random_cells(cells[i].type, 50000, cells[i].size);
    const ref_array *bits = random_cells(ORD_BIT, 50000, cells[i].size);
    if (!is_within_bound((test_case){primitive, is_dyadic ? ref_slice(x, 0, 9000, 0) : NULL, x}))
      return false;
    if (is_dyadic && !is_within_bound((test_case){primitive, ref_slice(x, 0, 10, 0), bits}))
      return false;
  }
  // Few enough for indices of 16 bits, beside which any scratch weighs most.
  return is_dyadic ||
         is_within_bound((test_case){primitive, NULL, random_cells(ORD_BIT, 30000, 3)});
}

static bool opposed_bits_stay_within_the_bound(const ref_primitive *primitive) {
  const ref_array *w = parse_array("bit: 1*3000 0*4000"), *x = parse_array("bit: 0*20000 1*26000");
  return is_within_bound((test_case){primitive, ref_alias(w, ORD_DSC), ref_alias(x, ORD_ASC)});
}

// Runs of 15 are too short to go first, and leave the result little room.
static ref_array *ascending_runs(ord_type type, size_t length, size_t size) {
  const size_t shape[] = {length, size};
  ref_array *x = ref_new(type, size > 1 ? 2 : 1, shape);
  for (size_t i = 0; i < x->count; i++) ref_set_integer(x, i, (int64_t)(i / size / 15));
  return x;
}

static bool reordered_sides_stay_within_the_bound(const ref_primitive *primitive) {
  const ref_array *reversed = NULL;
  ref_apply(ref_find_primitive("reverse"), NULL, ascending_runs(ORD_I16, 100000, 1), REF_ROUND_ONCE,
            &reversed);
  const ref_array *down = ref_alias(reversed, ORD_DSC);
  const ref_array *rounded = ref_alias(ascending_runs(ORD_I64, 30000, 2), ORD_ASC);
  const ref_array *floats = ref_alias(ref_new(ORD_F64, 2, (size_t[]){1, 2}), ORD_ASC);
  return is_within_bound((test_case){primitive, down, down}) &&
         is_within_bound((test_case){primitive, random_cells(ORD_I16, 90000, 1), down}) &&
         is_within_bound((test_case){primitive, floats, rounded});
}

static bool rows_without_elements_take_none(const ref_primitive *primitive) {
  const size_t shape[] = {1000000, 0};
  const ref_array *x = ref_new(ORD_I32, 2, shape);
  return measure((test_case){primitive, x, x}, true).scratch_bytes == 0;
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(the_largest_small_results_allocate_once)};
  int status = RUN_TESTS(tests) | run_for_each_primitive(small_calls_allocate_once);
  static const char *const sorting[] = {"sort_down", "grade_up", "merge", "union"};
  for (size_t i = 0; i < COUNT_OF(sorting); i++)
    status |= run_for_primitive(ref_find_primitive(sorting[i]), short_cells_stay_within_the_bound);
  status |= run_for_primitive(ref_find_primitive("progressive_index_of"),
                              opposed_bits_stay_within_the_bound);
  status |= run_for_primitive(ref_find_primitive("union"), reordered_sides_stay_within_the_bound);
  status |= run_for_primitive(ref_find_primitive("union"), rows_without_elements_take_none);
  return run_for_each_primitive(scratch_stays_within_its_bound) | status;
}
