// Folds and scans in the order that their definition gives. The columns of a table go in step, so
// those loops vectorize; accumulate.c has the vector methods for lists.
#include "generated/runtime/kernel/expressions.h"
$ for _, row in ipairs(rows) do for _, t in ipairs(row.types) do if t.kind ~= "bit" then
$ local id = t.name .. "_" .. row.name
$ if row.fold or row.scan then

VEC_INLINE ${t.c} step_${id}(${t.c} w, ${t.c} x, ${t.unsigned} *faults) {
  ${t.c} r = (${t.c})value_${id}(w, x);
$ if c.can_fault(row, t) then
  *faults |= fault_${id}(w, x, r);
$ end
  return r;
}
$ end
$ if row.fold then

KERNEL bool row_fold_${row.name}_${t.name}(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  const ${t.c} *x = cells;
  ${t.c} *out = totals;
  ${t.unsigned} faults = 0;
  if (size == 1) {
    ${t.c} total = *out;
    while (count--) total = step_${id}(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t k = 0; k < size; k++) out[k] = step_${id}(x[count * size + k], out[k], &faults);
  }
  return !faults;
}
$ end
$ if row.scan then

KERNEL bool row_scan_${row.name}_${t.name}(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ptrdiff_t step = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const ${t.c} *x = (const ${t.c} *)cells + (backward ? (count - 1) * size : 0);
  ${t.c} *out = (${t.c} *)results + (backward ? (count - 1) * size : 0);
  ${t.unsigned} faults = 0;
  if (size == 1) {
    for (${t.c} total = *out; --count;) *(out += step) = total = step_${id}(total, *(x += step), &faults);
    return !faults;
  }
  for (; --count; out += step) {
    x += step;
    for (size_t k = 0; k < size; k++) (out + step)[k] = step_${id}(out[k], x[k], &faults);
  }
  return !faults;
}
$ end
$ end end end
