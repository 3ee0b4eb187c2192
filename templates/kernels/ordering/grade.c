// Finding the indices that would sort a list. For an unsorted list, each key is packed above its index in one
// integer, and kernel_sort sorts those. A list that is sorted the opposite way needs only its runs reversed.
$ for _, width in ipairs(types.key_widths) do

// Packs each of n keys above its index, which counts from `first` and takes `index_bits`. The index breaks ties, so a
// sort of the results as signed keys is stable. A key is kept as its distance from `low`, less `dropped` low bits.
KERNEL void pack_indices_${width}(void *restrict out, const int64_t *keys, size_t n, int64_t low, unsigned dropped,
    unsigned index_bits, size_t first) {
  ORD__ASSERT(dropped < 64 && index_bits <= ${width});
  ORD__ASSERT(first + n <= (uint64_t)1 << index_bits);
  for (size_t i = 0; i < n; i++) {
    uint64_t kept = (uint64_t)(keys[i] - low) >> dropped;
    ((uint${width}_t *)out)[i] = (uint${width}_t)(kept << index_bits | (first + i)) ^ (uint${width}_t)INT${width}_MIN;
  }
}
$ end
$ for _, width in ipairs(types.key_widths) do

// Returns the first position from i > 0 on whose packed key equals the one before it, apart from its index, or n.
KERNEL size_t next_tie_${width}(const void *packed, size_t i, size_t n, unsigned index_bits) {
  ORD__ASSERT(i > 0 && index_bits < ${width});
  const uint${width}_t *x = packed;
  for (; i + VEC_LANES(*x) <= n; i += VEC_LANES(*x)) {
    vec_u${width} changed = VEC_AT(const vec_u${width}, x + i) ^ VEC_AT(const vec_u${width}, x + i - 1);
    unsigned ties = vec_bits((vec_i8)(changed >> index_bits == 0), sizeof *x);
    if (ties) return i + (size_t)__builtin_ctz(ties);
  }
  while (i < n && (x[i] ^ x[i - 1]) >> index_bits) i++;
  return i;
}
$ end
$ for _, width in ipairs(types.key_widths) do

// Writes the index of each of n results of kernel_pack_indices. May run in place.
KERNEL void unpack_indices_${width}(void *out, const void *packed, size_t n, unsigned index_bits) {
  ORD__ASSERT(index_bits <= ${width});
  for (size_t i = 0; i < n; i++) {
    ((uint${width}_t *)out)[i] = ((const uint${width}_t *)packed)[i] & (uint${width}_t)ord__low_bits(index_bits);
  }
}
$ end
$ for _, width in ipairs(types.widths) do

// Writes the indices of each of n runs, in ascending order, where that run falls when all `length` cells are
// reversed. The runs lie between n + 1 edges. It may spoil the results below them, so runs must come in order.
KERNEL void reverse_runs_${width}(void *restrict results, size_t length, const int64_t *edges, size_t n) {
  typedef uint${width}_t index_type;
  enum { LANES = VEC_LANES(index_type) };
  ORD__ASSERT((size_t)edges[n] <= length);
  if ((size_t)(edges[n] - edges[0]) == n) {  // every run is one cell
    index_type *out = (index_type *)results + length - edges[n], last = (index_type)(edges[n] - 1);
    for (size_t i = 0; i < n; i++) out[i] = last--;
    return;
  }
  vec_u${width} steps;
  for (size_t k = 0; k < LANES; k++) steps[k] = (index_type)(k - LANES);
  for (size_t run = 0; run < n; run++) {
    // Each run is written from the top down, so that what a whole vector spills is overwritten by the runs to come.
    size_t top = length - (size_t)edges[run], bottom = length - (size_t)edges[run + 1];
    size_t index = (size_t)edges[run + 1];
    for (; top > bottom && top >= LANES; top -= LANES, index -= LANES) {
      VEC_AT(vec_u${width}, (index_type *)results + top - LANES) = steps + (index_type)index;
    }
    while (top > bottom) ((index_type *)results)[--top] = (index_type)--index;
  }
}
$ end

// Writes each position among n bytes at the cursor for its byte, and advances that cursor. Writes no slack.
KERNEL void scatter_positions(int32_t *restrict out, const uint8_t *bytes, size_t n, int32_t *restrict cursors) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) out[cursors[bytes[i]]++] = (int32_t)i;
}
