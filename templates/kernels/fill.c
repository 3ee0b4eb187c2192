// Kernels that write constants and progressions, shared by all types of one width. Progressions wrap.
$ for _, width in ipairs(types.widths) do
$ local T, V = "uint" .. width .. "_t", "vec_u" .. width

// Goes on from these values for ORD__SLACK bytes. No sum waits for another, since on some CPUs each
// takes two cycles.
VEC_INLINE void progress_stretch_${width}(${T} *out, ${V} values, ${T} step, bool streams) {
  for (size_t k = 0; k < ORD__SLACK / sizeof *out; k += VEC_LANES(${T})) {
    ${V} next = values + (${T})(step * k);
    if (streams) vec_stream(out + k, (vec_i8)next);
    if (!streams) VEC_AT(${V}, out + k) = next;
  }
}

// first, first + step, and so on. A constant step of 0 leaves nothing but the stores.
VEC_INLINE void progress_${width}(${T} *out, ${T} first, ${T} step, size_t n, bool streams, bool fetches) {
  enum { LANES = VEC_LANES(${T}), STRETCH = ORD__SLACK / sizeof(${T}) };
  ${V} values;
  for (size_t k = 0; k < LANES; k++) values[k] = (${T})k;
  values = values * step + first;
  VEC_AT(${V}, out) = values;
  // Aligned from here on: a store across two cache lines costs two.
  size_t i = LANES - (uintptr_t)out % VEC_BYTES / sizeof *out;
  values += (${T})(step * i);
  if (streams && n >= ORD__STREAM_RUN / sizeof *out) {
    for (; (uintptr_t)(out + i) % ORD__LINE != 0; i += LANES, values += (${T})(step * LANES)) VEC_AT(${V}, out + i) = values;
    for (; i + STRETCH <= n; i += STRETCH, values += (${T})(step * STRETCH)) progress_stretch_${width}(out + i, values, step, true);
  }
  for (; fetches && i < n; i += STRETCH, values += (${T})(step * STRETCH)) {
    vec_fetch(out + i, ORD__FETCH_AHEAD, ORD__SLACK);
    progress_stretch_${width}(out + i, values, step, false);
  }
  for (; i < n; i += STRETCH, values += (${T})(step * STRETCH)) progress_stretch_${width}(out + i, values, step, false);
}

// The same for a list that may be long.
VEC_INLINE void progress_far_${width}(${T} *out, ${T} first, ${T} step, size_t n) {
  enum { LANES = VEC_LANES(${T}), STRETCH = ORD__SLACK / sizeof(${T}) };
  const bool streams = ord__fill_streams(n * sizeof *out);
  const size_t strand = streams ? 0 : ord__strand_length(n, sizeof *out);
  const size_t head = strand ? -(uintptr_t)out % ORD__LINE / sizeof *out : n;
  progress_${width}(out, first, step, head, streams, ord__pass_fetches(n * sizeof *out));
  if (streams) vec_end_streams();
  if (!strand) return;
  ${V} values;
  for (size_t k = 0; k < LANES; k++) values[k] = (${T})(first + step * (head + k));
  VEC_IN_STRANDS(at, n - head, strand, STRETCH) progress_stretch_${width}(out + head + at, values + (${T})(step * at), step, false);
}

// n copies of one element.
KERNEL void fill_${width}(void *results, const void *element, size_t n) {
  progress_far_${width}(results, *(const ${T} *)element, 0, n);
}

// first, first + step, and so on.
KERNEL void progression_${width}(void *results, uint64_t first, uint64_t step, size_t n) {
  progress_far_${width}(results, (${T})first, (${T})step, n);
}

// Fills each of n runs between n + 1 edges with its value, in a result of this length.
KERNEL void fill_runs_${width}(void *restrict results, size_t length, const void *values, const int64_t *edges, size_t n) {
  bool streams = ord__fill_streams(length * sizeof(${T})), fetches = ord__pass_fetches(length * sizeof(${T}));
  for (size_t i = 0; i < n; i++) {
    progress_${width}((${T} *)results + edges[i], ((const ${T} *)values)[i], 0, (size_t)(edges[i + 1] - edges[i]), streams, fetches);
  }
  if (streams) vec_end_streams();
}

// Likewise with a progression in each.
KERNEL void progress_runs_${width}(void *restrict results, size_t length, const int64_t *firsts, const int64_t *steps, const int64_t *edges, size_t n) {
  bool streams = ord__fill_streams(length * sizeof(${T})), fetches = ord__pass_fetches(length * sizeof(${T}));
  for (size_t i = 0; i < n; i++) {
    progress_${width}((${T} *)results + edges[i], (${T})firsts[i], (${T})steps[i], (size_t)(edges[i + 1] - edges[i]), streams, fetches);
  }
  if (streams) vec_end_streams();
}
$ if width > 8 then -- Indices of one byte are too few to have long runs.

// Each of n integers plus the same amount. The data has slack, as an output does.
KERNEL void offset_${width}(void *restrict results, const void *data, size_t n, uint64_t amount) {
  const ${T} *x = data;
  ${T} *out = results;
  VEC_AT(${V}, out) = VEC_AT(const ${V}, x) + (${T})amount;
#pragma GCC unroll 4
  for (size_t i = (-(uintptr_t)out & (VEC_BYTES - 1)) / sizeof *out; i < n; i += VEC_LANES(${T})) {
    VEC_AT(${V}, out + i) = VEC_AT(const ${V}, x + i) + (${T})amount;
  }
}
$ end
$ end
