// Folds and scans in the order that their definition gives. The elements of a tuple advance together, so those loops
// vectorize. extremes.c and sum.c have the vector methods for lists.
#include "${expressions}"
$ for _, k in ipairs(steps) do

VEC_INLINE ${k.type} ${k.step}(${k.type} w, ${k.type} x, ${k.unsigned} *faults) {
  ${k.type} r = (${k.type})${k.value}(w, x);
  $ if k.checks then
  *faults |= ${k.fault}(w, x, r);
  $ end
  return r;
}
$ end
$ for _, k in ipairs(folds) do

// Combines `count` cells of `size` elements into the totals, from the last cell. Returns false if an element faults.
KERNEL bool ${k.fold}(void *restrict totals, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count * size == 0 || totals != cells);
  const ${k.type} *x = cells;
  ${k.type} *out = totals;
  ${k.unsigned} faults = 0;
  if (size == 1) {
    ${k.type} total = *out;
    while (count--) total = ${k.step}(x[count], total, &faults);
    *out = total;
    return !faults;
  }
  while (count--) {
    for (size_t i = 0; i < size; i++) out[i] = ${k.step}(x[count * size + i], out[i], &faults);
  }
  return !faults;
}
$ end
$ for _, k in ipairs(ordered_scans) do

// Scans a list as ${k.scan} does, but also returns false as soon as the totals are not ${k.order}.
KERNEL bool ${k.name}(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0 && size == 1);
  ptrdiff_t stride = backward ? -1 : 1;
  const ${k.type} *x = (const ${k.type} *)cells + (backward ? count - 1 : 0);
  ${k.type} *out = (${k.type} *)results + (backward ? count - 1 : 0);
  ${k.unsigned} faults = 0;
  VEC_UNROLL
  for (${k.type} total = *out; --count;) {
    ${k.type} next = ${k.step}(total, *(x += stride), &faults);
    if (!(${k.keeps_order})) return false;
    *(out += stride) = total = next;
  }
  return !faults;
}
$ end
$ for _, k in ipairs(scans) do

// Scans `count` cells of `size` elements, perhaps in place. The caller has written the result that the scan starts
// from: the first, or the last if it goes backward. Returns false if an element faults.
KERNEL bool ${k.scan}(void *results, const void *cells, size_t count, size_t size, bool backward) {
  ORD__ASSERT(count > 0);
  ptrdiff_t stride = backward ? -(ptrdiff_t)size : (ptrdiff_t)size;
  const ${k.type} *x = (const ${k.type} *)cells + (backward ? (count - 1) * size : 0);
  ${k.type} *out = (${k.type} *)results + (backward ? (count - 1) * size : 0);
  ${k.unsigned} faults = 0;
  if (size == 1) {
    for (${k.type} total = *out; --count;) *(out += stride) = total = ${k.step}(total, *(x += stride), &faults);
    return !faults;
  }
  for (; --count; out += stride) {
    x += stride;
    for (size_t i = 0; i < size; i++) (out + stride)[i] = ${k.step}(out[i], x[i], &faults);
  }
  return !faults;
}
$ end
