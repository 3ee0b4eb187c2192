// Converting numbers from one type to another. A kernel's name gives only the width of an integer target, since a
// value that fits has the same bits whether that is signed or not. For that reason too, all the integer types of one
// width share the kernels that narrow them.
$ for _, k in ipairs(widenings) do

// Converts n numbers to an integer type of ${k.bits} bits, which must hold them. Writes no slack.
KERNEL void ${k.name}(void *restrict out, const void *data, size_t n) {
  const ${k.source} *x = data;
  size_t i = 0;
#if VEC_BYTES > 16
  // Left to itself, GCC would widen a whole vector in stages, and move its halves apart at each.
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(${k.target}); i += VEC_LANES(${k.target})) {
    VEC_AT(vec_i8, (${k.target} *)out + i) = vec_extend(x + i, sizeof *x, sizeof(${k.target}), ${k.is_signed});
  }
#endif
  for (; i < n; i++) ((${k.target} *)out)[i] = (${k.target})x[i];
}
$ end
$ for _, k in ipairs(narrowings) do

// Converts n numbers to an integer type of ${k.bits} bits, which must hold them. Writes no slack.
KERNEL void ${k.name}(void *restrict out, const void *data, size_t n) {
  const ${k.source} *x = data;
  for (size_t i = 0; i < n; i++) ((${k.target} *)out)[i] = (${k.target})x[i];
}
$ end
$ for _, k in ipairs(from_floats) do

// Converts n floats to an integer type of ${k.bits} bits, which must hold them. Writes no slack.
KERNEL void ${k.name}(void *restrict out, const void *data, size_t n) {
  const ${k.source} *x = data;
  for (size_t i = 0; i < n; i++) {
    $ if k.bits < 32 then
    ((${k.target} *)out)[i] = (${k.target})(int32_t)x[i];
    $ elseif k.bits == 32 then
    // Vectors convert only to signed lanes, so a value from 2^31 up is first moved down by 2^32.
    ((int32_t *)out)[i] = (int32_t)(x[i] - (x[i] < (${k.source})0x1p31 ? 0 : (${k.source})0x1p32));
    $ else
    ((uint64_t *)out)[i] = x[i] < 0x1p63 ? (uint64_t)(int64_t)x[i] : (uint64_t)x[i];
    $ end
  }
}
$ end
$ for _, k in ipairs(to_floats) do

// Converts n numbers to floats of ${k.bits} bits, from any other type but bits. Values may round. Writes no slack.
KERNEL void ${k.name}(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((${k.target} *)out)[i] = (${k.target})((const ${k.source} *)data)[i];
}
$ end
$ for _, k in ipairs(roundings) do

// Rounds each of n floats to the nearest whole number, with ties to even. Writes no slack.
KERNEL void ${k.name}(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((${k.element} *)out)[i] = ${k.rint}(((const ${k.element} *)data)[i]);
}
$ end
$ for _, k in ipairs(whole_tests) do

// Returns whether each of n floats lies from `low` to `high` and has no fraction. Their type must hold those bounds.
KERNEL bool ${k.name}(const void *data, size_t n, double low, double high) {
  const ${k.element} *x = data, least = (${k.element})low, most = (${k.element})high;
  ${k.mask} fractions = 0;
  for (size_t i = 0; i < n && !fractions;) {
    for (size_t end = ord__min(n, i + ORD__BLOCK); i < end; i++) {
      // An element outside the bounds is moved onto one of them, and so differs from itself as a fraction does.
      ${k.element} raised = x[i] > least ? x[i] : least, within = raised < most ? raised : most;
      fractions |= -(${k.mask})(x[i] != ${k.floor}(within));
    }
  }
  return !fractions;
}
$ end

// Writes a bit for each of n bytes, set unless the byte is 0.
KERNEL void pack(void *restrict out, const uint8_t *bytes, size_t n) {
  VEC_PACK_BITS(out, n, int8_t, i, bytes[i] != 0);
}
