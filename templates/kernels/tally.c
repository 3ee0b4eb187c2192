// Kernels that count how often each whole number occurs.
$ for _, width in ipairs({ 8, 16, 64 }) do

// Adds one to counts[at[i] - low] for each i.
KERNEL void tally_${width}(void *restrict counts, const int64_t *at, size_t n, int64_t low) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ((uint${width}_t *)counts)[at[i] - low]++;
}
$ end
$ for _, t in ipairs(types.integers) do

// The same for counts of 32 bits, from any integers. Unless `bytes` is NULL, it counts in those,
// which wrap into the counts.
KERNEL void tally_integers_${t.name}(int32_t *restrict counts, uint8_t *restrict bytes, const void *data, size_t n, int64_t low) {
  const ${t.c} *x = data;
  uintptr_t origin = bytes ? (uintptr_t)bytes - (uintptr_t)low : (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
  size_t i = 0;
$ for _, in_bytes in ipairs(t.bits > 8 and { true, false } or { false }) do
  // Eight loads go first, so that none waits behind a store.
  for (; ${in_bytes and "" or "!"}bytes && i + 8 <= n; i += 8) {
    uintptr_t at[8];
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      at[k] = (uintptr_t)x[i + k];
      VEC_KEEP_SCALAR(at[k]);
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
$ if in_bytes then
      if (__builtin_expect(++*(uint8_t *)(origin + at[k]) == 0, 0)) counts[at[k] - (uintptr_t)low] += 256;
$ else
      ++*(int32_t *)(origin + 4 * at[k]);
$ end
    }
  }
$ end
  for (; i < n; i++) counts[(uintptr_t)x[i] - (uintptr_t)low]++;
}
$ end

// Adds what is left in the bytes.
KERNEL void add_bytes(int32_t *restrict counts, const uint8_t *bytes, size_t n) {
  for (size_t i = 0; i < n; i++) counts[i] += bytes[i];
}
$ for _, t in ipairs(types.numbers) do

// For n runs between n + 1 edges, stores each run's length in counts[its value - low], which are
// `width` bytes wide, at least 2. Exact.
KERNEL void place_lengths_${t.name}(void *restrict counts, size_t width, const void *data, const int64_t *edges, size_t n, int64_t low) {
$ for _, width in ipairs({ 16, 32, 64 }) do
  for (size_t i = 0; width == ${math.floor(width / 8)} && i < n; i++) {
    ((int${width}_t *)counts)[(int64_t)((const ${t.c} *)data)[edges[i]] - low] = (int${width}_t)(edges[i + 1] - edges[i]);
  }
$ end
}
$ if t.bits > 8 then -- Bytes have long runs wherever their counts need 32 bits.

// The same in 32 bits for runs so short that each instruction counts. Each of n runs is given by
// its last position, and `before` is that of the run before them. It may fetch the next block meanwhile.
KERNEL void place_short_lengths_${t.name}(int32_t *restrict counts, const void *data, const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
  uintptr_t origin = (uintptr_t)counts - 4 * (uintptr_t)low;
  VEC_KEEP_SCALAR(origin);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t last = lasts[i];
    if (fetches) __builtin_prefetch((const ${t.c} *)data + last + ORD__SHORT_RUN_BLOCK, 0, 2);
    *(uint32_t *)(origin + 4 * (uintptr_t)(int64_t)((const ${t.c} *)data)[last]) = last - before;
    before = last;
  }
}
$ end
$ end
