// Kernels that move elements from or to given positions, shared by all types of one width.
$ for _, k in ipairs(widths) do

// Keeping the element scalar stops the compiler from building vectors out of single loads.
VEC_INLINE void move_${k.bits}(void *results, size_t to, const void *data, int64_t from) {
  ${k.type} element = ((const ${k.type} *)data)[from];
  VEC_KEEP_SCALAR(element);
  ((${k.type} *)results)[to] = element;
}

// Moves each element to results[cursors[groups[i] - low]] and advances that cursor, unless its group is below `low`.
// Writes no slack.
KERNEL void scatter_${k.bits}(void *restrict results, const void *data, const int64_t *groups, size_t *cursors,
    size_t n, int64_t low) {
  for (size_t i = 0; i < n; i++) {
    if (groups[i] >= low) ((${k.type} *)results)[cursors[groups[i] - low]++] = ((const ${k.type} *)data)[i];
  }
}
$ end
$ for _, k in ipairs(gathers) do

// Sets results[i] = data[at[i]] for n indices that are in range. Writes no slack.
KERNEL void ${k.name}(void *restrict results, const void *data, const ${k.index} *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ${k.move}(results, i, data, at[i]);
}

// Sets results[i] = data[at[i]] for whole groups of indices, until a group has one that is negative or not below
// `length`. Returns how many results come before that group. `are_scattered` says that most will miss the cache.
KERNEL size_t ${k.checking_name}(void *restrict results, const void *data, size_t length, const ${k.index} *at,
    size_t n, bool are_scattered) {
  enum { GROUP = ORD__LINE / sizeof *at };
  // A negative index is caught as a large unsigned one.
  ORD__ASSERT(length <= ${k.most_index});
  size_t first = 0;
  VEC_FOR_GATHERS(first, at, n, (const ${k.type} *)data, are_scattered) {
#pragma GCC unroll 16
    for (size_t i = first; i < first + GROUP; i++) {
      ${k.unsigned_index} index = (${k.unsigned_index})at[i];
      if (__builtin_expect(index >= length, 0)) return first;
      ${k.move}(results, i, data, (int64_t)index);
    }
  }
  return first;
}
$ end
$ for _, k in ipairs(sorted_gathers) do

// Gathers n elements, and takes the last for an index that is out of range. If it were inlined, it would take the
// registers that the loop of shuffles needs.
static __attribute__((noinline)) void one_by_one_${k.name}(${k.type} *restrict out, const ${k.type} *x, size_t length,
    const int32_t *at, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) ${k.move}(out, i, x, (int64_t)ord__min((uint32_t)at[i], length - 1));
}

// Takes the whole steps of a sorted gather. `lowest` is the constant place of the least index in each group, which
// is the first or the last.
VEC_INLINE void steps_of_${k.name}(${k.type} *restrict out, const ${k.type} *x, size_t length, const int32_t *at,
    ord__pass pass, size_t lowest) {
  enum { GROUP = ${k.group} };
  // A shuffle reads a whole group of the data, so it can start only at this many places.
  const size_t starts = length - ord__min(length, GROUP - 1);
  VEC_FOR_INDICES(first, pass, at) {
#pragma GCC unroll 4
    for (size_t i = first; i < first + VEC_INDEX_STEP; i += GROUP) {
      const int32_t *base = at + i + lowest;
      // This load is volatile so that the shuffle makes its own, straight into a vector.
      size_t low = *(const volatile uint32_t *)base;
      if (__builtin_expect(low < starts && (uint32_t)at[i + GROUP - 1 - lowest] - (uint32_t)low < GROUP, 1)) {
        // The shuffle serves a broadcast and a copy too, for less than a branch to tell them apart would cost.
        $ if k.moves_bytes then
        vec_pick32_bytes(out + i, x + low, at + i, base);
        $ else
        VEC_WRITE(pass, out + i, GROUP * sizeof *x, to, vec_pick8(to, x + low, at + i, base, sizeof *x));
        $ end
      } else {
        one_by_one_${k.name}(out + i, x, length, at + i, GROUP);
      }
    }
  }
}

// Sets results[i] = data[at[i]] for plan->count > 0 indices that are sorted in either direction. Where the ends of a
// group of them are close together, one shuffle serves the group. The plan comes from ord__plan_shuffle. Indices
// that are out of order or out of range give some element or 0, and read nothing outside the data.
KERNEL void ${k.name}(void *restrict results, const void *data, size_t length, const int32_t *at,
    const ord__pass *plan) {
  ORD__ASSERT(plan->count > 0 && length > 0 && length <= INT32_MAX);
  const ord__pass pass = *plan;
  const size_t n = pass.count;
  if (at[0] <= at[n - 1]) {
    steps_of_${k.name}(results, data, length, at, pass, 0);
  } else {
    steps_of_${k.name}(results, data, length, at, pass, ${k.group} - 1);
  }
  vec_end_pass(pass);
  const size_t done = n - n % VEC_INDEX_STEP;
  one_by_one_${k.name}((${k.type} *)results + done, data, length, at + done, n - done);
}
$ end

// Adds the length to each negative index, perhaps in place.
KERNEL void wrap_indices(int32_t *out, const int32_t *at, size_t n, int32_t length) {
  ORD__ASSERT(length >= 0);
  for (size_t i = 0; i < n; i++) out[i] = at[i] + (at[i] < 0 ? length : 0);
}

// Takes `low` from each index, perhaps in place. One that is then out of range for this length becomes the last.
KERNEL void bound_indices(int32_t *out, const int32_t *at, size_t n, int32_t low, size_t length) {
  ORD__ASSERT(length > 0 && length <= INT32_MAX);
  const uint32_t last = (uint32_t)length - 1;
  for (size_t i = 0; i < n; i++) {
    uint32_t index = (uint32_t)at[i] - (uint32_t)low;
    out[i] = (int32_t)(index < last ? index : last);
  }
}

// Returns whether each index is one more than the one before.
KERNEL bool is_consecutive(const int32_t *at, size_t n) {
  int32_t strays = 0;
  for (size_t i = 1; i < n; i++) strays |= at[i] - at[i - 1] - 1;
  return !strays;
}
