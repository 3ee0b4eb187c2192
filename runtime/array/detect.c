// Finding out, taking on trust and verifying an array's order.
#include <stdio.h>

#include "array/compact.h"
#include "array/compare.h"
#include "base/settings.h"
#include "generated/runtime/kernel/kernels.h"

// Returns the flags of two items as a pair. The items of a list share their type and the shape of
// their cells, so they compare by their elements, and then by their lengths.
static unsigned item_pair_flags(const ord_array *first, const ord_array *second) {
  size_t shared = ord__min(first->count, second->count);
  int order = first->data == second->data ? 0 : ord__compare_stretches(first, 0, second, 0, shared);
  if (order == 0) {
    order = (first->shape[0] > second->shape[0]) - (first->shape[0] < second->shape[0]);
  }
  return (order <= 0 ? ORD_ASC : 0U) | (order >= 0 ? ORD_DSC : 0U);
}

static unsigned neighbour_flags(const ord_array *x, size_t i) {
  return x->type == ORD_LIST ? item_pair_flags(ord__item(x, i), ord__item(x, i + 1))
                             : ord__pair_flags(x, i, i + 1);
}

// Returns the true flags of n bits, which are sorted if they change at most once.
static unsigned bit_order(const uint8_t *bits, size_t n) {
  bool first = ord__bit(bits, 0);
  size_t change = kernel_find_bit_value(bits, 0, n, !first);
  if (change == n) return ORD__BOTH;
  if (kernel_find_bit_value(bits, change, n, first) < n) return 0;
  return first ? ORD_DSC : ORD_ASC;
}

// Scans x, and returns those of the wanted flags that are true of it.
static unsigned true_flags(const ord_array *x, unsigned wanted) {
  size_t length = ord__length(x);
  if (!wanted || x->count == 0) return wanted;
  if (ord__is_progression(x)) return wanted & (ord__form_of(x)->step > 0 ? ORD_ASC : ORD_DSC);
  if (ord__has_runs(x)) {
    const ord__form *form = ord__form_of(x);
    return kernel_order(ord__type_in_bytes(x->type), form->values, form->runs, wanted);
  }
  if (x->type != ORD_LIST && x->count == length) {
    return x->type == ORD_BIT ? bit_order(x->data, length) & wanted
                              : kernel_order(x->type, x->data, length, wanted);
  }
  for (size_t i = 0; wanted && i + 1 < length; i++) wanted &= neighbour_flags(x, i);
  return wanted;
}

unsigned ord__detect(ord_array *x, unsigned wanted) {
  unsigned known = ord__flags(x) & wanted, found = true_flags(x, wanted & ~known);
  ord__add_flags(x, found);
  return known | found;
}

size_t ord__first_disorder(const ord_array *x, unsigned order) {
  size_t i = 0;
  while (neighbour_flags(x, i) & order) i++;
  return i;
}

bool ord__verify_flags(const char *name, const char *role, const ord_array *x, unsigned flags) {
  unsigned untrue = flags & ~true_flags(x, flags);
  if (!untrue) return true;
  unsigned order = ord__direction(untrue);
  size_t at = ord__first_disorder(x, order);
  ord__fail(name, ORD_ERROR_FLAG, "%s is flagged %s, but cells %zu and %zu are out of order", role,
            order == ORD_ASC ? "ascending" : "descending", at, at + 1);
  (void)fprintf(stderr, "ordflag: %s\n", ord_error_message());
  return false;
}

unsigned ord_detect(ord_array *x) {
  if (!x) return 0;
  // With one flag known, the two ends decide the other.
  if (ord__flags(x) && x->type != ORD_LIST && x->count > 1) {
    ord__add_flags(x, ord__pair_flags(x, 0, x->shape[0] - 1));
    return ord__flags(x);
  }
  return ord__detect(x, ORD__BOTH);
}

void ord_assume(ord_array *x, unsigned flags) {
  if (!x) {
    ord__fail_on_null("assume");
  } else if (flags > ORD__BOTH) {
    ord__fail("assume", ORD_ERROR_ARGUMENT, "flags %#x has reserved bits set", flags);
  } else if (!(ord__watch() & ORD__CHECKING) || ord__verify_flags("assume", "x", x, flags)) {
    ord__add_flags(x, flags);
  }
}
