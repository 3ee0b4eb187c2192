// Generated from templates/runtime/flags/row_claims.h by gen/build. Do not edit.
// What each elementwise row claims, as data that the runtime applies.
#ifndef ORD__ROW_CLAIMS_H
#define ORD__ROW_CLAIMS_H

#include "flags/claims.h"

static const ord__sign_claim signs_add[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     ORD_ASC, 0, 0x000, 0x000,
     0x11ff, 0x000},
    {{{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_ASC, 0x000, 0x000,
     0x11ff, 0x000},
};
static const ord__trivial_claim trivial_add[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{0, 0, false, false}, false, 0, 0},
     {0}, ORD__GIVES_W, 0x17ff, 0x000, false},
    {{{0, 0, false, false}, false, 0, 0},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {0}, ORD__GIVES_X, 0x17ff, 0x000, false},
};
static const ord__scan_claim scan_add[] = {
    {{{0, INFINITY, false, false}, false, 0, UINT64_MAX}, ORD_ASC, 0x000},
    {{{-INFINITY, 0, false, false}, false, INT64_MIN, 0}, ORD_DSC, 0x000},
};
#define CLAIMS_add \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_SUM, 0x000, 0x000, \
   signs_add, 2, trivial_add, 2, scan_add, 2}

static const ord__sign_claim signs_subtract[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     ORD_ASC, 0, 0x000, 0x000,
     0x11ff, 0x000},
    {{{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_DSC, 0x000, 0x000,
     0x11ff, 0x000},
};
static const ord__trivial_claim trivial_subtract[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{0, 0, false, false}, false, 0, 0},
     {0}, ORD__GIVES_W, 0x17ff, 0x000, false},
    {{{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {.whole = 0}, ORD__GIVES_CONSTANT, 0x17ff, 0x000, true},
};
#define CLAIMS_subtract \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x000, 0x000, \
   signs_subtract, 2, trivial_subtract, 2, NULL, 0}

