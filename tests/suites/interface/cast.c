// The conversions between every two types. ord_cast and ord_get_elements keep values or refuse, and
// ord_cast_rounded gives the nearest.
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "reference/compare.h"
#include "support/bridge.h"
#include "support/difference.h"
#include "support/expect.h"
#include "support/guarded.h"
#include "support/notation.h"
#include "support/path.h"
#include "support/settings.h"

static ref_array *nearest_in(ord_type type, const ref_array *x) {
  ref_array *converted = ref_new(type, x->rank, x->shape);
  for (size_t i = 0; i < x->count; i++) converted->data[i] = nearest_value(x, i, type, 0);
  converted->flags = x->flags;
  return converted;
}

// Returns x with its values unchanged, or NULL if the type does not hold them.
static const ref_array *exactly_in(ord_type type, const ref_array *x) {
  const ref_array *want = nearest_in(type, x);
  return ref_compare_cells(x, 0, want, 0, x->count) == 0 ? want : NULL;
}

static double nearest_whole(double value) {
  const double away = round(value);
  return fabs(away - value) == 0.5 ? 2 * round(value / 2) : away;
}

// Returns x rounded, with the flags that are owed, or NULL if an integer would be out of range.
static const ref_array *rounded_in(ord_type type, const ref_array *x) {
  if (x->type == type || (ref_is_integer(type) && ref_is_integer(x->type))) {
    return exactly_in(type, x);
  }
  ref_array *rounded = ref_new(ref_is_float(type) ? type : ORD_F64, x->rank, x->shape);
  for (size_t i = 0; i < x->count; i++) {
    const double value = ref_real_at(x, i);
    if (type == ORD_F32) {
      // An integer must not be rounded twice, by way of a double.
      rounded->data[i].f = ref_is_float(x->type) ? (float)value : (float)x->data[i].i;
    } else {
      rounded->data[i].f = type == ORD_F64 ? value : nearest_whole(value);
    }
  }
  rounded->flags = x->cell_size == 1 || x->flags == REF_BOTH ? x->flags : 0;
  return ref_is_float(type) ? rounded : exactly_in(type, rounded);
}

// Releases the result. `want` is NULL if the call had to be refused.
static void assert_converted(const char *name, ord_array *result, const ref_array *want,
                             const ref_array *x, ord_type type, bool owes_flags) {
  const char *fault = NULL;
  if (!want) {
    if (result || ord_error() != ORD_ERROR_DOMAIN) fault = "must fail with a domain error";
  } else {
    fault = result ? find_difference(read_back(result), want, (leeway){false, owes_flags}).what
                   : "must not fail";
  }
  ord_release(result);
  ord_clear_error();
  if (!fault) return;
  print_array(stderr, "x", x, 0);
  fail_msg("%s to %s: %s", name, ref_type_name(type), fault);
}

// Reads a part of `source`, which has the values of x, into a buffer that ends at a guard page.
static void assert_part_is_read(ord_array *source, const ref_array *x, size_t first, size_t count,
                                ord_type type) {
  enum { DIRT = 0xa5 };
  ref_array *part = ref_new_vector(x->type, count);
  for (size_t i = 0; i < count; i++) part->data[i] = x->data[first + i];
  const size_t size = (count * ref_type_bits(type) + 7) / 8;
  uint8_t *buffer = memset(guarded_allocate(size, false), DIRT, size);
  ord_array *result = NULL;
  if (ord_get_elements(source, first, count, type, buffer) == ORD_OK) {
    result = ord_new(type, 1, &count, buffer);
    if (type == ORD_BIT && count % 8) assert_int_equal(buffer[size - 1] >> count % 8, 0);
  } else {
    for (size_t i = 0; i < size; i++) assert_int_equal(buffer[i], DIRT);
  }
  guarded_free(buffer, size, false);
  assert_converted("get_elements", result, exactly_in(type, part), part, type, false);
}

static void assert_all_conversions(ord_array *source, const ref_array *x, ord_type type,
                                   bool with_flags) {
  assert_part_is_read(source, x, 0, x->count, type);
  assert_part_is_read(source, x, x->count / 3, x->count / 2, type);
  assert_converted("cast_rounded", ord_cast_rounded(source, type), rounded_in(type, x), x, type,
                   with_flags);
  assert_converted("cast", ord_cast(source, type), exactly_in(type, x), x, type, with_flags);
}

static void assert_converts(const ref_array *x, ord_type type, bool with_flags) {
  ORD_AUTO ord_array *lent = lend(x, with_flags ? x->flags : 0);
  assert_all_conversions(lent, x, type, with_flags);
}

TEST(random_arrays_are_converted_or_refused) {
  for (size_t i = 0; i < test_case_count(); i++) {
    generator g = numbered_generator("cast", i);
    ord_type from = any_type(&g);
    // By way of a third type, so that the values often fit a narrower one.
    ref_array *frame = any_frame(&g, from, any_length(&g));
    frame->type = any_type(&g);
    const ref_array *x = nearest_in(from, any_values(&g, frame, ANY_ORDER));
    x = ref_alias(x, x->flags & ref_true_flags(x));
    for (ord_type to = ORD_BIT; to <= ORD_F64; to++) {
      assert_converts(x, to, true);
      assert_converts(x, to, false);
    }
  }
}

