// Kernels that repeat, drop or insert elements and keep their order, shared by all types of one width.
$ for _, k in ipairs(widths) do

// Writes n copies of one element, rounded up to whole steps. Even for n = 0 it writes one step.
VEC_INLINE void overfill_${k.bits}(${k.type} *out, ${k.type} value, size_t n) {
  enum { LANES = VEC_LANES(${k.type}), STEP = ${k.fill_vectors} * LANES };
  ${k.vector} copies = VEC_ALL(${k.vector}, value);
  size_t i = 0;
  do {
    VEC_AT(${k.vector}, out + i) = copies;
    if (STEP > LANES) VEC_AT(${k.vector}, out + i + LANES) = copies;
    i += STEP;
  } while (i < n);
}

// Writes each of n elements `times` times.
KERNEL void repeat_${k.bits}(void *restrict results, const void *data, size_t n, size_t times) {
  ORD__ASSERT(n == 0 || results != data);
  const ${k.type} *x = data;
  ${k.type} *out = results;
  size_t i = 0;
  $ if k.byte_pattern then
  enum { LANES = VEC_LANES(${k.type}) };
  if (VEC_SHUFFLES && times > 1 && times <= LANES / 2 && n >= 8 * LANES) {
    // One vector of elements makes `times` vectors of results, each by one shuffle of 16 bytes.
    ${k.type} patterns[LANES / 2 * LANES];
    size_t starts[LANES / 2];
    for (size_t j = 0, from = 0, copy = 0; j < times * LANES; j++) {
      if (j % LANES == 0) starts[j / LANES] = from;
      size_t lane = from - starts[j / LANES];
      patterns[j] = (${k.type})(${k.byte_pattern});
      if (++copy == times) copy = 0, from++;
    }
    for (; i + 2 * LANES <= n; i += LANES) {
      for (size_t j = 0; j < times; j++, out += LANES) {
        VEC_AT(vec_u8, out) = vec_shuffle16(x + i + starts[j], ((vec_u8 *)patterns)[j]);
      }
    }
  }
  $ end
  if (VEC_SHUFFLES && times < 8 && n - i >= 64) {
    // Elements of 64 bits move in two parts, which takes simpler shuffles.
    enum { PARTS = ${k.parts}, GROUP = 8 / PARTS };
    int32_t pattern[64];
    for (size_t from = 0, j = 0; from < 8; from += PARTS) {
      for (size_t copy = 0; copy < times * PARTS; copy++) pattern[j++] = (int32_t)(from + copy % PARTS);
    }
    const int32_t origin = 0;
    for (; i + GROUP <= n; i += GROUP) {
      for (size_t j = 0; j < times; j++, out += GROUP) {
        vec_pick8(out, x + i, pattern + 8 * j, &origin, sizeof *x / PARTS);
      }
    }
  }
  for (; i < n; i++, out += times) overfill_${k.bits}(out, x[i], times);
}

// Writes each of n elements as often as its count says, and returns how many it wrote. It stops at a count that is
// negative, or that would take it past `room` elements.
KERNEL size_t replicate_${k.bits}(void *restrict results, size_t room, const void *data, const int64_t *counts,
    size_t n) {
  ORD__ASSERT(n == 0 || results != data);
  ${k.type} *out = results;
  for (size_t i = 0; i < n; i++) {
    size_t count = (size_t)counts[i];
    if (__builtin_expect(__builtin_sub_overflow(room, count, &room), 0)) break;
    overfill_${k.bits}(out, ((const ${k.type} *)data)[i], count);
    out += count;
  }
  return (size_t)(out - (${k.type} *)results);
}

// Writes those of n elements whose bit is set in the mask, and returns how many it wrote.
KERNEL size_t compress_${k.bits}(void *restrict results, const void *data, const uint8_t *mask, size_t n) {
  ORD__ASSERT(n == 0 || results != data);
  const ${k.type} *x = data;
  ${k.type} *out = results;
  size_t i = 0;
#ifdef VEC_COMPRESSES_WORDS
  if (n >= 64 && ord__compresses_words()) {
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
    for (size_t j = 0; j < 8; j++) {
      vec_compress8(out + vec_set_before(word, j), x + i + 8 * j, mask[i / 8 + j], sizeof *x);
    }
    out += __builtin_popcountll(word);
  }
  for (; i < n; i++) {
    *out = x[i];
    out += ord__bit(mask, i);
  }
  return (size_t)(out - (${k.type} *)results);
}

// Copies `data` from position `from` up to at[n - 1], and puts inserted[i] before data[at[i]]. So data[p] goes to
// results[p + m], where m elements were inserted before it. `length` is that of all the data.
KERNEL void interleave_${k.bits}(void *restrict results, const void *data, size_t length, size_t from,
    const void *inserted, const int64_t *at, size_t n) {
  enum { STEP = ${k.copy_step}, BATCH = 16 };
  ORD__ASSERT(from <= length && (n == 0 || (size_t)at[n - 1] <= length));
  const ${k.type} *x = data;
  ${k.type} *out = results;
  // Copying by whole steps reads past a position, so it serves only those that are far enough from the end.
  size_t i = 0, far_from_end = n;
  while (far_from_end > 0 && (size_t)at[far_from_end - 1] + STEP > length) far_from_end--;
  for (; i + BATCH <= far_from_end; i += BATCH) {
    if ((size_t)at[i + BATCH - 1] == from) {
      memcpy(out + from + i, (const ${k.type} *)inserted + i, BATCH * sizeof *x);
      continue;
    }
#pragma GCC unroll 4
    for (size_t j = i; j < i + BATCH; j++) {
      ${k.type} *shifted = out + j;
      size_t end = (size_t)at[j];
      do {
        for (size_t lane = 0; lane < STEP; lane += VEC_LANES(${k.type})) {
          VEC_AT(${k.vector}, shifted + from + lane) = VEC_AT(const ${k.vector}, x + from + lane);
        }
      } while (__builtin_expect((from += STEP) < end, 0));
      shifted[end] = ((const ${k.type} *)inserted)[j];
      from = end;
    }
  }
  for (; i < n; from = (size_t)at[i++]) {
    memcpy(out + from + i, x + from, ((size_t)at[i] - from) * sizeof *x);
    out[(size_t)at[i] + i] = ((const ${k.type} *)inserted)[i];
  }
}
$ end

// Copies bytes past the caches, where the back end can. Meanwhile it fetches as many from the address `upcoming`,
// which need not be valid. Writes no slack.
KERNEL void stream(char *restrict out, const char *data, size_t bytes, uintptr_t upcoming) {
  size_t i = ord__min(bytes, -(uintptr_t)out % ORD__LINE);
  if (i > 0) memcpy(out, data, i);
  for (; i + ORD__LINE <= bytes; i += ORD__LINE) {
    __builtin_prefetch((const void *)(upcoming + i), 0, 2);
    for (size_t j = i; j < i + ORD__LINE; j += VEC_BYTES) vec_stream(out + j, VEC_AT(const vec_i8, data + j));
  }
  if (i < bytes) memcpy(out + i, data + i, bytes - i);
}

// Makes all streamed stores land before any later store.
KERNEL void end_streams(void) { vec_end_streams(); }
