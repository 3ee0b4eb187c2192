#include "algorithms/tuples.h"

#include "array/elements.h"

// Tuples of another type come in blocks, which overlap by a tuple so that every pair is compared.
static void measure(ord__columns *columns, const ord_array *x) {
  const size_t size = columns->size, length = x->count / size;
  const size_t step = x->type == columns->type ? length : ORD__BLOCK / size - 1;
  ord__integers block;
  for (size_t done = 0; done < length; done += step) {
    size_t n = ord__min(length - done, step + 1);
    const void *tuples = ord__read_as(columns->type, block.at, x, done * size, n * size);
    kernel_measure_columns(columns->type, columns->at, tuples, n, size);
  }
}

bool ord__measure_columns(ord__columns *columns, size_t size, const ord_array *w,
                          const ord_array *x) {
  if (size < 2 || size > ORD__MOST_COLUMNS || w->count + x->count < 2 * size * ORD__PACK_FROM)
    return false;
  const ord_type type = ord__includes(w->type, x->type) ? w->type : x->type;
  if (!ord__includes(type, w->type) || w->type == ORD_BIT || x->type == ORD_BIT) return false;
  columns->type = type;
  columns->size = size;
  for (size_t i = 0; i < size; i++)
    columns->at[i] = (ord__column){INT64_MAX, INT64_MIN, true, true};
  measure(columns, w);
  if (x != w) measure(columns, x);
  return true;
}

static unsigned bits_of(const ord__column *column) {
  return ord__bit_length((uint64_t)column->high - (uint64_t)column->low);
}

unsigned ord__packed_bits(const ord__columns *columns, size_t first, size_t end) {
  unsigned bits = 0;
  for (size_t i = first; i < end; i++) bits += bits_of(&columns->at[i]);
  return bits;
}

// Signed elements are their own keys, so an unsigned type is taken only to save a width.
static ord_type type_with_bits(unsigned bits) {
  static const ord_type TYPES[] = {ORD_I8,  ORD_U8,  ORD_I16, ORD_U16,
                                   ORD_I32, ORD_U32, ORD_I64, ORD_U64};
  size_t i = 0;
  while (ord__bit_length(ord__types[TYPES[i]].most) < bits) i++;
  return TYPES[i];
}

// Packs n tuples into words.
static void pack_block(uint64_t *words, const ord__columns *columns, size_t first, size_t end,
                       const char *tuples, size_t n) {
  // Leading columns that are constant take no bits, so a column of 64 needs no shift.
  while (first + 1 < end && bits_of(&columns->at[first]) == 0) first++;
  for (size_t i = first; i < end; i++) {
    const ord__column *column = &columns->at[i];
    kernel_pack_column(columns->type, words, tuples + i * ord__width(columns->type), n,
                       columns->size, column->low, bits_of(column) % 64, i == first);
  }
}

// Packs the columns from edges[i] up to edges[i + 1] into parts[i], for each of `count` parts, in
// one pass over x. Returns false after an error.
static bool pack_parts(ord__call *call, ord_array **parts, const ord__columns *columns,
                       const size_t *edges, size_t count, const ord_array *x, size_t rank) {
  for (size_t i = 0; i < count; i++) {
    const ord_type type = type_with_bits(ord__packed_bits(columns, edges[i], edges[i + 1]));
    parts[i] = ORD__TEMPORARY(call, ord__make(call, type, rank, x->shape));
    if (!parts[i]) return false;
  }
  ord__note(call, "packed");
  const size_t size = columns->size, step = ORD__BLOCK / size;
  ord__integers block, words;
  for (size_t done = 0; done < parts[0]->count; done += step) {
    const size_t n = ord__min(parts[0]->count - done, step);
    const char *tuples = ord__read_as(columns->type, block.at, x, done * size, n * size);
    for (size_t i = 0; i < count; i++) {
      const bool takes_words = ord__width(parts[i]->type) == sizeof(uint64_t);
      void *out = takes_words ? ord__address(parts[i], done) : (char *)words.at;
      pack_block(out, columns, edges[i], edges[i + 1], tuples, n);
      if (!takes_words) ord__convert(ord__at(parts[i], done), ord__buffer(words.at, ORD_U64), n);
    }
  }
  return true;
}

ord_array *ord__pack_columns(ord__call *call, const ord__columns *columns, size_t first, size_t end,
                             const ord_array *x, size_t rank) {
  ord_array *packed = NULL;
  return pack_parts(call, &packed, columns, (size_t[]){first, end}, 1, x, rank) ? packed : NULL;
}

bool ord__pack_first_and_rest(ord__call *call, ord_array **parts, const ord__columns *columns,
                              const ord_array *x) {
  if (!pack_parts(call, parts, columns, (size_t[]){0, 1, columns->size}, 2, x, 1)) return false;
  if (columns->at[0].ascends) ord__add_flags(parts[0], ORD_ASC);
  return true;
}

ord_array *ord__packed(ord__call *call, ord_array *x) {
  ord__columns columns;
  if (x->rank < 2 || !ord__measure_columns(&columns, ord__cell_size(x), x, x)) return x;
  if (ord__packed_bits(&columns, 0, columns.size) > 64) return x;
  ord_array *packed = ord__pack_columns(call, &columns, 0, columns.size, x, 1);
  if (packed) ord__add_flags(packed, ord__flags(x));
  return packed;
}
