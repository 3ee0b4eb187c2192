// Tables that let a kernel handle eight packed bits at a step. Each is indexed by a byte of bits,
// and gives eight numbers.
#ifndef ORD__BYTE_TABLES_H
#define ORD__BYTE_TABLES_H

#include <stdint.h>

#pragma GCC visibility push(hidden)
// The positions of the set bits, from the lowest, followed by zeros.
extern const uint8_t ord__set_positions[256][8];
// For each bit, how many bits are set up to and including it.
extern const uint8_t ord__running_counts[256][8];
// For each bit, the distance back to the last set bit, which is 0 if it is set itself. Where none
// is set yet, it is the distance to the bit just before the byte.
extern const uint8_t ord__since_set[256][8];
// For each bit, 0xff if it comes before the first set bit, and otherwise 0.
extern const uint8_t ord__none_set_yet[256][8];
#pragma GCC visibility pop

#endif
