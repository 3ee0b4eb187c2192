// Sorting keys.
//
//   a few keys      each one's place is the count of lesser ones, with vector comparisons
//   within cache    two radix passes over just enough leading bits that few keys tie; ties recurse
//   beyond it       one radix pass splits by the leading bits; the parts recurse
//
// Every level first finds its own range, so it uses up bits of the key whatever their pattern.
$ for _, width in ipairs({ 16, 32, 64 }) do
$ local K, U, V = "int" .. width .. "_t", "uint" .. width .. "_t", "vec_i" .. width
$ local function digit(key, shift) return ("((%s)((%s)%s - low) >> %s)"):format(U, U, key, shift) end

static void sort_few_${width}(${K} *out, const ${K} *keys, size_t n) {
  enum { LANES = VEC_LANES(${K}) };
  ${K} copy[ORD__FEW_TO_SORT], places[ORD__FEW_TO_SORT];
  memcpy(copy, keys, n * sizeof *keys);
  for (size_t i = 0; i < n; i += LANES) {
    ${V} group = VEC_AT(${V}, copy + i), lesser = {0};
    for (size_t k = 0; k < n; k++) lesser -= (${V})(VEC_ALL(${V}, copy[k]) < group);
    VEC_AT(${V}, places + i) = lesser;
  }
  // Equal keys share a place, and line up behind it.
  uint8_t taken[ORD__FEW_TO_SORT] = {0};
  for (size_t i = 0; i < n; i++) out[places[i] + taken[places[i]]++] = copy[i];
}

// Stable, by the bits from `shift` up. Kept out of the recursion, as is the next, for its stack.
static __attribute__((noinline)) void split_${width}(${K} *restrict out, const ${K} *keys, size_t n, ${U} low, unsigned shift) {
  size_t counts[1 << ORD__SPLIT_BITS] = {0};
  ${K} *cursors[1 << ORD__SPLIT_BITS];
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) counts[${digit("keys[i]", "shift")}]++;
  for (size_t d = 0; d < 1 << ORD__SPLIT_BITS; out += counts[d++]) cursors[d] = out;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    ${K} key = keys[i], *at = cursors[${digit("key", "shift")}]++;
    __builtin_prefetch(at + 64 / sizeof key, 1);
    *at = key;
  }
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
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) spare[lower[${digit("keys[i]", "shift")} & mask]++] = keys[i];
  shift += bits;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) keys[upper[${digit("spare[i]", "shift")}]++] = spare[i];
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

// Finishes keys that are in order but for their bits below `shift`.
static void sort_ties_${width}(${K} *keys, ${K} *spare, size_t n, ${U} low, unsigned shift) {
  for (size_t i = 1; (i = next_fall_${width}(keys, i, n)) < n;) {
    ${U} tie = ${digit("keys[i]", "shift")};
    size_t first = i - 1, end = i + 1;
    while (first > 0 && ${digit("keys[first - 1]", "shift")} == tie) first--;
    while (end < n && ${digit("keys[end]", "shift")} == tie) end++;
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

// `out` is one of the other two.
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
    if (n > ORD__SORT_IN_CACHE) {
      unsigned shift = bits - (unsigned)ord__min(bits, ORD__SPLIT_BITS);
      split_${width}(spare, keys, n, low, shift);
      for (size_t first = 0, end = 0; first < n; first = end) {
        uint64_t part = ${digit("spare[first]", "shift")};
        for (size_t span = n - first + 1; span > 1; span -= span / 2) {
          end = VEC_IF_EQUAL((uint64_t)${digit("spare[end + span / 2 - 1]", "shift")}, part, end + span / 2, end);
        }
        sort_part_${width}(out + first, spare + first, keys + first, end - first);
      }
      return;
    }
    unsigned used = (unsigned)ord__min(bits, ord__bit_length(n) + ORD__SPARE_SORT_BITS);
    unsigned digit_bits = (unsigned)ord__min((used + 1) / 2, ORD__PASS_BITS);
    unsigned shift = bits - (unsigned)ord__min(bits, 2 * digit_bits);
    two_passes_${width}(keys, spare, n, low, shift, digit_bits);
    if (shift) sort_ties_${width}(keys, spare, n, low, shift);
  }
  if (out != keys) memcpy(out, keys, n * sizeof *keys);
}

// Sorts signed keys in place. `spare` has room for as many, or is unused if they are few. Exact.
KERNEL void sort_${width}(void *keys, void *spare, size_t n) { sort_part_${width}(keys, keys, spare, n); }

$ if width > 16 then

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

// Leaves only the indices.
KERNEL void unpack_indices_${width}(void *packed, size_t n, unsigned index_bits) {
  for (size_t i = 0; i < n; i++) ((${U} *)packed)[i] &= (${U})ord__low_bits(index_bits);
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
$ end
$ for _, width in ipairs(types.widths) do
$ local T, V = "uint" .. width .. "_t", "vec_u" .. width

// Writes the indices of each of n runs where the run falls when all `length` cells are reversed.
KERNEL void reverse_runs_${width}(void *restrict results, size_t length, const int64_t *edges, size_t n) {
  enum { LANES = VEC_LANES(${T}) };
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
