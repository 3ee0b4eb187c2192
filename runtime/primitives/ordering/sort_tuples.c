#include "primitives/ordering/sort_tuples.h"
#include "array/elements.h"
#include "primitives/ordering/sort_list.h"

// The elements go through a block in which each has a word to itself.
typedef struct {
  size_t size, step;  // elements in a row, and rows in a block
  unsigned bits;
  int64_t least;
  ord__integers elements, rows;
} packing;

static void pack(packing *p, ord_array *numbers, const ord_array *x) {
  for (size_t done = 0; done < numbers->count; done += p->step) {
    size_t n = ord__min(numbers->count - done, p->step);
    const int64_t *element = ord__read_as(ORD_I64, p->elements.at, x, done * p->size, n * p->size);
    for (size_t i = 0; i < n; i++) {
      uint64_t row = 0;
      for (size_t k = 0; k < p->size; k++) row = row << p->bits | (uint64_t)(*element++ - p->least);
      p->rows.at[i] = (int64_t)row;
    }
    ord__transfer(ord__at(numbers, done), ord__buffer(p->rows.at, ORD_U64), n);
  }
}

static void unpack(packing *p, ord_array *result, const ord_array *numbers) {
  for (size_t done = 0; done < numbers->count; done += p->step) {
    size_t n = ord__min(numbers->count - done, p->step);
    const uint64_t *rows = ord__read_as(ORD_U64, p->rows.at, numbers, done, n);
    for (size_t i = 0; i < n; i++) {
      uint64_t row = rows[i];
      for (size_t k = p->size; k-- > 0; row >>= p->bits) {
        p->elements.at[i * p->size + k] = (int64_t)(row & ord__low_bits(p->bits)) + p->least;
      }
    }
    ord__transfer(ord__at(result, done * p->size), ord__buffer(p->elements.at, ORD_I64),
                  n * p->size);
  }
}

// Apart from the sort, which needs the stack for itself.
static __attribute__((noinline)) void convert(void (*way)(packing *, ord_array *,
                                                          const ord_array *),
                                              ord_array *out, const ord_array *in,
                                              const ord_array *x) {
  packing p;
  p.size = ord__cell_size(x), p.step = ORD__BLOCK / p.size;
  p.bits = ord__types[x->type].bits, p.least = ord__types[x->type].least;
  way(&p, out, in);
}

bool ord__sort_short_tuples(ord__call *call, ord_array *result, const ord_array *x, bool down) {
  size_t bits = ord__cell_size(x) * ord__types[x->type].bits;
  ord_type type = bits <= 8 ? ORD_U8 : bits <= 16 ? ORD_U16 : bits <= 32 ? ORD_U32 : ORD_U64;
  ord_array *numbers = ORD__TEMPORARY(call, ord__make_flat(call, type, x->shape[0]));
  if (!numbers) return false;
  ord__note(call, "rows as numbers");
  convert(pack, numbers, x, x);
  if (!ord__sort_list(call, numbers, numbers, down)) return false;
  convert(unpack, result, numbers, x);
  return true;
}
