// Find marks each position of the list x at which a copy of the pattern w starts. A scalar w is a
// pattern of one element.
//
//   sorted x          the pattern's first run shows the only place, or stretch of places, for it
//   a short pattern   a vector comparison for each of its elements
//   a long pattern    two-way string matching (Crochemore and Perrin, 1991), which is linear and
//                     needs no table; it skips to the places where the pattern's start matches
#include "algorithms/gallop.h"
#include "algorithms/sift.h"
#include "array/compare.h"
#include "array/elements.h"
#include "call/arguments.h"
#include "call/compact_result.h"
#include "generated/runtime/primitives/search/family.h"

static void find_in_sorted(const ord_array *pattern, const ord_array *x, ord_array *result) {
  unsigned direction = ord__direction(ord__flags(x));
  ord__keys keys = ord__keys_of(x, direction), sought = ord__keys_of(pattern, direction);
  size_t length = pattern->count;
  // `leading` is the length of the pattern's first run, and `end` is where that value ends in x.
  size_t leading = 1 + ord__equal_prefix(pattern, 0, pattern, 1, length - 1);
  size_t end = ord__bin(&keys, ord__key_at(&sought, 0), true), first = 0, count = 0;
  if (leading == length) {
    // A pattern of one value matches wherever it fits in that run.
    first = ord__bin(&keys, ord__key_at(&sought, 0), false);
    count = end >= first + length ? end - first - length + 1 : 0;
  } else if (end >= leading && end - leading < result->count) {
    // Any other pattern can match only where the two runs end together.
    first = end - leading;
    count = ord__equal_prefix(pattern, 0, x, first, length) == length;
  }
  if (count == 0) first = 0;
  const int64_t edges[] = {0, (int64_t)first, (int64_t)(first + count), (int64_t)result->count};
  ord__put_runs(result, (const uint8_t[]){0, 1, 0}, edges, 3);
}

// Marks where the first `length` elements of the pattern match. It leaves a stretch of x as soon as
// no position in it is still a candidate.
static void find_short(const ord_array *pattern, size_t length, const ord_array *x,
                       ord_array *result) {
  ord__matches found = {{0}};
  for (size_t done = 0; done < result->count; done += ORD__SIFT_STEP) {
    size_t n = ord__min(result->count - done, ORD__SIFT_STEP);
    uint8_t *out = (uint8_t *)result->data + done / 8;
    ord__match_value(out, x, done, n, ord__element(pattern, 0));
    for (size_t k = 1; k < length && kernel_find_bit_value(out, 0, n, true) < n; k++) {
      ord__match_value(found.bits, x, done + k, n, ord__element(pattern, k));
      kernel_combine_bits(out, found.bits, n, false);
    }
  }
}

// A suffix of the pattern, and the least distance at which its elements repeat.
typedef struct {
  size_t start, period;
} suffix;

// Finds the suffix that would come last in a dictionary ordered by these keys. `rival` is the start
// of a later suffix, whose first `matched` keys equal those of the best so far.
static suffix last_suffix(ord__keys keys) {
  suffix best = {0, 1};
  for (size_t rival = 1, matched = 0; rival + matched < keys.length;) {
    int64_t theirs = ord__key_at(&keys, rival + matched);
    int64_t ours = ord__key_at(&keys, best.start + matched);
    if (theirs > ours) {
      best = (suffix){rival, 1};
      rival++;
      matched = 0;
    } else if (theirs < ours) {
      rival += matched + 1;
      best.period = rival - best.start;
      matched = 0;
    } else if (++matched == best.period) {
      rival += matched;
      matched = 0;
    }
  }
  return best;
}

// Two-way matching cuts the pattern in two. At each position it compares the right part first, and
// a mismatch there lets it skip as far as it had compared. Only if the right part matches does it
// compare the left. `starts` marks the positions that are worth trying.
static void find_long(const ord_array *pattern, const ord_array *x, const ord_array *starts,
                      ord_array *result) {
  suffix up = last_suffix(ord__keys_of(pattern, ORD_ASC));
  suffix down = last_suffix(ord__keys_of(pattern, ORD_DSC));
  suffix cut = up.start > down.start ? up : down;
  size_t length = pattern->count;
  bool periodic = ord__equal_prefix(pattern, 0, pattern, cut.period, cut.start) == cut.start;
  size_t shift = periodic ? cut.period : ord__max(cut.start, length - cut.start) + 1;
  int64_t pivot = ord__key(x->type, pattern->data, cut.start);
  ord__fill_bits(result->data, 0, result->count, 0);
  // After a shift by the pattern's period, its first `known` elements are sure to match already.
  for (size_t at = 0, known = 0; at < result->count;) {
    if (known == 0 && !ord__bit(starts->data, at)) {
      at = kernel_find_bit_value(starts->data, at, result->count, true);
      continue;
    }
    if (known == 0 && ord__key(x->type, x->data, at + cut.start) != pivot) {
      at++;
      continue;
    }
    size_t i = ord__max(cut.start, known);
    i += ord__equal_prefix(pattern, i, x, at + i, length - i);
    if (i < length) {
      at += i - cut.start + 1;
      known = 0;
      continue;
    }
    size_t left = cut.start - ord__min(known, cut.start);
    ord__set_bit(result->data, at, ord__equal_prefix(pattern, known, x, at + known, left) == left);
    at += shift;
    known = periodic ? length - shift : 0;
  }
}

ord_array *ord__find(ord__call *call, ord_array *w, ord_array *x) {
  if (!ord__need_flat(call, "w", w) || !ord__need_rank(call, "x", x, 1)) return NULL;
  const size_t length = w->count > x->count ? 0 : x->count - w->count + 1;
  if (length == 0 || w->count == 0 || !ord__all_fit(call, w, x->type, NULL)) {
    // An empty pattern matches everywhere, and one with a value that x's type lacks matches
    // nowhere.
    return ord__make_constant(call, ORD_BIT, ord__whole(w->count == 0), 1, &length);
  }
  const ord_array *pattern = ORD__TEMPORARY(call, ord__converted(call, w, x->type));
  if (!pattern) return NULL;
  const bool searches = ord__flags(x) && ord__bytes(x->type, x->count) >= ORD__FIND_FROM_BYTES;
  ord_array *result = searches ? ord__make_for_runs(call, ORD_BIT, 1, &length, 3)
                               : ord__make_flat(call, ORD_BIT, length);
  if (!result) return NULL;
  if (searches) {
    ord__note(call, "search and fill");
    find_in_sorted(pattern, x, result);
  } else if (w->count <= ORD__SHORT_PATTERN) {
    ord__note(call, "scan");
    find_short(pattern, w->count, x, result);
  } else {
    ord__note(call, "two-way");
    ord_array *starts = ORD__TEMPORARY(call, ord__make_flat(call, ORD_BIT, result->count));
    if (!starts) return NULL;
    find_short(pattern, ORD__SHORT_PATTERN, x, starts);
    find_long(pattern, x, starts, result);
  }
  return result;
}
