// Kernels that count how often each whole number occurs. The count of a value is counts[value - low].
$ for _, width in ipairs(tally_widths) do

// Adds one to counts[at[i] - low] for each i below n. Counts of 32 bits go to kernel_tally_integers instead.
KERNEL void tally_${width}(void *restrict counts, const int64_t *at, size_t n, int64_t low) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ((uint${width}_t *)counts)[at[i] - low]++;
}
$ end
$ for _, t in ipairs(types.integers) do

// Loads eight values before any is counted, so that no load waits behind the store to a count.
VEC_INLINE void load_eight_${t.name}(uintptr_t *values, const ${t.c} *x, size_t from) {
#pragma GCC unroll 8
  for (size_t k = 0; k < 8; k++) {
    values[k] = (uintptr_t)x[from + k];
    VEC_KEEP_SCALAR(values[k]);
  }
}

// Adds one to counts[x - low] for each of n integers x. Unless `bytes` is NULL it counts in those, which take less of
// the cache, and adds 256 to a count when its byte wraps. The caller must then finish with kernel_add_bytes.
KERNEL void tally_integers_${t.name}(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n,
    int64_t low) {
  const ${t.c} *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
  $ if t.bits > 8 then
  for (; bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_${t.name}(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      if (__builtin_expect(++*(uint8_t *)(origin + values[k]) == 0, 0)) counts[values[k] - (uintptr_t)low] += 256;
    }
  }
  $ end
  for (; !bytes && i + 8 <= n; i += 8) {
    uintptr_t values[8];
    load_eight_${t.name}(values, x, i);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) ++*(int32_t *)(origin + 4 * values[k]);
  }
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}
$ end

// Adds to each of n counts what kernel_tally_integers has left in its byte.
KERNEL void add_bytes(int32_t *restrict counts, const uint8_t *bytes, size_t n) {
  for (size_t i = 0; i < n; i++) counts[i] += bytes[i];
}
$ for _, t in ipairs(types.numbers) do

// Stores the length of each of n runs, which lie between n + 1 edges, in counts[its value - low]. Each count takes
// `width` bytes: 2, 4 or 8. There are `values` counts, and a run whose value has none is left out. Writes no slack.
KERNEL void place_lengths_${t.name}(void *restrict counts, size_t width, size_t values, const void *data,
    const int64_t *edges, size_t n, int64_t low) {
  ORD__ASSERT(width == 2 || width == 4 || width == 8);
  const ${t.c} *x = data;
  $ for _, length_type in ipairs(length_types) do
  for (size_t i = 0; width == sizeof(${length_type}) && i < n; i++) {
    size_t at = (size_t)((int64_t)x[edges[i]] - low);
    if (at < values) ((${length_type} *)counts)[at] = (${length_type})(edges[i + 1] - edges[i]);
  }
  $ end
}
$ end
$ for _, t in ipairs(with_short_runs) do

// Stores the length of each of n runs in counts[its value - low], for runs so short that each instruction matters.
// Each run is given by its last position, and `before` is the last position before the first run. If it `fetches`,
// it asks for the elements ORD__SHORT_RUN_BLOCK further on as it goes. There are `values` counts, and a run whose
// value has none is left out.
KERNEL void place_short_lengths_${t.name}(int32_t *restrict counts, size_t values, const void *data,
    const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const ${t.c} *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    size_t at = (size_t)((int64_t)((const ${t.c} *)data)[last] - low);
    if (__builtin_expect(at < values, 1)) counts[at] = (int32_t)(last - before);
    before = last;
  }
}
$ end
