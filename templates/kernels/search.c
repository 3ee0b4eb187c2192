// Binary and interpolation searches for keys in a sorted haystack, and the steps before and after them.
$ for _, t in ipairs(types.all) do

// Returns the bin of one key, which must be from `low` to `high`.
KERNEL size_t bisect_one_${t.name}(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  ORD__ASSERT(sorted->type == ${t.code});
  ORD__ASSERT(low <= high && high <= sorted->length);
  const void *data = sorted->data;
  const ${t.key} flip = (${t.key})sorted->flip, sought = (${t.key})key;
  $ if t.bits < 64 then
  if (sought != key) return key < 0 ? low : high;
  $ end
  size_t n = high - low;
  // Each step goes one of four ways without a branch, since the wait for each load is the whole cost.
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    ${t.key} first = ord__key_${t.name}(data, low + quarter - 1) ^ flip;
    ${t.key} second = ord__key_${t.name}(data, low + 2 * quarter - 1) ^ flip;
    ${t.key} third = ord__key_${t.name}(data, low + 3 * quarter - 1) ^ flip;
    size_t lower = VEC_IF_LESS(first, sought, low + quarter, low);
    size_t upper = VEC_IF_LESS(third, sought, low + 3 * quarter, low + 2 * quarter);
    low = VEC_IF_LESS(second, sought, upper, lower);
  }
  size_t bin = low;
  for (size_t i = low; i < low + n; i++) bin += (ord__key_${t.name}(data, i) ^ flip) < key;
  return bin;
}
$ end
$ for _, k in ipairs(bisections) do

// Returns `bin`, moved up by `distance` if element `at` comes before the needle.
VEC_INLINE size_t advance_${k.name}(size_t bin, size_t distance, const ${k.element} *data, size_t at,
    ${k.needle} needle, ${k.key} flip) {
  $ if k.is_float then
  return vec_if_at_most_${k.name}(data[at], needle, flip ? bin : bin + distance, flip ? bin + distance : bin);
  $ else
  return VEC_IF_LESS((ord__key_${k.name}(data, at) ^ flip), needle, bin + distance, bin);
  $ end
}

// Runs n binary searches side by side, so that their loads overlap. Search i ends on one of the `choices` bins from
// bins[i] on.
VEC_INLINE void bisect_batch_${k.name}(int64_t *restrict bins, const ${k.element} *data, size_t choices,
    const ${k.needle} *needles, size_t n, ${k.key} flip) {
  // Two steps at a time halve the loads and stores that carry the bins from one step to the next.
  while (choices > 2) {
    size_t half = choices / 2, quarter = (choices - half) / 2;
    choices -= half + quarter;
    $ if k.has_addresses then
    const ${k.element} *at_half = data + half - 1, *at_quarter = data + quarter - 1;
    VEC_KEEP_SCALAR(at_half);
    VEC_KEEP_SCALAR(at_quarter);
    $ end
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
      size_t bin = (size_t)bins[i];
      $ if k.has_addresses then
      bin = advance_${k.name}(bin, half, at_half, bin, needles[i], flip);
      bin = advance_${k.name}(bin, quarter, at_quarter, bin, needles[i], flip);
      $ else
      bin = advance_${k.name}(bin, half, data, bin + half - 1, needles[i], flip);
      bin = advance_${k.name}(bin, quarter, data, bin + quarter - 1, needles[i], flip);
      $ end
      bins[i] = (int64_t)bin;
    }
  }
  for (size_t i = 0; choices == 2 && i < n; i++) {
    size_t bin = (size_t)bins[i];
    bins[i] = (int64_t)advance_${k.name}(bin, 1, data, bin, needles[i], flip);
  }
}
$ end
$ for _, t in ipairs(bits_and_integers) do

