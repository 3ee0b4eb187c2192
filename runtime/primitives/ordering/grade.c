// Grade gives the indices that would sort the cells. It is stable: equal cells keep their order.
//
//   sorted                 0, 1, 2, ...; if the other way, the runs from the last, each counting up
//   tuples                 as a list of packed integers (tuples.h), less any last columns that
//                          are in order already
//   sorted but for strays  0, 1, 2, ... with the strays put in their places (grade_strays.h)
//   a few integer values   a vector pass for each
//   keys close together    counting
//   short tuples of bits   counting, by eight columns at a time (grade_bit_tuples.h)
//   anything else          radix sort of each key's leading bits packed over its index; ties go on
//                          to the remaining bits, then the next columns, then a merge sort
//                          (grade_ties.h). Packed keys that are nearly sorted are merged instead
//                          (presorted.h)
#include "algorithms/gallop.h"
#include "algorithms/key_blocks.h"
#include "algorithms/runs.h"
#include "algorithms/sift.h"
#include "algorithms/tally.h"
#include "algorithms/tuples.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/ordering/family.h"
#include "primitives/ordering/grade_bit_tuples.h"
#include "primitives/ordering/grade_strays.h"
#include "primitives/ordering/grade_ties.h"
#include "primitives/ordering/presorted.h"

// Chooses the width of the packed keys. They take 32 bits if a whole key and its index fit. Short
// arguments and short tuples take 32 even if that makes ties, to keep the scratch in proportion.
static ord_type packed_type_for(const ord__grading *g, ord_type index_type, uint64_t span) {
  if (ord__width(index_type) <= sizeof(int16_t)) return ORD_U32;
  if (g->cell_size == 1) return ord__bit_length(span) + g->index_bits <= 32 ? ORD_U32 : ORD_U64;
  size_t cell_bits = g->cell_size * ord__types[g->x->type].bits;
  return cell_bits + ord__types[index_type].bits < 64 ? ORD_U32 : ORD_U64;
}

// Sorts the packed keys of a list in place, given that they lie from `least` to `most`. Returns
// false after an error.
static bool sort_packed(ord__call *call, ord_array *packed, ord_array *spare, uint64_t least,
                        uint64_t most) {
  const unsigned direction = ord__sampled_order(packed);
  ord__sort_outcome outcome =
      direction ? ord__sort_presorted(call, packed, packed, spare, direction) : ORD__TOO_DISORDERED;
  if (outcome != ORD__TOO_DISORDERED) return outcome == ORD__SORTED;
  ord__note(call, "radix");
  kernel_sort_from(packed->type, packed->data, packed->data, spare->data, packed->count,
                   (int64_t)least, (int64_t)most);
  return true;
}

static bool grade_by_radix(ord__call *call, ord_array *result, ord__grading *g,
                           ord__key_range range) {
  size_t n = result->count;
  g->index_bits = ord__bit_length(n - 1);
  g->packed_type = packed_type_for(g, result->type, range.span);
  // With their top bit inverted, packed keys sort as signed integers.
  ord_array *list = ORD__TEMPORARY(call, ord__make_flat(call, ord__key_type(g->packed_type), n));
  ord_array *spare = list ? ORD__TEMPORARY(call, ord__make_flat(call, list->type, n)) : NULL;
  if (!spare) return false;
  g->packed = list->data;
  g->spare = spare->data;
  ord__place packed = ord__buffer(g->packed, g->packed_type);
  if (g->cell_size > 1) {
    ord__note(call, "radix");
    ord__count_up(packed, 0, n);
    ord__order_indices(g, g->packed, n, 0);
  } else {
    unsigned dropped = ord__bits_to_drop(g, range.span);
    ord__integers keys;
    for (size_t done = 0; done < n; done += ORD__BLOCK) {
      size_t count = ord__min(n - done, ORD__BLOCK);
      ord__wide_keys(&keys, &g->keys, done, count);
      kernel_pack_indices(g->packed_type, ord__pointer(ord__after(packed, done)), keys.at, count,
                          range.low, dropped, g->index_bits, done);
    }
    // Bounds on the packed keys, whose top bit is inverted, save the sort a pass to find them.
    uint64_t least = (uint64_t)1 << (ord__types[g->packed_type].bits - 1);
    uint64_t most = least + ((range.span >> dropped) << g->index_bits) + n - 1;
    if (!sort_packed(call, list, spare, least, most)) return false;
    if (dropped) ord__order_ties(g, g->packed, n, 0);
  }
  ord__integers indices;
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    size_t count = ord__min(n - done, ORD__BLOCK);
    kernel_unpack_indices(g->packed_type, indices.at, ord__pointer(ord__after(packed, done)), count,
                          g->index_bits);
    ord__transfer(ord__at(result, done), ord__buffer(indices.at, g->packed_type), count);
  }
  return true;
}

static bool grade_by_counting(ord__call *call, ord_array *result, const ord__keys *keys,
                              ord__key_range range) {
  size_t *cursors = ord__zeroed_scratch(call, (range.span + 1) * sizeof *cursors);
  size_t n = keys->length;
  if (!cursors) return false;
  ord__note(call, "counting");
  ord__integers block, indices;
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    size_t count = ord__min(n - done, ORD__BLOCK);
    ord__wide_keys(&block, keys, done, count);
    kernel_tally(ORD_U64, cursors, block.at, count, range.low);
  }
  // Each key's count becomes the position for the first index with that key.
  for (size_t value = 0, start = 0; value <= range.span; value++) {
    size_t count = cursors[value];
    cursors[value] = start;
    start += count;
  }
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    size_t count = ord__min(n - done, ORD__BLOCK);
    ord__wide_keys(&block, keys, done, count);
    ord__count_up(ord__buffer(indices.at, result->type), done, count);
    kernel_scatter(result->type, result->data, indices.at, block.at, cursors, count, range.low);
  }
  return true;
}

