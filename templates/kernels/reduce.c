// Vector folds and scans of lists: extremes and sums.
$ for _, t in ipairs(types.numbers) do
$ local T, V, float = t.c, "vec_" .. t.name, t.kind == "float"
$ for _, side in ipairs({ { "lower", "<" }, { "higher", ">" } }) do

VEC_INLINE ${V} ${side[1]}_${t.name}(${V} a, ${V} b) {
$ if float then
  return (${V})vec_best_floats((vec_i8)a, (vec_i8)b, ${side[2] == ">"}, sizeof(${T}));
$ elseif t.bits == 64 then
  return VEC_SELECT(${V}, (vec_i${t.bits})(a ${side[2]} b), a, b);
$ else
  // Each compiler has one form that it surely turns into one instruction.
#ifdef __clang__
  return VEC_SELECT(${V}, (vec_i${t.bits})(a ${side[2]} b), a, b);
#else
  ${V} best;
  for (size_t k = 0; k < VEC_LANES(${T}); k++) best[k] = a[k] ${side[2]} b[k] ? a[k] : b[k];
  return best;
#endif
$ end
}
$ end
$ for _, name in ipairs({ "bounds", "least", "greatest" }) do
$ local sides = { name ~= "greatest" and { "low", "<", t.most } or { "high", ">", t.least } }
$ sides[2] = name == "bounds" and { "high", ">", t.least } or nil

