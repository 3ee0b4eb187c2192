// The state of one search in a sorted haystack, which every method of locating shares.
#ifndef ORD__LOCATING_H
#define ORD__LOCATING_H

#include "algorithms/gallop.h"
#include "algorithms/key_blocks.h"
#include "algorithms/search.h"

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

// The bins of evenly spaced keys, from which a search for any key can start.
typedef struct {
  int64_t *starts;
  ord__key_range range;
  unsigned shift;  // turns a key's distance from the lowest into its place in `starts`
  size_t span;     // no bin is further than this from its start
} ord__bin_table;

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

typedef struct {
  const ord__locating *l;
  int64_t last_key;
} ord__needle_stretch;

static inline bool ord__is_in_stretch(const void *context, size_t i) {
  const ord__needle_stretch *s = context;
  return ord__needle_key(s->l, i) <= s->last_key;
}

#endif
