// What the C in a table's rows may use.
#ifndef ORD__EXPRESSION_SETTING_H
#define ORD__EXPRESSION_SETTING_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

#include "base/number.h"

// One expression serves many types, so for some of them parts of it are idle.
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wtype-limits"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wtautological-compare"
#ifdef __clang__
#pragma clang diagnostic ignored "-Wtautological-constant-out-of-range-compare"
#endif

// C leaves a float that an integer type cannot hold undefined, and CPUs differ on it. Here it wraps
// like an integer if it is within 64 bits, and is 0 otherwise.
static inline uint64_t ord__truncated(double value) {
  if (value >= 0x1p63) return value < 0x1p64 ? (uint64_t)value : 0;
  return value >= -0x1p63 ? (uint64_t)(int64_t)value : 0;
}

#define ORD__IS_REAL(value) _Generic((value), float : 1, double : 1, long double : 1, default : 0)
#define ORD__STORED(type, ...)                                \
  (ORD__IS_REAL((__VA_ARGS__)) && !ORD__IS_REAL((type)0)      \
       ? (type)(int64_t)ord__truncated((double)(__VA_ARGS__)) \
       : (type)(__VA_ARGS__))

#endif
