#include "algorithms/tally.h"

#include "algorithms/runs.h"
#include "algorithms/sift.h"
#include "algorithms/sum.h"
#include "call/bounds.h"

// Counts sorted x by comparing all neighbours. A value's count is the distance from the last
// position of the run before to the last position of its own, and the first run follows position
// -1.
static void tally_short_runs(int32_t *counts, size_t values, const ord_array *x, int64_t low) {
  enum { STEP = ORD__SHORT_RUN_BLOCK };
  bool is_far = ord__bytes(x->type, x->count) >= ORD__BEYOND_CACHE;
  uint8_t differs[STEP / 8 + ORD__SLACK];
  uint32_t lasts[STEP + ORD__SLACK], before = UINT32_MAX;
  for (size_t done = 0; done < x->count; done += STEP) {
    size_t n = ord__min(x->count - 1 - done, STEP);
    kernel_differences(x->type, differs, ord__address(x, done), ord__address(x, done + 1), n);
    size_t runs = kernel_positions(ORD_U32, lasts, differs, n, done);
    if (n < STEP) lasts[runs++] = (uint32_t)(done + n);
    kernel_place_short_lengths(x->type, counts, values, x->data, lasts, runs, before, low, is_far);
    if (runs > 0) before = lasts[runs - 1];
  }
}

// Counts sorted x, where each value's count is the length of its run.
static void tally_runs(ord__call *call, ord__place counts, size_t values, const ord_array *x,
                       int64_t low) {
  // So many sorted bytes must have long runs, whatever false ends suggest, and have no other
  // kernel.
  bool may_be_short = counts.type == ORD_I32 && ord__width(x->type) > 1;
  if (may_be_short && !ord__has_long_runs(x, ORD__RUN_TO_WINDOW)) {
    ord__note(call, "neighbours");
    tally_short_runs(counts.data, values, x, low);
    return;
  }
  ord__runs runs;
  for (ord__start_runs(call, &runs, x); ord__next_runs(&runs);) {
    kernel_place_lengths(x->type, counts.data, ord__width(counts.type), values, x->data, runs.edges,
                         runs.count, low);
  }
}

// Counts one element at a time. Many values are counted in bytes, which miss the cache less and
// carry into the counts as they wrap. Returns false after an error.
static bool tally_in_32_bits(ord__call *call, int32_t *counts, size_t values, const ord_array *x,
                             int64_t low) {
  bool in_bytes = values > ORD__BYTE_TALLY_FROM && values <= x->count / 2;
  uint8_t *bytes = in_bytes ? ord__zeroed_scratch(call, values) : NULL;
  if (in_bytes && !bytes) return false;
  if (ord__is_float(x->type)) {
    ord__integers block;
    ord_type type = ord__holds(ORD_I32, low, (ord__wide)low + values) ? ORD_I32 : ORD_I64;
    for (size_t done = 0; done < x->count; done += ORD__BLOCK) {
      size_t n = ord__min(x->count - done, ORD__BLOCK);
      kernel_tally_integers(type, counts, bytes, ord__read_as(type, block.at, x, done, n), n, low);
    }
  } else {
    kernel_tally_integers(x->type, counts, bytes, x->data, x->count, low);
  }
  if (in_bytes) kernel_add_bytes(counts, bytes, values);
  return true;
}

// Returns whether every element has a count, which only a false flag on integers can prevent. A
// vector pass to find out takes less time than a test beside each increment.
static bool has_counts_for_all(const ord_array *x, ord__wide least, size_t values) {
  if (!ord__flags(x) || x->count < 2 || ord__is_float(x->type)) return true;
  ord__span span = ord__measured_span(x);
  return least <= span.low && span.high < least + values;
}

bool ord__tally(ord__call *call, ord__place counts, size_t values, const ord_array *x,
                ord__wide least) {
  const int64_t low = (int64_t)least;
  if (x->type == ORD_BIT && x->count > 0) {
    size_t ones = (size_t)ord__sum(call, x);
    for (int64_t bit = 0; bit < 2; bit++) {
      size_t at = (size_t)(bit - low);
      if (at < values) ord__store_whole(counts.type, counts.data, at, bit ? ones : x->count - ones);
    }
    return true;
  }
  // Runs of one or two take longer to find than to count.
  bool has_runs = values < x->count / 2 || ord__has_long_runs(x, ORD__RUN_TO_TALLY);
  if (ord__flags(x) && x->count > ORD__SHORTCUT_FROM && has_runs) {
    tally_runs(call, counts, values, x, low);
    return true;
  }
  if (x->count >= ORD__SHORTCUT_FROM && values <= ORD__BYTES_TO_SIFT / 2 / ord__width(x->type)) {
    ord__note(call, "sift");
    for (size_t i = 0; i < values; i++) {
      ord__number value = ord__whole(least + i);
      if (!ord__fits(x->type, value)) continue;
      ord__store_whole(counts.type, counts.data, i, ord__count_value(x, value));
    }
    return true;
  }
  if (!has_counts_for_all(x, least, values)) return ORD__FAIL_ON_FALSE_FLAG(call);
  ord__note(call, "counting");
  if (counts.type == ORD_I32) return tally_in_32_bits(call, counts.data, values, x, low);
  ord__integers block;
  for (size_t done = 0; done < x->count; done += ORD__BLOCK) {
    size_t n = ord__min(x->count - done, ORD__BLOCK);
    kernel_tally(counts.type, counts.data, ord__read_as(ORD_I64, block.at, x, done, n), n, low);
  }
  return true;
}
