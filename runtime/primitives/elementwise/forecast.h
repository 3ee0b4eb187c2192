// Telling from the ends of the arguments whether an integer result will overflow. That lets a call
// use a kernel without checks, or pass over a type that is sure to be too narrow.
#ifndef ORD__FORECAST_H
#define ORD__FORECAST_H

#include "call/bounds.h"
#include "flags/signs.h"
#include "primitives/elementwise/application.h"

typedef struct {
  ord__span span;   // widened to include 0, which every type holds
  bool is_bounded;  // every result lies within the span; otherwise nothing is known
  bool is_tight;    // results reach the span's ends, so a type that lacks it must overflow
} ord__forecast;

// Returns whether the row has an unchecked kernel, and the result is long enough for that to repay
// a forecast. It is inline so that short calls pay only for this test.
static inline bool ord__is_worth_a_forecast(const ord__application *a) {
  return ord__bytes(a->type, a->count) >= ORD__FORECAST_FROM_BYTES &&
         ord__pass_kernel_for(a->row, a->type, false);
}

// Forecasts a result for which the deduction has found a sign for each argument.
ord__forecast ord__forecast_by_signs(const ord__application *a, const ord__deduction *d);

// Forecasts a result whose signs hold only on each side of 0, as those of a product do. After an
// overflow, this can show that a wider type needs no check.
ord__forecast ord__forecast_by_sides(const ord__application *a);

#endif
