// Generated from templates/runtime/flags/row_claims.h by gen/build. Do not edit.
// What each elementwise row claims, as data that the runtime applies and the claim checker tests.
#ifndef ORD__ROW_CLAIMS_H
#define ORD__ROW_CLAIMS_H

#include "flags/claims.h"

static const ord__sign_claim signs_add[] = {
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, ORD_ASC, ORD_ASC},
};
static const ord__trivial_claim trivial_add[] = {
    {{-INFINITY, INFINITY, true, false}, {0, 0, false, false}, 0x17ff, false, ORD__GIVES_W, 0},
    {{0, 0, false, false}, {-INFINITY, INFINITY, true, false}, 0x17ff, false, ORD__GIVES_X, 0},
};
static const ord__scan_claim scan_add[] = {
    {{0, INFINITY, false, false}, ORD_ASC},
    {{-INFINITY, 0, false, false}, ORD_DSC},
};
#define CLAIMS_add \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_SUM, \
   signs_add, 1, trivial_add, 2, scan_add, 2}

static const ord__sign_claim signs_subtract[] = {
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, ORD_ASC, ORD_DSC},
};
static const ord__trivial_claim trivial_subtract[] = {
    {{-INFINITY, INFINITY, true, false}, {0, 0, false, false}, 0x17ff, false, ORD__GIVES_W, 0},
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, 0x17ff, true, ORD__GIVES_CONSTANT, 0},
};
#define CLAIMS_subtract \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, \
   signs_subtract, 1, trivial_subtract, 2, NULL, 0}

static const ord__sign_claim signs_span[] = {
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, ORD_ASC, ORD_DSC},
};
static const ord__trivial_claim trivial_span[] = {
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {1, 1, false, false}, 0x11ff, false, ORD__GIVES_W, 0},
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, 0x17ff, true, ORD__GIVES_CONSTANT, 1},
};
#define CLAIMS_span \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, \
   signs_span, 1, trivial_span, 2, NULL, 0}

static const ord__sign_claim signs_multiply[] = {
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {0, 1.7976931348623157e+308, false, false}, ORD_ASC, 0},
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {-1.7976931348623157e+308, 0, false, false}, ORD_DSC, 0},
    {{0, 1.7976931348623157e+308, false, false}, {-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, 0, ORD_ASC},
    {{-1.7976931348623157e+308, 0, false, false}, {-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, 0, ORD_DSC},
};
static const ord__trivial_claim trivial_multiply[] = {
    {{-INFINITY, INFINITY, true, false}, {1, 1, false, false}, 0x17ff, false, ORD__GIVES_W, 0},
    {{1, 1, false, false}, {-INFINITY, INFINITY, true, false}, 0x17ff, false, ORD__GIVES_X, 0},
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {0, 0, false, false}, 0x17ff, false, ORD__GIVES_CONSTANT, 0},
    {{0, 0, false, false}, {-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, 0x17ff, false, ORD__GIVES_CONSTANT, 0},
};
static const ord__scan_claim scan_multiply[] = {
    {{0, 1, false, true}, ORD_DSC},
};
#define CLAIMS_multiply \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, \
   signs_multiply, 4, trivial_multiply, 4, scan_multiply, 1}

static const ord__sign_claim signs_and[] = {
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {0, 1.7976931348623157e+308, false, false}, ORD_ASC, 0},
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {-1.7976931348623157e+308, 0, false, false}, ORD_DSC, 0},
    {{0, 1.7976931348623157e+308, false, false}, {-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, 0, ORD_ASC},
    {{-1.7976931348623157e+308, 0, false, false}, {-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, 0, ORD_DSC},
};
static const ord__trivial_claim trivial_and[] = {
    {{-INFINITY, INFINITY, true, false}, {1, 1, false, false}, 0x17ff, false, ORD__GIVES_W, 0},
    {{1, 1, false, false}, {-INFINITY, INFINITY, true, false}, 0x17ff, false, ORD__GIVES_X, 0},
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {0, 0, false, false}, 0x17ff, false, ORD__GIVES_CONSTANT, 0},
    {{0, 0, false, false}, {-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, 0x17ff, false, ORD__GIVES_CONSTANT, 0},
};
static const ord__scan_claim scan_and[] = {
    {{0, 1, false, true}, ORD_DSC},
};
#define CLAIMS_and \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, \
   signs_and, 4, trivial_and, 4, scan_and, 1}

