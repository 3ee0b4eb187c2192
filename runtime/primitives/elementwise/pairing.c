#include "primitives/elementwise/pairing.h"

#include "algorithms/gallop.h"
#include "algorithms/translate.h"
#include "call/arguments.h"
#include "call/compact_result.h"
#include "flags/signs.h"
#include "primitives/elementwise/computing_type.h"
#include "primitives/elementwise/elementwise_blocks.h"
#include "primitives/elementwise/elementwise_exact.h"
#include "primitives/elementwise/elementwise_sorted.h"
#include "primitives/elementwise/forecast.h"

// Returns false only if x is sure to hold no -0. It looks only in a long sorted list, where a
// search finds the zeros, and only if they are few enough to read one by one.
static bool may_hold_negative_zero(const ord_array *x) {
  unsigned flags = ord__element_flags(x);
  if (!flags || ord__bytes(x->type, x->count) < ORD__SEARCH_FROM_BYTES) return true;
  size_t i = ord__bin_of_number(x, ord__direction(flags), ord__real(0), false);
  size_t end = ord__bin_of_number(x, ord__direction(flags), ord__real(0), true);
  if (end - i > x->count / ORD__RUN_TO_SKIP_SCALAR) return true;
  while (i < end && !signbit(ord__element(x, i).real)) i++;
  return i < end;
}

// A trivial claim says that the result equals this argument, but not that its zeros keep their
// signs: -0 + 0 is 0. This runs the kernel on both zeros, and returns whether the argument is sure
// to come through unchanged.
static bool keeps_zeros(const ord__application *a, const ord_array *argument) {
  static const double ZEROS[2] = {0.0, -0.0};
  ord__application probe = *a;
  ord__operand zeros = {ZEROS, 2, 1, ORD_F64};
  if (a->w != a->x && (argument == a->w ? a->x : a->w)->count != 1) return false;
  if (argument == a->w) probe.left = zeros;
  if (argument == a->x) probe.right = zeros;
  probe.count = 2;
  probe.verifier = NULL;
  ord__elements results;
  ord__map_blocks(&probe, true, &results);
  return !signbit(ord__load_real(a->type, &results, 0)) &&
         (signbit(ord__load_real(a->type, &results, 1)) || !may_hold_negative_zero(argument));
}

// Returns whether an argument can itself serve as the result.
static bool returns_argument(const ord__application *a, const ord__deduction *d) {
  const ord_array *argument = d->equal_argument;
  if (!argument || argument->type != a->type) return false;
  if (ord__result_type(&a->row->claims, a->type) != a->type) return false;
  const ord__domain range = ord__known_range(argument);
  return range.whole || !ord__may_hold_zero(&range) || keeps_zeros(a, argument);
}

// Runs the row's kernel in the application's type. Returns false on a fault, found or forecast.
// Otherwise it sets *result, which is NULL after an error.
static bool try_kernel(ord__call *call, const ord__application *a, const ord__forecast *f,
                       ord_array **result) {
  bool fits = f->is_bounded && ord__holds(a->type, f->span.low, f->span.high);
  if (f->is_tight && !fits) return false;
  bool checked = !fits || !ord__pass_kernel_for(a->row, a->type, false);
  if (!checked) ord__note(call, "unchecked");
  if (a->verifier) ord__restart_verifier(a->verifier);
  ord_type type = ord__result_type(&a->row->claims, a->type);
  if (a->count > ORD__SMALL_RESULT) {
    *result = ord__make(call, type, a->rank, a->shape);
    return !*result || ord__map_blocks(a, checked, (*result)->data);
  }
  // A small result starts on the stack, so that the call allocates once even if it must widen.
  _Alignas(64) char small[ORD__SMALL_RESULT * sizeof(int64_t) + ORD__SLACK];
  if (!ord__map_blocks(a, checked, small)) return false;
  *result = ord__make(call, type, a->rank, a->shape);
  if (*result) ord__copy_bytes((*result)->data, small, ord__bytes(type, a->count));
  return true;
}

// Computes every element, moving on to wider types for as long as the result overflows.
static ord_array *compute(ord__call *call, const ord__application *a, const ord__deduction *d) {
  const ord__row *row = a->row;
  ord_array *result = NULL;
  if (a->type == ORD__WIDE) return ord__map_exactly(call, a);
  ord__note(call, "kernel");
  ord__forecast f = {.is_bounded = false};
  if (d->signs.w && d->signs.x && ord__is_worth_a_forecast(a)) f = ord__forecast_by_signs(a, d);
  if (try_kernel(call, a, &f, &result)) return result;
  if (!row->wide || ord__is_float(a->type)) {
    return ORD__FAIL(call, ORD_ERROR_DOMAIN, "%s", row->refusal);
  }
  ord__note(call, "widened");
  if (!f.is_bounded && ord__is_worth_a_forecast(a)) f = ord__forecast_by_sides(a);
  ord__application wider = *a;
  for (const uint8_t *type = ord__types[a->type].wider; ord__can_widen_to(row, *type, a->type);
       type++) {
    wider.type = *type;
    if (try_kernel(call, &wider, &f, &result)) return result;
  }
  if (a->verifier) ord__restart_verifier(a->verifier);
  return ord__map_exactly(call, a);
}

