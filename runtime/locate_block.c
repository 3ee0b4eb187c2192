// Locating one block of needles, by a merge or a batch of binary searches.
#include "locate.h"

// Reads n keys in the order in which the needles are taken, using `spare` on the way.
static void read_keys(const ord__locating *l, size_t from, size_t n, ord__search_block *out,
                      ord__search_block *spare) {
  ord_type type = l->haystack.type;
  ord__place first = ord__at(l->needles, l->backward ? l->needles->count - from - n : from);
  ord__read_keys(l->backward ? spare->at : out->at, type, first, n, l->haystack.flip);
  if (l->backward) kernel_reverse(ord__key_type(type), out->at, spare->at, n);
}

static void pad(ord_type key_type, void *keys, size_t n) {
  ord__elements greatest;
  ord__store_whole(key_type, &greatest, 0, ord__greatest_key(key_type));
  kernel_fill(key_type, (char *)keys + n * ord__width(key_type), &greatest, ORD__RANK_GROUP);
}

static bool is_mergeable(const ord__locating *l, size_t n, ord__bracket range) {
  size_t span = range.high - range.low;
  return span <= ORD__MERGE_RATIO * n &&
         span * ord__width(ord__key_type(l->haystack.type)) <= ORD__MERGE_BYTES;
}

// Writes the ranks of n keys or, with `marks`, a bit for each that says whether it is present.
static __attribute__((noinline)) void merge(const ord__locating *l, ord__search_block *out,
                                            ord__search_block *keys, size_t from, size_t n,
                                            ord__bracket range, bool marks) {
  _Alignas(64) char among[ORD__MERGE_BYTES + 2 * ORD__SLACK];
  const ord__keys *haystack = &l->haystack;
  ord_type key_type = ord__key_type(haystack->type);
  // With the cell at the last rank, which may equal the last key.
  size_t count = ord__min(range.high + 1, haystack->length) - range.low;
  kernel_keys(haystack->type, among, haystack->data, range.low, count, haystack->flip);
  pad(key_type, among, count);
  pad(key_type, keys->at, n);
  size_t next_needle = l->backward ? l->needles->count - from - 2 * n : from + n;
  const uintptr_t upcoming[] = {
      (uintptr_t)haystack->data + ord__bytes(haystack->type, range.high),
      (uintptr_t)l->needles->data + ord__bytes(l->needles->type, next_needle)};
  if (marks) {
    kernel_mark_among(key_type, (uint8_t *)out->at, among, keys->at, n, upcoming);
  } else {
    kernel_rank(key_type, out->at, among, keys->at, n, range.low, upcoming);
  }
}

static size_t add_skips(const ord__locating *l, size_t from, size_t n, int64_t *ranks) {
  size_t first = l->backward ? l->needles->count - from - n : from;
  return kernel_add_skips(l->skips->type, ranks, ord__address(l->skips, first), n, l->backward);
}

// Finds the ranks of n keys, which ascend and have theirs in this range unless there is a table.
static void rank_block(ord__call *call, const ord__locating *l, ord__search_block *ranks,
                       ord__search_block *keys, size_t from, size_t n, ord__bracket range,
                       const ord__rank_table *table) {
  ord_type key_type = ord__key_type(l->haystack.type);
  if (table) {
    kernel_start_ranks(key_type, ranks->at, keys->at, n, table->starts, table->range.low,
                       table->range.span, table->shift);
    kernel_bisect(l->haystack.type, ranks->at, &l->haystack, table->span, keys->at, n);
  } else if (is_mergeable(l, n, range)) {
    ord__note(call, "merge");
    merge(l, ranks, keys, from, n, range, false);
  } else {
    ord__note(call, "binary search");
    ord__rank_sorted(ranks->at, &l->haystack, range, keys->at, n);
  }
}

void ord__locate_block(ord__call *call, const ord__locating *l, size_t from, size_t n,
                       ord__bracket range, const ord__rank_table *table) {
  ord__search_block keys, ranks;
  ord_type type = l->haystack.type, key_type = ord__key_type(type);
  size_t length = l->haystack.length;
  read_keys(l, from, n, &keys, &ranks);
  if (l->answers->type == ORD_BIT && !table && is_mergeable(l, n, range) &&
      ord__needle_key(l, from + n - 1) != ord__greatest_key(key_type)) {
    ord__note(call, "merge");
    merge(l, &ranks, &keys, from, n, range, true);
    kernel_copy_bits(l->answers->data, from, (const uint8_t *)ranks.at, 0, n);
    return;
  }
  bool stuck = l->question == ORD__THROUGH && kernel_raise(key_type, keys.at, n);
  rank_block(call, l, &ranks, &keys, from, n, range, table);
  for (size_t i = 0; stuck && i < n; i++) {
    if (ord__needle_key(l, from + i) == ord__greatest_key(key_type)) ranks.at[i] = (int64_t)length;
  }
  size_t skipped = l->skips ? add_skips(l, from, n, ranks.at) : 0;
  if (l->question == ORD__FIRST) {
    kernel_confirm(type, ranks.at, &l->haystack, keys.at, n, range.high + skipped < length);
  }
  ord__write_answers(l->answers, from, ranks.at, n, length);
}
