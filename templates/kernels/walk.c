// Finding many ascending needles in an ascending haystack by walking along both lists of keys at once, and turning
// the bins that this gives into answers. Each step of a walk compares a group of needles with a group of the
// haystack, and moves on in the list whose group ends lower. No branch depends on the data.
//
// A walk holds its place in each list as an address, since choosing between two addresses takes the fewest
// instructions. In it, `others` are the haystack's keys and `keys` the needles'. It also fetches the next call's
// data: `pace` is 2 if those elements are twice as wide as these keys, and otherwise 1.

// Whether the last group of n > 0 keys ends in a copy of the last key.
#define IS_PADDED(keys, n) ((keys)[((n) - 1) | (ORD__MERGE_GROUP - 1)] == (keys)[(n) - 1])
$ for _, k in ipairs(key_widths) do

VEC_INLINE bool walk_to_bins_${k.bits}(int32_t *restrict bins, const void *among, size_t last_bin, const void *sought,
    size_t n, const ord__upcoming *upcoming, uintptr_t pace) {
  enum { GROUP = ORD__MERGE_GROUP, LANES = VEC_LANES(${k.key}), STEP = GROUP * sizeof(${k.key}) };
  $ if k.is_as_wide_as_bins then
  ${k.key} *found = bins;
  $ else
  ${k.key} found[ORD__SEARCH_BLOCK + ORD__MERGE_GROUP];
  $ end
  uintptr_t at_key = (uintptr_t)sought, at_other = (uintptr_t)among;
  uintptr_t to_next_others = upcoming->others - pace * at_other, to_next_keys = upcoming->keys - pace * at_key;
  VEC_KEEP_SCALAR(to_next_others);
  VEC_KEEP_SCALAR(to_next_keys);
  uintptr_t to_found = (uintptr_t)found - at_key;
  VEC_KEEP_SCALAR(to_found);
  ${k.vector} counts[GROUP / LANES] = {0}, passed = {0};
  // A step loads the ends of the groups after its own, so that the next step need not wait for them.
  ${k.key} other_end = ((const ${k.key} *)among)[GROUP - 1], key_end = ((const ${k.key} *)sought)[GROUP - 1];
  const uintptr_t limit = at_other + last_bin * sizeof(${k.key});
  for (const uintptr_t end = at_key + n * sizeof(${k.key}); at_key < end;) {
    if (__builtin_expect(at_other > limit, 0)) return false;
    const ${k.key} *others = (const ${k.key} *)at_other, *keys = (const ${k.key} *)at_key;
    __builtin_prefetch((const void *)(to_next_others + pace * at_other), 0, 2);
    __builtin_prefetch((const void *)(to_next_keys + pace * at_key), 0, 2);
    VEC_STEP_LESSER(other_end, key_end, at_other, at_key, STEP, others[2 * GROUP - 1], keys[2 * GROUP - 1]);
    ${k.vector} last_key = VEC_ALL(${k.vector}, keys[GROUP - 1]), last_other = VEC_ALL(${k.vector}, others[GROUP - 1]);
    VEC_KEEP_VECTOR(last_key);
    VEC_KEEP_VECTOR(last_other);
    ${k.vector} stays = last_other < last_key;
    for (size_t v = 0; v < GROUP / LANES; v++) {
      // A mask is -1 where it holds, so `below` is minus the number of haystack keys below each needle.
      ${k.vector} group = VEC_AT(const ${k.vector}, keys + v * LANES), below = last_other < group;
      $ if k.is_as_wide_as_bins then
      below -= vec_count_below7(others, group);
      $ else
      for (size_t k = 0; k < GROUP - 1; k++) below += VEC_ALL(${k.vector}, others[k]) < group;
      $ end
      counts[v] -= below;
      *((${k.vector} *)((uintptr_t)keys + to_found) + v) = counts[v];
      // Needles that stay for another step keep their counts. New needles start from the number of haystack keys
      // passed, since all of those are below them.
      counts[v] = VEC_SELECT(${k.vector}, stays, counts[v], passed);
    }
    passed += stays & GROUP;
  }
  $ if not k.is_as_wide_as_bins then
  for (size_t i = 0; i < n; i++) bins[i] = (int32_t)found[i];
  $ end
  return true;
}

