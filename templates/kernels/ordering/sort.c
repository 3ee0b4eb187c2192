// Sorting keys. The method follows their number:
//
//   a few            each key's place is the count of lesser keys, found by vector comparisons
//   some thousands   one pass spreads them into as many buckets as keys, and vector swaps order neighbours
//   within cache     two radix passes take just enough leading bits that few keys tie
//   beyond it        one radix pass splits them by their leading bits
//
// Keys that still tie, and the parts of a split, are then sorted in the same way. Each level subtracts its own least
// key first, so every split separates some keys, however they cluster.
$ for _, k in ipairs(few_sorts) do

// Writes n elements in the order of their keys. The keys must lie in an array of ORD__FEW_TO_SORT, since they are
// read as whole vectors.
VEC_INLINE void place_few_${k.bits}(${k.element} *out, const ${k.element} *elements, const ${k.key} *keys, size_t n) {
  enum { LANES = VEC_LANES(${k.key}) };
  _Static_assert(ORD__FEW_TO_SORT % LANES == 0, "the last vector of keys must lie within their array");
  ${k.key} places[ORD__FEW_TO_SORT];
  for (size_t i = 0; i < n; i += LANES) {
    ${k.vector} group = VEC_AT(const ${k.vector}, keys + i), lesser = {0};
#pragma GCC unroll 4
    for (size_t k = 0; k < n; k++) lesser -= VEC_ALL(${k.vector}, keys[k]) < group;
    VEC_AT(${k.vector}, places + i) = lesser;
  }
  // Equal keys share a place, and line up behind it.
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER(out, n, i, place, (size_t)places[i], place + taken[place]++, elements[i]);
}
$ end
$ for _, k in ipairs(sorts) do

// Sorts up to ORD__FEW_TO_SORT keys into `out`, which may be `keys`.
static void sort_few_${k.bits}(${k.key} *out, const ${k.key} *keys, size_t n) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT);
  ${k.key} copy[ORD__FEW_TO_SORT];
  memcpy(copy, keys, n * sizeof *keys);
  place_few_${k.bits}((${k.unsigned} *)out, (const ${k.unsigned} *)copy, copy, n);
}

// Returns the bits from `shift` up of a key's distance from `low`.
VEC_INLINE ${k.unsigned} leading_${k.bits}(${k.key} key, ${k.unsigned} low, unsigned shift) {
  return (${k.unsigned})((${k.unsigned})key - low) >> shift;
}

// Splits the keys into parts by their leading bits, from `shift` up. `counts` start at 0, and end as the position
// after each part.
static __attribute__((noinline)) void split_${k.bits}(${k.key} *restrict out, size_t *restrict counts,
    const ${k.key} *keys, size_t n, ${k.unsigned} low, unsigned shift) {
  uint8_t digits[ORD__BLOCK];
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    const ${k.key} *block = keys + done;
    size_t count = ord__min(n - done, ORD__BLOCK);
    for (size_t i = 0; i < count; i++) digits[i] = (uint8_t)leading_${k.bits}(block[i], low, shift);
#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++) counts[digits[i]]++;
  }
  for (size_t digit = 0, start = 0; digit < 1 << ORD__SPLIT_BITS; digit++) {
    start += counts[digit];
    counts[digit] = start - counts[digit];
  }
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    const ${k.key} *block = keys + done;
    size_t count = ord__min(n - done, ORD__BLOCK);
    for (size_t i = 0; i < count; i++) digits[i] = (uint8_t)leading_${k.bits}(block[i], low, shift);
    VEC_SCATTER(out, count, i, digit, digits[i],
                (__builtin_prefetch(out + counts[digit] + ORD__LINE / sizeof *out, 1), counts[digit]++), block[i]);
  }
}

// Orders the first key with the second, the third with the fourth, and so on. May run in place.
VEC_INLINE void order_pairs_${k.bits}(${k.key} *out, const ${k.key} *keys, size_t n) {
  size_t i = 0;
  $ if k.exchanges_lanes then
  ${k.vector} upper;
  for (size_t k = 0; k < VEC_LANES(${k.key}); k++) upper[k] = -(${k.key})(k % 2);
#pragma GCC unroll 4
  for (; i + VEC_LANES(${k.key}) <= n; i += VEC_LANES(${k.key})) {
    vec_i8 v = VEC_AT(const vec_i8, keys + i), other = vec_exchange(v, sizeof *keys);
    VEC_AT(vec_i8, out + i) = vec_choose((vec_i8)(((${k.vector})other < (${k.vector})v) ^ upper), other, v);
  }
  $ end
  for (; i + 2 <= n; i += 2) {
    ${k.key} first = keys[i], second = keys[i + 1];
    out[i] = first < second ? first : second;
    out[i + 1] = first < second ? second : first;
  }
  if (i < n) out[i] = keys[i];
}

