// Kernels that test elements for equality: with their neighbours, with another list, or with one value. NaN equals
// itself and -0 equals 0. All the integer types of one width share a kernel.
$ for _, k in ipairs(comparisons) do

VEC_INLINE bool differ_${k.suffix}(${k.element} a, ${k.element} b) {
  $ if k.is_float then
  return (a != b) & ((a == a) | (b == b));
  $ else
  return a != b;
  $ end
}

VEC_INLINE vec_i8 equal_lanes_${k.suffix}(const ${k.element} *left, const ${k.element} *right) {
  ${k.vector} a = VEC_AT(const ${k.vector}, left), b = VEC_AT(const ${k.vector}, right);
  $ if k.is_float then
  return (vec_i8)((a == b) | ((a != a) & (b != b)));
  $ else
  return (vec_i8)(a == b);
  $ end
}

// Returns a bit for each of n elements, set where the next element differs. n is a constant that fills whole vectors.
VEC_INLINE uint64_t changes_${k.suffix}(const ${k.element} *x, size_t n) {
  ORD__ASSERT(n < 64 && n % VEC_LANES(${k.element}) == 0);
  uint64_t changes = ord__low_bits(n);
  for (size_t k = 0; k < n; k += VEC_LANES(${k.element})) {
    changes ^= (uint64_t)vec_bits(equal_lanes_${k.suffix}(x + k, x + k + 1), sizeof *x) << k;
  }
  return changes;
}
$ end
$ for _, k in ipairs(comparisons) do

// Writes a bit for each of n pairs of elements, set where the two differ.
KERNEL void differences_${k.suffix}(void *restrict out, const void *left, const void *right, size_t n) {
  const ${k.element} *w = left, *x = right;
  // Vector instructions test for equality, so it is cheapest to pack that and invert whole words.
  VEC_PACK_BITS_XOR(out, n, ${k.mask}, i, !differ_${k.suffix}(w[i], x[i]), UINT64_MAX);
}
$ end
$ for _, k in ipairs(comparisons) do

// Writes each of n elements that differs from the one before it, so one more must come before the first. Returns how
// many it wrote.
KERNEL size_t distinct_${k.suffix}(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(${k.element}), GROUP = LANES < 8 ? 8 : LANES, STEP = 32, GROUPS = STEP / GROUP };
  const ${k.element} *x = data, *end = x + n;
  ${k.element} *out = results;
  for (; x < end && (uintptr_t)x % VEC_BYTES != 0; x++) {
    *out = *x;
    out += differ_${k.suffix}(x[-1], *x);
  }
  // Each mask is made a step before its use, so that the stores do not wait for it.
  uint64_t ahead[GROUPS] = {0};
  size_t steps = (size_t)(end - x) / STEP;
  for (size_t g = 0; steps > 0 && g < GROUPS; g++) ahead[g] = changes_${k.suffix}(x + g * GROUP - 1, GROUP);
#pragma GCC unroll 2
  for (; steps > 0; steps--) {
    const ${k.element} *next = steps > 1 ? x + STEP : x;
    VEC_UNROLL_FULLY
    for (size_t g = 0; g < GROUPS; g++, x += GROUP) {
      uint64_t starts = ahead[g];
      ahead[g] = changes_${k.suffix}(next + g * GROUP - 1, GROUP);
      for (size_t k = 0; k < GROUP; k += 8) {
        uint64_t byte = GROUP == 8 ? starts : starts >> k & 0xff;
        vec_compress8(out, x + k, (unsigned)byte, sizeof *x);
        out += __builtin_popcountll(byte);
      }
    }
  }
  for (; x < end; x++) {
    *out = *x;
    out += differ_${k.suffix}(x[-1], *x);
  }
  return (size_t)(out - (${k.element} *)results);
}
$ end
$ for _, k in ipairs(comparisons) do

// Writes the edges of a sorted list after position *from and up to `last`, which must be at least ORD__RUN_WINDOW
// further. It reads inside a window only if its ends differ. Returns how many edges it wrote, which is less than
// ORD__BLOCK, and moves *from to where it stopped.
KERNEL size_t window_edges_${k.suffix}(int64_t *restrict edges, const void *data, size_t *from, size_t last) {
  ORD__ASSERT(*from + ORD__RUN_WINDOW <= last);
  enum { WINDOW = ${k.window}, MOST_WINDOWS = 512 };
  const ${k.element} *x = data;
  size_t changed[MOST_WINDOWS], count = 0, found = 0, at = *from;
#pragma GCC unroll 4
  for (size_t left = ord__min((last - at) / WINDOW, MOST_WINDOWS); left > 0; left--, at += WINDOW) {
    changed[count] = at;
    count += differ_${k.suffix}(x[at], x[at + WINDOW]);
  }
  for (size_t i = 0; i < count; i++) {
    size_t first = changed[i];
    if (found + WINDOW >= ORD__BLOCK) {
      at = first;
      break;
    }
    uint64_t starts = changes_${k.suffix}(x + first, WINDOW);
    // Edges are taken two at a time, so that the branch is predicted even where some windows have a second.
    do {
      uint64_t rest = starts & (starts - 1);
      edges[found] = (int64_t)first + 1 + __builtin_ctzll(starts);
      edges[found + 1] = (int64_t)first + 1 + __builtin_ctzll(rest | (uint64_t)1 << WINDOW);
      found += 1 + (rest != 0);
      starts = rest & (rest - 1);
    } while (starts);
  }
  *from = at;
  return found;
}
$ end
$ for _, k in ipairs(comparisons) do

// Returns the position of the first of n pairs of elements that differ, or n.
KERNEL size_t mismatch_${k.suffix}(const void *left, const void *right, size_t n) {
  enum { STRETCH = 256 / sizeof(${k.element}) };
  const ${k.element} *w = left, *x = right;
  size_t i = 0;
  for (; i + STRETCH <= n; i += STRETCH) {
    vec_i8 equal = VEC_ALL(vec_i8, (int8_t)-1);
    for (size_t k = i; k < i + STRETCH; k += VEC_LANES(${k.element})) {
      equal &= equal_lanes_${k.suffix}(w + k, x + k);
    }
    if (vec_bits(equal, 1) != ord__low_bits(VEC_BYTES)) break;
  }
  while (i < n && !differ_${k.suffix}(w[i], x[i])) i++;
  return i;
}
$ end
$ for _, k in ipairs(comparisons) do

// Writes a bit for each of n elements, set where it equals the one at `element`.
KERNEL void matches_${k.suffix}(void *restrict out, const void *data, const void *element, size_t n) {
  const ${k.element} *x = data, sought = *(const ${k.element} *)element;
  VEC_PACK_BITS(out, n, ${k.mask}, i, !differ_${k.suffix}(x[i], sought));
}
$ end
