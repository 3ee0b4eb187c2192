// Equal pairs is the inner join: each i and j for which cell i of w equals cell j of x. Once x is
// in order, the equals of each cell of w are a range of its positions.
//
//   w is sorted too                      a merge for the ranges' starts, and one for their ends
//   w is not                             a search for each start, which then gives the end
//   tuples whose first columns ascend    join those, and keep the pairs that agree in the others
//   other tuples                         as packed integers, where they fit (tuples.h)
#include "algorithms/locate/locate.h"
#include "algorithms/tuples.h"
#include "call/arguments.h"
#include "call/list.h"
#include "generated/runtime/primitives/joins/family.h"
#include "generated/runtime/primitives/search/family.h"
#include "primitives/joins/ordered.h"

typedef struct {
  ord_array *starts, *ends;  // for each cell of w, positions in the sorted x
  ord_array *order;          // the position that each cell of the sorted x had, or NULL
  ord__wide total;           // how many pairs there are
} ranges;

static void count_pairs(ranges *r, size_t from, size_t end) {
  for (; from < end; from += ORD__BLOCK) {
    r->total +=
        kernel_count_in_ranges(r->ends->type, ord__address(r->starts, from),
                               ord__address(r->ends, from), ord__min(end - from, ORD__BLOCK));
  }
}

// Writes the bins of some needles into `bins` from position `at`. Returns false after an error.
static bool locate_part(ord__call *call, ord_array *bins, size_t at, ord_array *sorted,
                        ord_array *needles, ord__question question) {
  ord_array *answers = ORD__TEMPORARY(call, ord__view(call, bins, at, 1, needles->shape));
  ord__search s;
  return answers && ord__start_search(call, &s, sorted, needles) &&
         ord__locate(call, &s, ORD_ASC, question, answers);
}

// Takes w a part at a time, so that the second merge finds both sides in cache. A search may
// convert a haystack of another type, which must not happen for every part.
static bool merge_ranges(ord__call *call, ranges *r, ord_array *sorted, ord_array *w) {
  const size_t length = w->shape[0], step = w->type == sorted->type ? ORD__MERGE_PART : length;
  const ord__mark mark = call->scratch;
  for (size_t done = 0; done < length; done += step) {
    ord_array *part =
        ORD__TEMPORARY(call, ord__slice(call, w, done, ord__min(length - done, step)));
    if (!part || !locate_part(call, r->starts, done, sorted, part, ORD__BEFORE) ||
        !locate_part(call, r->ends, done, sorted, part, ORD__THROUGH))
      return false;
    count_pairs(r, done, done + part->shape[0]);
    ord__rewind(call, mark);
  }
  return true;
}

static bool search_ranges(ord__call *call, ranges *r, ord_array *sorted, ord_array *w) {
  const ord_array *firsts = ORD__TEMPORARY(call, ord__index_of(call, sorted, w));
  const ord_array *run_ends =
      firsts ? ORD__TEMPORARY(call, ord__bins_up(call, sorted, sorted)) : NULL;
  if (run_ends) run_ends = ord__extended(call, r->ends->type, run_ends, sorted->shape[0]);
  if (!run_ends) return false;
  ord__copy(r->starts, 0, firsts, 0, firsts->count);
  ord__gather(call, r->ends, firsts, run_ends);
  count_pairs(r, 0, firsts->count);
  return true;
}

// Finds the ranges, as indices of this type. Returns false after an error.
static bool find_ranges(ord__call *call, ranges *r, ord_type type, ord_array *w, ord_array *x) {
  ord__ordered ordered;
  if (!ord__put_in_order(call, &ordered, x)) return false;
  *r = (ranges){.starts = ORD__TEMPORARY(call, ord__make_flat(call, type, w->shape[0])),
                .order = ordered.order};
  r->ends = r->starts ? ORD__TEMPORARY(call, ord__make_flat(call, type, w->shape[0])) : NULL;
  return r->ends &&
         (ord__detect(w, ORD__BOTH) ? merge_ranges : search_ranges)(call, r, ordered.cells, w);
}

// Makes the call's result, with two items of this length whose elements are still to be written.
// Each has slack. Returns NULL after an error.
static ord_array *make_pairs(ord__call *call, ord_type type, ord__wide total) {
  if (total > ORD_MAX_ELEMENTS) {
    return ORD__FAIL(call, ORD_ERROR_LIMIT, "%s pairs are past the limit of 2^48 elements",
                     ord__show(ord__whole(total), ORD_I64).text);
  }
  const size_t count = (size_t)total;
  const size_t item_bytes =
      (ord__bytes(type, count) + ORD__SLACK + ORD__LINE - 1) / ORD__LINE * ORD__LINE;
  const ord_array *any_list = ORD__TEMPORARY(call, ord__make_flat(call, type, 0));
  ord__list_builder builder;
  if (!any_list || !ord__start_list(call, &builder, 2, type, any_list, NULL, 2 * item_bytes))
    return NULL;
  for (size_t i = 0; i < 2; i++)
    ord__set_item(&builder, i, count, builder.payload + i * item_bytes);
  return builder.list;
}

