// Division by a constant as a multiplication by a factor and a shift, after Granlund and Montgomery, "Division by
// Invariant Integers using Multiplication" (1994).
$ for _, k in ipairs(signed_divisions) do

VEC_INLINE ${k.unsigned} factor_${k.name}(uint64_t divisor, unsigned shift) {
  return (${k.unsigned})(((${k.product})1 << (${k.bits} + shift)) / divisor + 1);
}

// A negative dividend is inverted before and after, which rounds down.
VEC_INLINE ${k.unsigned} quotient_${k.name}(${k.element} dividend, ${k.unsigned} factor, unsigned shift) {
  ${k.unsigned} negative = (${k.unsigned})(dividend >> (${k.bits} - 1));
  ${k.unsigned} high = (${k.unsigned})((${k.product})(${k.unsigned})(dividend ^ negative) * factor >> ${k.bits});
  return (${k.unsigned})(high >> shift) ^ negative;
}
$ end
$ for _, k in ipairs(unsigned_divisions) do

// The whole factor has one more bit than the type. This leaves out that top bit.
VEC_INLINE ${k.unsigned} factor_${k.name}(uint64_t divisor, unsigned shift) {
  return (${k.unsigned})(((${k.product})(((${k.product})2 << shift) - divisor) << ${k.bits}) / divisor + 1);
}

// The factor's missing top bit adds the dividend to the product. Halving the difference keeps that sum in the type.
VEC_INLINE ${k.unsigned} quotient_${k.name}(${k.element} dividend, ${k.unsigned} factor, unsigned shift) {
  ${k.unsigned} high = (${k.unsigned})((${k.product})dividend * factor >> ${k.bits});
  return (${k.unsigned})((${k.unsigned})(dividend - high) / 2 + high) >> shift;
}
$ end

// Divides each lane as quotient_i32 does. Given that function in a loop, compilers would widen every lane to 64 bits.
VEC_INLINE vec_u32 quotients_i32(vec_u32 dividends, uint32_t factor, unsigned shift) {
  vec_u32 negative = (vec_u32)((vec_i32)dividends >> 31);
  return vec_multiply_high(dividends ^ negative, factor) >> shift ^ negative;
}

// Divides each lane as quotient_u32 does. Given that function in a loop, compilers would widen every lane to 64 bits.
VEC_INLINE vec_u32 quotients_u32(vec_u32 dividends, uint32_t factor, unsigned shift) {
  vec_u32 high = vec_multiply_high(dividends, factor);
  return ((dividends - high) / 2 + high) >> shift;
}
$ for _, k in ipairs(divisions) do

// Writes the quotients of n integers, rounded down, or else their remainders. The divisor must be above 1 and fit
// their type. A caller that knows that no element is negative may save steps by saying so. Writes no slack.
KERNEL void divide_by_${k.name}(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders,
    bool none_negative) {
  ORD__ASSERT(divisor > 1 && divisor <= ${k.most});
  const ${k.element} *x = data;
  ${k.unsigned} *out = results;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % ${k.bits};
  const ${k.unsigned} factor = factor_${k.name}(divisor, shift);
  size_t done = 0;
  $ if k.has_vector_loop then
  const size_t whole = n - n % VEC_LANES(uint32_t);
  $ end
  $ if k.has_loop_without_signs then
  VEC_UNROLL
  for (; done < none_negative * whole; done += VEC_LANES(uint32_t)) {
    vec_u32 dividends = VEC_AT(const vec_u32, x + done);
    VEC_KEEP_VECTOR(dividends);
    vec_u32 answers = vec_multiply_high(dividends, factor) >> shift;
    if (remainders) answers = dividends - answers * (uint32_t)divisor;
    VEC_AT(vec_u32, out + done) = answers;
  }
  $ else
  (void)none_negative;
  $ end
  $ if k.has_vector_loop then
  VEC_UNROLL
  for (; done < whole; done += VEC_LANES(uint32_t)) {
    vec_u32 dividends = VEC_AT(const vec_u32, x + done);
    VEC_KEEP_VECTOR(dividends);
    vec_u32 answers = quotients_${k.name}(dividends, factor, shift);
    if (remainders) answers = dividends - answers * (uint32_t)divisor;
    VEC_AT(vec_u32, out + done) = answers;
  }
  $ end
  for (size_t i = done; !remainders && i < n; i++) out[i] = quotient_${k.name}(x[i], factor, shift);
  for (size_t i = done; remainders && i < n; i++) {
    out[i] = (${k.unsigned})(x[i] - quotient_${k.name}(x[i], factor, shift) * (${k.unsigned})divisor);
  }
}
$ end
