#include "primitives/elementwise/elementwise_sorted.h"
#include "algorithms/gallop.h"
#include "algorithms/runs.h"
#include "flags/signs.h"
#include "primitives/elementwise/elementwise_blocks.h"

// Compared with a scalar, an ascending list falls into these stretches, and a descending one into
// their reverse. A comparison has one outcome throughout each.
enum { BELOW, EQUAL, ABOVE, NANS, STRETCHES };

static bool is_nan_at(const ord_array *x, size_t i) {
  return ord__is_float(x->type) && isnan(ord__load_real(x->type, x->data, i));
}

ord_array *ord__compare_by_search(ord__call *call, const ord__row *row, const ord_array *w,
                                  const ord_array *x, const ord_array *list, size_t rank,
                                  const size_t *shape) {
  const ord_array *scalar = list == x ? w : x;
  static const double ORDERS[STRETCHES] = {[BELOW] = -1, [EQUAL] = 0, [ABOVE] = 1, [NANS] = NAN};
  static const double ZEROS[STRETCHES] = {0};
  ord__note(call, "search and fill");
  ord_array *result = ord__make_for_runs(call, ORD_BIT, rank, shape, STRETCHES);
  if (!result) return NULL;
  // Comparing a stand-in for each stretch with 0 gives a bit for its outcome.
  uint8_t outcomes[sizeof(uint64_t)];
  ord__map_kernel_for(row, ORD_F64)(outcomes, list == w ? ORDERS : ZEROS,
                                    list == w ? ZEROS : ORDERS, STRETCHES);
  unsigned direction = ord__direction(ord__flags(list));
  bool up = direction == ORD_ASC;
  size_t n = list->count, nan_edge = up ? n : 0;
  if (is_nan_at(scalar, 0)) {
    // Every pair then includes a NaN.
    outcomes[0] = ord__bit(outcomes, NANS) ? UINT8_MAX : 0;
  }
  if (is_nan_at(list, up ? n - 1 : 0)) {
    nan_edge = ord__bin_of_number(list, direction, ord__real(NAN), !up);
  }
  // The border between two stretches with the same outcome need not be found.
  bool equal = ord__bit(outcomes, EQUAL);
  size_t equal_start = 0, equal_end = up ? nan_edge : n;
  if (ord__bit(outcomes, up ? BELOW : ABOVE) != equal) {
    equal_start = ord__bin_of_element(list, direction, scalar, false);
  }
  if (ord__bit(outcomes, up ? ABOVE : BELOW) != equal) {
    equal_end = ord__bin_of_element(list, direction, scalar, true);
  }
  const size_t ends_up[STRETCHES] = {equal_start, equal_end, nan_edge, n};
  const size_t ends_down[STRETCHES] = {nan_edge, equal_start, equal_end, n};
  const size_t *ends = up ? ends_up : ends_down;
  uint8_t bits[STRETCHES];
  int64_t edges[STRETCHES + 1] = {0};
  for (size_t part = 0; part < STRETCHES; part++) {
    bits[part] = ord__bit(outcomes, up ? part : STRETCHES - 1 - part);
    edges[part + 1] = (int64_t)ord__max((size_t)edges[part], ends[part]);
  }
  ord__put_runs(result, bits, edges, STRETCHES);
  return result;
}

// Evaluates the row once for each run, and fills the run with that value. Returns false on a fault.
static bool map_runs(const ord__application *a, const ord_array *list, ord__runs *runs,
                     ord_array *result) {
  ord__application part = *a;
  ord__operand *varying = list == a->x ? &part.right : &part.left;
  ord__integers firsts, values;
  part.verifier = NULL;
  while (ord__next_runs(runs)) {
    ord__run_values(runs, firsts.at);
    varying->data = firsts.at;
    part.count = varying->count = runs->count;
    if (!ord__map_blocks(&part, true, values.at)) return false;
    if (a->verifier) {
      ord__verify_piece(a->verifier, ord__buffer(values.at, result->type), runs->count);
    }
    ord__put_runs(result, values.at, runs->edges, runs->count);
  }
  // Each value stands for its whole run.
  if (a->verifier) a->verifier->written = a->count;
  if (!ord__is_float(list->type)) return true;
  // A run of zeros may mix 0 with -0, and its elements are then evaluated again one by one.
  unsigned direction = ord__direction(ord__flags(list));
  size_t first = ord__bin_of_number(list, direction, ord__real(0), false);
  size_t end = ord__bin_of_number(list, direction, ord__real(0), true);
  if (end <= first + 1) return true;
  const ord_type as_integers = list->type == ORD_F32 ? ORD_U32 : ORD_U64;
  const size_t pairs = end - first - 1;
  if (kernel_mismatch(as_integers, ord__address(list, first), ord__address(list, first + 1),
                      pairs) == pairs) {
    return true;
  }
  ord__spill(result);
  varying->data = ord__address(list, first);
  part.count = varying->count = end - first;
  if (a->verifier) a->verifier->written = 0;
  return ord__map_blocks(&part, true, ord__address(result, first));
}

