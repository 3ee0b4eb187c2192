// Checks the arguments, applies the row's claims and chooses the method.
#include "primitives/elementwise/elementwise.h"

#include "algorithms/gallop.h"
#include "algorithms/translate.h"
#include "array/elements.h"
#include "call/arguments.h"
#include "flags/signs.h"
#include "primitives/elementwise/elementwise_blocks.h"
#include "primitives/elementwise/elementwise_exact.h"
#include "primitives/elementwise/elementwise_short.h"
#include "primitives/elementwise/elementwise_sorted.h"

bool ord__choose_other_type(ord__call *call, const ord__claims *claims, ord_type *type) {
  ord_type best = ORD__WIDE;
  for (ord_type other = ORD_BIT; other < ORD_F32 && *type != ORD__WIDE; other++) {
    if (!ord__has_type(claims->types, other) || !ord__includes(other, *type)) continue;
    if (best == ORD__WIDE || ord__types[other].bits < ord__types[best].bits) best = other;
  }
  if (best == ORD__WIDE && (ord__is_float(*type) || !ord__has_type(claims->types, ORD__WIDE))) {
    best = ORD_F64;
  }
  if (!ord__has_type(claims->types, best)) {
    return ORD__FAIL(call, ORD_ERROR_TYPE, "does not take %s",
                     *type == ORD__WIDE ? "u64 with a signed type" : ord__types[*type].name);
  }
  *type = best;
  return true;
}

static bool exact_in(ord_type type, const ord_array *x) {
  return x->rank == 0 ? ord__fits(type, ord__element(x, 0)) : ord__includes(type, x->type);
}

// A type that holds both arguments exactly, or ORD__WIDE.
static ord_type comparison_type(const ord_array *w, const ord_array *x) {
  if (x->rank == 0 && exact_in(w->type, x)) return w->type;
  if (w->rank == 0 && exact_in(x->type, w)) return x->type;
  ord_type type = ord__common_type(w, x);
  return type != ORD_F64 || (exact_in(type, w) && exact_in(type, x)) ? type : ORD__WIDE;
}

// A long sorted list shows its zeros to a search, and that is all there is to read of it.
static bool may_hold_negative_zero(const ord_array *x) {
  unsigned flags = ord__element_flags(x);
  if (!flags || ord__bytes(x->type, x->count) < ORD__SEARCH_FROM_BYTES) return true;
  size_t i = ord__bin_of_number(x, ord__direction(flags), ord__real(0), false);
  size_t end = ord__bin_of_number(x, ord__direction(flags), ord__real(0), true);
  if (end - i > x->count / ORD__RUN_TO_SKIP_SCALAR) return true;
  while (i < end && !signbit(ord__element(x, i).real)) i++;
  return i < end;
}

// By the claim the result equals the argument. This tries whether its zeros keep their signs too.
static bool keeps_zeros(const ord__application *a, const ord_array *argument) {
  static const double ZEROS[2] = {0.0, -0.0};
  ord__application probe = *a;
  ord__operand zeros = {ZEROS, 2, 1, ORD_F64};
  if (a->row->claims.arity == 2 && (argument == a->w ? a->x : a->w)->count != 1) return false;
  if (argument == a->w) probe.left = zeros;
  if (argument == a->x) probe.right = zeros;
  probe.count = 2;
  ord__elements results;
  ord__map_blocks(&probe, true, &results);
  return !signbit(ord__load_real(a->type, &results, 0)) &&
         (signbit(ord__load_real(a->type, &results, 1)) || !may_hold_negative_zero(argument));
}

static bool returns_argument(const ord__application *a, const ord__deduction *d) {
  const ord_array *argument = d->equal_argument;
  if (!argument || argument->type != a->type) return false;
  if (ord__result_type(&a->row->claims, a->type) != a->type) return false;
  const ord__domain *range = argument == a->w ? &d->w_range : &d->x_range;
  return range->whole || !ord__may_hold_zero(range) || keeps_zeros(a, argument);
}

// The first and the last of sorted elements, whichever is less, or else the limits of the type.
static ord__span known_ends(const ord_array *x) {
  if (!ord__element_flags(x)) {
    return (ord__span){ord__types[x->type].least, ord__types[x->type].most};
  }
  return (ord__span){ord__element(x, 0).whole, ord__element(x, x->count - 1).whole};
}

// What the ends of the arguments show of an integer result.
typedef struct {
  ord__span span;         // that holds it, if `bounded`
  bool bounded, reached;  // the latter if it takes both ends of that span
} forecast;

// Extends a span by the results at some corners of two pairs of ends. Like ends go first.
static void cover_corners(ord__span *span, const ord__row *row, ord__span w, ord__span x,
                          size_t count) {
  const ord__wide corners[4][2] = {
      {w.low, x.low}, {w.high, x.high}, {w.low, x.high}, {w.high, x.low}};
  for (size_t i = 0; i < count; i++) {
    ord__wide value = 0;
    row->wide(corners[i][0], corners[i][1], &value);
    // Every type holds the 0 that the span starts from.
    if (value < span->low) span->low = value;
    if (value > span->high) span->high = value;
  }
}

