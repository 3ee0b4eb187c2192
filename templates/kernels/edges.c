// Finding the edges of runs in a sorted list of integers whose values leave few gaps. The list is cut into windows
// of ORD__COUNTED_WINDOW bytes. A sample of each window shows which of them holds each value's edge, and counting the
// lesser lanes in that window places it. No branch of that search depends on the data.
$ for _, t in ipairs(types.integers) do

// Returns how many elements of a window are below the limit, which is the same in every lane.
VEC_INLINE size_t count_below_${t.name}(const ${t.c} *window, vec_${t.name} limit) {
  // A lane of 8 bytes is counted as two of 4, which take fewer steps to pack.
  enum { VECTORS = ORD__COUNTED_WINDOW / VEC_BYTES, SIZE = sizeof *window - 4 * (sizeof *window == 8) };
  vec_i8 masks[VECTORS];
  size_t count = 0;
  for (size_t k = 0; k < VECTORS; k++) masks[k] = (vec_i8)(((const vec_${t.name} *)window)[k] < limit);
  for (size_t k = 0; k < VECTORS; k += SIZE) count += vec_count_lanes(masks + k, SIZE);
  return count / (sizeof *window / SIZE);
}

// Writes the edges among the n elements after position `from`, except those up to position `known`, and returns how
// many it wrote. The elements must fill whole windows, and the key must rise over them by less than ORD__BLOCK.
// If they are not sorted, the edges still rise, but may reach from + n + 1.
KERNEL size_t counted_edges_${t.name}(int64_t *restrict edges, const ord__keys *sorted, size_t from, size_t n,
    size_t known) {
  enum { WINDOW = ORD__COUNTED_WINDOW / sizeof(${t.c}) };
  ORD__ASSERT(sorted->type == ${t.code});
  ORD__ASSERT(n % WINDOW == 0 && from + n < sorted->length);
  const ${t.c} *x = (const ${t.c} *)sorted->data + from;
  const uint64_t flip = (uint64_t)sorted->flip, step = flip | 1;
  const size_t rise = ((uint64_t)x[n] - (uint64_t)x[0]) * step;
  // For each value, the table has the last window whose sample is that value. A descending list reads it backward.
  uint32_t table[ORD__BLOCK], *last_windows = table + (flip & rise);
  ORD__ASSERT(rise < sizeof table / sizeof *table);
  memset(table, 0, (rise + 1) * sizeof *table);
  // The remainder keeps a sample within the table even if it is not between the ends.
  const uint32_t least = (uint32_t)x[0] - (uint32_t)(flip & rise);
#pragma GCC unroll 8
  for (size_t at = 0; at < n; at += WINDOW) table[((uint32_t)x[at] - least) % ORD__BLOCK] = (uint32_t)at;
  // In a descending list, the lanes before an edge are those that are not below the limit.
  vec_u${t.bits} limit = VEC_ALL(vec_u${t.bits}, (${t.unsigned})((uint64_t)x[0] + 1 + flip));
  const size_t base = from + 1 + (flip & (WINDOW + 1));
  size_t found = 0;
#pragma GCC unroll 4
  for (size_t i = 0, at = 0; i < rise; i++, limit += (${t.unsigned})step) {
    at = ord__max(at, last_windows[(ptrdiff_t)(i * step)]);
    size_t edge = base + at + (count_below_${t.name}(x + at + 1, (vec_${t.name})limit) ^ flip);
    edges[found] = (int64_t)edge;
    found += edge > known;
    known = ord__max(known, edge);
  }
  return found;
}
$ end
$ for _, t in ipairs(types.integers) do

// Takes samples `stride` apart from position `from`, while the key of each is at most 1 above the one before. Returns
// the position of the last such sample, up to which the list skips no value. The last element counts as a sample.
KERNEL size_t last_without_leap_${t.name}(const ord__keys *sorted, size_t from, size_t stride) {
  ORD__ASSERT(sorted->type == ${t.code});
  ORD__ASSERT(from < sorted->length && stride > 0);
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
