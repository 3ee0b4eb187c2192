// The values on which claims are tested.
#ifndef SAMPLES_H
#define SAMPLES_H

#include "flags/claims.h"

// A claim about this many pairs or fewer is tried on all of them, in a tenth of a second.
enum { MOST_SAMPLES = 1 << 22 };

// Values of one type in the library's order, with -0 before 0.
typedef struct {
  size_t count;
  ord__number at[MOST_SAMPLES];
} samples;

// Numbers to sample around. A long double holds any double and any 64-bit integer.
enum { MOST_HINTS = 64 };
typedef struct {
  size_t count;
  long double at[MOST_HINTS];
} hints;

bool belongs(ord__number value, const ord__claim_domain *domain);

// Moves a value to the next one of its type. Returns false if there is none.
bool step_up(ord__number *value, ord_type type);

// Returns how many values of the type a domain holds. With NaN, they count as too many to list.
ord__wide count_values(ord_type type, const ord__claim_domain *domain);

// Lists every value of the type in a domain, which must hold at most MOST_SAMPLES.
void list_values(samples *out, ord_type type, const ord__claim_domain *domain);

// Lists values in a domain at which faults tend to lie, and seeded random ones: many more of those
// if `is_alone`, since no second argument then multiplies their number.
void draw_samples(samples *out, ord_type type, const ord__claim_domain *domain, const hints *extra,
                  bool is_alone);

#endif
