// Generated from templates/kernels/rows/row_grouped.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Folds of many groups or windows of one list. Bits come as bytes. Each kernel returns false if an element faults.
#include "generated/runtime/kernel/expressions.h"

VEC_END_OF_FILE
#endif
