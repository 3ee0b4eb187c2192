// Kernels that move elements without reading them, shared by all types of one width.
$ for _, width in ipairs(types.widths) do
$ local T, V = "uint" .. width .. "_t", "vec_u" .. width

// Writes n copies of one element, and at least one vector of them.
VEC_INLINE void overfill_${width}(${T} *out, ${T} value, size_t n) {
  ${V} copies = VEC_ALL(${V}, value);
  size_t i = 0;
  do {
    VEC_AT(${V}, out + i) = copies;
$ if width == 64 then
    VEC_AT(${V}, out + i + VEC_LANES(${T})) = copies;
$ end
    i += ${width == 64 and "2 * " or ""}VEC_LANES(${T});
  } while (i < n);
}

// Each compiler has one form that it surely turns into a shuffle.
VEC_INLINE ${V} reversed_${width}(${V} v) {
  enum { LAST = VEC_LANES(${T}) - 1 };
  ${V} lanes = {0};
#ifdef __clang__
#pragma unroll
  for (size_t k = 0; k <= LAST; k++) lanes[k] = v[LAST - k];
  return lanes;
#else
  VEC_UNROLL_FULLY
  for (size_t k = 0; k <= LAST; k++) lanes[k] = (${T})(LAST - k);
  return __builtin_shuffle(v, lanes);
#endif
}

// Exact.
KERNEL void reverse_${width}(void *restrict results, const void *data, size_t n) {
  enum { STEP = VEC_STEP_BYTES / sizeof(${T}) };
  const ${T} *end = (const ${T} *)data + n;
  ${T} *out = results;
  const size_t whole = VEC_SHUFFLES ? n - n % STEP : 0;
  ord__pass pass = {.count = whole};
  ord__plan_pass(&pass, out, sizeof *out, 2 * n * sizeof *out, false);
  VEC_IN_HALVES(at, other, pass, STEP) {
    if (pass.fetches) {
      vec_fetch(end - at, -ORD__FETCH_AHEAD, VEC_STEP_BYTES);
      vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
    }
    ${V} step[VEC_STEP_BYTES / VEC_BYTES];
    VEC_UNROLL_FULLY
    for (size_t k = 0; k < VEC_STEP_BYTES / VEC_BYTES; k++) step[k] = reversed_${width}(((const ${V} *)(end - (k < 2 ? at : other)))[-1 - (ptrdiff_t)(k % 2)]);
    vec_write_step(out + at, out + other, step, pass.streams);
  }
  if (pass.streams) vec_end_streams();
  for (size_t i = whole; i < n; i++) out[i] = *(end - 1 - i);
}

// Each of n elements `times` times.
KERNEL void repeat_${width}(void *restrict results, const void *data, size_t n, size_t times) {
  const ${T} *x = data;
  ${T} *out = results;
  size_t i = 0;
$ if width <= 16 then
  enum { LANES = VEC_LANES(${T}) };
  if (VEC_SHUFFLES && times > 1 && times <= LANES / 2 && n >= 8 * LANES) {
    // A vector of elements makes `times` of results, each by one shuffle of 16 bytes.
    ${T} patterns[LANES / 2 * LANES];
    size_t starts[LANES / 2];
    for (size_t k = 0, from = 0, copy = 0; k < times * LANES; k++) {
      if (k % LANES == 0) starts[k / LANES] = from;
      patterns[k] = (${T})(${width == 8 and "from - starts[k / LANES]" or "(from - starts[k / LANES]) * 0x0202 + 0x0100"});
      if (++copy == times) copy = 0, from++;
    }
    for (; i + 2 * LANES <= n; i += LANES) {
      for (size_t k = 0; k < times; k++, out += LANES) VEC_AT(vec_u8, out) = vec_shuffle16(x + i + starts[k], ((vec_u8 *)patterns)[k]);
    }
  }
$ end
  if (VEC_SHUFFLES && times < 8 && n - i >= 64) {
    // The widest elements move as two halves, which takes simpler shuffles.
    enum { PARTS = ${width == 64 and 2 or 1}, GROUP = 8 / PARTS };
    int32_t pattern[64];
    for (size_t from = 0, k = 0; from < 8; from += PARTS) {
      for (size_t copy = 0; copy < times * PARTS; copy++) pattern[k++] = (int32_t)(from + copy % PARTS);
    }
    const int32_t origin = 0;
    for (; i + GROUP <= n; i += GROUP) {
      for (size_t k = 0; k < times; k++, out += GROUP) vec_pick8(out, x + i, pattern + 8 * k, &origin, sizeof *x / PARTS);
    }
  }
  for (; i < n; i++, out += times) overfill_${width}(out, x[i], times);
}

// Each of n elements as often as its count says. Returns how many it wrote.
KERNEL size_t replicate_${width}(void *restrict results, const void *data, const int64_t *counts, size_t n) {
  size_t written = 0;
  for (size_t i = 0; i < n; i++) {
    overfill_${width}((${T} *)results + written, ((const ${T} *)data)[i], (size_t)counts[i]);
    written += (size_t)counts[i];
  }
  return written;
}

