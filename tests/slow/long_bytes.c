// Arrays of more than 2^32 bytes, with a mark just past 2^31.
#define _DEFAULT_SOURCE  // NOLINT(bugprone-reserved-identifier): the way to ask for mmap

#include "slow/long_arrays.h"

int main(void) { return run_on(ORD_U8, 32); }
