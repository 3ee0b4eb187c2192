// Kernels for constants, progressions and runs, shared by all types of one width. Progressions wrap.
$ for _, k in ipairs(widths) do

VEC_INLINE vec_progression progression_of_${k.bits}(${k.type} first, ${k.type} step) {
  ${k.vector} lanes;
  for (size_t i = 0; i < VEC_LANES(${k.type}); i++) lanes[i] = (${k.type})i;
  return (vec_progression){(vec_i8)(lanes * step + first), step, sizeof first};
}

// Writes n copies of one element.
KERNEL void fill_${k.bits}(void *results, const void *element, size_t n) {
  vec_fill(results, progression_of_${k.bits}(*(const ${k.type} *)element, 0), n);
}

// Writes n integers: first, first + step, and so on.
KERNEL void progression_${k.bits}(void *results, uint64_t first, uint64_t step, size_t n) {
  vec_fill(results, progression_of_${k.bits}((${k.type})first, (${k.type})step), n);
}

// Fills each of the n runs between n + 1 edges with its value. `length` is that of the whole result.
KERNEL void fill_runs_${k.bits}(void *restrict results, size_t length, const void *values, const int64_t *edges,
    size_t n) {
  ORD__ASSERT(n == 0 || (size_t)edges[n] <= length);
  const ord__pass pass = ord__plan_fill(length * sizeof(${k.type}));
  for (size_t i = 0; i < n; i++) {
    vec_progression run = progression_of_${k.bits}(((const ${k.type} *)values)[i], 0);
    vec_fill_run(pass, (${k.type} *)results + edges[i], run, (size_t)(edges[i + 1] - edges[i]));
  }
  vec_end_pass(pass);
}

// Adds the n runs between n + 1 edges to the `count` that are held, and returns how many there then are. It leaves out
// empty runs, and joins neighbours whose values have the same bytes.
KERNEL size_t append_runs_${k.bits}(void *held_values, int64_t *held_edges, size_t count, const void *values,
    const int64_t *edges, size_t n) {
  ORD__ASSERT(n == 0 || edges[0] == held_edges[count]);
  ${k.type} *held = held_values, last = count ? held[count - 1] : 0;
  for (size_t i = 0; i < n; i++) {
    if (edges[i + 1] == edges[i]) continue;
    const ${k.type} value = ((const ${k.type} *)values)[i];
    count += (count == 0) | (value != last);
    held[count - 1] = last = value;
    held_edges[count] = edges[i + 1];
  }
  return count;
}

// Adds the length of each of the n runs between n + 1 edges to the count at its index, if that is below `limit`.
KERNEL void add_lengths_${k.bits}(void *restrict counts, size_t limit, const int64_t *indices, const int64_t *edges,
    size_t n) {
  for (size_t i = 0; i < n; i++) {
    if ((size_t)indices[i] < limit) ((${k.type} *)counts)[indices[i]] += (${k.type})(edges[i + 1] - edges[i]);
  }
}

// Writes a progression into each of the n runs between n + 1 edges. `length` is that of the whole result.
KERNEL void progress_runs_${k.bits}(void *restrict results, size_t length, const int64_t *firsts, const int64_t *steps,
    const int64_t *edges, size_t n) {
  ORD__ASSERT(n == 0 || (size_t)edges[n] <= length);
  const ord__pass pass = ord__plan_fill(length * sizeof(${k.type}));
  for (size_t i = 0; i < n; i++) {
    vec_progression run = progression_of_${k.bits}((${k.type})firsts[i], (${k.type})steps[i]);
    vec_fill_run(pass, (${k.type} *)results + edges[i], run, (size_t)(edges[i + 1] - edges[i]));
  }
  vec_end_pass(pass);
}
$ end
$ for _, k in ipairs(offsets) do

// Adds one amount to each of n integers. It reads whole vectors, so the data must have slack, as a result does.
KERNEL void offset_${k.bits}(void *restrict results, const void *data, size_t n, uint64_t amount) {
  ORD__ASSERT(results != data && (uintptr_t)results % sizeof(${k.type}) == 0);
  const ${k.type} *x = data;
  ${k.type} *out = results;
  VEC_AT(${k.vector}, out) = VEC_AT(const ${k.vector}, x) + (${k.type})amount;
#pragma GCC unroll 4
  for (size_t i = (-(uintptr_t)out & (VEC_BYTES - 1)) / sizeof *out; i < n; i += VEC_LANES(${k.type})) {
    VEC_AT(${k.vector}, out + i) = VEC_AT(const ${k.vector}, x + i) + (${k.type})amount;
  }
}
$ end
