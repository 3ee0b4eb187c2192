// ord_frame_export, which gives values the runs, the dictionary and the nulls of a column's kind.
#include "array/compact.h"
#include "array/elements.h"
#include "generated/runtime/host/arrow_formats.h"
#include "host/arrow/conform.h"
#include "host/arrow/exported.h"
#include "host/arrow/schema.h"
#include "host/frames/export/values.h"
#include "host/frames/frame.h"

// Returns the producer's type for indices or ends if it holds `most`, and otherwise a wider one,
// which it also puts in the schema.
static ord_type type_holding(ord_type type, size_t most, struct ArrowSchema *schema) {
  if (ord__holds(type, 0, most)) return type;
  schema->format = ord__arrow_formats[ord__index_type(most)];
  return ord__index_type(most);
}

// Returns the values as integers that are codes of the column, or NULL after an error. They have 0
// under each null, since some consumers look up an index before they look at its bit.
static ord_array *as_codes(const ord__frame_column *column, ord_array *values,
                           const ord_array *valid) {
  const ord_type type = ord__includes(ORD_I64, values->type) ? values->type : ORD_I64;
  ORD_AUTO ord_array *codes = ord__cast_valid(column->name, values, valid, type);
  const ord__allowed allowed = {0, (int64_t)column->lists->words.count - 1, 1, "one of its codes"};
  return codes && ord__need_allowed(column->name, codes, valid, allowed) ? ord_retain(codes) : NULL;
}

static bool export_dictionary(ord__destination to, const ord__frame_column *column,
                              ord_array *codes) {
  const ord__format *format = &column->field->format;
  const ord__words *words = &column->lists->words;
  const ord_type type =
      type_holding(column->field->index_type, ord__max(words->count, 1) - 1, to.schema);
  ORD_AUTO ord_array *indices = ord__cast_valid(to.name, codes, NULL, type);
  if (!indices || !ord__start_export(to.name, to.array, codes->count, 2, 0, true)) return false;
  ord__lend(to.array, 1, indices);
  const ord__destination inner = {to.name, to.schema->dictionary, to.array->dictionary};
  if (ord__is_bytes(format)) return ord__export_words(inner, format, words, NULL, NULL);
  ORD_AUTO ord_array *numbers = ord__numbers_of_words(to.name, words, format->type);
  return numbers && ord__export_numbers(inner, format, numbers, NULL);
}

static bool export_values(ord__destination to, const ord__frame_column *column, ord_array *values,
                          const ord_array *valid) {
  const ord__field *field = column->field;
  if (!ord__is_coded(field)) return ord__export_numbers(to, &field->format, values, valid);
  ORD_AUTO ord_array *codes = as_codes(column, values, valid);
  if (!codes) return false;
  if (field->has_dictionary) return export_dictionary(to, column, codes);
  return ord__export_words(to, &field->format, &column->lists->words, codes, valid);
}

// Returns whether bits are held as one run of ones, so that they need not be written to be counted.
static bool is_run_of_ones(const ord_array *bits) {
  return ord__has_runs(bits) && ord__form_of(bits)->runs == 1 && ord__element(bits, 0).whole;
}

// Exports a column that has no runs, or the values of its runs.
static bool export_rows(ord__destination to, const ord__frame_column *column, ord_array *values,
                        ord_array *valid) {
  size_t nulls = 0;
  if (valid && !is_run_of_ones(valid)) {
    nulls = valid->count - kernel_count_bits(ord_data(valid), valid->count);
  }
  if (!export_values(to, column, values, nulls ? valid : NULL)) return false;
  if (nulls == 0) return true;
  to.array->null_count = (int64_t)nulls;
  to.schema->flags |= ARROW_FLAG_NULLABLE;
  if (to.array->n_buffers > 0) ord__lend(to.array, 0, valid);
  return true;
}

// Returns the end of the run of equal bytes that holds this position.
static size_t end_of_run(const ord_array *x, size_t at) {
  if (ord__has_runs(x)) {
    return (size_t)ord__form_of(x)->edges[ord__run_holding(ord__form_of(x), at) + 1];
  }
  ord__write_out(x);
  if (x->type == ORD_BIT) {
    return kernel_find_bit_value(x->data, at, x->count, !ord__bit(x->data, at));
  }
  size_t end = at + 1;
  while (end < x->count &&
         !memcmp(ord__address(x, at), ord__address(x, end), ord__width(x->type))) {
    end++;
  }
  return end;
}

