// Arrays of more than 2^31 and more than 2^32 bits.
#include "slow/long_arrays.h"

int main(void) {
  int status = run_on(ORD_BIT, 31);
  return run_on(ORD_BIT, 32) | status;
}
