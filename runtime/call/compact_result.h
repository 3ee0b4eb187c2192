// Making a result that may be compact (array/compact.h). It is so only if it is a long list of long
// runs, or a long progression. A temporary never is, so a primitive that uses another always gets
// elements. Each function that returns an array returns NULL after an error.
#ifndef ORD__COMPACT_RESULT_H
#define ORD__COMPACT_RESULT_H

#include "array/compact.h"
#include "array/elements.h"
#include "call/call.h"

// A result is compact from this many bytes, if its runs average 2^ord__compact_run_shift bits. The
// sizes are those of base/tuning.h, and are variables only so that tests can make small lists
// compact.
#pragma GCC visibility push(hidden)
extern size_t ord__compact_from_bytes, ord__compact_run_shift;
#pragma GCC visibility pop

// Returns the most runs that a list of this type and length is held as, or 0 if it is always
// written.
static inline size_t ord__most_compact_runs(const ord__call *call, ord_type type, size_t length) {
  if (ord__bytes(type, length) < ord__compact_from_bytes || call->depth) return 0;
  if (length < 2 || length > ORD_MAX_ELEMENTS) return 0;
  return length * ord__types[type].bits >> ord__compact_run_shift;
}

// Returns an array for ord__put_runs to complete, in up to `most_runs`, which may be SIZE_MAX.
static inline ord_array *ord__make_for_runs(ord__call *call, ord_type type, size_t rank,
                                            const size_t *shape, size_t most_runs) {
  const size_t room = rank == 1 ? ord__most_compact_runs(call, type, shape[0]) : 0;
  if (!room) return ord__make(call, type, rank, shape);
  return ord__make_compact(call, type, shape[0], ord__min(most_runs, ord__min(room, shape[0])));
}

// Returns the list that has each element of `values` from one of the edges up to the next.
ord_array *ord__make_runs(ord__call *call, const ord_array *values, const int64_t *edges);

// Returns an array of copies of one element.
ord_array *ord__make_filled(ord__call *call, ord__place element, size_t rank, const size_t *shape);

// Returns a list of copies of a number, which the type must hold.
ord_array *ord__make_constant(ord__call *call, ord_type type, ord__number value, size_t rank,
                              const size_t *shape);

// Returns bits in the shape of `like` that are `value` from `at` on, and the opposite before.
ord_array *ord__make_switch(ord__call *call, const ord_array *like, size_t at, bool value);

// Returns the integers first, first + step, and so on, which the type must hold. The step is not 0.
ord_array *ord__make_progression(ord__call *call, ord_type type, size_t length, uint64_t first,
                                 int64_t step);

// Gives the result, from position `at`, the runs of x that cover `length` positions from `first`.
void ord__put_part(ord_array *result, size_t at, const ord_array *x, size_t first, size_t length);

// Does what ord__slice does, for an x that may be compact. A part of a list that has been written
// is still a view, which costs nothing to read.
ord_array *ord__part(ord__call *call, ord_array *x, size_t first, size_t length);

#endif