// Returns the divisor if the row divides this list of integers by a scalar above 1, for the
// quotient or the remainder. Otherwise it returns 0.
static uint64_t constant_divisor(const ord__application *a, const ord_array *list) {
  ord__method method = a->row->claims.method;
  bool divides = list == a->w ? method == ORD__METHOD_QUOTIENT : method == ORD__METHOD_REMAINDER;
  if (!divides || list->type != a->type || ord__is_float(a->type)) return 0;
  ord__wide divisor = ord__element(list == a->w ? a->x : a->w, 0).whole;
  return divisor > 1 ? (uint64_t)divisor : 0;
}

// Returns whether the list is sorted, and its ends show that equal quotients come in runs long
// enough to be worth finding.
static bool has_few_quotients(const ord_array *list, uint64_t divisor) {
  size_t least_run = ord__width(list->type) == 8 ? ORD__RUN_TO_DIVIDE_64 : ORD__RUN_TO_DIVIDE;
  // In a list too large for the caches, each edge takes twice as long to find.
  if (ord__bytes(list->type, list->count) >= ORD__BEYOND_CACHE) least_run *= 2;
  if (!ord__element_flags(list) || list->count < ORD__FEWEST_RUNS * least_run) return false;
  ord__wide span = ord__element(list, list->count - 1).whole - ord__element(list, 0).whole;
  return (uint64_t)(span < 0 ? -span : span) / divisor < list->count / least_run;
}

// Floats in one run need not have the same bits. Zeros are evaluated one by one, so going by runs
// pays only if they are not most of the list, and NaNs rule it out.
static bool floats_allow_runs(const ord_array *list) {
  if (!ord__is_float(list->type)) return true;
  if (ord__known_range(list).nan) return false;
  unsigned direction = ord__direction(ord__flags(list));
  size_t zeros = ord__bin_of_number(list, direction, ord__real(0), true) -
                 ord__bin_of_number(list, direction, ord__real(0), false);
  return zeros <= list->count / 2;
}

bool ord__map_shortcut(ord__call *call, const ord__application *a, ord_array **result) {
  const ord__claims *claims = &a->row->claims;
  const ord_array *list = a->x->count == a->count ? a->x : a->w;
  const ord_array *scalar = list == a->x ? a->w : a->x;
  if (claims->arity == 2 && scalar->count != 1) return false;
  if (claims->method == ORD__METHOD_COMPARISON) {
    bool pays =
        ord__bytes(list->type, list->count) >= ORD__SEARCH_FROM_BYTES || a->type == ORD__WIDE;
    if (!pays || !ord__element_flags(list)) return false;
    *result = ord__compare_by_search(call, a->row, a->w, a->x, list, a->rank, a->shape);
    return true;
  }
  ord_type type = ord__result_type(claims, a->type);
  if (!a->row->costly || a->type == ORD__WIDE || type == ORD_BIT || list->type == ORD_BIT) {
    return false;
  }
  uint64_t divisor = constant_divisor(a, list);
  bool by_quotient = divisor && list == a->w && has_few_quotients(list, divisor);
  bool by_runs =
      !divisor && ord__has_runs_to_fill(list, ORD__RUN_TO_EVALUATE_ONCE) && floats_allow_runs(list);
  if (!divisor && !by_runs) return false;
  *result = by_quotient || by_runs ? ord__make_for_runs(call, type, a->rank, a->shape, SIZE_MAX)
                                   : ord__make(call, type, a->rank, a->shape);
  if (!*result) return true;
  ord__runs runs;
  if (by_quotient) {
    ord__start_quotient_runs(call, &runs, list, divisor);
  } else if (by_runs) {
    ord__start_runs(call, &runs, list);
  } else {
    ord__note(call, "multiply by reciprocal");
    kernel_divide_by(type, (*result)->data, list->data, list->count, divisor, list == a->x,
                     ord__known_range(list).low >= 0);
    return true;
  }
  return map_runs(a, list, &runs, *result);
}
