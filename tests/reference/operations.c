#include "reference/operations.h"

#include <math.h>
#include <stdlib.h>

#include "reference/arena.h"

// A saturated product stays too large for any type, unless a later factor is 0.
static ref_int saturating_product(ref_int w, ref_int x) {
  if (w == (int32_t)w && x == (int32_t)x) return w * x;
  double estimate = (double)w * (double)x;
  if (fabs(estimate) < (double)REF_HUGE) return w * x;
  return estimate < 0 ? -REF_HUGE : REF_HUGE;
}

static ref_int floored_quotient(ref_int dividend, ref_int divisor) {
  ref_need(divisor != 0);
  bool rounded_up = dividend % divisor != 0 && (dividend < 0) != (divisor < 0);
  return dividend / divisor - rounded_up;
}

ref_int ref_operate_on_integers(ref_operation operation, ref_int w, ref_int x) {
  switch (operation) {
    case REF_ADD:
      return w + x;
    case REF_SUBTRACT:
      return w - x;
    case REF_SPAN:
      return 1 + (w - x);
    case REF_MULTIPLY:
    case REF_AND:
      return saturating_product(w, x);
    case REF_OR:
      return (w + x) - saturating_product(w, x);
    case REF_FLOOR_DIVIDE:
      return floored_quotient(w, x);
    case REF_MODULUS:
      return x - w * floored_quotient(x, w);
    case REF_MIN:
      return x < w ? x : w;
    case REF_MAX:
      return x > w ? x : w;
    case REF_NEGATE:
      return -x;
    case REF_NOT:
      return 1 - x;
    case REF_FLOOR:
    case REF_CEILING:
      return x;
    case REF_SIGN:
      return (x > 0) - (x < 0);
    case REF_ABS:
      return x < 0 ? -x : x;
    default:
      return ref_comparison_holds(operation, (w > x) - (w < x), false);
  }
}

static double rounded(double value, bool in_f32) { return in_f32 ? (double)(float)value : value; }

static double floored_remainder(double dividend, double divisor) {
  double remainder = fmod(dividend, divisor);
  if (remainder == 0) return copysign(0, divisor);
  return (remainder < 0) == (divisor < 0) ? remainder : remainder + divisor;
}

static double last_step_unrounded(ref_operation operation, double w, double x, bool in_f32) {
  switch (operation) {
    case REF_ADD:
      return w + x;
    case REF_SUBTRACT:
      return w - x;
    case REF_SPAN:
      return 1 + rounded(w - x, in_f32);
    case REF_MULTIPLY:
    case REF_AND:
      return w * x;
    case REF_OR:
      return rounded(w + x, in_f32) - rounded(w * x, in_f32);
    case REF_DIVIDE:
      return w / x;
    case REF_FLOOR_DIVIDE:
      return floor(rounded(w / x, in_f32));
    case REF_MODULUS:
      return floored_remainder(x, w);
    case REF_POWER:
      return in_f32 ? (double)powf((float)w, (float)x) : pow(w, x);
    case REF_MIN:
      return x < w || isnan(x) ? x : w;
    case REF_MAX:
      return x > w || isnan(x) ? x : w;
    case REF_NEGATE:
      return -x;
    case REF_NOT:
      return 1 - x;
    case REF_FLOOR:
      return floor(x);
    case REF_CEILING:
      return ceil(x);
    case REF_SIGN:
      return isnan(x) ? x : (double)((x > 0) - (x < 0));
    case REF_ABS:
      return fabs(x);
    case REF_SQRT:
      return sqrt(x);
    case REF_RECIPROCAL:
      return 1 / x;
    case REF_EXP:
      return exp(x);
    case REF_LOG:
      return log(x);
    default:
      return ref_comparison_holds(operation, (w > x) - (w < x), isunordered(w, x));
  }
}

double ref_operate_on_floats(ref_operation operation, double w, double x, bool in_f32) {
  return rounded(last_step_unrounded(operation, w, x, in_f32), in_f32);
}

bool ref_comparison_holds(ref_operation operation, int order, bool unordered) {
  if (unordered) return operation == REF_NOT_EQUAL;
  switch (operation) {
    case REF_LESS:
      return order < 0;
    case REF_LESS_EQUAL:
      return order <= 0;
    case REF_GREATER:
      return order > 0;
    case REF_GREATER_EQUAL:
      return order >= 0;
    case REF_EQUAL:
      return order == 0;
    case REF_NOT_EQUAL:
      return order != 0;
    default:
      abort();
  }
}
