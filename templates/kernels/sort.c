// Sorting keys.
//
//   a few keys      each one's place is the count of lesser ones, with vector comparisons
//   some thousands  one pass into as many buckets as keys, then vector swaps of neighbours; ties recurse
//   within cache    two radix passes over just enough leading bits that few keys tie; ties recurse
//   beyond it       one radix pass splits by the leading bits; the parts recurse
//
// Every level first finds its own range, so it uses up bits of the key whatever their pattern.
$ for _, width in ipairs({ 16, 32, 64 }) do
$ local K, U, V = "int" .. width .. "_t", "uint" .. width .. "_t", "vec_i" .. width
$ local function digit(key, shift) return ("((%s)((%s)%s - low) >> %s)"):format(U, U, key, shift) end

// How many keys are below each. The keys are padded to whole vectors.
VEC_INLINE void place_few_${width}(${K} *restrict places, const ${K} *keys, size_t n) {
  enum { LANES = VEC_LANES(${K}) };
  for (size_t i = 0; i < n; i += LANES) {
    ${V} group = VEC_AT(const ${V}, keys + i), lesser = {0};
#pragma GCC unroll 4
    for (size_t k = 0; k < n; k++) lesser -= VEC_ALL(${V}, keys[k]) < group;
    VEC_AT(${V}, places + i) = lesser;
  }
}

static void sort_few_${width}(${K} *out, const ${K} *keys, size_t n) {
  ${K} copy[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  memcpy(copy, keys, n * sizeof *keys);
  place_few_${width}(places, copy, n);
  // Equal keys share a place, and line up behind it.
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER(out, n, i, place, (size_t)places[i], place + taken[place]++, copy[i]);
}

// By the bits from `shift` up. `counts` start at 0, and end as the position after each part.
static __attribute__((noinline)) void split_${width}(${K} *restrict out, size_t *restrict counts, const ${K} *keys, size_t n, ${U} low, unsigned shift) {
  uint8_t digits[ORD__BLOCK];
$ for _, pass in ipairs({ "count", "move" }) do
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    const ${K} *block = keys + done;
    size_t count = ord__min(n - done, ORD__BLOCK);
    for (size_t i = 0; i < count; i++) digits[i] = (uint8_t)${digit("block[i]", "shift")};
$ if pass == "count" then
#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++) counts[digits[i]]++;
  }
  for (size_t d = 0, start = 0; d < 1 << ORD__SPLIT_BITS; d++) {
    start += counts[d];
    counts[d] = start - counts[d];
  }
$ else
    VEC_SCATTER(out, count, i, d, digits[i], (__builtin_prefetch(out + counts[d] + 64 / sizeof *out, 1), counts[d]++), block[i]);
  }
$ end
$ end
}

// Orders each two neighbours. May run in place.
VEC_INLINE void order_pairs_${width}(${K} *out, const ${K} *keys, size_t n) {
  size_t i = 0;
$ if width > 16 then
  ${V} upper;
  for (size_t k = 0; k < VEC_LANES(${K}); k++) upper[k] = -(${K})(k % 2);
#pragma GCC unroll 4
  for (; i + VEC_LANES(${K}) <= n; i += VEC_LANES(${K})) {
    vec_i8 v = VEC_AT(const vec_i8, keys + i), other = vec_exchange(v, sizeof *keys);
    VEC_AT(vec_i8, out + i) = vec_choose((vec_i8)(((${V})other < (${V})v) ^ upper), other, v);
  }
$ end
  for (; i + 2 <= n; i += 2) {
    ${K} first = keys[i], second = keys[i + 1];
    out[i] = first < second ? first : second;
    out[i + 1] = first < second ? second : first;
  }
  if (i < n) out[i] = keys[i];
}

