// As of finds, for each needle of x, the last of the greatest cells of w that are at most it: the
// quote that was current at a trade. As of by does so among the tuples that have the needle's key.
// A needle that has no such cell gets the length of w, which Select refuses.
//
// Both sort w if they must, and find the needles' bins in it. As of then steps back by one. As of
// by goes through both sides in order of time, and keeps the latest position for each key.
#include "algorithms/locate/locate.h"
#include "algorithms/tuples.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/joins/family.h"
#include "generated/runtime/primitives/search/family.h"
#include "primitives/joins/ordered.h"

// Turns positions in the sorted cells, or their length for a miss, into positions in w.
static bool restore_positions(ord__call *call, ord_array *result, const ord_array *positions,
                              const ord_array *order) {
  const ord_array *table = ord__extended(call, result->type, order, order->count);
  if (table) ord__gather(call, result, positions, table);
  return table;
}

ord_array *ord__as_of(ord__call *call, ord_array *w, ord_array *x) {
  ord__search s;
  ord__ordered haystack;
  if (!ord__start_packed_search(call, &s, w, x) || !ord__put_in_order(call, &haystack, s.haystack))
    return NULL;
  if (haystack.order && !ord__start_search(call, &s, haystack.cells, s.needles)) return NULL;
  const ord_type type = ord__index_type(s.length);
  ord_array *result = ord__make_answers(call, &s, type);
  ord_array *bins =
      result && haystack.order ? ORD__TEMPORARY(call, ord__make_answers(call, &s, type)) : result;
  if (!bins || !ord__locate(call, &s, ORD_ASC, ORD__THROUGH, bins)) return NULL;
  kernel_step_back(type, bins->data, bins->count, s.length);
  return !haystack.order || restore_positions(call, result, bins, haystack.order) ? result : NULL;
}

// One side of As of by.
typedef struct {
  ord_array *times, *keys;
} series;

// Returns a temporary with the columns of x from `first` up to `end`, or NULL after an error.
static ord_array *copy_columns(ord__call *call, const ord_array *x, size_t first, size_t end) {
  const size_t size = end - first, shape[] = {x->shape[0], size};
  ord_array *part = ORD__TEMPORARY(call, ord__make(call, x->type, size == 1 ? 1 : 2, shape));
  for (size_t i = 0; part && i < shape[0]; i++)
    ord__copy(part, i * size, x, i * x->shape[1] + first, size);
  return part;
}

// Parts the times of some tuples from their keys, as packed integers if `columns` is not NULL.
// Returns false after an error.
static bool take_apart(ord__call *call, series *s, const ord_array *x,
                       const ord__columns *columns) {
  ord_array *parts[2] = {NULL, NULL};
  if (columns && !ord__pack_first_and_rest(call, parts, columns, x)) return false;
  s->times = columns ? parts[0] : copy_columns(call, x, 0, 1);
  s->keys = columns || !s->times ? parts[1] : copy_columns(call, x, 1, x->shape[1]);
  return s->keys;
}

// Replaces the keys of both sides by numbers of one signed type, below *slots. Keys that were
// packed into few bits are such numbers already. Returns false after an error.
static bool number_keys(ord__call *call, series *w, series *x, const ord__columns *columns,
                        size_t *slots) {
  const unsigned bits = columns ? ord__packed_bits(columns, 1, columns->size) : 64;
  if (bits < 64 && ((size_t)1 << bits) <= w->times->count) {
    *slots = (size_t)1 << bits;
  } else {
    ord_array *distinct = ORD__TEMPORARY(call, ord__deduplicate(call, w->keys));
    w->keys = distinct ? ORD__TEMPORARY(call, ord__index_of(call, distinct, w->keys)) : NULL;
    x->keys = w->keys ? ORD__TEMPORARY(call, ord__index_of(call, distinct, x->keys)) : NULL;
    if (!x->keys) return false;
    *slots = distinct->shape[0] + 1;
  }
  w->keys = ORD__TEMPORARY(call, ord__converted(call, w->keys, ord__position_type(*slots)));
  x->keys = w->keys ? ORD__TEMPORARY(call, ord__converted(call, x->keys, w->keys->type)) : NULL;
  return x->keys;
}

