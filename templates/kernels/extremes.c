// Vector folds, scans and moving folds of lists by min and max.
$ for _, k in ipairs(float_choices) do

VEC_INLINE ${k.vector} ${k.choose}(${k.vector} a, ${k.vector} b) {
  return (${k.vector})vec_best_floats((vec_i8)a, (vec_i8)b, ${k.is_max}, sizeof(${k.type}));
}
$ end
$ for _, k in ipairs(masked_choices) do

VEC_INLINE ${k.vector} ${k.choose}(${k.vector} a, ${k.vector} b) {
  return VEC_SELECT(${k.vector}, (${k.mask})(a ${k.beats} b), a, b);
}
$ end
$ for _, k in ipairs(narrow_choices) do

// Each compiler has one form that it surely turns into one instruction.
VEC_INLINE ${k.vector} ${k.choose}(${k.vector} a, ${k.vector} b) {
#ifdef __clang__
  return VEC_SELECT(${k.vector}, (${k.mask})(a ${k.beats} b), a, b);
#else
  ${k.vector} best;
  for (size_t i = 0; i < VEC_LANES(${k.type}); i++) best[i] = a[i] ${k.beats} b[i] ? a[i] : b[i];
  return best;
#endif
}
$ end
$ for _, k in ipairs(folds) do

// Stores ${k.description} of n > 0 elements. The ${k.last.adjective} is NaN if any element is.
KERNEL void ${k.name}(void *results, const void *data, size_t n) {
  // A step keeps several vectors of results in flight, which compilers do not on their own.
  enum { VECTORS = ${k.vectors}, LANES = VEC_LANES(${k.type}) };
  ORD__ASSERT((uintptr_t)data % sizeof(${k.type}) == 0);
  const ${k.type} *x = data;
  ${k.type} *out = results;
  $ for _, e in ipairs(k.extremes) do
  ${k.type} ${e.best} = ${e.worst};
  $ end
  $ if k.is_float then
  ${k.signed} nans = 0;
  $ else
  // The vector loads start aligned, since one across two cache lines costs as much as two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
    $ for _, e in ipairs(k.extremes) do
    ${e.best} = *x ${e.beats} ${e.best} ? *x : ${e.best};
    $ end
  }
  $ end
  size_t i = 0;
  if (n >= ${k.least_steps} * VECTORS * LANES) {
    const vec_reader reader = vec_reader_of(n, sizeof *x, VECTORS);
    $ for _, e in ipairs(k.extremes) do
    ${k.vector} ${e.bests}[VECTORS];
    for (size_t j = 0; j < VECTORS; j++) ${e.bests}[j] = VEC_ALL(${k.vector}, ${e.best});
    $ end
    $ if k.is_float then
    vec_i8 nan_lanes = {0}, previous = {0};
    $ end
    VEC_FOR_READING(step, reader, x) {
      VEC_UNROLL_FULLY
      for (size_t j = 0; j < VECTORS; j++) {
        ${k.vector} v = VEC_AT(const ${k.vector}, VEC_STEP_VECTOR(reader, x, step, j));
        VEC_KEEP_VECTOR(v);
        $ for _, e in ipairs(k.extremes) do
        ${e.bests}[j] = ${e.choose}(v, ${e.bests}[j]);
        $ end
        $ if k.is_float then
        if (j % 2) nan_lanes |= vec_either_nan(previous, (vec_i8)v, sizeof *x);
        previous = (vec_i8)v;
        $ end
      }
    }
    $ for _, e in ipairs(k.extremes) do
    for (size_t j = 1; j < VECTORS; j++) ${e.bests}[0] = ${e.choose}(${e.bests}[j], ${e.bests}[0]);
    for (size_t j = 0; j < LANES; j++) ${e.best} = ${e.bests}[0][j] ${e.beats} ${e.best} ? ${e.bests}[0][j] : ${e.best};
    $ end
    $ if k.is_float then
    nans = vec_bits(nan_lanes, 1) != 0;
    $ end
    i = vec_count_read(reader);
  }
  $ if k.is_float then
  // Compilers leave the loop at the end scalar for floats, and a fold by key is mostly such remainders. The last step
  // here takes some elements a second time, which changes no extreme.
  if (i < n && n >= 4 * LANES) {
    $ for _, e in ipairs(k.extremes) do
    ${k.vector} ${e.bests} = VEC_ALL(${k.vector}, ${e.best});
    $ end
    vec_i8 nan_lanes = {0};
    for (; i < n; i += 4 * LANES) {
      const ${k.vector} *v = &VEC_AT(const ${k.vector}, x + ord__min(i, n - 4 * LANES));
      vec_fetch(v, ORD__FETCH_AHEAD, 4 * VEC_BYTES);
      $ for _, e in ipairs(k.extremes) do
      for (size_t j = 0; j < 4; j++) ${e.bests} = ${e.choose}(v[j], ${e.bests});
      $ end
      nan_lanes |= vec_either_nan((vec_i8)v[0], (vec_i8)v[1], sizeof *x);
      nan_lanes |= vec_either_nan((vec_i8)v[2], (vec_i8)v[3], sizeof *x);
    }
    $ for _, e in ipairs(k.extremes) do
    for (size_t j = 0; j < LANES; j++) ${e.best} = ${e.bests}[j] ${e.beats} ${e.best} ? ${e.bests}[j] : ${e.best};
    $ end
    nans |= vec_bits(nan_lanes, 1) != 0;
  }
  $ end
  for (; i < n; i++) {
    $ for _, e in ipairs(k.extremes) do
    ${e.best} = x[i] ${e.beats} ${e.best} ? x[i] : ${e.best};
    $ end
    $ if k.is_float then
    nans |= x[i] != x[i];
    $ end
  }
  $ if k.is_float then
  if (nans) ${k.last.best} = NAN;
  $ end
  $ for _, e in ipairs(k.extremes) do
  *out++ = ${e.best};
  $ end
}
$ end
$ for _, k in ipairs(scans) do

