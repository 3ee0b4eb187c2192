// Reading a column. If it is run-end encoded, the values of its runs are read as a shorter column
// of their own, and then become the runs of compact lists.
#include "host/frames/reading.h"

#include "array/compact.h"
#include "array/elements.h"
#include "host/frames/numbers.h"

// Returns a list for ord__put_runs to complete. A compact list needs at least two elements.
static ord_array *allocate_for_runs(const char *name, ord_type type, size_t length, size_t runs) {
  return length < 2 ? ord__allocate_array(name, type, 1, &length, 0)
                    : ord__allocate_compact(name, type, length, runs, 0);
}

ord_array *ord__one_run(const char *name, ord_type type, size_t length, bool value) {
  ord_array *x = allocate_for_runs(name, type, length, 1);
  if (!x) return NULL;
  ord__put_run(x, 0, length, ord__whole(value));
  ord__add_first_flags(x, ORD__BOTH);
  return x;
}

// Reads pieces that have no runs, or that are the values of runs.
static bool read_rows(const ord__pieces *pieces, const ord__field *field, ord__lists *lists) {
  ord__layout layout = field->has_dictionary ? ORD__NUMBER_LAYOUT : ord__layout_of(&field->format);
  layout.has_dictionary = field->has_dictionary;
  for (size_t i = 0; i < pieces->count; i++) {
    if (!ord__open_piece(pieces->name, &pieces->items[i], layout)) return false;
  }
  if (field->format.kind == ORD__NULLS && !field->has_dictionary) {
    lists->values = ord__one_run(pieces->name, field->format.type, pieces->rows, 0);
    if (!lists->values || pieces->rows == 0) return lists->values;
    lists->valid = ord__one_run(pieces->name, ORD_BIT, pieces->rows, 0);
    return lists->valid;
  }
  if (!ord__read_validity(pieces, &lists->valid)) return false;
  if (ord__is_coded(field)) return ord__read_codes(pieces, field, lists);
  lists->values = ord__read_numbers(pieces, &field->format);
  return lists->values;
}

static const char BAD_ENDS[] = "the ends of its runs do not rise, hold a null or stop short";

static int64_t end_of_run(const struct ArrowArray *ends, ord_type type, size_t run) {
  return ord__read_integer(type, ends->buffers[1], (size_t)ends->offset + run);
}

