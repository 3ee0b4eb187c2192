// The searches of an array in itself. Mark firsts marks the first cell with each value, and
// Deduplicate keeps those cells. Classify numbers the values in order of first occurrence, and
// Occurrence count tells how many equal cells come before each.
//
//   sorted, with no gaps     for Deduplicate, samples show that every value is there
//   sorted, with long runs   a fill or one element for each run
//   sorted otherwise         vector code over the bits that mark where runs start
//   many bits or bytes       for Classify, one search for each possible value (translate.h)
//   not sorted               a table (lookup.h), of packed integers for tuples that fit (tuples.h)
#include "algorithms/gallop.h"
#include "algorithms/key_blocks.h"
#include "algorithms/lookup.h"
#include "algorithms/numbering.h"
#include "algorithms/runs.h"
#include "algorithms/translate.h"
#include "algorithms/tuples.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/search/family.h"
#include "primitives/structure/replicate.h"

ord_array *ord__mark_firsts(ord__call *call, ord_array *x) {
  if (!ord__need_cells(call, "x", x)) return NULL;
  if (ord__flags(x)) return ord__run_starts(call, x);
  x = ord__packed(call, x);
  if (!x) return NULL;
  ord_array *marks = ord__make_flat(call, ORD_BIT, x->shape[0]);
  ord__table table = ord__table_of_cells(call, x, false);
  if (!marks || !ord__open_table(call, &table)) return NULL;
  return ord__insert_all(call, &table, marks) ? marks : NULL;
}

// How many distinct values are written so far, and where the next run of x starts.
typedef struct {
  size_t count, next;
} progress;

// Writes the distinct values from the start of a sorted list without finding the edges of their
// runs. While samples step by 1 at most, every value between them must be there. A larger step is a
// leap and takes a search, so this stops once leaps prove common.
static progress copy_sampled_values(ord__call *call, ord_array *values, const ord_array *x) {
  progress p = {0, 0};
  // `values` has room for each value in the span, so this is the average length of a run if all
  // occur.
  size_t run = x->count / values->count;
  if (ord__is_float(x->type) || x->count < ORD__SHORTCUT_FROM || run < ORD__RUN_TO_SAMPLE) return p;
  ord__note(call, "samples");
  ord__keys keys = ord__keys_of(x, ord__direction(ord__flags(x)));
  for (size_t leaps = 0; p.next < x->count && leaps <= 1 + p.count / ORD__VALUES_PER_LEAP;
       leaps++) {
    size_t last = kernel_last_without_leap(x->type, &keys, p.next, run / 2);
    int64_t key = ord__key_at(&keys, last);
    size_t n = (size_t)(key - ord__key_at(&keys, p.next)) + 1;
    // Under a false flag the values may not fit, and are then left to the next method.
    if (n > values->count - p.count) break;
    uint64_t first = (uint64_t)ord__load_whole(x->type, x->data, p.next);
    int64_t step = keys.flip ? -1 : 1;
    kernel_progression(x->type, ord__address(values, p.count), first, (uint64_t)step, n);
    p.count += n;
    p.next = ord__bin_near(&keys, key, true, last, run / 2);
  }
  return p;
}

// Goes on by finding the edges of the runs. Returns false if the values do not fit.
static bool copy_by_edges(ord__call *call, ord_array *values, const ord_array *x, progress *p) {
  ord__runs runs;
  ord__start_runs(call, &runs, x);
  for (ord__skip_runs(&runs, p->next); ord__next_runs(&runs); p->count += runs.count) {
    if (runs.count > values->count - p->count) return false;
    ord__run_values(&runs, ord__address(values, p->count));
  }
  return true;
}

// Goes on by comparing all neighbours. Any element might prove distinct, so it takes only as many
// at a time as there is room for, or else a block that goes by way of the stack. Returns false if
// the values do not fit.
static bool copy_by_neighbours(ord__call *call, ord_array *values, const ord_array *x,
                               progress *p) {
  enum { KERNEL_STEP = 32 };
  const size_t width = ord__width(x->type);
  ord__note(call, "neighbours");
  if (p->count == values->count) return false;
  ord__copy(values, p->count++, x, p->next, 1);
  ord__integers block;
  for (size_t at = p->next + 1, n = 0; at < x->count; at += n) {
    size_t room = values->count - p->count;
    n = ord__min(x->count - at, ord__max(room, ORD__BLOCK));
    // A piece ends where the kernel's vector steps do, so that the next starts with one.
    if (at + n < x->count) n -= (uintptr_t)ord__address(x, at + n) / width % KERNEL_STEP;
    void *out = n <= room ? (void *)ord__address(values, p->count) : block.at;
    size_t found = kernel_distinct(x->type, out, ord__address(x, at), n);
    if (found > room) return false;
    if (n > room) ord__transfer(ord__at(values, p->count), ord__buffer(block.at, x->type), found);
    p->count += found;
  }
  return true;
}

