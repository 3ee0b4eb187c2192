// The way for a short list that is alone, beside a scalar, or beside a list of its type and length.
// Choosing a method would there take longer than the work. All this is inlined into each public
// function, so that the row's claims become plain tests.
#ifndef ORD__ELEMENTWISE_SHORT_H
#define ORD__ELEMENTWISE_SHORT_H

#include "array/compare.h"
#include "flags/signs.h"
#include "primitives/elementwise/application.h"
#include "primitives/elementwise/conditions.h"
#include "primitives/elementwise/elementwise.h"

typedef uint64_t ord__two_words __attribute__((vector_size(16), aligned(8)));

// Room for a short list of any type, with spare words for a vector that runs past its end.
enum { ORD__SHORT_LIST_SPARE_WORDS = 4 };
typedef struct {
  _Alignas(32) uint64_t words[ORD__SMALL_RESULT + ORD__SHORT_LIST_SPARE_WORDS];
} ord__short_list;

// Repeats the scalar x to the type and length of `list`, and sets *range to its value. Returns
// false if that might change its value or the result's type.
ORD__INLINE bool ord__repeat_scalar(ord__short_list *copies, ord__domain *range, const ord_array *x,
                                    const ord_array *list) {
  // Multiplying by the entry for a width in bytes copies an element into every lane of a word.
  static const uint64_t LANE_ONES[] = {
      [1] = 0x0101010101010101, [2] = 0x0001000100010001, [4] = 0x100000001, [8] = 1};
  size_t width = ord__width(list->type);
  uint64_t word = 0;
  if (list->type < ORD_F32 && x->type < ORD_F32) {
    ord__wide value = ord__load_whole(x->type, x->data, 0);
    if (value != (int64_t)value ||
        (x->type != list->type && !ord__holds(list->type, value, value))) {
      return false;
    }
    word = (uint64_t)value & (UINT64_MAX >> (64 - 8 * width));
    *range = (ord__domain){(double)(int64_t)value, (double)(int64_t)value, false, true};
  } else if (x->type == list->type) {
    word = width == 4 ? *(const uint32_t *)x->data : *(const uint64_t *)x->data;
    *range = ord__known_range(x);
  } else {
    return false;
  }
  word *= LANE_ONES[width];
  // The stores are as wide as the kernel's loads for the shortest lists, since a load that spans
  // several recent stores stalls.
  ord__two_words *at = (ord__two_words *)copies->words;
  const char *end = (char *)at + list->count * width;
  do {
    *at++ = (ord__two_words){word, word};
  } while ((char *)at < end);
  return true;
}

// Returns whether a domain leaves out some 64-bit integers, so that the ends of a list might decide
// whether a claim holds. A domain of one value does not count, since it is meant for scalars.
ORD__INLINE bool ord__is_partial(const ord__claim_domain *domain) {
  const ord__domain *reals = &domain->reals;
  return reals->low < reals->high && (reals->low > -0x1p64 || reals->high < 0x1p64);
}

// Returns an interval that holds the list. It reads the ends only if a claim could depend on them,
// which for integers the compiler works out from the row.
ORD__INLINE ord__domain ord__short_range(const ord__claims *claims, const ord_array *list) {
  bool ends_matter = ord__is_float(list->type) || list->count < 2;
#pragma GCC unroll 8
  for (size_t i = 0; i < claims->sign_count; i++) {
    ends_matter |= ord__is_partial(&claims->signs[i].w) || ord__is_partial(&claims->signs[i].x);
  }
#pragma GCC unroll 8
  for (size_t i = 0; i < claims->trivial_count; i++) {
    ends_matter |= ord__is_partial(&claims->trivial[i].w) || ord__is_partial(&claims->trivial[i].x);
  }
  return ends_matter ? ord__known_range(list) : (ord__domain){-0x1p64, 0x1p64, false, true};
}

// Returns whether the row may give back an array that is both of its arguments.
ORD__INLINE bool ord__may_return_same(const ord__claims *claims) {
  bool may = false;
#pragma GCC unroll 8
  for (size_t i = 0; i < claims->trivial_count; i++) {
    may |= claims->trivial[i].same && claims->trivial[i].gives != ORD__GIVES_CONSTANT;
  }
  return may;
}

