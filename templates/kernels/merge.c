// Walks along two sorted lists at once. Each step handles a group of both, and none has a branch
// that depends on the data.
$ for _, width in ipairs(types.key_widths) do
$ local K, V = "int" .. width .. "_t", "vec_i" .. width
$ for _, name in ipairs({ "bin_among", "mark_among" }) do

$ local out = name == "bin_among" and "int32_t *restrict bins" or "uint8_t *restrict marks"
$ local parameters = out .. ", const void *among, const void *sought, size_t n, const ord__upcoming *upcoming"
VEC_INLINE void walk_to_${name}_${width}(${parameters}, uintptr_t pace) {
$ if name == "bin_among" then
  ${K} ${width == 32 and "*found = bins" or "found[ORD__SEARCH_BLOCK + ORD__MERGE_GROUP]"};
$ else
  size_t found = 0;
$ end
  enum { GROUP = ORD__MERGE_GROUP, LANES = VEC_LANES(${K}), STEP = GROUP * sizeof(${K}) };
  // By addresses, which take the fewest instructions to choose between.
  uintptr_t at_key = (uintptr_t)sought, at_other = (uintptr_t)among;
  uintptr_t to_next_others = upcoming->others - pace * at_other, to_next_keys = upcoming->keys - pace * at_key;
  VEC_KEEP_SCALAR(to_next_others);
  VEC_KEEP_SCALAR(to_next_keys);
$ if name == "bin_among" then
  uintptr_t to_found = (uintptr_t)found - at_key;
  VEC_KEEP_SCALAR(to_found);
  ${V} counts[GROUP / LANES] = {0}, passed = {0};
$ else
  uintptr_t to_marks = (uintptr_t)marks - at_key / STEP;
$ end
  // A step loads the ends of the groups after its own, so that the next need not wait for them.
  ${K} other_end = ((const ${K} *)among)[GROUP - 1], key_end = ((const ${K} *)sought)[GROUP - 1];
  for (const uintptr_t end = at_key + n * sizeof(${K}); at_key < end;) {
    const ${K} *others = (const ${K} *)at_other, *keys = (const ${K} *)at_key;
    __builtin_prefetch((const void *)(to_next_others + pace * at_other), 0, 2);
    __builtin_prefetch((const void *)(to_next_keys + pace * at_key), 0, 2);
    VEC_STEP_LESSER(other_end, key_end, at_other, at_key, STEP, others[2 * GROUP - 1], keys[2 * GROUP - 1]);
$ if name == "bin_among" then
    ${V} last_key = VEC_ALL(${V}, keys[GROUP - 1]), last_other = VEC_ALL(${V}, others[GROUP - 1]);
    VEC_KEEP_VECTOR(last_key);
    VEC_KEEP_VECTOR(last_other);
    ${V} stays = last_other < last_key;
$ end
    for (size_t v = 0; v < GROUP / LANES; v++) {
$ if name == "bin_among" then
      ${V} group = VEC_AT(const ${V}, keys + v * LANES), hits = last_other < group;
$ if width == 32 then
      hits -= vec_count_below7(others, group);
$ else
      for (size_t k = 0; k < GROUP - 1; k++) hits += VEC_ALL(${V}, others[k]) < group;
$ end
      // While a group stays its counts carry on, and the next starts from those passed, which are no fewer.
      counts[v] -= hits;
      *((${V} *)((uintptr_t)keys + to_found) + v) = counts[v];
      counts[v] = VEC_SELECT(${V}, stays, counts[v], passed);
    }
    passed += stays & GROUP;
$ else
      ${V} group = VEC_AT(const ${V}, keys + v * LANES), hits = {0};
      for (size_t k = 0; k < GROUP; k++) {
        ${V} equal = VEC_ALL(${V}, others[k]) == group;
        VEC_KEEP_VECTOR(equal);
        hits |= equal;
      }
      found |= vec_bits((vec_i8)hits, sizeof *keys) << v * LANES;
    }
    *(uint8_t *)(to_marks + (uintptr_t)keys / STEP) = (uint8_t)found;
    found = VEC_IF_EQUAL(at_key, (uintptr_t)keys, found, 0);
$ end
  }
$ if name == "bin_among" and width == 64 then
  for (size_t i = 0; i < n; i++) bins[i] = (int32_t)found[i];
$ end
}

$ if name == "bin_among" then
// The bins of n ascending keys among others. The keys are padded to a whole group with their last,
// and a group of the others follows its bin. One more group of each can be read, whatever it holds.
// Each step compares two groups, and moves on in whichever ends first.
$ else
// The same walk, for a bit that says whether each key is among the others or their padding.
$ end
KERNEL void ${name}_${width}(${parameters}) {
$ local call = ("walk_to_%s_%d(%s, among, sought, n, upcoming"):format(name, width, out:match("%w+$"))
$ if width == 32 then
  if (VEC_SPECIALIZES && upcoming->are_wider) {
    ${call}, 2);
    return;
  }
