// Arrays of more than 2^32 bytes, with a mark just past 2^31.
#include "slow/long_arrays.h"

int main(void) { return run_on(ORD_U8, 32); }