// Nearly sorts into `out`, which may be one of the other two. A key's bucket is its leading 16 bits,
// once shifted `up`, times `scale` ÷ 2^16. There are 2^bits, and any with up to four keys is left
// sorted.
static __attribute__((noinline)) void spread_${width}(${K} *out, const ${K} *keys, ${K} *spare, size_t n, ${U} low, unsigned up, uint16_t scale, unsigned bits) {
  enum { LANES = VEC_LANES(uint32_t), LANE_BITS = VEC_BYTES == 32 ? 3 : 2 };
  uint16_t slots[ORD__SORT_BY_SPREADING];
  uint32_t ends[ORD__SORT_BY_SPREADING];
  // Consecutive buckets lie a vector apart, so that their running sum takes no shuffles.
  const size_t rows = (size_t)1 << (bits - LANE_BITS);
  const uint16_t to_column = (uint16_t)(0x10000 / rows), last_row = (uint16_t)(rows - 1);
  for (size_t i = 0; i < n; i++) {
    uint16_t leading = (uint16_t)((${U})((${U})((${U})keys[i] - low) << up) >> ${width - 16});
    uint16_t bucket = (uint16_t)((uint32_t)leading * scale >> 16);
    slots[i] = (uint16_t)((bucket & last_row) << LANE_BITS) | (uint16_t)((uint32_t)bucket * to_column >> 16);
  }
  memset(ends, 0, rows * VEC_BYTES);
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ends[slots[i]]++;
  vec_u32 *row = (vec_u32 *)ends, totals = {0}, sums = {0};
  for (size_t r = 0; r < rows; r++) totals += row[r];
  for (size_t k = 1; k < LANES; k++) sums[k] = sums[k - 1] + totals[k - 1];
  for (size_t r = 0; r < rows; r++) row[r] = sums += row[r];
  VEC_SCATTER(spare, n, i, slot, slots[i], --ends[slot], keys[i]);
  order_pairs_${width}(spare, spare, n);
  order_pairs_${width}(spare + 1, spare + 1, n - 1);
  order_pairs_${width}(out, spare, n);
  order_pairs_${width}(out + 1, out + 1, n - 1);
}

// Stable, by two digits of `bits` from `shift` up, into `spare` and back.
static __attribute__((noinline)) void two_passes_${width}(${K} *restrict keys, ${K} *restrict spare, size_t n, ${U} low, unsigned shift, unsigned bits) {
  uint32_t lower[1 << ORD__PASS_BITS], upper[1 << ORD__PASS_BITS];
  const size_t digits = (size_t)1 << bits, mask = digits - 1;
  memset(lower, 0, digits * sizeof *lower);
  memset(upper, 0, digits * sizeof *upper);
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t both = ${digit("keys[i]", "shift")};
    lower[both & mask]++;
    upper[both >> bits]++;
  }
  for (uint32_t d = 0, lower_sum = 0, upper_sum = 0; d < digits; d++) {
    uint32_t lower_count = lower[d], upper_count = upper[d];
    lower[d] = lower_sum, lower_sum += lower_count;
    upper[d] = upper_sum, upper_sum += upper_count;
  }
  VEC_SCATTER(spare, n, i, d, ${digit("keys[i]", "shift")} & mask, lower[d]++, keys[i]);
  shift += bits;
  VEC_SCATTER(keys, n, i, d, ${digit("spare[i]", "shift")}, upper[d]++, spare[i]);
}

// The first position from i on whose key is below the one before it, or n.
VEC_INLINE size_t next_fall_${width}(const ${K} *keys, size_t i, size_t n) {
  for (; i + VEC_LANES(${K}) <= n; i += VEC_LANES(${K})) {
    unsigned falls = vec_bits((vec_i8)(VEC_AT(const ${V}, keys + i) < VEC_AT(const ${V}, keys + i - 1)), sizeof *keys);
    if (falls) return i + (size_t)__builtin_ctz(falls);
  }
  while (i < n && keys[i - 1] <= keys[i]) i++;
  return i;
}

static void sort_part_${width}(${K} *out, ${K} *keys, ${K} *spare, size_t n);

// Finishes keys that are in order by bucket: their bits from `shift` up, times `scale` ÷ 2^16.
static void sort_ties_${width}(${K} *keys, ${K} *spare, size_t n, ${U} low, unsigned shift, uint64_t scale) {
$ local function bucket(key) return digit(key, "shift") .. " * scale >> 16" end
  for (size_t i = 1; (i = next_fall_${width}(keys, i, n)) < n;) {
    uint64_t tie = ${bucket("keys[i]")};
    size_t first = i - 1, end = i + 1;
    while (first > 0 && ${bucket("keys[first - 1]")} == tie) first--;
    while (end < n && ${bucket("keys[end]")} == tie) end++;
    if (end - first == 2) {
      ${K} lesser = keys[i];
      keys[i] = keys[first];
      keys[first] = lesser;
    } else {
      sort_part_${width}(keys + first, keys + first, spare, end - first);
    }
    i = end;
  }
}

