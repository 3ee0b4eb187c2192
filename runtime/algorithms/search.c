#include "algorithms/search.h"

#include "array/elements.h"
#include "call/arguments.h"

// A sorted haystack is not read to find this out, unless the needles are about as many.
static ord_type key_type(ord__call *call, const ord__search *s) {
  if (ord__all_fit(call, s->needles, s->haystack->type, NULL)) return s->haystack->type;
  bool pays = !ord__flags(s->haystack) || s->length / ORD__CONVERT_RATIO < s->count;
  return pays && ord__all_fit(call, s->haystack, s->needles->type, NULL) ? s->needles->type
                                                                         : ORD__BY_VALUE;
}

bool ord__start_search(ord__call *call, ord__search *s, ord_array *haystack, ord_array *needles) {
  if (!ord__need_cells(call, "the array to search", haystack)) return false;
  size_t axes = haystack->rank - 1U;
  if (needles->rank < axes) {
    return ORD__FAIL(call, ORD_ERROR_SHAPE, "an array of rank %d holds no cells of rank %zu",
                     needles->rank, axes);
  }
  s->haystack = haystack;
  s->needles = needles;
  s->length = haystack->shape[0];
  s->count = 1;
  s->cell_size = ord__cell_size(haystack);
  s->rank = needles->rank - axes;
  if (!ord__need_same_axes(call, haystack->shape + 1, needles->shape + s->rank, axes)) return false;
  for (size_t axis = 0; axis < s->rank; axis++) s->count *= needles->shape[axis];
  s->order = s->count < 2 ? ORD__BOTH : s->count == needles->shape[0] ? ord__flags(needles) : 0;
  s->type = s->cell_size != 1                 ? ORD__BY_VALUE
            : haystack->type == needles->type ? needles->type
                                              : key_type(call, s);
  return true;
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
