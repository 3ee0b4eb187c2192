#include "primitives/ordering/presorted.h"

#include "array/elements.h"
#include "primitives/ordering/merge_ascending.h"

unsigned ord__sampled_order(const ord_array *x) {
  enum { PLACES = 32, PAIRS = 7, MOST_TURNS = PLACES * PAIRS / ORD__PAIRS_PER_FALL };
  if (x->count < ORD__LOOK_FROM || ord__width(x->type) < sizeof(int32_t)) return 0;
  const size_t stride = x->count / PLACES;
  size_t falls = 0, rises = 0;
  for (size_t place = 0; place < PLACES && ord__min(falls, rises) <= MOST_TURNS; place++) {
    const size_t first = place * stride + stride / 2;
    for (size_t i = first; i < first + PAIRS; i++) {
      int64_t key = ord__key(x->type, x->data, i), next = ord__key(x->type, x->data, i + 1);
      falls += next < key;
      rises += next > key;
    }
  }
  if (ord__min(falls, rises) > MOST_TURNS) return 0;
  return falls <= rises ? ORD_ASC : ORD_DSC;
}

// Returns a temporary view of the elements of x from `from` up to `end`, or NULL after an error.
static ord_array *part_of(ord__call *call, ord_array *x, size_t from, size_t end) {
  return ORD__TEMPORARY(call, ord__view(call, x, from, 1, (size_t[]){end - from}));
}

// Merges two ascending stretches into the result: the elements of `first` from ends[0] to ends[1],
// and those of `second` from there to ends[2]. Returns false after an error.
static bool merge_stretches(ord__call *call, ord_array *result, ord_array *first, ord_array *second,
                            const size_t *ends) {
  if (ends[1] == ends[2]) {
    ord__copy(result, ends[0], first, ends[0], ends[1] - ends[0]);
    return true;
  }
  const ord__mark mark = call->scratch;
  ord_array *out = part_of(call, result, ends[0], ends[2]);
  ord_array *w = out ? part_of(call, first, ends[0], ends[1]) : NULL;
  ord_array *x = w ? part_of(call, second, ends[1], ends[2]) : NULL;
  if (!x) return false;
  ord__add_flags(w, ORD_ASC);
  ord__add_flags(x, ORD_ASC);
  bool is_merged = ord__merge_ascending(call, out, w, x);
  ord__rewind(call, mark);
  return is_merged;
}

// Sorts the elements of x from `from` on into the same places of `spare`, and merges them with the
// ascending ones before. The result serves as room for that sort, so it must not be x.
static ord__sort_outcome sort_tail_and_merge(ord__call *call, ord_array *result, ord_array *x,
                                             ord_array *spare, size_t from) {
  const size_t n = x->count - from;
  void *tail = ord__address(spare, from);
  kernel_to_sort_keys(x->type, tail, ord__address(x, from), n, 0);
  kernel_sort(ord__key_type(x->type), tail, result->data, n);
  kernel_from_sort_keys(x->type, tail, tail, n, 0);
  return merge_stretches(call, result, x, spare, (size_t[]){0, from, x->count}) ? ORD__SORTED
                                                                                : ORD__SORT_FAILED;
}

// Merges the ascending stretches of x in pairs, to and fro between the other two lists.
static ord__sort_outcome merge_all_stretches(ord__call *call, ord_array *result, ord_array *x,
                                             ord_array *spare) {
  const size_t n = x->count;
  size_t edges[ORD__STRETCHES_TO_MERGE + 2] = {0}, count = 0;
  for (; edges[count] < n; count++) {
    if (count == ORD__STRETCHES_TO_MERGE) return ORD__TOO_DISORDERED;
    edges[count + 1] = edges[count] + kernel_ascending_length(
                                          x->type, ord__address(x, edges[count]), n - edges[count]);
  }
  ord__note(call, "stretches");
  // The last round should write the result, unless the first would then write over x.
  ord_array *from = x, *to = ord__bit_length(count - 1) % 2 && x != result ? result : spare;
  for (; count > 1; count = (count + 1) / 2) {
    edges[count + 1] = n;
    for (size_t i = 0; i < count; i += 2) {
      if (!merge_stretches(call, to, from, from, edges + i)) return ORD__SORT_FAILED;
    }
    for (size_t i = 1; i <= (count + 1) / 2; i++) edges[i] = edges[2 * i];
    from = to;
    to = to == spare ? result : spare;
  }
  if (from != result) ord__copy(result, 0, from, 0, n);
  return ORD__SORTED;
}

ord__sort_outcome ord__sort_presorted(ord__call *call, ord_array *result, ord_array *x,
                                      ord_array *spare, unsigned direction) {
  const size_t n = x->count;
  if (direction == ORD_DSC) {
    kernel_reverse(x->type, spare->data, x->data, n);
    ord__copy(result, 0, spare, 0, n);
    x = result;
  }
  // A sorted start is merged from where it lies, which it cannot be if that is the result.
  const size_t start = x == result ? 0 : kernel_ascending_length(x->type, x->data, n);
  if (start >= n - n / ORD__PAIRS_PER_FALL) {
    ord__note(call, "sorted start");
    return sort_tail_and_merge(call, result, x, spare, start);
  }
  const size_t kept = kernel_split_off_strays(x->type, spare->data, x->data, n, ORD__EARLY_STRAYS);
  // Keeping nothing is how that kernel gives up.
  if (kept == 0) return merge_all_stretches(call, result, x, spare);
  ord__note(call, "strays");
  return sort_tail_and_merge(call, result, spare, spare, kept);
}
