// Searching a sorted haystack.
//
// Sorted needles are taken in the haystack's direction, and each stretch of them chooses for
// itself, so that the cost moves smoothly between O(m log(n/m)) and O(m + n):
//
//   far more of them than cells      for Bins, find the cells among the needles, and fill
//   many share one answer            gallop to the last of them, and fill
//   as dense as the haystack         a vector merge with the part of it that they span
//   sparser, or not sorted at all    batched binary search; many start from a table of ranks
//   rows, or types that do not meet  a gallop or a binary search for each, by comparison
#include "elements.h"
#include "gallop.h"
#include "key_blocks.h"
#include "search.h"

typedef struct {
  ord__keys haystack;
  const ord_array *needles;
  bool backward;  // the needles are read from the last
  ord__question question;
  const ord_array *skips;
  ord_array *answers;
} locating;

typedef struct {
  _Alignas(64) int64_t at[ORD__SEARCH_BLOCK + 2 * (size_t)ORD__SLACK / sizeof(int64_t)];
} search_block;

static int64_t needle_key(const locating *l, size_t i) {
  return ord__key_as(l->haystack.type,
                     ord__at(l->needles, l->backward ? l->needles->count - 1 - i : i)) ^
         l->haystack.flip;
}

// Reads n keys in the order in which the needles are taken, using `spare` on the way.
static void read_keys(const locating *l, size_t from, size_t n, search_block *out,
                      search_block *spare) {
  ord_type type = l->haystack.type;
  ord__place first = ord__at(l->needles, l->backward ? l->needles->count - from - n : from);
  ord__read_keys(l->backward ? spare->at : out->at, type, first, n, l->haystack.flip);
  if (l->backward) kernel_reverse(ord__key_type(type), out->at, spare->at, n);
}

static int64_t greatest_key(ord_type key_type) {
  return key_type == ORD_I32 ? INT32_MAX : INT64_MAX;
}

static void pad(ord_type key_type, void *keys, size_t n) {
  ord__elements greatest;
  ord__store_whole(key_type, &greatest, 0, greatest_key(key_type));
  kernel_fill(key_type, (char *)keys + n * ord__width(key_type), &greatest, ORD__RANK_GROUP);
}

static bool is_mergeable(const locating *l, size_t n, ord__bracket range) {
  size_t span = range.high - range.low;
  return span <= ORD__MERGE_RATIO * n &&
         span * ord__width(ord__key_type(l->haystack.type)) <= ORD__MERGE_BYTES;
}

