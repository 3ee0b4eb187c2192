// Kernels on the order of elements, in which NaN is last and -0 equals 0.
$ for _, t in ipairs(types.all) do

// Writes the keys of n elements from position `from`, each inverted if `flip` is -1 and then added to `shift`. Keys
// are int32_t, or int64_t for a type of 64 bits. Writes no slack.
KERNEL void keys_${t.name}(void *restrict out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((${t.key} *)out)[i] = (ord__key_${t.name}(data, from + i) ^ (${t.key})flip) + (${t.key})shift;
  }
}
$ end
$ for _, t in ipairs(types.numbers) do
$ if t.bits == 64 then

// Writes the keys of n elements of 64 bits from position `from`, as int32_t. Each is inverted if `flip` is -1 and
// then added to `shift`, which must bring it within that type. Writes no slack.
KERNEL void narrow_keys_${t.name}(void *restrict out, const void *data, size_t from, size_t n, int64_t flip,
    int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((int32_t *)out)[i] = ((int32_t)ord__key_${t.name}(data, from + i) ^ (int32_t)flip) + (int32_t)shift;
  }
}
$ end
$ end
$ for _, t in ipairs(types.numbers) do

// Returns those of the wanted flags that are true of n > 0 elements.
KERNEL unsigned order_${t.name}(const void *data, size_t n, unsigned wanted) {
  ORD__ASSERT(n > 0);
  const ${t.c} *x = data;
  // The stretches between tests start short, since unsorted data shows itself at once.
  for (size_t i = 1, stretch = 32; i < n && wanted; stretch = ord__min(2 * stretch, 2048)) {
    ${t.unsigned} falls = 0, rises = 0;
    for (size_t end = ord__min(n, i + stretch); i < end; i++) {
      $ if t.kind == "float" then
      // An element comes after another if it is greater or NaN, unless that other is NaN.
      falls |= -(${t.unsigned})(!(x[i - 1] <= x[i]) & (x[i] == x[i]));
      rises |= -(${t.unsigned})(!(x[i] <= x[i - 1]) & (x[i - 1] == x[i - 1]));
      $ else
      falls |= -(${t.unsigned})(x[i - 1] > x[i]);
      rises |= -(${t.unsigned})(x[i] > x[i - 1]);
      $ end
    }
    wanted &= (falls ? 0U : ORD_ASC) | (rises ? 0U : ORD_DSC);
  }
  return wanted;
}
$ end
