// Locating one block of needles, by a merge or a batch of binary searches.
#include "locate.h"

static size_t first_needle(const ord__locating *l, size_t from, size_t n) {
  return l->backward ? l->needles->count - from - n : from;
}

// Reads n keys in the order in which the needles are taken, using `spare` on the way.
static void read_keys(const ord__locating *l, size_t from, size_t n, ord__search_block *out,
                      ord__search_block *spare) {
  ord_type type = l->haystack.type;
  ord__place first = ord__at(l->needles, first_needle(l, from, n));
  ord__read_keys(l->backward ? spare->at : out->at, type, first, n, l->haystack.flip);
  if (l->backward) kernel_reverse(ord__key_type(type), out->at, spare->at, n);
}

// A merge counts positions in 32 bits from the start of the range, and confirms none among bits.
static bool is_mergeable(const ord__locating *l, size_t n, ord__bracket range) {
  size_t span = range.high - range.low;
  return span <= ORD__MERGE_RATIO * n &&
         span * ord__width(ord__key_type(l->haystack.type)) <= ORD__MERGE_BYTES &&
         (!l->skips || l->needles->count <= INT32_MAX / 2) && l->haystack.type != ORD_BIT;
}

// The keys of the haystack from the start of the range to a group past its end.
static const void *read_haystack(const ord__keys *haystack, ord__bracket range, char *buffer) {
  ord_type key_type = ord__key_type(haystack->type);
  size_t end = range.high + ORD__RANK_GROUP;
  if (haystack->type == key_type && !haystack->flip && end <= haystack->length) {
    return (const char *)haystack->data + range.low * ord__width(key_type);
  }
  size_t count = ord__min(end, haystack->length) - range.low;
  kernel_keys(haystack->type, buffer, haystack->data, range.low, count, haystack->flip);
  ord__pad_keys(key_type, buffer, count, ord__greatest_key(key_type));
  return buffer;
}

// Writes the ranks of n keys in 32 bits from the start of the range or, if the answers are bits,
// whether each is present.
static __attribute__((noinline)) void merge(const ord__locating *l, void *out, void *keys,
                                            size_t from, size_t n, ord__bracket range) {
  _Alignas(64) char buffer[ORD__MERGE_BYTES + 2 * ORD__SLACK];
  const ord__keys *haystack = &l->haystack;
  ord_type key_type = ord__key_type(haystack->type);
  const void *among = read_haystack(haystack, range, buffer);
  if (n % ORD__RANK_GROUP) ord__pad_keys(key_type, keys, n, ord__key(key_type, keys, n - 1));
  const uintptr_t upcoming[] = {
      (uintptr_t)haystack->data + ord__bytes(haystack->type, range.high),
      (uintptr_t)l->needles->data + ord__bytes(l->needles->type, first_needle(l, from + n, n))};
  if (l->answers->type == ORD_BIT) {
    kernel_mark_among(key_type, out, among, keys, n, upcoming);
  } else {
    kernel_rank(key_type, out, among, keys, n, upcoming);
  }
}

static void answer_by_merge(const ord__locating *l, void *keys, ord__search_block *spare,
                            size_t from, size_t n, ord__bracket range) {
  int32_t *ranks = (int32_t *)spare->at;
  merge(l, ranks, keys, from, n, range);
  if (l->answers->type == ORD_BIT) {
    kernel_copy_bits(l->answers->data, from, (const uint8_t *)ranks, 0, n);
    return;
  }
  size_t last = range.high - range.low;
  int32_t *at = l->skips ? ranks + ORD__SEARCH_BLOCK + ORD__RANK_GROUP : ranks;
  if (l->skips) {
    last += kernel_skip_ranks(l->skips->type, at, ranks,
                              ord__address(l->skips, first_needle(l, from, n)), n, l->backward);
  }
  if (l->question == ORD__FIRST)
    kernel_confirm_ranks(l->haystack.type, at, ranks, &l->haystack, range.low, last, keys, n);
  kernel_write_ranks(l->answers->type, ord__address(l->answers, from), at, n, range.low,
                     l->haystack.length);
}

static __attribute__((noinline)) void add_skips(const ord__locating *l, size_t from, size_t n,
                                                int64_t *ranks) {
  ord__search_block block;
  const int64_t *skips = ord__read_as(ORD_I64, block.at, l->skips, first_needle(l, from, n), n);
  for (size_t i = 0; i < n; i++) ranks[i] += skips[l->backward ? n - 1 - i : i];
}

// Whether the needles can be merged where they are: as keys that need no raising and no padding.
static bool are_keys(const ord__locating *l, size_t n) {
  ord_type type = l->needles->type;
  return type == l->haystack.type && type == ord__key_type(type) && !l->haystack.flip &&
         !l->backward && l->question != ORD__THROUGH && n % ORD__RANK_GROUP == 0;
}

void ord__locate_block(ord__call *call, const ord__locating *l, size_t from, size_t n,
                       ord__bracket range, const ord__rank_table *table) {
  ord__search_block keys, ranks;
  ord_type type = l->haystack.type, key_type = ord__key_type(type);
  size_t length = l->haystack.length;
  int64_t greatest = ord__greatest_key(key_type);
  if (n == 0) return;
  bool merges = !table && is_mergeable(l, n, range);
  // The greatest key would match the padding of a merge, and has no next one to be raised to.
  if (l->answers->type == ORD_BIT && ord__needle_key(l, from + n - 1) == greatest) merges = false;
  bool in_place = merges && are_keys(l, n);
  if (!in_place) read_keys(l, from, n, &keys, &ranks);
  bool stuck = l->question == ORD__THROUGH && kernel_raise(key_type, keys.at, n);
  if (table) {
    kernel_start_ranks(key_type, ranks.at, keys.at, n, table->starts, table->range.low,
                       table->range.span, table->shift);
    kernel_bisect(type, ranks.at, &l->haystack, table->span, keys.at, n);
  } else if (merges && !stuck) {
    ord__note(call, "merge");
    answer_by_merge(l, in_place ? ord__address(l->needles, from) : (void *)keys.at, &ranks, from, n,
                    range);
    return;
  } else {
    ord__note(call, "binary search");
    ord__rank_sorted(ranks.at, &l->haystack, range, keys.at, n);
  }
  for (size_t i = 0; stuck && i < n; i++) {
    if (ord__needle_key(l, from + i) == greatest) ranks.at[i] = (int64_t)length;
  }
  if (l->skips) add_skips(l, from, n, ranks.at);
  if (l->question == ORD__FIRST) kernel_confirm(type, ranks.at, &l->haystack, keys.at, n);
  ord__write_answers(l->answers, from, ranks.at, n, length);
}
