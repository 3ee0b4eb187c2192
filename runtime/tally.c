#include "tally.h"

#include "arguments.h"
#include "runs.h"
#include "structural.h"
#include "sum.h"

void ord__tally(ord__call *call, ord__place counts, const ord_array *x, int64_t low) {
  ord__integers block;
  if (x->type == ORD_BIT && x->count > 0) {
    size_t ones = (size_t)ord__sum(call, x);
    if (ones < x->count) ord__store_whole(counts.type, counts.data, (size_t)-low, x->count - ones);
    if (ones > 0) ord__store_whole(counts.type, counts.data, (size_t)(1 - low), ones);
  } else if (ord__flags(x) && x->count > ORD__BLOCK) {
    ord__runs runs;
    ord__integers values;
    for (ord__start_runs(call, &runs, x); ord__next_runs(&runs);) {
      ord__run_values(&runs, values.at);
      ord__transfer(ord__buffer(block.at, ORD_I64), ord__buffer(values.at, x->type), runs.count);
      kernel_place_lengths(counts.type, counts.data, block.at, runs.edges, runs.count, low);
    }
  } else {
    ord__note(call, "counting");
    for (size_t done = 0; done < x->count; done += ORD__BLOCK) {
      size_t n = ord__min(x->count - done, ORD__BLOCK);
      kernel_tally(counts.type, counts.data, ord__read_as(ORD_I64, block.at, x, done, n), n, low);
    }
  }
}

ord_array *ord__count_indices(ord__call *call, ord_array *x) {
  ord__span span;
  if (!ord__need_rank(call, "x", x, 1) || !ord__need_at_least(call, "index", x, 0, &span))
    return NULL;
  size_t length = x->count ? ord__as_length(span.high + 1) : 0;
  ord_array *counts = ord__make_flat(call, ord__index_type(x->count), length);
  if (!counts) return NULL;
  ord__fill_number(counts, 0, length, ord__whole(0));
  ord__tally(call, ord__at(counts, 0), x, 0);
  return counts;
}