// Stores the ${name == "bounds" and "least and the greatest" or name} of n > 0 elements. The ${name == "least" and name or "greatest"} is NaN if any is.
KERNEL void ${name}_${t.name}(void *out, const void *data, size_t n) {
  const ${T} *x = data;
$ for _, side in ipairs(sides) do
  ${T} ${side[1]} = ${side[3]};
$ end
  size_t i = 0;
$ if float then
  ${t.signed} nans = 0;
$ else
  // A load across two cache lines costs two.
  for (; n >= ORD__BLOCK && (uintptr_t)x % VEC_BYTES != 0; x++, n--) {
$ for _, side in ipairs(sides) do
    ${side[1]} = *x ${side[2]} ${side[1]} ? *x : ${side[1]};
$ end
  }
$ end
  // Compilers keep too few results in flight, and read one strand.
  enum { STREAMS = ${#sides == 1 and 8 or 4}, LANES = VEC_LANES(${T}), STEP = STREAMS / ORD__READING_STRANDS * LANES };
  if (n >= 4 * STREAMS * LANES) {
    const ord__reading walk = ord__plan_reading(n, sizeof *x, STEP);
    const bool fetches = ord__pass_fetches(n * sizeof *x);
$ for _, side in ipairs(sides) do
    ${V} ${side[1]}s[STREAMS];
    for (size_t s = 0; s < STREAMS; s++) ${side[1]}s[s] = VEC_ALL(${V}, ${side[1]});
$ end
$ if float then
    vec_i8 unordered = {0}, before = {0};
$ end
    for (; i < walk.end; i += walk.step) {
      for (size_t s = 0; fetches && s < ORD__READING_STRANDS; s++) vec_fetch(x + s * walk.apart + i, ORD__FETCH_AHEAD, STEP * sizeof *x);
      VEC_UNROLL_FULLY
      for (size_t s = 0; s < STREAMS; s++) {
        ${V} v = VEC_AT(const ${V}, x + s * LANES / STEP * walk.apart + i + s * LANES % STEP);
        VEC_KEEP_VECTOR(v);
$ for _, side in ipairs(sides) do
        ${side[1]}s[s] = ${side[1]}er_${t.name}(v, ${side[1]}s[s]);
$ end
$ if float then
        if (s % 2) unordered |= vec_either_nan(before, (vec_i8)v, sizeof *x);
        before = (vec_i8)v;
$ end
      }
    }
$ for _, side in ipairs(sides) do local best = side[1]
    for (size_t s = 1; s < STREAMS; s++) ${best}s[0] = ${best}er_${t.name}(${best}s[s], ${best}s[0]);
    for (size_t k = 0; k < LANES; k++) ${best} = ${best}s[0][k] ${side[2]} ${best} ? ${best}s[0][k] : ${best};
$ end
$ if float then
    nans = vec_bits(unordered, 1) != 0;
$ end
    i = walk.count;
  }
  for (; i < n; i++) {
$ for _, side in ipairs(sides) do
    ${side[1]} = x[i] ${side[2]} ${side[1]} ? x[i] : ${side[1]};
$ end
$ if float then
    nans |= x[i] != x[i];
$ end
  }
$ for i, side in ipairs(sides) do
  ((${T} *)out)[${i - 1}] = ${float and i == #sides and "nans ? NAN : " or ""}${side[1]};
$ end
}
$ end
$ for _, extreme in ipairs({ { "min", "<" }, { "max", ">" } }) do
$ local name, beats = extreme[1], extreme[2]

// The running ${name}, which passes NaN on.
KERNEL void running_${name}_${t.name}(void *restrict results, const void *data, size_t n) {
  enum { LANES = VEC_LANES(${T}), STRETCH = 4 * LANES };
  const ${T} *x = data;
  ${T} *out = results, best = x[0];
  const bool fetches = ord__pass_fetches(2 * n * sizeof *x);
  for (size_t i = 0; i < n;) {
    // In most data a new record is rare, and until one comes the result is a fill.
    for (${V} bests = VEC_ALL(${V}, best); i + STRETCH <= n; i += STRETCH) {
      if (fetches) {
        vec_fetch(x + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
        vec_fetch(out + i, ORD__FETCH_AHEAD, STRETCH * sizeof *x);
      }
      vec_i8 records = {0};
      for (size_t k = i; k < i + STRETCH; k += LANES) {
$ if float then
        records |= ~(vec_i8)(bests ${beats}= VEC_AT(const ${V}, x + k));
$ else
        records |= (vec_i8)(VEC_AT(const ${V}, x + k) ${beats} bests);
$ end
        VEC_AT(${V}, out + k) = bests;
      }
      if (vec_bits(records, 1)) break;
    }
    size_t end = ord__min(n, i + STRETCH);
$ if not float and t.bits < 64 then
    for (; VEC_SHUFFLES && i + LANES <= end; i += LANES) {
      const ${V} worst = VEC_ALL(${V}, (${T})${name == "min" and t.most or t.least});
      ${V} v = VEC_AT(const ${V}, x + i), other;
$ for level = 0, 4 do local bytes = 2 ^ level if 8 * bytes >= t.bits then
      other = ${bytes == 16 and "VEC_BYTES == 16 ? worst : " or ""}(${V})vec_shift_in((vec_i8)worst, (vec_i8)v, ${bytes});
      v = VEC_SELECT(${V}, (vec_i${t.bits})(other ${beats} v), other, v);
$ end end
      other = VEC_ALL(${V}, best);
      VEC_AT(${V}, out + i) = VEC_SELECT(${V}, (vec_i${t.bits})(other ${beats} v), other, v);
      best = v[LANES - 1] ${beats} best ? v[LANES - 1] : best;
    }
$ end
    for (; i < end; i++) out[i] = best = x[i] ${beats} best${float and " || x[i] != x[i]" or ""} ? x[i] : best;
  }
}
$ end
$ end
$ for _, t in ipairs(types.integers) do
$ local T, V, U, signed = t.c, "vec_" .. t.name, "vec_u" .. t.bits, t.kind == "signed"
$ local half = math.min(t.bits, 32)
$ local PAIR, PAIRS = "uint" .. 2 * half .. "_t", "vec_u" .. 2 * half

// The exact sum.
KERNEL ord__wide sum_${t.name}(const void *data, size_t n) {
  enum { LANES = VEC_LANES(${T}), MOST_STEPS = ${t.bits == 8 and 256 or 16384} / ORD__READING_STRANDS };
  const ${T} *x = data;
  ord__wide sum = 0;
  for (; n > 8 * LANES && (uintptr_t)x % VEC_BYTES != 0; n--) sum += *x++;
  const ord__reading walk = ord__plan_reading(n, sizeof *x, LANES);
  for (size_t i = 0; i < walk.end;) {
    size_t end = ord__min(walk.end, i + MOST_STEPS * walk.step);
$ if t.bits == 16 then
$ local bias = signed and "" or " ^ INT16_MIN"
    vec_i32 sums = {0};
#pragma GCC unroll 2
    for (; i < end; i += walk.step) {
      for (size_t s = 0; s < ORD__READING_STRANDS; s++) sums += vec_pair_sums(VEC_AT(const vec_i16, x + s * walk.apart + i)${bias});
    }
    for (size_t k = 0; k < LANES / 2; k++) sum += sums[k];
$ else
    // Each lane holds two halves, made unsigned. Its wrapping sum and the sum of its upper halves give
    // that of its lower halves, as long as those cannot overflow the lane.
    ${PAIRS} wrapped = {0}, uppers = {0};
    for (; i < end; i += walk.step) {
      for (size_t s = 0; s < ORD__READING_STRANDS; s++) {
        ${PAIRS} pairs = (${PAIRS})(VEC_AT(const ${V}, x + s * walk.apart + i)${signed and " ^ " .. t.least or ""});
        wrapped += pairs;
        uppers += pairs >> ${half};
      }
    }
    ${PAIRS} lowers = wrapped - (uppers << ${half});
    uint64_t lower = 0, upper = 0;
    for (size_t k = 0; k < VEC_LANES(${PAIR}); k++) lower += lowers[k], upper += uppers[k];
    sum += lower + ((ord__wide)upper << ${t.bits == 64 and 32 or 0});
$ end
  }
$ if signed ~= (t.bits == 16) then
  sum += (ord__wide)walk.count * ${signed and t.least or 32768};
$ end
  for (size_t i = walk.count; i < n; i++) sum += x[i];
  return sum;
}

// The running sum from the element at `before`, which it updates. False on overflow. May run in place.
KERNEL bool running_sum_${t.name}(void *results, const void *data, size_t n, void *before) {
  enum { LANES = VEC_LANES(${T}) };
  const ${T} *x = data;
  ${T} *out = results, total = *(${T} *)before;
  vec_i8 overflows = {0};
  ${U} totals = VEC_ALL(${U}, (${t.unsigned})total);
  size_t i = 0;
#pragma GCC unroll 2
  for (; VEC_SHUFFLES && i < n - n % LANES; i += LANES) {
    ${U} v = VEC_AT(const ${U}, x + i), sums = (${U})vec_running_sums((vec_i8)v, sizeof *x), r = sums + totals;
    totals += (${U})vec_repeat_last((vec_i8)sums, sizeof *x);
$ if signed then
    overflows |= (vec_i8)(((r - v) ^ r) & (v ^ r));
$ else
    overflows |= (vec_i8)(r < v);
$ end
    VEC_AT(${U}, out + i) = r;
  }
  total = (${T})totals[0];
  bool overflowed = vec_any_sign(overflows, sizeof *x);
  for (; i < n; i++) {
    overflowed |= __builtin_add_overflow(total, x[i], &total);
    out[i] = total;
  }
  *(${T} *)before = total;
  return !overflowed;
}
$ end
