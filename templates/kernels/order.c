// Kernels that compare neighbours or two lists, in the library's order.
$ for _, t in ipairs(types.all) do

// The keys of n elements from `from`, as int32_t, or int64_t for 64-bit types. Exact.
KERNEL void keys_${t.name}(void *restrict out, const void *data, size_t from, size_t n, int64_t flip) {
  for (size_t i = 0; i < n; i++) ((${t.key} *)out)[i] = ord__key_${t.name}(data, from + i) ^ (${t.key})flip;
}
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
  // Vectors compare for equality, and words are cheaper to invert.
  VEC_PACK_BITS(out, n, ${t.signed}, i, !differ_${id}(w[i], x[i]));
  for (size_t byte = 0; byte <= n / 8; byte += 8) ord__store_word(out, byte, ~ord__load_word(out, byte));
}

// The first of n pairs that differs, or n.
KERNEL size_t mismatch_${id}(const void *left, const void *right, size_t n) {
  enum { STRETCH = 256 / sizeof(${T}) };
  const ${T} *w = left, *x = right;
  size_t i = 0;
  for (; i + STRETCH <= n; i += STRETCH) {
    vec_i8 found = {0};
    for (size_t k = i; k < i + STRETCH; k += VEC_LANES(${T})) {
      vec_${t.name} a = VEC_AT(const vec_${t.name}, w + k), b = VEC_AT(const vec_${t.name}, x + k);
      found |= (vec_i8)(${float and "(a != b) & ((a == a) | (b == b))" or "a != b"});
    }
    if (vec_bits(found, 1)) break;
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
