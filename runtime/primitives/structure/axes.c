// Along each axis, the result of Take, Drop or Rotate is at most two parts, and each part is either
// a stretch of x or zeros. The three differ only in how they choose those parts.
//
//   no axis changes, or the result is empty   x itself, or a new shape
//   one stretch of x's elements               a view
//   anything else                             a copy or a fill for each part of the last axis that
//                                             changes
#include "primitives/structure/axes.h"

#include "array/elements.h"
#include "call/arguments.h"

typedef struct {
  size_t from, length;
  bool is_zeros;
} part;

typedef struct {
  part parts[2];
  size_t source_size, result_size;  // the elements in one step along this axis
} axis_plan;

// Chooses the parts of an axis of this length, for the count at position i of w.
typedef axis_plan choose_parts(const ord_array *w, size_t i, size_t length);

static axis_plan plan_take(const ord_array *w, size_t i, size_t length) {
  const ord__wide count = ord__count_at(w, i);
  const size_t taken = ord__magnitude(count), kept = ord__min(taken, length);
  const part cells = {count < 0 ? length - kept : 0, kept, false}, zeros = {0, taken - kept, true};
  const bool pads_first = count < 0 && zeros.length > 0;
  return (axis_plan){.parts = {pads_first ? zeros : cells, pads_first ? cells : zeros}};
}

static axis_plan plan_drop(const ord_array *w, size_t i, size_t length) {
  const ord__wide count = ord__count_at(w, i);
  const size_t dropped = ord__min(ord__magnitude(count), length);
  return (axis_plan){.parts = {{count < 0 ? 0 : dropped, length - dropped, false}}};
}

static axis_plan plan_rotate(const ord_array *w, size_t i, size_t length) {
  const size_t turn = ord__turn(w, i, length);
  return (axis_plan){.parts = {{turn, length - turn, false}, {0, turn, false}}};
}

static bool is_one_stretch(const axis_plan *axis) {
  return !axis->parts[0].is_zeros && axis->parts[1].length == 0;
}

// Writes one part of the last axis that changes, along which x starts at element `from`. Returns
// the position after it.
static inline size_t write_part(ord_array *result, size_t at, const ord_array *x, size_t from,
                                const part *p, size_t size) {
  const size_t n = p->length * size;
  if (n == 0) return at;
  if (!p->is_zeros) {
    ord__copy(result, at, x, from + p->from * size, n);
  } else if (result->type == ORD_BIT) {
    ord__fill_bits(result->data, at, n, 0);
  } else {
    memset(ord__address(result, at), 0, n * ord__width(result->type));
  }
  return at + n;
}

// Writes all that spans the axes from `axis` to `last`, and returns the position after it.
static size_t write_axes(ord_array *result, size_t at, const ord_array *x, size_t from,
                         const axis_plan *axis, const axis_plan *last) {
  for (const part *p = axis->parts; p < axis->parts + 2; p++) {
    if (axis == last || p->is_zeros) {
      at = write_part(result, at, x, from, p, axis->result_size);
      continue;
    }
    for (size_t i = p->from; i < p->from + p->length; i++) {
      const size_t start = from + i * axis->source_size;
      if (axis + 1 < last) {
        at = write_axes(result, at, x, start, axis + 1, last);
      } else {
        // The parts of the last axis may be single elements, so they go without a call.
        at = write_part(result, at, x, start, &last->parts[0], last->result_size);
        at = write_part(result, at, x, start, &last->parts[1], last->result_size);
      }
    }
  }
  return at;
}

// Returns the result for a plan in which no axis after `last` changes. It is not empty.
static ord_array *carry_out(ord__call *call, ord_array *x, const axis_plan *axes, size_t last,
                            size_t rank, const size_t *shape) {
  size_t first = 0;
  bool is_view = true;
  for (size_t i = 0; i <= last; i++) {
    is_view &= is_one_stretch(&axes[i]) && (i == last || shape[i] == 1);
    first += axes[i].parts[0].from * axes[i].source_size;
  }
  if (is_view) return ord__view(call, x, first, rank, shape);
  ord_array *result = ord__make(call, x->type, rank, shape);
  if (result) write_axes(result, 0, x, 0, axes, axes + last);
  return result;
}

static ord_array *along_axes(ord__call *call, const ord_array *w, ord_array *x,
                             choose_parts *choose) {
  if (!ord__need_counts(call, "w", w)) return NULL;
  const size_t rank = ord__max(x->rank, w->count), added = rank - x->rank;
  axis_plan axes[ORD_MAX_RANK];
  size_t shape[ORD_MAX_RANK], source_size = 1, result_size = 1, changed = 0, count = 0;
  for (size_t i = rank; i-- > 0;) {
    const size_t length = i < added ? 1 : x->shape[i - added];
    axes[i] = i < w->count ? choose(w, i, length) : (axis_plan){.parts = {{0, length, false}}};
    shape[i] = axes[i].parts[0].length + axes[i].parts[1].length;
    if (!changed && (shape[i] != length || !is_one_stretch(&axes[i]))) changed = i + 1;
    axes[i].source_size = source_size;
    axes[i].result_size = result_size;
    // This may wrap for a shape that is past the limits, which is refused before any size is used.
    result_size *= shape[i];
    source_size *= length;
  }
  if (!changed && !added) {
    ord__note(call, "argument");
    return x;
  }
  if (!ord__count_shape(call->name, rank, shape, &count)) return NULL;
  if (count == 0) return ord__make(call, x->type, rank, shape);
  return carry_out(call, x, axes, changed ? changed - 1 : 0, rank, shape);
}

ord_array *ord__take_along_axes(ord__call *call, const ord_array *w, ord_array *x) {
  return along_axes(call, w, x, plan_take);
}

ord_array *ord__drop_along_axes(ord__call *call, const ord_array *w, ord_array *x) {
  return along_axes(call, w, x, plan_drop);
}

ord_array *ord__rotate_along_axes(ord__call *call, const ord_array *w, ord_array *x) {
  if (w->rank == 1 && w->count > x->rank) {
    return ORD__FAIL(call, ORD_ERROR_SHAPE, "w has length %zu, above the rank %d of x", w->count,
                     x->rank);
  }
  return along_axes(call, w, x, plan_rotate);
}
