#include "call/bounds.h"

#include "array/elements.h"

ord__elements ord__measured_extremes(const ord_array *x) {
  ord__elements ends = {{0}};
  if (x->type == ORD_BIT) {
    bool first = ord__bit(x->data, 0);
    bool mixed = kernel_find_bit_value(x->data, 0, x->count, !first) < x->count;
    ord__set_bit(&ends, 0, first && !mixed);
    ord__set_bit(&ends, 1, first || mixed);
  } else {
    kernel_bounds(x->type, &ends, x->data, x->count);
  }
  return ends;
}

ord__elements ord__extremes(ord__call *call, const ord_array *x) {
  if (!ord__element_flags(x)) return ord__measured_extremes(x);
  size_t last = x->count - 1, lowest = 0;
  if (last > 0) {
    ord__note(call, "ends");
    // The ends themselves say which is the lower, so that no flag can make a span negative.
    if (ord__key(x->type, x->data, 0) > ord__key(x->type, x->data, last)) lowest = last;
  }
  ord__elements ends = {{0}};
  ord__transfer((ord__place){&ends, 0, x->type}, ord__at(x, lowest), 1);
  ord__transfer((ord__place){&ends, 1, x->type}, ord__at(x, last - lowest), 1);
  return ends;
}

static ord__span span_between(ord_type type, ord__elements ends) {
  return (ord__span){ord__load_whole(type, &ends, 0), ord__load_whole(type, &ends, 1)};
}

ord__span ord__integer_span(ord__call *call, const ord_array *x) {
  return x->count ? span_between(x->type, ord__extremes(call, x)) : (ord__span){0, 0};
}

ord__span ord__measured_span(const ord_array *x) {
  return span_between(x->type, ord__measured_extremes(x));
}
