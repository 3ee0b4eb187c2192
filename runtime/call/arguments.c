#include "call/arguments.h"

#include "generated/runtime/kernel/kernels.h"

// Returns a whole float as an integer, clamped to a size that is still beyond any length.
static ord__wide clamped(double whole) {
  const double beyond = 0x1p100;
  return (ord__wide)fmax(-beyond, fmin(whole, beyond));
}

// Records an error for the first element that is not a whole number. If all are whole, the fault
// was an element beyond the ends.
static void report_first_fraction(ord__call *call, const char *noun, const ord_array *x) {
  size_t i = 0;
  while (i < x->count && fmod(ord__element(x, i).real, 1) == 0) i++;
  if (i == x->count) {
    ORD__FAIL_ON_FALSE_FLAG(call);
    return;
  }
  ORD__FAIL(call, ORD_ERROR_DOMAIN, "%s %s is not a whole number", noun,
            ord__show(ord__element(x, i), x->type).text);
}

bool ord__need_whole(ord__call *call, const char *noun, const ord_array *x, ord__span *span) {
  if (!ord__is_float(x->type) || x->count == 0) {
    *span = ord__integer_span(call, x);
    return true;
  }
  ord__elements ends = ord__extremes(call, x);
  double low = ord__load_real(x->type, &ends, 0), high = ord__load_real(x->type, &ends, 1);
  if (isinf(low) || isinf(high) || !kernel_all_whole(x->type, x->data, x->count, low, high)) {
    report_first_fraction(call, noun, x);
    return false;
  }
  *span = (ord__span){clamped(low), clamped(high)};
  return true;
}

bool ord__need_at_least(ord__call *call, const char *noun, const ord_array *x, int least,
                        ord__span *span) {
  if (!ord__need_whole(call, noun, x, span)) return false;
  if (span->low >= least) return true;
  ord__elements ends = ord__extremes(call, x);
  return ORD__FAIL(call, ORD_ERROR_DOMAIN, "%s %s is %s", noun,
                   ord__show(ord__load(x->type, &ends, 0), x->type).text,
                   least == 0 ? "negative" : "below -1");
}

bool ord__need_count(ord__call *call, const char *role, const ord_array *x, ord__wide *count) {
  ord__span span;
  if (!ord__need_rank(call, role, x, 0) || !ord__need_whole(call, "count", x, &span)) return false;
  *count = span.low;
  return true;
}

bool ord__need_counts(ord__call *call, const char *role, const ord_array *x) {
  ord__span span;
  if (!ord__need_flat(call, role, x)) return false;
  if (x->count > ORD_MAX_RANK) {
    return ORD__FAIL(call, ORD_ERROR_LIMIT, "%s has %zu counts, but the limit on rank is %d", role,
                     x->count, ORD_MAX_RANK);
  }
  return ord__need_whole(call, "count", x, &span);
}

ord__wide ord__count_at(const ord_array *x, size_t i) {
  const ord__number count = ord__element(x, i);
  return count.is_real ? clamped(count.real) : count.whole;
}

size_t ord__turn(const ord_array *w, size_t i, size_t length) {
  if (length == 0) return 0;
  ord__number count = ord__element(w, i);
  ord__wide rest =
      count.is_real ? (ord__wide)fmod(count.real, (double)length) : count.whole % length;
  return (size_t)(rest < 0 ? rest + length : rest);
}