// Returns the first run from `low` on that ends after this row, or else the number of runs.
static size_t run_of_row(const struct ArrowArray *ends, ord_type type, size_t low, size_t row) {
  for (size_t high = (size_t)ends->length; low < high;) {
    const size_t middle = low + (high - low) / 2;
    if (end_of_run(ends, type, middle) > (int64_t)row) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

// Opens a run-end encoded piece, and finds the values of the runs that hold its rows.
static bool find_runs(const char *name, ord_type type, ord__piece *piece, ord__piece *runs) {
  ord__piece ends;
  if (!ord__open_piece(name, piece, (ord__layout){.most_buffers = 1, .children = 2}) ||
      !ord__open_whole(name, piece->array->children[0], ORD__NUMBER_LAYOUT, &ends)) {
    return false;
  }
  *runs = (ord__piece){.array = piece->array->children[1], .keeper = piece->keeper};
  if (piece->length == 0) return true;
  runs->first = run_of_row(ends.array, type, 0, piece->at);
  const size_t last = run_of_row(ends.array, type, runs->first, piece->at + piece->length - 1);
  runs->length = last + 1 - runs->first;
  return (last < ends.length && ends.array->null_count <= 0) ||
         ord__fail(name, ORD_ERROR_ARGUMENT, BAD_ENDS);
}

// Writes the edges that follow edges[0], which is where the piece starts in the column.
static bool write_edges(const char *name, ord_type type, const ord__piece *piece,
                        const ord__piece *runs, int64_t *edges) {
  const int64_t first = (int64_t)piece->at, limit = first + (int64_t)piece->length;
  int64_t start = first;
  for (size_t i = 0; i < runs->length; i++) {
    int64_t end = end_of_run(piece->array->children[0], type, runs->first + i);
    if (end > limit) end = limit;
    if (end <= start) return ord__fail(name, ORD_ERROR_ARGUMENT, BAD_ENDS);
    edges[i + 1] = edges[0] + end - first;
    start = end;
  }
  return true;
}

// Makes null each run that lies wholly under a struct's nulls, so that its value can do no harm.
static void mask_runs(const ord__piece *piece, ord__piece *runs, const int64_t *edges,
                      uint8_t *mask, size_t mask_at) {
  for (size_t i = 0; i < runs->length; i++) {
    const size_t from = piece->mask_at + (size_t)(edges[i] - edges[0]);
    const size_t end = piece->mask_at + (size_t)(edges[i + 1] - edges[0]);
    ord__set_bit(mask, mask_at + i, kernel_find_bit_value(piece->mask, from, end, true) < end);
  }
  runs->mask = mask;
  runs->mask_at = mask_at;
}

// Replaces a list with an element for each run by the list of those runs.
static bool spread(const char *name, ord_array **list, const int64_t *edges) {
  ORD_AUTO ord_array *values = *list;
  *list = allocate_for_runs(name, values->type, (size_t)edges[values->count], values->count);
  if (!*list) return false;
  ord__write_out(values);
  ord__put_list_as_runs(*list, values, edges);
  ord_detect(*list);
  return true;
}

// A run-end encoded array has no validity bits of its own, so any that its pieces have are a
// struct's.
static bool add_struct_nulls(const ord__pieces *pieces, ord_array **valid) {
  ORD_AUTO ord_array *outer = NULL;
  if (!ord__read_validity(pieces, &outer)) return false;
  if (!outer) return true;
  ORD_AUTO ord_array *inner = *valid;
  *valid = inner ? ord_and(inner, outer) : ord_retain(outer);
  ord_detect(*valid);
  return *valid;
}

// `runs` has room for a piece of values for each of the pieces.
static bool read_runs(const ord__pieces *pieces, ord__pieces *runs, const ord__field *field,
                      ord__lists *lists) {
  const char *name = pieces->name;
  for (size_t i = 0; i < pieces->count; i++) {
    if (!find_runs(name, field->end_type, &pieces->items[i], &runs->items[i])) return false;
    runs->rows += runs->items[i].length;
  }
  ORD_AUTO ord_array *edge_list =
      ord__allocate_array(name, ORD_I64, 1, (size_t[]){runs->rows + 1}, 0);
  ORD_AUTO ord_array *mask =
      edge_list ? ord__allocate_array(name, ORD_BIT, 1, &runs->rows, 0) : NULL;
  if (!mask) return false;
  memset(mask->data, 0, ord__bytes(ORD_BIT, runs->rows));
  int64_t *edges = edge_list->data;
  edges[0] = 0;
  for (size_t i = 0, at = 0; i < pieces->count; at += runs->items[i++].length) {
    if (!write_edges(name, field->end_type, &pieces->items[i], &runs->items[i], edges + at))
      return false;
    if (pieces->items[i].mask)
      mask_runs(&pieces->items[i], &runs->items[i], edges + at, mask->data, at);
  }
  return read_rows(runs, field, lists) && spread(name, &lists->values, edges) &&
         (!lists->valid || spread(name, &lists->valid, edges)) &&
         add_struct_nulls(pieces, &lists->valid);
}

bool ord__read_column(const ord__pieces *pieces, const ord__field *field, ord__lists *lists) {
  if (!field->has_runs) return read_rows(pieces, field, lists);
  ord__pieces runs = {pieces->name, ord__allocate(pieces->name, pieces->count * sizeof(ord__piece)),
                      pieces->count, 0};
  if (!runs.items) return false;
  const bool read = read_runs(pieces, &runs, field, lists);
  ord__free(runs.items);
  return read;
}
