// For each byte of a mask, one number for each of its eight bits.
#ifndef ORD__BYTE_TABLES_H
#define ORD__BYTE_TABLES_H

#include <stdint.h>

#pragma GCC visibility push(hidden)
// The positions of the set bits, then zeros.
extern const uint8_t ord__set_positions[256][8];
// How many bits are set up to and including this one.
extern const uint8_t ord__running_counts[256][8];
// The distance back to the last set bit, or to just before the byte.
extern const uint8_t ord__since_set[256][8];
// All ones until the first set bit.
extern const uint8_t ord__none_set_yet[256][8];
#pragma GCC visibility pop

#endif
