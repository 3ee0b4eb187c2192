// Elementwise kernels for any length. They are plain loops for the compiler to vectorize, since the runtime hands them
// a scalar, or an argument of another type, as a block of their own type. Each returns false if an element faults.
#include "${expressions}"
$ for _, k in ipairs(number_maps) do

// Maps numbers to numbers.
KERNEL bool ${k.name}(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const ${k.type} ${k.lists};
  ${k.result} *out = results;
  ${k.unsigned} faults = 0;
  for (size_t i = 0; i < n; i++) {
    ${k.result} r = ${k.value}(${k.arguments});
    $ if k.fault_sign then
    faults |= (${k.unsigned})${k.fault_sign};
    $ elseif k.checks then
    faults |= ${k.fault}(${k.arguments}, r);
    $ end
    out[i] = r;
  }
  $ if k.checks then
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  $ end
  $ if k.fault_sign then
  faults >>= ${k.sign_bit};
  $ end
  return !faults;
}
$ end
$ for _, k in ipairs(packing_maps) do

// Maps numbers to bits.
KERNEL bool ${k.name}(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const ${k.type} ${k.lists};
  ${k.unsigned} faults = 0;
  $ if k.checks then
  for (size_t i = 0; i < n; i++) faults |= ${k.fault}(${k.arguments}, 0);
  $ end
  VEC_PACK_BITS(results, n, ${k.mask}, i, ${k.value}(${k.arguments}));
  return !faults;
}
$ end
$ for _, k in ipairs(bit_maps) do

// Maps bits to bits, by one truth table for the row's value and one for its faults.
KERNEL bool ${k.name}(void *restrict results, const void *left, const void *right, size_t n) {
  ORD__ASSERT(n == 0 || results != right);
  const uint8_t ${k.lists};
  uint8_t *out = results;
  unsigned value_table = 0, fault_table = 0;
  // Unrolling this loop makes the tables constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = ${k.value}(${k.pair_arguments});
    value_table |= (unsigned)r << pair;
    $ if k.checks then
    fault_table |= (unsigned)${k.fault}(${k.pair_arguments}, r) << pair;
    $ end
  }
  size_t i = 0;
  vec_u8 faulty_lanes = {0};
  for (; i + VEC_BYTES <= n / 8; i += VEC_BYTES) {
    vec_u8 xs = VEC_AT(const vec_u8, x + i), ws = ${k.w_vector};
    VEC_AT(vec_u8, out + i) = ORD__BY_TRUTH_TABLE(value_table, ws, xs);
    faulty_lanes |= ORD__BY_TRUTH_TABLE(fault_table, ws, xs);
  }
  uint8_t faults = fault_table && vec_bits((vec_i8)(faulty_lanes != 0), 1);
  for (; i < n / 8; i++) {
    out[i] = (uint8_t)ord__by_truth_table(value_table, ${k.w_byte}, x[i]);
    faults |= (uint8_t)ord__by_truth_table(fault_table, ${k.w_byte}, x[i]);
  }
  if (n % 8) {
    out[n / 8] = (uint8_t)ord__by_truth_table(value_table, ${k.w_last_byte}, x[n / 8]);
    faults |= (uint8_t)(ord__by_truth_table(fault_table, ${k.w_last_byte}, x[n / 8]) & ord__low_bits(n % 8));
  }
  return !faults;
}
$ end