// Returns the number of runs, where neighbouring nulls make one. Writes their edges unless `edges`
// is NULL.
static size_t find_edges(const ord_array *values, const ord_array *valid, int64_t *edges) {
  size_t runs = 0, value_end = 0, bit_end = valid ? 0 : values->count;
  for (size_t at = 0; at < values->count; runs++) {
    if (edges) edges[runs] = (int64_t)at;
    if (valid && bit_end <= at) bit_end = end_of_run(valid, at);
    if (value_end <= at) value_end = end_of_run(values, at);
    at = valid && !ord__element(valid, at).whole ? bit_end : ord__min(value_end, bit_end);
  }
  if (edges) edges[runs] = (int64_t)values->count;
  return runs;
}

// Returns the element of x at the start of each run. Unlike a selection, it never writes x out.
static ord_array *at_edges(const char *name, const ord_array *x, const int64_t *edges,
                           size_t runs) {
  ord_array *firsts = ord__allocate_array(name, x->type, 1, &runs, 0);
  if (!firsts) return NULL;
  memset(firsts->data, 0, ord__bytes(x->type, runs));
  for (size_t i = 0; i < runs; i++) {
    ord__store(x->type, firsts->data, i, ord__element(x, (size_t)edges[i]));
  }
  return firsts;
}

static bool export_runs(ord__destination to, const ord__frame_column *column,
                        const ord_array *values, const ord_array *valid) {
  const size_t runs = find_edges(values, valid, NULL);
  ORD_AUTO ord_array *edges = ord__allocate_array(to.name, ORD_I64, 1, (size_t[]){runs + 1}, 0);
  if (!edges) return false;
  find_edges(values, valid, edges->data);
  const ord_type type =
      type_holding(column->field->end_type, values->count, to.schema->children[0]);
  ORD_AUTO ord_array *ends = ord__allocate_array(to.name, type, 1, &runs, 0);
  ORD_AUTO ord_array *run_values = ends ? at_edges(to.name, values, edges->data, runs) : NULL;
  if (!run_values) return false;
  ORD_AUTO ord_array *run_bits = valid ? at_edges(to.name, valid, edges->data, runs) : NULL;
  if ((valid && !run_bits) || !ord__start_export(to.name, to.array, values->count, 0, 2, false) ||
      !ord__start_export(to.name, to.array->children[0], runs, 2, 0, false)) {
    return false;
  }
  ord__copy(ends, 0, edges, 1, runs);
  ord__lend(to.array->children[0], 1, ends);
  const ord__destination inner = {to.name, to.schema->children[1], to.array->children[1]};
  if (!export_rows(inner, column, run_values, run_bits)) return false;
  if (inner.array->null_count > 0) to.schema->flags |= ARROW_FLAG_NULLABLE;
  return true;
}

static bool check_lists(const char *name, const ord_array *values, const ord_array *valid) {
  if (!ord__need_exportable(name, "values", values)) return false;
  if (!valid) return true;
  if (!ord__need_exportable(name, "valid", valid)) return false;
  return valid->count == values->count ||
         ord__fail(name, ORD_ERROR_SHAPE, "there are %zu values but %zu valid bits", values->count,
                   valid->count);
}

static bool export_column(const ord__frame_column *column, ord_array *values, ord_array *valid,
                          struct ArrowSchema *schema, struct ArrowArray *array) {
  if (!schema || !array) {
    return ord__fail(column->name, ORD_ERROR_ARGUMENT, "the schema or the array is NULL");
  }
  const bool has_bits = !valid || valid->type == ORD_BIT;
  ORD_AUTO ord_array *bits =
      has_bits ? ord_retain(valid) : ord__cast_valid(column->name, valid, NULL, ORD_BIT);
  struct ArrowSchema described;
  if ((valid && !bits) || !ord__copy_schema(column->name, &column->field->schema, &described)) {
    return false;
  }
  struct ArrowArray made = {.release = NULL};
  const ord__destination to = {column->name, &described, &made};
  if (column->field->has_runs ? export_runs(to, column, values, bits)
                              : export_rows(to, column, values, bits)) {
    *schema = described;
    *array = made;
    return true;
  }
  described.release(&described);
  if (made.release) made.release(&made);
  return false;
}

ord_status ord_frame_export(ord_frame *frame, size_t column, ord_array *values, ord_array *valid,
                            struct ArrowSchema *schema, struct ArrowArray *array) {
  ord__frame_column found;
  const bool exported = ord__find_column("frame_export", frame, column, &found) &&
                        check_lists(found.name, values, valid) &&
                        (!ord__is_coded(found.field) || ord__read_lists(frame, column, &found)) &&
                        export_column(&found, values, valid, schema, array);
  return exported ? ORD_OK : ord_error();
}
