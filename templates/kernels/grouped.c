// Sums of groups, and what else the folds by key and over windows share. Floats are summed in double, from left to
// right, and integers in int64_t. A kernel that sums returns false if a total does not fit that.

// How many elements of a short run are added at a time.
enum { STEP = 4 };

VEC_INLINE double add_real(double total, double x, bool *overflows) {
  (void)overflows;
  return total + x;
}

// The caller sees to it that there are too few elements of 32 bits to overflow.
VEC_INLINE int64_t add_narrow(int64_t total, int64_t x, bool *overflows) {
  (void)overflows;
  return total + x;
}

VEC_INLINE int64_t add_i64(int64_t total, int64_t x, bool *overflows) {
  *overflows |= __builtin_add_overflow(total, x, &total);
  return total;
}

VEC_INLINE int64_t add_u64(int64_t total, uint64_t x, bool *overflows) {
  *overflows |= __builtin_add_overflow(total, x, &total);
  return total;
}
$ for _, k in ipairs(sums) do

// Adds to a total the elements from `at` up to `end`, but at most STEP of them. The others are read as -0, which
// changes no float, not even a zero, so that no branch depends on how many there are.
VEC_INLINE ${k.total} add_step_${k.name}(${k.total} total, const ${k.type} *x, int64_t at, int64_t end,
    bool *overflows) {
  static const ${k.type} NOTHING = -(${k.type})0;
  total = ${k.add}(total, x[at], overflows);
#pragma GCC unroll 4
  for (int64_t k = 1; k < STEP; k++) {
    const int64_t i = at + k;
    const uintptr_t address = VEC_IF_LESS(i, end, (uintptr_t)x + (size_t)i * sizeof *x, (uintptr_t)&NOTHING);
    total = ${k.add}(total, *(const ${k.type} *)address, overflows);
  }
  return total;
}

// Sums those of the n runs between n + 1 edges that are shorter than `limit`. Every round takes one more step in each
// run that needs one, so that no branch depends on the length of a run.
KERNEL bool sum_short_runs_${k.name}(void *restrict results, const void *data, const int64_t *edges, size_t n,
    size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit > STEP);
  const ${k.type} *x = data;
  ${k.total} *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool overflows = false;
  for (size_t run = 0; run < n; run++) {
    vec_fetch(x + edges[run], ORD__FETCH_AHEAD, 1);
    totals[run] = add_step_${k.name}(-(${k.total})0, x, edges[run], edges[run + 1], &overflows);
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - (STEP + 1) < limit - (STEP + 1);
  }
  for (int64_t taken = STEP; count > 0; taken += STEP) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      totals[run] = add_step_${k.name}(totals[run], x, edges[run] + taken, edges[run + 1], &overflows);
      open[count] = (uint16_t)run;
      count += edges[run] + taken + STEP < edges[run + 1];
    }
  }
  return !overflows;
}

// Adds each of n elements to totals[slots[i] - low].
KERNEL bool sum_into_slots_${k.name}(void *restrict results, const void *data, const int64_t *slots, size_t n,
    int64_t low) {
  const ${k.type} *x = data;
  ${k.total} *totals = results;
  bool overflows = false;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) totals[slots[i] - low] = ${k.add}(totals[slots[i] - low], x[i], &overflows);
  return !overflows;
}
$ end

// Writes the number of each of the n runs between n + 1 edges that has at least `limit` elements. Returns how many.
KERNEL size_t long_runs(uint16_t *restrict out, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK);
  int64_t any = 0;
  for (size_t run = 0; run < n; run++) any |= (int64_t)limit - 1 - (edges[run + 1] - edges[run]);
  size_t count = 0;
  for (size_t run = 0; any < 0 && run < n; run++) {
    out[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) >= limit;
  }
  return count;
}

// Writes the length of each of the n runs between n + 1 edges.
KERNEL void run_lengths(int64_t *restrict lengths, const int64_t *edges, size_t n) {
  for (size_t run = 0; run < n; run++) lengths[run] = edges[run + 1] - edges[run];
}

// Stores first + i in latest[slots[i] - low], for each i below n in turn.
KERNEL void note_latest(int64_t *restrict latest, const int64_t *slots, size_t n, int64_t low, size_t first) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) latest[slots[i] - low] = (int64_t)(first + i);
}

// Writes the starts of the n windows of this width that end at the positions from `first` on.
KERNEL void window_starts(int64_t *restrict starts, size_t first, size_t n, size_t width) {
  for (size_t i = 0; i < n; i++) {
    const int64_t start = (int64_t)(first + i + 1 - width);
    starts[i] = start < 0 ? 0 : start;
  }
}

// Returns whether n > 0 starts never fall, and none is past its window's end. The ends count up from `first`.
KERNEL bool are_window_starts(const int64_t *starts, size_t first, size_t n) {
  int64_t wrong = starts[0] | ((int64_t)first - starts[0]);
  for (size_t i = 1; i < n; i++) wrong |= starts[i] | (starts[i] - starts[i - 1]) | ((int64_t)(first + i) - starts[i]);
  return wrong >= 0;
}
