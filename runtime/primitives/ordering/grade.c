// Grade, which is stable.
//
//   flagged               a range, or the runs from the last with a range in each
//   a few whole values    a vector pass for each
//   keys close together   counting
//   short rows of bits    counting, by eight columns at a time from the last
//   anything else         radix sort of each key's leading bits packed over its index; ties go on
//                         to the remaining bits, then the next columns, then a merge sort
#include "algorithms/gallop.h"
#include "algorithms/key_blocks.h"
#include "algorithms/runs.h"
#include "algorithms/sift.h"
#include "array/compare.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/ordering/family.h"

typedef struct {
  const ord_array *x;
  ord__keys keys;
  size_t cell_size;
  ord_type packed_type;  // ORD_U32 or ORD_U64
  unsigned index_bits;
  char *packed, *spare;
} grading;

static size_t index_at(const grading *g, const char *packed, size_t i) {
  return (size_t)ord__load_whole(g->packed_type, packed, i);
}

static bool comes_after(const grading *g, size_t first, size_t second, size_t column) {
  size_t size = g->cell_size;
  int order = ord__compare_stretches(g->x, first * size + column, g->x, second * size + column,
                                     size - column);
  return order == (g->keys.flip ? -1 : 1);
}

static void merge_sort(const grading *g, char *indices, size_t n, size_t column) {
  if (n < 2) return;
  size_t half = n / 2, width = ord__width(g->packed_type);
  merge_sort(g, indices, half, column);
  merge_sort(g, indices + half * width, n - half, column);
  ord__copy_bytes(g->spare, indices, half * width);
  for (size_t left = 0, right = half, out = 0; left < half; out++) {
    size_t index = index_at(g, g->spare, left);
    if (right < n && comes_after(g, index, index_at(g, indices, right), column)) {
      index = index_at(g, indices, right++);
    } else {
      left++;
    }
    ord__store_whole(g->packed_type, indices, out, index);
  }
}

static unsigned bits_to_drop(const grading *g, uint64_t span) {
  size_t room = ord__types[g->packed_type].bits - g->index_bits;
  return (unsigned)(ord__max(ord__bit_length(span), room) - room);
}

static void refine(const grading *g, char *indices, size_t n, size_t column);

// Orders those sorted packed keys that tie, by `column` on. They are still to be unpacked.
static void order_ties(const grading *g, char *packed, size_t n, size_t column) {
  ord_type type = g->packed_type;
  size_t width = ord__width(type);
  for (size_t i = 1; column < g->cell_size && i < n; i++) {
    i = kernel_next_tie(type, packed, i, n, g->index_bits);
    if (i == n) break;
    size_t first = i - 1, lead = index_at(g, packed, first) >> g->index_bits;
    while (i < n && index_at(g, packed, i) >> g->index_bits == lead) i++;
    kernel_unpack_indices(type, packed + first * width, packed + first * width, i - first,
                          g->index_bits);
    refine(g, packed + first * width, i - first, column);
  }
}

// Orders ascending indices whose cells are equal before `column`.
static void refine(const grading *g, char *indices, size_t n, size_t column) {
  if (n <= 4 || column >= ORD__RADIX_COLUMNS) {
    merge_sort(g, indices, n, column);
    return;
  }
  int64_t low = INT64_MAX, high = INT64_MIN;
  for (size_t i = 0; i < n; i++) {
    int64_t key = ord__key_at(&g->keys, index_at(g, indices, i) * g->cell_size + column);
    low = key < low ? key : low;
    high = key > high ? key : high;
  }
  unsigned dropped = bits_to_drop(g, (uint64_t)high - (uint64_t)low);
  uint64_t sign = (uint64_t)1 << (ord__types[g->packed_type].bits - 1);
  for (size_t i = 0; i < n; i++) {
    size_t index = index_at(g, indices, i);
    uint64_t distance =
        (uint64_t)ord__key_at(&g->keys, index * g->cell_size + column) - (uint64_t)low;
    ord__store_whole(g->packed_type, indices, i,
                     (distance >> dropped << g->index_bits | index) ^ sign);
  }
  kernel_sort(g->packed_type, indices, g->spare, n);
  order_ties(g, indices, n, dropped ? column : column + 1);
  kernel_unpack_indices(g->packed_type, indices, indices, n, g->index_bits);
}

