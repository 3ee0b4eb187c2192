#include "reference/compare.h"

#include <math.h>
#include <string.h>

static int compare_floats(double a, double b) {
  if (isnan(a) || isnan(b)) return (isnan(a) != 0) - (isnan(b) != 0);
  return (a > b) - (a < b);
}

static int compare_integer_with_float(ref_int a, double b) {
  if (isnan(b) || b >= (double)REF_HUGE) return -1;
  if (b <= -(double)REF_HUGE) return 1;
  ref_int whole = (ref_int)b;
  if (a != whole) return a < whole ? -1 : 1;
  return compare_floats(trunc(b), b);
}

// The items of lists are never lists, so this needs no recursion.
static inline int compare_numbers(const ref_array *a, size_t i, const ref_array *b, size_t j) {
  ref_value p = a->data[i];
  ref_value q = b->data[j];
  if (ref_is_float(a->type)) {
    return ref_is_float(b->type) ? compare_floats(p.f, q.f) : -compare_integer_with_float(q.i, p.f);
  }
  return ref_is_float(b->type) ? compare_integer_with_float(p.i, q.f) : (p.i > q.i) - (p.i < q.i);
}

static int compare_items(const ref_array *a, const ref_array *b) {
  for (size_t k = 0; k < a->count && k < b->count; k++) {
    int order = compare_numbers(a, k, b, k);
    if (order) return order;
  }
  return (a->shape[0] > b->shape[0]) - (a->shape[0] < b->shape[0]);
}

int ref_compare_mixed(const ref_array *a, size_t i, const ref_array *b, size_t j) {
  if (a->type == ORD_LIST) return compare_items(a->items[i], b->items[j]);
  return compare_numbers(a, i, b, j);
}

static void merge_halves(const ref_array *x, int direction, size_t *positions, size_t middle,
                         size_t end, size_t *spare) {
  size_t size = x->cell_size;
  if (direction * ref_compare_cells(x, positions[middle - 1], x, positions[middle], size) <= 0) {
    return;
  }
  size_t left = 0;
  size_t right = middle;
  for (size_t k = 0; k < end; k++) {
    bool take_left =
        right == end ||
        (left < middle &&
         direction * ref_compare_cells(x, positions[left], x, positions[right], size) <= 0);
    spare[k] = positions[take_left ? left++ : right++];
  }
  memcpy(positions, spare, end * sizeof *spare);
}

size_t *ref_sorted_positions(const ref_array *x, bool down) {
  size_t length = ref_length(x);
  size_t *positions = ref_allocate(length, sizeof *positions);
  size_t *spare = ref_allocate(length, sizeof *spare);
  for (size_t i = 0; i < length; i++) positions[i] = i;
  for (size_t width = 1; width < length; width *= 2) {
    for (size_t start = 0; start + width < length; start += 2 * width) {
      size_t end = length - start < 2 * width ? length - start : 2 * width;
      merge_halves(x, down ? -1 : 1, positions + start, width, end, spare);
    }
  }
  return positions;
}

unsigned ref_true_flags(const ref_array *x) {
  unsigned flags = REF_BOTH;
  for (size_t i = 1; x->rank > 0 && i < x->shape[0] && flags; i++) {
    int order = ref_compare_cells(x, i - 1, x, i, x->cell_size);
    if (order) flags &= order < 0 ? ORD_ASC : ORD_DSC;
  }
  return flags;
}

unsigned ref_flags_through(int sign, unsigned flags) {
  if (sign > 0 || flags == REF_BOTH || flags == 0) return flags;
  return sign < 0 ? flags ^ REF_BOTH : 0;
}