TEST(values_at_the_limits_of_each_type) {
  for (ord_type edge = ORD_BIT; edge <= ORD_U64; edge++) {
    ref_array *limits = ref_new_vector(edge, 2);
    limits->data[0].i = ref_type_range(edge).low;
    limits->data[1].i = ref_type_range(edge).high;
    for (size_t k = 0; k < (size_t)REF_ELEMENT_TYPES * 2 * 3; k++) {
      ord_type from = (ord_type)(k / 6);
      ref_array *x = ref_new_vector(from, 40);
      for (size_t i = 0; i < x->count; i++) ref_set_integer(x, i, 0);
      x->data[k % 2 ? x->count - 1 : 0] = nearest_value(limits, k % 2, from, (int)(k % 3) - 1);
      x->flags = ref_true_flags(x);
      for (ord_type to = ORD_BIT; to <= ORD_F64; to++) {
        assert_converts(x, to, true);
        assert_converts(x, to, false);
      }
    }
  }
}

enum { PROGRESSION_LENGTH = 20000 };

// A cast to the same type returns its argument, and the trace says how that is held.
static bool is_unwritten(ord_array *x) {
  watch_paths();
  ord_release(ord_cast(x, ord_type_of(x)));
  ord_set_trace(NULL, NULL);
  return strstr(latest_path(), "held as");
}

// Returns a list that is held as runs, or if `lengths` is NULL, as a progression down to a
// scalar.
static ord_array *compact_list(const char *lengths, const char *values) {
  ORD_AUTO_SCOPE ord_scope *s = ord_scope_new();
  ord_array *x = ord_own(s, unflagged(values));
  if (lengths) return ord_replicate(ord_own(s, unflagged(lengths)), x);
  ord_array *range = ord_own(s, ord_range(ord_own_i64(s, PROGRESSION_LENGTH)));
  return ord_reverse(ord_own(s, ord_add(x, range)));
}

TEST(compact_lists_are_converted_and_reading_leaves_them_unwritten) {
  static const char *const LISTS[][2] = {
      {"i32: 1 511 3 2000 6000", "f64: 2.5 -0.25 1e300 nan 7"},
      {"i32: 3000 2 6000", "f32: 0.5 1.5 70000.25"},
      {"i32: 3000 1000 1000", "i64: 9007199254740993 1 0"},
      {"i32: 9 262000 700", "bit: 1 0 1"},
      {NULL, "i32 (): -100"},
      {NULL, "i64 (): 16757218"},
  };
  for (size_t i = 0; i < COUNT_OF(LISTS); i++) {
    ORD_AUTO ord_array *twin = compact_list(LISTS[i][0], LISTS[i][1]);
    const ref_array *x = read_back(twin);
    for (ord_type to = ORD_BIT; to <= ORD_F64; to += x->type == ORD_BIT ? ORD_F32 : 1) {
      ORD_AUTO ord_array *list = compact_list(LISTS[i][0], LISTS[i][1]);
      assert_part_is_read(list, x, 5, 1100, to);
      assert_part_is_read(list, x, x->count - 701, 701, to);
      assert_true(is_unwritten(list));
      assert_all_conversions(list, x, to, true);
    }
  }
}

TEST(ties_go_to_even_and_f32_overflows_to_infinity) {
  ORD_AUTO ord_array *halves = flagged("f64: -2.5 -0.5 0.49999999999999994 0.5 1.5 2.5 127.49");
  assert_result(ord_cast_rounded(halves, ORD_I8), "i8: -2 0 0 0 2 2 127");
  ORD_AUTO ord_array *wide = flagged("f64: -1e300 16777217 16777219 1e300 nan");
  assert_result(ord_cast_rounded(wide, ORD_F32), "f32: -inf 16777216 16777220 inf nan");
  ORD_AUTO ord_array *edge = flagged("f32: 0 127.5");
  assert_refused(ord_cast_rounded(edge, ORD_I8), ORD_ERROR_DOMAIN, "cast_rounded: 128 does not");
}

TEST(tuples_that_rounding_reverses_lose_their_flag) {
  ORD_AUTO ord_array *x = flagged("f64 (2 2): 1 9 1.000000001 3");
  assert_int_equal(ord_flags(x), ORD_ASC);
  ORD_AUTO ord_array *narrow = ord_cast_rounded(x, ORD_F32);
  ORD_AUTO ord_array *whole = ord_cast_rounded(x, ORD_I8);
  assert_int_equal(ord_flags(narrow) | ord_flags(whole), 0);
  assert_result(ord_retain(narrow), "f32 (2 2): 1 9 1 3");
  assert_result(ord_retain(whole), "i8 (2 2): 1 9 1 3");
}

