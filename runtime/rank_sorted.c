// The ranks of many ascending keys. A few are sought first, which brackets those in between. Where
// the brackets are wide and the haystack rises evenly, the rest are then found by their values.
#include "gallop.h"

enum { GROUP = ORD__BRACKET_GROUP, MOST_GROUPS = ORD__SEARCH_BLOCK / GROUP };

typedef struct {
  const ord__keys *sorted;
  ord_type key_type;
  ord__bracket range;
  const char *keys;
  int64_t *ranks;
  int64_t edges[MOST_GROUPS + 1];
} ranking;

static const void *keys_from(const ranking *r, size_t first) {
  return r->keys + first * ord__width(r->key_type);
}

// Starts each rank of these keys at the edge of its group, or at `latest` if that is less.
static void start_at_edges(const ranking *r, size_t first, size_t end, size_t latest) {
  for (size_t i = first; i < end; i += GROUP) {
    int64_t start = (int64_t)ord__min((size_t)r->edges[i / GROUP], latest);
    for (size_t k = 0; k < GROUP; k++) r->ranks[i + k] = start;
  }
}

// 0 where the runs are too long for a key to show its place.
static int64_t slope_of(const ranking *r, size_t group) {
  size_t low = (size_t)r->edges[group], high = (size_t)r->edges[group + 1];
  if (low == high) return 0;
  uint64_t rise =
      (uint64_t)ord__key_at(r->sorted, high - 1) - (uint64_t)ord__key_at(r->sorted, low);
  double slope = (double)(int64_t)(high - low) / ((double)rise + 1);
  return slope <= ORD__RUN_TO_INTERPOLATE ? (int64_t)(slope * 0x1p60) : 0;
}

// Finds the ranks of n keys, each in a window around a guess. Returns how many lay outside theirs.
static size_t interpolate(const ranking *r, size_t first, size_t n) {
  enum { GUESSES = 3, WINDOW = 31 };
  ord_type type = r->sorted->type;
  const size_t low = r->range.low, high = r->range.high;
  int64_t slopes[MOST_GROUPS], starts[ORD__SEARCH_BLOCK], *ranks = r->ranks + first;
  for (size_t i = 0; i < n; i += GROUP) slopes[i / GROUP] = slope_of(r, (first + i) / GROUP);
  start_at_edges(r, first, first + n, high - 1);
  // Among random arrivals, each guess leaves about the square root of the error before it.
  for (int guess = 0; guess < GUESSES; guess++) {
    kernel_interpolate(type, ranks, r->sorted, low + WINDOW / 2, high - WINDOW + WINDOW / 2, slopes,
                       keys_from(r, first), n);
  }
  for (size_t i = 0; i < n; i++) starts[i] = ranks[i] -= WINDOW / 2;
  kernel_bisect(type, ranks, r->sorted, WINDOW, keys_from(r, first), n);
  size_t misses = 0;
  for (size_t i = 0; i < n; i++) {
    if ((uint64_t)(ranks[i] - starts[i] - 1) < WINDOW - 1) continue;
    const int64_t *edges = r->edges + (first + i) / GROUP;
    ranks[i] = (int64_t)kernel_bisect_one(type, r->sorted, (size_t)edges[0], (size_t)edges[1],
                                          ord__key(r->key_type, r->keys, first + i));
    misses++;
  }
  return misses;
}

// Goes on in growing batches while few guesses miss. Returns how many keys it has done.
static size_t interpolate_while_it_pays(const ranking *r, size_t n) {
  size_t done = 0;
  bool pays = slope_of(r, 0) != 0;
  for (size_t batch = GROUP; pays && done < n; done += batch, batch *= 4) {
    batch = ord__min(batch, n - done);
    pays = interpolate(r, done, batch) <= batch / 8;
  }
  return done;
}

void ord__rank_sorted(int64_t *ranks, const ord__keys *sorted, ord__bracket range, const void *keys,
                      size_t n) {
  ranking r;
  r.sorted = sorted, r.key_type = ord__key_type(sorted->type), r.range = range, r.keys = keys,
  r.ranks = ranks;
  int64_t leaders[MOST_GROUPS];
  size_t groups = (n + GROUP - 1) / GROUP, span = 0, done = 0;
  for (size_t g = 0; g < groups; g++) {
    ord__store_whole(r.key_type, leaders, g, ord__key(r.key_type, keys, g * GROUP));
    r.edges[g] = (int64_t)range.low;
  }
  r.edges[groups] = (int64_t)range.high;
  if (groups > 1)
    kernel_bisect(sorted->type, r.edges, sorted, range.high - range.low, leaders, groups);
  for (size_t g = 0; g < groups; g++) span = ord__max(span, (size_t)(r.edges[g + 1] - r.edges[g]));
  if (span >= ORD__SPAN_TO_INTERPOLATE && groups >= MOST_GROUPS / 8 &&
      ord__width(sorted->type) >= 4) {
    done = interpolate_while_it_pays(&r, n);
  }
  start_at_edges(&r, done, n, range.high - span);
  kernel_bisect(sorted->type, ranks + done, sorted, span, keys_from(&r, done), n - done);
}