static bool grade_by_radix(ord__call *call, ord_array *result, grading *g, ord__key_range range) {
  size_t n = result->count;
  g->index_bits = ord__bit_length(n - 1);
  // Short arguments and short rows take the narrow form even if it makes ties, to keep the scratch
  // in proportion.
  size_t bits_of_a_cell =
      g->cell_size * ord__types[g->x->type].bits + ord__types[result->type].bits;
  bool narrow = ord__width(result->type) <= 2 || (bits_of_a_cell < 64 && g->cell_size > 1) ||
                (g->cell_size == 1 && ord__bit_length(range.span) + g->index_bits <= 32);
  g->packed_type = narrow ? ORD_U32 : ORD_U64;
  g->packed = ord__scratch(call, ord__bytes(g->packed_type, n));
  g->spare = g->packed ? ord__scratch(call, ord__bytes(g->packed_type, n)) : NULL;
  if (!g->spare) return false;
  ord__note(call, "radix");
  ord__place packed = ord__buffer(g->packed, g->packed_type);
  if (g->cell_size > 1) {
    ord__count_up(packed, 0, n);
    refine(g, g->packed, n, 0);
  } else {
    unsigned dropped = bits_to_drop(g, range.span);
    ord__integers keys;
    for (size_t done = 0; done < n; done += ORD__BLOCK) {
      size_t count = ord__min(n - done, ORD__BLOCK);
      ord__wide_keys(&keys, &g->keys, done, count);
      kernel_pack_indices(g->packed_type, ord__pointer(ord__after(packed, done)), keys.at, count,
                          range.low, dropped, g->index_bits, done);
    }
    uint64_t least = (uint64_t)1 << (ord__types[g->packed_type].bits - 1);
    uint64_t most = least + (range.span >> dropped << g->index_bits) + n - 1;
    kernel_sort_from(g->packed_type, g->packed, g->packed, g->spare, n, (int64_t)least,
                     (int64_t)most);
    order_ties(g, g->packed, n, dropped ? 0 : 1);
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
  size_t *cursors = ord__zeroed_scratch(call, (range.span + 1) * sizeof *cursors), n = keys->length;
  if (!cursors) return false;
  ord__note(call, "counting");
  ord__integers block, indices;
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    size_t count = ord__min(n - done, ORD__BLOCK);
    ord__wide_keys(&block, keys, done, count);
    kernel_tally(ORD_U64, cursors, block.at, count, range.low);
  }
  for (size_t value = 0, start = 0; value <= range.span; value++) {
    start += cursors[value];
    cursors[value] = start - cursors[value];
  }
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    size_t count = ord__min(n - done, ORD__BLOCK);
    ord__wide_keys(&block, keys, done, count);
    ord__count_up(ord__buffer(indices.at, result->type), done, count);
    kernel_scatter(result->type, result->data, indices.at, block.at, cursors, count, range.low);
  }
  return true;
}

static void grade_by_sifting(ord__call *call, ord_array *result, const ord_array *x, bool down) {
  ord__note(call, "sift");
  ord__span span = ord__integer_span(call, x);
  size_t done = 0;
  for (ord__wide i = 0; i <= span.high - span.low; i++) {
    done +=
        ord__sift(ord__at(result, done), x, ord__whole(down ? span.high - i : span.low + i), NULL);
  }
}

// Eight columns at most of the rows of bits x.
typedef struct {
  const ord_array *x;
  size_t cell_size, column, columns;
} digit_place;

static int64_t digit_of(const digit_place *place, size_t row) {
  return (int64_t)ord__load_bits(place->x->data, row * place->cell_size + place->column,
                                 place->columns);
}

