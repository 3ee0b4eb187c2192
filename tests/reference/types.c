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
