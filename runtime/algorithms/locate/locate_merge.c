#include "algorithms/locate/locate_merge.h"

#include "algorithms/locate/locate_block.h"

// How many cells past the range are read along with it. The merge may read two groups of keys too
// far, and so may the check that each bin holds its needle. That check also allows for bins that a
// false flag has put one group too far.
enum { MARGIN = 5 * ORD__MERGE_GROUP };

// The form in which both sides are merged: each key plus `shift`, as an integer of this type.
typedef struct {
  ord_type type;
  int64_t shift;
} key_form;

typedef struct {
  const ord__locating *job;
  size_t from, n;
  ord__bracket range;
  ord__keys window;  // the haystack from the start of the range
  const void *keys;  // the needles' keys, in their own array or in key_block
  ord__search_block key_block, bins;
  _Alignas(
      ORD__LINE) char buffer[ORD__MERGE_BYTES + (MARGIN + 2 * ORD__MERGE_GROUP) * sizeof(int64_t)];
} merging;

bool ord__is_mergeable(const ord__locating *job, size_t from, size_t n, ord__bracket range) {
  ord_type key_type = ord__key_type(job->haystack.type);
  size_t span = range.high - range.low;
  if (span > ORD__MERGE_RATIO * n || span * ord__width(key_type) > ORD__MERGE_BYTES) return false;
  // A merge counts positions in 32 bits from the start of the range, skipped equals included.
  if (job->is_progressive && job->needles->count > INT32_MAX / 2) return false;
  // The kernel that checks whether a bin holds its needle does not take bits.
  if (job->haystack.type == ORD_BIT) return false;
  // A needle with the greatest possible key would be found in the padding, and has no next key up
  // whose bin would count its equals.
  bool avoids_greatest = job->answers->type == ORD_BIT || job->question == ORD__THROUGH;
  return !(avoids_greatest && ord__needle_key(job, from + n - 1) == ord__greatest_key(key_type));
}

// Returns the form for a merge with the haystack up to `end`. Keys of 64 bits, such as times,
// mostly lie close enough together to merge in 32, which is twice as fast.
static key_form choose_form(const merging *merge, size_t end) {
  const ord__keys *haystack = &merge->job->haystack;
  if (ord__key_type(haystack->type) == ORD_I32) return (key_form){ORD_I32, 0};
  int64_t low = ord__needle_key(merge->job, merge->from),
          high = ord__needle_key(merge->job, merge->from + merge->n - 1);
  if (ord__key_at(haystack, end - 1) > high) high = ord__key_at(haystack, end - 1);
  bool are_close = (uint64_t)high - (uint64_t)low < UINT32_MAX;
  return are_close ? (key_form){ORD_I32, INT32_MIN - low} : (key_form){ORD_I64, 0};
}

// Returns whether a list's elements are already keys in this form, and so can be merged in place.
static bool has_form(const ord__keys *list, key_form form) {
  return list->type == form.type && !list->flip && !form.shift;
}

static void read_in_form(void *out, const ord__keys *list, size_t from, size_t n, key_form form) {
  if (form.type == ord__key_type(list->type)) {
    kernel_keys(list->type, out, list->data, from, n, list->flip, form.shift);
  } else {
    kernel_narrow_keys(list->type, out, list->data, from, n, list->flip, form.shift);
  }
}

// Sets merge->keys to the needles in this form. They are copied and padded, unless they have the
// form already and the needles after them can serve as the padding.
static void read_needles(merging *merge, key_form form) {
  const ord__locating *job = merge->job;
  ord__keys list = {job->needles->data, job->needles->count, job->haystack.flip,
                    job->needles->type};
  size_t from = merge->from, n = merge->n;
  if (list.type != job->haystack.type || job->backward) {
    ord__read_needles(job, from, n, merge->buffer, &merge->bins);
    list = (ord__keys){merge->buffer, n, 0, ord__key_type(job->haystack.type)};
    from = 0;
  }
  // The bin of the next key counts a needle's equals too.
  form.shift += job->question == ORD__THROUGH;
  if (has_form(&list, form) && n % ORD__MERGE_GROUP == 0 &&
      from + n + ORD__MERGE_GROUP <= list.length) {
    merge->keys = (const char *)list.data + from * ord__width(form.type);
    return;
  }
  merge->keys = merge->key_block.at;
  read_in_form(merge->key_block.at, &list, from, n, form);
  ord__pad_keys(form.type, merge->key_block.at, n, ord__key(form.type, merge->keys, n - 1));
}

