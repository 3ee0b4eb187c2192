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

// Replaces each position that does not hold its key by the length, which must not be 0. Positions
// may be past the end.
KERNEL void confirm_${t.name}(int64_t *restrict at, const ord__keys *sorted, const void *sought, size_t n) {
  const void *data = sorted->data;
  const ${K} *keys = sought, flip = (${K})sorted->flip;
  const size_t length = sorted->length;
  for (size_t i = 0; i < n; i++) {
    size_t position = ord__min((size_t)at[i], length);
    at[i] = (int64_t)VEC_IF_EQUAL(${key("position - (position == length)")}, keys[i], position, length);
  }
}
$ end
$ for _, width in ipairs(types.key_widths) do
$ local K, V = "int" .. width .. "_t", "vec_i" .. width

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