// Writes the bin of each of n ascending needles, `sought`, in the ascending haystack `among`. Both are keys. The
// needles must be padded to a whole ORD__MERGE_GROUP with copies of the last, and a whole group of the haystack
// must follow that needle's bin, which is at most `last_bin`. One more group of each list must be readable, whatever
// it holds. If either list is out of order, a bin may be up to a group past `last_bin`. The walk returns false, with
// the bins unfinished, where it would have to go further.
KERNEL bool bin_among_${k.bits}(int32_t *restrict bins, const void *among, size_t last_bin, const void *sought,
    size_t n, const ord__upcoming *upcoming) {
  ORD__ASSERT(n > 0 && n <= ORD__SEARCH_BLOCK);
  ORD__ASSERT(IS_PADDED((const ${k.key} *)sought, n));
  $ if k.may_be_narrowed then
  if (VEC_SPECIALIZES && upcoming->are_wider) {
    return walk_to_bins_${k.bits}(bins, among, last_bin, sought, n, upcoming, 2);
  }
  $ end
  return walk_to_bins_${k.bits}(bins, among, last_bin, sought, n, upcoming, 1);
}
$ end
$ for _, k in ipairs(key_widths) do

VEC_INLINE bool walk_to_marks_${k.bits}(uint8_t *restrict marks, const void *among, size_t last_bin, const void *sought,
    size_t n, const ord__upcoming *upcoming, uintptr_t pace) {
  enum { GROUP = ORD__MERGE_GROUP, LANES = VEC_LANES(${k.key}), STEP = GROUP * sizeof(${k.key}) };
  _Static_assert(GROUP == 8, "the marks of a group fill one byte");
  size_t found = 0;
  uintptr_t at_key = (uintptr_t)sought, at_other = (uintptr_t)among;
  uintptr_t to_next_others = upcoming->others - pace * at_other, to_next_keys = upcoming->keys - pace * at_key;
  VEC_KEEP_SCALAR(to_next_others);
  VEC_KEEP_SCALAR(to_next_keys);
  uintptr_t to_marks = (uintptr_t)marks - at_key / STEP;
  // A step loads the ends of the groups after its own, so that the next step need not wait for them.
  ${k.key} other_end = ((const ${k.key} *)among)[GROUP - 1], key_end = ((const ${k.key} *)sought)[GROUP - 1];
  const uintptr_t limit = at_other + last_bin * sizeof(${k.key});
  for (const uintptr_t end = at_key + n * sizeof(${k.key}); at_key < end;) {
    if (__builtin_expect(at_other > limit, 0)) return false;
    const ${k.key} *others = (const ${k.key} *)at_other, *keys = (const ${k.key} *)at_key;
    __builtin_prefetch((const void *)(to_next_others + pace * at_other), 0, 2);
    __builtin_prefetch((const void *)(to_next_keys + pace * at_key), 0, 2);
    VEC_STEP_LESSER(other_end, key_end, at_other, at_key, STEP, others[2 * GROUP - 1], keys[2 * GROUP - 1]);
    for (size_t v = 0; v < GROUP / LANES; v++) {
      ${k.vector} group = VEC_AT(const ${k.vector}, keys + v * LANES), hits = {0};
      for (size_t k = 0; k < GROUP; k++) {
        ${k.vector} equal = VEC_ALL(${k.vector}, others[k]) == group;
        VEC_KEEP_VECTOR(equal);
        hits |= equal;
      }
      found |= vec_bits((vec_i8)hits, sizeof *keys) << v * LANES;
    }
    *(uint8_t *)(to_marks + (uintptr_t)keys / STEP) = (uint8_t)found;
    // Needles that stay for another step keep their marks.
    found = VEC_IF_EQUAL(at_key, (uintptr_t)keys, found, 0);
  }
  return true;
}

