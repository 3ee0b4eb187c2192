// Finds the bins of many ascending keys that lie far apart in the haystack. A merge with evenly
// spaced samples of the haystack puts each key between two samples, and a binary search goes on
// from there. Where the haystack is too large for the caches and rises evenly, guessing each key's
// place from its value replaces most of that search.
#include "algorithms/gallop.h"

enum { GROUP = ORD__SLOPE_GROUP, MOST_SAMPLES = ORD__SEARCH_BLOCK * 3 / 2 };

// A slope of one position for each step of the key, in the fixed point of kernel_interpolate.
static const double UNIT_SLOPE = 0x1p60;

typedef struct {
  const ord__keys *sorted;
  ord__bracket range;
  ord_type key_type;
  char *keys;
  int64_t *bins;  // where each key's search starts, until that is replaced by its bin
  size_t span;    // no bin is further than this from where its search starts
} binning;

static const void *keys_from(const binning *job, size_t first) {
  return job->keys + first * ord__width(job->key_type);
}

// Returns a distance between samples that gives about as many samples as the n keys. It is a power
// of 2, which makes full use of every step of a binary search. A long one is cut a little short, or
// all the samples would fall in a few sets of the cache.
static size_t stride_for(size_t cells, size_t n) {
  enum { LONG_STRIDE = 256, SKEW = 17 };
  size_t stride = (size_t)1 << ord__bit_length(cells / (n + n / 2));
  return stride < LONG_STRIDE ? stride : stride - SKEW;
}

// Starts each key's search after the last sample that is below it, and narrows the span to match.
static __attribute__((noinline)) void start_between_samples(binning *job, size_t n) {
  int64_t samples[MOST_SAMPLES + MOST_SAMPLES / 8 + ORD__SLACK];
  int32_t before[ORD__SEARCH_BLOCK + ORD__MERGE_GROUP];
  size_t low = job->range.low, cells = job->range.high - low;
  size_t stride = stride_for(cells, n), count = cells / stride;
  kernel_sample_keys(job->sorted->type, samples, job->sorted, low + stride - 1, stride, count);
  ord__pad_keys(job->key_type, samples, count, ord__greatest_key(job->key_type));
  ord__pad_keys(job->key_type, job->keys, n, ord__key(job->key_type, job->keys, n - 1));
  const ord__upcoming nothing_new = {(uintptr_t)samples, (uintptr_t)job->keys, false};
  // No key is above the padding, so this walk ends in time whatever the order.
  kernel_bin_among(job->key_type, before, samples, count, job->keys, n, &nothing_new);
  job->span = stride - 1;
  kernel_scale_bins(job->bins, before, n, low, stride, job->range.high - job->span);
}

// Returns the slope, in positions for each step of the key, of the part of the haystack where n
// keys from `first` lie. Returns 0 if its runs are too long for a key's value to show its place,
// or if the keys are out of order.
static int64_t slope_under(const binning *job, size_t first, size_t n) {
  size_t low = (size_t)job->bins[first], high = (size_t)job->bins[first + n - 1] + job->span - 1;
  uint64_t rise =
      (uint64_t)ord__key_at(job->sorted, high) - (uint64_t)ord__key_at(job->sorted, low);
  double slope = (double)(int64_t)(high - low) / ((double)rise + 1);
  return slope > 0 && slope <= ORD__RUN_TO_INTERPOLATE ? (int64_t)(slope * UNIT_SLOPE) : 0;
}

// Finds the bins of n keys, each in a window around a guess. Returns how many lay outside theirs.
static size_t interpolate(const binning *job, size_t first, size_t n) {
  enum { WINDOW = 31, TOLERATED_ERROR_BITS = 3 };
  ord_type type = job->sorted->type;
  const void *keys = keys_from(job, first);
  int64_t slopes[ORD__SEARCH_BLOCK / GROUP], windows[ORD__SEARCH_BLOCK], *bins = job->bins + first;
  for (size_t i = 0; i < n; i += GROUP) {
    slopes[i / GROUP] = slope_under(job, first + i, ord__min(n - i, GROUP));
  }
  memcpy(windows, bins, n * sizeof *bins);
  // If the haystack's values are spread at random, each guess leaves about the square root of the
  // error before it, which has half as many bits.
  for (unsigned bits = ord__bit_length(job->span); bits > TOLERATED_ERROR_BITS; bits /= 2) {
    kernel_interpolate(type, windows, job->sorted, job->range.low + WINDOW / 2,
                       job->range.high - WINDOW + WINDOW / 2, slopes, keys, n);
  }
  int64_t found[ORD__SEARCH_BLOCK];
  for (size_t i = 0; i < n; i++) {
    windows[i] -= WINDOW / 2;
    found[i] = windows[i];
  }
  kernel_bisect(type, found, job->sorted, WINDOW, keys, n);
  size_t misses = 0;
  for (size_t i = 0; i < n; i++) {
    // A search that stops at either end of its window may have its true answer beyond that end.
    bool is_inside = (uint64_t)(found[i] - windows[i] - 1) < WINDOW - 1;
    if (is_inside) continue;
    size_t start = (size_t)bins[i];
    found[i] = (int64_t)kernel_bisect_one(type, job->sorted, start, start + job->span,
                                          ord__key(job->key_type, keys, i));
    misses++;
  }
  memcpy(bins, found, n * sizeof *bins);
  return misses;
}

// Interpolates in growing batches for as long as few guesses miss. Returns how many keys it did.
static __attribute__((noinline)) size_t interpolate_while_it_pays(const binning *job, size_t n) {
  enum { GROWTH = 4, KEYS_PER_MISS = 8 };
  size_t done = 0;
  bool pays = slope_under(job, 0, n) != 0;
  for (size_t batch = GROUP; pays && done < n; batch *= GROWTH) {
    batch = ord__min(batch, n - done);
    pays = interpolate(job, done, batch) <= batch / KEYS_PER_MISS;
    done += batch;
  }
  return done;
}

void ord__bin_sorted_keys(int64_t *bins, const ord__keys *sorted, ord__bracket range, void *keys,
                          size_t n) {
  binning job = {.sorted = sorted,
                 .range = range,
                 .key_type = ord__key_type(sorted->type),
                 .keys = keys,
                 .bins = bins,
                 .span = range.high - range.low};
  size_t done = 0;
  if (n < ORD__NEEDLES_TO_SAMPLE) {
    for (size_t i = 0; i < n; i++) bins[i] = (int64_t)range.low;
  } else {
    start_between_samples(&job, n);
    if (job.span >= ORD__SPAN_TO_INTERPOLATE && n >= ORD__NEEDLES_TO_INTERPOLATE &&
        ord__width(sorted->type) >= 4 &&
        ord__bytes(sorted->type, sorted->length) >= ORD__BEYOND_CACHE) {
      done = interpolate_while_it_pays(&job, n);
    }
  }
  kernel_bisect(sorted->type, bins + done, sorted, job.span, keys_from(&job, done), n - done);
}
