// Kernels that reverse a list, shared by all types of one width.
$ for _, k in ipairs(widths) do

// Each compiler has one form that it surely turns into a shuffle.
VEC_INLINE ${k.vector} reversed_${k.bits}(${k.vector} v) {
  enum { LAST = VEC_LANES(${k.type}) - 1 };
  ${k.vector} lanes = {0};
#ifdef __clang__
#pragma unroll
  for (size_t i = 0; i <= LAST; i++) lanes[i] = v[LAST - i];
  return lanes;
#else
  VEC_UNROLL_FULLY
  for (size_t i = 0; i <= LAST; i++) lanes[i] = (${k.type})(LAST - i);
  return __builtin_shuffle(v, lanes);
#endif
}

// Reverses the two vectors before `end`.
VEC_INLINE void reverse_step_${k.bits}(${k.type} *to, const ${k.type} *end) {
  const ${k.vector} last = ((const ${k.vector} *)end)[-1], before = ((const ${k.vector} *)end)[-2];
  VEC_AT(${k.vector}, to) = reversed_${k.bits}(last);
  VEC_AT(${k.vector}, to + VEC_LANES(${k.type})) = reversed_${k.bits}(before);
}

// Writes n elements from the last to the first. Writes no slack.
KERNEL void reverse_${k.bits}(void *restrict results, const void *data, size_t n) {
  ORD__ASSERT(n == 0 || results != data);
  const ${k.type} *end = (const ${k.type} *)data + n;
  ${k.type} *out = results;
  const vec_lists lists = {.out = out, .x = end, .x_stride = -1, .width = sizeof *out};
  ord__pass pass = {.count = VEC_SHUFFLES ? n - n % (VEC_PAIR_BYTES / sizeof *out) : 0};
  ord__plan_map(&pass, out, sizeof *out, 2 * n * sizeof *out, false);
  VEC_MOVE(pass, lists, ${k.type}, to, at, reverse_step_${k.bits}(to, end - at));
  vec_end_pass(pass);
  for (size_t i = pass.count; i < n; i++) out[i] = *(end - 1 - i);
}
$ end

// Writes the first n bits from the last to the first.
KERNEL void reverse_bits(void *restrict results, const uint8_t *bits, size_t n) {
  static const uint8_t MIRRORED[16] = {0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15};
  ORD__ASSERT(n == 0 || results != bits);
  const size_t shift = n % 8;
  size_t done = 0;
  for (; VEC_SHUFFLES && done + 8 * VEC_BYTES <= n; done += 8 * VEC_BYTES) {
    const uint8_t *from = bits + (n - done) / 8 - VEC_BYTES;
    vec_u8 v = (vec_u8)(VEC_AT(const vec_u64, from) >> shift |
                        VEC_AT(const vec_u64, from + (shift != 0)) << (8 - shift) % 8);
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
