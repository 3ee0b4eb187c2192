#include "algorithms/stand_ins.h"

// Returns a temporary with the type and flags of x over n values that lie in whole bytes, or NULL
// after an error.
static ord_array *list_like(ord__call *call, const ord_array *x, void *values, size_t n) {
  ord_array *list = ord__make_temporary(call, x->type, 1, &n, x->type == ORD_BIT ? NULL : values);
  if (!list) return NULL;
  if (x->type == ORD_BIT) kernel_pack(list->data, values, n);
  ord__add_first_flags(list, ord__flags(x));
  return list;
}

// Returns a temporary with the values of these n runs of x, or NULL after an error.
static ord_array *values_at(ord__call *call, const ord_array *x, const int64_t *runs, size_t n) {
  const ord_type type = ord__type_in_bytes(x->type);
  void *values = ord__scratch(call, ord__bytes(type, n));
  if (!values) return NULL;
  kernel_gather_far(type, values, ord__form_of(x)->values, runs, n);
  return list_like(call, x, values, n);
}

bool ord__list_runs(ord__call *call, const ord_array *x, ord__run_list *runs) {
  const ord__form *form = ord__form_of(x);
  if (form->runs == 1) return ord__align_runs(call, x, x, runs, runs);
  ord__note(call, "on runs");
  *runs = (ord__run_list){list_like(call, x, form->values, form->runs), form->edges};
  return runs->values;
}

bool ord__align_runs(ord__call *call, const ord_array *w, const ord_array *x, ord__run_list *w_runs,
                     ord__run_list *x_runs) {
  const ord__form *left = ord__form_of(w), *right = ord__form_of(x);
  const size_t most = left->runs + right->runs;
  int64_t *edges = ord__scratch(call, (3 * most + 1) * sizeof *edges);
  if (!edges) return false;
  ord__note(call, "on runs");
  int64_t *from_w = edges + most + 1, *from_x = from_w + most;
  size_t n = 0;
  edges[0] = 0;
  if (most == 2) {
    // A stand-in needs two elements, so the only run is cut after its first.
    from_w[0] = from_x[0] = 0;
    edges[++n] = 1;
  }
  for (int64_t i = 0, j = 0; (size_t)i < left->runs; n++) {
    const int64_t w_end = left->edges[i + 1], x_end = right->edges[j + 1];
    from_w[n] = i;
    from_x[n] = j;
    edges[n + 1] = w_end < x_end ? w_end : x_end;
    i += w_end <= x_end;
    j += x_end <= w_end;
  }
  *w_runs = (ord__run_list){values_at(call, w, from_w, n), edges};
  if (!w_runs->values) return false;
  *x_runs = (ord__run_list){values_at(call, x, from_x, n), edges};
  return x_runs->values;
}

ord_array *ord__stand_in(ord__call *call, ord_array *x) {
  ord__run_list runs;
  if (!ord__is_compact(x)) return x;
  if (ord__has_runs(x)) return ord__list_runs(call, x, &runs) ? runs.values : NULL;
  ord__note(call, "on a progression");
  ord_array *ends = ORD__TEMPORARY(call, ord__make_flat(call, x->type, 2));
  if (!ends) return NULL;
  ord__store(x->type, ends->data, 0, ord__element(x, 0));
  ord__store(x->type, ends->data, 1, ord__element(x, x->count - 1));
  ord__add_first_flags(ends, ord__flags(x));
  return ends;
}
