// Searching a sorted haystack.
//
// Sorted needles are taken in the haystack's direction, and each stretch of them chooses for
// itself, so that the cost moves smoothly between O(m log(n/m)) and O(m + n):
//
//   far more of them than cells      for Bins, find the cells among the needles, and fill
//   many share one answer            gallop to the last of them, and fill
//   as dense as the haystack         a vector merge with the part of it that they span
//   sparser                          a merge with samples of it, then a batched binary search
//   not sorted at all                a batched binary search; many start from a table of ranks
//   rows, or types that do not meet  a gallop or a binary search for each, by comparison
#ifndef ORD__LOCATE_H
#define ORD__LOCATE_H

#include "gallop.h"
#include "key_blocks.h"
#include "search.h"

typedef struct {
  ord__keys haystack;
  const ord_array *needles;
  bool backward;  // the needles are read from the last
  // Each needle passes over as many equals as came before it. Sorted needles taken forward count
  // those on the way, and for others `skips` holds the counts.
  bool is_progressive;
  const ord_array *skips;
  ord__question question;  // not ORD__FIRST_UNUSED
  ord_array *answers;
} ord__locating;

typedef struct {
  _Alignas(64) int64_t at[ORD__SEARCH_BLOCK + 2 * (size_t)ORD__SLACK / sizeof(int64_t)];
} ord__search_block;

// The ranks of evenly spaced keys, from which a search for any key can start.
typedef struct {
  int64_t *starts;
  ord__key_range range;
  unsigned shift;  // turns a key's distance from the lowest into its place in `starts`
  size_t span;     // no rank is further than this from its start
} ord__rank_table;

static inline int64_t ord__needle_key(const ord__locating *l, size_t i) {
  return ord__key_as(l->haystack.type,
                     ord__at(l->needles, l->backward ? l->needles->count - 1 - i : i)) ^
         l->haystack.flip;
}

static inline void ord__fill_answers(ord_array *answers, size_t at, size_t n, size_t position,
                                     size_t missing) {
  ord__fill_number(answers, at, n,
                   ord__whole(answers->type == ORD_BIT ? position != missing : position));
}

// Where n needles, from position `from` in the order taken, start in their array.
static inline size_t ord__first_needle(const ord__locating *l, size_t from, size_t n) {
  return l->backward ? l->needles->count - from - n : from;
}

// Reads their keys in the order taken, using `spare` on the way.
void ord__read_needles(const ord__locating *l, size_t from, size_t n, void *out,
                       ord__search_block *spare);

// How many sorted needles before this one equal it.
size_t ord__equals_before(const ord__locating *l, size_t i);

// Answers n needles from position `from`, at most a block. Either there is a table, or they ascend
// and have their ranks in this range.
void ord__locate_block(const ord__locating *l, size_t from, size_t n, ord__bracket range,
                       const ord__rank_table *table);

// The same by a merge, for at least one needle, where the second function says that it applies.
void ord__locate_by_merge(const ord__locating *l, size_t from, size_t n, ord__bracket range);
bool ord__is_mergeable(const ord__locating *l, size_t from, size_t n, ord__bracket range);

// False after an error.
bool ord__locate_unsorted(ord__call *call, const ord__locating *l);

void ord__locate_sorted(ord__call *call, const ord__locating *l);

// For sorted needles. Unlike the others, this writes its answers in the needles' own order.
bool ord__is_worth_swapping(const ord__locating *l);
void ord__locate_by_swapping(const ord__locating *l);

#endif