// Splits the keys into `parts`, and sorts those into `out`, which may be `parts` or `spare`. The
// keys may lie in `spare`.
static __attribute__((noinline)) void sort_by_parts_${width}(${K} *out, const ${K} *keys, ${K} *parts, ${K} *spare, size_t n, ${K} least, ${K} most) {
  size_t ends[1 << ORD__SPLIT_BITS] = {0};
  unsigned bits = ord__bit_length((${U})((${U})most - (${U})least));
  split_${width}(parts, ends, keys, n, (${U})least, bits - (unsigned)ord__min(bits, ORD__SPLIT_BITS));
  for (size_t d = 0, first = 0; first < n; first = ends[d++]) {
    // The same room for every part where that is free, so that it stays in cache.
    size_t count = ends[d] - first;
    ${K} *room = out == parts ? spare : count <= first ? parts : spare + first;
    sort_part_${width}(out + first, parts + first, room, count);
  }
}

// Overwrites the keys and the spare room, either of which may be `out`.
static void sort_part_${width}(${K} *out, ${K} *keys, ${K} *spare, size_t n) {
  if (n <= ORD__FEW_TO_SORT) {
    sort_few_${width}(out, keys, n);
    return;
  }
  if (next_fall_${width}(keys, 1, n) < n) {
    ${K} least = keys[0], most = keys[0];
    for (size_t i = 0; i < n; i++) {
      least = keys[i] < least ? keys[i] : least;
      most = keys[i] > most ? keys[i] : most;
    }
    ${U} low = (${U})least;
    unsigned bits = ord__bit_length((${U})((${U})most - low));
    // The baseline vectors cannot compare 64-bit lanes.
    if (${width == 64 and "VEC_SHUFFLES && " or ""}n <= ORD__SORT_BY_SPREADING) {
      unsigned up = ${width} - bits, shift = (unsigned)ord__max(bits, 16) - 16, bucket_bits = ord__bit_length(n - 1);
      uint32_t leading = (uint32_t)((${U})((${U})((${U})most - low) << up) >> ${width - 16});
      uint64_t scale = ((uint32_t)0x10000 << bucket_bits) / (leading + 1);
      spread_${width}(out, keys, spare, n, low, up, (uint16_t)scale, bucket_bits);
      sort_ties_${width}(out, out == keys ? spare : keys, n, low, shift, scale << (shift + 16 - bits));
      return;
    }
    if (n > ORD__SORT_IN_CACHE) {
      sort_by_parts_${width}(out, keys, spare, keys, n, least, most);
      return;
    }
    unsigned used = (unsigned)ord__min(bits, ord__bit_length(n) + ORD__SPARE_SORT_BITS);
    unsigned digit_bits = (unsigned)ord__min((used + 1) / 2, ORD__PASS_BITS);
    unsigned shift = bits - (unsigned)ord__min(bits, 2 * digit_bits);
    two_passes_${width}(keys, spare, n, low, shift, digit_bits);
    if (shift) sort_ties_${width}(keys, spare, n, low, shift, 0x10000);
  }
  if (out != keys) memcpy(out, keys, n * sizeof *keys);
}

// Sorts signed keys in place. `spare` has room for as many, or is unused if they are few. Exact.
KERNEL void sort_${width}(void *keys, void *spare, size_t n) { sort_part_${width}(keys, keys, spare, n); }

$ if width > 16 then

// The same from `keys`, which may be `out`, when bounds on them are known.
KERNEL void sort_from_${width}(void *out, const void *keys, void *spare, size_t n, int64_t least, int64_t most) {
  if (n > ORD__SORT_IN_CACHE && next_fall_${width}(keys, 1, n) < n) {
    sort_by_parts_${width}(out, keys, spare, out, n, (${K})least, (${K})most);
    return;
  }
  if (out != keys) memcpy(out, keys, n * sizeof(${K}));
  sort_part_${width}(out, out, spare, n);
}

// Packs the leading bits of each key's distance from `low` over its index, so that a sort is stable.
KERNEL void pack_indices_${width}(void *restrict out, const int64_t *keys, size_t n, int64_t low, unsigned dropped, unsigned index_bits, size_t first) {
  for (size_t i = 0; i < n; i++) {
    ((${U} *)out)[i] = (${U})((uint64_t)(keys[i] - low) >> dropped << index_bits | (first + i)) ^ (${U})INT${width}_MIN;
  }
}

