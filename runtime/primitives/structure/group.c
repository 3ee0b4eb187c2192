// Group sorts the cells of x into a list of arrays: item i gets the cells whose key in w is i, and
// a key of -1 drops its cell. Group indices does so with the positions of the keys. A key here is
// the number of a group.
//
//   sorted keys    each item is a view of its run, or a copy for bits and positions
//   a few groups   a vector pass for each
//   any others     count each key, then move each cell to its item's cursor
#include "algorithms/sift.h"
#include "algorithms/tally.h"
#include "array/elements.h"
#include "call/arguments.h"
#include "call/list.h"
#include "generated/runtime/primitives/structure/family.h"

typedef struct {
  const ord_array *keys;
  ord_array *x;   // NULL to group the positions of the keys
  size_t length;  // how many groups there are
  size_t *sizes;  // how many cells each group has, until lay_out; sizes[-1] counts the dropped ones
  ord__list_builder out;
} grouping;

// Gives each item its own stretch of the list's data, starting on a byte. Each size then becomes a
// cursor: the position in that data of the item's first element.
static void lay_out(grouping *g) {
  size_t byte = 0, bits = ord__types[g->out.type].bits;
  for (size_t i = 0; i < g->length; i++) {
    ord__set_item(&g->out, i, g->sizes[i], g->out.payload + byte);
    size_t bytes = ord__bytes(g->out.type, g->sizes[i] * g->out.cell_size);
    g->sizes[i] = (8 * byte) >> __builtin_ctzll(bits);  // The shift divides by `bits`.
    byte += bytes;
  }
}

// Makes each item a view of its run of x. If the keys descend, the first group is the last run
// before the dropped cells, and the walk goes backward.
static void view_runs(const grouping *g) {
  // The builder is copied so that it stays in registers while the items are written.
  const ord__list_builder out = g->out;
  const size_t *sizes = g->sizes, cell_bytes = ord__bytes(out.type, out.cell_size);
  bool up = ord__flags(g->keys) & ORD_ASC;
  char *at = (char *)g->x->data + (up ? sizes[-1] : g->keys->count - sizes[-1]) * cell_bytes;
  for (size_t i = 0, length = g->length; i < length; i++) {
    size_t cells = sizes[i];
    if (!up) at -= cells * cell_bytes;
    ord__set_item(&out, i, cells, at);
    if (up) at += cells * cell_bytes;
  }
}

// Fills the items for sorted keys where views cannot serve: bits may start inside a byte, and
// positions have no array to view.
static void copy_runs(grouping *g) {
  bool up = ord__flags(g->keys) & ORD_ASC;
  size_t from = up ? g->sizes[-1] : g->keys->count - g->sizes[-1], size = g->out.cell_size;
  lay_out(g);
  for (size_t i = 0; i < g->length; i++) {
    ord_array *item = ord__item(g->out.list, i);
    size_t cells = item->shape[0], first = up ? from : from - cells;
    from = up ? from + cells : first;
    if (g->x) {
      ord__copy(item, 0, g->x, first * size, cells * size);
    } else {
      ord__count_up(ord__at(item, 0), first, cells);
    }
  }
}

static void scatter_cell(grouping *g, size_t group, size_t cell) {
  size_t size = g->out.cell_size, at = g->sizes[group];
  g->sizes[group] += size;
  if (g->out.type != ORD_BIT) {
    ord__transfer((ord__place){g->out.payload, at, g->out.type}, ord__at(g->x, cell * size), size);
    return;
  }
  for (size_t k = 0; k < size; k++) {
    ord__set_bit(g->out.payload, at + k, ord__bit(g->x->data, cell * size + k));
  }
}

