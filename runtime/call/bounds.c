#include "call/bounds.h"

#include "array/elements.h"

ord__elements ord__extremes(ord__call *call, const ord_array *x) {
  ord__elements ends = {{0}};
  unsigned flags = ord__element_flags(x);
  if (flags) {
    if (x->count > 1) ord__note(call, "ends");
    size_t lowest = flags & ORD_ASC ? 0 : x->count - 1;
    ord__transfer((ord__place){&ends, 0, x->type}, ord__at(x, lowest), 1);
    ord__transfer((ord__place){&ends, 1, x->type}, ord__at(x, x->count - 1 - lowest), 1);
  } else if (x->type == ORD_BIT) {
    bool first = ord__bit(x->data, 0);
    bool mixed = kernel_find_bit_value(x->data, 0, x->count, !first) < x->count;
    ord__set_bit(&ends, 0, first && !mixed);
    ord__set_bit(&ends, 1, first || mixed);
  } else {
    kernel_bounds(x->type, &ends, x->data, x->count);
  }
  return ends;
}

ord__span ord__integer_span(ord__call *call, const ord_array *x) {
  if (x->count == 0) return (ord__span){0, 0};
  ord__elements ends = ord__extremes(call, x);
  return (ord__span){ord__load_whole(x->type, &ends, 0), ord__load_whole(x->type, &ends, 1)};
}