// Sorts a series by time if it needs it, and sets *order as ord__put_in_order does. Returns false
// after an error.
static bool sort_by_time(ord__call *call, series *s, const ord_array **order) {
  ord__ordered ordered;
  if (!ord__put_in_order(call, &ordered, s->times)) return false;
  s->times = ordered.cells;
  *order = ordered.order;
  if (ordered.order) s->keys = ord__gathered(call, ordered.order, s->keys);
  return s->keys;
}

// Writes the answers for two series in order of time, as positions in that order. Returns false
// after an error.
static bool find_latest(ord__call *call, ord_array *answers, const series *w, const series *x,
                        size_t slots) {
  const ord_array *bins = ORD__TEMPORARY(call, ord__bins_up(call, w->times, x->times));
  int64_t *latest = bins ? ord__scratch(call, slots * sizeof *latest) : NULL;
  if (!latest) return false;
  kernel_progression(ORD_I64, latest, w->times->count, 0, slots);
  ord__integers block, found;
  for (size_t done = 0, reached = 0; done < bins->count; done += ORD__BLOCK) {
    const size_t n = ord__min(bins->count - done, ORD__BLOCK);
    kernel_latest_in_slot(w->keys->type, found.at, ord__read_as(ORD_I64, block.at, bins, done, n),
                          ord__address(x->keys, done), n, w->keys->data, latest, &reached);
    ord__transfer(ord__at(answers, done), ord__buffer(found.at, ORD_I64), n);
  }
  return true;
}

// Returns a temporary copy of a list, or NULL after an error.
static ord_array *copy_of(ord__call *call, const ord_array *x) {
  ord_array *copy = ORD__TEMPORARY(call, ord__make_flat(call, x->type, x->count));
  if (copy) ord__copy(copy, 0, x, 0, x->count);
  return copy;
}

// Writes element i of `answers` at position order[i] of the result.
static void put_back(ord_array *result, const ord_array *answers, const ord_array *order) {
  for (size_t i = 0; i < order->count; i++) {
    ord__store_whole(result->type, result->data, (size_t)ord__element(order, i).whole,
                     ord__element(answers, i).whole);
  }
}

ord_array *ord__as_of_by(ord__call *call, ord_array *w, ord_array *x) {
  if (!ord__need_rank(call, "w", w, 2) || !ord__need_rank(call, "x", x, 2)) return NULL;
  if (w->shape[1] != x->shape[1] || w->shape[1] < 2) {
    return ORD__FAIL(call, ORD_ERROR_SHAPE,
                     "each side needs a time and a key in as many columns, not %zu and %zu",
                     w->shape[1], x->shape[1]);
  }
  ord__columns measured;
  const bool packs = ord__measure_columns(&measured, w->shape[1], w, x) &&
                     ord__packed_bits(&measured, 1, measured.size) <= 64;
  const ord__columns *columns = packs ? &measured : NULL;
  series haystack, needles;
  const ord_array *w_order = NULL, *x_order = NULL;
  size_t slots = 0;
  if (!take_apart(call, &haystack, w, columns) || !take_apart(call, &needles, x, columns) ||
      !number_keys(call, &haystack, &needles, columns, &slots) ||
      !sort_by_time(call, &haystack, &w_order) || !sort_by_time(call, &needles, &x_order)) {
    return NULL;
  }
  // The answers are positions in the sorted w, and stand in the order of the sorted x.
  ord_array *answers = ord__make_flat(call, ord__index_type(w->shape[0]), x->shape[0]);
  if (!answers || !find_latest(call, answers, &haystack, &needles, slots)) return NULL;
  if (w_order) {
    const ord_array *positions = copy_of(call, answers);
    if (!positions || !restore_positions(call, answers, positions, w_order)) return NULL;
  }
  if (x_order) {
    const ord_array *by_time = copy_of(call, answers);
    if (!by_time) return NULL;
    put_back(answers, by_time, x_order);
  }
  return answers;
}