$ end
  ${call}, 1);
}
$ end

// Writes each of n bins plus the number of equal keys before its own, which for the first is
// `before`. Returns a bound on those numbers. The keys are padded as for kernel_bin_among.
KERNEL size_t skip_repeats_${width}(int32_t *restrict at, const int32_t *bins, const void *sought, size_t n, size_t before) {
  enum { GROUP = 8, LANES = VEC_LANES(${K}) };
  const ${K} *keys = sought;
  uint32_t count = (uint32_t)before;
  vec_i32 any = {0};
  at[0] = bins[0] + (int32_t)before;
#pragma GCC unroll 4
  for (size_t i = 1; i < n; i += GROUP) {
    size_t starts = 0xff;
    for (size_t k = 0; k < GROUP; k += LANES) {
      starts ^= (size_t)vec_bits((vec_i8)(VEC_AT(const ${V}, keys + i + k - 1) == VEC_AT(const ${V}, keys + i + k)), sizeof *keys) << k;
    }
    const uint8_t *since = ord__since_set[starts], *keep = ord__none_set_yet[starts];
    vec_i32 counts[GROUP / VEC_LANES(int32_t)];
    vec_widen8(counts, since, (vec_i8)VEC_ALL(vec_u32, count), keep, sizeof *at);
    for (size_t k = 0; k < GROUP / VEC_LANES(int32_t); k++) {
      ((vec_i32 *)(at + i))[k] = ((const vec_i32 *)(bins + i))[k] + counts[k];
      any |= counts[k];
    }
    count = since[7] + (count & (uint32_t)(int8_t)keep[7]);
  }
  for (size_t k = 0; k < VEC_LANES(int32_t); k++) before |= (uint32_t)any[k];
  return before;
}
$ end
$ for _, t in ipairs(types.numbers) do

// Replaces by -1 each of n positions, counted from `base`, that does not hold its key. None is past
// `last`, though some may be past the end, and none is below its bin. The bins ascend.
KERNEL void confirm_bins_${t.name}(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const ${t.c} *x = (const ${t.c} *)sorted->data + base;
  const ${t.key} *keys = sought, flip = (${t.key})sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX);
$ if t.bits == 32 then
  // Where the keys are as dense as the haystack, a vector of them nearly always lies in one table.
  enum { LANES = VEC_LANES(int32_t), TABLE = 16 };
  const bool are_near = VEC_SHUFFLES && last + TABLE <= end && last * LANES <= n * TABLE * 5 / 8;
#pragma GCC unroll 2
  for (; are_near && n >= LANES; n -= LANES, at += LANES, bins += LANES, keys += LANES) {
    vec_i32 places = VEC_AT(vec_i32, at), offsets = places - *bins, elements, found;
    if (__builtin_expect(vec_any_sign((vec_i8)(offsets >= TABLE), 4), 0)) {
      for (size_t k = 0; k < LANES; k++) elements[k] = ((const int32_t *)x)[at[k]];
    } else {
      elements = vec_look_up(x + (uint32_t)*bins, offsets);
    }
$ if t.kind == "float" then
    for (size_t k = 0; k < LANES; k++) found[k] = ord__key_${t.name}(&elements, k);
$ else
    found = elements${t.kind == "unsigned" and " ^ INT32_MIN" or ""};
$ end
    VEC_AT(vec_i32, at) = places | ((found ^ flip) != VEC_AT(const vec_i32, keys));
  }
$ else
  (void)bins;
$ end
  const uint32_t *positions = (uint32_t *)at;
  ${t.unsigned} held[ORD__SEARCH_BLOCK];
  size_t inside = last < end ? n : 0;
#pragma GCC unroll 8
  for (size_t i = 0; i < inside; i++) {
    ${t.unsigned} element = ((const ${t.unsigned} *)x)[positions[i]];
    VEC_KEEP_SCALAR(element);
    held[i] = element;
  }
  for (size_t i = inside; i < n; i++) {
    held[i] = positions[i] < end ? ((const ${t.unsigned} *)x)[positions[i]] : 0;
    if (positions[i] >= end) at[i] = -1;
  }
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) at[i] |= -(int32_t)((ord__key_${t.name}(held, i) ^ flip) != keys[i]);
}
$ end
$ for _, width in ipairs(types.widths) do
$ local T = "int" .. width .. "_t"

// `base` plus each of n bins, or `missing` for one that is negative. Exact.
KERNEL void write_bins_${width}(void *restrict out, const int32_t *bins, size_t n, size_t base, size_t missing) {
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) ((${T} *)out)[i] = bins[i] < 0 ? (${T})missing : (${T})((${T})bins[i] + (${T})base);
}
$ if width < 64 then