// Applies the row once to each value that the bits take, and gives every bit the result for its
// value.
static ord_array *translate_bits(ord__call *call, const ord__application *a, const ord_array *bits,
                                 ord__span span) {
  ord_array *values = ord__possible_values(call, bits, span);
  if (!values) return NULL;
  ord_array *w = a->w == bits ? values : a->w, *x = a->x == bits ? values : a->x;
  ord_array *entries = ORD__TEMPORARY(call, ord__pair_up(call, a->row, w, x));
  if (!entries && values->count == 2 && ord__bit(bits->data, 0)) {
    // An error must name the first element that fails. That may be the 1, so it is tried alone.
    ord_array *one = ord__possible_values(call, bits, (ord__span){1, 1});
    if (!one) return NULL;
    ORD__TEMPORARY(call, ord__pair_up(call, a->row, w == values ? one : w, x == values ? one : x));
  }
  return ord__translate(call, bits, span, entries);
}

static ord_array *choose_method(ord__call *call, const ord__application *a,
                                const ord__deduction *d) {
  if (returns_argument(a, d)) {
    ord__note(call, "argument");
    return d->equal_argument;
  }
  ord_type type = ord__result_type(&a->row->claims, a->type);
  ord_array *result = NULL;
  if (d->constant && type < ORD_F32 && ord__fits(type, *d->constant)) {
    ord__note(call, "fill");
    return ord__make_constant(call, type, *d->constant, a->rank, a->shape);
  }
  if (a->count > ORD__SMALL_RESULT && ord__map_shortcut(call, a, &result)) return result;
  const ord_array *list = a->w->rank ? a->w : a->x;
  ord__span span;
  bool has_one_list = a->row->claims.arity == 1 || a->w->rank == 0 || a->x->rank == 0;
  if (list->type == ORD_BIT && has_one_list && ord__has_few_values(call, list, &span)) {
    return translate_bits(call, a, list, span);
  }
  return compute(call, a, d);
}

// Makes a result to which undecided claims would give flags, and adds those that turn out true.
static ord_array *apply_verifying(ord__call *call, ord__application a, const ord__deduction *d,
                                  unsigned unverified, bool has_tuples) {
  ord__verifier verifier = ord__verifier_of(unverified, a.count / a.shape[0]);
  // Beside a proved flag, the ends decide the other one. Sorted tuples need not have sorted
  // columns, so they are compared once the result is complete.
  a.verifier = d->flags || has_tuples ? NULL : &verifier;
  ord_array *result = choose_method(call, &a, d);
  if (!result) return NULL;
  ord__note(call, "verified");
  ord__flag_result(call, result, d->flags);
  ord__add_verified_flags(&verifier, result);
  return result;
}

// Completes an application by choosing its type, and returns its result with the flags that the row
// claims.
static ord_array *apply(ord__call *call, ord__application *a, bool table) {
  const ord__claims *claims = &a->row->claims;
  bool compares = claims->method == ORD__METHOD_COMPARISON;
  if (a->w->type == a->x->type) {
    a->type = a->x->type;
  } else {
    a->type = compares ? ord__comparison_type(a->w, a->x) : ord__common_type(a->w, a->x);
  }
  if (!compares && !ord__computing_type(call, claims, &a->type)) return NULL;
  const ord__premises p = {a->w,    a->x, ord__known_range(a->w), ord__known_range(a->x), a->type,
                           a->rank, table};
  const ord__deduction d = ord__deduce(claims, &p);
  const unsigned unverified = ord__flags_to_verify(claims, &p, &d);
  if (unverified && a->count > 1 && a->shape[0] > 1) {
    return apply_verifying(call, *a, &d, unverified, ord__orders_tuples(&p));
  }
  ord_array *result = choose_method(call, a, &d);
  if (result) ord__flag_result(call, result, d.flags);
  return result;
}

static ord__operand operand(const ord_array *x, size_t each) {
  return (ord__operand){x->data, x->count, each, x->type};
}

// Returns how many neighbouring elements of a result of this count use each element of x. An
// argument of lower rank repeats each of its elements over a whole part of the other.
static size_t repeats(const ord_array *x, size_t count) {
  return x->count == count || x->count < 2 ? 1 : count / x->count;
}

ord_array *ord__pair_up(ord__call *call, const ord__row *row, ord_array *w, ord_array *x) {
  if (!ord__need_same_axes(call, w->shape, x->shape, ord__min(w->rank, x->rank))) return NULL;
  const ord_array *larger = w->rank > x->rank ? w : x;
  ord__application a = {.row = row, .w = w, .x = x, .rank = larger->rank, .count = larger->count};
  a.shape = larger->shape;
  a.left = operand(w, repeats(w, a.count));
  a.right = operand(x, repeats(x, a.count));
  return apply(call, &a, false);
}

ord_array *ord__tabulate(ord__call *call, const ord__row *row, ord_array *w, ord_array *x) {
  if (w->rank == 0 || x->rank == 0) return ord__pair_up(call, row, w, x);
  size_t shape[2 * ORD_MAX_RANK];
  memcpy(shape, w->shape, w->rank * sizeof *shape);
  memcpy(shape + w->rank, x->shape, x->rank * sizeof *shape);
  ord__application a = {
      .row = row, .w = w, .x = x, .rank = (size_t)w->rank + x->rank, .shape = shape};
  if (!ord__count_shape(call->name, a.rank, shape, &a.count)) return NULL;
  a.left = operand(w, x->count);
  a.right = operand(x, 1);
  return apply(call, &a, true);
}
