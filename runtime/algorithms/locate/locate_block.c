#include "algorithms/locate/locate_block.h"

void ord__read_needles(const ord__locating *l, size_t from, size_t n, void *out,
                       ord__search_block *spare) {
  ord_type type = l->haystack.type;
  ord__place first = ord__at(l->needles, ord__first_needle(l, from, n));
  ord__read_keys(l->backward ? spare->at : out, type, first, n, l->haystack.flip);
  if (l->backward) kernel_reverse(ord__key_type(type), out, spare->at, n);
}

size_t ord__equals_before(const ord__locating *l, size_t i) {
  int64_t key = ord__needle_key(l, i);
  if (i == 0 || ord__needle_key(l, i - 1) != key) return 0;
  if (key == INT64_MIN) return i;
  return i - ord__bisect(ord__is_in_stretch, &(ord__needle_stretch){l, key - 1},
                         (ord__bracket){0, i - 1});
}

static __attribute__((noinline)) void add_skips(const ord__locating *l, size_t from, size_t n,
                                                int64_t *bins) {
  ord__search_block block;
  const int64_t *skips =
      ord__read_as(ORD_I64, block.at, l->skips, ord__first_needle(l, from, n), n);
  for (size_t i = 0; i < n; i++) bins[i] += skips[l->backward ? n - 1 - i : i];
}

static __attribute__((noinline)) void add_repeats(const ord__locating *l, size_t from, size_t n,
                                                  const void *keys, int64_t *bins) {
  ord_type key_type = ord__key_type(l->haystack.type);
  int64_t repeats = (int64_t)ord__equals_before(l, from);
  bins[0] += repeats;
  for (size_t i = 1; i < n; i++) {
    repeats = (repeats + 1) & -(ord__key(key_type, keys, i) == ord__key(key_type, keys, i - 1));
    bins[i] += repeats;
  }
}

void ord__locate_block(const ord__locating *l, size_t from, size_t n, ord__bracket range,
                       const ord__bin_table *table) {
  ord__search_block keys, bins;
  ord_type type = l->haystack.type, key_type = ord__key_type(type);
  size_t length = l->haystack.length;
  if (n == 0) return;
  ord__read_needles(l, from, n, keys.at, &bins);
  bool stuck = l->question == ORD__THROUGH && kernel_raise(key_type, keys.at, n);
  if (table) {
    kernel_start_bins(key_type, bins.at, keys.at, n, table->starts, table->range.low,
                      table->range.span, table->shift);
    kernel_bisect(type, bins.at, &l->haystack, table->span, keys.at, n);
  } else {
    ord__bin_sorted_keys(bins.at, &l->haystack, range, keys.at, n);
  }
  for (size_t i = 0; stuck && i < n; i++) {
    if (ord__needle_key(l, from + i) == ord__greatest_key(key_type)) bins.at[i] = (int64_t)length;
  }
  if (l->skips) {
    add_skips(l, from, n, bins.at);
  } else if (l->is_progressive) {
    add_repeats(l, from, n, keys.at, bins.at);
  }
  if (l->question == ORD__FIRST) kernel_confirm(type, bins.at, &l->haystack, keys.at, n);
  ord__write_answers(l->answers, from, bins.at, n, length);
}
