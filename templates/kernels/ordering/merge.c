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

// Returns how many steps are sure to read nothing from `end` on, even if each takes a whole vector from this list.
VEC_INLINE size_t steps_before_${k.name}(const ${k.element} *at, const ${k.element} *end) {
  return (size_t)(end - at) / VEC_LANES(${k.element});
}

// Merges the first m and n elements of two ascending lists, among which is no NaN. Each list must go on for
// ORD__MERGE_GROUP more elements, which are above all those to be merged. If they are out of order it may come to the
// end of either, and then returns false with the result unfinished.
KERNEL bool merge_${k.name}(void *restrict results, const ord__keys *lists, size_t m, size_t n) {
  // Four parts of the result are merged in turn, since each step of one part waits for the step before it.
  enum { LANES = VEC_LANES(${k.element}), PARTS = 4 };
  _Static_assert((int)LANES <= (int)ORD__MERGE_GROUP, "a step reads a whole vector past the last element");
  ORD__ASSERT(m <= lists[0].length && n <= lists[1].length);
  const ${k.element} *left = lists[0].data, *left_end = left + lists[0].length;
  const ${k.element} *right = lists[1].data, *right_end = right + lists[1].length;
  const size_t vectors = (m + n + LANES - 1) / LANES, part = vectors / PARTS * LANES;
  const ${k.element} *w[PARTS], *x[PARTS];
  for (size_t p = 0; p < PARTS; p++) {
    size_t share = share_of_first_${k.name}(left, m, right, n, p * part);
    w[p] = left + share;
    x[p] = right + p * part - share;
  }
  ${k.element} *out = results;
  for (const ${k.element} *end = out + part; out < end;) {
    // The ends of the lists are looked at once for as many steps as cannot reach them.
    size_t steps = steps_before_${k.name}(out, end);
#pragma GCC unroll 4
    for (size_t p = 0; p < PARTS; p++) {
      steps = ord__min(steps, steps_before_${k.name}(w[p], left_end));
      steps = ord__min(steps, steps_before_${k.name}(x[p], right_end));
    }
    if (steps == 0) return false;
    for (const ${k.element} *pause = out + steps * LANES; out < pause; out += LANES) {
#pragma GCC unroll 4
      for (size_t p = 0; p < PARTS; p++) {
        size_t share = merge_step_${k.name}(out + p * part, w[p], x[p]);
        w[p] += share;
        x[p] += LANES - share;
      }
    }
  }
  for (out += (PARTS - 1) * part; out < (${k.element} *)results + m + n; out += LANES) {
    if (left_end - w[PARTS - 1] < LANES || right_end - x[PARTS - 1] < LANES) return false;
    size_t share = merge_step_${k.name}(out, w[PARTS - 1], x[PARTS - 1]);
    w[PARTS - 1] += share;
    x[PARTS - 1] += LANES - share;
  }
  return true;
}
$ end
