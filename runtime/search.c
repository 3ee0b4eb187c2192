#include "search.h"

#include "arguments.h"
#include "elements.h"

// Converts *x if all of it fits. False after an error.
static bool convert_if_exact(ord__call *call, ord_array **x, ord_type type) {
  ord__number misfit;
  if (!ord__all_fit(call, *x, type, &misfit)) return true;
  unsigned flags = ord__flags(*x);
  *x = ORD__TEMPORARY(call, ord__converted(call, *x, type));
  if (*x) ord__add_flags(*x, flags);
  return *x;
}

// Converts the smaller side if it can. A long haystack is never read for the sake of a few needles.
static bool unify_types(ord__call *call, ord__search *s) {
  bool haystack_first = s->length < s->count;
  if (haystack_first && !convert_if_exact(call, &s->haystack, s->needles->type)) return false;
  if (!convert_if_exact(call, &s->needles, s->haystack->type)) return false;
  bool pays = !ord__flags(s->haystack) || s->length / ORD__CONVERT_RATIO < s->count;
  return haystack_first || !pays || convert_if_exact(call, &s->haystack, s->needles->type);
}

bool ord__start_search(ord__call *call, ord__search *s, ord_array *haystack, ord_array *needles) {
  if (!ord__need_cells(call, "the array to search", haystack)) return false;
  size_t axes = haystack->rank - 1U;
  if (needles->rank < axes) {
    return ORD__FAIL(call, ORD_ERROR_SHAPE, "an array of rank %d holds no cells of rank %zu",
                     needles->rank, axes);
  }
  *s = (ord__search){
      haystack, needles, haystack->shape[0], 1, ord__cell_size(haystack), needles->rank - axes, 0};
  if (!ord__need_same_axes(call, haystack->shape + 1, needles->shape + s->rank, axes)) return false;
  for (size_t axis = 0; axis < s->rank; axis++) s->count *= needles->shape[axis];
  s->order = s->count < 2 ? ORD__BOTH : s->count == needles->shape[0] ? ord__flags(needles) : 0;
  return haystack->type == needles->type || unify_types(call, s);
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
