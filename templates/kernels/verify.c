// Verifying an order that a row claims and the build could not prove.
$ for _, t in ipairs(types.numbers) do

// Returns whether each of n elements of `low` is at most its partner in `high`. A NaN is not.
KERNEL bool are_in_order_${t.name}(const void *low, const void *high, size_t n) {
  const ${t.c} *a = low, *b = high;
  vec_i8 in_order = ~(vec_i8){0};
  size_t i = 0;
  VEC_UNROLL
  for (; i < n - n % VEC_LANES(*a); i += VEC_LANES(*a)) {
    in_order &= (vec_i8)(VEC_AT(const vec_${t.name}, a + i) <= VEC_AT(const vec_${t.name}, b + i));
  }
  while (i < n && a[i] <= b[i]) i++;
  return i == n && !vec_any_sign(~in_order, 1);
}
$ end