TEST(a_bad_request_to_read_is_refused) {
  ORD_AUTO ord_array *x = unflagged("i16: 1 300 2");
  ORD_AUTO ord_array *list = ord_prefixes(x);
  int32_t out[4] = {0};
  const struct {
    const ord_array *x;
    size_t first, count;
    void *buffer;
    const char *message;
    ord_type type;
    ord_status status;
  } requests[] = {
      {NULL, 0, 0, out, "get_elements: an argument is NULL", ORD_I32, ORD_ERROR_ARGUMENT},
      {list, 0, 1, out, "list of arrays", ORD_I32, ORD_ERROR_TYPE},
      {x, 0, 1, out, "not an element type", ORD_LIST, ORD_ERROR_TYPE},
      {x, 0, 4, out, "4 from index 0 is out of range for 3", ORD_I32, ORD_ERROR_INDEX},
      {x, 4, 0, out, "out of range", ORD_I32, ORD_ERROR_INDEX},
      {x, 2, SIZE_MAX, out, "out of range", ORD_I32, ORD_ERROR_INDEX},
      {x, 0, 1, NULL, "the buffer is NULL", ORD_I32, ORD_ERROR_ARGUMENT},
      {x, 0, 1, (char *)out + 2, "aligned to 4 bytes", ORD_I32, ORD_ERROR_ARGUMENT},
      {x, 0, 3, out, "300 does not fit u8", ORD_U8, ORD_ERROR_DOMAIN},
  };
  for (size_t i = 0; i < COUNT_OF(requests); i++) {
    assert_int_equal(ord_get_elements(requests[i].x, requests[i].first, requests[i].count,
                                      requests[i].type, requests[i].buffer),
                     requests[i].status);
    assert_error(requests[i].status, requests[i].message);
  }
  assert_int_equal(out[0] | out[1], 0);
  assert_int_equal(ord_get_elements(x, 3, 0, ORD_I32, NULL), ORD_OK);
}

TEST(reading_allocates_nothing) {
  ORD_AUTO ord_array *x = compact_list(NULL, "i64 (): 0");
  static float out[PROGRESSION_LENGTH];
  const size_t requests = test_ledger.requests;
  assert_int_equal(ord_get_elements(x, 0, COUNT_OF(out), ORD_F32, out), ORD_OK);
  assert_true(out[0] == PROGRESSION_LENGTH - 1);
  assert_int_equal(test_ledger.requests, requests);
}

TEST(a_refusal_names_the_value_and_the_type) {
  ORD_AUTO ord_array *x = unflagged("i16: 1 300 2");
  assert_refused(ord_cast(x, ORD_U8), ORD_ERROR_DOMAIN, "cast: ");
  assert_refused(ord_cast(x, ORD_U8), ORD_ERROR_DOMAIN, "300");
  assert_refused(ord_cast(x, ORD_U8), ORD_ERROR_DOMAIN, "u8");
}

TEST(lists_and_unknown_types_are_refused) {
  ORD_AUTO ord_array *x = unflagged("i16: 1 2");
  ORD_AUTO ord_array *list = ord_prefixes(x);
  assert_refused(ord_cast(x, ORD_LIST), ORD_ERROR_TYPE, "cast: ");
  assert_refused(ord_cast(x, (ord_type)99), ORD_ERROR_TYPE, "cast: ");
  assert_refused(ord_cast(list, ORD_I16), ORD_ERROR_TYPE, "cast: ");
  assert_null(ord_cast(NULL, ORD_I16));
}

TEST(a_failed_allocation_is_reported) {
  ORD_AUTO ord_array *x = unflagged("i16: 0..999");
  test_ledger.refuse_request = test_ledger.requests + 1;
  assert_refused(ord_cast(x, ORD_F32), ORD_ERROR_MEMORY, "cast: ");
  ORD_AUTO ord_array *reals = unflagged("f64: 0.5*2000");
  for (ord_type to = ORD_U64; to <= ORD_F32; to++) {
    test_ledger.refuse_request = test_ledger.requests + 1;
    assert_refused(ord_cast_rounded(reals, to), ORD_ERROR_MEMORY, "cast_rounded: ");
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ACCOUNTED(random_arrays_are_converted_or_refused),
      ACCOUNTED(values_at_the_limits_of_each_type),
      ACCOUNTED(compact_lists_are_converted_and_reading_leaves_them_unwritten),
      ACCOUNTED(ties_go_to_even_and_f32_overflows_to_infinity),
      ACCOUNTED(tuples_that_rounding_reverses_lose_their_flag),
      ACCOUNTED(a_bad_request_to_read_is_refused),
      ACCOUNTED(reading_allocates_nothing),
      ACCOUNTED(a_refusal_names_the_value_and_the_type),
      ACCOUNTED(lists_and_unknown_types_are_refused),
      ACCOUNTED(a_failed_allocation_is_reported),
  };
  return RUN_TESTS(tests);
}
