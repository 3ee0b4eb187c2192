// Which kernel of templates/kernels/convert.c converts numbers of one type to another.
#ifndef ORD__CONVERSIONS_H
#define ORD__CONVERSIONS_H

#include "generated/runtime/kernel/kernels.h"

typedef void ord__conversion(void *out, const void *data, size_t n);

// Returns the kernel for two types other than bits, or NULL if a value that both hold has the same bytes in each.
static inline ord__conversion *ord__conversion_between(ord_type source, ord_type target) {
  static ord__conversion *const *const tables[ORD__ELEMENT_TYPES][ORD__ISA_COUNT] = {
      $ for _, t in ipairs(types.integers) do
      [${t.code}] = {ORD__TABLES(to_int${t.bits})},
      $ end
      $ for _, t in ipairs(types.floats) do
      [${t.code}] = {ORD__TABLES(to_float${t.bits})},
      $ end
  };
  ORD__ASSERT(source != ORD_BIT && target != ORD_BIT);
  return tables[target][ord__isa()][source];
}

#endif
