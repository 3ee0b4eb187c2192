#include "host/arrow/conform.h"

#include <stdio.h>

#include "array/compact.h"
#include "array/elements.h"

bool ord__need_exportable(const char *name, const char *role, const ord_array *x) {
  if (!x) return ord__fail_on_null(name);
  if (x->type == ORD_LIST) return ord__fail(name, ORD_ERROR_TYPE, "does not take a list of arrays");
  return x->rank == 1 ||
         ord__fail(name, ORD_ERROR_SHAPE, "%s must have rank 1, not %d", role, x->rank);
}

static ord_array *with_nulls_zeroed(const char *name, const ord_array *x, const ord_array *valid) {
  ord_array *copy = ord__allocate_array(name, ord__type_in_bytes(x->type), 1, x->shape, 0);
  if (!copy) return NULL;
  ord__write_out(x);
  ord__copy(copy, 0, x, 0, x->count);
  for (size_t end = 0; end < x->count;) {
    const size_t first = kernel_find_bit_value(valid->data, end, x->count, false);
    end = kernel_find_bit_value(valid->data, first, x->count, true);
    memset(ord__address(copy, first), 0, ord__bytes(copy->type, end - first));
  }
  return copy;
}

ord_array *ord__cast_valid(const char *name, ord_array *x, const ord_array *valid, ord_type type) {
  ORD_AUTO ord_array *zeroed = valid ? with_nulls_zeroed(name, x, valid) : ord_retain(x);
  if (!zeroed) return NULL;
  ord_array *result = zeroed->type == type ? ord_retain(zeroed) : ord_cast(zeroed, type);
  if (!result) {
    // The cast's message does not say which column it was.
    char cause[128];
    (void)snprintf(cause, sizeof cause, "%s", ord_error_message());
    return ord__fail(name, ord_error(), "%s", cause);
  }
  ord__write_out(result);
  return result;
}

bool ord__need_allowed(const char *name, const ord_array *x, const ord_array *valid,
                       ord__allowed allowed) {
  ord__integers block;
  for (size_t done = 0; done < x->count; done += ORD__BLOCK) {
    const size_t n = ord__min(x->count - done, ORD__BLOCK);
    const int64_t *values = ord__read_as(ORD_I64, block.at, x, done, n);
    for (size_t i = 0; i < n; i++) {
      const bool is_allowed = values[i] >= allowed.low && values[i] <= allowed.high &&
                              (allowed.step == 1 || values[i] % allowed.step == 0);
      if (is_allowed || !ord__is_valid(valid, done + i)) continue;
      return ord__fail(name, ORD_ERROR_DOMAIN, "%lld is not %s", (long long)values[i],
                       allowed.what);
    }
  }
  return true;
}

// Returns what a format allows, with `what` NULL if that is all of its type.
static ord__allowed allowed_by(const ord__format *format) {
  if (format->kind == ORD__TIME_OF_DAY) {
    return (ord__allowed){0, ORD__NANOSECONDS_IN_DAY / format->tick - 1, 1,
                          "a time of day, which is at least 0 and less than 24 hours"};
  }
  if (format->kind == ORD__DATE && format->tick < ORD__NANOSECONDS_IN_DAY) {
    return (ord__allowed){INT64_MIN, INT64_MAX, ORD__NANOSECONDS_IN_DAY / format->tick,
                          "a date64, which is the milliseconds in a whole number of days"};
  }
  const ord__wide most = ord__power_of_ten(format->precision) - 1;
  if (format->kind == ORD__DECIMAL && most < INT64_MAX) {
    return (ord__allowed){(int64_t)-most, (int64_t)most, 1, "within the decimal's precision"};
  }
  return (ord__allowed){.what = NULL};
}

// DuckDB multiplies each duration up to microseconds, null or not, and fails if one overflows. That
// would always happen to a null from pandas, which leaves the least i64 under it.
static bool needs_zeros_under_nulls(const ord__format *format) {
  enum { MICROSECOND = 1000 };
  return format->kind == ORD__DURATION && format->tick > MICROSECOND;
}

ord_array *ord__conform(const char *name, const ord__format *format, ord_array *x,
                        const ord_array *valid) {
  // What lies under a null can stay where there is nothing to cast, and that saves a copy.
  const bool can_share = x->type == format->type && !needs_zeros_under_nulls(format);
  ord_array *result = ord__cast_valid(name, x, can_share ? NULL : valid, format->type);
  const ord__allowed allowed = allowed_by(format);
  if (!result || !allowed.what || ord__need_allowed(name, result, valid, allowed)) return result;
  ord_release(result);
  return NULL;
}
