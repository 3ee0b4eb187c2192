// Vector sums and running sums of lists of integers.
$ for _, k in ipairs(sums_by_halves) do

// Sums a batch, with signed elements made unsigned by a bias that the caller removes. The loop adds up whole lanes,
// which wrap, and their upper halves. The difference gives the sum of the lower halves, if the batch is short enough
// for that to fit a lane.
VEC_INLINE ord__wide sum_batch_${k.suffix}(const ${k.type} *x, vec_reader batch) {
  ${k.pairs} wrapped = {0}, uppers = {0};
  VEC_FOR_READING(step, batch, x) {
    for (size_t j = 0; j < VEC_READING_VECTORS; j++) {
      ${k.pairs} pairs = (${k.pairs})(VEC_AT(const ${k.vector}, VEC_STEP_VECTOR(batch, x, step, j)) ^ ${k.flipped_bit});
      wrapped += pairs;
      uppers += pairs >> ${k.half_bits};
    }
  }
  ${k.pairs} lowers = wrapped - (uppers << ${k.half_bits});
  uint64_t lower = 0, upper = 0;
  for (size_t j = 0; j < VEC_LANES(${k.pair}); j++) lower += lowers[j], upper += uppers[j];
  return lower + ((ord__wide)upper << ${k.upper_shift});
}
$ end
$ for _, k in ipairs(sums_by_pairs) do

// Sums a batch of 16-bit elements with an instruction that adds signed neighbours. Unsigned elements first get a
// bias, which the caller removes.
VEC_INLINE ord__wide sum_batch_${k.suffix}(const ${k.type} *x, vec_reader batch) {
  vec_i32 sums = {0};
#pragma GCC unroll 2
  VEC_FOR_READING(step, batch, x) {
    for (size_t j = 0; j < VEC_READING_VECTORS; j++) {
      sums += vec_pair_sums(VEC_AT(const vec_i16, VEC_STEP_VECTOR(batch, x, step, j)) ^ ${k.flipped_bit});
    }
  }
  ord__wide sum = 0;
  for (size_t j = 0; j < VEC_LANES(int32_t); j++) sum += sums[j];
  return sum;
}
$ end
$ for _, k in ipairs(sums) do

// Returns the sum of n integers, which cannot overflow in 128 bits.
KERNEL ord__wide sum_${k.suffix}(const void *data, size_t n) {
  enum { LANES = VEC_LANES(${k.type}), MOST_STEPS = ${k.most_vectors} / VEC_READING_VECTORS };
  ORD__ASSERT((uintptr_t)data % sizeof(${k.type}) == 0);
  const ${k.type} *x = data;
  $ if k.is_32_bits then
  // A sum by key is mostly of runs this short, for which the set-up below takes longer than widening each element.
  if (n <= ORD__BLOCK) {
    int64_t short_sum = 0;
    vec_fetch(x, ORD__FETCH_AHEAD, n * sizeof *x);
    for (size_t i = 0; i < n; i++) short_sum += x[i];
    return short_sum;
  }
  $ end
  ord__wide sum = 0;
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const vec_reader reader = vec_reader_of(n, sizeof *x, VEC_READING_VECTORS);
  VEC_FOR_BATCHES(batch, reader, MOST_STEPS) sum += sum_batch_${k.suffix}(x, batch);
  $ if k.unbias then
  sum += (ord__wide)vec_count_read(reader) * ${k.unbias};
  $ end
  for (size_t i = vec_count_read(reader); i < n; i++) sum += x[i];
  return sum;
}

// Writes the running sum of n integers, perhaps in place. It starts from the element at `before`, and leaves the last
// sum there. Returns false if a sum overflows.
KERNEL bool running_sum_${k.suffix}(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(${k.type}) };
  const ${k.type} *x = data;
  ${k.type} *out = results, total = *(${k.type} *)before;
  vec_i8 overflows = {0};
  ${k.wrapping} totals = VEC_ALL(${k.wrapping}, (${k.unsigned})total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    ${k.wrapping} v = VEC_AT(const ${k.wrapping}, x + i);
    ${k.wrapping} sums = (${k.wrapping})vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
    totals += (${k.wrapping})vec_repeat_last((vec_i8)sums, sizeof *x);
    $ if k.is_signed then
    overflows |= (vec_i8)(((r - v) ^ r) & (v ^ r));
    $ else
    overflows |= (vec_i8)(r < v);
    $ end
    VEC_AT(${k.wrapping}, out + i) = r;
  }
  total = (${k.type})totals[0];
  bool overflowed = vec_any_sign(overflows, sizeof *x);
  for (; i < n; i++) {
    overflowed |= __builtin_add_overflow(total, x[i], &total);
    out[i] = total;
  }
  *(${k.type} *)before = total;
  return !overflowed;
}
$ end
$ for _, t in ipairs(types.floats) do

// Returns the sum in double of n > 0 floats. It keeps sixteen totals whatever the size of a vector, so that every back
// end adds in the same order.
KERNEL double sum_floats_${t.name}(const void *data, size_t n) {
  enum { TOTALS = 16, LANES = VEC_LANES(double) };
  typedef ${t.c} narrow __attribute__((vector_size(LANES * sizeof(${t.c})), aligned(sizeof(${t.c}))));
  const ${t.c} *x = data;
  vec_f64 totals[TOTALS / LANES];
  for (size_t k = 0; k < TOTALS / LANES; k++) totals[k] = -(vec_f64){0};
  size_t i = 0;
  for (; i + TOTALS <= n; i += TOTALS) {
#pragma GCC unroll 8
    for (size_t k = 0; k < TOTALS / LANES; k++) {
      totals[k] += __builtin_convertvector(VEC_AT(const narrow, x + i + k * LANES), vec_f64);
    }
  }
  double lanes[TOTALS], rest = -0.0;
  memcpy(lanes, totals, sizeof lanes);
#pragma GCC unroll 4
  for (size_t half = TOTALS / 2; half > 0; half /= 2) {
#pragma GCC unroll 8
    for (size_t k = 0; k < half; k++) lanes[k] += lanes[k + half];
  }
  for (; i < n; i++) rest += x[i];
  double sum = lanes[0] + rest;
  if (isfinite(sum)) return sum;
  // One of the totals may have overflowed where a sum from left to right does not.
  for (i = 1, sum = x[0]; i < n && sum == sum; i++) sum += x[i];
  return sum;
}
$ end
