// Searches in a sorted list, by key. A rank is the number of keys below the one sought.
$ for _, t in ipairs(types.all) do
$ local K = t.key
$ local function key(i) return ("(ord__key_%s(data, %s) ^ flip)"):format(t.name, i) end

// The rank of one key, known to be from `low` to `high`. Without branches, and four ways at a step,
// since the wait for each load is the whole cost.
KERNEL size_t bisect_one_${t.name}(const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  const void *data = sorted->data;
  const int64_t flip = sorted->flip;
  size_t n = high - low;
  for (; n >= 4; n -= 3 * (n / 4)) {
    size_t quarter = n / 4;
    size_t below = (size_t)(${key("low + quarter - 1")} < key) +
                   (size_t)(${key("low + 2 * quarter - 1")} < key) +
                   (size_t)(${key("low + 3 * quarter - 1")} < key);
    low += below * quarter;
  }
  size_t rank = low;
  for (size_t i = low; i < low + n; i++) rank += ${key("i")} < key;
  return rank;
}

// The ranks of n keys, each from `low` to `high`. The searches go in step, so their loads overlap.
KERNEL void bisect_${t.name}(int64_t *restrict ranks, const ord__keys *sorted, size_t low, size_t high, const void *sought, size_t n) {
  enum { BATCH = 64 };
  const void *data = sorted->data;
  const ${K} *keys = sought, flip = (${K})sorted->flip;
  for (size_t i = 0; i < n; i++) ranks[i] = (int64_t)low;
  for (size_t first = 0; first < n && low < high; first += BATCH) {
    size_t end = ord__min(n, first + BATCH);
    for (size_t span = high - low + 1; span > 1; span -= span / 2) {
      size_t half = span / 2;
#pragma GCC unroll 4
      for (size_t i = first; i < end; i++) {
        size_t rank = (size_t)ranks[i];
        size_t step = -(size_t)(${key("rank + half - 1")} < keys[i]);
        VEC_KEEP_SCALAR(step);
        ranks[i] = (int64_t)(rank + (half & step));
      }
    }
  }
}

// Replaces each position that does not hold its key by the length, which must not be 0.
KERNEL void confirm_${t.name}(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  const void *data = sorted->data;
  const ${K} *keys = sought, flip = (${K})sorted->flip;
  const size_t length = sorted->length;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    size_t position = (size_t)at[i];
    size_t missing = -(size_t)(${key("ord__min(position, length - 1)")} != keys[i]);
    VEC_KEEP_SCALAR(missing);
    at[i] = (int64_t)ord__min(position | missing, length);
  }
}
$ end
$ for _, width in ipairs(types.key_widths) do
$ local K, V = "int" .. width .. "_t", "vec_i" .. width

// `base` plus the ranks of n ascending keys among others. Both are padded with the greatest key.
// Each step compares a group of each side all against all, and moves on in whichever ends first.
KERNEL void rank_${width}(int64_t *restrict ranks, const void *among, const void *sought, size_t n, size_t base) {
  enum { GROUP = ORD__RANK_GROUP, LANES = VEC_LANES(${K}), VECTORS = GROUP / LANES };
  const ${K} *others = among, *keys = sought;
  ${K} ${width == 64 and "*found = ranks" or "found[ORD__SEARCH_BLOCK + GROUP]"};
  ${V} counts[VECTORS] = {0};
  for (size_t i = 0, j = 0; i < n;) {
    size_t stay = -(size_t)(others[j + GROUP - 1] < keys[i + GROUP - 1]);
    VEC_KEEP_SCALAR(stay);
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

// Adds a count to each of n ranks, from the last count if `backward`.
KERNEL void add_skips_${width}(int64_t *restrict ranks, const void *skips, size_t n, bool backward) {
  const int${width}_t *counts = skips;
  for (size_t i = 0; !backward && i < n; i++) ranks[i] += counts[i];
  for (size_t i = 0; backward && i < n; i++) ranks[i] += counts[n - 1 - i];
}
$ end
