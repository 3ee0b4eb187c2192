// Searches in a sorted list, by key. A bin is the number of keys below the one sought.
$ for _, t in ipairs(types.all) do
$ local K = t.key
$ local function key(i) return ("(ord__key_%s(data, %s) ^ flip)"):format(t.name, i) end

// The bin of one key, known to be from `low` to `high`. Without branches, and four ways at a step,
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
  size_t bin = low;
  for (size_t i = low; i < low + n; i++) bin += ${key("i")} < key;
  return bin;
}

$ local float = t.kind == "float"
$ local SOUGHT = float and t.c or K
$ local function step(data, at, distance)
$   local moved = "bin + " .. distance
$   if not float then return ("VEC_IF_LESS((ord__key_%s(%s, %s) ^ flip), sought[i], %s, bin)"):format(t.name, data, at, moved) end
$   return ("vec_if_at_most_%s(%s[%s], sought[i], flip ? bin : %s, flip ? %s : bin)"):format(t.name, data, at, moved, moved)
$ end
$ if float then

// A float that divides the elements as this key does, since comparing with it takes fewer steps than
// finding their keys. Ascending, those before the key are at most the limit; descending, the others.
VEC_INLINE ${t.c} limit_${t.name}(${K} key, ${K} flip) {
  const ${K} infinity = ${t.bits == 32 and "0x7f800000" or "0x7ff0000000000000"};
  ${K} limit = flip ? ~key : key - (key > INT${t.bits}_MIN);
  limit = limit > infinity ? infinity : limit < -infinity ? -infinity - 1 : limit;
  limit = limit < 0 ? -limit | INT${t.bits}_MIN : limit;
  ${t.c} value;
  memcpy(&value, &limit, sizeof value);
  return value;
}
$ end

// A batch of searches in step, so that their loads overlap.
VEC_INLINE void bisect_batch_${t.name}(int64_t *restrict bins, const ${t.c} *data, size_t choices, const ${SOUGHT} *sought, size_t n, ${K} flip) {
  // Two steps at a time, which halves the loads and stores that carry the bins between them.
  while (choices > 2) {
    size_t half = choices / 2, quarter = (choices - half) / 2;
    choices -= half + quarter;
$ if t.kind ~= "bit" then
    const ${t.c} *at_half = data + half - 1, *at_quarter = data + quarter - 1;
    VEC_KEEP_SCALAR(at_half);
    VEC_KEEP_SCALAR(at_quarter);
$ end
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
      size_t bin = (size_t)bins[i];
$ for _, by in ipairs({ "half", "quarter" }) do
      bin = ${t.kind == "bit" and step("data", "bin + " .. by .. " - 1", by) or step("at_" .. by, "bin", by)};
$ end
      bins[i] = (int64_t)bin;
    }
  }
  for (size_t i = 0; choices == 2 && i < n; i++) {
    size_t bin = (size_t)bins[i];
    bins[i] = (int64_t)${step("data", "bin", 1)};
  }
}

// Moves each of n bins up to that of its key, which is at most `span` further.
KERNEL void bisect_${t.name}(int64_t *restrict bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  enum { BATCH = 64 };
  for (size_t first = 0; first < n; first += BATCH) {
    size_t count = ord__min(n - first, BATCH);
    const ${K} *batch = (const ${K} *)keys + first;
$ if float then
    ${t.c} limits[BATCH];
$ end
$ for _, flip in ipairs({ -1, 0 }) do
    if (${flip == 0 and "!" or ""}sorted->flip) {
$ if float then
      for (size_t i = 0; i < count; i++) limits[i] = limit_${t.name}(batch[i], ${flip});
$ end
      bisect_batch_${t.name}(bins + first, sorted->data, span + 1, ${float and "limits" or "batch"}, count, ${flip});
$ if float and flip ~= 0 then
      // No limit keeps NaN from coming before itself.
      for (size_t i = 0; i < count; i++) bins[first + i] &= -(int64_t)(batch[i] != INT${t.bits}_MIN);
$ end
    }
$ end
  }
}
$ if t.bits >= 32 then

// Moves each of n positions, within `low` and `high`, to where its key would be if the haystack rose
// evenly. Each ORD__SLOPE_GROUP keys have a slope, in 2^-60 positions for a step of the key.
KERNEL void interpolate_${t.name}(int64_t *restrict at, const ord__keys *sorted, size_t low, size_t high, const int64_t *slopes, const void *sought, size_t n) {
  const void *data = sorted->data;
  const ${K} *keys = sought, flip = (${K})sorted->flip;
  for (size_t i = 0; i < n; i++) {
    int64_t distance = (int64_t)keys[i] - ${key("(size_t)at[i]")};
    size_t guess = (size_t)at[i] - low + (size_t)((ord__wide)(distance * 16) * slopes[i / ORD__SLOPE_GROUP] >> 64);
    // One that falls short goes to the far end too, and so misses. Few do.
    guess = low + ord__min(guess, high - low);
    at[i] = (int64_t)guess;
    __builtin_prefetch((const ${t.c} *)data + guess);
  }
}
$ end

// The keys of n elements, a stride apart from position `first`. Exact.
KERNEL void sample_keys_${t.name}(void *restrict out, const ord__keys *sorted, size_t first, size_t stride, size_t n) {
  const void *data = sorted->data;
  const ${K} flip = (${K})sorted->flip;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++, first += stride) {
    ${K} key = ${key("first")};
    VEC_KEEP_SCALAR(key);
    ((${K} *)out)[i] = key;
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
KERNEL void start_bins_${width}(int64_t *restrict bins, const void *sought, size_t n, const int64_t *starts, int64_t low, uint64_t span, unsigned shift) {
  const ${K} *keys = sought, least = (${K})low, most = (${K})(low + (int64_t)span);
  for (size_t i = 0; i < n; i++) {
    ${K} key = keys[i] < least ? least : keys[i];
    bins[i] = (int64_t)((u${K})((key > most ? most : key) - least) >> shift);
  }
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    int64_t start = starts[bins[i]];
    VEC_KEEP_SCALAR(start);
    bins[i] = start;
  }
}

// Moves each key to the next, so that its bin counts its equals too. Returns whether any key had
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

// `base` plus `stride` times each of n bins, or `latest` if that is less.
KERNEL void scale_bins(int64_t *restrict out, const int32_t *bins, size_t n, size_t base, size_t stride, size_t latest) {
  for (size_t i = 0; i < n; i++) {
    int64_t start = (int64_t)(base + (uint32_t)bins[i] * stride);
    out[i] = start < (int64_t)latest ? start : (int64_t)latest;
  }
}

// A bit for each of n positions, set unless it is `missing`.
KERNEL void mark_found(void *restrict out, const int64_t *at, size_t n, int64_t missing) {
  VEC_PACK_BITS(out, n, int64_t, i, at[i] != missing);
}

// A bit for each position that is its own, counting from `first`.
KERNEL void mark_own(void *restrict out, const int64_t *at, size_t n, int64_t first) {
  VEC_PACK_BITS(out, n, int64_t, i, at[i] == first + (int64_t)i);
}