static bool is_worth_a_forecast(const ord__application *a) {
  return ord__bytes(a->type, a->count) >= ORD__FORECAST_FROM_BYTES &&
         ord__pass_kernel_for(a->row, a->type, false);
}

// A result that is monotone in each argument lies between those at the corners of their spans. If
// it is sorted too, two of the corners are its ends.
static forecast forecast_of(const ord__application *a, const ord__deduction *d) {
  forecast f = {{0, 0}, false, false};
  if (!d->signs.w || !d->signs.x || !is_worth_a_forecast(a)) return f;
  f.bounded = true;
  f.reached = d->flags && a->rank == 1 && ord__flags(a->w) && ord__flags(a->x);
  cover_corners(&f.span, a->row, known_ends(a->w), known_ends(a->x), f.reached ? 2 : 4);
  return f;
}

// Empty, with its ends crossed, if x has nothing on that side.
static ord__span side_of_zero(const ord_array *x, bool is_above) {
  ord__span ends = known_ends(x);
  ord__span span = ends.low <= ends.high ? ends : (ord__span){ends.high, ends.low};
  return is_above ? (ord__span){span.low > 0 ? span.low : 0, span.high}
                  : (ord__span){span.low, span.high < 0 ? span.high : 0};
}

// The same for one that is monotone on each side of 0, as a product is. After an overflow, this
// shows that a wider type needs no check.
static forecast forecast_by_sides(const ord__application *a) {
  forecast f = {{0, 0}, false, false};
  if (ord__types[a->type].bits > 32 || !is_worth_a_forecast(a)) return f;
  for (unsigned sides = 0; sides < 4; sides++) {
    ord__span w = side_of_zero(a->w, sides & 1), x = side_of_zero(a->x, sides & 2);
    if (w.low > w.high || x.low > x.high) continue;
    ord__signs signs =
        ord__signs_over(&a->row->claims, &(ord__domain){(double)w.low, (double)w.high, false, true},
                        &(ord__domain){(double)x.low, (double)x.high, false, true});
    if (!signs.w || !signs.x) return f;
    cover_corners(&f.span, a->row, w, x, 4);
  }
  f.bounded = true;
  return f;
}

ord_type ord__map_short_wider(const ord__row *row, const ord_array *list, const void *left,
                              const void *right, ord__short_list *results) {
  ord__short_list w, x;
  for (const uint8_t *type = ord__types[list->type].wider;
       ord__can_widen_to(row, *type, list->type); type++) {
    ord__convert(ord__buffer(w.words, *type), ord__buffer((void *)left, list->type), list->count);
    ord__convert(ord__buffer(x.words, *type), ord__buffer((void *)right, list->type), list->count);
    if (ord__map_kernel_for(row, *type)(results->words, w.words, x.words, list->count))
      return *type;
  }
  return ORD__WIDE;
}

// False on a fault. Otherwise *result is the result, or NULL after an error.
static bool try_kernel(ord__call *call, const ord__application *a, const forecast *f,
                       ord_array **result) {
  bool fits = f->bounded && ord__holds(a->type, f->span.low, f->span.high);
  if (f->reached && !fits) return false;
  bool checked = !fits || !ord__pass_kernel_for(a->row, a->type, false);
  if (!checked) ord__note(call, "unchecked");
  ord_type type = ord__result_type(&a->row->claims, a->type);
  if (a->count > ORD__SMALL_RESULT) {
    *result = ord__make(call, type, a->rank, a->shape);
    return !*result || ord__map_blocks(a, checked, (*result)->data);
  }
  _Alignas(64) char small[ORD__SMALL_RESULT * sizeof(int64_t) + ORD__SLACK];
  if (!ord__map_blocks(a, checked, small)) return false;
  *result = ord__make(call, type, a->rank, a->shape);
  if (*result) ord__copy_bytes((*result)->data, small, ord__bytes(type, a->count));
  return true;
}

static ord_array *compute(ord__call *call, const ord__application *a, const ord__deduction *d) {
  const ord__row *row = a->row;
  ord_array *result = NULL;
  if (a->type == ORD__WIDE) return ord__map_exactly(call, a);
  ord__note(call, "kernel");
  forecast f = forecast_of(a, d);
  if (try_kernel(call, a, &f, &result)) return result;
  if (!row->wide || ord__is_float(a->type)) {
    return ORD__FAIL(call, ORD_ERROR_DOMAIN, "%s", row->refusal);
  }
  ord__note(call, "widened");
  if (!f.bounded) f = forecast_by_sides(a);
  ord__application wider = *a;
  for (const uint8_t *type = ord__types[a->type].wider; ord__can_widen_to(row, *type, a->type);
       type++) {
    wider.type = *type;
    if (try_kernel(call, &wider, &f, &result)) return result;
  }
  return ord__map_exactly(call, a);
}

