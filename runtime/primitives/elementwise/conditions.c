#include "primitives/elementwise/conditions.h"

#include "call/compact_result.h"
#include "primitives/elementwise/elementwise_sorted.h"

ord_array *ord__call_search(const char *name, const ord__row *row, ord_array *w, ord_array *x,
                            unsigned flags) {
  ord__call call;
  if (!ord__begin_compact(&call, name, 2, w, x, false)) return NULL;
  const ord_array *list = w->rank ? w : x;
  ord_array *result = ord__compare_by_search(&call, row, w, x, list, 1, list->shape);
  if (result) ord__add_first_flags(result, flags);
  return ord__end(&call, result);
}

static void combine(ord_array *result, unsigned table, const ord__form *w, const ord__form *x) {
  const uint8_t *w_bits = w->values, *x_bits = x->values;
  uint8_t bits[ORD__BLOCK];
  int64_t edges[ORD__BLOCK + 1];
  edges[0] = 0;
  for (size_t i = 0, j = 0; i < w->runs;) {
    size_t n = 0;
    for (; n < ORD__BLOCK && i < w->runs; n++) {
      const int64_t w_end = w->edges[i + 1], x_end = x->edges[j + 1];
      bits[n] = table >> (2 * w_bits[i] + x_bits[j]) & 1;
      edges[n + 1] = w_end < x_end ? w_end : x_end;
      i += w_end <= x_end;
      j += x_end <= w_end;
    }
    ord__put_runs(result, bits, edges, n);
    edges[0] = edges[n];
  }
}

ord_array *ord__call_masks(const char *name, unsigned table, ord_array *w, ord_array *x,
                           unsigned flags) {
  ord__call call;
  if (!ord__begin_compact(&call, name, 2, w, x, false)) return NULL;
  const ord__form *left = ord__form_of(w), *right = ord__form_of(x);
  ord_array *result = ord__make_for_runs(&call, ORD_BIT, 1, x->shape, left->runs + right->runs);
  if (result) {
    combine(result, table, left, right);
    ord__add_first_flags(result, flags);
  }
  return ord__end(&call, result);
}
