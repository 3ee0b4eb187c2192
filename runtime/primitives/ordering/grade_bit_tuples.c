#include "primitives/ordering/grade_bit_tuples.h"

#include "array/elements.h"

enum { DIGIT_COLUMNS = 8 };

// The columns of x that one pass sorts by. Their bits in a tuple are that tuple's digit.
typedef struct {
  const ord_array *x;
  size_t cell_size, column, columns;
} digit_place;

static int64_t digit_of(const digit_place *place, size_t tuple) {
  return (int64_t)ord__load_bits(place->x->data, tuple * place->cell_size + place->column,
                                 place->columns);
}

// Finds where the tuples with each digit start in the sorted order.
static void find_starts(size_t *starts, const digit_place *place, bool down) {
  size_t digits = (size_t)1 << place->columns;
  memset(starts, 0, digits * sizeof *starts);
  for (size_t tuple = 0; tuple < place->x->shape[0]; tuple++) starts[digit_of(place, tuple)]++;
  // The first column counts most but is a digit's lowest bit, so the digit whose turn it is has the
  // bits of `turn` in reverse.
  for (size_t turn = 0, start = 0; turn < digits; turn++) {
    size_t digit = 0;
    for (size_t k = 0; k < place->columns; k++) digit = (digit << 1) | (((turn >> k) & 1) ^ down);
    start += starts[digit];
    starts[digit] = start - starts[digit];
  }
}

// This is never inlined, so that its blocks are off the stack when Grade runs a radix sort instead.
__attribute__((noinline)) bool ord__grade_bit_tuples(ord__call *call, ord_array *result,
                                                     const ord_array *x, bool down) {
  size_t n = result->count, size = ord__cell_size(x);
  size_t passes = (size + DIGIT_COLUMNS - 1) / DIGIT_COLUMNS;
  ord_type type = result->type;
  // The passes move the indices to and fro between these two lists, ending in the result.
  char *orders[2] = {result->data, ord__scratch(call, ord__bytes(type, n))};
  if (!orders[1]) return false;
  ord__note(call, "counting");
  ord__count_up(ord__buffer(orders[passes % 2], type), 0, n);
  for (size_t pass = passes; pass-- > 0;) {
    size_t column = DIGIT_COLUMNS * pass;
    digit_place place = {x, size, column, ord__min(size - column, DIGIT_COLUMNS)};
    size_t cursors[1 << DIGIT_COLUMNS];
    find_starts(cursors, &place, down);
    ord__integers digits;
    for (size_t done = 0; done < n; done += ORD__BLOCK) {
      size_t count = ord__min(n - done, ORD__BLOCK);
      char *indices = orders[(pass + 1) % 2] + ord__bytes(type, done);
      ord__convert(ord__buffer(digits.at, ORD_I64), ord__buffer(indices, type), count);
      for (size_t i = 0; i < count; i++) digits.at[i] = digit_of(&place, (size_t)digits.at[i]);
      kernel_scatter(type, orders[pass % 2], indices, digits.at, cursors, count, 0);
    }
  }
  return true;
}
