// Arrays of more than 2^31 and more than 2^32 bits.
#define _DEFAULT_SOURCE  // NOLINT(bugprone-reserved-identifier): the way to ask for mmap

#include "slow/long_arrays.h"

int main(void) {
  int status = run_on(ORD_BIT, 31);
  return run_on(ORD_BIT, 32) | status;
}
