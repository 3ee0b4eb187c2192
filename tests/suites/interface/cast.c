// ord_cast between every two types: it keeps values and flags, or refuses.
#include <stdio.h>

#include "reference/compare.h"
#include "support/bridge.h"
#include "support/difference.h"
#include "support/expect.h"
#include "support/notation.h"
#include "support/settings.h"

static ref_array *nearest_in(ord_type type, const ref_array *x) {
  ref_array *converted = ref_new(type, x->rank, x->shape);
  for (size_t i = 0; i < x->count; i++) converted->data[i] = nearest_value(x, i, type, 0);
  converted->flags = x->flags;
  return converted;
}

static void assert_cast_is_exact(const ref_array *x, ord_type type, bool with_flags) {
  const ref_array *want = nearest_in(type, x);
  ord_array *lent = lend(x, with_flags ? x->flags : 0);
  ord_array *result = ord_cast(lent, type);
  ord_release(lent);
  const char *fault = NULL;
  if (ref_compare_cells(x, 0, want, 0, x->count) != 0) {
    if (result || ord_error() != ORD_ERROR_DOMAIN) fault = "must fail with a domain error";
  } else {
    fault = result ? find_difference(read_back(result), want, (leeway){false, with_flags}).what
                   : "must not fail";
  }
  ord_release(result);
  ord_clear_error();
  if (!fault) return;
  print_array(stderr, "x", x, 0);
  fail_msg("cast to %s: %s", ref_type_name(type), fault);
}

TEST(random_arrays_keep_their_values_or_are_refused) {
  for (size_t i = 0; i < test_case_count(); i++) {
    generator g = numbered_generator("cast", i);
    ord_type from = any_type(&g);
    // By way of a third type, so that the values often fit a narrower one.
    ref_array *frame = any_frame(&g, from, any_length(&g));
    frame->type = any_type(&g);
    const ref_array *x = nearest_in(from, any_values(&g, frame, ANY_ORDER));
    x = ref_alias(x, x->flags & ref_true_flags(x));
    for (ord_type to = ORD_BIT; to <= ORD_F64; to++) {
      assert_cast_is_exact(x, to, true);
      assert_cast_is_exact(x, to, false);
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
        assert_cast_is_exact(x, to, true);
        assert_cast_is_exact(x, to, false);
      }
    }
  }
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
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ACCOUNTED(random_arrays_keep_their_values_or_are_refused),
      ACCOUNTED(values_at_the_limits_of_each_type),
      ACCOUNTED(a_refusal_names_the_value_and_the_type),
      ACCOUNTED(lists_and_unknown_types_are_refused),
      ACCOUNTED(a_failed_allocation_is_reported),
  };
  return RUN_TESTS(tests);
}
