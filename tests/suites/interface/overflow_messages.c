// The message of an overflow names the first element that fails, whatever method the call took.
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "support/bridge.h"
#include "support/expect.h"
#include "support/judge.h"
#include "support/notation.h"

enum { MESSAGE_BYTES = 160 };

typedef struct {
  char text[24];
} digits;

static digits show(ref_int value) {
  digits shown;
  (void)snprintf(shown.text, sizeof shown.text, "%s%" PRIu64, value < 0 ? "-" : "",
                 (uint64_t)(value < 0 ? -value : value));
  return shown;
}

static bool fits_64_bits(ref_range range) {
  return ref_type_holds(ORD_I64, range) || ref_type_holds(ORD_U64, range);
}

typedef struct {
  test_case call;
  char cause[MESSAGE_BYTES];  // empty if the call does not overflow
} prediction;

// Takes the reference's steps in order. One of the arguments is a scalar, unless both are one list.
static void predict(void *context) {
  prediction *p = context;
  const ref_primitive *primitive = p->call.primitive;
  const ref_array *x = p->call.x, *w = p->call.w ? p->call.w : x;
  bool is_backward = primitive->form == REF_REVERSE_SCAN,
       is_scan = is_backward || primitive->form == REF_SCAN;
  size_t count = w->count > x->count ? w->count : x->count;
  ref_range results = {0, 0};
  ref_int result = 0;
  for (size_t i = 0; i < count; i++) {
    size_t at = is_backward ? count - 1 - i : i;
    ref_int left = is_scan ? result : w->data[w->rank ? at : 0].i,
            right = x->data[x->rank ? at : 0].i;
    result = is_scan && i == 0 ? right : ref_operate_on_integers(primitive->operation, left, right);
    if (!fits_64_bits((ref_range){result, result})) {
      bool is_pair = primitive->form != REF_MONAD;
      (void)snprintf(p->cause, MESSAGE_BYTES, "the result for %s%s%s does not fit 64 bits",
                     is_pair ? show(left).text : "", is_pair ? " and " : "", show(right).text);
      return;
    }
    results = ref_range_union(results, (ref_range){result, result});
  }
  if (fits_64_bits(results)) return;
  (void)snprintf(p->cause, MESSAGE_BYTES, "no 64-bit type holds both %s and %s",
                 show(results.low).text, show(results.high).text);
}

// Returns whether the call overflows. One that the reference refuses must fail in another way.
static bool assert_message(test_case c) {
  prediction p = {.call = c};
  bool is_refused = ref_attempt(predict, &p) == REF_REFUSED;
  for (int with_flags = 0; with_flags < 2 && (is_refused || *p.cause); with_flags++) {
    arguments lent = lend_arguments(c, with_flags);
    assert_null(call_library(c.primitive->name, lent));
    release_arguments(lent);
    if (!strstr(ord_error_message(), p.cause)) print_case(c, 0);
    assert_error(is_refused ? ORD_ERROR_DOMAIN : ORD_ERROR_OVERFLOW, p.cause);
  }
  return *p.cause;
}

// Returns a list of the type's least and greatest values and of one between, in one of four orders.
static const ref_array *extreme_list(ord_type type, size_t length, unsigned order) {
  ref_range range = ref_type_range(type);
  const ref_int values[] = {range.low, range.high / 2, range.high};
  ref_array *x = ref_new_vector(type, length);
  bool is_sorted = order & 1, starts_high = order & 2;
  for (size_t i = 0; i < length; i++) {
    size_t place = is_sorted ? 3 * i / length : i % 3;
    ref_set_integer(x, i, values[starts_high ? 2 - place : place]);
  }
  return ref_alias(x, !is_sorted ? 0 : starts_high ? ORD_DSC : ORD_ASC);
}

static size_t overflows_with(const ref_primitive *primitive, const ref_array *list) {
  static const char *const scalars[] = {"i64 (): -9223372036854775808", "i8 (): -1",
                                        "u64 (): 18446744073709551615"};
  if (ref_arity(primitive) == 1) return assert_message((test_case){primitive, NULL, list});
  size_t overflows =
      primitive->form == REF_DYAD && assert_message((test_case){primitive, list, list});
  for (size_t i = 0; i < COUNT_OF(scalars); i++) {
    const ref_array *scalar = parse_array(scalars[i]);
    overflows += assert_message((test_case){primitive, scalar, list});
    overflows += assert_message((test_case){primitive, list, scalar});
  }
  return overflows;
}

static bool names_the_first_element_that_fails(const ref_primitive *primitive) {
  // These are on either side of the lengths at which the methods change.
  static const size_t lengths[] = {3, 100, 511, 512, 3000};
  size_t overflows = 0;
  for (ord_type type = ORD_BIT; type <= ORD_U64; type++) {
    for (size_t i = 0; i < 4 * COUNT_OF(lengths); i++) {
      ref_free_all();
      overflows += overflows_with(primitive, extreme_list(type, lengths[i / 4], i % 4));
    }
  }
  return overflows > 0;
}

int main(void) {
  static const char *const names[] = {"add",           "subtract",
                                      "span",          "multiply",
                                      "and",           "or",
                                      "floor_divide",  "negate",
                                      "not",           "subtract_table",
                                      "add_scan",      "add_reverse_scan",
                                      "multiply_scan", "multiply_reverse_scan"};
  int status = 0;
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    status |= run_for_primitive(ref_find_primitive(names[i]), names_the_first_element_that_fails);
  }
  return status;
}
