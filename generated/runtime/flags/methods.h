// Generated from templates/runtime/flags/methods.h by gen/build. Do not edit.
// The operations that a row can say it computes, to get the runtime's special algorithms.
#ifndef ORD__METHODS_H
#define ORD__METHODS_H

typedef enum {
  ORD__METHOD_NONE,
  ORD__METHOD_COMPARISON,  // a bit that depends only on whether w is below, at or above x, or either is NaN
  ORD__METHOD_MAX,  // the greater argument, or NaN if either is
  ORD__METHOD_MIN,  // the lesser argument, or NaN if either is
  ORD__METHOD_QUOTIENT,  // on integers, w ÷ x rounded down
  ORD__METHOD_REMAINDER,  // on integers, x less the multiple of w that quotient gives
  ORD__METHOD_SUM,  // w + x
} ord__method;

#endif
