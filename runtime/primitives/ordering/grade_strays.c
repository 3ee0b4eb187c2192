#include "primitives/ordering/grade_strays.h"

#include "algorithms/gallop.h"
#include "array/elements.h"
#include "primitives/structure/select.h"

typedef struct {
  ord__keys keys;
  const uint8_t *marks;  // a bit for each element, set for a stray
  size_t stray;          // the position of the stray whose place is sought
  int64_t key;           // its key
} placing;

// Returns the first position from i on that holds no stray, or else the length.
static size_t next_kept(const placing *p, size_t i) {
  return i == p->keys.length || !ord__bit(p->marks, i)
             ? i
             : kernel_find_bit_value(p->marks, i, p->keys.length, false);
}

// The ord__condition that the next element from position i on, strays aside, is graded before the
// stray.
static bool comes_before_stray(const void *context, size_t i) {
  const placing *p = context;
  i = next_kept(p, i);
  if (i == p->keys.length) return false;
  const int64_t key = ord__key_at(&p->keys, i);
  return key < p->key || (key == p->key && i < p->stray);
}

typedef struct {
  ord__place out;
  size_t next;           // the first position that has not been passed
  const int64_t *holes;  // the positions of the strays from there on, and then the length
} writing;

// Writes the positions up to `end` that hold no stray.
static void write_kept(writing *w, size_t end) {
  while (w->next < end) {
    const size_t stop = ord__min((size_t)*w->holes, end);
    if (stop > w->next) ord__count_up(w->out, w->next, stop - w->next);
    w->out.at += stop - w->next;
    w->next = stop + (stop < end);
    w->holes += stop < end;
  }
}

ord__sort_outcome ord__grade_by_strays(ord__call *call, ord_array *result, const ord_array *x,
                                       unsigned direction, ord__grader *grade) {
  const size_t n = x->count;
  void *marks = ord__zeroed_scratch(call, (n / 64 + 1) * sizeof(uint64_t));
  if (!marks) return ORD__SORT_FAILED;
  placing p = {.keys = ord__keys_of(x, direction), .marks = marks};
  const size_t count = kernel_mark_strays(x->type, marks, &p.keys, ORD__EARLY_STRAYS);
  if (count > n / ORD__ELEMENTS_PER_STRAY) return ORD__TOO_DISORDERED;
  ord__note(call, "place strays");
  ord_array *holes = ORD__TEMPORARY(call, ord__make_flat(call, ORD_I64, count));
  ord_array *values = holes ? ORD__TEMPORARY(call, ord__make_flat(call, x->type, count)) : NULL;
  if (!values) return ORD__SORT_FAILED;
  int64_t *positions = holes->data;
  kernel_positions(ORD_I64, positions, marks, n, 0);
  // The list's slack has room for this end mark.
  positions[count] = (int64_t)n;
  ord__gather(call, values, holes, x);
  const ord_array *order = ORD__TEMPORARY(call, grade(call, values, direction));
  if (!order) return ORD__SORT_FAILED;

  writing w = {ord__at(result, 0), 0, positions};
  for (size_t i = 0, fetched = 0; i < count; i++) {
    const size_t number = (size_t)ord__element(order, i).whole;
    p.stray = (size_t)positions[number];
    p.key = ord__key(x->type, values->data, number) ^ p.keys.flip;
    write_kept(&w, next_kept(&p, w.next));
    // The searches move steadily through x, but skip too much for the CPU to notice.
    fetched = ord__max(fetched, w.next);
    ord__prefetch(x, fetched, w.next + ORD__BLOCK - fetched);
    fetched = w.next + ORD__BLOCK;
    // A stray is often near its place, and then that is the first to try.
    const size_t step = p.stray > w.next && p.stray - w.next < ORD__BLOCK ? p.stray - w.next : 1;
    write_kept(&w, ord__bisect(comes_before_stray, &p,
                               ord__gallop(comes_before_stray, &p, w.next, n, step)));
    ord__store_whole(result->type, result->data, w.out.at++, p.stray);
  }
  write_kept(&w, n);
  return ORD__SORTED;
}
