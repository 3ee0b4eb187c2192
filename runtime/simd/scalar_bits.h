// Bit operations for the back ends that have no instruction for them.
#ifndef ORD__SIMD_SCALAR_BITS_H
#define ORD__SIMD_SCALAR_BITS_H

#include "simd/lanes.h"

// Moves whole stretches of set bits, so that the time follows their number.
VEC_INLINE uint64_t vec_extract_bits(uint64_t word, uint64_t mask) {
  uint64_t packed = 0;
  for (int filled = 0; mask;) {
    uint64_t rest = mask & (mask + (mask & -mask));
    uint64_t stretch = mask ^ rest;
    int first = __builtin_ctzll(stretch);
    packed |= (word & stretch) >> first << filled;
    filled += 64 - __builtin_clzll(stretch) - first;
    mask = rest;
  }
  return packed;
}

#endif
