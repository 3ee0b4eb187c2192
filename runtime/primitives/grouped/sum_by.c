#include "primitives/grouped/sum_by.h"

#include "call/bounds.h"

static bool sum_runs(const void *context, const ord__runs *runs, ord__place out) {
  const ord_array *x = context;
  bool fits = kernel_sum_short_runs(x->type, ord__pointer(out), x->data, runs->edges, runs->count,
                                    ORD__RUN_TO_FOLD);
  uint16_t long_runs[ORD__BLOCK];
  const size_t count = kernel_long_runs(long_runs, runs->edges, runs->count, ORD__RUN_TO_FOLD);
  for (size_t i = 0; fits && i < count; i++) {
    const size_t run = long_runs[i], n = ord__run_length(runs, run);
    const void *elements = ord__address(x, ord__run_start(runs, run));
    if (out.type == ORD_F64) {
      ((double *)ord__pointer(out))[run] = kernel_sum_floats(x->type, elements, n);
    } else {
      const ord__wide sum = kernel_sum(x->type, elements, n);
      ((int64_t *)ord__pointer(out))[run] = (int64_t)sum;
      fits = sum == (int64_t)sum;
    }
  }
  return fits;
}

static bool sum_slots(const ord__groups *groups, const ord_array *x, ord_array *totals) {
  // Adding to -0 changes no float, not even a zero.
  ord__fill_number(totals, 0, totals->count,
                   totals->type == ORD_F64 ? ord__real(-0.0) : ord__whole(0));
  ord__integers block;
  for (size_t done = 0; done < x->count; done += ORD__BLOCK) {
    const size_t n = ord__min(x->count - done, ORD__BLOCK);
    const int64_t *keys = ord__slot_keys(groups, &block, done, n);
    if (!kernel_sum_into_slots(x->type, totals->data, ord__address(x, done), keys, n, groups->low))
      return false;
  }
  return true;
}

bool ord__sum_by(ord__call *call, const ord__groups *groups, ord_array *x, ord_array **totals) {
  const ord_type type = ord__is_float(x->type) ? ORD_F64 : ORD_I64;
  // The kernels do not look for an overflow in sums of narrower integers.
  if (type == ORD_I64 && ord__types[x->type].bits == 32 && x->count > INT32_MAX) return false;
  *totals = NULL;
  if (x->type == ORD_BIT) x = ORD__TEMPORARY(call, ord__converted(call, x, ORD_I8));
  if (!x) return true;
  ord__note(call, "sums");
  if (groups->are_runs) return ord__from_runs(call, groups, type, sum_runs, x, totals);
  ord_array *slots = ord__make_for_groups(call, groups, type);
  if (slots && !sum_slots(groups, x, slots)) return false;
  if (slots) *totals = ord__from_slots(call, groups, slots);
  return true;
}
