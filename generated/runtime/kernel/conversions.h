// Generated from templates/runtime/kernel/conversions.h by gen/build. Do not edit.
// Which kernel of templates/kernels/convert.c converts numbers of one type to another.
#ifndef ORD__CONVERSIONS_H
#define ORD__CONVERSIONS_H

#include "generated/runtime/kernel/kernels.h"

typedef void ord__conversion(void *out, const void *data, size_t n);

// Returns the kernel for two types other than bits, or NULL if a value that both hold has the same bytes in each.
static inline ord__conversion *ord__conversion_between(ord_type source, ord_type target) {
  static ord__conversion *const *const tables[ORD__ELEMENT_TYPES][ORD__ISA_COUNT] = {
      [ORD_I8] = {ORD__TABLES(to_int8)},
      [ORD_I16] = {ORD__TABLES(to_int16)},
      [ORD_I32] = {ORD__TABLES(to_int32)},
      [ORD_I64] = {ORD__TABLES(to_int64)},
      [ORD_U8] = {ORD__TABLES(to_int8)},
      [ORD_U16] = {ORD__TABLES(to_int16)},
      [ORD_U32] = {ORD__TABLES(to_int32)},
      [ORD_U64] = {ORD__TABLES(to_int64)},
      [ORD_F32] = {ORD__TABLES(to_float32)},
      [ORD_F64] = {ORD__TABLES(to_float64)},
  };
  ORD__ASSERT(source != ORD_BIT && target != ORD_BIT);
  return tables[target][ord__isa()][source];
}

#endif
