// Searching a sorted haystack.
//
// Sorted needles are taken in the haystack's direction, and each stretch of them chooses for
// itself, so that the cost moves smoothly between O(m log(n/m)) and O(m + n):
//
//   many share one answer            gallop to the last of them, and fill
//   as dense as the haystack         a vector merge with the part of it that they span
//   sparser, or not sorted at all    batched binary search
//   rows, or types that do not meet  a gallop or a binary search for each, by comparison
#include "elements.h"
#include "gallop.h"
#include "search.h"

typedef struct {
  ord__keys haystack, needles;
  bool backward;  // the needles are read from the last
  ord__question question;
  const ord_array *skips;
  ord_array *answers;
} locating;

typedef struct {
  _Alignas(64) int64_t at[ORD__SEARCH_BLOCK + ORD__SLACK / sizeof(int64_t)];
} search_block;

static int64_t needle_key(const locating *l, size_t i) {
  return ord__key_at(&l->needles, l->backward ? l->needles.length - 1 - i : i);
}

// Reads n keys in the order in which the needles are taken, using `spare` on the way.
static void read_keys(const locating *l, const ord__keys *keys, size_t from, size_t n,
                      search_block *out, search_block *spare) {
  if (!l->backward) {
    kernel_keys(keys->type, out->at, keys->data, from, n, keys->flip);
    return;
  }
  kernel_keys(keys->type, spare->at, keys->data, keys->length - from - n, n, keys->flip);
  kernel_reverse(ord__key_type(keys->type), out->at, spare->at, n);
}

static int64_t greatest_key(ord_type key_type) {
  return key_type == ORD_I32 ? INT32_MAX : INT64_MAX;
}

static void pad(ord_type key_type, void *keys, size_t n) {
  ord__elements greatest;
  ord__store_whole(key_type, &greatest, 0, greatest_key(key_type));
  kernel_fill(key_type, (char *)keys + n * ord__width(key_type), &greatest, ORD__RANK_GROUP);
}

static __attribute__((noinline)) void merge(const locating *l, int64_t *ranks, search_block *keys,
                                            size_t n, ord__bracket range) {
  _Alignas(64) char among[ORD__MERGE_BYTES + 2 * ORD__SLACK];
  const ord__keys *haystack = &l->haystack;
  ord_type key_type = ord__key_type(haystack->type);
  kernel_keys(haystack->type, among, haystack->data, range.low, range.high - range.low,
              haystack->flip);
  pad(key_type, among, range.high - range.low);
  pad(key_type, keys->at, n);
  kernel_rank(key_type, ranks, among, keys->at, n, range.low);
}

static void add_skips(const locating *l, size_t from, size_t n, int64_t *ranks) {
  size_t first = l->backward ? l->needles.length - from - n : from;
  kernel_add_skips(l->skips->type, ranks, ord__address(l->skips, first), n, l->backward);
}