// Does what grade_by_counting does for bytes whose positions take 32 bits, without widening them.
static bool grade_bytes(ord__call *call, ord_array *result, const ord_array *x, bool down) {
  enum { VALUES = UINT8_MAX + 1 };
  int32_t counts[VALUES] = {0}, cursors[VALUES], start = 0;
  const int64_t least = ord__types[x->type].least;
  if (!ord__tally(call, ord__buffer(counts, ORD_I32), VALUES, x, least)) return false;
  for (size_t i = 0; i < VALUES; i++) {
    const size_t value = down ? VALUES - 1 - i : i;
    cursors[(uint8_t)(least + (int64_t)value)] = start;
    start += counts[value];
  }
  kernel_scatter_positions(result->data, x->data, x->count, cursors);
  return true;
}

// Makes a vector pass over x for each possible value in turn, writing the positions that hold it.
static void grade_by_sifting(ord__call *call, ord_array *result, const ord_array *x, bool down) {
  ord__note(call, "sift");
  ord__span span = ord__measured_span(x);
  size_t done = 0;
  for (ord__wide i = 0; i <= span.high - span.low; i++) {
    done +=
        ord__sift(ord__at(result, done), x, ord__whole(down ? span.high - i : span.low + i), NULL);
  }
}

// Returns cells that grade as the tuples of x do, and are integers if they can be. Grade is stable,
// so it need not look at last columns that are in order. Returns NULL after an error.
static __attribute__((noinline)) const ord_array *deciding_columns(ord__call *call,
                                                                   const ord_array *x,
                                                                   unsigned direction) {
  ord__columns columns;
  if (!ord__measure_columns(&columns, ord__cell_size(x), x, x)) return x;
  size_t end = columns.size;
  while (end > 1 &&
         (direction == ORD_ASC ? columns.at[end - 1].ascends : columns.at[end - 1].descends))
    end--;
  // Short tuples are packed only into few bits, to keep the scratch in proportion.
  const unsigned room = ord__bytes(x->type, columns.size) < sizeof(uint64_t) ? 16 : 64;
  return ord__packed_bits(&columns, 0, end) <= room
             ? ord__pack_columns(call, &columns, 0, end, x, 1)
             : x;
}

static ord_array *grade(ord__call *call, const ord_array *x, unsigned direction) {
  if (!ord__need_cells(call, "x", x)) return NULL;
  size_t n = x->shape[0];
  // The flags are read once, since another thread may add one at any time.
  unsigned flags = ord__flags(x);
  if (flags & direction) {
    ord__note(call, "range");
    return ord__make_progression(call, ord__position_type(n), n, 0, 1);
  }
  ord_array *result = ord__make_flat(call, ord__position_type(n), n);
  if (!result) return NULL;
  if (flags) {
    // x is sorted the other way. Reversing it all would put equal cells out of their order.
    ord__runs runs;
    for (ord__start_runs(call, &runs, x); ord__next_runs(&runs);) {
      kernel_reverse_runs(result->type, result->data, n, runs.edges, runs.count);
    }
    return result;
  }
  ord__mark mark = call->scratch;
  if (x->rank > 1) x = deciding_columns(call, x, direction);
  if (!x) return NULL;
  if (x->count == n && ord__sampled_order(x) == direction) {
    const ord__mark before = call->scratch;
    const ord__sort_outcome outcome = ord__grade_by_strays(call, result, x, direction, grade);
    ord__rewind(call, outcome == ORD__TOO_DISORDERED ? before : mark);
    if (outcome != ORD__TOO_DISORDERED) return outcome == ORD__SORTED ? result : NULL;
  }
  ord__grading g = {.x = x, .keys = ord__keys_of(x, direction), .cell_size = ord__cell_size(x)};
  ord__key_range range = {0, UINT64_MAX};
  if (g.cell_size == 1) {
    range = ord__range_of_keys(ord__measured_extremes(x), x->type, x->type, g.keys.flip);
  }
  bool done = true;
  if (range.span < ORD__GROUPS_TO_SIFT && n >= ORD__SHORTCUT_FROM && !ord__is_float(x->type)) {
    grade_by_sifting(call, result, x, direction == ORD_DSC);
  } else if (x->rank == 1 && ord__width(x->type) == 1 && result->type == ORD_I32 && n < INT32_MAX) {
    done = grade_bytes(call, result, x, direction == ORD_DSC);
  } else if (range.span < ord__min(n, ORD__COUNT_GRADE_VALUES)) {
    done = grade_by_counting(call, result, &g.keys, range);
  } else if (x->type == ORD_BIT && g.cell_size <= ORD__COUNT_GRADE_COLUMNS &&
             n >= ORD__TUPLES_TO_COUNT * g.cell_size) {
    done = ord__grade_bit_tuples(call, result, x, direction == ORD_DSC);
  } else {
    done = grade_by_radix(call, result, &g, range);
  }
  ord__rewind(call, mark);
  return done ? result : NULL;
}

ord_array *ord__grade_up(ord__call *call, ord_array *x) { return grade(call, x, ORD_ASC); }

ord_array *ord__grade_down(ord__call *call, ord_array *x) { return grade(call, x, ORD_DSC); }
