// Folds of many groups or windows of one list. Bits come as bytes. Each kernel returns false if an element faults.
#include "${expressions}"
$ for _, k in ipairs(steps) do

VEC_INLINE ${k.type} combine_${k.id}(${k.type} w, ${k.type} x, bool *has_fault) {
  ${k.type} r = (${k.type})${k.value}(w, x);
  $ if k.fault then
  *has_fault |= ${k.fault}(w, x, r);
  $ end
  return r;
}
$ end
$ for _, k in ipairs(folds) do

// Folds those of the n runs between n + 1 edges that are shorter than `limit`, each from its last element. Every round
// takes one more element of each run that has one, so that no branch depends on the length of a run.
KERNEL bool row_runs_${k.id}(void *restrict results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  ORD__ASSERT(n <= ORD__BLOCK && limit >= 2);
  const ${k.type} *x = data;
  ${k.type} *totals = results;
  uint16_t open[ORD__BLOCK];
  size_t count = 0;
  bool has_fault = false;
  for (size_t run = 0; run < n; run++) {
    totals[run] = x[edges[run + 1] - 1];
    open[count] = (uint16_t)run;
    count += (size_t)(edges[run + 1] - edges[run]) - 2 < limit - 2;
  }
  for (int64_t taken = 2; count > 0; taken++) {
    const size_t before = count;
    count = 0;
    for (size_t i = 0; i < before; i++) {
      const size_t run = open[i];
      const int64_t at = edges[run + 1] - taken;
      totals[run] = combine_${k.id}(x[at], totals[run], &has_fault);
      open[count] = (uint16_t)run;
      count += at > edges[run];
    }
  }
  return !has_fault;
}

// Combines each of n elements, from the last, into totals[slots[i] - low]. A total starts as its first element, and
// `begun` has a byte for each that says whether it has.
KERNEL bool row_slots_${k.id}(void *restrict results, bool *restrict begun, const void *data, const int64_t *slots,
    size_t n, int64_t low) {
  const ${k.type} *x = data;
  ${k.type} *totals = results;
  bool has_fault = false;
  while (n--) {
    const size_t slot = (size_t)(slots[n] - low);
    if (begun[slot]) {
      totals[slot] = combine_${k.id}(x[n], totals[slot], &has_fault);
    } else {
      totals[slot] = x[n];
      begun[slot] = true;
    }
  }
  return !has_fault;
}
$ end
$ for _, k in ipairs(moving_folds) do

// Writes the fold of each suffix of n > 0 elements. Taking two at a step halves the wait for the one before.
VEC_INLINE void suffixes_${k.id}(${k.type} *restrict out, const ${k.type} *x, size_t n, bool *has_fault) {
  ${k.type} total = out[n - 1] = x[n - 1];
  for (n--; n >= 2; n -= 2) {
    out[n - 1] = combine_${k.id}(x[n - 1], total, has_fault);
    out[n - 2] = total = combine_${k.id}(combine_${k.id}(x[n - 2], x[n - 1], has_fault), total, has_fault);
  }
  if (n > 0) out[0] = combine_${k.id}(x[0], total, has_fault);
}

// Folds the n windows that end at the positions from `first` on. Their starts must not fall, nor pass their ends.
// kernel_types.h says how the state makes each fold from two parts.
KERNEL bool row_moving_${k.id}(void *restrict results, const void *data, const int64_t *starts, size_t first,
    size_t n, ord__window_state *state) {
  const ${k.type} *x = data;
  ${k.type} *out = results, *suffixes = state->suffixes, prefix;
  size_t base = state->base, pivot = state->pivot;
  bool has_fault = false;
  memcpy(&prefix, &state->prefix, sizeof prefix);
  for (size_t i = first; i < first + n; i++) {
    const size_t start = (size_t)starts[i - first];
    ORD__ASSERT(base <= start && start <= i);
    if (start < pivot) {
      prefix = i == pivot ? x[i] : combine_${k.id}(prefix, x[i], &has_fault);
      out[i] = combine_${k.id}(suffixes[start - base], prefix, &has_fault);
    } else {
      base = start;
      pivot = i + 1;
      suffixes_${k.id}(suffixes, x + base, pivot - base, &has_fault);
      out[i] = suffixes[0];
    }
  }
  memcpy(&state->prefix, &prefix, sizeof prefix);
  state->base = base;
  state->pivot = pivot;
  return !has_fault;
}
$ end
