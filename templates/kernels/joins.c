// What the joins do with the bins that a search has found. Indices have a signed type, and none is negative.
$ for _, t in ipairs(types.of_kind("signed")) do

// Turns each of n bins into the position before it, or into `miss` if there is none.
KERNEL void step_back_${t.name}(void *bins, size_t n, size_t miss) {
  ${t.c} *at = bins;
  for (size_t i = 0; i < n; i++) at[i] = at[i] ? (${t.c})(at[i] - 1) : (${t.c})miss;
}

// Returns how many positions lie in n ranges together, where n is at most ORD__BLOCK. A range that ends before it
// starts has none.
KERNEL size_t count_in_ranges_${t.name}(const void *range_starts, const void *range_ends, size_t n) {
  const ${t.c} *starts = range_starts, *ends = range_ends;
  size_t count = 0;
  for (size_t i = 0; i < n; i++) count += (${t.unsigned})(ends[i] > starts[i] ? ends[i] - starts[i] : 0);
  return count;
}

// For each position j in each range i of n, writes i to `left` and j to `right`. Both need slack, which lets nearly
// every range take one store to each.
KERNEL void write_pairs_${t.name}(void *restrict left, void *restrict right, const void *range_starts,
    const void *range_ends, size_t n) {
  enum { LANES = VEC_LANES(${t.c}) };
  const ${t.c} *starts = range_starts, *ends = range_ends;
  ${t.c} *is = left, *js = right;
  vec_${t.name} steps, index = {0};
  for (size_t k = 0; k < LANES; k++) steps[k] = (${t.c})k;
  for (size_t i = 0, at = 0; i < n; i++, index += 1) {
    const int64_t start = starts[i], end = ends[i];
    const size_t count = VEC_IF_LESS(start, end, (size_t)(end - start), (size_t)0);
    vec_${t.name} positions = steps + starts[i];
    size_t done = 0;
    do {
      VEC_AT(vec_${t.name}, is + at + done) = index;
      VEC_AT(vec_${t.name}, js + at + done) = positions;
      positions += (${t.c})LANES;
    } while ((done += LANES) < count);
    at += count;
  }
}

// For each of n needles, writes the last position before its bin at which the haystack has the needle's slot. `latest`
// holds that position for each slot, as of the bin *reached, and both move on. The bins should not fall.
KERNEL void latest_in_slot_${t.name}(int64_t *restrict out, const int64_t *bins, const void *needle_slots, size_t n,
    const void *haystack_slots, int64_t *restrict latest, size_t *reached) {
  enum { AT_ONCE = 4 };
  const ${t.c} *sought = needle_slots, *slots = haystack_slots;
  size_t at = *reached;
  for (size_t i = 0; i < n; i++) {
    const size_t bin = (size_t)bins[i];
    if (__builtin_expect(bin - at > AT_ONCE || bin < AT_ONCE, 0)) {
      for (; at < bin; at++) latest[slots[at]] = (int64_t)at;
    } else {
      // Noting a position again does no harm, and saves a branch on how many are new.
#pragma GCC unroll 4
      for (size_t k = AT_ONCE; k > 0; k--) latest[slots[bin - k]] = (int64_t)(bin - k);
      at = bin;
    }
    out[i] = latest[sought[i]];
  }
  *reached = at;
}
$ end