// Where the rows with each digit start. The first column is the lowest bit, but counts most.
static void find_starts(size_t *starts, const digit_place *place, bool down) {
  size_t digits = (size_t)1 << place->columns;
  memset(starts, 0, digits * sizeof *starts);
  for (size_t row = 0; row < place->x->shape[0]; row++) starts[digit_of(place, row)]++;
  for (size_t rank = 0, start = 0; rank < digits; rank++) {
    size_t digit = 0;
    for (size_t k = 0; k < place->columns; k++) digit = digit << 1 | ((rank >> k & 1) ^ down);
    start += starts[digit];
    starts[digit] = start - starts[digit];
  }
}

// Apart from the sort, which needs the stack for itself.
static __attribute__((noinline)) bool grade_bit_tuples(ord__call *call, ord_array *result,
                                                       const ord_array *x, bool down) {
  size_t n = result->count, size = ord__cell_size(x), passes = (size + 7) / 8;
  ord_type type = result->type;
  char *orders[2] = {result->data, ord__scratch(call, ord__bytes(type, n))};
  if (!orders[1]) return false;
  ord__note(call, "counting");
  ord__count_up(ord__buffer(orders[passes % 2], type), 0, n);
  while (passes--) {
    digit_place place = {x, size, 8 * passes, ord__min(size - 8 * passes, 8)};
    size_t cursors[256];
    find_starts(cursors, &place, down);
    ord__integers digits;
    for (size_t done = 0; done < n; done += ORD__BLOCK) {
      size_t count = ord__min(n - done, ORD__BLOCK);
      char *rows = orders[(passes + 1) % 2] + ord__bytes(type, done);
      ord__transfer(ord__buffer(digits.at, ORD_I64), ord__buffer(rows, type), count);
      for (size_t i = 0; i < count; i++) digits.at[i] = digit_of(&place, (size_t)digits.at[i]);
      kernel_scatter(type, orders[passes % 2], rows, digits.at, cursors, count, 0);
    }
  }
  return true;
}

static ord_array *grade(ord__call *call, const ord_array *x, unsigned direction) {
  if (!ord__need_cells(call, "x", x)) return NULL;
  size_t n = x->shape[0];
  ord_array *result = ord__make_flat(call, ord__position_type(n), n);
  if (!result) return NULL;
  // Read once: another thread may add a flag at any time.
  unsigned flags = ord__flags(x);
  if (flags & direction) {
    ord__note(call, "range");
    ord__count_up(ord__at(result, 0), 0, n);
    return result;
  }
  if (flags) {
    ord__runs runs;
    for (ord__start_runs(call, &runs, x); ord__next_runs(&runs);) {
      kernel_reverse_runs(result->type, result->data, n, runs.edges, runs.count);
    }
    return result;
  }
  grading g = {.x = x, .keys = ord__keys_of(x, direction), .cell_size = ord__cell_size(x)};
  ord__key_range range = {0, UINT64_MAX};
  if (g.cell_size == 1) range = ord__range_of_keys(call, x, x->type, g.keys.flip);
  ord__mark mark = call->scratch;
  bool done = true;
  if (range.span < ORD__GROUPS_TO_SIFT && n >= ORD__SHORTCUT_FROM && !ord__is_float(x->type)) {
    grade_by_sifting(call, result, x, direction == ORD_DSC);
  } else if (range.span < ord__min(n, ORD__COUNT_GRADE_VALUES)) {
    done = grade_by_counting(call, result, &g.keys, range);
  } else if (x->type == ORD_BIT && g.cell_size <= ORD__COUNT_GRADE_COLUMNS &&
             n >= ORD__TUPLES_TO_COUNT * g.cell_size) {
    done = grade_bit_tuples(call, result, x, direction == ORD_DSC);
  } else {
    done = grade_by_radix(call, result, &g, range);
  }
  ord__rewind(call, mark);
  return done ? result : NULL;
}

ord_array *ord__grade_up(ord__call *call, ord_array *x) { return grade(call, x, ORD_ASC); }

ord_array *ord__grade_down(ord__call *call, ord_array *x) { return grade(call, x, ORD_DSC); }
