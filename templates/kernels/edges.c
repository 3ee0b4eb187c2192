// Finding where runs start in a sorted list of integers whose values leave few gaps. A sample of each
// window shows which window holds each value's edge, and counting the lesser lanes there places it.
// No branch depends on the data.
$ for _, t in ipairs(types.integers) do
$ local T, V, U = t.c, "vec_" .. t.name, "vec_u" .. t.bits
$ local size = t.bits == 8 and 1 or t.bits == 16 and 2 or 4

VEC_INLINE size_t count_below_${t.name}(const ${T} *window, ${V} limit) {
  enum { VECTORS = ORD__COUNTED_WINDOW / VEC_BYTES };
  vec_i8 masks[VECTORS];
  size_t count = 0;
  for (size_t k = 0; k < VECTORS; k++) masks[k] = (vec_i8)(((const ${V} *)window)[k] < limit);
  for (size_t k = 0; k < VECTORS; k += ${size}) count += vec_count_lanes(masks + k, ${size});
  return count${t.bits == 64 and " / 2" or ""};
}

// The edges among the n elements after position `from`, which are whole windows, but for any up to
// `known`. The key rises over them by less than ORD__BLOCK. Returns how many it found.
KERNEL size_t counted_edges_${t.name}(int64_t *restrict edges, const ord__keys *sorted, size_t from, size_t n, size_t known) {
  enum { WINDOW = ORD__COUNTED_WINDOW / sizeof(${T}) };
  const ${T} *x = (const ${T} *)sorted->data + from;
  const uint64_t flip = (uint64_t)sorted->flip, step = flip | 1;
  const size_t rise = ((uint64_t)x[n] - (uint64_t)x[0]) * step;
  // For each value, the last window whose sample has it. Descending, the table is read backward.
  uint32_t table[ORD__BLOCK], *lasts = table + (flip & rise);
  memset(table, 0, (rise + 1) * sizeof *table);
  uintptr_t origin = (uintptr_t)lasts - sizeof *lasts * (uint64_t)x[0];
  VEC_KEEP_SCALAR(origin);
#pragma GCC unroll 8
  for (size_t at = 0; at < n; at += WINDOW) *(uint32_t *)(origin + sizeof *lasts * (uint64_t)x[at]) = (uint32_t)at;
  // Descending, the lanes before an edge are those that are not below the limit.
  ${U} limit = VEC_ALL(${U}, (${t.unsigned})((uint64_t)x[0] + 1 + flip));
  const size_t base = from + 1 + (flip & (WINDOW + 1));
  size_t found = 0;
#pragma GCC unroll 4
  for (size_t i = 0, at = 0; i < rise; i++, limit += (${t.unsigned})step) {
    at = ord__max(at, lasts[(ptrdiff_t)(i * step)]);
    size_t edge = base + at + (count_below_${t.name}(x + at + 1, (${V})limit) ^ flip);
    edges[found] = (int64_t)edge;
    found += edge > known;
    known = ord__max(known, edge);
  }
  return found;
}

// The last of the samples from position `from` on that are each at most 1 past the one before, so
// that every value up to it is there. The last element counts as a sample.
KERNEL size_t last_without_leap_${t.name}(const ord__keys *sorted, size_t from, size_t stride) {
  const ${t.unsigned} *x = sorted->data, flip = (${t.unsigned})sorted->flip;
  const size_t last = sorted->length - 1;
  ${t.unsigned} before = x[from] ^ flip;
#pragma GCC unroll 4
  for (size_t samples = (last - from) / stride; samples > 0; samples--, from += stride) {
    ${t.unsigned} sample = x[from + stride] ^ flip;
    if ((${t.unsigned})(sample - before) > 1) return from;
    before = sample;
  }
  return (${t.unsigned})((x[last] ^ flip) - before) > 1 ? from : last;
}
$ end
