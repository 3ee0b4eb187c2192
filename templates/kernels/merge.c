// Merging two ascending lists into one, a vector at a step, with a sorting network and no branch on the data.
$ for _, k in ipairs(merges) do

// Returns how many of the first `count` elements of the merged list come from w, which wins ties.
static size_t share_of_first_${k.name}(const ${k.element} *w, size_t m, const ${k.element} *x, size_t n, size_t count) {
  size_t low = count - ord__min(count, n), high = ord__min(count, m);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    int32_t is_taken = w[middle] <= x[count - 1 - middle];
    low = VEC_IF_EQUAL(is_taken, 0, low, middle + 1);
    high = VEC_IF_EQUAL(is_taken, 0, middle, high);
  }
  return low;
}

// Orders each two lanes that lie `bytes` apart, so that the lesser is in the lower lane.
VEC_INLINE ${k.vector} order_lanes_${k.name}(${k.vector} v, ${k.mask} lane_offsets, int bytes) {
  ${k.mask} upper = (lane_offsets & bytes) != 0;
  ${k.vector} other = (${k.vector})vec_exchange((vec_i8)v, (size_t)bytes);
  $ if k.is_float then
  // Both lanes of a tie stay as they are, since 0 and -0 tie and neither may be lost.
  vec_i8 swaps = vec_choose((vec_i8)upper, (vec_i8)(v < other), (vec_i8)(other < v));
  $ else
  vec_i8 swaps = (vec_i8)((other < v) ^ upper);
  $ end
  return (${k.vector})vec_choose(swaps, (vec_i8)other, (vec_i8)v);
}

// Writes a vector of the least elements at w and x, and returns how many came from w. Those elements are the lesser
// in each lane of w and of x reversed. They rise and then fall, so the last stage of Batcher's bitonic sort orders
// them.
VEC_INLINE size_t merge_step_${k.name}(${k.element} *out, const ${k.element} *w, const ${k.element} *x) {
  ${k.vector} v = VEC_AT(const ${k.vector}, w), reversed = VEC_AT(const ${k.vector}, x);
  ${k.mask} lane_offsets;
  for (size_t k = 0; k < VEC_LANES(${k.element}); k++) lane_offsets[k] = (${k.mask_lane})(k * sizeof *w);
  if (VEC_BYTES > 16) reversed = (${k.vector})vec_exchange((vec_i8)reversed, 16);
  reversed = (${k.vector})vec_exchange((vec_i8)reversed, 8);
  if (sizeof *w == 4) reversed = (${k.vector})vec_exchange((vec_i8)reversed, 4);
  vec_i8 from_x = (vec_i8)(reversed < v);
  v = (${k.vector})vec_choose(from_x, (vec_i8)reversed, (vec_i8)v);
  if (VEC_BYTES > 16) v = order_lanes_${k.name}(v, lane_offsets, 16);
  v = order_lanes_${k.name}(v, lane_offsets, 8);
  if (sizeof *w == 4) v = order_lanes_${k.name}(v, lane_offsets, 4);
  VEC_AT(${k.vector}, out) = v;
  return VEC_LANES(${k.element}) - (size_t)__builtin_popcount(vec_bits(from_x, sizeof *w));
}

// Merges two ascending lists without NaN, of m and n elements. Each list must go on for ORD__MERGE_GROUP more
// elements, which are above all those to be merged.
KERNEL void merge_${k.name}(void *restrict results, const void *left, size_t m, const void *right, size_t n) {
  // Four parts of the result are merged in turn, since each step of one part waits for the step before it.
  enum { LANES = VEC_LANES(${k.element}), PARTS = 4 };
  _Static_assert((int)LANES <= (int)ORD__MERGE_GROUP, "a step reads a whole vector past the last element");
  const size_t vectors = (m + n + LANES - 1) / LANES, part = vectors / PARTS * LANES;
  const ${k.element} *w[PARTS], *x[PARTS];
  for (size_t p = 0; p < PARTS; p++) {
    size_t share = share_of_first_${k.name}(left, m, right, n, p * part);
    w[p] = (const ${k.element} *)left + share;
    x[p] = (const ${k.element} *)right + p * part - share;
  }
  ${k.element} *out = results;
  for (; out < (${k.element} *)results + part; out += LANES) {
#pragma GCC unroll 4
    for (size_t p = 0; p < PARTS; p++) {
      size_t share = merge_step_${k.name}(out + p * part, w[p], x[p]);
      w[p] += share;
      x[p] += LANES - share;
    }
  }
  for (out += (PARTS - 1) * part; out < (${k.element} *)results + m + n; out += LANES) {
    size_t share = merge_step_${k.name}(out, w[PARTS - 1], x[PARTS - 1]);
    w[PARTS - 1] += share;
    x[PARTS - 1] += LANES - share;
  }
}
$ end
