// Every elementwise primitive, fold and scan, in every type, on sorted steps whose ends prove
// something: a sign, a narrow range, or that nothing overflows. Random cases seldom line all of
// that up for one type.

#include "reference/compare.h"
#include "reference/families.h"
#include "support/expect.h"
#include "support/judge.h"
#include "support/notation.h"

// Longer than a block, and long enough in bytes for a search, or for the ends to rule out an
// overflow.
enum { LENGTH = 540, SEARCHED_BYTES = 20000 };

// Three ascending values each. A type takes the nearest values that it has.
static const char *const landscapes[] = {
    "f64: 0 0 0",   "f64: 0 0 1",     "f64: 1 2 7",        "f64: -7 -2 -1",
    "f64: -1 -0 0", "f64: -2 0.5 11", "f64: -inf 1 1e300", "f64: -1 inf nan",
};
static const char *const long_landscapes[] = {"f64: 0 0 1", "f64: 1 2 7", "f64: -7 -2 -1",
                                              "f64: -1e300 -2 -1"};
static const char *const scalars[] = {"f64 (): 0",  "f64 (): 1",    "f64 (): 2",
                                      "f64 (): -1", "f64 (): 1e30", "f64 (): nan"};

static ref_array *stretched(const char *text, ord_type type, size_t length, bool down) {
  const ref_array *levels = parse_array(text);
  ref_array *x = ref_new(type, levels->rank, &length);
  for (size_t level = 0; level < levels->count; level++) {
    ref_value value = nearest_value(levels, down ? levels->count - 1 - level : level, type, 0);
    for (size_t i = level * x->count / levels->count; i < x->count; i++) x->data[i] = value;
  }
  x->flags = ref_true_flags(x);
  return x;
}

static bool holds_both_ways(const ref_primitive *primitive, const ref_array *a,
                            const ref_array *b) {
  return judge_case((test_case){primitive, a, b}).passed &&
         judge_case((test_case){primitive, b, a}).passed;
}

static bool holds_on(const ref_primitive *primitive, const char *landscape, ord_type type,
                     bool down) {
  ref_free_all();
  const ref_array *x = stretched(landscape, type, LENGTH, down);
  if (primitive->form != REF_DYAD) return judge_case((test_case){primitive, NULL, x}).passed;
  if (!holds_both_ways(primitive, x, ref_reverse(x)) ||
      !judge_case((test_case){primitive, x, ref_alias(x, x->flags)}).passed) {
    return false;
  }
  if (ref_is_comparison(primitive->operation) && ref_type_bits(type) == 64) {
    x = stretched(landscape, type, SEARCHED_BYTES / sizeof(int64_t), down);
  }
  for (size_t i = 0; i < COUNT_OF(scalars); i++) {
    if (!holds_both_ways(primitive, x, stretched(scalars[i], type, 1, false))) return false;
  }
  return true;
}

static bool holds_when_long(const ref_primitive *primitive, const char *landscape, ord_type type) {
  ref_free_all();
  const ref_array *x =
      stretched(landscape, type, SEARCHED_BYTES * (size_t)8 / ref_type_bits(type), false);
  if (primitive->form != REF_DYAD) return judge_case((test_case){primitive, NULL, x}).passed;
  return holds_both_ways(primitive, x, ref_reverse(x)) &&
         holds_both_ways(primitive, x, stretched("f64 (): 2", type, 1, false)) &&
         judge_case((test_case){primitive, x, ref_alias(x, x->flags)}).passed;
}

static bool holds_on_every_landscape(const ref_primitive *primitive) {
  for (ord_type type = ORD_BIT; type <= ORD_F64; type++) {
    for (size_t i = 0; type != ORD_BIT && i < COUNT_OF(long_landscapes); i++) {
      if (!holds_when_long(primitive, long_landscapes[i], type)) return false;
    }
    for (size_t i = 0; i < 2 * COUNT_OF(landscapes); i++) {
      if (!holds_on(primitive, landscapes[i / 2], type, i % 2)) return false;
    }
  }
  return true;
}

int main(void) {
  int status = 0;
  for (size_t i = 0; i < ref_primitive_count(); i++) {
    const ref_primitive *primitive = ref_primitive_at(i);
    if (primitive->form != REF_DYAD &&
        (ref_arity(primitive) == 2 || primitive->form == REF_OWN_FUNCTION))
      continue;
    status |= run_for_primitive(primitive, holds_on_every_landscape);
  }
  return status;
}