// Returns the top 16 bits of a key's distance from `low`, once that is shifted left by `up`.
VEC_INLINE uint16_t top_16_of_${k.bits}(${k.key} key, ${k.unsigned} low, unsigned up) {
  return (uint16_t)((${k.unsigned})((${k.unsigned})((${k.unsigned})key - low) << up) >> (${k.bits} - 16));
}

// Nearly sorts the keys into `out`, which may be `keys` or `spare`. It orders them by bucket, and sorts any bucket of
// up to four keys. There are 2^bits buckets, and a key's bucket is its top 16 bits times `scale` ÷ 2^16.
static __attribute__((noinline)) void spread_${k.bits}(${k.key} *out, const ${k.key} *keys, ${k.key} *spare, size_t n,
    ${k.unsigned} low, unsigned up, uint16_t scale, unsigned bits) {
  enum { LANES = VEC_LANES(uint32_t), LANE_BITS = VEC_BYTES == 32 ? 3 : 2 };
  ORD__ASSERT(n <= ORD__SORT_BY_SPREADING);
  ORD__ASSERT(bits > LANE_BITS && (size_t)1 << bits <= ORD__SORT_BY_SPREADING);
  uint16_t slots[ORD__SORT_BY_SPREADING];
  uint32_t ends[ORD__SORT_BY_SPREADING];
  // The counters of consecutive buckets lie a vector apart, so that their running sum takes no shuffles.
  const size_t vectors = (size_t)1 << (bits - LANE_BITS);
  const uint16_t to_lane = (uint16_t)(0x10000 / vectors), last_vector = (uint16_t)(vectors - 1);
  for (size_t i = 0; i < n; i++) {
    uint16_t bucket = (uint16_t)((uint32_t)top_16_of_${k.bits}(keys[i], low, up) * scale >> 16);
    slots[i] = (uint16_t)((bucket & last_vector) << LANE_BITS) | (uint16_t)((uint32_t)bucket * to_lane >> 16);
  }
  memset(ends, 0, vectors * VEC_BYTES);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ends[slots[i]]++;
  vec_u32 *counters = (vec_u32 *)ends, totals = {0}, sums = {0};
  for (size_t v = 0; v < vectors; v++) totals += counters[v];
  for (size_t k = 1; k < LANES; k++) sums[k] = sums[k - 1] + totals[k - 1];
  for (size_t v = 0; v < vectors; v++) counters[v] = sums += counters[v];
  VEC_SCATTER(spare, n, i, slot, slots[i], --ends[slot], keys[i]);
  order_pairs_${k.bits}(spare, spare, n);
  order_pairs_${k.bits}(spare + 1, spare + 1, n - 1);
  order_pairs_${k.bits}(out, spare, n);
  order_pairs_${k.bits}(out + 1, out + 1, n - 1);
}

// Sorts stably by two digits of `bits` each, from `shift` up. The first pass goes into `spare` and the second back.
static __attribute__((noinline)) void two_passes_${k.bits}(${k.key} *restrict keys, ${k.key} *restrict spare, size_t n,
    ${k.unsigned} low, unsigned shift, unsigned bits) {
  ORD__ASSERT(bits <= ORD__PASS_BITS && n <= UINT32_MAX);
  uint32_t lower[1 << ORD__PASS_BITS], upper[1 << ORD__PASS_BITS];
  const size_t digits = (size_t)1 << bits, mask = digits - 1;
  memset(lower, 0, digits * sizeof *lower);
  memset(upper, 0, digits * sizeof *upper);
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t both = leading_${k.bits}(keys[i], low, shift);
    lower[both & mask]++;
    upper[both >> bits]++;
  }
  for (uint32_t digit = 0, lower_sum = 0, upper_sum = 0; digit < digits; digit++) {
    uint32_t lower_count = lower[digit], upper_count = upper[digit];
    lower[digit] = lower_sum, lower_sum += lower_count;
    upper[digit] = upper_sum, upper_sum += upper_count;
  }
  VEC_SCATTER(spare, n, i, digit, leading_${k.bits}(keys[i], low, shift) & mask, lower[digit]++, keys[i]);
  shift += bits;
  VEC_SCATTER(keys, n, i, digit, leading_${k.bits}(spare[i], low, shift), upper[digit]++, spare[i]);
}