// Moves each of n bins up to the bin of its key, which must be at most `span` further.
KERNEL void bisect_${t.name}(int64_t *restrict bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  ORD__ASSERT(sorted->type == ${t.code} && span <= sorted->length);
  enum { BATCH = 64 };
  for (size_t first = 0; first < n; first += BATCH) {
    size_t count = ord__min(n - first, BATCH);
    const ${t.key} *batch = (const ${t.key} *)keys + first;
    if (sorted->flip) bisect_batch_${t.name}(bins + first, sorted->data, span + 1, batch, count, -1);
    if (!sorted->flip) bisect_batch_${t.name}(bins + first, sorted->data, span + 1, batch, count, 0);
  }
}
$ end
$ for _, k in ipairs(float_bisections) do

// Returns a float that divides the haystack where this key does. In an ascending haystack the elements before the
// key are those at most this limit, and in a descending one they are all the others.
VEC_INLINE ${k.element} limit_${k.name}(${k.key} key, ${k.key} flip) {
  const ${k.key} infinity = ${k.key_of_infinity};
  ${k.key} limit = flip ? ~key : key - (key > ${k.least_key});
  limit = limit > infinity ? infinity : limit < -infinity ? -infinity - 1 : limit;
  limit = limit < 0 ? -limit | ${k.least_key} : limit;
  ${k.element} value;
  memcpy(&value, &limit, sizeof value);
  return value;
}

// Moves each of n bins up to the bin of its key, which must be at most `span` further. It turns the keys into
// floats, since comparing floats takes fewer steps than finding the key of each element.
KERNEL void bisect_${k.name}(int64_t *restrict bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  ORD__ASSERT(sorted->type == ${k.code} && span <= sorted->length);
  enum { BATCH = 64 };
  for (size_t first = 0; first < n; first += BATCH) {
    size_t count = ord__min(n - first, BATCH);
    const ${k.key} *batch = (const ${k.key} *)keys + first;
    ${k.element} limits[BATCH];
    if (sorted->flip) {
      int64_t starts[BATCH];
      for (size_t i = 0; i < count; i++) limits[i] = limit_${k.name}(batch[i], -1), starts[i] = bins[first + i];
      bisect_batch_${k.name}(bins + first, sorted->data, span + 1, limits, count, -1);
      // A NaN is above every limit, so it would count as coming before a NaN needle, whose bin must not move.
      for (size_t i = 0; i < count; i++) bins[first + i] = batch[i] == ${k.least_key} ? starts[i] : bins[first + i];
    }
    if (!sorted->flip) {
      for (size_t i = 0; i < count; i++) limits[i] = limit_${k.name}(batch[i], 0);
      bisect_batch_${k.name}(bins + first, sorted->data, span + 1, limits, count, 0);
    }
  }
}
$ end
$ for _, t in ipairs(interpolated) do

// Moves each of n positions to where its key would be if the haystack rose evenly, but keeps it from `low` to
// `high`. Each ORD__SLOPE_GROUP keys share a slope: the positions for one step of the key, in units of 2^-60.
KERNEL void interpolate_${t.name}(int64_t *restrict at, const ord__keys *sorted, size_t low, size_t high,
    const int64_t *slopes, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ${t.code});
  ORD__ASSERT(low <= high && high < sorted->length);
  const void *data = sorted->data;
  const ${t.key} *keys = sought, flip = (${t.key})sorted->flip;
  for (size_t i = 0; i < n; i++) {
    int64_t distance = (int64_t)keys[i] - (ord__key_${t.name}(data, (size_t)at[i]) ^ flip);
    size_t guess = (size_t)at[i] - low + (size_t)((ord__wide)(distance * 16) * slopes[i / ORD__SLOPE_GROUP] >> 64);
    // A guess below `low` wraps around and lands on `high`. It then misses, but too few do so to repay a second test.
    guess = low + ord__min(guess, high - low);
    at[i] = (int64_t)guess;
    __builtin_prefetch((const ${t.c} *)data + guess);
  }
}
$ end
$ for _, t in ipairs(types.all) do