// Writes a bit for each of n ascending needles, `sought`, that says whether it occurs in the ascending haystack
// `among` or in its padding. Both are keys, and must be padded as kernel_bin_among requires. It returns false,
// with the marks unfinished, if the walk would pass the group that holds `last_bin`.
KERNEL bool mark_among_${k.bits}(uint8_t *restrict marks, const void *among, size_t last_bin, const void *sought,
    size_t n, const ord__upcoming *upcoming) {
  ORD__ASSERT(n > 0 && IS_PADDED((const ${k.key} *)sought, n));
  $ if k.may_be_narrowed then
  if (VEC_SPECIALIZES && upcoming->are_wider) {
    return walk_to_marks_${k.bits}(marks, among, last_bin, sought, n, upcoming, 2);
  }
  $ end
  return walk_to_marks_${k.bits}(marks, among, last_bin, sought, n, upcoming, 1);
}
$ end
$ for _, k in ipairs(key_widths) do

// Writes each of n bins plus the number of earlier needles that equal its own, so that equal needles get successive
// positions. For the first needle that number is `before`. Returns an upper bound on those numbers. The needles
// are keys, and must be padded as kernel_bin_among requires.
KERNEL size_t skip_repeats_${k.bits}(int32_t *restrict at, const int32_t *bins, const void *sought, size_t n,
    size_t before) {
  enum { GROUP = 8, LANES = VEC_LANES(${k.key}) };
  const ${k.key} *keys = sought;
  ORD__ASSERT(n > 0 && IS_PADDED(keys, n));
  uint32_t count = (uint32_t)before;
  vec_i32 any = {0};
  at[0] = bins[0] + (int32_t)before;
#pragma GCC unroll 4
  for (size_t i = 1; i < n; i += GROUP) {
    size_t starts = 0xff;
    for (size_t k = 0; k < GROUP; k += LANES) {
      ${k.vector} repeats = VEC_AT(const ${k.vector}, keys + i + k - 1) == VEC_AT(const ${k.vector}, keys + i + k);
      starts ^= (size_t)vec_bits((vec_i8)repeats, sizeof *keys) << k;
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
$ for _, width in ipairs(skip_widths) do

// Writes each of n bins plus its count in `skips`, whose counts are taken from last to first if `backward`. Returns
// the greatest count.
KERNEL size_t skip_bins_${width}(int32_t *restrict at, const int32_t *bins, const void *skips, size_t n,
    bool backward) {
  const int${width}_t *counts = skips;
  int${width}_t most = 0;
  for (size_t i = 0; !backward && i < n; i++) {
    at[i] = bins[i] + counts[i];
    most = counts[i] > most ? counts[i] : most;
  }
  for (size_t i = 0; backward && i < n; i++) {
    at[i] = bins[i] + counts[n - 1 - i];
    most = counts[n - 1 - i] > most ? counts[n - 1 - i] : most;
  }
  return (size_t)most;
}
$ end
$ for _, t in ipairs(types.numbers) do

// Replaces by -1 each of n positions in `at` where the haystack does not hold the key of that needle. Positions and
// bins count from `base`. Each position lies between its bin and `last`, which may be past the end of the haystack.
// The answers are right only if the bins ascend.
KERNEL void confirm_bins_${t.name}(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base,
    size_t last, const void *sought, size_t n) {
  ORD__ASSERT(sorted->type == ${t.code} && base <= sorted->length);
  ORD__ASSERT(n <= ORD__SEARCH_BLOCK);
  const ${t.c} *x = (const ${t.c} *)sorted->data + base;
  const ${t.key} *keys = sought, flip = (${t.key})sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX);
  $ if t.bits == 32 then
  // Where the needles are about as dense as the haystack, a vector of positions nearly always lies within TABLE
  // elements of its first bin, and one lookup in registers reads them all.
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
    $ elseif t.kind == "unsigned" then
    found = elements ^ INT32_MIN;
    $ else
    found = elements;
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

// Writes `base` plus each of n bins, or `missing` for a bin that is negative. Writes no slack.
KERNEL void write_bins_${width}(void *restrict out, const int32_t *bins, size_t n, size_t base, size_t missing) {
  typedef int${width}_t answer;
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((answer *)out)[i] = bins[i] < 0 ? (answer)missing : (answer)((answer)bins[i] + (answer)base);
  }
}
$ end