static void write_pairs(const ranges *r, ord_array *left, ord_array *right) {
  kernel_write_pairs(left->type, left->data, right->data, r->starts->data, r->ends->data,
                     r->ends->count);
}

static ord_array *join(ord__call *call, ord_type type, ord_array *w, ord_array *x) {
  ranges r;
  ord_array *pairs = find_ranges(call, &r, type, w, x) ? make_pairs(call, type, r.total) : NULL;
  if (!pairs) return NULL;
  ord_array *left = ord__item(pairs, 0), *right = ord__item(pairs, 1);
  if (!r.order) {
    write_pairs(&r, left, right);
    return pairs;
  }
  ord_array *positions = ORD__TEMPORARY(call, ord__make_flat(call, type, right->count));
  const ord_array *order =
      positions ? ORD__TEMPORARY(call, ord__converted(call, r.order, type)) : NULL;
  if (!order) return NULL;
  write_pairs(&r, left, positions);
  ord__gather(call, right, positions, order);
  return pairs;
}

// Keeps those pairs of the ranges at which the two lists `rests` agree.
static ord_array *filter_pairs(ord__call *call, const ranges *r, ord_array *const *rests) {
  const ord_type type = r->ends->type;
  const size_t total = (size_t)r->total;
  ord_array *candidates[2], *values[2];
  for (size_t side = 0; side < 2; side++) {
    candidates[side] = ORD__TEMPORARY(call, ord__make_flat(call, type, total));
    if (!candidates[side]) return NULL;
  }
  write_pairs(r, candidates[0], candidates[1]);
  for (size_t side = 0; side < 2; side++) {
    values[side] = ord__gathered(call, candidates[side], rests[side]);
    if (!values[side]) return NULL;
  }
  uint8_t *agree = ord__scratch(call, ord__bytes(ORD_BIT, total));
  if (!agree) return NULL;
  kernel_differences(rests[0]->type, agree, values[0]->data, values[1]->data, total);
  kernel_invert_bits(agree, total);
  ord_array *pairs = make_pairs(call, type, kernel_count_bits(agree, total));
  for (size_t side = 0; pairs && side < 2; side++) {
    kernel_compress(type, ord__item(pairs, side)->data, candidates[side]->data, agree, total);
  }
  return pairs;
}

static ord_array *join_tuples(ord__call *call, ord_type type, const ord__columns *columns,
                              ord_array *w, ord_array *x) {
  const size_t size = columns->size;
  const ord__mark mark = call->scratch;
  if (columns->at[0].ascends && ord__packed_bits(columns, 1, size) <= 64) {
    ranges r;
    ord_array *left[2], *right[2];
    if (!ord__pack_first_and_rest(call, left, columns, w) ||
        !ord__pack_first_and_rest(call, right, columns, x) ||
        !find_ranges(call, &r, type, left[0], right[0]))
      return NULL;
    if (r.total <= (ord__wide)ORD__PAIRS_TO_FILTER * (w->shape[0] + x->shape[0])) {
      ord__note(call, "first column");
      return filter_pairs(call, &r, (ord_array *[]){left[1], right[1]});
    }
    ord__rewind(call, mark);
  }
  if (ord__packed_bits(columns, 0, size) <= 64) {
    w = ord__pack_columns(call, columns, 0, size, w, 1);
    x = w ? ord__pack_columns(call, columns, 0, size, x, 1) : NULL;
  }
  return x ? join(call, type, w, x) : NULL;
}

ord_array *ord__equal_pairs(ord__call *call, ord_array *w, ord_array *x) {
  if (!ord__need_same_rank(call, w, x) || !ord__need_cells(call, "x", x) ||
      !ord__need_same_axes(call, w->shape + 1, x->shape + 1, x->rank - 1U)) {
    return NULL;
  }
  const ord_type type = ord__index_type(ord__max(w->shape[0], x->shape[0]));
  const ord__wide most = (ord__wide)w->shape[0] * x->shape[0];
  // Empty cells are all equal, and may be too many to find a range for each.
  if (most == 0 || (ord__cell_size(x) == 0 && most > ORD_MAX_ELEMENTS))
    return make_pairs(call, type, most);
  ord__columns columns;
  const bool packs = ord__measure_columns(&columns, ord__cell_size(x), w, x);
  return packs ? join_tuples(call, type, &columns, w, x) : join(call, type, w, x);
}
