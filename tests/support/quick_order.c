#include "support/quick_order.h"

#include <math.h>
#include <string.h>

#include "reference/compare.h"

enum { DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS, SHORT_LIST = 100 };

static uint64_t *unsigned_keys(const ref_array *x, bool down) {
  const uint64_t sign = (uint64_t)1 << 63;
  uint64_t *keys = ref_allocate(x->count, sizeof *keys);
  for (size_t i = 0; i < x->count; i++) {
    if (ref_is_float(x->type)) {
      // The two zeros get one key, and so stay mixed.
      double value = x->data[i].f + 0.0;
      memcpy(&keys[i], &value, sizeof value);
      keys[i] = isnan(value) ? UINT64_MAX : keys[i] ^ (value < 0 ? UINT64_MAX : sign);
    } else {
      keys[i] = (uint64_t)x->data[i].i ^ (ref_is_signed(x->type) ? sign : 0);
    }
    if (down) keys[i] = ~keys[i];
  }
  return keys;
}

static const size_t *radix_positions(const ref_array *x, bool down) {
  const uint64_t *keys = unsigned_keys(x, down);
  size_t *positions = ref_allocate(x->count, sizeof *positions);
  size_t *spare = ref_allocate(x->count, sizeof *spare);
  uint64_t least = UINT64_MAX;
  for (size_t i = 0; i < x->count; i++) least = keys[i] < least ? keys[i] : least;
  uint64_t varying = 0;
  for (size_t i = 0; i < x->count; i++) {
    positions[i] = i;
    varying |= keys[i] - least;
  }
  for (unsigned shift = 0; shift < 64; shift += DIGIT_BITS) {
    if ((varying >> shift) % DIGITS == 0) continue;
    size_t starts[DIGITS + 1] = {0};
    for (size_t i = 0; i < x->count; i++) starts[((keys[i] - least) >> shift) % DIGITS + 1]++;
    for (size_t digit = 0; digit < DIGITS; digit++) starts[digit + 1] += starts[digit];
    for (size_t i = 0; i < x->count; i++) {
      spare[starts[((keys[positions[i]] - least) >> shift) % DIGITS]++] = positions[i];
    }
    size_t *sorted = spare;
    spare = positions;
    positions = sorted;
  }
  return positions;
}

ref_array *in_order(const ref_array *x, bool down) {
  bool by_radix = x->cell_size == 1 && x->count > SHORT_LIST;
  const size_t *positions = by_radix ? radix_positions(x, down) : ref_sorted_positions(x, down);
  return ref_pick_cells(x, positions, x->shape[0], 0);
}
