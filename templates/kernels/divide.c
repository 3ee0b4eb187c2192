// Division by a constant as a multiplication, after Granlund and Montgomery, "Division by Invariant
// Integers using Multiplication" (1994). A negative dividend is inverted before and after, which
// rounds down.
$ for _, t in ipairs(types.integers) do
$ local U, twice = t.unsigned, t.bits == 64 and "ord__unsigned_wide" or "uint" .. 2 * t.bits .. "_t"

// Quotients rounded down, or remainders, by a divisor above 1 that the type holds. It takes fewer
// steps if it knows that no element is negative. Exact.
KERNEL void divide_by_${t.name}(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders, bool none_negative) {
  const ${t.c} *x = data;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % ${t.bits};
$ if t.kind == "signed" then
  const ${U} factor = (${U})(((${twice})1 << (${t.bits} + shift)) / divisor + 1);
$ else
  const ${U} factor = (${U})(((${twice})(((${twice})2 << shift) - divisor) << ${t.bits}) / divisor + 1);
$ end
  size_t done = 0;
$ if t.bits == 32 then
  const size_t whole = n - n % VEC_LANES(${U});
  // Compilers widen every lane for this product.
$ for _, natural in ipairs(t.kind == "signed" and { true, false } or { false }) do
  VEC_UNROLL
  for (; done < ${natural and "none_negative * " or ""}whole; done += VEC_LANES(${U})) {
    vec_u32 v = VEC_AT(const vec_u32, x + done);
    VEC_KEEP_VECTOR(v);
$ if natural then
    vec_u32 quotient = vec_multiply_high(v, factor) >> shift;
$ elseif t.kind == "signed" then
    vec_u32 negative = (vec_u32)((vec_i32)v >> 31);
    vec_u32 quotient = vec_multiply_high(v ^ negative, factor) >> shift ^ negative;
$ else
    vec_u32 high = vec_multiply_high(v, factor), quotient = ((v - high) / 2 + high) >> shift;
$ end
    if (remainders) quotient = v - quotient * (uint32_t)divisor;
    VEC_AT(vec_u32, (${U} *)results + done) = quotient;
  }
$ end
$ end
$ if t.name ~= "i32" then
  (void)none_negative;
$ end
$ for _, remainders in ipairs({ false, true }) do
  for (size_t i = done; ${remainders and "" or "!"}remainders && i < n; i++) {
$ if t.kind == "signed" then
    ${U} negative = (${U})(x[i] >> ${t.bits - 1});
    ${U} high = (${U})((${twice})(${U})(x[i] ^ negative) * factor >> ${t.bits});
    ${U} quotient = (${U})(high >> shift) ^ negative;
$ else
    ${U} high = (${U})((${twice})x[i] * factor >> ${t.bits});
    ${U} quotient = (${U})((${U})(x[i] - high) / 2 + high) >> shift;
$ end
    ((${U} *)results)[i] = ${remainders and "(" .. U .. ")(x[i] - quotient * (" .. U .. ")divisor)" or "quotient"};
  }
$ end
}
$ end