static const ord__sign_claim signs_span[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     ORD_ASC, 0, 0x000, 0x000,
     0x11ff, 0x000},
    {{{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_DSC, 0x000, 0x000,
     0x11ff, 0x000},
};
static const ord__trivial_claim trivial_span[] = {
    {{{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {{1, 1, false, false}, false, 1, 1},
     {0}, ORD__GIVES_W, 0x11ff, 0x000, false},
    {{{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {.whole = 1}, ORD__GIVES_CONSTANT, 0x17ff, 0x000, true},
};
#define CLAIMS_span \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x000, 0x000, \
   signs_span, 2, trivial_span, 2, NULL, 0}

static const ord__sign_claim signs_multiply[] = {
    {{{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {{0, 1.7976931348623157e+308, false, false}, false, 0, UINT64_MAX},
     ORD_ASC, 0, 0x000, 0x000,
     0x000, 0x000},
    {{{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-1.7976931348623157e+308, 0, false, false}, false, INT64_MIN, 0},
     ORD_DSC, 0, 0x000, 0x000,
     0x000, 0x000},
    {{{0, 1.7976931348623157e+308, false, false}, false, 0, UINT64_MAX},
     {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_ASC, 0x000, 0x000,
     0x000, 0x000},
    {{{-1.7976931348623157e+308, 0, false, false}, false, INT64_MIN, 0},
     {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_DSC, 0x000, 0x000,
     0x000, 0x000},
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, false, 1, UINT64_MAX},
     ORD_ASC, 0, 0x000, 0x000,
     0x11ff, 0x000},
    {{{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, false, INT64_MIN, -1},
     ORD_DSC, 0, 0x000, 0x000,
     0x11ff, 0x000},
    {{{4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, false, 1, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_ASC, 0x000, 0x000,
     0x11ff, 0x000},
    {{{-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, false, INT64_MIN, -1},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_DSC, 0x000, 0x000,
     0x11ff, 0x000},
};
static const ord__trivial_claim trivial_multiply[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{1, 1, false, false}, false, 1, 1},
     {0}, ORD__GIVES_W, 0x17ff, 0x000, false},
    {{{1, 1, false, false}, false, 1, 1},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {0}, ORD__GIVES_X, 0x17ff, 0x000, false},
    {{{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {{0, 0, false, false}, false, 0, 0},
     {.whole = 0}, ORD__GIVES_CONSTANT, 0x17ff, 0x000, false},
    {{{0, 0, false, false}, false, 0, 0},
     {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {.whole = 0}, ORD__GIVES_CONSTANT, 0x17ff, 0x000, false},
};
static const ord__scan_claim scan_multiply[] = {
    {{{0, 1, false, true}, false, 0, 1}, ORD_DSC, 0x000},
};
#define CLAIMS_multiply \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x000, 0x000, \
   signs_multiply, 8, trivial_multiply, 4, scan_multiply, 1}

static const ord__sign_claim signs_and[] = {
    {{{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {{0, 1.7976931348623157e+308, false, false}, false, 0, UINT64_MAX},
     ORD_ASC, 0, 0x000, 0x000,
     0x000, 0x000},
    {{{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-1.7976931348623157e+308, 0, false, false}, false, INT64_MIN, 0},
     ORD_DSC, 0, 0x000, 0x000,
     0x000, 0x000},
    {{{0, 1.7976931348623157e+308, false, false}, false, 0, UINT64_MAX},
     {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_ASC, 0x000, 0x000,
     0x000, 0x000},
    {{{-1.7976931348623157e+308, 0, false, false}, false, INT64_MIN, 0},
     {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_DSC, 0x000, 0x000,
     0x000, 0x000},
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, false, 1, UINT64_MAX},
     ORD_ASC, 0, 0x000, 0x000,
     0x11ff, 0x000},
    {{{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, false, INT64_MIN, -1},
     ORD_DSC, 0, 0x000, 0x000,
     0x11ff, 0x000},
    {{{4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, false, 1, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_ASC, 0x000, 0x000,
     0x11ff, 0x000},
    {{{-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, false, INT64_MIN, -1},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_DSC, 0x000, 0x000,
     0x11ff, 0x000},
};
static const ord__trivial_claim trivial_and[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{1, 1, false, false}, false, 1, 1},
     {0}, ORD__GIVES_W, 0x17ff, 0x000, false},
    {{{1, 1, false, false}, false, 1, 1},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {0}, ORD__GIVES_X, 0x17ff, 0x000, false},
    {{{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {{0, 0, false, false}, false, 0, 0},
     {.whole = 0}, ORD__GIVES_CONSTANT, 0x17ff, 0x000, false},
    {{{0, 0, false, false}, false, 0, 0},
     {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {.whole = 0}, ORD__GIVES_CONSTANT, 0x17ff, 0x000, false},
};
static const ord__scan_claim scan_and[] = {
    {{{0, 1, false, true}, false, 0, 1}, ORD_DSC, 0x000},
};
#define CLAIMS_and \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x000, 0x000, \
   signs_and, 8, trivial_and, 4, scan_and, 1}

static const ord__sign_claim signs_or[] = {
    {{{0, 1, false, true}, false, 0, 1},
     {{0, 1, false, true}, false, 0, 1},
     ORD_ASC, ORD_ASC, 0x000, 0x000,
     0x000, 0x000},
};
static const ord__trivial_claim trivial_or[] = {
    {{{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {{0, 0, false, false}, false, 0, 0},
     {0}, ORD__GIVES_W, 0x17ff, 0x000, false},
    {{{0, 0, false, false}, false, 0, 0},
     {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {0}, ORD__GIVES_X, 0x17ff, 0x000, false},
    {{{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {{1, 1, false, false}, false, 1, 1},
     {.whole = 1}, ORD__GIVES_CONSTANT, 0x11ff, 0x000, false},
    {{{1, 1, false, false}, false, 1, 1},
     {{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {.whole = 1}, ORD__GIVES_CONSTANT, 0x11ff, 0x000, false},
};
static const ord__scan_claim scan_or[] = {
    {{{0, 1, false, true}, false, 0, 1}, ORD_ASC, 0x000},
};
#define CLAIMS_or \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x000, 0x000, \
   signs_or, 1, trivial_or, 4, scan_or, 1}

static const ord__sign_claim signs_divide[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, false, 1, UINT64_MAX},
     ORD_ASC, 0, 0x000, 0x000,
     0x000, 0x000},
    {{{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, false, INT64_MIN, -1},
     ORD_DSC, 0, 0x000, 0x000,
     0x000, 0x000},
    {{{0, 1.7976931348623157e+308, false, false}, false, 0, UINT64_MAX},
     {{4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, false, 1, UINT64_MAX},
     0, ORD_DSC, 0x000, 0x000,
     0x000, 0x000},
    {{{0, 1.7976931348623157e+308, false, false}, false, 0, UINT64_MAX},
     {{-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, false, INT64_MIN, -1},
     0, ORD_DSC, 0x000, 0x000,
     0x000, 0x000},
    {{{-1.7976931348623157e+308, 0, false, false}, false, INT64_MIN, 0},
     {{4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, false, 1, UINT64_MAX},
     0, ORD_ASC, 0x000, 0x000,
     0x000, 0x000},
    {{{-1.7976931348623157e+308, 0, false, false}, false, INT64_MIN, 0},
     {{-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, false, INT64_MIN, -1},
     0, ORD_ASC, 0x000, 0x000,
     0x000, 0x000},
};
static const ord__trivial_claim trivial_divide[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{1, 1, false, false}, false, 1, 1},
     {0}, ORD__GIVES_W, 0x600, 0x000, false},
};
#define CLAIMS_divide \
  {2, 0x600, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x000, 0x000, \
   signs_divide, 6, trivial_divide, 1, NULL, 0}

static const ord__sign_claim signs_floor_divide[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, false, 1, UINT64_MAX},
     ORD_ASC, 0, 0x000, 0x000,
     0x000, 0x000},
    {{{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, false, INT64_MIN, -1},
     ORD_DSC, 0, 0x000, 0x000,
     0x000, 0x000},
    {{{0, 1.7976931348623157e+308, false, false}, false, 0, UINT64_MAX},
     {{4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, false, 1, UINT64_MAX},
     0, ORD_DSC, 0x000, 0x000,
     0x000, 0x000},
    {{{0, 1.7976931348623157e+308, false, false}, false, 0, UINT64_MAX},
     {{-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, false, INT64_MIN, -1},
     0, ORD_DSC, 0x000, 0x000,
     0x000, 0x000},
    {{{-1.7976931348623157e+308, 0, false, false}, false, INT64_MIN, 0},
     {{4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, false, 1, UINT64_MAX},
     0, ORD_ASC, 0x000, 0x000,
     0x000, 0x000},
    {{{-1.7976931348623157e+308, 0, false, false}, false, INT64_MIN, 0},
     {{-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, false, INT64_MIN, -1},
     0, ORD_ASC, 0x000, 0x000,
     0x000, 0x000},
};
static const ord__trivial_claim trivial_floor_divide[] = {
    {{{-1.7976931348623157e+308, 1.7976931348623157e+308, false, false}, false, INT64_MIN, UINT64_MAX},
     {{1, 1, false, false}, false, 1, 1},
     {0}, ORD__GIVES_W, 0x11ff, 0x000, false},
};
#define CLAIMS_floor_divide \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_QUOTIENT, 0x000, 0x000, \
   signs_floor_divide, 6, trivial_floor_divide, 1, NULL, 0}

#define CLAIMS_modulus \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_REMAINDER, 0x000, 0x000, \
   NULL, 0, NULL, 0, NULL, 0}

static const ord__trivial_claim trivial_power[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{1, 1, false, false}, false, 1, 1},
     {0}, ORD__GIVES_W, 0x600, 0x000, false},
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{0, 0, false, false}, false, 0, 0},
     {.whole = 1}, ORD__GIVES_CONSTANT, 0x600, 0x000, false},
    {{{1, 1, false, false}, false, 1, 1},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {.whole = 1}, ORD__GIVES_CONSTANT, 0x600, 0x000, false},
};
#define CLAIMS_power \
  {2, 0x600, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x000, 0x000, \
   NULL, 0, trivial_power, 3, NULL, 0}

static const ord__sign_claim signs_min[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     ORD_ASC, ORD_ASC, 0x000, 0x000,
     0x000, 0x000},
};
static const ord__trivial_claim trivial_min[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{INFINITY, INFINITY, false, false}, false, (ord__wide)4611686018427387904 * 4 + 0, UINT64_MAX},
     {0}, ORD__GIVES_W, 0x17ff, 0x000, false},
    {{{INFINITY, INFINITY, false, false}, false, (ord__wide)4611686018427387904 * 4 + 0, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {0}, ORD__GIVES_X, 0x17ff, 0x000, false},
    {{{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, -INFINITY, false, false}, false, INT64_MIN, (ord__wide)-2305843009213693953 * 4 + 3},
     {.real = -INFINITY, .is_real = true}, ORD__GIVES_CONSTANT, 0x17ff, 0x000, false},
    {{{-INFINITY, -INFINITY, false, false}, false, INT64_MIN, (ord__wide)-2305843009213693953 * 4 + 3},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {.real = -INFINITY, .is_real = true}, ORD__GIVES_CONSTANT, 0x17ff, 0x000, false},
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {0}, ORD__GIVES_X, 0x17ff, 0x000, true},
};
static const ord__scan_claim scan_min[] = {
    {{{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX}, ORD_DSC, 0x000},
};
#define CLAIMS_min \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_MIN, 0x000, 0x000, \
   signs_min, 1, trivial_min, 5, scan_min, 1}

static const ord__sign_claim signs_max[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     ORD_ASC, ORD_ASC, 0x000, 0x000,
     0x000, 0x000},
};
static const ord__trivial_claim trivial_max[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, -INFINITY, false, false}, false, INT64_MIN, (ord__wide)-2305843009213693953 * 4 + 3},
     {0}, ORD__GIVES_W, 0x17ff, 0x000, false},
    {{{-INFINITY, -INFINITY, false, false}, false, INT64_MIN, (ord__wide)-2305843009213693953 * 4 + 3},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {0}, ORD__GIVES_X, 0x17ff, 0x000, false},
    {{{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {{INFINITY, INFINITY, false, false}, false, (ord__wide)4611686018427387904 * 4 + 0, UINT64_MAX},
     {.real = INFINITY, .is_real = true}, ORD__GIVES_CONSTANT, 0x17ff, 0x000, false},
    {{{INFINITY, INFINITY, false, false}, false, (ord__wide)4611686018427387904 * 4 + 0, UINT64_MAX},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {.real = INFINITY, .is_real = true}, ORD__GIVES_CONSTANT, 0x17ff, 0x000, false},
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {0}, ORD__GIVES_X, 0x17ff, 0x000, true},
};
static const ord__scan_claim scan_max[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX}, ORD_ASC, 0x000},
};
#define CLAIMS_max \
  {2, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_MAX, 0x000, 0x000, \
   signs_max, 1, trivial_max, 5, scan_max, 1}

static const ord__sign_claim signs_less[] = {
    {{{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     ORD_DSC, ORD_ASC, 0x000, 0x000,
     0x000, 0x000},
};
static const ord__trivial_claim trivial_less[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {.whole = 0}, ORD__GIVES_CONSTANT, 0x7ff, 0x000, true},
};
#define CLAIMS_less \
  {2, 0x7ff, ORD_BIT, ORD__METHOD_COMPARISON, 0x000, 0x000, \
   signs_less, 1, trivial_less, 1, NULL, 0}

static const ord__sign_claim signs_less_equal[] = {
    {{{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     ORD_DSC, ORD_ASC, 0x000, 0x000,
     0x000, 0x000},
};
static const ord__trivial_claim trivial_less_equal[] = {
    {{{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {.whole = 1}, ORD__GIVES_CONSTANT, 0x7ff, 0x000, true},
};
#define CLAIMS_less_equal \
  {2, 0x7ff, ORD_BIT, ORD__METHOD_COMPARISON, 0x000, 0x000, \
   signs_less_equal, 1, trivial_less_equal, 1, NULL, 0}

static const ord__sign_claim signs_greater[] = {
    {{{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     ORD_ASC, ORD_DSC, 0x000, 0x000,
     0x000, 0x000},
};
static const ord__trivial_claim trivial_greater[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {.whole = 0}, ORD__GIVES_CONSTANT, 0x7ff, 0x000, true},
};
#define CLAIMS_greater \
  {2, 0x7ff, ORD_BIT, ORD__METHOD_COMPARISON, 0x000, 0x000, \
   signs_greater, 1, trivial_greater, 1, NULL, 0}

static const ord__sign_claim signs_greater_equal[] = {
    {{{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     ORD_ASC, ORD_DSC, 0x000, 0x000,
     0x000, 0x000},
};
static const ord__trivial_claim trivial_greater_equal[] = {
    {{{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {.whole = 1}, ORD__GIVES_CONSTANT, 0x7ff, 0x000, true},
};
#define CLAIMS_greater_equal \
  {2, 0x7ff, ORD_BIT, ORD__METHOD_COMPARISON, 0x000, 0x000, \
   signs_greater_equal, 1, trivial_greater_equal, 1, NULL, 0}

static const ord__trivial_claim trivial_equal[] = {
    {{{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {.whole = 1}, ORD__GIVES_CONSTANT, 0x7ff, 0x000, true},
};
#define CLAIMS_equal \
  {2, 0x7ff, ORD_BIT, ORD__METHOD_COMPARISON, 0x000, 0x000, \
   NULL, 0, trivial_equal, 1, NULL, 0}

static const ord__trivial_claim trivial_not_equal[] = {
    {{{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     {.whole = 0}, ORD__GIVES_CONSTANT, 0x7ff, 0x000, true},
};
#define CLAIMS_not_equal \
  {2, 0x7ff, ORD_BIT, ORD__METHOD_COMPARISON, 0x000, 0x000, \
   NULL, 0, trivial_not_equal, 1, NULL, 0}

static const ord__sign_claim signs_negate[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_DSC, 0x000, 0x000,
     0x17ff, 0x000},
};
#define CLAIMS_negate \
  {1, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x000, 0x000, \
   signs_negate, 1, NULL, 0, NULL, 0}

static const ord__sign_claim signs_not[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, false, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_DSC, 0x000, 0x000,
     0x11ff, 0x000},
};
#define CLAIMS_not \
  {1, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x000, 0x000, \
   signs_not, 1, NULL, 0, NULL, 0}

static const ord__sign_claim signs_floor[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_ASC, 0x000, 0x000,
     0x000, 0x000},
};
static const ord__trivial_claim trivial_floor[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {0}, ORD__GIVES_X, 0x1ff, 0x000, false},
};
#define CLAIMS_floor \
  {1, 0x7ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x000, 0x000, \
   signs_floor, 1, trivial_floor, 1, NULL, 0}

static const ord__sign_claim signs_ceiling[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_ASC, 0x000, 0x000,
     0x000, 0x000},
};
static const ord__trivial_claim trivial_ceiling[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {0}, ORD__GIVES_X, 0x1ff, 0x000, false},
};
#define CLAIMS_ceiling \
  {1, 0x7ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x000, 0x000, \
   signs_ceiling, 1, trivial_ceiling, 1, NULL, 0}

static const ord__sign_claim signs_sign[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_ASC, 0x000, 0x000,
     0x000, 0x000},
};
#define CLAIMS_sign \
  {1, 0x7ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x000, 0x000, \
   signs_sign, 1, NULL, 0, NULL, 0}

static const ord__sign_claim signs_abs[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, 0, false, false}, false, INT64_MIN, 0},
     0, ORD_DSC, 0x000, 0x000,
     0x17ff, 0x000},
};
static const ord__trivial_claim trivial_abs[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{0, INFINITY, false, false}, false, 0, UINT64_MAX},
     {0}, ORD__GIVES_X, 0x17ff, 0x000, false},
};
#define CLAIMS_abs \
  {1, 0x17ff, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x000, 0x000, \
   signs_abs, 1, trivial_abs, 1, NULL, 0}

static const ord__sign_claim signs_sqrt[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{0, INFINITY, false, false}, false, 0, UINT64_MAX},
     0, ORD_ASC, 0x000, 0x000,
     0x000, 0x000},
};
#define CLAIMS_sqrt \
  {1, 0x600, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x000, 0x000, \
   signs_sqrt, 1, NULL, 0, NULL, 0}

static const ord__sign_claim signs_reciprocal[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{4.9406564584124654e-324, 1.7976931348623157e+308, false, false}, false, 1, UINT64_MAX},
     0, ORD_DSC, 0x000, 0x000,
     0x000, 0x000},
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-1.7976931348623157e+308, -4.9406564584124654e-324, false, false}, false, INT64_MIN, -1},
     0, ORD_DSC, 0x000, 0x000,
     0x000, 0x000},
};
#define CLAIMS_reciprocal \
  {1, 0x600, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x000, 0x000, \
   signs_reciprocal, 2, NULL, 0, NULL, 0}

static const ord__sign_claim signs_exp[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     0, ORD_ASC, 0x000, 0x600,
     0x000, 0x000},
};
#define CLAIMS_exp \
  {1, 0x600, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x600, 0x000, \
   signs_exp, 1, NULL, 0, NULL, 0}

static const ord__sign_claim signs_log[] = {
    {{{-INFINITY, INFINITY, true, false}, false, INT64_MIN, UINT64_MAX},
     {{0, INFINITY, false, false}, false, 0, UINT64_MAX},
     0, ORD_ASC, 0x000, 0x600,
     0x000, 0x000},
};
#define CLAIMS_log \
  {1, 0x600, ORD__AS_COMPUTED, ORD__METHOD_NONE, 0x600, 0x000, \
   signs_log, 1, NULL, 0, NULL, 0}

#endif
