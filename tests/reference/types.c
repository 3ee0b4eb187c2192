#include "reference/types.h"

static const struct {
  const char *name;
  unsigned bits;
} types[] = {{"bit", 1},  {"i8", 8},   {"i16", 16}, {"i32", 32}, {"i64", 64}, {"u8", 8},
             {"u16", 16}, {"u32", 32}, {"u64", 64}, {"f32", 32}, {"f64", 64}, {"list", 0}};

const char *ref_type_name(ord_type type) { return types[type].name; }

unsigned ref_type_bits(ord_type type) { return types[type].bits; }

ref_range ref_type_range(ord_type type) {
  ref_int values = (ref_int)1 << types[type].bits;
  if (ref_is_signed(type)) return (ref_range){-values / 2, values / 2 - 1};
  return (ref_range){0, values - 1};
}

bool ref_type_holds(ord_type type, ref_range range) {
  ref_range limits = ref_type_range(type);
  return limits.low <= range.low && range.high <= limits.high;
}

ref_range ref_range_union(ref_range a, ref_range b) {
  return (ref_range){a.low < b.low ? a.low : b.low, a.high > b.high ? a.high : b.high};
}

bool ref_narrowest_type(ref_range range, bool unsigned_first, ord_type *type) {
  static const ord_type orders[2][ORD_U64 + 1] = {
      {ORD_BIT, ORD_I8, ORD_U8, ORD_I16, ORD_U16, ORD_I32, ORD_U32, ORD_I64, ORD_U64},
      {ORD_BIT, ORD_U8, ORD_I8, ORD_U16, ORD_I16, ORD_U32, ORD_I32, ORD_U64, ORD_I64}};
  for (size_t i = 0; i <= ORD_U64; i++) {
    *type = orders[unsigned_first][i];
    if (ref_type_holds(*type, range)) return true;
  }
  return false;
}