// Sets merge->window to the haystack from the start of the range to at least `end`, in this form.
// It is copied and padded, unless it has the form already and reaches a whole margin past the
// range.
static void read_window(merging *merge, size_t end, key_form form) {
  const ord__keys *haystack = &merge->job->haystack;
  merge->window = (ord__keys){merge->buffer, end - merge->range.low, 0, form.type};
  if (has_form(haystack, form) && end == merge->range.high + MARGIN) {
    merge->window.data = (const char *)haystack->data + merge->range.low * ord__width(form.type);
    merge->window.length = haystack->length - merge->range.low;
    return;
  }
  read_in_form(merge->buffer, haystack, merge->range.low, merge->window.length, form);
  ord__pad_keys(form.type, merge->buffer, merge->window.length, ord__greatest_key(form.type));
}

// For a progressive search, writes to `at` each bin plus the count of equal cells that its needle
// skips. Returns a bound on those counts.
static size_t pass_over_equals(const merging *merge, int32_t *at, const int32_t *bins) {
  const ord__locating *job = merge->job;
  if (!job->skips) {
    return kernel_skip_repeats(merge->window.type, at, bins, merge->keys, merge->n,
                               ord__equals_before(job, merge->from));
  }
  const void *skips = ord__address(job->skips, ord__first_needle(job, merge->from, merge->n));
  return kernel_skip_bins(job->skips->type, at, bins, skips, merge->n, job->backward);
}

// Replaces by -1 each position in `at` that does not hold its needle. No position is past `last`.
// If skipping equals may have led beyond the window, it reads the haystack itself instead.
static void confirm(merging *merge, int32_t *at, const int32_t *bins, size_t last) {
  const ord__locating *job = merge->job;
  if (last < merge->window.length ||
      merge->range.low + merge->window.length == job->haystack.length) {
    kernel_confirm_bins(merge->window.type, at, bins, &merge->window, 0, last, merge->keys,
                        merge->n);
    return;
  }
  ord__read_needles(job, merge->from, merge->n, merge->key_block.at,
                    (ord__search_block *)merge->buffer);
  kernel_confirm_bins(job->haystack.type, at, bins, &job->haystack, merge->range.low, last,
                      merge->key_block.at, merge->n);
}

bool ord__locate_by_merge(const ord__locating *job, size_t from, size_t n, ord__bracket range) {
  // An initializer would clear the large buffers too.
  merging merge;
  merge.job = job;
  merge.from = from;
  merge.n = n;
  merge.range = range;
  const ord__keys *haystack = &job->haystack;
  size_t end = ord__min(range.high + MARGIN, haystack->length);
  key_form form = choose_form(&merge, end);
  read_needles(&merge, form);
  read_window(&merge, end, form);
  // The kernel fetches the next block's cells and needles while it merges this one's.
  size_t next_needle = ord__first_needle(job, from + n, n);
  const ord__upcoming upcoming = {
      (uintptr_t)haystack->data + ord__bytes(haystack->type, range.high),
      (uintptr_t)job->needles->data + ord__bytes(job->needles->type, next_needle),
      form.type != ord__key_type(haystack->type)};
  size_t span = range.high - range.low;
  if (job->answers->type == ORD_BIT) {
    uint8_t *marks = (uint8_t *)merge.bins.at;
    if (!kernel_mark_among(form.type, marks, merge.window.data, span, merge.keys, n, &upcoming)) {
      return false;
    }
    kernel_copy_bits(job->answers->data, from, marks, 0, n);
    return true;
  }
  int32_t *bins = (int32_t *)merge.bins.at, *at = bins;
  if (!kernel_bin_among(form.type, bins, merge.window.data, span, merge.keys, n, &upcoming)) {
    return false;
  }
  size_t last = span + ORD__MERGE_GROUP;
  if (job->is_progressive) {
    // The bins have 32 bits, so the second half of their block is free for the positions.
    at += ORD__SEARCH_BLOCK + ORD__MERGE_GROUP;
    last += pass_over_equals(&merge, at, bins);
  }
  if (job->question == ORD__FIRST) confirm(&merge, at, bins, last);
  kernel_write_bins(job->answers->type, ord__address(job->answers, from), at, n, range.low,
                    haystack->length);
  return true;
}