// Those of n elements whose bit is set. Returns how many.
KERNEL size_t compress_${width}(void *restrict results, const void *data, const uint8_t *mask, size_t n) {
  const ${T} *x = data;
  ${T} *out = results;
  size_t i = 0;
#ifdef VEC_COMPRESSES_WORDS
  if (n >= 64 && ord__gains(ORD__BY_WIDE_COMPRESS)) {
    out = vec_compress_words(out, x, mask, n / 64, sizeof *x);
    i = n - n % 64;
  }
#endif
  for (; i + 64 <= n; i += 64) {
    uint64_t word = ord__load_word(mask, i / 8);
    if (__builtin_popcountll(word) <= ORD__SPARSE_BITS) {
      for (; word; word &= word - 1) *out++ = x[i + (size_t)__builtin_ctzll(word)];
      continue;
    }
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) vec_compress8(out + vec_set_before(word, k), x + i + 8 * k, mask[i / 8 + k], sizeof *x);
    out += __builtin_popcountll(word);
  }
  for (; i < n; i++) {
    *out = x[i];
    out += ord__bit(mask, i);
  }
  return (size_t)(out - (${T} *)results);
}

VEC_INLINE void move_${width}(void *results, size_t to, const void *data, int64_t from) {
  ${T} element = ((const ${T} *)data)[from];
  VEC_KEEP_SCALAR(element);
  ((${T} *)results)[to] = element;
}
$ for _, form in ipairs({ { "gather", "int32_t" }, { "gather_far", "int64_t" } }) do

// out[i] = data[at[i]]. Exact.
KERNEL void ${form[1]}_${width}(void *restrict results, const void *data, const ${form[2]} *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) move_${width}(results, i, data, at[i]);
}

// The same for most of them, while they are from 0 to below the length. Returns how many it moved.
KERNEL size_t ${form[1]}_within_${width}(void *restrict results, const void *data, size_t length, const ${form[2]} *at, size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  const size_t fetched = are_scattered ? n : 0;
  size_t first = 0;
  for (; first + GROUP <= n; first += GROUP) {
    vec_fetch(at + first, ORD__FETCH_AHEAD, ORD__LINE);
    if (first + ORD__GATHER_AHEAD + GROUP <= fetched) {
#pragma GCC unroll 16
      for (size_t i = first; i < first + GROUP; i++) vec_fetch_far(data, (size_t)(u${form[2]})at[i + ORD__GATHER_AHEAD] * sizeof(${T}));
    }
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      u${form[2]} index = (u${form[2]})at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      move_${width}(results, i, data, (int64_t)index);
    }
  }
  return first;
}
$ end
$ if width < 64 then

// A gather whose indices are sorted, either way. The ends of each group of them show what it needs.
KERNEL void gather_sorted_${width}(void *restrict results, const void *data, size_t length, const int32_t *at, size_t n, bool streams) {
  enum { GROUP = ${width == 8 and 16 or 8}, STEP = 32 };
  const ${T} *x = data;
  ${T} *out = results;
  bool up = at[0] <= at[n - 1];
  const int32_t *lows = up || n < GROUP ? at : at + GROUP - 1, *highs = up && n >= GROUP ? at + GROUP - 1 : at;
  // Near the end of the data there is no whole group to shuffle.
  const int32_t widest = (size_t)at[up ? n - 1 : 0] + GROUP <= length ? GROUP - 1 : -1;
  VEC_IN_STRANDS(first, n - n % STEP, ord__strand_length(n, sizeof *at), STEP) {
    __builtin_prefetch(at + first + ORD__READ_AHEAD / sizeof *at, 0, 2);
    __builtin_prefetch(at + first + STEP / 2 + ORD__READ_AHEAD / sizeof *at, 0, 2);
#pragma GCC unroll 4
    for (size_t i = first; i < first + STEP; i += GROUP) {
      int32_t low = lows[i];
      if (__builtin_expect(highs[i] - low <= widest, 1)) {
        // Serves a broadcast and a copy too, at less than the price of a branch to tell them apart.
$ if width == 8 then
        vec_pick16_bytes(out + i, x + low, at + i, lows + i);
$ else
$ if width == 32 then
        if (streams) {
          vec_i8 picked[32 / VEC_BYTES];
          vec_pick8(picked, x + low, at + i, lows + i, sizeof *x);
          for (size_t k = 0; k < 32 / VEC_BYTES; k++) vec_stream((vec_i8 *)(out + i) + k, picked[k]);
          continue;
        }
$ end
        vec_pick8(out + i, x + low, at + i, lows + i, sizeof *x);
$ end
      } else {
        for (size_t k = i; k < i + GROUP; k++) {
          ${T} element = x[at[k]];
          VEC_KEEP_SCALAR(element);
          out[k] = element;
        }
      }
    }
  }
  if (streams) vec_end_streams();
  for (size_t i = n - n % STEP; i < n; i++) out[i] = x[at[i]];
}
$ end