// The first position from i > 0 on that has the same leading bits as the one before it, or n.
KERNEL size_t next_tie_${width}(const void *packed, size_t i, size_t n, unsigned index_bits) {
  const ${U} *x = packed;
  for (; i + VEC_LANES(${K}) <= n; i += VEC_LANES(${K})) {
    vec_u${width} changed = VEC_AT(const vec_u${width}, x + i) ^ VEC_AT(const vec_u${width}, x + i - 1);
    unsigned ties = vec_bits((vec_i8)(changed >> index_bits == 0), sizeof *x);
    if (ties) return i + (size_t)__builtin_ctz(ties);
  }
  while (i < n && (x[i] ^ x[i - 1]) >> index_bits) i++;
  return i;
}

// Leaves only the indices. May run in place.
KERNEL void unpack_indices_${width}(void *out, const void *packed, size_t n, unsigned index_bits) {
  for (size_t i = 0; i < n; i++) ((${U} *)out)[i] = ((const ${U} *)packed)[i] & (${U})ord__low_bits(index_bits);
}
$ end
$ end
$ for _, t in ipairs(types.numbers) do
$ local K, float = "int" .. math.max(t.bits, 16) .. "_t", t.kind == "float"
$ local bias = t.kind == "unsigned" and t.bits >= 16 and " ^ INT" .. t.bits .. "_MIN" or ""
$ local nans = t.bits == 32 and "0x7fffff" or "0xfffffffffffff"

// Keys of the same width, or of 16 bits, from which the elements can be restored: -0 is below 0 and
// each NaN has its own. May run in place. Exact.
KERNEL void to_sort_keys_${t.name}(void *out, const void *data, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
$ if float then
    // The subtraction wraps the negative NaNs around to the top.
    ${K} bits = ((const ${K} *)data)[i];
    ((${K} *)out)[i] = ((bits ^ (-(${K})(bits < 0) & INT${t.bits}_MAX)) - ${nans}) ^ (${K})flip;
$ else
    ((${K} *)out)[i] = (${K})((${K})((const ${t.c} *)data)[i]${bias} ^ (${K})flip);
$ end
  }
}

// May run in place. Exact.
KERNEL void from_sort_keys_${t.name}(void *out, const void *keys, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) {
    ${K} key = ((const ${K} *)keys)[i] ^ (${K})flip;
$ if float then
    key += ${nans};
    key ^= -(${K})(key < 0) & INT${t.bits}_MAX;
$ end
    ((${t.signed} *)out)[i] = (${t.signed})(key${bias});
  }
}

// Sorts up to ORD__FEW_TO_SORT elements into another place. Exact.
KERNEL void sort_short_${t.name}(void *restrict results, const void *data, size_t n, int64_t flip) {
  ${K} keys[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  to_sort_keys_${t.name}(keys, data, n, flip);
  place_few_${math.max(t.bits, 16)}(places, keys, n);
  uint32_t taken[ORD__FEW_TO_SORT] = {0};
  VEC_SCATTER((${t.unsigned} *)results, n, i, place, (size_t)places[i], place + taken[place]++, ((const ${t.unsigned} *)data)[i]);
}
$ end
$ for _, width in ipairs(types.widths) do
$ local T, V = "uint" .. width .. "_t", "vec_u" .. width

// Writes the indices of each of n runs where the run falls when all `length` cells are reversed.
KERNEL void reverse_runs_${width}(void *restrict results, size_t length, const int64_t *edges, size_t n) {
  enum { LANES = VEC_LANES(${T}) };
  if ((size_t)(edges[n] - edges[0]) == n) {  // no ties
    ${T} *out = (${T} *)results + length - edges[n], last = (${T})(edges[n] - 1);
    for (size_t i = 0; i < n; i++) out[i] = last--;
    return;
  }
  ${V} steps;
  for (size_t k = 0; k < LANES; k++) steps[k] = (${T})(k - LANES);
  for (size_t run = 0; run < n; run++) {
    // From the top down, so that what a whole vector spills is overwritten by the runs to come.
    size_t top = length - (size_t)edges[run], bottom = length - (size_t)edges[run + 1];
    size_t index = (size_t)edges[run + 1];
    for (; top > bottom && top >= LANES; top -= LANES, index -= LANES) {
      VEC_AT(${V}, (${T} *)results + top - LANES) = steps + (${T})index;
    }
    while (top > bottom) ((${T} *)results)[--top] = (${T})--index;
  }
}
$ end
