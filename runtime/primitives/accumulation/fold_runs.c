#include "primitives/accumulation/fold_runs.h"

#include "call/compact_result.h"

// Along a run, each step keeps the total, inverts it or sets it. So after the first two steps, two
// more change nothing.
ord_array *ord__shortened_bits(ord__call *call, const ord_array *x) {
  const ord__form *form = ord__form_of(x);
  ord_array *bits = ORD__TEMPORARY(call, ord__make_flat(call, ORD_BIT, 3 * form->runs));
  if (!bits) return NULL;
  size_t count = 0;
  for (size_t i = 0; i < form->runs; i++) {
    const size_t length = (size_t)(form->edges[i + 1] - form->edges[i]);
    ord__append_bits(bits->data, count, ((const uint8_t *)form->values)[i] ? UINT8_MAX : 0);
    count += ord__min(length, 2 + length % 2);
  }
  bits->count = bits->shape[0] = count;
  return bits;
}

bool ord__fold_runs(ord_array *total, ord__accumulate_kernel *kernel, const ord_array *x) {
  // The number is even, so that a total which alternates comes round in one step too.
  enum { STEP = 64 };
  const ord__form *form = ord__form_of(x);
  const size_t width = ord__width(total->type);
  ord__place value = {form->values, form->runs - 1, ord__type_in_bytes(x->type)};
  ord__transfer(ord__at(total, 0), value, 1);
  ord__integers copies;
  for (size_t end = x->count - 1; end > 0; end = (size_t)form->edges[value.at--]) {
    size_t left = end - (size_t)form->edges[value.at];
    ord__fill(ord__buffer(copies.at, total->type), value, STEP);
    while (left > STEP) {
      ord__elements before;
      memcpy(&before, total->data, width);
      if (!kernel(total->data, copies.at, STEP, 1, true)) return false;
      left = memcmp(&before, total->data, width) == 0 ? left % STEP : left - STEP;
    }
    if (!kernel(total->data, copies.at, left, 1, true)) return false;
  }
  return true;
}
