// Taking apart a list that is nearly sorted, or whose values nearly all lie close together.

// Returns the last position before `at` whose bit is clear. There must be one.
VEC_INLINE size_t kept_before(const uint64_t *marks, size_t at) {
  size_t word = at / 64;
  uint64_t kept = ~marks[word] & ord__low_bits(at % 64);
  while (!kept) kept = ~marks[--word];
  return 64 * word + ord__bit_length(kept) - 1;
}
$ for _, t in ipairs(wide_types) do

// Returns how many of n > 0 elements ascend from the first.
KERNEL size_t ascending_length_${t.name}(const void *data, size_t n) {
  enum { STEP = 64 };
  ORD__ASSERT(n > 0);
  const ${t.c} *x = data;
  size_t i = 1;
  for (; i + STEP <= n; i += STEP) {
    ${t.key} falls = 0;
    for (size_t j = i; j < i + STEP; j++) falls |= -(${t.key})(ord__key_${t.name}(x, j) < ord__key_${t.name}(x, j - 1));
    if (falls) break;
  }
  while (i < n && ord__key_${t.name}(x, i - 1) <= ord__key_${t.name}(x, i)) i++;
  return i;
}

// Copies n elements so that an ascending part comes first, and returns its length. Where an element is below the last
// that was kept, both go to the other part, since either may be the stray. It gives up, and returns 0, once the strays
// are more than `allowance` and a quarter of the elements so far.
KERNEL size_t split_off_strays_${t.name}(void *restrict results, const void *data, size_t n, size_t allowance) {
  const ${t.c} *x = data;
  ${t.c} *out = results;
  size_t kept = 0, strays = 0;
  for (size_t i = 0; i < n; i++) {
    ${t.key} top = kept ? ord__key_${t.name}(out, kept - 1) : ord__key_${t.name}(x, i);
    for (; i < n && top <= ord__key_${t.name}(x, i); i++) {
      top = ord__key_${t.name}(x, i);
      out[kept++] = x[i];
    }
    if (i == n) break;
    out[n - ++strays] = x[i];
    out[n - ++strays] = out[--kept];
    if (strays > allowance + i / 4) return 0;
  }
  return kept;
}

// Finds the strays of a list as kernel_split_off_strays does, but only sets a bit for each. The bits must start as 0.
// Returns how many strays there are, or SIZE_MAX if it gives up.
KERNEL size_t mark_strays_${t.name}(uint64_t *restrict marks, const ord__keys *keys, size_t allowance) {
  const void *x = keys->data;
  const size_t n = keys->length;
  const ${t.key} flip = (${t.key})keys->flip;
  size_t strays = 0;
  for (size_t i = 1, top = 0; i < n;) {
    const size_t first = i;
    ${t.key} highest = ord__key_${t.name}(x, top) ^ flip;
    for (; i < n && highest <= (ord__key_${t.name}(x, i) ^ flip); i++) highest = ord__key_${t.name}(x, i) ^ flip;
    if (i == n) break;
    if (i > first) top = i - 1;
    marks[top / 64] |= (uint64_t)1 << top % 64;
    marks[i / 64] |= (uint64_t)1 << i % 64;
    i++;
    strays += 2;
    if (strays > allowance + i / 4) return SIZE_MAX;
    top = strays == i ? i++ : kept_before(marks, top);
  }
  return strays;
}
$ end
$ for _, k in ipairs(text.map(types.key_widths, c.width_names)) do

// Copies n integers so that those from `low` to low + span come first, and returns how many they are.
KERNEL size_t split_by_span_${k.bits}(void *restrict results, const void *data, size_t n, uint64_t low, uint64_t span) {
  ${k.type} *inside = results, *outside = inside + n - 1;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    const ${k.type} value = ((const ${k.type} *)data)[i];
    const size_t is_inside = (${k.type})(value - low) <= span;
    *inside = value;
    *outside = value;
    inside += is_inside;
    outside -= !is_inside;
  }
  return (size_t)(inside - (${k.type} *)results);
}
$ end