// Moves each element to cursors[groups[i] - low] and advances that, unless its group is below `low`.
// Exact.
KERNEL void scatter_${width}(void *restrict results, const void *data, const int64_t *groups, size_t *cursors, size_t n, int64_t low) {
  for (size_t i = 0; i < n; i++) {
    if (groups[i] >= low) ((${T} *)results)[cursors[groups[i] - low]++] = ((const ${T} *)data)[i];
  }
}

// Copies `data` from position `from` on, putting each of n elements before its position there. The
// element from data[p] goes to results[p] plus the number put before it.
KERNEL void interleave_${width}(void *restrict results, const void *data, size_t length, size_t from, const void *inserted, const int64_t *at, size_t n) {
  enum { STEP = ${math.max(8, 256 / width)}, BATCH = 16 };
  const ${T} *x = data;
  ${T} *out = results;
  size_t i = 0, safe = n;
  while (safe > 0 && (size_t)at[safe - 1] + STEP > length) safe--;
  for (; i + BATCH <= safe; i += BATCH) {
    if ((size_t)at[i + BATCH - 1] == from) {
      memcpy(out + from + i, (const ${T} *)inserted + i, BATCH * sizeof *x);
      continue;
    }
#pragma GCC unroll 4
    for (size_t j = i; j < i + BATCH; j++) {
      ${T} *shifted = out + j;
      size_t end = (size_t)at[j];
      do {
        for (size_t k = 0; k < STEP; k += VEC_LANES(${T})) VEC_AT(${V}, shifted + from + k) = VEC_AT(const ${V}, x + from + k);
      } while (__builtin_expect((from += STEP) < end, 0));
      shifted[end] = ((const ${T} *)inserted)[j];
      from = end;
    }
  }
  for (; i < n; from = (size_t)at[i++]) {
    memcpy(out + from + i, x + from, ((size_t)at[i] - from) * sizeof *x);
    out[(size_t)at[i] + i] = ((const ${T} *)inserted)[i];
  }
}
$ end

// The first n bits, from the last.
KERNEL void reverse_bits(void *restrict results, const uint8_t *bits, size_t n) {
  static const uint8_t MIRRORED[16] = {0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15};
  const size_t shift = n % 8;
  size_t done = 0;
  for (; VEC_SHUFFLES && done + 8 * VEC_BYTES <= n; done += 8 * VEC_BYTES) {
    const uint8_t *from = bits + (n - done) / 8 - VEC_BYTES;
    vec_u8 v = (vec_u8)(VEC_AT(const vec_u64, from) >> shift | VEC_AT(const vec_u64, from + (shift != 0)) << (8 - shift) % 8);
    vec_u8 low = vec_shuffle16(MIRRORED, v & 15), high = vec_shuffle16(MIRRORED, (vec_u8)((vec_u64)v >> 4) & 15);
    vec_u64 mirrored = (vec_u64)low << 4 | (vec_u64)high;
    VEC_AT(vec_u8, (char *)results + done / 8) = reversed_8((vec_u8)mirrored);
  }
  for (; done < n; done += ORD__BIT_STRIDE) {
    size_t count = ord__min(n - done, ORD__BIT_STRIDE);
    uint64_t word = __builtin_bswap64(ord__load_bits(bits, n - done - count, count));
    word = (word & 0x0f0f0f0f0f0f0f0f) << 4 | (word >> 4 & 0x0f0f0f0f0f0f0f0f);
    word = (word & 0x3333333333333333) << 2 | (word >> 2 & 0x3333333333333333);
    word = (word & 0x5555555555555555) << 1 | (word >> 1 & 0x5555555555555555);
    ord__store_word(results, done / 8, word >> (64 - count));
  }
}

// A copy that may bypass the caches. Meanwhile it fetches as many bytes from `upcoming`, which need
// not be valid. Exact.
KERNEL void stream(char *restrict out, const char *data, size_t bytes, uintptr_t upcoming) {
  size_t i = ord__min(bytes, -(uintptr_t)out % ORD__LINE);
  if (i > 0) memcpy(out, data, i);
  for (; i + ORD__LINE <= bytes; i += ORD__LINE) {
    __builtin_prefetch((const void *)(upcoming + i), 0, 2);
    for (size_t k = i; k < i + ORD__LINE; k += VEC_BYTES) vec_stream(out + k, VEC_AT(const vec_i8, data + k));
  }
  if (i < bytes) memcpy(out + i, data + i, bytes - i);
}

// Completes all such copies.
KERNEL void end_streams(void) { vec_end_streams(); }

// Adds the length to each negative index. May run in place.
KERNEL void wrap_indices(int32_t *out, const int32_t *at, size_t n, int32_t length) {
  for (size_t i = 0; i < n; i++) out[i] = at[i] + (at[i] < 0 ? length : 0);
}

// Whether each index is one more than the last.
KERNEL bool is_consecutive(const int32_t *at, size_t n) {
  int32_t strays = 0;
  for (size_t i = 1; i < n; i++) strays |= at[i] - at[i - 1] - 1;
  return !strays;
}