// Writes the ${k.adjective} element so far at each of n > 0 positions. From a NaN on, every result is NaN.
KERNEL void ${k.scan}(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(${k.type}), STEP = 4 * LANES };
  ORD__ASSERT(n > 0 && results != data);
  const ${k.type} *x = data;
  ${k.type} *out = results, best = x[0];
  const vec_lists lists = {.out = out, .x = x, .x_stride = 1, .width = sizeof *x};
  const ord__pass pass = ord__plan_in_order(n, 2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    const ${k.vector} bests = VEC_ALL(${k.vector}, best);
    VEC_FOR_STEPS_IN_ORDER(i, pass, lists, STEP) {
      vec_i8 records = {0};
      for (size_t j = i; j < i + STEP; j += LANES) {
        $ if k.is_float then
        records |= ~(vec_i8)(bests ${k.beats_or_ties} VEC_AT(const ${k.vector}, x + j));
        $ else
        records |= (vec_i8)(VEC_AT(const ${k.vector}, x + j) ${k.beats} bests);
        $ end
        VEC_AT(${k.vector}, out + j) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STEP);
    $ if k.shifts then
    // Each shift doubles the number of earlier lanes that a lane has been compared with.
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const ${k.vector} worst = VEC_ALL(${k.vector}, (${k.type})${k.worst});
      ${k.vector} v = VEC_AT(const ${k.vector}, x + i), earlier;
      $ for _, bytes in ipairs(k.shifts) do
      earlier = (${k.vector})vec_shift_in((vec_i8)worst, (vec_i8)v, ${bytes});
      v = VEC_SELECT(${k.vector}, (${k.mask})(earlier ${k.beats} v), earlier, v);
      $ end
      earlier = VEC_BYTES == 16 ? worst : (${k.vector})vec_shift_in((vec_i8)worst, (vec_i8)v, 16);
      v = VEC_SELECT(${k.vector}, (${k.mask})(earlier ${k.beats} v), earlier, v);
      earlier = VEC_ALL(${k.vector}, best);
      VEC_AT(${k.vector}, out + i) = VEC_SELECT(${k.vector}, (${k.mask})(earlier ${k.beats} v), earlier, v);
      best = v[LANES - 1] ${k.beats} best ? v[LANES - 1] : best;
    }
    $ end
    $ if k.is_float then
    for (; i < end; i++) out[i] = best = x[i] ${k.beats} best || x[i] != x[i] ? x[i] : best;
    $ else
    for (; i < end; i++) out[i] = best = x[i] ${k.beats} best ? x[i] : best;
    $ end
  }
}
$ end
$ for _, k in ipairs(scans) do

// Returns the vector of x at a position that may be partly outside its n elements, with the worst value there.
static __attribute__((noinline)) ${k.vector} padded_${k.moving}(const ${k.type} *x, size_t n, size_t at) {
  ${k.vector} v;
  for (size_t i = 0; i < VEC_LANES(*x); i++) v[i] = at + i < n ? x[at + i] : (${k.type})${k.worst};
  return v;
}

// Writes the ${k.adjective} of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
KERNEL bool ${k.moving}(void *restrict results, const void *data, size_t n, size_t width, void *restrict spare) {
  enum { LANES = VEC_LANES(${k.type}), MOST_SHIFTS = 5 };
  ORD__ASSERT(width >= LANES);
  const ${k.type} *x = data;
  const size_t batch = width / LANES, odd = width % LANES;
  const ${k.vector} worst = VEC_ALL(${k.vector}, (${k.type})${k.worst});
  ${k.vector} *suffixes = spare, before[MOST_SHIFTS] = {worst, worst, worst, worst, worst};
  vec_i8 nans = {0};
  for (size_t j = 0; j <= batch; j++) suffixes[j] = worst;
  for (size_t at = 0; at < n;) {
    ${k.vector} prefix = worst;
    for (size_t j = 0; j < batch && at < n; j++, at += LANES) {
      const bool is_inside = __builtin_expect(at > 0 && at + LANES <= n, 1);
      ${k.vector} v = is_inside ? VEC_AT(const ${k.vector}, x + at) : padded_${k.moving}(x, n, at);
      $ if k.is_float then
      nans |= vec_either_nan((vec_i8)v, (vec_i8)v, sizeof *x);
      $ end
      v = ${k.choose}(v, is_inside ? VEC_AT(const ${k.vector}, x + at - odd) : padded_${k.moving}(x, n, at - odd));
#pragma GCC unroll 5
      for (size_t shift = 0; sizeof *x << shift < VEC_BYTES; shift++) {
        const vec_i8 earlier = vec_shift_in((vec_i8)before[shift], (vec_i8)v, sizeof *x << shift);
        before[shift] = v;
        v = ${k.choose}(v, (${k.vector})earlier);
      }
      prefix = ${k.choose}(prefix, v);
      VEC_AT(${k.vector}, (${k.type} *)results + at) = ${k.choose}(prefix, suffixes[j + 1]);
      suffixes[j] = v;
    }
    ${k.vector} suffix = worst;
    for (size_t j = batch; at < n && j-- > 1;) {
      // This is work on the cache alone, during which the next batch can arrive.
      vec_fetch(x + at, (ptrdiff_t)((batch - j) * VEC_BYTES), 1);
      suffixes[j] = suffix = ${k.choose}(suffix, suffixes[j]);
    }
  }
  return !vec_any_sign(nans, 1);
}
$ end
