// Kernels that compare neighbours or two lists, in the library's order.
$ for _, t in ipairs(types.all) do

// The keys of n elements from `from`, each plus a shift, as int32_t, or int64_t for 64-bit types. Exact.
KERNEL void keys_${t.name}(void *restrict out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) ((${t.key} *)out)[i] = (ord__key_${t.name}(data, from + i) ^ (${t.key})flip) + (${t.key})shift;
}
$ if t.bits == 64 then

// The same for a 64-bit type, with a shift that brings every key within int32_t.
KERNEL void narrow_keys_${t.name}(void *restrict out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) ((int32_t *)out)[i] = ((int32_t)ord__key_${t.name}(data, from + i) ^ (int32_t)flip) + (int32_t)shift;
}
$ end
$ end
$ for _, t in ipairs(types.numbers) do
$ local T, float = t.c, t.kind == "float"
$ local function after(a, b) return float and ("(!(%s <= %s) & (%s == %s))"):format(a, b, b, b) or ("(%s > %s)"):format(a, b) end

// Those of the wanted flags that are true of n > 0 elements.
KERNEL unsigned order_${t.name}(const void *data, size_t n, unsigned wanted) {
  const ${T} *x = data;
  for (size_t i = 1, stretch = 32; i < n && wanted; stretch = ord__min(2 * stretch, 2048)) {
    ${t.unsigned} falls = 0, rises = 0;
    for (size_t end = ord__min(n, i + stretch); i < end; i++) {
      falls |= -(${t.unsigned})${after("x[i - 1]", "x[i]")};
      rises |= -(${t.unsigned})${after("x[i]", "x[i - 1]")};
    }
    wanted &= (falls ? 0U : ORD_ASC) | (rises ? 0U : ORD_DSC);
  }
  return wanted;
}
$ if t.kind ~= "signed" then
$ local id = float and t.name or t.bits

VEC_INLINE bool differ_${id}(${T} a, ${T} b) { return ${float and "(a != b) & ((a == a) | (b == b))" or "a != b"}; }

// A bit for each of n pairs, set where the two differ.
KERNEL void differences_${id}(void *restrict out, const void *left, const void *right, size_t n) {
  const ${T} *w = left, *x = right;
  // Vectors compare for equality.
  VEC_PACK_BITS_XOR(out, n, ${t.signed}, i, !differ_${id}(w[i], x[i]), UINT64_MAX);
}

VEC_INLINE vec_i8 equal_lanes_${id}(const ${T} *left, const ${T} *right) {
  vec_${t.name} a = VEC_AT(const vec_${t.name}, left), b = VEC_AT(const vec_${t.name}, right);
  return (vec_i8)(${float and "(a == b) | ((a != a) & (b != b))" or "a == b"});
}

// A bit for each of n elements, a constant number of whole vectors, set where the next differs.
VEC_INLINE uint64_t changes_${id}(const ${T} *x, size_t n) {
  uint64_t changes = ord__low_bits(n);
  for (size_t k = 0; k < n; k += VEC_LANES(${T})) changes ^= (uint64_t)vec_bits(equal_lanes_${id}(x + k, x + k + 1), sizeof *x) << k;
  return changes;
}

// Those of n > 0 elements that differ from the one before, and the first. Returns how many.
KERNEL size_t distinct_${id}(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(${T}), GROUP = LANES < 8 ? 8 : LANES, STEP = 32, GROUPS = STEP / GROUP };
  const ${T} *x = data, *end = x + n;
  ${T} *out = results;
  *out++ = *x++;
  for (; x < end && (uintptr_t)x % VEC_BYTES != 0; x++) {
    *out = *x;
    out += differ_${id}(x[-1], *x);
  }
  // Each mask is made a step before its use, so that the stores do not wait for it.
  uint64_t ahead[GROUPS] = {0};
  size_t steps = (size_t)(end - x) / STEP;
  for (size_t g = 0; steps > 0 && g < GROUPS; g++) ahead[g] = changes_${id}(x + g * GROUP - 1, GROUP);
  for (; steps > 0; steps--) {
    const ${T} *next = steps > 1 ? x + STEP : x;
    VEC_UNROLL_FULLY
    for (size_t g = 0; g < GROUPS; g++, x += GROUP) {
      uint64_t starts = ahead[g];
      ahead[g] = changes_${id}(next + g * GROUP - 1, GROUP);
      for (size_t k = 0; k < GROUP; k += 8) {
        uint64_t byte = GROUP == 8 ? starts : starts >> k & 0xff;
        vec_compress8(out, x + k, (unsigned)byte, sizeof *x);
        out += __builtin_popcountll(byte);
      }
    }
  }
  for (; x < end; x++) {
    *out = *x;
    out += differ_${id}(x[-1], *x);
  }
  return (size_t)(out - (${T} *)results);
}

// Where runs start in a sorted list, after position *from and up to `last`, which is at least
// ORD__RUN_WINDOW further. It reads only the windows whose ends differ. Returns how many it found,
// at most ORD__BLOCK less one, and moves *from to where it stopped.
KERNEL size_t window_edges_${id}(int64_t *restrict edges, const void *data, size_t *from, size_t last) {
  enum { WINDOW = ORD__RUN_WINDOW${t.bits == 64 and " / 2" or ""}, MOST_WINDOWS = 512 };
  const ${T} *x = data;
  size_t changed[MOST_WINDOWS], count = 0, found = 0, at = *from;
#pragma GCC unroll 4
  for (size_t left = ord__min((last - at) / WINDOW, MOST_WINDOWS); left > 0; left--, at += WINDOW) {
    changed[count] = at;
    count += differ_${id}(x[at], x[at + WINDOW]);
  }
  for (size_t i = 0; i < count; i++) {
    size_t first = changed[i];
    if (found + WINDOW >= ORD__BLOCK) {
      at = first;
      break;
    }
    uint64_t starts = changes_${id}(x + first, WINDOW);
    // Two at a time, so that the branch is predicted even where some windows have a second.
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

// The first of n pairs that differs, or n.
KERNEL size_t mismatch_${id}(const void *left, const void *right, size_t n) {
  enum { STRETCH = 256 / sizeof(${T}) };
  const ${T} *w = left, *x = right;
  size_t i = 0;
  for (; i + STRETCH <= n; i += STRETCH) {
    vec_i8 equal = VEC_ALL(vec_i8, (int8_t)-1);
    for (size_t k = i; k < i + STRETCH; k += VEC_LANES(${T})) equal &= equal_lanes_${id}(w + k, x + k);
    if (vec_bits(equal, 1) != ord__low_bits(VEC_BYTES)) break;
  }
  while (i < n && !differ_${id}(w[i], x[i])) i++;
  return i;
}

// A bit for each of n elements, set where it equals the one at `element`.
KERNEL void matches_${id}(void *restrict out, const void *data, const void *element, size_t n) {
  const ${T} *x = data, sought = *(const ${T} *)element;
  VEC_PACK_BITS(out, n, ${t.signed}, i, !differ_${id}(x[i], sought));
}
$ end
$ end
