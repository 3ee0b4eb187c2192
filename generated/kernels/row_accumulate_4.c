// Generated from templates/kernels/row_accumulate.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Folds and scans in the order that their definition gives. The columns of a table go in step, so
// those loops vectorize; accumulate.c has the vector methods for lists.
#include "generated/runtime/kernel/expressions.h"

VEC_END_OF_FILE
#endif