// Writes the keys of n elements that lie `stride` apart, from position `first`. Writes no slack.
KERNEL void sample_keys_${t.name}(void *restrict out, const ord__keys *sorted, size_t first, size_t stride, size_t n) {
  ORD__ASSERT(sorted->type == ${t.code});
  ORD__ASSERT(n == 0 || first + (n - 1) * stride < sorted->length);
  const void *data = sorted->data;
  const ${t.key} flip = (${t.key})sorted->flip;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++, first += stride) {
    ${t.key} key = ord__key_${t.name}(data, first) ^ flip;
    VEC_KEEP_SCALAR(key);
    ((${t.key} *)out)[i] = key;
  }
}
$ end
$ for _, t in ipairs(types.all) do

// Replaces each of n positions by the length of the haystack, unless the haystack holds that needle's key there.
// The haystack must not be empty, but positions may be past its end.
KERNEL void confirm_${t.name}(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ${t.code} && sorted->length > 0);
  const void *data = sorted->data;
  const ${t.key} *keys = sought, flip = (${t.key})sorted->flip;
  const size_t length = sorted->length;
  for (size_t i = 0; i < n; i++) {
    size_t position = ord__min((size_t)at[i], length), inside = position - (position == length);
    at[i] = (int64_t)VEC_IF_EQUAL((ord__key_${t.name}(data, inside) ^ flip), keys[i], position, length);
  }
}
$ end
$ for _, width in ipairs(types.key_widths) do

// Writes the bin from which the search for each of n keys starts: starts[(key - low) >> shift], where a key is first
// brought within the range from `low` to low + span.
KERNEL void start_bins_${width}(int64_t *restrict bins, const void *sought, size_t n, const int64_t *starts,
    int64_t low, uint64_t span, unsigned shift) {
  ORD__ASSERT(shift < ${width});
  const int${width}_t *keys = sought, least = (int${width}_t)low, most = (int${width}_t)(low + (int64_t)span);
  for (size_t i = 0; i < n; i++) {
    int${width}_t key = keys[i] < least ? least : keys[i];
    bins[i] = (int64_t)((uint${width}_t)((key > most ? most : key) - least) >> shift);
  }
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    int64_t start = starts[bins[i]];
    VEC_KEEP_SCALAR(start);
    bins[i] = start;
  }
}
$ end
$ for _, width in ipairs(types.key_widths) do

// Adds one to each of n keys, so that its bin counts the cells equal to it too. The greatest possible key stays as
// it is. Returns whether there was such a key.
KERNEL bool raise_${width}(void *sought, size_t n) {
  int${width}_t *keys = sought, stuck = 0;
  for (size_t i = 0; i < n; i++) {
    int${width}_t is_greatest = -(int${width}_t)(keys[i] == INT${width}_MAX);
    keys[i] += 1 + is_greatest;
    stuck |= is_greatest;
  }
  return stuck;
}
$ end

// Turns n bins among samples into positions in the haystack: `base` plus `stride` times each, or `latest` if that
// is less.
KERNEL void scale_bins(int64_t *restrict out, const int32_t *bins, size_t n, size_t base, size_t stride,
    size_t latest) {
  for (size_t i = 0; i < n; i++) {
    int64_t start = (int64_t)(base + (uint32_t)bins[i] * stride);
    out[i] = start < (int64_t)latest ? start : (int64_t)latest;
  }
}

// Writes a bit for each of n positions, set unless the position is `missing`.
KERNEL void mark_found(void *restrict out, const int64_t *at, size_t n, int64_t missing) {
  VEC_PACK_BITS(out, n, int64_t, i, at[i] != missing);
}

// Writes a bit for each of n positions, set where at[i] is first + i: where a cell was found at its own position.
KERNEL void mark_own(void *restrict out, const int64_t *at, size_t n, int64_t first) {
  VEC_PACK_BITS(out, n, int64_t, i, at[i] == first + (int64_t)i);
}
