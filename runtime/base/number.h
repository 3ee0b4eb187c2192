// Element types, and single elements by their exact value.
#ifndef ORD__NUMBER_H
#define ORD__NUMBER_H

#include <math.h>
#include <stdbool.h>

#include "include/ordflag.h"

// A wide integer holds every element of every integer type, and their sums.
__extension__ typedef __int128 ord__wide;
__extension__ typedef unsigned __int128 ord__unsigned_wide;

// A set of values: those for which a claim holds, or those that an argument may have.
typedef struct {
  double low, high;  // both belong to it
  bool nan;          // NaN belongs to it too
  bool whole;        // only integers belong to it
} ord__domain;

// What is known of a type. The generated array ord__types has an entry for each.
typedef struct {
  _Alignas(64) const char *name;  // aligned, so that finding a type's facts takes one shift
  int64_t least;                  // this and `most` are 0 unless the type is an integer
  uint64_t most;
  ord__domain domain;
  uint8_t bits;
  uint8_t wider[7];  // the types to try in turn after an overflow, ending with ORD__WIDE
} ord__type_facts;

// How many types an element can have. Their codes come first in ord_type.
enum { ORD__ELEMENT_TYPES = ORD_F64 + 1 };

// These codes stand where a type is expected, but no array has them.
// 128-bit integers, for values that no 64-bit type holds together, as when i64 meets u64.
#define ORD__WIDE ((ord_type)(ORD_LIST + 1))
// Cells that a search must compare by value, since no one type of key orders them all.
#define ORD__BY_VALUE ((ord_type)(ORD_LIST + 2))
// The result type of a row whose result has the type that it computes in.
#define ORD__AS_COMPUTED ((ord_type)(ORD_LIST + 3))

#include "generated/runtime/base/types.h"

// One element of any type, held exactly: in `real` if is_real, and otherwise in `whole`.
typedef struct {
  ord__wide whole;
  double real;
  bool is_real;
} ord__number;

// Room for a few elements of any type.
typedef struct {
  uint64_t words[4];
} ord__elements;

// A number as text, in a struct so that a function can return it.
enum { ORD__NUMBER_TEXT = 48 };
typedef struct {
  char text[ORD__NUMBER_TEXT];
} ord__number_text;

static inline bool ord__is_float(ord_type type) { return type == ORD_F32 || type == ORD_F64; }

// Returns the bytes in one element, which is 0 for bits.
static inline size_t ord__width(ord_type type) { return ord__types[type].bits / 8; }

// Returns the bytes that `count` elements take, with bits rounded up to a whole byte.
static inline size_t ord__bytes(ord_type type, size_t count) {
  return (count * ord__types[type].bits + 7) / 8;
}

// Returns the type of the keys of this type's elements.
static inline ord_type ord__key_type(ord_type type) {
  return ord__types[type].bits == 64 ? ORD_I64 : ORD_I32;
}

static inline int64_t ord__greatest_key(ord_type key_type) {
  return key_type == ORD_I32 ? INT32_MAX : INT64_MAX;
}

// Returns whether an integer type holds every value from low to high.
static inline bool ord__holds(ord_type type, ord__wide low, ord__wide high) {
  return ord__types[type].least <= low && high <= ord__types[type].most;
}

// Returns the narrowest signed type for indices or counts up to `most`.
static inline ord_type ord__index_type(size_t most) {
  if (most <= INT16_MAX) return most <= INT8_MAX ? ORD_I8 : ORD_I16;
  return most <= INT32_MAX ? ORD_I32 : ORD_I64;
}

// Returns the narrowest signed type for the positions in an array of this length.
static inline ord_type ord__position_type(size_t length) {
  return ord__index_type(length ? length - 1 : 0);
}

static inline ord__number ord__whole(ord__wide value) { return (ord__number){.whole = value}; }
static inline ord__number ord__real(double value) {
  return (ord__number){.real = value, .is_real = true};
}
static inline bool ord__is_nan(ord__number value) { return value.is_real && isnan(value.real); }

static inline ord__number ord__load(ord_type type, const void *data, size_t i) {
  return ord__is_float(type) ? ord__real(ord__load_real(type, data, i))
                             : ord__whole(ord__load_whole(type, data, i));
}

// Writes element i. The type must hold the value, or else be a float and round it.
static inline void ord__store(ord_type type, void *data, size_t i, ord__number value) {
  if (value.is_real) {
    ord__store_real(type, data, i, value.real);
  } else {
    ord__store_whole(type, data, i, value.whole);
  }
}

// Returns whether every value of `inner` belongs to `outer`.
static inline bool ord__within(const ord__domain *inner, const ord__domain *outer) {
  return outer->low <= inner->low && inner->high <= outer->high && inner->nan <= outer->nan &&
         inner->whole >= outer->whole;
}

// Returns -1, 0 or 1 as a comes before, with or after b by exact value. NaN comes last and equals
// itself, and -0 equals 0.
int ord__compare_numbers(ord__number a, ord__number b);

// Returns whether the type holds exactly this value.
bool ord__fits(ord_type type, ord__number value);

// Returns whether `outer` holds every value of `inner`.
bool ord__includes(ord_type outer, ord_type inner);

// Returns `type` if it holds low to high, else the first wider type that does, else ORD__WIDE.
static inline ord_type ord__promoted(ord_type type, ord__wide low, ord__wide high) {
  const uint8_t *wider = ord__types[type].wider;
  while (type != ORD__WIDE && !ord__holds(type, low, high)) type = *wider++;
  return type;
}

// Returns the narrowest type that holds every value of `type` and low to high too, or ORD__WIDE.
ord_type ord__including(ord_type type, ord__wide low, ord__wide high);

// Returns the shortest text that reads back as the same element of this type.
ord__number_text ord__show(ord__number value, ord_type type);

#endif
