#include "algorithms/locate/locate_block.h"

void ord__read_needles(const ord__locating *job, size_t from, size_t n, void *out,
                       ord__search_block *spare) {
  ord_type type = job->haystack.type;
  ord__place first = ord__at(job->needles, ord__first_needle(job, from, n));
  ord__read_keys(job->backward ? spare->at : out, type, first, n, job->haystack.flip);
  if (job->backward) kernel_reverse(ord__key_type(type), out, spare->at, n);
}

size_t ord__equals_before(const ord__locating *job, size_t i) {
  int64_t key = ord__needle_key(job, i);
  if (i == 0 || ord__needle_key(job, i - 1) != key) return 0;
  if (key == INT64_MIN) return i;
  ord__needle_stretch lesser = {job, key - 1};
  return i - ord__bisect(ord__is_in_stretch, &lesser, (ord__bracket){0, i - 1});
}

// Adds to each bin the count of earlier equal needles, as job->skips holds it.
static __attribute__((noinline)) void add_skips(const ord__locating *job, size_t from, size_t n,
                                                int64_t *bins) {
  ord__search_block block;
  const int64_t *skips =
      ord__read_as(ORD_I64, block.at, job->skips, ord__first_needle(job, from, n), n);
  for (size_t i = 0; i < n; i++) bins[i] += skips[job->backward ? n - 1 - i : i];
}

// Adds to each bin the count of earlier equal needles, which among sorted keys are its neighbours.
static __attribute__((noinline)) void add_repeats(const ord__locating *job, size_t from, size_t n,
                                                  const void *keys, int64_t *bins) {
  ord_type key_type = ord__key_type(job->haystack.type);
  int64_t repeats = (int64_t)ord__equals_before(job, from);
  bins[0] += repeats;
  for (size_t i = 1; i < n; i++) {
    bool is_repeat = ord__key(key_type, keys, i) == ord__key(key_type, keys, i - 1);
    // The mask starts the count again at each new key, without a branch.
    repeats = (repeats + 1) & -(int64_t)is_repeat;
    bins[i] += repeats;
  }
}

void ord__locate_block(const ord__locating *job, size_t from, size_t n, ord__bracket range,
                       const ord__bin_table *bin_table) {
  ord__search_block keys, bins;
  ord_type type = job->haystack.type, key_type = ord__key_type(type);
  size_t length = job->haystack.length;
  if (n == 0) return;
  ord__read_needles(job, from, n, keys.at, &bins);
  // The bin of the next key up counts a needle's equals too. The greatest possible key has no next
  // one, so its answer is corrected after the search.
  bool has_greatest = job->question == ORD__THROUGH && kernel_raise(key_type, keys.at, n);
  if (bin_table) {
    kernel_start_bins(key_type, bins.at, keys.at, n, bin_table->starts, bin_table->range.low,
                      bin_table->range.span, bin_table->shift);
    kernel_bisect(type, bins.at, &job->haystack, bin_table->span, keys.at, n);
  } else {
    ord__bin_sorted_keys(bins.at, &job->haystack, range, keys.at, n);
  }
  for (size_t i = 0; has_greatest && i < n; i++) {
    if (ord__needle_key(job, from + i) == ord__greatest_key(key_type)) bins.at[i] = (int64_t)length;
  }
  if (job->skips) {
    add_skips(job, from, n, bins.at);
  } else if (job->is_progressive) {
    add_repeats(job, from, n, keys.at, bins.at);
  }
  if (job->question == ORD__FIRST) kernel_confirm(type, bins.at, &job->haystack, keys.at, n);
  ord__write_answers(job->answers, from, bins.at, n, length);
}
