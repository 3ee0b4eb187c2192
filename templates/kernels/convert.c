// Conversions. The target is named by its width alone, and narrowing is shared by width too. Values
// must fit, except that a float target rounds. All are exact.
$ for _, width in ipairs(types.widths) do for _, t in ipairs(types.numbers) do
$ local shared = t.kind ~= "float" and t.bits >= width
$ if t.kind == "float" or t.bits < width or t.bits > width and t.kind == "unsigned" then

// To an integer type of ${width} bits.
KERNEL void to_int${width}_${shared and t.bits or t.name}(void *restrict out, const void *data, size_t n) {
  const ${t.c} *x = data;
$ if t.kind ~= "float" then
  size_t i = 0;
$ if t.bits < width then
#if VEC_BYTES > 16
  // GCC would widen a whole vector in stages, and move its halves apart at each.
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(uint${width}_t); i += VEC_LANES(uint${width}_t)) {
    VEC_AT(vec_i8, (uint${width}_t *)out + i) = vec_extend(x + i, sizeof *x, sizeof(uint${width}_t), ${t.kind == "signed"});
  }
#endif
$ end
  for (; i < n; i++) ((uint${width}_t *)out)[i] = (uint${width}_t)x[i];
$ elseif width == 32 then
  // Vectors convert only to signed lanes.
  for (size_t i = 0; i < n; i++) ((int32_t *)out)[i] = (int32_t)(x[i] - (x[i] < (${t.c})0x1p31 ? 0 : (${t.c})0x1p32));
$ elseif width < 32 then
  for (size_t i = 0; i < n; i++) ((uint${width}_t *)out)[i] = (uint${width}_t)(int32_t)x[i];
$ else
  for (size_t i = 0; i < n; i++) ((uint64_t *)out)[i] = x[i] < 0x1p63 ? (uint64_t)(int64_t)x[i] : (uint64_t)x[i];
$ end
}
$ end
$ end end
$ for _, float in ipairs(types.floats) do for _, t in ipairs(types.numbers) do if t ~= float then

// To ${float.name} from any other type but bits.
KERNEL void to_float${float.bits}_${t.name}(void *restrict out, const void *data, size_t n) {
  for (size_t i = 0; i < n; i++) ((${float.c} *)out)[i] = (${float.c})((const ${t.c} *)data)[i];
}
$ end end end
$ for _, t in ipairs(types.floats) do

// Whether no element has a fraction or is NaN.
KERNEL bool all_whole_${t.name}(const void *data, size_t n) {
  const ${t.c} *x = data;
  ${t.unsigned} fractions = 0;
  for (size_t i = 0; i < n && !fractions;) {
    for (size_t end = ord__min(n, i + ORD__BLOCK); i < end; i++) {
      fractions |= -(${t.unsigned})(x[i] != ${t.bits == 32 and "floorf" or "floor"}(x[i]));
    }
  }
  return !fractions;
}
$ end

// A bit for each byte. Not exact.
KERNEL void pack(void *restrict out, const uint8_t *bytes, size_t n) {
  VEC_PACK_BITS(out, n, int8_t, i, bytes[i] != 0);
}
