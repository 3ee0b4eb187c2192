// Generated from templates/kernels/rows/row_accumulate.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Folds and scans in the order that their definition gives. The elements of a tuple advance together, so those loops
// vectorize. extremes.c and sum.c have the vector methods for lists.
#include "generated/runtime/kernel/expressions.h"

VEC_END_OF_FILE
#endif
