// The claim checker: a program that runs every row's compiled expression against what the row
// claims.
#ifndef CHECKER_H
#define CHECKER_H

#include "base/number.h"
#include "flags/claims.h"

// False if the row refuses the arguments or, in a promoting row, the result overflows the type.
typedef bool evaluator(ord__number w, ord__number x, ord__number *result);

typedef struct {
  const char *place;
  ord__claims claims;
  evaluator *evaluate[ORD__WIDE + 1];
  bool has_fold, boolean;
  double identity;
} checked_row;

extern const checked_row checked_rows[];
extern const size_t checked_row_count;

enum { MOST_SAMPLES = 65536 };

// Values of one type in the library's order, -0 before 0.
typedef struct {
  size_t count;
  ord__number at[MOST_SAMPLES];
} samples;

// Every value if there are few enough for this row, else those where faults tend to be.
void draw_samples(samples *out, ord_type type, const checked_row *row);

// Whether a method's definition covers these arguments. If so, sets its result, or *defined to
// false where it has none.
bool by_definition(ord__method method, ord_type type, ord__number w, ord__number x, bool *defined,
                   ord__number *result);

#endif
