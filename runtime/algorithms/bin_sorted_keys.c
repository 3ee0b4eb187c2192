// The bins of many ascending keys that lie far apart in the haystack. A merge with evenly spaced
// samples of it puts each between two of them, and a binary search goes on from there. Where the
// haystack is beyond the cache and rises evenly, guesses by value replace most of that
// search.
#include "algorithms/gallop.h"

enum { GROUP = ORD__SLOPE_GROUP, MOST_SAMPLES = ORD__SEARCH_BLOCK * 3 / 2 };

typedef struct {
  const ord__keys *sorted;
  ord__bracket range;
  ord_type key_type;
  char *keys;
  int64_t *bins;
  size_t span;  // no bin is further than this from where it starts
} binning;

static const void *keys_from(const binning *r, size_t first) {
  return r->keys + first * ord__width(r->key_type);
}

// Gives about as many samples as keys. It is the most that its number of halvings can search, less
// a little if so long that a power of 2 would put all the samples in a few sets of the cache.
static size_t stride_for(size_t cells, size_t n) {
  size_t stride = (size_t)1 << ord__bit_length(cells / (n + n / 2));
  return stride < 256 ? stride : stride - 17;
}

static __attribute__((noinline)) void start_between_samples(binning *r, size_t n) {
  int64_t samples[MOST_SAMPLES + MOST_SAMPLES / 8 + ORD__SLACK];
  int32_t before[ORD__SEARCH_BLOCK + ORD__MERGE_GROUP];
  size_t low = r->range.low, cells = r->range.high - low, stride = stride_for(cells, n),
         count = cells / stride;
  kernel_sample_keys(r->sorted->type, samples, r->sorted, low + stride - 1, stride, count);
  ord__pad_keys(r->key_type, samples, count, ord__greatest_key(r->key_type));
  ord__pad_keys(r->key_type, r->keys, n, ord__key(r->key_type, r->keys, n - 1));
  const ord__upcoming nothing_new = {(uintptr_t)samples, (uintptr_t)r->keys, false};
  kernel_bin_among(r->key_type, before, samples, r->keys, n, &nothing_new);
  r->span = stride - 1;
  kernel_scale_bins(r->bins, before, n, low, stride, r->range.high - r->span);
}

// Of the haystack under n keys. 0 where the runs are too long for a key to show its place.
static int64_t slope_under(const binning *r, size_t first, size_t n) {
  size_t low = (size_t)r->bins[first], high = (size_t)r->bins[first + n - 1] + r->span - 1;
  uint64_t rise = (uint64_t)ord__key_at(r->sorted, high) - (uint64_t)ord__key_at(r->sorted, low);
  double slope = (double)(int64_t)(high - low) / ((double)rise + 1);
  return slope <= ORD__RUN_TO_INTERPOLATE ? (int64_t)(slope * 0x1p60) : 0;
}

// Finds the bins of n keys, each in a window around a guess. Returns how many lay outside theirs.
static size_t interpolate(const binning *r, size_t first, size_t n) {
  enum { WINDOW = 31 };
  ord_type type = r->sorted->type;
  const void *keys = keys_from(r, first);
  int64_t slopes[ORD__SEARCH_BLOCK / GROUP], windows[ORD__SEARCH_BLOCK], *bins = r->bins + first;
  for (size_t i = 0; i < n; i += GROUP)
    slopes[i / GROUP] = slope_under(r, first + i, ord__min(n - i, GROUP));
  // Among random arrivals, each guess leaves about the square root of the error before it.
  memcpy(windows, bins, n * sizeof *bins);
  for (unsigned bits = ord__bit_length(r->span); bits > 3; bits /= 2) {
    kernel_interpolate(type, windows, r->sorted, r->range.low + WINDOW / 2,
                       r->range.high - WINDOW + WINDOW / 2, slopes, keys, n);
  }
  int64_t found[ORD__SEARCH_BLOCK];
  for (size_t i = 0; i < n; i++) found[i] = windows[i] -= WINDOW / 2;
  kernel_bisect(type, found, r->sorted, WINDOW, keys, n);
  size_t misses = 0;
  for (size_t i = 0; i < n; i++) {
    if ((uint64_t)(found[i] - windows[i] - 1) < WINDOW - 1) continue;
    size_t start = (size_t)bins[i];
    found[i] = (int64_t)kernel_bisect_one(type, r->sorted, start, start + r->span,
                                          ord__key(r->key_type, keys, i));
    misses++;
  }
  memcpy(bins, found, n * sizeof *bins);
  return misses;
}

// Goes on in growing batches while few guesses miss. Returns how many keys it has done.
static __attribute__((noinline)) size_t interpolate_while_it_pays(const binning *r, size_t n) {
  size_t done = 0;
  bool pays = slope_under(r, 0, n) != 0;
  for (size_t batch = GROUP; pays && done < n; done += batch, batch *= 4) {
    batch = ord__min(batch, n - done);
    pays = interpolate(r, done, batch) <= batch / 8;
  }
  return done;
}

void ord__bin_sorted_keys(int64_t *bins, const ord__keys *sorted, ord__bracket range, void *keys,
                          size_t n) {
  binning r = {sorted, range, ord__key_type(sorted->type), keys, bins, range.high - range.low};
  size_t done = 0;
  if (n < ORD__NEEDLES_TO_SAMPLE) {
    for (size_t i = 0; i < n; i++) bins[i] = (int64_t)range.low;
  } else {
    start_between_samples(&r, n);
    if (r.span >= ORD__SPAN_TO_INTERPOLATE && n >= ORD__NEEDLES_TO_INTERPOLATE &&
        ord__width(sorted->type) >= 4 &&
        ord__bytes(sorted->type, sorted->length) >= ORD__BEYOND_CACHE) {
      done = interpolate_while_it_pays(&r, n);
    }
  }
  kernel_bisect(sorted->type, bins + done, sorted, r.span, keys_from(&r, done), n - done);
}
