// Walks along two sorted lists at once. Each step handles a group of both, and none has a branch
// that depends on the data.
$ for _, width in ipairs(types.key_widths) do
$ local K, V = "int" .. width .. "_t", "vec_i" .. width
$ for _, name in ipairs({ "rank", "mark_among" }) do

$ if name == "rank" then
// The ranks of n ascending keys among others. The keys are padded to a whole group with their last,
// and a group of the others can be read from its rank on. Each step compares two groups all against
// all, and moves on in whichever ends first. Meanwhile it fetches as many bytes from the two
// addresses in `upcoming`, which need not be valid.
KERNEL void rank_${width}(int32_t *restrict ranks, const void *among, const void *sought, size_t n, const uintptr_t *upcoming) {
  ${K} ${width == 32 and "*found = ranks" or "found[ORD__SEARCH_BLOCK + ORD__RANK_GROUP]"};
  ${V} counts[ORD__RANK_GROUP / VEC_LANES(${K})] = {0}, passed = {0};
$ else
// The same walk, for a bit that says whether each key is among the others or their padding.
KERNEL void mark_among_${width}(uint8_t *restrict marks, const void *among, const void *sought, size_t n, const uintptr_t *upcoming) {
  size_t found = 0;
$ end
  enum { GROUP = ORD__RANK_GROUP, LANES = VEC_LANES(${K}) };
  const ${K} *others = among, *keys = sought;
  const ${K} *next_others = (const ${K} *)upcoming[0], *next_keys = (const ${K} *)upcoming[1];
  for (size_t i = 0, j = 0, walked = GROUP; i < n; walked += GROUP) {
    size_t next = VEC_IF_LESS(others[j + GROUP - 1], keys[i + GROUP - 1], i, walked - j);
    __builtin_prefetch(next_others + j, 0, 2);
    __builtin_prefetch(next_keys + i, 0, 2);
$ if name == "rank" then
    // The fence keeps the compiler from passing these two from the scalar registers, which is slower.
    VEC_FORGET_MEMORY();
    ${V} stays = VEC_ALL(${V}, others[j + GROUP - 1]) < VEC_ALL(${V}, keys[i + GROUP - 1]);
$ end
    for (size_t v = 0; v < GROUP / LANES; v++) {
      ${V} group = VEC_AT(const ${V}, keys + i + v * LANES), hits = {0};
$ if name == "rank" then
      for (size_t k = 0; k < GROUP; k++) hits += VEC_ALL(${V}, others[j + k]) < group;
      // While a group stays its counts carry on, and the next starts from j, which is no less.
      counts[v] -= hits;
      VEC_AT(${V}, found + i + v * LANES) = counts[v];
      counts[v] = VEC_SELECT(${V}, stays, counts[v], passed);
    }
    passed += stays & GROUP;
$ else
      for (size_t k = 0; k < GROUP; k++) hits |= VEC_ALL(${V}, others[j + k]) == group;
      found |= vec_bits((vec_i8)hits, sizeof *keys) << v * LANES;
    }
    marks[i / GROUP] = (uint8_t)found;
    found = VEC_IF_EQUAL(next, i, found, 0);
$ end
    i = next;
    j = walked - next;
  }
$ if name == "rank" and width == 64 then
  for (size_t i = 0; i < n; i++) ranks[i] = (int32_t)found[i];
$ end
}
$ end
$ end
$ for _, t in ipairs(types.numbers) do

// Replaces by -1 each of n positions, counted from `base`, that does not hold its key. None is past
// `last`, though some may be past the end.
KERNEL void confirm_ranks_${t.name}(int32_t *restrict at, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  const ${t.c} *x = (const ${t.c} *)sorted->data + base;
  const ${t.key} *keys = sought, flip = (${t.key})sorted->flip;
  const uint32_t end = (uint32_t)ord__min(sorted->length - base, UINT32_MAX), *positions = (uint32_t *)at;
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

// `base` plus each of n ranks, or `missing` for one that is negative. Exact.
KERNEL void write_ranks_${width}(void *restrict out, const int32_t *ranks, size_t n, size_t base, size_t missing) {
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) ((${T} *)out)[i] = ranks[i] < 0 ? (${T})missing : (${T})((${T})ranks[i] + (${T})base);
}
$ if width < 64 then

// Adds a count to each of n ranks, from the last count if `backward`. Returns the greatest count.
KERNEL size_t skip_ranks_${width}(int32_t *restrict ranks, const void *skips, size_t n, bool backward) {
  const ${T} *counts = skips;
  ${T} most = 0;
$ for _, at in ipairs({ "i", "n - 1 - i" }) do
  for (size_t i = 0; ${at == "i" and "!" or ""}backward && i < n; i++) {
    ranks[i] += counts[${at}];
    most = counts[${at}] > most ? counts[${at}] : most;
  }
$ end
  return (size_t)most;
}
$ end
$ end
