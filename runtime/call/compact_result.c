#include "call/compact_result.h"

size_t ord__compact_from_bytes = ORD__COMPACT_FROM;
size_t ord__compact_run_shift = __builtin_ctz(8 * ORD__COMPACT_RUN);

ord_array *ord__make_runs(ord__call *call, const ord_array *values, const int64_t *edges) {
  const size_t length = (size_t)edges[values->count];
  ord_array *result = ord__make_for_runs(call, values->type, 1, &length, values->count);
  if (result) ord__put_list_as_runs(result, values, edges);
  return result;
}

ord_array *ord__make_filled(ord__call *call, ord__place element, size_t rank, const size_t *shape) {
  ord_array *result = ord__make_for_runs(call, element.type, rank, shape, 1);
  if (result && ord__is_compact(result)) {
    ord__elements value;
    ord__transfer(ord__buffer(&value, ord__type_in_bytes(element.type)), element, 1);
    ord__put_runs(result, &value, (const int64_t[]){0, (int64_t)result->count}, 1);
  } else if (result) {
    ord__fill(ord__at(result, 0), element, result->count);
  }
  return result;
}

ord_array *ord__make_constant(ord__call *call, ord_type type, ord__number value, size_t rank,
                              const size_t *shape) {
  ord__elements element = {{0}};
  ord__store(type, &element, 0, value);
  return ord__make_filled(call, ord__buffer(&element, type), rank, shape);
}

ord_array *ord__make_switch(ord__call *call, const ord_array *like, size_t at, bool value) {
  ord_array *result = ord__make_for_runs(call, ORD_BIT, like->rank, like->shape, 2);
  if (result) {
    ord__put_runs(result, (const uint8_t[]){!value, value},
                  (const int64_t[]){0, (int64_t)at, (int64_t)result->count}, 2);
  }
  return result;
}

ord_array *ord__make_progression(ord__call *call, ord_type type, size_t length, uint64_t first,
                                 int64_t step) {
  const bool is_compact = ord__most_compact_runs(call, type, length) > 0;
  ord_array *result =
      is_compact ? ord__make_compact(call, type, length, 0) : ord__make_flat(call, type, length);
  if (result && is_compact) {
    ord__form_of(result)->first = first;
    ord__form_of(result)->step = step;
  } else if (result) {
    kernel_progression(type, result->data, first, (uint64_t)step, length);
  }
  return result;
}

void ord__put_part(ord_array *result, size_t at, const ord_array *x, size_t first, size_t length) {
  const ord__form *form = ord__form_of(x);
  const size_t width = ord__width(ord__type_in_bytes(x->type));
  const size_t end_run = length ? ord__run_holding(form, first + length - 1) + 1 : 0;
  int64_t edges[ORD__BLOCK + 1];
  for (size_t run = ord__run_holding(form, first); run < end_run; run += ORD__BLOCK) {
    const size_t n = ord__min(end_run - run, ORD__BLOCK);
    for (size_t i = 0; i <= n; i++) {
      const size_t within = ord__max((size_t)form->edges[run + i], first) - first;
      edges[i] = (int64_t)(at + ord__min(within, length));
    }
    ord__put_runs(result, (const char *)form->values + run * width, edges, n);
  }
}

ord_array *ord__part(ord__call *call, ord_array *x, size_t first, size_t length) {
  if (!ord__is_unwritten(x) || length == x->count) return ord__slice(call, x, first, length);
  const ord__form *form = ord__form_of(x);
  if (ord__is_progression(x)) {
    return ord__make_progression(call, x->type, length, form->first + first * (uint64_t)form->step,
                                 form->step);
  }
  ord_array *result = ord__make_for_runs(call, x->type, 1, &length, form->runs);
  if (result) ord__put_part(result, 0, x, first, length);
  return result;
}
