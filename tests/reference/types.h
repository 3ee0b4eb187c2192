// Element types: their names, widths and ranges.
#ifndef TESTS_REFERENCE_TYPES_H
#define TESTS_REFERENCE_TYPES_H

#include <ordflag.h>
#include <stdbool.h>

// Wide enough for any sum or difference of elements. Products saturate at REF_HUGE.
__extension__ typedef __int128 ref_int;
#define REF_HUGE ((ref_int)1 << 100)

typedef struct {
  ref_int low, high;
} ref_range;

enum { REF_ELEMENT_TYPES = ORD_F64 + 1 };

static inline bool ref_is_float(ord_type type) { return type == ORD_F32 || type == ORD_F64; }
static inline bool ref_is_integer(ord_type type) { return type <= ORD_U64; }
static inline bool ref_is_signed(ord_type type) { return type >= ORD_I8 && type <= ORD_I64; }
static inline bool ref_is_unsigned(ord_type type) { return type >= ORD_U8 && type <= ORD_U64; }

const char *ref_type_name(ord_type type);
unsigned ref_type_bits(ord_type type);
ref_range ref_type_range(ord_type type);
bool ref_type_holds(ord_type type, ref_range range);
ref_range ref_range_union(ref_range a, ref_range b);

#endif