// After an overflow, writes the results in the first wider type that holds them, and returns that
// type. Returns ORD__WIDE if there is none.
ord_type ord__map_short_wider(const ord__row *row, const ord_array *list, const void *left,
                              const void *right, ord__short_list *results);

// Runs the kernel on `left` and `right`, which are the elements for w and x in the type and length
// of `list`. Returns false if there is no kernel, or on a fault that no wider type mends. Otherwise
// it sets *result, which is NULL after an error.
ORD__INLINE bool ord__map_short(const char *name, const ord__row *row, const ord_array *list,
                                const void *left, const void *right, unsigned flags,
                                ord_array **result) {
  ord__short_list results;
  ord__map_kernel *kernel = ord__map_kernel_for(row, list->type);
  if (!kernel) return false;
  ord_type type = ord__result_type(&row->claims, list->type);
  if (!kernel(results.words, left, right, list->count)) {
    if (!row->wide || row->claims.result != ORD__AS_COMPUTED) return false;
    type = ord__map_short_wider(row, list, left, right, &results);
    if (type == ORD__WIDE) return false;
  }
  size_t bytes = ord__bytes(type, list->count);
  ord_array *out = ord__allocate_short(name, type, 1, list->count, flags);
  *result = out;
  if (!out) return true;
  if (type == ORD_BIT) {
    ord__store_word(out->data, 0, results.words[0]);
    return true;
  }
  // The last step may end in the slack. The loads are volatile so that the compiler does not turn
  // the loop into a call of memcpy.
  ord__two_words *data = out->data;
  for (size_t i = 0; i * sizeof *data < bytes; i++) {
    data[i] = ((volatile ord__two_words *)results.words)[i];
  }
  return true;
}

// Returns false if the short way does not apply. Otherwise it sets *result, which is NULL after an
// error.
ORD__INLINE bool ord__try_short(const char *name, const ord__row *row, ord_array *w, ord_array *x,
                                ord_array **result) {
  const ord__claims *claims = &row->claims;
  const ord_array *list = w->rank ? w : x, *other = w->rank ? x : w;
  ord__short_list copies;
  ord__domain other_range;
  bool applies = list->rank == 1 && list->count <= ORD__SMALL_RESULT && !ord__is_compact(list) &&
                 ord__has_type(claims->types & ~(1U << ORD_BIT), list->type);
  if (applies && other->rank == 0) {
    applies = ord__repeat_scalar(&copies, &other_range, other, list);
  } else if (applies) {
    applies = other->rank == 1 && other->type == list->type && other->count == list->count &&
              !ord__is_compact(other) && !(ord__may_return_same(claims) && w == x);
    if (applies) other_range = ord__short_range(claims, other);
  }
  if (!applies) return false;
  ord__domain range = ord__short_range(claims, list);
  const ord__premises p = {
      w, x, w->rank ? range : other_range, w->rank ? other_range : range, list->type, 1, false};
  ord__deduction d = ord__deduce(claims, &p);
  applies = ord__map_short(name, row, list, w->rank ? w->data : copies.words,
                           x->rank ? x->data : copies.words, d.flags, result);
  unsigned unverified = ord__flags_to_verify(claims, &p, &d);
  if (unverified && applies && *result) ord__detect(*result, unverified);
  return applies;
}

// Makes a whole call that is not short, by the way of conditions.h if that applies, and by the
// general way if not. Each row has this as a function of its own, so that a short call saves no
// registers for it.
ORD__INLINE ord_array *ord__call_long(const char *name, const ord__row *row, ord_array *w,
                                      ord_array *x) {
  ord_array *result = NULL;
  if (w && x && !ord__watch() &&
      (ord__try_search(name, row, w, x, &result) || ord__try_masks(name, row, w, x, &result))) {
    return result;
  }
  return ord__call_elementwise(name, row, w, x);
}

// Makes a whole call for a public function, by the short way if that applies and by `call_long` if
// not.
ORD__INLINE ord_array *ord__call_short(const char *name, const ord__row *row, ord_array *w,
                                       ord_array *x,
                                       ord_array *call_long(ord_array *, ord_array *)) {
  ord_array *result = NULL;
  if (w && x && !ord__watch() && ord__try_short(name, row, w, x, &result)) return result;
  return call_long(w, x);
}

#endif
