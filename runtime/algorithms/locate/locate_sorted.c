#include "algorithms/locate/locate_sorted.h"

#include "algorithms/locate/locate_block.h"
#include "algorithms/locate/locate_merge.h"

// The first needle in this range, in the order taken, whose key is above this one.
static size_t bisect_needles(const ord__locating *l, ord__bracket range, int64_t key) {
  size_t count = l->needles->count;
  ord__keys keys = {l->needles->data, count, l->backward ? ~l->haystack.flip : l->haystack.flip,
                    l->needles->type};
  if (l->backward) {
    return count - kernel_bisect_one(keys.type, &keys, count - range.high, count - range.low, ~key);
  }
  return key == INT64_MAX ? count
                          : kernel_bisect_one(keys.type, &keys, range.low, range.high, key + 1);
}

// Fills in the answer of the needle at `from`, whose bin this is, if many share it. Returns how
// many.
static size_t fill_shared_answer(const ord__locating *l, size_t from, size_t bin) {
  size_t length = l->haystack.length, count = l->needles->count;
  if (l->is_progressive || count - from < ORD__NEEDLES_TO_FILL) return 0;
  ord__needle_stretch s = {l, INT64_MAX};
  bool found = false;
  if (bin < length) {
    int64_t next = ord__key_at(&l->haystack, bin);
    found = next == ord__needle_key(l, from);
    s.last_key = l->question == ORD__BEFORE || found ? next : next - 1;
  }
  size_t sure = from + ORD__NEEDLES_TO_FILL;
  if (!ord__is_in_stretch(&s, sure - 1)) return 0;
  ord__bracket range =
      ord__gallop(ord__is_in_stretch, &s, sure, count, 2 * (count / length) + ORD__NEEDLES_TO_FILL);
  size_t end = l->needles->type == l->haystack.type ? bisect_needles(l, range, s.last_key)
                                                    : ord__bisect(ord__is_in_stretch, &s, range);
  ord__fill_answers(l->answers, from, end - from,
                    l->question == ORD__FIRST && !found ? length : bin, length);
  return end - from;
}

void ord__locate_sorted(ord__call *call, const ord__locating *l) {
  bool inclusive = l->question == ORD__THROUGH;
  // Fewer needles at a time where the haystack is denser, so that their part of it still fits a
  // merge.
  size_t count = l->needles->count, ratio = l->haystack.length / count + 1;
  size_t room = ORD__MERGE_BYTES / ord__width(ord__key_type(l->haystack.type));
  size_t step = ratio > ORD__MERGE_RATIO ? ORD__SEARCH_BLOCK
                                         : ord__min(ORD__SEARCH_BLOCK, room * 3 / 4 / ratio);
  // Where answers are mostly shared, a block should end before the next long stretch does.
  if (count / ORD__NEEDLES_TO_FILL > l->haystack.length) step = ORD__NEEDLES_TO_FILL;
  ord__bracket range = {0, 0};
  for (size_t done = 0, n = 0; done < count; done += n) {
    range.low = ord__bin_near(&l->haystack, ord__needle_key(l, done), inclusive, range.high,
                              done ? ratio : SIZE_MAX);
    range.high = range.low;
    n = fill_shared_answer(l, done, range.low);
    if (n > 0) {
      ord__note(call, "gallop and fill");
      continue;
    }
    n = ord__min(count - done, step);
    range.high = ord__bin_near(&l->haystack, ord__needle_key(l, done + n - 1), inclusive, range.low,
                               n * ratio);
    bool merges = ord__is_mergeable(l, done, n, range);
    ord__note(call, merges ? "merge" : "binary search");
    if (merges) {
      ord__locate_by_merge(l, done, n, range);
    } else {
      ord__locate_block(l, done, n, range, NULL);
    }
  }
}

bool ord__is_worth_swapping(const ord__locating *l) {
  const ord__keys *haystack = &l->haystack;
  ord_type type = haystack->type;
  int64_t last =
      l->backward ? ~ord__key_at(haystack, 0) : ord__key_at(haystack, haystack->length - 1);
  return l->question != ORD__FIRST && l->needles->type == type &&
         last != ord__greatest_key(ord__key_type(type)) &&
         haystack->length < l->needles->count / ORD__NEEDLES_TO_SWAP;
}

// Each cell of the haystack, taken in the needles' direction, ends a stretch of equal answers.
void ord__locate_by_swapping(const ord__locating *l) {
  const ord__keys *haystack = &l->haystack;
  size_t length = haystack->length, written = 0;
  ord_type type = haystack->type, key_type = ord__key_type(type);
  ord__keys needles = {l->needles->data, l->needles->count,
                       l->backward ? ~haystack->flip : haystack->flip, type};
  ord__search_block keys, ends;
  for (size_t done = 0; done < length; done += ORD__SEARCH_BLOCK) {
    size_t n = ord__min(length - done, ORD__SEARCH_BLOCK);
    kernel_keys(type, l->backward ? ends.at : keys.at, haystack->data,
                l->backward ? length - done - n : done, n, needles.flip, 0);
    if (l->backward) kernel_reverse(key_type, keys.at, ends.at, n);
    if ((l->question == ORD__BEFORE) != l->backward) kernel_raise(key_type, keys.at, n);
    ends.at[0] = (int64_t)written;
    ord__bin_sorted_keys(ends.at + 1, &needles, (ord__bracket){written, needles.length}, keys.at,
                         n);
    written = (size_t)ends.at[n];
    ord_array *answers = l->answers;
    kernel_progression(answers->type, keys.at, l->backward ? length - done : done,
                       l->backward ? UINT64_MAX : 1, n);
    kernel_fill_runs(answers->type, answers->data, answers->count, keys.at, ends.at, n);
  }
  ord__fill_number(l->answers, written, needles.length - written,
                   ord__whole(l->backward ? 0 : length));
}