static ord_array *pair_up(ord__call *call, const ord__row *row, ord_array *w, ord_array *x);

static ord_array *map_values(ord__call *call, const ord__application *a, const ord_array *bits,
                             ord__span span) {
  ord_array *values = ord__possible_values(call, bits, span);
  if (!values) return NULL;
  ord_array *w = a->w == bits ? values : a->w, *x = a->x == bits ? values : a->x;
  return ord__translate(call, bits, span, ORD__TEMPORARY(call, pair_up(call, a->row, w, x)));
}

static ord_array *choose_method(ord__call *call, const ord__application *a,
                                const ord__deduction *d) {
  if (returns_argument(a, d)) {
    ord__note(call, "argument");
    return d->equal_argument;
  }
  ord_type type = ord__result_type(&a->row->claims, a->type);
  ord_array *result = NULL;
  if (d->constant && type < ORD_F32 && ord__fits(type, ord__real(*d->constant))) {
    ord__note(call, "fill");
    result = ord__make(call, type, a->rank, a->shape);
    if (result) ord__fill_number(result, 0, a->count, ord__real(*d->constant));
    return result;
  }
  if (a->count > ORD__SMALL_RESULT && ord__map_shortcut(call, a, &result)) return result;
  const ord_array *list = a->w->rank ? a->w : a->x;
  ord__span span;
  if (list->type == ORD_BIT && (a->row->claims.arity == 1 || a->w->rank == 0 || a->x->rank == 0) &&
      ord__has_few_values(call, list, &span)) {
    return map_values(call, a, list, span);
  }
  return compute(call, a, d);
}

// The range of a table's right argument, all of which meets each element of the left. The ends of
// sorted rows do not bound the elements between them, and here a pass is a small part of the work.
static ord__domain table_range(ord__call *call, const ord_array *x) {
  if (x->rank < 2 || !ord__flags(x) || !ord__is_float(x->type)) {
    return ord__known_range(x);
  }
  ord__elements ends = ord__extremes(call, x);
  double low = ord__load_real(x->type, &ends, 0), high = ord__load_real(x->type, &ends, 1);
  return isnan(high) ? ord__known_range(x) : (ord__domain){low, high, false, false};
}

static ord_array *apply(ord__call *call, ord__application *a, bool table) {
  const ord__claims *claims = &a->row->claims;
  bool compares = claims->method == ORD__METHOD_COMPARISON;
  if (a->w->type == a->x->type) {
    a->type = a->x->type;
  } else {
    a->type = compares ? comparison_type(a->w, a->x) : ord__common_type(a->w, a->x);
  }
  if (!compares && !ord__computing_type(call, claims, &a->type)) return NULL;
  ord__deduction d;
  d.w_range = ord__known_range(a->w);
  d.x_range =
      table && a->count > 0 && ord__flags(a->w) ? table_range(call, a->x) : ord__known_range(a->x);
  ord__deduce(&d, claims, a->w, a->x, a->type, a->rank, table);

  ord_array *result = choose_method(call, a, &d);
  if (result) ord__flag_result(call, result, d.flags);
  return result;
}

static ord__operand operand(const ord_array *x, size_t each) {
  return (ord__operand){x->data, x->count, each, x->type};
}

// An argument of lower rank repeats each of its elements over a cell of the other.
static size_t repeats(const ord_array *x, size_t count) {
  return x->count == count || x->count < 2 ? 1 : count / x->count;
}

static ord_array *pair_up(ord__call *call, const ord__row *row, ord_array *w, ord_array *x) {
  if (!ord__need_same_axes(call, w->shape, x->shape, ord__min(w->rank, x->rank))) return NULL;
  const ord_array *larger = w->rank > x->rank ? w : x;
  ord__application a = {.row = row, .w = w, .x = x, .rank = larger->rank, .count = larger->count};
  a.shape = larger->shape;
  a.left = operand(w, repeats(w, a.count));
  a.right = operand(x, repeats(x, a.count));
  return apply(call, &a, false);
}

static ord_array *tabulate(ord__call *call, const ord__row *row, ord_array *w, ord_array *x) {
  if (w->rank == 0 || x->rank == 0) return pair_up(call, row, w, x);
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

ord_array *ord__call_elementwise(const char *name, const ord__row *row, ord_array *w,
                                 ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, name, row->claims.arity, w, x, false)) return NULL;
  // What is traced or checked must go the way that it would otherwise have gone.
  if (call.watch && ord__try_short(name, row, w, x, &call.made)) {
    ord__note(&call, "kernel");
    return ord__end(&call, call.made);
  }
  return ord__end(&call, pair_up(&call, row, w, x));
}

ord_array *ord__call_table(const char *name, const ord__row *row, ord_array *w, ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, name, 2, w, x, false)) return NULL;
  return ord__end(&call, tabulate(&call, row, w, x));
}