// Returns the first position from i > 0 on whose key is below the one before it, or n.
VEC_INLINE size_t next_fall_${k.bits}(const ${k.key} *keys, size_t i, size_t n) {
  for (; i + VEC_LANES(${k.key}) <= n; i += VEC_LANES(${k.key})) {
    ${k.vector} is_below = VEC_AT(const ${k.vector}, keys + i) < VEC_AT(const ${k.vector}, keys + i - 1);
    unsigned falls = vec_bits((vec_i8)is_below, sizeof *keys);
    if (falls) return i + (size_t)__builtin_ctz(falls);
  }
  while (i < n && keys[i - 1] <= keys[i]) i++;
  return i;
}

static void sort_part_${k.bits}(${k.key} *out, ${k.key} *keys, ${k.key} *spare, size_t n);

// Finishes sorting keys that are in order by bucket. A key's bucket is its leading bits, from `shift` up, times
// `scale` ÷ 2^16.
static void sort_ties_${k.bits}(${k.key} *keys, ${k.key} *spare, size_t n, ${k.unsigned} low, unsigned shift,
    uint64_t scale) {
  for (size_t i = 1; (i = next_fall_${k.bits}(keys, i, n)) < n;) {
    uint64_t bucket = leading_${k.bits}(keys[i], low, shift) * scale >> 16;
    size_t first = i - 1, end = i + 1;
    while (first > 0 && leading_${k.bits}(keys[first - 1], low, shift) * scale >> 16 == bucket) first--;
    while (end < n && leading_${k.bits}(keys[end], low, shift) * scale >> 16 == bucket) end++;
    if (end - first == 2) {
      ${k.key} lesser = keys[i];
      keys[i] = keys[first];
      keys[first] = lesser;
    } else {
      sort_part_${k.bits}(keys + first, keys + first, spare, end - first);
    }
    i = end;
  }
}

// Splits the keys into `parts`, and sorts each part into `out`, which may be `parts` or `spare`. The keys may lie in
// `spare`.
static __attribute__((noinline)) void sort_by_parts_${k.bits}(${k.key} *out, const ${k.key} *keys, ${k.key} *parts,
    ${k.key} *spare, size_t n, ${k.key} least, ${k.key} most) {
  size_t ends[1 << ORD__SPLIT_BITS] = {0};
  unsigned bits = ord__bit_length((${k.unsigned})((${k.unsigned})most - (${k.unsigned})least));
  split_${k.bits}(parts, ends, keys, n, (${k.unsigned})least, bits - (unsigned)ord__min(bits, ORD__SPLIT_BITS));
  for (size_t digit = 0, first = 0; first < n; first = ends[digit++]) {
    // Wherever it is free, every part uses the same spare room, so that the room stays in cache.
    size_t count = ends[digit] - first;
    ${k.key} *room = out == parts ? spare : count <= first ? parts : spare + first;
    sort_part_${k.bits}(out + first, parts + first, room, count);
  }
}

// Sorts the keys into `out`, by the method that suits their number. It overwrites `keys` and `spare`, either of
// which may be `out`.
static void sort_part_${k.bits}(${k.key} *out, ${k.key} *keys, ${k.key} *spare, size_t n) {
  if (n <= ORD__FEW_TO_SORT) {
    sort_few_${k.bits}(out, keys, n);
    return;
  }
  if (next_fall_${k.bits}(keys, 1, n) < n) {
    ${k.key} least = keys[0], most = keys[0];
    for (size_t i = 0; i < n; i++) {
      least = keys[i] < least ? keys[i] : least;
      most = keys[i] > most ? keys[i] : most;
    }
    ${k.unsigned} low = (${k.unsigned})least;
    unsigned bits = ord__bit_length((${k.unsigned})((${k.unsigned})most - low));
    // Spreading relies on vector comparisons, which the portable back end lacks for 64-bit lanes.
    if ((sizeof *keys < 8 || VEC_SHUFFLES) && n <= ORD__SORT_BY_SPREADING) {
      unsigned up = ${k.bits} - bits, shift = (unsigned)ord__max(bits, 16) - 16, bucket_bits = ord__bit_length(n - 1);
      uint32_t greatest_top = top_16_of_${k.bits}(most, low, up);
      uint64_t scale = ((uint32_t)0x10000 << bucket_bits) / (greatest_top + 1);
      spread_${k.bits}(out, keys, spare, n, low, up, (uint16_t)scale, bucket_bits);
      sort_ties_${k.bits}(out, out == keys ? spare : keys, n, low, shift, scale << (shift + 16 - bits));
      return;
    }
    if (n > ORD__SORT_IN_CACHE) {
      sort_by_parts_${k.bits}(out, keys, spare, keys, n, least, most);
      return;
    }
    unsigned used = (unsigned)ord__min(bits, ord__bit_length(n) + ORD__SPARE_SORT_BITS);
    unsigned digit_bits = (unsigned)ord__min((used + 1) / 2, ORD__PASS_BITS);
    unsigned shift = bits - (unsigned)ord__min(bits, 2 * digit_bits);
    two_passes_${k.bits}(keys, spare, n, low, shift, digit_bits);
    if (shift) sort_ties_${k.bits}(keys, spare, n, low, shift, 0x10000);
  }
  if (out != keys) memcpy(out, keys, n * sizeof *keys);
}