static const ord__sign_claim signs_or[] = {
    {{0, 1, false, true}, {0, 1, false, true}, ORD_ASC, ORD_ASC},
};
static const ord__trivial_claim trivial_or[] = {
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {0, 0, false, false}, 0x17ff, false, ORD__GIVES_W, 0},
    {{0, 0, false, false}, {-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, 0x17ff, false, ORD__GIVES_X, 0},
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {1, 1, false, false}, 0x11ff, false, ORD__GIVES_CONSTANT, 1},
    {{1, 1, false, false}, {-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, 0x11ff, false, ORD__GIVES_CONSTANT, 1},
};
static const ord__scan_claim scan_or[] = {
    {{0, 1, false, true}, ORD_ASC},
};
#define CLAIMS_or \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, \
   signs_or, 1, trivial_or, 4, scan_or, 1}

static const ord__sign_claim signs_divide[] = {
    {{-INFINITY, INFINITY, true, false}, {4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, ORD_ASC, 0},
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, ORD_DSC, 0},
    {{0, 1.7976931348623157e+308, false, false}, {4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, 0, ORD_DSC},
    {{0, 1.7976931348623157e+308, false, false}, {-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, 0, ORD_DSC},
    {{-1.7976931348623157e+308, 0, false, false}, {4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, 0, ORD_ASC},
    {{-1.7976931348623157e+308, 0, false, false}, {-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, 0, ORD_ASC},
};
static const ord__trivial_claim trivial_divide[] = {
    {{-INFINITY, INFINITY, true, false}, {1, 1, false, false}, 0x600, false, ORD__GIVES_W, 0},
};
#define CLAIMS_divide \
  {2, 0x600, ORD__AS_COMPUTED, ORD__METHOD_NONE, \
   signs_divide, 6, trivial_divide, 1, NULL, 0}

static const ord__sign_claim signs_floor_divide[] = {
    {{-INFINITY, INFINITY, true, false}, {4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, ORD_ASC, 0},
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, ORD_DSC, 0},
    {{0, 1.7976931348623157e+308, false, false}, {4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, 0, ORD_DSC},
    {{0, 1.7976931348623157e+308, false, false}, {-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, 0, ORD_DSC},
    {{-1.7976931348623157e+308, 0, false, false}, {4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, 0, ORD_ASC},
    {{-1.7976931348623157e+308, 0, false, false}, {-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, 0, ORD_ASC},
};
static const ord__trivial_claim trivial_floor_divide[] = {
    {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, {1, 1, false, false}, 0x11ff, false, ORD__GIVES_W, 0},
};
#define CLAIMS_floor_divide \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_QUOTIENT, \
   signs_floor_divide, 6, trivial_floor_divide, 1, NULL, 0}

#define CLAIMS_modulus \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_REMAINDER, \
   NULL, 0, NULL, 0, NULL, 0}

static const ord__trivial_claim trivial_power[] = {
    {{-INFINITY, INFINITY, true, false}, {1, 1, false, false}, 0x600, false, ORD__GIVES_W, 0},
    {{-INFINITY, INFINITY, true, false}, {0, 0, false, false}, 0x600, false, ORD__GIVES_CONSTANT, 1},
    {{1, 1, false, false}, {-INFINITY, INFINITY, true, false}, 0x600, false, ORD__GIVES_CONSTANT, 1},
};
#define CLAIMS_power \
  {2, 0x600, ORD__AS_COMPUTED, ORD__METHOD_NONE, \
   NULL, 0, trivial_power, 3, NULL, 0}

static const ord__sign_claim signs_min[] = {
    {{-INFINITY, INFINITY, true, false}, {-INFINITY, INFINITY, true, false}, ORD_ASC, ORD_ASC},
};
static const ord__trivial_claim trivial_min[] = {
    {{-INFINITY, INFINITY, true, false}, {INFINITY, INFINITY, false, false}, 0x17ff, false, ORD__GIVES_W, 0},
    {{INFINITY, INFINITY, false, false}, {-INFINITY, INFINITY, true, false}, 0x17ff, false, ORD__GIVES_X, 0},
    {{-INFINITY, INFINITY, false, false}, {-INFINITY, -INFINITY, false, false}, 0x17ff, false, ORD__GIVES_CONSTANT, -INFINITY},
    {{-INFINITY, -INFINITY, false, false}, {-INFINITY, INFINITY, false, false}, 0x17ff, false, ORD__GIVES_CONSTANT, -INFINITY},
};
static const ord__scan_claim scan_min[] = {
    {{-INFINITY, INFINITY, false, false}, ORD_DSC},
};
#define CLAIMS_min \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_MIN, \
   signs_min, 1, trivial_min, 4, scan_min, 1}

static const ord__sign_claim signs_max[] = {
    {{-INFINITY, INFINITY, true, false}, {-INFINITY, INFINITY, true, false}, ORD_ASC, ORD_ASC},
};
static const ord__trivial_claim trivial_max[] = {
    {{-INFINITY, INFINITY, true, false}, {-INFINITY, -INFINITY, false, false}, 0x17ff, false, ORD__GIVES_W, 0},
    {{-INFINITY, -INFINITY, false, false}, {-INFINITY, INFINITY, true, false}, 0x17ff, false, ORD__GIVES_X, 0},
    {{-INFINITY, INFINITY, false, false}, {INFINITY, INFINITY, false, false}, 0x17ff, false, ORD__GIVES_CONSTANT, INFINITY},
    {{INFINITY, INFINITY, false, false}, {-INFINITY, INFINITY, false, false}, 0x17ff, false, ORD__GIVES_CONSTANT, INFINITY},
};
static const ord__scan_claim scan_max[] = {
    {{-INFINITY, INFINITY, true, false}, ORD_ASC},
};
#define CLAIMS_max \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_MAX, \
   signs_max, 1, trivial_max, 4, scan_max, 1}

static const ord__sign_claim signs_less[] = {
    {{-INFINITY, INFINITY, false, false}, {-INFINITY, INFINITY, false, false}, ORD_DSC, ORD_ASC},
};
static const ord__trivial_claim trivial_less[] = {
    {{-INFINITY, INFINITY, true, false}, {-INFINITY, INFINITY, true, false}, 0x7ff, true, ORD__GIVES_CONSTANT, 0},
};
#define CLAIMS_less \
  {2, 0x7ff, ORD_BIT, ORD__METHOD_COMPARISON, \
   signs_less, 1, trivial_less, 1, NULL, 0}

static const ord__sign_claim signs_less_equal[] = {
    {{-INFINITY, INFINITY, false, false}, {-INFINITY, INFINITY, false, false}, ORD_DSC, ORD_ASC},
};
static const ord__trivial_claim trivial_less_equal[] = {
    {{-INFINITY, INFINITY, false, false}, {-INFINITY, INFINITY, false, false}, 0x7ff, true, ORD__GIVES_CONSTANT, 1},
};
#define CLAIMS_less_equal \
  {2, 0x7ff, ORD_BIT, ORD__METHOD_COMPARISON, \
   signs_less_equal, 1, trivial_less_equal, 1, NULL, 0}

static const ord__sign_claim signs_greater[] = {
    {{-INFINITY, INFINITY, false, false}, {-INFINITY, INFINITY, false, false}, ORD_ASC, ORD_DSC},
};
static const ord__trivial_claim trivial_greater[] = {
    {{-INFINITY, INFINITY, true, false}, {-INFINITY, INFINITY, true, false}, 0x7ff, true, ORD__GIVES_CONSTANT, 0},
};
#define CLAIMS_greater \
  {2, 0x7ff, ORD_BIT, ORD__METHOD_COMPARISON, \
   signs_greater, 1, trivial_greater, 1, NULL, 0}

static const ord__sign_claim signs_greater_equal[] = {
    {{-INFINITY, INFINITY, false, false}, {-INFINITY, INFINITY, false, false}, ORD_ASC, ORD_DSC},
};
static const ord__trivial_claim trivial_greater_equal[] = {
    {{-INFINITY, INFINITY, false, false}, {-INFINITY, INFINITY, false, false}, 0x7ff, true, ORD__GIVES_CONSTANT, 1},
};
#define CLAIMS_greater_equal \
  {2, 0x7ff, ORD_BIT, ORD__METHOD_COMPARISON, \
   signs_greater_equal, 1, trivial_greater_equal, 1, NULL, 0}

static const ord__trivial_claim trivial_equal[] = {
    {{-INFINITY, INFINITY, false, false}, {-INFINITY, INFINITY, false, false}, 0x7ff, true, ORD__GIVES_CONSTANT, 1},
};
#define CLAIMS_equal \
  {2, 0x7ff, ORD_BIT, ORD__METHOD_COMPARISON, \
   NULL, 0, trivial_equal, 1, NULL, 0}

static const ord__trivial_claim trivial_not_equal[] = {
    {{-INFINITY, INFINITY, false, false}, {-INFINITY, INFINITY, false, false}, 0x7ff, true, ORD__GIVES_CONSTANT, 0},
};
#define CLAIMS_not_equal \
  {2, 0x7ff, ORD_BIT, ORD__METHOD_COMPARISON, \
   NULL, 0, trivial_not_equal, 1, NULL, 0}

static const ord__sign_claim signs_negate[] = {
    {{-INFINITY, INFINITY, true, false}, {-INFINITY, INFINITY, false, false}, 0, ORD_DSC},
};
#define CLAIMS_negate \
  {1, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, \
   signs_negate, 1, NULL, 0, NULL, 0}

static const ord__sign_claim signs_not[] = {
    {{-INFINITY, INFINITY, true, false}, {-INFINITY, INFINITY, false, false}, 0, ORD_DSC},
};
#define CLAIMS_not \
  {1, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, \
   signs_not, 1, NULL, 0, NULL, 0}

static const ord__sign_claim signs_floor[] = {
    {{-INFINITY, INFINITY, true, false}, {-INFINITY, INFINITY, true, false}, 0, ORD_ASC},
};
static const ord__trivial_claim trivial_floor[] = {
    {{-INFINITY, INFINITY, true, false}, {-INFINITY, INFINITY, true, false}, 0x1ff, false, ORD__GIVES_X, 0},
};
#define CLAIMS_floor \
  {1, 0x7ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, \
   signs_floor, 1, trivial_floor, 1, NULL, 0}

static const ord__sign_claim signs_ceiling[] = {
    {{-INFINITY, INFINITY, true, false}, {-INFINITY, INFINITY, true, false}, 0, ORD_ASC},
};
static const ord__trivial_claim trivial_ceiling[] = {
    {{-INFINITY, INFINITY, true, false}, {-INFINITY, INFINITY, true, false}, 0x1ff, false, ORD__GIVES_X, 0},
};
#define CLAIMS_ceiling \
  {1, 0x7ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, \
   signs_ceiling, 1, trivial_ceiling, 1, NULL, 0}

static const ord__sign_claim signs_sign[] = {
    {{-INFINITY, INFINITY, true, false}, {-INFINITY, INFINITY, true, false}, 0, ORD_ASC},
};
#define CLAIMS_sign \
  {1, 0x7ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, \
   signs_sign, 1, NULL, 0, NULL, 0}

static const ord__sign_claim signs_abs[] = {
    {{-INFINITY, INFINITY, true, false}, {-INFINITY, 0, false, false}, 0, ORD_DSC},
};
static const ord__trivial_claim trivial_abs[] = {
    {{-INFINITY, INFINITY, true, false}, {0, INFINITY, false, false}, 0x17ff, false, ORD__GIVES_X, 0},
};
#define CLAIMS_abs \
  {1, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, \
   signs_abs, 1, trivial_abs, 1, NULL, 0}

static const ord__sign_claim signs_sqrt[] = {
    {{-INFINITY, INFINITY, true, false}, {0, INFINITY, false, false}, 0, ORD_ASC},
};
#define CLAIMS_sqrt \
  {1, 0x600, ORD__AS_COMPUTED, ORD__METHOD_NONE, \
   signs_sqrt, 1, NULL, 0, NULL, 0}

static const ord__sign_claim signs_reciprocal[] = {
    {{-INFINITY, INFINITY, true, false}, {4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, 0, ORD_DSC},
    {{-INFINITY, INFINITY, true, false}, {-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, 0, ORD_DSC},
};
#define CLAIMS_reciprocal \
  {1, 0x600, ORD__AS_COMPUTED, ORD__METHOD_NONE, \
   signs_reciprocal, 2, NULL, 0, NULL, 0}

#endif
