// Bins and Lower bound, which give the bin of each needle of x in the sorted haystack w. Bins
// counts the cells that equal the needle as coming before it, and Lower bound does not.
#include "algorithms/gallop.h"
#include "algorithms/locate/locate.h"
#include "algorithms/translate.h"
#include "array/compare.h"
#include "call/compact_result.h"
#include "generated/runtime/primitives/ordering/family.h"

// Checks that w has this order. Its flag is trusted; without one, the order is verified once and
// remembered. Returns false after an error.
static bool need_order(ord__call *call, ord_array *w, unsigned direction) {
  if (ord__flags(w) & direction) return true;
  ord__note(call, "verify");
  if (ord__detect(w, direction)) return true;
  size_t at = ord__first_disorder(w, direction);
  return ORD__FAIL(call, ORD_ERROR_DOMAIN, "w must be %s, but cells %zu and %zu are out of order",
                   direction == ORD_ASC ? "ascending" : "descending", at, at + 1);
}

// Finds the bin of a single needle. This is the commonest call, and setting up a general search
// would take as long as the search itself.
static ord_array *bin_scalar(ord__call *call, const ord_array *w, const ord_array *x,
                             unsigned direction, bool inclusive) {
  ord__note(call, "binary search");
  size_t bin = ord__bin_of_element(w, direction, x, inclusive);
  return ord__make_integer(call, ord__index_type(w->count), bin);
}

// Finds each cell of w among far more sorted needles of any type. Each ends a run of equal answers.
static ord_array *bin_by_edges(ord__call *call, const ord_array *w, const ord_array *x,
                               unsigned direction, ord__question question) {
  const bool backward = !(ord__flags(x) & direction);
  const size_t cells = w->count;
  ord__note(call, "search the needles and fill");
  ord_array *answers = ord__make_for_runs(call, ord__index_type(cells), 1, x->shape, cells + 1);
  for (size_t i = 0, done = 0; answers && i <= cells; i++) {
    size_t end = x->count;
    if (i < cells) {
      end = ord__bin_of_number(x, backward ? ord__swapped(direction) : direction,
                               ord__element(w, backward ? cells - 1 - i : i),
                               (question == ORD__BEFORE) != backward);
    }
    // A false flag can make a run end before the one before it.
    end = ord__max(end, done);
    ord__put_run(answers, done, end, ord__whole(backward ? cells - i : i));
    done = end;
  }
  return answers;
}

// `primitive` is the function that called this one. If the needles have few possible values, it is
// called again on just those values.
static ord_array *bins(ord__call *call, ord_array *w, ord_array *x, unsigned direction,
                       ord__question question, ord__dyad *primitive) {
  ord__search s;
  ord__span span;
  if (!need_order(call, w, direction)) return NULL;
  if (w->rank == 1 && x->rank == 0) {
    return bin_scalar(call, w, x, direction, question == ORD__THROUGH);
  }
  if (w->type != x->type && w->rank == 1 && x->rank == 1 && ord__flags(x) &&
      w->count < x->count / ORD__NEEDLES_TO_SWAP_BY_VALUE) {
    return bin_by_edges(call, w, x, direction, question);
  }
  if (w->rank == 1 && ord__has_few_values(call, x, &span)) {
    return ord__by_values(call, primitive, w, x, span);
  }
  if (!ord__start_packed_search(call, &s, w, x)) return NULL;
  const ord_type type = ord__index_type(s.length);
  const bool has_few_runs = s.order && s.length < ord__most_compact_runs(call, type, s.count);
  ord_array *answers = has_few_runs
                           ? ord__make_for_runs(call, type, s.rank, s.needles->shape, s.length + 1)
                           : ord__make_answers(call, &s, type);
  return answers && ord__locate(call, &s, direction, question, answers) ? answers : NULL;
}

ord_array *ord__bins_up(ord__call *call, ord_array *w, ord_array *x) {
  return bins(call, w, x, ORD_ASC, ORD__THROUGH, ord__bins_up);
}

ord_array *ord__bins_down(ord__call *call, ord_array *w, ord_array *x) {
  return bins(call, w, x, ORD_DSC, ORD__THROUGH, ord__bins_down);
}

ord_array *ord__lower_bound(ord__call *call, ord_array *w, ord_array *x) {
  return bins(call, w, x, ORD_ASC, ORD__BEFORE, ord__lower_bound);
}