// Answers n needles whose ranks lie in this range.
static void locate_block(ord__call *call, const locating *l, size_t from, size_t n,
                         ord__bracket range, bool sorted) {
  search_block keys, ranks;
  ord_type type = l->haystack.type, key_type = ord__key_type(type);
  read_keys(l, &l->needles, from, n, &keys, &ranks);
  bool stuck = l->question == ORD__THROUGH && kernel_raise(key_type, keys.at, n);
  size_t span = range.high - range.low;
  if (sorted && span <= ORD__MERGE_RATIO * n && span * ord__width(key_type) <= ORD__MERGE_BYTES) {
    ord__note(call, "merge");
    merge(l, ranks.at, &keys, n, range);
  } else {
    ord__note(call, "binary search");
    kernel_bisect(type, ranks.at, &l->haystack, range.low, range.high, keys.at, n);
  }
  for (size_t i = 0; stuck && i < n; i++) {
    if (needle_key(l, from + i) == greatest_key(key_type))
      ranks.at[i] = (int64_t)l->haystack.length;
  }
  if (l->skips) add_skips(l, from, n, ranks.at);
  if (l->question == ORD__FIRST) kernel_confirm(type, ranks.at, &l->haystack, keys.at, n);
  ord__write_answers(l->answers, from, ranks.at, n, l->haystack.length);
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

// Fills in the answer of the needle at `from`, whose rank this is, if many share it. Returns how
// many.
static size_t fill_shared_answer(const locating *l, size_t from, size_t rank) {
  size_t length = l->haystack.length, count = l->needles.length;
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
      ord__gallop(is_in_stretch, &s, sure, count, 2 * (size_t)ORD__NEEDLES_TO_FILL);
  ord__keys mirrored = l->needles;
  mirrored.flip = ~mirrored.flip;
  size_t end = range.high;
  if (range.low < range.high && l->backward) {
    end = count - kernel_bisect_one(mirrored.type, &mirrored, count - range.high, count - range.low,
                                    ~s.last_key);
  } else if (s.last_key < INT64_MAX && !l->backward) {
    end = kernel_bisect_one(l->needles.type, &l->needles, range.low, range.high, s.last_key + 1);
  }
  fill_answers(l->answers, from, end - from, l->question == ORD__FIRST && !found ? length : rank,
               length);
  return end - from;
}

static void locate_sorted(ord__call *call, const locating *l) {
  bool inclusive = l->question == ORD__THROUGH;
  // Fewer needles at a time where the haystack is denser, so that their part of it still fits a
  // merge.
  size_t count = l->needles.length, ratio = l->haystack.length / count + 1;
  size_t room = ORD__MERGE_BYTES / ord__width(ord__key_type(l->haystack.type));
  size_t step = ratio > ORD__MERGE_RATIO ? ORD__SEARCH_BLOCK
                                         : ord__min(ORD__SEARCH_BLOCK, room * 3 / 4 / ratio);
  ord__bracket range = {0, 0};
  for (size_t done = 0, n = 0; done < count; done += n) {
    range.low = ord__rank_near(&l->haystack, needle_key(l, done), inclusive, range.high, ratio);
    range.high = range.low;
    n = fill_shared_answer(l, done, range.low);
    if (n > 0) {
      ord__note(call, "gallop and fill");
      continue;
    }
    n = ord__min(count - done, step);
    range.high =
        ord__rank_near(&l->haystack, needle_key(l, done + n - 1), inclusive, range.low, n * ratio);
    locate_block(call, l, done, n, range, true);
  }
}

static void locate_one(ord__call *call, const locating *l) {
  ord__note(call, "binary search");
  int64_t key = ord__key_at(&l->needles, 0);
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

bool ord__locate(ord__call *call, const ord__search *s, unsigned direction, ord__question question,
                 const ord_array *skips, ord_array *answers) {
  // Sorting out a few needles takes longer than searching for each.
  bool sorted = s->order && (s->count > ORD__SMALL_RESULT || !ord__is_keyed(s));
  locating l = {ord__keys_of(s->haystack, direction),
                ord__keys_of(s->needles, direction),
                sorted && !(s->order & direction),
                question,
                skips,
                answers};
  if (s->length == 0 || s->count == 0) {
    fill_answers(answers, 0, s->count, 0, 0);
    return true;
  }
  if (l.backward) l.answers = ORD__TEMPORARY(call, ord__make_flat(call, answers->type, s->count));
  if (!l.answers) return false;
  if (!ord__is_keyed(s)) {
    locate_by_comparison(call, s, direction, &l);
  } else if (s->count == 1) {
    locate_one(call, &l);
  } else if (sorted) {
    locate_sorted(call, &l);
  } else {
    for (size_t done = 0; done < s->count; done += ORD__SEARCH_BLOCK) {
      locate_block(call, &l, done, ord__min(s->count - done, ORD__SEARCH_BLOCK),
                   (ord__bracket){0, s->length}, false);
    }
  }
  if (l.backward) ord__reverse_elements(answers->type, answers->data, l.answers->data, s->count);
  return true;
}