// Writes the ranks of n keys or, with `marks`, a bit for each that says whether it is present.
static __attribute__((noinline)) void merge(const locating *l, search_block *out,
                                            search_block *keys, size_t from, size_t n,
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

static size_t add_skips(const locating *l, size_t from, size_t n, int64_t *ranks) {
  size_t first = l->backward ? l->needles->count - from - n : from;
  return kernel_add_skips(l->skips->type, ranks, ord__address(l->skips, first), n, l->backward);
}

// The ranks of evenly spaced keys, from which a search for any key can start.
typedef struct {
  int64_t *starts;
  ord__key_range range;
  unsigned shift;  // turns a key's distance from the lowest into its place in `starts`
  size_t span;     // no rank is further than this from its start
} rank_table;

// Finds the ranks of n keys, which ascend and have theirs in this range unless there is a table.
static void rank_block(ord__call *call, const locating *l, search_block *ranks, search_block *keys,
                       size_t from, size_t n, ord__bracket range, const rank_table *table) {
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

static void locate_block(ord__call *call, const locating *l, size_t from, size_t n,
                         ord__bracket range, const rank_table *table) {
  search_block keys, ranks;
  ord_type type = l->haystack.type, key_type = ord__key_type(type);
  size_t length = l->haystack.length;
  read_keys(l, from, n, &keys, &ranks);
  if (l->answers->type == ORD_BIT && !table && is_mergeable(l, n, range) &&
      ord__key(key_type, keys.at, n - 1) != greatest_key(key_type)) {
    ord__note(call, "merge");
    merge(l, &ranks, &keys, from, n, range, true);
    kernel_copy_bits(l->answers->data, from, (const uint8_t *)ranks.at, 0, n);
    return;
  }
  bool stuck = l->question == ORD__THROUGH && kernel_raise(key_type, keys.at, n);
  rank_block(call, l, &ranks, &keys, from, n, range, table);
  for (size_t i = 0; stuck && i < n; i++) {
    if (needle_key(l, from + i) == greatest_key(key_type)) ranks.at[i] = (int64_t)length;
  }
  size_t skipped = l->skips ? add_skips(l, from, n, ranks.at) : 0;
  if (l->question == ORD__FIRST)
    kernel_confirm(type, ranks.at, &l->haystack, keys.at, n, range.high + skipped < length);
  ord__write_answers(l->answers, from, ranks.at, n, length);
}

static bool make_rank_table(ord__call *call, const locating *l, rank_table *table) {
  const ord__keys *haystack = &l->haystack;
  size_t length = haystack->length;
  size_t wanted =
      ord__min(ord__min(length, l->needles->count) / ORD__NEEDLES_PER_START, ORD__MOST_STARTS);
  table->range.low = ord__key_at(haystack, 0);
  table->range.span = (uint64_t)ord__key_at(haystack, length - 1) - (uint64_t)table->range.low;
  unsigned bits = ord__bit_length(table->range.span);
  table->shift = bits - (unsigned)ord__min(bits, ord__bit_length(wanted));
  size_t count = (size_t)(table->range.span >> table->shift) + 1;
  table->starts = ord__scratch(call, (count + 32) * sizeof *table->starts);
  if (!table->starts) return false;
  ord__note(call, "table of ranks");
  search_block keys;
  for (size_t done = 0; done < count; done += ORD__SEARCH_BLOCK) {
    size_t n = ord__min(count - done, ORD__SEARCH_BLOCK);
    kernel_progression(ord__key_type(haystack->type), keys.at,
                       (uint64_t)table->range.low + (done << table->shift),
                       (uint64_t)1 << table->shift, n);
    ord__rank_sorted(table->starts + done, haystack, (ord__bracket){0, length}, keys.at, n);
  }
  table->starts[count] = (int64_t)length;
  table->span = 0;
  for (size_t i = 0; i < count; i++)
    table->span = ord__max(table->span, (size_t)(table->starts[i + 1] - table->starts[i]));
  for (size_t i = 0; i < count; i++)
    table->starts[i] = (int64_t)ord__min((size_t)table->starts[i], length - table->span);
  return true;
}

static bool locate_unsorted(ord__call *call, const locating *l) {
  size_t count = l->needles->count, length = l->haystack.length;
  int64_t origin = 0;
  rank_table table = {&origin, {0, 0}, 0, length};
  ord__note(call, "binary search");
  if (count >= ORD__SEARCH_BLOCK && length >= 4 * (size_t)ORD__NEEDLES_PER_START &&
      !make_rank_table(call, l, &table))
    return false;
  for (size_t done = 0; done < count; done += ORD__SEARCH_BLOCK) {
    locate_block(call, l, done, ord__min(count - done, ORD__SEARCH_BLOCK),
                 (ord__bracket){0, length}, &table);
  }
  return true;
}

static void fill_answers(ord_array *answers, size_t at, size_t n, size_t position, size_t missing) {
  ord__fill_number(answers, at, n,
                   ord__whole(answers->type == ORD_BIT ? position != missing : position));
}

typedef struct {
  const locating *l;
  int64_t last_key;
} stretch;

static bool is_in_stretch(const void *context, size_t i) {
  const stretch *s = context;
  return needle_key(s->l, i) <= s->last_key;
}

// The first needle in this range, in the order taken, whose key is above this one.
static size_t bisect_needles(const locating *l, ord__bracket range, int64_t key) {
  size_t count = l->needles->count;
  ord__keys keys = {l->needles->data, count, l->backward ? ~l->haystack.flip : l->haystack.flip,
                    l->needles->type};
  if (l->backward)
    return count - kernel_bisect_one(keys.type, &keys, count - range.high, count - range.low, ~key);
  return key == INT64_MAX ? count
                          : kernel_bisect_one(keys.type, &keys, range.low, range.high, key + 1);
}

// Fills in the answer of the needle at `from`, whose rank this is, if many share it. Returns how
// many.
static size_t fill_shared_answer(const locating *l, size_t from, size_t rank) {
  size_t length = l->haystack.length, count = l->needles->count;
  if (l->skips || count - from < ORD__NEEDLES_TO_FILL) return 0;
  stretch s = {l, INT64_MAX};
  bool found = false;
  if (rank < length) {
    int64_t next = ord__key_at(&l->haystack, rank);
    found = next == needle_key(l, from);
    s.last_key = l->question == ORD__BEFORE || found ? next : next - 1;
  }
  size_t sure = from + ORD__NEEDLES_TO_FILL;
  if (!is_in_stretch(&s, sure - 1)) return 0;
  ord__bracket range =
      ord__gallop(is_in_stretch, &s, sure, count, 2 * (count / length) + ORD__NEEDLES_TO_FILL);
  size_t end = l->needles->type == l->haystack.type ? bisect_needles(l, range, s.last_key)
                                                    : ord__bisect(is_in_stretch, &s, range);
  fill_answers(l->answers, from, end - from, l->question == ORD__FIRST && !found ? length : rank,
               length);
  return end - from;
}

static void locate_sorted(ord__call *call, const locating *l) {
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
    range.low = ord__rank_near(&l->haystack, needle_key(l, done), inclusive, range.high,
                               done ? ratio : SIZE_MAX);
    range.high = range.low;
    n = fill_shared_answer(l, done, range.low);
    if (n > 0) {
      ord__note(call, "gallop and fill");
      continue;
    }
    n = ord__min(count - done, step);
    range.high =
        ord__rank_near(&l->haystack, needle_key(l, done + n - 1), inclusive, range.low, n * ratio);
    locate_block(call, l, done, n, range, NULL);
  }
}

static bool is_worth_swapping(const locating *l) {
  const ord__keys *haystack = &l->haystack;
  ord_type type = haystack->type;
  int64_t last =
      l->backward ? ~ord__key_at(haystack, 0) : ord__key_at(haystack, haystack->length - 1);
  return l->question != ORD__FIRST && l->needles->type == type &&
         last != greatest_key(ord__key_type(type)) &&
         haystack->length < l->needles->count / ORD__NEEDLES_TO_SWAP;
}

// Each cell of the haystack, taken in the needles' direction, ends a stretch of equal answers.
static void locate_by_swapping(const locating *l) {
  const ord__keys *haystack = &l->haystack;
  size_t length = haystack->length, written = 0;
  ord_type type = haystack->type, key_type = ord__key_type(type);
  ord__keys needles = {l->needles->data, l->needles->count,
                       l->backward ? ~haystack->flip : haystack->flip, type};
  search_block keys, ends;
  for (size_t done = 0; done < length; done += ORD__SEARCH_BLOCK) {
    size_t n = ord__min(length - done, ORD__SEARCH_BLOCK);
    kernel_keys(type, l->backward ? ends.at : keys.at, haystack->data,
                l->backward ? length - done - n : done, n, needles.flip);
    if (l->backward) kernel_reverse(key_type, keys.at, ends.at, n);
    if ((l->question == ORD__BEFORE) != l->backward) kernel_raise(key_type, keys.at, n);
    ord__rank_sorted(ends.at, &needles, (ord__bracket){written, needles.length}, keys.at, n);
    for (size_t i = 0; i < n; written = (size_t)ends.at[i++]) {
      size_t answer = l->backward ? length - done - i : done + i;
      kernel_fill(l->answers->type, ord__address(l->answers, written), &answer,
                  (size_t)ends.at[i] - written);
    }
  }
  ord__fill_number(l->answers, written, needles.length - written,
                   ord__whole(l->backward ? 0 : length));
}

static void locate_one(ord__call *call, const locating *l) {
  ord__note(call, "binary search");
  int64_t key = needle_key(l, 0);
  size_t length = l->haystack.length,
         rank = ord__rank(&l->haystack, key, l->question == ORD__THROUGH);
  if (l->question == ORD__FIRST && rank < length && ord__key_at(&l->haystack, rank) != key)
    rank = length;
  ord_array *answers = l->answers;
  if (answers->type == ORD_BIT) {
    *(uint8_t *)answers->data = rank < length;
  } else {
    ord__store_whole(answers->type, answers->data, 0, rank);
  }
}

static void locate_by_comparison(ord__call *call, const ord__search *s, unsigned direction,
                                 const locating *l) {
  ord__note(call, s->order ? "gallop by comparison" : "binary search by comparison");
  ord__cell_search search = {s->haystack,
                             s->needles,
                             0,
                             s->cell_size,
                             direction == ORD_ASC ? -1 : 1,
                             l->question == ORD__THROUGH};
  ord__integers block;
  for (size_t done = 0, rank = 0; done < s->count; done += ORD__BLOCK) {
    size_t n = ord__min(s->count - done, ORD__BLOCK);
    for (size_t i = 0; i < n; i++) {
      search.needle = l->backward ? s->count - 1 - done - i : done + i;
      ord__bracket range = {0, s->length};
      if (s->order)
        range =
            ord__gallop(ord__cell_comes_before, &search, rank, s->length, s->length / s->count + 1);
      size_t at = rank = ord__bisect(ord__cell_comes_before, &search, range);
      if (l->skips) at += (size_t)ord__element(l->skips, search.needle).whole;
      if (l->question == ORD__FIRST) {
        // From the rank on, the cells that do not come after the needle are its equals.
        ord__cell_search through = search;
        through.inclusive = true;
        if (at >= s->length || !ord__cell_comes_before(&through, at)) at = s->length;
      }
      block.at[i] = (int64_t)at;
    }
    ord__write_answers(l->answers, done, block.at, n, s->length);
  }
}

// The kernels read the haystack in its own type, so to use that of the needles it must be
// converted.
static bool settle_type(ord__call *call, ord__search *s) {
  if (s->type == ORD__BY_VALUE || s->type == s->haystack->type) return true;
  if (ord__bytes(s->type, s->length) >
      ord__bytes(s->haystack->type, s->length) + ord__bytes(s->type, s->count)) {
    s->type = ORD__BY_VALUE;
    return true;
  }
  s->haystack = ORD__TEMPORARY(call, ord__converted(call, s->haystack, s->type));
  return s->haystack;
}

bool ord__locate(ord__call *call, ord__search *s, unsigned direction, ord__question question,
                 const ord_array *skips, ord_array *answers) {
  if (s->length == 0 || s->count == 0) {
    fill_answers(answers, 0, s->count, 0, 0);
    return true;
  }
  if (!settle_type(call, s)) return false;
  // Finding the part of the haystack for a few needles takes longer than searching all of it.
  bool sorted = s->order && (s->count > ORD__SMALL_RESULT || s->type == ORD__BY_VALUE);
  locating l = {ord__keys_of(s->haystack, direction),
                s->needles,
                sorted && !(s->order & direction),
                question,
                skips,
                answers};
  if (sorted && s->type != ORD__BY_VALUE && is_worth_swapping(&l)) {
    ord__note(call, "search the needles and fill");
    locate_by_swapping(&l);
    return true;
  }
  if (l.backward) l.answers = ORD__TEMPORARY(call, ord__make_flat(call, answers->type, s->count));
  if (!l.answers) return false;
  if (s->type == ORD__BY_VALUE) {
    locate_by_comparison(call, s, direction, &l);
  } else if (s->count == 1) {
    locate_one(call, &l);
  } else if (sorted) {
    locate_sorted(call, &l);
  } else if (!locate_unsorted(call, &l)) {
    return false;
  }
  if (l.backward) ord__reverse_elements(answers->type, answers->data, l.answers->data, s->count);
  return true;
}