// Copies the first element of each run of a sorted list, and returns how many there are. Returns 0
// if they do not fit, which means that the flag is false.
static size_t copy_run_values(ord__call *call, ord_array *values, const ord_array *x) {
  progress p = copy_sampled_values(call, values, x);
  if (p.next == x->count) return p.count;
  bool fit = ord__has_long_runs(x, ORD__RUN_TO_SKIP_NEIGHBOURS)
                 ? copy_by_edges(call, values, x, &p)
                 : copy_by_neighbours(call, values, x, &p);
  return fit ? p.count : 0;
}

// Deduplicates a sorted list. The number of values is not known until they are all found. Where the
// span bounds it well they go straight into the result, and otherwise they gather in scratch.
static ord_array *values_of_runs(ord__call *call, ord_array *x) {
  ord__key_range range = ord__range_of_keys(ord__extremes(call, x), x->type, x->type, 0);
  size_t most = ord__min(range.span, x->count - 1) + 1;
  bool in_scratch = most > x->count / 2 || most < ORD__BLOCK;
  ord_array *values = in_scratch ? ORD__TEMPORARY(call, ord__make_cells(call, x->type, most, x))
                                 : ord__make_cells(call, x->type, most, x);
  if (!values) return NULL;
  size_t count = copy_run_values(call, values, x);
  if (count == 0) return ORD__FAIL_ON_FALSE_FLAG(call);
  if (count == x->count) return x;
  // If over a quarter of the room is unused, returning a temporary has the values copied to an
  // array of the right size when the call ends.
  if (count < most - most / 4) return ORD__TEMPORARY(call, ord__slice(call, values, 0, count));
  values->count = values->shape[0] = count;
  return values;
}

// Deduplicates a list of bits. Its distinct values stand, in the right order, on either side of the
// first change.
static ord_array *distinct_bits(ord__call *call, ord_array *x) {
  size_t change = kernel_find_bit_value(x->data, 0, x->count, !ord__bit(x->data, 0));
  return ord__slice(call, x, change - 1, change < x->count ? 2 : 1);
}

ord_array *ord__deduplicate(ord__call *call, ord_array *x) {
  if (!ord__need_cells(call, "x", x)) return NULL;
  if (ord__flags(x) == ORD__BOTH) return ord__slice(call, x, 0, ord__min(x->shape[0], 1));
  if (x->type == ORD_BIT && x->rank == 1) return distinct_bits(call, x);
  if (ord__element_flags(x) && x->type != ORD_BIT) return values_of_runs(call, x);
  ord_array *firsts = ORD__TEMPORARY(call, ord__mark_firsts(call, x));
  return firsts ? ord__compress(call, firsts, x) : NULL;
}

// Numbers each possible value by its position among the distinct ones, and gives each element the
// number of its value.
static ord_array *classify_by_values(ord__call *call, ord_array *x, ord__span span, ord_type type) {
  ord_array *values = ord__possible_values(call, x, span);
  ord_array *distinct = values ? ORD__TEMPORARY(call, ord__deduplicate(call, x)) : NULL;
  ord_array *table = distinct ? ORD__TEMPORARY(call, ord__index_of(call, distinct, values)) : NULL;
  if (!table) return NULL;
  return ord__translate(call, x, span, ORD__TEMPORARY(call, ord__converted(call, table, type)));
}

// Computes Classify, or Occurrence count if `counting`.
static ord_array *number_cells(ord__call *call, ord_array *x, bool counting) {
  if (!ord__need_cells(call, "x", x)) return NULL;
  const ord_type type = counting ? ord__position_type(x->shape[0]) : ord__type_of_numbers(x);
  ord__span span;
  if (!counting && x->rank == 1 && ord__types[x->type].bits <= 8 &&
      ord__has_few_values(call, x, &span)) {
    return classify_by_values(call, x, span, type);
  }
  if (!ord__flags(x)) x = ord__packed(call, x);
  return x ? ord__number_in_order(call, x, type, counting) : NULL;
}

ord_array *ord__classify(ord__call *call, ord_array *x) { return number_cells(call, x, false); }

ord_array *ord__occurrence_count(ord__call *call, ord_array *x) {
  return number_cells(call, x, true);
}
