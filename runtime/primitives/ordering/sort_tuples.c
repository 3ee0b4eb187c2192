#include "primitives/ordering/sort_tuples.h"
#include "array/elements.h"
#include "primitives/ordering/sort_list.h"

// How the tuples of an array become numbers. Each element, less the least value of its type, is one
// digit, and the first element is the most significant.
typedef struct {
  size_t size, step;  // elements in a tuple, and tuples in a block
  unsigned bits;      // in a digit
  int64_t least;
} packing;

static packing packing_of(const ord_array *x) {
  size_t size = ord__cell_size(x);
  return (packing){size, ORD__BLOCK / size, ord__types[x->type].bits, ord__types[x->type].least};
}

// Neither pack nor unpack is inlined, so that their blocks are off the stack during the sort.
static __attribute__((noinline)) void pack(ord_array *numbers, const ord_array *x) {
  const packing p = packing_of(x);
  ord__integers elements, words;
  for (size_t done = 0; done < numbers->count; done += p.step) {
    size_t n = ord__min(numbers->count - done, p.step);
    const int64_t *element = ord__read_as(ORD_I64, elements.at, x, done * p.size, n * p.size);
    for (size_t i = 0; i < n; i++) {
      uint64_t word = 0;
      for (size_t k = 0; k < p.size; k++) {
        word = (word << p.bits) | (uint64_t)(*element++ - p.least);
      }
      words.at[i] = (int64_t)word;
    }
    ord__transfer(ord__at(numbers, done), ord__buffer(words.at, ORD_U64), n);
  }
}

static __attribute__((noinline)) void unpack(ord_array *result, const ord_array *numbers) {
  const packing p = packing_of(result);
  ord__integers elements, block;
  for (size_t done = 0; done < numbers->count; done += p.step) {
    size_t n = ord__min(numbers->count - done, p.step);
    const uint64_t *words = ord__read_as(ORD_U64, block.at, numbers, done, n);
    for (size_t i = 0; i < n; i++) {
      uint64_t word = words[i];
      for (size_t k = p.size; k-- > 0; word >>= p.bits) {
        elements.at[i * p.size + k] = (int64_t)(word & ord__low_bits(p.bits)) + p.least;
      }
    }
    ord__transfer(ord__at(result, done * p.size), ord__buffer(elements.at, ORD_I64), n * p.size);
  }
}

static ord_type narrowest_unsigned(size_t bits) {
  if (bits <= 8) return ORD_U8;
  if (bits <= 16) return ORD_U16;
  return bits <= 32 ? ORD_U32 : ORD_U64;
}

bool ord__sort_short_tuples(ord__call *call, ord_array *result, const ord_array *x, bool down) {
  ord_type type = narrowest_unsigned(ord__cell_size(x) * ord__types[x->type].bits);
  ord_array *numbers = ORD__TEMPORARY(call, ord__make_flat(call, type, x->shape[0]));
  if (!numbers) return false;
  ord__note(call, "tuples as numbers");
  pack(numbers, x);
  if (!ord__sort_list(call, numbers, numbers, down)) return false;
  unpack(result, numbers);
  return true;
}