// Moves each cell, or its position, to the cursor of its group.
static void scatter(grouping *g) {
  ord__integers block, indices;
  lay_out(g);
  for (size_t done = 0; done < g->keys->count; done += ORD__BLOCK) {
    size_t n = ord__min(g->keys->count - done, ORD__BLOCK);
    const int64_t *groups = ord__read_as(ORD_I64, block.at, g->keys, done, n);
    if (!g->x) ord__count_up(ord__buffer(indices.at, g->out.type), done, n);
    if (!g->x || (g->out.cell_size == 1 && g->out.type != ORD_BIT)) {
      const void *data = g->x ? (void *)ord__address(g->x, done) : indices.at;
      kernel_scatter(g->out.type, g->out.payload, data, groups, g->sizes, n, 0);
      continue;
    }
    for (size_t i = 0; i < n; i++) {
      if (groups[i] >= 0) scatter_cell(g, (size_t)groups[i], done + i);
    }
  }
}

static void sift(grouping *g) {
  lay_out(g);
  for (size_t i = 0; i < g->length; i++) {
    ord_array *item = ord__item(g->out.list, i);
    if (item->count > 0) ord__sift(ord__at(item, 0), g->keys, ord__whole(i), g->x);
  }
}

// Makes a list of at least `least_length` groups. If x is NULL, they hold the positions of the
// keys.
static ord_array *group(ord__call *call, const ord_array *keys, ord_array *x,
                        ord__wide least_length) {
  ord__span span;
  if (!ord__need_at_least(call, "key", keys, -1, &span)) return NULL;
  ord__wide length = keys->count > 0 && span.high >= least_length ? span.high + 1 : least_length;
  grouping g = {.keys = keys, .x = x, .length = ord__as_length(length)};
  if (!ord__count_shape(call->name, 1, &g.length, &g.length)) return NULL;
  // The keys are counted from -1 up, so the first count is that of the dropped cells.
  size_t *counts = ord__zeroed_scratch(call, (g.length + 1) * sizeof *counts);
  if (!counts || !ord__tally(call, ord__buffer(counts, ORD_U64), g.length + 1, keys, -1)) {
    return NULL;
  }
  g.sizes = counts + 1;

  ord_type type = x ? x->type : ord__position_type(keys->count);
  const ord_array *like = x ? x : keys;
  bool sorted = ord__flags(keys), views = sorted && x && type != ORD_BIT;
  // Each item of bits starts on a byte, which may take one byte more for each.
  size_t payload = ord__bytes(type, (keys->count - g.sizes[-1]) * ord__cell_size(like)) +
                   (type == ORD_BIT ? g.length : 0);
  if (!ord__start_list(call, &g.out, g.length, type, like, views ? x : NULL, views ? 0 : payload)) {
    return NULL;
  }
  if (views) {
    ord__note(call, "views");
    view_runs(&g);
  } else if (sorted) {
    copy_runs(&g);
  } else if (g.out.cell_size == 1 && g.length <= ORD__GROUPS_TO_SIFT &&
             keys->count >= ORD__SHORTCUT_FROM) {
    ord__note(call, "sift");
    sift(&g);
  } else {
    if (type == ORD_BIT) memset(g.out.payload, 0, payload);
    scatter(&g);
  }
  return g.out.list;
}

ord_array *ord__group(ord__call *call, ord_array *w, ord_array *x) {
  if (!ord__need_rank(call, "w", w, 1) || !ord__need_cells(call, "x", x)) return NULL;
  size_t cells = x->shape[0];
  if (w->count != cells + 1) {
    return ord__need_same_axes(call, w->shape, x->shape, 1) ? group(call, w, x, 0) : NULL;
  }
  // w has one element more than x has cells, and that last one is the least length of the result.
  ord__span last;
  ord_array *keys = ORD__TEMPORARY(call, ord__slice(call, w, 0, cells));
  ord_array *extra = keys ? ORD__TEMPORARY(call, ord__slice(call, w, cells, 1)) : NULL;
  if (!extra || !ord__need_at_least(call, "length", extra, -1, &last)) return NULL;
  return group(call, keys, x, last.low < 0 ? 0 : last.low);
}

ord_array *ord__group_indices(ord__call *call, ord_array *x) {
  return ord__need_rank(call, "x", x, 1) ? group(call, x, NULL, 0) : NULL;
}
