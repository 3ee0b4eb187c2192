#include "support/difference.h"

#include <math.h>
#include <string.h>

#include "reference/compare.h"
#include "support/random.h"

static bool type_is_right(ord_type got, const ref_array *want) {
  if (want->type_rule == REF_ANY_INTEGER) return ref_is_integer(got);
  if (want->type_rule == REF_ANY_SIGNED) return ref_is_signed(got);
  return got == want->type;
}

static uint64_t float_identity(double value, bool either_zero) {
  if (isnan(value)) return UINT64_MAX;
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  return either_zero && value == 0 ? 0 : bits;
}

static inline ref_int identity_at(const ref_array *x, size_t i, bool either_zero) {
  return ref_is_float(x->type) ? float_identity(x->data[i].f, either_zero) : x->data[i].i;
}

static const char *first_fault(const ref_array *got, const ref_array *want, leeway allowed,
                               size_t *position) {
  if (!ref_same_shape(got, want)) return "wrong shape";
  if (!type_is_right(got->type, want)) return "wrong type";
  for (size_t i = 0; got->type != ORD_LIST && i < got->count; i++) {
    if (identity_at(got, i, allowed.either_zero) != identity_at(want, i, allowed.either_zero)) {
      *position = i;
      return "wrong value";
    }
  }
  if (got->flags && got->flags & ~ref_true_flags(got)) return "false flag";
  if (allowed.owes_flags && ref_known_flags(want) & ~got->flags) return "owed flag missing";
  return NULL;
}

difference find_difference(const ref_array *got, const ref_array *want, leeway allowed) {
  difference found = {NULL, got, want, 0};
  found.what = first_fault(got, want, allowed, &found.position);
  for (size_t i = 0; !found.what && got->type == ORD_LIST && i < got->count; i++) {
    found.got = got->items[i];
    found.want = want->items[i];
    found.what = first_fault(found.got, found.want, allowed, &found.position);
  }
  return found;
}

static uint64_t digest_elements(uint64_t digest, const ref_array *x, bool either_zero) {
  digest = mix_bits(digest + x->type + 1);
  for (size_t axis = 0; axis < x->rank; axis++) digest = mix_bits(digest + x->shape[axis] + 1);
  for (size_t i = 0; x->type != ORD_LIST && i < x->count; i++) {
    digest =
        (digest ^ digest >> 32) * 0x9e3779b97f4a7c15 + (uint64_t)identity_at(x, i, either_zero);
  }
  return digest;
}

uint64_t digest_array(uint64_t digest, const ref_array *x, bool either_zero) {
  digest = digest_elements(digest, x, either_zero);
  for (size_t i = 0; x->type == ORD_LIST && i < x->count; i++) {
    digest = digest_elements(digest, x->items[i], either_zero);
  }
  return digest;
}
