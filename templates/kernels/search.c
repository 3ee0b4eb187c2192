// Searches in a sorted list, by key. A rank is the number of keys below the one sought.
$ for _, t in ipairs(types.all) do
$ local K = t.key
$ local function key(i) return ("(ord__key_%s(data, %s) ^ flip)"):format(t.name, i) end

// The rank of one key, known to be from `low` to `high`. Without branches, and four ways at a step,
// since the wait for each load is the whole cost.
KERNEL size_t bisect_one_${t.name}(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  const void *data = sorted->data;
  const ${K} flip = (${K})sorted->flip, sought = (${K})key;
$ if t.bits < 64 then
  if (sought != key) return key < 0 ? low : high;
$ end
  size_t n = high - low;
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    ${K} first = ${key("low + quarter - 1")};
    ${K} second = ${key("low + 2 * quarter - 1")};
    ${K} third = ${key("low + 3 * quarter - 1")};
    size_t lower = VEC_IF_LESS(first, sought, low + quarter, low);
    size_t upper = VEC_IF_LESS(third, sought, low + 3 * quarter, low + 2 * quarter);
    low = VEC_IF_LESS(second, sought, upper, lower);
  }
  size_t rank = low;
  for (size_t i = low; i < low + n; i++) rank += ${key("i")} < key;
  return rank;
}

// Two steps of each search, which halves the loads and stores that carry them from step to step.
VEC_INLINE void step_twice_${t.name}(int64_t *restrict ranks, const void *data, const ${K} *keys, size_t n, size_t half, size_t quarter, ${K} flip) {
$ local function probe(step) return t.kind == "bit" and key("rank + " .. step .. " - 1") or key("rank"):gsub("data", "at_" .. step) end
$ if t.kind ~= "bit" then
  const ${t.c} *at_half = (const ${t.c} *)data + half - 1, *at_quarter = (const ${t.c} *)data + quarter - 1;
  VEC_KEEP_SCALAR(at_half);
  VEC_KEEP_SCALAR(at_quarter);
$ end
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t rank = (size_t)ranks[i];
    rank = VEC_IF_LESS(${probe("half")}, keys[i], rank + half, rank);
    ranks[i] = (int64_t)VEC_IF_LESS(${probe("quarter")}, keys[i], rank + quarter, rank);
  }
}

// Moves each of n ranks up to that of its key, which is at most `span` further. The searches go in
// step, so that their loads overlap.
KERNEL void bisect_${t.name}(int64_t *restrict ranks, const ord__keys *sorted, size_t span, const void *sought, size_t n) {
  enum { BATCH = 64 };
  const ${K} *keys = sought, flip = (${K})sorted->flip;
  const void *data = sorted->data;
  for (size_t first = 0; first < n; first += BATCH) {
    size_t count = ord__min(n - first, BATCH), choices = span + 1;
    while (choices > 2) {
      size_t half = choices / 2, quarter = (choices - half) / 2;
      choices -= half + quarter;
      if (flip) {
        step_twice_${t.name}(ranks + first, data, keys + first, count, half, quarter, -1);
      } else {
        step_twice_${t.name}(ranks + first, data, keys + first, count, half, quarter, 0);
      }
    }
    for (size_t i = first; choices == 2 && i < first + count; i++) ranks[i] += ${key("(size_t)ranks[i]")} < keys[i];
  }
}

// Replaces each position that does not hold its key by the length, which must not be 0. Unless
// `inside`, positions may be past the end.
KERNEL void confirm_${t.name}(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n, bool inside) {
  const void *data = sorted->data;
  const ${K} *keys = sought, flip = (${K})sorted->flip;
  const size_t length = sorted->length;
if (inside) {
#pragma GCC unroll 8
    for (size_t i = 0; i < n; i++) at[i] = (int64_t)VEC_IF_EQUAL(${key("(size_t)at[i]")}, keys[i], at[i], length);
    return;
  }
  for (size_t i = 0; i < n; i++) {
    size_t position = ord__min((size_t)at[i], length);
    at[i] = (int64_t)VEC_IF_EQUAL(${key("position - (position == length)")}, keys[i], position, length);
  }
}
$ end
$ for _, width in ipairs(types.key_widths) do
$ local K, V = "int" .. width .. "_t", "vec_i" .. width

