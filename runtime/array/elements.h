// Copying, converting and filling stretches of elements of any type. Each may write up to
// ORD__SLACK bytes past the stretch, so a result is written from front to back.
#ifndef ORD__ELEMENTS_H
#define ORD__ELEMENTS_H

#include "array/array.h"
#include "generated/runtime/kernel/kernels.h"

// A position among elements of some type. It stands in for a pointer, which cannot point at a bit.
typedef struct {
  void *data;
  size_t at;
  ord_type type;
} ord__place;

static inline ord__place ord__at(const ord_array *x, size_t i) {
  return (ord__place){x->data, i, x->type};
}

static inline ord__place ord__buffer(void *data, ord_type type) {
  return (ord__place){data, 0, type};
}

static inline ord__place ord__after(ord__place place, size_t count) {
  return (ord__place){place.data, place.at + count, place.type};
}

// Returns the address of a place. Among bits, the place must be at the start of a byte.
static inline char *ord__pointer(ord__place place) {
  return (char *)place.data + ord__bytes(place.type, place.at);
}

// Copies exactly n bytes. Tuples and small arrays are short, so up to 32 bytes go without a call,
// as copies of a fixed size that may overlap one another.
static inline void ord__copy_bytes(char *out, const char *in, size_t n) {
  if (n > 32) {
    memcpy(out, in, n);
  } else if (n >= 16) {
    memcpy(out, in, 16);
    memcpy(out + n - 16, in + n - 16, 16);
  } else if (n >= 8) {
    memcpy(out, in, 8);
    memcpy(out + n - 8, in + n - 8, 8);
  } else if (n >= 4) {
    memcpy(out, in, 4);
    memcpy(out + n - 4, in + n - 4, 4);
  } else if (n > 0) {
    out[0] = in[0];
    out[n / 2] = in[n / 2];
    out[n - 1] = in[n - 1];
  }
}

// Does the work of ord__transfer out of line, for any two types.
void ord__convert(ord__place out, ord__place in, size_t n);

// Copies n elements, converting them to the type of `out`. That type must hold their values, or be
// a float and round them. It writes nothing past them unless it writes bits.
static inline void ord__transfer(ord__place out, ord__place in, size_t n) {
  if (out.type == in.type && out.type != ORD_BIT) {
    size_t width = ord__width(out.type);
    ord__copy_bytes((char *)out.data + out.at * width, (char *)in.data + in.at * width, n * width);
  } else {
    ord__convert(out, in, n);
  }
}

static inline void ord__copy(ord_array *out, size_t at, const ord_array *x, size_t from, size_t n) {
  ord__transfer(ord__at(out, at), ord__at(x, from), n);
}

// Writes n copies of the element at `in`, converted as by ord__transfer.
void ord__fill(ord__place out, ord__place in, size_t n);

void ord__fill_number(ord_array *out, size_t at, size_t n, ord__number value);

// Fills n bits from position `at`, so that bit i of `out` takes bit i % 8 of the pattern.
void ord__fill_bits(void *out, size_t at, size_t n, uint8_t pattern);

// Makes all the bits of an array `value` from `at` on, and the opposite before.
static inline void ord__switch_bits(ord_array *out, size_t at, bool value) {
  ord__fill_bits(out->data, 0, at, value ? 0 : UINT8_MAX);
  ord__fill_bits(out->data, at, out->count - at, value ? UINT8_MAX : 0);
}

// Repeats the `period` elements at `start` until there are n in all.
void ord__cycle(ord__place start, size_t period, size_t n);

// Writes `times` copies of a cell of `size` elements.
static inline void ord__repeat_cell(ord__place out, ord__place cell, size_t size, size_t times) {
  if (size == 1) {
    ord__fill(out, cell, times);
  } else if (times > 0) {
    ord__transfer(out, cell, size);
    ord__cycle(out, size, times * size);
  }
}

// Writes the n numbers from `first` up, in an integer type other than bits.
static inline void ord__count_up(ord__place out, size_t first, size_t n) {
  kernel_progression(out.type, ord__pointer(out), first, 1, n);
}

// A block of 64-bit integers, with the slack that kernels need.
typedef struct {
  _Alignas(ORD__LINE) int64_t at[ORD__BLOCK + ORD__SLACK / sizeof(int64_t)];
} ord__integers;

// A block of elements of any type, with the slack that kernels need.
typedef struct {
  _Alignas(ORD__LINE) char at[ORD__BLOCK_BYTES + ORD__SLACK];
} ord__any_block;

// Starts fetching up to n elements, as the next block of a pass. The hardware does not fetch them
// by itself while the work stays on the current block.
static inline void ord__prefetch(const ord_array *x, size_t from, size_t n) {
  enum { FOR_READING = 0, INTO_SECOND_CACHE = 2 };
  size_t end = ord__bytes(x->type, ord__min(from + n, x->count));
#pragma GCC unroll 8
  for (size_t at = ord__bytes(x->type, from); at < end; at += ORD__LINE) {
    __builtin_prefetch((const char *)x->data + at, FOR_READING, INTO_SECOND_CACHE);
  }
}

// Returns the address of n elements of x as `type`. That is in x itself if x has the type, and
// otherwise in `buffer`, into which they are converted.
static inline const void *ord__read_as(ord_type type, void *buffer, const ord_array *x, size_t from,
                                       size_t n) {
  if (x->type == type) return ord__pointer(ord__at(x, from));
  ord__convert(ord__buffer(buffer, type), ord__at(x, from), n);
  return buffer;
}

#endif
