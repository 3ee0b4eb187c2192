#include "primitives/elementwise/forecast.h"

// Returns the first element as `low` and the last as `high` if the elements are sorted, so `low` is
// the greater if they descend. Otherwise it returns the limits of the type.
static ord__span known_ends(const ord_array *x) {
  if (!ord__element_flags(x)) {
    return (ord__span){ord__types[x->type].least, ord__types[x->type].most};
  }
  return (ord__span){ord__element(x, 0).whole, ord__element(x, x->count - 1).whole};
}

// A corner pairs an end of w with an end of x. The matching corners are first with first and last
// with last.
enum { MATCHING_CORNERS = 2, ALL_CORNERS = 4 };

// Extends a span to hold the row's results at the matching corners, or at all of them.
static void cover_corners(ord__span *span, const ord__row *row, ord__span w, ord__span x,
                          size_t count) {
  const ord__wide corners[ALL_CORNERS][2] = {
      {w.low, x.low}, {w.high, x.high}, {w.low, x.high}, {w.high, x.low}};
  for (size_t i = 0; i < count; i++) {
    ord__wide value = 0;
    row->wide(corners[i][0], corners[i][1], &value);
    if (value < span->low) span->low = value;
    if (value > span->high) span->high = value;
  }
}

// A result that moves one way with each argument lies between its values at the corners. If it is
// a sorted list too, the matching corners are its own ends.
ord__forecast ord__forecast_by_signs(const ord__application *a, const ord__deduction *d) {
  ord__forecast f = {.is_bounded = true};
  f.is_tight = d->flags && a->rank == 1 && ord__flags(a->w) && ord__flags(a->x);
  cover_corners(&f.span, a->row, known_ends(a->w), known_ends(a->x),
                f.is_tight ? MATCHING_CORNERS : ALL_CORNERS);
  return f;
}

// Returns the part of x's span from 0 up, or from 0 down. If there is none, `low` exceeds `high`.
static ord__span side_of_zero(const ord_array *x, bool is_above) {
  ord__span ends = known_ends(x);
  ord__span span = ends.low <= ends.high ? ends : (ord__span){ends.high, ends.low};
  if (is_above && span.low < 0) span.low = 0;
  if (!is_above && span.high > 0) span.high = 0;
  return span;
}

// Returns whether proved claims give a sign for each argument throughout these two spans.
static bool has_both_signs(const ord__application *a, ord__span w, ord__span x) {
  const ord__claims *claims = &a->row->claims;
  ord__signs signs = {0, 0};
  for (const ord__sign_claim *claim = claims->signs; claim < claims->signs + claims->sign_count;
       claim++) {
    if (ord__covers_integers(&claim->w, w.low, w.high) &&
        ord__covers_integers(&claim->x, x.low, x.high)) {
      ord__add_signs(&signs, claim, 1U << a->type);
    }
  }
  return signs.w && signs.x && !ord__has_type(claims->impure, a->type);
}

ord__forecast ord__forecast_by_sides(const ord__application *a) {
  ord__forecast f = {.is_bounded = false};
  // Elements of 64 bits have no wider kernel to gain by a forecast.
  if (ord__types[a->type].bits > 32) return f;
  // The two bits of `sides` choose a side of 0 for w and one for x.
  for (unsigned sides = 0; sides < 4; sides++) {
    ord__span w = side_of_zero(a->w, sides & 1), x = side_of_zero(a->x, sides & 2);
    if (w.low > w.high || x.low > x.high) continue;
    if (!has_both_signs(a, w, x)) return f;
    cover_corners(&f.span, a->row, w, x, ALL_CORNERS);
  }
  f.is_bounded = true;
  return f;
}