// Sorts n signed keys in place. `spare` has room for n more, and is unused up to ORD__FEW_TO_SORT. Writes no slack.
KERNEL void sort_${k.bits}(void *keys, void *spare, size_t n) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT || (spare && spare != keys));
  sort_part_${k.bits}(keys, keys, spare, n);
}
$ end
$ for _, width in ipairs(types.key_widths) do

// Sorts n signed keys into `out`, which may be `keys`. They must lie from `least` to `most`, which saves a long list
// the passes that copy it and find its span. `spare` has room for n more, and is unused up to ORD__FEW_TO_SORT.
// Writes no slack.
KERNEL void sort_from_${width}(void *out, const void *keys, void *spare, size_t n, int64_t least, int64_t most) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT || (spare && spare != keys && spare != out));
  if (n > ORD__SORT_IN_CACHE && next_fall_${width}(keys, 1, n) < n) {
    sort_by_parts_${width}(out, keys, spare, out, n, (int${width}_t)least, (int${width}_t)most);
    return;
  }
  if (out != keys) memcpy(out, keys, n * sizeof(int${width}_t));
  sort_part_${width}(out, out, spare, n);
}
$ end
$ for _, k in ipairs(elements) do

// Turns n elements into keys for kernel_sort, as wide as the elements but of at least 16 bits. Unlike other keys they
// lose nothing: -0 is below 0, and each NaN has its own. May run in place if the widths are equal. Writes no slack.
KERNEL void to_sort_keys_${k.name}(void *out, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(out != data || sizeof(${k.key}) == sizeof(${k.element}));
  ${k.key} *keys = out;
  for (size_t i = 0; i < n; i++) {
    $ if k.is_float then
    // The subtraction wraps the negative NaNs around to the top.
    ${k.key} bits = ((const ${k.key} *)data)[i];
    keys[i] = ((bits ^ (-(${k.key})(bits < 0) & ${k.greatest_key})) - ${k.negative_nans}) ^ (${k.key})flip;
    $ elseif k.inverts_top_bit then
    keys[i] = (${k.key})((${k.key})((const ${k.element} *)data)[i] ^ ${k.least_key} ^ (${k.key})flip);
    $ else
    keys[i] = (${k.key})((${k.key})((const ${k.element} *)data)[i] ^ (${k.key})flip);
    $ end
  }
}
$ end
$ for _, k in ipairs(elements) do

// Restores n elements from the keys that kernel_to_sort_keys made of them. May run in place. Writes no slack.
KERNEL void from_sort_keys_${k.name}(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    ${k.key} key = ((const ${k.key} *)keys)[i] ^ (${k.key})flip;
    $ if k.is_float then
    key += ${k.negative_nans};
    key ^= -(${k.key})(key < 0) & ${k.greatest_key};
    $ elseif k.inverts_top_bit then
    key ^= ${k.least_key};
    $ end
    ((int${k.bits}_t *)out)[i] = (int${k.bits}_t)key;
  }
}
$ end
$ for _, k in ipairs(elements) do

// Sorts up to ORD__FEW_TO_SORT elements into another place, in descending order if `flip` is -1. Writes no slack.
KERNEL void sort_short_${k.name}(void *restrict results, const void *data, size_t n, int64_t flip) {
  ORD__ASSERT(n <= ORD__FEW_TO_SORT && results != data);
  ${k.key} keys[ORD__FEW_TO_SORT];
  to_sort_keys_${k.name}(keys, data, n, flip);
  place_few_${k.bits}(results, data, keys, n);
}
$ end