// Writes each of n bins plus a count, from the last count if `backward`. Returns the greatest count.
KERNEL size_t skip_bins_${width}(int32_t *restrict at, const int32_t *bins, const void *skips, size_t n, bool backward) {
  const ${T} *counts = skips;
  ${T} most = 0;
$ for _, at in ipairs({ "i", "n - 1 - i" }) do
  for (size_t i = 0; ${at == "i" and "!" or ""}backward && i < n; i++) {
    at[i] = bins[i] + counts[${at}];
    most = counts[${at}] > most ? counts[${at}] : most;
  }
$ end
  return (size_t)most;
}
$ end
$ end
$ for _, t in ipairs(types.numbers) do if t.bits >= 32 then
$ local T, V, M = t.c, "vec_" .. t.name, "vec_i" .. t.bits
$ local distances = t.bits == 32 and { 16, 8, 4 } or { 16, 8 }

// How many of the first `count` elements of a merge come from w, which wins ties.
static size_t share_of_first_${t.name}(const ${T} *w, size_t m, const ${T} *x, size_t n, size_t count) {
  size_t low = count - ord__min(count, n), high = ord__min(count, m);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    int32_t is_taken = w[middle] <= x[count - 1 - middle];
    low = VEC_IF_EQUAL(is_taken, 0, low, middle + 1);
    high = VEC_IF_EQUAL(is_taken, 0, middle, high);
  }
  return low;
}

// Writes the least vector of elements at w and x, and returns how many are w's. Of w and of x
// reversed, the lesser in each lane are those wanted. They rise and then fall, so the last stage of
// Batcher's bitonic sort orders them.
VEC_INLINE size_t merge_step_${t.name}(${T} *out, const ${T} *w, const ${T} *x) {
  ${V} v = VEC_AT(const ${V}, w), other = VEC_AT(const ${V}, x);
  ${M} lanes;
  for (size_t k = 0; k < VEC_LANES(${T}); k++) lanes[k] = (${t.signed})(k * sizeof *w);
$ for _, bytes in ipairs(distances) do
  ${bytes == 16 and "if (VEC_BYTES > 16) " or ""}other = (${V})vec_exchange((vec_i8)other, ${bytes});
$ end
  vec_i8 from_x = (vec_i8)(other < v);
  v = (${V})vec_choose(from_x, (vec_i8)other, (vec_i8)v);
$ for _, bytes in ipairs(distances) do
  ${bytes == 16 and "if (VEC_BYTES > 16) " or ""}{
    ${M} upper = (lanes & ${bytes}) != 0;
    other = (${V})vec_exchange((vec_i8)v, ${bytes});
$ if t.kind == "float" then
    // Both lanes of a tie stay, since 0 and -0 tie.
    vec_i8 swaps = vec_choose((vec_i8)upper, (vec_i8)(v < other), (vec_i8)(other < v));
$ else
    vec_i8 swaps = (vec_i8)((other < v) ^ upper);
$ end
    v = (${V})vec_choose(swaps, (vec_i8)other, (vec_i8)v);
  }
$ end
  VEC_AT(${V}, out) = v;
  return VEC_LANES(${T}) - (size_t)__builtin_popcount(vec_bits(from_x, sizeof *w));
}

// Merges two ascending lists without NaN. Each must go on for ORD__MERGE_GROUP more elements, above
// all those to be merged. Four parts go in step, since each step waits for the one before.
KERNEL void merge_${t.name}(void *restrict results, const void *left, size_t m, const void *right, size_t n) {
  enum { LANES = VEC_LANES(${T}), PARTS = 4 };
  const size_t vectors = (m + n + LANES - 1) / LANES, part = vectors / PARTS * LANES;
  const ${T} *w[PARTS], *x[PARTS];
  for (size_t p = 0; p < PARTS; p++) {
    size_t share = share_of_first_${t.name}(left, m, right, n, p * part);
    w[p] = (const ${T} *)left + share;
    x[p] = (const ${T} *)right + p * part - share;
  }
  ${T} *out = results;
  for (; out < (${T} *)results + part; out += LANES) {
#pragma GCC unroll 4
    for (size_t p = 0; p < PARTS; p++) {
      size_t share = merge_step_${t.name}(out + p * part, w[p], x[p]);
      w[p] += share;
      x[p] += LANES - share;
    }
  }
  for (out += (PARTS - 1) * part; out < (${T} *)results + m + n; out += LANES) {
    size_t share = merge_step_${t.name}(out, w[PARTS - 1], x[PARTS - 1]);
    w[PARTS - 1] += share;
    x[PARTS - 1] += LANES - share;
  }
}
$ end end
