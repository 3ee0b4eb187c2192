#include "algorithms/locate/locate_sorted.h"

#include "algorithms/locate/locate_block.h"
#include "algorithms/locate/locate_merge.h"

// Returns the position, in the order taken, of the first needle in `range` whose key is above
// `key`. The needles must have the haystack's type.
static size_t bisect_needles(const ord__locating *job, ord__bracket range, int64_t key) {
  size_t count = job->needles->count;
  ord__keys keys = {job->needles->data, count,
                    job->backward ? ~job->haystack.flip : job->haystack.flip, job->needles->type};
  if (job->backward) {
    return count - kernel_bisect_one(keys.type, &keys, count - range.high, count - range.low, ~key);
  }
  return key == INT64_MAX ? count
                          : kernel_bisect_one(keys.type, &keys, range.low, range.high, key + 1);
}

// If many needles share the answer of the one at `from`, whose bin is `bin`, fills it in for them
// all and returns how many they are. Otherwise it returns 0.
static size_t fill_shared_answer(const ord__locating *job, size_t from, size_t bin) {
  size_t length = job->haystack.length, count = job->needles->count;
  if (job->is_progressive || count - from < ORD__NEEDLES_TO_FILL) return 0;
  ord__needle_stretch stretch = {job, INT64_MAX};
  bool found = false;
  if (bin < length) {
    int64_t next = ord__key_at(&job->haystack, bin);
    found = next == ord__needle_key(job, from);
    stretch.last_key = job->question == ORD__BEFORE || found ? next : next - 1;
  }
  size_t least_end = from + ORD__NEEDLES_TO_FILL;
  if (!ord__is_in_stretch(&stretch, least_end - 1)) return 0;
  ord__bracket range = ord__gallop(ord__is_in_stretch, &stretch, least_end, count,
                                   2 * (count / length) + ORD__NEEDLES_TO_FILL);
  size_t end = job->needles->type == job->haystack.type
                   ? bisect_needles(job, range, stretch.last_key)
                   : ord__bisect(ord__is_in_stretch, &stretch, range);
  ord__fill_answers(job->answers, from, end - from,
                    job->question == ORD__FIRST && !found ? length : bin, length);
  return end - from;
}

// Returns how many needles to take at a time, given about `ratio` cells of the haystack to each.
static size_t needles_per_block(const ord__locating *job, size_t ratio) {
  // Where answers are mostly shared, a block should end before the next long stretch does.
  if (job->needles->count / ORD__NEEDLES_TO_FILL > job->haystack.length) {
    return ORD__NEEDLES_TO_FILL;
  }
  if (ratio > ORD__MERGE_RATIO) return ORD__SEARCH_BLOCK;
  // The block's part of the haystack should fit a merge, with a quarter to spare for uneven data.
  size_t room = ORD__MERGE_BYTES / ord__width(ord__key_type(job->haystack.type));
  return ord__min(ORD__SEARCH_BLOCK, room * 3 / 4 / ratio);
}

void ord__locate_sorted(ord__call *call, const ord__locating *job) {
  bool inclusive = job->question == ORD__THROUGH;
  size_t count = job->needles->count, ratio = job->haystack.length / count + 1;
  size_t step = needles_per_block(job, ratio);
  ord__bracket range = {0, 0};
  for (size_t done = 0, n = 0; done < count; done += n) {
    // The first needle could be anywhere, so a step of SIZE_MAX makes its gallop a binary search.
    range.low = ord__bin_near(&job->haystack, ord__needle_key(job, done), inclusive, range.high,
                              done ? ratio : SIZE_MAX);
    range.high = range.low;
    n = fill_shared_answer(job, done, range.low);
    if (n > 0) {
      ord__note(call, "gallop and fill");
      continue;
    }
    n = ord__min(count - done, step);
    range.high = ord__bin_near(&job->haystack, ord__needle_key(job, done + n - 1), inclusive,
                               range.low, n * ratio);
    bool merged =
        ord__is_mergeable(job, done, n, range) && ord__locate_by_merge(job, done, n, range);
    ord__note(call, merged ? "merge" : "binary search");
    if (!merged) ord__locate_block(job, done, n, range, NULL);
  }
}

bool ord__is_worth_swapping(const ord__locating *job) {
  const ord__keys *haystack = &job->haystack;
  ord_type type = haystack->type;
  int64_t last =
      job->backward ? ~ord__key_at(haystack, 0) : ord__key_at(haystack, haystack->length - 1);
  // Swapping may search for the next key up from each cell's, so the last cell must have one.
  return job->question != ORD__FIRST && job->needles->type == type &&
         last != ord__greatest_key(ord__key_type(type)) &&
         haystack->length < job->needles->count / ORD__NEEDLES_TO_SWAP;
}

// Each cell of the haystack, taken in the needles' direction, ends a stretch of equal answers.
void ord__locate_by_swapping(const ord__locating *job) {
  const ord__keys *haystack = &job->haystack;
  size_t length = haystack->length, written = 0;
  ord_type type = haystack->type, key_type = ord__key_type(type);
  ord__keys needles = {job->needles->data, job->needles->count,
                       job->backward ? ~haystack->flip : haystack->flip, type};
  ord__search_block keys, ends;
  for (size_t done = 0; done < length; done += ORD__SEARCH_BLOCK) {
    size_t n = ord__min(length - done, ORD__SEARCH_BLOCK);
    kernel_keys(type, job->backward ? ends.at : keys.at, haystack->data,
                job->backward ? length - done - n : done, n, needles.flip, 0);
    if (job->backward) kernel_reverse(key_type, keys.at, ends.at, n);
    // Raising a cell's key puts the needles that equal it in the stretch that it ends.
    if ((job->question == ORD__BEFORE) != job->backward) kernel_raise(key_type, keys.at, n);
    ends.at[0] = (int64_t)written;
    ord__bin_sorted_keys(ends.at + 1, &needles, (ord__bracket){written, needles.length}, keys.at,
                         n);
    // A false flag can make a stretch end before the one before it.
    for (size_t i = 1; i <= n; i++) {
      written = ord__max(written, (size_t)ends.at[i]);
      ends.at[i] = (int64_t)written;
    }
    ord_array *answers = job->answers;
    kernel_progression(answers->type, keys.at, job->backward ? length - done : done,
                       job->backward ? UINT64_MAX : 1, n);
    ord__put_runs(answers, keys.at, ends.at, n);
  }
  ord__put_run(job->answers, written, needles.length, ord__whole(job->backward ? 0 : length));
}
