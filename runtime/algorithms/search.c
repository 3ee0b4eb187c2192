#include "algorithms/search.h"

#include "algorithms/tuples.h"
#include "array/elements.h"
#include "call/arguments.h"

// Returns the value for ord__search's `type`. The needles' type is not tried for a sorted haystack
// that is far longer than they are, since reading it would take longer than the search.
static ord_type type_to_compare_in(ord__call *call, const ord__search *search) {
  if (search->cell_size != 1) return ORD__BY_VALUE;
  if (search->haystack->type == search->needles->type) return search->needles->type;
  if (ord__all_fit(call, search->needles, search->haystack->type, NULL)) {
    return search->haystack->type;
  }
  bool pays = !ord__flags(search->haystack) || search->length / ORD__CONVERT_RATIO < search->count;
  if (pays && ord__all_fit(call, search->haystack, search->needles->type, NULL)) {
    return search->needles->type;
  }
  return ORD__BY_VALUE;
}

// Returns the flags of `count` needles. Those of their array apply only if its cells are the
// needles.
static unsigned order_of(const ord_array *needles, size_t count) {
  if (count < 2) return ORD__BOTH;
  return count == needles->shape[0] ? ord__flags(needles) : 0;
}

bool ord__start_search(ord__call *call, ord__search *search, ord_array *haystack,
                       ord_array *needles) {
  if (!ord__need_cells(call, "the array to search", haystack)) return false;
  size_t cell_rank = haystack->rank - 1U;
  if (needles->rank < cell_rank) {
    return ORD__FAIL(call, ORD_ERROR_SHAPE, "an array of rank %d holds no cells of rank %zu",
                     needles->rank, cell_rank);
  }
  search->haystack = haystack;
  search->needles = needles;
  search->length = haystack->shape[0];
  search->count = 1;
  search->cell_size = ord__cell_size(haystack);
  search->rank = needles->rank - cell_rank;
  if (!ord__need_same_axes(call, haystack->shape + 1, needles->shape + search->rank, cell_rank)) {
    return false;
  }
  for (size_t axis = 0; axis < search->rank; axis++) search->count *= needles->shape[axis];
  search->order = order_of(needles, search->count);
  search->type = type_to_compare_in(call, search);
  return true;
}

// Replaces both sides by packed integers if they fit. Returns false after an error.
static __attribute__((noinline)) bool pack_tuples(ord__call *call, ord__search *s) {
  ord__columns columns;
  if (ord__flags(s->haystack) && s->length / ORD__CELLS_TO_PACK > s->count) return true;
  if (!ord__measure_columns(&columns, s->cell_size, s->haystack, s->needles)) return true;
  if (ord__packed_bits(&columns, 0, s->cell_size) > 64) return true;
  ord_array *haystack = ord__pack_columns(call, &columns, 0, s->cell_size, s->haystack, 1);
  ord_array *needles =
      haystack ? ord__pack_columns(call, &columns, 0, s->cell_size, s->needles, s->rank) : NULL;
  if (!needles) return false;
  ord__add_flags(haystack, ord__flags(s->haystack));
  if (s->rank == 1) ord__add_flags(needles, s->order);
  return ord__start_search(call, s, haystack, needles);
}

bool ord__start_packed_search(ord__call *call, ord__search *search, ord_array *haystack,
                              ord_array *needles) {
  return ord__start_search(call, search, haystack, needles) &&
         (search->cell_size < 2 || pack_tuples(call, search));
}

void ord__write_answers(ord_array *answers, size_t at, int64_t *positions, size_t n,
                        size_t missing) {
  if (answers->type == ORD_BIT) {
    uint8_t found[ORD__SEARCH_BLOCK / 8 + ORD__SLACK];
    kernel_mark_found(found, positions, n, (int64_t)missing);
    kernel_copy_bits(answers->data, at, found, 0, n);
  } else {
    ord__transfer(ord__at(answers, at), ord__buffer(positions, ORD_I64), n);
  }
}
