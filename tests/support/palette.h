// A palette draws values of one character: dense or sparse, one-signed, extreme or special.
#ifndef TESTS_SUPPORT_PALETTE_H
#define TESTS_SUPPORT_PALETTE_H

#include "reference/array.h"
#include "support/random.h"

typedef struct {
  ord_type type;
  // Values are start + stride * (0 to steps), and for floats that times scale.
  ref_int start, stride;
  uint64_t steps;
  double scale;
  bool any_float_bits;
  // When not 0, only one draw in this many is free and the rest give the usual step.
  size_t rarity;
  uint64_t usual_step;
  // Floats that stand in for about one draw in special_rarity.
  double specials[3];
  size_t special_count, special_rarity;
} palette;

// count is how many values will be drawn, which decides what is dense.
palette palette_any(random_source *source, ord_type type, size_t count);
palette palette_between(random_source *source, ord_type type, ref_int low, ref_int high);

ref_value palette_draw(const palette *colours, random_source *source);

// A limit of the type, or a special float.
ref_value extreme_value(random_source *source, ord_type type);

// Element i of x, as near as the type allows, and then moved by this many neighbours (-1 to 1).
ref_value nearest_value(const ref_array *x, size_t i, ord_type type, int nudge);

#endif
