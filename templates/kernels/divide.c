// Division by a constant as a multiplication, after Granlund and Montgomery, "Division by Invariant
// Integers using Multiplication" (1994). A negative dividend is inverted before and after, which
// rounds down.
$ for _, t in ipairs(types.integers) do
$ local U, twice = t.unsigned, t.bits == 64 and "ord__unsigned_wide" or "uint" .. 2 * t.bits .. "_t"

// Quotients rounded down, or remainders, by a divisor above 1 that the type holds. Exact.
KERNEL void divide_by_${t.name}(void *restrict results, const void *data, size_t n, uint64_t divisor, bool remainders) {
  const ${t.c} *x = data;
  const unsigned shift = (ord__bit_length(divisor - 1) - 1) % ${t.bits};
$ if t.kind == "signed" then
  const ${U} factor = (${U})(((${twice})1 << (${t.bits} + shift)) / divisor + 1);
$ else
  const ${U} factor = (${U})(((${twice})(((${twice})2 << shift) - divisor) << ${t.bits}) / divisor + 1);
$ end
$ for _, remainders in ipairs({ false, true }) do
  for (size_t i = 0; ${remainders and "" or "!"}remainders && i < n; i++) {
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