// `base` plus the ranks of n ascending keys among others. Both are padded with the greatest key.
// Each step compares a group of each side all against all, and moves on in whichever ends first.
// Meanwhile it fetches as many bytes from the two addresses in `upcoming`, which need not be valid.
KERNEL void rank_${width}(int64_t *restrict ranks, const void *among, const void *sought, size_t n, size_t base, const uintptr_t *upcoming) {
  enum { GROUP = ORD__RANK_GROUP, LANES = VEC_LANES(${K}), VECTORS = GROUP / LANES };
  const ${K} *others = among, *keys = sought;
  ${K} ${width == 64 and "*found = ranks" or "found[ORD__SEARCH_BLOCK + GROUP]"};
  ${V} counts[VECTORS] = {0};
  const uintptr_t next_others = upcoming[0], next_keys = upcoming[1];
  for (size_t i = 0, j = 0; i < n;) {
    size_t stay = VEC_IF_LESS(others[j + GROUP - 1], keys[i + GROUP - 1], SIZE_MAX, 0);
    __builtin_prefetch((const void *)(next_others + j * sizeof *keys), 0, 2);
    __builtin_prefetch((const void *)(next_keys + i * sizeof *keys), 0, 2);
    for (size_t v = 0; v < VECTORS; v++) {
      ${V} group = VEC_AT(const ${V}, keys + i + v * LANES), below = {0};
      for (size_t k = 0; k < GROUP; k++) below += (${V})(VEC_ALL(${V}, others[j + k]) < group);
      // While a group stays its counts carry on, and the next starts from j, which is no less.
      counts[v] -= below;
      VEC_AT(${V}, found + i + v * LANES) = counts[v];
      counts[v] = (counts[v] & (${K})stay) | (${K})(j & ~stay);
    }
    j += GROUP & stay;
    i += GROUP & ~stay;
  }
  for (size_t i = 0; i < n; i++) ranks[i] = found[i] + (int64_t)base;
}

// The same walk, for a bit that says whether each key is among the others. None may be the greatest.
KERNEL void mark_among_${width}(uint8_t *restrict marks, const void *among, const void *sought, size_t n, const uintptr_t *upcoming) {
  enum { GROUP = ORD__RANK_GROUP, LANES = VEC_LANES(${K}), VECTORS = GROUP / LANES };
  const ${K} *others = among, *keys = sought;
  const uintptr_t next_others = upcoming[0], next_keys = upcoming[1];
  for (size_t i = 0, j = 0, found = 0; i < n;) {
    size_t stay = VEC_IF_LESS(others[j + GROUP - 1], keys[i + GROUP - 1], SIZE_MAX, 0);
    __builtin_prefetch((const void *)(next_others + j * sizeof *keys), 0, 2);
    __builtin_prefetch((const void *)(next_keys + i * sizeof *keys), 0, 2);
    for (size_t v = 0; v < VECTORS; v++) {
      ${V} group = VEC_AT(const ${V}, keys + i + v * LANES), equal = {0};
      for (size_t k = 0; k < GROUP; k++) equal |= (${V})(VEC_ALL(${V}, others[j + k]) == group);
      found |= vec_bits((vec_i8)equal, sizeof *keys) << v * LANES;
    }
    marks[i / GROUP] = (uint8_t)found;
    found &= stay;
    j += GROUP & stay;
    i += GROUP & ~stay;
  }
}

// Where each key's search starts, by the leading bits of its distance from `low`, up to `span`.
KERNEL void start_ranks_${width}(int64_t *restrict ranks, const void *sought, size_t n, const int64_t *starts, int64_t low, uint64_t span, unsigned shift) {
  const ${K} *keys = sought, least = (${K})low, most = (${K})(low + (int64_t)span);
  for (size_t i = 0; i < n; i++) {
    ${K} key = keys[i] < least ? least : keys[i];
    ranks[i] = (int64_t)((u${K})((key > most ? most : key) - least) >> shift);
  }
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    int64_t start = starts[ranks[i]];
    VEC_KEEP_SCALAR(start);
    ranks[i] = start;
  }
}

// Moves each key to the next, so that its rank counts its equals too. Returns whether any key had
// no next one.
KERNEL bool raise_${width}(void *sought, size_t n) {
  ${K} *keys = sought, stuck = 0;
  for (size_t i = 0; i < n; i++) {
    ${K} last = -(${K})(keys[i] == INT${width}_MAX);
    keys[i] += 1 + last;
    stuck |= last;
  }
  return stuck;
}
$ end

// A bit for each of n positions, set unless it is `missing`.
KERNEL void mark_found(void *restrict out, const int64_t *at, size_t n, int64_t missing) {
  VEC_PACK_BITS(out, n, int64_t, i, at[i] != missing);
}
$ for _, width in ipairs(types.widths) do

// Adds a count to each of n ranks, from the last count if `backward`. Returns the greatest.
KERNEL size_t add_skips_${width}(int64_t *restrict ranks, const void *skips, size_t n, bool backward) {
  const int${width}_t *counts = skips;
  for (size_t i = 0; !backward && i < n; i++) ranks[i] += counts[i];
  for (size_t i = 0; backward && i < n; i++) ranks[i] += counts[n - 1 - i];
  int${width}_t most = 0;
  for (size_t i = 0; i < n; i++) most = counts[i] > most ? counts[i] : most;
  return (size_t)most;
}
$ end
